"""The model of single series as plain data. docs/series.md describes the layout."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..infill.single.model import Gauge, SeriesModel
from ..limits import MOST_STATIONS
from ..series.kind import Kind
from ..series.step import Step
from ..stats.autocorrelation import TIME_STRUCTURES, Autocorrelation
from ..stats.serial.cyclic import SCORES, CyclicLaw
from ..stats.serial.memory import Memory
from ..stats.serial.volatility import Volatility
from ..stats.serial.waves import Periodic
from .network_json import (
    Data,
    check_kind,
    flag,
    marginal_data,
    marginal_from,
    numbers,
    skill_data,
    skill_from,
    within,
)

# Far beyond any fit, and near enough that nothing overflows.
_MOST_WAVES, _MOST_TURNS, _MOST_TERMS = 60, 24, 20
_MOST_CYCLE, _MOST_COEFFICIENT, _MOST_WARP, _MOST_SPAN = 40.0, 1e4, 1e30, 1e9

_FORMULAS = {
    "waves": "weights has a row for 1, then for cos and sin of 2 pi (turns[0] year phase + turns[1] day "
    "phase) for each wave",
    "law": "x = marginal at the score where warp(score) = level + exp(log spread) sinh(asinh(z) + skew); "
    "warp is given at even scores from -7.5 to 7.5; cycles holds level, log spread and skew",
    "memory": "z(t) = coefficients . (z(t-1), ..., z(t-lags), m(t-1) for each span) + e(t); m(t) = m(t-1) + "
    "(z(t) - m(t-1)) / span; var e = exp(log_variance)",
    "volatility": "a gap's variance is multiplied by (1 + sum k e^2) / (1 + sum k), over the standardised "
    "forecast errors around it; k = sum of weight exp(-|lag| / span)",
}


def series_model_data(model: SeriesModel) -> Data:
    return {
        "step": str(model.step),
        "wet_threshold": model.wet_threshold,
        "formulas": _FORMULAS,
        "skill": skill_data(model.skill),
        "stations": [{"id": name, **_gauge_data(gauge)} for name, gauge in zip(model.ids, model.gauges)],
    }


def series_model_from(data: Data) -> SeriesModel:
    rows = data["stations"]
    ids = tuple(str(row["id"]).encode().decode() for row in rows)
    if not 0 < len(set(ids)) == len(ids) <= MOST_STATIONS:
        raise ValueError(f"it must have 1 to {MOST_STATIONS:,} stations, each with its own id")
    step, threshold = Step.parse(str(data["step"])), within(data, "wet_threshold", 0)
    return SeriesModel(
        ids, tuple(map(_gauge_from, rows)), step, threshold, skill_from(data["skill"], len(ids))
    )


def _gauge_data(gauge: Gauge) -> Data:
    law, memory, structure = gauge.law, gauge.memory, gauge.correlation.structure
    return {
        "kind": gauge.kind.value,
        "dry_is_exact": gauge.dry_is_exact,
        "unseen_months": list(gauge.unseen),
        "widening": gauge.widening,
        "law": {
            "marginals": [marginal_data(marginal) for marginal in law.marginals],
            "warp": law.warp.tolist(),
            "cycles": _periodic_data(law.cycles),
            "limits": list(law.limits),
        },
        "correlation": {
            "structure": structure.NAME,
            "formula": f"(1 - nugget) {structure.FORMULA}; d in steps",
            **vars(structure),
            "nugget": gauge.correlation.nugget,
        },
        "memory": {
            "lags": memory.lags,
            "spans": memory.spans.tolist(),
            "coefficients": _periodic_data(memory.coefficients),
            "log_variance": _periodic_data(memory.log_variance),
        },
        "volatility": {name: list(values) for name, values in vars(gauge.volatility).items()},
    }


def _gauge_from(data: Data) -> Gauge:
    kind, volatility = Kind(data["kind"]), data["volatility"]
    spans, weights = _positive(volatility["spans"], 0.1), _positive(volatility["weights"], 0.0)
    if len(spans) != len(weights):
        raise ValueError("the volatility must have a weight for each span")
    return Gauge(
        kind,
        _law_from(data["law"], kind),
        _correlation_from(data["correlation"]),
        _memory_from(data["memory"]),
        flag(data, "dry_is_exact"),
        Volatility(spans, weights),
        tuple(_whole(data["unseen_months"], 1, 12)),
        within(data, "widening", 1, 10),
    )


def _law_from(data: Data, kind: Kind) -> CyclicLaw:
    marginals = tuple(filter(None, map(marginal_from, data["marginals"])))
    if len(marginals) not in (1, 12) or len(marginals) < len(data["marginals"]):
        raise ValueError("a law must have one marginal or twelve")
    check_kind([one for one in marginals if one.p_dry < 1], kind)
    warp = numbers(data["warp"], SCORES.shape, most=_MOST_WARP)
    if np.any(np.diff(warp) < 0) or warp[0] == warp[-1]:
        raise ValueError("a warp does not rise")
    limits = numbers(data["limits"], (2,), with_gaps=True)
    least, most = map(float, np.where(np.isnan(limits), [-np.inf, np.inf], limits))
    if least >= most or (kind is not Kind.UNBOUNDED and most <= 0):
        raise ValueError("the limits leave no room")
    return CyclicLaw(marginals, warp, _periodic_from(data["cycles"], (3,), _MOST_CYCLE), (least, most))


def _correlation_from(data: Data) -> Autocorrelation:
    kind = TIME_STRUCTURES[data["structure"]]
    structure = kind(within(data, "length", 1e-3, 1e8), within(data, "shape", *kind.SHAPES))
    return Autocorrelation(structure, within(data, "nugget", 0, 1))


def _memory_from(data: Data) -> Memory:
    (lags,), spans = _whole([data["lags"]], 1, _MOST_TERMS), np.array(_positive(data["spans"], 1.01))
    coefficients = _periodic_from(data["coefficients"], (lags + len(spans),), _MOST_COEFFICIENT)
    memory = Memory(lags, spans, coefficients, _periodic_from(data["log_variance"], (), 2 * _MOST_CYCLE))
    if not memory.is_stable or not 1e-3 < memory.stationary[0, 0] < 1e3:
        raise ValueError("a memory grows without end, or has a variance far from 1")
    return memory


def _periodic_data(periodic: Periodic) -> Data:
    return {"turns": [list(wave) for wave in periodic.waves], "weights": periodic.weights.tolist()}


def _periodic_from(data: Data, shape: tuple[int, ...], most: float) -> Periodic:
    if len(data["turns"]) > _MOST_WAVES:
        raise ValueError(f"a cycle has more than {_MOST_WAVES} waves")
    pairs = (_whole(turns, -_MOST_TURNS, _MOST_TURNS) for turns in data["turns"])
    waves = tuple((in_year, in_day) for in_year, in_day in pairs)
    weights = numbers(data["weights"], (1 + 2 * len(waves), *shape))
    if np.abs(weights).sum(axis=0).max() > most:
        raise ValueError(f"the weights of a cycle add up to over {most:g}")
    return Periodic(waves, weights)


def _whole(values: Sequence[Any], least: int, most: int) -> list[int]:
    if not all(type(value) is int and least <= value <= most for value in values):
        raise ValueError(f"a whole number from {least} to {most} is something else")
    return list(values)


def _positive(values: Any, least: float) -> tuple[float, ...]:
    array = numbers(values, (len(values),), most=_MOST_SPAN)
    if len(array) > _MOST_TERMS or np.any(array < least):
        raise ValueError(f"spans or weights are more than {_MOST_TERMS}, or below {least:g}")
    return tuple(array.tolist())
