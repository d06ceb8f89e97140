"""The record as a table of years, periods and stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.aggregate import Aggregation, aggregate
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.series import Series
from ...series.step import Step
from ..synthetic import synthetic_axis
from .kinds import by_kind
from .options import NonparametricOptions

DAILY, WEEKLY, MONTHLY = Step(DAY), Step(1, "week"), Step(1, "month")
LEAST_YEARS = 10
LEAST_IN_PERIOD = 5
_ADVISED_YEARS = 20
_COMPLETENESS = 0.8  # of a step's time, and of a year's periods
_SAME = 1e-6  # a relative difference that is none
_PERIODS = {WEEKLY: 52, MONTHLY: 12}
_MOST_COLUMNS = 5200  # periods times stations: memory and time grow with their square


@dataclass(frozen=True, eq=False)
class YearRecord:
    """``table`` is (year, period, station), with NaN for gaps. ``series`` has the step that was asked for.

    The periods are months or weeks. Days are made from weeks.
    """

    series: Series
    kinds: tuple[Kind, ...]
    table: Array
    wet_threshold: float

    @classmethod
    def of(cls, series: Series, options: NonparametricOptions, monitor: Monitor) -> YearRecord:
        """Stations with too little to fit are named and set aside."""
        step = _chosen_step(series.axis.step, options.step)
        series = series.select(_usable(series.ids, list(map(_fault_of_values, series.values.T)), monitor))
        series, kinds = by_kind(series, options, monitor)
        at_step = _at_step(series, kinds, step, monitor)
        table = _by_year(_at_step(at_step, kinds, WEEKLY, monitor) if step == DAILY else at_step)
        counts = np.isfinite(table).sum(axis=0)
        ids = _usable(series.ids, list(map(_fault_of_years, table.T)), monitor)
        kept = [series.ids.index(name) for name in ids]
        table = np.where(counts >= LEAST_IN_PERIOD, table, np.nan)[:, :, kept]
        record = cls(at_step.select(ids), tuple(kinds[one] for one in kept), table, options.wet_threshold)
        _check_size(record)
        _warn_of_little_evidence(record, monitor)
        return record

    @property
    def columns(self) -> Array:
        """(column, year). The columns run through all stations in the first period, then in the next."""
        return self.table.reshape(len(self.table), -1).T

    @property
    def is_monthly(self) -> bool:
        return self.table.shape[1] == 12

    @property
    def period_name(self) -> str:
        return tr("month") if self.is_monthly else tr("week")

    @cached_property
    def is_observed(self) -> Array:
        """(period, station): whether there is anything to fit."""
        return np.isfinite(self.table).sum(axis=0) > 0

    @cached_property
    def years(self) -> Array:
        """How many years each station has, in its median period."""
        return np.array([*map(_usual_count, np.isfinite(self.table).sum(axis=0).T)])

    @cached_property
    def totals(self) -> Array:
        """(station, year): the sums of the periods. In a year with few gaps, those count as usual."""
        known = np.isfinite(self.table)
        usual = np.nansum(self.table, axis=0) / np.maximum(known.sum(axis=0), 1)
        is_complete = known.sum(axis=1) >= _COMPLETENESS * self.is_observed.sum(axis=0)
        return np.where(is_complete, np.where(known, self.table, usual).sum(axis=1), np.nan).T

    @cached_property
    def means(self) -> Array:
        """Of each station's steps."""
        return np.nanmean(self.series.values, axis=0)

    def least_wet(self, values: Array) -> Array:
        """How small a wet value may be, given observed (step, station) values; 0 where none is dry.

        It is half the least wet one, or the threshold. Smaller ones would count as dry once they are rounded.
        """
        least = np.where(values > 0, values, np.inf).min(axis=0)
        has_dry = np.any(values == 0, axis=0) & ~self.is_kind(Kind.UNBOUNDED)
        return np.where(has_dry, np.clip(self.wet_threshold, least / 2, least), 0.0)

    def is_kind(self, kind: Kind) -> Array:
        """Whether each station has this kind."""
        return np.array([its is kind for its in self.kinds])

    def named(self, where: Array) -> str:
        """Words for the true cells of a (period, station) mask."""
        return listing(
            f"{name} ({self.period_name} {listing(np.flatnonzero(periods) + 1, most=6)})"
            for name, periods in zip(self.series.ids, where.T)
            if periods.any()
        )


def totals_of(columns: Array, stations: int) -> Array:
    """(station, year): the sums over the periods of (column, year) values."""
    return columns.reshape(-1, stations, columns.shape[1]).sum(axis=0)


def _chosen_step(own: Step, asked: Step | None) -> Step:
    step = asked or (WEEKLY if own in (WEEKLY, Step(7 * DAY)) else MONTHLY)
    if step not in (DAILY, WEEKLY, MONTHLY):
        raise StochosError(
            tr(
                "This generator makes steps of 1d, 1w or 1mo, not {step}. Choose one of those and aggregate "
                "the result, or use the copula generator.",
                step=step,
            )
        )
    if step.seconds < 0.9 * own.seconds:
        raise StochosError(
            tr(
                "The series has a step of {own}, so it says nothing of steps of {step}. Give a finer record, "
                "or use the copula generator.",
                own=own,
                step=step,
            )
        )
    if own.seconds > DAY and own != step and (own, step) != (Step(7 * DAY), WEEKLY):
        raise StochosError(
            tr(
                "The series has a step of {own}, and those do not add up to steps of {step}. Give a daily "
                "record, or leave the step empty if the record is weekly, or use the copula generator.",
                own=own,
                step=step,
            )
        )
    return step


def _at_step(series: Series, kinds: list[Kind], step: Step, monitor: Monitor) -> Series:
    """Sums for rain and means for the others."""
    if series.axis.step == step:
        return series
    if (series.axis.step, step) == (Step(7 * DAY), WEEKLY):
        return _as_weeks_of_the_year(series, monitor)
    columns: dict[str, Array] = {}
    is_rain = np.array([kind is Kind.INTERMITTENT for kind in kinds])
    for statistic, chosen in (("sum", is_rain), ("mean", ~is_rain)):
        if chosen.any():
            group = series.select(np.array(series.ids, object)[chosen].tolist())
            coarse = aggregate(group, Aggregation(step, statistic, _COMPLETENESS), monitor)
            columns.update(zip(coarse.ids, coarse.values.T))
    return Series(coarse.axis, series.ids, np.column_stack([columns[name] for name in series.ids]))


def _as_weeks_of_the_year(series: Series, monitor: Monitor) -> Series:
    monitor.warn(
        tr(
            "The record's weeks do not start anew each 1 January. Each of the year's 52 weeks takes the "
            "value of the week that holds its fourth day, so one week in five or six years is left out."
        )
    )
    years = series.axis.years()
    axis = synthetic_axis(WEEKLY, int(years[0]), int(np.ptp(years)) + 1, series.axis.calendar)
    steps = series.axis.index(axis.times() + 7 * DAY // 2)
    inside = (steps >= 0) & (steps < len(series.axis))
    return Series(axis, series.ids, np.where(inside[:, None], series.values[steps * inside], np.nan))


def _by_year(series: Series) -> Array:
    axis = series.axis
    periods = _PERIODS[axis.step]
    before = int(axis.step.ticks(axis.start, axis.calendar)) % periods
    after = -(before + len(axis)) % periods
    padded = np.pad(series.values.astype(float), ((before, after), (0, 0)), constant_values=np.nan)
    return padded.reshape(-1, periods, len(series.ids))


def _usual_count(counts: Array) -> int:
    return int(np.median(counts[counts > 0])) if counts.any() else 0


def _fault_of_values(values: Array) -> str:
    known = values[np.isfinite(values)]
    if not known.size:
        return tr("empty")
    return "" if np.ptp(known) else tr("no value but {value:g}", value=known[0])


def _fault_of_years(periods: Array) -> str:
    """Of a station's (period, year) values."""
    known = [values[np.isfinite(values)] for values in periods]
    if (years := max(map(len, known))) < LEAST_YEARS:
        return tr("1 year of values") if years == 1 else tr("{years} years of values", years=years)
    fitted = (values for values in known if len(values) >= LEAST_IN_PERIOD)
    if any(np.ptp(values) > _SAME * np.abs(values).max() for values in fitted):
        return ""
    return (
        tr("the same in every year") if np.nanmax(np.abs(periods)) else tr("nothing above the wet threshold")
    )


def _usable(ids: tuple[str, ...], faults: list[str], monitor: Monitor) -> list[str]:
    unusable = listing((f"{name} ({fault})" for name, fault in zip(ids, faults) if fault), most=20)
    needed = tr(
        "At least {least_years} years of values that vary are needed, and {advised_years} advised. A week or "
        "month counts if {completeness:.0%} of it is known.",
        least_years=LEAST_YEARS,
        advised_years=_ADVISED_YEARS,
        completeness=_COMPLETENESS,
    )
    if all(faults):
        raise StochosError(
            tr(
                "No station can be fitted: {unusable}. {needed} Give a longer or fuller record.",
                unusable=unusable,
                needed=needed,
            )
        )
    if unusable:
        monitor.warn(
            tr(
                "These stations cannot be fitted, and are set aside: {unusable}. {needed}",
                unusable=unusable,
                needed=needed,
            )
        )
    return [name for name, fault in zip(ids, faults) if not fault]


def _check_size(record: YearRecord) -> None:
    _, periods, stations = record.table.shape
    if periods * stations > _MOST_COLUMNS:
        raise StochosError(
            tr(
                "The series has {stations:,} stations, and {most} can be generated together by the "
                "{period_name}. Select fewer, or use the copula generator.",
                stations=stations,
                most=_MOST_COLUMNS // periods,
                period_name=record.period_name,
            )
        )


def _warn_of_little_evidence(record: YearRecord, monitor: Monitor) -> None:
    if not record.is_observed.all():
        monitor.warn(
            tr(
                "These periods were observed in fewer than {least_in_period} years, and stay empty: "
                "{places}. Fill the gaps of the record first.",
                least_in_period=LEAST_IN_PERIOD,
                places=record.named(~record.is_observed),
            )
        )
    if brief := [f"{name} ({n})" for name, n in zip(record.series.ids, record.years) if n < _ADVISED_YEARS]:
        fewest = record.years.min()
        monitor.warn(
            tr(
                "These stations have fewer than {advised_years} years: {names}. The synthetic series copies "
                "the chance features of those years, and the spread of {fewest} values has a standard error "
                "of at least {error:.0f}%. Do not size a structure on it.",
                advised_years=_ADVISED_YEARS,
                names=listing(brief),
                fewest=fewest,
                error=100 / np.sqrt(2 * fewest - 2),
            )
        )
