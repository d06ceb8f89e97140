"""The correlations between sites: of their latent values in each season, and of their slow parts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.stations import Stations
from ...stats.correlation_fit import DistanceFit
from ...stats.nataf import equivalent_correlation, pairwise_correlation
from ...stats.pairs import mean_of_known, named_pairs
from ...stats.repair import nearest_correlation
from .evidence import Evidence, Setting
from .expansion import Expansion, powers_of
from .model import Site
from .years import YearModel

_NOTABLE_REPAIR = 0.05
_NOTABLE_MISS, _CLEAR = 0.25, 3.0  # of the years' correlation, and in its standard errors
_FAINT = 0.02  # of the actual correlation
_YEARS_TO_TELL = 1.0  # in common, with which the years' correlation counts as much as the steps'


def latent_correlations(
    evidence: Sequence[Evidence],
    ids: Sequence[str],
    stations: Stations | None,
    setting: Setting,
    monitor: Monitor,
) -> Array:
    """(season, site, site). A pair that a season cannot tell has its mean of the others."""
    series = np.stack([one.sign_series for one in evidence], axis=1)
    actual = _by_season([one.signs for one in evidence], setting)
    seasons = monitor.aside().each([*zip(actual, series)])
    latent = np.array([equivalent_correlation(matrix, own[:, None], own[None]) for matrix, own in seasons])
    year = mean_of_known(latent)
    np.fill_diagonal(year, 1.0)
    whole = np.where(np.isnan(latent), _with_strangers(year, ids, stations, monitor), latent)
    whole = np.where(np.eye(len(ids)), 1.0, whole)
    repaired = np.array([nearest_correlation(matrix) for matrix in monitor.aside().each([*whole])])
    if (change := np.abs(repaired - whole).max()) > _NOTABLE_REPAIR:
        monitor.warn(
            tr(
                "The stations' correlations did not fit together, and were repaired by at most {change:.2g}.",
                change=change,
            )
        )
    return repaired


def _by_season(anomalies: Sequence[Array], setting: Setting) -> Array:
    table = np.column_stack(anomalies)
    return np.array(
        [pairwise_correlation(table[setting.seasons == one]) for one in range(setting.season_count)]
    )


def _with_strangers(matrix: Array, ids: Sequence[str], stations: Stations | None, monitor: Monitor) -> Array:
    """With the distance model for pairs that have no record in common."""
    pairs = listing(named_pairs(ids, np.isnan(matrix)), most=4)
    if not pairs:
        return matrix
    if np.isfinite(matrix).sum() == len(ids):
        raise StochosError(
            tr(
                "No two stations have a period in common ({pairs}), so their correlation is unknown. "
                "Generate each by itself.",
                pairs=pairs,
            )
        )
    if not stations or set(ids) - set(stations.ids):
        raise StochosError(
            tr(
                "These pairs have too little record in common to give their correlation: {pairs}. Give a "
                "station layer with a point for every station, so that it can come from their distance.",
                pairs=pairs,
            )
        )
    points = stations.select(ids).points
    monitor.warn(
        tr(
            "These pairs have too little record in common, so their correlation comes from distance: "
            "{pairs}.",
            pairs=pairs,
        )
    )
    return np.where(np.isnan(matrix), DistanceFit()(points, matrix).among(points), matrix)


def rain_correlations(evidence: Sequence[Evidence], setting: Setting) -> Array:
    """(season, gauge, gauge), of the values."""
    return _by_season([one.anomalies for one in evidence], setting)


def own_series(expansions: Sequence[Expansion], season: int, latent: Array) -> Array:
    """(gauge, gauge, order): the values' correlation as a series in that of the amounts' own parts."""
    terms = np.array([expansion.terms[season] for expansion in expansions])
    return np.einsum("ijk,ikl,jkl->ijl", powers_of(latent, terms.shape[1]), terms, terms)


def amount_correlations(
    evidence: Sequence[Evidence],
    expansions: Sequence[Expansion],
    latent: Array,
    setting: Setting,
    monitor: Monitor,
) -> Array:
    """What the amounts' own parts must add to the latent values for the gauges to correlate as they do."""
    rain = np.flatnonzero([one.has_amounts for one in evidence])
    if not len(rain):
        return np.zeros((len(latent), 0, 0))
    actual, found = rain_correlations([evidence[site] for site in rain], setting), []
    for season, matrix in enumerate(latent[:, rain][:, :, rain]):
        series = own_series([expansions[site] for site in rain], season, matrix)
        own = np.zeros(matrix.shape)
        for halving in monitor.aside().each(range(1, 20)):
            own += (
                np.sign(actual[season] - np.sum(series * powers_of(own, series.shape[2]), axis=-1))
                / 2**halving
            )
        # Where the own parts count for little, the record cannot tell how they correlate.
        told = np.nan_to_num(own * 0 + series[..., 1] ** 2 / (series[..., 1] ** 2 + _FAINT**2))
        own = told * np.nan_to_num(own) + (1 - told) * matrix
        np.fill_diagonal(own, 1.0)
        found.append(nearest_correlation(own))
    return np.array(found)


def slow_correlations(
    evidence: Sequence[Evidence],
    sites: Sequence[Site],
    models: Sequence[YearModel],
    latent: Array,
    setting: Setting,
    monitor: Monitor,
) -> Array:
    """The matrix that comes nearest to the correlations of the record's years.

    Those are a blend of the fast and the slow parts' correlations, and so are the steps' in another
    proportion. Where the slow parts count for little, the steps' correlation stands.
    """
    usual = latent.mean(axis=0)
    means = np.column_stack([one.years.means for one in evidence])
    of_years = pairwise_correlation(means, least_overlap=5)
    of_steps = pairwise_correlation(np.column_stack([one.anomalies for one in evidence]))
    shares = np.array(
        [
            [site.slow.share, _share_of_years(site, model, setting)]
            for site, model in zip(monitor.aside().each(sites), models)
        ]
    ).T
    (slow_steps, slow_years), (fast_steps, fast_years) = (
        np.sqrt(parts[:, :, None] * parts[:, None]) for parts in (shares, 1 - shares)
    )
    gain = slow_years - fast_years * slow_steps / fast_steps
    missed = np.nan_to_num(of_years - fast_years / fast_steps * of_steps - gain * usual)
    common = np.isfinite(means).T.astype(float) @ np.isfinite(means)
    found = np.clip(usual + missed * gain / (gain**2 + _YEARS_TO_TELL / np.maximum(common, 1)), -1, 1)
    np.fill_diagonal(found, 1.0)
    if not setting.options.published:
        made = np.nan_to_num(of_years) - missed + gain * (found - usual)
        _warn_of_unlike_years([one.name for one in evidence], made, of_years, common, monitor)
    return nearest_correlation(found)


def _warn_of_unlike_years(
    ids: Sequence[str], made: Array, of_years: Array, common: Array, monitor: Monitor
) -> None:
    """``common`` counts each pair's years. Fisher's transform gives all correlations one standard error."""
    apart = np.arctanh(np.clip(of_years, -0.99, 0.99)) - np.arctanh(np.clip(made, -0.99, 0.99))
    is_missed = (apart * np.sqrt(np.maximum(common - 3, 0)) > _CLEAR) & (of_years - made > _NOTABLE_MISS)
    if len(pairs := np.argwhere(np.triu(is_missed, 1))):
        named = (
            tr(
                "{station} with {other} (about {made:.1f} for {wanted:.1f})",
                station=ids[a],
                other=ids[b],
                made=made[a, b],
                wanted=of_years[a, b],
            )
            for a, b in pairs
        )
        monitor.warn(
            tr(
                "The years of these stations are less alike than in the record: {names}. The model ties "
                "stations at the same step alone, and so misses a river's delay behind its rain, or behind "
                "another river. Aggregate the record to a longer step.",
                names=listing(named, most=4),
            )
        )


def _share_of_years(site: Site, model: YearModel, setting: Setting) -> float:
    """Of the variance of annual means, the part that is gone without the slow part's correlation."""
    whole = model.statistics(site.latent_correlation(model.lags, setting.periods)).variance
    fast = (1 - site.slow.share) * model.statistics(site.fast(model.lags)).variance
    return float(np.clip(1 - fast / whole, 0, 1))
