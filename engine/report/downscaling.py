"""The reports of the two downscaling algorithms."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ..arrays import Array
from ..errors import sentences
from ..language import grouped, tr
from ..months import MONTH_NAMES
from ..scaling.calibration import Calibration
from ..scaling.downscaling import Downscaled, Plan
from ..scaling.request import ALL_MONTHS
from ..scaling.surface import SurfaceMap
from ..series.grid import Grid
from .downscaling_charts import TITLES, against_truth, maps, over_steps
from .page import Page

_ON_LOG_SCALE = (tr("Share of wet steps"), tr("Variance"), tr("1 − L-variation"), tr("1 − L-skewness"))
_CALIBRATED = tr(
    "The method was calibrated on the fine gauges below. Where the climate is like theirs, the true value "
    "should lie within these factors of the result. The intervals add the chance of a limited record, and "
    "the error that a wet threshold brings."
)
_UNCALIBRATED = tr(
    "The method was not calibrated. In regions that its constants had not seen, the true value lay within "
    "these factors of the result. All of those regions are temperate. Such errors are mostly shared by a "
    "whole region and do not average out; a fine series from the region narrows them. The intervals add the "
    "chance of a limited record, and the error that a wet threshold brings."
)


def stations_page(result: Downscaled, mapped: SurfaceMap | None = None) -> Page:
    page = _opening(result, tr("Number of stations"), tr("the square of the series' unit"))
    _add_fit(page, result, are_cells=False)
    if mapped:
        _add_surface(page, mapped)
    page.heading(tr("Results by station"))
    value, lower, upper = result.estimate
    rows = (
        [result.name(place), *map(_with_interval, value.at(place), lower.at(place), upper.at(place))]
        for place in range(len(result))
    )
    page.table([tr("Station"), *TITLES], rows)
    return page


def grid_page(result: Downscaled, grid: Grid, unit: str, stride: int) -> Page:
    """``result`` and ``grid`` have one in ``stride`` of the rows and of the columns."""
    places = tr("Number of cells") if stride == 1 else tr("Number of sampled cells")
    page = _opening(result, places, f"{unit}²" if unit else tr("the square of the grid's unit"))
    page.heading(tr("Maps"))
    if stride > 1:
        page.text(
            tr(
                "The grid is large, so these maps and the table at the top sample one row and column in "
                "{stride}. The raster has every cell.",
                stride=stride,
            )
        )
    page.chart(
        maps(grid, result.estimate.value),
        tr("Rain averaged over a cell is wet more often, and varies less, than rain at a gauge in it."),
    )
    _add_fit(page, result, are_cells=True)
    return page


def _opening(result: Downscaled, places: str, variance_unit: str) -> Page:
    """What was done, the results in brief, and how far they can be trusted."""
    plan, request = result.plan, result.plan.downscaler.request
    page = Page(tr("Statistics of totals over {target}", target=request.target))
    names = ", ".join(MONTH_NAMES[month - 1] for month in request.months)
    months = tr("the whole year") if set(request.months) == set(ALL_MONTHS) else names
    dry = (
        tr("below {wet_threshold:g}", wet_threshold=request.wet_threshold)
        if request.wet_threshold
        else tr("of zero")
    )
    page.text(
        tr(
            "From {count:,} steps of {step}, for {months}. Totals {dry} are dry. The variance is in "
            "{variance_unit}. It and the L-moment ratios include the dry steps.",
            count=len(plan.axis),
            step=plan.axis.step,
            months=months,
            dry=dry,
            variance_unit=variance_unit,
        )
    )
    rows = ([title, *_summary(*arrays)] for title, *arrays in zip(TITLES, *result.estimate))
    header = [
        "",
        places,
        tr("Least"),
        tr("Median"),
        tr("Most"),
        tr("Usual {level:.0%} interval", level=request.level),
    ]
    page.table(header, rows)
    page.heading(tr("How far to trust it"))
    _add_trust(page, plan)
    if plan.calibration:
        _add_calibration(page, plan.calibration)
    return page


def _add_trust(page: Page, plan: Plan) -> None:
    request, correction = plan.downscaler.request, plan.downscaler.correction
    if not request.is_finer_than(plan.axis.step):
        page.text(
            tr("These are the record's own statistics. The intervals show the chance of a limited record.")
        )
        return
    page.text(_CALIBRATED if plan.calibration else _UNCALIBRATED)
    factors = np.exp(ndtri((1 + request.level) / 2) * correction.spread)
    rows = [
        [
            tr("In {level:.0%} of cases", level=request.level),
            *(tr("× or ÷ {factor:.2f}", factor=factor) for factor in factors),
        ]
    ]
    if plan.calibration:
        rows.append([tr("Correction applied"), *(f"× {factor:.3f}" for factor in np.exp(correction.shift))])
    page.table(["", *_ON_LOG_SCALE], rows)


def _add_calibration(page: Page, calibration: Calibration) -> None:
    page.heading(tr("Calibration"))
    guesses = {tr("uncalibrated"): calibration.uncalibrated}
    if len(calibration.ids) > 1:
        guesses[tr("calibrated on the others")] = calibration.left_out
    page.chart(
        against_truth(calibration.measured, tr("from its {step} totals", step=calibration.step), guesses),
        tr("Each fine gauge, summed to the coarse step and downscaled again. On the line there is no error."),
    )
    errors = {name: np.abs(np.subtract(guess, calibration.measured)) for name, guess in guesses.items()}
    rows = [[name, *calibration.measured.at(gauge)] for gauge, name in enumerate(calibration.ids)]
    rows += [[tr("Mean error, {name}", name=name), *error.mean(axis=1)] for name, error in errors.items()]
    page.table([tr("Fine gauge"), *TITLES], rows)


def _add_fit(page: Page, result: Downscaled, *, are_cells: bool) -> None:
    if result.profile is None:
        return
    ranks = np.argsort(np.argsort(result.of_shown.T, axis=1), axis=1)
    typical = int(np.abs(ranks - ranks.mean()).sum(axis=0).argmin())
    page.heading(tr("From step to step"))
    name = result.name(result.shown[typical])
    place = tr("cell {name}", name=name) if are_cells else tr("station {name}", name=name)
    page.chart(
        over_steps(result.profile, typical, place),
        sentences(
            tr("A typical cell, with any others in grey.")
            if are_cells
            else tr("A typical station, with any others in grey."),
            tr("The dots were measured at the record's step and at multiples of it."),
        ),
    )


def _add_surface(page: Page, mapped: SurfaceMap) -> None:
    surface, grid, estimate = mapped
    page.heading(tr("Surface"))
    page.text(
        tr(
            "Kriged from {count} stations with an exponential correlation. The surface knows nothing of the "
            "hills and coasts between them.",
            count=len(surface.stations),
        )
    )
    fits = {tr("Probability dry and L-moment ratios"): surface.ratios, tr("Variance"): surface.variance}
    page.table(
        ["", tr("Range (km)"), tr("Nugget")], ([name, fit.range, fit.nugget] for name, fit in fits.items())
    )
    points = grid.locate(surface.stations.lon, surface.stations.lat)
    page.chart(maps(grid, estimate.value, points), tr("The dots are the stations."))
    own, others = surface.cross_validation()
    page.chart(
        against_truth(own, tr("at the station"), {tr("kriged from the others"): others}),
        tr("Each station left out in turn. A level cloud means that the stations show no pattern in space."),
    )


def _summary(value: Array, lower: Array, upper: Array) -> list[object]:
    known, bounded = value[np.isfinite(value)], np.isfinite(lower + upper)
    spread = np.quantile(known, [0, 0.5, 1]).tolist() if known.size else [np.nan] * 3
    interval = (
        tr("{lower:.4g} to {upper:.4g}", lower=np.median(lower[bounded]), upper=np.median(upper[bounded]))
        if bounded.any()
        else "–"
    )
    return [grouped(known.size), *spread, interval]


def _with_interval(value: Array, lower: Array, upper: Array) -> str:
    if np.isnan(value):
        return "–"
    return (
        f"{value:.4g}"
        if np.isnan(lower)
        else tr("{value:.4g} ({lower:.3g} to {upper:.3g})", value=value, lower=lower, upper=upper)
    )
