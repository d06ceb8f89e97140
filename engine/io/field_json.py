"""The model of random fields and sites as plain data. docs/model.md describes the layout."""

from __future__ import annotations

import numpy as np

from ..fields.climate import Climate
from ..fields.model import FieldModel, Residual
from ..fields.surface import Surface
from ..language import tr
from ..series.kind import Kind
from ..stats.marginal import WIDEST_SCORE
from .json_values import Data, flag, numbers, within
from .network_json import (
    check_kind,
    correlation_data,
    correlation_from,
    marginal_data,
    marginal_from,
    network_data,
    network_from,
)

# Times a standard normal spread. A correlation length that is given can make errors of hundreds.
_WIDEST = 1e5


def field_model_data(model: FieldModel) -> Data:
    climate = model.climate
    seasons = [
        {
            "correlation": correlation_data(correlation),
            "deviation": deviation,
            "marginal": marginal_data(marginal),
            "surfaces": [{**vars(surface), "values": surface.values.tolist()} for surface in surfaces],
        }
        for correlation, deviation, marginal, surfaces in zip(
            model.correlations, model.deviations, climate.regional, climate.surfaces
        )
    ]
    own = {"seasons": seasons, "residual": vars(model.residual), "elevations": climate.elevations.tolist()}
    return {**own, "network": network_data(model.network)}


def field_model_from(data: Data) -> FieldModel:
    network = network_from(data["network"])
    each = (len(network.stations),)
    seasons = [data["seasons"][season] for season in range(len(network.marginals.seasons))]

    def surface(one: Data) -> Surface:
        values = numbers(one["values"], each, with_gaps=True)
        length, nugget = within(one, "length", 1e-3), within(one, "nugget", 1e-3, 1)
        return Surface(values, length, nugget, flag(one, "with_elevation"))

    if any(len(season["surfaces"]) not in (0, 2) for season in seasons):
        raise ValueError(tr("a season must have two surfaces or none"))
    climate = Climate(
        network.kind,
        network.stations.points,
        numbers(data["elevations"], each, with_gaps=True, most=1e7),
        [marginal_from(season["marginal"]) for season in seasons],
        [[surface(one) for one in season["surfaces"]] for season in seasons],
    )
    _check_climate(climate)
    residual = data["residual"]
    return FieldModel(
        network,
        climate,
        [correlation_from(season["correlation"]) for season in seasons],
        [within(season, "deviation", 0, 100) for season in seasons],
        Residual(
            within(residual, "lasting", 0, _WIDEST),
            within(residual, "passing", 0, _WIDEST),
            within(residual, "memory", 0, 1),
            within(residual, "growth", 0, 100),
        ),
    )


def _check_climate(climate: Climate) -> None:
    """The surfaces must give each gauge a distribution."""
    check_kind(climate.regional, climate.kind)
    count = len(climate.points)
    for season, regional in enumerate(climate.regional):
        if not (regional and climate.surfaces[season]):
            continue
        level, size = (np.nan_to_num(surface.values) for surface in climate.surfaces[season])
        own = climate.at(season, climate.points, np.nan_to_num(climate.elevations), np.arange(count))
        is_possible = climate.kind is Kind.UNBOUNDED or np.abs(level).max() < WIDEST_SCORE
        if not (is_possible and np.abs(size).max() < 50 and np.all((own.factors > 0) & (own.factors < 1e9))):
            raise ValueError(tr("the climate of season {season} is impossible", season=season + 1))
