from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.seasons import Seasons
from stochos.engine.stats.correlation_fit import DistanceFit
from stochos.engine.stats.latent import envelope, moves
from stochos.engine.stats.latent.chain import Chain, Evidence
from stochos.engine.stats.latent.learning import Learner
from stochos.engine.stats.latent.moves import normal_below
from stochos.engine.stats.latent.process import Harmonics, Process

COVARIANCE = np.array([[0.5, 0.3, 0.2], [0.3, 0.6, 0.25], [0.2, 0.25, 0.4]])
LAGS = np.array([[[0.5, 0.2, 0.0], [0.0, 0.4, 0.1], [0.1, 0.0, 0.6]], 0.15 * np.eye(3)])
MEANS = np.array([[0.3, -0.2, 0.1]])
PROCESS = Process(Seasons(1), Harmonics(), MEANS, LAGS, COVARIANCE[None], np.inf, np.zeros((12, 3)))


def dense_covariance(steps, run_in=150):
    """Of the last steps of a long run that starts from rest, a step after the other."""
    total = steps + run_in
    recursion = np.eye(3 * total) - sum(np.kron(np.eye(total, k=-1 - lag), LAGS[lag]) for lag in range(2))
    response = np.linalg.inv(recursion)[3 * run_in :]
    return response @ np.kron(np.eye(total), COVARIANCE) @ response.T


def chain_on(latent, dry=None, process=PROCESS):
    dry = np.zeros(latent.shape, bool) if dry is None else dry
    return Chain(
        Evidence(TimeAxis.starting("2001", "1d", len(latent)), latent, dry), process, np.random.default_rng(1)
    )


@given(st.integers(0, 1000), st.integers(1, 25))
def test_an_envelope_is_solved_and_inverted_like_a_dense_matrix(seed, size):
    rng = np.random.default_rng(seed)
    ends = np.minimum(np.maximum.accumulate(np.arange(size) + rng.integers(1, 6, size)), size)
    inside = np.triu(np.arange(size) < ends[:, None])
    upper = np.triu(rng.uniform(-1, 1, (size, size)), 1) * inside
    matrix, values = upper + upper.T + 11 * np.eye(size), rng.standard_normal(size)
    entries, starts, solved = matrix[inside], np.r_[0, np.cumsum(inside.sum(axis=1))], values.copy()
    envelope.factorise(entries, starts)
    envelope.solve_forward(entries, starts, solved)
    envelope.solve_backward(entries, starts, solved)
    envelope.invert(entries, starts)
    np.testing.assert_allclose(solved, np.linalg.solve(matrix, values), atol=1e-12)
    np.testing.assert_allclose(entries, np.linalg.inv(matrix)[inside], atol=1e-12)


@pytest.mark.parametrize("bound", [-6.0, -0.5, 0.0, 2.0])
def test_bounded_draws_follow_the_truncated_normal_law(bound):
    rng = np.random.default_rng(0)
    draws = [normal_below(bound, rng) for _ in range(4000)]
    assert stats.kstest(draws, stats.truncnorm(-np.inf, bound).cdf).pvalue > 0.01


def test_gaps_have_the_dense_conditional_mean_and_covariance():
    rng = np.random.default_rng(0)
    latent = np.where(rng.random((14, 3)) < 0.3, np.nan, rng.standard_normal((14, 3)))
    latent[0, 1] = latent[-1, 2] = latent[5:9] = np.nan
    gaps, full, mean = np.isnan(latent).ravel(), dense_covariance(14), np.tile(MEANS[0], 14)
    weights = np.linalg.solve(full[~gaps][:, ~gaps], full[~gaps][:, gaps])
    covariance = full[gaps][:, gaps] - full[gaps][:, ~gaps] @ weights

    chain = chain_on(latent)
    centres, deviations = chain.predict()
    np.testing.assert_allclose(centres, mean[gaps] + (latent.ravel() - mean)[~gaps] @ weights, atol=1e-8)
    np.testing.assert_allclose(deviations**2, np.diag(covariance), atol=1e-8)
    draws = np.array([chain.draw().ravel()[gaps] for _ in range(8000)])
    np.testing.assert_allclose(np.cov(draws.T), covariance, atol=0.06)


def test_dry_values_are_drawn_as_rejection_sampling_draws_them():
    latent = np.array([[0.0, 0.1, np.nan], [0.2, 0.0, -0.1], [np.nan, 0.3, 0.4]])
    dry = np.isfinite(latent)
    free = np.random.default_rng(0).multivariate_normal(np.tile(MEANS[0], 3), dense_covariance(3), 200_000)
    kept = free[np.all(free[:, dry.ravel()] <= latent[dry], axis=1)]
    chain = chain_on(latent, dry)
    draws = np.array([chain.draw().ravel() for _ in range(12_000)])
    np.testing.assert_allclose(draws.mean(axis=0), kept.mean(axis=0), atol=0.04)
    np.testing.assert_allclose(np.cov(draws.T), np.cov(kept.T), atol=0.04)


def test_the_shared_part_is_normal_and_the_local_part_is_students():
    process = replace(Process.memoryless(Seasons(1), 0.8 + 0.2 * np.eye(3)[None]), freedom=6.0)
    chain = chain_on(np.full((20_000, 3), np.nan), process=process)
    chain.advance(10)
    latent = chain.latent
    assert stats.kstest(latent.mean(axis=1), stats.norm(0, np.sqrt(0.8 + 0.2 / 3)).cdf).pvalue > 0.01
    assert stats.kstest(latent[:, 0] - latent[:, 1], stats.t(6, 0, np.sqrt(0.4 * 4 / 6)).cdf).pvalue > 0.01


def test_learning_finds_the_process_again_through_gaps():
    rng, y = np.random.default_rng(0), np.zeros((20_000, 3))
    for step, noise in enumerate(rng.multivariate_normal(np.zeros(3), COVARIANCE, len(y))):
        y[step] = LAGS[0] @ y[step - 1] + LAGS[1] @ y[step - 2] + noise
    start = replace(PROCESS, means=0 * MEANS, lags=0 * LAGS, covariances=np.eye(3)[None], freedom=8.0)
    chain = chain_on(np.where(rng.random(y.shape) < 0.3, np.nan, y + MEANS), process=start)
    found = Learner(np.eye(3)[:, :2], DistanceFit(), blend=0.0).learn(chain, 50, Monitor())
    np.testing.assert_allclose(found.lags, LAGS, atol=0.04)
    np.testing.assert_allclose(found.covariances[0], COVARIANCE, atol=0.03)
    np.testing.assert_allclose(found.means, MEANS, atol=0.08)
    assert found.freedom >= 25


def test_the_products_for_a_short_record_are_those_of_whitening_its_changes():
    rng = np.random.default_rng(3)
    y, whitening = rng.standard_normal((40, 3)), rng.standard_normal((2, 3, 3, 3))
    regimes, weights, known = rng.integers(0, 2, 40), rng.uniform(0.2, 3, 40), rng.random(40) < 0.3

    def whitened(values):
        rows = [
            sum(values[t - lag] @ whitening[regimes[t], lag] for lag in range(min(3, t + 1)))
            for t in range(40)
        ]
        return np.array(rows)

    mask, scale = np.outer(known, [0.0, 1.0, 0.0]), np.column_stack([np.ones(40), weights, weights])
    u, v, white = whitened(mask * y), whitened(mask), whitened(y)
    expected = [
        np.sum(scale * one * other) for one, other in ((u, u), (u, v), (v, v), (u, white), (v, white))
    ]
    assert moves.line_products(1, known, y, white, whitening, regimes, weights) == pytest.approx(expected)
