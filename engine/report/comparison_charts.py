"""Charts of a comparison: every statistic at one station, and the main ones over all stations."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from ..arrays import Array
from ..generate.comparison.judging import Finding, Verdict
from ..generate.comparison.measures import Difference
from ..generate.comparison.study import Comparison
from ..generate.comparison.wording import rough_step
from ..language import tr, translated
from ..series.step import Step
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels

_COLUMNS = 4
_MOST_TICKS = 5
_MOST_DOTS = 3000
_WIDE_PANEL, _WIDE_SCATTER = 10, 50  # from the least value to the largest, for a logarithmic axis
_ROW_HEIGHT = 2.1  # inches
_TITLES = {
    "mean": tr("Mean"),
    "sd": tr("Standard deviation"),
    "l_cv": tr("L-variation"),
    "skewness": tr("Skewness"),
    "kurtosis": tr("Kurtosis"),
    "l_skew": tr("L-skewness"),
    "l_kurt": tr("L-kurtosis"),
    "p_dry": tr("Dry share"),
    "p_dry_over": tr("Dry share by scale"),
    "dry_spell": tr("Dry spells (steps)"),
    "wet_spell": tr("Wet spells (steps)"),
    "daily_cycle": tr("Daily cycle (in sd)"),
    "lag1_correlation": tr("Lag-1 correlation"),
    "autocorrelation": tr("Autocorrelation by lag"),
    "climacogram": tr("Climacogram"),
    "cross_correlation": tr("Cross-correlation"),
    "annual_cross_correlation": tr("Annual cross-correlation"),
    "annual_maximum": tr("Annual maxima"),
    "annual_maximum_over": tr("Annual maxima by scale"),
    "annual_minimum": tr("Annual minima"),
    "annual_sd": tr("Spread of annual means"),
    "annual_autocorrelation": tr("Year-to-year correlation"),
    "dry_years": tr("Runs of dry years"),
    "drought_length": tr("Droughts (months)"),
    "drought_deficit": tr("Drought deficit (years)"),
    "storage": tr("Storage (years) by yield"),
}
_MINOR = ("skewness", "kurtosis", "l_kurt", "dry_years")
_MINOR_IN_NETWORK = ("l_cv", "p_dry_over", "wet_spell", "daily_cycle", "autocorrelation", "drought_length")


def station_chart(comparison: Comparison, station: int) -> Figure:
    """A panel for each statistic that the station has. Two stations' one pair counts for both."""
    is_pair = len(comparison.reference.series.ids) == 2
    shown = [
        (finding, 0 if finding.measure.axis == "pair" else station)
        for finding in _worth_showing(comparison, _MINOR)
        if finding.measure.axis != "pair" or is_pair
    ]
    shown = [(finding, column) for finding, column in shown if np.isfinite(finding.observed[:, column]).any()]
    figure, axes = _titled_panels([finding for finding, _ in shown])
    for panel, (finding, column) in zip(axes, shown):
        _draw_band(panel, finding, column, comparison.reference.series.axis.step)
    return figure


def network_chart(comparison: Comparison) -> Figure:
    """Synthetic against observed."""
    shown = _worth_showing(comparison, _MINOR + _MINOR_IN_NETWORK)
    figure, axes = _titled_panels(shown)
    for panel, finding in zip(axes, shown):
        _draw_scatter(panel, finding)
    figure.supxlabel(tr("Observed"), fontsize=9)
    figure.supylabel(tr("Synthetic"), fontsize=9)
    return figure


def _worth_showing(comparison: Comparison, minor: tuple[str, ...]) -> list[Finding]:
    """A minor statistic is drawn only if the words speak of it."""
    spoken_of = (Verdict.NOT_REPRODUCED, Verdict.DOUBTFUL)
    return [one for one in comparison.findings if one.measure.name not in minor or one.verdict in spoken_of]


def _titled_panels(findings: Sequence[Finding]) -> tuple[Figure, list[Axes]]:
    """Margins are set by hand, since fitting them to so many panels takes longer than the comparison."""
    rows = math.ceil(len(findings) / _COLUMNS)
    figure, axes = panels(rows, _COLUMNS, height=_ROW_HEIGHT)
    figure.set_layout_engine(None)
    margin = 1 / (rows * _ROW_HEIGHT)
    figure.subplots_adjust(0.08, 0.5 * margin, 0.98, 1 - 0.3 * margin, wspace=0.36, hspace=0.45)
    for panel in axes[len(findings) :]:
        panel.remove()
    for panel, finding in zip(axes, findings):
        colour = ACCENT if finding.verdict is Verdict.NOT_REPRODUCED else OBSERVED
        panel.set_title(_TITLES[finding.measure.name], fontsize=9, color=colour, y=1.0)
        panel.tick_params(labelsize=7.5)
    return figure, axes


def _draw_band(panel: Axes, finding: Finding, column: int, step: Step) -> None:
    rows = np.arange(int(finding.at[0] == "all" and len(finding.at) > 1), len(finding.at))
    if not np.isfinite(finding.observed[rows, column]).any():
        rows = np.arange(1)
    observed, median, lower, upper = (
        values[rows, column] for values in (finding.observed, finding.synthetic, finding.lower, finding.upper)
    )
    if finding.measure.axis == "summary" or len(rows) == 1:
        panel.vlines(rows, lower, upper, color=MODEL, alpha=0.25, linewidth=16)
        panel.plot(rows, median, "_", color=MODEL, markersize=16)
    else:
        panel.fill_between(rows, lower, upper, color=MODEL, alpha=0.25, linewidth=0)
        panel.plot(rows, median, color=MODEL, linewidth=1.2)
    _draw_dots(panel, rows, observed, finding.departure[rows, column] != 0, OBSERVED, 4)
    ticks = rows[:: math.ceil(len(rows) / _MOST_TICKS)]
    labels = ["" if finding.at[row] == "all" else translated(finding.at[row]) for row in ticks]
    in_steps = finding.measure.axis in ("lag", "scale")
    panel.set_xticks(ticks, [rough_step(int(label), step) for label in labels] if in_steps else labels)
    panel.set_xlim(rows[0] - 0.5, rows[-1] + 0.5)
    is_ratio = finding.measure.difference is not Difference.PLAIN
    is_summary = finding.measure.axis == "summary"
    is_wide = is_ratio and (in_steps or is_summary) and _spans(np.r_[observed, median, lower], _WIDE_PANEL)
    if is_summary and not is_wide and finding.measure.difference is not Difference.LEVEL:
        panel.plot(rows[0], 0.0)  # unseen: with no zero, the least difference would fill the panel
    _set_scale(panel, "y", is_wide)


def _draw_scatter(panel: Axes, finding: Finding) -> None:
    known = np.isfinite(finding.observed + finding.synthetic)
    chosen = slice(None, None, 1 + int(known.sum()) // _MOST_DOTS)
    observed, synthetic, departure = (
        values[known][chosen] for values in (finding.observed, finding.synthetic, finding.departure)
    )
    both = np.r_[observed, synthetic]
    if both.size:
        panel.plot([both.min(), both.max()], [both.min(), both.max()], color=FAINT, linewidth=1)
    _draw_dots(panel, observed, synthetic, departure != 0, MODEL, 3.5 if len(observed) < 100 else 1.8)
    for way in "xy":
        _set_scale(
            panel, way, finding.measure.difference is not Difference.PLAIN and _spans(both, _WIDE_SCATTER)
        )


def _draw_dots(panel: Axes, x: Array, y: Array, departs: Array, colour: str, size: float) -> None:
    for chosen, shade in ((~departs, colour), (departs, ACCENT)):
        panel.plot(x[chosen], y[chosen], "o", color=shade, markersize=size, markeredgewidth=0)


def _spans(values: Array, factor: float) -> bool:
    known = values[np.isfinite(values)]
    return bool(known.size and known.min() > 0 and known.max() > factor * known.min())


def _set_scale(panel: Axes, way: str, is_logarithmic: bool) -> None:
    axis = getattr(panel, f"{way}axis")
    if is_logarithmic:
        panel.set(**{f"{way}scale": "log"})
        axis.set_minor_locator(NullLocator())
        subs = (1.0,) if _spans(axis.get_view_interval(), 100) else (1.0, 3.0)
        axis.set_major_locator(LogLocator(subs=subs, numticks=5))
    else:
        axis.set_major_locator(MaxNLocator(4))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:.7g}".replace("-", "−")))
