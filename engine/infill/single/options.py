"""The choices that go into the fit of single series."""

from __future__ import annotations

from dataclasses import dataclass

from ...language import tr
from ...series.kind import Kind
from ...stats.autocorrelation import TIME_STRUCTURES
from ...stats.options import FitOptions, check_choice


@dataclass(frozen=True)
class SeriesOptions:
    """What is None is found from each series. ``published`` follows Tsoukalas and Makropoulos (2022).

    ``annual`` and ``daily`` allow those cycles.
    """

    kind: Kind | None = None
    wet_threshold: float = 0.0
    published: bool = False
    family: str | None = None
    structure: str | None = None
    annual: bool = True
    daily: bool = True

    def __post_init__(self) -> None:
        FitOptions(wet_threshold=self.wet_threshold, family=self.family)
        if self.structure:
            check_choice(tr("correlation structure"), self.structure, TIME_STRUCTURES)
