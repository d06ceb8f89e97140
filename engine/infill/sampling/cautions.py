"""Warnings about gaps that the rest of the record cannot speak for."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import all_of, listing, sentences
from ...language import tr
from ...monitor import Monitor
from ...series.seasons import Seasons, years_in
from ...series.series import Series
from ...series.step import Step
from .gauges import LEAST_VALUES

_TWO_YEARS = 1.95  # also of a calendar with short years


def unseen_months(series: Series, target: str, gaps: Array, monitor: Monitor) -> Array:
    """A mask of the gaps' steps in months that were never observed, if the record holds each month twice."""
    axis, months = series.axis, Seasons(12)
    if years_in(axis) <= _TWO_YEARS or axis.step.seconds > Step(1, "month").seconds:
        return np.zeros_like(gaps)
    numbers, known = months.of(axis), np.isfinite(series.select([target]).values[:, 0])
    unseen = gaps & ~np.isin(numbers, np.unique(numbers[known]))
    if unseen.any():
        names = listing(map(months.name, np.unique(numbers[unseen])), most=12)
        monitor.warn(
            tr(
                "Station {target} was never observed in {names}, so those months stay missing.",
                target=target,
                names=names,
            )
        )
    return unseen


def dry_seasons(
    series: Series, target: str, auxiliaries: Sequence[str], gaps: Array, monitor: Monitor
) -> Array:
    """A mask of the gaps' steps in seasons that were always dry, but for gaps in which an auxiliary floods.

    Such a gap is left open as a whole, since the target may rise earlier and fall later.
    """
    seasons, (own, *others) = Seasons.suiting(series.axis), series.select([target, *auxiliaries]).values.T
    numbers, runs, dry = seasons.of(series.axis), _gap_numbers(gaps), np.zeros_like(gaps)
    for season in np.unique(numbers[gaps]):
        inside, known = (numbers == season) & gaps, (numbers == season) & np.isfinite(own)
        if known.sum() < LEAST_VALUES or own[known].any():
            continue
        months, certain = seasons.name(season), inside.copy()
        for name, flow in zip(auxiliaries, others):
            floods = inside & (flow > np.max(flow[known & np.isfinite(flow)], initial=0.0))
            if floods.any():
                certain &= ~np.isin(runs, runs[floods])
                monitor.warn(
                    tr(
                        "Station {target} was always dry in {months}, but around {peaks} {name} passes all "
                        "that it showed in that season while {target} reported. Those gaps are sampled, and "
                        "not taken as dry. That season has no flood to copy, so the filled flow may be far "
                        "too low.",
                        target=target,
                        months=months,
                        peaks=_peaks(series, flow, floods, runs),
                        name=name,
                    )
                )
        if certain.any():
            monitor.warn(
                tr(
                    "Station {target} was always dry in {months}, so its gaps in that season are dry.",
                    target=target,
                    months=months,
                )
                if certain.sum() == inside.sum()
                else tr(
                    "Station {target} was always dry in {months}, so its other gaps in that season are dry.",
                    target=target,
                    months=months,
                )
            )
        dry |= certain
    return dry


def warn_of_short_overlap(series: Series, target: str, auxiliaries: Sequence[str], monitor: Monitor) -> None:
    """Only steps at which all gauges report are copied and cross-validated. Say so if they are few."""
    known = np.isfinite(series.select([target, *auxiliaries]).values)
    own, shared = int(known[:, 0].sum()), int(known.all(axis=1).sum())
    year = len(series.axis) / years_in(series.axis)
    if shared < own / 2 or shared < year <= own:
        monitor.warn(
            sentences(
                tr(
                    "Only {shared:,} of the {own:,} values of station {target} are used, which is under a "
                    "year, since a step is copied and cross-validated only if it also has a value of "
                    "{auxiliaries}.",
                    shared=shared,
                    own=own,
                    target=target,
                    auxiliaries=all_of(auxiliaries),
                )
                if shared < year
                else tr(
                    "Only {shared:,} of the {own:,} values of station {target} are used, since a step is "
                    "copied and cross-validated only if it also has a value of {auxiliaries}.",
                    shared=shared,
                    own=own,
                    target=target,
                    auxiliaries=all_of(auxiliaries),
                ),
                tr(
                    "The filled flow may be biased, and less certain than the skill and the bounds show. "
                    "Name fewer auxiliaries, or ones with longer records."
                ),
            )
        )


def warn_of_records(series: Series, target: str, auxiliary: str, gaps: Array, monitor: Monitor) -> None:
    """Name the gaps in which the auxiliary passes all that it showed while the target reported."""
    own, flow = series.select([target, auxiliary]).values.T
    seen, runs = flow[np.isfinite(own + flow)], _gap_numbers(gaps)
    for sign in (1, -1):
        limit = np.max(sign * seen)
        passes = gaps & (sign * flow > limit)
        if passes.any():
            times, extreme = _peaks(series, sign * flow, passes, runs), sign * np.max(sign * flow[passes])
            fact = (
                tr(
                    "A gap of station {target} probably holds a record flood, around {times}: {auxiliary} "
                    "reaches {extreme:g}, and was never above {limit:g} while {target} reported. Direct "
                    "Sampling gives no value above those observed, so the filled flow may be too low.",
                    target=target,
                    times=times,
                    auxiliary=auxiliary,
                    extreme=extreme,
                    limit=sign * limit,
                )
                if sign > 0
                else tr(
                    "A gap of station {target} probably holds a record low, around {times}: {auxiliary} "
                    "reaches {extreme:g}, and was never below {limit:g} while {target} reported. Direct "
                    "Sampling gives no value below those observed, so the filled flow may be too high.",
                    target=target,
                    times=times,
                    auxiliary=auxiliary,
                    extreme=extreme,
                    limit=sign * limit,
                )
            )
            monitor.warn(
                sentences(
                    fact, tr("Compare with 'Fill gaps from other stations', which can pass the record.")
                )
            )


def _gap_numbers(gaps: Array) -> Array:
    """A number for each step, which only the steps of one gap share."""
    return np.cumsum(np.diff(gaps, prepend=False))


def _peaks(series: Series, flow: Array, marked: Array, runs: Array) -> str:
    """The time of the highest marked flow in each gap, the highest first."""
    steps = np.flatnonzero(marked)
    steps = steps[np.argsort(-flow[steps], kind="stable")]
    return listing(series.axis.labels(steps[np.sort(np.unique(runs[steps], return_index=True)[1])]), most=4)
