import numpy as np
import pytest
from stochos.engine import read_series
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.rainlike import rain_like
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step


def hourly(values):
    return Series(TimeAxis.starting("2001-01-01", "1h", len(values)), ("a",), values[:, None])


@pytest.mark.parametrize("step", ["1d", "1w", "1mo"])
@pytest.mark.parametrize(("variable", "memory"), [("rain", 0.4), ("flow", 0.97), ("temperature", 0.7)])
def test_only_rain_is_rain(network, monitor, variable, memory, step):
    days = network(variable, count=3, steps=7300, memory=memory)[0]
    series = aggregate(days, Aggregation(Step.parse(step), "mean"), monitor)
    assert rain_like(series, monitor).tolist() == [variable == "rain"] * 3


def test_a_river_that_runs_dry_and_sunshine_are_not_rain(monitor):
    hours = np.arange(24 * 400)
    river = np.round(50 * np.exp(-(hours % 900) / 40), 2)
    sunshine = np.maximum(np.sin(hours * np.pi / 12) - 0.7, 0) * np.random.default_rng(0).uniform(1, 3, 9600)
    for values in (river, sunshine):
        assert np.mean(values == 0) > 0.5
        assert not rain_like(hourly(values), monitor)[0]


def test_dry_and_empty_stations_go_with_the_others(network, monitor):
    series = network("rain", count=4)[0]
    series.values[:, :2] = [0, np.nan]
    assert rain_like(series, monitor).all()


@pytest.mark.parametrize("folder", ["usgs-hourly-flow", "elmdon-hourly-precip", "nile-monthly-flow"])
def test_real_records(real_data, monitor, folder):
    series = read_series(real_data / folder / "series.csv.gz", monitor=monitor)
    assert set(rain_like(series, monitor)) == {folder.endswith("precip")}
