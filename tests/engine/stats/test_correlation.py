import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.stats.correlation import Cauchy, PowerExponential, SpatialCorrelation
from stochos.engine.stats.correlation_fit import DistanceFit
from stochos.engine.stats.families import FAMILIES
from stochos.engine.stats.marginal import Marginal
from stochos.engine.stats.nataf import actual_correlation, equivalent_correlation, hermite_series
from stochos.engine.stats.parametric import Parametric
from stochos.engine.stats.repair import nearest_correlation

POINTS = np.random.default_rng(0).uniform(0, 200, (25, 2))


def series_of(family, *shapes, p_dry=0.0):
    return hermite_series(Marginal(Parametric(FAMILIES[family], 0.0, 1.0, shapes), p_dry))


@pytest.mark.parametrize(
    ("series", "latent", "actual"),
    [
        (
            series_of("generalized gamma", 0.8, 0.8, p_dry=0.9),
            [0.3, 0.5, 0.8, 0.95],
            [0.10505, 0.24215, 0.60386, 0.88484],
        ),
        (series_of("gamma", 1.0, p_dry=0.98), [0.3, 0.5, 0.8, 0.95], [0.05497, 0.15475, 0.50252, 0.83942]),
        (series_of("pareto II", 0.3), [0.10, 0.95], [0.054932, 0.913396]),
        (series_of("lognormal", 1.0), [0.62011], [0.5]),
        (series_of("gamma", 0.5), [0.8436], [0.8]),
    ],
)
def test_reference_equivalent_correlations(series, latent, actual):
    np.testing.assert_allclose(actual_correlation(np.array(latent), series, series), actual, atol=1e-4)
    np.testing.assert_allclose(equivalent_correlation(np.array(actual), series, series), latent, atol=1e-4)


@given(st.floats(0.1, 1.5), st.floats(0.1, 1.5), st.floats(-0.99, 0.99))
def test_two_lognormal_laws_follow_their_closed_form(first, second, latent):
    expected = np.expm1(latent * first * second) / np.sqrt(np.expm1(first**2) * np.expm1(second**2))
    found = actual_correlation(
        np.array(latent), series_of("lognormal", first), series_of("lognormal", second)
    )
    assert found == pytest.approx(expected, abs=1e-6)


def test_the_structures_have_their_formulas():
    assert PowerExponential(10, 0.5)(np.array(40.0)) == pytest.approx(np.exp(-2))
    assert Cauchy(length=1 / 0.2, shape=3)(np.array(7.0)) == pytest.approx((1 + 0.2 * 3 * 7) ** (-1 / 3))


def test_the_azimuth_runs_clockwise_from_north():
    correlation = SpatialCorrelation(PowerExponential(10), nugget=0.1, ratio=3, azimuth=30)
    along, across = [5, 10 * np.sqrt(0.75)], [10 * np.sqrt(0.75), -5]
    np.testing.assert_allclose(correlation.at(np.array([along, across])), 0.9 * np.exp([-1, -3]))


@pytest.mark.parametrize("structure", [PowerExponential(700, 0.6), Cauchy(60, 2.5)])
@pytest.mark.parametrize(("ratio", "azimuth"), [(1.0, 0.0), (2.0, 170.0)])
def test_a_fit_finds_the_model_again(structure, ratio, azimuth):
    truth = SpatialCorrelation(structure, 0.05, ratio, azimuth)
    matrix = truth.among(POINTS)
    matrix[0, 1:9] = matrix[1:9, 0] = np.nan
    found = DistanceFit(structure.NAME, anisotropic=ratio > 1)(POINTS, matrix)
    numbers = [found.structure.length, found.structure.shape, found.nugget, found.ratio, found.azimuth]
    np.testing.assert_allclose(numbers, [structure.length, structure.shape, 0.05, ratio, azimuth], rtol=0.01)


def test_highams_example_is_repaired_to_his_answer():
    repaired = nearest_correlation(np.array([[1.0, 1, 0], [1, 1, 1], [0, 1, 1]]))
    np.testing.assert_allclose(repaired[0], [1, 0.7607, 0.1573], atol=1e-4)


@given(st.integers(2, 12), st.integers(0, 1000))
def test_any_matrix_is_repaired_to_a_correlation_matrix(size, seed):
    upper = np.triu(np.random.default_rng(seed).uniform(-1, 1, (size, size)), 1)
    repaired = nearest_correlation(upper + upper.T + np.eye(size))
    assert np.linalg.eigvalsh(repaired)[0] > 0
    np.testing.assert_allclose(np.diag(repaired), 1)
