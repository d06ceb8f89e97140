"""Ticks of logarithmic axes. Matplotlib's minor ticks and typeset labels take most of a chart's time."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def make_logarithmic(panel: Axes) -> None:
    """Turn the vertical axis logarithmic, once all is drawn. Values that are not positive are left out."""
    panel.set_yscale("log", nonpositive="mask")
    mark_logarithms(panel.yaxis, widest=1000)


def mark_logarithms(axis: Axis, widest: float = 100) -> None:
    """Give a logarithmic or symmetric logarithmic axis a few round ticks, once all is drawn on it.

    Where its ends differ by no more than the factor ``widest``, 2 and 5 are marked too.
    """
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(FuncFormatter(lambda value, _: label(value)))
    if axis.get_scale() == "log":
        least, most = axis.get_view_interval()
        multiples = (1.0,) if most > widest * least else (1.0, 2.0, 5.0)
        axis.set_major_locator(LogLocator(subs=multiples, numticks=8) if most > 6 * least else MaxNLocator(5))


def label(value: float) -> str:
    """Such as 0.02, 500, 10⁶ or 2×10⁻⁵."""
    if not value or 1e-3 <= abs(value) < 1e5:
        return f"{value:g}".replace("-", "−")
    digits, power = f"{abs(value):e}".split("e")
    factor = f"{float(digits):g}×" * (float(digits) != 1)
    return f"{'−' * int(value < 0)}{factor}10{str(int(power)).translate(_RAISED)}"
