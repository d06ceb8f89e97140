"""The quick ways to numbers that have a slow and plain one."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numba import njit
from scipy import integrate, optimize, stats
from stochos.engine.infill.prediction import Mixture
from stochos.engine.stats.families import FAMILIES
from stochos.engine.stats.latent.rows import add, product
from stochos.engine.stats.marginal import Marginal
from stochos.engine.stats.parametric import Parametric
from stochos.engine.stats.transform import Transform


@njit
def add_and_multiply(target, source, factor):
    add(target, source, factor)
    return product(target, source)


def test_rows_of_every_length_are_added_and_multiplied_and_nothing_beside_them_changes():
    for size in range(40):
        target, source = np.random.default_rng(size).standard_normal((2, size + 9))
        expected, inside = target.copy(), slice(1, size + 1)
        expected[inside] += 0.3 * source[inside]
        found = add_and_multiply(target[inside], source[inside], 0.3)
        np.testing.assert_allclose(target, expected, atol=1e-14)
        assert found == pytest.approx(expected[inside] @ source[inside], abs=1e-12)


@given(shape=st.floats(0.1, 50), p_dry=st.sampled_from([0, 0.001, 0.5, 0.98]))
def test_a_table_of_gamma_rises_through_its_quantiles(shape, p_dry):
    table = Transform.of([[Marginal(Parametric(FAMILIES["gamma"], 0.05, 4.0, (shape,)), p_dry, 0.05)]])
    knots = table.first[0, 0] + table.spacing[0, 0] * np.arange(1024)
    shown = knots > max(table.first[0, 0], -5)
    expected = stats.gamma.isf(stats.norm.sf(knots[shown]) / (1 - p_dry), shape, 0.05, 4.0)
    np.testing.assert_allclose(table.tables[0, 0, shown], expected, rtol=2e-4)
    assert np.all(np.diff(table.tables[0, 0]) >= 0)


@pytest.mark.parametrize("shape", [0.3, 1.0, 40.0])
def test_the_l_moments_of_gamma_are_their_integrals(shape):
    law = stats.gamma(shape)
    spread = integrate.quad(lambda x: law.cdf(x) * law.sf(x), 0, law.isf(1e-14))[0]
    np.testing.assert_allclose(FAMILIES["gamma"].l_moments(shape)[:2], [law.mean(), spread], rtol=1e-7)


@given(seed=st.integers(0, 1000), apart=st.sampled_from([0.1, 1, 10]), level=st.floats(0.001, 0.999))
def test_the_quantile_of_a_mixture_is_the_root_of_its_distribution_function(seed, apart, level):
    rng = np.random.default_rng(seed)
    centres, deviations = rng.normal(0, apart, (1, 7)), rng.uniform(0.3, 1, (1, 7))
    mixture = Mixture(centres.astype(np.float32), deviations.astype(np.float32))
    root = optimize.brentq(lambda z: stats.norm.cdf(z, centres, deviations).mean() - level, -99, 99)
    assert mixture.latent_quantile(level)[0] == pytest.approx(root, abs=2e-3)
    assert mixture.latent_quantile(level, np.array([root + 0.1]))[0] == root + 0.1
