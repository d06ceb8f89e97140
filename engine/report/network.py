"""The parts of a report that show how a network's model fits its record."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from scipy.special import ndtri

from ..arrays import Array
from ..language import tr
from ..monitor import Monitor
from ..series.kind import as_kind
from ..series.series import Series
from ..stats.correlation import SpatialCorrelation
from ..stats.empirical import Empirical
from ..stats.equivalent import equivalent_matrices
from ..stats.marginal import Marginal
from ..stats.network import Gauges, Network
from ..stats.record import Record, origin_of
from ..stats.repair import correlation_of
from .charts import ACCENT, FAINT, MODEL, OBSERVED, panels, plain
from .page import Page

_STATIONS_SHOWN = 6
_EXCEEDANCES = np.geomspace(1e-5, 0.999, 300)


def record_under(network: Gauges, series: Series) -> Record:
    """The series as the model sees it."""
    quiet = Monitor().aside()
    seen = as_kind(network.aligned(series, quiet), network.kind, network.wet_threshold, quiet)
    return Record(
        seen, network.kind, network.marginals.seasons, origin_of(seen.values, network.kind), network.stations
    )


def add_distributions(page: Page, network: Gauges, record: Record) -> None:
    """Fitted against observed, at stations from the lowest mean to the highest."""
    values = record.series.values
    present = np.flatnonzero(np.isfinite(values).any(axis=0))
    if not len(present):
        return
    by_mean = present[np.argsort(np.nanmean(values[:, present], axis=0))]
    shown = by_mean[np.unique(np.linspace(0, len(by_mean) - 1, _STATIONS_SHOWN).round().astype(int))]
    figure, axes = panels(-(-len(shown) // 3), 3, height=2.7)
    for panel, station in zip(axes, shown):
        _draw_distribution(panel, network, record, station)
    for panel in axes[len(shown) :]:
        panel.set_visible(False)
    axes[0].legend(frameon=False)
    figure.supxlabel(tr("value"))
    figure.supylabel(tr("share of steps with a higher value"))
    page.heading(tr("Distributions"))
    page.chart(figure, tr("The whole year, at stations from the lowest mean to the highest."))


def add_correlations(
    page: Page, network: Network, record: Record, curves: Sequence[SpatialCorrelation] = ()
) -> None:
    """The record's equivalent correlations against distance, with ``curves`` or the model's pairs."""
    seasons, points = record.seasons, record.stations.points
    first, second = np.triu_indices(len(points), 1)
    if not len(first):
        return
    distances = np.linalg.norm(points[first] - points[second], axis=1)
    columns = min(len(seasons), 4)
    figure, axes = panels(len(seasons) // columns, columns, height=3.0)
    for season, (panel, matrix) in enumerate(zip(axes, equivalent_matrices(record, network.marginals))):
        panel.plot(distances, matrix[first, second], ".", color=FAINT, markersize=3, label=tr("record"))
        if curves:
            _draw_curve(panel, curves[season], distances.max())
        else:
            fitted = correlation_of(network.process.stationary(season))[first, second]
            panel.plot(distances, fitted, ".", color=MODEL, markersize=2, label=tr("model"))
        panel.set_title(seasons.name(season), fontsize=10)
        if season:
            panel.sharey(axes[0])
            panel.autoscale()
    axes[0].legend(frameon=False, markerscale=3)
    figure.supxlabel(tr("distance (km)"))
    figure.supylabel(tr("latent correlation"))
    page.heading(tr("Correlation"))
    caption = tr(
        "For each pair of stations, the correlation of normal variables that gives the record's own."
    )
    if not network.dry_is_exact:
        caption += " " + tr(
            "These stress the largest values and include the cycles, so the model may lie off them."
        )
    page.chart(figure, caption)


def add_marginal_table(page: Page, network: Gauges) -> None:
    """A row for each station and season, or one for seasons that share their marginal."""
    seasons, rows = network.marginals.seasons, []
    for name, column in zip(network.stations.ids, zip(*network.marginals.table)):
        described = [describe(marginal) for marginal in column]
        if described.count(described[0]) == len(described):
            rows.append([name, tr("all"), *described[0]])
        else:
            rows += [[name, seasons.name(season), *cells] for season, cells in enumerate(described)]
    page.heading(tr("Fitted distributions"))
    page.table([tr("Station"), tr("Season"), tr("Dry share"), tr("Family"), tr("Parameters")], rows)


def describe(marginal: Marginal | None) -> tuple[float | str, str, str]:
    """The dry share, the family and its parameters."""
    if marginal is None or marginal.p_dry == 1:
        return ("", tr("never observed"), "") if marginal is None else (1.0, tr("always dry"), "")
    law = marginal.law
    if isinstance(law, Empirical):
        parameters = {
            tr("tail from"): law.values[-1],
            tr("tail scale"): law.tail_scale,
            tr("tail index"): law.tail_index,
        }
    else:
        parameters = {
            tr("location"): law.location,
            tr("scale"): law.scale,
            **dict(zip(law.family.shapes, law.shapes)),
        }
    return marginal.p_dry, law.name, ", ".join(f"{name} {value:.3g}" for name, value in parameters.items())


def _draw_distribution(panel: Axes, network: Gauges, record: Record, station: int) -> None:
    column = record.series.values[:, station]
    known = np.isfinite(column)
    distinct, counts = np.unique(column[known], return_counts=True)
    higher = 1 - (np.cumsum(counts) - np.where(distinct == 0, 0, counts / 2)) / known.sum()
    panel.semilogy(distinct, higher, ".", color=OBSERVED, markersize=3, label=tr("record"))
    marginals = [row[station] for row in network.marginals.table]
    weights = np.bincount(record.season_of_step[known], minlength=len(marginals)) / known.sum()
    values = np.linspace(distinct[0], distinct[-1] + 0.1 * np.ptp(distinct), 200)
    fitted = sum(weight * _exceedance(one, values) for weight, one in zip(weights, marginals) if one)
    panel.semilogy(values, np.maximum(fitted, 1e-9), color=ACCENT, label=tr("fitted"))
    panel.set(ylim=(0.2 / known.sum(), 1.5))
    panel.set_title(plain(record.series.ids[station]), fontsize=10)


def _exceedance(marginal: Marginal, values: Array) -> Array:
    shares = (1 - marginal.p_dry) * _EXCEEDANCES[::-1]
    return np.interp(values, marginal.law.at(-ndtri(_EXCEEDANCES[::-1])), shares, right=0.0)


def _draw_curve(panel: Axes, correlation: SpatialCorrelation, farthest: float) -> None:
    distances = np.linspace(0, farthest, 200)
    lines = (
        {tr("model"): 1.0}
        if correlation.ratio == 1
        else {tr("model, along"): 1.0, tr("model, across"): correlation.ratio}
    )
    for (label, ratio), style in zip(lines.items(), ("-", "--")):
        fitted = (1 - correlation.nugget) * correlation.structure(ratio * distances)
        panel.plot(distances, fitted, style, color=MODEL, label=label)
