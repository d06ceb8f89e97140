"""Series whose times are step numbers, as a generator writes them when it is given no step."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..errors import StochosError
from ..language import tr
from ..limits import MOST_FILE_BYTES, check_size
from ..series.axis import TimeAxis
from ..series.series import Series
from ..series.step import Step
from .tables.trimming import unguarded

_START = re.compile(rb'(?:\xef\xbb\xbf)?"?time"?,[^\n]+\n1,[^\n]*\n2,')


def read_numbered(path: Path) -> Series | None:
    """A CSV file whose first column, ``time``, counts from 1; None for any other file.

    Of the axis only the length has a meaning.
    """
    with path.open("rb") as file:
        if not _START.match(file.read(2**20)) or path.stat().st_size > MOST_FILE_BYTES:
            return None
    try:
        names = pd.read_csv(path, header=None, nrows=1, dtype=str, keep_default_na=False).iloc[0, 1:]
        numbers = pd.read_csv(path, header=None, skiprows=1, dtype=float).to_numpy()
    except ValueError as error:
        raise StochosError(
            tr(
                "{name} counts its steps, and must then hold only numbers and empty cells ({error}). Correct "
                "that.",
                name=path.name,
                error=str(error).strip(),
            )
        ) from None
    ids = tuple(map(unguarded, names))
    check_size(len(numbers), len(ids))
    if len(set(ids)) != numbers.shape[1] - 1:
        raise StochosError(
            tr("{name} needs a name of its own for each column. Correct its header.", name=path.name)
        )
    wrong = (numbers[:, 0] != np.arange(1, len(numbers) + 1)) | np.isinf(numbers).any(axis=1)
    if wrong.any():
        raise StochosError(
            tr(
                "{name}: Row {row} should hold step {step} and numbers. Give every step a row, in order, "
                "with an empty cell for a gap.",
                name=path.name,
                row=wrong.argmax() + 2,
                step=wrong.argmax() + 1,
            )
        )
    return Series(TimeAxis(0, Step(1), len(numbers)), ids, numbers[:, 1:])
