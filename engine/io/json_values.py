"""Values taken from a saved model, each checked. A fault is a ``ValueError`` that says what is wrong."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..language import tr

Data = dict[str, Any]

LARGEST_VALUE = 1e30  # far beyond any fit, and near enough that nothing overflows


def numbers(
    values: Any, shape: tuple[int, ...], *, with_gaps: bool = False, most: float = LARGEST_VALUE
) -> Array:
    """An array of this shape, in which null is NaN and is allowed only ``with_gaps``."""
    array = np.array(values, float)
    if array.size and array.ndim != len(shape):
        raise ValueError(tr("an array has {ndim} dimensions, not {count}", ndim=array.ndim, count=len(shape)))
    if not with_gaps and np.isnan(array).any():
        raise ValueError(tr("a number is missing"))
    if np.any(np.abs(array) > most):
        raise ValueError(
            tr("a number is {value:g}, beyond {limit:g}", value=np.nanmax(np.abs(array)), limit=most)
        )
    return array.reshape(shape)


def within(data: Data, key: str, least: float = -LARGEST_VALUE, most: float = LARGEST_VALUE) -> float:
    """A number, which must lie in its range but for rounding."""
    value = data[key]
    if type(value) not in (int, float):
        raise ValueError(tr("{key} is no number", key=key))
    if not least - 1e-9 * abs(least) <= value <= most + 1e-9 * abs(most):
        raise ValueError(
            tr(
                "{key} is {value:g}, outside {least:g} to {most:g}",
                key=key,
                value=value,
                least=least,
                most=most,
            )
        )
    return float(min(max(value, least), most))


def flag(data: Data, key: str) -> bool:
    if not isinstance(data[key], bool):
        raise ValueError(tr("{key} is neither true nor false", key=key))
    return data[key]


def whole_numbers(values: Sequence[Any], least: int, most: int) -> list[int]:
    if not all(type(value) is int and least <= value <= most for value in values):
        raise ValueError(
            tr("a whole number from {least} to {most} is something else", least=least, most=most)
        )
    return list(values)


def station_ids(rows: Sequence[Data], most: int) -> tuple[str, ...]:
    """An id that could not be written as UTF-8 is refused too."""
    ids = tuple(str(row["id"]).encode().decode() for row in rows)
    if not 0 < len(set(ids)) == len(ids) <= most:
        raise ValueError(
            tr("it must have 1 to {most_stations:,} stations, each with its own id", most_stations=most)
        )
    return ids
