"""The report of daily rain that was split: hyetographs, statistics against scale, and design depths."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator

from ..arrays import Array
from ..errors import listing, sentences
from ..generate.rain.durations import Durations, durations_of
from ..generate.rain.model import RainModel
from ..generate.rain.scales import scales_of
from ..generate.rain.targets import downscaled, tips
from ..generate.synthetic import Synthetic
from ..language import tr
from ..monitor import Monitor
from ..parallel import monitored_map
from ..series.calendars import DAY
from ..series.step import Step
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels
from .logarithms import make_logarithmic
from .page import Page

_MOST_CHARTED, _SHOWN = 3, 3  # stations, and realisations of their wettest day
_REALISATIONS, _MOST_VALUES = (5, 20), 300_000_000  # the least and the most; and values in all
_PERIODS = {2: MODEL, 10: ACCENT, 100: OBSERVED}  # years
_TABLED_HOURS = (1, 6, 24)


def rain_page(model: RainModel, made: Synthetic, realisations: int, monitor: Monitor) -> Page:
    page, days = Page(tr("Daily rain split into shorter steps")), model.days
    affordable = _MOST_VALUES // (len(made.axis) * len(made.ids))
    count = int(np.clip(min(realisations, affordable), *_REALISATIONS))
    charted = np.flatnonzero(np.any(days.values > 0, axis=0))[:_MOST_CHARTED]
    storms = {int(station): _Storm(model, made, station) for station in charted}

    def measured(number: int, own: Monitor) -> Durations:
        return Durations.of(_watched(made, number, [*storms.values()], own), made.axis, len(made.ids))

    found = [*monitored_map(measured, range(count), monitor)]
    page.text(
        tr(
            "Steps of {step} from {period}. Each day adds up to its total. {calibration}",
            step=model.step,
            period=made.axis,
            calibration=_calibration(model),
        )
    )
    page.text(
        tr(
            "The hours are plausible, but they are not those at which it rained. Use them for statistics, "
            "and never to explain one flood."
        )
    )
    _add_table(page, model, found)
    for station, storm in storms.items():
        page.heading(tr("Station {station}", station=days.ids[station]))
        monitor.check()
        storm.add_to(page)
        monitor.check()
        _add_curves(page, model, found, station)
    return page


def _calibration(model: RainModel) -> str:
    fine = model.climate.days
    if not fine:
        return tr("The result is not calibrated, since no fine series was given.")
    gauges, step = listing(fine.ids), model.climate.step
    return sentences(
        tr("The result is calibrated on the fine gauges {gauges}.", gauges=gauges)
        if step == model.step
        else tr(
            "The result is calibrated on the fine gauges {gauges}, but only down to steps of {step}.",
            gauges=gauges,
            step=step,
        ),
        tr("It has the outline of their daily cycle.")
        if model.climate.cycles.any()
        else tr("It has no daily cycle."),
    )


class _Storm:
    """A station's wettest day and the days either side, in the first few realisations."""

    def __init__(self, model: RainModel, made: Synthetic, station: int) -> None:
        self.station, self.step, self.steps = station, model.step, DAY // model.step.count
        day = int(np.nanargmax(model.days.values[:, station]))
        self.total, self.rain = model.days.values[day, station], np.full((_SHOWN, 3 * self.steps), np.nan)
        start = int(made.axis.index(model.days.axis.times([day]) + model.offsets[station])[0])
        self.label = made.axis.labels([start])[0]
        self.wanted = start - self.steps + np.arange(3 * self.steps)

    def see(self, realisation: int, piece: Array, done: int) -> None:
        if realisation < _SHOWN:
            inside = (self.wanted >= done) & (self.wanted < done + len(piece))
            self.rain[realisation, inside] = piece[self.wanted[inside] - done, self.station]

    def add_to(self, page: Page) -> None:
        figure, axes = panels(1, _SHOWN, height=2.4)
        edges = np.linspace(-24, 48, 3 * self.steps + 1)
        for number, (panel, rain) in enumerate(zip(axes, self.rain), 1):
            panel.axvspan(0, 24, color=FAINT, alpha=0.2, linewidth=0)
            panel.stairs(np.nan_to_num(rain), edges, fill=True, color=MODEL)
            panel.set(ylim=(0, 1.05 * np.nanmax(self.rain)), xticks=range(-24, 49, 12), xlabel=tr("Hours"))
            panel.set_title(tr("Realisation {number}", number=number), fontsize=10)
        axes[0].set_ylabel(tr("Rain in {step}", step=self.step))
        page.chart(
            figure,
            tr(
                "The wettest day in grey, with {total:g} from {time}, and the days either side.",
                total=self.total,
                time=self.label,
            ),
        )


def _watched(
    made: Synthetic, realisation: int, storms: Sequence[_Storm], monitor: Monitor
) -> Iterator[Array]:
    done = 0
    for piece in made.pieces(realisation):
        monitor.check()
        for storm in storms:
            storm.see(realisation, piece, done)
        done += len(piece)
        yield piece


def _add_table(page: Page, model: RainModel, found: Sequence[Durations]) -> None:
    seconds, years = durations_of(model.step) * model.step.count, found[0].years()
    places = np.flatnonzero(np.isin(seconds, [seconds[0], *np.multiply(_TABLED_HOURS, 3600)]))
    page.heading(tr("Stations"))
    page.text(
        tr(
            "The share of dry steps, and the depth that is passed in one year of ten: the median of {count} "
            "realisations, and their range. It needs ten years with 90% of their days. The range shows the "
            "chance of the split alone, and not the error of the method or of a short record.",
            count=len(found),
        )
    )

    def row(station: int) -> list[object]:
        depths = np.array([one.depths(station, 10)[places] for one in found]).T
        cells = (f"{np.median(one):.3g} ({one.min():.3g}–{one.max():.3g})" for one in depths)
        dry = 1 - np.mean([one.wet[0, station] for one in found])
        shown = [cell if years[station] >= 10 else "–" for cell in cells]
        return [model.days.ids[station], years[station], f"{dry:.1%}" if np.isfinite(dry) else "–", *shown]

    spans = (tr("In {span}", span=_span(one)) for one in seconds[places])
    page.table([tr("Station"), tr("Years"), tr("Dry"), *spans], map(row, range(len(years))))


def _add_curves(page: Page, model: RainModel, found: Sequence[Durations], station: int) -> None:
    figure, (dry, variance, design) = panels(1, 3, height=3.0)
    hours = durations_of(model.step) * model.step.count / 3600
    _draw_band(dry, hours, [1 - one.wet[:, station] for one in found], MODEL)
    _draw_band(variance, hours, [one.variance[:, station] for one in found], MODEL)
    if model.is_fitted[station]:
        days = model.days.select([model.days.ids[station]])
        wet, square = np.exp(downscaled(days, tips(days), model.step, model.climate)[0, -1])
        scales = np.array(scales_of(model.step)) * model.step.count / 3600
        dry.plot(scales, 1 - wet, "o", color=OBSERVED, markersize=4)
        variance.plot(
            scales, square - (np.nanmean(days.values) * scales / 24) ** 2, "o", color=OBSERVED, ms=4
        )
    for period, colour in _PERIODS.items():
        if found[0].years()[station] >= period:
            depths = [one.depths(station, period) / hours for one in found]
            _draw_band(design, hours, depths, colour, tr("{period} years", period=period))
    ticks = [hours[0], *(one for one in (1, 3, 6, 24) if one > 1.9 * hours[0])]
    for panel, title in (
        (dry, tr("Probability dry")),
        (variance, tr("Variance")),
        (design, tr("Intensity, per hour")),
    ):
        panel.set(xscale="log", xlim=(hours[0] / 1.2, 29), xlabel=tr("Duration"), ylabel=title)
        panel.set_xticks(ticks, [_span(3600 * one) for one in ticks])
        panel.xaxis.set_minor_locator(NullLocator())
    dry.locator_params(axis="y", nbins=5)  # ticks that change with the layout would push the label out
    for panel in (variance, design):
        if any(np.any(np.asarray(line.get_ydata()) > 0) for line in panel.lines):
            make_logarithmic(panel)
    if design.lines:
        design.legend(frameon=False, title=tr("Return period"))
    else:
        design.text(0.5, 0.5, tr("Under two whole years"), ha="center", transform=design.transAxes)
    page.chart(
        figure,
        tr(
            "The realisations' median and range. Dots are the statistics downscaled from the days, which the "
            "storms were fitted to, season by season. On the right, intensity–duration–frequency curves from "
            "the annual maxima themselves, with no extrapolation."
        ),
    )


def _draw_band(panel: Axes, hours: Array, values: Sequence[Array], colour: str, label: str = "") -> None:
    panel.fill_between(hours, np.min(values, axis=0), np.max(values, axis=0), color=colour, alpha=0.2, lw=0)
    panel.plot(hours, np.median(values, axis=0), color=colour, label=label)


def _span(seconds: float) -> str:
    return "24h" if round(seconds) == DAY else str(Step(round(seconds)))
