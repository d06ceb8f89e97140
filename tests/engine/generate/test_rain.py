"""Daily rain split into shorter steps. The truth comes from a model of rectangular pulses, unlike our own."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from stochos.engine import StochosError
from stochos.engine.generate.rain import simulation
from stochos.engine.generate.rain.durations import Durations, durations_of
from stochos.engine.generate.rain.kernels import _threshold, first_state
from stochos.engine.generate.rain.model import fit_rain_model, with_neighbours
from stochos.engine.generate.rain.simulation import fine_series
from stochos.engine.generate.rain.storms import Noise, Storms
from stochos.engine.generate.rain.targets import tips
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations
from stochos.engine.series.step import Step

HOUR, QUIET = Step.parse("1h"), Monitor().aside()


def pulses(years, seed, *, steps=24, hours=0.7, afternoon=0.0):
    """(day, step): Neyman and Scott's clusters of cells that last so many hours, in tips of 0.1."""
    random, span = np.random.default_rng(seed), years * 365 * 24
    origins = random.uniform(0, span, span // 70)
    starts = np.repeat(origins, random.geometric(1 / 5, len(origins)))
    starts += random.exponential(5 * hours, len(starts))
    starts = starts[
        random.random(len(starts)) * (1 + afternoon) < 1 - afternoon * np.cos((starts - 4) / 3.8197)
    ]
    times = np.r_[starts, starts + random.exponential(hours, len(starts))]
    rates, order = random.exponential(1.5 / hours, len(starts)), np.argsort(times)
    fallen = np.cumsum(np.cumsum(np.r_[rates, -rates][order])[:-1].clip(0) * np.diff(times[order]))
    edges = np.arange(years * 365 * steps + 1) * 24 / steps
    return np.diff(np.floor(10 * np.interp(edges, times[order], np.r_[0, fallen]))).reshape(-1, steps) / 10


def series(step, *columns, start="2001-01-01"):
    values = np.column_stack([np.ravel(one) for one in columns]).round(6)
    return Series(TimeAxis.starting(start, step, len(values)), tuple("ABCDE"[: len(columns)]), values)


def split(days, step=HOUR, monitor=QUIET, **options):
    return fine_series(fit_rain_model(days, step, monitor, **options), 1).head()


def correlation(first, second):
    return np.corrcoef(first, second)[0, 1]


def summary(rain):
    """The wet share, the variance, the mean peak of the 200 wettest days, and the lag-1 correlation."""
    flat, peaks = rain.ravel(), rain[np.argsort(rain.sum(axis=1))[-200:]].max(axis=1).mean()
    return np.array([np.mean(flat > 0), flat.var(), peaks, correlation(flat[1:], flat[:-1])])


@pytest.fixture(scope="module")
def days():
    return pulses(6, 0).sum(axis=1)


@pytest.mark.parametrize(("step", "steps", "hours"), [("1h", 24, 0.5), ("1h", 24, 2.0), ("10min", 144, 0.15)])
def test_a_fine_gauge_gives_another_its_statistics(monitor, step, steps, hours):
    truth, other = (pulses(40, seed, steps=steps, hours=hours) for seed in (1, 2))
    made = split(series("1d", truth.sum(axis=1)), Step.parse(step), monitor, fine=series(step, other))
    ours, theirs = summary(made.values.reshape(-1, steps)), summary(truth)
    np.testing.assert_allclose(ours[:2], theirs[:2], rtol=0.1)
    assert 0.9 < ours[2] / theirs[2] < 1.2  # no storm of ours has a top as flat as a pulse
    assert ours[3] == pytest.approx(theirs[3], abs=0.06)
    warned = " ".join(monitor.warnings)
    assert "storms miss" not in warned and ("say little" in warned) == (steps > 24)


def test_storms_run_across_midnight_and_no_hour_is_favoured(monitor):
    rain = split(series("1d", pulses(60, 1, hours=2).sum(axis=1)), monitor=monitor).values.reshape(-1, 24)
    at_midnight, at_noon = (
        correlation(rain[1:, 0] > 0, rain[:-1, 23] > 0),
        correlation(*(rain[:, 11:13] > 0).T),
    )
    assert at_midnight == pytest.approx(at_noon, abs=0.12) and at_midnight > 0.5
    np.testing.assert_allclose(rain.reshape(-1, 6, 4).sum(axis=(0, 2)) / rain.sum(), 1 / 6, rtol=0.12)
    assert "not calibrated" in monitor.warnings[0]


@pytest.mark.parametrize("start", [0, 9])
def test_afternoon_storms_of_the_fine_gauge_come_in_the_afternoon_whenever_the_day_starts(start):
    truth, other = (pulses(25, seed, afternoon=0.8) for seed in (1, 2))
    days = series("1d", np.roll(truth, -start).sum(axis=1), start=f"2001-01-01T{start:02d}:00")
    made = np.roll(split(days, fine=series("1h", other)).values[:, 0], start)
    ours, theirs = (one.reshape(-1, 4, 6).sum(axis=(0, 2)) / one.sum() for one in (made, truth))
    np.testing.assert_allclose(ours, theirs, atol=0.05)
    assert ours[2] > 2 * ours[0]


def test_near_gauges_rain_at_related_hours_and_far_or_unplaced_ones_do_not(days, monitor):
    other = pulses(6, 5).sum(axis=1)
    network = series("1d", days, (0.9 * days + 0.1 * other).round(1), other, days)
    places = Stations(("A", "B", "C"), np.r_[9.0, 9.02, 14.0], np.zeros(3))
    related, alone = (
        np.sqrt(split(network, monitor=monitor, stations=one).values.T) for one in (places, None)
    )
    assert correlation(*related[[0, 1]]) > correlation(*alone[[0, 1]]) + 0.25
    assert abs(correlation(*related[[0, 2]])) < 0.05
    assert correlation(*related[[0, 3]]) == pytest.approx(correlation(*alone[[0, 3]]), abs=0.05)
    assert sum("hours of" in text for text in monitor.warnings) == 2


def test_gauges_read_at_different_hours_keep_their_totals_and_share_the_clock(monkeypatch):
    monkeypatch.setattr(simulation, "_VALUES_AT_ONCE", 1000)
    truth = pulses(6, 0).ravel()
    early, late = truth[:-24].reshape(-1, 24).sum(axis=1), truth[14:-10].reshape(-1, 24).sum(axis=1)
    places = Stations(("A", "B"), np.r_[9.0, 9.01], np.zeros(2))
    made = split(series("1d", early, late), stations=places, day_starts=np.r_[-6.0, 8.0])
    first, second = made.values.T
    assert made.axis.labels([0])[0].startswith("2000-12-31T18")
    assert np.isnan(first[-14:]).all() and np.isnan(second[:14]).all()
    np.testing.assert_allclose(first[:-14].reshape(-1, 24).sum(axis=1), early, atol=1e-6)
    np.testing.assert_allclose(second[14:].reshape(-1, 24).sum(axis=1), late, atol=1e-6)
    links = {lag: correlation(first[50:-50] > 0, np.roll(second, lag)[50:-50] > 0) for lag in range(-20, 21)}
    assert max(links, key=links.get) == 0


def test_the_same_readings_under_other_dates_are_as_closely_related(days):
    places = Stations(("A", "B"), np.r_[9.0, 9.05], np.zeros(2))
    other = (0.8 * days + 0.2 * pulses(6, 5).sum(axis=1)).round(1)
    same = split(series("1d", days, other), stations=places).values
    moved = split(series("1d", days, np.roll(other, 1)), stations=places, day_starts=np.r_[9.0, -15.0]).values
    assert correlation(*np.sqrt(moved[24:-24].T)) == pytest.approx(correlation(*np.sqrt(same.T)), abs=0.05)


def test_gauges_that_are_split_in_separate_runs_do_not_share_their_hours(days):
    both = series("1d", days, days)
    first, second = (split(both.select([name])).values[:, 0] > 0 for name in "AB")
    assert correlation(first, second) == pytest.approx(correlation(*(split(both).values.T > 0)), abs=0.05)


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (
            lambda rain: np.where(np.arange(rain.size) == 5000, 999.9, rain.ravel()),
            "999.9 at A on 2001-07-28",
        ),
        (lambda rain: np.where(np.arange(rain.size) == 5000, 70.0, rain.ravel()), "One value rules"),
        (lambda rain: rain * (np.arange(len(rain)) > 700)[:, None], "days in a row with no rain"),
        (lambda rain: rain.sum(axis=1, keepdims=True) * np.eye(24)[8], "multiply the variance by"),
    ],
)
def test_a_fault_of_a_fine_gauge_is_named(days, monitor, fault, words):
    fit_rain_model(series("1d", days[:400]), HOUR, monitor, fine=series("1h", fault(pulses(6, 1))))
    assert any(words in text for text in monitor.warnings)


@given(
    totals=arrays(float, 12, elements=st.sampled_from([0, np.nan, 1e-9, 0.1, 0.25, 7.3, 900])),
    steps=st.sampled_from([2, 3, 24, 288]),
    free=arrays(float, 6, elements=st.floats(-3, 1)),
    seed=st.integers(0, 2**31),
)
@settings(max_examples=150)
def test_any_storms_keep_every_total_and_gap_and_give_no_negative_rain(totals, steps, free, seed):
    random = np.random.default_rng(seed)
    noise = Noise(random.normal(size=(12, steps, 2)), 2 * random.normal(size=(12, 2)))
    rain = Storms(free, 4.0, 0.1, np.zeros(steps)).split(with_neighbours(totals), noise, first_state())
    np.testing.assert_allclose(rain.sum(axis=1), totals, rtol=1e-12)
    assert np.all(np.isnan(rain) == np.isnan(totals)[:, None]) and not np.any(rain < 0)


@given(values=arrays(float, st.integers(2, 40), elements=st.integers(-5, 5)), share=st.floats(0, 1))
def test_the_threshold_is_numpys_quantile(values, share):
    count = max(share * (len(values) - 1), 0.5)
    wanted = np.quantile(values, 1 - count / (len(values) - 1))
    assert _threshold(values, count, np.arange(len(values))) == pytest.approx(wanted, abs=1e-9)


def test_rain_comes_in_the_gauges_own_tips_and_in_any_unit(days):
    made = split(series("1d", days)).values
    np.testing.assert_allclose(made, made.round(1), atol=1e-9)
    assert np.mean(np.isclose(split(series("1d", days / 1000)).values * 1000, made)) > 0.99
    inches, censored = 0.254 * np.rint(days / 0.254), days * (days >= 1)
    np.testing.assert_allclose(tips(series("1d", inches, censored)), [0.254, 0.1])


def test_a_few_days_borrow_their_storms_and_an_empty_column_stays_empty(days, monitor):
    week = series("1d", [0, 12.5, 40, 0.2, np.nan, 3, 0], [np.nan] * 7)
    made = split(week, monitor=monitor, fine=series("1h", pulses(6, 1)))
    np.testing.assert_allclose(made.values.reshape(7, 24, 2).sum(axis=1), week.values)
    assert any("borrow the storms of the fine gauges: A, B" in text for text in monitor.warnings)


def test_durations_agree_with_pandas_whatever_the_pieces():
    rain = pulses(5, 1).ravel()
    rain[9000:12_000] = rain[30_000] = np.nan
    axis, times = (
        TimeAxis.starting("2001-01-01", "1h", len(rain)),
        pd.date_range("2001", periods=len(rain), freq="60min"),
    )
    found = Durations.of(np.split(rain[:, None], [5, 8760, 8765, 30_003]), axis, 1)
    for place, steps in enumerate(durations_of(HOUR)):
        sums = pd.Series(rain, times).rolling(steps).sum().round(6).dropna()
        assert found.wet[place, 0] == pytest.approx(np.mean(sums > 0))
        assert found.variance[place, 0] == pytest.approx(sums.var(ddof=0))
        maxima = sums.groupby(sums.index.year).max().drop(2002)
        assert found.depths(0, 2)[place] == pytest.approx(maxima.median())
    assert found.years()[0] == 4 and np.isnan(found.depths(0, 10)).all()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda days: {"step": Step.parse("7h")}, "cannot be split into steps of 7h"),
        (lambda days: {"step": Step.parse("1min")}, "from 5min to 12h"),
        (lambda days: {"step": Step.parse("1d")}, "from 5min to 12h"),
        (lambda days: {"days": series("1mo", days)}, "daily totals are needed"),
        (lambda days: {"days": series("1d", days - 1)}, "cannot be negative"),
        (lambda days: {"days": series("1d", days + 50)}, "to be daily rain: A"),
        (lambda days: {"days": series("1d", days[:40])}, "No station has 30 wet days"),
        (lambda days: {"fine": series("1h", pulses(1, 0)[:20])}, "too short: a gauge needs 30 days of rain"),
        (lambda days: {"fine": series("1d", days)}, "shorter than a day"),
        (lambda days: {"day_starts": np.r_[900.0]}, "cannot start at hour 900"),
        (lambda days: {"days": series("1d", days, days), "day_starts": np.r_[7, 7.5]}, "B at 07:30"),
    ],
)
def test_what_cannot_be_split_is_refused_with_a_remedy(days, change, words):
    with pytest.raises(StochosError, match=words):
        split(**{"days": series("1d", days), **change(days)})
