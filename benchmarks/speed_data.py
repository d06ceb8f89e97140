"""Generated networks of any size, as the files that the algorithms read."""

import geopandas as gpd
import numpy as np
from scipy import signal
from scipy.spatial.distance import cdist
from stochos.engine.io.csv_out import write_series
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations

SPACING = 15  # km between gauges, so that a larger network covers more land
# From standard normal values and a season between -1 and 1 to the variable, and the memory from step to step.
VARIABLES = {
    "rain": (lambda z, season: 6 * np.maximum(z + 0.2 * season - 0.1, 0) ** 1.6, 0.4),
    "flow": (lambda z, season: 300 * np.exp(0.5 * z + 0.3 * season), 0.95),
    "temperature": (lambda z, season: 10 + 8 * season + 3 * z, 0.75),
}


def network(variable, gauges, steps, step="1d", missing=0.0, gap=1, spacing=SPACING, seed=1):
    """A series with the share ``missing`` in gaps of ``gap`` steps, and its stations.

    The latent correlation is exp(−d / 150 km), less 5% that is each gauge's own.
    """
    random, (law, memory) = np.random.default_rng(seed), VARIABLES[variable]
    points = random.uniform(-0.5, 0.5, (gauges, 2)) * spacing * np.sqrt(gauges)
    factor = np.linalg.cholesky(0.95 * np.exp(-cdist(points, points) / 150) + 0.05 * np.eye(gauges))
    noise = random.standard_normal((steps + 300, gauges)) @ factor.T
    latent = signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise, axis=0)[300:]
    axis = TimeAxis.starting("1991-01-01", step, steps)
    years = np.arange(steps) * axis.step.seconds / (365.25 * 86_400)
    values = np.round(law(latent, np.sin(2 * np.pi * years)[:, None]), 1)
    values[np.repeat(random.random((steps // gap + 1, gauges)) < missing, gap, axis=0)[:steps]] = np.nan
    ids = tuple(f"S{number}" for number in range(gauges))
    return Series(axis, ids, values), Stations(ids, 9 + points[:, 0] / 73, 49 + points[:, 1] / 111.2)


def saved(folder, *arguments, **options):
    """``network`` written to a new folder in ``folder``, as the parameters ``SERIES`` and ``STATIONS``."""
    series, stations = network(*arguments, **options)
    own = folder / "-".join(map(str, [*arguments, *options.values()]))
    own.mkdir(exist_ok=True)
    write_series(own / "series.csv", series)
    points = gpd.points_from_xy(stations.lon, stations.lat)
    gpd.GeoDataFrame({"id": stations.ids}, geometry=points, crs=4326).to_file(own / "stations.geojson")
    return {"SERIES": own / "series.csv", "STATIONS": own / "stations.geojson"}
