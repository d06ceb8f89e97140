"""Statistics across scales, against closed forms, and on records that are hard to use."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import signal, special, stats
from stochos.engine.errors import StochosError
from stochos.engine.io.numbered import read_numbered
from stochos.engine.monitor import Monitor
from stochos.engine.scaling.statistics import moments
from stochos.engine.scaling.statistics.ladder import chosen_scales, usual_scales
from stochos.engine.scaling.statistics.study import ScaleOptions, study_scales
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

HOUR = Step.parse("1h")


def study(values, monitor, step="1d", **options):
    values = np.reshape(values, (len(values), -1))
    ids = tuple("abcdefg"[: values.shape[1]])
    series = Series(TimeAxis.starting("2001", step, len(values)), ids, values)
    return study_scales(series, ScaleOptions(**options), monitor)


def test_usual_scales_are_round_durations():
    assert {1, 6, 24, 240, 8766} <= set(usual_scales(HOUR))
    assert usual_scales(Step.parse("1mo"))[:7].tolist() == [1, 2, 3, 4, 6, 12, 24]
    assert chosen_scales("1 d, 6h; 3 1y", HOUR).tolist() == [1, 3, 6, 24, 8766]


@pytest.mark.parametrize(
    ("text", "step", "words"),
    [
        ("90min", HOUR, "no whole number"),
        ("1min", HOUR, "no whole number"),
        ("0", HOUR, "not a scale"),
        ("-2", HOUR, "not a scale"),
        ("1d", None, "no dates"),
        ("1," * 201, HOUR, "limit of 200"),
    ],
)
def test_impossible_scales_are_refused(text, step, words):
    with pytest.raises(StochosError, match=words):
        chosen_scales(text, step)


def test_moments_are_those_of_the_reference_sample():
    sample = np.array([2.0, 3.0, 4.0, 2.4, 5.5, 1.2, 5.4, 2.2, 7.1, 1.3, 1.5])
    found = moments.block_moments(np.r_[np.outer(sample, [0.5, 1.5]).ravel(), 1.0, np.nan, 99.0], 2)
    expected = {"blocks": 11, "mean": 3.23636364, "l_scale": 1.14181818, "l_skew": 0.27388535}
    expected |= {"l_kurt": 0.02335456, "kurtosis": stats.kurtosis(sample, fisher=False, bias=False)}
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_a_block_with_a_gap_is_never_dry():
    blocks = np.zeros((10, 40))
    blocks[:2, 0], blocks[5:, 0] = 1.0, np.nan
    found = moments.block_moments(blocks.ravel(), 40)
    assert (found["blocks"], found["p_dry"]) == (10, 0.6)


def test_independent_rain_follows_the_closed_forms(monitor):
    rng, scales = np.random.default_rng(0), np.array([1, 3, 10])
    values = rng.exponential(size=200_000) * (rng.random(200_000) < 0.2)
    found = study(values, monitor, scales="3, 10", annual=False).stations[0]
    variance, third = 0.4 - 0.2**2, 1.2 - 3 * 0.4 * 0.2 + 2 * 0.2**3
    assert found.columns["p_dry"] == pytest.approx(0.8**scales, abs=0.005)
    for name in ("climacogram", "climacogram_adjusted", "climacogram_mode", "climacogram_model"):
        assert found.columns[name] == pytest.approx(variance / scales, rel=0.04)
    assert found.columns["climacogram"] == pytest.approx(found.columns["sd"] ** 2)
    assert found.columns["climacogram_skewness"] == pytest.approx(
        third / variance**1.5 / scales**0.5, rel=0.05
    )
    assert found.columns["structure"] == pytest.approx(variance * (1 - 1 / scales), rel=0.04)
    assert found.columns["spectrum"] == pytest.approx(2 * variance * (1 - 1 / scales), rel=0.04)
    assert found.hurst.lower < 0.5 < found.hurst.upper
    assert not monitor.warnings


def test_increments_of_a_normal_series_are_normal():
    values = signal.lfilter([1], [1, -0.999], np.random.default_rng(0).standard_normal(200_000))
    values[::11] = np.nan
    lags, orders = np.array([1, 2, 5, 10]), moments.ORDERS[:, None]
    found = [moments.increment_moments(values, lag) for lag in lags]
    functions = np.array([[one[name] for one in found] for name in moments.STRUCTURE_FUNCTIONS])
    expected = (2 * lags) ** (orders / 2) * special.gamma((orders + 1) / 2) / np.sqrt(np.pi)
    np.testing.assert_allclose(functions, expected, rtol=0.08)
    assert (found[0]["increment_skewness"], found[0]["increment_kurtosis"]) == pytest.approx((0, 3), abs=0.05)
    exponents, longest = moments.increment_exponents(lags, functions, 7.0)
    assert longest == 5
    assert exponents == pytest.approx(moments.ORDERS / 2, rel=0.03)


def test_cycles_leave_the_climacogram_but_not_the_moments(monitor):
    hours = np.arange(30_000)
    values = np.random.default_rng(0).standard_normal(30_000)
    values += 4 * np.sin(2 * np.pi * hours / 8766) + 2 * np.sin(2 * np.pi * hours / 24)
    found = study(values, monitor, "1h", scales="1d").stations[0]
    assert found.cycles == "annual and daily"
    assert found.columns["climacogram"] == pytest.approx([1, 1 / 24], rel=0.1)
    assert found.columns["sd"] ** 2 == pytest.approx([11, 8], rel=0.1)
    assert found.hurst.estimate == pytest.approx(0.5, abs=0.06)
    assert np.isnan(found.columns["p_dry"]).all()
    kept = study(values, monitor, "1h", scales="1d", annual=False, daily=False).stations[0]
    assert kept.columns["climacogram"] == pytest.approx([11, 8], rel=0.1)


def test_stations_that_cannot_be_used_are_named_and_the_others_go_on(monitor):
    values = np.random.default_rng(0).gamma(2, size=(480, 6))
    values[:, 1], values[19:, 2], values[:, 3], values[3:, 4] = np.nan, np.nan, 0.0, 0.0
    values[:, 5] = np.tile(np.arange(12), 40)
    assert [one.name for one in study(values, monitor, "1mo").stations] == ["a"]
    reasons = (
        "b (0 values), c (19 values), d (always 0), e (3 values other than zero), f (nothing but its cycles)"
    )
    assert monitor.warnings == [f"These stations were set aside: {reasons}."]
    with pytest.raises(StochosError, match="needs 20 values"):
        study(values[:, 1:], monitor, "1mo")


def test_what_may_mislead_is_warned_of(monitor):
    study(np.arange(400.0) + np.random.default_rng(0).random(400), monitor, scales="1y")
    for words in ("left out", "A trend", "under 20 years", "needs two years"):
        assert any(words in warning for warning in monitor.warnings), words


def test_the_wet_threshold_counts(monitor):
    values = np.tile([0.05, 0.0, 3.0, 0.05, 1.0], 30)
    assert study(values, monitor, wet_threshold=0.1).stations[0].columns["p_dry"][0] == 0.6


@settings(max_examples=20)
@given(st.integers(0, 999), st.integers(100, 1500), st.sampled_from(["1h", "1d", "1w", "3mo", "1y"]))
def test_any_patchy_record_gives_sound_numbers(seed, steps, step):
    rng = np.random.default_rng(seed)
    values = np.maximum(signal.lfilter([1], [1, -rng.random()], rng.standard_normal(steps)), 0) ** 3
    values[rng.random(steps) < rng.random() / 2] = np.nan
    values[steps // 3 : steps // 2] = np.nan
    station = study(values, Monitor().aside(), step).stations[0]
    assert 0 <= station.hurst.lower <= station.hurst.estimate <= station.hurst.upper <= 1
    assert station.columns["climacogram"][0] > 0
    assert np.all(np.diff(station.columns["climacogram_model"]) < 0)
    assert not any(np.isinf(column).any() for column in station.columns.values())
    assert not np.any(station.columns["climacogram_adjusted"] < 0)


def test_step_numbers_are_read_with_their_gaps(tmp_path):
    path = tmp_path / "made.csv"
    path.write_text('time,"a,b",\'=c\n1,0.5,1\n2,,2\n3,1e3,3\n')
    series = read_numbered(path)
    assert series.ids == ("a,b", "=c")
    np.testing.assert_array_equal(series.values, [[0.5, 1], [np.nan, 2], [1000, 3]])
    path.write_text("time,a\n1901,1\n1902,2\n")
    assert read_numbered(path) is None


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("time,a\n1,1\n2,2\n4,3\n", "Row 4 should hold step 3"),
        ("time,a\n1,1\n2,inf\n", "Row 3"),
        ("time,a\n1,1\n2,dry\n", "only numbers"),
        ("time,a,a\n1,1,1\n2,2,2\n", "a name of its own"),
    ],
)
def test_faulty_step_numbers_are_refused(tmp_path, text, words):
    (tmp_path / "made.csv").write_text(text)
    with pytest.raises(StochosError, match=words):
        read_numbered(tmp_path / "made.csv")
