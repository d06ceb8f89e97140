"""The parts that all saved models share, as plain data. docs/models.md describes the layout."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array
from ..series.kind import Kind
from ..series.seasons import Seasons
from ..series.stations import Stations
from ..series.step import Step
from ..stats.correlation import STRUCTURES, SpatialCorrelation
from ..stats.empirical import Empirical
from ..stats.families import FAMILIES
from ..stats.latent.process import Cycles, Process, persistence
from ..stats.marginal import Law, Marginal
from ..stats.network import Network
from ..stats.parametric import Parametric
from ..stats.seasonal import Marginals

Data = dict[str, Any]

_MARGINAL = "F(x) = p_dry + (1 - p_dry) G((x - location) / scale); a wet value is at least floor"
_EMPIRICAL = (
    "straight lines between the values at the normal scores; above the last, 1 - (1 + tail_index excess / "
    "tail_scale)^(-1/tail_index); below the first, the slope of the lowest quarter goes on, in "
    "ln(x - origin) if there is an origin"
)
_PROCESS = (
    "z(t) = terms(t) means + monthly[month] + y(t); y(t) = sum of lags[l] y(t - 1 - l) + e(t); cov e(t) = "
    "covariances[season]; the stations' average of e is normal, and the rest Student's t with this freedom"
)


def network_data(network: Network) -> Data:
    stations, process, seasons = network.stations, network.process, network.marginals.seasons
    columns = zip(stations.ids, stations.lon.tolist(), stations.lat.tolist(), zip(*network.marginals.table))
    return {
        "kind": network.kind.value,
        "wet_threshold": network.wet_threshold,
        "step": str(network.step),
        "seasons": [seasons.months(season) for season in range(len(seasons))],
        "dry_is_exact": network.dry_is_exact,
        "marginal": _MARGINAL,
        "stations": [
            {"id": name, "lon": lon, "lat": lat, "marginals": [marginal_data(one) for one in marginals]}
            for name, lon, lat, marginals in columns
        ],
        "level_errors": network.level_errors.tolist(),
        "process": {
            "formula": _PROCESS,
            "annual_harmonics": process.cycles.annual,
            "daily_harmonics": process.cycles.daily,
            "freedom": process.freedom,
            "means": process.means.tolist(),
            "monthly": process.monthly.tolist(),
            "lags": process.lags.tolist(),
            "covariances": process.covariances.tolist(),
        },
    }


def network_from(data: Data) -> Network:
    rows, seasons = data["stations"], Seasons(len(data["seasons"]))
    places = numbers([[row["lon"], row["lat"]] for row in rows], (len(rows), 2))
    table = [[marginal_from(row["marginals"][season]) for row in rows] for season in range(len(seasons))]
    return Network(
        Stations(tuple(str(row["id"]) for row in rows), places[:, 0], places[:, 1]),
        Kind(data["kind"]),
        float(data["wet_threshold"]),
        Step.parse(str(data["step"])),
        Marginals(seasons, table),
        _process_from(data["process"], seasons, len(rows)),
        bool(data["dry_is_exact"]),
        numbers(data["level_errors"], (len(rows),)),
    )


def marginal_data(marginal: Marginal | None) -> Data | None:
    if marginal is None:
        return None
    law, head = marginal.law, {"family": marginal.law.name, "p_dry": marginal.p_dry, "floor": marginal.floor}
    if isinstance(law, Empirical):
        knots = {"scores": law.scores.tolist(), "values": law.values.tolist(), "origin": law.origin}
        return {**head, **knots, "tail_scale": law.tail_scale, "tail_index": law.tail_index, "G": _EMPIRICAL}
    shapes = dict(zip(law.family.shapes, law.shapes))
    return {**head, "location": law.location, "scale": law.scale, **shapes, "G": law.family.formula}


def marginal_from(data: Data | None) -> Marginal | None:
    if data is None:
        return None
    floor = -np.inf if data["floor"] is None else float(data["floor"])
    return Marginal(_law_from(data), within(data, "p_dry", 0, 1), floor)


def correlation_data(correlation: SpatialCorrelation) -> Data:
    structure = correlation.structure
    return {
        "structure": structure.NAME,
        "formula": f"(1 - nugget) {structure.FORMULA}; d in km, counted ratio times across the azimuth",
        "length": structure.length,
        "shape": structure.shape,
        "nugget": correlation.nugget,
        "ratio": correlation.ratio,
        "azimuth": correlation.azimuth,
    }


def correlation_from(data: Data) -> SpatialCorrelation:
    kind = STRUCTURES[data["structure"]]
    structure = kind(within(data, "length", 1e-9), within(data, "shape", *kind.SHAPES))
    return SpatialCorrelation(
        structure, within(data, "nugget", 0, 1), within(data, "ratio", 1), within(data, "azimuth", 0, 360)
    )


def numbers(values: Any, shape: tuple[int, ...], *, with_gaps: bool = False) -> Array:
    """An array of this shape, in which null is NaN and is allowed only ``with_gaps``."""
    array = np.array(values, float).reshape(shape)
    if not with_gaps and not np.isfinite(array).all():
        raise ValueError("a number is missing")
    return array


def within(data: Data, key: str, least: float = -np.inf, most: float = np.inf) -> float:
    """A number, which must lie in its range but for rounding."""
    value = float(data[key])
    if not least - 1e-9 <= value <= most + 1e-9:
        raise ValueError(f"{key} is {value:g}, outside {least:g} to {most:g}")
    return value


def _law_from(data: Data) -> Law:
    if data["family"] == Empirical.name:
        scores, values = numbers([data["scores"], data["values"]], (2, -1))
        if np.any(np.diff([scores, values]) < 0):
            raise ValueError("an empirical distribution does not rise")
        origin = None if data["origin"] is None else float(data["origin"])
        return Empirical(
            scores, values, within(data, "tail_scale", 0), within(data, "tail_index", 0, 0.5), origin
        )
    family = FAMILIES[data["family"]]
    shapes = tuple(within(data, name, least, most) for name, (_, least, most) in family.shapes.items())
    return Parametric(family, within(data, "location"), within(data, "scale", 0), shapes)


def _process_from(data: Data, seasons: Seasons, count: int) -> Process:
    cycles = Cycles(int(data["annual_harmonics"]), int(data["daily_harmonics"]))
    lags = numbers(data["lags"], (len(data["lags"]), count, count))
    covariances = numbers(data["covariances"], (len(seasons), count, count))
    if np.linalg.eigvalsh(covariances).min() <= 0:
        raise ValueError("a covariance matrix is not positive definite")
    if persistence(lags) >= 1:
        raise ValueError("the lags make the process grow without end")
    freedom = np.inf if data["freedom"] is None else within(data, "freedom", 2.1)
    return Process(
        seasons,
        cycles,
        numbers(data["means"], (cycles.term_count, count)),
        lags,
        covariances,
        freedom,
        numbers(data["monthly"], (12, count)),
    )
