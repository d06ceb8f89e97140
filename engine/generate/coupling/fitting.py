"""From a coarse series and a fine record to a disaggregation that is ready to run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import Cancelled, StochosError
from ...language import tr
from ...monitor import Monitor
from ...series.calendars import DAY
from ...series.rainlike import rain_like
from ...series.seasons import Seasons
from ...series.series import Series
from ...series.step import Step
from ..synthetic import Synthetic
from .adjustment import Rules
from .disaggregation import Disaggregator
from .inflation import inflated
from .inputs import Inputs, has_short_steps, years_of_values
from .levels import Levels
from .nesting import Nesting
from .options import CouplingOptions, FineModel, Skewness
from .sources import Source, fit_source

CANDIDATES = 100  # of conditional sampling; the paper finds 50 to 100 enough
_POOL_VALUES, _FEWEST_IN_POOL, _MOST_IN_POOL = 8_000_000, 400, 997  # the last two are periods of one month
_MOST_COEFFICIENTS = 40_000_000  # in the matrices h
_YEARS_FOR_NONPARAMETRIC = 10
_YEAR = Step(12, "month")


@dataclass(frozen=True, eq=False)
class Disaggregation:
    """The inputs as they were understood, and the model that joins them."""

    inputs: Inputs
    levels: Levels
    options: CouplingOptions
    disaggregator: Disaggregator
    seed: int

    def series(self) -> Synthetic:
        """Realisation n splits the coarse realisation n, or the only one."""
        return self.disaggregator.series([one.values for one in self.inputs.coarse], self.seed)

    def trial(self, monitor: Monitor) -> tuple[Series, Synthetic]:
        """The fine record in its periods that have no gap, and their totals split in the same way."""
        own, record, used = self.levels.own, self.inputs.record, self.disaggregator
        nesting = Nesting(own.axis, record.axis, self.levels.is_mean)
        steps = np.array([window.steps for window in nesting.windows(1)])
        periods = np.repeat(np.arange(len(steps)), steps)[nesting.fine.index(record.axis.times())]
        known = np.add.reduceat(
            np.isfinite(record.values), np.unique(periods, return_index=True)[1], dtype=int
        )
        is_whole = known == steps[:, None]
        split = Disaggregator(used.source, nesting, used.rules, monitor, share=True)
        return (
            record.with_values(np.where(is_whole[periods], record.values, np.nan)),
            split.series([np.where(is_whole, own.values, np.nan)], self.seed),
        )


def fit_disaggregation(
    coarse: Sequence[Series], record: Series, options: CouplingOptions, seed: int, monitor: Monitor
) -> Disaggregation:
    """``coarse`` holds one realisation, or several on the same axis."""
    _check_options(options)
    inputs = Inputs.of(coarse, record, options.kind, monitor)
    levels = Levels.of(inputs, options.statistic, monitor)
    nesting = Nesting(inputs.coarse[0].axis, inputs.record.axis, levels.is_mean)
    _check_size(nesting)
    _tell_of_periods(inputs, nesting, monitor)
    is_inflated = options.skewness is Skewness.INFLATION
    source = _source(
        inputs.record, options, _pool_years(nesting), seed, monitor.part(0, 0.1 if is_inflated else 1)
    )
    monitor.note(tr("The fine model is the {model}.", model=source.model.value))
    if is_inflated and source.periodic:
        periodic = inflated(source.periodic, nesting, options.form, source.previous, monitor.part(0.1, 1))
        source = Source(
            source.model, periodic.series(source.auxiliary.axis, inputs.record.ids, seed), periodic
        )
    candidates = CANDIDATES if options.skewness is Skewness.SAMPLING else 1
    rules = Rules(
        options.form, inputs.floors, candidates, options.published or is_inflated, options.published
    )
    options = replace(options, model=source.model)
    return Disaggregation(inputs, levels, options, Disaggregator(source, nesting, rules, monitor), seed)


def _check_options(options: CouplingOptions) -> None:
    model = options.model
    if options.skewness is Skewness.INFLATION and model and (model.is_logarithmic or not model.is_periodic):
        raise StochosError(
            tr(
                "The third moments of the {model} cannot be inflated. Choose PAR(1), PAR(2) or PARMA(1,1) of "
                "the values as the fine model, or keep the skewness by conditional sampling.",
                model=model.value,
            )
        )


def _check_size(nesting: Nesting) -> None:
    steps = _YEAR.seconds / nesting.fine.step.seconds
    # A year has up to three kinds of window for a step, and a window four links for a station.
    windows = 3 * steps if nesting.coarse.step == _YEAR else 15 * len(nesting.fine) / len(nesting.coarse)
    by_pool = 10 * _POOL_VALUES / (steps * nesting.years_for(_FEWEST_IN_POOL))
    most = int(min(np.sqrt(_MOST_COEFFICIENTS / (4 * windows)), by_pool))
    if len(nesting.is_mean) > most:
        raise StochosError(
            tr(
                "Steps of {step} can be split into steps of {fine_step} at {most:,} stations together, and "
                "there are {count:,}. Select fewer, or go in two stages, such as years to months and months "
                "to days.",
                step=nesting.coarse.step,
                fine_step=nesting.fine.step,
                most=most,
                count=len(nesting.is_mean),
            )
        )


def _pool_years(nesting: Nesting) -> int:
    values = len(nesting.is_mean) * _YEAR.seconds / nesting.fine.step.seconds
    fewest, most = map(nesting.years_for, (_FEWEST_IN_POOL, _MOST_IN_POOL))
    return int(np.clip(_POOL_VALUES / values, fewest, most))


def _tell_of_periods(inputs: Inputs, nesting: Nesting, monitor: Monitor) -> None:
    if nesting.coarse.step == _YEAR and nesting.months != [1]:
        monitor.warn(
            tr(
                "The years are taken to start on 1 {month}, as their dates say. If they are calendar years, "
                "date them 1 January.",
                month=Seasons(12).name(nesting.months[0] - 1),
            )
        )
    if gaps := sum(int(np.isnan(one.values).sum()) for one in inputs.coarse):
        monitor.warn(tr("Missing coarse values: {gaps:,}. Their fine steps are left empty.", gaps=gaps))


def _source(record: Series, options: CouplingOptions, years: int, seed: int, monitor: Monitor) -> Source:
    """The chosen model, or else the first suitable one that can be fitted."""
    *firsts, last = [options.model] if options.model else _suitable(record, options, monitor.aside())
    for model in firsts:
        try:
            return fit_source(record, model, options, years, seed, monitor)
        except Cancelled:
            raise
        except StochosError as error:
            monitor.warn(
                tr(
                    "The {model} would suit best, but another fine model is used. {cause}",
                    model=model.value,
                    cause=error.__cause__ or error,
                )
            )
    return fit_source(record, last, options, years, seed, monitor)


def _suitable(record: Series, options: CouplingOptions, monitor: Monitor) -> list[FineModel]:
    """In the order of their errors on real records."""
    if options.skewness is Skewness.INFLATION:
        return [FineModel.PAR1]
    if record.axis.step.seconds < DAY:
        return [FineModel.COPULA]
    if not has_short_steps(record.axis):
        return [FineModel.COPULA, FineModel.LOG_PAR1]
    has_years = years_of_values(record).min() >= _YEARS_FOR_NONPARAMETRIC
    is_flow = record.axis.step == Step(DAY) and has_years and not rain_like(record, monitor).any()
    return [*[FineModel.NONPARAMETRIC] * bool(is_flow), FineModel.COPULA, FineModel.LOG_PAR2]
