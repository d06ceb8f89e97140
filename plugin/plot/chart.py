"""A plot over time: the wheel zooms, a drag pans, a double click shows all, and hovering reads a value."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QPainter, QPalette
from qgis.PyQt.QtWidgets import QLabel, QToolTip

from ...engine.language import tr

if TYPE_CHECKING:
    from .traces import Traces

_ZOOM = 0.7  # for a notch of the wheel
_NOTCH = 120


class Chart(QLabel):
    """A label, so that it takes the colour of text from any theme."""

    def __init__(self) -> None:
        super().__init__()
        self.traces: Traces | None = None
        self.view = range(0)  # of steps
        self._grip: tuple[float, range] | None = None
        self.setMinimumSize(200, 110)
        self.setMouseTracking(True)

    def plot(self, traces: Traces | None) -> None:
        """Traces on the same steps as the last keep the view, so that stations can be compared."""
        if not (traces and self.traces and traces.axis == self.traces.axis):
            self.view = range(len(traces.axis) if traces else 0)
        self.traces = traces
        self.update()

    def look_at(self, first: float, count: int) -> None:
        length = len(self.traces.axis) if self.traces else 0
        count = min(max(count, 1), length)
        start = min(max(round(first), 0), length - count)
        self.view = range(start, start + count)
        self.update()

    def reading_at(self, x: float) -> str:
        """The time and the values at a pixel."""
        traces, step = self.traces, self._step_at(self._share(x))
        if traces is None:
            return ""
        lines, value = [traces.axis.labels([step])[0].replace("T", " ")], traces.values[step]
        if traces.members is not None:
            lines.append(tr("Mean: {value:.4g}", value=value))
        elif traces.filled is not None and not math.isnan(traces.filled[step]):
            lines.append(tr("Filled: {value:.4g}", value=traces.filled[step]))
        else:
            lines.append(tr("Gap") if math.isnan(value) else tr("Observed: {value:.7g}", value=value))
        if traces.band and not math.isnan(traces.band[0][step]):
            lines.append(f"{traces.band_title}: {traces.band[0][step]:.4g} – {traces.band[1][step]:.4g}")
        return "\n".join(lines)

    def paintEvent(self, event: Any) -> None:
        if self.traces is not None:
            from .drawing import Colours, Drawing

            colours = Colours.of(self.palette().color(QPalette.ColorRole.WindowText))
            with QPainter(self) as painter:
                Drawing(painter, QRectF(self.rect()), self.traces, self.view, colours).draw()

    def wheelEvent(self, event: Any) -> None:
        if self.traces is not None and (turn := event.angleDelta().y()):
            share, count = self._share(event.position().x()), len(self.view) * _ZOOM ** (turn / _NOTCH)
            count = max(math.floor(count), 1) if turn > 0 else math.ceil(count)
            self.look_at(self.view.start + share * (len(self.view) - count), count)

    def mousePressEvent(self, event: Any) -> None:
        self._grip = (self._share(event.pos().x()), self.view) if self.traces else None

    def mouseReleaseEvent(self, event: Any) -> None:
        self._grip = None

    def mouseDoubleClickEvent(self, event: Any) -> None:
        self.look_at(0, len(self.traces.axis) if self.traces else 0)

    def mouseMoveEvent(self, event: Any) -> None:
        if self.traces is None:
            return
        share = self._share(event.pos().x())
        if self._grip:
            held, view = self._grip
            self.look_at(view.start + (held - share) * len(view), len(view))
        else:
            QToolTip.showText(self.mapToGlobal(event.pos()), self.reading_at(event.pos().x()), self)

    def _frame(self) -> QRectF:
        from .drawing import frame_in

        return frame_in(QRectF(self.rect()), self.fontMetrics().height())

    def _share(self, x: float) -> float:
        return float(min(max((x - self._frame().left()) / self._frame().width(), 0), 1))

    def _step_at(self, share: float) -> int:
        """Of the steps that share a pixel, the one with the highest value, which is the one that shows."""
        from .traces import highest

        if self.traces is None:
            return 0
        first = self.view[min(int(share * len(self.view)), len(self.view) - 1)]
        stop = min(first + math.ceil(len(self.view) / self._frame().width()), self.view.stop)
        return first + highest(self.traces, slice(first, stop))
