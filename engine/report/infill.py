"""The report of an infilling: what was filled, how far it can be trusted, and the fit."""

from __future__ import annotations

import numpy as np

from ..infill.filled import Filled
from ..infill.model import InfillModel
from ..infill.summary import station_summary
from ..series.series import Series
from ..series.stations import match_ids
from .gaps import add_example, add_overview
from .network import add_correlations, add_distributions, add_marginal_table, record_under
from .page import Page


def infill_page(model: InfillModel, series: Series, result: Filled, interval: float) -> Page:
    """``series`` is the whole record, and ``result`` the period that was written."""
    page, network = Page("Gaps filled from other stations"), model.network
    ids = list(match_ids(series.ids, network.stations.ids))
    summary = station_summary(model, result, ids)
    page.text(
        f"From {result.estimate.axis}, {result.filled.sum():,} values were filled at "
        f"{result.filled.any(axis=0).sum()} stations, and {np.isnan(result.estimate.values).sum():,} stay "
        f"missing. The variable is {network.kind.value}."
    )
    add_overview(page, result)
    if result.filled.any():
        add_example(page, result, interval)
    page.heading("Skill")
    page.text(
        "A tenth of the known values were hidden, in runs like the record's own gaps, and filled with the "
        "mean. An efficiency of 1 is perfect, and 0 is no better than the station's mean. The 90% interval "
        "should hold about 0.9 of the values, and for rain more, because a dry step often lies in an "
        "interval of no width."
    )
    header = ["Station", "Share filled", "Still missing", "Efficiency", "RMSE", "Inside the 90% interval"]
    page.table(header, zip(ids, *(column.round(3).tolist() for column in summary.values())))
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
