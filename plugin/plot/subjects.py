"""What can be plotted, as the window's thread describes it, and what comes back."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .traces import Traces


class Station(NamedTuple):
    """By its id in the series, or by its point in the station layer's CRS."""

    name: str = ""
    point: tuple[float, float] | None = None


class Cell(NamedTuple):
    """A point of a raster, in the raster's CRS."""

    title: str
    path: Path
    x: float
    y: float


class Fill(NamedTuple):
    """The files of a run that filled gaps, as far as they are still there."""

    title: str
    series: Path | None
    details: Path | None
    interval: float  # per cent


class Picture(NamedTuple):
    traces: Traces
    caption: str
    station: Station | None = None
    ids: tuple[str, ...] = ()  # of all stations of its record
