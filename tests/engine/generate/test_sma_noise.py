"""White noise with four moments, and the Pareto–Burr–Feller distribution."""

from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, special, stats
from stochos.engine.errors import StochosError
from stochos.engine.generate.sma.moments import Damping, Moments
from stochos.engine.generate.sma.noise import Kumaraswamy, MaximumEntropy, NormalInverseGaussian, noise_with
from stochos.engine.generate.sma.pareto import ParetoBurrFeller


def shape_of(raw):
    """Mean, variance, skewness and kurtosis from four raw moments."""
    first, second, third, fourth = raw
    variance = second - first**2
    skewness = (third - 3 * first * second + 2 * first**3) / variance**1.5
    kurtosis = (fourth - 4 * first * third + 6 * first**2 * second - 3 * first**4) / variance**2
    return first, variance, skewness, kurtosis


def exact_moments(noise):
    if isinstance(noise, NormalInverseGaussian):
        law = stats.norminvgauss(np.hypot(noise.a, noise.b), noise.a, noise.c, noise.d)
        return np.add(law.stats("mvsk"), [0, 0, 0, 3])
    if isinstance(noise, Kumaraswamy):
        raw = [noise.b * special.beta(1 + order / noise.a, noise.b) for order in range(1, 5)]
        mean, variance, skewness, kurtosis = shape_of(raw)
        return noise.c + noise.d * mean, noise.d**2 * variance, np.sign(noise.d) * skewness, kurtosis
    if isinstance(noise, MaximumEntropy):
        middles = (noise.edges[1:] + noise.edges[:-1]) / 2
        return shape_of([np.diff(noise.probabilities) @ middles**order for order in range(1, 5)])
    return 0, 1, 0, 3


@pytest.mark.parametrize(
    ("skewness", "kurtosis", "name"),
    [
        (0, 3, "normal"),
        (1.5, 9, "normal-inverse-Gaussian"),
        (-0.5, 5, "normal-inverse-Gaussian"),
        (0, 1.8, "Kumaraswamy"),
        (1.2, 4, "Kumaraswamy"),
        (-2, 6, "Kumaraswamy"),
        (0, 2.9, "maximum-entropy"),
    ],
)
def test_each_noise_draws_its_four_moments(skewness, kurtosis, name):
    noise = noise_with(skewness, kurtosis)
    values = noise.draw(np.random.default_rng(0), 1_000_000)
    assert noise.name == name
    assert (values.mean(), values.std()) == pytest.approx((0, 1), abs=0.005)
    assert stats.skew(values) == pytest.approx(skewness, abs=0.03)
    assert stats.kurtosis(values, fisher=False) == pytest.approx(kurtosis, rel=0.03)


@given(st.floats(-30, 30), st.floats(1.005, 4))
def test_every_possible_pair_has_a_noise(skewness, margin):
    kurtosis = margin * (1 + skewness**2)
    found = exact_moments(noise_with(skewness, kurtosis))
    assert tuple(found) == pytest.approx((0, 1, skewness, kurtosis), rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("skewness", [0.01, 0.3, 0.7, 1, 2, 5, 100])
def test_there_is_no_gap_below_the_heavy_tails(skewness):
    kurtosis = 3 + 5 / 3 * skewness**2 - 0.001
    assert tuple(exact_moments(noise_with(skewness, kurtosis))[2:]) == pytest.approx(
        (skewness, kurtosis), 1e-2
    )


def test_known_members_are_found():
    assert astuple(noise_with(1.5, 9)) == pytest.approx((0.57735, 1, -0.5, 0.86603), abs=1e-5)
    uniform = (1, 1, -(3**0.5), 12**0.5)
    assert astuple(noise_with(0, 1.8)) == pytest.approx(uniform, abs=1e-3)


def test_the_most_entropy_with_normal_moments_is_normal():
    noise = MaximumEntropy.matching(0, 3)
    assert noise.probabilities == pytest.approx(stats.norm.cdf(noise.edges), abs=1e-4)


def test_a_pair_beyond_pearsons_bound_is_refused():
    with pytest.raises(StochosError, match="larger kurtosis"):
        noise_with(2, 4.9)


@given(st.lists(st.floats(0.01, 1), min_size=2, max_size=6), st.floats(-2, 2), st.floats(3, 20))
def test_the_noise_has_the_moments_of_equations_10_and_11(half, skewness, kurtosis):
    a = np.r_[half[:0:-1], half]
    pairs = sum(a[j] ** 2 * a[k] ** 2 for j in range(len(a)) for k in range(j + 1, len(a)))
    expected = (
        np.sum(a**2) ** 1.5 / np.sum(a**3) * skewness,
        (np.sum(a**2) ** 2 * kurtosis - 6 * pairs) / np.sum(a**4),
    )
    assert Damping.of(a, a @ a).of_noise(skewness, kurtosis) == pytest.approx(expected)


def test_sample_moments_pass_over_gaps():
    values = np.random.default_rng(0).gamma(2, size=200)
    expected = values.mean(), values.std(), stats.skew(values), stats.kurtosis(values, fisher=False)
    assert astuple(Moments.of(np.r_[np.nan, values])) == pytest.approx(expected)


def pareto_quantile(chance, scale, shape, tail, shift):
    return scale * (shift + ((1 - chance) ** (-shape / tail) - 1) ** (1 / shape))


@pytest.mark.parametrize("parameters", [(42.25, 1, 7.7, -0.1), (6, 1.9, 14.8, 0)])
def test_the_pareto_moments_are_those_of_its_formula(parameters):
    raw = [
        integrate.quad(lambda chance, n: pareto_quantile(chance, *parameters) ** n, 0, 1, (order,))[0]
        for order in range(1, 5)
    ]
    mean, variance, *shape = shape_of(raw)
    assert astuple(ParetoBurrFeller(*parameters).moments) == pytest.approx(
        (mean, variance**0.5, *shape), 1e-4
    )


@pytest.mark.parametrize("parameters", [(42.25, 1, 7.7, -0.1), (6, 1.9, 14.8, 0)])
def test_pareto_parameters_are_recovered_though_negatives_are_zero(parameters):
    values = np.maximum(pareto_quantile((np.arange(50_000) + 0.5) / 50_000, *parameters), 0)
    found = ParetoBurrFeller.fit(values, np.mean(values == 0))
    assert astuple(found) == pytest.approx(parameters, rel=0.02, abs=0.002)


def test_a_tail_with_no_kurtosis_is_refused():
    with pytest.raises(StochosError, match="above 4"):
        _ = ParetoBurrFeller(1, 1, 4).moments
