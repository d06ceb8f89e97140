"""The joint model of a network's stations: marginals on top of a latent process."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind, as_kind
from ..series.series import Series
from ..series.stations import Stations, match_ids
from ..series.step import Step
from .climatology import with_climate
from .latent.chain import Chain, Evidence
from .latent.process import Process
from .marginal import WIDEST_SCORE
from .matching import check_unit, matched_columns
from .options import PUBLISHED_MISJUDGES_DRY, FitOptions
from .record import Record
from .seasonal import Marginals

_SAME_PLACE = 1.0  # km
_BURN_IN = 12


@dataclass(frozen=True, eq=False)
class Gauges:
    """What a model holds of each station alone, and the checks of a series against that."""

    stations: Stations
    kind: Kind
    wet_threshold: float
    step: Step
    marginals: Marginals

    def columns(self, series: Series, monitor: Monitor) -> dict[int, int]:
        """For each of the model's stations that the series has, its column there."""
        return matched_columns(self.stations.ids, self.step, series, monitor)

    def aligned(self, series: Series, monitor: Monitor) -> Series:
        """The series with a column for each of the model's stations, in the model's order."""
        columns = self.columns(series, monitor)
        values = np.full((len(series.axis), len(self.stations)), np.nan)
        values[:, list(columns)] = series.values[:, list(columns.values())]
        return Series(series.axis, self.stations.ids, values)

    def check_unit(self, aligned: Series, monitor: Monitor) -> None:
        """Warn of a series whose values are nothing like those that the model was fitted to."""
        check_unit(aligned, self.kind, self.marginals, monitor)

    def check_places(self, stations: Stations, monitor: Monitor) -> None:
        """Refuse stations that have the model's ids but stand elsewhere, and name those that it lacks."""
        rows = match_ids(stations.ids, self.stations.ids)
        here = self.stations.plane.project(stations.lon, stations.lat)
        moved = [
            name
            for name, point in zip(stations.ids, here)
            if name in rows and np.linalg.norm(point - self.stations.points[rows[name]]) > _SAME_PLACE
        ]
        if moved:
            raise StochosError(
                tr(
                    "Stations {names} stand over {same_place:g} km from where the model has them. Choose the "
                    "model that was fitted to this network, or fit a new one.",
                    names=listing(moved),
                    same_place=_SAME_PLACE,
                )
            )
        strangers = [name for name in stations.ids if name not in rows]
        if strangers and rows:
            monitor.warn(
                tr(
                    "The model lacks these stations, so they are set aside: {strangers}.",
                    strangers=listing(strangers),
                )
            )


@dataclass(frozen=True, eq=False)
class Network(Gauges):
    """With ``dry_is_exact`` a zero is the latent value at its threshold, as published, not any below.

    ``level_errors`` has the standard error of each station's latent level, which a short record leaves open.
    """

    process: Process
    dry_is_exact: bool
    level_errors: Array

    @classmethod
    def fitted(cls, record: Record, options: FitOptions, marginals: Marginals, process: Process) -> Network:
        """The model of a record, from its parts."""
        errors: Array = np.zeros(len(record.stations))
        if not options.published:
            if record.kind is Kind.INTERMITTENT:
                process = with_climate(process, record, marginals.transform)
            errors = (process.lasting_precision() * _effective_counts(record, marginals)) ** -0.5
        step, threshold = record.series.axis.step, options.wet_threshold
        return cls(
            record.stations, record.kind, threshold, step, marginals, process, options.published, errors
        )

    def chains(self, evidence: Evidence, rng: np.random.Generator, monitor: Monitor) -> Iterator[Chain]:
        """One chain that has run in, over and over, each time under other levels within their errors."""
        if self.dry_is_exact and self.kind is Kind.INTERMITTENT:
            monitor.warn(PUBLISHED_MISJUDGES_DRY)
        chain, mean = Chain(evidence, self.process, rng), self.process.mean(evidence.axis)
        chain.advance(_BURN_IN, monitor)
        while True:
            errors = self.level_errors * rng.standard_normal(len(self.stations))
            for sign in (1, -1):  # so that they leave no noise in an average
                chain.centre_on(mean + sign * errors)
                yield chain

    def evidence(self, aligned: Series, monitor: Monitor) -> Evidence:
        """What an aligned series says of the latent process."""
        series = as_kind(aligned, self.kind, self.wet_threshold, monitor)
        evidence = evidence_of(series, self.marginals, dry_is_exact=self.dry_is_exact)
        beyond = evidence.latent > WIDEST_SCORE - 1e-6
        if beyond.any():
            monitor.warn(
                tr(
                    "{place}, which is beyond what its distribution allows ({count:,} such values in all). "
                    "Check these values and their unit, or choose another distribution.",
                    place=series.place(beyond),
                    count=beyond.sum(),
                )
            )
        return evidence


def evidence_of(series: Series, marginals: Marginals, *, dry_is_exact: bool = False) -> Evidence:
    """The latent values and bounds of a series whose columns are those of the marginals."""
    latent, dry = marginals.transform.to_latent(series.values, marginals.seasons.of(series.axis))
    return Evidence(series.axis, latent, dry & (not dry_is_exact))


def _effective_counts(record: Record, marginals: Marginals) -> Array:
    """How many equal values each record is worth, when each counts by how much it would add to a total."""
    latent, seasons = evidence_of(record.series, marginals).latent, record.season_of_step
    higher, lower = (values_of(latent + step, seasons, marginals) for step in (0.0, -0.1))
    slopes = np.where(np.isnan(latent), 0.0, higher - lower)
    return np.maximum(slopes.sum(axis=0) ** 2 / np.maximum(np.sum(slopes**2, axis=0), 1e-300), 1.0)


def values_of(latent: Array, seasons: Array, marginals: Marginals) -> Array:
    """The values of a (step, station) array of latent ones; NaN where there is no marginal."""
    values = marginals.transform.to_values(latent, seasons[:, None], np.arange(latent.shape[1]))
    return np.where(marginals.known[seasons], values, np.nan)
