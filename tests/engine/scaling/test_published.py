import numpy as np
import pytest
from scipy.optimize import minimize
from stochos.engine.scaling.published import CLIMACOGRAM, RATIO, fit_line

SCALES = 24.0 * np.arange(1, 7)


def equation_3_2(scale, m, xi, eta):
    return m ** ((1 + (xi ** (-1 / eta) - 1) * (scale - 1)) ** eta)


def test_an_exact_curve_is_followed_down_to_its_start():
    eta = 0.7
    line = fit_line(SCALES, equation_3_2(SCALES, 0.9, 1.1**-eta, eta), RATIO)
    np.testing.assert_allclose([line.at(1), line.eta, line.bend], [0.9, eta, 0.1])


def test_an_exact_climacogram_is_followed_down_to_its_start():
    line = fit_line(SCALES, 0.3 * (1 + 0.1 * (SCALES - 1)) ** -0.8, CLIMACOGRAM)
    assert line.at(1) == pytest.approx(0.3)


def test_the_fit_minimises_squared_relative_errors():
    observed = equation_3_2(SCALES, 0.85, 0.9, 0.7) * [1.02, 0.97, 1.0, 1.03, 0.98, 1.01]

    def misfit(curve):
        return np.sum((1 - curve / observed) ** 2)

    best = minimize(
        lambda x: misfit(equation_3_2(SCALES, *x)), [0.85, 0.9, 0.7], bounds=[(0.01, 0.999)] * 3, tol=1e-14
    )
    assert misfit(fit_line(SCALES, observed, RATIO).at(SCALES)) == pytest.approx(best.fun, rel=0.01)


def test_fewer_than_three_usable_values_give_no_curve():
    assert np.isnan(fit_line(SCALES, np.array([0.1, 0.01, 0, 0, 0, 0]), RATIO).at(1))
