import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import signal
from stochos.engine import read_series
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.monitor import Monitor
from stochos.engine.quality.spikes import remove_spikes
from stochos.engine.quality.spikes_rule import Settings, local_deviation, proposed_window
from stochos.engine.quality.spikes_shape import sharpness
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

NAN = np.nan


def series_of(*columns, step="1h"):
    values = np.column_stack(columns).astype(float)
    return Series(TimeAxis.starting("2020-01-01", step, len(values)), tuple("abcd"[: len(columns)]), values)


def cleaned(values, monitor=None, **settings):
    result = remove_spikes(series_of(values), Settings(**settings), monitor or Monitor().aside())
    return result.series.values[:, 0]


def river(seed=0, steps=3000):
    """Floods that rise in one step and recede in tens, with a gauge's noise and rounding."""
    rng = np.random.default_rng(seed)
    storms = rng.exponential(30, steps) * (rng.random(steps) < 0.005)
    return np.round((2 + signal.lfilter([1], [1, -0.9], storms)) * rng.normal(1, 0.01, steps), 2)


def test_the_published_procedure_by_hand():
    # The changes are 1, 1, 1, 1, 7, −5, 1, 1, 1, 1. Of 1, 1, 7 the deviation is √12; of 1, 7, −5 it is 6.
    values = np.array([10, 11, 12, 13, 14, 21, 16, 17, 18, 19, 20.0])
    expected = [NAN, 0, 0, 0, 12**0.5, 6, 6, 12**0.5, 0, 0, 0]
    np.testing.assert_allclose(local_deviation(values, 1), expected)
    np.testing.assert_allclose(cleaned(values, published=True, window=1, threshold=5.9), np.arange(10, 21))
    assert cleaned(values, published=True, window=1, threshold=6).tolist() == values.tolist()


def test_the_published_spline_restores_a_cubic_over_the_whole_window():
    cubic = 50 + np.linspace(-1, 2, 200) ** 3
    values = cubic.copy()
    values[[81, 100, 120]] += [0.001, 5, 0.001]
    # The spike's two changes, at 100 and 101, lie in the windows of the steps from 81 to 120.
    np.testing.assert_allclose(cleaned(values, published=True, window=19, threshold=0.3), cubic, rtol=1e-9)


@given(seed=st.integers(0, 999), window=st.integers(1, 40))
def test_the_deviation_is_that_of_pandas(seed, window):
    rng = np.random.default_rng(seed)
    values = pd.Series(np.where(rng.random(60) < 0.15, NAN, rng.normal(size=60)))
    expected = values.diff().rolling(2 * window + 1, center=True, min_periods=2).std().where(values.notna())
    np.testing.assert_allclose(local_deviation(values.to_numpy(), window), expected, atol=1e-7)


def test_sharpness_by_hand():
    # The drop lies 18 below the lower neighbour, and the largest other change is 2.
    assert sharpness(np.array([20, 21, 20, 21, 2, 20, 22, 21, 20.0]))[4] == pytest.approx(9)
    # The peak is 2⁵ times the higher neighbour, and the largest other change is a doubling.
    assert sharpness(np.array([10, 11, 10, 10, 640, 20, 11, 10, 10.0]))[4] == pytest.approx(5)


@pytest.mark.parametrize(("step", "window"), [("1min", 19), ("10min", 19), ("1h", 3), ("1d", 1)])
def test_the_window_is_the_papers_three_hours(step, window):
    assert proposed_window(Step.parse(step)) == window


@given(seed=st.integers(0, 999), unit=st.sampled_from([0.001, 1, 35.3]))
def test_floods_and_gaps_are_never_touched(seed, unit):
    values = river(seed) * unit
    values[np.random.default_rng(seed).random(len(values)) < 0.03] = NAN
    for published in (False, True):
        np.testing.assert_array_equal(cleaned(values, published=published), values)


@pytest.mark.parametrize("fault", [[9], [0], [-5], [40, 41], [0, 0, 0], [9.97e36]])
def test_a_spike_alone_is_replaced(fault):
    truth = river()
    start = int(pd.Series(truth).rolling(30).max().idxmin()) - 15
    values, spike = truth.copy(), slice(start, start + len(fault))
    values[spike] = fault
    result = cleaned(values)
    assert np.flatnonzero(result != values).tolist() == list(range(spike.start, spike.stop))
    np.testing.assert_allclose(result, truth, rtol=0.05)


@pytest.mark.parametrize(
    "flood",
    [[40] * 20 + [220, 110, 43, 41], [0.01] * 20 + [50, 0.5, 0.05, 0.01], [1] * 20 + [30, 30, 30, 30, 1]],
)
def test_a_short_flood_with_a_recession_or_a_plateau_stays(flood):
    values = np.array(flood + flood[-1:] * 20)
    assert cleaned(values).tolist() == values.tolist()


def test_a_flood_nearby_does_not_bend_the_repair():
    values = np.array([1.0] * 40 + [20] + [1] * 4 + [3000 * 0.8**step + 1 for step in range(60)])
    assert cleaned(values, threshold=1)[40] == pytest.approx(1)


def test_a_flat_record_loses_its_spike_but_not_a_flicker_of_the_last_digit():
    assert cleaned([5] * 20 + [500] + [5] * 20).tolist() == pytest.approx([5] * 41)
    for flicker in ([1] * 20 + [2] + [1] * 20, [1] * 20 + [0] + [1] * 20):
        assert cleaned(flicker).tolist() == flicker


def test_temperature_is_judged_without_logarithms():
    truth = np.round(6 * np.sin(np.arange(500) * np.pi / 12) - 2, 1)
    values = truth.copy()
    values[[114, 306]] += [30, -30]
    np.testing.assert_allclose(cleaned(values), truth, atol=0.2)


@pytest.mark.parametrize("around", [[NAN, 90, 2], [0, 90, 0]])
def test_a_peak_that_cannot_be_judged_stays_and_is_named(monitor, around):
    values = np.concatenate([np.linspace(3, 2, 200), around, np.linspace(2, 3, 200)])
    assert cleaned(values, monitor)[201] == 90
    assert "sharp but were kept, as they may be real: 90 at 2020-01-09T09:00:00" in monitor.warnings[0]


def test_no_spline_crosses_a_gap_or_an_end(monitor):
    values = np.array([50, *[10] * 9, 50, NAN, *[20] * 9, 50, *[20] * 9, 50])
    result = cleaned(values, monitor, published=True, window=1, threshold=1)
    np.testing.assert_allclose(result, np.where(np.arange(32) == 21, 20, values))
    assert "7 values that fail the test were kept" in monitor.warnings[0]


def test_a_spline_does_not_make_flow_negative(monitor):
    parabola = np.arange(-50.0, 51) ** 2 - 3
    values = np.abs(parabola)
    values[50] = 9000
    result = cleaned(values, monitor, published=True, window=3, threshold=50)
    np.testing.assert_allclose(result, np.maximum(parabola, 0), atol=1e-9)
    assert "below zero at 3 steps" in monitor.warnings[0]


def test_a_changed_annual_maximum_and_many_changes_are_warned_of(monitor):
    cleaned(river(), monitor, published=True, threshold=0.5)
    assert any("more than isolated spikes explain" in text for text in monitor.warnings)
    assert any(f"maximum changed in 2020 from {river().max():g} to" in text for text in monitor.warnings)


@pytest.mark.parametrize("published", [False, True])
def test_the_thresholds_in_the_log_repeat_the_run(published):
    values, notes = river(), []
    values[[500, 1500]] = [5000, 7]
    proposed = cleaned(values, Monitor(on_note=notes.append, on_warning=len), published=published)
    shown = {key: float(text) for key, text in re.findall(r"(threshold|sharpness) (\d+\.?\d*)", notes[0])}
    assert proposed[500] < 100 and len(shown) == 2 - published
    np.testing.assert_array_equal(cleaned(values, published=published, **shown), proposed)


def test_rain_constant_and_empty_stations_are_named_and_the_others_go_on(network, monitor):
    rain, flow = network("rain", count=1, steps=3000)[0].values, river()
    flow[500] = 5000
    series = series_of(rain, np.full(3000, 4.0), np.full(3000, NAN), flow, step="1d")
    result = remove_spikes(series, Settings(), monitor)
    assert [row[:3] for row in result.rows()] == [("2021-05-15", "d", 5000)]
    assert series.values[500, 3] == 5000
    assert "look like rain" in monitor.warnings[0] and monitor.warnings[0].endswith(": a.")
    assert monitor.warnings[1].endswith(": b, c.")
    with pytest.raises(StochosError, match="looks like rain"):
        remove_spikes(series.select(["a", "c"]), Settings(), monitor)


@given(
    values=st.lists(st.sampled_from([0, 1, 1, 1.1, -3, 900, NAN]), min_size=1, max_size=30), way=st.booleans()
)
def test_any_short_record_keeps_its_gaps_or_gets_our_error(values, way):
    try:
        result = cleaned(values, published=way, threshold=0.5)
    except StochosError as error:
        assert "looks like rain" in str(error)
    else:
        assert np.isfinite(result).tolist() == np.isfinite(values).tolist()


def test_settings_that_contradict_and_cancelling():
    with pytest.raises(StochosError, match="no test of sharpness"):
        cleaned(river(), published=True, sharpness=5)
    with pytest.raises(Cancelled):
        cleaned(river(), Monitor(is_cancelled=lambda: True))


@pytest.mark.parametrize("folder", ["usgs-hourly-flow", "flanders-3hourly-flow", "danube-daily-flow"])
def test_no_real_annual_maximum_is_cut(real_data, monitor, folder):
    series = read_series(real_data / folder / "series.csv.gz", monitor=monitor)
    before, after = series.to_frame(), remove_spikes(series, Settings(), monitor).series.to_frame()
    years = before.index.year
    pd.testing.assert_frame_equal(after.groupby(years).max(), before.groupby(years).max())
