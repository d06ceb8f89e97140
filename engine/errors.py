"""The engine's error type, and wording that its messages share."""

from __future__ import annotations

from collections.abc import Iterable


class StochosError(Exception):
    """Bad input. The message says where, what was found, what is needed and what to do."""


class Cancelled(StochosError):
    """The user stopped the run."""


def listing(names: Iterable[object], *, most: int = 8) -> str:
    """Names for a message, such as ``a, b and 12 more``."""
    texts = [str(name) for name in names]
    rest = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest
