"""A fitted model for filling the gaps of a network."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array
from ..stats.network import Network


@dataclass(frozen=True, eq=False)
class Skill:
    """How well hidden values came back, for each station: NaN for one with too few to tell.

    ``efficiency`` is Nash and Sutcliffe's, and ``coverage`` is that of the 90% interval.
    """

    count: Array
    efficiency: Array
    rmse: Array
    coverage: Array


@dataclass(frozen=True, eq=False)
class InfillModel:
    """``blend`` is the weight that the distance model had, and ``spread`` widens the law of each gap."""

    network: Network
    blend: float
    spread: float
    skill: Skill
