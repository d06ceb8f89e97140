"""The parameters, tables and report sections that the generators have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.generate.comparison.reference import Options
    from ...engine.generate.comparison.study import Comparison
    from ...engine.generate.synthetic import Synthetic
    from ...engine.monitor import Monitor
    from ...engine.report.page import Page
    from ...engine.series.series import Series


def years() -> Parameter:
    return build.integer(
        "YEARS", tr("Years"), tr("The length of each realisation."), 100, least=1, most=999_999
    )


def start_year() -> Parameter:
    return build.advanced(
        build.integer(
            "START_YEAR",
            tr("First year"),
            tr(
                "The series starts on 1 January of this year. It is a label only: the climate does not "
                "change."
            ),
            2001,
            least=1,
            most=9999,
        )
    )


def realisations() -> Parameter:
    return common.realisations(10, tr("How many independent series the ensemble holds, if it is asked for."))


def scheduler() -> Parameter:
    return common.scheduler(tr("Its workers make the realisations of the ensemble."))


def outputs() -> list[Parameter]:
    return [
        build.table_output(
            "OUTPUT", tr("Synthetic series"), tr("One realisation: the first of the ensemble.")
        ),
        build.table_output("ENSEMBLE", tr("Ensemble"), tr("Independent realisations, one after the other.")),
    ]


def write_tables(job: Job, synthetic: Synthetic, monitor: Monitor, count: int | None = None) -> None:
    """Write ``OUTPUT`` and, if it is asked for, an ``ENSEMBLE`` of ``count`` or else ``REALISATIONS``."""
    from ...engine.io.synthetic_out import write_synthetic

    count = (count or job.integer("REALISATIONS")) if job.outputs.wants("ENSEMBLE") else 0
    synthetic.check_size(max(count, 1))
    write_synthetic(job.outputs.path("OUTPUT"), synthetic, None, monitor.part(0, 1 / (count + 1)))
    if count:
        write_synthetic(
            job.outputs.path("ENSEMBLE"), synthetic, count, monitor.part(1 / (count + 1), 1), job.workers
        )
    elif job.workers.is_remote:
        monitor.warn(tr("The cluster was not used: it makes only the ensemble, which was not asked for."))


def add_comparison(
    job: Job,
    page: Page,
    record: Series,
    synthetic: Synthetic,
    monitor: Monitor,
    options: Options | None = None,
    count: int | None = None,
) -> None:
    """Add to a generator's report what ``compareseries`` says. ``record`` has the step of ``synthetic``.

    ``count`` limits the realisations, where further ones would not be independent.
    """
    from ...engine.generate.comparison.study import quick_comparison
    from ...engine.report.comparison import add_comparison_sections

    if comparison := quick_comparison(record, synthetic, options or comparison_options(job), monitor, count):
        announce(comparison, monitor)
        add_comparison_sections(page, comparison, monitor)


def comparison_options(job: Job) -> Options:
    """``KIND`` and ``WET_THRESHOLD``, where the algorithm has them."""
    from ...engine.generate.comparison.reference import Options

    has = job.algorithm.parameterDefinition
    kind = fitting.chosen_kind(job) if has("KIND") else None
    return Options(kind, job.number("WET_THRESHOLD") if has("WET_THRESHOLD") else 0.0)


def announce(comparison: Comparison, monitor: Monitor) -> None:
    """Put the outcome in the log, and what is not reproduced among the warnings."""
    from ...engine.generate.comparison.wording import cautions, conclusion, for_reservoirs

    monitor.note(f"{conclusion(comparison)} {for_reservoirs(comparison)}".strip())
    for text in cautions(comparison):
        monitor.warn(text)
