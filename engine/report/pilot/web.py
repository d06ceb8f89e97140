"""The report as one web page that needs no network, and whose maps are read by hovering."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
from PIL import Image

from ...arrays import Array
from ...language import language_code, tr
from ...monitor import Monitor
from . import colours
from .colours import Scale
from .document import Cells, Document, Map, Maps, Points, Text, key_labels
from .frames import Frame, resampled
from .showing import number

_PIXELS_PER_MM = 6
_KNOTS = 33  # each way, of the net through which the page finds the cell under the pointer


def write_page(path: Path, document: Document, monitor: Monitor) -> None:
    """All text is escaped."""
    drawer = _Drawer(document)
    blocks = [
        {
            "kind": type(block).__name__,
            "block": block,
            "maps": [*map(drawer.draw, block.maps)] if isinstance(block, Maps) else [],
        }
        for block in monitor.each(document.blocks)
    ]
    chapters = [
        (place, block.entry)
        for place, block in enumerate(document.blocks)
        if isinstance(block, Text) and block.entry
    ]
    source = (Path(__file__).parent.parent / "pilot.html").read_text(encoding="utf-8")
    template = jinja2.Environment(autoescape=True, trim_blocks=True).from_string(source)
    data = {"maps": drawer.maps, "cells": drawer.cells, "nets": drawer.nets, "blank": key_labels()["blank"]}
    words = {"hover": tr("Point at a map to read its values."), "north": tr("N"), "language": language_code()}
    html = template.render(
        document=document,
        blocks=blocks,
        chapters=chapters,
        data=data,
        lines=drawer.lines,
        colours=colours,
        words=words,
    )
    path.write_text(html, encoding="utf-8")


class _Drawer:
    """Gives what the template needs of a map, in mm. What maps share is stored once."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.maps: list[dict[str, int]] = []
        self.cells: list[dict[str, Any]] = []
        self.nets: list[dict[str, Any]] = []
        self.lines: list[str] = []
        self._places: dict[object, int] = {}
        self._pixels: dict[object, Array] = {}

    def draw(self, one: Map) -> dict[str, Any]:
        frame, regions = one.frame, self.document.outlined(one)
        borders = self.document.borders if frame.shows_borders else []
        rings = [ring for region in regions for ring in region.rings]
        length, metres, unit = frame.bar()
        drawn = {
            "map": one,
            "borders": self._once(self.lines, ("borders", frame), lambda: _path(frame, borders)),
            "regions": self._once(self.lines, (one.region, frame), lambda: _path(frame, rings)),
            "points": [*_dots(one, one.points)] if one.points else [],
            "key": _key(one, bool(regions), bool(borders)),
            "bar": {"width": length * metres / frame.metres, "text": f"{length:g} {unit}"},
            "north": frame.north(),
        }
        if (cells := one.cells) and one.scale:
            values = self._once(self.cells, cells, lambda: _values(cells))
            net = self._once(self.nets, (cells.grid, frame), lambda: _net(cells, frame))
            self.maps.append({"cells": values, "net": net})
            drawn.update(number=len(self.maps) - 1, picture=self._picture(cells, frame, one.scale))
        return drawn

    def _once(self, store: list[Any], key: object, make: Any) -> int:
        if key not in self._places:
            self._places[key] = len(store)
            store.append(make())
        return self._places[key]

    def _picture(self, cells: Cells, frame: Frame, scale: Scale) -> str:
        key = cells.grid, frame
        if key not in self._pixels:
            numbers = np.arange(cells.values.size, dtype=float).reshape(cells.grid.shape)
            found = resampled(cells.grid, numbers, frame.pixels(_PIXELS_PER_MM))
            self._pixels = {key: np.nan_to_num(found, nan=-1).astype(np.int32)}
        classes = scale.classes(np.append(cells.values, np.nan))[self._pixels[key]]
        image, file = Image.fromarray(classes.astype(np.uint8)), io.BytesIO()
        image.putpalette(b"".join(bytes.fromhex(one[1:]) for one in (*scale.colours, colours.GROUND)))
        image.save(file, "PNG")
        return base64.b64encode(file.getvalue()).decode()


def _values(cells: Cells) -> dict[str, Any]:
    values = base64.b64encode(cells.values.astype("<f4").tobytes()).decode()
    return {"rows": cells.grid.rows, "columns": cells.grid.columns, "values": values}


def _net(cells: Cells, frame: Frame) -> dict[str, Any]:
    """The row and column, in cells, under evenly spaced places of the map."""
    across, down = np.meshgrid(*(np.linspace(0, side, _KNOTS) for side in frame.size))
    found = np.nan_to_num(
        cells.grid.locate(*frame.on_earth(across, down)), nan=-1e6, posinf=-1e6, neginf=-1e6
    )
    return {"rows": found[0].round(3).tolist(), "columns": found[1].round(3).tolist()}


def _path(frame: Frame, lines: Sequence[Array]) -> str:
    parts = []
    for line in lines:
        corners = np.array(frame.on_paper(*line.T)).T.round(1)
        corners = corners[np.isfinite(corners).all(axis=1)]
        texts = [f"{x:g},{y:g}" for x, y in corners]
        parts.append("M" + " ".join(text for text, before in zip(texts, ["", *texts]) if text != before))
    return "".join(part for part in parts if part != "M")


def _dots(one: Map, points: Points) -> Iterator[dict[str, Any]]:
    places = zip(points.ids, *one.frame.on_paper(points.lon, points.lat))
    dots: list[dict[str, Any]] = []
    for row, (name, x, y) in enumerate(places):
        dot = {"name": name, "x": round(float(x), 2), "y": round(float(y), 2), "tip": name}
        if one.scale and points.values is not None:
            value = float(points.values[row])
            colour = [*one.scale.colours, colours.BLANK][int(one.scale.classes(points.values[row]))]
            shown = (f"{value:.4g}" if abs(value) < 1000 else number(value)) if np.isfinite(value) else ""
            dot.update(radius=1.3, colour=colour, tip=f"{name}: {shown or key_labels()['blank']}")
        elif row == one.chosen:
            dot.update(radius=1.7, colour=colours.REGION)
        else:
            dot.update(radius=0.5 if one.cells else 0.8, colour=colours.INK, plain=True)
        if 0 <= x <= one.frame.size[0] and 0 <= y <= one.frame.size[1]:
            dots.append(dot)
    yield from sorted(dots, key=lambda dot: dot["radius"])


def _key(one: Map, has_regions: bool, has_borders: bool) -> list[tuple[str, str, str]]:
    """The shape, colour and label of each row of the legend."""
    labels, shape = key_labels(), "cell" if one.cells else "dot"
    rows = [(shape, *row) for row in zip(one.scale.colours, one.scale.labels)] if one.scale else []
    values = one.points.values if one.points else None
    others = [
        (values is not None and np.isnan(values).any(), "dot", colours.BLANK, "blank"),
        (one.chosen is not None, "dot", colours.REGION, "chosen"),
        (one.points and values is None, "speck", colours.INK, "gauge"),
        (has_regions, "line", colours.REGION, "region"),
        (has_borders, "line", colours.BORDER, "border"),
    ]
    return rows + [(shape, colour, labels[name]) for is_shown, shape, colour, name in others if is_shown]
