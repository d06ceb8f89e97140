"""Charts of one column of a symmetric moving average."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.special import ndtr, ndtri

from ..arrays import Array
from ..generate.sma.model import Column
from ..language import tr
from ..series.series import Series
from ..stats.climacogram.sample import default_scales, sample_climacogram
from .charts import ACCENT, MODEL, OBSERVED, panels

MOST_STEPS = 2**20
_TRACED = 500
_MOST_TRIALS = 60
_CHANCES = {0.999: "99.9", 0.9: "90", 0.5: "50", 0.1: "10", 0.001: "0.1"}


def column_chart(column: Column, values: Array, record: Series | None) -> Figure:
    """``values`` are the first of a realisation."""
    figure, (trace, quantiles, climacogram) = panels(1, 3)
    trace.plot(np.arange(1, len(values[:_TRACED]) + 1), values[:_TRACED], color=MODEL, linewidth=0.7)
    trace.set(xlabel=tr("Step"), ylabel=tr("Value"))
    _draw_quantiles(quantiles, values, "-", MODEL, tr("Synthetic"))
    if record:
        _draw_quantiles(quantiles, record.values[:, 0], ".", OBSERVED, tr("Record"))
        _draw_band(climacogram, column, record)
        _draw_climacogram(
            climacogram, column, column.cycles.remove(record.axis, record.values[:, 0]), tr("Record")
        )
    else:
        _draw_climacogram(climacogram, column, values, tr("Synthetic"))
    quantiles.set_xticks(-ndtri([*_CHANCES]), [*_CHANCES.values()])
    quantiles.set(xlabel=tr("Steps that pass the value (%)"), ylabel=tr("Value"))
    quantiles.legend(frameon=False, fontsize="small")
    return figure


def _draw_quantiles(panel: Axes, values: Array, style: str, colour: str, label: str) -> None:
    known = values[np.isfinite(values)]
    scores = np.linspace(-1, 1, 61) * min(-ndtri(0.5 / len(known)), 4.0)
    panel.plot(scores, np.quantile(known, ndtr(scores), method="hazen"), style, color=colour, label=label)


def _draw_climacogram(panel: Axes, column: Column, values: Array, label: str) -> None:
    count = int(np.isfinite(values).sum())
    model, scales = column.climacogram, default_scales(count)
    panel.loglog(scales, model(scales), color=ACCENT, label=tr("Model"))
    panel.loglog(scales, model.expected(scales, count), "--", color=ACCENT, label=tr("Expected of a series"))
    panel.plot(scales, sample_climacogram(values, scales), ".", color=OBSERVED, label=label)
    panel.set(xlabel=tr("Scale (steps)"), ylabel=tr("Variance"))
    panel.legend(frameon=False, fontsize="small")


def _draw_band(panel: Axes, column: Column, record: Series) -> None:
    """Of synthetic series with the record's length and gaps."""
    axis, known = record.axis, np.isfinite(record.values[:, 0])
    scales = default_scales(int(known.sum()))
    trials = column.cycles.remove(axis, column.finished(axis, column.trials(len(axis))[:_MOST_TRIALS]))
    variances = np.array([sample_climacogram(np.where(known, trial, np.nan), scales) for trial in trials])
    label = tr("{count} synthetic series", count=len(trials))
    panel.fill_between(
        scales, variances.min(axis=0), variances.max(axis=0), color=MODEL, alpha=0.25, lw=0, label=label
    )
