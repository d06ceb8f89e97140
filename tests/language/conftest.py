import importlib.util
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def script():
    """scripts/translate.py as a module."""
    path = Path(__file__).resolve().parents[2] / "scripts" / "translate.py"
    spec = importlib.util.spec_from_file_location("translate", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
