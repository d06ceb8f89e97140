"""Cases for speed_growth.py: preparing a record."""

from speed_data import saved


def aggregateseries_steps(folder, times):
    """10 gauges, 5 years of hours"""
    series = saved(folder, "rain", 10, 43_824 * times, step="1h", missing=0.01)["SERIES"]
    return {"SERIES": series, "STEP": "1d", "OUTPUT": folder / "days.csv"}
