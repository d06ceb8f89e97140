"""Third moments for the auxiliary series, so much larger that the coupled series has the right ones."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...series.axis import TimeAxis
from .nesting import Nesting, Window
from .options import Form
from .periodic import PeriodicModel
from .seasonal import Seasonal
from .sources import auxiliary_axis
from .transformation import Transformation

_VALUES, _FEWEST_PERIODS, _MOST_PERIODS = 3_000_000, 300, 40_000  # of a trial
_ROUNDS, _AVERAGED = 24, 8
_DAMPING = 1.0  # the paper's c. Coupling takes away more than half of each step, which is damping enough.
_MOST_SKEWNESS = 12.0
_NOTABLE_MISS = 0.3


def inflated(
    model: PeriodicModel, nesting: Nesting, form: Form, previous: int, monitor: Monitor
) -> PeriodicModel:
    """The iteration of the paper's eq. 43, against the skewness that is attained after coupling.

    Each trial takes its links from an independent run of the model as it was fitted. The last rounds are
    averaged in place of the stop of eq. 44, which chance decides once there are many stations.
    """
    assert model.skewness is not None
    periods = int(np.clip(_VALUES // model.means.size, _FEWEST_PERIODS, _MOST_PERIODS))
    trial = _Trial(model, auxiliary_axis(nesting.fine, nesting.years_for(periods)), nesting, form, previous)
    assumed, rounds = model.skewness, []
    for number in monitor.each(range(1, _ROUNDS + 1)):
        misses = np.nan_to_num(model.skewness - trial.attained(model.with_skewness(assumed), number))
        rounds.append((assumed, misses))
        assumed = np.clip(assumed + misses / _DAMPING, -_MOST_SKEWNESS, _MOST_SKEWNESS)
    assumed, misses = np.mean(rounds[-_AVERAGED:], axis=0)
    if (share := np.mean(np.abs(misses) > _NOTABLE_MISS)) > 0:
        monitor.warn(
            f"Inflated third moments miss the skewness by over {_NOTABLE_MISS} in {100 * share:.2g}% of the "
            f"seasons and stations, and by up to {np.abs(misses).max():.1f}. Try conditional sampling."
        )
    return model.with_skewness(assumed)


class _Trial:
    """All periods of a long run are coupled at once."""

    def __init__(
        self, model: PeriodicModel, axis: TimeAxis, nesting: Nesting, form: Form, previous: int
    ) -> None:
        self._axis, self._seasonal = axis, Seasonal(axis)
        actual = self._run(model, 0)
        self._parts: list[tuple[Window, Array, Array, Array]] = []
        for window in {window.month: window for window in nesting.windows(previous)}.values():
            opens = nesting.opens(axis, window.month, previous)
            transformation = Transformation(model.covariances(window), window, form)
            matrix = transformation.matrix(transformation.used)
            self._parts.append((window, opens, window.links(actual, opens), matrix))

    def attained(self, model: PeriodicModel, number: int) -> Array:
        """(season, station) skewness; NaN in a season that has no period, or does not vary."""
        values = self._run(model, number)
        coupled = np.full(values.shape, np.nan)
        for window, opens, links, matrix in self._parts:
            changes = (links - window.links(values, opens)).reshape(len(opens), -1) @ matrix.T
            steps = opens[:, None] + np.arange(window.steps)
            coupled[steps] = values[steps] + changes.reshape(*steps.shape, -1)
        _, deviations, scores = self._seasonal.standardised(coupled)
        return np.where(deviations > 0, self._seasonal.mean(scores * scores * scores), np.nan)

    def _run(self, model: PeriodicModel, number: int) -> Array:
        return model.series(self._axis, ("",) * model.means.shape[1], 0).head(number).values
