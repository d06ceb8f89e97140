"""The parameters and the tables that the ways of filling gaps have in common."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.infill.filled import Filled
    from ...engine.series.series import Series


def estimate() -> Parameter:
    return build.choice(
        "ESTIMATE",
        tr("Estimate"),
        tr(
            "Balanced keeps both the total and the number of dry steps. The mean has the least squared "
            "error, but drizzles on dry days. The median loses rain. For a variable that is not "
            "intermittent, balanced is the mean."
        ),
        [tr("Balanced"), tr("Mean"), tr("Median")],
    )


def longest_gap() -> Parameter:
    return build.integer(
        "MAX_GAP", tr("Longest gap to fill (steps)"), tr("Longer gaps stay empty. With 0, all are filled."), 0
    )


def choices() -> list[Parameter]:
    """What the methods with a fitted model ask of everyone."""
    realisations = tr("How many possible histories the ensemble holds, if it is asked for.")
    return [estimate(), longest_gap(), common.realisations(20, realisations), common.seed()]


def outputs() -> list[Parameter]:
    """Their first outputs."""
    filled = build.table_output(
        "OUTPUT", tr("Filled series"), tr("The series with the estimate in each gap.")
    )
    return [filled, _skill_output(), details_output()]


def _skill_output() -> Parameter:
    return build.points_output(
        "OUTPUT_STATIONS",
        tr("Stations with skill"),
        tr(
            "The share of steps filled and still missing, and from cross-validation the Nash–Sutcliffe "
            "efficiency (1 is perfect), the root mean square error and the coverage of the 90% interval."
        ),
    )


def details_output() -> Parameter:
    return build.table_output(
        "DETAILS",
        tr("Filled values"),
        tr(
            "A row for each filled value, with its bounds and, for rain or a river that runs dry, the chance "
            "that it is above zero."
        ),
    )


def written_period(job: Job, series: Series) -> slice:
    """The steps from ``START`` to ``END``. An ensemble of them that would be too large is refused."""
    from ...engine.io.csv_out import check_ensemble

    period = series.axis.period(job.text("START"), job.text("END"))
    if job.outputs.wants("ENSEMBLE"):
        check_ensemble(job.integer("REALISATIONS"), period.stop - period.start, len(series.ids))
    return period


def write_tables(job: Job, result: Filled, members: Iterator[Series], period: slice) -> None:
    """Write a period of ``OUTPUT``, ``DETAILS`` and ``ENSEMBLE``. Only the last draws on ``members``."""
    from ...engine.io.csv_out import write_details, write_ensemble, write_series

    outputs, part = job.outputs, result.cut(period)
    write_series(outputs.path("OUTPUT"), part.estimate, ~part.filled, job.monitor)
    if outputs.wants("DETAILS"):
        kinds = {"value": part.estimate, "lower": part.lower, "upper": part.upper, "p_wet": part.p_wet}
        columns = {name: kind.values for name, kind in kinds.items()}
        write_details(outputs.path("DETAILS"), part.estimate, part.filled, columns, job.monitor)
    if outputs.wants("ENSEMBLE"):
        parts = (member.cut(period) for member in members)
        write_ensemble(outputs.path("ENSEMBLE"), parts, ~part.filled, job.monitor)
