"""Series with known laws, filled from their own past and future."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal, stats
from scipy.linalg import toeplitz
from stochos.engine import StochosError, parallel
from stochos.engine.infill.single import filling as filling_module
from stochos.engine.infill.single.filling import SeriesFilling
from stochos.engine.infill.single.fitting import fit_series_model
from stochos.engine.infill.single.options import SeriesOptions
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import Calendar
from stochos.engine.series.series import Series
from stochos.engine.stats.serial.waves import Clock, visible_waves


def latent(count, memory, seed=0):
    noise = np.random.default_rng(seed).standard_normal(count + 500)
    return signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise)[500:]


def rain(z, p_dry=0.6):
    return stats.gamma.ppf(np.clip((stats.norm.cdf(z) - p_dry) / (1 - p_dry), 0, 1), 0.8, scale=6).round(2)


def scattered(count, share=0.2, run=1):
    return np.repeat(np.random.default_rng(9).random(count // run + 1) < share, run)[:count]


def table(step, **columns):
    values = np.column_stack([*columns.values()]).astype(float)
    return Series(TimeAxis.starting("2001-01-01", step, len(values)), tuple(columns), values)


def filler(series, monitor, longest_gap=None, **options):
    model = fit_series_model(series, SeriesOptions(**options), monitor)
    return SeriesFilling(model, series, longest_gap, monitor)


def fill(series, monitor, estimate="mean", **options):
    return filler(series, monitor, **options).estimates(estimate, 0.9, 1, monitor)


def inside(result, truth):
    return ((result.lower.values[:, 0] <= truth) & (truth <= result.upper.values[:, 0]))[result.filled[:, 0]]


def warned(monitor, words):
    return [text for text in monitor.warnings if words in text]


@pytest.mark.parametrize("options", [{}, {"structure": "power-exponential"}])
def test_a_lone_gap_in_a_lognormal_markov_series_has_its_closed_form(monitor, options):
    z, gaps = latent(8000, 0.8), np.arange(8000) % 10 == 5
    series = table("1d", flow=np.where(gaps, np.nan, np.exp(0.5 * z)))
    result = fill(series, monitor, family="lognormal", annual=False, **options)
    steps = np.flatnonzero(gaps)
    centre, variance = 0.8 * (z[steps - 1] + z[steps + 1]) / 1.64, 0.36 / 1.64
    for found, expected in (
        (result.estimate, 0.5 * centre + 0.25 * variance / 2),
        (result.upper, 0.5 * (centre + stats.norm.ppf(0.95) * np.sqrt(variance))),
    ):
        assert np.abs(np.log(found.values[gaps, 0]) - expected).mean() < 0.025
    np.testing.assert_array_equal(result.estimate.values[~gaps], series.values[~gaps])
    assert np.isnan(result.p_wet.values).all()


def test_the_published_recipe_agrees_with_its_dense_steps(monitor):
    gaps = scattered(1200, run=3)
    series = table("1d", flow=np.where(gaps, np.nan, np.exp(0.8 * latent(1200, 0.9))))
    model = fit_series_model(series, SeriesOptions(published=True, family="lognormal", annual=False), monitor)
    found = SeriesFilling(model, series, None, monitor).estimates("median", 0.9, 1, monitor).estimate.values
    law, fitted = model.gauges[0].law.marginals[0].law, model.gauges[0].correlation.structure
    assert fitted(1) == pytest.approx(series.to_frame().flow.autocorr(), abs=0.04)
    # For lognormal values the equivalent correlation has a closed form.
    (sigma,), actual = law.shapes, np.exp(-((np.arange(1200) / fitted.length) ** fitted.shape))
    matrix = toeplitz(np.log1p(actual * np.expm1(sigma**2)) / sigma**2)
    known = np.log(series.values[~gaps, 0] / law.scale) / sigma
    centres = matrix[gaps][:, ~gaps] @ np.linalg.solve(matrix[~gaps][:, ~gaps], known)
    np.testing.assert_allclose(found[gaps, 0], law.scale * np.exp(sigma * centres), rtol=0.015)


def test_level_and_spread_follow_the_year_and_the_day(monitor):
    hours = 3 * np.arange(8 * 365 * 4)
    year, day = np.cos(2 * np.pi * hours / 8766), np.sin(2 * np.pi * hours / 24)
    level, spread = 10 - 8 * year + (3 - year) * day, 3 + year
    gaps = (hours > 8760) & (hours <= 2 * 8760)
    result = fill(table("3h", air=np.where(gaps, np.nan, level + spread * latent(len(hours), 0.3))), monitor)
    widths = (result.upper.values - result.lower.values)[gaps, 0] / (2 * stats.norm.ppf(0.95))
    assert np.abs(result.estimate.values[gaps, 0] - level[gaps]).mean() < 0.3
    assert np.abs(widths / spread[gaps] - 1).mean() < 0.07


def test_the_skew_follows_the_year(monitor):
    count = 12 * 500
    skew = 0.5 * np.cos(2 * np.pi * np.arange(count) / 12)
    values = np.sinh(np.arcsinh(latent(count, 0.0)) + skew)
    series = table("1mo", level=values)
    gauge, clock = fit_series_model(series, SeriesOptions(), monitor).gauges[0], Clock(series.axis)
    scores = np.array([[-1.5], [0.0], [1.5]])
    found = gauge.law.at(clock)[:12].to_values(scores * np.ones(12))
    np.testing.assert_allclose(found, np.sinh(np.arcsinh(scores) + skew[:12]), atol=0.2)


@pytest.mark.parametrize("p_dry", [0.3, 0.8])
def test_rain_keeps_its_total_its_dry_share_and_honest_chances(monitor, p_dry):
    truth, gaps = rain(latent(20_000, 0.8), p_dry), scattered(20_000, run=2)
    filling = filler(table("1d", rain=np.where(gaps, np.nan, truth)), monitor, annual=False)
    result = filling.estimates("balanced", 0.9, 1, monitor)
    members = np.array([one.values[gaps, 0] for one in filling.realisations(5, 1, monitor)])
    for found in (result.estimate.values[gaps, 0], members):
        assert found.mean() == pytest.approx(truth[gaps].mean(), rel=0.1)
        assert np.mean(found == 0) == pytest.approx(np.mean(truth[gaps] == 0), abs=0.02)
    chances, wet = result.p_wet.values[gaps, 0], truth[gaps] > 0
    for likely in (chances < 0.5, chances >= 0.5):
        assert wet[likely].mean() == pytest.approx(chances[likely].mean(), abs=0.04)
    assert inside(result, truth).mean() > 0.88


def test_each_month_of_a_long_gap_in_rain_gets_its_share(monitor):
    count = 365 * 12
    values = rain(latent(count, 0.3), 0.6 + 0.15 * np.sin(2 * np.pi * np.arange(count) / 365.25))
    values[365:725] = np.nan
    filling = filler(table("1d", rain=values), monitor)
    balanced, mean = (filling.estimates(one, 0.9, 1, monitor).estimate.values for one in ("balanced", "mean"))
    months = TimeAxis.starting("2002-01-01", "1d", 360).months()
    np.testing.assert_allclose(*(np.bincount(months, one[365:725, 0]) for one in (balanced, mean)))
    assert np.mean(balanced[365:725] == 0) == pytest.approx(0.6, abs=0.04)


def test_long_persistence_reaches_across_a_long_gap(monitor):
    slow, fast = latent(20_000, 0.999, seed=1), latent(20_000, 0.5)
    gaps = np.arange(20_000) % 1000 // 100 == 5
    series = table("1d", level=np.where(gaps, np.nan, slow + fast))
    for structure in (None, "hurst-kolmogorov"):
        estimate = fill(series, monitor, structure=structure, annual=False).estimate.values[gaps, 0]
        # The slow part's own bridge misses by a variance of about 0.04; its mean would miss by 1.
        assert np.mean((estimate - slow[gaps]) ** 2) < 0.2


@pytest.mark.parametrize("seed", range(4))
def test_two_years_of_a_sluggish_river_are_not_taken_for_its_cycles(monitor, seed):
    smooth = signal.lfilter([0.1], [1, -0.9], latent(6500, 0.998, seed))
    truth, gaps = np.exp(1.5 * smooth).round(3), scattered(6500)
    series = table("3h", flow=np.where(gaps, np.nan, truth))
    model, clock = fit_series_model(series, SeriesOptions(family="empirical"), monitor), Clock(series.axis)
    assert model.gauges[0].law.at(clock).to_latent(truth)[0].std() == pytest.approx(1, abs=0.1)
    estimate = SeriesFilling(model, series, None, monitor).estimates("mean", 0.9, 1, monitor).estimate
    assert np.mean((estimate.values[:, 0] - truth)[gaps] ** 2) < 1e-3 * truth.var()


def test_intervals_hold_in_calm_and_in_restless_spells(monitor):
    rng = np.random.default_rng(2)
    sizes = np.repeat(rng.choice([0.3, 1.5], 120), 100)
    truth, gaps = (
        signal.lfilter([1], [1, -0.9], sizes * rng.standard_normal(len(sizes))),
        scattered(len(sizes)),
    )
    covered = inside(fill(table("1h", level=np.where(gaps, np.nan, truth)), monitor), truth)
    assert 0.85 < covered[sizes[gaps] > 1].mean() < 0.95
    assert 0.85 < covered[sizes[gaps] < 1].mean() < 0.985


def test_the_result_depends_on_neither_other_columns_nor_threads_nor_batches(monitor, monkeypatch):
    gaps = scattered(400)
    columns = {"air": latent(400, 0.7), "rain": rain(latent(400, 0.4, seed=1))}
    columns = {name: np.where(gaps, np.nan, values) for name, values in columns.items()}

    def results(series):
        filling = filler(series, monitor)
        every = [
            filling.estimates("balanced", 0.9, 3, monitor).estimate,
            *filling.realisations(3, 3, monitor),
        ]
        return np.array([one.select(["rain"]).values for one in every])

    together = results(table("1d", **columns))
    np.testing.assert_array_equal(results(table("1d", rain=columns["rain"])), together)
    monkeypatch.setattr(parallel, "thread_count", lambda: 1)
    monkeypatch.setattr(filling_module, "_MOST_HELD", 1)
    np.testing.assert_array_equal(results(table("1d", rain=columns["rain"])), together)
    assert together.min() == 0
    assert not np.array_equal(together[1], together[2])


def test_the_first_realisation_does_not_wait_for_thousands_more(monitor, monkeypatch):
    filling = filler(table("1d", air=np.where(scattered(400), np.nan, latent(400, 0.7))), monitor)
    draw, drawn = filling_module.Solution.draw, []
    monkeypatch.setattr(filling_module.Solution, "draw", lambda *given: drawn.append(1) or draw(*given))
    assert np.isfinite(next(filling.realisations(5000, 1, monitor)).values).all()
    assert 0 < len(drawn) < 100


def test_another_unit_gives_the_same_result(monitor):
    values = np.where(scattered(900), np.nan, 20 * np.exp(latent(900, 0.9)))
    result = fill(table("1d", cumecs=values, litres=1000 * values), monitor).estimate.values
    np.testing.assert_allclose(result[:, 1], 1000 * result[:, 0], rtol=1e-3)


def test_long_gaps_stay_empty_on_request(monitor):
    values = latent(200, 0.5)
    values[[10, 11, 50, 51, 52]] = np.nan
    result = fill(table("1d", air=values), monitor, longest_gap=2)
    assert np.flatnonzero(result.filled).tolist() == [10, 11]
    assert np.flatnonzero(np.isnan(result.estimate.values)).tolist() == [50, 51, 52]


@pytest.mark.parametrize("published", [False, True])
def test_a_dry_season_stays_dry_and_an_unseen_one_stays_missing(monitor, published):
    series = table("1d", rain=rain(latent(365 * 6, 0.3)))
    months = series.axis.months()
    series.values[np.isin(months, [7, 8])] = 0
    series.values[(months == 2) | scattered(len(months))] = np.nan
    filling = filler(series, monitor, published=published)
    for found in (filling.estimates("mean", 0.9, 1, monitor).upper, *filling.realisations(2, 1, monitor)):
        np.testing.assert_array_equal(np.isnan(found.values[:, 0]), months == 2)
        assert not found.values[np.isin(months, [7, 8])].any()
    assert warned(monitor, "always dry")
    assert warned(monitor, "stay missing: rain in Feb")


def test_a_season_with_two_wet_days_stays_nearly_dry(monitor):
    series = table("1d", rain=rain(latent(365 * 8, 0.3)))
    summer = np.isin(series.axis.months(), [6, 7, 8])
    series.values[summer] = 0
    series.values[[165, 365 + 195, 730 + 225]] = 4.0
    series.values[365 * 4 : 365 * 5] = np.nan
    result = fill(series, monitor)
    assert np.nanmean(result.p_wet.values[summer]) < 0.06
    assert np.nanmean(result.p_wet.values[~summer]) == pytest.approx(0.4, abs=0.05)


def test_stations_with_too_little_are_named_and_the_others_go_on(monitor):
    good, empty = np.where(scattered(100), np.nan, latent(100, 0.5)), np.full(100, np.nan)
    series = table("1d", empty=empty, good=good, flat=good * 0 + 3, dry=good * 0, one=np.r_[1, empty[1:]])
    assert fill(series, monitor).filled.any(axis=0).tolist() == [False, True, False, False, False]
    (text,) = warned(monitor, "set aside")
    assert all(f"{name} (" in text for name in ("empty", "flat", "dry", "one"))
    with pytest.raises(StochosError, match=r"No station can be fitted: one \(1 values, 30 needed\)"):
        fill(series.select(["one"]), monitor)


def test_negative_rain_is_refused_with_its_place_and_rounding_noise_is_zero(monitor):
    values = np.where(scattered(300), np.nan, rain(latent(300, 0.3)))
    values[40] = -1e-9
    assert fill(table("1d", rain=values), monitor).lower.values[np.isnan(values)].min() == 0
    values[40] = -3
    with pytest.raises(StochosError, match="Station rain has -3 at 2001-02-10"):
        fill(table("1d", rain=values), monitor)


def test_values_below_the_wet_threshold_stay_as_they_are_and_none_is_drawn(monitor):
    values = np.where(scattered(1500), np.nan, rain(latent(1500, 0.3)))
    (member,) = filler(table("1d", rain=values), monitor, wet_threshold=1.0).realisations(1, 1, monitor)
    np.testing.assert_array_equal(member.values[np.isfinite(values), 0], values[np.isfinite(values)])
    drawn = member.values[np.isnan(values)]
    assert drawn[drawn > 0].min() > 0.99


def test_one_absurd_value_does_not_bend_the_fit(monitor):
    truth, gaps = 10 + latent(1000, 0.8), scattered(1000) & (np.arange(1000) > 200)
    values = np.where(gaps, np.nan, truth)
    values[50] = 5000
    estimate = fill(table("1d", air=values), monitor).estimate.values[:, 0]
    assert np.sqrt(np.mean((estimate - truth)[gaps] ** 2)) < 0.6
    assert warned(monitor, "5000 at air on 2001-02-20")


def test_a_calendar_of_360_days_and_early_years_keep_their_cycle(monitor):
    level = 10 * np.cos(2 * np.pi * np.arange(3600) / 360)
    values = (level + latent(3600, 0.3))[:, None]
    values[1000:1360] = np.nan
    series = Series(
        TimeAxis.starting("0850-01-01", "1d", 3600, Calendar("360_day", (30,) * 12)), ("air",), values
    )
    assert np.abs(fill(series, monitor).estimate.values[:, 0] - level)[1010:1350].max() < 0.6


@pytest.mark.parametrize(
    ("step", "count", "memory", "hidden", "words"),
    [
        ("1d", 60, 0.98, lambda steps: steps % 9 == 0, "short for their persistence"),
        ("1d", 500, 0.3, lambda steps: steps // 100 == 2, "no account of the time of year"),
        ("1d", 400, 0.3, lambda steps: steps % 2 == 0, "no two values in a row"),
        ("1d", 1800, 0.3, lambda steps: steps > 900, "too little of the change between years"),
        ("1h", 600, 0.3, lambda steps: steps % 24 < 7, "quarter of the day"),
    ],
)
def test_records_that_are_a_poor_guide_get_a_warning(monitor, step, count, memory, hidden, words):
    fill(table(step, air=np.where(hidden(np.arange(count)), np.nan, latent(count, memory))), monitor)
    assert warned(monitor, words)


def test_sunshine_showers_and_a_river_with_a_few_negatives_get_a_warning(monitor):
    z = latent(1200, 0.8)
    sun = np.maximum(np.sin(2 * np.pi * np.arange(1200) / 24), 0).round(3) * np.exp(0.2 * z)
    fill(table("1h", sun=sun, brook=np.exp(z) - 0.12, air=15 + 6 * z, rain=rain(z, 0.85)), monitor)
    assert warned(monitor, "a tenth too little")[0].endswith(": rain.")
    assert warned(monitor, "always zero at some hours")[0].endswith(": sun.")
    assert warned(monitor, "small negative values")[0].endswith(": brook.")


def test_a_guaranteed_flow_and_a_full_gate_are_not_passed(monitor):
    values = np.where(scattered(1500), np.nan, np.clip(20 * np.exp(0.5 * latent(1500, 0.9)), 15, 30))
    members = np.array(
        [one.values for one in filler(table("1d", canal=values), monitor).realisations(5, 1, monitor)]
    )
    assert (members.min(), members.max()) == (15, 30)
    assert warned(monitor, "often stands at 15") and warned(monitor, "often stands at 30")


def test_widening_never_makes_a_long_gap_wilder_than_the_climate(monitor):
    series = table("1d", flow=np.r_[np.exp(latent(3000, 0.7)), np.full(3000, np.nan)])
    model = fit_series_model(series, SeriesOptions(family="lognormal", annual=False), monitor)
    widened = replace(model, gauges=(replace(model.gauges[0], widening=2.5),))
    filling = SeriesFilling(widened, series, None, monitor)
    assert np.log(next(filling.realisations(1, 1, monitor)).values[3000:]).std() == pytest.approx(1, abs=0.1)
    assert np.log(filling.estimates("mean", 0.9, 1, monitor).upper.values[-1]) == pytest.approx(
        1.645, abs=0.2
    )


def test_the_error_of_a_short_records_mean_reaches_the_totals_of_the_ensemble(monitor):
    series = table("1y", level=np.r_[latent(100, 0.0), np.full(2000, np.nan)])
    filling = filler(series, monitor, family="normal", structure="power-exponential")
    means = [one.values[100:].mean() for one in filling.realisations(200, 1, monitor)]
    assert np.std(means) == pytest.approx(np.sqrt(1 / 100 + 1 / 2000), rel=0.35)


def test_rare_rain_is_not_rounded_away(monitor):
    values = rain(latent(3000, 0.2), 0.98)
    values[1000:1015] = np.nan
    filling = filler(table("1d", desert=values), monitor, annual=False)
    balanced, mean = (filling.estimates(one, 0.9, 1, monitor).estimate.values for one in ("balanced", "mean"))
    assert np.count_nonzero(balanced[1000:1015]) == 1
    assert balanced[1000:1015].sum() == pytest.approx(mean[1000:1015].sum())


def test_empty_years_around_a_record_do_not_change_its_cycles():
    axis, known = TimeAxis.starting("1901-01", "1mo", 900), np.arange(900) // 120 == 3
    assert visible_waves(axis, known) == visible_waves(axis.cut(slice(360, 480)), known[360:480])


def test_a_straight_line_that_does_clearly_better_is_told_of(monitor):
    zigzag = np.interp(np.arange(3000), np.arange(0, 3001, 30), latent(101, 0.0))
    series = table("1d", level=np.where(scattered(3000), np.nan, zigzag))
    fill(series, monitor, annual=False, published=True, structure="cauchy", family="kappa")
    assert warned(monitor, "A straight line")


def test_an_ordinary_record_gets_no_warning():
    result = fill(table("1d", air=np.where(scattered(1500), np.nan, latent(1500, 0.7))), Monitor())
    assert np.isfinite(result.estimate.values).all()


def test_a_record_past_the_limit_is_refused_at_once(monitor):
    axis = TimeAxis.starting("2001-01-01", "1min", 10_000_001)
    with pytest.raises(StochosError, match="10,000,001 steps"):
        fit_series_model(Series(axis, ("a",), np.broadcast_to(1.0, (len(axis), 1))), SeriesOptions(), monitor)
