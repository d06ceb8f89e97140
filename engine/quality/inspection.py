"""All the checks of a record, in an order that keeps one fault from hiding or feigning another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..cached import cached_property
from ..errors import StochosError, listing
from ..language import grouped, tr
from ..monitor import Monitor
from ..series.kind import Kind, check_wet_threshold
from ..series.series import Series
from ..series.stations import Stations
from .anomalies import anomalies, by_day, is_showery, quotient
from .flags import Check, Flag, blanked, flagged, rounded
from .impossible import impossible_values, likely_kind
from .neighbours import Neighbours, choose_neighbours, places
from .outliers import LEAST_NEIGHBOURS, outliers
from .shifts import realigned, shifts
from .stuck import stuck_values
from .totals import totals
from .zeros import false_zeros

_MANY_NEGATIVES = 0.05
_OTHER_UNIT = 5.0  # times the neighbours' rain; tenths of a millimetre give 10


@dataclass(frozen=True, eq=False)
class Inspection:
    """A series as given, and its flags by station and time. ``points`` is as ``places`` gives it."""

    series: Series
    kind: Kind
    wet_threshold: float
    points: Array
    network: list[Neighbours]
    flags: list[Flag]

    def of(self, checks: Collection[Check]) -> list[Flag]:
        """The flags of these checks."""
        return [flag for flag in self.flags if flag.check in checks]

    @cached_property
    def measured(self) -> Series:
        """The series as its statistics see it: no impossible values, and zero below the wet threshold."""
        series = blanked(self.series, self.of([Check.IMPOSSIBLE]))
        if self.kind is Kind.UNBOUNDED:
            return series
        return series.with_values(np.where(series.values < self.wet_threshold, 0.0, series.values))

    def flagged(self, checks: Collection[Check]) -> Array:
        """A (step, station) mask of the values that these checks flag."""
        return flagged(self.series, self.of(checks))


def inspect(
    series: Series,
    stations: Stations | None,
    monitor: Monitor,
    *,
    kind: Kind | None = None,
    wet_threshold: float = 0.0,
    least: float = -np.inf,
    most: float = np.inf,
) -> Inspection:
    """Run every check. ``stations`` are spelt as in the series; ``least`` and ``most`` bound the values."""
    _check_options(kind, wet_threshold, least, most)
    series = series.with_values(np.asfortranarray(series.values, float))  # the checks go station by station
    if not kind:
        within = np.where((series.values < least) | (series.values > most), np.nan, series.values)
        kind = likely_kind(series.with_values(within), wet_threshold, monitor.part(0.0, 0.05))
        monitor.note(tr("The variable is taken to be {kind}.", kind=kind.value))
    flags = impossible_values(series, kind, least, most, monitor.part(0.05, 0.1))
    sound = _without_noise(blanked(series, flags), kind)
    for station in monitor.part(0.1, 0.15).each(range(len(series.ids))):
        flags += stuck_values(sound.values[:, station], station, kind)
    sound, points = blanked(sound, flags), places(series.ids, stations)

    moved = shifts(sound, kind, points, monitor.part(0.15, 0.35))
    sound, sources = realigned(sound, moved)
    network = choose_neighbours(anomalies(sound, kind), points, monitor.part(0.35, 0.4))
    flags += [shift.flag for shift in moved]
    flags += _as_booked(_compare(sound, kind, network, monitor.part(0.4, 1.0)), sources)
    _warn_of_the_unchecked(series, network, monitor)
    _warn_of_strangers(series, sound, kind, network, monitor)
    flags.sort(key=lambda flag: (flag.station, flag.start))
    counts = Counter(flag.check.value for flag in flags)
    monitor.note(
        tr(
            "Flags: {names}.",
            names=listing(f"{grouped(count)} {name}" for name, count in counts.items()) or tr("none"),
        )
    )
    return Inspection(series, kind, wet_threshold, points, network, flags)


def _without_noise(series: Series, kind: Kind) -> Series:
    """With zero for what is left below it once impossible values are blanked."""
    return series if kind is Kind.UNBOUNDED else series.with_values(np.maximum(series.values, 0.0))


def _compare(series: Series, kind: Kind, network: list[Neighbours], monitor: Monitor) -> list[Flag]:
    """The checks against neighbours. Each works without the values that those before it flagged."""
    flags = false_zeros(series, kind, network, monitor.part(0.0, 0.2))
    if kind is Kind.INTERMITTENT:
        flags += totals(blanked(series, flags), network, monitor.part(0.2, 0.7))
    return flags + outliers(blanked(series, flags), kind, network, monitor.part(0.7, 1.0))


def _as_booked(flags: list[Flag], sources: Array) -> Iterator[Flag]:
    """Flags on the realigned series, moved to the steps at which their values are booked."""
    for flag in flags:
        steps = sources[flag.cells]
        # The end of a shift leaves a seam, which is no gap for a total to follow.
        if flag.check is not Check.TOTAL or np.all(np.diff(steps) == 1):
            yield replace(flag, start=int(steps[0]), stop=int(steps[-1]) + 1)


def _check_options(kind: Kind | None, wet_threshold: float, least: float, most: float) -> None:
    check_wet_threshold(kind, wet_threshold)
    if least > most:
        raise StochosError(
            tr(
                "The least possible value, {least:g}, is above the greatest, {most:g}. Swap them.",
                least=least,
                most=most,
            )
        )


def _warn_of_strangers(
    given: Series, sound: Series, kind: Kind, network: list[Neighbours], monitor: Monitor
) -> None:
    """Whole stations that seem to hold another variable, or rain in another unit."""
    negative = np.sum(given.values < 0, axis=0) > _MANY_NEGATIVES * np.isfinite(given.values).sum(axis=0)
    if kind is not Kind.UNBOUNDED and negative.any():
        monitor.warn(
            tr(
                "These stations are often negative: {names}. If they hold another variable, such as "
                "temperature, inspect them on their own.",
                names=listing(np.array(given.ids)[negative]),
            )
        )
    days, odd = by_day(sound).values, []
    for one in network if kind is Kind.INTERMITTENT else []:
        monitor.check()
        if len(one) >= LEAST_NEIGHBOURS and is_showery(days[:, one.station]):
            ratios = quotient(*one.shared_means(days))
            if np.mean((ratios > _OTHER_UNIT) | (ratios < 1 / _OTHER_UNIT)) > 0.5:
                odd.append(
                    tr(
                        "{station} ({ratio} times)",
                        station=given.ids[one.station],
                        ratio=rounded(float(np.nanmedian(ratios))),
                    )
                )
    if odd:
        monitor.warn(
            tr(
                "These stations have far more or less than their neighbours: {names}. Check their unit.",
                names=listing(odd),
            )
        )


def _warn_of_the_unchecked(series: Series, network: list[Neighbours], monitor: Monitor) -> None:
    empty = np.asarray(np.isnan(series.values).all(axis=0))
    if empty.any():
        monitor.warn(
            tr("These stations have no values: {names}.", names=listing(np.array(series.ids)[empty]))
        )
    lone = [one.station for one in network if len(one) < LEAST_NEIGHBOURS and not empty[one.station]]
    if lone:
        monitor.warn(
            tr(
                "These stations have fewer than two well correlated neighbours, so outliers and shifts "
                "cannot be found at them: {names}.",
                names=listing(series.ids[station] for station in lone),
            )
        )
