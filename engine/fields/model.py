"""A fitted model of a variable over a whole region.

The gauges follow their own joint model. Given their latent values z, that of any other place is

    kriged z + lasting · a(place) + passing · scatter(t) · √(1 + growth · max(kriged z, 0)) · b(place, t)

where a and b are draws of the kriging error. The first stays for a whole realisation, and stands for what is
not known of the place's climate. The second is an autoregression in time with the coefficient ``memory``.
It grows with the kriged value, because heavy rain is patchier than light rain.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..stats.correlation import SpatialCorrelation
from ..stats.network import Network
from .climate import Climate


@dataclass(frozen=True)
class Residual:
    """The default is the published model: the kriging error alone, new at each step."""

    lasting: float = 0.0
    passing: float = 1.0
    memory: float = 0.0
    growth: float = 0.0


@dataclass(frozen=True, eq=False)
class FieldModel:
    """``correlations`` and ``deviations`` are those of the latent field about its mean, by season."""

    network: Network
    climate: Climate
    correlations: Sequence[SpatialCorrelation]
    deviations: Sequence[float]
    residual: Residual
