"""Every way of filling gaps on the same hidden values of real records, as ``validateinfill`` scores them.

python3 benchmarks/infilling_choice.py DATA
"""

import sys
from pathlib import Path

from network_data import QUIET, load, print_table
from stochos.engine import read_series
from stochos.engine.infill.validation.hiding import Hiding
from stochos.engine.infill.validation.methods import FOR_GAPS
from stochos.engine.infill.validation.study import Request, validate

AS_IN_PAPER = Hiding("random", 0.2, repeats=1)
# The name, the folder, the first and last year of a network with places, and what is hidden.
CASES = [
    ("Monthly flow, Nile", "nile-monthly-flow", None, Hiding("random", 0.2, repeats=10)),
    ("Daily temperature, Marseille", "marseille-daily-tmax", None, AS_IN_PAPER),
    ("Hourly ozone, London", "london-hourly-ozone", None, AS_IN_PAPER),
    ("Daily flow, Danube", "danube-daily-flow", ("2000", "2009"), AS_IN_PAPER),
    ("The same", "danube-daily-flow", ("2000", "2009"), Hiding("blocks", block=30, repeats=2)),
    ("3-hourly flow, Flanders", "flanders-3hourly-flow", None, Hiding("blocks", block=24, repeats=2)),
    ("Daily temperature, Trentino", "trentino-daily-tmax", ("2000", "2007"), Hiding("blocks", repeats=1)),
    ("Daily rain, Netherlands", "knmi-daily-precip", ("2011", "2024"), AS_IN_PAPER),
]


def score(name, folder, years, hiding):
    if years:
        series, stations = load(sys.argv[1], folder, *years)
    else:
        series, stations = read_series(Path(sys.argv[1], folder, "series.csv.gz"), monitor=QUIET), None
    found = validate(series, stations, Request(hiding), QUIET)
    cells = {method: f"{found.scores(method, found.common).nse:.3f}" for method in found.outcomes}
    best = found.ranking(found.common)[0]
    cells[best] = f"**{cells[best]}**"
    gap = hiding.block if hiding.pattern == "blocks" else 1
    return [name, str(len(series.ids)), str(gap), *(cells.get(method, "") for method in FOR_GAPS)]


if __name__ == "__main__":
    header = ["Record", "Stations", "Gap", *(method.title for method in FOR_GAPS)]
    print_table(header, (score(*case) for case in CASES))
