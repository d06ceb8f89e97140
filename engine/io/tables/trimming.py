"""A table's header made fit for use: trimmed, with no padding and no name twice."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...limits import check_size
from ...series.stations import id_text
from . import names
from .cells import distinct, is_blank, some
from .numbers import is_number
from .spellings import is_date

_ROW_NUMBERS = {"", "#", "fid", "ogc_fid", "objectid", "field_1", "unnamed: 0"}  # of pandas, R and GIS
_FORMULA_GUARD = re.compile(r"^'(?='*[=+\-@])")


def unguarded(cell: object) -> str:
    """A cell as an id, without the apostrophe that keeps a spreadsheet from running it."""
    return "" if is_blank(cell) else _FORMULA_GUARD.sub("", id_text(cell))


def without_padding(cells: pd.DataFrame) -> pd.DataFrame:
    """The table under trimmed names, without row numbers and the unnamed columns that hold no number."""
    check_size(1, cells.shape[1] - 1)
    given = [unguarded(name) for name in cells.columns]
    given = ["" if re.fullmatch(r"Unnamed: [1-9]\d*", name) else name for name in given]
    used = [column for column, name in enumerate(given) if not _is_padding(name, cells, column)]
    if len(used) < 2 or not len(cells):
        raise StochosError(
            tr("A series needs a time column, a column of values and some rows. Check the file.")
        )
    if unnamed := [column for column in used[1:] if not given[column]]:
        raise StochosError(
            tr(
                "Column {column} has no name. Give it one in the header, or remove it.",
                column=unnamed[0] + 1,
            )
        )
    cells = cells.iloc[:, used] if len(used) < len(given) else cells.copy(deep=False)
    cells.columns = pd.Index([given[column] for column in used], object)
    return cells


def with_distinct_names(cells: pd.DataFrame) -> pd.DataFrame:
    """Only remarks may share a name, such as a 'flag' after each station. They are then numbered."""
    if "realisation" in cells.columns:
        raise StochosError(
            tr("This is an ensemble. Keep the rows of one realisation, and remove that column.")
        )
    repeated = [name for name, count in Counter(cells.columns).items() if count > 1]
    if stations := [name for name in repeated if name not in names.FLAG and name not in names.REMARK]:
        raise StochosError(
            tr(
                "Column names are repeated: {stations}. Give each station its own id.",
                stations=listing(stations),
            )
        )
    if not repeated:
        return cells
    numbered = [f"{name} ({place})" if name in repeated else name for place, name in enumerate(cells, 1)]
    return cells.set_axis(numbered, axis=1)


def _is_padding(name: str, table: pd.DataFrame, column: int) -> bool:
    is_counter = name.lower() in ("id", "record") or (column == 0 and name in names.COUNTER)
    if not is_counter and name.lower() not in _ROW_NUMBERS:
        return False
    cells = table.iloc[:, column]
    if not any(map(is_number, some(cells))):
        # Dates have no name above them where they were a DataFrame's index.
        is_wordy = not any(is_number(cell) or is_date(cell) for cell in distinct(cells)[1])
        return not is_counter and is_wordy and (column > 0 or not some(cells))
    if is_counter and len(set(some(cells))) == 1:
        return False
    numbers = pd.to_numeric(cells.astype(object), errors="coerce").to_numpy(float)
    if np.isnan(numbers).any() or np.any(numbers % 1):
        return False
    if is_counter:
        return table.shape[1] > 2 and _counts_rows(numbers, name.lower() == "id")
    # With no name, they may be years or dates, unless the time has a column of its own.
    return bool(name) or (column == 0 and (numbers.max() < 1000 or any(one in names.TIME for one in table)))


def _counts_rows(numbers: Array, may_skip: bool) -> bool:
    """A logger starts its count again now and then, and a database leaves out the rows that were deleted."""
    is_all_different = may_skip and len(np.unique(numbers)) == len(numbers)
    return len(numbers) > 2 and bool(
        is_all_different or (not may_skip and np.mean(np.diff(numbers) == 1) > 0.9)
    )
