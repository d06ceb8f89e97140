"""Parameters that mean the same in every algorithm."""

from __future__ import annotations

from ..engine.language import tr
from . import parameters as build
from .parameters import Parameter

# The label of each option, and whether the day comes first. Models store positions.
DATE_ORDERS = {
    tr("Automatic"): None,
    tr("Day first (31/12/2020)"): True,
    tr("Month first (12/31/2020)"): False,
}
# Whether each option takes in the annual and the daily cycle, and its label.
CYCLES = {
    (True, True): tr("Automatic"),
    (True, False): tr("Annual only"),
    (False, True): tr("Daily only"),
    (False, False): tr("None"),
}


def series(*, optional: bool = False) -> list[Parameter]:
    return [
        build.layer(
            "SERIES",
            tr("Series"),
            tr(
                "A table layer or file: wide (time, then a column for each station) or long (station, time, "
                "value). Times mark the start of their step. Empty cells are gaps."
            ),
            [build.TABLE],
            optional=optional,
        ),
        date_order(),
    ]


def date_order() -> Parameter:
    return build.advanced(
        build.choice(
            "DATE_ORDER",
            tr("Order of day and month"),
            tr("Needed only where dates such as 01/02/2020 could be read either way."),
            [*DATE_ORDERS],
        )
    )


def stations(*, optional: bool = False) -> list[Parameter]:
    return [
        build.layer(
            "STATIONS",
            tr("Stations"),
            tr("A point for each station of the series, in any CRS."),
            [build.POINTS],
            optional=optional,
        ),
        build.field(
            "STATION_ID",
            tr("Station id field"),
            tr("The field that holds the ids used in the series. If not set, the one that matches most."),
            of="STATIONS",
        ),
    ]


def wet_threshold() -> Parameter:
    return build.number(
        "WET_THRESHOLD",
        tr("Wet threshold"),
        tr(
            "Values below it count as zero in fits and statistics, in the unit of the series. With 0, only "
            "zero is dry."
        ),
        0.0,
    )


def period() -> list[Parameter]:
    return [
        build.text(
            "START",
            tr("Start"),
            tr(
                "The first date or time to write, such as 2020-01-01. The model is fitted to the whole "
                "record all the same."
            ),
        ),
        build.text(
            "END",
            tr("End"),
            tr(
                "The last date or time to write, included, such as 2020-12-31. The model is fitted to the "
                "whole record all the same."
            ),
        ),
    ]


def realisations(default: int, help: str) -> Parameter:
    return build.integer("REALISATIONS", tr("Realisations"), help, default, least=1, most=100_000)


def seed() -> Parameter:
    return build.integer(
        "SEED", tr("Seed"), tr("Starts the random numbers. The same seed gives the same result."), 1
    )


def interval() -> Parameter:
    return build.advanced(
        build.number(
            "INTERVAL",
            tr("Interval (%)"),
            tr("How often the true value should lie between the lower and the upper bound."),
            90.0,
            least=50.0,
            most=99.0,
        )
    )


def scheduler(share: str) -> Parameter:
    """``share`` says what the workers do."""
    return build.advanced(
        build.text(
            "SCHEDULER",
            tr("Dask scheduler"),
            tr(
                "The address of a cluster that you trust, such as tcp://127.0.0.1:8786. {what_workers_do} If "
                "not set, all runs on this computer, with the same result.",
                what_workers_do=share,
            ),
        )
    )


def report(help: str = "") -> Parameter:
    return build.file_output(
        "REPORT",
        tr("Report"),
        help
        or tr("One self-contained web page with charts of the fit, the fitted parameters and every warning."),
        tr("HTML files") + " (*.html)",
        by_default=True,
    )
