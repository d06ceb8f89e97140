"""Other programs, installed from PyPI into an environment that sees nothing of ours."""

import os
import subprocess
import sys

ALONE = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def install_peer(folder, requirement):
    """Gives the environment's Python."""
    subprocess.run([sys.executable, "-m", "venv", folder / "peer"], check=True, env=ALONE)
    python = folder / "peer" / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "-q", requirement], check=True, env=ALONE)
    return python
