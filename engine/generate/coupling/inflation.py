"""Third moments for the auxiliary series, so much larger that the coupled series has the right ones."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.axis import TimeAxis
from .nesting import Nesting, Window
from .options import Form
from .periodic import PeriodicModel, seasons_of
from .seasonal import Seasonal
from .sources import auxiliary_axis
from .transformation import Transformation

_VALUES, _FEWEST_PERIODS, _MOST_PERIODS = 3_000_000, 300, 40_000  # of a trial
_MOST_ROUNDS, _PATIENCE = 30, 4
_MOST_SKEWNESS = 12.0
_LEAST_RESPONSE = 0.1
_NOTABLE_MISS = 0.3


def inflated(
    model: PeriodicModel, nesting: Nesting, form: Form, previous: int, monitor: Monitor
) -> PeriodicModel:
    """The iteration of the paper's eq. 43, against the skewness that is attained after coupling.

    A trial takes its totals from an independent run of the model as it was fitted, and its previous values
    from the trial before. Coupling passes on only part of each increase, so it needs no damping. Not every
    skewness can be reached, and the iteration would then run away: in place of eq. 44 it keeps the best
    round, once a few more have brought no gain.
    """
    if model.skewness is None:
        raise AssertionError("only a skewed model is inflated")
    periods = int(np.clip(_VALUES // model.means.size, _FEWEST_PERIODS, _MOST_PERIODS))
    trial = _Trial(model, auxiliary_axis(nesting.fine, nesting.years_for(periods)), nesting, form, previous)
    assumed, rounds = model.skewness, []
    for number in monitor.each(range(_MOST_ROUNDS)):
        misses = np.nan_to_num(model.skewness - trial.attained(model.with_skewness(assumed), number + 1))
        rounds.append((assumed, misses))
        best = int(np.argmin([np.mean((misses * trial.responds) ** 2) for _, misses in rounds]))
        if number - best >= _PATIENCE:
            break
        assumed = np.clip(assumed + misses * trial.responds, -_MOST_SKEWNESS, _MOST_SKEWNESS)
    assumed, misses = rounds[best]
    if (share := np.mean(np.abs(misses) > _NOTABLE_MISS)) > 0:
        monitor.warn(
            tr(
                "Inflated third moments miss the skewness by over {notable_miss} in {share:.2g}% of the "
                "seasons and stations, and by up to {most:.1f}. Try conditional sampling.",
                notable_miss=_NOTABLE_MISS,
                share=100 * share,
                most=np.abs(misses).max(),
            )
        )
    return model.with_skewness(assumed)


class _Trial:
    """All periods of a long run are coupled at once.

    ``responds`` (season, station) is false where the links settle nearly all of a value. Its third moment
    then comes from them, and inflation would only add wild noise.
    """

    def __init__(
        self, model: PeriodicModel, axis: TimeAxis, nesting: Nesting, form: Form, previous: int
    ) -> None:
        self._axis, self._seasonal = axis, Seasonal(axis)
        self._coupled = actual = self._run(model, 0)
        self.responds = np.zeros(model.means.shape, bool)
        self._parts: list[tuple[Window, Array, Array, Array]] = []
        for window in {window.month: window for window in nesting.windows(previous)}.values():
            opens = nesting.opens(axis, window.month, previous)
            transformation = Transformation(model.covariances(window), window, form)
            matrix = transformation.matrix(transformation.used)
            variances, cross = transformation.covariances.variances, transformation.covariances.cross
            free = variances - np.sum(matrix * cross, axis=1).reshape(variances.shape)
            self.responds[seasons_of(window.axis)[window.own]] = free > _LEAST_RESPONSE ** (2 / 3) * variances
            self._parts.append((window, opens, window.links(actual, opens), matrix))

    def attained(self, model: PeriodicModel, number: int) -> Array:
        """(season, station) skewness; NaN in a season that has no period, or does not vary."""
        values = self._run(model, number)
        coupled = np.full(values.shape, np.nan)
        for window, opens, links, matrix in self._parts:
            before = self._coupled[opens[:, None] + np.arange(-window.previous, 0)]
            np.copyto(links[:, : window.previous], before, where=np.isfinite(before))
            changes = (links - window.links(values, opens)).reshape(len(opens), -1) @ matrix.T
            steps = opens[:, None] + np.arange(window.steps)
            coupled[steps] = values[steps] + changes.reshape(*steps.shape, -1)
        self._coupled = coupled
        _, deviations, scores = self._seasonal.standardised(coupled)
        return np.where(deviations > 0, self._seasonal.mean(scores * scores * scores), np.nan)

    def _run(self, model: PeriodicModel, number: int) -> Array:
        return model.series(self._axis, ("",) * model.means.shape[1], 0).head(number).values
