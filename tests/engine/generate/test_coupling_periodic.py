"""Periodic models: their closed forms against a dense solution, and the recovery of known ones."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal, stats
from stochos.engine.generate.coupling.nesting import Nesting
from stochos.engine.generate.coupling.options import FineModel
from stochos.engine.generate.coupling.periodic import PeriodicModel, seasons_of
from stochos.engine.generate.coupling.periodic_fit import fit_periodic_model
from stochos.engine.generate.coupling.transformation import Covariances
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series

# Which of a, e and θ each model has.
TERMS = {"PAR1": [1, 0, 0], "PAR2": [1, 1, 0], "PARMA": [1, 0, 1]}
IDS = ("A", "B")


def quarters(years):
    return TimeAxis.starting("2001-01-01", "3mo", 4 * years)


def known(name, seed=0):
    rng = np.random.default_rng(seed)
    factors = rng.uniform([[0.4], [0.1], [0.2]], [[0.7], [0.25], [0.5]], (4, 3, 2))
    noise = rng.uniform(0.3, 0.6, (4, 1, 1)) * [[1, 0.6], [0.6, 1]]
    terms = np.array(TERMS[name.removeprefix("LOG_")])[:, None]
    model = PeriodicModel(rng.uniform(1, 2, (4, 2)), rng.uniform(0.2, 0.4, (4, 2)), factors * terms, noise)
    return replace(model, shifts=rng.uniform(-1, 0, (4, 2))) if "LOG" in name else model


def water_years():
    nesting = Nesting(TimeAxis.starting("2041-10-01", "1y", 2), quarters(1), np.array([False, True]))
    return nesting, next(nesting.windows(2))


@pytest.mark.parametrize("name", TERMS)
def test_the_recursions_agree_with_a_dense_solution(name):
    model, window, steps = known(name), water_years()[1], 4 * 44
    left, right, noise = np.eye(2 * steps), np.eye(2 * steps), np.zeros((2 * steps, 2 * steps))
    for step in range(steps):
        rows = np.arange(2 * step, 2 * step + 2)
        noise[np.ix_(rows, rows)] = model.noise[step % 4]
        if step > 1:
            a, e, theta = model.factors[step % 4]
            left[rows, rows - 2], left[rows, rows - 4], right[rows, rows - 2] = -a, -e, theta
    weights = np.tile(model.deviations.ravel(), steps // 4)[:, None] * np.linalg.solve(left, right)
    inside = slice(2 * 161, 2 * 171)  # from April 2041
    dense = (weights @ noise @ weights.T)[inside, inside]
    sums = np.einsum("ksl,lm->klsm", window.weights, np.eye(2)).reshape(8, 20)
    found = model.covariances(window)
    np.testing.assert_allclose(found.cross, (dense @ sums.T)[4:12], atol=1e-8)
    np.testing.assert_allclose(found.links, sums @ dense @ sums.T, atol=1e-8)


@pytest.mark.parametrize("name", ["PARMA", "LOG_PAR1", "LOG_PAR2", "LOG_PARMA"])
def test_the_closed_form_agrees_with_simulation(name):
    model, (nesting, window) = known(name), water_years()
    made = model.series(quarters(60_000), IDS, 1).head()
    opens = nesting.opens(made.axis, 10, 2)
    sampled = Covariances.sampled(
        made.values[opens[:, None] + np.arange(4)], window.links(made.values, opens)
    )
    exact = model.covariances(window)
    scale = np.sqrt(np.outer(exact.variances, np.diag(exact.links)))
    np.testing.assert_allclose(sampled.cross / scale, exact.cross / scale, atol=0.04)


@pytest.mark.parametrize("name", [*TERMS, "LOG_PAR1", "LOG_PAR2", "LOG_PARMA"])
def test_a_fit_recovers_the_covariances_through_gaps(name, monitor):
    model, window = known(name), water_years()[1]
    record = model.series(quarters(30_000), IDS, 2).head()
    record.values[np.random.default_rng(0).random(record.values.shape) < 0.1] = np.nan
    found, exact = (
        fit_periodic_model(record, FineModel[name], monitor).covariances(window),
        model.covariances(window),
    )
    scale = np.sqrt(np.outer(exact.variances, np.diag(exact.links)))
    np.testing.assert_allclose(found.cross / scale, exact.cross / scale, atol=0.06)
    assert not monitor.warnings


@pytest.mark.parametrize("name", TERMS)
def test_a_model_of_the_values_keeps_their_skewness(name, monitor):
    noise = stats.gamma.rvs(2, size=(80_000, 2), random_state=0) @ [[1, 0.4], [0, 1]] * [1, -1]
    record = Series(quarters(20_000), IDS, signal.lfilter([1, 0.3], [1, -0.5], noise, axis=0))
    made = fit_periodic_model(record, FineModel[name], monitor).series(quarters(40_000), IDS, 1).head()
    np.testing.assert_allclose(stats.skew(made.values), stats.skew(record.values), atol=0.06)


def test_persistent_days_stay_stable_and_keep_their_correlations(monitor):
    noise = np.random.default_rng(0).multivariate_normal([0, 0], [[1, 0.8], [0.8, 1]], 11_000)
    values = np.column_stack(
        [signal.lfilter([1], [1, -a, e], one) for one, a, e in zip(noise.T, (1.5, 1.4), (0.53, 0.45))]
    )
    record = Series(TimeAxis.starting("1971-01-01", "1d", len(values)), IDS, values)
    made = (
        fit_periodic_model(record, FineModel.PAR2, monitor)
        .series(replace(record.axis, length=99_000), IDS, 1)
        .head()
    )
    np.testing.assert_allclose(made.values.std(axis=0), values.std(axis=0), rtol=0.06)
    assert np.corrcoef(made.values.T)[0, 1] == pytest.approx(np.corrcoef(values.T)[0, 1], abs=0.03)


def test_stations_that_never_overlap_are_named(monitor):
    record = known("PAR1").series(quarters(60), IDS, 1).head()
    record.values[:120, 0] = record.values[120:, 1] = np.nan
    fit_periodic_model(record, FineModel.PAR1, monitor)
    assert "assumed to be 0.00: A with B" in monitor.warnings[0]


def test_every_day_has_a_season_in_common_and_leap_years():
    seasons = seasons_of(TimeAxis.starting("2003-01-01", "1d", 731))
    assert seasons[:365].tolist() == np.unique(seasons[365:]).tolist() == [*range(365)]
