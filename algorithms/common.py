"""Parameters that mean the same in every algorithm."""

from __future__ import annotations

from . import parameters as build
from .parameters import Parameter

# The label of each option, and whether the day comes first. Models store positions.
DATE_ORDERS = {"Automatic": None, "Day first (31/12/2020)": True, "Month first (12/31/2020)": False}
# The label of each option, and whether it takes in the annual and the daily cycle.
CYCLES = {
    "Automatic": (True, True),
    "Annual only": (True, False),
    "Daily only": (False, True),
    "None": (False, False),
}


def series(*, optional: bool = False) -> list[Parameter]:
    return [
        build.layer(
            "SERIES",
            "Series",
            "A table layer or file: wide (time, then a column for each station) or long (station, time, "
            "value). Times mark the start of their step. Empty cells are gaps.",
            [build.TABLE],
            optional=optional,
        ),
        date_order(),
    ]


def date_order() -> Parameter:
    return build.advanced(
        build.choice(
            "DATE_ORDER",
            "Order of day and month",
            "Needed only where dates such as 01/02/2020 could be read either way.",
            [*DATE_ORDERS],
        )
    )


def stations(*, optional: bool = False) -> list[Parameter]:
    return [
        build.layer(
            "STATIONS",
            "Stations",
            "A point for each station of the series, in any CRS.",
            [build.POINTS],
            optional=optional,
        ),
        build.field(
            "STATION_ID",
            "Station id field",
            "The field that holds the ids used in the series. If not set, the one that matches most.",
            of="STATIONS",
        ),
    ]


def wet_threshold() -> Parameter:
    return build.number(
        "WET_THRESHOLD",
        "Wet threshold",
        "Values below it count as zero in fits and statistics, in the unit of the series. "
        "With 0, only zero is dry.",
        0.0,
    )


def period() -> list[Parameter]:
    fitting = "The model is fitted to the whole record all the same."
    return [
        build.text("START", "Start", f"The first date or time to write, such as 2020-01-01. {fitting}"),
        build.text("END", "End", f"The last date or time to write, included, such as 2020-12-31. {fitting}"),
    ]


def realisations(default: int, help: str) -> Parameter:
    return build.integer("REALISATIONS", "Realisations", help, default, least=1, most=100_000)


def seed() -> Parameter:
    return build.integer("SEED", "Seed", "Starts the random numbers. The same seed gives the same result.", 1)


def interval() -> Parameter:
    return build.advanced(
        build.number(
            "INTERVAL",
            "Interval (%)",
            "How often the true value should lie between the lower and the upper bound.",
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
            "Dask scheduler",
            f"The address of a cluster that you trust, such as tcp://127.0.0.1:8786. {share} If not set, all "
            "runs on this computer, with the same result.",
        )
    )


def report() -> Parameter:
    return build.file_output(
        "REPORT",
        "Report",
        "One self-contained web page with charts of the fit, the fitted parameters and every warning.",
        "HTML files (*.html)",
        by_default=True,
    )
