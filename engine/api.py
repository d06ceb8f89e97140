"""The front door for notebooks and scripts. Its names and arguments are kept from release to release."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .blas import lone_blas
from .infill.filled import Filled
from .infill.filling import Filling
from .infill.fitting import fit_infill_model
from .infill.model import AnyModel
from .io.models import read_infill_model, write_infill_model
from .io.staging import staged
from .io.tables import read_series
from .io.vectors import read_stations
from .language import tr
from .monitor import Monitor
from .quality.infilling import warn_of_totals
from .series.kind import Kind
from .series.series import Series
from .series.stations import Stations
from .stats.options import FitOptions, check_choice

__all__ = ["NetworkModel", "read_series", "read_stations"]


@dataclass(frozen=True, eq=False)
class NetworkModel:
    """A model for filling the gaps of a network. Fallbacks and repairs come as Python warnings."""

    _model: AnyModel

    @classmethod
    def fit(
        cls,
        series: Series,
        stations: Stations,
        *,
        kind: str | None = None,
        wet_threshold: float = 0.0,
        published: bool = False,
        family: str | None = None,
        seasons: int | None = None,
    ) -> NetworkModel:
        """Fit to the whole record. What is None is found from it."""
        check_choice(tr("kind of variable"), kind or Kind.POSITIVE.value, [one.value for one in Kind])
        options = FitOptions(Kind(kind) if kind else None, wet_threshold, published, family, seasons=seasons)
        with lone_blas():
            return cls(fit_infill_model(series, stations, options, Monitor()))

    @classmethod
    def load(cls, path: str | Path) -> NetworkModel:
        """Read what ``save`` or the algorithm ``infillstations`` wrote."""
        return cls(read_infill_model(Path(path)))

    def save(self, path: str | Path) -> None:
        """Write the model as JSON."""
        with staged(path) as draft:
            write_infill_model(draft, self._model)

    def infill(
        self,
        series: Series,
        *,
        estimate: str = "balanced",
        interval: float = 0.9,
        max_gap: int | None = None,
        seed: int = 1,
    ) -> Filled:
        """The ``estimate``, ``lower``, ``upper`` and ``p_wet`` of each gap of up to ``max_gap`` steps."""
        monitor = Monitor()
        with lone_blas():
            return self._filling(series, max_gap, monitor).estimates(estimate, interval, seed, monitor)

    def realisations(
        self, series: Series, count: int, *, max_gap: int | None = None, seed: int = 1
    ) -> Iterator[Series]:
        """Possible histories, one at a time, each coherent in space and time."""
        monitor = Monitor()
        return self._filling(series, max_gap, monitor).realisations(count, seed, monitor)

    def _filling(self, series: Series, max_gap: int | None, monitor: Monitor) -> Filling:
        filling, network = Filling(self._model, series, max_gap, monitor), self._model.network
        warn_of_totals(
            network.aligned(series, monitor), network.stations, network.kind, max_gap or 0, monitor
        )
        return filling
