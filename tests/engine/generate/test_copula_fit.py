"""The copula generator finds the parameters of records that were made here, without its code."""

import numpy as np
import pytest
from scipy import signal, stats
from stochos.engine import StochosError
from stochos.engine.generate.copula.fitting import fit_copula_model
from stochos.engine.generate.copula.options import CopulaOptions, Dynamics
from stochos.engine.generate.copula.simulation import synthetic_series
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.kind import Kind
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations

MONTHS = np.arange(12)
LINKS = 0.55 + 0.3 * np.cos(MONTHS * np.pi / 6)
SCALES = 10 + 6 * np.sin(MONTHS * np.pi / 6)


def record(values, step, start="1001-01-01"):
    values = values.reshape(len(values), -1)
    return Series(TimeAxis.starting(start, step, len(values)), tuple("ABCD"[: values.shape[1]]), values)


def noise(steps, between=None, seed=0):
    matrix = [[1.0]] if between is None else [[1, between], [between, 1]]
    return np.random.default_rng(seed).standard_normal((steps, len(matrix))) @ np.linalg.cholesky(matrix).T


def markov(shocks, link):
    return signal.lfilter([np.sqrt(1 - link**2)], [1, -link], shocks, axis=0, zi=link * shocks[-1:])[0]


def periodic(shocks):
    latent = shocks.copy()
    for step in range(1, len(latent)):
        latent[step] = LINKS[step % 12] * latent[step - 1] + np.sqrt(1 - LINKS[step % 12] ** 2) * shocks[step]
    return latent


def flows(latent):
    return stats.gamma.ppf(stats.norm.cdf(latent), 4) * np.resize(SCALES, len(latent))[:, None]


def rain(latent, dry=0.7):
    return stats.gamma.ppf(np.clip((stats.norm.cdf(latent) - dry) / (1 - dry), 0, 1), 0.8, scale=6)


def lag(values, steps=1):
    return np.corrcoef(values[steps:], values[:-steps])[0, 1]


def made(model, years):
    return synthetic_series(model, start_year=2001, years=years, seed=1).head()


def test_a_periodic_autoregression_of_gamma_flows_is_recovered(monitor):
    series = record(flows(periodic(noise(12 * 4000, 0.7))), "1mo")
    model = fit_copula_model(series, CopulaOptions(family="gamma"), monitor)
    assert model.dynamics is Dynamics.CYCLOSTATIONARY and not monitor.warnings
    np.testing.assert_allclose(model.correlations[:, 0, 1], 0.7, atol=0.04)
    for site in model.sites:
        laws = [marginal.law for marginal in site.law.marginals]
        np.testing.assert_allclose([law.shapes[0] for law in laws], 4, rtol=0.12)
        np.testing.assert_allclose([law.scale for law in laws], SCALES, rtol=0.12)
        np.testing.assert_allclose(site.latent_correlation(np.r_[1], model.periods)[:, 0], LINKS, atol=0.06)
        assert site.slow.share < 0.05


def test_a_slow_part_is_recovered_and_the_published_recipe_loses_it(monitor):
    steps = 12 * 6000
    latent = np.sqrt(0.7) * periodic(noise(steps)) + np.sqrt(0.3) * markov(
        noise(steps, seed=1), np.exp(-1 / 48)
    )
    series = record(flows(latent), "1mo")
    model = fit_copula_model(series, CopulaOptions(structure="power-exponential"), monitor)
    lags, slow = np.array([12, 24, 48]), model.sites[0].slow
    np.testing.assert_allclose(slow.share * slow(lags, model.periods), 0.3 * np.exp(-lags / 48), atol=0.04)
    published = fit_copula_model(series, CopulaOptions(published=True), monitor)
    theirs, ours, short = (
        one.values.reshape(-1, 12).mean(axis=1) for one in (series, made(model, 8000), made(published, 8000))
    )
    assert ours.std() == pytest.approx(theirs.std(), rel=0.05) and short.std() < 0.9 * theirs.std()
    assert lag(ours) == pytest.approx(lag(theirs), abs=0.05) and lag(short) < lag(theirs) - 0.2
    assert "no slow component" in monitor.warnings[-1]


@pytest.mark.parametrize("published", [False, True])
def test_years_of_fractional_gaussian_noise_keep_their_persistence(monitor, published):
    lags = np.arange(4097.0)
    known = (np.abs(lags + 1) ** 1.5 + np.abs(lags - 1) ** 1.5 - 2 * lags**1.5) / 2  # Hurst 0.75
    root = np.sqrt(np.fft.rfft(np.r_[known, known[-2:0:-1]]).real)
    values = 100 + 10 * np.fft.irfft(root * np.fft.rfft(noise(8192)[:, 0]))[:4000]
    model = fit_copula_model(record(values, "1y"), CopulaOptions(published=published), monitor)
    assert not monitor.warnings
    ours = made(model, 40_000).values[:, 0]
    assert model.dynamics is Dynamics.STATIONARY and ours.std() == pytest.approx(10, rel=0.04)
    np.testing.assert_allclose([lag(ours, k) for k in (1, 2, 5, 10)], known[[1, 2, 5, 10]], atol=0.05)


@pytest.mark.parametrize("published", [False, True])
def test_zero_inflated_daily_rain_is_recovered_through_gaps(monitor, published):
    values = rain(markov(noise(365 * 60, 0.8), 0.6))
    values[np.random.default_rng(1).random(values.shape) < 0.1] = np.nan
    options = CopulaOptions(family="gamma", published=published, structure="power-exponential")
    model = fit_copula_model(record(values, "1d"), options, monitor)
    assert model.dynamics is Dynamics.CYCLICALLY_STATIONARY
    assert model.correlations[:, 0, 1].mean() == pytest.approx(0.8, abs=0.02)
    for site in model.sites:
        each = [(one.p_dry, one.law.shapes[0], one.law.scale) for one in site.law.marginals]
        np.testing.assert_allclose(np.mean(each, axis=0), [0.7, 0.8, 6], rtol=0.06)
        latent = site.latent_correlation(np.r_[1, 2, 4], model.periods).mean(axis=0)
        np.testing.assert_allclose(latent, 0.6 ** np.r_[1, 2, 4], atol=0.04)
    assert lag(made(model, 100).values[:, 0]) == pytest.approx(
        lag(rain(markov(noise(10**5), 0.6))[:, 0]), abs=0.03
    )


def test_amounts_that_do_not_depend_on_the_spell_are_told_from_it(monitor):
    is_wet = markov(noise(365 * 60), 0.8) > 0.5
    values = is_wet * np.random.default_rng(2).gamma(0.8, 6, is_wet.shape)
    model = fit_copula_model(record(values, "1d"), CopulaOptions(), monitor)
    ours, theirs = made(model, 200).values[:, 0], values[:, 0]
    assert model.sites[0].amounts.share >= 0.85
    assert lag(ours) == pytest.approx(lag(theirs), abs=0.03)
    assert lag(ours > 0) == pytest.approx(lag(theirs > 0), abs=0.02)


def test_a_cauchy_type_correlation_is_recovered(monitor):
    known = (1 + 0.5 * np.arange(2**15 + 1) / 5) ** -2.0
    root = np.sqrt(np.fft.rfft(np.r_[known, known[-2:0:-1]]).real)
    values = np.exp(0.5 * np.fft.irfft(root * np.fft.rfft(noise(2**16)[:, 0])))
    options = CopulaOptions(dynamics=Dynamics.STATIONARY, structure="cauchy")
    model, lags = fit_copula_model(record(values, "1d"), options, monitor), np.array([1, 3, 10, 30])
    np.testing.assert_allclose(
        model.sites[0].latent_correlation(lags, model.periods)[0], known[lags], atol=0.03
    )


def test_hourly_temperature_keeps_its_annual_and_daily_cycles(monitor):
    def cycles(hours):
        return 10 - 8 * np.cos(2 * np.pi * hours / 8765.82) - 3 * np.cos(2 * np.pi * hours / 24)

    hours = np.arange(8766 * 5)
    values = cycles(hours) + 2 * markov(noise(len(hours)), 0.9)[:, 0]
    ours = made(fit_copula_model(record(values, "1h", "2001-01-01"), CopulaOptions(), monitor), 10).values[
        :, 0
    ]
    left = ours - cycles(np.arange(len(ours)))
    assert abs(left.mean()) < 0.15 and left.std() == pytest.approx(2, rel=0.05)
    assert lag(left) == pytest.approx(0.9, abs=0.02)


def test_a_dry_season_stays_dry(monitor):
    series = record(rain(markov(noise(365 * 12), 0.4)), "1d")
    series = series.with_values(series.values * (series.axis.months() != 7)[:, None])
    ours = made(fit_copula_model(series, CopulaOptions(), monitor), 30)
    assert [month for month in range(1, 13) if not ours.values[ours.axis.months() == month].any()] == [7]


def test_a_river_of_sudden_floods_and_slow_recessions_is_warned_of(monitor):
    random = np.random.default_rng(0)
    floods = (random.random(365 * 20) < 0.02) * random.lognormal(3, 1.5, 365 * 20)
    values = signal.lfilter([1], [1, -0.3], floods) + signal.lfilter([0.002], [1, -0.99], floods) + 0.01
    fit_copula_model(record(values, "1d"), CopulaOptions(dynamics=Dynamics.STATIONARY), monitor)
    assert all(words in " ".join(monitor.warnings) for words in ("slow recessions", "extremely heavy tail"))


def test_floods_that_come_in_the_low_season_stay_in_it(monitor):
    axis, random = TimeAxis.starting("1001-01-01", "1d", 365 * 20), np.random.default_rng(0)
    is_flood = (axis.months() == 8) & (random.random(len(axis)) < 0.15)
    values = np.exp(0.3 * noise(len(axis))[:, 0] + np.cos(np.arange(len(axis)) / 58.13))
    values += is_flood * random.gamma(4, 15, len(axis))
    ours = made(fit_copula_model(record(values, "1d"), CopulaOptions(), monitor), 300)
    for month in (1, 7, 8):
        wanted = values[axis.months() == month].mean()
        assert ours.values[ours.axis.months() == month].mean() == pytest.approx(wanted, rel=0.1)


@pytest.mark.parametrize(("step", "steps"), [("1mo", 180), ("1mo", 600), ("1y", 60)])
def test_the_level_of_a_lake_keeps_its_small_spread(monitor, step, steps):
    values = 395 + 0.3 * markov(noise(steps), 0.5)
    ours = made(fit_copula_model(record(values, step), CopulaOptions(), monitor), 3000)
    assert ours.values.std() == pytest.approx(values.std(), rel=0.1)


def test_a_chosen_distribution_that_cannot_have_the_spread_is_warned_of(monitor):
    fit_copula_model(record(395 + 0.3 * noise(180), "1mo"), CopulaOptions(family="gamma"), monitor)
    assert any("far more or less spread" in text for text in monitor.warnings)


def test_a_monthly_tail_that_runs_far_beyond_the_record_is_warned_of(monitor):
    values = flows(noise(480))
    values[::12, 0] = stats.lognorm.ppf((np.random.default_rng(0).permutation(40) + 0.5) / 40, 1.5, scale=30)
    fit_copula_model(record(values, "1mo"), CopulaOptions(), monitor)
    assert any("extremely heavy tail" in text for text in monitor.warnings)


def test_a_snowmelt_river_gets_no_floods_in_winter(monitor):
    def climate(axis):
        day = (axis.times() - axis.calendar.seconds(axis.years())) / 86_400
        return 2 + 60 * np.exp(-(((day - 140) / 14) ** 2)) + 8 * np.exp(-(((day - 200) / 50) ** 2))

    axis = TimeAxis.starting("1001-01-01", "1d", 365 * 40)
    values = climate(axis) * np.exp(0.35 * markov(noise(len(axis)), 0.95)[:, 0])
    ours = made(fit_copula_model(record(values, "1d"), CopulaOptions(), monitor), 300)
    winter = ours.values[ours.axis.months() <= 2, 0]
    assert np.log(winter).std() == pytest.approx(0.35, rel=0.15) and winter.max() < 2 * np.exp(0.35 * 6)
    assert ours.values.mean() == pytest.approx(values.mean(), rel=0.05)


def test_a_river_that_follows_its_rain_is_warned_of(monitor):
    fallen = rain(markov(noise(365 * 30), 0.3))
    values = np.hstack([fallen, 0.2 + signal.lfilter([0, 0.1], [1, -0.9], fallen, axis=0)])
    fit_copula_model(record(values, "1d"), CopulaOptions(dynamics=Dynamics.STATIONARY), monitor)
    assert ["A with B" in text for text in monitor.warnings if "less alike" in text or "cycle" in text] == [
        True
    ]


def test_a_stationary_model_of_a_seasonal_record_is_warned_of(monitor):
    fit_copula_model(record(flows(noise(108)), "1mo"), CopulaOptions(dynamics=Dynamics.STATIONARY), monitor)
    assert any("clear annual cycle" in text for text in monitor.warnings)


def test_a_record_of_weekdays_keeps_the_spread_of_its_years(monitor):
    steps = 365 * 40
    values = 10 + markov(noise(steps), 0.5) + 0.5 * markov(noise(steps, seed=1), 0.997)
    weekdays = np.where(np.arange(steps)[:, None] % 7 < 5, values, np.nan)
    ours = made(fit_copula_model(record(weekdays, "1d"), CopulaOptions(), monitor), 600).values[: 365 * 600]
    spreads = [one.reshape(-1, 365).mean(axis=1).std() for one in (ours, values)]
    assert spreads[0] == pytest.approx(spreads[1], rel=0.12)


def test_rain_may_be_called_unbounded_and_a_threshold_leaves_temperatures_alone(monitor):
    values = np.hstack([rain(noise(1500)), 5 * noise(1500, seed=1)])
    unbounded = fit_copula_model(record(values[:, 0], "1d"), CopulaOptions(kind=Kind.UNBOUNDED), monitor)
    assert np.isfinite(made(unbounded, 2).values).all()
    ours = made(fit_copula_model(record(values, "1d"), CopulaOptions(wet_threshold=1), monitor), 5).values
    assert ours[ours[:, 0] > 0, 0].min() > 0.99 and np.mean(ours[:, 1] < 0) == pytest.approx(0.5, abs=0.06)


def test_stations_with_no_years_in_common_need_their_places(monitor):
    values = flows(np.sqrt(0.8) * noise(720) + np.sqrt(0.2) * np.random.default_rng(1).normal(size=(720, 4)))
    values[360:, 0] = values[:360, 1] = np.nan
    with pytest.raises(StochosError, match=r"A with B\. Give a station layer"):
        fit_copula_model(record(values, "1mo"), CopulaOptions(), monitor)
    places = Stations(tuple("ABCD"), np.r_[9, 9.2, 9, 9.2], np.r_[0, 0, 0.2, 0.2])
    model = fit_copula_model(record(values, "1mo"), CopulaOptions(), monitor, places)
    assert model.correlations[:, 0, 1].mean() == pytest.approx(0.8, abs=0.08)


def test_a_station_that_cannot_be_fitted_is_named_and_left_out(monitor):
    values = flows(noise(360, 0.5))
    values[24:, 1] = np.nan
    assert fit_copula_model(record(values, "1mo"), CopulaOptions(), monitor).ids == ("A",)
    assert "B (2 years of values in Jan, 10 needed)" in monitor.warnings[0]


@pytest.mark.parametrize(
    ("step", "steps", "dynamics", "words"),
    [
        ("1mo", 108, None, "9 years of values in Jan, 10 needed"),
        ("1d", 500, None, "3 needed.*choose the stationary model"),
        ("1y", 12, None, "12 values, 30 needed"),
        ("5mo", 200, None, "do not add up to years"),
        ("1d", 2000, Dynamics.CYCLOSTATIONARY, "Choose cyclically stationary or stationary"),
        ("1y", 50, Dynamics.CYCLICALLY_STATIONARY, "Choose stationary"),
    ],
)
def test_a_record_that_does_not_suit_is_refused_with_what_is_needed(monitor, step, steps, dynamics, words):
    with pytest.raises(StochosError, match=words):
        fit_copula_model(record(flows(noise(steps)), step), CopulaOptions(dynamics=dynamics), monitor)
