"""The fine model, which makes auxiliary series that know nothing of the totals."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import Cancelled, StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import LEAST_DRY_SHARE
from ...series.series import Series
from ...series.step import Step
from ..synthetic import Synthetic, axis_of
from .options import CouplingOptions, FineModel
from .periodic import PeriodicModel
from .periodic_fit import fit_periodic_model

_FIRST_YEAR = 2001


@dataclass(frozen=True, eq=False)
class Source:
    """Each realisation of ``auxiliary`` is a pool of periods. Covariances come from ``periodic``, if any."""

    model: FineModel
    auxiliary: Synthetic
    periodic: PeriodicModel | None = None

    @property
    def previous(self) -> int:
        """How many steps of the period before are linked to: the paper's q + 1."""
        return 1 if self.model in (FineModel.PAR1, FineModel.LOG_PAR1) else 2


def auxiliary_axis(record: TimeAxis, years: int) -> TimeAxis:
    steps = int(years * Step(12, "month").seconds / record.step.seconds)
    return axis_of(record.step, _FIRST_YEAR, steps, record)


def fit_source(
    record: Series, model: FineModel, options: CouplingOptions, years: int, seed: int, monitor: Monitor
) -> Source:
    """A model whose realisations have so many years."""
    if model.is_periodic:
        _check_periodic(record, model, monitor)
        periodic = fit_periodic_model(record, model, monitor)
        return Source(model, periodic.series(auxiliary_axis(record.axis, years), record.ids, seed), periodic)
    # A generator speaks of its own series, which the user will not see.
    lead = tr("Of the {model}, before its values are adjusted to the totals:", model=model.value)
    own = replace(
        monitor,
        on_note=lambda text: None,
        on_warning=lambda text: monitor.warn(f"{lead} {text}"),
        warnings=[],
    )
    try:
        auxiliary = _GENERATORS[model](record, options, years, seed, own)
    except Cancelled:
        raise
    except StochosError as error:
        raise StochosError(
            tr(
                "The {model} cannot be the fine model, so choose another or mend the record. It says: "
                "{error}",
                model=model.value,
                error=error,
            )
        ) from error
    if unfit := [name for name in record.ids if name not in auxiliary.ids]:
        raise StochosError(
            tr(
                "The {model} cannot fit the fine record of {names}. Leave those out of the coarse series, or "
                "choose another fine model.",
                model=model.value,
                names=listing(unfit),
            )
        )
    return Source(model, auxiliary)


def _check_periodic(record: Series, model: FineModel, monitor: Monitor) -> None:
    if record.axis.step.seconds < DAY:
        raise StochosError(
            tr(
                "{model} has no daily cycle, so it cannot make steps of {step}. Choose the copula generator "
                "as the fine model.",
                model=model.value,
                step=record.axis.step,
            )
        )
    dry = np.sum(record.values == 0, axis=0) / np.isfinite(record.values).sum(axis=0)
    if often := [name for name, share in zip(record.ids, dry) if share >= LEAST_DRY_SHARE]:
        monitor.warn(
            tr(
                "These stations are often dry, and {model} will not keep their share of dry steps: {names}. "
                "Set the fine model to automatic.",
                model=model.value,
                names=listing(often),
            )
        )


def _copula(record: Series, options: CouplingOptions, years: int, seed: int, monitor: Monitor) -> Synthetic:
    from ..copula.fitting import fit_copula_model
    from ..copula.options import CopulaOptions
    from ..copula.simulation import Generator

    model = fit_copula_model(record, CopulaOptions(kind=options.kind), monitor)
    return Generator(model, monitor).series(start_year=_FIRST_YEAR, years=years, seed=seed)


def _sma(record: Series, options: CouplingOptions, years: int, seed: int, monitor: Monitor) -> Synthetic:
    from ..sma.column_fit import SmaOptions
    from ..sma.fitting import fit_columns
    from ..sma.model import synthetic_of

    axis = auxiliary_axis(record.axis, years)
    columns = fit_columns(record, SmaOptions(kind=options.kind), len(axis), monitor)[1]
    return synthetic_of(columns, axis, seed, monitor=monitor)


def _nonparametric(
    record: Series, options: CouplingOptions, years: int, seed: int, monitor: Monitor
) -> Synthetic:
    from ..nonparametric.model import fit_nonparametric_model
    from ..nonparametric.options import NonparametricOptions
    from ..nonparametric.simulation import Simulation

    own = NonparametricOptions(step=record.axis.step, kind=options.kind)
    model = fit_nonparametric_model(record, own, monitor, seed=seed)
    return Simulation(model, seed, monitor.aside()).series(_FIRST_YEAR, years)


_GENERATORS = {FineModel.COPULA: _copula, FineModel.SMA: _sma, FineModel.NONPARAMETRIC: _nonparametric}
