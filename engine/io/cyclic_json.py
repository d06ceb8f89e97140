"""The laws and correlations of a series as plain data, for the models that follow the year and the day."""

from __future__ import annotations

import numpy as np

from ..language import tr
from ..series.kind import Kind
from ..stats.autocorrelation import TIME_STRUCTURES, Autocorrelation
from ..stats.serial.cyclic import SCORES, CyclicLaw
from ..stats.serial.waves import Periodic
from .json_values import Data, numbers, whole_numbers, within
from .network_json import check_kind, marginal_data, marginal_from

# Far beyond any fit, and near enough that nothing overflows.
_MOST_WAVES, _MOST_TURNS, _MOST_WARP = 60, 24, 1e30
MOST_CYCLE = 40.0

LAW_FORMULAS = {
    "waves": "weights has a row for 1, then for cos and sin of 2 pi (turns[0] year phase + turns[1] day "
    "phase) for each wave",
    "law": "x = marginal at the score where warp(score) = level + exp(log spread) sinh(asinh(z) + skew); "
    "warp is given at even scores from -7.5 to 7.5; cycles holds level, log spread and skew",
}


def law_data(law: CyclicLaw) -> Data:
    return {
        "marginals": [marginal_data(marginal) for marginal in law.marginals],
        "warp": law.warp.tolist(),
        "cycles": periodic_data(law.cycles),
        "limits": list(law.limits),
    }


def law_from(data: Data, kind: Kind) -> CyclicLaw:
    marginals = tuple(filter(None, map(marginal_from, data["marginals"])))
    if len(marginals) not in (1, 12) or len(marginals) < len(data["marginals"]):
        raise ValueError(tr("a law must have one marginal or twelve"))
    check_kind([one for one in marginals if one.p_dry < 1], kind)
    warp = numbers(data["warp"], SCORES.shape, most=_MOST_WARP)
    if np.any(np.diff(warp) < 0) or warp[0] == warp[-1]:
        raise ValueError(tr("a warp does not rise"))
    limits = numbers(data["limits"], (2,), with_gaps=True)
    least, most = map(float, np.where(np.isnan(limits), [-np.inf, np.inf], limits))
    if least >= most or (kind is not Kind.UNBOUNDED and most <= 0):
        raise ValueError(tr("the limits leave no room"))
    return CyclicLaw(marginals, warp, periodic_from(data["cycles"], (3,), MOST_CYCLE), (least, most))


def autocorrelation_data(correlation: Autocorrelation) -> Data:
    structure = correlation.structure
    return {
        "structure": structure.NAME,
        "formula": f"(1 - nugget) {structure.FORMULA}; d in steps",
        **vars(structure),
        "nugget": correlation.nugget,
    }


def autocorrelation_from(data: Data) -> Autocorrelation:
    kind = TIME_STRUCTURES[data["structure"]]
    structure = kind(within(data, "length", 1e-3, 1e8), within(data, "shape", *kind.SHAPES))
    return Autocorrelation(structure, within(data, "nugget", 0, 1))


def periodic_data(periodic: Periodic) -> Data:
    return {"turns": [list(wave) for wave in periodic.waves], "weights": periodic.weights.tolist()}


def periodic_from(data: Data, shape: tuple[int, ...], most: float) -> Periodic:
    if len(data["turns"]) > _MOST_WAVES:
        raise ValueError(tr("a cycle has more than {most_waves} waves", most_waves=_MOST_WAVES))
    pairs = (whole_numbers(turns, -_MOST_TURNS, _MOST_TURNS) for turns in data["turns"])
    waves = tuple((in_year, in_day) for in_year, in_day in pairs)
    weights = numbers(data["weights"], (1 + 2 * len(waves), *shape))
    if np.abs(weights).sum(axis=0).max() > most:
        raise ValueError(tr("the weights of a cycle add up to over {most:g}", most=most))
    return Periodic(waves, weights)
