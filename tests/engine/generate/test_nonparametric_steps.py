"""Each step of the non-parametric generator by itself."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, signal, stats
from stochos.engine.generate.nonparametric.conover import one_pass
from stochos.engine.generate.nonparametric.correlations import pairwise
from stochos.engine.generate.nonparametric.drawing import published_values, stratified_values
from stochos.engine.generate.nonparametric.extremes import Extremes
from stochos.engine.generate.nonparametric.model import fit_nonparametric_model
from stochos.engine.generate.nonparametric.options import NonparametricOptions
from stochos.engine.generate.nonparametric.ordering import in_order
from stochos.engine.generate.nonparametric.quantiles import (
    SCORES,
    gev_quantiles,
    kernel_quantiles,
    tail_power,
)
from stochos.engine.generate.synthetic import synthetic_axis
from stochos.engine.monitor import Monitor
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

QUIET = Monitor().aside()
SEEDS = st.integers(0, 2**16)


def fitted(table, **options):
    """From a (year, month, station) table."""
    axis, stations = synthetic_axis(Step.parse("1mo"), 1901, len(table)), table.shape[2]
    series = Series(axis, tuple("abcd"[:stations]), table.reshape(-1, stations))
    return fit_nonparametric_model(series, NonparametricOptions(**options), QUIET)


def lognormal_years(years=40, seed=0):
    noise = np.random.default_rng(seed).standard_normal((12 * years, 2)) @ [[1, 0.6], [0, 0.8]]
    return np.exp(3 + signal.lfilter([0.3], [1, -0.7], noise, axis=0)).reshape(years, 12, 2)


def test_within_its_range_a_curve_is_the_kernel_estimate():
    sample = np.random.default_rng(0).gamma(3, size=60)
    width = 0.9 * min(sample.std(ddof=1), stats.iqr(sample) / 1.34) * 60**-0.2
    estimate = stats.gaussian_kde(sample, width / sample.std(ddof=1))
    for score in (-1, 0, 1.5):
        wanted = optimize.brentq(
            lambda x, z=score: estimate.integrate_box_1d(-99, x) - stats.norm.cdf(z), -5, 30
        )
        assert np.interp(score, SCORES, kernel_quantiles(sample)) == pytest.approx(wanted, abs=0.003)


@given(SEEDS, st.integers(3, 80), st.sampled_from([0.0, 0.3]), st.booleans())
def test_a_curve_rises_and_passes_the_sample(seed, count, power, published):
    rng = np.random.default_rng(seed)
    sample = np.log(rng.gamma(0.8, size=count))
    curve = kernel_quantiles(sample, 0.0 if published else power, rng if published else None)
    assert np.all(np.diff(curve) > 0)
    assert curve[0] < sample.min() < sample.max() < curve[-1]


@pytest.mark.parametrize("power", [0.0, 0.5])
def test_a_tail_goes_on_with_the_slope_of_the_law(power):
    roots = 10 + stats.norm.ppf((np.arange(200) + 0.625) / 200.25)
    curve = kernel_quantiles(np.log(roots) / power if power else roots, power)
    slopes = np.diff(np.exp(power * curve) if power else curve) / np.diff(SCORES)
    assert slopes[-20:] == pytest.approx(1.0)


def test_the_power_of_the_tail_is_recovered():
    normal = np.random.default_rng(0).standard_normal((52, 100))
    assert tail_power(np.exp(normal)) <= 0.05
    assert tail_power(np.maximum(normal + 3, 0) ** 3) == pytest.approx(1 / 3, abs=0.12)


@pytest.mark.parametrize("shape", [-0.2, 0.0, 0.3])
def test_the_gev_law_is_recovered(shape):
    law, far = stats.genextreme(shape, 10, 2), np.array([0.001, 0.5, 0.999])
    assert gev_quantiles(law.ppf((np.arange(20_000) + 0.5) / 20_000), far) == pytest.approx(
        law.ppf(far), rel=0.02
    )


def test_published_tails_are_drawn_around_the_far_gev_quantiles():
    law = stats.genextreme(0.2)
    sample, far = law.ppf((np.arange(50) + 0.5) / 50), stats.norm.isf(0.001)
    ends = [
        np.interp(far, SCORES, kernel_quantiles(sample, 0.0, np.random.default_rng(n))) for n in range(30)
    ]
    assert sample.max() < min(ends) < law.isf(0.001) < max(ends) < 2 * law.isf(0.001)


def test_drawn_values_have_the_moments_in_both_units():
    table = lognormal_years()
    values = stratified_values(fitted(table).marginals, 2, 1000, np.random.default_rng(1))
    observed = table.reshape(40, -1).T
    assert values.mean(axis=1) == pytest.approx(observed.mean(axis=1))
    assert values.std(axis=1, ddof=1) == pytest.approx(observed.std(axis=1, ddof=1))
    assert np.log(values).mean(axis=1) == pytest.approx(np.log(observed).mean(axis=1), abs=0.01)
    assert np.log(values).std(axis=1) == pytest.approx(np.log(observed).std(axis=1, ddof=1), rel=0.05)


def test_published_values_meet_the_papers_tolerances():
    table = lognormal_years()
    logs = np.log(
        published_values(fitted(table, published=True).marginals, 1000, np.random.default_rng(1), QUIET)
    )
    observed = np.log(table.reshape(40, -1).T)
    assert logs.mean(axis=1) == pytest.approx(observed.mean(axis=1), abs=0.003)
    assert stats.skew(logs, axis=1) == pytest.approx(stats.skew(observed, axis=1, bias=False), abs=0.05)


def test_pairs_are_correlated_over_the_years_that_both_have():
    rows = np.random.default_rng(0).normal(size=(3, 30))
    rows[0, :10] = rows[1, 25:] = rows[2, 13:] = np.nan
    found, counts = pairwise(rows, rows)
    assert found[0, 1] == pytest.approx(stats.pearsonr(rows[0, 10:25], rows[1, 10:25])[0])
    assert (counts[0, 1], counts[0, 2], found[0, 2]) == (15, 0, 0)


def test_one_pass_reorders_normal_values_to_the_target():
    table, ordered = lognormal_years(), np.tile(stats.norm.ppf((np.arange(1000) + 0.5) / 1000), (24, 1))
    values = one_pass(ordered, fitted(table).target, np.random.default_rng(1))
    assert np.array_equal(np.sort(values), ordered)
    assert np.corrcoef(values) == pytest.approx(np.corrcoef(table.reshape(40, -1).T), abs=0.02)


@given(SEEDS, st.integers(0, 10))
def test_swaps_make_extreme_years_from_the_same_values(seed, count):
    values = np.random.default_rng(seed).random((12, 200))
    swapped = Extremes(np.array([3.0]), np.array([9.0]), np.array([count])).by_swaps(values)
    assert np.array_equal(np.sort(swapped), np.sort(values))
    assert min(np.sum(swapped.sum(axis=0) <= 3), np.sum(swapped.sum(axis=0) >= 9)) >= count


def test_swaps_end_when_no_year_can_be_dry_enough():
    values = 1 + np.random.default_rng(0).random((12, 50))
    swapped = Extremes(np.array([0.0]), np.array([99.0]), np.array([1])).by_swaps(values)
    assert swapped.sum(axis=0).min() == pytest.approx(values.min(axis=1).sum(), rel=0.01)


@pytest.mark.parametrize("rng", [None, np.random.default_rng(1)])
def test_whole_years_are_reordered_to_the_links_of_the_record(rng):
    table = lognormal_years()[:, :, :1]
    years = np.random.default_rng(2).permutation(lognormal_years(1000, 3)[:, :, 0])
    ordered, observed = in_order(years.T, fitted(table, published=True).links, rng, QUIET).T, table[:, :, 0]
    assert sorted(map(tuple, ordered)) == sorted(map(tuple, years))

    def links(x):
        ends = [np.corrcoef(x[:-1, late], x[1:, early])[0, 1] for late, early in ((-2, 0), (-1, 0), (-1, 1))]
        return ends + [np.corrcoef(x[:-lag].sum(axis=1), x[lag:].sum(axis=1))[0, 1] for lag in range(1, 11)]

    assert links(ordered) == pytest.approx(links(observed), abs=0.03)


def test_the_targets_between_independent_years_are_zero_on_average():
    """The sample autocorrelations of 24 years average −1/24."""
    rng = np.random.default_rng(0)
    models = [fitted(rng.normal(size=(24, 12, 4))) for _ in range(25)]
    assert np.mean([one.links.targets[one.links.is_annual] for one in models]) == pytest.approx(0, abs=0.02)
