"""A first latent process, from the Pearson correlations of the record (Tsoukalas and Makropoulos 2022)."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind
from .correlation import SpatialCorrelation
from .correlation_fit import ASSUMED_LENGTH, DistanceFit
from .latent.process import Harmonics, Process
from .nataf import equivalent_correlation, hermite_series, pairwise_correlation
from .pairs import mean_of_known, named_pairs
from .record import Record
from .repair import nearest_correlation
from .seasonal import ALWAYS_DRY, Marginals

_NOTABLE_REPAIR = 0.05
_FIRST_FREEDOM = 8.0


def equivalent_matrices(record: Record, marginals: Marginals) -> Array:
    """(season, station, station). A pair that a season cannot tell has its mean of the others, or NaN."""
    matrices = []
    different = {id(marginal): marginal or ALWAYS_DRY for row in marginals.table for marginal in row}
    expansions = {key: hermite_series(marginal) for key, marginal in different.items()}
    for season, row in enumerate(marginals.table):
        series = np.array([expansions[id(marginal)] for marginal in row])
        actual = pairwise_correlation(record.series.values[record.season_of_step == season])
        matrices.append(equivalent_correlation(actual, series[:, None], series[None]))
    return np.where(np.isnan(matrices), mean_of_known(np.array(matrices)), matrices)


def distance_models(
    record: Record, matrices: Array, fit: DistanceFit, monitor: Monitor
) -> list[SpatialCorrelation]:
    """A distance model for each matrix."""
    ids, points = record.series.ids, record.stations.points
    apart = np.any(points[:, None] != points, axis=-1)
    if not fit.length and not np.any(np.isfinite(matrices[0]) & apart):
        monitor.warn(
            tr(
                "No two stations at different places have a period in common, so the correlation length is "
                "assumed to be {assumed_length:g} km. Results rest on this guess: set the length if you know "
                "it.",
                assumed_length=ASSUMED_LENGTH,
            )
        )
    strangers = named_pairs(ids, np.isnan(matrices[0]))
    if strangers:
        monitor.warn(
            tr(
                "These pairs have too little record in common, so their correlation starts from the distance "
                "model: {strangers}.",
                strangers=listing(strangers, most=4),
            )
        )
    return [fit(points, matrix) for matrix in matrices]


def tells_of_repair(text: str) -> bool:
    """Whether a warning is that of ``first_process``, whatever its number and its language."""
    opening, _, ending = _repaired("\0").partition("\0")
    return text.startswith(opening) and text.endswith(ending)


def _repaired(change: str) -> str:
    return tr(
        "The pairwise correlations did not fit together, and were repaired by at most {change}.",
        change=change,
    )


def published_process(record: Record, marginals: Marginals, fit: DistanceFit, monitor: Monitor) -> Process:
    """Each season's distance model, and no dependence in time."""
    models = distance_models(record, equivalent_matrices(record, marginals), fit, monitor)
    return Process.memoryless(
        record.seasons, np.array([model.among(record.stations.points) for model in models])
    )


def first_process(record: Record, marginals: Marginals, fit: DistanceFit, monitor: Monitor) -> Process:
    """Where learning starts: half way between the stations' own correlations and the distance model."""
    axis, count = record.series.axis, len(record.stations)
    own = mean_of_known(equivalent_matrices(record, marginals))
    smooth = distance_models(record, own[None], fit, monitor)[0].among(record.stations.points)
    whole = np.where(np.isnan(own) | np.eye(count, dtype=bool), smooth, own)
    repaired = nearest_correlation(whole)
    change = np.abs(repaired - whole).max()
    if change:
        tell = monitor.warn if change > _NOTABLE_REPAIR else monitor.note
        tell(_repaired(f"{change:.2g}"))
    cycles, order = Harmonics.suiting(axis), 1 if record.kind is Kind.INTERMITTENT else 2
    return Process(
        record.seasons,
        cycles,
        means=np.zeros((cycles.term_count, count)),
        lags=np.zeros((order, count, count)),
        covariances=np.array([(repaired + smooth) / 2] * len(record.seasons)),
        freedom=_FIRST_FREEDOM,
        monthly=np.zeros((12, count)),
    )
