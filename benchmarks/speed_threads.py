"""Two cores against one, on cases of speed_growth.py, and whether the outputs have the same bytes.

They write no report, whose charts are drawn on one thread. Three losses account for a ratio below two:
ratio ≈ (2 − alone − held up) / (1 + extra work). See ``losses``.
"""

import hashlib
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from pathlib import Path

from network_data import print_table
from speed_growth import cases
from speed_runs import digest, measure

# Each case, and how many times its usual size it runs at.
SIZES = {
    "randomfields_cells": 10,
    "simulatesites_realisations": 50,
    "downscalegrid_cells": 10,
    "validateinfill_repeats": 2,
    "infillstations_stations": 2,
    "infillseries_stations": 5,
    "infillsampling_stations": 3,
    "generatecopula_realisations": 10,
    "generatesma_realisations": 10,
    "generatenonparametric_realisations": 10,
    "disaggregaterain_realisations": 10,
    "compareseries_stations": 4,
    "inspectseries_stations": 4,
    "removespikes_stations": 10,
}


def row(folder, algorithm, grown, case):
    times = SIZES[f"{algorithm}_{grown}"]
    first, parameters = case(folder, 1), case(folder, times)
    first.pop("REPORT", None), parameters.pop("REPORT", None)
    runs, digests = [], []
    for cores in (1, 2):
        runs.append(measure([(algorithm, first), (algorithm, parameters)], cores=cores)[1])
        files = [
            path for path in parameters.values() if isinstance(path, Path) and path.suffix in (".csv", ".tif")
        ]
        digests.append([*map(digest, files)])
    same = "yes" if digests[0] and digests[0] == digests[1] else "NO"
    return [
        f"`{algorithm}`",
        f"{times} × {grown}",
        *timings(*(run.seconds for run in runs)),
        same,
        *losses(*runs),
    ]


def losses(one, two):
    """The shares of the run on two cores in which a thread had no fellow, or was held up by Python's lock or
    the disk; the growth of the processor time; and where the lone thread was."""
    alone = sum(seconds for _, seconds in two.alone) / two.seconds
    held = max(2 - alone - two.processor / two.seconds, 0)
    places = [
        f"`{file.removeprefix('engine/')}` {seconds / two.seconds:.0%}" for file, seconds in two.alone[:1]
    ]
    return f"{alone:.0%}", f"{held:.0%}", f"{two.processor / one.processor - 1:+.0%}", "".join(places)


def ceiling():
    """What the machine gives to work that needs neither the GIL nor memory."""
    block, seconds = bytes(2**17), []
    for threads in (1, 2):
        started = time.perf_counter()
        with ThreadPoolExecutor(threads) as executor:
            list(executor.map(lambda _: hashlib.pbkdf2_hmac("sha512", block, b"", 500_000), range(12)))
        seconds.append(time.perf_counter() - started)
    return ["Plain hashing, as a control", "", *timings(*seconds), *[""] * 5]


def timings(one, two):
    return f"{one:.1f}", f"{two:.1f}", f"{one / two:.2f}"


def main(folder, names):
    chosen = (case for case in cases(names) if f"{case[0]}_{case[1]}" in SIZES)
    header = ["Algorithm", "Size", "One core (s)", "Two cores (s)", "Ratio", "Same bytes"]
    header += ["Alone", "Held up", "Extra work", "Alone in"]
    print_table(header, chain([ceiling()], (row(folder, *case) for case in chosen)))
