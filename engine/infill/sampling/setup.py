"""The complete settings of a simulation: the paper's, and those from which the tuning starts."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .options import SamplingOptions, SearchOptions


@dataclass(frozen=True)
class Search:
    """The paper's R, N and T of one variable.

    The best match has the least sum of each distance's excess over T, times its ``weight`` or else over T.
    """

    radius: int
    neighbours: int
    threshold: float
    weight: float | None = None

    def under(self, options: SearchOptions) -> Search:
        return replace(self, **{name: value for name, value in vars(options).items() if value is not None})


@dataclass(frozen=True)
class Setup:
    """How patterns are made, compared and copied.

    Flows are compared after raising them to ``power``, where 0 stands for the logarithm. With ``growth`` 0
    the neighbours are the nearest values. Else half lie on each side, each space between them is ``growth``
    times the last, and near ones count most. An ``adjusted`` copy is corrected for the misfit of its
    pattern. The scan covers the share ``scanned`` of the record, but no more than ``most_scanned`` steps.
    """

    target: Search
    auxiliary: Search
    recession: Search
    season: Search
    power: float
    growth: int
    adjusted: bool
    scanned: float
    most_scanned: float

    def under(self, options: SamplingOptions) -> Setup:
        """With all that the user has set."""
        return replace(
            self,
            target=self.target.under(options.target),
            auxiliary=self.auxiliary.under(options.auxiliary),
            recession=self.recession.under(options.recession),
            season=self.season.under(options.season),
            scanned=options.scanned or self.scanned,
            most_scanned=float("inf") if options.scanned else self.most_scanned,
        )


# Oriani et al. (2016), Table 1 and section 2.2.
PUBLISHED = Setup(
    target=Search(10_000, 15, 0.002),
    auxiliary=Search(10_000, 15, 0.002),
    recession=Search(10_000, 20, 0.05),
    season=Search(1, 1, 0.07),
    power=1.0,
    growth=0,
    adjusted=False,
    scanned=0.5,
    most_scanned=float("inf"),
)
RECOMMENDED = Setup(
    target=Search(10_000, 8, 0.002, weight=1.0),
    auxiliary=Search(10_000, 9, 0.002, weight=1.0),
    recession=Search(10_000, 5, 0.05, weight=0.05),
    season=Search(1, 1, 0.07, weight=0.3),
    power=0.0,
    growth=2,
    adjusted=True,
    scanned=0.15,
    most_scanned=8192,
)
