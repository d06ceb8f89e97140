"""The moving average fitted to records whose laws are known."""

import re

import numpy as np
import pytest
from scipy import linalg, signal, stats
from stochos.engine.errors import StochosError
from stochos.engine.generate.sma.column_fit import SmaOptions
from stochos.engine.generate.sma.fitting import fit_columns
from stochos.engine.generate.sma.model import Negatives, synthetic_of
from stochos.engine.generate.sma.outcome import Traits, tried
from stochos.engine.generate.synthetic import axis_of
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step
from stochos.engine.stats.climacogram.models import Generalised, HurstKolmogorov, Hybrid, Markov

HK, MARKOV = SmaOptions((HurstKolmogorov,)), SmaOptions((Markov,))


def record_of(values, step="1d"):
    return Series(TimeAxis.starting("1951-01-01", step, len(values)), ("x",), np.reshape(values, (-1, 1)))


def fitted(values, monitor, step="1d", options=MARKOV, length=1):
    return fit_columns(record_of(values, step), options, length, monitor)[1][0]


def generated(column, step, length):
    return synthetic_of([column], axis_of(Step.parse(step), 2001, length), 1).head()


def autoregressive(count, memory, seed=0):
    noise = np.random.default_rng(seed).standard_normal(count + 500)
    return signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise)[500:]


def fractional(count, hurst, records):
    """(record, step) fractional Gaussian noise, by a dense factor."""
    covariances = np.diff(np.abs(np.arange(-1.0, count + 1)) ** (2 * hurst), 2) / 2
    factor = np.linalg.cholesky(linalg.toeplitz(covariances))
    return np.random.default_rng(0).standard_normal((records, count)) @ factor.T


def by_month(series, statistic):
    return np.array([statistic(series.values[series.axis.months() == month]) for month in range(1, 13)])


def test_hurst_and_spread_are_recovered_without_the_bias_of_a_record(monitor):
    records = fractional(400, 0.85, 30)
    columns = [fitted(values, monitor, "1y", HK) for values in records]
    assert np.mean([one.climacogram.hurst for one in columns]) == pytest.approx(0.85, abs=0.025)
    assert records.std(axis=1).mean() < 0.94
    assert np.median([one.process.moments.deviation for one in columns]) == pytest.approx(1, abs=0.04)
    assert any("above the record's" in text for text in monitor.warnings)


def test_a_memory_and_four_moments_are_recovered_through_gaps(monitor):
    """An autoregression with Gamma noise, whose cumulants are geometric sums."""
    values = signal.lfilter([1], [1, -0.9], np.random.default_rng(0).gamma(0.5, size=60_000))[500:] - 8
    values[np.random.default_rng(1).random(len(values)) < 0.3] = np.nan
    column = fitted(values, monitor, "1y", SmaOptions(), 400_000)
    made = generated(column, "1y", 400_000).values[:, 0]
    variance = 0.5 / (1 - 0.9**2)
    skewness, excess = 1 / (1 - 0.9**3) / variance**1.5, 3 / (1 - 0.9**4) / variance**2
    assert (made.mean(), made.var()) == pytest.approx((-3, variance), rel=0.05)
    assert (stats.skew(made), stats.kurtosis(made)) == pytest.approx((skewness, excess), rel=0.2)
    for lag in (1, 5, 20):
        assert np.corrcoef(made[lag:], made[:-lag])[0, 1] == pytest.approx(0.9**lag, abs=0.04)
    assert column.negatives is Negatives.KEEP


def test_daily_and_annual_cycles_are_restored(monitor):
    def cycles(hours):
        year = np.cos(2 * np.pi * hours / 8766)
        return 5 - 8 * year - 3 * np.cos(2 * np.pi * hours / 24), 2 + 0.8 * year

    mean, deviation = cycles(np.arange(6 * 8766))
    column = fitted(mean + deviation * autoregressive(len(mean), 0.7), monitor, "1h", length=20 * 8766)
    made = generated(column, "1h", 20 * 8766).values[:, 0]
    mean, deviation = cycles(np.arange(len(made)))
    standard = (made - mean) / deviation
    for groups in (standard.reshape(-1, 24).T, standard.reshape(20, 6, -1).swapaxes(0, 1).reshape(6, -1)):
        assert groups.mean(axis=1) == pytest.approx(0, abs=0.08)
        assert groups.std(axis=1) == pytest.approx(1, abs=0.05)


@pytest.fixture(scope="module")
def rain():
    """100 years that differ widely, with no rain in July and August."""
    axis = TimeAxis.starting("1951-01-01", "1d", 36_500)
    latent = 0.98 * autoregressive(len(axis), 0.4) + 0.2 * autoregressive(len(axis), 0.995, seed=1)
    values = stats.gamma.ppf(np.clip((stats.norm.cdf(latent) - 0.6) / 0.4, 0, 1), 0.8, scale=6)
    return record_of(np.where(np.isin(axis.months(), (7, 8)), 0, values.round(1)))


def test_reshaped_rain_keeps_its_zeros_its_months_and_the_spread_of_its_years(rain, monitor):
    column = fitted(rain.values, monitor, options=SmaOptions(), length=365_000)
    made = generated(column, "1d", 365_000)
    assert column.negatives is Negatives.RESHAPE
    assert made.values.min() == 0
    assert by_month(made, np.mean) == pytest.approx(by_month(rain, np.mean), rel=0.06)
    assert by_month(made, np.std) == pytest.approx(by_month(rain, np.std), rel=0.08)
    assert np.mean(made.values == 0) == pytest.approx(np.mean(rain.values == 0), abs=0.01)
    ours, theirs = (one.values.reshape(-1, 365).mean(axis=1).std() for one in (made, rain))
    assert ours == pytest.approx(theirs, rel=0.15)
    assert made.values.max() > rain.values.max()
    assert f"({rain.values.mean():.4g})" in str(tried([column], made.axis, rain, monitor)[0])


def test_the_cost_of_setting_to_zero_is_that_of_a_censored_normal_law(monitor):
    values = np.maximum(1.5 + autoregressive(5000, 0.0), 0)
    column = fitted(values, monitor, "1y", SmaOptions((Markov,), pareto=True))
    outcome = tried([column], record_of(values, "1y").axis, record_of(values, "1y"), monitor)[0]
    assert column.negatives is Negatives.ZERO
    assert outcome.after.zero_share == pytest.approx(stats.norm.cdf(-1.5), abs=0.015)
    gain = outcome.after.moments.mean - outcome.before.moments.mean
    assert gain == pytest.approx(stats.norm.pdf(1.5) - 1.5 * stats.norm.cdf(-1.5), abs=0.012)
    assert "set to zero. That moves the mean" in monitor.warnings[-1]


def test_a_year_of_no_flow_is_avoided_though_it_would_be_rare(monitor):
    values = 3.9 + stats.norm.ppf((np.random.default_rng(0).permutation(40) + 0.5) / 40)
    column = fitted(values, monitor, "1y", length=200_000)
    assert generated(column, "1y", 200_000).values.min() > 0


def test_a_flood_beside_a_gap_does_not_make_a_correlation():
    values = np.random.default_rng(0).random(2000)
    values[100:103] = np.nan, 50, np.nan
    assert Traits.of(values).correlation == pytest.approx(0, abs=0.06)


def test_a_column_does_not_depend_on_the_others(monitor):
    values = np.column_stack([autoregressive(300, 0.5, seed) for seed in (0, 1)])
    series = Series(TimeAxis.starting("1701", "1y", 300), ("a", "b", "dead"), np.c_[values, np.ones(300)])
    record, columns = fit_columns(series, MARKOV, 300, monitor)
    both, one = (synthetic_of(some, record.axis, 1).head().values for some in (columns, columns[1:]))
    assert np.array_equal(both[:, 1], one[:, 0])
    assert abs(np.corrcoef(both.T)[0, 1]) < 0.2
    assert "left out: dead" in monitor.warnings[0]
    assert "independently" in monitor.warnings[1]


def test_the_axis_keeps_the_calendar_the_hour_and_the_seasons_of_the_record():
    for start, step, first in (
        ("1990-05-03T09:00", "1d", "2001-01-01T09:00"),
        ("1990-12-01", "3mo", "2001-03"),
    ):
        record = TimeAxis.starting(start, step, 40)
        assert axis_of(record.step, 2001, 5, record).labels([0])[0].startswith(first)
    assert (
        axis_of(Step.parse("1d"), 2001, 5, TimeAxis(0, Step.parse("1d"), 40, DAYS_360)).calendar == DAYS_360
    )


NORMAL = autoregressive(1200, 0.3)


@pytest.mark.parametrize(
    ("values", "step", "words"),
    [
        (np.r_[NORMAL, 80], "1y", "has 80 at .*far beyond"),
        (NORMAL, "1d", "3.3 years only"),
        (NORMAL[:400], "1d", "no annual cycle"),
        (np.where(np.arange(1200) % 12 == 1, np.nan, NORMAL), "1mo", "no value in Feb"),
        (np.random.default_rng(0).uniform(-1, 1, 60), "1y", "kurtosis of x was raised"),
        (50 + signal.lfilter([1], [1, -0.8], (NORMAL > 1.3) * 1.0), "1y", "rises fast and falls slowly"),
    ],
)
def test_a_doubtful_record_is_warned_of(values, step, words, monitor):
    fitted(values, monitor, step, length=5000)
    assert any(re.search(words, text) for text in monitor.warnings)


def test_a_sound_record_has_no_warning(monitor):
    fitted(NORMAL, monitor, "1mo", length=5000)
    assert not monitor.warnings


@pytest.mark.parametrize(
    ("values", "options", "words"),
    [
        (NORMAL[:29], MARKOV, "29 values, 30 needed"),
        (np.r_[np.zeros(90), 1:6], MARKOV, "5 wet values, 10 needed"),
        (NORMAL[:127], SmaOptions((Generalised, Hybrid)), "127 values.*7 parameters.*need 128"),
        (np.tile(np.arange(12.0) - 3, 10), MARKOV, "repeats one cycle"),
        (NORMAL, SmaOptions((Markov,), negatives=Negatives.ZERO), "unbounded"),
    ],
)
def test_a_record_that_cannot_be_fitted_is_refused(values, options, words, monitor):
    with pytest.raises(StochosError, match=words):
        fitted(values, monitor, "1mo", options)


def test_the_length_that_a_refusal_names_is_enough(monitor):
    assert (
        fitted(NORMAL[:128], monitor, "1y", SmaOptions((Generalised, Hybrid))).climacogram.name == "GHK + HHK"
    )
