"""Five moments of rain totals, and the four statistics that follow from them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array

_MARGIN = 0.01  # keeps L-moment ratios off their limits, where a distribution has one or two values


class Statistics(NamedTuple):
    """Of the totals over one step, zeros included. The arrays share one shape."""

    p_dry: Array
    variance: Array
    l_cv: Array
    l_skew: Array

    def logs(self) -> Array:
        """The logarithms of 1 − p_dry, the variance, 1 − l_cv and 1 − l_skew, along a new first axis.

        Errors are stated on this scale, where they are alike in wet and dry climates.
        """
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.log([1 - self.p_dry, self.variance, 1 - self.l_cv, 1 - self.l_skew])

    @classmethod
    def from_logs(cls, logs: Array) -> Statistics:
        wet, variance, l_cv, l_skew = np.exp(logs)
        return cls(np.maximum(1 - wet, 0), variance, np.maximum(1 - l_cv, 0), np.maximum(1 - l_skew, -1))

    def shifted(self, shift: Array) -> Statistics:
        """With ``shift`` added to the logs: four numbers, or four arrays of the statistics' shape."""
        return self.from_logs((self.logs().T + shift.T).T)

    def at(self, index: Any) -> Statistics:
        """The same index into each array."""
        return Statistics(*(values[index] for values in self))


class WetPart(NamedTuple):
    """The share of wet steps, and the mean, mean square and L-moment ratios of those steps alone."""

    share: Array
    mean: Array
    square: Array
    l_cv: Array
    l_skew: Array

    def moments(self) -> Moments:
        """The moments with the dry steps put back: the least of k draws is zero unless all are wet."""
        two, three = _least_draws(self.mean, self.l_cv, self.l_skew)
        share = self.share
        return Moments(share, share * self.mean, share * self.square, share**2 * two, share**3 * three)


class Moments(NamedTuple):
    """P(x > 0), E x, E x², and the expected least of two and of three independent totals x.

    All five are positive and fall roughly as powers of the step, which the statistics do not.
    """

    wet: Array
    mean: Array
    square: Array
    least_of_two: Array
    least_of_three: Array

    @classmethod
    def from_statistics(cls, statistics: Statistics, mean: Array) -> Moments:
        draws = _least_draws(mean, statistics.l_cv, statistics.l_skew)
        return cls(1 - statistics.p_dry, mean, statistics.variance + mean**2, *draws)

    def statistics(self) -> Statistics:
        """The L-moment ratios are NaN where they are undefined."""
        ratios = _l_ratios(self.mean, self.least_of_two, self.least_of_three)
        return Statistics(1 - self.wet, np.maximum(self.square - self.mean**2, 0), *ratios)

    def wet_part(self) -> WetPart:
        wet = np.where(self.wet > 0, self.wet, np.nan)
        mean = self.mean / wet
        ratios = _l_ratios(mean, self.least_of_two / wet**2, self.least_of_three / wet**3)
        return WetPart(wet, mean, self.square / wet, *ratios)

    def consistent(self) -> Moments:
        """The same moments, moved where needed so that some distribution of rain has them all.

        Positive values have 0 < τ₂ < 1 and 2τ₂ − 1 ≤ τ₃ < 1 (Hosking 1990). Their variance is the sum of
        (2r − 1)λᵣ² from r = 2, and so at least 3λ₂² + 5λ₃².
        """
        part = self.wet_part()
        l_cv = np.clip(part.l_cv, _MARGIN, 1 - _MARGIN)
        l_skew = np.fmin(np.fmax(part.l_skew, 2 * l_cv - 1), 1 - _MARGIN)
        square = np.maximum(part.square, part.mean**2 * (1 + l_cv**2 * (3 + 5 * l_skew**2)))
        return WetPart(np.minimum(part.share, 1), part.mean, square, l_cv, l_skew).moments()


def _l_ratios(mean: Array, least_of_two: Array, least_of_three: Array) -> tuple[Array, Array]:
    scale = mean - least_of_two  # λ₂
    with np.errstate(divide="ignore", invalid="ignore"):
        l_cv = scale / mean
        return l_cv, np.where(np.abs(l_cv) > 1e-12, 1 - 2 * (least_of_two - least_of_three) / scale, np.nan)


def _least_draws(mean: Array, l_cv: Array, l_skew: Array) -> tuple[Array, Array]:
    return mean * (1 - l_cv), mean * (1 - l_cv * (3 - l_skew) / 2)
