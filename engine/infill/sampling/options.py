"""What a user may ask of Direct Sampling. Whatever is None is left to the method."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import StochosError
from ...language import tr


@dataclass(frozen=True)
class SearchOptions:
    """A variable's pattern: up to ``neighbours`` values within ``radius`` steps. With none it is unused.

    ``threshold`` is the mean difference, as a share of the variable's range, up to which patterns match.
    """

    radius: int | None = None
    neighbours: int | None = None
    threshold: float | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if value is not None and not value >= 0:
                raise StochosError(
                    tr("The {name} of a search cannot be {value}. Give 0 or more.", name=name, value=value)
                )


@dataclass(frozen=True)
class SamplingOptions:
    """``published`` takes the set-up of Oriani et al. (2016) in place of one chosen by cross-validation.

    ``scanned`` is the largest share of the record that is searched for one value. ``window`` (steps) and
    ``change`` (in the unit of the flow) are the paper's w and v of the recession indicator.
    """

    published: bool = False
    target: SearchOptions = SearchOptions()
    auxiliary: SearchOptions = SearchOptions()
    recession: SearchOptions = SearchOptions()
    season: SearchOptions = SearchOptions()
    scanned: float | None = None
    window: int | None = None
    change: float | None = None

    def __post_init__(self) -> None:
        if self.scanned is not None and not 0 < self.scanned <= 1:
            raise StochosError(
                tr("The scanned fraction is {scanned}. Give one above 0 and at most 1.", scanned=self.scanned)
            )
        if self.window is not None and self.window < 1:
            raise StochosError(
                tr("The recession window is {window} steps. Give at least 1.", window=self.window)
            )
        if self.change is not None and not self.change >= 0:
            raise StochosError(tr("The least rise or fall is {change}. Give 0 or more.", change=self.change))
