"""Gaps of like length, which share a skill and a width of bounds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import span_text
from ...monitor import Monitor
from ...parallel import random_stream
from ..gaps import gap_lengths
from .bounds import MEMBERS, Bounds
from .sampler import Sampler
from .trial import Trial, hide_runs

_LONGEST = (3, 20, 150)  # steps, in each class but the last
_PROBES = 3000


@dataclass(frozen=True, eq=False)
class GapClass:
    """``inside`` marks the class's own among the steps that are filled."""

    shortest: int
    longest: int
    inside: Array
    trial: Trial
    bounds: Bounds

    @property
    def lengths(self) -> str:
        return span_text(self.shortest, self.longest)

    @property
    def efficiency(self) -> float:
        """Of the realisations' mean, in the cross-validation."""
        return self.trial.efficiency(self.trial.members.mean(axis=0))

    @property
    def line_efficiency(self) -> float:
        """Of straight lines across the same runs."""
        return self.trial.efficiency(self.trial.interpolated)


def gap_classes(sampler: Sampler, gaps: Array, monitor: Monitor) -> list[GapClass]:
    """The classes that the mask ``gaps`` has, the shortest first, each with a cross-validation of its own."""
    flows, lengths = sampler.record.flows, gap_lengths(gaps[:, None])[:, 0]
    numbers, classes = np.searchsorted(_LONGEST, lengths), []
    for number in monitor.each([int(one) for one in np.unique(numbers[gaps])]):
        own = gaps & (numbers == number)
        folds = hide_runs(np.isnan(flows), own, _PROBES, random_stream(0, 0, 2, number))
        trial = Trial.run(sampler, folds, MEMBERS, monitor)
        shortest, longest = int(lengths[own].min()), int(lengths[own].max())
        classes.append(GapClass(shortest, longest, own[gaps], trial, Bounds.of(flows[0], trial)))
    return classes
