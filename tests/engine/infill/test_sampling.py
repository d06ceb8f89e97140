"""Direct Sampling of whole records."""

import numpy as np
import pytest
from scipy import signal
from stochos.engine import parallel, read_series
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.infill.sampling import classes, tuning
from stochos.engine.infill.sampling import filling as filling_module
from stochos.engine.infill.sampling import river as river_module
from stochos.engine.infill.sampling import sampler as sampler_module
from stochos.engine.infill.sampling.filling import SamplingFilling
from stochos.engine.infill.sampling.options import SamplingOptions, SearchOptions
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series

PUBLISHED = SamplingOptions(published=True)


@pytest.fixture(autouse=True)
def short_trials(monkeypatch):
    monkeypatch.setattr(tuning, "_PROBES", 250)
    monkeypatch.setattr(classes, "_PROBES", 800)


def series_of(*columns, step="1d"):
    axis = TimeAxis.starting("2001-01-01", step, len(columns[0]))
    return Series(axis, tuple("ABCDE"[: len(columns)]), np.column_stack(columns).astype(float))


def rivers(steps=3000, seed=0):
    """Rows of flow: the target, a close neighbour, a loose one and a stranger."""
    rng = np.random.default_rng(seed)
    latent = signal.lfilter([0.6], [1, -0.8], rng.standard_normal((4, steps)))
    links = np.array([[1.0], [0.97], [0.6], [0.0]])
    return 20 * np.exp(0.5 * (links * latent[0] + np.sqrt(1 - links**2) * latent))


def runs(steps, length, every=8):
    return np.arange(steps) // length % every == every // 2


def blanked(flow, gaps):
    return np.where(gaps, np.nan, flow)


def fill(series, monitor, targets=("A",), **options):
    filling = SamplingFilling.of(series, targets, monitor, **options)
    result = filling.estimates("mean", 0.9, 1, monitor)
    members = np.array([member.values for member in filling.realisations(filling.count, 1, monitor)])
    return filling, result, members


def efficiency(truth, estimate):
    return 1 - np.mean((estimate - truth) ** 2) / truth.var()


def warned(monitor, words):
    return [text for text in monitor.warnings if words in text]


@pytest.mark.parametrize("published", [False, True])
def test_a_periodic_signal_is_recovered_exactly(monitor, published):
    flow, gaps = np.tile([1, 9, 7, 5.5, 4.2, 3.1, 2.3, 1.7, 1.3], 200), runs(1800, 25)
    options = SamplingOptions(published, season=SearchOptions(neighbours=0))
    _, result, members = fill(series_of(blanked(flow, gaps)), monitor, options=options)
    np.testing.assert_array_equal(members[:, :, 0], np.tile(flow, (10, 1)))
    np.testing.assert_allclose(result.upper.values, result.lower.values, atol=1e-6)


def test_skill_and_spread_are_those_of_the_known_law(monitor):
    target, close, *_ = rivers(8000)
    gaps = runs(8000, 40, 5)
    _, result, members = fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    # Far from the target's own values, its logarithm has this deviation around 0.97 times the neighbour's.
    deviation = 0.5 * np.sqrt(1 - 0.97**2)
    assert np.log(members[:, gaps, 0]).var(axis=0, ddof=1).mean() ** 0.5 == pytest.approx(deviation, rel=0.15)
    assert np.log(result.estimate.values[gaps, 0] / target[gaps]).std() < 1.15 * deviation
    inside = (result.lower.values[:, 0] <= target) & (target <= result.upper.values[:, 0])
    assert 0.84 < inside[gaps].mean() < 0.96


def test_the_published_method_only_copies_and_keeps_to_the_season(monitor):
    rng, days = np.random.default_rng(0), np.arange(3650)
    summer = np.sin(2 * np.pi * days / 365.25) > 0
    flow, gaps = np.where(summer, 50, 10) + rng.random(3650), (days >= 730) & (days < 1095)
    seasonal = SamplingOptions(True, SearchOptions(neighbours=0), recession=SearchOptions(neighbours=0))
    _, _, members = fill(series_of(blanked(flow, gaps)), monitor, options=seasonal)
    assert np.isin(members[:, gaps, 0], flow[~gaps]).all()
    clear = gaps & (abs(np.sin(2 * np.pi * days / 365.25)) > 0.3)
    assert np.all((members[:, clear, 0] > 30) == summer[clear])


@pytest.mark.parametrize("count", [1, 13])
def test_the_estimate_is_the_mean_of_the_realisations_which_are_made_once(monitor, monkeypatch, count):
    series = series_of(blanked(rivers(600)[0], runs(600, 5)))
    filling, result, members = fill(series, monitor, count=count)
    np.testing.assert_allclose(members.mean(axis=0), result.estimate.values, 1e-12)
    assert np.all((result.lower.values < result.upper.values) == result.filled)
    median = filling.estimates("median", 0.9, 1, monitor).estimate.values
    np.testing.assert_allclose(np.median(members, axis=0), median)
    assert np.any(next(filling.realisations(1, 2, monitor)).values != members[0])
    monkeypatch.setattr(river_module.River, "simulate", None)
    assert len(list(filling.realisations(count, 1, monitor))) == count


def test_threads_and_memory_do_not_change_the_result(monitor, monkeypatch):
    target, close, *_ = rivers(800)
    series, found = series_of(blanked(target, runs(800, 10)), blanked(close, runs(800, 7))), []
    for threads, room in ((1, 10**6), (3, 0)):
        monkeypatch.setattr(parallel, "thread_count", lambda threads=threads: threads)
        monkeypatch.setattr(filling_module, "_MOST_KEPT", room)
        _, result, members = fill(series, monitor, ["A", "B"], count=12)
        found.append([result.estimate.values, *members])
    np.testing.assert_array_equal(*found)


def test_the_auxiliary_that_helps_most_is_picked(monitor):
    target, close, loose, stranger = rivers()
    gaps = runs(3000, 20)

    def picked(*others):
        series = series_of(blanked(target, gaps), *others)
        return SamplingFilling.of(series, ["A"], monitor).rivers[0].auxiliaries

    assert picked(stranger, loose, close) == ("D",)
    assert picked(blanked(close, gaps), loose) == ("C",)
    assert not warned(monitor, "filled alone")
    assert picked(stranger) == () and warned(monitor, "filled alone")


@pytest.mark.parametrize("options", [SamplingOptions(), PUBLISHED])
def test_auxiliaries_with_gaps_stand_in_for_each_other_and_keep_their_gaps(monitor, options):
    target, close, *_ = rivers()
    gaps, turn = runs(3000, 30), np.arange(3000) // 240 % 2 == 0
    series = series_of(blanked(target, gaps), blanked(close, gaps & turn), blanked(3 * close, gaps & ~turn))
    before = series.values.copy()
    _, result, _ = fill(series, monitor, auxiliaries=["B", "C"], options=options)
    assert efficiency(target[gaps], result.estimate.values[gaps, 0]) > (0.4 if options.published else 0.85)
    np.testing.assert_array_equal(result.estimate.values[~result.filled], before[~result.filled])
    np.testing.assert_array_equal(series.values, before)
    assert not result.filled[:, 1:].any()


def test_the_cross_validation_knows_that_the_auxiliary_failed_too(monitor):
    target, close, *_ = rivers()
    gaps = runs(3000, 60)
    fill(series_of(blanked(target, gaps), blanked(close, gaps)), monitor, auxiliaries=["B"])
    assert warned(monitor, "low efficiency")


def test_it_is_said_when_a_straight_line_does_better(monitor):
    series = series_of(blanked(rivers()[0], runs(3000, 2)), rivers()[1])
    fill(series, monitor)
    assert not warned(monitor, "straight line")
    fill(series, monitor, auxiliaries=[], options=SamplingOptions(target=SearchOptions(neighbours=0)))
    assert warned(monitor, "straight line came closer")


@pytest.mark.parametrize(("factor", "event"), [(20, "record flood"), (0.05, "record low")])
def test_a_record_in_a_gap_is_warned_of_and_not_passed(monitor, factor, event):
    target, close, *_ = rivers(1000)
    gaps = np.arange(1000) // 10 == 3
    fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    assert not warned(monitor, "probably holds")
    close[34] *= factor
    _, _, members = fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    assert len(warned(monitor, "probably holds")) == 1 and warned(monitor, f"{event}, around 2001-02-04")
    assert target[~gaps].min() <= members[:, :, 0].min() and members[:, :, 0].max() <= target[~gaps].max()


@pytest.mark.parametrize("is_flood", [True, False])
def test_the_bounds_hold_a_flow_that_is_beyond_the_record(monitor, is_flood):
    target, close, *_ = rivers(1000)
    step = target.argmax() if is_flood else target.argmin()
    gaps = np.abs(np.arange(1000) - step) < 2
    for flow in (target, close):
        flow[gaps] *= 1.4 if is_flood else 0.5
    _, result, _ = fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    assert not target[~gaps].min() <= target[step] <= target[~gaps].max()
    assert result.lower.values[step, 0] <= target[step] <= result.upper.values[step, 0]


@pytest.mark.parametrize("negatives", [0, 5])
def test_a_river_that_runs_dry_keeps_its_share_of_dry_steps(monitor, negatives):
    target, close = np.maximum(rivers(4000)[:2] - 20, 0)
    target[np.flatnonzero(target == 0)[:negatives]] = -0.02
    gaps = runs(4000, 15, 5)
    series = series_of(blanked(target, gaps), close, step="3h")
    filling, result, members = fill(series, monitor, auxiliaries=["B"])
    dry = np.mean(target[gaps] == 0)
    assert np.mean(members[:, gaps, 0] == 0) == pytest.approx(dry, abs=0.06)
    assert np.mean(members[:, gaps, 0] < 0) <= negatives / 1000
    assert result.lower.values[:, 0].min() >= target.min()
    assert 1 - result.p_wet.values[gaps, 0].mean() == pytest.approx(dry, abs=0.06)
    balanced = filling.estimates("balanced", 0.9, 1, monitor).estimate.values[gaps, 0]
    assert np.mean(balanced == 0) == pytest.approx(dry, abs=0.06)


def test_a_season_that_is_always_dry_stays_dry_and_one_never_seen_stays_missing(monitor):
    flow, months = rivers(1461)[0], TimeAxis.starting("2001-01-01", "1d", 1461).months()
    dry, unseen = np.isin(months, [6, 7, 8]), np.isin(months, [12, 1, 2])
    _, result, members = fill(series_of(blanked(flow * ~dry, runs(1461, 20, 4) | unseen)), monitor)
    assert not members[:, dry].any() and not result.upper.values[dry].any()
    np.testing.assert_array_equal(np.isnan(result.estimate.values[:, 0]), unseen)
    assert warned(monitor, "always dry in Jun–Aug") and warned(monitor, "never observed in Jan, Feb, Dec,")


def test_a_flood_that_the_auxiliary_shows_in_a_dry_season_is_not_forced_to_zero(monitor):
    steps, months = np.arange(1461), TimeAxis.starting("2001-01-01", "1d", 1461).months()
    summer, flood = np.isin(months, [6, 7, 8]), (steps >= 560) & (steps < 565)
    target, close = rivers(1461)[:2] * ~summer
    target[flood] = close[flood] = [30, 50, 40, 30, 20]
    holding = (steps >= 555) & (steps < 570)
    gaps = holding | runs(1461, 10)
    _, result, members = fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    assert np.all(result.estimate.values[flood, 0] > 0) and np.all(result.upper.values[flood, 0] > 0)
    assert not members[:, summer & ~holding, 0].any()
    assert warned(monitor, "around 2002-07-16 B passes") and warned(monitor, "other gaps in that season")
    assert warned(monitor, "may be far too low")


def test_a_flood_in_a_dry_season_has_its_volume_if_other_seasons_have_its_like(monitor):
    steps, months = np.arange(1461), TimeAxis.starting("2001-01-01", "1d", 1461).months()
    target, close = np.maximum(rivers(1461)[:2] - 25, 0) * ~np.isin(months, [6, 7, 8])
    target[560:565] = close[560:565] = [15, 40, 30, 15, 5]
    gaps = (steps >= 555) & (steps < 570) | runs(1461, 10)
    _, result, _ = fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    assert result.estimate.values[560:565, 0].sum() == pytest.approx(105, rel=0.5)


@pytest.mark.parametrize(("step", "steps", "closed"), [("1d", 1100, [1, 2, 3, 4]), ("1mo", 180, [12, 1, 2])])
def test_each_month_that_was_never_observed_stays_missing(monitor, step, steps, closed):
    unseen = np.isin(TimeAxis.starting("2001-01-01", step, steps).months(), closed)
    series = series_of(blanked(rivers(steps)[0], unseen | runs(steps, 1, 11)), step=step)
    np.testing.assert_array_equal(np.isnan(fill(series, monitor)[1].estimate.values[:, 0]), unseen)
    assert len(warned(monitor, "never observed in Jan, Feb, ")) == 1


def test_a_short_auxiliary_that_covers_few_gaps_is_set_aside(monitor):
    target, close, loose, _ = rivers(1600)
    series = series_of(blanked(target, runs(1600, 10)), blanked(loose, np.arange(1600) >= 160), close)
    assert SamplingFilling.of(series, ["A"], monitor, auxiliaries="BC").rivers[0].auxiliaries == ("C",)
    assert warned(monitor, "140 values out of 1,400") and not warned(monitor, "are used")


@pytest.mark.parametrize(
    ("steps", "reported", "words"),
    [(1600, 640, "Only 560 of the 1,400 values"), (560, 400, "350 of the 490 values"), (1600, 960, None)],
)
def test_it_is_said_when_the_auxiliaries_leave_little_of_the_record(monitor, steps, reported, words):
    target, close, *_ = rivers(steps)
    series = series_of(blanked(target, runs(steps, 10)), blanked(close, np.arange(steps) >= reported))
    assert SamplingFilling.of(series, ["A"], monitor, auxiliaries="B").rivers[0].auxiliaries == ("B",)
    assert warned(monitor, words) if words else not warned(monitor, "are used")


def test_rounding_noise_below_zero_is_sampled_as_zero_and_written_as_read(monitor):
    gaps = runs(1000, 10)
    clean = blanked(np.maximum(rivers(1000)[0] - 20, 0), gaps)
    noisy = np.where(clean == 0, -1e-9, clean)
    (_, expected, wanted), (_, result, members) = (fill(series_of(one), monitor) for one in (clean, noisy))
    np.testing.assert_array_equal(members[:, gaps], wanted[:, gaps])
    np.testing.assert_array_equal(result.p_wet.values, expected.p_wet.values)
    np.testing.assert_array_equal(result.estimate.values[~gaps, 0], noisy[~gaps])
    assert warned(monitor, "rounding error")


def test_one_faulty_negative_does_not_take_the_bounds_below_zero(monitor):
    flow, gaps = np.maximum(rivers(1000)[0] - 20, 0), runs(1000, 10)
    flow[np.flatnonzero((flow == 0) & ~gaps)[0]] = -0.01
    _, result, _ = fill(series_of(blanked(flow, gaps)), monitor)
    estimate, lower = result.estimate.values[gaps, 0], result.lower.values[gaps, 0]
    assert np.all(lower >= np.minimum(estimate, 0)) and np.any(lower == 0)


def test_a_regulated_river_keeps_its_share_of_steps_at_the_minimum_flow(monitor):
    target, close, *_ = rivers(4000)
    target, gaps = np.maximum(target, 20), runs(4000, 15, 5)
    _, result, members = fill(series_of(blanked(target, gaps), close), monitor, auxiliaries=["B"])
    assert np.mean(members[:, gaps, 0] == 20) == pytest.approx(np.mean(target[gaps] == 20), abs=0.06)
    assert result.lower.values[gaps, 0].min() == 20


def test_stations_with_no_patterns_are_named_and_the_others_go_on(monitor):
    flow, steps = rivers(500)[0], np.arange(500)
    gaps = runs(500, 5)
    flawed = [blanked(np.zeros(500), gaps), np.full(500, np.nan), blanked(flow, steps > 0)]
    series = series_of(blanked(flow, gaps), *flawed, blanked(flow, ~gaps))
    _, result, _ = fill(series, monitor, "ABCD", auxiliaries="BCE")
    assert result.filled.any(axis=0).tolist() == [True, False, False, False, False]
    assert len(warned(monitor, "stay missing")) == len(warned(monitor, "not used as an auxiliary")) == 3
    with pytest.raises(StochosError, match="Station B has no other value than 0"):
        SamplingFilling.of(series, ["B"], monitor)


def test_gaps_at_the_ends_are_filled_unless_they_are_too_long(monitor):
    steps = np.arange(400)
    series = series_of(blanked(rivers(400)[0], (steps < 3) | (steps >= 60)), step="10min")
    assert np.isfinite(fill(series, monitor)[2]).all() and warned(monitor, "a gap of 340 steps")
    np.testing.assert_array_equal(fill(series, monitor, longest_gap=3)[1].filled[:, 0], steps < 3)
    assert not fill(series, monitor, longest_gap=2)[1].filled.any() and warned(monitor, "no gap to fill")


def test_the_unit_of_the_flow_does_not_matter(monitor):
    flow = blanked(rivers(600)[0], runs(600, 6))
    cubic_metres, litres = (fill(series_of(flow * unit), monitor)[1].upper.values for unit in (1, 1024))
    np.testing.assert_allclose(litres, 1024 * cubic_metres, 1e-4)


def test_the_published_scan_is_cut_short_with_a_warning_unless_the_user_sets_it(monitor, monkeypatch):
    monkeypatch.setattr(river_module, "_MOST_COMPARISONS", 1e6)
    series = series_of(blanked(rivers(1280)[0], runs(1280, 5)))

    def blocks(options):
        return SamplingFilling.of(series, ["A"], monitor, options=options).rivers[0].sampler.scanned_blocks

    assert blocks(SamplingOptions(published=True, scanned=0.5)) == 10 and not warned(monitor, "To save time")
    assert blocks(PUBLISHED) < 10 and warned(monitor, "To save time")


def test_the_index_of_long_records_changes_no_result(monitor, monkeypatch):
    target, neighbour = rivers(1500)[:2]
    series = series_of(blanked(target, runs(1500, 20)), blanked(neighbour, np.arange(1500) % 97 < 4))
    plain = fill(series, monitor)[1].upper.values
    monkeypatch.setattr(sampler_module, "_LEAST_INDEXED", 0)
    filling, indexed, *_ = fill(series, monitor)
    assert len(filling.rivers[0].sampler.library.ranges)
    np.testing.assert_array_equal(indexed.upper.values, plain)


def test_a_cancelled_run_stops(monitor):
    filling = SamplingFilling.of(series_of(blanked(rivers(300)[0], runs(300, 5))), ["A"], monitor)
    with pytest.raises(Cancelled):
        filling.rivers[0].simulate(np.random.default_rng(0), Monitor(is_cancelled=lambda: True))


def test_on_a_real_river_the_default_beats_the_published_method_and_a_line(monitor, real_data):
    series = read_series(real_data / "flanders-3hourly-flow" / "series.csv.gz", monitor=monitor)
    truth, other = series.select(["L06_347", "LS06_348"]).values.T
    gaps = runs(len(truth), 16) & np.isfinite(truth)
    given, known = series_of(blanked(truth, gaps), other, step="3h"), np.isfinite(truth) & ~gaps
    results = [fill(given, monitor, options=options)[1] for options in (SamplingOptions(), PUBLISHED)]
    ours, published = (efficiency(truth[gaps], result.estimate.values[gaps, 0]) for result in results)
    line = np.interp(np.flatnonzero(gaps), np.flatnonzero(known), truth[known])
    assert ours > max(published, efficiency(truth[gaps], line))
