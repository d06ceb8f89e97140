"""Text measured and broken into lines. QGIS would cut off what does not fit its item."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.PyQt.QtGui import QFont, QFontMetricsF

_PIXELS = 200  # so large that rounding to pixels does not count
_MM_PER_POINT = 25.4 / 72
_SLACK = 1.02


class Face:
    """A font, with lengths in mm."""

    def __init__(self, font: QFont) -> None:
        large = QFont(font)
        large.setPixelSize(_PIXELS)
        self._metrics, self._mm = QFontMetricsF(large), font.pointSizeF() * _MM_PER_POINT / _PIXELS
        self.line = _SLACK * self._mm * max(self._metrics.lineSpacing(), self._metrics.height())

    def wrapped(self, text: str, width: float) -> list[str]:
        """A word that is longer than a line is broken too."""
        lines = [""]
        for word in words_of(text):
            joined = f"{lines[-1]} {word}".lstrip()
            if self.width(joined) <= width:
                lines[-1] = joined
                continue
            lines += [""] if lines[-1] else []
            for piece in [word] if self.width(word) <= width else word:
                if lines[-1] and self.width(lines[-1] + piece) > width:
                    lines.append("")
                lines[-1] += piece
        return lines

    def width(self, text: str) -> float:
        return _SLACK * self._mm * self._metrics.horizontalAdvance(text)


def words_of(text: str) -> list[str]:
    """A no-break space, as between the thousands of a number, parts none."""
    return re.findall(r"[\S\N{NO-BREAK SPACE}]+", text)


def column_widths(least: Sequence[float], natural: Sequence[float], room: float) -> list[float]:
    """Widths that fill the room. If it is short, the widest columns give way first, down to their least."""
    if sum(natural) <= room:
        return [width + (room - sum(natural)) / len(natural) for width in natural]
    floors = least if sum(least) <= room else [0.0] * len(least)
    low, high = 0.0, room
    for _ in range(40):
        cap = (low + high) / 2
        fits = sum(max(floor, min(width, cap)) for floor, width in zip(floors, natural)) <= room
        low, high = (cap, high) if fits else (low, cap)
    return [max(floor, min(width, low)) for floor, width in zip(floors, natural)]
