"""A dependence that is given by its parameters."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

from ...stats.climacogram.fitting import Kinds
from ...stats.climacogram.models import Climacogram, Markov, Sum


@dataclass(frozen=True)
class Dependence:
    """Each of the ``kinds`` takes the fields that it has. Lengths are in steps.

    In a sum, the Markov part has ``markov_share`` of the variance of one step and, if it is set, its own
    ``markov_length``. The other parts share the rest equally.
    """

    kinds: Kinds
    hurst: float | None = None
    length: float | None = None
    fractal: float | None = None
    markov_share: float | None = None
    markov_length: float | None = None

    @property
    def needed(self) -> set[str]:
        """The names of the fields that must be set."""
        kinds = [kind for kind in self.kinds if not (kind is Markov and self._has_own_length)]
        return {field.name for kind in kinds for field in fields(kind)[1:]}

    @property
    def optional(self) -> set[str]:
        """And of those that may be."""
        return {"markov_share", "markov_length"} if self._is_markov_sum else set()

    def climacogram(self) -> Climacogram:
        """With a variance of 1 at one step."""
        parts = tuple(self._part(kind) for kind in self.kinds)
        return parts[0] if len(parts) == 1 else Sum(parts)

    @property
    def _is_markov_sum(self) -> bool:
        return Markov in self.kinds and len(self.kinds) > 1

    @property
    def _has_own_length(self) -> bool:
        return self._is_markov_sum and self.markov_length is not None

    def _part(self, kind: Any) -> Climacogram:
        shape, share = [getattr(self, field.name) for field in fields(kind)[1:]], 1 / len(self.kinds)
        if kind is Markov and self._has_own_length:
            shape = [self.markov_length]
        if self._is_markov_sum and self.markov_share is not None:
            share = self.markov_share if kind is Markov else (1 - self.markov_share) / (len(self.kinds) - 1)
        return kind(share / float(kind(1.0, *shape)(1)), *shape)
