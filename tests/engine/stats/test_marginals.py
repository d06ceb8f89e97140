import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.special import ndtr
from stochos.engine.stats.empirical import Empirical
from stochos.engine.stats.families import FAMILIES
from stochos.engine.stats.lmoments import l_moments
from stochos.engine.stats.marginal import Marginal, best_family, fit_law
from stochos.engine.stats.parametric import FITS, Parametric
from stochos.engine.stats.transform import Transform

# Our shapes, and the same law in SciPy.
TWINS = {
    "gamma": ((0.7,), stats.gamma(0.7)),
    "weibull": ((0.8,), stats.weibull_min(0.8)),
    "generalized gamma": ((1.2, 0.8), stats.gengamma(1.5, 0.8)),
    "exponentiated weibull": ((1.6, 0.7), stats.exponweib(1.6, 0.7)),
    "pareto II": ((0.2,), stats.lomax(5, scale=5)),
    "burr XII": ((0.9, 0.2), stats.burr12(0.9, 1 / 0.18, scale=0.18 ** (-1 / 0.9))),
    "dagum": ((1.5, 0.25), stats.burr(4, 0.375)),
    "kappa": ((-0.1, 0.4), stats.kappa4(0.4, -0.1)),
    "lognormal": ((0.9,), stats.lognorm(0.9)),
    "normal": ((), stats.norm()),
}
SCORES = np.linspace(-4, 4, 33)
SAMPLE = np.array([2.0, 3.0, 4.0, 2.4, 5.5, 1.2, 5.4, 2.2, 7.1, 1.3, 1.5])


def even_sample(law, size=4000):
    return law.ppf((np.arange(size) + 0.5) / size)


@pytest.mark.parametrize("name", FAMILIES)
def test_quantiles_are_scipys(name):
    shapes, twin = TWINS[name]
    found = Parametric(FAMILIES[name], 0.0, 1.0, shapes).at(SCORES)
    np.testing.assert_allclose(found, twin.ppf(ndtr(SCORES)), rtol=1e-7, atol=1e-10)


@pytest.mark.parametrize("fit", FITS)
@pytest.mark.parametrize("name", FAMILIES)
def test_a_fit_finds_the_law_again(name, fit):
    shapes, twin = TWINS[name]
    law = fit_law(name, 0.05 + 3 * even_sample(twin), 0.05, fit)
    np.testing.assert_allclose(law.shapes, shapes, rtol=0.06)
    np.testing.assert_allclose(law.at(np.array([0.5, 2.0])), 0.05 + 3 * twin.ppf(ndtr([0.5, 2.0])), rtol=0.01)


def test_reference_l_moments_and_gamma_fit():
    first, second, third, fourth = l_moments(SAMPLE)
    expected = [3.23636364, 1.14181818, 0.27388535, 0.02335456]
    np.testing.assert_allclose([first, second, third / second, fourth / second], expected, atol=1e-8)
    law = fit_law("gamma", SAMPLE, 0.0)
    # The reference uses Hosking's approximation, which is good to 5e-5.
    np.testing.assert_allclose([*law.shapes, law.scale], [2.295206, 1.410054], rtol=5e-5)


def test_reference_moments_of_a_zero_inflated_law():
    marginal = Marginal(Parametric(FAMILIES["generalized gamma"], 0.0, 1.0, (0.8, 0.8)), 0.9, 0.0)
    z = np.linspace(-8, 8, 200_001)
    weights, values = stats.norm.pdf(z) * (z[1] - z[0]), marginal.at(z)
    mean = weights @ values
    deviation = np.sqrt(weights @ (values - mean) ** 2)
    skewness = weights @ (values - mean) ** 3 / deviation**3
    np.testing.assert_allclose([mean, deviation, skewness], [0.113300, 0.565242, 8.574878], rtol=1e-5)


def test_the_empirical_law_follows_two_modes_and_passes_the_record():
    sample = np.r_[even_sample(stats.norm(3, 0.5)), even_sample(stats.genpareto(0.2, loc=10))]
    law = Empirical.fit(sample, 0.0)
    scores = np.array([-2.0, -1.0, 1.0, 2.0, 3.0])
    np.testing.assert_allclose(law.at(scores), np.quantile(sample, ndtr(scores)), rtol=0.02)
    assert law.tail_index == pytest.approx(0.2, abs=0.03)
    assert law.at(np.array([5.0]))[0] > sample.max()
    assert best_family([sample], 0.0, "l-moments") == "empirical"


@pytest.mark.parametrize("name", ["gamma", "weibull", "lognormal", "pareto II", "burr XII", "dagum"])
def test_the_family_of_a_sample_is_recognised(name):
    assert best_family([even_sample(TWINS[name][1])], 0.0, "l-moments") == name


@given(
    st.sampled_from([*FAMILIES, "empirical"]),
    st.sampled_from([*FITS]),
    st.lists(st.integers(1, 2000), min_size=10, max_size=40).filter(lambda values: len(set(values)) > 2),
    st.floats(1e-6, 1e6),
)
def test_any_sample_in_any_unit_gives_finite_rising_quantiles(name, fit, values, unit):
    marginal = Marginal(fit_law(name, np.array(values) * unit, unit / 2, fit), 0.3, unit / 2)
    quantiles = marginal.at(np.linspace(-7.5, 7.5, 61))
    assert np.isfinite(quantiles).all()
    assert np.all(np.diff(quantiles) >= -1e-9 * unit)
    assert quantiles[0] == 0 and quantiles[-1] > 0


@given(st.floats(0.01, 0.99), st.floats(0.05, 80))
def test_the_table_is_the_distribution_function(p_dry, value):
    transform = Transform.of([[Marginal(Parametric(FAMILIES["gamma"], 0.0, 6.0, (0.8,)), p_dry, 0.0)]])
    seasons = np.zeros(3, int)
    latent, dry = transform.to_latent(np.array([[value], [0.0], [np.nan]]), seasons)
    expected = stats.norm.isf([(1 - p_dry) * stats.gamma.sf(value, 0.8, scale=6), 1 - p_dry, np.nan])
    np.testing.assert_allclose(latent[:, 0], expected, atol=1e-3)
    assert dry[:, 0].tolist() == [False, True, False]
    np.testing.assert_allclose(transform.to_values(latent[:2, 0], seasons[:2], 0), [value, 0.0], rtol=1e-9)


def test_the_empirical_law_of_values_far_above_zero_stays_near_them():
    law = Empirical.fit(even_sample(stats.norm(283, 4)), 0.0)
    assert law.at(np.array([-5.0]))[0] == pytest.approx(283 - 5 * 4, abs=1)


@pytest.mark.parametrize("name", ["generalized gamma", "exponentiated weibull", "burr XII", "dagum"])
def test_with_the_true_tail_given_a_fit_finds_the_rest(name):
    shapes, twin = TWINS[name]
    law = fit_law(name, 3 * even_sample(twin), 0.0, tail=shapes[1])
    assert law.family is FAMILIES[name]
    np.testing.assert_allclose([*law.shapes, law.scale], [*shapes, 3], rtol=0.01)
