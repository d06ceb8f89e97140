import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from stochos.engine.stats import scores

TRUTH, ESTIMATE = np.array([0.0, 0.0, 2.0, 6.0]), np.array([0.0, 1.0, 1.0, 8.0])


def test_scores_of_a_case_worked_on_paper():
    assert scores.rmse(ESTIMATE, TRUTH) == pytest.approx(1.5**0.5)
    assert scores.mae(ESTIMATE, TRUTH) == 1
    assert scores.nse(ESTIMATE, TRUTH) == 1 - 6 / 24
    assert scores.nse(ESTIMATE, TRUTH, 0.0) == 1 - 6 / 40
    assert scores.percent_bias(ESTIMATE, TRUTH) == 25
    assert scores.hits(ESTIMATE, TRUTH) == (1, 0.5)
    assert scores.hits(ESTIMATE, TRUTH, 1.5) == (0.5, 1)
    assert scores.correlation(ESTIMATE, TRUTH) == pytest.approx(stats.pearsonr(ESTIMATE, TRUTH)[0])
    assert scores.covered(np.zeros(4), ESTIMATE, TRUTH).tolist() == [True, True, False, True]


@pytest.mark.parametrize("truth", [np.zeros(0), np.full(7, 0.1)])
def test_a_score_with_no_meaning_is_nan(truth):
    estimate = np.arange(len(truth), dtype=float)
    assert np.isnan([scores.nse(estimate, truth), scores.correlation(estimate, truth)]).all()
    assert np.isnan([scores.percent_bias(estimate, truth * 0), scores.hits(estimate, truth)[1]]).all()


@given(st.integers(1, 9), st.integers(0, 1000))
def test_crps_is_the_sum_over_pairs(count, seed):
    rng = np.random.default_rng(seed)
    members, truth = rng.gamma(0.5, size=(count, 6)).round(1), rng.gamma(0.5, size=6)
    pairs = (
        np.abs(members[:, None] - members).sum(axis=(0, 1)) / (2 * count * (count - 1)) if count > 1 else 0
    )
    expected = np.abs(members - truth).mean(axis=0) - pairs
    np.testing.assert_allclose(scores.crps(members, truth), expected, atol=1e-12)


@pytest.mark.parametrize("count", [2, 20])
def test_crps_has_the_normal_laws_value_for_any_number_of_members(count):
    members = np.random.default_rng(0).standard_normal((count, 100_000))
    exact = 0.7 * (2 * stats.norm.cdf(0.7) - 1) + 2 * stats.norm.pdf(0.7) - np.pi**-0.5
    assert scores.crps(members, np.full(100_000, 0.7)).mean() == pytest.approx(exact, abs=0.006)


@pytest.mark.parametrize("count", [19, 59])
def test_the_bounds_of_a_small_ensemble_hold_what_they_claim(count):
    truth, *members = np.random.default_rng(0).gamma(2, size=(count + 1, 20_000))
    inside = scores.covered(*scores.ensemble_bounds(np.array(members), 0.9), truth)
    assert inside.mean() == pytest.approx(0.9, abs=0.007)


def test_with_equal_groups_the_chance_is_students_test_of_their_means():
    values = np.random.default_rng(0).normal(0.2, 1, (12, 5))
    expected = stats.ttest_1samp(values.mean(axis=1), 0).pvalue
    assert scores.chance_of_mean(values.ravel(), np.repeat(np.arange(12), 5)) == pytest.approx(expected)


def test_correlated_errors_in_unequal_groups_are_seldom_taken_for_a_difference():
    rng, groups = np.random.default_rng(0), np.repeat(np.arange(46), [100] * 6 + [2] * 40)
    samples = [rng.standard_normal(46)[groups] + 0.3 * rng.standard_normal(len(groups)) for _ in range(600)]
    assert np.mean([scores.chance_of_mean(one, groups) < 0.05 for one in samples]) < 0.08
    assert np.mean([stats.ttest_1samp(one, 0).pvalue < 0.05 for one in samples[:100]]) > 0.6


def test_one_group_or_no_difference_proves_nothing():
    assert scores.chance_of_mean(np.arange(1.0, 50), np.zeros(49)) == 1
    assert scores.chance_of_mean(np.zeros(49), np.arange(49)) == 1
