"""The line above the Run button: how large the job in view is, or why it cannot run."""

from __future__ import annotations

import html
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ..engine.language import tr
from . import values
from .background import Background
from .form import Form
from .offers import SOURCES
from .outcome import marked
from .reading import Preview
from .reporting import REPORTER
from .run import WARNING

if TYPE_CHECKING:
    from .sizes import Size

_TOPIC = "size"
_LONGEST = 260  # characters; the tooltip has the rest


class SizeLabel(QLabel):
    def __init__(self, background: Background) -> None:
        super().__init__()
        self._background = background
        self._replaced = ""
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)

    def measure(self, form: Form) -> None:
        parameters = form.parameters()
        outputs = [parameters[output.name()] for output in form.algorithm.destinationParameterDefinitions()]
        files = [Path(file).name for file in map(values.file_of, outputs) if file]
        self._replaced = tr("It replaces {files}.", files=", ".join(files)) if files else ""
        if (complaint := form.complaint()) or form.algorithm.name() in (*SOURCES, REPORTER):
            self.stop()
            self._show(html.escape(complaint))
        else:
            self.setEnabled(False)
            self._show(self.text() or html.escape(tr("Working out the size…")), is_final=False)
            self._background.ask(_TOPIC, form.algorithm, parameters, _measure, self._answer)

    def stop(self) -> None:
        self._background.drop(_TOPIC)
        self.clear()

    def _answer(self, size: Size | None, error: str) -> None:
        short = error if len(error) <= _LONGEST else f"{error[:_LONGEST]}…"
        self._show(marked(WARNING, short) if error else html.escape(size_text(size) if size else ""))
        self.setToolTip(f"<p>{html.escape(error)}</p>" if error else "")

    def _show(self, markup: str, *, is_final: bool = True) -> None:
        lines = [markup, html.escape(self._replaced) * is_final]
        self.setText("<br>".join(filter(None, lines)))
        self.setEnabled(is_final)
        self.setToolTip("")


def size_text(size: Size) -> str:
    steps = tr("Steps: {count:,} of {step}", count=size.steps, step=size.step)
    disk = tr("Disk: up to {size}", size=_bytes(size.bytes)) if size.is_bound else ""
    cells = tr("Cells: {columns:,} × {rows:,}", columns=size.columns, rows=size.rows)
    parts = [
        size.stations and tr("Stations: {count:,}", count=size.stations),
        size.sites and tr("Sites: {count:,}", count=size.sites),
        steps if size.step else tr("Steps: {count:,}", count=size.steps),
        size.rows and (f"{cells} ({size.cell})" if size.cell else cells),
        size.realisations and tr("Realisations: {count:,}", count=size.realisations),
        size.bytes and (disk or tr("Disk: about {size}", size=_bytes(size.bytes))),
    ]
    return " · ".join(str(part).replace(" ", "\N{NO-BREAK SPACE}") for part in parts if part)


def _bytes(count: float) -> str:
    rounded = float(f"{count:.2g}")
    power = min(max(len(f"{rounded:.0f}") - 1, 3) // 3, 4)
    return f"{rounded / 1000**power:g} {'kMGT'[power - 1]}B"


def _measure(job: Preview) -> Size | None:
    from .sizes import job_size

    return job_size(job)
