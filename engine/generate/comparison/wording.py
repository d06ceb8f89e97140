"""A comparison in plain words."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import all_of, listing, sentences
from ...language import grouped, tr
from ...series.step import Step
from .judging import ENOUGH_PIECES, LEAST_PIECES, Finding, Verdict
from .measures import Difference, Topic
from .moments import ratio
from .statistics import yield_label
from .study import Comparison

_MOST_COPIED = 0.2
_WRONG_UNIT = 2.5  # a ratio of means
_MOST_NAMED = 4
_SUMMARIES = {
    "mean": tr("on average"),
    "longest": tr("at its longest"),
    "largest": tr("at its largest"),
    "highest": tr("at its highest"),
    "lowest": tr("at its lowest"),
}
_UNITS = ("y", "mo", "d", "h", "min")


def cautions(comparison: Comparison) -> list[str]:
    """What the user must hear: faults that need no band, a lack of pieces, and what is not reproduced."""
    found = [_copying(comparison), _unit(comparison), _negatives(comparison), _lack_of_pieces(comparison)]
    faults = statements(comparison, Verdict.NOT_REPRODUCED)
    return [*filter(None, found), *(tr("Not reproduced: {text}", text=text) for text in faults)]


def conclusion(comparison: Comparison) -> str:
    """The outcome in a sentence or two."""
    verdicts = [finding.verdict for finding in comparison.findings]
    judged = len(verdicts) - verdicts.count(Verdict.NOT_JUDGED)
    if _copying(comparison):
        return tr("The synthetic series copy the record, so their agreement with it shows nothing.")
    if not judged:
        return tr("There is too little synthetic data to tell faults from chance, so no verdict is given.")
    doubtful = [one.measure.title for one in comparison.findings if one.verdict is Verdict.DOUBTFUL]
    doubts = tr("Doubtful: {statistics}.", statistics=listing(doubtful)) if doubtful else ""
    failed = verdicts.count(Verdict.NOT_REPRODUCED)
    if failed == 1:
        return sentences(tr("Of {judged} statistics, 1 is not reproduced.", judged=judged), doubts)
    if failed:
        return sentences(
            tr("Of {judged} statistics, {failed} are not reproduced.", judged=judged, failed=failed), doubts
        )
    return sentences(
        tr(
            "None of {judged} statistics clearly differs from the record by an amount that matters.",
            judged=judged,
        ),
        doubts,
        tr("A fault that lies within the band cannot be seen in a record of this length."),
    )


def for_reservoirs(comparison: Comparison) -> str:
    """The figures that decide a reservoir study. They are told even where chance could explain them."""
    reference, changes = comparison.reference, {}
    demand = yield_label(reference.options.demand)
    for finding in comparison.findings:
        if (name := finding.measure.name) in ("mean", "annual_sd", "storage"):
            row = [finding.at.index(demand) if name == "storage" else 0]
            observed = np.where(reference.is_bounded, finding.observed[row], np.nan)
            part = replace(finding, observed=observed, synthetic=finding.synthetic[row])
            if change := usual_difference(comparison, part):
                changes[name] = (
                    tr(
                        "{change} in the storage needed for a yield of {demand} of the mean",
                        change=change,
                        demand=demand,
                    )
                    if name == "storage"
                    else tr("{change} in the {statistic}", change=change, statistic=finding.measure.title)
                )
    if not changes.keys() - {"mean"}:
        return ""
    *others, last = changes.values()
    told = all_of([", ".join(others), last]) if others else last
    return sentences(
        tr(
            "For a reservoir study, the synthetic series differ from the record by {changes}, as medians "
            "over the stations.",
            changes=told,
        )
        if len(reference.kinds) > 1
        else tr(
            "For a reservoir study, the synthetic series differ from the record by {changes}.", changes=told
        ),
        tr("A higher mean, less spread and less storage are the unsafe side."),
    )


def statements(comparison: Comparison, verdict: Verdict) -> list[str]:
    """For each topic with this verdict: what differs, where, by how much, and what that does to a design."""
    topics: dict[Topic, list[Finding]] = {}
    for finding in comparison.findings:
        if finding.verdict is verdict:
            topics.setdefault(finding.measure.topic, []).append(finding)
    texts = []
    for topic, findings in topics.items():
        faults = " ".join(_fault(comparison, finding) for finding in findings)
        is_water = comparison.reference.is_bounded.any()
        texts.append(sentences(f"{topic.title}.", faults, _effect(topic, findings) if is_water else ""))
    return texts


def usual_difference(comparison: Comparison, finding: Finding) -> str:
    """Synthetic against observed, over all stations and seasons: the median ratio, or the mean difference."""
    is_bounded = comparison.reference.is_bounded
    is_ratio = finding.measure.difference is Difference.RATIO or (
        finding.measure.difference is Difference.LEVEL and np.isnan(finding.observed[:, ~is_bounded]).all()
    )
    changes = (
        ratio(finding.synthetic, finding.observed) - 1 if is_ratio else finding.synthetic - finding.observed
    )
    if not np.isfinite(changes).any():
        return ""
    usual = round(float(np.nanmedian(changes) if is_ratio else np.nanmean(changes)), 2)
    text = f"{usual:+,.0%}" if is_ratio else f"{usual:+,.2f}"
    return text.replace("-", "−") if usual else text[1:]


def rough_step(steps: int, step: Step) -> str:
    """So many steps, rounded and spelled like one step, such as ``1.5y``."""
    seconds = steps * step.seconds
    unit = next((unit for unit in _UNITS if seconds >= 0.999 * Step.parse(f"1{unit}").seconds), "s")
    count = seconds / Step.parse(f"1{unit}").seconds
    return f"{round(count, 1 if count < 10 else 0):g}{unit}"


def _effect(topic: Topic, findings: list[Finding]) -> str:
    directions = {finding.direction for finding in findings}
    if directions == {1}:
        return topic.if_high
    if directions == {-1} or topic.if_low == topic.if_high:
        return topic.if_low
    return tr("A design could err either way, so check the season and the station that it rests on.")


def _fault(comparison: Comparison, finding: Finding) -> str:
    departure = finding.departure
    weights = departure * finding.direction if finding.direction else np.abs(departure)
    at, column = np.unravel_index(weights.argmax(), weights.shape)
    example, fault = _example(comparison, finding, int(at), int(column)), _way(comparison, finding)
    return tr(
        "The {statistic} is {fault}: {example}.",
        statistic=finding.measure.title,
        fault=fault,
        example=example,
    )


def _way(comparison: Comparison, finding: Finding) -> str:
    ways = {-1: tr("too low"), 0: tr("too low in places and too high in others"), 1: tr("too high")}
    way = ways[finding.direction]
    if np.isfinite(finding.observed).sum() <= 2:
        return way
    if finding.is_general:
        difference = usual_difference(comparison, finding)
        return tr("{way} in general", way=way) + f" ({difference})" * bool(difference)
    return tr("{way} in places", way=way) if finding.direction else way


def _example(comparison: Comparison, finding: Finding, row: int, column: int) -> str:
    series, place = comparison.reference.series, comparison.places(finding)[column]
    values = np.array([finding.synthetic[row, column], finding.observed[row, column]])
    synthetic, observed = map(
        _number, values.round(3) if finding.measure.difference is Difference.PLAIN else values
    )
    station = (
        tr("between {station} and {other}", station=place[0], other=place[1])
        if len(place) > 1
        else tr("at {station}", station=place[0])
    )
    where = sentences(station if len(series.ids) > 1 else "", _at_words(finding, row, series.axis.step))
    amount = f"{synthetic} {finding.measure.unit}".strip()
    return (
        tr(
            "{where} it is {amount} against {observed} observed",
            where=where,
            amount=amount,
            observed=observed,
        )
        if where
        else tr("{amount} against {observed} observed", amount=amount, observed=observed)
    )


def _at_words(finding: Finding, row: int, step: Step) -> str:
    at, axis = finding.at[row], finding.measure.axis
    if at == "all":
        return tr("over the whole year") * (len(finding.at) > 1)
    if axis == "summary":
        return _SUMMARIES[at]
    if axis == "lag":
        return tr("for a lag of {duration}", duration=rough_step(int(at), step))
    if axis == "scale":
        return tr("over {duration}", duration=rough_step(int(at), step))
    if axis == "yield":
        return tr("for a yield of {share}", share=at)
    return tr("at {hour}", hour=at) if axis == "hour" else tr("in {month}", month=at)


def _number(value: float) -> str:
    return (grouped(value, ".0f") if abs(value) >= 1000 else f"{value + 0.0:.3g}").replace("-", "−")


def _lack_of_pieces(comparison: Comparison) -> str:
    if comparison.pieces >= ENOUGH_PIECES:
        return ""
    each = comparison.years_per_piece
    each = math.ceil(each - 0.02) if each > 0.98 else each
    outcome = (
        tr(
            "Only gross faults can be found, and the band holds {coverage:.0%} instead of 90%",
            coverage=comparison.coverage,
        )
        if comparison.has_band
        else tr("There is no band and no verdict")
    )
    pieces = (
        tr("1 different piece")
        if comparison.pieces == 1
        else tr("{count} different pieces", count=comparison.pieces)
    )
    return tr(
        "{outcome}: the synthetic series give {pieces} as long as the record. A verdict needs {least}, and a "
        "good one {enough}. Give one series of {years:,} years, or {enough} realisations of {years_each:,} "
        "years.",
        outcome=outcome,
        pieces=pieces,
        least=LEAST_PIECES,
        enough=ENOUGH_PIECES,
        years=math.ceil(ENOUGH_PIECES * each) + 1,
        years_each=math.ceil(each) + 1,
    )


def _copying(comparison: Comparison) -> str:
    if comparison.copied < _MOST_COPIED:
        return ""
    return tr(
        "The synthetic series copy the record: {copied:.0%} of their short runs of values stand in it too. "
        "Copies match its statistics, but hold few floods or droughts that it lacks, which is unsafe for "
        "rare events.",
        copied=comparison.copied,
    )


def _unit(comparison: Comparison) -> str:
    """The mean of an unbounded variable may be near zero, so its spread tells instead."""
    mean, sd = (ratio(one.synthetic[0], one.observed[0]) for one in comparison.findings[:2])
    factors = np.where(comparison.reference.is_bounded, mean, sd)
    is_odd = np.all([(one > _WRONG_UNIT) | (one < 1 / _WRONG_UNIT) for one in (factors, sd)], axis=0)
    if comparison.has_band:
        is_odd &= comparison.findings[1].is_outside[0]
    if not is_odd.any():
        return ""
    return tr(
        "The synthetic values are about {factor} times the record's at {stations}. Check the unit, and "
        "whether they are sums or means over the step.",
        factor=_number(np.median(factors[is_odd])),
        stations=_stations(comparison, is_odd),
    )


def _negatives(comparison: Comparison) -> str:
    is_odd = comparison.reference.is_bounded & (comparison.negative > 0)
    if not is_odd.any():
        return ""
    return tr(
        "The record has no negative values, but up to {most:.2g}% of the synthetic ones are negative, at "
        "{stations}. They count as dry.",
        most=100 * comparison.negative[is_odd].max(),
        stations=_stations(comparison, is_odd),
    )


def _stations(comparison: Comparison, chosen: Array) -> str:
    return listing(np.array(comparison.reference.series.ids, object)[chosen], most=_MOST_NAMED)
