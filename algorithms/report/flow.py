"""The report's blocks shared out among pages. Texts and tables run on from one page to the next."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from qgis.PyQt.QtCore import QRectF

from ...engine.language import tr
from ...engine.report.pilot.document import Block, Contents, Map, Maps, Table, Text
from .template import Template, text_font
from .typesetting import Face, column_widths, words_of

# The space above and below each style, in mm.
_SPACE = {"title": (22.0, 3.0), "chapter": (0.0, 3.0), "heading": (4.0, 1.5)}
_USUAL_SPACE, _BLOCK_SPACE = 2.0, 3.5
_MOST_LINES = 20  # of a table's row, or of its header: the rest goes into further rows


class Label(NamedTuple):
    style: str
    lines: Sequence[str]


class Rows(NamedTuple):
    """A page's part of a table, its header first. ``heights`` and ``widths`` leave out the cells' margins."""

    cells: Sequence[Sequence[str]]
    heights: Sequence[float]
    widths: Sequence[float]
    texts: int


class Key(NamedTuple):
    map: Map
    columns: int
    height: float


@dataclass(frozen=True)
class Placed:
    what: Label | Rows | Map | Key
    place: QRectF


def paginate(blocks: Sequence[Block], template: Template, keys: dict[Map, Key]) -> list[list[Placed]]:
    """``keys`` are the maps' legends. The first pass finds the chapters' pages."""
    contents = [(one.entry, "") for one in blocks if isinstance(one, Text) and one.entry]
    for _ in range(2):
        flow = _Flow(template, keys, contents)
        flow.add_all(blocks)
        contents = flow.chapters
    return flow.pages


class _Flow:
    def __init__(self, template: Template, keys: dict[Map, Key], contents: list[tuple[str, str]]) -> None:
        self._template, self._keys, self._body = template, keys, template.place("body")
        self._contents, self.chapters = contents, list[tuple[str, str]]()
        self.pages: list[list[Placed]] = [[]]
        self._y, self._faces = self._body.top(), dict[str, Face]()
        self._lead: list[Placed] = []  # a heading and its notes, which move on with what they introduce

    def add_all(self, blocks: Sequence[Block]) -> None:
        for block in blocks:
            if isinstance(block, Text):
                self._text(block)
            elif isinstance(block, Maps):
                self._maps(block.maps)
            elif isinstance(block, Contents):
                self._table(Table([tr("Chapter"), tr("Page")], self._contents))
            else:
                self._table(block)

    def _text(self, block: Text) -> None:
        style, (above, below) = block.style, _SPACE.get(block.style, (0.0, _USUAL_SPACE))
        if style == "chapter":
            self._lead = []
            self._turn()
            self.chapters += [(block.entry, str(len(self.pages)))] if block.entry else []
        self._y += above if self.pages[-1] or style == "title" else 0
        lines, rim = self._lines(style, block.text, self._body.width()), 2 * self._margins(style)[1]
        line, leads = (
            self._face(style).line,
            style in ("chapter", "heading") or (self._lead and len(lines) < 5),
        )
        while lines:
            self._need(min(len(lines), 4) * line + rim)
            count = max(1, int((self._body.bottom() - self._y - rim) / line + 1e-6))
            self._y += self._label(style, lines[:count], self._body.left(), self._y, self._body.width())
            lines = lines[count:]
            if lines:
                self._lead = []
        self._lead = [*self._lead, self.pages[-1][-1]] if leads and len(self._lead) < 4 else []
        self._y += below

    def _maps(self, maps: Sequence[Map]) -> None:
        width, height = maps[0].frame.size
        titles = [self._lines("caption", one.title, width) for one in maps]
        notes = [self._lines("source", f"{one.note} {one.frame.name}.", width) for one in maps]
        key = max(self._keys[one].height for one in maps) + 2
        head = max(map(len, titles)) * self._face("caption").line + 1
        whole = head + height + key + max(map(len, notes)) * self._face("source").line
        self._need(whole)
        for one, title, note, x in zip(maps, titles, notes, (self._body.left(), self._body.right() - width)):
            top = self._y + head
            self._label("caption", title, x, top - 1 - len(title) * self._face("caption").line, width)
            self.pages[-1].append(Placed(one, QRectF(x, top, width, height)))
            self.pages[-1].append(Placed(self._keys[one], QRectF(x, top + height + 1, width, key - 2)))
            self._label("source", note, x, top + height + key, width)
        self._y, self._lead = self._y + whole + _BLOCK_SPACE, []

    def _table(self, table: Table) -> None:
        model = self._template.items["table"].multiFrame()
        faces = Face(text_font(model.headerTextFormat())), Face(text_font(model.contentTextFormat()))
        rim = 2 * model.cellMargin()
        widths = _widths(table, faces, self._body.width() - rim * len(table.header))
        header, *spilt = _broken(table.header, faces[0], widths)
        rows = [*spilt, *(part for row in table.rows for part in _broken(row, faces[1], widths))]
        heights = [max(cell.count("\n") + 1 for cell in row) * faces[0].line for row in (header, *rows)]
        head, first = heights.pop(0), 0
        while first < len(rows):
            self._need(head + rim + sum(height + rim for height in heights[first : first + 3]) + 0.5)
            last, used = first + 1, head + heights[first] + 2 * rim + 0.5
            while last < len(rows) and self._y + used + heights[last] + rim <= self._body.bottom():
                last, used = last + 1, used + heights[last] + rim
            part = Rows([header, *rows[first:last]], [head, *heights[first:last]], widths, table.texts)
            self.pages[-1].append(Placed(part, QRectF(self._body.left(), self._y, self._body.width(), used)))
            self._y, self._lead, first = self._y + used + _BLOCK_SPACE, [], last

    def _label(self, style: str, lines: Sequence[str], x: float, y: float, width: float) -> float:
        height = len(lines) * self._face(style).line + 2 * self._margins(style)[1]
        self.pages[-1].append(Placed(Label(style, lines), QRectF(x, y, width, height)))
        return height

    def _need(self, height: float) -> None:
        if self._y + height > self._body.bottom():
            self._turn(height)

    def _turn(self, needed: float = 0.0) -> None:
        """Start a page. A heading comes along, unless it would leave an empty page or too little room."""
        lead, page, y = self._lead, self.pages[-1], self._y
        self.pages.append([])
        self._y, self._lead = self._body.top(), []
        shift = self._y - lead[0].place.top() if lead else 0.0
        if lead and len(lead) < len(page) and y + shift + needed <= self._body.bottom():
            del page[-len(lead) :]
            self._lead = [Placed(one.what, one.place.translated(0, shift)) for one in lead]
            self.pages[-1], self._y = [*self._lead], y + shift

    def _lines(self, style: str, text: str, width: float) -> list[str]:
        return self._face(style).wrapped(text, width - 2 * self._margins(style)[0])

    def _margins(self, style: str) -> tuple[float, float]:
        return self._template.items[style].marginX(), self._template.items[style].marginY()

    def _face(self, style: str) -> Face:
        if style not in self._faces:
            self._faces[style] = Face(self._template.font(style))
        return self._faces[style]


def _widths(table: Table, faces: tuple[Face, Face], room: float) -> list[float]:
    """Headers are broken into lines before cells are."""
    least, cells, whole = [], [], []
    for title, *column in zip(table.header, *table.rows):
        words = [
            *map(faces[0].width, words_of(title)),
            *(faces[1].width(word) for one in column for word in words_of(one)),
        ]
        least.append(min(max(words, default=0.0) + 0.01, room / 4))
        cells.append(max([least[-1], *(faces[1].width(one) + 0.01 for one in column)]))
        whole.append(max(cells[-1], faces[0].width(title) + 0.01))
    return column_widths(cells, whole, room) if sum(cells) <= room else column_widths(least, cells, room)


def _broken(row: Sequence[str], face: Face, widths: Sequence[float]) -> list[list[str]]:
    lines = [face.wrapped(cell, width) for cell, width in zip(row, widths)]
    firsts = range(0, max(map(len, lines)), _MOST_LINES)
    return [["\n".join(own[first : first + _MOST_LINES]) for own in lines] for first in firsts]
