import numpy as np
import pytest
from scipy import linalg, signal, stats
from stochos.engine.infill.validation import baselines
from stochos.engine.infill.validation.armax import Armax, armax
from stochos.engine.infill.validation.task import Task
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.kind import Kind
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations

NOISE = np.random.default_rng(0).standard_normal((3, 400))
FLOW = np.exp(NOISE[0])


def task(columns, steps, kind=Kind.POSITIVE, east=None, **more):
    """Steps of the first column are to be filled. ``east`` has each station's km along the equator."""
    values = np.column_stack(columns)
    cells, ids = np.zeros(values.shape, bool), tuple("ABCDEFG"[: len(columns)])
    cells[steps, 0] = True
    series = Series(TimeAxis.starting("2001-01-01", "1d", len(values)), ids, np.where(cells, np.nan, values))
    stations = east and Stations(ids, np.array(east) / 111.195, np.zeros(len(ids)))
    return Task(series, cells, kind, stations=stations, **more)


def without(values, steps):
    return np.where(np.isin(np.arange(len(values)), steps), np.nan, values)


def test_a_line_crosses_gaps_but_not_the_ends(monitor):
    found = baselines.linear(task([np.arange(10.0) ** 2], [0, 3, 4, 9]), monitor).estimate
    np.testing.assert_allclose(found, [np.nan, 11, 18, np.nan])


def test_inverse_distance_weighs_those_that_report(monitor):
    columns = [np.zeros(3), np.array([10, np.nan, np.nan]), np.array([20, 20, np.nan])]
    rain = task(columns, [0, 1, 2], Kind.INTERMITTENT, [0, 1, -2], is_rain=True)
    np.testing.assert_allclose(
        baselines.inverse_distance(rain, monitor).estimate, [12, 20, np.nan], rtol=1e-4
    )
    np.testing.assert_allclose(baselines.nearest(rain, monitor).estimate, [10, 20, np.nan])


def test_a_gauge_at_the_same_point_decides(monitor):
    rain = task([np.zeros(1), np.ones(1), np.full(1, 50.0)], [0], Kind.INTERMITTENT, [0, 0, 5], is_rain=True)
    assert baselines.inverse_distance(rain, monitor).estimate == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("method", [baselines.inverse_distance, baselines.normal_ratio, baselines.regression])
@pytest.mark.parametrize(
    ("kind", "columns"),
    [
        (Kind.POSITIVE, [FLOW, 300 * FLOW, FLOW / 7]),
        (Kind.UNBOUNDED, [NOISE[0], NOISE[0] - 12, NOISE[0] + 3]),
        (Kind.UNBOUNDED, [FLOW - 0.1, 300 * FLOW, FLOW / 7]),
    ],
)
def test_neighbours_are_brought_to_the_stations_level(monitor, method, kind, columns):
    found = method(task(columns, slice(100, 150), kind, [0, 3, 9]), monitor).estimate
    np.testing.assert_allclose(found, columns[0][100:150], atol=1e-9)


def test_regression_takes_the_best_neighbour_and_then_the_next(monitor):
    own, poor, good = NOISE[0], NOISE[0] + NOISE[1], without(2 * NOISE[0] + NOISE[2] / 2, [1])
    found = baselines.regression(task([own, poor, good], [0, 1], Kind.UNBOUNDED), monitor).estimate
    for step, other in enumerate([good, poor]):
        line = stats.linregress(other[2:], own[2:])
        assert found[step] == pytest.approx(line.intercept + line.slope * other[step])


def test_a_brief_overlap_does_not_make_a_neighbour_the_best():
    values = np.column_stack(
        [NOISE[0], without(NOISE[0], range(25, 400)), NOISE[0] + NOISE[1] / 3, -NOISE[0]]
    )
    assert [column for column, _ in baselines.ranked_by_correlation(values)[0]] == [2, 1]


def test_regressed_rain_is_dry_with_its_neighbour_and_keeps_the_total(network, monitor):
    own, other = np.tile(network("rain", count=2)[0].values.T, 2)
    found = baselines.regression(task([own, other], slice(1500), Kind.INTERMITTENT), monitor).estimate
    assert not found[other[:1500] == 0].any() and found.min() == 0
    assert found.sum() == pytest.approx(own[:1500].sum(), rel=0.01)


def test_the_monthly_mean_is_the_stations_own(monitor):
    found = baselines.monthly_mean(task([np.arange(59.0), np.ones(59)], [0, 58]), monitor).estimate
    np.testing.assert_allclose(found, [np.mean(range(1, 31)), np.mean(range(31, 58))])


def generated(steps):
    """Z(t) = 0.8 Z(t − 1) + 0.6 Q(t) − 0.3 Q(t − 1) + ε(t) + 0.4 ε(t − 1), where ε has a deviation of 0.5."""
    auxiliary, noise = np.random.default_rng(1).standard_normal((2, steps))
    forced = signal.lfilter([0.6, -0.3], [1, -0.8], auxiliary)
    return forced + signal.lfilter([1, 0.4], [1, -0.8], 0.5 * noise), auxiliary


def test_armax_recovers_its_coefficients_from_a_record_with_gaps(monitor):
    target, auxiliary = generated(20_000)
    target[np.random.default_rng(2).random(20_000) < 0.3] = np.nan
    model = Armax.fit(target, auxiliary, monitor)
    np.testing.assert_allclose([*vars(model).values()], [0.8, 0.4, 0.6, -0.3, 0.5], atol=0.025)


def test_armax_predicts_as_the_dense_normal_law_does():
    weights = signal.lfilter([1, 0.4], [1, -0.8], np.r_[1.0, np.zeros(300)])
    covariance = linalg.toeplitz([weights[lag:] @ weights[: 301 - lag] for lag in range(15)])
    target = without(NOISE[0, :15], [0, 4, 5, 6, 8, 14])
    means, variances = Armax(0.8, 0.4, 0.0, 0.0).predict(target, np.zeros(15))
    for step in range(2, 15):
        past = np.flatnonzero(np.isfinite(target[:step]))
        gains = np.linalg.solve(covariance[np.ix_(past, past)], covariance[past, step])
        assert means[step] == pytest.approx(gains @ target[past])
        assert variances[step] == pytest.approx(covariance[step, step] - gains @ covariance[past, step])


def test_armax_has_honest_bounds_and_members_that_run_through_the_gap(monitor):
    target, auxiliary = generated(30_000)
    steps = np.flatnonzero(np.arange(30_000) % 20 >= 14)
    answer = armax(task([target + 50, 3 * auxiliary - 9], steps, Kind.UNBOUNDED), monitor)
    truth, (lower, upper) = target[steps] + 50, answer.bounds
    assert np.mean((lower < truth) & (truth < upper)) == pytest.approx(0.9, abs=0.02)
    errors, departures = ((one - answer.estimate).reshape(-1, 6) for one in (truth, answer.members))
    np.testing.assert_allclose(np.cov(departures.T), np.cov(errors.T), atol=0.1)


def test_armax_gives_no_negative_rain_and_needs_no_neighbour(network, monitor):
    for columns in (network("rain", count=count)[0].values.T for count in (1, 2)):
        answer = armax(task(list(columns), slice(50, 90), Kind.INTERMITTENT), monitor)
        assert answer.estimate.min() >= 0 and answer.members.min() == answer.bounds[0].min() == 0
