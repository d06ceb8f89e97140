"""The parts of benchmarks/speed. Each is a module whose ``main(folder, names)`` prints its tables.

benchmarks/speed                      # all parts
benchmarks/speed fields grid          # these parts
benchmarks/speed growth:randomfields  # the cases of a part whose names start so
"""

import importlib
import os
import platform
import re
import sys
import tempfile
from pathlib import Path

PARTS = ("fields", "infilling", "network", "grid", "threads", "growth", "qgis", "cluster")


def hardware():
    name = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{len(os.sched_getaffinity(0))} cores of {name[1] if name else platform.machine()}, {memory:.0f} GB"
    )


if __name__ == "__main__":
    requests = [argument.partition(":") for argument in sys.argv[1:] or PARTS]
    if unknown := [part for part, _, _ in requests if part not in PARTS]:
        raise SystemExit(f"There is no part {', '.join(unknown)}. The parts are: {', '.join(PARTS)}.")
    print(hardware())
    for part, _, names in requests:
        print(f"\n## {part}\n", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            importlib.import_module(f"speed_{part}").main(Path(folder), tuple(names.split(",")))
