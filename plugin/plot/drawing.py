"""Traces drawn with Qt, at a cost that does not grow with the record beyond one pass over it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QLineF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...engine.arrays import Array
from ...engine.language import tr
from .traces import Traces, edges, extremes, gap_shares, time_ticks, value_ticks

_MOST_MEMBERS = 50  # that get a line; more would be a blur
_WIDE = 7  # pixels of a step, from which it gets a mark of its own
_LEFT, _RIGHT = 52, 10  # pixels beside the frame


class Colours(NamedTuple):
    text: QColor
    values: QColor
    filled: QColor

    @classmethod
    def of(cls, text: QColor) -> Colours:
        """Blue and orange, which the colour-blind tell apart."""
        is_dark = text.lightness() > 128
        return cls(text, *map(QColor, ("#74b9f5", "#ffa94d") if is_dark else ("#1c64ad", "#d9480f")))


def frame_in(area: QRectF, line_height: int) -> QRectF:
    """Where the data go: below the key and above the times."""
    return area.adjusted(_LEFT, line_height + 6, -_RIGHT, -line_height - 4)


class Drawing:
    """The steps of ``view``, each with an equal part of the frame's width."""

    def __init__(
        self, painter: QPainter, area: QRectF, traces: Traces, view: range, colours: Colours
    ) -> None:
        self.painter, self.traces, self.view, self.colours = painter, traces, view, colours
        self.frame = frame_in(area, painter.fontMetrics().height())
        self.at = edges(view.start, view.stop, int(self.frame.width()))
        self.sides = self.frame.left() + (self.at - view.start) * self.frame.width() / len(view)
        self.middles = (self.sides[1:] + self.sides[:-1]) / 2
        self.is_wide = self.frame.width() >= _WIDE * len(view)
        self.values = extremes(traces.values, self.at)
        self.filled = None if traces.filled is None else extremes(traces.filled, self.at)
        self.band = traces.band and (
            extremes(traces.band[0], self.at)[0],
            extremes(traces.band[1], self.at)[1],
        )
        floor = np.zeros(int(traces.is_rain))  # bars stand on zero, also where every step in view is wet
        self.low, self.high = _limits(
            np.concatenate([floor, *self.values, *(self.filled or ()), *(self.band or ())])
        )

    def draw(self) -> None:
        traces, colours = self.traces, self.colours
        is_ensemble = traces.members is not None
        band_colour = _faint(colours.values if is_ensemble else colours.filled, 0.3)
        key = [(colours.values, tr("Mean") if is_ensemble else tr("Observed"))]
        self._axes()
        if not is_ensemble:
            self._gaps()
            key.append((_faint(colours.text, 0.18), tr("Gap")))
        if self.band:
            self._boxes(*self.band, band_colour)
        if traces.members is not None and self.is_wide:
            self._members(traces.members)
            key.append((_faint(colours.text, 0.5), tr("Realisations")))
        self._trace(*self.values, colours.values)
        if self.filled:
            self._trace(*self.filled, colours.filled, dots=True)
            key.append((colours.filled, tr("Filled")))
        self._key(key + [(band_colour, traces.band_title)] * bool(self.band))

    def _y(self, values: Array) -> Array:
        return self.frame.bottom() - (values - self.low) / (self.high - self.low) * self.frame.height()

    def _axes(self) -> None:
        painter, frame, metrics = self.painter, self.frame, self.painter.fontMetrics()
        height = metrics.height()
        numbers = value_ticks(self.low, self.high, int(frame.height() / (1.6 * height)))
        for number, y in zip(numbers, self._y(numbers)):
            painter.setPen(_faint(self.colours.text, 0.15))
            painter.drawLine(QLineF(frame.left(), y, frame.right(), y))
            painter.setPen(self.colours.text)
            box = QRectF(0, y - height / 2, frame.left() - 4, height)
            painter.drawText(box, Qt.AlignmentFlag.AlignRight, f"{number:.6g}")
        room = metrics.horizontalAdvance(
            "0000-00-00 00:00  " if self.traces.axis.has_clock else "0000-00-00  "
        )
        for step, text in time_ticks(
            self.traces.axis, self.view.start, self.view.stop, int(frame.width() / room)
        ):
            x = frame.left() + (step - self.view.start) * frame.width() / len(self.view)
            painter.drawLine(QLineF(x, frame.bottom(), x, frame.bottom() + height / 2))
            if x + metrics.horizontalAdvance(text) < frame.right() + _RIGHT - 3:
                painter.drawText(
                    QRectF(x + 3, frame.bottom() + 2, room, height), Qt.AlignmentFlag.AlignLeft, text
                )

    def _gaps(self) -> None:
        """A column is shaded by the share of its steps that are gaps, and even one gap shows."""
        shares, frame = gap_shares(self.traces.values, self.at), self.frame
        for column in np.flatnonzero(shares):
            left, right = np.round(self.sides[column : column + 2])
            shade = _faint(self.colours.text, 0.06 + 0.12 * shares[column])
            self.painter.fillRect(QRectF(left, frame.top(), max(right - left, 1), frame.height()), shade)

    def _boxes(self, lows: Array, highs: Array, colour: QColor, inset: float = 0.0) -> None:
        tops, bottoms, sides = self._y(highs), self._y(lows), np.round(self.sides)
        for column in np.flatnonzero(np.isfinite(tops + bottoms)):
            width = max(sides[column + 1] - sides[column], 1)
            height = max(bottoms[column] - tops[column], 1)
            box = QRectF(sides[column] + inset * width, tops[column], width * (1 - 2 * inset), height)
            self.painter.fillRect(box, colour)

    def _trace(self, lows: Array, highs: Array, colour: QColor, *, dots: bool = False) -> None:
        if self.traces.is_rain:
            self._boxes(0 * lows, highs, colour, 0.2 * self.is_wide)
        elif len(self.middles) < len(self.view):
            # Each column reaches to its neighbour, as the line between them would.
            self._boxes(np.fmin(lows, _before(highs)) + 0 * lows, np.fmax(highs, _before(lows)), colour)
        else:
            self._line(lows, colour, 1.6, dots=dots or self.is_wide)

    def _members(self, members: Array) -> None:
        for member in members[self.view.start : self.view.stop, :_MOST_MEMBERS].T:
            self._line(member, _faint(self.colours.text, 0.3), 1.0, dots=False)

    def _line(self, values: Array, colour: QColor, width: float, *, dots: bool) -> None:
        """It breaks at gaps. A value between two gaps is a dot."""
        painter, x, y = self.painter, self.middles, self._y(values)
        known = np.pad(np.isfinite(y), 1)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(colour, width))
        for one in np.flatnonzero(known[1:-1] & known[2:]):
            painter.drawLine(QLineF(x[one], y[one], x[one + 1], y[one + 1]))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        for one in np.flatnonzero(known[1:-1] & (dots | ~(known[:-2] | known[2:]))):
            painter.drawEllipse(QRectF(x[one] - 2, y[one] - 2, 4, 4))
        painter.restore()

    def _key(self, entries: list[tuple[QColor, str]]) -> None:
        painter, x, metrics = self.painter, self.frame.left(), self.painter.fontMetrics()
        painter.setPen(self.colours.text)
        for colour, text in entries:
            width = metrics.horizontalAdvance(text) + 12
            painter.fillRect(QRectF(x, metrics.height() / 2 - 5, 10, 10), colour)
            painter.drawText(QRectF(x + 14, 0, width, metrics.height()), Qt.AlignmentFlag.AlignLeft, text)
            x += width + 14


def _before(values: Array) -> Array:
    return np.append(np.nan, values[:-1])


def _limits(values: Array) -> tuple[float, float]:
    known = values[np.isfinite(values)]
    low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 0.0)
    margin = 0.04 * (high - low) if high - low > 1e-9 * abs(high) else max(abs(high) / 10, 1.0)
    return low if low == 0 else low - margin, high + margin


def _faint(colour: QColor, opacity: float) -> QColor:
    faint = QColor(colour)
    faint.setAlphaF(float(opacity))
    return faint
