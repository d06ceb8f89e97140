"""Classes of colour. Maps that are to be compared share one ``Scale``."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...language import tr
from ..legends import even_limits, number_text, rain_limits

# Each darkens steadily, so that it can be read in grey print and by the colour-blind.
BLUES = ("#dcebf5", "#9cc7e4", "#549fd1", "#2a6fb0", "#1d3f8a", "#1a1147")
GREENS = ("#fbf3a6", "#b5dc86", "#5cb88f", "#2b8a94", "#2c4f8a")
ORANGES = ("#fdeccb", "#f9c27c", "#ee8a45", "#cc5230", "#8f2a35")
GROUND, BLANK, INK, REGION, BORDER = "#ecebe6", "#b8b8b8", "#1c2630", "#c2185b", "#7d8891"


@dataclass(frozen=True)
class Scale:
    """A class holds the values above the limit before it, up to and with its own. The last is infinite."""

    limits: Sequence[float]
    colours: Sequence[str]
    labels: Sequence[str]

    def classes(self, values: Array) -> Array:
        """The class of each value, and one past the last for NaN."""
        return np.searchsorted(self.limits, np.asarray(values, float))


def extremes(*arrays: Array) -> tuple[float, float]:
    """The least and the greatest value, or NaN if there is none."""
    known = np.concatenate([values[np.isfinite(values)] for values in arrays])
    return (float(known.min()), float(known.max())) if len(known) else (math.nan, math.nan)


def even_scale(arrays: Sequence[Array], ramp: Sequence[str], classes: int = 8) -> Scale:
    low, high = extremes(*arrays)
    if low == high:  # classes around it could be impossible, such as a share above 1
        return Scale([math.inf], _spread(ramp, 1), [f"{low:.4g}"])
    limits = even_limits(low, high, classes)
    texts = [number_text(limit) for limit in limits]
    labels = [_between(lower, upper) for lower, upper in zip(texts, texts[1:])]
    return Scale([*limits[1:-1], math.inf], _spread(ramp, len(labels)), labels)


def fixed_scale(limits: Sequence[float], ramp: Sequence[str]) -> Scale:
    """Open at both ends."""
    texts = [number_text(limit) for limit in limits]
    labels = [f"≤ {texts[0]}", *map(_between, texts, texts[1:]), f"> {texts[-1]}"]
    return Scale([*limits, math.inf], _spread(ramp, len(labels)), labels)


def amount_scale(arrays: Sequence[Array]) -> Scale:
    """Zero is white. The last class is open, so that a few peaks do not use up the colours."""
    low, high = extremes(*arrays)
    if high == low == 0:
        return Scale([math.inf], ["#ffffff"], ["0"])
    if not 0 <= low < high:
        return even_scale(arrays, BLUES, 11)
    known = np.concatenate([values[np.isfinite(values)] for values in arrays])
    usual, great = map(float, np.quantile(known, [0.5, 0.99]))
    is_even = low < great and usual > 0.2 * great
    limits = even_limits(low, great, 10)[1:] if is_even else rain_limits(0.0, high, 11)
    wet = fixed_scale(limits, BLUES)
    if low > 0:
        return wet
    first = _between("0", number_text(wet.limits[0]))
    return Scale([0.0, *wet.limits], ["#ffffff", *wet.colours], ["0", first, *wet.labels[1:]])


def _between(lower: str, upper: str) -> str:
    """A dash would be taken for a minus sign among negative numbers."""
    return tr("{lower} to {upper}", lower=lower, upper=upper) if "-" in lower else f"{lower} – {upper}"


def _spread(ramp: Sequence[str], count: int) -> list[str]:
    stops = np.array([[*bytes.fromhex(colour[1:])] for colour in ramp], float)
    places = np.linspace(0, 1, count) if count > 1 else np.array([0.5])
    channels = [np.interp(places, np.linspace(0, 1, len(ramp)), channel) for channel in stops.T]
    return ["#" + bytes(round(float(part)) for part in colour).hex() for colour in zip(*channels)]
