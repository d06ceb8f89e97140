"""The generators' compiled loops and chunked sums, against plain numpy and pandas."""

import numpy as np
import pandas as pd
import pytest
from stochos.engine.generate.coupling.kernels import mend, nearest_row, projected
from stochos.engine.generate.nonparametric.correlations import Target
from stochos.engine.generate.nonparametric.donors import _ranked
from stochos.engine.generate.nonparametric.joining import join
from stochos.engine.generate.rain.durations import Durations, durations_of
from stochos.engine.series.axis import TimeAxis

SEEDS = pytest.mark.parametrize("seed", range(5))


@SEEDS
def test_the_ranked_offer_is_that_of_a_full_sort(seed):
    random = np.random.default_rng(seed)
    squares, products, ties = random.random(50), random.normal(size=(20, 50)), 1e-6 * random.random(50)
    ranks = random.integers(50, size=20)
    wanted = np.argsort(squares - products + ties)[np.arange(20), ranks]
    assert _ranked(squares, products, ties, ranks).tolist() == wanted.tolist()


@SEEDS
@pytest.mark.parametrize("offset", [0.01, np.nan])
def test_joined_weeks_keep_their_means_and_get_their_entries(seed, offset):
    random, edges = np.random.default_rng(seed), np.cumsum([0, 7, 7, 9, 7, 8, 7])
    days, entries = np.exp(0.2 * random.normal(size=edges[-1])), 0.05 * random.normal(size=6)
    means = np.add.reduceat(days, edges[:-1]) / np.diff(edges)
    join(days, edges, means, entries, 1.0, offset)
    levels = np.r_[1.0, days] if np.isnan(offset) else np.log(np.r_[1.0, days] + offset)
    np.testing.assert_allclose(np.add.reduceat(days, edges[:-1]) / np.diff(edges), means)
    np.testing.assert_allclose(np.diff(levels)[edges[:-1]], entries, atol=0.005)


def test_correlation_errors_in_blocks_are_those_of_the_whole_matrix():
    random = np.random.default_rng(0)
    factor, values = random.normal(size=(5, 600)), random.normal(size=(600, 40))
    errors = np.abs(np.corrcoef(values) - factor.T @ factor)
    assert Target(factor, factor).errors(values) == pytest.approx((errors.mean(), errors.max()))


@SEEDS
def test_the_nearest_period_is_the_first_of_equals(seed):
    random = np.random.default_rng(seed)
    links, matrix = np.tile(random.normal(size=(15, 6)), (3, 1)), random.normal(size=(6, 4))
    wanted, rows = random.normal(size=(1, 6)), random.permutation(45)
    squares = np.sum(((wanted - links[rows]) @ matrix) ** 2, axis=1)
    place, square = nearest_row(projected(wanted, matrix)[0], projected(links, matrix), rows)
    assert place == np.flatnonzero(np.isclose(squares, squares.min()))[0]
    assert square == pytest.approx(squares.min())


def test_periods_are_mended_by_a_factor_by_a_term_or_not_at_all():
    values = np.array([[1.0, 1.0, 1.0], [3.0, 3.0, 3.0]])
    mend(values, np.ones((2, 3)), np.array([8.0, 8.0, np.nan]), np.array([True, False, True]))
    assert values.tolist() == [[2, 3, 1], [6, 5, 3]]


@SEEDS
def test_durations_are_those_of_rolling_sums_however_the_rain_is_cut(seed):
    random, axis = np.random.default_rng(seed), TimeAxis.starting("2000-12-20T01:00", "3h", 6100)
    rain = random.integers(1, 40, (len(axis), 2)) / 4 * (random.random((len(axis), 2)) < 0.2)
    rain[random.random(rain.shape) < 0.01] = np.nan
    found = Durations.of(np.split(rain, np.sort(random.integers(1, len(axis), 9))), axis, 2)
    frame = pd.DataFrame(rain, pd.date_range("2000-12-20 01:00", periods=len(axis), freq="180min"))
    for place, steps in enumerate(durations_of(axis.step)):
        whole, known = frame.rolling(steps).sum(), frame.rolling(steps, min_periods=0).sum()
        np.testing.assert_allclose(found.wet[place], (whole > 0).sum() / whole.count())
        np.testing.assert_allclose(found.variance[place], whole.var(ddof=0))
        np.testing.assert_allclose(found.maxima[1:3, place], known.groupby(frame.index.year).max()[1:3])
    assert found.years().tolist() == [2, 2]
