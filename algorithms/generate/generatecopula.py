"""Synthetic series for one gauge or a network, from a record or from a model."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.errors import StochosError
from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared

if TYPE_CHECKING:
    from ...engine.generate.copula.model import CopulaModel
    from ...engine.series.series import Series

# Each option's value in the engine, and its label. Models store positions, so new ones go at the end.
_DYNAMICS = {
    None: tr("Automatic"),
    "stationary": tr("Stationary (no seasons)"),
    "cyclostationary": tr("Cyclostationary (steps of months)"),
    "cyclically stationary": tr("Cyclically stationary (shorter steps)"),
}


class GenerateCopula(Algorithm):
    NAME = "generatecopula"
    TITLE = tr("Generate series (copula)")
    GROUP = "Generate"
    HELP = (
        tr(
            "Makes long synthetic series of rain, flow, temperature or wind, for one station or a network, "
            "at the step of the record: from minutes to a year. They keep each month's distribution and dry "
            "share, the correlations in time and between stations, and the spread and persistence of whole "
            "years."
        ),
        tr(
            "It needs 30 annual values, 10 years of months or 3 years of finer steps, and does best with 30 "
            "years or more. The record may have gaps, but should be free of trends and of regulation. In "
            "place of a record it takes a saved model, which you may edit."
        ),
        tr(
            "Read the report before you use the series: it says what they do not reproduce. A longer series "
            "does not know more about the climate than its record does."
        ),
    )

    def define(self) -> list[Parameter]:
        of_fit = [
            *common.stations(optional=True),
            fitting.kind(),
            common.wet_threshold(),
            fitting.method(
                tr(
                    "The published recipe has no slow component, and so no memory from year to year, unless "
                    "the steps are years. It is there for comparison."
                )
            ),
            fitting.distribution(),
            build.choice(
                "DYNAMICS",
                tr("Change through the year"),
                tr(
                    "Automatic takes stationary for years, cyclostationary for months and cyclically "
                    "stationary for shorter steps."
                ),
                [*_DYNAMICS.values()],
            ),
            build.choice(
                "CORRELATION",
                tr("Correlation in time"),
                tr(
                    "For steps shorter than a month, how correlation falls within days and weeks: automatic "
                    "takes the best fit. For longer steps, how it falls over years: automatic takes "
                    "Hurst–Kolmogorov."
                ),
                [*fitting.TIME_STRUCTURES.values()],
            ),
        ]
        return [
            *common.series(optional=True),
            fitting.fitted_model(),
            shared.years(),
            shared.realisations(),
            common.seed(),
            shared.start_year(),
            *map(build.advanced, of_fit),
            shared.scheduler(),
            *shared.outputs(),
            fitting.model_output(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.generate.comparison.reference import Options
        from ...engine.generate.copula.simulation import Generator

        monitor, record = job.monitor, job.series() if job.given("SERIES") else None
        generator = Generator(_model(job, record), monitor)
        generator.warn_of_misses(monitor)
        synthetic = generator.series(
            start_year=job.integer("START_YEAR"), years=job.integer("YEARS"), seed=job.integer("SEED")
        )
        shared.write_tables(job, synthetic, monitor.part(0.4, 0.75))
        if job.outputs.wants("REPORT"):
            from ...engine.report.copula import copula_page

            page = copula_page(generator.model, synthetic, monitor)
            if record:
                record, options = generator.model.with_threshold(record), Options(fitting.chosen_kind(job))
                shared.add_comparison(job, page, record, synthetic, monitor.part(0.8, 1.0), options)
            job.write_report(page)


def _model(job: Job, record: Series | None) -> CopulaModel:
    from ...engine.generate.copula.fitting import fit_copula_model
    from ...engine.generate.copula.options import CopulaOptions, Dynamics
    from ...engine.io.models import read_copula_model, write_copula_model

    if saved := fitting.saved_model(job):
        model = read_copula_model(saved)
    elif record:
        dynamics = job.choice("DYNAMICS", [*_DYNAMICS])
        options = CopulaOptions(
            fitting.chosen_kind(job),
            job.number("WET_THRESHOLD"),
            fitting.is_published(job),
            fitting.chosen_family(job),
            Dynamics(dynamics) if dynamics else None,
            job.choice("CORRELATION", [*fitting.TIME_STRUCTURES]),
        )
        stations = job.stations_if_given(record)
        model = fit_copula_model(record, options, job.monitor.part(0.0, 0.4), stations)
    else:
        raise StochosError(tr("There is nothing to generate from. Choose a series, or a fitted model."))
    if job.outputs.wants("MODEL"):
        write_copula_model(job.outputs.path("MODEL"), model)
    return model
