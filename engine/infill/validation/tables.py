"""The scores as one tidy table, and as columns for the stations."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...arrays import Array
from .methods import Method
from .results import Scores, Validation

SCORE_COLUMNS = ("method", "scope", "station", "gap_from", "gap_to", "share", *Scores._fields)
LEAST_TO_NAME_BEST = 10  # hidden values at a station


def score_rows(validation: Validation) -> Iterator[list[Any]]:
    """Rows under ``SCORE_COLUMNS``. Within each part, the best method comes first."""
    for keys, part in _parts(validation):
        for method in validation.ranking(part):
            hidden, *scores = validation.scores(method, part)
            yield [method.name, *keys, hidden, *(float(f"{score:.7g}") for score in scores)]


def best_by_station(validation: Validation) -> dict[str, tuple[Method, Array]]:
    """For each station with enough hidden values, the method with the least error there, and its part."""
    return {
        validation.series.ids[column]: (ranking[0], part)
        for column, part in validation.by_station.items()
        if len(part) >= LEAST_TO_NAME_BEST and (ranking := validation.ranking(part))
    }


def station_columns(validation: Validation, advised: Method, ids: Sequence[str]) -> dict[str, list[Any]]:
    """The best method at each of these stations, its scores, and the efficiency of the advised one."""
    rows = {}
    for name, (best, part) in best_by_station(validation).items():
        was_tried = validation.outcomes[advised].tried[part].all()
        efficiency = validation.scores(advised, part).nse if was_tried else math.nan
        rows[name] = [best.name, *validation.scores(best, part), efficiency]
    names = ["best", *Scores._fields, "nse_advice"]
    blank = ["", *[math.nan] * (len(names) - 1)]
    return {name: [rows.get(one, blank)[index] for one in ids] for index, name in enumerate(names)}


def _parts(validation: Validation) -> Iterator[tuple[list[Any], Array]]:
    none = math.nan
    yield ["overall", "", none, none, none], validation.common
    for (shortest, longest), part in validation.by_length.items():
        yield ["gap_length", "", shortest, longest, none], part
    for (block, share), part in validation.by_setting.items():
        yield ["grid", "", block, block, share], part
    for column, part in validation.by_station.items():
        yield ["station", validation.series.ids[column], none, none, none], part
