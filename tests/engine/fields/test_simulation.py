import numpy as np
import pytest
from pyproj import CRS
from stochos.engine import StochosError, parallel
from stochos.engine.fields import fitting, simulation
from stochos.engine.fields.fitting import fit_field_model
from stochos.engine.fields.layout import bounds_around, map_crs, plan_grid
from stochos.engine.fields.sites import Sites, simulate_sites
from stochos.engine.fields.surface import Surface
from stochos.engine.monitor import Monitor
from stochos.engine.series.stations import Stations
from stochos.engine.stats.options import FitOptions
from stochos.engine.stats.record import Record


def fit(series, stations, monitor, elevations=None, varying=True, **options):
    record = Record.of(series, stations, FitOptions(**options), 1, monitor)
    elevations = np.full(len(stations), np.nan) if elevations is None else elevations
    return fit_field_model(record, elevations, FitOptions(**options), varying, monitor)


def simulate(model, series, where, count, heights=None, period=None, seed=1):
    """(realisation, step, site)"""
    sites = Sites(where.ids, np.ones(len(where), int), where.lon, where.lat)
    heights = np.full(len(where), np.nan) if heights is None else heights
    period = period or series.axis.period()
    members = simulate_sites(model, series, period, sites, heights, count, seed, Monitor().aside())
    return np.array([member.values for member in members])


def split(series, stations, count):
    used, unseen = stations.ids[:count], stations.ids[count:]
    return series.select(used), stations.select(used), series.select(unseen).values, stations.select(unseen)


@pytest.fixture(scope="module")
def rain(network):
    series, stations, truth, sites = split(*network("rain", count=18, steps=2500, memory=0.6), 12)
    return fit(series, stations, Monitor().aside()), series, truth, sites


def test_the_fit_finds_the_correlation_and_the_memory(rain):
    model = rain[0]
    for correlation in model.correlations:
        assert correlation.at(np.array([30.0, 0.0])) == pytest.approx(np.exp(-30 / 150), abs=0.04)
    assert model.residual.memory == pytest.approx(0.6, abs=0.06)
    assert model.residual.passing == pytest.approx(1, abs=0.1)


def test_ungauged_rain_has_the_true_climate_spread_and_persistence(rain):
    model, series, truth, sites = rain
    members = simulate(model, series, sites, 39)
    assert members.min() == 0
    assert np.mean(members == 0) == pytest.approx(np.mean(truth == 0), abs=0.02)
    assert members.mean() == pytest.approx(truth.mean(), rel=0.05)
    lower, upper = np.sort(members, axis=0)[[1, -2]]  # 36 of the 40 ranks
    assert np.mean(((lower <= truth) & (truth <= upper))[lower > 0]) == pytest.approx(0.9, abs=0.03)
    ours, real = members[0] - members[1:].mean(axis=0), truth - members[1:].mean(axis=0)
    memories = [np.corrcoef(error[1:].ravel(), error[:-1].ravel())[0, 1] for error in (ours, real)]
    assert memories[0] == pytest.approx(memories[1], abs=0.07)


def test_a_site_at_a_gauge_shows_it_and_varies_only_in_its_gaps(rain):
    model, series = rain[:2]
    values = series.values.copy()
    gap = int(values[:, 0].argmax())
    values[gap, 0] = np.nan
    members = simulate(model, series.with_values(values), model.network.stations.take([0]), 5)[..., 0]
    np.testing.assert_allclose(np.delete(members, gap, axis=1), [np.delete(values[:, 0], gap)] * 5, rtol=1e-6)
    assert len(set(members[:, gap])) == 5


def test_threads_do_not_change_the_result_and_more_realisations_add_to_it(rain, monkeypatch):
    model, series, _, sites = rain
    monkeypatch.setattr(parallel, "thread_count", lambda: 3)
    many = simulate(model, series, sites, 4, period=slice(40, 200))
    monkeypatch.setattr(parallel, "thread_count", lambda: 1)
    np.testing.assert_array_equal(simulate(model, series, sites, 2, period=slice(40, 200)), many[:2])


@pytest.mark.parametrize(
    ("variable", "with_height"),
    [
        ("rain", lambda x, height: x * np.exp(height / 2000)),
        ("temperature", lambda x, height: x - 0.0065 * height),
    ],
)
def test_the_climate_follows_elevation(network, monitor, variable, with_height):
    whole, every = network(variable, count=16, steps=700)
    heights = np.r_[np.linspace(0, 2000, 14), 150, 1850]
    series, stations, truth, sites = split(whole.with_values(with_height(whole.values, heights)), every, 14)
    model = fit(series, stations, monitor, heights[:14])
    found = simulate(model, series, sites, 10, heights[14:]).mean(axis=(0, 1))
    np.testing.assert_allclose(found, truth.mean(axis=0), atol=0.15 * abs(np.diff(truth.mean(axis=0))[0]))
    with pytest.raises(StochosError, match="depends on elevation"):
        simulate(model, series, sites, 1)


@pytest.mark.parametrize("options", [{"varying": False}, {"published": True}])
def test_far_from_the_gauges_a_homogeneous_field_has_the_regional_law(network, monitor, options):
    series, stations = network("rain", steps=3000, memory=0.0)
    model = fit(series, stations, monitor, **options)
    assert len({row[0] == other for row in model.network.marginals.table for other in row}) == 1
    members = simulate(model, series, Stations(("far",), np.array([25.0]), np.array([0.0])), 10)
    assert np.mean(members == 0) == pytest.approx(0.6, abs=0.03)
    assert members.mean() == pytest.approx(0.4 * 0.8 * 6, rel=0.15)


@pytest.mark.parametrize("variable", ["rain", "flow", "temperature"])
def test_one_gauge_works_with_a_warning(network, monitor, variable):
    series, stations = network(variable, count=1, steps=800)
    near = Stations(("near",), stations.lon + 0.01, stations.lat)
    members = simulate(fit(series, stations, monitor), series, near, 1)
    assert np.corrcoef(members[0, :, 0], series.values[:, 0])[0, 1] > 0.9
    assert any("assumed to be 100 km" in text for text in monitor.warnings)


def test_a_dry_season_stays_dry_and_an_unseen_one_is_refused(network, monitor):
    whole, every = network("rain", count=7)
    values, months = whole.values.copy(), whole.axis.months()
    values[np.isin(months, (6, 7, 8))], values[np.isin(months, (12, 1, 2))] = 0.0, np.nan
    series, stations, _, sites = split(whole.with_values(values), every, 6)
    model = fit(series, stations, monitor)
    members = simulate(model, series, sites, 3, period=series.axis.period("2002-04", "2002-08"))
    assert members[:, :61].any() and not members[:, 61:].any()
    with pytest.raises(StochosError, match="knows nothing of Dec–Feb"):
        simulate(model, series, sites, 1)


def test_leaving_a_gauge_out_by_formula_is_leaving_it_out():
    rng = np.random.default_rng(0)
    points, heights, values = rng.uniform(0, 50, (9, 2)), rng.uniform(0, 900, 9), rng.standard_normal(9)
    without = Surface(np.r_[np.nan, values[1:]], 20.0, 0.2, True).at(points[:1], heights[:1], points, heights)
    assert Surface(values, 20.0, 0.2, True).left_out(points, heights)[0] == pytest.approx(without[0])


def test_a_grid_is_rounded_up_to_whole_cells_but_not_for_floating_point():
    degrees = CRS(4326).to_wkt()
    assert plan_grid(degrees, (3.3, 50.7, 7.3, 53.6), 0.05, 10).shape == (58, 80)
    assert plan_grid(degrees, (3.3, 50.69, 7.31, 53.6), 0.05, 10).shape == (59, 81)


def test_too_many_cells_are_refused_with_a_size_that_would_do():
    metres, bounds = CRS(28992).to_wkt(), (0, 300_000, 280_000, 620_000)
    with pytest.raises(StochosError, match=r"280,000 by 320,000.*cell size of 100 or more"):
        plan_grid(metres, bounds, 1.0, 30)
    assert plan_grid(metres, bounds, 100.0, 30).shape == (3200, 2800)


def test_stations_across_the_date_line_get_a_small_map():
    stations = Stations(("a", "b"), np.array([179.8, -179.6]), np.array([-17.0, -17.2]))
    assert CRS(map_crs(CRS(4326).to_wkt(), stations)).to_epsg() == 32701
    left, _, right, _ = bounds_around(stations, CRS(4326).to_wkt())
    assert 0.6 < right - left < 1


def test_realisations_are_the_same_whole_or_in_runs_of_steps(rain, monkeypatch):
    model, series, _, sites = rain
    monkeypatch.setattr(simulation, "_VALUES_AT_ONCE", 100)
    whole = simulate(model, series, sites, 16, period=slice(30, 130))
    monkeypatch.setattr(simulation, "_VALUES_IN_FLIGHT", 1)
    np.testing.assert_array_equal(simulate(model, series, sites, 16, period=slice(30, 130)), whole)


def test_the_fit_computes_nothing_from_memory_that_it_has_not_filled(network, monitor, monkeypatch):
    class Numpy:
        def __getattr__(self, name):
            return getattr(np, name)

        def empty(self, shape):  # arithmetic on these signalling NaNs gives a warning
            return np.full(shape, 0x7FF0_0000_0000_0001).view(float)

    monkeypatch.setattr(fitting, "np", Numpy())
    assert 0.5 < fit(*network("rain", 6, 1100), monitor).residual.passing < 2
