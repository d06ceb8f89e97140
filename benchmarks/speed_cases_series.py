"""Cases for speed_growth.py: filling from a record's own past, its statistics, and comparing with it."""

from speed_data import network, saved
from stochos.engine.io.csv_out import write_ensemble

DAYS, HOURS = 10_957, 8766  # in 30 years, and in one


def _job(folder, *record, **gaps):
    series = saved(folder, *record, **gaps)["SERIES"]
    return {"SERIES": series, "OUTPUT": folder / "output.csv", "REPORT": folder / "report.html"}


def _with_ensemble(job, count):
    return {**job, "REALISATIONS": count, "ENSEMBLE": job["OUTPUT"].with_name("ensemble.csv")}


def _comparison(folder, gauges, steps, count):
    path = folder / f"synthetic-{gauges}-{steps}-{count}.csv"
    write_ensemble(path, (network("rain", gauges, steps, seed=2 + one)[0] for one in range(count)))
    return {**_job(folder, "rain", gauges, steps, missing=0.02, gap=10), "SYNTHETIC": path}


def infillseries_steps(folder, times):
    """2 gauges, 3 years of hourly temperature"""
    return _job(folder, "temperature", 2, 3 * HOURS * times, step="1h", missing=0.1, gap=12)


def infillseries_stations(folder, times):
    """2 gauges, 30 years of daily rain"""
    return _job(folder, "rain", 2 * times, DAYS, missing=0.1, gap=10)


def infillseries_realisations(folder, times):
    """20 of 2 gauges, 30 years of daily rain"""
    return _with_ensemble(infillseries_stations(folder, 1), 20 * times)


def infillsampling_steps(folder, times):
    """1 of 2 gauges, 10 years of hours"""
    return {**_job(folder, "flow", 2, 10 * HOURS * times, step="1h", missing=0.05, gap=48), "TARGET": "S0"}


def infillsampling_stations(folder, times):
    """2 gauges, 30 years of days"""
    return _job(folder, "flow", 2 * times, DAYS, missing=0.05, gap=30)


def infillsampling_realisations(folder, times):
    """10 of 2 gauges, 30 years of days"""
    return _with_ensemble(infillsampling_stations(folder, 1), 10 * times)


def scalestatistics_steps(folder, times):
    """2 gauges, 20 years of hours"""
    return _job(folder, "rain", 2, 20 * HOURS * times, step="1h", missing=0.02, gap=24)


def scalestatistics_stations(folder, times):
    """10 gauges, 30 years of days"""
    return _job(folder, "flow", 10 * times, DAYS, missing=0.02, gap=10)


def compareseries_steps(folder, times):
    """20 realisations of 4 gauges, 30 years of days"""
    return _comparison(folder, 4, DAYS * times, 20)


def compareseries_stations(folder, times):
    """20 realisations of 4 gauges, 30 years of days"""
    return _comparison(folder, 4 * times, DAYS, 20)


def compareseries_realisations(folder, times):
    """20 realisations of 4 gauges, 30 years of days"""
    return _comparison(folder, 4, DAYS, 20 * times)
