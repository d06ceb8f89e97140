import numpy as np
import pytest
from stochos.engine.quality.cleaning import BLANKED_BY_DEFAULT, cleaned
from stochos.engine.quality.flags import Check
from stochos.engine.quality.infilling import likely_totals, warn_of_totals
from stochos.engine.quality.inspection import inspect
from stochos.engine.series.kind import Kind


def with_totals(network, count):
    """Every 40th day at the first station holds the rain of the five before it, which are gaps."""
    series, stations = network("rain", count=count, steps=4000)
    truth = series.values[:, 0].copy()
    blocks = series.values[:, 0].reshape(-1, 40)
    blocks[:, 15], blocks[:, 10:15] = blocks[:, 10:16].sum(axis=1), np.nan
    return series, stations, truth


def test_spreading_keeps_each_total_and_follows_the_neighbours(network, monitor):
    series, stations, truth = with_totals(network, 8)
    result, untouched = cleaned(inspect(series, stations, monitor), BLANKED_BY_DEFAULT, monitor, spread=True)
    spread, true = (one.reshape(-1, 40)[:, 10:16] for one in (result.values[:, 0], truth))
    np.testing.assert_allclose(np.nansum(spread, axis=1), true.sum(axis=1))
    done = np.isfinite(spread).all(axis=1)
    assert true[done].sum() > 0.95 * true.sum()
    assert np.corrcoef(spread[done].ravel(), true[done].ravel())[0, 1] > 0.8
    assert untouched[:, 1:].all()
    np.testing.assert_array_equal(result.values[untouched], series.values[untouched])


def test_a_lone_gauge_is_spread_evenly_and_says_so(network, monitor):
    series, _, truth = with_totals(network, 1)
    result, _ = cleaned(inspect(series, None, monitor), BLANKED_BY_DEFAULT, monitor, spread=True)
    spread, true = (one.reshape(-1, 40)[:, 10:16] for one in (result.values[:, 0], truth))
    done = np.isfinite(spread).all(axis=1)
    assert true[done].sum() > 0.8 * true.sum()
    np.testing.assert_allclose(spread[done], true[done].mean(axis=1, keepdims=True).repeat(6, axis=1))
    assert any(f"{done.sum()} evenly" in warning for warning in monitor.warnings)


def test_blanking_a_total_takes_its_zeros_too(network, monitor):
    series, stations = network("rain")
    series.values[599:605] = np.array([1, 18, 25, 14, 0, 0])[:, None] * np.linspace(0.9, 1.1, 8)
    series.values[600:604, 2] = 0, 0, 0, 55
    result, _ = cleaned(inspect(series, stations, monitor), [Check.TOTAL], monitor)
    assert np.argwhere(np.isnan(result.values)).tolist() == [[step, 2] for step in range(600, 604)]
    assert any("lacks the highest value of these stations: S2 (55)" in text for text in monitor.warnings)


def test_infilling_is_warned_only_of_the_gaps_that_it_fills(network, monitor):
    series, stations, _ = with_totals(network, 8)
    warn_of_totals(series, stations, Kind.INTERMITTENT, 4, monitor)
    warn_of_totals(series, stations, Kind.POSITIVE, 0, monitor)
    assert not monitor.warnings
    warn_of_totals(series, stations, Kind.INTERMITTENT, 5, monitor)
    assert "counts that rain twice" in monitor.warnings[0]


@pytest.mark.parametrize("length", [1, 5, 30])
@pytest.mark.parametrize("count", [2, 8])
def test_random_gaps_give_no_warning(network, monitor, length, count):
    for seed in range(4):
        series, stations = network("rain", count=count, seed=seed)
        lost = np.random.default_rng(seed).random((1500 // length, count)) < 0.2
        series.values[lost.repeat(length, axis=0)] = np.nan
        assert not likely_totals(series, stations, monitor)
