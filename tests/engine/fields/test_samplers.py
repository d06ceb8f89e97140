import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import CRS, Transformer
from scipy import stats
from stochos.engine.fields import conditioning
from stochos.engine.fields import weights as weights_module
from stochos.engine.fields.conditioning import Conditioner, uses_fft
from stochos.engine.fields.places import Places
from stochos.engine.fields.spectral import _nearest_cell, complex_noise, gaussian_mixture
from stochos.engine.monitor import Monitor
from stochos.engine.series.grid import Grid
from stochos.engine.series.stations import Stations
from stochos.engine.stats.correlation import Cauchy, PowerExponential, SpatialCorrelation

DRAWS = 12_000
CORRELATIONS = {
    "long and rough": SpatialCorrelation(PowerExponential(1000, 0.5), 0.01),
    "short and smooth": SpatialCorrelation(PowerExponential(15, 1.6), 0.02),
    "slanted": SpatialCorrelation(Cauchy(80, 2.0), 0.001, ratio=2.5, azimuth=35),
}
# As (row, column) of a grid of 60 by 60: three inside, one in a taken cell, one just outside, one far off.
GAUGES = np.array([[20.5, 20.5], [45.5, 30.5], [8.5, 50.5], [20.8, 20.9], [30.0, -0.7], [-40.0, 90.0]])
PROBES = np.array(
    [
        [20, 18],
        [20, 22],
        [20, 19],
        [21, 20],
        [30, 0],
        [31, 1],
        [0, 59],
        [59, 0],
        [59, 59],
        [40, 40],
        [40, 41],
        [38, 43],
        [20, 20],
    ]
)


def setting(cell, shape, gauges):
    """A grid of cells of so many km, and its places."""
    grid = Grid(CRS(32632).to_wkt(), 470_000, 5_000_000, 1000 * cell, 1000 * cell, *shape)
    to_degrees = Transformer.from_crs(32632, 4326, always_xy=True)
    lon, lat = to_degrees.transform(
        grid.left + 1000 * cell * gauges[:, 1], grid.top - 1000 * cell * gauges[:, 0]
    )
    stations = Stations(tuple(map(str, range(len(gauges)))), lon, lat)
    return Places.of_grid(grid, np.ones(shape, bool), np.full(shape, np.nan), stations, Monitor()), stations


def dense_solution(correlation, points, gauges):
    """Kriging weights and the conditional covariance, from the textbook formulas."""
    every = np.vstack([points, gauges])
    offsets = every[:, None] - every
    full = np.where(offsets.any(axis=-1), correlation.at(offsets), 1.0)
    here, there = slice(len(points)), slice(len(points), None)
    weights = np.linalg.solve(full[there, there], full[there, here])
    return weights, full[here, here] - full[here, there] @ weights


def check(correlation, places, stations, probes):
    conditioner, rng = Conditioner(correlation, places, stations.points, Monitor()), np.random.default_rng(0)
    weights, covariance = dense_solution(correlation, places.points[probes], stations.points)
    values = rng.standard_normal((1, len(stations)))
    np.testing.assert_allclose(conditioner.kriged(values)[:, probes], values @ weights, atol=1e-4)

    errors = np.vstack([conditioner.errors(DRAWS // 20, rng)[:, probes] for _ in range(20)])
    # Four standard errors of a sample covariance, and so also of a difference between neighbours.
    deviation = np.sqrt(np.maximum(np.diag(covariance), 0))
    tolerance = 4 * np.sqrt(2 / DRAWS)
    assert np.all(np.abs(errors.mean(axis=0)) <= 4 * deviation / np.sqrt(DRAWS) + 1e-6)
    assert np.all(np.abs(np.cov(errors.T) - covariance) <= tolerance * np.outer(deviation, deviation) + 1e-6)
    differences = np.diff(np.eye(len(probes)), axis=0)
    expected = np.diag(differences @ covariance @ differences.T)
    np.testing.assert_allclose(np.diff(errors).var(axis=0), expected, rtol=tolerance)
    assert abs(np.corrcoef(errors[::2, 0], errors[1::2, 0])[0, 1]) < 4 / np.sqrt(DRAWS / 2)


@pytest.mark.parametrize("name", CORRELATIONS)
@pytest.mark.parametrize("side", [30, 60], ids=["factor", "fft"])
def test_conditional_mean_and_covariance_are_the_dense_ones(name, side):
    places, stations = setting(60 / side, (side, side), GAUGES * side / 60)
    assert uses_fft(places) == (side == 60)
    probes = list(dict.fromkeys(np.ravel_multi_index((PROBES * side // 60).T, (side, side)).tolist()))
    check(CORRELATIONS[name], places, stations, probes)


@pytest.mark.parametrize("shape", [(1, 2600), (2600, 1)])
def test_a_single_row_or_column_works_by_fft(shape):
    places, stations = setting(0.05, shape, np.array([[0.5, 0.5], [-50.0, -70.0]]))
    assert uses_fft(places)
    check(SpatialCorrelation(PowerExponential(100), 0.01), places, stations, [5, 6, 100, 1300, 2599])


@given(st.sampled_from([PowerExponential, Cauchy]), st.floats(0, 1), st.floats(-1, 5), st.floats(1e-5, 0.5))
def test_every_structure_is_a_sum_of_gaussian_curves(kind, shape, log_length, nugget):
    correlation = SpatialCorrelation(kind(10**log_length, np.interp(shape, [0, 1], kind.SHAPES)), nugget)
    widths, weights, white = gaussian_mixture(correlation, 0.25, 600.0)
    distances = np.geomspace(0.3, 500, 77)
    variogram = white + weights.sum() - np.exp(-((distances[:, None] / widths) ** 2)) @ weights
    np.testing.assert_allclose(variogram, 1 - (1 - nugget) * correlation.structure(distances), rtol=0.01)
    assert white + weights.sum() == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize("count", [1, 40])
def test_the_noise_is_normal_and_its_parts_are_independent(count):
    deviations = np.linspace(0.5, 3, 400_000 // count, dtype=np.float32)
    noise = (complex_noise(count, deviations, np.random.default_rng(3)) / deviations).ravel()
    for part in (noise.real, noise.imag, (noise.real + noise.imag) / np.sqrt(2)):
        assert stats.kstest(part, "norm").pvalue > 0.001
        assert np.sum(np.abs(part) > 3.5) == pytest.approx(2 * stats.norm.sf(3.5) * len(part), rel=0.3)
    neighbours = np.corrcoef([noise.real[1:] ** 2, noise.imag[1:] ** 2, noise.real[:-1] ** 2])
    np.testing.assert_allclose(neighbours, np.eye(3), atol=4 / np.sqrt(len(noise)))


def test_weights_in_a_file_give_the_dense_mean(monkeypatch):
    monkeypatch.setattr(weights_module, "MOST_HELD", 0)
    monkeypatch.setattr(conditioning, "_PAIRS_AT_ONCE", 1000)
    (places, stations), correlation = setting(2, (30, 30), GAUGES / 2), CORRELATIONS["slanted"]
    values = np.random.default_rng(0).standard_normal((3, len(stations)))
    found = Conditioner(correlation, places, stations.points, Monitor()).kriged(values)
    np.testing.assert_allclose(
        found, values @ dense_solution(correlation, places.points, stations.points)[0], atol=1e-4
    )


@given(st.floats(-200, 900), st.floats(-200, 500))
def test_the_nearest_cell_is_that_of_a_full_search(east, north):
    rows, columns = np.mgrid[:300, :700]
    centres, point = np.stack([columns + 0.2 * rows, 1.3 * rows], axis=-1), np.array([east, north])
    distances = np.linalg.norm(centres - point, axis=-1)
    assert distances[_nearest_cell(centres, point)] == pytest.approx(distances.min())
