"""A comparison in plain words, and as the rows of a table."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...series.step import Step
from .judging import LEAST_PIECES, Finding, Verdict
from .measures import Difference, Topic
from .moments import ratio
from .study import Comparison

HEADER = (
    "statistic",
    "station",
    "other_station",
    "at",
    "observed",
    "synthetic",
    "lower",
    "upper",
    "departure",
    "verdict",
)
_SIDES = {-1: "low", 0: "", 1: "high"}
_MOST_COPIED = 0.2
_WRONG_UNIT = 2.5  # a ratio of means
_MOST_NAMED = 4
_UNITS = ("y", "mo", "d", "h", "min")


def table_rows(comparison: Comparison) -> Iterator[list[str | float]]:
    """A row for each value of the record. The verdict is that of the statistic as a whole."""
    for finding in comparison.findings:
        columns = (
            finding.observed,
            finding.synthetic,
            finding.lower,
            finding.upper,
            np.sign(finding.departure),
        )
        numbers = np.stack(columns, axis=-1)
        for column, place in enumerate(comparison.places(finding)):
            for at, (*row, side) in zip(finding.at, numbers[:, column].tolist()):
                if math.isfinite(row[0]):
                    keys = finding.measure.name, *(*place, "")[:2], at
                    cells = [float(f"{value + 0.0:.7g}") for value in row]
                    yield [*keys, *cells, _SIDES[int(side)], finding.verdict.value]


def cautions(comparison: Comparison) -> list[str]:
    """What the user must hear: faults that need no band, the lack of one, and what is not reproduced."""
    found = [_copying(comparison), _unit(comparison), _negatives(comparison), _lack_of_band(comparison)]
    faults = statements(comparison, Verdict.NOT_REPRODUCED)
    return [*filter(None, found), *(f"Not reproduced: {text}" for text in faults)]


def conclusion(comparison: Comparison) -> str:
    """The outcome in a sentence or two."""
    verdicts = [finding.verdict for finding in comparison.findings]
    judged = len(verdicts) - verdicts.count(Verdict.NOT_JUDGED)
    if _copying(comparison):
        return "The synthetic series copy the record, so their agreement with it shows nothing."
    if not judged:
        return "There is too little synthetic data to tell faults from chance, so no verdict is given."
    failed, doubtful = verdicts.count(Verdict.NOT_REPRODUCED), verdicts.count(Verdict.DOUBTFUL)
    if failed:
        return f"Of {judged} statistics, {failed} {'is' if failed == 1 else 'are'} not reproduced."
    return (
        f"None of {judged} statistics clearly differs from the record by an amount that matters"
        + f", though {doubtful} may" * bool(doubtful)
        + ". A fault that lies within the band cannot be seen in a record of this length."
    )


def for_reservoirs(comparison: Comparison) -> str:
    """The two figures that decide a reservoir study. They are told even where chance could explain them."""
    if not comparison.reference.is_bounded.any():
        return ""
    parts = []
    for finding in comparison.findings:
        if finding.measure.name in ("annual_sd", "storage"):
            last = replace(finding, observed=finding.observed[-1:], synthetic=finding.synthetic[-1:])
            at = f" for a yield of {finding.at[-1]} of the mean" * (finding.measure.axis == "yield")
            if change := usual_difference(comparison, last):
                parts.append(f"the {finding.measure.title}{at} differs from the record's by {change}")
    return f"For a reservoir study: {', and '.join(parts)}. Less is the unsafe side." if parts else ""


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
        texts.append(f"{topic.title.lower()}. {faults}" + f" {_effect(topic, findings)}" * bool(is_water))
    return texts


def usual_difference(comparison: Comparison, finding: Finding) -> str:
    """Synthetic against observed, as the median over all stations and seasons."""
    is_ratio = finding.measure.difference is Difference.RATIO or (
        finding.measure.difference is Difference.LEVEL and comparison.reference.is_bounded.all()
    )
    changes = (
        ratio(finding.synthetic, finding.observed) - 1 if is_ratio else finding.synthetic - finding.observed
    )
    if not np.isfinite(changes).any():
        return ""
    usual = float(np.nanmedian(changes))
    return (f"{round(100 * usual):+,d}%" if is_ratio else f"{round(usual, 2) + 0.0:+.2f}").replace("-", "−")


def duration(steps: int, step: Step) -> str:
    """So many steps, roughly, such as ``1.5y``."""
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
    return "A design could err either way, so check the season and the station that it rests on."


def _fault(comparison: Comparison, finding: Finding) -> str:
    places, departure = comparison.places(finding), finding.departure
    way = {-1: "too low", 0: "too low in places and too high in others", 1: "too high"}[finding.direction]
    weights = departure * finding.direction if finding.direction else np.abs(departure)
    at, column = np.unravel_index(weights.argmax(), weights.shape)
    extent = ""
    if finding.is_general and np.isfinite(finding.observed).sum() > 2:
        extent = f" in general ({usual_difference(comparison, finding)})".replace(" ()", "")
    elif finding.direction and np.isfinite(finding.observed).sum() > 2:
        extent = " in places"
    labels = [" with ".join(places[column])] * (len(comparison.reference.series.ids) > 1)
    labels += filter(None, [_at_words(finding, int(at), comparison.reference.series.axis.step)])
    synthetic, observed = (_number(values[at, column]) for values in (finding.synthetic, finding.observed))
    place = f" ({', '.join(labels)})" * bool(labels)
    joint = ", as in" if np.isfinite(finding.observed).sum() > 1 else ":"
    example = f"{synthetic} against {observed} observed{place}"
    return f"The {finding.measure.title} is {way}{extent}{joint} {example}."


def _at_words(finding: Finding, row: int, step: Step) -> str:
    at, axis = finding.at[row], finding.measure.axis
    if at == "all":
        return "whole year" * (len(finding.at) > 1)
    if axis in ("lag", "scale"):
        return f"{axis} {duration(int(at), step)}"
    return f"yield {at}" if axis == "yield" else at


def _number(value: float) -> str:
    return (f"{value:,.0f}" if abs(value) >= 1000 else f"{value + 0.0:.3g}").replace("-", "−")


def _lack_of_band(comparison: Comparison) -> str:
    if comparison.has_band:
        return ""
    each = comparison.years_per_piece
    each = math.ceil(each - 0.02) if each > 0.98 else each
    return (
        f"There is no band and no verdict: the synthetic series give {comparison.pieces} different "
        f"{'piece' if comparison.pieces == 1 else 'pieces'} as long as the record, and {LEAST_PIECES} are "
        f"needed. Give one series of {math.ceil(LEAST_PIECES * each) + 1:,} years, or {LEAST_PIECES} "
        f"realisations of {math.ceil(each) + 1:,} years."
    )


def _copying(comparison: Comparison) -> str:
    if comparison.copied < _MOST_COPIED:
        return ""
    return (
        f"The synthetic series copy the record: {comparison.copied:.0%} of their short runs of values stand "
        "in it too. Copies match its statistics, but hold few floods or droughts that it lacks, which is "
        "unsafe for rare events."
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
    return (
        f"The synthetic values are about {_number(np.median(factors[is_odd]))} times the record's at "
        f"{_stations(comparison, is_odd)}. Check the unit, and whether they are sums or means over the step."
    )


def _negatives(comparison: Comparison) -> str:
    is_odd = comparison.reference.is_bounded & (comparison.negative > 0)
    if not is_odd.any():
        return ""
    return (
        f"The record has no negative values, but up to {100 * comparison.negative[is_odd].max():.2g}% of the "
        f"synthetic ones are negative, at {_stations(comparison, is_odd)}. They count as dry."
    )


def _stations(comparison: Comparison, chosen: Array) -> str:
    return listing(np.array(comparison.reference.series.ids, object)[chosen], most=_MOST_NAMED)
