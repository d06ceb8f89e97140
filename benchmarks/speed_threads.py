"""Two cores against one, on cases of speed_growth.py, and whether the outputs have the same bytes."""

from pathlib import Path

from network_data import print_table
from speed_growth import cases
from speed_runs import digest, measure

# Each case, and how many times its usual size it runs at.
SIZES = {
    "randomfields_cells": 10,
    "simulatesites_sites": 10,
    "downscalegrid_cells": 10,
    "validateinfill_repeats": 2,
}


def row(folder, algorithm, grown, case):
    times = SIZES[f"{algorithm}_{grown}"]
    first, parameters = case(folder, 1), case(folder, times)
    seconds, digests = [], []
    for cores in (1, 2):
        seconds.append(measure([(algorithm, first), (algorithm, parameters)], cores=cores)[1].seconds)
        files = [
            path for path in parameters.values() if isinstance(path, Path) and path.suffix in (".csv", ".tif")
        ]
        digests.append([*map(digest, files)])
    same = "yes" if digests[0] and digests[0] == digests[1] else "NO"
    figures = f"{seconds[0]:.1f}", f"{seconds[1]:.1f}", f"{seconds[0] / seconds[1]:.2f}"
    return [f"`{algorithm}`", f"{times} × {grown}", *figures, same]


def main(folder, names):
    chosen = (case for case in cases(names) if f"{case[0]}_{case[1]}" in SIZES)
    header = ["Algorithm", "Size", "One core (s)", "Two cores (s)", "Ratio", "Same bytes"]
    print_table(header, (row(folder, *case) for case in chosen))
