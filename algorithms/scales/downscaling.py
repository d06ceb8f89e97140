"""What the two downscaling algorithms share: their help, their parameters and the reading of those."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from ...engine.months import MONTH_NAMES
from .. import common
from .. import parameters as build
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.scaling.request import Request
    from ...engine.series.series import Series

_MONTHS = (tr("Whole year"), *MONTH_NAMES)  # so that a script gives each month by its own number
STATISTICS = tr(
    "The statistics are the probability that a step is dry (p_dry), and the variance, L-variation (l_cv) and "
    "L-skewness (l_skew) of its total, dry steps included. Each has a lower and an upper bound. At the "
    "record's own step they are its plain sample statistics. Dry means what the same gauge would record as "
    "zero, so a record that leaves out small amounts gives a higher p_dry."
)
# The figures are those of benchmarks/downscaling_errors.py.
TRUST = (
    tr(
        "How far to trust it. With no fine series the method rests on constants from Dutch, English and "
        "German gauges. It was tried from days to hours on nine temperate regions, each left out of those "
        "constants. On average p_dry was off by 0.008, the variance by 22%, l_cv by 0.004 and l_skew by "
        "0.008. In the worst region, in the mountains, they were off by 0.04, 58%, 0.02 and 0.03, often "
        "beyond the intervals. Single seasons and steps below an hour are worse. Tropical and desert "
        "climates were not tried."
    ),
    tr(
        "For design, give a fine series. With even one hourly gauge of the same region, the variance was off "
        "by 6 to 11%, and by 21% in those mountains."
    ),
)


def inputs(unit: str) -> list[Parameter]:
    """``unit`` says what the wet threshold is measured in."""
    return [
        build.text(
            "TARGET_STEP",
            tr("Target step"),
            tr("The step to give the statistics for, such as 10min, 1h or 6h. At most the record's own."),
            "1h",
        ),
        build.layer(
            "FINE_SERIES",
            tr("Fine series"),
            tr(
                "Rain at one or more gauges of the same climate, in {unit}, best at the target step or a "
                "part of it. It calibrates the method. The gauges need no coordinates and may cover other "
                "years.",
                unit=unit,
            ),
            [build.TABLE],
            optional=True,
        ),
        build.choices(
            "MONTHS",
            tr("Months"),
            tr("Only steps that start in these months count. If not set, all do."),
            _MONTHS,
        ),
        build.number(
            "WET_THRESHOLD",
            tr("Wet threshold"),
            tr(
                "Totals below it count as zero, in {unit}. It is the same depth at the target step: with 1 "
                "and a target of 1h, p_dry is the share of hours with less than 1. With 0, only zero is dry.",
                unit=unit,
            ),
            0.0,
        ),
        build.advanced(
            build.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Power laws scale the record's moments by exponents that follow from its persistence and "
                    "depth. The published fit (Tsoukalas and Makropoulos 2022) extends a curve through "
                    "coarser steps; it is unstable, and meant for comparison."
                ),
                [tr("Power laws"), tr("Published three-parameter fit")],
            )
        ),
        common.interval(),
    ]


def request(job: Job) -> Request:
    from ...engine.scaling.request import ALL_MONTHS, Method, Request
    from ...engine.series.step import Step

    months = set(job.choices("MONTHS"))
    return Request(
        target=Step.parse(job.text("TARGET_STEP")),
        months=tuple(sorted(months)) if months and 0 not in months else ALL_MONTHS,
        wet_threshold=job.number("WET_THRESHOLD"),
        method=job.choice("METHOD", [Method.POWER, Method.PUBLISHED]),
        level=job.number("INTERVAL") / 100,
    )


def fine_series(job: Job) -> Series | None:
    return job.series("FINE_SERIES") if job.given("FINE_SERIES") else None
