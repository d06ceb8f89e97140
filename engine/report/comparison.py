"""The report of a comparison: the outcome in words, a verdict for each statistic, and charts."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..errors import listing, sentences
from ..generate.comparison.judging import Finding, Verdict
from ..generate.comparison.study import Comparison
from ..generate.comparison.wording import conclusion, for_reservoirs, statements, usual_difference
from ..language import grouped, tr, translated
from ..monitor import Monitor
from ..series.seasons import years_in
from .comparison_charts import network_chart, station_chart
from .page import Page

_MOST_LISTED = 10
_MOST_CHARTED_ALL = 2
_ORANGE = tr("Orange dots lie outside the band by enough to matter, and orange titles are not reproduced.")
_LEGEND = tr(
    "Not reproduced: beyond chance, allowing for the number of statistics, and large enough to matter. "
    "Doubtful: large enough, but chance could have done it. Close: beyond chance, but too small to matter. "
    "Consistent: chance can explain the difference, which does not prove that there is none."
)
_DIFFERENCE = tr(
    "The difference is synthetic against observed, over all stations and seasons: the median of percentages, "
    "and else the mean."
)


def add_comparison_sections(page: Page, comparison: Comparison, monitor: Monitor | None = None) -> None:
    """What is not reproduced is left to the page's warnings."""
    page.heading(tr("Comparison with the record"))
    has_faults = any(finding.verdict is Verdict.NOT_REPRODUCED for finding in comparison.findings)
    page.text(
        sentences(
            conclusion(comparison), tr("The warnings above say what is not reproduced, and how.") * has_faults
        )
    )
    if figures := for_reservoirs(comparison):
        page.text(figures)
    for text in statements(comparison, Verdict.DOUBTFUL):
        page.text(tr("Doubtful, and perhaps chance: {text}", text=text))
    page.text(_method(comparison))
    header = [tr("Statistic"), tr("Verdict"), tr("Difference"), tr("Values"), tr("Outside the band")]
    page.table(header, (_row(comparison, finding) for finding in comparison.findings))
    page.text(f"{_LEGEND} " * comparison.has_band + _DIFFERENCE)
    _add_stations(page, comparison, monitor or Monitor())


def _method(comparison: Comparison) -> str:
    series, count = comparison.reference.series, comparison.pieces
    pieces = tr("1 synthetic piece") if count == 1 else tr("{count} synthetic pieces", count=count)
    period, years, step = series.axis, years_in(series.axis), series.axis.step
    setting = (
        tr(
            "The record, {period} ({years:,.1f} years at a step of {step}), is set against {pieces} of the "
            "same length, in the same seasons and with the same gaps.",
            period=period,
            years=years,
            step=step,
            pieces=pieces,
        )
        if comparison.reference.has_seasons
        else tr(
            "The record, {period} ({years:,.1f} years at a step of {step}), is set against {pieces} of the "
            "same length and with the same gaps.",
            period=period,
            years=years,
            step=step,
            pieces=pieces,
        )
    )
    chance = tr(
        "By chance alone {share:.0%} of the record's values lie outside the band of the pieces, and often "
        "many together.",
        share=1 - comparison.coverage,
    )
    return sentences(setting, chance if comparison.has_band else "")


def _row(comparison: Comparison, finding: Finding) -> list[object]:
    title, verdict = finding.measure.title, translated(finding.verdict.value)
    banded = np.isfinite(finding.lower).sum()
    if finding.verdict in (Verdict.NOT_REPRODUCED, Verdict.DOUBTFUL):
        way = {-1: tr("too low"), 0: tr("both ways"), 1: tr("too high")}[finding.direction]
        verdict += ": " + (
            tr("{way} in places", way=way) if finding.direction and not finding.is_general else way
        )
    return [
        title[0].upper() + title[1:],
        "✗ " * (finding.verdict is Verdict.NOT_REPRODUCED) + verdict,
        usual_difference(comparison, finding) or "–",
        grouped(np.isfinite(finding.observed).sum()),
        f"{finding.is_outside.sum() / banded:.0%}" if banded else "–",
    ]


def _add_stations(page: Page, comparison: Comparison, monitor: Monitor) -> None:
    ids = comparison.reference.series.ids
    faults, orange = _faults_by_station(comparison), _ORANGE * comparison.has_band
    if len(ids) > _MOST_CHARTED_ALL:
        monitor.check()
        page.chart(
            network_chart(comparison),
            sentences(
                tr(
                    "All stations: the median of the synthetic pieces against the record, with a dot for "
                    "each station and season, lag or pair."
                ),
                orange,
            ),
        )
        if faults:
            page.text(tr("The stations that depart most, of {count:,}:", count=len(ids)))
            rows = [(name, listing(titles, most=6)) for name, titles in faults.items()]
            page.table(
                [tr("Station"), tr("Outside the band, in statistics that are not reproduced")],
                rows[:_MOST_LISTED],
            )
    fullest = ids[int(np.isfinite(comparison.reference.values).sum(axis=1).argmax())]
    for name in ids if len(ids) <= _MOST_CHARTED_ALL else [next(iter(faults), fullest)]:
        monitor.check()
        page.chart(
            station_chart(comparison, ids.index(name)), _caption(comparison, name, departs=bool(faults))
        )


def _caption(comparison: Comparison, name: str, *, departs: bool) -> str:
    station = tr("Station {name}", name=name)
    if len(comparison.reference.series.ids) > _MOST_CHARTED_ALL:
        station = (
            tr("Station {name}, which departs most", name=name)
            if departs
            else tr("Station {name}, which has the most values", name=name)
        )
    return sentences(
        tr(
            "{station}: the record as dots, and in blue the median of the synthetic pieces and their "
            "{coverage:.0%} band.",
            station=station,
            coverage=comparison.coverage,
        )
        if comparison.has_band
        else tr(
            "{station}: the record as dots, and in blue the median of the synthetic pieces.", station=station
        ),
        _ORANGE * comparison.has_band,
        tr(
            "Correlations and the climacogram are those of departures from the monthly means. Yield and "
            "storage are measured by each series' own mean."
        ),
    )


def _faults_by_station(comparison: Comparison) -> dict[str, list[str]]:
    """The statistics that fail at each station, the worst station first."""
    titles: dict[str, list[str]] = defaultdict(list)
    weights: dict[str, float] = defaultdict(float)
    for finding in comparison.findings:
        if finding.verdict is Verdict.NOT_REPRODUCED and finding.measure.axis != "pair":
            for name, weight in zip(comparison.reference.series.ids, np.abs(finding.departure).mean(axis=0)):
                if weight:
                    titles[name].append(finding.measure.title)
                    weights[name] += weight
    return {name: titles[name] for name in sorted(titles, key=lambda name: -weights[name])}
