"""A whole comparison: from a record and a stream of realisations to a finding for each statistic."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice

import numpy as np

from ...arrays import Array
from ...errors import Cancelled, StochosError
from ...language import tr
from ...monitor import Monitor
from ...parallel import ordered_map
from ...series.axis import TimeAxis
from ...series.calendars import DAYS_360
from ...series.kind import Kind
from ...series.seasons import years_in
from ...series.series import Series
from ..synthetic import Synthetic
from .judging import BAND, ENOUGH_PIECES, LEAST_PIECES, Finding, judge
from .measures import MEASURES
from .novelty import Copies
from .pieces import Cutter, Realisation, best_stretch, peeked, realisations_of
from .preparation import at_step_of, comparable, matched_stations, with_kinds
from .reference import MOST_LINKED, Options, Reference
from .statistics import Statistics, statistics_of


@dataclass(frozen=True)
class Effort:
    """The most synthetic ``values`` to go through, and the most ``pieces``. The record may be cut to fit."""

    values: int
    pieces: int


THOROUGH = Effort(400_000_000, 500)
QUICK = Effort(24_000_000, 60)
_SHARE_FOR_MORE = 0.15  # of the effort: pieces beyond enough are a luxury


@dataclass(frozen=True, eq=False)
class Comparison:
    """``copied`` is the share of short synthetic runs that stand in the record, beyond chance.

    ``negative`` is each station's share of synthetic values below zero. ``years_per_piece`` is what a piece
    would use up of a series that is long enough.
    """

    reference: Reference
    findings: tuple[Finding, ...]
    pieces: int
    years_per_piece: float
    copied: float
    negative: Array

    @property
    def has_band(self) -> bool:
        return self.pieces >= LEAST_PIECES

    @property
    def coverage(self) -> float:
        """How often the band would hold one more piece. That of a few pieces is their range."""
        return min(BAND[1] - BAND[0], (self.pieces - 1) / (self.pieces + 1))

    def places(self, finding: Finding) -> list[tuple[str, ...]]:
        """The station, or the two, of each of a finding's columns."""
        ids, linked = self.reference.series.ids, self.reference.linked
        if finding.measure.axis != "pair":
            return [(name,) for name in ids]
        return [
            (ids[linked[one]], ids[linked[other]]) for one, other in zip(*np.triu_indices(len(linked), 1))
        ]


@dataclass(frozen=True, eq=False)
class _Measured:
    statistics: Statistics
    copied: float
    negative: Array
    missing: float


def compare(
    record: Series, realisations: Iterable[Realisation], options: Options, effort: Effort, monitor: Monitor
) -> Comparison:
    """Realisations are read once, in order, and no further than the effort allows."""
    others = iter(realisations)
    axis, first = peeked(next(others), 1)
    opening = next(first)
    columns = matched_stations(record, opening.ids, monitor)
    record, kinds = with_kinds(record.select([*columns]), options, monitor)
    if axis.step != record.axis.step:
        record = comparable(at_step_of(axis, record, kinds, monitor), monitor)
        options = replace(options, wet_threshold=0.0)  # it was meant for the shorter step
    budget = effort.values // len(opening.ids)  # in steps
    enough, affordable = _lengths(record.axis, budget)
    axis, first = peeked(chain([opening], first), min(enough, affordable))
    is_capped = len(axis) == affordable
    reference = _reference(record, kinds, axis, options, is_capped, monitor)

    cutter, names = Cutter(reference.series.axis, reference.has_seasons), reference.series.ids
    stride = cutter.stride(axis)
    wanted = int(np.clip(_SHARE_FOR_MORE * budget / stride, ENOUGH_PIECES, effort.pieces))
    streams = (
        (run.select([columns[name] for name in names]) for run in one) for one in chain([first], others)
    )
    pieces = islice(chain.from_iterable(map(cutter.pieces, streams)), wanted)
    copies = Copies(record.select(names).values.T)
    measured = _distinct(_measured(pieces, wanted, reference, copies, monitor), monitor)
    members = [statistics_of(reference.values, reference, monitor), *(one.statistics for one in measured)]
    return Comparison(
        reference,
        _findings(members, reference, monitor),
        len(measured),
        max(years_in(replace(axis, length=stride)), 0.0 if is_capped else years_in(record.axis)),
        copies.beyond_chance([one.copied for one in measured]),
        np.mean([one.negative for one in measured], axis=0),
    )


def quick_comparison(
    record: Series, synthetic: Synthetic, options: Options, monitor: Monitor, count: int | None = None
) -> Comparison | None:
    """For a generator's own warnings, from at most ``count`` realisations. A failure is only a warning."""
    try:
        return compare(record, realisations_of(synthetic, count or QUICK.pieces), options, QUICK, monitor)
    except Cancelled:
        raise
    except StochosError as error:  # the series themselves are none the worse for it
        monitor.warn(tr("The synthetic series could not be compared with the record. {error}", error=error))
        return None


def _lengths(record: TimeAxis, budget: int) -> tuple[int, int]:
    """The steps of a realisation that cover the record from any season on, and those that can be afforded."""
    year = len(record) / years_in(record)
    least = year + 1 if years_in(record) > 0.99 else 0
    return math.ceil(1.02 * len(record) + year) + 1, math.ceil(max(budget / ENOUGH_PIECES, least))


def _reference(
    record: Series,
    kinds: dict[str, Kind],
    axis: TimeAxis,
    options: Options,
    is_capped: bool,
    monitor: Monitor,
) -> Reference:
    """As much of the record as a realisation on ``axis`` covers."""
    by_season = years_in(axis) > 0.98
    if not by_season:
        monitor.warn(
            tr("The series are too short to be laid over each other by season, so seasons are ignored.")
        )
    stretch = best_stretch(record, axis, by_season)
    if stretch.stop - stretch.start < len(record.axis):
        whole = record.axis
        record = comparable(record.cut(slice(stretch.start, max(stretch.stop, stretch.start + 1))), monitor)
        years = math.ceil(years_in(whole) - 0.01) + 1
        monitor.warn(
            tr(
                "To bound the work, only {period} is compared with the synthetic series. 'Compare series' "
                "goes further than a generator's report, and further still with fewer stations.",
                period=record.axis,
            )
            if is_capped
            else tr(
                "A realisation does not cover the record, so only {period} is compared with the synthetic "
                "series. Realisations of {years:,} years would cover all of it.",
                period=record.axis,
                years=years,
            )
        )
    if axis.calendar == DAYS_360 != record.axis.calendar and axis.step.unit == "second":
        monitor.warn(tr("The synthetic months have 30 days. The last is used twice where the record has 31."))
    if len(record.ids) > MOST_LINKED:
        monitor.warn(
            tr(
                "Cross-correlations are compared among {most_linked} of the stations, evenly chosen.",
                most_linked=MOST_LINKED,
            )
        )
    return Reference(record, tuple(kinds[name] for name in record.ids), options, by_season)


def _measured(
    pieces: Iterator[Array], count: int, reference: Reference, copies: Copies, monitor: Monitor
) -> list[_Measured]:
    known = np.isfinite(reference.values).sum(axis=1)

    def measure(piece: Array) -> _Measured:
        values = reference.as_recorded(piece)
        missing = 1 - np.isfinite(values).sum() / known.sum()
        negative = np.count_nonzero(piece < 0, axis=1) / piece.shape[1]
        return _Measured(statistics_of(values, reference, monitor), copies.share(piece), negative, missing)

    measured = [*monitor.counted(ordered_map(measure, pieces), count)]
    missing = np.mean([one.missing for one in measured] or [1.0])
    if missing == 1:
        raise StochosError(
            tr("The synthetic series has no values to lay over the record. Give a longer one.")
        )
    if missing > 0:
        monitor.warn(
            tr(
                "The synthetic series has gaps of its own, at {missing:.2g}% of the steps compared.",
                missing=100 * missing,
            )
        )
    return measured


def _distinct(measured: list[_Measured], monitor: Monitor) -> list[_Measured]:
    """A piece that comes twice is no new evidence, and would make the band too narrow."""

    def fingerprint(one: _Measured) -> bytes:
        return b"".join(row.tobytes() for rows in one.statistics.values() for row in rows.values())

    distinct = [*{hash(fingerprint(one)): one for one in measured}.values()]
    if len(distinct) < len(measured):
        monitor.warn(
            tr(
                "Of {count:,} synthetic pieces, {repeated:,} repeat another and are left out. Check that "
                "each realisation has its own random numbers.",
                count=len(measured),
                repeated=len(measured) - len(distinct),
            )
        )
    return distinct


def _findings(members: list[Statistics], reference: Reference, monitor: Monitor) -> tuple[Finding, ...]:
    """``members`` has the record first."""
    stacks = {}
    for measure in MEASURES:
        monitor.check()
        if at := tuple(members[0].get(measure.name, ())):
            nothing = np.full_like(members[0][measure.name][at[0]], np.nan)
            stack = np.array([[one.get(measure.name, {}).get(key, nothing) for key in at] for one in members])
            # The dry share of a river that never dries, or the least daily rain, says nothing.
            stack[:, :, ~np.any(np.abs(stack) > 0, axis=(0, 1))] = np.nan
            if np.isfinite(stack[0]).any():
                stacks[measure] = at, stack
    weights = sum(measure.weight for measure in stacks)
    return tuple(judge(one, *stacks[one], reference, weights) for one in monitor.aside().each([*stacks]))
