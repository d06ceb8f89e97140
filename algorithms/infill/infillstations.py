"""Fill the gaps of a network's series from the other stations."""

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
    from ...engine.infill.model import AnyModel
    from ...engine.series.series import Series
    from ...engine.series.stations import Stations


class InfillStations(Algorithm):
    NAME = "infillstations"
    TITLE = tr("Fill gaps from other stations")
    GROUP = "Infill"
    HELP = (
        tr(
            "Fills the gaps of rain, temperature, wind or flow records from the other stations and from the "
            "steps before and after. Observed values are never changed. It needs at least two stations."
        ),
        tr(
            "A tenth of the known values are first hidden and filled, to tune the model and to measure its "
            "skill at each station. See the station layer or the report for how far the result can be "
            "trusted."
        ),
        tr(
            "An estimate is smoother than nature, and so understates extremes. To size a structure, or to "
            "count dry spells, ask for the ensemble and work on each realisation."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(),
            *shared.choices(),
            *map(build.advanced, common.period()),
            common.interval(),
            *fitting.parameters(
                tr(
                    "The published recipe takes a dry step as one exact value, uses distance alone and has "
                    "no memory. Its authors take the median as the estimate."
                )
            ),
            *shared.outputs(),
            build.table_output(
                "ENSEMBLE",
                tr("Ensemble"),
                tr("Whole realisations of the series, each coherent in space and time."),
            ),
            fitting.model_output(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.infill.filled import ESTIMATES
        from ...engine.infill.filling import Filling
        from ...engine.infill.summary import station_summary
        from ...engine.quality.infilling import warn_of_totals

        series, monitor, outputs, seed = job.series(), job.monitor, job.outputs, job.integer("SEED")
        stations, period = job.stations(series), shared.written_period(job, series)
        model = _model(job, series, stations)
        warn_of_totals(
            series.select(stations.ids), stations, model.network.kind, job.integer("MAX_GAP"), monitor
        )
        filling = Filling(model, series, job.integer("MAX_GAP"), monitor)
        estimate, interval = job.choice("ESTIMATE", ESTIMATES), job.number("INTERVAL") / 100
        whole = filling.estimates(estimate, interval, seed, monitor.part(0.7, 0.85))

        members = filling.realisations(job.integer("REALISATIONS"), seed, monitor.part(0.85, 1.0))
        shared.write_tables(job, whole, members, period)
        result = whole.cut(period)
        summary = station_summary(model.skill, model.network.stations.ids, result, stations.ids)
        outputs.points("OUTPUT_STATIONS", stations.ids, summary, stations, styles.graduated("cv_nse"))
        if outputs.wants("REPORT"):
            from ...engine.report.infill import infill_page

            job.write_report(infill_page(model, series, result, interval, monitor))


def _model(job: Job, series: Series, stations: Stations) -> AnyModel:
    from ...engine.infill.fitting import fit_infill_model
    from ...engine.io.models import read_infill_model, write_infill_model

    if saved := fitting.saved_model(job):
        model = read_infill_model(saved)
        model.network.check_places(stations, job.monitor)
    else:
        known = series.select(stations.ids)
        model = fit_infill_model(known, stations, fitting.options(job), job.monitor.part(0.0, 0.7))
    if job.outputs.wants("MODEL"):
        write_infill_model(job.outputs.path("MODEL"), model)
    return model
