"""Every algorithm at its usual size and at ten times that: time, memory, and how it behaves in QGIS.

A case is a function ``(folder, times)`` that gives an algorithm's parameters. Its name is the algorithm's id
and what grows, and its docstring the usual size.
"""

import importlib
import inspect

from network_data import print_table
from speed_runs import measure

GROUPS = ("prepare", "network", "series", "maps", "synthetic")
HEADER = [
    "Algorithm",
    "Ten times the",
    "Usual size",
    "Processor (s)",
    "Time ratio",
    "MB",
    "MB at ten times",
    "Slowest cancel (s)",
    "Longest freeze (s)",
]


def cases(names):
    for group in GROUPS:
        module = importlib.import_module(f"speed_cases_{group}")
        for name, case in vars(module).items():
            is_own = inspect.isfunction(case) and case.__module__ == module.__name__
            if is_own and not name.startswith("_") and name.startswith(names):
                yield *name.split("_", 1), case


def row(folder, algorithm, grown, case):
    """The large run is repeated, and cancelled as its longest stretch with no look for a cancel begins."""
    small, large = (algorithm, case(folder, 1)), (algorithm, case(folder, 10))
    _, usual, tenfold = measure([small, small, large])
    cancel = tenfold.silence
    if tenfold.silence > 1:
        cancel = max(cancel, measure([small, (*large, tenfold.silent_from)])[1].cancel or 0)
    return [
        f"`{algorithm}`",
        grown,
        case.__doc__,
        f"{usual.processor:.1f}",
        f"{tenfold.processor / usual.processor:.1f}",
        f"{usual.megabytes:.0f}",
        f"{tenfold.megabytes:.0f}",
        f"{cancel:.1f}",
        f"{tenfold.freeze:.1f}",
    ]


def main(folder, names):
    print_table(HEADER, (row(folder, *case) for case in cases(names)))
