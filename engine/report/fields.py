"""The report of a field model: its fit, and what is known between the gauges."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr

from ..fields.climate import Climate
from ..fields.model import FieldModel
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
        f"The model rests on {len(network.stations)} gauges, and the variable is {network.kind.value}. "
        "Each realisation agrees with every value that the gauges measured."
    )
    add_distributions(page, network, record)
    add_correlations(page, network, record, model.correlations)
    page.text(
        f"The {model.correlations[0].structure.NAME} structure: (1 − nugget) "
        f"{model.correlations[0].structure.FORMULA}."
    )
    page.table(
        ["Season", "Length (km)", "Shape", "Nugget", "Anisotropy ratio", "Azimuth (°)"],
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
    page.heading("Error between the gauges")
    page.text(
        "As multiples of the kriging error. The lasting part stays for a whole realisation, and so does not "
        "average out of long totals. Memory is the correlation of the passing part from one step to the "
        "next. Growth is the share by which its variance rises for each unit of the latent value."
    )
    page.table(
        ["Lasting", "Passing", "Memory", "Growth"],
        [[residual.lasting, residual.passing, residual.memory, residual.growth]],
    )
    return page


def _add_climate(page: Page, climate: Climate, seasons: Seasons) -> None:
    page.heading("Climate")
    if any(climate.surfaces) and len(climate.points) > 2:
        _add_left_out(page, climate, seasons)
    rows = []
    for season, (marginal, surfaces) in enumerate(zip(climate.regional, climate.surfaces)):
        change = "place and height" if any(one.with_elevation for one in surfaces) else "place"
        rows.append([seasons.name(season), *describe(marginal), change if surfaces else "nothing"])
    page.table(["Season", "Dry share", "Regional family", "Parameters", "Changes with"], rows)


def _add_left_out(page: Page, climate: Climate, seasons: Seasons) -> None:
    shown = {
        Kind.INTERMITTENT: [("dry share", 0, ndtr), ("mean", 1, np.exp)],
        Kind.POSITIVE: [("mean", 1, np.exp)],
        Kind.UNBOUNDED: [("mean", 0, np.positive), ("standard deviation", 1, np.exp)],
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
        panel.set(xlabel=f"{name} at the gauge", ylabel="from the other gauges")
    axes[0].legend(frameon=False, ncol=1 + len(seasons) // 6)
    page.chart(
        figure,
        "Each gauge left out in turn. The scatter about the line is what stays unknown of a place with no "
        "gauge.",
    )
