"""Cases for speed_growth.py: the generators, and the splitting of totals.

A report costs the same at any size and would hide the growth, so only the cases of steps have one.
"""

from speed_data import network, saved
from stochos.engine.io.csv_out import write_series
from stochos.engine.monitor import Monitor
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.step import Step


def _days(folder, variable, gauges, years):
    return saved(folder, variable, gauges, int(365.25 * years))


def _record(folder, variable, gauges, years):
    return {"SERIES": _days(folder, variable, gauges, years)["SERIES"], "OUTPUT": folder / "synthetic.csv"}


def _report(folder):
    return {"REPORT": folder / "report.html"}


def _ensemble(folder, count):
    return {"ENSEMBLE": folder / "ensemble.csv", "REALISATIONS": count}


def generatecopula_steps(folder, times):
    """1,000 years of days at 2 rain gauges, with the report"""
    return {**_record(folder, "rain", 2, 20), "YEARS": 1000 * times, **_report(folder)}


def generatecopula_realisations(folder, times):
    """15 of 100 years of days, at 2 rivers"""
    return {**_record(folder, "flow", 2, 20), **_ensemble(folder, 15 * times)}


def generatecopula_record(folder, times):
    """2 rivers with 10 years of days"""
    return _record(folder, "flow", 2, 10 * times)


def generatecopula_stations(folder, times):
    """2 rain gauges with 20 years of days"""
    return _record(folder, "rain", 2 * times, 20)


def generatesma_steps(folder, times):
    """A million days at a river, with the report"""
    return {**_record(folder, "flow", 1, 20), "LENGTH": 1_000_000 * times, **_report(folder)}


def generatesma_realisations(folder, times):
    """40 of 100 years of days, at a river"""
    return {**_record(folder, "flow", 1, 10), "LENGTH": 36_525, **_ensemble(folder, 40 * times)}


def generatenonparametric_steps(folder, times):
    """1,000 years of days at 2 rivers, with the report"""
    return {**_record(folder, "flow", 2, 20), "STEP": "1d", "YEARS": 1000 * times, **_report(folder)}


def generatenonparametric_realisations(folder, times):
    """9 of 100 years of days, at 2 rivers"""
    return {**_record(folder, "flow", 2, 30), "STEP": "1d", **_ensemble(folder, 9 * times)}


def generatenonparametric_stations(folder, times):
    """2 rivers with 30 years, by weeks"""
    return {**_record(folder, "flow", 2 * times, 30), "STEP": "1w"}


def _months(folder, years):
    days, path = network("rain", 2, int(365.25 * years), seed=2)[0], folder / f"months-{years}.csv"
    write_series(path, aggregate(days, Aggregation(Step.parse("1mo"), "sum"), Monitor().aside()))
    fine = _record(folder, "rain", 2, 20)
    return {**fine, "SERIES": path, "FINE_SERIES": fine["SERIES"]}


def disaggregate_steps(folder, times):
    """100 years of months into days at 2 rain gauges, with the report"""
    return {**_months(folder, 100 * times), **_report(folder)}


def disaggregate_realisations(folder, times):
    """10 of 50 years of months into days, at 2 rain gauges"""
    return {**_months(folder, 50), **_ensemble(folder, 10 * times)}


def _rain(folder, gauges, years):
    return {**_days(folder, "rain", gauges, years), "OUTPUT": folder / "synthetic.csv"}


def disaggregaterain_steps(folder, times):
    """15 years into hours at 2 gauges, with 2 fine gauges and the report"""
    (hours, _), (days, _), fine = (
        network("rain", 2, 24 * 3652, "1h"),
        network("rain", 2, 3652),
        folder / "fine.csv",
    )
    write_series(fine, hours.with_values(hours.values * (days.values > 0).repeat(24, axis=0) / 10))
    return {**_rain(folder, 2, 15 * times), "FINE_SERIES": fine, **_report(folder)}


def disaggregaterain_realisations(folder, times):
    """10 of 15 years into hours, at 2 gauges"""
    return {**_rain(folder, 2, 15), **_ensemble(folder, 10 * times)}


def disaggregaterain_stations(folder, times):
    """2 gauges, 15 years into hours"""
    return _rain(folder, 2 * times, 15)
