from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.spatial.distance import cdist
from stochos.engine import NetworkModel, StochosError
from stochos.engine.infill.filled import balanced
from stochos.engine.infill.filling import Filling
from stochos.engine.infill.fitting import fit_infill_model
from stochos.engine.infill.gaps import gap_lengths, hide_like_gaps
from stochos.engine.infill.prediction import Prediction
from stochos.engine.monitor import Monitor
from stochos.engine.series.stations import Stations
from stochos.engine.stats.families import FAMILIES
from stochos.engine.stats.marginal import Marginal
from stochos.engine.stats.options import FitOptions
from stochos.engine.stats.parametric import Parametric
from stochos.engine.stats.transform import Transform


def with_gaps(series, share=0.2):
    hidden = np.random.default_rng(5).random(series.values.shape) < share
    return series.with_values(np.where(hidden, np.nan, series.values)), hidden


def fill(series, stations, monitor, **options):
    model = fit_infill_model(series, stations, FitOptions(**options), monitor)
    return Filling(model, series, None, monitor).estimates("balanced", 0.9, 1, monitor)


@pytest.fixture(scope="module")
def rain(network):
    whole, stations = network("rain", steps=3000)
    given, hidden = with_gaps(whole)
    return (
        whole.values,
        given,
        hidden,
        NetworkModel(fit_infill_model(given, stations, FitOptions(), Monitor().aside())),
    )


@pytest.mark.filterwarnings("ignore:At .* steps no station reports")
def test_rain_keeps_its_total_its_dry_days_and_its_promises(rain):
    whole, given, hidden, model = rain
    result, truth = model.infill(given), whole[hidden]
    estimate, p_wet = result.estimate.values[hidden], result.p_wet.values[hidden]
    np.testing.assert_array_equal(result.estimate.values[~hidden], whole[~hidden])
    np.testing.assert_array_equal(result.filled, hidden)
    assert estimate.sum() / truth.sum() == pytest.approx(1, abs=0.04)
    assert np.mean(estimate == 0) == pytest.approx(np.mean(truth == 0), abs=0.02)
    inside = (result.lower.values[hidden] <= truth) & (truth <= result.upper.values[hidden])
    assert inside[result.lower.values[hidden] > 0].mean() == pytest.approx(0.9, abs=0.035)
    for low in (0.0, 0.25, 0.5, 0.75):
        chosen = (low <= p_wet) & (p_wet <= low + 0.25)
        assert np.mean(truth[chosen] > 0) == pytest.approx(p_wet[chosen].mean(), abs=0.06)


def test_realisations_of_a_long_blackout_have_the_climate_and_the_correlations(rain):
    whole, given, _, model = rain
    blind = given.with_values(np.where(np.arange(3000)[:, None] >= 100, np.nan, given.values))
    with pytest.warns(UserWarning, match="At 2,900 steps no station reports"):
        members = np.array([member.values[100:] for member in model.realisations(blind, 8)])

    def summary(values):
        wet = values.reshape(-1, 8) > 0
        return [wet.mean(), np.corrcoef(wet.T).mean(), np.corrcoef(wet[1:].ravel(), wet[:-1].ravel())[0, 1]]

    np.testing.assert_allclose(summary(members), summary(whole), atol=0.03)
    assert members.mean() == pytest.approx(whole.mean(), rel=0.08)


def test_a_saved_model_gives_the_same_and_the_seed_decides(rain, tmp_path):
    _, given, _, model = rain
    model.save(tmp_path / "rain.json")
    again = NetworkModel.load(tmp_path / "rain.json")
    first, second, other = (
        one.infill(given, seed=seed).upper.values for one, seed in ((model, 3), (again, 3), (model, 4))
    )
    np.testing.assert_array_equal(first, second)
    assert not np.array_equal(first, other)


def test_only_gaps_up_to_the_limit_are_filled(rain):
    whole, given, _, model = rain
    values = whole.copy()
    values[10:13, 0] = values[20:24, 0] = np.nan
    filled = model.infill(given.with_values(values), max_gap=3).estimate.to_frame()["S0"]
    assert np.flatnonzero(filled.isna()).tolist() == [20, 21, 22, 23]


@pytest.mark.parametrize(
    ("variable", "to_latent"),
    [("temperature", lambda x: (x - 5) / 4), ("flow", lambda x: np.log(x / 30) / 0.6)],
)
def test_a_smooth_variable_is_filled_almost_as_well_as_by_the_true_model(
    network, monitor, variable, to_latent
):
    whole, stations = network(variable, count=5, steps=2500, memory=0.9)
    hidden = np.zeros(whole.values.shape, bool)
    hidden[5::10, 0] = True
    result = fill(whole.with_values(np.where(hidden, np.nan, whole.values)), stations, monitor)
    # With both neighbours in time and all others known, the precision is the product of the two.
    in_space = np.linalg.inv(np.exp(-cdist(stations.points, stations.points) / 150))[0, 0]
    best = (in_space * (1 + 0.9**2) / (1 - 0.9**2)) ** -0.5
    errors = to_latent(result.estimate.values[hidden]) - to_latent(whole.values[hidden])
    assert np.sqrt(np.mean(errors**2)) < 1.15 * best
    widths = to_latent(result.upper.values[hidden]) - to_latent(result.lower.values[hidden])
    assert widths.mean() / (2 * 1.645) == pytest.approx(best, rel=0.15)
    assert np.isnan(result.p_wet.values).all()


def test_the_published_recipe_is_the_gaussian_conditional_with_exact_dry_values(network, monitor):
    whole, stations = network("rain", count=5, steps=4000, memory=0.0)
    values = whole.values.copy()
    values[:200, 0] = np.nan
    given, options = whole.with_values(values), FitOptions(published=True, family="gamma", seasons=1)
    model = fit_infill_model(given, stations, options, monitor)
    matrix, marginals = model.network.process.covariances[0], model.network.marginals.table[0]
    np.testing.assert_allclose(matrix, np.exp(-cdist(stations.points, stations.points) / 150), atol=0.03)

    laws = [stats.gamma(*one.law.shapes, one.law.location, one.law.scale) for one in marginals]
    scores = [
        stats.norm.ppf(one.p_dry + (1 - one.p_dry) * law.cdf(x))
        for one, law, x in zip(marginals, laws, values[:200].T)
    ]
    chance = stats.norm.cdf(np.linalg.solve(matrix[1:, 1:], matrix[1:, 0]) @ scores[1:])
    wet = (chance - marginals[0].p_dry) / (1 - marginals[0].p_dry)
    found = Filling(model, given, None, monitor).estimates("median", 0.9, 1, monitor).estimate.values[:200, 0]
    np.testing.assert_allclose(found, np.where(wet > 0, laws[0].ppf(wet), 0), atol=0.02)


def test_a_prediction_has_the_moments_and_quantiles_of_its_mixture():
    transform = Transform.of([[Marginal(Parametric(FAMILIES["lognormal"], 0.0, 1.0, (1.0,)))]])
    centres, deviations, zero = (
        np.array([[-1.0, 0.5]], np.float32),
        np.array([[0.3, 0.8]], np.float32),
        np.zeros(1, int),
    )
    prediction = Prediction(centres, deviations, zero, zero, transform)
    assert prediction.mean()[0] == pytest.approx(np.exp(centres + deviations**2 / 2).mean(), rel=1e-3)
    assert stats.norm.cdf(np.log(prediction.quantile(0.8)), centres, deviations).mean() == pytest.approx(
        0.8, abs=1e-3
    )


@given(st.integers(0, 1000), st.integers(1, 60))
def test_balancing_keeps_each_groups_total_and_count(seed, size):
    rng = np.random.default_rng(seed)
    p_wet, groups = rng.random(size), rng.integers(0, 4, size)
    means = p_wet * rng.exponential(5, size)
    result = balanced(means, p_wet, groups)
    for members in (groups == group for group in np.unique(groups)):
        wet = result[members] > 0
        expected = p_wet[members].sum()
        assert wet.sum() == (1 if 0.05 < expected < 1 else round(expected))
        assert result[members].sum() == pytest.approx(means[members].sum() * wet.any())
        assert p_wet[members][wet].min(initial=1) >= p_wet[members][~wet].max(initial=0)


def test_equal_runs_do_not_hide_the_same_season_every_year():
    missing = (np.arange(3650) < 400)[:, None]
    days = np.flatnonzero(hide_like_gaps(missing, 10, np.random.default_rng(0), drift=3)) % 365
    assert len(np.unique(days // 31)) >= 10


def test_values_are_hidden_in_runs_like_the_gaps():
    missing = np.zeros((20_000, 3), bool)
    missing[100:130, 0] = missing[500:530, 0] = True
    hidden = hide_like_gaps(missing, 10, np.random.default_rng(0))
    assert np.median(gap_lengths(hidden)[hidden]) == 30
    assert hidden.mean() == pytest.approx(0.1, abs=0.005)
    assert not (hidden & missing).any()


def test_stations_that_cannot_be_fitted_are_named_and_the_others_go_on(network, monitor):
    whole, stations = network("rain", steps=600)
    given, hidden = with_gaps(whole)
    values = given.values
    values[:, 0], values[:, 1], values[:, 2] = np.nan, values[:, 1] * 0, values[:, 2] * 0 + 3
    result = fill(given, stations, monitor)
    assert "S0 (0 values, 30 needed), S1 (always zero), S2 (no value but 3)" in monitor.warnings[0]
    np.testing.assert_array_equal(result.filled, hidden & (np.arange(8) > 2))


def test_odd_seasons_stay_dry_borrow_or_stay_missing(network, monitor):
    whole, stations = network("rain", count=5)
    values, summer = whole.values.copy(), np.isin(whole.axis.months(), (6, 7, 8))
    values[summer, :2], values[summer, 2] = 0.0, np.nan
    values[np.flatnonzero(summer)[[3, 40]], 1] = 2.0, 5.0
    given, hidden = with_gaps(whole.with_values(values), 0.1)
    filled = fill(given, stations, monitor, seasons=4).estimate.values
    assert not filled[summer, 0].any()
    assert np.mean(filled[summer & hidden[:, 1], 1] > 0) < 0.1
    assert np.isnan(filled[summer, 2]).all() and np.isfinite(filled[~summer]).all()
    for words, name in (("always dry", "S0"), ("borrow", "S1"), ("stay missing", "S2")):
        assert any(words in text and f"{name} in Jun–Aug" in text for text in monitor.warnings)


def test_twins_on_one_spot_and_pairs_with_no_overlap_are_no_trouble(network, monitor):
    whole, stations = network("temperature", count=6, steps=600)
    values, lon, lat = whole.values.copy(), stations.lon.copy(), stations.lat.copy()
    values[:, 1], lon[1], lat[1] = values[:, 0], lon[0], lat[0]
    values[:300, 2] = values[300:, 3] = values[100:110, 0] = np.nan
    filled = fill(whole.with_values(values), Stations(stations.ids, lon, lat), monitor).estimate.values
    np.testing.assert_allclose(filled[100:110, 0], values[100:110, 1], atol=0.3)
    assert np.corrcoef(filled[:300, 2], whole.values[:300, 2])[0, 1] > 0.75
    assert any("S2 with S3" in text for text in monitor.warnings)


def test_a_daily_cycle_of_one_station_is_kept_in_its_gaps(network, monitor):
    whole, stations = network("temperature", count=3, steps=2400, memory=0.9, step="1h")
    wave = 6 * np.sin(2 * np.pi * np.arange(2400) / 24)
    values = whole.values + np.outer(wave, [1, 0, 0])
    values[1200:1440, 0] = np.nan
    filled = fill(whole.with_values(values), stations, monitor).estimate.values[1200:1440, 0]
    assert np.polyfit(wave[1200:1440], filled - whole.values[1200:1440, 0], 1)[0] == pytest.approx(
        1, abs=0.15
    )


@pytest.mark.parametrize(
    ("change", "options", "words"),
    [
        (lambda series: series.select(["S0"]), {}, "can be used is 1; at least 2 needed"),
        (lambda series: series.cut(slice(20)), {}, r"S0 \(20 values, 30 needed\)"),
        (lambda series: replace(series, ids=tuple("abcdefgh")), {}, "No id of the series"),
        (lambda series: series.with_values(series.values - 3), {"family": "gamma"}, "has no negative values"),
        (lambda series: series, {"family": "gumbel"}, "no family 'gumbel'"),
        (lambda series: series, {"seasons": 5}, "Choose 1, 4 or 12"),
    ],
)
def test_bad_input_is_refused(network, monitor, change, options, words):
    series, stations = network("rain", steps=300)
    with pytest.raises(StochosError, match=words):
        fill(change(series), stations, monitor, **options)


def test_a_model_refuses_another_step(rain, network):
    with pytest.raises(StochosError, match="fitted to steps of 1d, but the series has steps of 1h"):
        rain[3].infill(network("rain", step="1h")[0])


def test_a_monsoon_that_no_gauge_saw_gets_the_rain_of_the_other_years(network, monitor):
    whole, stations = network("rain", count=6, steps=2200)
    day = np.arange(2200) % 365.25
    is_wet = (day > 160) & (day < 270)
    values = np.where(is_wet[:, None], 3 * whole.values, np.maximum(whole.values - 20, 0))
    values[730:1460] = np.nan
    filled = fill(whole.with_values(values), stations, monitor).estimate.values[730:1460]
    assert filled.mean() == pytest.approx(np.nanmean(values), rel=0.1)
    assert filled[~is_wet[730:1460]].sum() < 0.15 * filled.sum()


def test_the_ensemble_allows_for_what_a_short_record_leaves_open(network, monitor):
    whole, stations = network("temperature", count=4, steps=3000, memory=0.0)
    values = whole.values.copy()
    values[300:, 0] = np.nan
    given = whole.with_values(values)
    model = fit_infill_model(given, stations, FitOptions(), monitor)
    means = [
        member.values[300:, 0].mean()
        for member in Filling(model, given, None, monitor).realisations(100, 1, monitor)
    ]
    # The textbook error of a mean of 2,700 predictions from a regression on 300 values.
    residual = 4 * np.linalg.inv(np.exp(-cdist(stations.points, stations.points) / 150))[0, 0] ** -0.5
    assert np.std(means) == pytest.approx(residual * np.sqrt(1 / 300 + 1 / 2700), rel=0.3)


def test_a_brief_record_in_a_warm_spell_does_not_warm_its_station(network, monitor):
    whole, stations = network("temperature", count=4, steps=3000, memory=0.7)
    first = int(np.convolve(whole.values[:, 0], np.ones(60), "valid").argmax())
    values = whole.values.copy()
    values[:first, 0] = values[first + 60 :, 0] = np.nan
    excess = np.nanmean(values[:, 0]) - whole.values[:, 0].mean()
    filled = fill(whole.with_values(values), stations, monitor, seasons=1).estimate.values[:, 0]
    assert any("under half a year of values: S0" in text for text in monitor.warnings)
    assert excess > 2 and abs(filled.mean() - whole.values[:, 0].mean()) < 0.4 * excess


def test_a_slip_of_the_pen_is_named_and_does_not_reach_the_gaps(network, monitor):
    whole, stations = network("rain", count=5, steps=1100)
    values = whole.values.copy()
    values[400:800, 0] = values[100, 0] = np.nan
    clean = fill(whole.with_values(values.copy()), stations, monitor).estimate.values
    assert not monitor.warnings
    values[100, 0] = 850.0
    filled = fill(whole.with_values(values), stations, monitor).estimate.values
    assert "850 at S0 on 2001-04-11" in monitor.warnings[0] and filled[100, 0] == 850
    assert filled[400:800, 0].sum() == pytest.approx(clean[400:800, 0].sum(), rel=0.01)


def test_a_river_that_runs_dry_does_so_in_its_gaps_too(network, monitor):
    whole, stations = network("flow", count=10, steps=1000, memory=0.8)
    values = whole.values.copy()
    values[:, 0] = np.maximum(values[:, 0] - 25, 0)
    given, hidden = with_gaps(whole.with_values(values))
    result = fill(given, stations, monitor)
    found, truth = result.estimate.values[hidden[:, 0], 0], values[hidden[:, 0], 0]
    assert np.mean(found == 0) == pytest.approx(np.mean(truth == 0), abs=0.05)
    assert np.isnan(result.p_wet.values[:, 1:]).all()


def test_a_model_warns_of_a_series_in_another_unit(rain):
    _, given, _, model = rain
    with pytest.warns(UserWarning, match="If the unit is not the same"):
        model.infill(given.with_values(given.values / 25.4))
