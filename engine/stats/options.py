"""The choices that go into the fit of a network's model."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ..errors import StochosError, listing
from ..language import tr
from ..series.kind import Kind
from .correlation import STRUCTURES
from .correlation_fit import DistanceFit
from .empirical import Empirical
from .families import FAMILIES
from .parametric import FITS

PUBLISHED_MISJUDGES_DRY = tr(
    "The published recipe misjudges dry steps: its median loses rain, and its mean and realisations have too "
    "much rain on too many steps. Use it for comparison only."
)


@dataclass(frozen=True)
class FitOptions:
    """What is None is found from the record. ``published`` follows Tsoukalas and Makropoulos (2022)."""

    kind: Kind | None = None
    wet_threshold: float = 0.0
    published: bool = False
    family: str | None = None
    fit: str = "l-moments"
    seasons: int | None = None
    structure: str = "power-exponential"
    anisotropic: bool = False
    length: float | None = None  # km

    def __post_init__(self) -> None:
        check_choice(tr("family"), self.family or Empirical.name, [*FAMILIES, Empirical.name])
        check_choice(tr("way of fitting"), self.fit, FITS)
        check_choice(tr("correlation structure"), self.structure, STRUCTURES)
        if not self.wet_threshold >= 0:
            raise StochosError(
                tr("The wet threshold is {wet_threshold}. Give 0 or more.", wet_threshold=self.wet_threshold)
            )

    @property
    def distance_fit(self) -> DistanceFit:
        return DistanceFit(self.structure, self.anisotropic, self.published, self.length)


def check_choice(what: str, chosen: str, choices: Collection[str]) -> None:
    """Refuse a name that is not on offer."""
    if chosen not in choices:
        raise StochosError(
            tr(
                "There is no {what} '{chosen}'. Choose one of: {choices}.",
                what=what,
                chosen=chosen,
                choices=listing(choices, most=20),
            )
        )
