"""The report of a validation: the advice first, and then the evidence."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ..arrays import Array
from ..infill.validation.advice import Advice, span_text
from ..infill.validation.cautions import counted
from ..infill.validation.hiding import FOLDS
from ..infill.validation.results import Validation
from ..infill.validation.tables import best_by_station
from ..series.kind import Kind
from .page import Page
from .validation_charts import add_error_by_length, add_quantiles, add_scatter

_HEADINGS = {
    "filled": "Share filled",
    "nse": "NSE",
    "rmse": "RMSE",
    "mae": "MAE",
    "corr": "Correlation",
    "bias": "Bias",
    "pbias": "Bias (%)",
    "wet_hits": "Wet hits",
    "dry_hits": "Dry hits",
    "crps": "CRPS",
    "coverage": "Inside the 90% interval",
}
_PATTERNS = {
    "own gaps": "in runs like the record's own gaps",
    "random": "at random",
    "blocks": "in blocks",
    "grid": "by the grid of Oriani et al. (2016)",
    "gauges": f"by leaving out each gauge once, in up to {FOLDS} groups",
}


def validation_page(validation: Validation, advice: Advice) -> Page:
    page = Page("Which method, and how far to trust it")
    page.heading("Recommendation")
    for paragraph in [*advice.paragraphs, *(f"Beware: {text}" for text in advice.cautions)]:
        page.text(paragraph)
    _add_overall(page, validation)
    if validation.by_length:
        page.heading("By gap length")
        page.text(
            "The RMSE in standard deviations of each station: lower is better. A gap's length is as the "
            "methods saw it, with any real gap that it touches."
        )
        parts = {span_text(*span): part for span, part in validation.by_length.items()}
        _add_errors(page, validation, "Gap (steps)", parts)
        if len(parts) > 1:
            add_error_by_length(page, validation)
    if validation.by_setting:
        page.heading("By share hidden and block length")
        parts = {f"{share:.0%} in {block:,}": part for (block, share), part in validation.by_setting.items()}
        _add_errors(page, validation, "Hidden, in blocks of", parts)
    page.heading("Estimates against the truth")
    add_scatter(page, validation)
    add_quantiles(page, validation)
    _add_stations(page, validation, advice)
    return page


def _add_overall(page: Page, validation: Validation) -> None:
    part, series = validation.common, validation.series
    stations = len(np.unique(validation.hidden.station[part]))
    page.heading("Scores")
    page.text(
        f"The record runs from {series.axis} in steps of {series.axis.step}, and the variable is "
        f"{validation.kind.value}. Every method was fitted anew and scored on the same "
        f"{counted(len(part), 'value')} at {counted(stations, 'station')}, hidden "
        f"{_PATTERNS[validation.hiding.pattern]}. The best comes first."
    )
    rows = {method: validation.scores(method, part)._asdict() for method in validation.ranking(part)}
    shown = [name for name in _HEADINGS if any(math.isfinite(row[name]) for row in rows.values())]
    page.table(
        ["Method", *(_HEADINGS[name] for name in shown)],
        ([method.title, *(_rounded(name, row[name]) for name in shown)] for method, row in rows.items()),
    )
    page.text(
        "RMSE, MAE, bias and CRPS are in the unit of the series, so the largest stations weigh most in them. "
        "NSE, correlation, percent bias and the ranking take each station at its own size. CRPS judges the "
        "whole ensemble, and for a method that has none it is the MAE."
    )
    if validation.kind is Kind.UNBOUNDED and any(method.name == "normal_ratio" for method in rows):
        page.text(
            "A ratio has no meaning for this variable, so 'Normal ratio' used differences from the mean."
        )


def _add_errors(page: Page, validation: Validation, title: str, parts: Mapping[str, Array]) -> None:
    methods = validation.ranking(validation.common)
    page.table(
        [title, "Values", *(method.title for method in methods)],
        (
            [label, f"{len(part):,}", *(float(f"{validation.error(one, part):.3g}") for one in methods)]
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
        rows.append([name, f"{len(part):,}", best.title, *shown, _rounded("nse", advised)])
    page.heading("By station")
    page.text(
        "At one station the winner is often a matter of chance. Leave the recommended method only where its "
        "NSE is well below the best."
    )
    page.table(
        ["Station", "Values", "Best method", "NSE", "RMSE", "Bias", f"NSE of '{advice.method.title}'"], rows
    )


def _rounded(name: str, score: float) -> float:
    """Scores in the unit of the series keep their significant digits, whatever their size."""
    if name in ("rmse", "mae", "bias", "crps"):
        return float(f"{score:.3g}")
    return round(score, 1 if name == "pbias" else 3) + 0.0
