"""A self-contained HTML page of text, tables and charts."""

from __future__ import annotations

import base64
import io
import math
import re
import threading
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import jinja2
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from ..language import grouped, language_code, tr, translation_note
from ..monitor import Monitor
from ..version import VERSION
from .charts import add_fonts

_DATE = re.compile(r"\d{4,}-\d\d-\d\d(T[\d:]+)?")
_MOST_ROOMY_COLUMNS = 8
_drawing = threading.Lock()  # all figures share matplotlib's parser of formulas, and its settings


class Page:
    """Collects blocks in reading order. All text is escaped."""

    def __init__(self, title: str) -> None:
        self.title = title
        self._blocks: list[dict[str, Any]] = []

    def heading(self, text: str) -> None:
        self._blocks.append({"kind": "heading", "text": text})

    def text(self, text: str) -> None:
        self._blocks.append({"kind": "text", "text": text})

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Add a table. Floats show four significant digits, and NaN a dash."""
        cells, is_wide = [list(map(_cell, row)) for row in rows], len(header) > _MOST_ROOMY_COLUMNS
        self._blocks.append({"kind": "table", "header": header, "rows": cells, "is_wide": is_wide})

    def chart(self, figure: Figure, caption: str) -> None:
        """Add a figure. It is drawn when the page is written."""
        self._blocks.append({"kind": "chart", "text": caption, "figure": figure})

    def write(
        self,
        path: Path,
        *,
        settings: Sequence[tuple[str, str]],
        warnings: Sequence[str],
        monitor: Monitor | None = None,
    ) -> None:
        """Write the page, with the run's warnings first and its settings last."""
        for block in self._blocks:
            if "figure" in block:
                block["png"] = _drawn(block.pop("figure"), monitor or Monitor())
        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        environment = jinja2.Environment(autoescape=True, trim_blocks=True)
        template = environment.from_string(source, globals={"is_date": _DATE.fullmatch})
        words = {
            "warnings": tr("Warnings"),
            "settings": tr("Settings"),
            "made": tr("Made with Stochos {version}.", version=VERSION),
            "translation": translation_note(),
            "language": language_code(),
        }
        html = template.render(
            title=self.title, blocks=self._blocks, settings=settings, warnings=warnings, words=words
        )
        path.write_text(html, encoding="utf-8")


def _drawn(figure: Figure, monitor: Monitor) -> str:
    """A PNG in base 64. A cancel is looked for whenever a panel is laid out or drawn."""
    for panel in figure.axes:
        panel.add_artist(_Lookout(monitor))
    image = io.BytesIO()
    with _drawing:
        monitor.check()
        add_fonts(figure)
        figure.savefig(image, format="png", dpi=120)
    return base64.b64encode(image.getvalue()).decode()


class _Lookout(Artist):
    """Takes no room and draws nothing."""

    def __init__(self, monitor: Monitor) -> None:
        super().__init__()
        self._monitor = monitor

    def get_tightbbox(self, renderer: object = None) -> None:
        self._monitor.check()

    def draw(self, renderer: object) -> None:
        self._monitor.check()

    def set_clip_path(self, path: object, transform: object = None) -> None:
        """The layout would pass over an artist that is clipped to its panel."""


def _cell(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    if math.isnan(value):
        return "–"
    # Four digits of 9999.5 would be written 1e+04. Adding zero takes the sign off a negative zero.
    return grouped(value, ".0f") if abs(value) >= 9999.5 else f"{value + 0.0:.4g}"
