"""The report of a validation: the advice first, and then the evidence."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ..arrays import Array
from ..errors import span_text
from ..infill.validation.advice import Advice
from ..infill.validation.cautions import counted_values
from ..infill.validation.hiding import FOLDS
from ..infill.validation.results import Validation
from ..infill.validation.tables import best_by_station
from ..language import grouped, tr
from ..series.kind import Kind
from .page import Page
from .validation_charts import add_error_by_length, add_quantiles, add_scatter

_HEADINGS = {
    "filled": tr("Share filled"),
    "nse": "NSE",
    "rmse": "RMSE",
    "mae": "MAE",
    "corr": tr("Correlation"),
    "bias": tr("Bias"),
    "pbias": tr("Bias (%)"),
    "wet_hits": tr("Wet hits"),
    "dry_hits": tr("Dry hits"),
    "crps": "CRPS",
    "coverage": tr("Inside the 90% interval"),
}
_PATTERNS = {
    "own gaps": tr("in runs like the record's own gaps"),
    "random": tr("at random"),
    "blocks": tr("in blocks"),
    "grid": tr("by the grid of Oriani et al. (2016)"),
    "gauges": tr("by leaving out each gauge once, in up to {folds} groups", folds=FOLDS),
}


def validation_page(validation: Validation, advice: Advice) -> Page:
    page = Page(tr("Which method, and how far to trust it"))
    page.heading(tr("Recommendation"))
    for paragraph in [*advice.paragraphs, *(tr("Beware: {text}", text=text) for text in advice.cautions)]:
        page.text(paragraph)
    _add_overall(page, validation)
    if validation.by_length:
        page.heading(tr("By gap length"))
        page.text(
            tr(
                "The RMSE in standard deviations of each station: lower is better. A gap's length is as the "
                "methods saw it, with any real gap that it touches."
            )
        )
        parts = {span_text(*span): part for span, part in validation.by_length.items()}
        _add_errors(page, validation, tr("Gap (steps)"), parts)
        if len(parts) > 1:
            add_error_by_length(page, validation)
    if validation.by_setting:
        page.heading(tr("By share hidden and block length"))
        parts = {
            tr("{share:.0%} in {block:,}", share=share, block=block): part
            for (block, share), part in validation.by_setting.items()
        }
        _add_errors(page, validation, tr("Hidden, in blocks of"), parts)
    page.heading(tr("Estimates against the truth"))
    add_scatter(page, validation)
    add_quantiles(page, validation)
    _add_stations(page, validation, advice)
    return page


def _add_overall(page: Page, validation: Validation) -> None:
    part, series = validation.common, validation.series
    stations = len(np.unique(validation.hidden.station[part]))
    page.heading(tr("Scores"))
    page.text(
        tr(
            "The record runs from {period} in steps of {step}, and the variable is {kind}. Every method was "
            "fitted anew and scored on the same {values} at {stations}, hidden {pattern}. The best comes "
            "first.",
            period=series.axis,
            step=series.axis.step,
            kind=validation.kind.value,
            values=counted_values(len(part)),
            stations=tr("1 station") if stations == 1 else tr("{count:,} stations", count=stations),
            pattern=_PATTERNS[validation.hiding.pattern],
        )
    )
    rows = {method: validation.scores(method, part)._asdict() for method in validation.ranking(part)}
    shown = [name for name in _HEADINGS if any(math.isfinite(row[name]) for row in rows.values())]
    page.table(
        [tr("Method"), *(_HEADINGS[name] for name in shown)],
        ([method.title, *(_rounded(name, row[name]) for name in shown)] for method, row in rows.items()),
    )
    page.text(
        tr(
            "RMSE, MAE, bias and CRPS are in the unit of the series, so the largest stations weigh most in "
            "them. NSE, correlation, percent bias and the ranking take each station at its own size. CRPS "
            "judges the whole ensemble, and for a method that has none it is the MAE."
        )
    )
    if validation.kind is Kind.UNBOUNDED and any(method.name == "normal_ratio" for method in rows):
        page.text(
            tr("A ratio has no meaning for this variable, so 'Normal ratio' used differences from the mean.")
        )


def _add_errors(page: Page, validation: Validation, title: str, parts: Mapping[str, Array]) -> None:
    methods = validation.ranking(validation.common)
    page.table(
        [title, tr("Values"), *(method.title for method in methods)],
        (
            [label, grouped(len(part)), *(float(f"{validation.error(one, part):.3g}") for one in methods)]
            for label, part in parts.items()
        ),
    )


def _add_stations(page: Page, validation: Validation, advice: Advice) -> None:
    rows = []
    for name, (best, part) in best_by_station(validation).items():
        scores, advised = validation.scores(best, part), math.nan
        if validation.outcomes[advice.method].tried[part].all():
            advised = validation.scores(advice.method, part).nse
        shown = [_rounded(one, getattr(scores, one)) for one in ("nse", "rmse", "bias")]
        rows.append([name, grouped(len(part)), best.title, *shown, _rounded("nse", advised)])
    page.heading(tr("By station"))
    page.text(
        tr(
            "At one station the winner is often a matter of chance. Leave the recommended method only where "
            "its NSE is well below the best."
        )
    )
    page.table(
        [
            tr("Station"),
            tr("Values"),
            tr("Best method"),
            "NSE",
            "RMSE",
            tr("Bias"),
            tr("NSE of '{method}'", method=advice.method.title),
        ],
        rows,
    )


def _rounded(name: str, score: float) -> float:
    """Scores in the unit of the series keep their significant digits, whatever their size."""
    if name in ("rmse", "mae", "bias", "crps"):
        return float(f"{score:.3g}")
    return round(score, 1 if name == "pbias" else 3) + 0.0
