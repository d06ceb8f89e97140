"""Totals over several days, which must neither count twice nor leave false dry days."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import StochosError, listing
from ...language import grouped, tr
from ...monitor import Monitor
from ...series.axis import iso_times
from ...series.calendars import DAY, STANDARD
from ...series.series import Series
from ..agencies.base import Total

_LONGEST = 366  # days in a total


def measured(totals: Sequence[Total]) -> list[Total]:
    """Each total once, with its number of days if that can be told, and else with none."""
    waiting = {(total.station, total.time) for total in totals if total.waiting}
    found: dict[tuple[str, int], Total] = {}
    for total in (total for total in totals if not total.waiting):
        if not total.days:
            before = 0
            while (total.station, total.time - (before + 1) * DAY) in waiting:
                before += 1
            total = total._replace(days=before + 1 if before else 0)
        if not 0 <= total.days <= _LONGEST:
            total = total._replace(days=0)
        other = found.setdefault((total.station, total.time), total)
        if (other.amount, other.days) != (total.amount, total.days):
            raise StochosError(
                tr(
                    "Two totals disagree: {total} and {other}. Keep one file.",
                    total=_named(other),
                    other=_named(total),
                )
            )
    return sorted(found.values())


def first_day(total: Total) -> int:
    return total.time - max(total.days - 1, 0) * DAY


def settle(
    series: Series, totals: Sequence[Total], spread: bool, keep_suspect: bool, monitor: Monitor
) -> None:
    """In place: blank the days of each total, and on request share the total evenly among them."""
    columns = {name: column for column, name in enumerate(series.ids)}
    spans = [series.axis.index([first_day(total), total.time]) for total in totals]
    views = [
        series.values[first : last + 1, columns[one.station]] for one, (first, last) in zip(totals, spans)
    ]
    for days in views:
        days[:] = np.nan
    shared, left, unusable = [], [], []
    for total, days in zip(totals, views):
        if not total.days or (total.suspect and not keep_suspect):
            unusable.append(total)
        elif spread:
            days[:] = np.nan_to_num(days) + float(f"{total.amount / total.days:.7g}")
            shared.append(total)
        else:
            left.append(total)
    for some, text in (
        (
            shared,
            tr("Totals over several days were spread evenly over their days, which understates extremes"),
        ),
        (
            left,
            tr("Totals over several days were left as gaps, with all their days (MULTIDAY can spread them)"),
        ),
        (
            unusable,
            tr("Totals over several days failed a check or give no usable number of days, and were left out"),
        ),
    ):
        if some:
            monitor.warn(f"{text}: {grouped(len(some))}. {listing(map(_named, some), most=20)}.")


def _named(total: Total) -> str:
    start = iso_times(np.array([first_day(total)]), STANDARD)[0]
    return (
        tr(
            "{amount:.15g} in {days} days from {start} at {station}",
            amount=total.amount,
            days=total.days,
            start=start,
            station=total.station,
        )
        if total.days
        else tr(
            "{amount:.15g} up to {start} at {station}",
            amount=total.amount,
            start=start,
            station=total.station,
        )
    )
