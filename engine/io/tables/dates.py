"""What dates leave open: the order of day and month, the century and the calendar."""

from __future__ import annotations

import contextlib
import datetime

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError
from ...language import Term, tr
from ...monitor import Monitor
from ...series.axis import TimeAxis, different
from ...series.calendars import ALL_LEAP, DAY, DAYS_360, NO_LEAP, STANDARD, Calendar
from .cells import refuse
from .reading import Reading
from .spellings import ABSENT

Dates = tuple[Array, Array, Array]  # year, month and day
_LEAST_LONG_STEPS = 8
_OPTION = tr("the order of day and month (DATE_ORDER, among the advanced parameters)")


def settle_dates(
    fields: dict[str, Array], codes: Array, column: pd.Series, reading: Reading, monitor: Monitor
) -> None:
    """Complete ``year``, ``month`` and ``day`` in place. ``codes`` has each row's position in the fields."""
    is_short = fields.get("short_year", np.zeros(1)) == 1
    if (
        {"day", "former"}.isdisjoint(fields)
        and len(column) > 1
        and np.all(fields.get("month") == (fields["year"] + 1) % 100)
    ):
        del fields["month"]
        monitor.warn(
            tr(
                "Times such as {example} span two years. Each was put at 1 January of its first.",
                example=column.iloc[0],
            )
        )
    if "former" in fields:
        is_open = fields["former"] != ABSENT
        example = str(column.iloc[int(is_open[codes].argmax())]).strip()
        orders = _orders(fields, is_open, is_short)
        fields["year"], fields["month"], fields["day"] = orders[_chosen(orders, example, reading, monitor)]
        _refuse_swapped(fields, is_open, codes, column)
    elif is_short.any():
        fields["year"] = _with_century(fields["year"], is_short)
        if "day" not in fields and _changes(fields["year"]) > 2 * _changes(fields["month"]):
            refuse(
                column,
                is_short[codes],
                tr("may be a month with its day or its year. Write the year in full."),
            )
    if is_short.any():
        monitor.warn(
            tr(
                "Years of two digits were read as {least} to {most}. If that is wrong, write them in full.",
                least=fields["year"].min(),
                most=fields["year"].max(),
            )
        )


def calendar_of(year: Array, month: Array, day: Array, has_value: Array, monitor: Monitor) -> Calendar:
    """A model's calendar if the dates show one, else the real one."""
    february = month == 2
    if np.any(february & (day == 30) & has_value) and day[has_value].max() == 30:
        monitor.note(tr("The dates follow a 360-day calendar."))
        return DAYS_360
    passed = np.intersect1d(year[february & (day == 28)], year[(month == 3) & (day == 1)])
    is_leap = STANDARD.holds(passed, np.array(2), np.array(29))
    if is_leap.sum() >= 2 and not np.any(february & (day == 29)):
        monitor.warn(tr("No leap year has a 29 February, so the dates were read on a 365-day calendar."))
        return NO_LEAP
    if np.sum(~is_leap) >= 2 and np.isin(passed, year[february & (day == 29) & has_value]).all():
        monitor.warn(tr("Every year has a 29 February, so the dates were read on a 366-day calendar."))
        return ALL_LEAP
    return _calendar_of_long_steps((year, month, day), monitor)


def _changes(values: Array) -> int:
    return int(np.count_nonzero(np.diff(values)))


def _calendar_of_long_steps(dates: Dates, monitor: Monitor) -> Calendar:
    """Steps of several days may pass over every telling date, but are even on one calendar only."""
    times = different(STANDARD.seconds(*dates))
    if len(times) < _LEAST_LONG_STEPS or np.median(np.diff(times)) <= DAY:
        return STANDARD
    for calendar in (STANDARD, NO_LEAP, DAYS_360, ALL_LEAP):
        times = different(calendar.seconds(*dates))
        with contextlib.suppress(StochosError):
            if (
                calendar.holds(*dates).all()
                and np.isin(times, TimeAxis.covering(times, calendar).times()).all()
            ):
                if calendar is not STANDARD:
                    monitor.warn(
                        tr(
                            "The dates are evenly spaced on the {name} calendar alone, and were read on it.",
                            name=calendar.name,
                        )
                    )
                return calendar
    return STANDARD


def _orders(fields: dict[str, Array], is_open: Array, is_short: Array) -> dict[str, Dates]:
    """The dates under each order that they could have."""
    former, latter, year = fields["former"], fields["latter"], _with_century(fields["year"], is_short)
    month, day = fields.get("month", former), fields.get("day", former)
    orders: dict[str, Dates] = {
        Term("day first"): (year, np.where(is_open, latter, month), np.where(is_open, former, day)),
        Term("month first"): (year, np.where(is_open, former, month), np.where(is_open, latter, day)),
    }
    if is_short.all() and is_open.all():
        orders[Term("year first")] = (_with_century(former, is_short), latter, fields["year"])
    return orders


def _chosen(orders: dict[str, Dates], example: str, reading: Reading, monitor: Monitor) -> str:
    if reading.day_first is not None:
        return "day first" if reading.day_first else "month first"
    faults = {
        name: np.count_nonzero((month > 12) | (day > 31) | (day < 1))
        for name, (_, month, day) in orders.items()
    }
    possible = [name for name in orders if faults[name] == min(faults.values())]
    if len(possible) == 1 or min(faults.values()) > 0:
        return possible[0]
    # The first of every month, read the other way, is a record of twelve days each January.
    fullness = {name: _fullness(orders[name]) for name in possible}
    best = max(possible, key=fullness.__getitem__)
    if fullness[best] > 0.8 and sorted(fullness.values())[-2] < 0.5:
        if {"day first", "month first"} <= set(possible) or best == "year first":
            monitor.warn(
                tr(
                    "Dates such as {example} were read {order}, which alone gives a regular record. If that "
                    "is wrong, set {option}.",
                    example=example,
                    order=best,
                    option=_OPTION,
                )
            )
        return best
    if "year first" in possible and np.ptp(orders["year first"][0]) < np.ptp(orders["day first"][0]):
        raise StochosError(
            tr(
                "The date {example} could begin or end with its year. Write it in full, or set {option}.",
                example=example,
                option=_OPTION,
            )
        )
    possible = [name for name in possible if name != "year first"]
    if len(possible) > 1 and not np.array_equal(orders["day first"], orders["month first"]):
        raise StochosError(
            tr(
                "The date {example} and all others could be day first or month first. Set {option}.",
                example=example,
                option=_OPTION,
            )
        )
    return possible[0]


def _fullness(dates: Dates) -> float:
    """The share of the steps between the first and the last date that have a row."""
    times = np.unique(STANDARD.seconds(*dates))
    try:
        return len(times) / len(TimeAxis.covering(times))
    except StochosError:
        return 0.0


def _with_century(year: Array, is_short: Array) -> Array:
    """Years of two digits as one unbroken span, which starts as late as it can and not in the future."""
    if not is_short.any():
        return year
    short = np.unique(year[is_short])
    first = int(short[np.diff(short, prepend=short[-1] - 100).argmax()])
    this_year = datetime.date.today().year
    start = this_year - (this_year - first) % 100
    return np.where(is_short, start + (year - first) % 100, year)


def _refuse_swapped(fields: dict[str, Array], is_open: Array, codes: Array, column: pd.Series) -> None:
    """A spreadsheet in another language turns the days up to 12 into months, and leaves the rest as text."""
    changes = np.flatnonzero(np.diff(is_open))
    if len(changes) < 2:
        return
    jumps = np.abs(np.diff(STANDARD.seconds(fields["year"], fields["month"], fields["day"])))
    usual = np.median(jumps[is_open[1:] & is_open[:-1]].tolist() or 0)
    if np.mean(jumps[changes] > max(15 * DAY, 3 * usual)) > 0.5:
        refuse(
            column,
            codes == changes[0] + 1,
            tr(
                "is spelt unlike the date before it, and the dates jump at such places. A spreadsheet may "
                "have swapped day and month in some. Go back to the original file."
            ),
        )
