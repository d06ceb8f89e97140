"""Step 3: the order of the years. A block is a ring, so that it can be entered at any year."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compiled import kernel
from ...monitor import Monitor
from .correlations import standardised
from .links import Links

_CLOSE_ENOUGH = 0.004  # the root mean square error at which the search stops
_LEAST_GAIN = 0.02  # of the misfit, for which another batch of random swaps is tried
_BATCH = 50_000


def in_order(values: Array, links: Links, rng: np.random.Generator | None, monitor: Monitor) -> Array:
    """Algorithm 3: swap two years of a (column, year) block whenever that lowers the misfit of the links.

    Without ``rng`` the pairs are tried in the published order. That changes the early years most.
    """
    years = values.shape[1]
    features = standardised(links.features(values)).T
    earlier, later = (np.ascontiguousarray(features[:, side]) for side in (links.first, links.second))
    opens = np.searchsorted(links.lags, np.arange(1, links.lags.max(initial=0) + 2))
    errors, order = links.errors(values), np.arange(years)
    enough = _CLOSE_ENOUGH**2 * links.weights.sum()
    for start in range(0, years**2, _BATCH):
        monitor.check()
        misfit = links.weights @ errors**2
        tried: Array = np.arange(start, min(start + _BATCH, years**2))
        tried = tried if rng is None else rng.integers(years**2, size=_BATCH)
        pairs = np.column_stack([tried // years, years - 1 - tried % years])
        left = _swap(order, pairs, earlier, later, opens, errors, links.weights, misfit, enough)
        if left <= enough or (rng is not None and left > (1 - _LEAST_GAIN) * misfit):
            break
    return values[:, order]


@kernel()
def _swap(
    order: Array,
    pairs: Array,
    earlier: Array,
    later: Array,
    opens: Array,
    errors: Array,
    weights: Array,
    misfit: float,
    enough: float,
) -> float:
    """A swap changes four products in each correlation, so its cost does not grow with the years."""
    years, changed = len(order), errors.copy()
    for pair in range(len(pairs)):
        if misfit <= enough:
            break
        one, other = pairs[pair, 0], pairs[pair, 1]
        a, b, total = order[one], order[other], 0.0
        for lag in range(1, len(opens)):
            after_a, after_b = order[(one + lag) % years], order[(other + lag) % years]
            before_a, before_b = order[one - lag], order[other - lag]
            meet = (after_a == b) + (after_b == a)
            for term in range(opens[lag - 1], opens[lag]):
                first, second = earlier[b, term] - earlier[a, term], later[b, term] - later[a, term]
                change = first * (later[after_a, term] - later[after_b, term] - meet * second)
                change += second * (earlier[before_a, term] - earlier[before_b, term])
                changed[term] = errors[term] + change / years
                total += weights[term] * changed[term] ** 2
        if a != b and total < misfit:
            order[one], order[other], misfit = b, a, total
            for term in range(len(errors)):
                errors[term] = changed[term]
    return misfit


def entry_after(previous: Array, block: Array, links: Links) -> int:
    """The year of a block whose own past is most like the end of the previous block."""
    past, features = (standardised(links.features(one)) for one in (previous, block))
    distances = np.zeros(block.shape[1])
    for feature, lag, weight in zip(links.first, links.lags, links.weights * links.targets**2):
        distances += weight * (np.roll(features[feature], lag) - past[feature, -lag]) ** 2
    return int(distances.argmin())
