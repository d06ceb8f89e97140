"""Whether the coarse values are sums or means, and whether they are of the size of the fine record's."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import Cancelled, StochosError, listing, sentences
from ...language import tr
from ...monitor import Monitor
from ...series.aggregate import Aggregation, aggregate
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.rainlike import rain_like
from ...series.series import Series
from .inputs import Inputs

STATISTICS = ("sum", "mean")
_COMPLETENESS = 0.7
# Ratios of the two sizes, and by how many standard errors chance may pass them.
_FOREIGN, _FOREIGN_ERRORS = 2.0, 4.0
_NOTABLE, _NOTABLE_ERRORS = 1.2, 3.0
_SMALL = 0.02  # of the usual total, so that zero has a logarithm
# Units about as many times another as a period has steps, so that sums pass for means or the reverse.
_UNITS_OF_SUMS = {
    tr("sums in inches, with a record in mm"): 1 / 25.4,
    tr("sums in cm, with a record in mm"): 0.1,
}
_UNITS_OF_MEANS = {tr("means in ft³/s, with a record in m³/s"): 35.31}
_FEW_TOTALS = 10  # the range of so many is doubled, for what they have not shown


@dataclass(frozen=True, eq=False)
class Levels:
    """For each station: whether its coarse values are means, and their size over that of ``own``.

    ``own`` holds the fine record's totals, of the same kind. A size is a root mean square.
    """

    is_mean: Array
    ratios: Array
    own: Series

    @classmethod
    def of(cls, inputs: Inputs, statistic: str | None, monitor: Monitor) -> Levels:
        ids = np.array(inputs.record.ids, object)
        sums, means = (_totals(inputs.record, inputs.coarse[0].axis, one, monitor) for one in STATISTICS)
        if (unknown := np.isnan(sums.values).all(axis=0)).any():
            monitor.warn(
                tr(
                    "The fine record of {names} has too many gaps to check the size of the coarse values "
                    "against it. See that both are in the same unit.",
                    names=listing(ids[unknown]),
                )
            )
        (of_sums, errors), (of_means, _) = (_ratios(inputs, own) for own in (sums, means))
        fits = [_within(ratios, _FOREIGN, _FOREIGN_ERRORS * errors) for ratios in (of_sums, of_means)]
        if statistic:
            is_mean: Array = np.full(len(ids), statistic == "mean")
        else:
            is_mean = _detected(ids, of_sums, of_means, fits, errors)
            _announce(ids, is_mean, monitor)
            _warn_of_other_readings(inputs, is_mean, of_sums, of_means, monitor)
        ratios = np.where(is_mean, of_means, of_sums)
        if (odd := ~_within(ratios, _NOTABLE, _NOTABLE_ERRORS * errors)).any():
            is_other = np.any((fits[0] != fits[1]) & (fits[0] == is_mean))
            other = tr("They look like sums.") if statistic == "mean" else tr("They look like means.")
            sizes = (
                tr("{name} ({ratio:.3g} times)", name=name, ratio=ratio)
                for name, ratio in zip(ids[odd], ratios[odd])
            )
            monitor.warn(
                sentences(
                    tr(
                        "The coarse values are not of the size of the fine record's own: {sizes}.",
                        sizes=listing(sizes),
                    ),
                    other if is_other else "",
                    tr(
                        "The fine values follow them all the same. Check the units, unless a change is meant."
                    ),
                )
            )
        own = sums.with_values(np.where(is_mean, means.values, sums.values))
        _warn_of_strays(inputs, own, monitor)
        return cls(is_mean, ratios, own)


def _totals(record: Series, coarse: TimeAxis, statistic: str, monitor: Monitor) -> Series:
    day_start = coarse.start % DAY if coarse.step.unit == "second" else None
    how = Aggregation(coarse.step, statistic, _COMPLETENESS, day_start, int(coarse.cut(slice(1)).months()[0]))
    try:
        return aggregate(record, how, monitor.aside())
    except Cancelled:
        raise
    except StochosError as error:
        raise StochosError(
            tr(
                "The fine record has too many gaps: no step of {step} has values for {completeness:.0%} of "
                "its time. Fill its gaps first.",
                step=coarse.step,
                completeness=_COMPLETENESS,
            )
        ) from error


def _ratios(inputs: Inputs, own: Series) -> tuple[Array, Array]:
    """The coarse size over the record's in the same months, and the standard error of its logarithm."""
    months, own_months = inputs.coarse[0].axis.months(), own.axis.months()
    found, expected, spread, count = np.zeros((4, len(own.ids)))
    for month in np.unique(months):
        theirs = own.values[own_months == month]
        squares = _mean(theirs**2)
        logs = np.log(np.abs(theirs) + _SMALL * np.sqrt(squares) + 1e-300)
        variance = _mean((logs - _mean(logs)) ** 2)
        for one in inputs.coarse:
            values = one.values[months == month]
            known = np.isfinite(values).sum(axis=0)
            found, expected = found + np.nansum(values**2, axis=0), expected + known * squares
            spread, count = spread + known * squares * variance, count + known
    expected = np.where(expected > 0, expected, np.nan)
    errors = np.sqrt(spread / expected * (1 / count + 1 / np.isfinite(own.values).sum(axis=0).clip(1)))
    return np.sqrt(found / expected), errors


def _mean(values: Array) -> Array:
    return np.nansum(values, axis=0) / np.isfinite(values).sum(axis=0).clip(1)


def _within(ratios: Array, most: float, chance: Array) -> Array:
    """Totals that are all zero, or of a season that never had any, fit anything."""
    return ~(_misses(ratios) > np.maximum(np.log(most), chance))


def _misses(ratios: Array) -> Array:
    return np.abs(np.log(np.where(ratios > 0, ratios, np.nan)))


def _detected(ids: Array, of_sums: Array, of_means: Array, fits: list[Array], errors: Array) -> Array:
    """A station that leaves it open goes with the others."""
    remedy = tr("set whether the coarse values are sums or means (STATISTIC)")
    if (foreign := ~fits[0] & ~fits[1]).any():
        first = int(foreign.argmax())
        raise StochosError(
            tr(
                "The coarse values do not look like the fine record's at {names}: at {station} they are "
                "{of_sums:.3g} times its sums and {of_means:.3g} times its means. Give both in the same "
                "unit. If the difference is meant, {remedy}.",
                names=listing(ids[foreign]),
                station=ids[first],
                of_sums=of_sums[first],
                of_means=of_means[first],
                remedy=remedy,
            )
        )
    lead = _misses(of_sums) - _misses(of_means)
    is_clear, is_mean = (fits[0] != fits[1]) | (np.abs(lead) > _FOREIGN_ERRORS * errors), lead > 0
    verdicts = np.unique(is_mean[is_clear])
    is_open = ~is_clear & (of_sums != 0)
    if is_open.any() and len(verdicts) != 1:
        raise StochosError(
            tr(
                "The coarse values of {names} are too few to tell what they are. Give more, or {remedy}.",
                names=listing(ids[is_open]),
                remedy=remedy,
            )
        )
    return np.where(is_clear, is_mean, verdicts.all() and len(verdicts) > 0)


def _announce(ids: Array, is_mean: Array, monitor: Monitor) -> None:
    if is_mean.all() or not is_mean.any():
        monitor.note(
            tr("By their size, the coarse values are means of the fine ones.")
            if is_mean[0]
            else tr("By their size, the coarse values are sums of the fine ones.")
        )
    else:
        monitor.warn(
            tr(
                "By their size, the coarse values are sums at {names} and means at {others}. If that is "
                "wrong, check the units of those stations.",
                names=listing(ids[~is_mean]),
                others=listing(ids[is_mean]),
            )
        )


def _warn_of_other_readings(
    inputs: Inputs, is_mean: Array, of_sums: Array, of_means: Array, monitor: Monitor
) -> None:
    """Size alone can mislead: in another unit, and where the values lie either side of zero."""
    ids, is_rain = np.array(inputs.record.ids, object), rain_like(inputs.record, monitor.aside())
    misses = _misses(np.where(is_mean, of_means, of_sums))
    for units, ratios, taken, name in (
        (_UNITS_OF_SUMS, of_sums, is_mean & is_rain, tr("means")),
        (_UNITS_OF_MEANS, of_means, ~is_mean & ~is_rain, tr("sums")),
    ):
        for reading, factor in units.items():
            if (better := taken & (_misses(ratios / factor) < misses)).any():
                monitor.warn(
                    tr(
                        "The coarse values of {names} are taken as {name}, but their size better fits "
                        "{reading}. If they are, the result is wrong: give both in the same unit. If they "
                        "are {name}, say so (STATISTIC).",
                        names=listing(ids[better]),
                        name=name,
                        reading=reading,
                    )
                )
    if (signed := ~is_mean & [kind is Kind.UNBOUNDED for kind in inputs.kinds]).any():
        monitor.warn(
            tr(
                "The coarse values of {names} are taken as sums, but size is a poor guide where values can "
                "be negative. If they are means, as of temperature, the result is wrong. Set whether they "
                "are sums or means (STATISTIC).",
                names=listing(ids[signed]),
            )
        )


def _warn_of_strays(inputs: Inputs, own: Series, monitor: Monitor) -> None:
    """Single totals, which hardly change the size of a long series."""
    months = inputs.coarse[0].axis.months() - 1
    least, most = (bounds[months] for bounds in _credible_range(inputs, own))
    count, first = 0, ""
    for one in inputs.coarse:
        strays = (one.values < least) | (one.values > most) | ((one.values == 0) & (inputs.floors > 0))
        if strays.any():
            count, first = count + int(strays.sum()), first or one.place(strays)
    if count:
        monitor.warn(
            tr(
                "Coarse values far outside the fine record's own for their season: {count:,}. {first}. They "
                "are split all the same, but the record cannot tell how. Check them for codes of gaps, wrong "
                "dates and another datum.",
                count=count,
                first=first,
            )
        )


def _credible_range(inputs: Inputs, own: Series) -> tuple[Array, Array]:
    """(month, station): the range of the record's totals, with more than as much again on either side.

    Bounded stations are skewed, so theirs is taken in square roots.
    """
    powers = np.where(np.isfinite(inputs.floors), 2, 1)
    by_month = [own.values[own.axis.months() == month] ** (1 / powers) for month in range(1, 13)]
    least, most = (
        np.array([extreme.reduce(values, axis=0, initial=np.nan) for values in by_month])
        for extreme in (np.fmin, np.fmax)
    )
    counts = np.array([np.isfinite(values).sum(axis=0) for values in by_month])
    # A season that is seldom wet has not shown what it can bring.
    is_intermittent = [kind is Kind.INTERMITTENT for kind in inputs.kinds]
    widths = np.where(is_intermittent, np.fmax.reduce(most - least), most - least)
    margins = np.where(counts > 2, widths, np.nan) * (1 + _FEW_TOTALS / counts.clip(1))
    lowest, highest = least - margins, most + margins
    return np.where(powers > 1, lowest.clip(0), lowest) ** powers, highest**powers
