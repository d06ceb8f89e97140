"""The choices that steer a disaggregation."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...language import Term
from ...series.kind import Kind


class Form(Enum):
    """The forms of the coupling transformation, under the symbols of the paper's section 6."""

    FULL = "F/M"
    FULL_BY_STATION = "F/S"
    NO_NEXT = "N+/M"
    NO_PREVIOUS = "N-/M"
    SIMPLE = "S/S"
    SIMPLE_CONTINUED = "S1/S"

    @property
    def joins_stations(self) -> bool:
        return self.value.endswith("M")

    @property
    def links_previous(self) -> bool:
        return self not in (Form.NO_PREVIOUS, Form.SIMPLE)

    @property
    def links_next(self) -> bool:
        return self in (Form.FULL, Form.FULL_BY_STATION, Form.NO_PREVIOUS)


class FineModel(Enum):
    """What makes the auxiliary fine series."""

    PAR1 = "PAR(1)"
    PAR2 = "PAR(2)"
    PARMA = "PARMA(1,1)"
    LOG_PAR1 = Term("PAR(1) of logarithms")
    LOG_PAR2 = Term("PAR(2) of logarithms")
    LOG_PARMA = Term("PARMA(1,1) of logarithms")
    COPULA = Term("copula generator")
    SMA = Term("moving-average generator")
    NONPARAMETRIC = Term("non-parametric generator")

    @property
    def is_periodic(self) -> bool:
        return self.value.startswith("PAR")

    @property
    def is_logarithmic(self) -> bool:
        return self.value.endswith("logarithms")


class Skewness(Enum):
    """How the skewness is kept, which a linear adjustment would lower."""

    SAMPLING = "conditional sampling"
    INFLATION = "inflated third moments"
    NONE = "none"


@dataclass(frozen=True)
class CouplingOptions:
    """What is None is found from the series. ``statistic`` is what a coarse value is: sum or mean."""

    statistic: str | None = None
    kind: Kind | None = None
    model: FineModel | None = None
    form: Form = Form.FULL
    skewness: Skewness = Skewness.SAMPLING
    published: bool = False
