"""A comparison as the rows of a table."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from .study import Comparison

HEADER = (
    "statistic",
    "station",
    "other_station",
    "at",
    "observed",
    "synthetic",
    "lower",
    "upper",
    "departure",
    "verdict",
)
_SIDES = {-1: "low", 0: "", 1: "high"}


def table_rows(comparison: Comparison) -> Iterator[list[str | float]]:
    """A row for each value of the record. The verdict is that of the statistic as a whole."""
    for finding in comparison.findings:
        columns = (
            finding.observed,
            finding.synthetic,
            finding.lower,
            finding.upper,
            np.sign(finding.departure),
        )
        numbers = np.stack(columns, axis=-1)
        for column, place in enumerate(comparison.places(finding)):
            for at, (*row, side) in zip(finding.at, numbers[:, column].tolist()):
                if math.isfinite(row[0]):
                    keys = finding.measure.name, *(*place, "")[:2], at
                    cells = [float(f"{value + 0.0:.7g}") for value in row]
                    yield [*keys, *cells, _SIDES[int(side)], finding.verdict.value]
