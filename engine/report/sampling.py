"""The report of Direct Sampling: hydrographs with their ensemble, the skill, and the set-up."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ..arrays import Array
from ..errors import listing
from ..infill.filled import Filled
from ..infill.sampling.classes import GapClass
from ..infill.sampling.filling import SamplingFilling
from ..infill.sampling.river import River
from ..language import grouped, tr
from ..monitor import Monitor
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .gaps import add_overview
from .page import Page

_MOST_CHARTED, _MOST_MEMBERS = 6, 10
_LEAST_MARGIN, _MOST_REACH = 25, 1500  # steps of a hydrograph: beside the gap, and from its peak
_SCALES = {0.0: tr("logarithm"), 0.5: tr("square root"), 1.0: tr("flow")}


def sampling_page(
    filling: SamplingFilling, whole: Filled, period: slice, interval: float, seed: int, monitor: Monitor
) -> Page:
    """``whole`` holds the estimates of this seed for the whole record, of which ``period`` was written."""
    page, result = Page(tr("Gaps in flow filled by Direct Sampling")), whole.cut(period)
    page.text(
        tr(
            "From {period}, {count:,} values were filled, each with the mean of {realisations:,} "
            "realisations, and {missing:,} stay missing.",
            period=result.estimate.axis,
            count=result.filled.sum(),
            realisations=filling.count,
            missing=np.isnan(result.estimate.values).sum(),
        )
    )
    monitor.check()
    add_overview(page, result)
    if not filling.rivers:
        return page
    _add_skill(page, filling.rivers, interval)
    written = [river for river in filling.rivers if result.filled[:, _column(whole, river)].any()]
    if len(written) > _MOST_CHARTED:
        page.text(
            tr(
                "The {most_charted} stations with the most filled values are drawn below.",
                most_charted=_MOST_CHARTED,
            )
        )
    for river in sorted(written, key=lambda river: -len(river.steps))[:_MOST_CHARTED]:
        page.heading(tr("Station {target}", target=river.target))
        column = _column(whole, river)
        steps = _window(whole, column, period)
        members = filling.realisations(min(filling.count, _MOST_MEMBERS), seed, monitor)
        flows = np.array([member.values[steps, column].copy() for member in members])
        _add_hydrograph(page, river, whole.cut(steps), steps, flows, interval)
        monitor.check()
        _add_trial(page, river)
    _add_setups(page, filling.rivers)
    return page


def _column(result: Filled, river: River) -> int:
    return result.estimate.ids.index(river.target)


def _window(whole: Filled, column: int, period: slice) -> slice:
    """The steps around the gap that holds the period's highest filled flow."""
    filled = whole.filled[:, column]
    peak = period.start + int(np.where(filled, whole.estimate.values[:, column], -np.inf)[period].argmax())
    edges = np.flatnonzero(np.diff(filled, prepend=False, append=False))
    start, stop = edges[np.searchsorted(edges, peak, side="right") - 1 :][:2]
    margin = max(_LEAST_MARGIN, (stop - start) // 3)
    return slice(max(start - margin, peak - _MOST_REACH, 0), min(stop + margin, peak + _MOST_REACH))


def _add_hydrograph(
    page: Page, river: River, part: Filled, steps: slice, members: Array, interval: float
) -> None:
    figure, (above, below) = panels(2, 1, height=2.9)
    below.sharex(above)
    _draw_ensemble(above, part, _column(part, river), members, interval)
    _draw_limbs(below, river, steps)
    axis = part.estimate.axis
    ticks = np.unique(np.linspace(0, len(axis) - 1, 7)[1:-1].astype(int))
    below.set_xticks(ticks, axis.labels(ticks), fontsize=8)
    above.tick_params(labelbottom=False)
    for panel in (above, below):
        panel.margins(x=0)
        panel.legend(frameon=False, ncol=5, loc="lower center", bbox_to_anchor=(0.5, 1.0))
    recession = river.sampler.record.recession
    page.chart(
        figure,
        tr(
            "Above, the gap with the highest filled flow. Below, the recession indicator, which should mark "
            "the rise of each flood but not every wiggle. Its window is {window} and its least rise or fall "
            "{change:.3g}.",
            window=recession.window,
            change=recession.change,
        ),
    )


def _draw_ensemble(panel: Axes, part: Filled, column: int, members: Array, interval: float) -> None:
    filled = part.filled[:, column]
    joined = np.convolve(filled, np.ones(3), "same") > 0  # lines reach the observed value on each side
    mean, lower, upper = (kind.values[:, column] for kind in (part.estimate, part.lower, part.upper))
    steps, label = np.arange(len(mean)), tr("{interval:.0%} interval", interval=interval)
    panel.fill_between(steps, lower, upper, where=joined, color=MODEL, alpha=0.15, linewidth=0, label=label)
    lines = panel.plot(np.where(joined, members, np.nan).T, color=FAINT, linewidth=0.5)
    lines[0].set_label(tr("realisations"))
    panel.plot(np.where(joined, members[0], np.nan), color=ACCENT, linewidth=0.8, label=tr("the first"))
    panel.plot(np.where(joined, mean, np.nan), color=MODEL, linewidth=1.5, label=tr("mean"))
    panel.plot(
        np.where(filled, np.nan, mean), ".-", color=OBSERVED, linewidth=1, markersize=2, label=tr("observed")
    )
    panel.set_ylabel(plain(part.estimate.ids[column]))


def _draw_limbs(panel: Axes, river: River, steps: slice) -> None:
    record = river.sampler.record
    flow, rising = record.flows[record.guide, steps], record.indicator[steps] == 0
    panel.plot(flow, ".-", color=OBSERVED, linewidth=1, markersize=2, label=tr("observed"))
    panel.set_ylim(panel.get_ylim())  # or the shading would stretch it from 0 to 1
    shade = {"color": ACCENT, "alpha": 0.2, "linewidth": 0, "transform": panel.get_xaxis_transform()}
    panel.fill_between(np.arange(len(flow)), 0, rising, step="post", label=tr("rising limb"), **shade)
    panel.set_ylabel(plain([river.target, *river.auxiliaries][record.guide]))


def _add_skill(page: Page, rivers: tuple[River, ...], interval: float) -> None:
    page.heading(tr("Skill"))
    page.text(
        tr(
            "Known values were hidden in runs like the station's own gaps, a tenth of the record at a time, "
            "and filled with ten realisations. A Nash–Sutcliffe efficiency of 1 is perfect, and 0 is no "
            "better than the mean flow. The bounds were then set to hold {interval:.0%} of these values. A "
            "widening above 1 means that the ensemble alone is too sure of itself.",
            interval=interval,
        )
    )
    efficiencies = [tr("Efficiency of the mean"), tr("Of one realisation"), tr("Of a straight line")]
    header = [
        tr("Station"),
        tr("Auxiliary"),
        tr("Gaps (steps)"),
        tr("Values filled"),
        *efficiencies,
        "RMSE",
        tr("Widening"),
    ]
    page.table(header, (_skill(river, one, interval) for river in rivers for one in river.classes))


def _skill(river: River, gaps: GapClass, interval: float) -> list[object]:
    trial = gaps.trial
    mean = trial.members.mean(axis=0)
    return [
        river.target,
        listing(river.auxiliaries) or tr("none"),
        gaps.lengths,
        grouped(gaps.inside.sum()),
        *(round(trial.efficiency(values), 3) for values in (mean, trial.members, trial.interpolated)),
        float(np.sqrt(np.mean((mean - trial.truth) ** 2))),
        round(float(np.ptp(gaps.bounds.widening(interval))) / 2, 2),
    ]


def _add_trial(page: Page, river: River) -> None:
    truth = np.hstack([one.trial.truth for one in river.classes])
    members = np.hstack([one.trial.members for one in river.classes])
    figure, (values, quantiles) = panels(1, 2)
    values.plot(truth, members.mean(axis=0), ".", color=MODEL, markersize=3, alpha=0.5)
    values.set(xlabel=tr("hidden flow"), ylabel=tr("mean of the realisations"))
    quantiles.plot(np.sort(truth), np.sort(members).T, color=MODEL, linewidth=0.7, alpha=0.5)
    quantiles.set(xlabel=tr("hidden flows, sorted"), ylabel=tr("each realisation, sorted"))
    for panel in (values, quantiles):
        panel.plot(*[[truth.min(), truth.max()]] * 2, color=OBSERVED, linewidth=0.8)
    page.chart(
        figure, tr("The cross-validation, value by value and as distributions. The diagonal is perfect.")
    )


def _add_setups(page: Page, rivers: tuple[River, ...]) -> None:
    page.heading(tr("Set-up"))
    page.text(tr("Each variable has its radius in steps, its number of neighbours and its threshold."))
    variables = [tr("Target"), tr("Auxiliary"), tr("Recession indicator"), tr("Season")]
    header = [
        tr("Station"),
        *variables,
        tr("Compared as"),
        tr("Neighbours"),
        tr("Share scanned"),
        tr("Copies"),
    ]
    page.table(header, map(_setup, rivers))


def _setup(river: River) -> list[object]:
    sampler, setup = river.sampler, river.sampler.setup
    searches = (setup.target, setup.auxiliary if river.auxiliaries else None, setup.recession, setup.season)
    return [
        river.target,
        *(f"{one.radius}, {one.neighbours}, {one.threshold:g}" if one else "–" for one in searches),
        _SCALES[setup.power],
        tr("on both sides, spaces growing {growth}-fold", growth=setup.growth)
        if setup.growth
        else tr("the nearest"),
        f"{sampler.scanned_blocks / len(sampler.blocks):.1%}",
        tr("corrected") if setup.adjusted else tr("as they are"),
    ]
