"""Charts of statistics against scale."""

from __future__ import annotations

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..arrays import Array
from ..language import grouped, tr
from ..scaling.statistics.moments import ORDERS, STRUCTURE_FUNCTIONS, increment_exponents
from ..scaling.statistics.station import StationScales
from ..scaling.statistics.study import ScaleStudy
from ..series.calendars import DAY
from ..series.step import Step
from ..stats.climacogram.estimators import climacogram_spectrum, structure_function
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .logarithms import mark_logarithms

_YEAR = Step(12, "month").seconds
_UNITS = {"y": _YEAR, "mo": _YEAR / 12, "d": DAY, "h": 3600.0, "min": 60.0, "s": 1.0}
_MARKS = np.r_[1, 60, 3600, DAY, _YEAR / 12, _YEAR * 10.0 ** np.arange(6)]  # in seconds
_COLOURS = (OBSERVED, MODEL, ACCENT)
_MOST_NAMED = 12


def duration(steps: float, step: Step | None) -> str:
    """Such as ``6 h`` or ``1.4 y``; with no step, the number of steps."""
    if step is None:
        return grouped(steps, ".0f")
    seconds = steps * step.seconds
    unit = next((name for name, size in _UNITS.items() if seconds >= 0.999 * size), "s")
    return f"{grouped(round(seconds / _UNITS[unit], 1), 'g')} {unit}"


def network(study: ScaleStudy) -> Figure:
    """The climacograms and the Hurst coefficients of all stations."""
    figure, (curves, hursts) = panels(1, 2, height=3.6)
    scales = max((station.scales for station in study.stations), key=len)
    shares = np.full((len(study.stations), len(scales)), np.nan)
    for row, station in zip(shares, study.stations):
        adjusted = station.columns["climacogram_adjusted"]
        row[: len(adjusted)] = _positive(adjusted / adjusted[0])
    common = np.isfinite(shares).mean(axis=0) >= 0.5
    curves.plot(scales, shares.T, color=FAINT, linewidth=0.7)
    curves.plot(scales[common], np.nanmean(shares[:, common], axis=0), ".-", color=OBSERVED, label=tr("Mean"))
    curves.plot(scales, 1 / scales, ":", color=ACCENT, label=tr("No memory"))
    _finish(curves, study, scales, tr("Share of the variance"), is_log=True)
    ordered = sorted(study.stations, key=lambda station: station.hurst.estimate)
    places, found = np.arange(1, len(ordered) + 1), [station.hurst for station in ordered]
    hursts.hlines(places, [one.lower for one in found], [one.upper for one in found], color=FAINT)
    hursts.plot([one.estimate for one in found], places, ".", color=OBSERVED)
    hursts.axvline(0.5, linestyle=":", color=ACCENT)
    hursts.set(xlabel=tr("Hurst coefficient"), ylabel=tr("Station"), xlim=(0, 1.01))
    if len(ordered) <= _MOST_NAMED:
        hursts.set_yticks(places, [plain(station.name) for station in ordered])
    return figure


def moments(study: ScaleStudy, station: StationScales) -> Figure:
    """The dry share, if there is any, the moments and the L-moment ratios."""
    groups = {
        tr("Dry share"): {"p_dry": ""},
        tr("Standard deviation"): {"sd": ""},
        tr("Moment ratio"): {"skewness": tr("Skewness"), "kurtosis": tr("Kurtosis")},
        tr("L-moment ratio"): {
            "l_cv": tr("L-variation"),
            "l_skew": tr("L-skewness"),
            "l_kurt": tr("L-kurtosis"),
        },
    }
    if not np.any(station.columns["p_dry"] > 0):
        del groups[tr("Dry share")]
    figure, axes = panels(1, len(groups), height=2.8)
    for panel, (title, labels) in zip(axes, groups.items()):
        _draw_columns(panel, station, labels)
        _finish(panel, study, station.scales, title)
    return figure


def climacogram(study: ScaleStudy, station: StationScales) -> Figure:
    """The estimators with the best model, and the structure function and spectrum of both."""
    figure, (main, structure, spectrum) = panels(1, 3, height=3.6)
    main.get_gridspec().set_width_ratios([2, 1, 1])
    scales, columns = station.scales, station.columns
    model = columns["climacogram_model"]
    main.plot(scales, _positive(columns["climacogram"]), ".", color=OBSERVED, label=tr("Classical"))
    main.plot(scales, _positive(columns["climacogram_adjusted"]), "+", color=ACCENT, label=tr("Adjusted"))
    main.plot(
        scales, _positive(columns["climacogram_mode"]), "x", color=FAINT, markersize=4, label=tr("Mode")
    )
    main.plot(scales, model, color=MODEL, label=tr("Model: {name}", name=station.model.name))
    expected = station.model.expected(scales, station.count)
    main.plot(scales, expected, "--", color=MODEL, linewidth=1, label=tr("Its expected classical estimate"))
    main.plot(scales, model[0] / scales, ":", color=FAINT, label=tr("No memory"))
    _finish(main, study, scales, tr("Climacogram"), is_log=True)
    for panel, title, name, fitted in (
        (structure, tr("Structure function"), "structure", structure_function(model, model[0])),
        (spectrum, tr("Spectrum"), "spectrum", climacogram_spectrum(model, model[0], scales)),
    ):
        panel.plot(scales, _positive(columns[name]), "+", color=ACCENT)
        panel.plot(scales, _positive(fitted), color=MODEL)
        _finish(panel, study, scales, title, is_log=len(scales) > 1)
    return figure


def higher_orders(study: ScaleStudy, station: StationScales) -> Figure:
    """The shape of the means and of the increments, the structure functions and, if they have any, slopes."""
    scales, variance = station.scales, station.columns["climacogram"][0]
    functions = np.array([station.columns[name] for name in STRUCTURE_FUNCTIONS])
    slopes = increment_exponents(scales, functions, variance)
    figure, (means, changes, powers, *rest) = panels(1, 3 + bool(slopes), height=2.8)
    for panel, prefix in ((means, "climacogram"), (changes, "increment")):
        _draw_columns(
            panel, station, {f"{prefix}_skewness": tr("Skewness"), f"{prefix}_kurtosis": tr("Kurtosis")}
        )
    _finish(means, study, scales, tr("Shape of the means"))
    _finish(changes, study, scales, tr("Shape of the changes"), along=tr("Lag"))
    for order, function in zip(ORDERS, functions):
        standardised = _positive(function) / variance ** (order / 2)
        powers.plot(scales, standardised, ".-", color=colormaps["viridis"](order / 7), markersize=3)
        powers.annotate(f" {order}", (scales[-1], standardised[-1]), va="center", fontsize="x-small")
    _finish(
        powers,
        study,
        scales,
        tr("Mean power, standardised"),
        along=tr("Lag"),
        is_log=bool(np.any(functions > 0)),
    )
    if slopes:
        rest[0].plot(ORDERS, ORDERS * slopes[0][1] / 2, color=FAINT)
        rest[0].plot(ORDERS, slopes[0], ".", color=OBSERVED)
        rest[0].set(
            xlabel=tr("Power"),
            ylabel=tr("Slope up to a lag of {duration}", duration=duration(slopes[1], study.step)),
        )
    return figure


def _draw_columns(panel: Axes, station: StationScales, labels: dict[str, str]) -> None:
    for colour, (name, label) in zip(_COLOURS, labels.items()):
        if np.isfinite(station.columns[name]).any():
            panel.plot(station.scales, station.columns[name], ".-", color=colour, linewidth=0.8, label=label)
    if any(np.any(station.columns[name] > 20) for name in labels if name.endswith("kurtosis")):
        panel.set_yscale("symlog", linthresh=1, linscale=0.5)


def _finish(
    panel: Axes,
    study: ScaleStudy,
    scales: Array,
    title: str,
    *,
    along: str = tr("Scale"),
    is_log: bool = False,
) -> None:
    """Scales run along a logarithmic axis, marked with durations if two round ones lie on it."""
    panel.set_xlim(0.8, 1.4 * scales[-1])
    panel.set(
        xscale="log",
        xlabel=tr("{along} (steps of {step})", along=along, step=study.step)
        if study.step
        else tr("{along} (steps)", along=along),
        ylabel=title,
    )
    if is_log:
        panel.set_yscale("log")
    if panel.get_yscale() != "linear":
        mark_logarithms(panel.yaxis)
    mark_logarithms(panel.xaxis)
    marks = _MARKS / study.step.seconds if study.step else np.zeros(0)
    marks = marks[(marks > 0.8) & (marks < 1.4 * scales[-1])]
    if len(marks) > 1:
        marks = marks[:: 1 + len(marks) // 6]
        panel.set_xticks(marks, [duration(mark, study.step) for mark in marks], fontsize="small")
        panel.set_xlabel(along)
    elif scales[-1] < 30:
        steps = [mark for mark in (1, 2, 3, 5, 10, 20) if mark <= scales[-1]]
        panel.set_xticks(steps, [*map(str, steps)])
    if panel.get_legend_handles_labels()[0]:
        panel.legend(frameon=False, fontsize="small")


def _positive(values: Array) -> Array:
    """For a logarithmic axis."""
    return np.where(values > 0, values, np.nan)
