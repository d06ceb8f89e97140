"""The model of single series as plain data. docs/series.md describes the layout."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..infill.single.model import Gauge, SeriesModel
from ..language import tr
from ..limits import MOST_STATIONS
from ..series.kind import Kind
from ..series.step import Step
from ..stats.serial.memory import Memory
from ..stats.serial.volatility import Volatility
from .cyclic_json import (
    LAW_FORMULAS,
    MOST_CYCLE,
    autocorrelation_data,
    autocorrelation_from,
    law_data,
    law_from,
    periodic_data,
    periodic_from,
)
from .json_values import Data, flag, numbers, station_ids, whole_numbers, within
from .network_json import skill_data, skill_from

# Far beyond any fit, and near enough that nothing overflows.
_MOST_TERMS, _MOST_COEFFICIENT, _MOST_SPAN = 20, 1e4, 1e9

_FORMULAS = {
    **LAW_FORMULAS,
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
    ids = station_ids(rows, MOST_STATIONS)
    step, threshold = Step.parse(str(data["step"])), within(data, "wet_threshold", 0)
    return SeriesModel(
        ids, tuple(map(_gauge_from, rows)), step, threshold, skill_from(data["skill"], len(ids))
    )


def _gauge_data(gauge: Gauge) -> Data:
    memory = gauge.memory
    return {
        "kind": gauge.kind.value,
        "dry_is_exact": gauge.dry_is_exact,
        "unseen_months": list(gauge.unseen),
        "widening": gauge.widening,
        "law": law_data(gauge.law),
        "correlation": autocorrelation_data(gauge.correlation),
        "memory": {
            "lags": memory.lags,
            "spans": memory.spans.tolist(),
            "coefficients": periodic_data(memory.coefficients),
            "log_variance": periodic_data(memory.log_variance),
        },
        "volatility": {name: list(values) for name, values in vars(gauge.volatility).items()},
    }


def _gauge_from(data: Data) -> Gauge:
    kind, volatility = Kind(data["kind"]), data["volatility"]
    spans, weights = _positive(volatility["spans"], 0.1), _positive(volatility["weights"], 0.0)
    if len(spans) != len(weights):
        raise ValueError(tr("the volatility must have a weight for each span"))
    return Gauge(
        kind,
        law_from(data["law"], kind),
        autocorrelation_from(data["correlation"]),
        _memory_from(data["memory"]),
        flag(data, "dry_is_exact"),
        Volatility(spans, weights),
        tuple(whole_numbers(data["unseen_months"], 1, 12)),
        within(data, "widening", 1, 10),
    )


def _memory_from(data: Data) -> Memory:
    (lags,), spans = whole_numbers([data["lags"]], 1, _MOST_TERMS), np.array(_positive(data["spans"], 1.01))
    coefficients = periodic_from(data["coefficients"], (lags + len(spans),), _MOST_COEFFICIENT)
    memory = Memory(lags, spans, coefficients, periodic_from(data["log_variance"], (), 2 * MOST_CYCLE))
    if not memory.is_stable or not 1e-3 < memory.stationary[0, 0] < 1e3:
        raise ValueError(tr("a memory grows without end, or has a variance far from 1"))
    return memory


def _positive(values: Any, least: float) -> tuple[float, ...]:
    array = numbers(values, (len(values),), most=_MOST_SPAN)
    if len(array) > _MOST_TERMS or np.any(array < least):
        raise ValueError(
            tr(
                "spans or weights are more than {most_terms}, or below {least:g}",
                most_terms=_MOST_TERMS,
                least=least,
            )
        )
    return tuple(array.tolist())
