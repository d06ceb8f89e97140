"""The look that all charts share. Figures are made without pyplot, so any thread may draw them."""

from __future__ import annotations

from contextlib import suppress
from functools import cache

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font
from matplotlib.text import Text

MODEL = "#2a6fb0"
OBSERVED = "#1c2630"
ACCENT = "#d95f02"
FAINT = "#9aa7b3"
_USUAL_FAMILY = "DejaVu Sans"
_LONGEST_LABEL = 40


def panels(rows: int, columns: int, *, height: float = 3.2) -> tuple[Figure, list[Axes]]:
    """A page-wide figure and its panels, row by row; ``height`` is a row's, in inches."""
    figure = Figure(figsize=(9.5, height * rows), layout="constrained")
    axes = list(figure.subplots(rows, columns, squeeze=False).ravel())
    for panel in axes:
        panel.spines[["top", "right"]].set_visible(False)
        panel.grid(color="#e3e9ee", linewidth=0.6)
        panel.set_axisbelow(True)
    return figure, axes


def plain(text: str) -> str:
    """A user's text as a label: one short line, no formula, and ? for a letter that no font has."""
    line = " ".join(text.split())
    if len(line) > _LONGEST_LABEL:  # names often differ at their end
        line = f"{line[: _LONGEST_LABEL - 11]}…{line[-10:]}"
    return "".join(letter if _family_with(letter) else "?" for letter in line).replace("$", r"\$")


def add_fonts(figure: Figure) -> None:
    """Let each label fall back on installed fonts for the letters that the usual one lacks."""
    for label in figure.findobj(Text):
        families = dict.fromkeys([_USUAL_FAMILY, *filter(None, map(_family_with, label.get_text()))])
        if len(families) > 1:
            label.set_fontfamily(list(families))


@cache
def _family_with(letter: str) -> str:
    """An installed font that has this letter, or nothing."""
    if letter.isascii():
        return _USUAL_FAMILY if letter.isprintable() else ""
    upright = {font.name for font in fontManager.ttflist if (font.style, font.weight) == ("normal", 400)}
    for family in [_USUAL_FAMILY, *sorted(name for name in upright if not name.startswith("Last Resort"))]:
        with suppress(OSError, RuntimeError, ValueError):  # a font that was removed, or is damaged
            path = findfont(FontProperties(family=[family]), fallback_to_default=False)
            if get_font(path).get_char_index(ord(letter)):
                return family
    return ""
