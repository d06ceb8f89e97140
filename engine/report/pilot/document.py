"""The content of the pilot report, from which both the print layout and the web page are made."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Union

from ...arrays import Array
from ...language import tr
from ...series.grid import Grid
from .colours import Scale
from .frames import Frame


@dataclass(frozen=True, eq=False)
class Cells:
    """``values`` is (row, column), with NaN for none. They are one in ``stride`` of a file's, each way."""

    grid: Grid
    values: Array
    stride: int = 1


@dataclass(frozen=True, eq=False)
class Points:
    """Gauges on WGS 84. With no ``values`` they only mark their places."""

    ids: Sequence[str]
    lon: Array
    lat: Array
    values: Array | None = None


@dataclass(frozen=True, eq=False)
class Region:
    """``shape`` is a shapely polygon on WGS 84, and ``rings`` are its outlines, each (corner, 2)."""

    name: str
    shape: Any
    rings: list[Array]


@dataclass(frozen=True, eq=False)
class Map:
    """``scale`` colours the cells, and the points that have values. ``chosen`` is a point to stand out."""

    title: str
    frame: Frame
    scale: Scale | None = None
    cells: Cells | None = None
    points: Points | None = None
    note: str = ""
    labelled: bool = False
    chosen: int | None = None
    region: Region | None = None  # the only one to outline


@dataclass(frozen=True)
class Text:
    """``style`` is title, chapter, heading, text, note or caution. A chapter starts a page."""

    text: str
    style: str = "text"
    listed_as: str | None = None  # in the contents, where that is not its text; empty to leave it out

    @property
    def entry(self) -> str:
        """Its line in the contents, if it has one."""
        if self.style != "chapter":
            return ""
        return self.text if self.listed_as is None else self.listed_as


@dataclass(frozen=True)
class Table:
    """The first ``texts`` columns hold words, and the others numbers."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    texts: int = 1


@dataclass(frozen=True)
class Maps:
    """One map across the page, or up to two narrow ones side by side."""

    maps: Sequence[Map]


class Contents:
    """The place of the list of chapters."""


Block = Union[Text, Table, Maps, Contents]


@dataclass(frozen=True)
class Document:
    """``borders`` are coasts and frontiers on WGS 84, each (corner, 2)."""

    title: str
    footer: str
    blocks: list[Block]
    regions: Sequence[Region] = ()
    borders: list[Array] = field(default_factory=list)

    @property
    def maps(self) -> list[Map]:
        return [one for block in self.blocks if isinstance(block, Maps) for one in block.maps]

    def outlined(self, one: Map) -> Sequence[Region]:
        return [one.region] if one.region else self.regions


def key_labels() -> dict[str, str]:
    """What a legend calls the symbols that are not classes."""
    return {
        "gauge": tr("Gauge"),
        "chosen": tr("This gauge"),
        "blank": tr("No value"),
        "region": tr("Region"),
        "border": tr("Coast, border"),
    }
