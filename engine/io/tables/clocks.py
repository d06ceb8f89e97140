"""Times that are off a common clock: by daylight saving, by each gauge's reading hour, or by drift."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.calendars import DAY, STANDARD
from ...series.step import Step
from .placing import Entries

_USUAL_STEPS = 60 * np.array([1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440])
_MOST_DRIFT = 0.15  # of a step, from one reading to the next


def in_standard_time(entries: Entries, zone: str, monitor: Monitor) -> Entries:
    """Take daylight saving out. Of an hour that comes twice, the earlier row is in summer time."""
    times = entries.times
    if not np.any(times % DAY):
        return entries
    if entries.calendar != STANDARD or np.abs(times).max() > 9e9:
        raise StochosError(
            tr("A time zone needs real dates from 1685 to 2255. Clear the time zone (TIME_ZONE).")
        )
    rows = pd.DataFrame({"time": times, "station": 0 if entries.stations is None else entries.stations})
    is_summer = ~rows.duplicated(keep="first" if times[0] <= times[-1] else "last").to_numpy()
    try:
        zoned = pd.to_datetime(times, unit="s").tz_localize(zone, ambiguous=is_summer, nonexistent="NaT")
    except (LookupError, ValueError, OSError) as error:
        raise StochosError(
            tr("The time zone '{zone}' is unknown. Name it like Europe/Amsterdam.", zone=zone)
        ) from error
    if zoned.hasnans:
        raise StochosError(
            tr(
                "Row {row} has a time that clocks in {zone} skipped. If the times do not follow daylight "
                "saving, clear the time zone (TIME_ZONE).",
                row=entries.rows[zoned.isna()][0],
                zone=zone,
            )
        )
    universal = zoned.tz_convert(None).to_numpy().astype("M8[s]").astype(np.int64)
    last = zoned.max()
    offset = min(last.replace(month=month, day=1, hour=12).utcoffset().total_seconds() for month in (1, 7))
    monitor.note(
        tr(
            "The times of {zone} were moved to its standard time, UTC{offset:+g}.",
            zone=zone,
            offset=offset / 3600,
        )
    )
    return entries.with_times(universal + int(offset))


def aligned(entries: Entries, times: Array, monitor: Monitor) -> Entries:
    """Move each reading to the nearest step of the commonest clock, if every station keeps to one step.

    ``times`` are the different times of the entries.
    """
    step = _reading_step(entries, times)
    if step is None:
        return entries
    precision = 60 if step >= 600 else 10
    clocks = np.round(entries.times[np.isfinite(entries.numbers).any(axis=1)] / precision) * precision % step
    phase, moved = int(pd.Series(clocks).mode()[0]), []
    for name, own in entries.station_times():
        offsets = _offsets(own, step, phase)
        unsteady = np.count_nonzero(np.abs(_offsets(np.diff(own), step, 0)) > _MOST_DRIFT * step)
        if np.any(np.diff(own - offsets) == 0) or unsteady > max(0.1 * len(own), 2 * (step == DAY)):
            return entries
        if offsets.any():
            least, most = (_span(int(one)) for one in (offsets.min(), offsets.max()))
            shift = least if least == most else tr("{first} to {last}", first=least, last=most)
            moved.append(f"{name} ({shift})")
    if not moved:
        return entries
    monitor.warn(
        tr(
            "Most times lie on steps of {step} from {hour:02d}:{minute:02d}. These stations were read "
            "earlier (−) or later (+), and each reading was put in the step that it overlaps most: {names}.",
            step=Step(step),
            hour=phase // 3600,
            minute=phase // 60 % 60,
            names=listing(moved, most=20),
        )
    )
    return entries.with_times(entries.times - _offsets(entries.times, step, phase))


def _reading_step(entries: Entries, times: Array) -> int | None:
    """The step at which single stations report, if the table's times do not already lie on it."""
    if len(times) < 3 or not np.any((times - times[0]) % DAY):
        return None
    spacing = np.diff(times)
    shortest = spacing.min()
    is_regular = not np.any(spacing % shortest)
    usual = np.inf
    for _, own in entries.station_times():
        if len(own) > 1:
            usual = min(usual, np.quantile(np.diff(own[:10_000]), 0.4, method="lower"))
            if is_regular and usual <= shortest:
                return None
    near = _USUAL_STEPS[np.abs(usual / _USUAL_STEPS - 1) < 0.1]
    if not near.size:
        return None
    # With a row for every time, the step is that of the rows, but for daily gauges read half a day apart.
    is_full = spacing.max() == shortest
    return None if is_full and (near[0], shortest) != (DAY, DAY // 2) else int(near[0])


def _offsets(times: Array, step: int, phase: int) -> Array:
    """How far each time lies from the nearest step. Midway between two, it keeps to its own day or hour."""
    offsets = times % step - phase
    return offsets - np.sign(offsets) * step * (2 * np.abs(offsets) > step)


def _span(seconds: int) -> str:
    return f"{'−' if seconds < 0 else '+'}{Step(abs(seconds))}" if seconds else "0"
