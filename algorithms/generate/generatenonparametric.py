"""Synthetic years for several gauges, with no distribution or correlation model to choose."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared

if TYPE_CHECKING:
    from ...engine.generate.nonparametric.options import NonparametricOptions

# Whether each option is the paper's, and its label. Models store positions, so new ones go at the end.


class GenerateNonparametric(Algorithm):
    NAME = "generatenonparametric"
    TITLE = tr("Generate series (non-parametric)")
    GROUP = "Generate"
    HELP = (
        tr(
            "Makes synthetic years of months, weeks or days for flow and rain gauges together. They have the "
            "record's distribution in each period, with tails that pass its extremes, and its correlations: "
            "between all periods and gauges, across the year's end and from year to year."
        ),
        tr(
            "It needs 10 years of record, and does best with 30 or more. The record should be free of trends "
            "and of regulation."
        ),
        tr(
            "It follows the record closely, in its chance features too. It does not show how far the "
            "record's statistics may be from those of the climate."
        ),
    )

    def define(self) -> list[Parameter]:
        of_fit = [
            fitting.kind(),
            common.wet_threshold(),
            fitting.method(
                tr(
                    "The published method matches the moments of the logarithms alone, picks its tails at "
                    "random and reorders the values once. Its errors are far larger, and its floods can be "
                    "absurd."
                ),
                tr("As published (Marković et al. 2019)"),
            ),
            build.integer(
                "EXTREME_YEARS",
                tr("Extreme years in 1,000"),
                tr(
                    "How many years at least should be drier than the driest observed, and as many wetter "
                    "than the wettest, at each station. If not set, 500 divided by the years of record. With "
                    "0 it is left to chance."
                ),
                None,
                most=100,
            ),
        ]
        return [
            *common.series(),
            build.text(
                "STEP",
                tr("Step"),
                tr(
                    "1mo, 1w or 1d. A finer record is summed if it is rain, and else averaged. If not set, "
                    "weeks for a weekly record and months for any other."
                ),
            ),
            shared.years(),
            shared.realisations(),
            common.seed(),
            shared.start_year(),
            *map(build.advanced, of_fit),
            shared.scheduler(),
            *shared.outputs(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.generate.nonparametric.model import fit_nonparametric_model
        from ...engine.generate.nonparametric.simulation import Simulation, warn_of_alike_realisations

        monitor, seed, years = job.monitor, job.integer("SEED"), job.integer("YEARS")
        model = fit_nonparametric_model(job.series(), chosen_options(job), monitor.part(0.0, 0.2), seed=seed)
        simulation = Simulation(model, seed, monitor)
        synthetic = simulation.series(job.integer("START_YEAR"), years)
        if job.outputs.wants("ENSEMBLE"):
            warn_of_alike_realisations(years, monitor)
        shared.write_tables(job, synthetic, monitor.part(0.3, 0.7))
        if job.outputs.wants("REPORT"):
            from ...engine.generate.comparison.reference import Options
            from ...engine.report.nonparametric import nonparametric_page

            page = nonparametric_page(simulation, synthetic, monitor)
            # The record has had its wet threshold, which must not be put to the rivers beside the rain.
            options = Options(fitting.chosen_kind(job))
            shared.add_comparison(job, page, model.record.series, synthetic, monitor.part(0.7, 1.0), options)
            job.write_report(page)


def chosen_options(job: Job) -> NonparametricOptions:
    from ...engine.generate.nonparametric.options import NonparametricOptions
    from ...engine.series.step import Step

    return NonparametricOptions(
        step=Step.parse(job.text("STEP")) if job.given("STEP") else None,
        kind=fitting.chosen_kind(job),
        wet_threshold=job.number("WET_THRESHOLD"),
        published=fitting.is_published(job),
        extreme_years=job.integer_or("EXTREME_YEARS", None),
    )
