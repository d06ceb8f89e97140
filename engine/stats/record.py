"""The part of a network's record that a model can be fitted to."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..cached import cached_property
from ..errors import StochosError, listing, sentences
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind, as_kind, detect_kind
from ..series.seasons import Seasons, years_in
from ..series.series import Series
from ..series.stations import Stations
from .correlation_fit import LEAST_FOR_ANISOTROPY
from .families import FAMILIES
from .options import FitOptions
from .outliers import lone_outliers

MOST_IN_NETWORK = 2_000  # stations: unless in tiles, memory grows with their square and time with their cube
LEAST_VALUES = 30
LEAST_WET_VALUES = 10
LEAST_DIFFERENT_VALUES = 3


@dataclass(frozen=True, eq=False)
class Observations:
    """Series with values below the wet threshold as zero.

    ``origin`` is where the law of the wet values starts; None if the variable has no lower bound.
    """

    series: Series
    kind: Kind
    seasons: Seasons
    origin: float | None

    @cached_property
    def season_of_step(self) -> Array:
        return self.seasons.of(self.series.axis)

    def by_season(self, values: Array) -> list[Array]:
        """An array with a row for each step, cut into the rows of each season."""
        return [values[self.season_of_step == season] for season in range(len(self.seasons))]

    def wet(self, values: Array) -> Array:
        """Those of some values that the law describes: all but gaps and zeros."""
        return wet_values(values, self.kind)


@dataclass(frozen=True, eq=False)
class Record(Observations):
    """The observations of a network's usable stations."""

    stations: Stations

    @classmethod
    def of(
        cls, series: Series, stations: Stations, options: FitOptions, least_stations: int, monitor: Monitor
    ) -> Record:
        """Stations with no place, or too little to fit, are named and set aside."""
        stations = stations.matched(series.ids, monitor)
        if len(stations) > MOST_IN_NETWORK:
            raise StochosError(
                tr(
                    "The network has {count:,} stations, and {most_in_network:,} can be fitted together. "
                    "Select those of one region.",
                    count=len(stations),
                    most_in_network=MOST_IN_NETWORK,
                )
            )
        series = series.select(stations.ids)
        kind = options.kind or detect_kind(series, options.wet_threshold)
        if not options.kind:
            monitor.note(tr("The variable is taken to be {kind}.", kind=kind.value))
        check_family(options.family, kind)
        monitor.check()
        series = without_outliers(as_kind(series, kind, options.wet_threshold, monitor), kind, monitor)
        monitor.check()
        faults = {name: fault_of(values, kind) for name, values in zip(series.ids, series.values.T)}
        usable = [name for name, fault in faults.items() if not fault]
        unusable = listing((f"{name} ({fault})" for name, fault in faults.items() if fault), most=20)
        if len(usable) < least_stations:
            raise StochosError(
                sentences(
                    tr(
                        "The number of stations that can be used is {count}; at least {least_stations} "
                        "needed.",
                        count=len(usable),
                        least_stations=least_stations,
                    ),
                    tr("These cannot: {unusable}.", unusable=unusable) if unusable else "",
                    tr("Add stations, give a longer record or lower the wet threshold."),
                )
            )
        if unusable:
            monitor.warn(
                tr("These stations cannot be fitted, and are set aside: {unusable}.", unusable=unusable)
            )
        if options.anisotropic and len(usable) < LEAST_FOR_ANISOTROPY:
            monitor.warn(
                tr(
                    "Anisotropy needs {least_for_anisotropy} stations, so none was fitted.",
                    least_for_anisotropy=LEAST_FOR_ANISOTROPY,
                )
            )
        seasons = Seasons(options.seasons) if options.seasons else Seasons.suiting(series.axis)
        series = series.select(usable)
        monitor.check()
        _warn_of_brief_records(series, monitor)
        return cls(series, kind, seasons, origin_of(series.values, kind), stations.select(usable))

    def take(self, rows: Array) -> Record:
        """The stations at these rows."""
        stations = self.stations.take([*map(int, rows)])
        return replace(self, series=self.series.select(stations.ids), stations=stations)

    def without(self, cells: Array) -> Record:
        """With these cells as gaps, but for the stations that would then have too little to fit."""
        values = np.where(cells, np.nan, self.series.values)
        usable = [not fault_of(column, self.kind) for column in values.T]
        return replace(self, series=self.series.with_values(np.where(usable, values, self.series.values)))


def described(values: Array, kind: Kind) -> Array:
    """True but for the gaps and, for a variable that cannot be negative, the zeros."""
    return np.isfinite(values) if kind is Kind.UNBOUNDED else values > 0


def wet_values(values: Array, kind: Kind) -> Array:
    return values[described(values, kind)]


def without_outliers(series: Series, kind: Kind, monitor: Monitor, *, are_kept: bool = True) -> Series:
    """With gaps, and a warning, in place of values that would bend a whole distribution."""
    odd = lone_outliers(series.values, described(series.values, kind))
    if odd.any():
        places = [
            tr(
                "{value:g} at {station} on {time}",
                value=series.values[step, station],
                station=series.ids[station],
                time=series.axis.labels([step])[0],
            )
            for step, station in np.argwhere(odd)
        ]
        monitor.warn(
            tr(
                "These values lie far beyond all others at their station and at their step: {places}. They "
                "are left out of the fit, but stay in the result and count at their step. Check them.",
                places=listing(places),
            )
            if are_kept
            else tr(
                "These values lie far beyond all others at their station and at their step: {places}. They "
                "are left out of the fit. Check them.",
                places=listing(places),
            )
        )
    return series.with_values(np.where(odd, np.nan, series.values))


def _warn_of_brief_records(series: Series, monitor: Monitor) -> None:
    shares = np.isfinite(series.values).mean(axis=0)
    brief = [
        name for name, share in zip(series.ids, shares) if share < min(0.25, 0.5 / years_in(series.axis))
    ]
    if brief:
        monitor.warn(
            tr(
                "These stations have under half a year of values: {names}. Their long gaps may be biased, by "
                "more than the intervals show.",
                names=listing(brief),
            )
        )


def origin_of(values: Array, kind: Kind) -> float | None:
    """Gauges round, so the least wet value stands for all that lie up to half their resolution below it."""
    if kind is Kind.UNBOUNDED:
        return None
    wet = np.unique(values[values > 0])[:20]
    if not np.any(values == 0) or len(wet) < 2:
        return 0.0
    return float(wet[0] - min(wet[0], np.median(np.diff(wet))) / 2)


def fault_of(values: Array, kind: Kind) -> str:
    """Why no distribution can be fitted to a station's values, or nothing."""
    count, wet = int(np.isfinite(values).sum()), wet_values(values, kind)
    if count < LEAST_VALUES:
        return tr("{count} values, {least_values} needed", count=count, least_values=LEAST_VALUES)
    if len(wet) < LEAST_WET_VALUES:
        return (
            tr(
                "{count} wet values, {least_wet_values} needed",
                count=len(wet),
                least_wet_values=LEAST_WET_VALUES,
            )
            if len(wet)
            else tr("always zero")
        )
    different = len(np.unique(wet))
    if different < LEAST_DIFFERENT_VALUES:
        return (
            tr("only {different} different values", different=different)
            if different > 1
            else tr("no value but {value:g}", value=wet[0])
        )
    return ""


def check_family(family: str | None, kind: Kind) -> None:
    """Refuse a family that cannot describe this kind of variable."""
    if kind is Kind.UNBOUNDED and family in FAMILIES and not FAMILIES[family].has_location:
        raise StochosError(
            tr(
                "The {family} distribution has no negative values, but the variable is unbounded. Choose "
                "normal, kappa or empirical, or let it be chosen automatically.",
                family=family,
            )
        )
