"""The linear-time solver against dense matrices, and the fits against processes with known laws."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import signal, stats
from scipy.linalg import toeplitz
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.stats.autocorrelation import (
    Autocorrelation,
    HurstKolmogorov,
    fit_autocorrelation,
    lag_correlations,
)
from stochos.engine.stats.correlation import Cauchy, PowerExponential
from stochos.engine.stats.serial import smoother
from stochos.engine.stats.serial.conditioning import Conditioned, Evidence
from stochos.engine.stats.serial.learning import learn
from stochos.engine.stats.serial.memory import Memory
from stochos.engine.stats.serial.volatility import learn_volatility
from stochos.engine.stats.serial.waves import Periodic, Phases, visible_waves

QUIET = Monitor()


def evidence(latent, dry=False, regimes=0):
    count = len(latent)
    return Evidence(latent, np.zeros(count, bool) | dry, np.zeros(count, np.int32) + regimes)


def dense(covariance, values):
    """The mean and covariance of the gaps: equations 2.14 and 2.15 of Tsoukalas and Makropoulos (2022)."""
    gaps = np.isnan(values)
    across = covariance[gaps][:, ~gaps]
    weights = np.linalg.solve(covariance[~gaps][:, ~gaps], across.T).T
    return weights @ values[~gaps], covariance[gaps][:, gaps] - weights @ across.T


def with_gaps(covariance, rng, share=0.2):
    """A draw with scattered gaps, a long one, and one at each end."""
    count = len(covariance)
    values = np.linalg.cholesky(covariance) @ rng.standard_normal(count)
    values[rng.random(count) < share] = np.nan
    values[:4] = values[-3:] = values[count // 3 : count // 2] = np.nan
    return values


def solved(memory, values, regimes=0):
    found, gaps = Conditioned(memory, evidence(values, regimes=regimes), QUIET).smoother, np.isnan(values)
    return found.means(np.nan_to_num(values))[gaps], found.variances()[gaps]


def test_fractional_gaussian_noise_is_the_limit_of_the_hurst_structure():
    structure = HurstKolmogorov(1e-9, 0.75)
    assert structure(np.array([2]))[0] == pytest.approx(0.269649, abs=1e-6)
    lags = np.array([150, 199, 200, 1e4, 1e7])
    np.testing.assert_allclose(structure(lags), 0.75 * 0.5 * lags**-0.5, rtol=1e-4)


def test_the_hurst_structure_has_its_climacogram():
    correlations = HurstKolmogorov(20.0, 0.8)(np.arange(700))
    variance_of_mean = toeplitz(correlations).mean()
    assert variance_of_mean == pytest.approx(((1 + 700 / 20) / (1 + 1 / 20)) ** -0.4, rel=1e-5)


def test_lag_correlations_skip_gaps():
    values = np.random.default_rng(1).standard_normal(50).cumsum()
    values[[3, 4, 20]] = np.nan
    both = np.isfinite(values[2:] + values[:-2])
    expected = stats.pearsonr(values[2:][both], values[:-2][both])[0]
    np.testing.assert_allclose(lag_correlations(values, np.array([2, 48])), [expected, np.nan])


@pytest.mark.parametrize("true", [PowerExponential(12, 0.7), Cauchy(3, 2), HurstKolmogorov(5, 0.8)])
def test_a_structure_is_recovered(true):
    lags = np.arange(1, 100)
    found = fit_autocorrelation(type(true), lambda one: one(lags) - 0.9 * true(lags), with_nugget=True)
    np.testing.assert_allclose(
        [found.structure.length, found.structure.shape, found.nugget],
        [true.length, true.shape, 0.1],
        rtol=0.01,
    )


@given(st.floats(0.05, 0.99), st.floats(0, 0.8), st.integers(0, 999))
def test_a_markov_process_is_solved_exactly(correlation, share, seed):
    covariance = toeplitz(correlation ** np.arange(120))
    values = with_gaps(covariance, np.random.default_rng(seed), share)
    means, variances = solved(Memory.following(lambda lags: correlation**lags, 120), values)
    expected, errors = dense(covariance, values)
    np.testing.assert_allclose(means, expected, atol=1e-7)
    np.testing.assert_allclose(variances, np.diag(errors), rtol=1e-7)


@pytest.mark.parametrize(
    "structure",
    [Cauchy(3, 2), PowerExponential(20, 0.5), PowerExponential(20, 1.8), HurstKolmogorov(1e-3, 0.85)],
)
def test_long_persistence_and_smooth_series_agree_with_the_dense_solution(structure):
    correlation = Autocorrelation(structure)
    covariance = toeplitz(correlation(np.arange(1000)))
    values = with_gaps(covariance, np.random.default_rng(0))
    means, variances = solved(Memory.following(correlation, 1000), values)
    expected, errors = dense(covariance, values)
    deviations = np.sqrt(np.diag(errors))
    assert np.sqrt(np.mean(((means - expected) / deviations) ** 2)) < 0.03
    np.testing.assert_allclose(np.sqrt(variances), deviations, rtol=0.005)


def test_a_memory_follows_a_power_law_over_five_decades():
    correlation, lags = Autocorrelation(HurstKolmogorov(1e-3, 0.85)), 10 ** np.arange(5)
    found = Memory.following(correlation, 300_000).correlation(lags[-1] + 1)[lags]
    np.testing.assert_allclose(found, correlation(lags), rtol=0.05)


def test_a_cyclic_memory_is_solved_exactly_also_in_parts(monkeypatch):
    monkeypatch.setattr(smoother, "_STEPS_AT_ONCE", 37)
    rows = np.array([[0.5, -0.2, 0.1, 0.15], [0.3, 0.1, 0.0, 0.0], [0.0, 0.2, 0.0, 0.05]])
    memory = Memory(
        3, np.array([9.0]), Periodic(((1, 0),), rows), Periodic(((1, 0),), np.array([-1, 0.5, 0]))
    )
    count, run_in = 150, 360
    angles = 2 * np.pi * np.arange(-run_in, count) / 12
    # y = W⁻¹ e, with W written out from the definition.
    whitening = np.eye(len(angles))
    for step, angle in enumerate(angles):
        *lags, slow = rows.T @ [1, np.cos(angle), np.sin(angle)]
        ages = np.arange(step)
        taps = slow * (8 / 9) ** ages / 9 + np.r_[lags, np.zeros(step)][:step]
        whitening[step, step - 1 - ages] = -taps
    root = np.linalg.inv(whitening) * np.exp((-1 + 0.5 * np.cos(angles)) / 2)
    covariance = root @ root.T
    values = np.r_[np.full(run_in, np.nan), with_gaps(covariance[run_in:, run_in:], np.random.default_rng(2))]
    regimes = Phases.of(TimeAxis.starting("1901-01", "1mo", len(values))).regimes()
    means, variances = solved(memory, values, regimes)
    expected, errors = dense(covariance, values)
    np.testing.assert_allclose(means[run_in:], expected[run_in:], atol=1e-8)
    np.testing.assert_allclose(variances[run_in:], np.diag(errors)[run_in:], rtol=1e-8)


def test_draws_have_the_dense_covariance():
    covariance, rng = toeplitz(0.9 ** np.arange(40)), np.random.default_rng(3)
    values = with_gaps(covariance, rng)
    conditioned = Conditioned(Memory.following(lambda lags: 0.9**lags, 40), evidence(values), QUIET)
    draws, gaps = np.array([conditioned.draw(rng) for _ in range(4000)]), np.isnan(values)
    expected, errors = dense(covariance, values)
    np.testing.assert_allclose(draws[0, ~gaps], values[~gaps], atol=1e-12)
    np.testing.assert_allclose(draws[:, gaps].mean(axis=0), expected, atol=0.04)
    np.testing.assert_allclose(np.cov(draws[:, gaps].T), errors, atol=0.04)


def test_gaps_among_dry_steps_agree_with_rejection_sampling():
    rng, bound = np.random.default_rng(4), 0.5
    pattern = np.array([*"wdd?ddd??dw?d"])
    dry, gaps, covariance = pattern == "d", pattern == "?", toeplitz(0.85 ** np.arange(len(pattern)))
    free = rng.multivariate_normal(*dense(covariance, np.where(pattern == "w", 1.0, np.nan)), 400_000)
    accepted = free[np.all(free[:, dry[pattern != "w"]] < bound, axis=1)][:, gaps[pattern != "w"]]
    latent = np.select([dry, gaps], [bound, np.nan], 1.0)
    conditioned = Conditioned(Memory.following(lambda lags: 0.85**lags, 40), evidence(latent, dry), QUIET)
    draws = np.array([conditioned.draw(rng) for _ in range(2500)])
    assert draws[:, dry].max() <= bound
    np.testing.assert_allclose(draws[:, gaps].mean(axis=0), accepted.mean(axis=0), atol=0.04)
    np.testing.assert_allclose(
        (draws[:, gaps] > bound).mean(axis=0), (accepted > bound).mean(axis=0), atol=0.025
    )


def test_long_dry_spells_are_as_deep_as_they_should_be():
    rng, count = np.random.default_rng(5), 30_000
    true = signal.lfilter([np.sqrt(1 - 0.99**2)], [1, -0.99], rng.standard_normal(count))
    dry = true < 1.2
    memory = Memory.following(lambda lags: 0.99**lags, 100)
    drawn = Conditioned(memory, evidence(np.maximum(true, 1.2), dry), QUIET).draw(rng)
    assert drawn[dry].mean() == pytest.approx(true[dry].mean(), abs=0.15)
    assert drawn[dry].std() == pytest.approx(true[dry].std(), rel=0.1)


def test_an_autoregression_is_learnt_through_gaps_from_a_poor_start():
    rng = np.random.default_rng(6)
    values = signal.lfilter([1], [1, -1.3, 0.5], rng.standard_normal(20_000))
    values = np.where(rng.random(len(values)) < 0.2, np.nan, values / values.std())
    memory = learn(Memory.following(lambda lags: 0.5**lags, 2000), evidence(values), [], rng, QUIET)
    first = 1.3 / 1.5  # Yule and Walker
    np.testing.assert_allclose(memory.correlation(3), [1, first, 1.3 * first - 0.5], atol=0.01)


def test_a_correlation_that_changes_with_the_month_is_learnt():
    rng, axis = np.random.default_rng(7), TimeAxis.starting("1001-01", "1mo", 6000)
    true, values = 0.5 + 0.4 * np.cos(2 * np.pi * np.arange(len(axis)) / 12), rng.standard_normal(len(axis))
    for step in range(1, len(axis)):
        values[step] = true[step] * values[step - 1] + np.sqrt(1 - true[step] ** 2) * values[step]
    phases, waves = Phases.of(axis), visible_waves(axis, np.ones(len(axis), bool))
    start = Memory.following(lambda lags: 0.5**lags, 100)
    memory = learn(start, evidence(values, regimes=phases.regimes()), waves, rng, QUIET)
    np.testing.assert_allclose(memory.coefficients.at(phases)[:12, 0], true[:12], atol=0.08)
    np.testing.assert_allclose(memory.shocks(phases.regimes())[:12], 1 - true[:12] ** 2, rtol=0.2)


def test_a_memory_that_would_wander_off_is_made_to_fade():
    walk = replace(
        Memory.following(lambda lags: 0.9**lags, 40), coefficients=Periodic.constant([1.01, 0, 0, 0])
    )
    assert not walk.is_stable
    assert walk.standardised().is_stable
    assert walk.standardised().stationary[0, 0] == pytest.approx(1)


def test_volatility_is_found_where_there_is_some_and_only_there():
    rng, memory = np.random.default_rng(8), Memory.following(lambda lags: 0.0**lags, 100)
    sizes, noise = np.repeat(rng.choice([0.2, 1.8], 100), 200), rng.standard_normal(20_000)
    assert not learn_volatility(memory, evidence(noise), rng, QUIET).spans
    values = noise * np.sqrt(sizes)
    factors = learn_volatility(memory, evidence(values), rng, QUIET).at(values**2)
    assert np.median(factors[sizes < 1]) == pytest.approx(0.2, abs=0.1)
    assert np.median(factors[sizes > 1]) == pytest.approx(1.8, abs=0.2)


@pytest.mark.parametrize(
    ("step", "count", "annual", "daily"),
    [("1y", 80, 0, 0), ("3mo", 80, 2, 0), ("1mo", 240, 6, 0), ("1d", 600, 0, 0), ("6h", 100, 0, 2)],
)
def test_only_cycles_that_a_record_can_show_are_tried(step, count, annual, daily):
    waves = visible_waves(TimeAxis.starting("2001-01-01", step, count), np.ones(count, bool))
    assert tuple(np.max([(0, 0), *waves], axis=0)) == (annual, daily)
