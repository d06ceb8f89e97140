"""The published method (Tsoukalas and Makropoulos 2022, section 3.3).

A curve with three parameters is fitted to each statistic at several multiples of the record's step, and
followed down. With k the step in target steps, their equation 3.2 is

    m(k) = m^([1 + c(k − 1)]^η),    c = ξ^(−1/η) − 1,    0 ≤ η ≤ 1.

It suits only values between 0 and 1, so the variance γ of the mean over k steps follows a climacogram of
the same form, γ(k) = γ · [1 + c(k − 1)]^(−η). The fit minimises squared relative errors (equation 3.1).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from .moments import Statistics
from .sample import Sample

MULTIPLES = (1, 2, 3, 4, 5, 6)
_BENDS = 10 ** (np.arange(-18, 13) / 6)
_ROUNDS = 3


class Form(NamedTuple):
    """How a statistic follows from y = y₁ + η · log[1 + c(k − 1)], a straight line once c is chosen."""

    to_line: Callable[[Array], Array]
    from_line: Callable[[Array], Array]
    log_slope: Callable[[Array], Array]  # of the statistic, by y
    bends: Array  # the values of c that are tried


RATIO = Form(lambda m: np.log(-np.log(m)), lambda y: np.exp(-np.exp(y)), lambda y: -np.exp(y), _BENDS)
# Above 1, c could make successive totals correlate negatively.
CLIMACOGRAM = Form(
    lambda m: -np.log(m), lambda y: np.exp(-y), lambda y: -np.ones_like(y), _BENDS[_BENDS <= 1]
)


class Line(NamedTuple):
    """One statistic's fitted curve."""

    form: Form
    start: Array  # y₁
    eta: Array
    bend: Array  # c

    def at(self, scale: float) -> Array:
        return self.form.from_line(self.start + self.eta * np.log1p(self.bend * (scale - 1)))


@dataclass(frozen=True, eq=False)
class PublishedCurve:
    """The statistics of a sample at any step from ``target`` up. Steps are in seconds."""

    target: float
    lines: tuple[Line, ...]

    @classmethod
    def fit(cls, sample: Sample, source: float, target: float, threshold: float = 0.0) -> PublishedCurve:
        scales = np.array(MULTIPLES) * source / target
        p_dry, variance, l_cv, l_skew = np.moveaxis(coarser_statistics(sample, threshold), 0, -1)
        observed = ((p_dry, RATIO), (variance / scales**2, CLIMACOGRAM), (l_cv, RATIO), (l_skew, RATIO))
        return cls(target, tuple(fit_line(scales, values, form) for values, form in observed))

    def at(self, step: float, shift: Array) -> Statistics:
        """``shift`` is added to ``Statistics.logs``. Nothing ties the four curves to each other."""
        scale = step / self.target
        p_dry, variance, l_cv, l_skew = (line.at(scale) for line in self.lines)
        # Followed far down, a curve can come so near 1 that no wet step is left.
        p_dry, l_cv, l_skew = np.minimum([p_dry, l_cv, l_skew], 1 - 1e-6)
        return Statistics(p_dry, variance * scale**2, l_cv, l_skew).shifted(shift)

    def thinned_by(self, step: float) -> Array:
        """Nothing: the curves are fitted to totals that the threshold has already been applied to."""
        return np.zeros(1)


def coarser_statistics(sample: Sample, threshold: float) -> Array:
    """The statistics of totals over the ``MULTIPLES``, as (multiples, statistics, replicates, places)."""
    coarser = (sample.coarser(multiple).dry_below(threshold) for multiple in MULTIPLES)
    return np.array([each.moments().statistics() for each in coarser])


def fit_line(scales: Array, observed: Array, form: Form) -> Line:
    """Fit statistics that have ``scales`` along their last axis. NaN where fewer than three are usable."""
    with np.errstate(all="ignore"):
        y = form.to_line(observed)
        y[np.isfinite(y).sum(axis=-1) < 3] = np.nan
        fits = np.array([_fit_with_bend(np.log1p(bend * (scales - 1)), y, form) for bend in form.bends])
    best = np.argmin(np.nan_to_num(fits[:, 2], nan=np.inf), axis=0)
    start, eta, _ = np.take_along_axis(fits, best[None, None], axis=0)[0]
    return Line(form, start, eta, form.bends[best])


def _fit_with_bend(x: Array, y: Array, form: Form) -> tuple[Array, Array, Array]:
    """Start, slope and misfit of the best line through y, by Gauss-Newton steps from y itself."""
    usable, observed = np.isfinite(y), form.from_line(y)
    line = y
    for _ in range(_ROUNDS):
        ratio = form.from_line(line) / observed
        gradient = ratio * form.log_slope(line)
        aims = np.where(usable, line + (1 - ratio) / gradient, 0)
        weights = np.where(usable, gradient**2, 0)
        weights /= weights.sum(axis=-1, keepdims=True)
        mean_x, mean_aim = weights @ x, np.sum(weights * aims, axis=-1)
        offsets = x - mean_x[..., None]
        eta = np.clip(np.sum(weights * offsets * aims, axis=-1) / np.sum(weights * offsets**2, axis=-1), 0, 1)
        start = mean_aim - eta * mean_x
        line = start[..., None] + eta[..., None] * x
    errors = np.where(usable, 1 - form.from_line(line) / observed, 0)
    return start, eta, np.sum(errors**2, axis=-1)
