"""The parameters, tables and report sections that the generators have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import common
from .. import parameters as build
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.generate.synthetic import Synthetic
    from ...engine.monitor import Monitor
    from ...engine.report.page import Page
    from ...engine.series.series import Series


def years() -> Parameter:
    return build.integer("YEARS", "Years", "The length of each realisation.", 100, least=1, most=999_999)


def start_year() -> Parameter:
    return build.advanced(
        build.integer(
            "START_YEAR",
            "First year",
            "The series starts on 1 January of this year. It is a label only: the climate does not change.",
            2001,
            least=1,
            most=9999,
        )
    )


def realisations() -> Parameter:
    return common.realisations(10, "How many independent series the ensemble holds, if it is asked for.")


def outputs() -> list[Parameter]:
    return [
        build.table_output("OUTPUT", "Synthetic series", "One realisation: the first of the ensemble."),
        build.table_output("ENSEMBLE", "Ensemble", "Independent realisations, one after the other."),
    ]


def write_tables(job: Job, synthetic: Synthetic, monitor: Monitor) -> None:
    """Write ``OUTPUT`` and, if it is asked for, ``ENSEMBLE``."""
    from ...engine.io.csv_out import write_synthetic

    count = job.integer("REALISATIONS") if job.outputs.wants("ENSEMBLE") else 0
    synthetic.check_size(max(count, 1))
    write_synthetic(job.outputs.path("OUTPUT"), synthetic, None, monitor.part(0, 1 / (count + 1)))
    if count:
        write_synthetic(job.outputs.path("ENSEMBLE"), synthetic, count, monitor.part(1 / (count + 1), 1))


def add_comparison(job: Job, page: Page, record: Series, synthetic: Synthetic, monitor: Monitor) -> None:
    """Add to a generator's report what ``compareseries`` says. ``record`` has the step of ``synthetic``."""
