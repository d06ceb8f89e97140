"""Class limits that read well in a legend."""

from __future__ import annotations

import math

_RAIN_LADDER = (1, 2, 3, 5)


def even_limits(low: float, high: float, classes: int = 6) -> list[float]:
    """Round, evenly spaced limits that enclose the range in at most ``classes`` + 1 classes."""
    if not (math.isfinite(low) and math.isfinite(high) and low <= high):  # nothing but gaps
        low, high = 0.0, 1.0
    if high - low <= 1e-6 * abs(high):
        margin = 0.1 * abs(high) or 1.0
        low, high = low - margin if low else 0.0, high + margin
    decade = 10.0 ** math.floor(math.log10((high - low) / classes))
    width = next(size * decade for size in (1, 2, 2.5, 5, 10) if size * decade * classes >= high - low)
    first, last = math.floor(low / width), math.ceil(high / width)
    return [_tidy(count * width) for count in range(first, last + 1)]


def rain_limits(low: float, high: float, classes: int = 9) -> list[float]:
    """Round limits above zero and below ``high``, closer together where amounts are small."""
    if not (math.isfinite(high) and high > 0):
        return [1.0]
    if low > 0.1 * high:  # totals of long periods are not skewed
        even = even_limits(low, high, classes)
        return even[1:-1] or even[:1]
    top = math.floor(math.log10(high))
    ladder = [_tidy(rung * 10.0**power) for power in range(top - 3, top + 1) for rung in _RAIN_LADDER]
    return [limit for limit in ladder if limit < high][1 - classes :]


def number_text(value: float) -> str:
    """A limit with no needless digits."""
    return f"{value:.10g}"


def _tidy(value: float) -> float:
    return float(number_text(value)) + 0.0
