"""Cases for speed_growth.py: preparing a record. ``sampledata`` has one size only."""

import numpy as np
from speed_data import network, saved
from stochos.engine.io.csv_out import write_series

THIRTY_YEARS = 10_958  # days


def importseries_steps(folder, times):
    """a long table of 20 gauges, 3 years of hours"""
    series, _ = network("rain", 20, 26_304 * times, step="1h", missing=0.01)
    path, labels = folder / f"long-{times}.csv", series.axis.labels()
    with path.open("w") as file:
        file.write("station,time,value\n")
        for name, values in zip(series.ids, series.values.T):
            known = ((time, value) for time, value in zip(labels, values.tolist()) if value == value)
            file.writelines(f"{name},{time},{value}\n" for time, value in known)
    return {"INPUT": path, "OUTPUT": folder / "imported.csv"}


def importseries_stations(folder, times):
    """50 files of ECA&D, 30 years of days"""
    series, _ = network("rain", 50 * times, THIRTY_YEARS, missing=0.05)
    own, days = folder / f"files-{times}", [label.replace("-", "") for label in series.axis.labels()]
    own.mkdir(exist_ok=True)
    for station, values in enumerate(np.nan_to_num(10 * series.values.T, nan=-9999).astype(int), 1):
        rows = (f"{station},100,{day},{one},{9 * (one < 0)}\n" for day, one in zip(days, values.tolist()))
        (own / f"RR_STAID{station:06d}.txt").write_text("STAID,SOUID,DATE,RR,Q_RR\n" + "".join(rows))
    return {"FOLDER": own, "OUTPUT": folder / "imported.csv"}


def inspectseries_steps(folder, times):
    """25 gauges, 10 years of days"""
    return _inspection(folder, 25, 3_652 * times)


def inspectseries_stations(folder, times):
    """50 gauges, 30 years of days"""
    return _inspection(folder, 50 * times, THIRTY_YEARS)


def aggregateseries_steps(folder, times):
    """10 gauges, 5 years of hours"""
    series = saved(folder, "rain", 10, 43_824 * times, step="1h", missing=0.01)["SERIES"]
    return {"SERIES": series, "STEP": "1d", "OUTPUT": folder / "days.csv"}


def aggregateseries_stations(folder, times):
    """100 gauges, 30 years of days"""
    series = saved(folder, "rain", 100 * times, THIRTY_YEARS, missing=0.01)["SERIES"]
    return {"SERIES": series, "STEP": "1mo", "OUTPUT": folder / "months.csv"}


def removespikes_steps(folder, times):
    """2 gauges, 3 years of quarter hours"""
    return _despiking(folder, 2, 105_216 * times)


def removespikes_stations(folder, times):
    """5 gauges, 3 years of quarter hours"""
    return _despiking(folder, 5 * times, 105_216)


def _inspection(folder, gauges, steps):
    outputs = {"OUTPUT": "gauges.gpkg", "FLAGS": "flags.csv", "CLEANED": "clean.csv", "REPORT": "report.html"}
    inputs = saved(folder, "rain", gauges, steps, missing=0.05, gap=10)
    return {**inputs, **{name: folder / file for name, file in outputs.items()}}


def _despiking(folder, gauges, steps):
    """One value in 2,000 is a spike."""
    series, _ = network("flow", gauges, steps, step="15min", missing=0.01, gap=20)
    series.values[np.random.default_rng(1).random(series.values.shape) < 0.0005] += 5000
    path = folder / f"spiky-{gauges}-{steps}.csv"
    write_series(path, series)
    return {"SERIES": path, "OUTPUT": folder / "smooth.csv", "CHANGES": folder / "changes.csv"}
