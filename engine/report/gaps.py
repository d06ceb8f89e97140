"""What a report shows of filled gaps, whatever the method."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.colors import ListedColormap
from matplotlib.patches import Patch

from ..arrays import Array
from ..infill.filled import Filled
from ..language import tr
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .page import Page

_EXAMPLE_STEPS = 90
_MOST_COLUMNS, _MOST_NAMES = 1000, 60


def add_outcome(page: Page, result: Filled, interval: float, remark: str) -> None:
    """How much was filled and where, with an example."""
    page.text(
        tr(
            "From {period}, {count:,} values were filled at {filled_stations} of {stations} stations, and "
            "{missing:,} stay missing. {remark}",
            period=result.estimate.axis,
            count=result.filled.sum(),
            filled_stations=result.filled.any(axis=0).sum(),
            stations=len(result.estimate.ids),
            missing=np.isnan(result.estimate.values).sum(),
            remark=remark,
        )
    )
    add_overview(page, result)
    if result.filled.any():
        add_example(page, result, interval)


def add_skill(page: Page, ids: Sequence[str], summary: dict[str, Array]) -> None:
    """The columns of ``station_summary``."""
    page.heading(tr("Skill"))
    page.text(
        tr(
            "A tenth of the known values were hidden, in runs like the record's own gaps, and filled with "
            "the mean. An efficiency of 1 is perfect, and 0 is no better than the station's mean. The 90% "
            "interval should hold about 0.9 of the values, and for rain more, because a dry step often lies "
            "in an interval of no width."
        )
    )
    header = [
        tr("Station"),
        tr("Share filled"),
        tr("Still missing"),
        tr("Efficiency"),
        "RMSE",
        tr("Inside the 90% interval"),
    ]
    page.table(header, zip(ids, *(column.round(3).tolist() for column in summary.values())))


def add_overview(page: Page, result: Filled) -> None:
    series = result.estimate
    states = np.where(np.isnan(series.values), 2, result.filled)[:: 1 + len(series.axis) // _MOST_COLUMNS]
    figure, (panel,) = panels(1, 1, height=1.2 + 0.13 * min(len(series.ids), _MOST_NAMES))
    colours = {tr("observed"): "#e3e9ee", tr("filled"): MODEL, tr("still missing"): ACCENT}
    extent = (0, len(series.axis), len(series.ids) - 0.5, -0.5)
    shades = ListedColormap([*colours.values()])
    panel.imshow(states.T, cmap=shades, vmin=0, vmax=2, aspect="auto", interpolation="nearest", extent=extent)
    rows = range(0, len(series.ids), 1 + len(series.ids) // _MOST_NAMES)
    panel.set_yticks(rows, [plain(series.ids[row]) for row in rows], fontsize=7)
    ticks = np.unique(np.linspace(0, len(series.axis) - 1, 5).astype(int))
    panel.set_xticks(ticks, series.axis.labels(ticks))
    panel.grid(False)
    patches = [Patch(color=colour, label=label) for label, colour in colours.items()]
    panel.legend(handles=patches, ncol=3, frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1.0))
    page.chart(figure, tr("Where the gaps were."))


def add_example(page: Page, result: Filled, interval: float) -> None:
    """The steps around the start of a gap, at the station with the most starts."""
    starts = np.diff(result.filled, axis=0, prepend=False) & result.filled
    station = int(starts.sum(axis=0).argmax())
    gaps = np.flatnonzero(starts[:, station])
    first = max(0, gaps[len(gaps) // 2] - _EXAMPLE_STEPS // 3)
    part = result.cut(slice(first, first + _EXAMPLE_STEPS))
    values, filled = part.estimate.values[:, station], part.filled[:, station]
    steps = np.arange(len(values))
    figure, (panel,) = panels(1, 1)
    bounds = part.lower.values[filled, station], part.upper.values[filled, station]
    panel.plot(steps, values, color=FAINT, linewidth=0.7)
    panel.vlines(
        steps[filled],
        *bounds,
        color=MODEL,
        alpha=0.35,
        linewidth=4,
        label=tr("{interval:.0%} interval", interval=interval),
    )
    panel.plot(steps[~filled], values[~filled], ".", color=OBSERVED, label=tr("observed"))
    panel.plot(steps[filled], values[filled], ".", color=MODEL, label=tr("filled"))
    panel.set_xticks(steps[::20], part.estimate.axis.labels(steps[::20]))
    panel.legend(frameon=False, ncol=3, loc="lower center", bbox_to_anchor=(0.5, 1.0))
    page.chart(figure, tr("An example, at station {station}.", station=part.estimate.ids[station]))
