"""Values that cannot be measurements, and the kind of a variable whose record has some."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..language import Term, tr
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.kind import Kind, detect_kind
from ..series.series import Series
from ..stats.lmoments import l_moments
from ..stats.record import described
from .anomalies import by_day, is_showery, steps_per_day
from .flags import Check, Flag, runs

_NOISE = 1e-5  # of a station's high values
_LEAST_VALUES = 20
_LEAP = {Kind.INTERMITTENT: 5.0, Kind.POSITIVE: 5.0, Kind.UNBOUNDED: 2.0}  # heavy tails leap further
_LEAST_SIZE = {Kind.INTERMITTENT: 20.0, Kind.POSITIVE: 15.0, Kind.UNBOUNDED: 4.0}
_BEYOND_NETWORK = 1.5
_ALIKE, _MOST_SIZE = 3.0, 100.0  # a second station bears a value out if it has a third, and is credible
_FEW_NEGATIVES = 0.02
_BOUNDED_SKEW = 0.1  # L-skewness: about 0 for temperature, 0.11 for a Rayleigh wind, more for flow


def likely_kind(series: Series, wet_threshold: float, monitor: Monitor) -> Kind:
    """The kind that most stations show. Absurd values, dead gauges and stray negatives do not sway it."""
    if wet_threshold > 0:
        return Kind.INTERMITTENT
    each = ordered_map(lambda station: _kind_and_skew(series, station), range(len(series.ids)))
    found = [*filter(None, monitor.counted(each, len(series.ids)))]
    kinds, skews = [kind for kind, _ in found], [is_skewed for _, is_skewed in found]
    if kinds and 2 * kinds.count(Kind.INTERMITTENT) >= len(kinds):
        return Kind.INTERMITTENT
    if Kind.UNBOUNDED not in kinds:
        return Kind.POSITIVE if kinds or not np.any(series.values < 0) else Kind.UNBOUNDED
    if 2 * sum(skews) <= len(skews):
        return Kind.UNBOUNDED
    monitor.warn(
        tr(
            "The variable is skewed like flow or wind and has few negative values, so these are taken to be "
            "impossible. If they are real, set the kind of variable to unbounded."
        )
    )
    return Kind.POSITIVE


def impossible_values(series: Series, kind: Kind, least: float, most: float, monitor: Monitor) -> list[Flag]:
    """Values outside the bounds, negatives of a bounded kind, and values absurdly far from all others."""
    values = series.values
    noise = _NOISE * np.array([_high_value(column[np.isfinite(column)]) for column in values.T])
    faults = {
        Term("below the least possible value, {least:g}", least=least): values < least,
        Term("above the greatest possible value, {most:g}", most=most): values > most,
        Term("negative, which this kind of variable cannot be"): (values < -noise)
        & (kind is not Kind.UNBOUNDED),
    }
    rest = np.where(np.any([*faults.values()], axis=0), np.nan, values)
    absurd = _absurd(series.with_values(rest), kind, monitor) | np.isinf(rest)
    faults[Term("far beyond every other value of the record")] = absurd
    flags: list[Flag] = []
    taken = np.zeros(values.shape, bool)
    for words, mask in faults.items():
        flags += _flags(values, mask & ~taken, words)
        taken |= mask
    return flags


def _kind_and_skew(series: Series, station: int) -> tuple[Kind, bool] | None:
    """A station's kind, and whether it is skewed like a bounded variable. None if it does not vary."""
    column = series.values[:, station]
    known = column[np.isfinite(column)]
    if not len(known) or known.min() == known.max():
        return None
    reach = 10 * _high_value(known)
    tamed = np.clip(column, -reach, reach)
    _, scale, third, _ = l_moments(np.r_[tamed[tamed >= 0], np.nan])
    is_skewed = third > _BOUNDED_SKEW * scale and np.mean(known < 0) < _FEW_NEGATIVES
    return _station_kind(Series(series.axis, (series.ids[station],), tamed[:, None])), bool(is_skewed)


def _station_kind(station: Series) -> Kind:
    """Zeros in a lingering variable that is also negative come from a dead sensor, not from dry weather."""
    if np.any(station.values < 0) and not is_showery(by_day(station).values[:, 0]):
        station = station.with_values(np.where(station.values == 0, np.nan, station.values))
    return detect_kind(station)


def _high_value(known: Array) -> float:
    """A size that neither a few absurd values change, nor one that often recurs."""
    sizes = np.abs(known[known != 0])
    if len(sizes) and sizes.min() < sizes.max():
        sizes = sizes[sizes < sizes.max()]
    return float(np.quantile(sizes, 0.9, method="lower")) if len(sizes) else 0.0


def _absurd(series: Series, kind: Kind, monitor: Monitor) -> Array:
    """Values past a leap at their station, beyond the network's others, and alone at their step."""
    values, least = series.values, _LEAST_SIZE[kind]
    if kind is Kind.INTERMITTENT:  # the shorter the step, the further a cloudburst stands out
        least *= steps_per_day(series.axis) ** (1 / 3)
    sizes, leapt = np.zeros(values.shape, order="F"), np.zeros(values.shape, bool, order="F")
    for station in monitor.each(range(values.shape[1])):
        sizes[:, station] = _sizes(values[:, station], kind)
        far = np.unique(np.maximum(sizes[:, station], 1.0))
        leaps = far[1:][far[1:] > np.maximum(_LEAP[kind] * far[:-1], least)]
        leapt[:, station] = sizes[:, station] >= leaps.min(initial=np.inf)
    leapt &= sizes > _BEYOND_NETWORK * np.median(np.where(leapt, 0, sizes).max(axis=0))
    for step in np.flatnonzero(leapt.any(axis=1)):
        # A great storm shows at several stations, each with its own value; a code is the same at all.
        for station in np.flatnonzero(leapt[step]):
            others = sizes[step, values[step] != values[step, station]]
            alike = (_ALIKE * others > sizes[step, station]) & (others < _MOST_SIZE)
            leapt[step, station] = not alike.any()
    return leapt


def _sizes(values: Array, kind: Kind) -> Array:
    """How far each value lies out, where nine in ten of the values other than zero lie within 1."""
    counted = described(values, kind) & np.isfinite(values)
    if counted.sum() < _LEAST_VALUES:
        return np.zeros(len(values))
    centre = 0.0 if kind is Kind.INTERMITTENT else np.median(values[counted])
    distances = np.where(counted, np.abs(values - centre), 0.0)
    return distances / (_high_value(distances) or np.inf)


def _flags(values: Array, mask: Array, words: str) -> Iterator[Flag]:
    for station in np.flatnonzero(mask.any(axis=0)):
        for start, stop in zip(*runs(mask[:, station])):
            first = f"{values[start, station]:g}"
            reason = (
                Term("The value {value} is {fault}.", value=first, fault=words)
                if stop - start == 1
                else Term("These values, such as {value}, are {fault}.", value=first, fault=words)
            )
            yield Flag(station, start, stop, Check.IMPOSSIBLE, reason)
