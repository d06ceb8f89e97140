"""Fill the gaps of each series from its own past and future."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared

if TYPE_CHECKING:
    from ...engine.infill.single.model import SeriesModel
    from ...engine.series.series import Series


class InfillSeries(Algorithm):
    NAME = "infillseries"
    TITLE = tr("Fill gaps from the series alone")
    GROUP = "Infill"
    HELP = (
        tr(
            "Fills each column from its own past and future, with its annual and daily cycles. It suits "
            "short gaps in temperature, flow, wind or air quality, and any record with no neighbour. "
            "Observed values are never changed."
        ),
        tr(
            "A long gap, and almost any gap in daily rain, gets little more than the climate of its season, "
            "with wide bounds. Where there are other stations, fill from those."
        ),
        tr(
            "An estimate is smoother than nature, and so understates extremes. To size a structure, ask for "
            "the ensemble and work on each realisation. Its columns are independent of each other, so do not "
            "add them up over a catchment."
        ),
    )

    def define(self) -> list[Parameter]:
        of_fit = [
            fitting.kind(),
            common.wet_threshold(),
            fitting.method(
                tr(
                    "The published recipe has a distribution for each month, fits one correlation structure "
                    "by least squares, and takes a dry step as one exact value. Its authors take the median "
                    "as the estimate."
                )
            ),
            fitting.distribution(),
            build.choice(
                "CORRELATION",
                tr("Correlation in time"),
                tr(
                    "Automatic learns it from the record, at all time scales. A named structure is followed "
                    "as it is; the Cauchy type and Hurst–Kolmogorov have long persistence."
                ),
                [*fitting.TIME_STRUCTURES.values()],
            ),
            build.choice(
                "CYCLES",
                tr("Cycles"),
                tr("Automatic fits those that the record shows. The annual cycle needs two years."),
                [*common.CYCLES.values()],
            ),
            fitting.fitted_model(),
        ]
        return [
            *common.series(),
            *shared.choices(),
            *map(
                build.advanced,
                [*common.stations(optional=True), *common.period(), common.interval(), *of_fit],
            ),
            *shared.outputs(),
            build.table_output(
                "ENSEMBLE", tr("Ensemble"), tr("Whole realisations of the series, each coherent in time.")
            ),
            fitting.model_output(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.infill.filled import ESTIMATES
        from ...engine.infill.single.filling import SeriesFilling
        from ...engine.infill.summary import station_summary
        from ...engine.quality.infilling import warn_of_totals
        from ...engine.series.kind import Kind

        series, monitor, seed = job.series(), job.monitor, job.integer("SEED")
        stations = job.stations_if_given(series)
        period, model = shared.written_period(job, series), _model(job, series)
        filling = SeriesFilling(model, series, job.integer("MAX_GAP"), monitor)
        if all(gauge.kind is Kind.INTERMITTENT for gauge in model.gauges):
            warn_of_totals(series, stations, Kind.INTERMITTENT, job.integer("MAX_GAP"), monitor)
        estimate, interval = job.choice("ESTIMATE", ESTIMATES), job.number("INTERVAL") / 100
        whole = filling.estimates(estimate, interval, seed, monitor.part(0.7, 0.85))

        members = filling.realisations(job.integer("REALISATIONS"), seed, monitor.part(0.85, 1.0))
        shared.write_tables(job, whole, members, period)
        summary = station_summary(model.skill, model.ids, whole.cut(period), series.ids)
        job.outputs.points("OUTPUT_STATIONS", series.ids, summary, stations, styles.graduated("cv_nse"))
        if job.outputs.wants("REPORT"):
            from ...engine.report.single import single_page

            job.write_report(single_page(model, series, whole.cut(period), interval, monitor.aside()))


def _model(job: Job, series: Series) -> SeriesModel:
    from ...engine.infill.single.fitting import fit_series_model
    from ...engine.infill.single.options import SeriesOptions
    from ...engine.io.models import read_series_model, write_series_model

    if saved := fitting.saved_model(job):
        model = read_series_model(saved)
    else:
        options = SeriesOptions(
            fitting.chosen_kind(job),
            job.number("WET_THRESHOLD"),
            fitting.is_published(job),
            fitting.chosen_family(job),
            job.choice("CORRELATION", [*fitting.TIME_STRUCTURES]),
            *job.choice("CYCLES", [*common.CYCLES]),
        )
        model = fit_series_model(series, options, job.monitor.part(0.0, 0.7))
    if job.outputs.wants("MODEL"):
        write_series_model(job.outputs.path("MODEL"), model)
    return model
