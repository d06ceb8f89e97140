"""Charts of a validation: error against gap length, and scatter and quantile plots for each method."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..arrays import Array
from ..errors import sentences
from ..infill.validation.methods import FOR_GAPS
from ..infill.validation.results import Outcome, Validation
from ..language import grouped, tr
from ..series.kind import Kind
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels
from .logarithms import make_logarithmic
from .page import Page

_COLOURS = (MODEL, "#1b9e77", ACCENT, OBSERVED, "#7570b3", "#e7298a", "#a6761d", "#7f8c98")
_MARKERS = "osD^v<>x"
_MOST_POINTS = 20_000
_UNLIKE_SIZES = 3.0  # the ratio of stations' deviations beyond which values are drawn at their station's size


def add_error_by_length(page: Page, validation: Validation) -> None:
    figure, (panel,) = panels(1, 1, height=3.8)
    parts = validation.by_length
    for method in validation.ranking(validation.common):
        errors, look = [validation.error(method, part) for part in parts.values()], FOR_GAPS.index(method)
        line = {"lw": 2.0, "ls": "-"} if method.in_toolbox else {"lw": 1.0, "ls": "--"}
        panel.plot(
            errors, color=_COLOURS[look], marker=_MARKERS[look], markersize=4, label=method.title, **line
        )
    lowest, highest = panel.dataLim.intervaly
    if 0 < 10 * lowest < highest:
        make_logarithmic(panel)
    else:
        panel.set_ylim(bottom=0)
    spans = ["–".join(grouped(end) for end in dict.fromkeys(span)) for span in parts]
    labels = [f"{span}\n({grouped(len(part))})" for span, part in zip(spans, parts.values())]
    panel.set_xticks(range(len(parts)), labels, fontsize=8)
    panel.set(xlabel=tr("Gap length in steps (hidden values)"), ylabel=tr("RMSE ÷ standard deviation"))
    panel.legend(frameon=False, fontsize=9, loc="upper left", bbox_to_anchor=(1.0, 1.0))
    page.chart(
        figure, tr("Error against gap length. Baselines are dashed. A class with few values is uncertain.")
    )


def add_scatter(page: Page, validation: Validation) -> None:
    figure, each = _method_panels(validation, tr("Estimate"))
    truth = _drawn(validation, validation.hidden.truth)
    shown = np.random.default_rng(0).permutation(len(truth))[:_MOST_POINTS]
    for panel, outcome in each:
        estimate = _drawn(validation, outcome.estimate)
        panel.plot(truth[shown], estimate[shown], ".", color=MODEL, markersize=3, alpha=0.4, mew=0)
    _finish(figure)
    sample = (
        tr("A random {most_points:,} are shown.", most_points=_MOST_POINTS)
        if len(truth) > _MOST_POINTS
        else ""
    )
    page.chart(figure, sentences(tr("Each hidden value and its estimate."), sample, _scale_text(validation)))


def add_quantiles(page: Page, validation: Validation) -> None:
    figure, each = _method_panels(validation, tr("Filled"))
    tail = np.geomspace(min(5 / len(validation.common), 0.1), 0.5, 25)  # the last few values are only noise
    levels = np.r_[tail, 1 - tail[-2::-1]]
    truth = np.quantile(_drawn(validation, validation.hidden.truth), levels)
    for panel, outcome in each:
        if len(outcome.members) > 1:
            members = [np.quantile(_drawn(validation, member), levels) for member in outcome.members]
            low, middle, high = np.quantile(members, [0.05, 0.5, 0.95], axis=0)
            panel.fill_between(truth, low, high, color=ACCENT, alpha=0.25, linewidth=0)
            panel.plot(truth, middle, color=ACCENT, linewidth=1.2)
        panel.plot(
            truth, np.quantile(_drawn(validation, outcome.estimate), levels), ".", color=MODEL, markersize=5
        )
    _finish(figure)
    page.chart(
        figure,
        sentences(
            tr(
                "Quantiles of the filled values against those of the hidden ones: on the diagonal, the "
                "distribution is kept. Blue dots are the estimate. The orange line is the median of the "
                "realisations, and the band runs from their 5th to their 95th percentile."
            ),
            _scale_text(validation),
        ),
    )


def _method_panels(validation: Validation, label: str) -> tuple[Figure, Iterator[tuple[Axes, Outcome]]]:
    methods = validation.ranking(validation.common)
    columns = 3 if len(methods) in (1, 2, 3, 5, 6) else 4
    figure, axes = panels(math.ceil(len(methods) / columns), columns, height=9.5 / columns + 0.1)
    for index, (panel, method) in enumerate(zip(axes, methods)):
        panel.set_title(method.title, fontsize=10)
        panel.set_xlabel(tr("Hidden value") if index + columns >= len(methods) else "")
        panel.set_ylabel("" if index % columns else label)
    for panel in axes[len(methods) :]:
        panel.remove()
    return figure, zip(axes, (validation.outcomes[method] for method in methods))


def _finish(figure: Figure) -> None:
    """The diagonal, and square ranges. Panels keep their own, or one wild method would squash the others."""
    for panel in figure.axes:
        low, high = panel.dataLim.extents.min(), panel.dataLim.extents.max()
        margin = 0.04 * (high - low) or 1.0
        panel.plot([low, high], [low, high], color=FAINT, linewidth=0.8, zorder=1)
        panel.set(xlim=(low - margin, high + margin), ylim=(low - margin, high + margin))
        panel.tick_params(labelsize=8)


def _drawn(validation: Validation, values: Array) -> Array:
    """The common part of some values, at their station's size if sizes differ much."""
    part = validation.common
    if not _sizes_differ(validation):
        return values[part]
    if validation.kind is Kind.UNBOUNDED:
        return (values[part] - validation.level[part]) / validation.deviation[part]
    return values[part] / validation.level[part]


def _scale_text(validation: Validation) -> str:
    if not _sizes_differ(validation):
        return ""
    return (
        tr("The stations differ in size, so values are standard deviations from their station's mean.")
        if validation.kind is Kind.UNBOUNDED
        else tr("The stations differ in size, so values are multiples of their station's mean.")
    )


def _sizes_differ(validation: Validation) -> bool:
    deviations = validation.deviation[validation.common]
    return bool(deviations.max() > _UNLIKE_SIZES * deviations.min())
