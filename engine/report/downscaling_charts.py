"""Charts of a downscaling. Each has a panel for each of the four statistics."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullLocator

from ..arrays import Array
from ..language import tr
from ..scaling.moments import Statistics
from ..scaling.profile import Profile
from ..series.grid import Grid
from ..series.step import Step
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .logarithms import make_logarithmic

TITLES = (tr("Probability dry"), tr("Variance"), tr("L-variation"), tr("L-skewness"))
_STEPS = ("1min", "5min", "15min", "1h", "3h", "6h", "12h", "1d", "2d", "6d", "1mo", "3mo", "1y", "6y")


def over_steps(profile: Profile, place: int, name: str) -> Figure:
    """Every place's curve, and one place with its interval and the values that were measured."""
    figure, axes = panels(2, 2)
    for panel, title, measured, value, lower, upper in zip(axes, TITLES, profile.measured, *profile.curve):
        panel.plot(profile.measured_steps, measured, ".", color=FAINT, markersize=3)
        panel.plot(
            profile.measured_steps, measured[:, place], "o", color=OBSERVED, label=tr("measured"), zorder=4
        )
        if profile.steps.size:
            steps = profile.steps
            panel.plot(steps, value, color=FAINT, linewidth=0.5, zorder=1)
            panel.fill_between(
                steps, lower[:, place], upper[:, place], color=MODEL, alpha=0.25, label=tr("interval")
            )
            panel.plot(steps, value[:, place], color=MODEL, linewidth=2, label=tr("downscaled"))
            panel.plot(steps[0], value[0, place], "D", color=ACCENT, label=tr("result"))
        panel.set_title(title, loc="left")
        _label_steps(panel)
    if np.any(profile.measured.variance > 0):
        make_logarithmic(axes[1])
    axes[1].legend(title=plain(name), frameon=False, loc="upper left")
    return figure


def against_truth(truth: Statistics, truth_label: str, guesses: dict[str, Statistics]) -> Figure:
    """One or two sets of estimates against what they should have been."""
    figure, axes = panels(1, 4, height=3.2)
    for index, (panel, title) in enumerate(zip(axes, TITLES)):
        for (label, guess), colour in zip(reversed(guesses.items()), (MODEL, ACCENT)):
            panel.plot(truth[index], guess[index], "o", color=colour, markersize=4, alpha=0.8, label=label)
        ends = [*panel.get_xlim(), *panel.get_ylim()]
        limits = min(ends), max(ends)
        panel.plot(limits, limits, color=OBSERVED, linewidth=0.8, zorder=1)
        panel.set(xlim=limits, ylim=limits, xlabel=truth_label, aspect="equal")
        panel.set_title(title, loc="left")
        panel.tick_params(labelsize=8)
        panel.locator_params(nbins=4)
    if len(guesses) == 1:
        axes[0].set_ylabel(*guesses)
    else:
        figure.legend(*axes[0].get_legend_handles_labels(), loc="upper right", ncol=2, frameon=False)
    return figure


def maps(grid: Grid, statistics: Statistics, points: tuple[Array, Array] | None = None) -> Figure:
    """``points`` are rows and columns, as ``Grid.locate`` gives them."""
    middle = grid.top - grid.rows * grid.cell_height / 2
    narrowing = max(np.cos(np.radians(middle)), 0.2) if grid.is_geographic else 1.0
    aspect = grid.cell_height / (grid.cell_width * narrowing)
    figure, axes = panels(2, 2, height=float(np.clip(4 * aspect * grid.rows / grid.columns, 2.0, 3.8)))
    for panel, title, values in zip(axes, TITLES, statistics):
        cells = np.ma.masked_invalid(np.reshape(values, grid.shape))
        extent = (0, grid.columns, grid.rows, 0)
        image = panel.imshow(cells, extent=extent, aspect=aspect, interpolation="nearest")
        figure.colorbar(image, ax=panel, shrink=0.85, ticks=MaxNLocator(5), format="{x:.4g}")
        if points:
            panel.plot(points[1], points[0], "o", color="white", mec=OBSERVED, markersize=3.5)
        panel.set(xlim=extent[:2], ylim=extent[2:])
        panel.set_title(title, loc="left")
        panel.set_axis_off()
    return figure


def _label_steps(panel: Axes) -> None:
    panel.set_xscale("log")
    low, high = panel.get_xlim()
    ticks = {text: Step.parse(text).seconds for text in _STEPS if low <= Step.parse(text).seconds <= high}
    panel.set_xticks(list(ticks.values()), list(ticks))
    panel.xaxis.set_minor_locator(NullLocator())
    panel.set_xlabel(tr("step"))
