"""The report of a field model: its fit, and what is known between the gauges."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr

from ..fields.climate import Climate
from ..fields.model import FieldModel
from ..language import tr
from ..series.kind import Kind
from ..series.seasons import Seasons
from ..series.series import Series
from .charts import FAINT, panels
from .network import add_correlations, add_distributions, describe, record_under
from .page import Page


def field_page(title: str, model: FieldModel, series: Series) -> Page:
    page, network, residual = Page(title), model.network, model.residual
    seasons, record = network.marginals.seasons, record_under(network, series)
    page.text(
        tr(
            "The model rests on {count} gauges, and the variable is {kind}. Each realisation agrees with "
            "every value that the gauges measured.",
            count=len(network.stations),
            kind=network.kind.value,
        )
    )
    add_distributions(page, network, record)
    add_correlations(page, network, record, model.correlations)
    page.text(
        tr(
            "The {name} structure: (1 − nugget) {formula}.",
            name=model.correlations[0].structure.NAME,
            formula=model.correlations[0].structure.FORMULA,
        )
    )
    page.table(
        [
            tr("Season"),
            tr("Length (km)"),
            tr("Shape"),
            tr("Nugget"),
            tr("Anisotropy ratio"),
            tr("Azimuth (°)"),
        ],
        [
            [
                seasons.name(season),
                one.structure.length,
                one.structure.shape,
                round(one.nugget, 4),
                one.ratio,
                one.azimuth,
            ]
            for season, one in enumerate(model.correlations)
        ],
    )
    _add_climate(page, model.climate, seasons)
    page.heading(tr("Error between the gauges"))
    page.text(
        tr(
            "As multiples of the kriging error. The lasting part stays for a whole realisation, and so does "
            "not average out of long totals. Memory is the correlation of the passing part from one step to "
            "the next. Growth is the share by which its variance rises for each unit of the latent value."
        )
    )
    page.table(
        [tr("Lasting"), tr("Passing"), tr("Memory"), tr("Growth")],
        [[residual.lasting, residual.passing, residual.memory, residual.growth]],
    )
    return page


def _add_climate(page: Page, climate: Climate, seasons: Seasons) -> None:
    page.heading(tr("Climate"))
    if any(climate.surfaces) and len(climate.points) > 2:
        _add_left_out(page, climate, seasons)
    rows = []
    for season, (marginal, surfaces) in enumerate(zip(climate.regional, climate.surfaces)):
        change = tr("place and height") if any(one.with_elevation for one in surfaces) else tr("place")
        rows.append([seasons.name(season), *describe(marginal), change if surfaces else tr("nothing")])
    page.table(
        [tr("Season"), tr("Dry share"), tr("Regional family"), tr("Parameters"), tr("Changes with")], rows
    )


def _add_left_out(page: Page, climate: Climate, seasons: Seasons) -> None:
    shown = {
        Kind.INTERMITTENT: [(tr("dry share"), 0, ndtr), (tr("mean"), 1, np.exp)],
        Kind.POSITIVE: [(tr("mean"), 1, np.exp)],
        Kind.UNBOUNDED: [(tr("mean"), 0, np.positive), (tr("standard deviation"), 1, np.exp)],
    }[climate.kind]
    figure, axes = panels(1, len(shown), height=3.8)
    for panel, (name, index, undo) in zip(axes, shown):
        for season, surfaces in enumerate(climate.surfaces):
            if surfaces:
                own, others = undo(
                    [surfaces[index].values, surfaces[index].left_out(climate.points, climate.elevations)]
                )
                panel.plot(
                    own,
                    others,
                    "os^"[season // 4],
                    markersize=3.5,
                    color=f"C{season % 4}",
                    label=seasons.name(season),
                )
        panel.axline((np.mean(panel.get_xlim()),) * 2, slope=1, color=FAINT, linewidth=1, zorder=0)
        panel.set(xlabel=tr("{name} at the gauge", name=name), ylabel=tr("from the other gauges"))
    axes[0].legend(frameon=False, ncol=1 + len(seasons) // 6)
    page.chart(
        figure,
        tr(
            "Each gauge left out in turn. The scatter about the line is what stays unknown of a place with "
            "no gauge."
        ),
    )
