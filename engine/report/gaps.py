"""Charts of filled gaps, whatever the method."""

from __future__ import annotations

import numpy as np
from matplotlib.colors import ListedColormap
from matplotlib.patches import Patch

from ..infill.filled import Filled
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .page import Page

_EXAMPLE_STEPS = 90
_MOST_COLUMNS, _MOST_NAMES = 1000, 60


def add_overview(page: Page, result: Filled) -> None:
    series = result.estimate
    states = np.where(np.isnan(series.values), 2, result.filled)[:: 1 + len(series.axis) // _MOST_COLUMNS]
    figure, (panel,) = panels(1, 1, height=1.2 + 0.13 * min(len(series.ids), _MOST_NAMES))
    colours = {"observed": "#e3e9ee", "filled": MODEL, "still missing": ACCENT}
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
    page.chart(figure, "Where the gaps were.")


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
        steps[filled], *bounds, color=MODEL, alpha=0.35, linewidth=4, label=f"{interval:.0%} interval"
    )
    panel.plot(steps[~filled], values[~filled], ".", color=OBSERVED, label="observed")
    panel.plot(steps[filled], values[filled], ".", color=MODEL, label="filled")
    panel.set_xticks(steps[::20], part.estimate.axis.labels(steps[::20]))
    panel.legend(frameon=False, ncol=3, loc="lower center", bbox_to_anchor=(0.5, 1.0))
    page.chart(figure, f"An example, at station {part.estimate.ids[station]}.")
