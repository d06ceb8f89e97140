"""The report of series that were filled from themselves: what was filled, its skill, and the fit."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from scipy.special import ndtri

from ..arrays import Array
from ..errors import sentences
from ..infill.filled import Filled
from ..infill.single.correlations import latent_correlations
from ..infill.single.model import Gauge, SeriesModel
from ..infill.single.solution import evidence_of
from ..infill.summary import station_summary
from ..language import tr, translated
from ..monitor import Monitor
from ..series.kind import as_kind
from ..series.series import Series
from ..series.stations import match_ids
from ..stats.serial.waves import Clock
from .charts import MODEL, OBSERVED, panels
from .gaps import add_outcome, add_skill
from .logarithms import mark_logarithms
from .page import Page

_MOST_CHARTED = 4
_LEVELS = (0.1, 0.5, 0.9, 0.98)
_MOST_DRAWN = 400_000
_LEAST_IN_GROUP = 10


def single_page(
    model: SeriesModel, series: Series, result: Filled, interval: float, monitor: Monitor
) -> Page:
    """``series`` is the whole record, and ``result`` the period that was written."""
    page, rows = Page(tr("Gaps filled from the series alone")), match_ids(series.ids, model.ids)
    monitor.check()
    add_outcome(page, result, interval, tr("Each station was filled from its own past and future alone."))
    add_skill(page, [*rows], station_summary(model.skill, model.ids, result, [*rows]))
    page.heading(tr("Fit"))
    counts = dict(zip(series.ids, np.isfinite(series.values).sum(axis=0)))
    filled, clock = dict(zip(series.ids, result.filled.sum(axis=0))), Clock(series.axis)
    charted = sorted(
        (name for name in rows if counts[name] >= _LEAST_IN_GROUP), key=lambda name: -filled[name]
    )
    if len(charted) > _MOST_CHARTED:
        page.text(
            tr(
                "The charts show the {most_charted} stations with the most filled values.",
                most_charted=_MOST_CHARTED,
            )
        )
    for name in monitor.each(charted[:_MOST_CHARTED]):
        gauge = model.gauges[rows[name]]
        seen = as_kind(series.select([name]), gauge.kind, model.wet_threshold, monitor.aside())
        _add_fit(page, name, gauge, seen.values[:, 0], clock, monitor)
    header = [
        tr("Station"),
        tr("Kind"),
        tr("Distribution"),
        tr("Cycles"),
        tr("Latent correlation after 1, 10 and 100 steps"),
    ]
    page.table(
        [*header, tr("Widening")], ([name, *_description(model.gauges[row])] for name, row in rows.items())
    )
    return page


def _description(gauge: Gauge) -> list[object]:
    waves, correlations = gauge.law.cycles.waves, gauge.memory.correlation(101)[[1, 10, 100]]
    is_annual = any(in_year for in_year, _ in waves) or len(gauge.law.marginals) > 1
    cycles = [tr("annual")] * is_annual + [tr("daily")] * any(in_day for _, in_day in waves)
    families = dict.fromkeys(one.law.name for one in gauge.law.marginals if one.p_dry < 1)
    lagged = ", ".join(f"{one:.3f}" for one in correlations)
    return [
        translated(gauge.kind.value),
        ", ".join(families),
        ", ".join(cycles) or tr("none"),
        lagged,
        gauge.widening,
    ]


def _add_fit(page: Page, name: str, gauge: Gauge, values: Array, clock: Clock, monitor: Monitor) -> None:
    laws, known = gauge.law.at(clock), np.flatnonzero(np.isfinite(values))
    steps = np.resize(np.random.default_rng(0).permutation(known), _MOST_DRAWN)
    scores = np.random.default_rng(1).permutation(ndtri((np.arange(_MOST_DRAWN) + 0.5) / _MOST_DRAWN))
    drawn = laws[steps].to_values(scores)
    groups = {tr("Month"): clock.months, tr("Hour of the day"): np.floor(clock.phases.day * 24)}
    groups = {label: group for label, group in groups.items() if np.ptp(group[known])}
    figure, (*cycles, tail, memory) = panels(1, 2 + len(groups), height=2.9)
    for panel, (label, group) in zip(cycles, groups.items()):
        panel.plot(_quantiles(drawn, group[steps]), color=MODEL)
        panel.plot(_quantiles(values[known], group[known]), ".", color=OBSERVED)
        panel.set(xlabel=label, ylabel=tr("Value"))
        panel.xaxis.get_major_locator().set_params(integer=True)
    _draw_quantiles(tail, values[known], drawn)
    monitor.check()
    lags, found = latent_correlations(evidence_of(laws, values, clock, dry_is_exact=False))
    every = np.arange(1, lags.max(initial=1) + 1)
    memory.semilogx(every, gauge.memory.correlation(len(every) + 1)[1:], color=MODEL)
    memory.semilogx(lags, found, ".", color=OBSERVED)
    memory.set(xlabel=tr("Lag (steps of {step})", step=clock.axis.step), ylabel=tr("Latent correlation"))
    mark_logarithms(memory.xaxis)
    monitor.check()
    page.chart(
        figure,
        sentences(
            tr("Station {name}: the record as dots and the model as lines.", name=name),
            tr("The cycles show the values that 10, 50, 90 and 98% of the steps do not pass.") * bool(groups),
            tr("The model's quantiles should match the record's, and its correlation follow the record's."),
        ),
    )


def _quantiles(values: Array, groups: Array) -> pd.DataFrame:
    return pd.Series(values).groupby(groups).quantile(np.array(_LEVELS)).unstack()


def _draw_quantiles(panel: Axes, observed: Array, drawn: Array) -> None:
    rarest = 0.5 / min(len(observed), _MOST_DRAWN // 10)
    tail = np.geomspace(rarest, 0.5, 40)
    levels = np.r_[tail, 1 - tail]
    found = np.quantile(observed, levels, method="hazen")
    panel.plot([found.min(), found.max()], [found.min(), found.max()], color=MODEL)
    panel.plot(np.quantile(drawn, levels), found, ".", color=OBSERVED)
    panel.set(xlabel=tr("Model's quantile"), ylabel=tr("Record's quantile"))
