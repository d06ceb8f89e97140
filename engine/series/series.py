"""The values of several stations on one time axis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..language import tr
from .axis import TimeAxis
from .calendars import STANDARD

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Series:
    """``values`` has a row a step and a column a station, with NaN for gaps."""

    axis: TimeAxis
    ids: tuple[str, ...]
    values: Array

    def select(self, ids: Sequence[str]) -> Series:
        """These stations, in this order."""
        columns = {name: column for column, name in enumerate(self.ids)}
        return Series(self.axis, tuple(ids), self.values[:, [columns[name] for name in ids]])

    def cut(self, steps: slice) -> Series:
        """A run of steps."""
        return Series(self.axis.cut(steps), self.ids, self.values[steps])

    def with_values(self, values: Array) -> Series:
        """Other values for the same steps and stations."""
        return replace(self, values=values)

    def place(self, where: Array) -> str:
        """Words for the first true cell of a (step, station) mask, for a message."""
        step, column = np.unravel_index(np.argmax(where), where.shape)
        return tr(
            "Station {station} has {value:g} at {time}",
            station=self.ids[column],
            value=self.values[step, column],
            time=self.axis.labels([step])[0],
        )

    def to_frame(self) -> pd.DataFrame:
        """A DataFrame with a column a station. Times that pandas cannot hold are ISO text."""
        import pandas as pd

        times = self.axis.times()
        fits = self.axis.calendar == STANDARD and np.abs(times).max() < 9.2e9
        index = pd.Index(times.astype("M8[s]").astype("M8[ns]") if fits else self.axis.labels(), name="time")
        return pd.DataFrame(self.values.copy(), index=index, columns=list(self.ids))
