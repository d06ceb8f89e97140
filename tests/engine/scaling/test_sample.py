import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import lfilter
from stochos.engine.scaling.moments import Moments, WetPart
from stochos.engine.scaling.sample import Sample, standard_error
from stochos.engine.scaling.threshold import excess, thinned
from stochos.engine.series.axis import TimeAxis


def sample_of(values):
    values = np.reshape(values, (len(values), -1))
    return Sample.of(values, TimeAxis.starting("2001-01-01", "1d", len(values)))


def exponential(share, mean):
    return WetPart(*np.array([[share], [mean], [2 * mean**2], [1 / 2], [1 / 3]])).moments()


def test_l_moment_ratios_match_lmoments3():
    found = (
        sample_of([2.0, 3.0, 4.0, 2.4, 5.5, 1.2, 5.4, 2.2, 7.1, 1.3, 1.5]).moments().statistics().at((0, 0))
    )
    assert found.l_cv == pytest.approx(1.14181818 / 3.23636364)
    assert found.l_skew == pytest.approx(0.27388535)


@given(st.integers(0, 1000), st.floats(0, 0.8))
def test_each_replicate_has_the_plain_statistics_of_its_steps(plain_statistics, seed, dry):
    random = np.random.default_rng(seed)
    values = np.ceil(random.exponential(5, (300, 2))) * (random.random((300, 2)) > dry)
    values[random.random(values.shape) < 0.1] = np.nan
    sample = sample_of(values)
    expected = np.stack([plain_statistics(values[steps]) for steps in sample.kept], axis=1)
    np.testing.assert_allclose(sample.moments().statistics(), expected, atol=1e-9)


def test_the_standard_error_of_a_mean_is_that_of_theory():
    sample = sample_of(np.random.default_rng(1).exponential(2, (2400, 300)))
    errors = standard_error(sample.moments().mean, sample.groups())
    assert np.sqrt(np.mean(errors**2)) == pytest.approx(2 / np.sqrt(2400), rel=0.04)


def test_persistence_is_that_of_the_chain_whatever_the_seasons_and_gaps():
    random = np.random.default_rng(1)
    values = lfilter([1], [1, -0.3], random.standard_normal(30_000))
    values += 10 + 4 * (sample_of(values).months < 6)
    values[random.random(len(values)) < 0.2] = np.nan
    assert sample_of(values).persistence()[0, 0] == pytest.approx(0.3, abs=0.02)


def test_coarser_totals_start_at_every_step_and_need_all_their_parts():
    found = sample_of([1, 2, np.nan, 4, 5, 6]).coarser(2).values[0]
    np.testing.assert_array_equal(found, [3, np.nan, np.nan, 9, 11, np.nan])


def test_a_few_stray_values_do_not_move_the_resolution():
    assert sample_of([0.0] * 90 + [0.01] + [0.2] * 30 + [3.0] * 70).small_total()[0] == pytest.approx(0.2)


def test_one_more_small_total_hardly_moves_the_resolution():
    found = [sample_of([0.1] * count + [0.2] * (1000 - count)).small_total() for count in range(60)]
    assert np.abs(np.diff(np.log(found), axis=0)).max() < 0.07


def test_a_total_that_reaches_the_threshold_in_decimals_is_wet():
    assert sample_of([0.7 + 0.1, np.float32(0.8), 0.79]).dry_below(0.8).wet_count() == [2]


def test_dry_steps_enter_the_ratios_as_in_closed_form():
    found = exponential(0.2, 3.0).statistics()
    l_scale = 0.2 * 3 * (1 - 0.2 / 2)
    l_third = 0.2 * 3 * (1 - 3 * 0.2 / 2 + 2 * 0.2**2 / 3)
    np.testing.assert_allclose(np.ravel(found), [0.8, 0.2 * 18 - 0.36, l_scale / 0.6, l_third / l_scale])


def test_thinning_exponential_totals_only_shifts_them():
    found = thinned(exponential(0.2, 3.0), np.array([1.5])).wet_part()
    np.testing.assert_allclose(np.ravel(found), [0.2 * np.exp(-0.5), 4.5, 4.5**2 + 9, 1.5 / 4.5, 1 / 3])


@pytest.mark.parametrize(("threshold", "expected"), [(0.05, 0), (0.1, 0), (0.2, 0.1), (0.5, 0.4)])
def test_the_excess_allows_for_rounding(threshold, expected):
    assert excess(sample_of(np.arange(20) / 10), threshold)[0] == pytest.approx(expected)


@given(st.lists(st.floats(0.001, 5), min_size=5, max_size=5))
def test_any_moments_can_be_made_consistent(numbers):
    moments = Moments(*np.array(numbers)[:, None]).consistent()
    p_dry, variance, l_cv, l_skew = np.ravel(moments.statistics())
    assert 0 <= p_dry < l_cv < 1
    assert 2 * l_cv - 1 - 1e-9 <= l_skew < 1
    assert variance >= 3 * (l_cv * moments.mean[0]) ** 2
