"""Models fitted to the climacogram of a record, free of the classical estimator's bias."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import product
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from ...arrays import Array
from .drops import Drops
from .models import Climacogram, Generalised, HurstKolmogorov, Hybrid, Markov, Sum

Kinds = tuple[type[Climacogram], ...]

CANDIDATES: tuple[Kinds, ...] = (
    (Markov,),
    (HurstKolmogorov,),
    (Generalised,),
    (Hybrid,),
    (Markov, HurstKolmogorov),
    (Markov, Generalised),
    (Markov, Hybrid),
)
# Below 0.5 a chance result would make droughts too mild. Near 1 the bias, and so the variance, has no bound.
HURSTS = (0.5, 0.95)
_FRACTALS = (0.05, 1.0)
_SHORTEST, _VARIANCES = 1e-3, (1e-7, 1e2)
_STARTS = {
    "length": (0.1, 0.3, 0.42, 0.54, 0.66, 0.8, 0.95),
    "hurst": (0.1, 0.5, 0.85),
    "fractal": (0.6, 0.9),
}
_TRIES = 3


@dataclass(frozen=True)
class Fit:
    """A ``model``, and its ``misfit``: −2 log likelihood, but for a constant."""

    model: Climacogram
    misfit: float

    @property
    def score(self) -> float:
        """Akaike's criterion: lower is better, and each parameter costs 2."""
        return self.misfit + 2 * sum(len(fields(part)) for part in self.model.parts)


def fit_climacogram(kinds: Kinds, values: Array) -> Climacogram:
    """The model of this kind, or the sum of these kinds, for values with no cycles and NaN for gaps.

    Its ``expected`` climacogram at one step is the variance of the values.
    """
    return fit_drops(kinds, Drops.of(values)).model


def best_climacogram(values: Array) -> Climacogram:
    """The best of the ``CANDIDATES`` by Akaike's criterion."""
    return fit_candidates(Drops.of(values))[0].model


def fit_candidates(drops: Drops) -> list[Fit]:
    """The candidates that have no more parameters than there are drops, the best first."""
    possible = [
        kinds for kinds in CANDIDATES if sum(len(fields(kind)) for kind in kinds) <= len(drops.scales)
    ]
    return sorted((fit_drops(kinds, drops) for kinds in possible), key=lambda fit: fit.score)


def fit_drops(kinds: Kinds, drops: Drops) -> Fit:
    """The most likely model of these kinds."""
    ranges = {
        "variance": _VARIANCES,
        "length": (_SHORTEST, float(drops.scales[-2])),
        "hurst": HURSTS,
        "fractal": _FRACTALS,
    }
    least, most = np.log([ranges[field.name] for kind in kinds for field in fields(kind)]).T

    def misfits(logs: Array) -> Array:
        return drops.misfits(drops.of_model(Sum(tuple(_parts(kinds, logs)))))

    starts = np.clip(_starts(kinds, drops, ranges), least + 1e-6, most - 1e-6)
    results = [least_squares(misfits, one, bounds=(least, most), ftol=1e-4, max_nfev=40) for one in starts]
    best = min(results, key=lambda result: result.cost)
    parts = _parts(kinds, best.x)
    model = parts[0] if len(parts) == 1 else Sum(tuple(parts))
    return Fit(model.scaled(drops.variance / float(model.expected(1, drops.count))), 2 * best.cost)


def _parts(kinds: Sequence[Any], logs: Array) -> list[Climacogram]:
    """Models from the logarithms of their fields, but with the variance of one step as the first."""
    parts, values = [], map(float, np.exp(logs))
    for kind in kinds:
        variance, *shape = (next(values) for _ in fields(kind))
        parts.append(kind(variance / float(kind(1.0, *shape)(1)), *shape))
    return parts


def _starts(kinds: Kinds, drops: Drops, ranges: dict[str, tuple[float, float]]) -> Array:
    """The best few on a grid of shapes, each with the variances that suit it."""
    grids = []
    for kind in kinds:
        axes = [np.interp(_STARTS[one.name], (0, 1), np.log(ranges[one.name])) for one in fields(kind)[1:]]
        grids.append([np.array([0.0, *shape]) for shape in product(*axes)])
    curves = [[drops.of_model(_parts([kind], logs)[0]) for logs in grid] for kind, grid in zip(kinds, grids)]
    shapes, variances = np.array([*product(*curves)]), np.ones((1, len(kinds), 1))
    for _ in range(20):
        # Each part grows by the mean excess of the record over the sum, at the scales that it explains.
        parts = variances * shapes
        total = parts.sum(axis=1, keepdims=True)
        weights = drops.freedoms * parts / total
        growth = np.sum(weights * drops.shares / total, axis=2) / weights.sum(axis=2)
        variances = np.clip(variances * growth[..., None], *_VARIANCES)
    misfits = np.sum(drops.misfits((variances * shapes).sum(axis=1)) ** 2, axis=1)
    points = [*product(*grids)]
    return np.array(
        [
            np.concatenate(
                [[np.log(size), *logs[1:]] for size, logs in zip(variances[row, :, 0], points[row])]
            )
            for row in np.argsort(misfits)[:_TRIES]
        ]
    )
