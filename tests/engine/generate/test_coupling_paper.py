"""The two-site example of Koutsoyiannis (2001), Table 1, over 10,000 periods of two steps each."""

from functools import cache

import numpy as np
import pytest
from scipy import stats
from stochos.engine.generate.coupling.adjustment import Rules
from stochos.engine.generate.coupling.disaggregation import Disaggregator
from stochos.engine.generate.coupling.inflation import inflated
from stochos.engine.generate.coupling.nesting import Nesting
from stochos.engine.generate.coupling.options import FineModel, Form
from stochos.engine.generate.coupling.periodic import PeriodicModel
from stochos.engine.generate.coupling.sources import Source, auxiliary_axis
from stochos.engine.generate.coupling.stepwise import stepwise
from stochos.engine.generate.coupling.transformation import Transformation
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis

PERIODS = 10_000
# By step and site.
MEANS, THIRD = np.array([[1.0, 2.0], [3.0, 4.0]]), np.array([[0.125, 0.240], [0.437, 6.550]])
SIGMA = np.array([[[0.250, 0.210], [0.210, 0.490]], [[0.810, 0.432], [0.432, 2.560]]])
LAGGED = np.array([[[0.225, 0.120], [0.113, 0.672]], [[0.090, 0.076], [0.432, 1.008]]])
PHI_11, PHI_12 = np.array([[1.240, 1.150], [1.150, 5.066]]), np.array([[0.340, 0.693], [0.192, 2.863]])
THIRD_OF_TOTALS = np.array([0.708, 10.704])
DEVIATIONS = np.sqrt(np.einsum("sll->sl", SIGMA))
SKEWNESS = THIRD / DEVIATIONS**3
A = np.array([np.diag(np.diag(LAGGED[s]) / np.diag(SIGMA[s - 1])) for s in (0, 1)])
NESTING = Nesting(
    TimeAxis.starting("2001-01-01", "1y", PERIODS),
    TimeAxis.starting("2001-01-01", "6mo", 2),
    np.zeros(2, bool),
)
CHANCE = 0.035  # of a correlation: three and a half standard errors


def fine_model():
    a = np.einsum("sll->sl", A) * DEVIATIONS[::-1] / DEVIATIONS
    noise = (SIGMA - A @ SIGMA[::-1] @ A) / (DEVIATIONS[:, :, None] * DEVIATIONS[:, None])
    return PeriodicModel(MEANS, DEVIATIONS, np.stack([a, 0 * a, 0 * a], axis=1), noise, SKEWNESS)


@cache
def totals():
    """The coarse AR(1) model of eq. 2, which knows nothing of the fine one."""
    a = PHI_12.T @ np.linalg.inv(PHI_11)
    b = np.linalg.cholesky(PHI_11 - a @ PHI_11 @ a.T)
    cubes = sum((np.linalg.matrix_power(a, lag) @ b) ** 3 for lag in range(60))
    skewness = np.linalg.solve(cubes, THIRD_OF_TOTALS)
    noise = stats.pearson3.rvs(skewness, size=(PERIODS + 50, 2), random_state=1) @ b.T
    for period in range(1, len(noise)):
        noise[period] += a @ noise[period - 1]
    return MEANS.sum(axis=0) + noise[50:]


def disaggregator(form, candidates=1, inflate=False):
    model, monitor = fine_model(), Monitor().aside()
    if inflate:
        model = inflated(model, NESTING, form, 1, monitor)
    source = Source(FineModel.PAR1, model.series(auxiliary_axis(NESTING.fine, 4000), ("1", "2"), 1), model)
    return Disaggregator(source, NESTING, Rules(form, np.full(2, -np.inf), candidates), monitor)


@cache
def coupled(form, candidates=1, inflate=False):
    """(period, step, site)."""
    return disaggregator(form, candidates, inflate).series([totals()], 1).head().values.reshape(-1, 2, 2)


def true_correlations():
    """Of X₀, X₁, X₂, Z₁ and Z₂ at both sites, by eq. 31."""
    blocks = {(step, step): SIGMA[(step - 1) % 2] for step in range(5)}
    for step in range(1, 5):
        for earlier in range(step):
            blocks[step, earlier] = A[(step - 1) % 2] @ blocks[step - 1, earlier]
            blocks[earlier, step] = blocks[step, earlier].T
    sums = np.kron([*np.eye(5)[:3], [0, 1, 1, 0, 0], [0, 0, 0, 1, 1]], np.eye(2))
    covariance = sums @ np.block([[blocks[s, r] for r in range(5)] for s in range(5)]) @ sums.T
    return covariance / np.sqrt(np.outer(np.diag(covariance), np.diag(covariance)))


def misses(values):
    """The largest errors of the correlations that the paper's figures 3 and 4 show, and of all of X₁, X₂."""
    sums = values.sum(axis=1)
    found = np.corrcoef(np.hstack([values[:-2, 1], values[1:-1, 0], values[1:-1, 1], sums[1:-1], sums[2:]]).T)
    errors = np.abs(found - true_correlations()).reshape(5, 2, 5, 2)
    own = np.einsum("albl->abl", errors)
    return {
        "previous": own[1, 0].max(),
        "within": max(own[2, 1].max(), own[1:3, 3].max()),
        "next": own[1:3, 4].max(),
        "sites": max(errors[1, 0, 1, 1], errors[2, 0, 2, 1]),
        "all": errors[1:3].max(),
    }


def test_the_closed_form_gives_the_tables_coarse_covariances():
    links = fine_model().covariances(next(NESTING.windows(1))).links
    np.testing.assert_allclose(links[2:4, 2:4], PHI_11, atol=0.002)
    np.testing.assert_allclose(links[2:4, 4:6], PHI_12, atol=0.002)


def test_the_fine_model_alone_has_the_tables_third_moments():
    values = fine_model().series(auxiliary_axis(NESTING.fine, 300_000), ("1", "2"), 1).head().values
    # The last has noise with a skewness of 14, and a standard error of 0.05 even in so long a run.
    assert np.all(np.abs(stats.skew(values.reshape(-1, 2, 2)) - SKEWNESS) < [[0.05, 0.05], [0.05, 0.15]])


@pytest.mark.parametrize("form", Form)
def test_every_form_keeps_the_totals_means_and_deviations_and_lowers_the_skewness(form):
    values = coupled(form)
    np.testing.assert_allclose(values.sum(axis=1), totals(), atol=1e-12)
    np.testing.assert_allclose(values.mean(axis=0), MEANS, rtol=0.02)
    np.testing.assert_allclose(values.std(axis=0), DEVIATIONS, rtol=0.04)
    assert stats.skew(values)[0, 0] < SKEWNESS[0, 0] - 0.3


def test_the_full_form_keeps_all_correlations():
    assert misses(coupled(Form.FULL))["all"] < CHANCE


@pytest.mark.parametrize(
    ("form", "kept", "lost"),
    [
        (Form.FULL_BY_STATION, ["previous", "within", "next"], ["sites"]),
        (Form.NO_NEXT, ["within", "sites"], ["next"]),
        (Form.NO_PREVIOUS, ["within", "next", "sites"], ["previous"]),
        (Form.SIMPLE, ["within"], ["previous", "next", "sites"]),
        (Form.SIMPLE_CONTINUED, [], ["next", "sites"]),
    ],
)
def test_the_simpler_forms_lose_what_they_leave_out(form, kept, lost):
    found = misses(coupled(form))
    assert all(found[name] < CHANCE for name in kept), found
    assert all(found[name] > CHANCE for name in lost), found


def test_starting_from_the_previous_value_improves_the_simple_form():
    assert misses(coupled(Form.SIMPLE_CONTINUED))["previous"] < misses(coupled(Form.SIMPLE))["previous"] / 2


def test_conditional_sampling_restores_the_skewness_as_far_as_the_totals_hold_it():
    values = coupled(Form.FULL, 100)
    np.testing.assert_allclose(values.std(axis=0), DEVIATIONS, rtol=0.04)
    np.testing.assert_allclose(stats.skew(values)[:, 0], SKEWNESS[:, 0], atol=0.2)
    # At site 2 the skewness lies in rare jumps, which the totals must hold too. Those of the AR(1) do not.
    free = fine_model().series(NESTING.fine, ("1", "2"), 5).head().values.reshape(-1, 2, 2)
    values = disaggregator(Form.FULL, 100).series([free.sum(axis=1)], 1).head().values.reshape(-1, 2, 2)
    np.testing.assert_allclose(stats.skew(values), stats.skew(free), atol=0.2)
    assert misses(values)["all"] < CHANCE


def test_inflation_restores_the_skewness_that_was_lost_most_and_harms_no_correlation():
    """It cannot restore all. A site's two steps are g(Z) + D and Z − g(Z) − D, with D independent of the
    totals, so no auxiliary series changes the sum of their third moments.
    """
    plain, values = coupled(Form.FULL), coupled(Form.FULL, inflate=True)
    np.testing.assert_allclose(values.std(axis=0), DEVIATIONS, rtol=0.04)
    assert misses(values)["all"] < CHANCE
    assert stats.skew(plain)[0, 0] < 0.4
    assert stats.skew(values)[0, 0] == pytest.approx(SKEWNESS[0, 0], abs=0.2)
    sums = [stats.moment(one, 3).sum(axis=0) for one in (plain, values)]
    np.testing.assert_allclose(*sums, rtol=0.15)
    assert np.all(np.array(sums) < 0.75 * THIRD.sum(axis=0))


@pytest.mark.parametrize("a", [PHI_12.T @ np.linalg.inv(PHI_11), np.diag(np.diag(PHI_12) / np.diag(PHI_11))])
def test_no_coarse_model_of_the_table_lets_inflation_restore_all(a):
    """The paper leaves b open, up to a rotation. The sums that the totals fix follow from their responses."""
    window = next(NESTING.windows(1))
    transformation = Transformation(fine_model().covariances(window), window, Form.FULL)
    h, root = transformation.matrix(transformation.used), np.linalg.cholesky(PHI_11 - a @ PHI_11 @ a.T)
    for angle in np.radians(np.arange(0, 90, 3)):
        b = root @ [[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]
        responses = [0 * b, *(np.linalg.matrix_power(a, lag) @ b for lag in range(60))]
        skewness = np.linalg.solve(sum(one**3 for one in responses), THIRD_OF_TOTALS)
        values, third = np.zeros((4, 2)), np.zeros(4)
        for own, following in zip(responses, responses[1:]):
            values = h @ np.vstack([values[2:], own, following])
            third += values**3 @ skewness
        assert np.all(third.reshape(2, 2).sum(axis=0) < [0.75, 0.65] * THIRD.sum(axis=0))


def test_conditional_sampling_mends_the_simple_form_between_sites_but_not_with_the_next_total():
    found = misses(coupled(Form.SIMPLE, 100))
    assert found["sites"] < CHANCE < found["next"]


def test_totals_made_in_step_with_the_fine_values_keep_the_link_to_the_previous_ones():
    made = [*stepwise(disaggregator(Form.NO_NEXT), coupled(Form.FULL).reshape(-1, 2), 2)]
    sums, values = (np.array(one) for one in zip(*made))
    np.testing.assert_allclose(values.sum(axis=1), sums, atol=1e-12)
    np.testing.assert_allclose(values.std(axis=0), DEVIATIONS, rtol=0.04)
    assert misses(values)["all"] < CHANCE < misses(coupled(Form.NO_NEXT))["all"]
