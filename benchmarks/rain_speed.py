"""Time to split 14 years of days at 30 Dutch gauges into hours, beside the method of fragments.

    python3 benchmarks/rain_speed.py DATA

Every fifth gauge calibrates. Times are of the processor, once compiled, and include writing the CSV file.
"""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from downscaling_data import DAY, FITTED, HOUR, load
from network_data import QUIET, print_table
from rain_designs import fragments
from rain_errors import donors_of, other
from stochos.engine import read_stations
from stochos.engine.generate.rain.model import fit_rain_model
from stochos.engine.generate.rain.simulation import fine_series
from stochos.engine.io.csv_out import write_series
from stochos.engine.io.synthetic_out import write_synthetic


def rows(folder, path):
    region = load("Netherlands", folder, least_present=0.8)
    days, hours = region.at(DAY), region.at(HOUR)
    given, stations = days.ids[::5], read_stations(folder / "stations.geojson", ids=days.ids).select(days.ids)

    def ours(fine):
        model = fit_rain_model(days, HOUR, QUIET, fine=fine, stations=stations)
        write_synthetic(path, fine_series(model, 1), None, QUIET)

    def baseline():
        rain = next(other(fragments, days, donors_of([(region, given)], HOUR)))
        write_series(path, hours.with_values(np.reshape(rain, (len(rain), -1)).T), None)

    first = fit_rain_model(days.select(given[:1]), HOUR, QUIET)
    write_synthetic(path, fine_series(first, 1), None, QUIET)  # compiles
    ways = {"Fragments": baseline, "Uncalibrated": lambda: ours(None)}
    ways["Calibrated"], seconds = lambda: ours(hours.select(given)), {}
    for name, way in ways.items():
        started = time.process_time()
        way()
        seconds[name] = time.process_time() - started
        yield [name, f"{seconds[name]:.1f}", f"{seconds[name] / seconds['Fragments']:.1f}"]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        found = rows(Path(sys.argv[1], FITTED["Netherlands"]), Path(scratch, "hours.csv"))
        print_table(["Method", "Seconds", "Over fragments"], found)
