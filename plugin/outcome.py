"""What a run has said, how it ended, and what can be done next."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Callable

from qgis.gui import QgsMessageViewer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QLabel, QTextBrowser, QVBoxLayout, QWidget

from ..engine.language import tr
from .run import ERROR, NOTE, WARNING

Action = tuple[str, Callable[[], object]]  # a link's text, and what a click on it does
_LOG_LINES = 4


class Links(QLabel):
    """A text and some links, which wrap where buttons would not."""

    def __init__(self) -> None:
        super().__init__()
        self.lead, self.lines = "", list[Sequence[Action]]()
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )
        self.setWordWrap(True)
        self.linkActivated.connect(self._follow)
        self.hide()

    def tell(self, lead: str = "", lines: Sequence[Sequence[Action]] = ()) -> None:
        """The links of the first line follow ``lead``."""
        self.lead, self.lines = lead, list(lines)
        colour = "#8ec5ff" if is_dark(self) else "#0b5cad"
        rows = [
            " · ".join(
                f'<a href="{row} {place}" style="color: {colour}">{html.escape(text)}</a>'
                for place, (text, _) in enumerate(line)
            )
            for row, line in enumerate(lines)
        ]
        first = f"{html.escape(lead)} {''.join(rows[:1])}".strip()
        self.setText("<br>".join(filter(None, [first, *rows[1:]])))
        self.setVisible(bool(self.text()))

    def _follow(self, address: str) -> None:
        row, place = map(int, address.split())
        self.lines[row][place][1]()


class Outcome(QWidget):
    """Each algorithm's last outcome comes back with its form."""

    def __init__(self) -> None:
        super().__init__()
        self.log, self.status = QTextBrowser(), Links()
        self._owner, self._warnings = "", 0
        self._kept: dict[str, tuple[str, str, list[Sequence[Action]]]] = {}
        self.log.setFixedHeight(_LOG_LINES * self.log.fontMetrics().lineSpacing() + 10)
        self.log.hide()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addWidget(self.log)
        column.addWidget(self.status)

    def write(self, level: str, text: str) -> None:
        self._warnings += level == WARNING
        self.log.show()
        self.log.append(marked(level, text))

    def finish(self, lines: Sequence[Sequence[Action]]) -> None:
        """The log is a few lines high, so a link tells of warnings that may have scrolled out of it."""
        warnings = [(tr("Warnings: {count}", count=self._warnings), self.enlarge)] if self._warnings else []
        self.status.tell(tr("Finished."), [[*warnings, *lines[0]], *lines[1:]])

    def enlarge(self) -> None:
        window = QgsMessageViewer(self)
        window.setTitle("Stochos")
        window.setMessageAsHtml(self.log.toHtml())
        window.showMessage(False)

    def begin(self, status: str = "") -> None:
        self._warnings = 0
        self.log.clear()
        self.log.hide()
        self.status.tell(status)

    def turn_to(self, algorithm: str) -> None:
        log = self.log.toHtml() if self.log.toPlainText() else ""
        self._kept[self._owner] = log, self.status.lead, self.status.lines
        self._owner = algorithm
        log, lead, lines = self._kept.get(algorithm, ("", "", []))
        self.log.setHtml(log)
        self.log.setVisible(bool(log))
        self.status.tell(lead, lines)

    def forget(self) -> None:
        self._kept.clear()
        self.begin()


def is_dark(widget: QWidget) -> bool:
    widget.ensurePolished()
    return bool(widget.palette().color(QPalette.ColorRole.WindowText).lightness() > 128)


def marked(level: str, text: str) -> str:
    """A message as rich text. The colours read on light and dark themes alike."""
    body = html.escape(text.strip()).replace("\n", "<br>")
    if level == NOTE:
        return f"<span>{body}</span>"
    colour, word = ("#f04545", tr("Error:")) if level == ERROR else ("#d68000", tr("Warning:"))
    return f'<span><b style="color: {colour}">{html.escape(word)}</b> {body}</span>'
