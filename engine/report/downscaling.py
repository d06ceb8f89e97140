"""The reports of the two downscaling algorithms."""

from __future__ import annotations

import calendar

import numpy as np
from scipy.special import ndtri

from ..arrays import Array
from ..scaling.calibration import Calibration
from ..scaling.downscaling import Downscaled, Plan
from ..scaling.request import ALL_MONTHS
from ..scaling.surface import SurfaceMap
from ..series.grid import Grid
from .downscaling_charts import TITLES, against_truth, maps, over_steps
from .page import Page

_ON_LOG_SCALE = ("Share of wet steps", "Variance", "1 − L-variation", "1 − L-skewness")
_CALIBRATED = (
    "The method was calibrated on the fine gauges below. Where the climate is like theirs, the true value "
    "should lie within these factors of the result. The intervals add the chance of a limited record, and "
    "the error that a wet threshold brings."
)
_UNCALIBRATED = (
    "The method was not calibrated. In regions that its constants had not seen, the true value lay within "
    "these factors of the result. All of those regions are temperate. Such errors are mostly shared by a "
    "whole region and do not average out; a fine series from the region narrows them. The intervals add the "
    "chance of a limited record, and the error that a wet threshold brings."
)


def stations_report(result: Downscaled, mapped: SurfaceMap | None = None) -> Page:
    page = _opening(result, "stations", "the square of the series' unit")
    _fit(page, result, "station")
    if mapped:
        _surface(page, mapped)
    page.heading("Results by station")
    value, lower, upper = result.estimate
    rows = (
        [result.name(place), *map(_with_interval, value.at(place), lower.at(place), upper.at(place))]
        for place in range(len(result))
    )
    page.table(["Station", *TITLES], rows)
    return page


def grid_report(result: Downscaled, grid: Grid, unit: str, stride: int) -> Page:
    """``result`` and ``grid`` have one in ``stride`` of the rows and of the columns."""
    places = "cells" if stride == 1 else "sampled cells"
    page = _opening(result, places, f"{unit}²" if unit else "the square of the grid's unit")
    page.heading("Maps")
    if stride > 1:
        page.text(
            f"The grid is large, so these maps and the table at the top sample one row and column in "
            f"{stride}. The raster has every cell."
        )
    page.chart(
        maps(grid, result.estimate.value),
        "Rain averaged over a cell is wet more often, and varies less, than rain at a gauge in it.",
    )
    _fit(page, result, "cell")
    return page


def _opening(result: Downscaled, places: str, variance_unit: str) -> Page:
    """What was done, the results in brief, and how far they can be trusted."""
    plan, request = result.plan, result.plan.downscaler.request
    page = Page(f"Statistics of totals over {request.target}")
    names = ", ".join(calendar.month_name[month] for month in request.months)
    months = "the whole year" if set(request.months) == set(ALL_MONTHS) else names
    dry = f"below {request.wet_threshold:g}" if request.wet_threshold else "of zero"
    page.text(
        f"From {len(plan.axis):,} steps of {plan.axis.step}, for {months}. Totals {dry} are dry. The "
        f"variance is in {variance_unit}. It and the L-moment ratios include the dry steps."
    )
    rows = ([title, *_summary(*arrays)] for title, *arrays in zip(TITLES, *result.estimate))
    header = ["", f"Number of {places}", "Least", "Median", "Most", f"Usual {request.level:.0%} interval"]
    page.table(header, rows)
    page.heading("How far to trust it")
    _trust(page, plan)
    if plan.calibration:
        _calibration(page, plan.calibration)
    return page


def _trust(page: Page, plan: Plan) -> None:
    request, correction = plan.downscaler.request, plan.downscaler.correction
    if not request.is_finer_than(plan.axis.step):
        page.text("These are the record's own statistics. The intervals show the chance of a limited record.")
        return
    page.text(_CALIBRATED if plan.calibration else _UNCALIBRATED)
    factors = np.exp(ndtri((1 + request.level) / 2) * correction.spread)
    rows = [[f"In {request.level:.0%} of cases", *(f"× or ÷ {factor:.2f}" for factor in factors)]]
    if plan.calibration:
        rows.append(["Correction applied", *(f"× {factor:.3f}" for factor in np.exp(correction.shift))])
    page.table(["", *_ON_LOG_SCALE], rows)


def _calibration(page: Page, calibration: Calibration) -> None:
    page.heading("Calibration")
    guesses = {"uncalibrated": calibration.uncalibrated}
    if len(calibration.ids) > 1:
        guesses["calibrated on the others"] = calibration.left_out
    page.chart(
        against_truth(calibration.measured, f"from its {calibration.step} totals", guesses),
        "Each fine gauge, summed to the coarse step and downscaled again. On the line there is no error.",
    )
    errors = {name: np.abs(np.subtract(guess, calibration.measured)) for name, guess in guesses.items()}
    rows = [[name, *calibration.measured.at(gauge)] for gauge, name in enumerate(calibration.ids)]
    rows += [[f"Mean error, {name}", *error.mean(axis=1)] for name, error in errors.items()]
    page.table(["Fine gauge", *TITLES], rows)


def _fit(page: Page, result: Downscaled, noun: str) -> None:
    if result.profile is None:
        return
    ranks = np.argsort(np.argsort(result.of_shown.T, axis=1), axis=1)
    typical = int(np.abs(ranks - ranks.mean()).sum(axis=0).argmin())
    page.heading("From step to step")
    page.chart(
        over_steps(result.profile, typical, f"{noun} {result.name(result.shown[typical])}"),
        f"A typical {noun}, with any others in grey. The dots were measured at the record's step and at "
        "multiples of it.",
    )


def _surface(page: Page, mapped: SurfaceMap) -> None:
    surface, grid, estimate = mapped
    page.heading("Surface")
    page.text(
        f"Kriged from {len(surface.stations)} stations with an exponential correlation. The surface knows "
        "nothing of the hills and coasts between them."
    )
    fits = {"Probability dry and L-moment ratios": surface.ratios, "Variance": surface.variance}
    page.table(["", "Range (km)", "Nugget"], ([name, fit.range, fit.nugget] for name, fit in fits.items()))
    points = grid.locate(surface.stations.lon, surface.stations.lat)
    page.chart(maps(grid, estimate.value, points), "The dots are the stations.")
    own, others = surface.cross_validation()
    page.chart(
        against_truth(own, "at the station", {"kriged from the others": others}),
        "Each station left out in turn. A level cloud means that the stations show no pattern in space.",
    )


def _summary(value: Array, lower: Array, upper: Array) -> list[object]:
    known, bounded = value[np.isfinite(value)], np.isfinite(lower + upper)
    spread = np.quantile(known, [0, 0.5, 1]).tolist() if known.size else [np.nan] * 3
    interval = f"{np.median(lower[bounded]):.4g} to {np.median(upper[bounded]):.4g}" if bounded.any() else "–"
    return [f"{known.size:,}", *spread, interval]


def _with_interval(value: Array, lower: Array, upper: Array) -> str:
    if np.isnan(value):
        return "–"
    return f"{value:.4g}" if np.isnan(lower) else f"{value:.4g} ({lower:.3g} to {upper:.3g})"
