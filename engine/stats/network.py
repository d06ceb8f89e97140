"""The joint model of a network's stations: marginals on top of a latent process."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..monitor import Monitor
from ..series.kind import Kind, as_kind
from ..series.series import Series
from ..series.stations import Stations, match_ids
from ..series.step import Step
from .latent.chain import Evidence
from .latent.process import Process
from .marginal import WIDEST_SCORE
from .seasonal import Marginals

_SAME_PLACE = 1.0  # km


@dataclass(frozen=True, eq=False)
class Network:
    """With ``dry_is_exact`` a zero is the latent value at its threshold, as published, not any below."""

    stations: Stations
    kind: Kind
    wet_threshold: float
    step: Step
    marginals: Marginals
    process: Process
    dry_is_exact: bool = False

    def columns(self, series: Series, monitor: Monitor) -> dict[int, int]:
        """For each of the model's stations that the series has, its column there."""
        if series.axis.step != self.step:
            raise StochosError(
                f"The model was fitted to steps of {self.step}, but the series has steps of "
                f"{series.axis.step}. Fit a model to this series."
            )
        columns = match_ids(self.stations.ids, series.ids)
        if not columns:
            raise StochosError(
                f"The series has none of the model's stations ({listing(self.stations.ids, most=4)}). "
                "Choose the model that was fitted to this network."
            )
        absent = [name for name in self.stations.ids if name not in columns]
        if absent:
            monitor.warn(f"The series lacks these stations of the model: {listing(absent)}.")
        return {row: columns[name] for row, name in enumerate(self.stations.ids) if name in columns}

    def aligned(self, series: Series, monitor: Monitor) -> Series:
        """The series with a column for each of the model's stations, in the model's order."""
        columns = self.columns(series, monitor)
        values = np.full((len(series.axis), len(self.stations)), np.nan)
        values[:, list(columns)] = series.values[:, list(columns.values())]
        return Series(series.axis, self.stations.ids, values)

    def evidence(self, aligned: Series, monitor: Monitor) -> Evidence:
        """What an aligned series says of the latent process."""
        series = as_kind(aligned, self.kind, self.wet_threshold, monitor)
        evidence = evidence_of(series, self.marginals, dry_is_exact=self.dry_is_exact)
        beyond = evidence.latent > WIDEST_SCORE - 1e-6
        if beyond.any():
            monitor.warn(
                f"{series.place(beyond)}, which is beyond what its distribution allows ({beyond.sum():,} "
                "such values in all). Check these values and their unit, or choose another distribution."
            )
        return evidence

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
                f"Stations {listing(moved)} stand over {_SAME_PLACE:g} km from where the model has them. "
                "Choose the model that was fitted to this network, or fit a new one."
            )
        strangers = [name for name in stations.ids if name not in rows]
        if strangers and rows:
            monitor.warn(f"The model lacks these stations, so they are set aside: {listing(strangers)}.")


def evidence_of(series: Series, marginals: Marginals, *, dry_is_exact: bool = False) -> Evidence:
    """The latent values and bounds of a series whose columns are those of the marginals."""
    latent, dry = marginals.transform.to_latent(series.values, marginals.seasons.of(series.axis))
    return Evidence(series.axis, latent, dry & (not dry_is_exact))


def values_of(latent: Array, seasons: Array, marginals: Marginals) -> Array:
    """The values of a (step, station) array of latent ones; NaN where there is no marginal."""
    values = marginals.transform.to_values(latent, seasons[:, None], np.arange(latent.shape[1]))
    return np.where(marginals.known[seasons], values, np.nan)
