"""An ensemble of synthetic series from a script."""

from __future__ import annotations

from typing import Callable

from ..generate.comparison.reference import Options
from ..generate.comparison.study import quick_comparison
from ..generate.comparison.wording import cautions
from ..generate.copula.fitting import fit_copula_model
from ..generate.copula.options import CopulaOptions
from ..generate.copula.simulation import Generator
from ..generate.nonparametric import simulation as nonparametric
from ..generate.nonparametric.model import fit_nonparametric_model
from ..generate.nonparametric.options import NonparametricOptions
from ..generate.sma.column_fit import SmaOptions
from ..generate.sma.fitting import covering_length, fit_columns
from ..generate.sma.model import synthetic_of
from ..generate.sma.outcome import tried
from ..generate.synthetic import Synthetic, axis_of, synthetic_axis
from ..io.synthetic_out import write_synthetic
from ..language import tr
from ..monitor import Monitor
from ..series.series import Series
from ..stats.options import check_choice
from .running import File, check_amounts, check_file, check_record, check_whole, running

_START_YEAR = 2001


def generate_ensemble(
    series: Series,
    output: File,
    *,
    generator: str = "copula",
    years: int = 100,
    realisations: int = 10,
    wet_threshold: float = 0.0,
    seed: int = 1,
    scheduler: str | None = None,
) -> None:
    """Write the ``ENSEMBLE`` of ``generatecopula``, ``generatesma`` or ``generatenonparametric``."""
    check_choice(tr("generator"), generator, [*_GENERATORS])
    check_whole(1, years=years, realisations=realisations)
    check_whole(0, seed=seed)
    check_amounts(wet_threshold=wet_threshold)
    check_record(series=series)
    check_file(output, ".csv")
    with running(scheduler, [output], []) as (monitor, workers, (draft,)):
        synthetic = _GENERATORS[generator](series, years, wet_threshold, seed, monitor)
        synthetic.check_size(realisations)
        write_synthetic(draft, synthetic, realisations, monitor, workers)


def _copula(series: Series, years: int, threshold: float, seed: int, monitor: Monitor) -> Synthetic:
    generator = Generator(fit_copula_model(series, CopulaOptions(wet_threshold=threshold), monitor, None))
    generator.warn_of_misses(monitor)
    synthetic = generator.series(start_year=_START_YEAR, years=years, seed=seed)
    _warn_of_misses(generator.model.with_threshold(series), synthetic, Options(None), monitor)
    return synthetic


def _sma(series: Series, years: int, threshold: float, seed: int, monitor: Monitor) -> Synthetic:
    length = len(synthetic_axis(series.axis.step, _START_YEAR, years, series.axis.calendar))
    axis = axis_of(series.axis.step, _START_YEAR, length, series.axis)
    record, columns = fit_columns(series, SmaOptions(wet_threshold=threshold), length, monitor)
    tried(columns, axis, record, monitor)  # for its warnings
    covering = axis_of(axis.step, 1, covering_length(record.axis), record.axis)
    _warn_of_misses(record, synthetic_of(columns, covering, seed), Options(None, threshold), monitor)
    return synthetic_of(columns, axis, seed)


def _nonparametric(series: Series, years: int, threshold: float, seed: int, monitor: Monitor) -> Synthetic:
    model = fit_nonparametric_model(series, NonparametricOptions(wet_threshold=threshold), monitor, seed=seed)
    nonparametric.warn_of_alike_realisations(years, monitor)
    synthetic = nonparametric.Simulation(model, seed, monitor).series(_START_YEAR, years)
    _warn_of_misses(model.record.series, synthetic, Options(None), monitor)
    return synthetic


def _warn_of_misses(record: Series, synthetic: Synthetic, options: Options, monitor: Monitor) -> None:
    """What the algorithm's report would say is not reproduced."""
    comparison = quick_comparison(record, synthetic, options, monitor)
    for text in cautions(comparison) if comparison else ():
        monitor.warn(text)


_GENERATORS: dict[str, Callable[[Series, int, float, int, Monitor], Synthetic]] = {
    "copula": _copula,
    "sma": _sma,
    "nonparametric": _nonparametric,
}
