"""The time to import a folder of agency files, against pandas.read_csv on the same files.

pandas is told each layout, and only parses values and dates. The importer also recognises the format, checks
every row, applies scale and flags, and joins the stations.
"""

import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from stochos.engine.io.importing import Options, import_series
from stochos.engine.io.tables import Reading

STATIONS, DAYS, REPEATS = 200, 18_263, 3
# The header, the pattern of a row, the variable, and what pandas needs to know.
LAYOUTS = {
    "ECA&D": ("STAID,SOUID,DATE,RR,Q_RR", "{:6d},   100,{},{:5d},    0", "RR", {"parse_dates": ["DATE"]}),
    "DWD": (
        "STATIONS_ID;MESS_DATUM;QN_6;RS;RSF;SH_TAG;eor",
        "{:11d};{};    9;{:4d}.5;   6;   0;eor",
        "RS",
        {"parse_dates": ["MESS_DATUM"], "sep": ";"},
    ),
}


def write_files(folder, header, row):
    dates = pd.date_range("1971-01-01", periods=DAYS).strftime("%Y%m%d").tolist()
    rng = np.random.default_rng(1)
    for station in range(1, STATIONS + 1):
        amounts = (rng.gamma(0.7, 60, DAYS) * (rng.random(DAYS) < 0.45)).astype(int).tolist()
        rows = (row.format(station, date, amount) for date, amount in zip(dates, amounts))
        (folder / f"{station}.txt").write_text("\n".join([header, *rows, ""]))


def seconds(work):
    """The least processor time of some runs."""
    spent = []
    for _ in range(REPEATS):
        start = time.process_time()
        work()
        spent.append(time.process_time() - start)
    return min(spent)


def compare(name, header, row, variable, keywords):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_files(folder, header, row)
        own = seconds(lambda: import_series(folder, Options(Reading(variable))))
        peer = seconds(lambda: [pd.read_csv(path, **keywords) for path in folder.iterdir()])
    print(f"{name}: {STATIONS * DAYS:,} rows in {own:.1f} s; pandas {peer:.1f} s; ratio {own / peer:.1f}")


if __name__ == "__main__":
    for name, layout in LAYOUTS.items():
        compare(name, *layout)
