"""The source is spelt for Qt 6 and QGIS 4, where it cannot be run here.

Names of Qt are looked up in the real PyQt 6. QGIS's enums must be spelt with their class, as PyQt 6 demands.
"""

import ast
import json
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("plugin", "algorithms", "scripts")
SOURCES = [ROOT / "__init__.py", *(path for name in FOLDERS for path in sorted((ROOT / name).rglob("*.py")))]
ONLY_FOR_QT5 = {
    "algorithms/compat.py: QtCore.QVariant.String",
    "algorithms/compat.py: QtCore.QVariant.Double",
}
# qgis.PyQt offers these under both modules.
MOVED = {f"QtWidgets.{name}": f"QtGui.{name}" for name in ("QAction", "QActionGroup", "QShortcut")}
GONE_METHODS = {
    *("exec_", "print_", "toTime_t", "fromTime_t", "setTabStopWidth", "setResizeMode"),
    *("setFilterRegExp", "globalPos", "localPos", "byteCount", "setCodec", "screenGeometry"),
}
# In a process of its own, since two releases of Qt cannot share one.
ABSENT_IN_QT6 = """
import functools, importlib, json, sys
for chain in json.load(sys.stdin):
    module, *names = chain.split(".")
    try:
        functools.reduce(getattr, names, importlib.import_module(f"PyQt6.{module}"))
    except (AttributeError, ImportError):
        print(chain)
"""


def chains(tree):
    """Each use of something from ``qgis``, in full: ``qgis.PyQt.QtCore.Qt.AlignmentFlag``."""
    imports = (node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom))
    known = {
        alias.asname or alias.name: f"{node.module}.{alias.name}"
        for node in imports
        for alias in node.names
        if (node.module or "").startswith("qgis")
    }
    yield from known.values()
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            first, *rest = ast.unparse(node).split(".")
            if first in known and all(name.isidentifier() for name in rest):
                yield ".".join([known[first], *rest])


def is_bare_enum(chain):
    _, module, *names = chain.split(".")
    if module not in ("core", "gui") or len(names) != 2:
        return False
    value = reduce(lambda owner, name: getattr(owner, name, None), names, import_module(f"qgis.{module}"))
    return type(type(value)).__name__ in ("enumtype", "EnumType", "EnumMeta")


def faults(texts):
    found, of_qt = set(), set()
    for place, text in texts.items():
        tree = ast.parse(text)
        attributes = {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
        found.update(f"{place}: {name}" for name in attributes & GONE_METHODS)
        for chain in chains(tree):
            if chain.startswith("qgis.PyQt."):
                module, _, rest = chain.removeprefix("qgis.PyQt.").partition(".")
                head = f"{module}.{rest.partition('.')[0]}"
                of_qt.add((place, f"{module}.{rest}".replace(head, MOVED.get(head, head)).rstrip(".")))
            elif is_bare_enum(chain):
                found.add(f"{place}: {chain}")
    asked = json.dumps([chain for _, chain in of_qt])
    absent = subprocess.check_output([sys.executable, "-c", ABSENT_IN_QT6], input=asked, text=True).split()
    return found | {f"{place}: {chain}" for place, chain in of_qt if chain in absent}


def test_nothing_is_spelt_for_qt5_alone():
    texts = {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for path in SOURCES}
    assert not faults(texts) - ONLY_FOR_QT5


@pytest.mark.parametrize(
    ("start", "old", "new"),
    [
        ("from qgis.PyQt.QtCore import Qt", "Qt.AlignLeft", "Qt.AlignmentFlag.AlignLeft"),
        ("from qgis.core import QgsTask", "QgsTask.CanCancel", "QgsTask.Flag.CanCancel"),
        ("from qgis.core import Qgis", "Qgis.Warning", "Qgis.MessageLevel.Warning"),
        ("", "from qgis.PyQt.QtCore import QRegExp", "from qgis.PyQt.QtCore import QRegularExpression"),
        ("", "dialog.exec_()", "dialog.exec()"),
    ],
)
def test_the_old_spelling_is_caught_and_the_new_one_passes(start, old, new):
    assert {fault[:3] for fault in faults({"old": f"{start}\n{old}", "new": f"{start}\n{new}"})} == {"old"}
