"""Synthetic series from a symmetric moving average that keeps four moments."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.errors import StochosError
from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared, sma_inputs

if TYPE_CHECKING:
    from ...engine.generate.sma.model import Column
    from ...engine.series.axis import TimeAxis
    from ...engine.series.series import Series

USUAL_LENGTH = 10_000


class GenerateSma(Algorithm):
    NAME = "generatesma"
    TITLE = tr("Generate series (moving average)")
    GROUP = "Generate"
    HELP = (
        tr(
            "Makes series of any length that keep the mean, standard deviation, skewness and kurtosis, and "
            "the persistence at every time scale. It is the symmetric moving average of Dimitriadis and "
            "Koutsoyiannis (2018)."
        ),
        tr(
            "Give a series, and the model is fitted to it with its annual and daily cycles. Or give no "
            "series, but the moments and the Hurst coefficient."
        ),
        tr(
            "It suits annual flow, wind and temperature, and studies of what persistence does. Columns are "
            "independent of each other, and floods rise as slowly as they fall. For several sites together, "
            "use the copula generator."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            build.layer(
                "SERIES",
                tr("Series"),
                tr(
                    "The record to fit, wide or long, with any gaps. Leave it empty to give the moments "
                    "instead."
                ),
                [build.TABLE],
                optional=True,
            ),
            common.date_order(),
            *sma_inputs.usual(),
            build.integer(
                "LENGTH",
                tr("Length (steps)"),
                tr(
                    "Of each realisation. If not set, that of the series, or {usual_length:,} with none.",
                    usual_length=USUAL_LENGTH,
                ),
                None,
                least=1,
                most=1_000_000_000,
            ),
            shared.realisations(),
            common.seed(),
            *map(build.advanced, sma_inputs.advanced()),
            shared.start_year(),
            shared.scheduler(),
            *shared.outputs(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.generate.sma.fitting import covering_length
        from ...engine.generate.sma.model import synthetic_of
        from ...engine.generate.sma.outcome import tried
        from ...engine.generate.synthetic import axis_of
        from ...engine.report.page import Page
        from ...engine.report.sma import sma_page

        monitor, seed = job.monitor, job.integer("SEED")
        record, axis, columns = _fitted(job) if job.given("SERIES") else _given(job)
        outcomes = tried(columns, axis, record, monitor.part(0.3, 0.4))
        synthetic = synthetic_of(
            columns, axis, seed, is_dated=bool(record) or job.given("STEP"), monitor=monitor
        )
        shared.write_tables(job, synthetic, monitor.part(0.4, 0.8))

        page = sma_page(outcomes, record, synthetic, monitor) if job.outputs.wants("REPORT") else Page("")
        if record:  # with no report too, for the warnings of what is not reproduced
            covering = axis_of(axis.step, 1, covering_length(record.axis), record.axis)
            shared.add_comparison(
                job,
                page,
                record,
                synthetic_of(columns, covering, seed, monitor=monitor),
                monitor.part(0.8, 1),
            )
        if job.outputs.wants("REPORT"):
            job.write_report(page)


def _fitted(job: Job) -> tuple[Series | None, TimeAxis, list[Column]]:
    from ...engine.generate.sma.fitting import fit_columns
    from ...engine.generate.synthetic import axis_of
    from ...engine.series.step import Step

    options, series = sma_inputs.fit_options(job), job.series()
    step = series.axis.step
    if job.given("STEP") and Step.parse(job.text("STEP")) != step:
        raise StochosError(
            tr(
                "The series has a step of {step}, and so will the result. Clear the step, or first use "
                "'Aggregate series'.",
                step=step,
            )
        )
    axis = axis_of(step, job.integer("START_YEAR"), job.integer_or("LENGTH", len(series.axis)), series.axis)
    record, columns = fit_columns(series, options, len(axis), job.monitor.part(0, 0.3))
    return record, axis, columns


def _given(job: Job) -> tuple[Series | None, TimeAxis, list[Column]]:
    from ...engine.generate.synthetic import axis_of
    from ...engine.series.step import Step

    step = Step.parse(job.text("STEP")) if job.given("STEP") else Step(1)
    axis = axis_of(step, job.integer("START_YEAR"), job.integer_or("LENGTH", USUAL_LENGTH))
    return None, axis, [sma_inputs.given_column(job, len(axis))]
