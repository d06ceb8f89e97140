import numpy as np
import pytest
from scipy.spatial.distance import cdist
from stochos.engine.errors import StochosError
from stochos.engine.scaling.downscaler import Estimate
from stochos.engine.scaling.moments import Statistics
from stochos.engine.scaling.surface import Kriging, Surface
from stochos.engine.series.stations import Stations

POINTS = np.random.default_rng(1).uniform(0, 100, (30, 2))
VALUES = np.random.default_rng(2).normal(3, 1, (2, 30))


def surface_of(lon, lat, p_dry):
    value = Statistics(p_dry, 1 - p_dry, (1 + p_dry) / 2, p_dry)
    estimate = Estimate.around(value, np.full((4, len(lon)), 0.1))
    return Surface.fit(Stations(tuple(map(str, range(len(lon)))), lon, lat), estimate, 0.9)


def test_kriging_is_the_conditional_normal_about_an_unknown_mean():
    everywhere = np.vstack([POINTS, [[20, 30], [150, 0]]])
    covariance = 0.8 * np.exp(-cdist(everywhere, everywhere) / 40) + 0.2 * np.eye(32) + 1e6
    weights = np.linalg.solve(covariance[:30, :30], covariance[:30, 30:])
    unexplained = np.diag(covariance[30:, 30:] - covariance[30:, :30] @ weights)
    kriging = Kriging.of(POINTS, VALUES, 40, 0.2)
    values, errors = kriging.predict(everywhere[30:])
    np.testing.assert_allclose(values, VALUES @ weights, rtol=1e-5)
    np.testing.assert_allclose(errors**2 / kriging.sills()[:, None], [unexplained] * 2, rtol=1e-5)


def test_leaving_out_is_kriging_from_the_others():
    expected, _ = Kriging.of(POINTS[1:], VALUES[:, 1:], 40, 0.2).predict(POINTS[:1])
    np.testing.assert_allclose(Kriging.of(POINTS, VALUES, 40, 0.2).left_out()[:, :1], expected)


def test_the_fit_recovers_a_known_covariance():
    covariance = 0.8 * np.exp(-cdist(POINTS, POINTS) / 25) + 0.2 * np.eye(30)
    fields = np.random.default_rng(3).multivariate_normal(np.full(30, 5), 4 * covariance, 600)
    kriging = Kriging.fit(POINTS, fields)
    assert (kriging.range, kriging.nugget) == (pytest.approx(25, rel=0.1), 0.2)
    assert kriging.sills().mean() == pytest.approx(4, rel=0.1)


@pytest.mark.parametrize("west", [5.0, 179.5])
def test_a_trend_is_followed_with_twin_gauges_and_across_the_date_line(west):
    east, lat = np.vstack([POINTS, POINTS[:1]]).T / 100
    surface = surface_of((west + east + 180) % 360 - 180, lat, 0.8 + 0.1 * east)
    value, lower, upper = surface.at(west + np.array([0.25, 0.75, 5]), np.full(3, 0.5))
    np.testing.assert_allclose(value.p_dry[:2], [0.825, 0.875], atol=0.003)
    widths = np.log(upper.variance / lower.variance)
    assert 0.2 < widths[0] < widths[2]


def test_two_stations_with_values_are_too_few():
    with pytest.raises(StochosError, match=r"needs 3 stations .* there are 2"):
        surface_of(np.arange(3.0), np.arange(3.0), np.array([0.8, 0.9, np.nan]))
