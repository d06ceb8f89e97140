"""Bounds from a small ensemble, made as wide as cross-validation shows that they must be.

The 5% and 95% quantiles of ten members hold only about three quarters of the true values, even if the
method is perfect. So the bounds are the members' mean plus and minus multiples of their standard deviation,
on the scale of the logarithm, and the multiples are quantiles of the errors of hidden values.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ...arrays import Array
from .scale import Scale
from .trial import Trial

MEMBERS = 10  # in the cross-validation, and the fewest on which bounds rest
_LEAST_SPREAD = 0.1  # of the mean spread, since members may agree by chance
_LEAST_ERRORS = 100
_RARE, _NEAR = 0.01, 1e-4


@dataclass(frozen=True, eq=False)
class Bounds:
    """``errors`` are those of hidden values, in units of their members' spread plus ``floor``.

    ``is_open`` tells whether the least and the most flow are rare, and so no limit that the river keeps to.
    """

    scale: Scale
    floor: float
    errors: Array
    is_open: tuple[bool, bool]

    @classmethod
    def of(cls, flow: Array, trial: Trial) -> Bounds:
        scale = Scale.of(flow, 0.0)
        members = scale.forward(trial.members)
        spread = members.std(axis=0, ddof=1)
        floor = _LEAST_SPREAD * float(spread.mean()) + 1e-12
        errors = (scale.forward(trial.truth) - members.mean(axis=0)) / (spread + floor)
        # A dry spell that all members get right must not excuse misses while the river runs.
        errors = errors[np.any(trial.members != trial.truth, axis=0)]
        least, most = (bool(np.mean(flow == one) < _RARE) for one in (scale.least, scale.most))
        return cls(scale, floor, errors, (least, most))

    def around(self, members: Array, interval: float) -> tuple[Array, Array]:
        """The lower and upper bound of each column of (realisation, value) flows."""
        scaled = self.scale.forward(members)
        centre, spread = scaled.mean(axis=0), scaled.std(axis=0, ddof=1) + self.floor
        multiples = self.widening(interval) * _student(len(members), interval)
        # A wide spread of logarithms, as on a river that runs dry, would give floods that cannot be.
        ceiling = self.scale.forward(np.array(2 * self.scale.most - self.scale.least))
        flows = self.scale.back(np.minimum(centre + multiples[:, None] * spread, ceiling))
        lower, upper = np.maximum(flows, self.scale.bed)
        # Members that stop at the record agree only because they cannot pass it.
        if self.is_open[0] and self.scale.least > 0:
            lower[np.median(members, axis=0) <= self.scale.least * (1 + _NEAR)] = 0.0
        if self.is_open[1]:
            upper[np.median(members, axis=0) >= self.scale.most * (1 - _NEAR)] = self.scale.back(ceiling)
        return lower, upper

    def widening(self, interval: float) -> Array:
        """Below and above, against the bounds of a perfect ensemble of normal values."""
        if len(self.errors) < _LEAST_ERRORS:
            return np.array([-1.0, 1.0])
        found = np.quantile(self.errors, [(1 - interval) / 2, (1 + interval) / 2])
        return found / _student(MEMBERS, interval)


def _student(count: int, interval: float) -> float:
    """The half width, in sample deviations, of the interval for one more value of a normal sample."""
    return float(stats.t.ppf((1 + interval) / 2, count - 1) * np.sqrt(1 + 1 / count))
