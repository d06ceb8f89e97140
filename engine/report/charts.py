"""The look that all charts share. Figures are made without pyplot, so any thread may draw them."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure

MODEL = "#2a6fb0"
OBSERVED = "#1c2630"
ACCENT = "#d95f02"
FAINT = "#9aa7b3"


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
    """A user's text, safe from being read as a formula in a label."""
    return text.replace("$", r"\$")
