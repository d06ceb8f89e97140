"""A fine series that adds up to coarse totals, at one station or many."""

from __future__ import annotations

from typing import TYPE_CHECKING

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

# The label of each option and its name in the engine. Models store positions, so new ones go at the end.
_STATISTICS = {"Automatic": None, "Sums (rain, volumes)": "sum", "Means (flow, temperature)": "mean"}
_METHODS = {"Recommended": False, "As published (Koutsoyiannis 2001)": True}
_MODELS = {
    "Automatic": None,
    "PAR(1)": "PAR1",
    "PAR(2)": "PAR2",
    "PARMA(1,1)": "PARMA",
    "PAR(1) of logarithms": "LOG_PAR1",
    "PAR(2) of logarithms": "LOG_PAR2",
    "PARMA(1,1) of logarithms": "LOG_PARMA",
    "Copula generator": "COPULA",
    "Moving-average generator": "SMA",
    "Non-parametric generator": "NONPARAMETRIC",
}
_FORMS = {
    "Full": "FULL",
    "Full, station by station": "FULL_BY_STATION",
    "No link to the next total": "NO_NEXT",
    "No link to the previous values": "NO_PREVIOUS",
    "Simple, station by station": "SIMPLE",
    "Simple, started from the previous values": "SIMPLE_CONTINUED",
}
_SKEWNESS = {"Conditional sampling": "SAMPLING", "Inflated third moments": "INFLATION", "Neither": "NONE"}


class Disaggregate(Algorithm):
    NAME = "disaggregate"
    TITLE = "Disaggregate series"
    GROUP = "Scales"
    HELP = (
        "Splits years into months, or months into days, at one station or many. The fine values add up "
        "exactly to the coarse ones, which may be sums or means, observed or synthetic. They have the "
        "seasons, spread, dry steps and correlations of a fine record of the same stations.",
        "That record may be of any period and may have gaps. It needs 10 years of months or 3 years of days, "
        "and does best with 30 or more.",
        "The result is one of many that fit the totals, and not what happened on those dates. Read the "
        "report before you use it: it says what is not reproduced.",
    )

    def define(self) -> list[Parameter]:
        totals = (
            "The sums or means to split: a table layer or file, wide or long, or a generator's ensemble. "
            "Times mark the start of their step, so a water year is dated by its first day. Gaps stay gaps."
        )
        record = "A record of the same stations, in the same unit, at the step that is wanted."
        return [
            build.layer("SERIES", "Coarse series", totals, [build.TABLE]),
            build.layer("FINE_SERIES", "Fine record", record, [build.TABLE]),
            build.choice(
                "STATISTIC",
                "The coarse values are",
                "Automatic tells by their size, and stops if they look like neither.",
                [*_STATISTICS],
            ),
            common.realisations(
                10,
                "How many fine series the ensemble holds, if it is asked for. A coarse series that is an "
                "ensemble gives one for each of its realisations instead.",
            ),
            common.seed(),
            common.date_order(),
            *map(build.advanced, _of_method()),
            shared.scheduler(),
            build.table_output("OUTPUT", "Fine series", "One realisation: the first of the ensemble."),
            build.table_output("ENSEMBLE", "Ensemble", "Fine realisations, one after the other."),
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
                f"Only the first of the {len(coarse):,} coarse realisations is split. Ask for the ensemble "
                "to have them all."
            )
        synthetic = fitted.series()
        shared.write_tables(job, synthetic, monitor.part(0.25, 0.7), len(coarse) if len(coarse) > 1 else None)
        if job.outputs.wants("REPORT"):
            _report(job, fitted, synthetic)


def _of_method() -> list[Parameter]:
    return [
        fitting.kind(),
        build.choice(
            "METHOD",
            "Method",
            "The published adjustment adds and subtracts, which makes low flows too low and dries up light "
            "rain. The recommended one multiplies.",
            [*_METHODS],
        ),
        build.choice(
            "FINE_MODEL",
            "Fine model",
            "What makes the fine values before they are adjusted. Automatic takes the non-parametric "
            "generator for daily flow or the like, and else the copula generator.",
            [*_MODELS],
        ),
        build.choice(
            "FORM",
            "Form of the coupling",
            "The full form links all stations to each other, to the last values of the period before and to "
            "the next total. The others lose the correlations that they leave out.",
            [*_FORMS],
        ),
        build.choice(
            "SKEWNESS",
            "Keep the skewness by",
            "Conditional sampling adjusts the nearest of 100 periods or more. Inflated third moments need a "
            "PAR or PARMA model of the values, and suit mild skewness.",
            [*_SKEWNESS],
        ),
    ]


def _options(job: Job) -> CouplingOptions:
    from ...engine.generate.coupling.options import CouplingOptions, FineModel, Form, Skewness

    model = job.choice("FINE_MODEL", [*_MODELS.values()])
    return CouplingOptions(
        statistic=job.choice("STATISTIC", [*_STATISTICS.values()]),
        kind=fitting.chosen_kind(job),
        model=FineModel[model] if model else None,
        form=Form[job.choice("FORM", [*_FORMS.values()])],
        skewness=Skewness[job.choice("SKEWNESS", [*_SKEWNESS.values()])],
        published=job.choice("METHOD", [*_METHODS.values()]),
    )


def _report(job: Job, fitted: Disaggregation, synthetic: Synthetic) -> None:
    from ...engine.report.coupling import compared_series, coupling_page

    monitor = job.monitor.part(0.7, 1.0)
    page = coupling_page(fitted, synthetic, monitor)
    record, compared, count = compared_series(page, fitted, synthetic, monitor)
    shared.add_comparison(job, page, record, compared, monitor, count=count)
    job.write_report(page)
