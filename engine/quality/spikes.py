"""Spikes removed from every station of a series, with an account of what was changed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..parallel import monitored_map
from ..series.calendars import DAY
from ..series.rainlike import LONG_STEP, rain_like
from ..series.series import Series
from .spikes_rule import Findings, Settings, examine

CHANGE_COLUMNS = ("time", "station", "original", "value", "deviation", "sharpness")
_LEAST_VALUES = 5
_MANY_CHANGES = 0.02  # of a station's values
_DOUBTFUL_SHARPNESS = 3.0
_DOUBTFUL_JUMP = 5.0  # times the neighbouring values, where a gap or a dry bed hides the sharpness


@dataclass(frozen=True, eq=False)
class Despiked:
    """The repaired series. ``changes`` has the step, column, original, σ and sharpness of each change."""

    series: Series
    untouched: Array
    changes: list[tuple[int, int, float, float, float]]

    def rows(self) -> Iterator[tuple[str | float, ...]]:
        """The ``CHANGE_COLUMNS`` by station and time, with the digits that a written series has."""
        times = self.series.axis.labels([change[0] for change in self.changes])
        for time, (step, column, original, *measures) in zip(times, self.changes):
            made = (float(f"{value:.7g}") for value in (self.series.values[step, column], *measures))
            yield (time, self.series.ids[column], original, *made)


def remove_spikes(series: Series, settings: Settings, monitor: Monitor) -> Despiked:
    """Replace each station's spikes by a cubic spline. Gaps stay gaps, and rain is left alone."""
    _check(series, settings, monitor)
    values = series.values.astype(float)
    changes: list[tuple[int, int, float, float, float]] = []
    years = np.unique(series.axis.years(), return_index=True)[1]
    columns = _suitable_columns(series, monitor.part(0, 0.2))

    def examined(column: int, own: Monitor) -> tuple[int, Array, Findings, Array]:
        original = series.values[:, column].astype(float)
        found = examine(original, series.axis.step, settings)
        own.check()
        return column, original, found, _repaired(original, found, series.ids[column], own)

    for column, original, found, repaired in monitored_map(examined, columns, monitor.part(0.2, 1)):
        name, values[:, column] = series.ids[column], repaired
        steps = np.flatnonzero(np.abs(repaired - original) > 0)
        _report_station(name, found, len(steps), monitor)
        _report_maxima(series.select([name]), repaired, found, years, monitor)
        changes += [(at, column, original[at], found.deviation[at], found.sharpness[at]) for at in steps]
    return Despiked(series.with_values(values), values == series.values, changes)


def _check(series: Series, settings: Settings, monitor: Monitor) -> None:
    if settings.published and settings.sharpness is not None:
        raise StochosError(
            tr(
                "The published method has no test of sharpness. Clear the sharpness, or choose the "
                "recommended method."
            )
        )
    if series.axis.step.seconds > DAY:
        monitor.warn(
            tr(
                "At a step of {step} a true flood fills one step, as a spike does. Check every change, or "
                "remove spikes before aggregating.",
                step=series.axis.step,
            )
        )


def _suitable_columns(series: Series, monitor: Monitor) -> list[int]:
    """The stations that vary and are not rain. The others are named."""
    values, ids = series.values, np.array(series.ids, object)
    varies = np.fmax.reduce(values, axis=0) > np.fmin.reduce(values, axis=0)
    varies &= np.isfinite(values).sum(axis=0) >= _LEAST_VALUES
    rain = varies & rain_like(series, monitor)
    if rain.any() and not np.any(varies & ~rain):
        is_long = series.axis.step.seconds >= LONG_STEP
        raise StochosError(
            tr(
                "The series looks like rain ({names}), where every shower is a spike. Use this on flow, "
                "level or temperature before aggregating; for rain, inspect the series and blank what is "
                "flagged.",
                names=listing(ids[rain]),
            )
            if is_long
            else tr(
                "The series looks like rain ({names}), where every shower is a spike. Use this on flow, "
                "level or temperature; for rain, inspect the series and blank what is flagged.",
                names=listing(ids[rain]),
            )
        )
    if rain.any():
        monitor.warn(
            tr("These stations look like rain, and were left as they are: {names}.", names=listing(ids[rain]))
        )
    if not varies.all():
        monitor.warn(
            tr(
                "These stations are constant or have fewer than {least_values} values, and were left as they "
                "are: {names}.",
                least_values=_LEAST_VALUES,
                names=listing(ids[~varies]),
            )
        )
    return [*map(int, np.flatnonzero(varies & ~rain))]


def _repaired(original: Array, found: Findings, name: str, monitor: Monitor) -> Array:
    values, spikes = found.bridge(original), found.spikes
    stranded = _reaches_gap(original, spikes)
    if stranded.any():
        monitor.warn(
            tr(
                "Station {name}: {count:,} values that fail the test were kept, because they reach a gap or "
                "an end of the record and no spline can bridge them.",
                name=name,
                count=stranded.sum(),
            )
        )
    below = spikes & ~stranded & (values < 0)
    if below.any() and not np.any(original[~spikes] < 0):
        monitor.warn(
            tr(
                "Station {name}: the spline fell below zero at {count:,} steps, set to zero.",
                name=name,
                count=below.sum(),
            )
        )
        values[below] = 0.0
    return values


def _reaches_gap(values: Array, spikes: Array) -> Array:
    """Whether each value lies in a run of spikes that is next to a gap or an end."""
    unsound = np.pad(spikes | np.isnan(values), 1, constant_values=True)
    runs = np.cumsum(~unsound)
    return spikes & np.isin(runs[1:-1], runs[np.pad(np.isnan(values), 1, constant_values=True)])


def _report_station(name: str, found: Findings, count: int, monitor: Monitor) -> None:
    rule, tested = found.rule, np.isfinite(found.deviation).sum()
    monitor.note(
        tr(
            "Station {name}: window {window}, threshold {threshold:g}, sharpness {sharpness:g}. Values "
            "changed: {count:,}.",
            name=name,
            window=rule.window,
            threshold=rule.threshold,
            sharpness=rule.sharpness,
            count=count,
        )
        if rule.sharpness
        else tr(
            "Station {name}: window {window}, threshold {threshold:g}. Values changed: {count:,}.",
            name=name,
            window=rule.window,
            threshold=rule.threshold,
            count=count,
        )
    )
    if not tested:
        monitor.warn(
            tr("Station {name} has too few values in a row to be tested, and was left as it is.", name=name)
        )
    elif count > max(_MANY_CHANGES * tested, 2 * rule.window + 4):
        monitor.warn(
            tr(
                "Station {name}: {share:.0%} of the values were changed, which is more than isolated spikes "
                "explain. Look at the result, and raise the threshold if it cuts real events.",
                name=name,
                share=count / tested,
            )
        )


def _report_maxima(station: Series, values: Array, found: Findings, years: Array, monitor: Monitor) -> None:
    """Design floods rest on annual maxima, so each is named that changes, or that stays but is in doubt.

    ``years`` holds the first step of each calendar year.
    """
    original, name = station.values[:, 0], station.ids[0]
    before, after = np.fmax.reduceat(original, years), np.fmax.reduceat(values, years)
    changed = np.abs(after - before) > 0
    if changed.any():
        numbers = station.axis.calendar.dates(station.axis.times(years[changed]))[0]
        moves = (
            tr("{year} from {old:g} to {new:g}", year=year, old=old, new=new)
            for year, old, new in zip(numbers, before[changed], after[changed])
        )
        monitor.warn(
            tr(
                "Station {name}: the annual maximum changed in {moves}. Make sure that no true flood was "
                "cut.",
                name=name,
                moves=listing(moves),
            )
        )
    is_maximum = original == np.repeat(after, np.diff(years, append=len(values)))
    sizes = np.pad(np.abs(original), 1, constant_values=np.nan)
    is_lone = (found.sharpness == 0) & (original > _DOUBTFUL_JUMP * np.fmax(sizes[:-2], sizes[2:]))
    is_sharp = found.sharpness >= _DOUBTFUL_SHARPNESS
    doubtful = np.flatnonzero(is_maximum & (values == original) & (is_sharp | is_lone))
    if doubtful.size:
        peaks = (
            tr("{value:g} at {time}", value=value, time=time)
            for value, time in zip(values[doubtful], station.axis.labels(doubtful))
        )
        monitor.warn(
            tr(
                "Station {name}: these annual maxima are sharp but were kept, as they may be real: {peaks}. "
                "Compare them with a neighbouring gauge.",
                name=name,
                peaks=listing(peaks),
            )
        )
