"""A self-contained HTML page of text, tables and charts."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import jinja2
from matplotlib.figure import Figure

from ..version import VERSION
from .charts import add_fonts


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
        self._blocks.append(
            {"kind": "table", "header": header, "rows": [list(map(_cell, row)) for row in rows]}
        )

    def chart(self, figure: Figure, caption: str) -> None:
        image = io.BytesIO()
        add_fonts(figure)
        figure.savefig(image, format="png", dpi=120)
        self._blocks.append(
            {"kind": "chart", "text": caption, "png": base64.b64encode(image.getvalue()).decode()}
        )

    def write(self, path: Path, *, settings: Sequence[tuple[str, str]], warnings: Sequence[str]) -> None:
        """Write the page, with the run's warnings first and its settings last."""
        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        template = jinja2.Environment(autoescape=True, trim_blocks=True).from_string(source)
        html = template.render(
            title=self.title, blocks=self._blocks, settings=settings, warnings=warnings, version=VERSION
        )
        path.write_text(html, encoding="utf-8")


def _cell(value: object) -> str:
    if isinstance(value, float):
        return "–" if math.isnan(value) else f"{value:,.0f}" if abs(value) >= 1e4 else f"{value:.4g}"
    return str(value)
