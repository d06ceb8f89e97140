"""The report of an infilling: what was filled, how far it can be trusted, and the fit."""

from __future__ import annotations

import numpy as np

from ..errors import listing
from ..infill.filled import Filled
from ..infill.model import AnyModel, InfillModel
from ..infill.summary import station_summary
from ..language import tr
from ..monitor import Monitor
from ..series.series import Series
from ..series.stations import match_ids
from .gaps import add_outcome, add_skill
from .network import add_correlations, add_distributions, add_marginal_table, record_under
from .page import Page


def infill_page(model: AnyModel, series: Series, result: Filled, interval: float, monitor: Monitor) -> Page:
    """``series`` is the whole record, and ``result`` the period that was written."""
    page, network = Page(tr("Gaps filled from other stations")), model.network
    ids = list(match_ids(series.ids, network.stations.ids))
    summary = station_summary(model.skill, network.stations.ids, result, ids)
    add_outcome(page, result, interval, tr("The variable is {kind}.", kind=network.kind.value))
    add_skill(page, ids, summary)
    monitor.check()
    add_distributions(page, network, record_under(network, series))
    monitor.check()
    shown = model.tiles[len(model.tiles) // 2].model.network
    if match_ids(series.ids, shown.stations.ids):
        add_correlations(page, shown, record_under(shown, series))
    monitor.check()
    _add_model(page, model)
    add_marginal_table(page, network)
    return page


def _add_model(page: Page, model: AnyModel) -> None:
    header = [
        tr("Weight of the distance model"),
        tr("Steps of memory"),
        tr("Degrees of freedom"),
        tr("Widening of intervals"),
    ]
    page.heading(tr("Model"))
    if isinstance(model, InfillModel):
        page.table(header, [_settings(model)])
        return
    page.text(
        tr(
            "The network was fitted in {count} tiles, each with a rim of the stations around it. The "
            "correlations above are those of tile {tile}.",
            count=len(model.tiles),
            tile=len(model.tiles) // 2 + 1,
        )
    )
    rows = []
    for number, tile in enumerate(model.tiles, 1):
        ids = tile.model.network.stations.ids
        rows.append([number, listing(ids[: tile.own], most=3), len(ids) - tile.own, *_settings(tile.model)])
    page.table([tr("Tile"), tr("Stations"), tr("In the rim"), *header], rows)


def _settings(model: InfillModel) -> list[float | str]:
    process = model.network.process
    freedom = process.freedom if np.isfinite(process.freedom) else tr("normal")
    return [model.blend, len(process.lags), freedom, model.spread]
