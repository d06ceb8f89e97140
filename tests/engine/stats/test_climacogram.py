"""The climacogram: models against closed forms, estimators against dense algebra, fits against the truth."""

from decimal import Decimal, localcontext

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, linalg, signal
from stochos.engine.errors import StochosError
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360
from stochos.engine.stats.climacogram import estimators
from stochos.engine.stats.climacogram.cycles import Cycles
from stochos.engine.stats.climacogram.drops import Drops
from stochos.engine.stats.climacogram.fitting import best_climacogram, fit_climacogram
from stochos.engine.stats.climacogram.hurst import estimate_hurst
from stochos.engine.stats.climacogram.models import Generalised, HurstKolmogorov, Hybrid, Markov, Sum
from stochos.engine.stats.climacogram.sample import default_scales, sample_climacogram

MODELS = [
    Markov(2.0, 10.0),
    HurstKolmogorov(2.0, 0.8),
    Generalised(1.3, 5.0, 0.75),
    Hybrid(1.0, 10.0, 5 / 6, 1 / 3),
    Sum((Markov(1.0, 5.0), HurstKolmogorov(0.3, 0.85))),
]
every_model = pytest.mark.parametrize("model", MODELS, ids=lambda model: model.name)


def circulant_spectrum(model, steps):
    covariances = model.autocovariance(np.arange(steps + 1))
    return np.fft.rfft(np.r_[covariances, covariances[-2:0:-1]]).real


def records(model, steps, count=1, seed=0):
    noise = np.random.default_rng(seed).standard_normal((count, 2 * steps))
    return np.fft.irfft(np.sqrt(circulant_spectrum(model, steps)) * np.fft.rfft(noise))[:, :steps]


def estimator_matrix(model, scale, steps):
    """The classical estimator is a sum of squared normal values, weighted by this matrix's eigenvalues."""
    blocks = steps // scale
    means = np.kron(np.eye(blocks), np.full(scale, 1 / scale))
    covariance = means @ linalg.toeplitz(model.autocovariance(np.arange(blocks * scale))) @ means.T
    centring = np.eye(blocks) - 1 / blocks
    return centring @ covariance @ centring / (blocks - 1)


def test_fractional_noise_has_the_reference_correlation():
    assert HurstKolmogorov(1.0, 0.75).autocovariance(2) == pytest.approx(0.269649, abs=1e-6)


@pytest.mark.parametrize("scale", [1e-5, 0.5, 3, 400])
def test_markov_is_the_mean_of_an_exponential_correlation(scale):
    integral = integrate.quad(lambda lag: (scale - lag) * 3 * np.exp(-lag / 7), 0, scale)[0]
    assert Markov(3.0, 7.0)(scale) == pytest.approx(2 * integral / scale**2)


@every_model
def test_covariances_add_up_to_the_climacogram(model):
    for scale in (1, 2, 17, 900):
        assert linalg.toeplitz(model.autocovariance(np.arange(scale))).mean() == pytest.approx(
            model(scale), 1e-5
        )


@pytest.mark.parametrize("lag", [1, 199, 200, 10**4, 10**8])
@pytest.mark.parametrize(
    ("model", "formula"),
    [
        (HurstKolmogorov(1.0, 0.75), lambda k: 1 / k.sqrt()),
        (Generalised(1.0, 5.0, 0.75), lambda k: 1 / (1 + k / 5).sqrt()),
        (Hybrid(1.0, 5.0, 0.75, 0.25), lambda k: 1 / (1 + (k / 5).sqrt())),
    ],
)
def test_far_covariances_keep_their_digits(model, formula, lag):
    with localcontext() as context:
        context.prec = 60
        before, at, after = (k and k * k * formula(k) for k in map(Decimal, (lag - 1, lag, lag + 1)))
        assert model.autocovariance(lag) == pytest.approx(float((before + after) / 2 - at), rel=1e-5)


@given(st.floats(0.01, 100), st.floats(0.5, 0.95), st.floats(0.05, 0.9))
def test_hybrid_models_are_possible_processes(length, hurst, fractal):
    covariances = Hybrid(1.0, length, hurst, fractal).autocovariance(np.arange(230))
    assert linalg.eigvalsh(linalg.toeplitz(covariances)).min() > -1e-6 * covariances[0]


@every_model
def test_the_expectation_is_that_of_the_quadratic_form(model):
    assert model.expected(7, 100) == pytest.approx(np.trace(estimator_matrix(model, 7, 100)))
    assert np.isnan(model.expected(51, 100))


def test_the_mode_for_independent_values_is_that_of_chi_squared():
    assert estimators.most_probable(HurstKolmogorov(6.0, 0.5), 3, 30) == pytest.approx(2 * 7 / 9)


@every_model
@pytest.mark.parametrize("blocks", [10, 80])
def test_the_mode_is_near_that_of_the_exact_density(model, blocks):
    weights = linalg.eigvalsh(estimator_matrix(model, 10, 10 * blocks))
    turns = 2 * np.pi * np.arange(4096) / (12 * weights.sum())
    density = np.fft.irfft(np.prod((1 + 2j * np.outer(turns, weights)) ** -0.5, axis=1))
    mode = 12 * weights.sum() * density.argmax() / len(density)
    assert estimators.most_probable(model, 10, 10 * blocks) == pytest.approx(mode, rel=0.08)


@every_model
def test_the_adjusted_estimator_is_right_on_average(model):
    scales = np.array([1, 7, 30])
    adjusted = estimators.adjusted_climacogram(model.expected(scales, 310), scales, 310, model)
    assert adjusted == pytest.approx(model(scales))


def test_the_classical_estimator_is_the_variance_of_block_means():
    values = np.random.default_rng(0).gamma(0.5, size=103) + 1e6
    expected = [values[: 103 // k * k].reshape(-1, k).mean(axis=1).var(ddof=1) for k in (1, 4, 50)]
    padded = np.r_[np.nan, values, np.nan]
    assert sample_climacogram(padded, [1, 4, 50, 52]) == pytest.approx([*expected, np.nan], nan_ok=True)
    assert default_scales(1234)[[0, -1]].tolist() == [1, 123]


def test_constant_and_empty_records_have_no_variance():
    assert sample_climacogram(np.r_[[0.1] * 9, np.nan, [0.1] * 9], [1, 3]).tolist() == [0, 0]
    assert np.isnan(sample_climacogram(np.full(30, np.nan), [1, 3])).all()


@pytest.mark.parametrize("model", MODELS[:3], ids=lambda model: model.name)
@pytest.mark.parametrize("run", [1, 40])
def test_gaps_do_not_bias_the_classical_estimator(model, run):
    rng, scales, ratios = np.random.default_rng(1), np.array([1, 4, 30]), []
    for values in records(model, 4000, 100):
        values[np.repeat(rng.random(4000 // run) < 0.4, run)] = np.nan
        ratios.append(sample_climacogram(values, scales) / model.expected(scales, np.isfinite(values).sum()))
    assert np.mean(ratios, axis=0) == pytest.approx(1, abs=0.06)


def test_a_record_of_every_third_step_has_a_climacogram():
    values = records(MODELS[0], 60_000)[0]
    values[np.arange(60_000) % 3 > 0] = np.nan
    assert sample_climacogram(values, [1, 6, 50]) == pytest.approx(MODELS[0]([1, 6, 50]), rel=0.1)


@every_model
def test_known_models_are_recovered(model):
    # One record leaves the hybrid model's coefficient open by 0.05, because its other shapes make up for it.
    several, scales = records(model, 200_000, 9), np.array([1, 10, 100])
    fits, values = [fit_climacogram(tuple(map(type, model.parts)), one) for one in several], several[0]
    assert np.median([fit.hurst for fit in fits]) == pytest.approx(model.hurst, abs=0.04)
    for one in (fits[0], best_climacogram(values)):
        assert one.expected(scales, 200_000) == pytest.approx(model.expected(scales, 200_000), rel=0.1)
        assert one.expected(1, 200_000) == pytest.approx(values.var(ddof=1))


def test_short_records_do_not_lower_the_fitted_persistence():
    fits = [fit_climacogram((HurstKolmogorov,), one) for one in records(HurstKolmogorov(1.0, 0.8), 100, 60)]
    assert np.mean([fit.hurst for fit in fits]) == pytest.approx(0.8, abs=0.025)


def test_a_shift_between_the_halves_of_a_record_counts():
    values = np.random.default_rng(0).standard_normal(1000) + np.repeat([0, 0.7], 500)
    assert best_climacogram(values)(250) > 5 / 250


def test_parameters_have_a_cost():
    chosen = [best_climacogram(values) for values in records(MODELS[0], 5000, 5)]
    assert sum(isinstance(model, Markov) for model in chosen) >= 4


@pytest.mark.parametrize(("values", "words"), [(np.arange(19.0), "at least 20"), (np.ones(50), "the same")])
def test_what_cannot_be_fitted_is_refused(values, words):
    with pytest.raises(StochosError, match=words):
        best_climacogram(values)


@pytest.mark.parametrize("model", [HurstKolmogorov(1.0, 0.3), MODELS[1], Markov(1.0, 5.0)], ids=str)
def test_the_interval_holds_the_hurst_coefficient(model):
    found = [estimate_hurst(Drops.of(values), 0.9) for values in records(model, 10_000, 60)]
    assert np.mean([one.lower < model.hurst < one.upper for one in found]) >= 0.85
    assert np.mean([one.estimate for one in found]) == pytest.approx(model.hurst, abs=0.04)
    assert np.mean([one.upper - one.lower for one in found]) < 0.35


def test_a_random_walk_drifts():
    hurst = estimate_hurst(Drops.of(np.random.default_rng(0).standard_normal(5000).cumsum()), 0.9)
    assert hurst.is_drifting
    assert hurst.upper == 1


def test_the_variation_that_goes_with_the_cycles_is_given_back():
    axis, rng = TimeAxis.starting("2001", "1w", 52 * 4), np.random.default_rng(0)
    found = []
    for values in rng.standard_normal((300, len(axis))):
        cycles = Cycles.fit(axis, values)
        drops = Drops.of(values - cycles.at(axis)[0])
        given_back = drops.before_removal(cycles.frequencies(axis))
        found.append([one.shares[2:5] * one.variance * 2 * one.scales[2:5] for one in (drops, given_back)])
    lowered, restored = np.mean(found, axis=0)
    assert lowered.max() < 0.9
    assert restored == pytest.approx(1, abs=0.07)


@pytest.mark.parametrize(("step", "steps"), [("1h", 60_000), ("1d", 30_000), ("1w", 20_000), ("1mo", 20_000)])
def test_known_cycles_are_recovered_and_restored_on_another_axis(step, steps):
    def truth(axis):
        year, day = 2 * np.pi * axis.year_phases(), 2 * np.pi * (axis.times() % 86400) / 86400
        return 10 + 3 * np.cos(year) + np.sin(day), np.exp(0.5 * np.sin(year))

    axis, later = TimeAxis.starting("1900-03-01", step, steps), TimeAxis.starting("12001", step, 9000)
    noise = np.random.default_rng(0).standard_normal(steps)
    values = truth(axis)[0] + truth(axis)[1] * noise
    values[500:900] = np.nan
    cycles = Cycles.fit(axis, values)
    assert (cycles.is_annual, cycles.is_daily) == (True, step == "1h")
    assert np.nanmean(cycles.remove(axis, values) ** 2) == pytest.approx(1)
    np.testing.assert_allclose(cycles.restore(axis, cycles.remove(axis, values)), values)
    np.testing.assert_allclose(cycles.restore(later, np.ones(9000)), sum(truth(later)), atol=0.2)


def test_a_dry_season_and_an_unobserved_one_stay_in_bounds():
    axis, rng = TimeAxis.starting("2001", "1d", 7200, DAYS_360), np.random.default_rng(0)
    values = np.where(axis.months() <= 4, 0, rng.gamma(0.3, 10, 7200))
    values[axis.months() >= 9] = np.nan
    cycles = Cycles.fit(axis, values)
    assert cycles.deviations.min() > 0.05 * np.nanstd(values)
    assert cycles.deviations.max() < 3 * np.nanstd(values)
    assert -0.5 < cycles.means.min() < cycles.means.max() < 5


@given(st.floats(1e-6, 1e6), st.floats(-100, 100))
def test_the_unit_changes_no_coefficient(factor, shift):
    values = signal.lfilter([1], [1, -0.6], np.random.default_rng(0).standard_normal(300))
    values[::7] = np.nan
    plain, moved = (estimate_hurst(Drops.of(one), 0.9) for one in (values, factor * (values + shift)))
    assert moved.estimate == pytest.approx(plain.estimate)
    assert 0 <= moved.lower <= moved.estimate <= moved.upper <= 1
