"""A fine series that adds up to coarse totals, at one station or many."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..base import Algorithm
from ..generate import shared
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.generate.coupling.fitting import Disaggregation
    from ...engine.generate.coupling.options import CouplingOptions
    from ...engine.generate.synthetic import Synthetic

# Each option's value in the engine, and its label. Models store positions, so new ones go at the end.
_STATISTICS = {
    None: tr("Automatic"),
    "sum": tr("Sums (rain, volumes)"),
    "mean": tr("Means (flow, temperature)"),
}
_MODELS = {
    None: tr("Automatic"),
    "PAR1": "PAR(1)",
    "PAR2": "PAR(2)",
    "PARMA": "PARMA(1,1)",
    "LOG_PAR1": tr("PAR(1) of logarithms"),
    "LOG_PAR2": tr("PAR(2) of logarithms"),
    "LOG_PARMA": tr("PARMA(1,1) of logarithms"),
    "COPULA": tr("Copula generator"),
    "SMA": tr("Moving-average generator"),
    "NONPARAMETRIC": tr("Non-parametric generator"),
}
_FORMS = {
    "FULL": tr("Full"),
    "FULL_BY_STATION": tr("Full, station by station"),
    "NO_NEXT": tr("No link to the next total"),
    "NO_PREVIOUS": tr("No link to the previous values"),
    "SIMPLE": tr("Simple, station by station"),
    "SIMPLE_CONTINUED": tr("Simple, started from the previous values"),
}
_SKEWNESS = {
    "SAMPLING": tr("Conditional sampling"),
    "INFLATION": tr("Inflated third moments"),
    "NONE": tr("Neither"),
}


class Disaggregate(Algorithm):
    NAME = "disaggregate"
    TITLE = tr("Disaggregate series")
    GROUP = "Scales"
    HELP = (
        tr(
            "Splits years into months, or months into days, at one station or many. The fine values add up "
            "exactly to the coarse ones, which may be sums or means, observed or synthetic. They have the "
            "seasons, spread, dry steps and correlations of a fine record of the same stations."
        ),
        tr(
            "That record may be of any period and may have gaps. It needs 10 years of months or 3 years of "
            "days, and does best with 30 or more."
        ),
        tr(
            "The result is one of many that fit the totals, and not what happened on those dates. Read the "
            "report before you use it: it says what is not reproduced."
        ),
    )

    def define(self) -> list[Parameter]:
        totals = tr(
            "The sums or means to split: a table layer or file, wide or long, or a generator's ensemble. "
            "Times mark the start of their step, so a water year is dated by its first day. Gaps stay gaps."
        )
        record = tr("A record of the same stations, in the same unit, at the step that is wanted.")
        return [
            build.layer("SERIES", tr("Coarse series"), totals, [build.TABLE]),
            common.date_order(),
            build.layer("FINE_SERIES", tr("Fine record"), record, [build.TABLE]),
            build.choice(
                "STATISTIC",
                tr("The coarse values are"),
                tr("Automatic tells by their size, and stops if they look like neither."),
                [*_STATISTICS.values()],
            ),
            common.realisations(
                10,
                tr(
                    "How many fine series the ensemble holds, if it is asked for. A coarse series that is an "
                    "ensemble gives one for each of its realisations instead."
                ),
            ),
            common.seed(),
            *map(build.advanced, _of_method()),
            shared.scheduler(),
            build.table_output(
                "OUTPUT", tr("Fine series"), tr("One realisation: the first of the ensemble.")
            ),
            build.table_output("ENSEMBLE", tr("Ensemble"), tr("Fine realisations, one after the other.")),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.generate.coupling.fitting import fit_disaggregation
        from ...engine.generate.coupling.inputs import gathered

        monitor, coarse = job.monitor, gathered(job.ensemble("SERIES"), job.monitor)
        record, seed = job.series("FINE_SERIES"), job.integer("SEED")
        fitted = fit_disaggregation(coarse, record, _options(job), seed, monitor.part(0.0, 0.25))
        if len(coarse) > 1 and not job.outputs.wants("ENSEMBLE"):
            monitor.warn(
                tr(
                    "Only the first of the {count:,} coarse realisations is split. Ask for the ensemble to "
                    "have them all.",
                    count=len(coarse),
                )
            )
        synthetic = fitted.series()
        shared.write_tables(job, synthetic, monitor.part(0.25, 0.7), len(coarse) if len(coarse) > 1 else None)
        if job.outputs.wants("REPORT"):
            _report(job, fitted, synthetic)


def _of_method() -> list[Parameter]:
    return [
        fitting.kind(),
        fitting.method(
            tr(
                "The published adjustment adds and subtracts, which makes low flows too low and dries up "
                "light rain. The recommended one multiplies."
            ),
            tr("As published (Koutsoyiannis 2001)"),
        ),
        build.choice(
            "FINE_MODEL",
            tr("Fine model"),
            tr(
                "What makes the fine values before they are adjusted. Automatic takes the non-parametric "
                "generator for daily flow or the like, and else the copula generator."
            ),
            [*_MODELS.values()],
        ),
        build.choice(
            "FORM",
            tr("Form of the coupling"),
            tr(
                "The full form links all stations to each other, to the last values of the period before and "
                "to the next total. The others lose the correlations that they leave out."
            ),
            [*_FORMS.values()],
        ),
        build.choice(
            "SKEWNESS",
            tr("Keep the skewness by"),
            tr(
                "Conditional sampling adjusts the nearest of 100 periods or more. Inflated third moments "
                "need a PAR or PARMA model of the values, and suit mild skewness."
            ),
            [*_SKEWNESS.values()],
        ),
    ]


def _options(job: Job) -> CouplingOptions:
    from ...engine.generate.coupling.options import CouplingOptions, FineModel, Form, Skewness

    model = job.choice("FINE_MODEL", [*_MODELS])
    return CouplingOptions(
        statistic=job.choice("STATISTIC", [*_STATISTICS]),
        kind=fitting.chosen_kind(job),
        model=FineModel[model] if model else None,
        form=Form[job.choice("FORM", [*_FORMS])],
        skewness=Skewness[job.choice("SKEWNESS", [*_SKEWNESS])],
        published=fitting.is_published(job),
    )


def _report(job: Job, fitted: Disaggregation, synthetic: Synthetic) -> None:
    from ...engine.report.coupling import compared_series, coupling_page

    monitor = job.monitor.part(0.7, 1.0)
    page = coupling_page(fitted, synthetic, monitor)
    record, compared, count = compared_series(page, fitted, synthetic, monitor)
    shared.add_comparison(job, page, record, compared, monitor, count=count)
    job.write_report(page)
