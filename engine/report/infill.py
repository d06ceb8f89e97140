"""The report of an infilling: what was filled, how far it can be trusted, and the fit."""

from __future__ import annotations

import numpy as np

from ..infill.filled import Filled
from ..infill.model import InfillModel
from ..infill.summary import station_summary
from ..series.series import Series
from ..series.stations import match_ids
from .gaps import add_outcome, add_skill
from .network import add_correlations, add_distributions, add_marginal_table, record_under
from .page import Page


def infill_page(model: InfillModel, series: Series, result: Filled, interval: float) -> Page:
    """``series`` is the whole record, and ``result`` the period that was written."""
    page, network = Page("Gaps filled from other stations"), model.network
    ids = list(match_ids(series.ids, network.stations.ids))
    summary = station_summary(model.skill, network.stations.ids, result, ids)
    add_outcome(page, result, interval, f"The variable is {network.kind.value}.")
    add_skill(page, ids, summary)
    record = record_under(network, series)
    add_distributions(page, network, record)
    add_correlations(page, network, record)
    process = network.process
    page.heading("Model")
    page.table(
        ["Weight of the distance model", "Steps of memory", "Degrees of freedom", "Widening of intervals"],
        [
            [
                model.blend,
                len(process.lags),
                process.freedom if np.isfinite(process.freedom) else "normal",
                model.spread,
            ]
        ],
    )
    add_marginal_table(page, network)
    return page
