"""The choices that steer the non-parametric generator."""

from __future__ import annotations

from dataclasses import dataclass

from ...series.kind import Kind
from ...series.step import Step

BLOCK_YEARS = 1000  # are matched to the record together


@dataclass(frozen=True)
class NonparametricOptions:
    """What is None is found from the record."""

    step: Step | None = None
    kind: Kind | None = None  # of every station
    wet_threshold: float = 0.0
    published: bool = False
    extreme_years: int | None = None  # in a block: drier than the driest observed, and as many wetter
