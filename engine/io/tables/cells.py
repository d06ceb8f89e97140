"""A table's cells under its header, and ways to look at a column of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError
from ...language import tr

Row = Sequence[Any]
GAP_WORDS = ("", "NA", "N/A", "#N/A", "NaN", "null", "None", "<NA>", "NaT")


@dataclass(frozen=True, eq=False)
class Cells:
    """``body`` holds text or numbers, and its index the row numbers that messages give."""

    body: pd.DataFrame
    notes: Sequence[Row] = ()  # the other rows, above and below
    decimal_mark: str = ""  # where the format settles it


def is_blank(cell: object) -> bool:
    return not cell.strip() if isinstance(cell, str) else bool(pd.isna(cell))


def filled(row: Row) -> list[int]:
    """The positions of the cells that hold something."""
    return [column for column, cell in enumerate(row) if not is_blank(cell)]


def cell_at(row: Row, column: int) -> Any:
    return row[column] if column < len(row) else ""


def row_words(row: Row) -> str:
    """The start of a row, for a message."""
    text = " ".join(str(row[column]).strip() for column in filled(row[:12]))
    return text if len(text) <= 30 else text[:29] + "…"


def columns_of(cells: pd.DataFrame, names: list[str]) -> pd.DataFrame:
    """These columns. If they stand together, they are not copied."""
    together = cells.iloc[:, cells.columns.slice_indexer(names[0], names[-1])]
    return together if list(together.columns) == names else cells[names]


def distinct(column: pd.Series) -> tuple[Array, list[Any]]:
    """A column's different cells, in the order in which they come, and which of them each row holds."""
    if column.dtype == "category" and not column.hasnans:  # its small codes spare memory
        codes = column.cat.codes.to_numpy()
        order = pd.unique(codes)
        ranks = np.zeros(len(column.cat.categories), codes.dtype)
        ranks[order] = np.arange(len(order))
        return ranks[codes], column.cat.categories[order].tolist()
    codes, cells = pd.factorize(column.to_numpy() if column.dtype == object else column)
    if codes.min(initial=0) < 0:
        return np.where(codes < 0, len(cells), codes), [*cells, ""]
    return codes, cells.tolist()


def some(column: pd.Series, count: int = 24) -> list[Any]:
    """A few cells that are not blank, from all parts of a column."""
    cells = column.iloc[:: 1 + len(column) // count].tolist()
    return [cell for cell in cells if not is_blank(cell)]


def repeated_share(cells: pd.DataFrame, keys: list[str]) -> float:
    """The share of rows whose ``keys`` came before."""
    column = cells[keys[0]]
    if column.dtype == object and pd.api.types.infer_dtype(column, skipna=False) == "string":
        texts = column.to_numpy()
        if np.all(texts[1:] > texts[:-1]):  # many times faster to see
            return 0.0
    return float(cells.duplicated(keys).mean())


def refuse(column: pd.Series, bad: Array, cause: str) -> None:
    """Raise an error for the first bad cell, if there is one."""
    if bad.any():
        row = int(bad.argmax())
        cell = "" if is_blank(column.iloc[row]) else str(column.iloc[row]).strip()[:60]
        raise StochosError(
            tr(
                "Row {row}, column {name}: '{cell}' {cause}",
                row=column.index[row],
                name=column.name,
                cell=cell,
                cause=cause,
            )
        )
