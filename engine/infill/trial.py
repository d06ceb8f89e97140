"""One cross-validation: values are hidden, the model is fitted without them, and they are predicted."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import repeat

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..stats.latent.chain import Chain, Evidence
from ..stats.record import Record
from ..stats.seasonal import Marginals
from .model import Skill
from .prediction import Prediction

_SPREADS = [1 + step / 20 for step in range(31)]
_LEAST_TO_SCORE = 10


@dataclass(frozen=True, eq=False)
class Trial:
    """An entry for each hidden value. ``latent`` is its latent value or, where ``dry``, its bound."""

    prediction: Prediction
    truth: Array
    latent: Array
    dry: Array
    estimate: Array
    errors: Array  # squared, as a share of the station's variance

    @classmethod
    def run(
        cls, chain: Chain, record: Record, whole: Evidence, marginals: Marginals, draws: int, monitor: Monitor
    ) -> Trial:
        """On the values of the record that the chain and the marginals have not seen. ``whole`` has all."""
        hidden = chain.evidence.gaps & ~whole.gaps
        prediction = Prediction.of(repeat(chain), hidden, marginals.transform, draws, monitor)
        truth = record.series.values[hidden]
        dry = (truth == 0) & (record.origin is not None)
        estimate, variances = prediction.mean(), np.nanvar(record.series.values, axis=0)
        errors = (estimate - truth) ** 2 / variances[prediction.stations]
        return cls(prediction, truth, whole.latent[hidden], dry, estimate, errors)

    def beats(self, other: Trial, margin: float = 1.0) -> bool:
        """Whether the error is below a trial's on the same values, by two standard errors or a tenth.

        ``margin`` is the share of that gain which is asked for.
        """
        gains = other.errors - self.errors
        return bool(gains.sum() > margin * min(2 * float(np.linalg.norm(gains)), other.errors.sum() / 10))

    def covered(self, spread: float) -> Array:
        """Whether each value lies in its 90% interval."""
        rank = self.prediction.widened(spread).below(self.latent)
        return (rank >= 0.05) & ((rank <= 0.95) | self.dry)

    def honest_spread(self) -> float:
        """The least widening with which the 90% interval holds 90% of the values."""
        enough = (spread for spread in _SPREADS if self.covered(spread).sum() >= 0.9 * len(self.truth))
        return next(enough, _SPREADS[-1])

    def skill(self, spread: float) -> Skill:
        stations, size = self.prediction.stations, self.prediction.transform.first.shape[1]
        count = np.bincount(stations, minlength=size)

        def mean(values: Array) -> Array:
            return np.bincount(stations, values, size) / np.where(count >= _LEAST_TO_SCORE, count, np.nan)

        error = mean((self.estimate - self.truth) ** 2)
        variance = mean((self.truth - mean(self.truth)[stations]) ** 2)
        efficiency = 1 - error / np.where(variance > 0, variance, np.nan)
        return Skill(count, efficiency, np.sqrt(error), mean(self.covered(spread)))
