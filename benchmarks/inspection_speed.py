"""Time and memory of an inspection with its report, as the record grows.

The baseline is pandas' plain summary of the same values: ``describe`` and ``corr``.

python3 benchmarks/inspection_speed.py DATA
"""

import os
import sys
import time
import tracemalloc
from pathlib import Path

import numpy as np
from network_data import QUIET, load, print_table
from stochos.engine import NetworkModel
from stochos.engine.quality.infilling import likely_totals
from stochos.engine.quality.inspection import inspect
from stochos.engine.quality.summary import station_columns
from stochos.engine.report.inspection import inspection_page
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations


def seconds(work):
    """Of the processor, so that other programs disturb it little."""
    start = time.process_time()
    work()
    return time.process_time() - start


def side_by_side(series, stations, count):
    """The network several times over, each copy further east and with other weather."""
    ids = tuple(f"{name}-{copy}" for copy in range(count) for name in series.ids)
    values = np.hstack([np.roll(series.values, 365 * copy, axis=0) for copy in range(count)])
    lon = np.concatenate([stations.lon + 5 * copy for copy in range(count)])
    return Series(series.axis, ids, values), Stations(ids, lon, np.tile(stations.lat, count))


def measure(series, stations):
    def work():
        inspection = inspect(series, stations, QUIET)
        page = inspection_page(inspection, station_columns(inspection))
        page.write(Path(os.devnull), settings=[], warnings=[])  # which draws the charts

    frame = series.to_frame()
    ours, baseline = seconds(work), seconds(lambda: (frame.describe(), frame.corr()))
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1] / series.values.nbytes
    tracemalloc.stop()
    steps, count = series.values.shape
    return [str(count), f"{steps:,}", f"{ours:.1f}", f"{ours / baseline:.1f}", f"{peak:.0f}"]


if __name__ == "__main__":
    series, stations = load(sys.argv[1], "knmi-102-transformed", "1981", "2010")
    records = [(series.cut(slice(3652)), stations), *(side_by_side(series, stations, n) for n in (1, 4))]
    header = ["Stations", "Days", "Seconds", "Times the baseline", "Peak memory, times the values"]
    print_table(header, (measure(*record) for record in records))

    series, stations = load(sys.argv[1], "trentino-daily-precip", "1997", "2007")
    check = seconds(lambda: likely_totals(series, stations, QUIET))
    filling = seconds(lambda: NetworkModel.fit(series, stations).infill(series))
    print(f"Infilling's check for totals takes {check / filling:.1%} of the time of fitting and filling.")
