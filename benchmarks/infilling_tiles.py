"""What tiles lose against a fit of the whole network, on networks small enough for both.

python3 benchmarks/infilling_tiles.py DATA
"""

import sys

import numpy as np
from network_data import QUIET, load, print_table
from scipy.spatial.distance import pdist, squareform
from speed_data import network
from speed_network import outages
from stochos.engine.infill import fitting
from stochos.engine.infill.filling import Filling
from stochos.engine.infill.tiling import lay_tiles
from stochos.engine.stats.options import FitOptions

HEADER = ["Record", "Fit", "MSE", "Total", "Dry share", "Inside", "Heavy", "Within", "Across", "Far"]
BLANK_YEAR, MEMBERS = slice(365, 730), 8


def pairs(given, stations):
    """The nearest 5% of pairs within a tile and across two, and the furthest quarter."""
    tiles, distances = np.zeros(len(stations), int), squareform(pdist(stations.points))
    for number, (own, _) in enumerate(lay_tiles(stations.points, np.isfinite(given.values))):
        tiles[own] = number
    near, far = np.quantile(pdist(stations.points), [0.05, 0.75])
    close, together = (distances > 0) & (distances < near), tiles[:, None] == tiles
    return close & together, close & ~together, distances > far


def correlations(values, kinds):
    matrix = np.corrcoef(np.sqrt(values).T)
    return [f"{matrix[kind].mean():.2f}" for kind in kinds]


def rows(name, whole, stations, hidden):
    given, truth = whole.with_values(np.where(hidden, np.nan, whole.values)), whole.values[hidden]
    blank, kinds = given.with_values(given.values.copy()).cut(slice(0, 1095)), pairs(given, stations)
    blank.values[BLANK_YEAR] = np.nan
    complete = whole.values[np.isfinite(whole.values).all(axis=1)]
    yield [name, "Truth", "", "", f"{np.mean(truth == 0):.1%}", "", "", *correlations(complete, kinds)]
    for way, fitting.LARGEST_UNTILED in (("Whole", len(stations)), ("Tiles", 0)):
        model = fitting.fit_infill_model(given, stations, FitOptions(), QUIET)
        result = Filling(model, given, None, QUIET).estimates("balanced", 0.9, 1, QUIET)
        estimate = result.estimate.values[hidden]
        inside = (result.lower.values[hidden] <= truth) & (truth <= result.upper.values[hidden])
        members = Filling(model, blank, None, QUIET).realisations(MEMBERS, 1, QUIET)
        yield [
            "",
            way,
            f"{np.mean((estimate - truth) ** 2):.3f}",
            f"{estimate.sum() / truth.sum() - 1:+.1%}",
            f"{np.mean(estimate == 0):.1%}",
            f"{inside.mean():.1%}",
            f"{inside[estimate >= np.quantile(estimate, 0.95)].mean():.1%}",
            *correlations(np.vstack([member.values[BLANK_YEAR] for member in members]), kinds),
        ]


def cases():
    whole, stations = load(sys.argv[1], "knmi-102-transformed", "2000", "2010")
    hidden = (np.random.default_rng(7).random(whole.values.shape) < 0.2) & np.isfinite(whole.values)
    yield from rows("102 Dutch gauges", whole, stations, hidden)
    whole, stations = network("rain", 200, 2922)
    yield from rows("200 generated gauges", whole, stations, outages(whole.values.shape))


if __name__ == "__main__":
    print_table(HEADER, cases())
