"""What a user may say about a table, where the table itself leaves it open."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import StochosError, listing
from ...language import tr


@dataclass(frozen=True)
class Reading:
    """Whatever is None or empty is found from the table."""

    variable: str = ""
    day_first: bool | None = None
    decimal_mark: str = ""  # a point or a comma
    stamps_end: bool | None = None  # whether a time marks the end of its step
    missing_codes: tuple[str, ...] = ()
    trace_codes: tuple[str, ...] = ()
    time_zone: str = ""  # of times that follow daylight saving, such as Europe/Amsterdam
    sheet: str = ""
    encoding: str = ""


class VariableNeeded(StochosError):
    """None of the ``offered`` variables was chosen."""

    def __init__(self, offered: Sequence[str], asked: str = "") -> None:
        self.offered = tuple(offered)
        found = (
            tr("There is no variable '{asked}'", asked=asked) if asked else tr("There are several variables")
        )
        names = listing(offered, most=80)
        super().__init__(
            tr(
                "{found}. In 'Import series', set the variable (VARIABLE) to one of: {names}.",
                found=found,
                names=names,
            )
        )
