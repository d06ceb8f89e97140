"""How restless a series is around each step. A river in flood is far less certain than one in recession."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize
from scipy.signal import lfilter

from ...arrays import Array
from ...monitor import Monitor
from .conditioning import Conditioned, Evidence
from .memory import Memory

_SPANS = (1.5, 6.0, 24.0, 100.0)
_MOST_WEIGHT = 1e3
_GAP_LENGTHS, _HIDDEN_SHARE = (1, 3, 10, 30, 100), 0.25
_MOST_TRIED = 50_000
_LEAST_GAIN = 6.0  # in twice the log likelihood


@dataclass(frozen=True)
class Volatility:
    """The variance of a gap's latent value is (1 + Σ k(lag) e²) / (1 + Σ k(lag)) times the usual one.

    The sums run over the standardised forecast errors e of the known steps on both sides, and
    k(lag) = Σ weight · exp(−|lag| / span). Deep in a gap the factor is 1.
    """

    spans: tuple[float, ...] = ()
    weights: tuple[float, ...] = ()

    @classmethod
    def fit(cls, squares: Array, misses: Array) -> Volatility:
        """From the ``squares`` e², and the squared standardised ``misses`` in gaps. Both are else NaN."""
        steps = np.flatnonzero(np.isfinite(misses))
        steps = steps[:: 1 + len(steps) // _MOST_TRIED]
        totals, counts = (part[:, steps] for part in _sums(squares, _SPANS))

        def deviance(logs: Array) -> tuple[float, Array]:
            total, count = 1 + np.exp(logs) @ totals, 1 + np.exp(logs) @ counts
            ratios = misses[steps] * count / total
            slopes = (totals / total - counts / count) @ (1 - ratios) * np.exp(logs)
            return np.sum(np.log(total / count) + ratios), slopes

        bounds = [(-12, np.log(_MOST_WEIGHT))] * len(_SPANS)
        best = minimize(deviance, -np.log(_SPANS), jac=True, method="L-BFGS-B", bounds=bounds)
        is_clear = best.fun < misses[steps].sum() - _LEAST_GAIN
        return cls(_SPANS, tuple(np.exp(best.x).tolist())) if is_clear else cls()

    def at(self, squares: Array) -> Array:
        """The factor at each step."""
        totals, counts = _sums(squares, self.spans)
        return (1 + np.array(self.weights) @ totals) / (1 + np.array(self.weights) @ counts)


def learn_volatility(
    memory: Memory, evidence: Evidence, rng: np.random.Generator, monitor: Monitor
) -> Volatility:
    """From how far the memory misses in gaps of many lengths, which are made for the purpose."""
    count, hidden = len(evidence.latent), np.zeros(len(evidence.latent), bool)
    lengths = [length for length in _GAP_LENGTHS if length <= max(1, count // 50)]
    for length in lengths:
        hidden |= np.repeat(rng.random(count // length + 1) < _HIDDEN_SHARE / len(lengths), length)[:count]
    blind = replace(evidence, latent=np.where(hidden, np.nan, evidence.latent), dry=evidence.dry & ~hidden)
    conditioned, scored = Conditioned(memory, blind, monitor), hidden & evidence.exact
    seen, misses = conditioned.completed(rng), np.full(count, np.nan)
    errors = evidence.latent - conditioned.smoother.means(seen)
    misses[scored] = errors[scored] ** 2 / conditioned.smoother.variances()[scored]
    monitor.check()
    return Volatility.fit(conditioned.squared_errors(seen), misses)


def _sums(squares: Array, spans: tuple[float, ...]) -> tuple[Array, Array]:
    """(span, step): the fading sums of the known squares around each step, and of ones in their place."""
    both = np.array([np.nan_to_num(squares), np.isfinite(squares)]) + 1e-100  # against denormal numbers
    found = np.empty((len(spans), *both.shape))
    for sums, span in zip(found, spans):
        fading = [1.0], [1.0, -np.exp(-1 / span)]
        sums[:] = lfilter(*fading, both) + lfilter(*fading, both[:, ::-1])[:, ::-1] - both
    return found[:, 0], found[:, 1]
