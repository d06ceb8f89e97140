"""The report of statistics across scales: persistence first, and then the charts of single stations."""

from __future__ import annotations

from ..errors import sentences
from ..language import grouped, tr, translated
from ..monitor import Monitor
from ..scaling.statistics.station import StationScales
from ..scaling.statistics.study import ScaleStudy
from ..scaling.statistics.tables import fit_rows
from . import scales_charts as charts
from .page import Page

_MOST_CHARTED = 3


def scales_page(study: ScaleStudy, monitor: Monitor) -> Page:
    page = Page(tr("Statistics across scales"))
    monitor.check()
    _add_persistence(page, study)
    charted = sorted(study.stations, key=lambda station: -station.count)[:_MOST_CHARTED]
    if len(study.stations) > _MOST_CHARTED:
        page.text(
            tr(
                "The {most_charted} longest records are shown below. The tables that were written hold all.",
                most_charted=_MOST_CHARTED,
            )
        )
    for station in monitor.each(charted):
        _add_station(page, study, station, monitor)
    page.heading(tr("Formulas"))
    page.text(tr("The variance of the mean over k steps, after Dimitriadis and Koutsoyiannis (2018)."))
    parts = (part for station in charted for fit in station.fits for part in fit.model.parts)
    page.table([tr("Model"), tr("Formula")], sorted({(part.NAME, part.FORMULA) for part in parts}))
    return page


def _add_persistence(page: Page, study: ScaleStudy) -> None:
    page.heading(tr("Persistence"))
    page.text(
        tr(
            "The Hurst coefficient says how slowly the variance of an average falls as its period grows. At "
            "0.5 high and low periods come at random; towards 1 they come in long runs. It is measured from "
            "the scale that is named to the whole record. A trend, or a change of gauge, raises it too. For "
            "a series that is mostly dry it comes out too low."
        )
    )
    if len(study.stations) > 1:
        page.chart(
            charts.network(study),
            tr(
                "Left: each station's adjusted climacogram over its value at one step, with their mean at "
                "the scales that half of them reach. Right: the Hurst coefficients and their intervals."
            ),
        )
    header = [
        tr("Station"),
        tr("Values"),
        tr("Cycles removed"),
        tr("Hurst"),
        tr("{interval:g}% interval", interval=100 * study.interval),
        tr("From"),
    ]
    page.table([*header, tr("Long-term persistence")], (_row(study, station) for station in study.stations))


def _row(study: ScaleStudy, station: StationScales) -> list[str]:
    hurst = station.hurst
    return [
        station.name,
        grouped(station.count),
        translated(station.cycles),
        f"{hurst.estimate:.2f}",
        tr("{lower:.2f} to {upper:.2f}", lower=hurst.lower, upper=hurst.upper),
        charts.duration(hurst.shortest, study.step),
        _verdict(study, station),
    ]


def _verdict(study: ScaleStudy, station: StationScales) -> str:
    hurst = station.hurst
    if hurst.is_drifting:
        return tr("cannot be told from a trend")
    if study.is_short(station):
        return tr("the record is too short to tell")
    if hurst.lower > 0.5:
        return tr("likely")
    return tr("unlikely") if hurst.upper < 0.6 else tr("neither shown nor ruled out")


def _add_station(page: Page, study: ScaleStudy, station: StationScales, monitor: Monitor) -> None:
    page.heading(tr("Station {name}", name=station.name))
    page.chart(
        charts.moments(study, station),
        tr(
            "The means over blocks of each scale, of the series as it is. A block needs 95% of its values, "
            "and for the dry share all. At the longest scales there are few blocks, and the points scatter."
        ),
    )
    monitor.check()
    removed = (
        ""
        if station.cycles == "none"
        else tr("Cycles removed here and below: {cycles}.", cycles=station.cycles)
    )
    page.chart(
        charts.climacogram(study, station),
        sentences(
            tr(
                "The classical estimate is too low at long scales, because a record cannot show how far its "
                "own mean is off. The adjusted and mode estimates make up for that by the model. The "
                "structure function and the spectrum are of the adjusted one, and show the short scales "
                "better."
            ),
            removed,
        ),
    )
    monitor.check()
    page.chart(
        charts.higher_orders(study, station),
        tr(
            "Left: the climacograms of the third and fourth order, which for a normal series are 0 and 3. "
            "The others show the change from one value to that a lag later: its shape, and the means of the "
            "powers 1 to 6 of its size. Where neighbours are alike enough, their slopes are shown too; "
            "slopes that bend below the line are a sign of bursts."
        ),
    )
    page.text(
        tr(
            "The fitted models, the best first. Those within about 2 of the best suit the record as well. "
            "Lengths are in steps. A model's own Hurst parameter, from 0.5 to 0.95, also has to suit the "
            "short scales, so quote the coefficient at the top."
        )
    )
    header = [
        tr("Model"),
        tr("Behind the best (AIC)"),
        tr("Part"),
        tr("Variance"),
        tr("Length"),
        tr("Hurst"),
        tr("Fractal"),
    ]
    page.table(header, ([model, *rest] for _, model, _, *rest in fit_rows([station])))
