"""Station sets for the network benchmarks, and the baseline that they are scored against."""

from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist
from stochos.engine import read_series, read_stations
from stochos.engine.monitor import Monitor

QUIET = Monitor().aside()


def load(data, folder, first, last):
    """The years' series of the stations that have over half of them, and those stations."""
    path = Path(data) / folder
    series = read_series(path / "series.csv.gz", monitor=QUIET)
    series = series.cut(series.axis.period(first, last))
    stations = read_stations(path / "stations.geojson", ids=series.ids, monitor=QUIET).matched(
        series.ids, QUIET
    )
    ids = [name for name in stations.ids if np.isfinite(series.select([name]).values).mean() > 0.5]
    return series.select(ids), stations.select(ids)


def inverse_distance(values, sources, targets):
    """Weights of 1 / d², over the sources that report and do not stand on the target."""
    squared = cdist(sources, targets, "sqeuclidean")
    weights = np.divide(1, squared, out=np.zeros(squared.shape), where=squared > 0)
    return np.nan_to_num(values) @ weights / np.maximum(np.isfinite(values) @ weights, 1e-30)


def print_table(header, rows):
    print("| " + " | ".join(header) + " |\n|" + " --- |" * len(header))
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
