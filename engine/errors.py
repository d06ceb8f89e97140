"""The engine's error type, and wording that its messages share."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce

from .language import grouped, tr, translated


class StochosError(Exception):
    """Bad input. The message says where, what was found, what is needed and what to do."""


class Cancelled(StochosError):
    """The user stopped the run."""


def listing(names: Iterable[object], *, most: int = 8) -> str:
    """Names for a message, such as ``a, b and 12 more``."""
    texts = [str(translated(name)) for name in names]
    shown = ", ".join(texts[:most])
    return (
        tr("{names} and {count} more", names=shown, count=len(texts) - most) if len(texts) > most else shown
    )


def all_of(names: Iterable[object]) -> str:
    """Such as ``a and b``."""
    return reduce(
        lambda first, second: tr("{first} and {second}", first=first, second=second),
        [str(translated(name)) for name in names],
    )


def any_of(names: Iterable[object]) -> str:
    """Such as ``a or b``."""
    return reduce(
        lambda first, second: tr("{first} or {second}", first=first, second=second),
        [str(translated(name)) for name in names],
    )


def sentences(*texts: str) -> str:
    """A paragraph of those that are not empty."""
    return " ".join(filter(None, texts))


def pair(station: str, other: str) -> str:
    """Two stations in a list of pairs."""
    return tr("{station} with {other}", station=station, other=other)


def span_text(shortest: int, longest: int) -> str:
    """Such as ``4 to 10``."""
    if shortest == longest:
        return grouped(shortest)
    return tr("{shortest:,} to {longest:,}", shortest=shortest, longest=longest)
