"""Cases for speed_growth.py: filling gaps from other stations."""

from speed_data import saved


def _outputs(folder):
    tables = {"OUTPUT": folder / "filled.csv", "OUTPUT_STATIONS": folder / "skill.gpkg"}
    return {**tables, "REPORT": folder / "report.html"}


def infillstations_steps(folder, times):
    """20 gauges, 10 years of days"""
    return {**saved(folder, "rain", 20, 3652 * times, missing=0.1, gap=5), **_outputs(folder)}


def infillstations_stations(folder, times):
    """30 gauges, 5 years of days"""
    return {**saved(folder, "rain", 30 * times, 1826, missing=0.1, gap=5), **_outputs(folder)}


def infillstations_realisations(folder, times):
    """20 of 20 gauges, 10 years of days"""
    ensemble = {"REALISATIONS": 20 * times, "ENSEMBLE": folder / "ensemble.csv"}
    return {**infillstations_steps(folder, 1), **ensemble}
