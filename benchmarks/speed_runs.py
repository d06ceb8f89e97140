"""Algorithms measured as users run them: as background tasks of QGIS, in a process of their own."""

import hashlib
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

CHILD = Path(__file__).with_name("speed_child.py")


def measure(runs, cores=None):
    """Carry out ``(algorithm, parameters)`` or ``(algorithm, parameters, seconds until cancel)`` in turn.

    The first run also pays for imports, so let it be one that does not count. Each gives:

    - ``seconds`` on the clock, ``processor`` seconds, and the process's peak ``megabytes`` during the run;
    - ``silence``, the longest time in which no thread looked for a cancel, ``silent_from`` when it began,
      and ``silent_between`` which lines;
    - ``freeze``, the longest time for which the window's thread could not run Python;
    - ``alone``, the files in which one thread worked alone, with their seconds, sampled 20 times a second;
    - ``cancel``, the seconds from a cancel to the end, and the ``log``.
    """
    with tempfile.TemporaryDirectory() as folder:
        request, answer = Path(folder) / "request.json", Path(folder) / "answer.json"
        request.write_text(json.dumps({"runs": runs, "cores": cores}, default=str))
        child = subprocess.run([sys.executable, CHILD, request, answer], capture_output=True, text=True)
        if not answer.exists():
            raise SystemExit(f"{runs[0][0]} failed:\n{child.stdout}{child.stderr}")
        return [SimpleNamespace(**one) for one in json.loads(answer.read_text())]


def digest(path):
    """Equal for files with the same bytes."""
    with Path(path).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
