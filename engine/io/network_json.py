"""The parts that all saved models share, as plain data. docs/model.md describes the layout."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..infill.model import Skill
from ..language import tr
from ..series.kind import Kind
from ..series.seasons import Seasons
from ..series.stations import Stations
from ..series.step import Step
from ..stats.correlation import STRUCTURES, SpatialCorrelation
from ..stats.correlation_fit import LEAST_NUGGET
from ..stats.empirical import Empirical
from ..stats.families import FAMILIES
from ..stats.latent.process import Harmonics, Process, persistence
from ..stats.marginal import WIDEST_SCORE, Law, Marginal
from ..stats.network import Network
from ..stats.parametric import Parametric
from ..stats.record import MOST_IN_NETWORK
from ..stats.seasonal import Marginals
from .json_values import LARGEST_VALUE, Data, flag, numbers, station_ids, within

# Far beyond any fit, and near enough that nothing overflows. Latent values are about standard normal.
_LARGEST_LATENT = 1e4
_MOST_LAGS, _MOST_HARMONICS = 4, 12
_LONGEST_MEMORY = 0.9999
_SCORES = ("count", "efficiency", "rmse", "coverage")

MARGINAL_FORMULA = "F(x) = p_dry + (1 - p_dry) G((x - location) / scale); a wet value is at least floor"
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
        "marginal": MARGINAL_FORMULA,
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
    ids, kind = station_ids(rows, MOST_IN_NETWORK), Kind(data["kind"])
    places = np.array([[within(row, "lon", -360, 360), within(row, "lat", -90, 90)] for row in rows])
    table = [[marginal_from(row["marginals"][season]) for row in rows] for season in range(len(seasons))]
    check_kind([marginal for row in table for marginal in row], kind)
    return Network(
        Stations(ids, places[:, 0], places[:, 1]),
        kind,
        within(data, "wet_threshold", 0),
        Step.parse(str(data["step"])),
        Marginals(seasons, table),
        _process_from(data["process"], seasons, len(rows)),
        flag(data, "dry_is_exact"),
        numbers(data["level_errors"], (len(rows),), most=_LARGEST_LATENT),
    )


def check_kind(marginals: Sequence[Marginal | None], kind: Kind) -> None:
    """Refuse marginals that would give negative rain, or zeros among temperatures."""
    known = [marginal for marginal in marginals if marginal]
    if any(one.p_dry > 0 if kind is Kind.UNBOUNDED else one.floor < 0 for one in known):
        raise ValueError(tr("a distribution does not suit a variable that is {kind}", kind=kind.value))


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
    floor = -np.inf if data["floor"] is None else within(data, "floor")
    marginal = Marginal(_law_from(data), within(data, "p_dry", 0, 1), floor)
    least, middle, most = marginal.law.at(np.array([-WIDEST_SCORE, 0.0, WIDEST_SCORE]))
    is_spread = -LARGEST_VALUE < least <= middle < most < LARGEST_VALUE and floor < most
    if marginal.p_dry < 1 and not (is_spread and marginal.threshold < WIDEST_SCORE):
        raise ValueError(
            tr(
                "a {name} distribution runs from {least:g} to {limit:g}",
                name=marginal.law.name,
                least=max(least, floor),
                limit=most,
            )
        )
    return marginal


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
    nugget, ratio = within(data, "nugget", LEAST_NUGGET, 1), within(data, "ratio", 1, 100)
    return SpatialCorrelation(structure, nugget, ratio, within(data, "azimuth", 0, 360))


def skill_data(skill: Skill) -> Data:
    return {name: getattr(skill, name).tolist() for name in _SCORES}


def skill_from(data: Data, count: int) -> Skill:
    scores = [numbers(data[name], (count,), with_gaps=True) for name in _SCORES]
    return Skill(scores[0].astype(int), *scores[1:])


def _law_from(data: Data) -> Law:
    if data["family"] == Empirical.name:
        scores, values = numbers([data["scores"], data["values"]], (2, -1))
        origin = None if data["origin"] is None else within(data, "origin")
        is_rising = len(scores) > 1 and np.all(np.diff(scores) > 0) and np.all(np.diff(values) >= 0)
        if not is_rising or (origin is not None and origin >= values[0]):
            raise ValueError(tr("an empirical distribution does not rise"))
        return Empirical(
            scores, values, within(data, "tail_scale", 0), within(data, "tail_index", 0, 0.5), origin
        )
    family = FAMILIES[data["family"]]
    shapes = tuple(within(data, name, least, most) for name, (_, least, most) in family.shapes.items())
    return Parametric(family, within(data, "location"), within(data, "scale", 0), shapes)


def _process_from(data: Data, seasons: Seasons, count: int) -> Process:
    harmonics = (within(data, f"{cycle}_harmonics", 0, _MOST_HARMONICS) for cycle in ("annual", "daily"))
    cycles, latent = Harmonics(*map(int, harmonics)), partial(numbers, most=_LARGEST_LATENT)
    if len(data["lags"]) > _MOST_LAGS:
        raise ValueError(tr("it has more than {most_lags} lags", most_lags=_MOST_LAGS))
    lags = latent(data["lags"], (len(data["lags"]), count, count))
    covariances = latent(data["covariances"], (len(seasons), count, count))
    if not np.allclose(covariances, covariances.transpose(0, 2, 1)):
        raise ValueError(tr("a covariance matrix is not symmetric"))
    if np.linalg.eigvalsh(covariances).min() <= 1e-13:
        raise ValueError(tr("a covariance matrix is not positive definite"))
    if persistence(lags) > _LONGEST_MEMORY:
        raise ValueError(tr("the lags make the process grow without end"))
    freedom = np.inf if data["freedom"] is None else within(data, "freedom", 2.1)
    means, monthly = latent(data["means"], (cycles.term_count, count)), latent(data["monthly"], (12, count))
    return Process(seasons, cycles, means, lags, covariances, freedom, monthly)
