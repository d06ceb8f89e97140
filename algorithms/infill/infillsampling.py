"""Fill the gaps of river flow by Direct Sampling."""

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
    from ...engine.infill.sampling.options import SamplingOptions

_VARIABLES = {"TARGET": tr("Target"), "AUXILIARY": tr("Auxiliary"), "RECESSION": tr("Recession indicator")}
_MOST_STEPS = 1_000_000


class InfillSampling(Algorithm):
    NAME = "infillsampling"
    TITLE = tr("Fill gaps in river flow (Direct Sampling)")
    GROUP = "Infill"
    HELP = (
        tr(
            "Fills the gaps of a flow record from moments at which the river, the season and a nearby gauge "
            "looked alike. The auxiliary gauge may have gaps of its own, and the method also works without "
            "one. Observed values are never changed."
        ),
        tr(
            "Known values are first hidden and filled, to tune the method, to measure its skill and to set "
            "the width of the bounds. See the report for how far the result can be trusted."
        ),
        tr(
            "No filled value lies beyond those observed, so a record flood in a gap comes out too low. You "
            "are warned if an auxiliary gauge shows one. The mean is smoother than nature: to size a "
            "structure, ask for the ensemble and work on each realisation."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *_gauge_parameters(),
            shared.longest_gap(),
            common.realisations(
                10, tr("How many possible histories are simulated. The estimate is their mean.")
            ),
            common.seed(),
            *map(build.advanced, [*common.period(), common.interval(), *_method_parameters()]),
            build.table_output(
                "OUTPUT",
                tr("Filled series"),
                tr(
                    "The whole table, with the mean of the realisations in the target's gaps. Other columns, "
                    "also those of auxiliary gauges, stay as they were and keep their gaps."
                ),
            ),
            shared.details_output(),
            build.table_output(
                "ENSEMBLE",
                tr("Ensemble"),
                tr("The realisations whose mean is the estimate, each a whole table."),
            ),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.infill.sampling.filling import SamplingFilling
        from ...engine.infill.sampling.gauges import split_ids

        series, monitor = job.series(), job.monitor
        count, seed, interval = job.integer("REALISATIONS"), job.integer("SEED"), job.number("INTERVAL") / 100
        period = shared.written_period(job, series)
        filling = SamplingFilling.of(
            series,
            split_ids(job.text("TARGET"), series.ids) or series.ids,
            monitor.part(0.0, 0.5),
            auxiliaries=_auxiliaries(job, split_ids(job.text("AUXILIARY"), series.ids)),
            options=_options(job),
            count=count,
            longest_gap=job.integer("MAX_GAP"),
        )
        whole = filling.estimates("mean", interval, seed, monitor.part(0.5, 0.9))
        shared.write_tables(job, whole, filling.realisations(count, seed, monitor.part(0.9, 1.0)), period)
        if job.outputs.wants("REPORT"):
            from ...engine.report.sampling import sampling_page

            job.write_report(sampling_page(filling, whole, period, interval, seed, monitor.aside()))


def _gauge_parameters() -> list[Parameter]:
    return [
        build.text(
            "TARGET",
            tr("Station to fill"),
            tr(
                "Its id, as in the series; for several, ids with commas between them. If not set, every "
                "station that has gaps is filled."
            ),
        ),
        build.text(
            "AUXILIARY",
            tr("Auxiliary stations"),
            tr(
                "The id of a gauge whose flow guides the filling; for several, ids with commas between them, "
                "the best first. If not set, each target gets the one that helps it most."
            ),
        ),
        build.flag(
            "USE_AUXILIARY",
            tr("Use an auxiliary station"),
            tr("Switch it off to fill each target from its own record alone."),
            True,
        ),
    ]


def _method_parameters() -> list[Parameter]:
    return [
        fitting.method(
            tr(
                "The published set-up was made for 10-minute flow. It compares the flows themselves and "
                "copies values as they are. The recommended one is tuned to the record, and corrects each "
                "copy for the misfit of its pattern."
            ),
            tr("As published (Oriani et al. 2016)"),
        ),
        *(parameter for name, title in _VARIABLES.items() for parameter in _search_parameters(name, title)),
        _threshold("SEASON", tr("Season")),
        build.number(
            "SCANNED_FRACTION",
            tr("Scanned fraction"),
            tr(
                "The largest share of the record that is searched for one value, up to 1. The best match is "
                "taken if none is within the thresholds. A large share of a long record is slow. If not set, "
                "the method chooses."
            ),
            None,
            least=1e-6,
            most=1.0,
        ),
        build.integer(
            "RECESSION_WINDOW",
            tr("Recession indicator: window (steps)"),
            tr(
                "A peak or trough is the extreme of so many steps either way (w in the paper). If not set, "
                "it is proposed from the record."
            ),
            None,
            least=1,
            most=_MOST_STEPS,
        ),
        build.number(
            "RECESSION_CHANGE",
            tr("Recession indicator: least rise or fall"),
            tr(
                "Smaller wiggles do not end a limb (v in the paper). In the unit of the first auxiliary, or "
                "else of the target. If not set, it is proposed from the record."
            ),
            None,
        ),
    ]


def _search_parameters(name: str, title: str) -> list[Parameter]:
    radius = tr(
        "How far before and after a missing value its pattern may reach. If not set, the method chooses."
    )
    neighbours = tr(
        "The most values in a pattern. With 0 the variable is not compared. If not set, the method chooses."
    )
    return [
        build.integer(
            f"{name}_RADIUS", tr("{variable}: radius (steps)", variable=title), radius, None, most=_MOST_STEPS
        ),
        build.integer(
            f"{name}_NEIGHBOURS", tr("{variable}: neighbours", variable=title), neighbours, None, most=100
        ),
        _threshold(name, title),
    ]


def _threshold(name: str, title: str) -> Parameter:
    help = tr(
        "The mean difference, as a share of the variable's range, up to which patterns match. If not set, "
        "the method chooses."
    )
    return build.number(
        f"{name}_THRESHOLD", tr("{variable}: threshold", variable=title), help, None, most=1.0
    )


def _auxiliaries(job: Job, names: list[str]) -> list[str] | None:
    """None if one is to be picked."""
    if job.flag("USE_AUXILIARY"):
        return names or None
    if names:
        raise StochosError(
            tr(
                "An auxiliary station is named, but 'Use an auxiliary station' is off. Switch it on, or "
                "clear the name."
            )
        )
    return []


def _options(job: Job) -> SamplingOptions:
    from ...engine.infill.sampling.options import SamplingOptions, SearchOptions

    def search(name: str) -> SearchOptions:
        return SearchOptions(
            job.integer_or(f"{name}_RADIUS", None),
            job.integer_or(f"{name}_NEIGHBOURS", None),
            job.number_or(f"{name}_THRESHOLD", None),
        )

    return SamplingOptions(
        published=fitting.is_published(job),
        target=search("TARGET"),
        auxiliary=search("AUXILIARY"),
        recession=search("RECESSION"),
        season=SearchOptions(threshold=job.number_or("SEASON_THRESHOLD", None)),
        scanned=job.number_or("SCANNED_FRACTION", None),
        window=job.integer_or("RECESSION_WINDOW", None),
        change=job.number_or("RECESSION_CHANGE", None),
    )
