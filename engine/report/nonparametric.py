"""The report of the non-parametric generator: how each of its steps came out, and how new the years are."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from scipy.special import ndtri

from ..arrays import Array
from ..generate.nonparametric.correlations import pairwise
from ..generate.nonparametric.options import BLOCK_YEARS
from ..generate.nonparametric.record import YearRecord
from ..generate.nonparametric.simulation import Simulation
from ..generate.synthetic import Synthetic
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind
from .charts import FAINT, MODEL, OBSERVED, panels
from .logarithms import make_logarithmic
from .page import Page

_MOST_CHARTED = 3
_MOST_COLUMNS_DRAWN = 120
_LEAST_LOG_SPAN = 5  # from the least value to the largest, for a logarithmic axis
_RETURN_PERIODS = np.array([10, 100, 1000])
_YEARS_DRAWN = {"month": 10, "week": 4, "second": 1}  # by the unit of the step


def nonparametric_page(simulation: Simulation, synthetic: Synthetic, monitor: Monitor) -> Page:
    record, page = simulation.model.record, Page(tr("Synthetic series: the non-parametric generator"))
    page.text(
        tr(
            "Steps of {step} from {period}, fitted to the record of {record_period}. The generator makes "
            "{block_years:,} years of months at a time, and a shorter run is a stretch of them. The next two "
            "sections describe the first such block.",
            step=synthetic.axis.step,
            period=synthetic.axis,
            record_period=record.series.axis,
            block_years=BLOCK_YEARS,
        )
        if record.is_monthly
        else tr(
            "Steps of {step} from {period}, fitted to the record of {record_period}. The generator makes "
            "{block_years:,} years of weeks at a time, and a shorter run is a stretch of them. The next two "
            "sections describe the first such block.",
            step=synthetic.axis.step,
            period=synthetic.axis,
            record_period=record.series.axis,
            block_years=BLOCK_YEARS,
        )
    )
    page.heading(tr("Distributions"))
    _add_stations(page, simulation)
    for station in monitor.aside().each(_charted(record)):
        _add_station_chart(page, simulation, synthetic, station)
    monitor.check()
    page.heading(tr("Correlations and variety"))
    _add_correlations(page, simulation)
    return page


def _charted(record: YearRecord) -> list[int]:
    """The first station of each kind, and then the first of the others."""
    firsts = [record.kinds.index(kind) for kind in Kind if kind in record.kinds]
    return sorted([*dict.fromkeys([*firsts, *range(len(record.kinds))])][:_MOST_CHARTED])


def _add_stations(page: Page, simulation: Simulation) -> None:
    record, likeness = simulation.model.record, simulation.likeness
    page.text(
        tr(
            "Extreme years are those at least as dry as the driest observed, or as wet as the wettest. "
            "Spread is the standard deviation of the annual values, synthetic over observed."
        )
    )
    page.table(
        [
            tr("Station"),
            tr("Years of record"),
            tr("Extremely dry years"),
            tr("Extremely wet years"),
            tr("Spread"),
        ],
        zip(record.series.ids, record.years, *likeness.extreme_years, likeness.spread_ratios.round(2)),
    )


def _add_station_chart(page: Page, simulation: Simulation, synthetic: Synthetic, station: int) -> None:
    record = simulation.model.record
    seen, is_rain = record.is_observed[:, station], record.kinds[station] is Kind.INTERMITTENT
    block, periods = simulation.block(0, 0)[station :: len(record.kinds)], np.arange(1, len(seen) + 1)
    made = np.where(seen[:, None], block, np.nan)
    figure, (seasons, annual, stretch) = panels(1, 3, height=2.8)
    seasons.fill_between(periods, made.min(axis=1), made.max(axis=1), color=MODEL, alpha=0.15, linewidth=0)
    seasons.plot(periods, record.table[:, :, station].T, ".", color=OBSERVED, markersize=1.5)
    seasons.plot(periods, made.mean(axis=1), color=MODEL)
    seasons.set(
        xlabel=tr("Month") if record.is_monthly else tr("Week"), ylabel=tr("Sum") if is_rain else tr("Value")
    )
    seasons.locator_params(axis="x", integer=True)
    if record.kinds[station] is Kind.POSITIVE and 0 < _LEAST_LOG_SPAN * np.nanmin(made) < np.nanmax(made):
        make_logarithmic(seasons)
    divisor = 1 if is_rain else seen.sum()
    _draw_annual(annual, block.sum(axis=0) / divisor, record.totals[station] / divisor)
    annual.set_ylabel(tr("Annual sum") if is_rain else tr("Annual mean"))
    step = synthetic.axis.step
    first = synthetic.head(0, round(_YEARS_DRAWN[step.unit] * 365 * 86400 / step.seconds))
    stretch.plot(first.values[:, station], color=MODEL, linewidth=0.8)
    stretch.set(xlabel=tr("First synthetic steps of {step}", step=step))
    page.chart(
        figure,
        tr(
            "Station {station}: the record as dots and the synthetic years in blue. On the left, their mean "
            "and range. In the middle, whole years on normal probability paper. Beyond the dots the blue is "
            "an extrapolation.",
            station=record.series.ids[station],
        ),
    )


def _draw_annual(panel: Axes, made: Array, observed: Array) -> None:
    for totals, style, colour in ((made, "-", MODEL), (observed[np.isfinite(observed)], ".", OBSERVED)):
        panel.plot(
            ndtri((np.arange(len(totals)) + 0.5) / max(len(totals), 1)), np.sort(totals), style, color=colour
        )
    ticks, labels = -ndtri(1 / _RETURN_PERIODS), [*map(str, _RETURN_PERIODS)]
    panel.set_xticks([*-ticks[::-1], 0, *ticks], [*labels[::-1], "2", *labels], fontsize=7)
    panel.set_xlabel(tr("Return period, dry and wet (years)"))


def _add_correlations(page: Page, simulation: Simulation) -> None:
    model, likeness, block = simulation.model, simulation.likeness, simulation.block(0, 0)
    links = model.links
    groups = {
        tr("Across the year's end"): likeness.link_errors[~links.is_annual],
        tr("Between annual values"): likeness.link_errors[links.is_annual],
    }
    rows = [[tr("Within a year"), *likeness.correlation_errors]]
    rows += [[name, errors.mean(), errors.max()] for name, errors in groups.items() if errors.size]
    page.table(
        [tr("Correlations"), tr("Mean error"), tr("Largest error")],
        ([name, f"{a:.3f}", f"{b:.3f}"] for name, a, b in rows),
    )
    figure, (within, between, variety) = panels(1, 3, height=2.9)
    columns = np.random.default_rng(0).permutation(len(block))[:_MOST_COLUMNS_DRAWN]
    observed, counts = pairwise(model.record.columns[columns], model.record.columns[columns])
    _draw_pairs(within, observed[counts > 0], pairwise(block[columns], block[columns])[0][counts > 0], 1)
    _draw_pairs(between, links.targets, links.targets + links.errors(block), 3)
    within.set_title(tr("Within a year"), fontsize=10)
    between.set_title(tr("Between years"), fontsize=10)
    bins = np.linspace(0, max(likeness.to_record.max(), likeness.within_record.max(), 0.1), 25)
    variety.hist(likeness.to_record, bins, density=True, color=MODEL, alpha=0.6)
    variety.hist(likeness.within_record, bins, density=True, color=OBSERVED, histtype="step")
    variety.set(xlabel=tr("Distance to the nearest observed year"), yticks=[])
    page.chart(
        figure,
        tr(
            "The correlations should lie on the diagonal. Unless the method is the published one, those of "
            "annual values are raised by their bias. On the right, synthetic years in blue and observed ones "
            "in black, by the root mean square difference of their normal scores. A copy would be at 0."
        ),
    )
    page.text(
        tr(
            "The median synthetic year is {novelty:.0%} as far from the nearest observed year as an observed "
            "year is from the nearest other. The record shows {count} independent ways in which years "
            "differ, and the synthetic years are new mixtures of those.",
            novelty=likeness.novelty,
            count=len(model.target.factor),
        )
    )


def _draw_pairs(panel: Axes, observed: Array, made: Array, size: float) -> None:
    panel.axline((0, 0), slope=1, color=FAINT, linewidth=0.8)
    panel.plot(observed, made, ".", color=MODEL, markersize=size)
    panel.set(xlabel=tr("Observed correlation"), ylabel=tr("Synthetic"))
