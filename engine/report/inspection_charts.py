"""The charts of an inspection. Each stays readable from one station to thousands."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ..arrays import Array
from ..language import tr
from ..quality.anomalies import known_mean, monthly_normal
from ..quality.flags import Check, blanked
from ..quality.inspection import Inspection
from ..quality.neighbours import correlations
from ..quality.seasonal import LEAST_YEARS, SeasonalSums
from ..series.axis import TimeAxis
from ..series.kind import Kind
from ..series.seasons import Seasons
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .logarithms import make_logarithmic
from .page import Page

# The title, colour and marker of each check.
CHECKS = {
    Check.IMPOSSIBLE: (tr("Impossible"), OBSERVED, "X"),
    Check.STUCK: (tr("Stuck"), "#7b3294", "s"),
    Check.FALSE_ZERO: (tr("False zeros"), "#e69f00", "o"),
    Check.TOTAL: (tr("Multi-day total"), "#008060", "^"),
    Check.OUTLIER: (tr("Outlier"), "#d0202a", "D"),
    Check.SHIFT: (tr("Shifted"), MODEL, ">"),
}
_MEAN = tr("mean of a step")
_KNOWN = "#c3ced8"
_MOST_COLUMNS, _MOST_NAMES, _MOST_LETTERS = 900, 130, 24
_MOST_NAMED_LINES, _MOST_LINES = 8, 300
_MOST_PAIRED = 200  # stations


def add_availability(page: Page, inspection: Inspection) -> None:
    """A row for each station, shaded by the share of its steps that have a value, with the flags on top."""
    series, count = inspection.series, len(inspection.series.ids)
    size = -(-len(series.axis) // _MOST_COLUMNS)
    opens = np.arange(0, len(series.axis), size)
    known = np.add.reduceat(~np.isnan(series.values), opens, dtype=int)
    shares = known.T / np.diff(opens, append=len(series.axis))
    shares[shares < 1] *= 0.7  # so that a short gap shows too
    figure, (panel,) = panels(1, 1, height=1.2 + 0.125 * min(count, _MOST_NAMES))
    shades = LinearSegmentedColormap.from_list("known", ["white", _KNOWN])
    extent = (0, len(opens) * size, count - 0.5, -0.5)
    panel.imshow(shares, cmap=shades, vmin=0, vmax=1, aspect="auto", interpolation="nearest", extent=extent)
    if count <= _MOST_NAMES:
        panel.hlines(np.arange(count - 1) + 0.5, 0, len(series.axis), color="white", linewidth=0.8)
    handles = [Patch(color=_KNOWN, label=tr("Has values")), *_draw_flags(panel, inspection, opens)]
    rows = range(0, count, -(-count // _MOST_NAMES))
    panel.set_yticks(rows, [_label(series.ids[row]) for row in rows], fontsize=7)
    panel.set_xticks(*_time_ticks(series.axis), fontsize=9)
    panel.set(xlim=(0, len(series.axis)), ylim=extent[2:])
    panel.tick_params(top=count > 40, labeltop=count > 40)
    panel.grid(False)
    figure.legend(handles=handles, ncol=7, frameon=False, loc="upper center", fontsize=9, columnspacing=1.2)
    figure.suptitle(" ")  # keeps room for the legend
    page.heading(tr("Availability"))
    page.chart(
        figure, tr("When each station has values, and where they are flagged. Gaps are white or pale.")
    )


def add_seasons(page: Page, inspection: Inspection) -> None:
    """The seasonal cycle and the season-to-season correlations."""
    series = inspection.measured
    seasonal = SeasonalSums.of(series)
    page.heading(tr("Seasons"))
    if len(seasonal.months) < 2:
        page.text(tr("Seasons need steps shorter than a year."))
        return
    curves = {_MEAN: seasonal.cycle()}
    if inspection.kind is Kind.INTERMITTENT:
        dry = series.with_values(np.where(np.isnan(series.values), np.nan, series.values == 0))
        curves[tr("dry share")] = SeasonalSums.of(dry).cycle()
    _add_curves(page, inspection, seasonal.months, curves, tr("The seasonal cycle."))
    linked = seasonal.correlations()
    if np.isnan(linked).all():
        page.text(
            tr(
                "Season-to-season correlations need {least_years} years of values that vary.",
                least_years=LEAST_YEARS,
            )
        )
        return
    caption = tr(
        "Season-to-season correlation: that of each month's mean with the one before, over the years."
    )
    _add_curves(
        page, inspection, seasonal.months, {tr("correlation with the season before"): linked}, caption
    )


def add_distance(page: Page, inspection: Inspection) -> None:
    """Correlation against distance, with the pairs of shifted gauges set off."""
    placed = np.flatnonzero(np.isfinite(inspection.points[:, 0]))
    shown = placed[:: -(-len(placed) // _MOST_PAIRED) or 1]
    page.heading(tr("Correlation against distance"))
    if len(shown) < 2:
        page.text(tr("This needs a layer of stations, with two or more of the series' stations in it."))
        return
    series = blanked(inspection.series, inspection.of([Check.IMPOSSIBLE]))
    months = series.axis.months()
    departures = np.column_stack([one - monthly_normal(one, months) for one in series.values[:, shown].T])
    first, second = np.triu_indices(len(shown), 1)
    linked = correlations(departures, departures)[0][first, second]
    distances = np.linalg.norm(inspection.points[shown[first]] - inspection.points[shown[second]], axis=1)
    shifted = 4 * inspection.flagged([Check.SHIFT]).sum(axis=0) > np.isfinite(series.values).sum(axis=0)
    suspect = shifted[shown[first]] | shifted[shown[second]]
    figure, (panel,) = panels(1, 1, height=3.8)
    size = np.clip(60 / len(linked) ** 0.35, 2.5, 9)
    panel.plot(distances[~suspect], linked[~suspect], ".", color=MODEL, markersize=size, alpha=0.6)
    if suspect.any():
        label = tr("with a gauge that is shifted for a quarter of its record or more")
        panel.plot(
            distances[suspect], linked[suspect], ".", color=ACCENT, markersize=size, alpha=0.6, label=label
        )
        panel.legend(frameon=False, loc="lower left", markerscale=9 / size)
    panel.set(xlabel=tr("distance (km)"), ylabel=tr("correlation"), xlim=(0, None))
    panel.set_ylim(np.fmin.reduce(linked, initial=0.0) - 0.02, 1.02)
    page.chart(
        figure,
        tr(
            "For each pair of {count} of the stations, the correlation of their departures from the monthly "
            "means.",
            count=len(shown),
        )
        if len(shown) < len(placed)
        else tr("For each pair of stations, the correlation of their departures from the monthly means."),
    )


def _draw_flags(panel: Axes, inspection: Inspection, opens: Array) -> list[Line2D]:
    """A line along flagged values, and a marker on flags too short to see. Gives the legend's entries."""
    handles, length = [], len(inspection.series.axis)
    edges = np.r_[opens, length]
    for check, (title, colour, marker) in reversed(CHECKS.items()):
        if not (flags := inspection.of([check])):
            continue
        blocks = np.logical_or.reduceat(inspection.flagged([check]), opens)
        rows, ends = np.nonzero(np.diff(blocks.T, prepend=False, append=False))
        panel.hlines(rows[::2], edges[ends[::2]], edges[ends[1::2]], color=colour, linewidth=3.5)
        short = [flag for flag in flags if flag.stop - flag.start < length / 100]
        look = {"color": colour, "marker": marker, "linestyle": "none"}
        middles = [(flag.start + flag.stop) / 2 for flag in short]
        panel.plot(middles, [flag.station for flag in short], markersize=3.5, **look)
        handles.append(Line2D([], [], label=title, **look))
    return handles[::-1]


def _time_ticks(axis: TimeAxis) -> tuple[Array, list[str]]:
    """Round years if the record has several, or else a few evenly spaced times."""
    years = axis.cut(slice(1)).years()[0], axis.cut(slice(-1, None)).years()[0]
    if years[1] - years[0] < 3:
        ticks = np.unique(np.linspace(0, len(axis) - 1, 5).astype(int))
        return ticks, axis.labels(ticks)
    round_years = MaxNLocator(10, steps=[1, 2, 5, 10], integer=True).tick_values(*years).astype(int)
    ticks = axis.index(axis.calendar.seconds(round_years))
    inside = (ticks >= 0) & (ticks < len(axis))
    return ticks[inside], [str(year) for year in round_years[inside]]


def _add_curves(
    page: Page, inspection: Inspection, months: Array, curves: dict[str, Array], caption: str
) -> None:
    """A panel for each (season, station) array. A few stations are named, and many get their median."""
    ids = inspection.series.ids
    figure, axes = panels(1, len(curves))
    for panel, (title, values) in zip(axes, curves.items()):
        if len(ids) <= _MOST_NAMED_LINES:
            lines, labels = panel.plot(months, values, marker="."), [_label(name) for name in ids]
        else:
            some = values[:, :: -(-len(ids) // _MOST_LINES)]
            lines = panel.plot(months, some, color=FAINT, linewidth=0.6, alpha=0.7)[:1]
            medians = np.ma.median(np.ma.masked_invalid(values), axis=1)
            lines += panel.plot(months, medians, color=MODEL, linewidth=2, marker="o")
            labels = [tr("a station"), tr("their median")]
        panel.set_xticks(months, [Seasons(12).name(month - 1) for month in months], fontsize=8)
        panel.set_ylabel(title)
        if np.fmin.reduce(values, axis=None) > 0 and _spans_magnitudes(values) and title == _MEAN:
            make_logarithmic(panel)
    axes[-1].legend(lines, labels, frameon=False, fontsize=8, loc="upper left", bbox_to_anchor=(1.0, 1.0))
    page.chart(figure, caption)


def _spans_magnitudes(values: Array) -> bool:
    """Whether the stations differ so much in size that the small ones would lie flat on a linear scale."""
    sizes = known_mean(values)
    return bool(np.fmax.reduce(sizes) > 10 * np.fmin.reduce(sizes))


def _label(name: str) -> str:
    """A station's name as text. The space keeps a legend from dropping one that starts with ``_``."""
    return " " + plain(name if len(name) <= _MOST_LETTERS else name[: _MOST_LETTERS - 1] + "…")
