"""Verdicts on generators whose truth or fault is known."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal, stats
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.generate.comparison.judging import Verdict
from stochos.engine.generate.comparison.reference import Options
from stochos.engine.generate.comparison.study import THOROUGH, Effort, compare
from stochos.engine.generate.comparison.tables import table_rows
from stochos.engine.generate.comparison.wording import cautions, conclusion, for_reservoirs
from stochos.engine.generate.synthetic import synthetic_axis
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

LAWS = {
    "flow": lambda z: 30 * np.exp(0.4 * z),
    "rain": lambda z: -3 * np.log(np.minimum(stats.norm.sf(z) / 0.4, 1)) + 0.0,
    "temperature": lambda z: 1 + 4 * z,
}


def made(seed, law="flow", step="1mo", years=40, stations=2, memory=0.7, link=0.6, start=2001):
    axis, rng = synthetic_axis(Step.parse(step), start, years), np.random.default_rng(seed)
    noise = rng.standard_normal((len(axis) + 100, stations + 1))
    noise = np.sqrt(link) * noise[:, :1] + np.sqrt(1 - link) * noise[:, 1:]
    latent = signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise, axis=0)[100:]
    return Series(axis, tuple(f"S{number}" for number in range(stations)), LAWS[law](latent))


def ensemble(count=20, change=lambda values: values, **options):
    members = (made(seed, **options) for seed in range(1, count + 1))
    return ([one.with_values(change(one.values))] for one in members)


def compared(record, realisations, monitor=None, effort=THOROUGH, **options):
    return compare(record, realisations, Options(**options), effort, monitor or Monitor().aside())


def finding(comparison, name):
    return next(one for one in comparison.findings if one.measure.name == name)


def faults(comparison):
    failed = [one for one in comparison.findings if one.verdict is Verdict.NOT_REPRODUCED]
    return {one.measure.name: one.direction for one in failed}


def test_a_true_generator_is_seldom_blamed_and_its_band_holds_nine_values_in_ten():
    trials = [compared(made(seed, years=12), [[made(100 + seed, years=240)]]) for seed in range(20)]
    outside = [one.is_outside[np.isfinite(one.lower)] for trial in trials for one in trial.findings]
    assert sum(bool(cautions(trial)) for trial in trials) <= 2
    assert np.concatenate(outside).mean() == pytest.approx(0.1, abs=0.025)


def test_short_memory_is_called_unsafe_and_the_moments_are_not_blamed():
    comparison = compared(made(0, years=80), ensemble(years=80, memory=0.1))
    found = faults(comparison)
    assert [found[name] for name in ("autocorrelation", "climacogram", "annual_sd", "storage")] == [-1] * 4
    assert "cross_correlation" not in found
    assert any("too small, which is unsafe" in text for text in cautions(comparison))


def test_lost_cross_correlation_is_found():
    found = faults(compared(made(0), ensemble(link=0.0)))
    assert found["cross_correlation"] == -1 and set(found) <= {
        "cross_correlation",
        "annual_cross_correlation",
    }


def test_a_light_tail_is_found():
    assert faults(compared(made(0), ensemble(change=lambda x: np.minimum(x, 50))))["annual_maximum"] == -1


def test_one_bad_station_among_thirty_is_named():
    scale = np.where(np.arange(30) == 17, 1.5, 1)
    comparison = compared(made(0, stations=30), ensemble(stations=30, change=lambda x: x * scale))
    assert faults(comparison)["mean"] == 1
    assert any("mean is too high in places" in text and "at S17 " in text for text in cautions(comparison))


def test_a_certain_but_tiny_difference_is_no_fault():
    record = made(0)

    def pinned(values):
        return 1.01 * values * record.values.mean(axis=0) / values.mean(axis=0)

    comparison = compared(record, ensemble(change=pinned))
    assert finding(comparison, "mean").is_outside[0].all() and not cautions(comparison)


def test_the_gauges_rounding_is_not_taken_for_drizzle_but_drizzle_is():
    options = {"law": "rain", "step": "1d", "years": 8, "stations": 1, "memory": 0.2}
    record = made(0, **options)
    record = record.with_values(record.values.round())
    dry = finding(compared(record, ensemble(**options)), "p_dry")
    assert dry.verdict is Verdict.CONSISTENT
    assert dry.synthetic[0] == pytest.approx(1 - 0.4 * np.exp(-0.5 / 3), abs=0.01)
    found = faults(
        compared(
            record,
            ensemble(
                **options, change=lambda x: np.where(x < 0.6, 0.6 * (np.arange(len(x)) % 5 == 0)[:, None], x)
            ),
        )
    )
    assert found["p_dry"] == -1


def test_the_wet_threshold_holds_on_both_sides():
    options = {"law": "rain", "step": "1d", "years": 8, "stations": 1, "memory": 0.2}
    drizzling = ensemble(**options, change=lambda x: np.maximum(x, 0.9))
    comparison = compared(made(0, **options), drizzling, wet_threshold=1.0)
    assert finding(comparison, "p_dry").synthetic[0] == pytest.approx(1 - 0.4 * np.exp(-1 / 3), abs=0.01)
    assert not faults(comparison)


def test_the_records_gaps_are_laid_over_the_pieces():
    record = made(0)
    is_july = (record.axis.months() == 7)[:, None]
    record.values[is_july[:, 0]] = np.nan
    comparison = compared(record, ensemble(change=lambda x: np.where(is_july, 1000 * x, x)))
    assert not cautions(comparison) and "Jul" not in {row[3] for row in table_rows(comparison)}


def test_too_few_pieces_give_no_band_and_the_years_that_would():
    comparison = compared(made(0), [[made(1, years=100, memory=0.0)]])
    assert {one.verdict for one in comparison.findings} == {Verdict.NOT_JUDGED}
    assert all(np.isnan(row[6]) and np.isfinite(row[5]) for row in table_rows(comparison))
    assert "give 2 different pieces" in cautions(comparison)[0] and "801 years" in cautions(comparison)[0]
    assert compared(made(0), [[made(1, years=801)]]).has_band


def test_a_few_pieces_find_a_gross_fault_and_their_band_is_their_range():
    comparison = compared(made(0, link=0.9), ensemble(9, link=0.0))
    means, mean = (
        [made(seed, link=0.0).values[:, 0].mean() for seed in range(1, 10)],
        finding(comparison, "mean"),
    )
    assert [mean.lower[0, 0], mean.upper[0, 0]] == pytest.approx([min(means), max(means)])
    assert faults(comparison)["cross_correlation"] == -1 and "holds 80% instead" in cautions(comparison)[0]


def test_the_length_asked_for_is_for_the_whole_record_though_only_part_was_compared():
    assert "one series of 801 years" in cautions(compared(made(0), ensemble(1, years=10)))[0]


def test_a_wrong_station_stands_out_from_neighbours_that_share_its_wet_decades():
    options = {"stations": 8, "memory": 0.97, "link": 0.98}
    scale = np.where(np.arange(8) == 3, 1.4, 1)
    assert faults(compared(made(0, **options), ensemble(**options, change=lambda x: x * scale)))["mean"] == 1


def test_the_reservoir_figures_are_for_the_yield_asked_for_and_show_a_wrong_mean():
    record = made(0, stations=1)
    text = for_reservoirs(compared(record, [[record.with_values(1.1 * record.values)]], demand=0.8))
    assert "+10% in the mean, +10% in the spread of annual means and 0% in the storage" in text
    assert "yield of 80%" in text


def test_a_wrong_unit_needs_no_band():
    assert "Check the unit" in cautions(compared(made(0), ensemble(1, lambda x: 35.3 * x)))[0]


def test_a_replay_of_the_records_years_is_not_praised():
    record, rng = made(0), np.random.default_rng(0)
    years = record.values.reshape(40, 12, 2)
    comparison = compared(record, ensemble(change=lambda x: years[rng.integers(0, 40, 40)].reshape(-1, 2)))
    assert comparison.copied == pytest.approx(7 / 12, abs=0.05) and "copy the record" in conclusion(
        comparison
    )


def test_coarse_rounding_is_no_replay():
    options = {"law": "temperature", "step": "1d", "years": 30, "stations": 1, "memory": 0.95}
    record = made(0, **options)
    assert compared(record.with_values(record.values.round()), ensemble(1, np.round, **options)).copied < 0.05


def test_repeated_realisations_count_once(monitor):
    assert compared(made(0), [[made(1)]] * 25, monitor).pieces == 1
    assert "24 repeat another" in monitor.warnings[0]


def test_short_realisations_meet_the_fullest_stretch_of_the_record(monitor):
    record = made(0, start=1961).cut(slice(3, None))
    record.values[: 12 * 29 : 5] = np.nan
    comparison = compared(record, ensemble(years=10), monitor)
    assert str(comparison.reference.series.axis) == "1991-01-01 to 2000-12-01" and comparison.has_band
    assert "Realisations of 41 years" in monitor.warnings[0]


def test_the_work_is_bounded(monitor):
    def endless():
        for number in range(10**6):
            yield made(number + 1, years=10, start=2001 + 10 * number)

    comparison = compared(made(0), [endless()], monitor, Effort(20 * 2 * 120, 100))
    assert comparison.pieces == 20 and len(comparison.reference.series.axis) == 120
    assert "To bound the work" in monitor.warnings[0]


def test_a_finer_record_is_summed_for_rain_and_averaged_for_flow(monitor):
    rain, flow = (made(0, law, "1d", 6, 1) for law in ("rain", "flow"))
    record = Series(rain.axis, ("S1", "S0"), np.c_[rain.values, flow.values])
    mean = finding(compared(record, ensemble(1, years=6), monitor), "mean").observed[0]
    months = record.to_frame().resample("MS")
    assert mean == pytest.approx([months.sum()["S1"].mean(), months.mean()["S0"].mean()])
    assert "as sums: S1" in monitor.warnings[0]


def test_an_unbounded_variable_has_no_dry_share_or_storage():
    comparison = compared(made(0, "temperature"), ensemble(law="temperature", change=lambda x: x + 2))
    assert not {"p_dry", "l_cv", "storage"} & {one.measure.name for one in comparison.findings}
    assert faults(comparison)["mean"] == 1 and not any("unit" in text for text in cautions(comparison))


@pytest.mark.parametrize("value", [0.0, 5.0, -1.0])
def test_a_constant_synthetic_series_fails_without_a_numerical_warning(value):
    options = {"law": "rain", "years": 12}
    noise = np.random.default_rng(0).random
    comparison = compared(
        made(0, **options), ensemble(**options, change=lambda x: value + [0, 1] * noise(x.shape))
    )
    assert faults(comparison)["sd"] == -1
    assert any("are negative" in text for text in cautions(comparison)) == (value < 0)


@pytest.mark.parametrize(
    ("step", "length", "start"),
    [
        ("1y", 30, "1950-10-01"),
        ("3mo", 40, "1950-12-01"),
        ("7d", 200, "1950-03-03"),
        ("1d", 40, "1950-07-01T09:00"),
    ],
)
def test_any_step_and_start(step, length, start):
    record = made(0, step=step).cut(slice(length))
    record = replace(record, axis=TimeAxis.starting(start, step, length))
    comparison = compared(record, ensemble(step=step, years=32 if length < 40 else 12))
    assert comparison.has_band and len(comparison.reference.series.axis) == length


def test_bad_input_is_refused_with_a_remedy():
    record = made(0)
    with pytest.raises(StochosError, match="none is in both"):
        compared(replace(record, ids=("A", "B")), ensemble(1))
    with pytest.raises(StochosError, match="shorter than the record's 1mo"):
        compared(record, ensemble(1, step="1d", years=1))
    with pytest.raises(StochosError, match="No station has 10 values"):
        compared(record.cut(slice(6)), ensemble(1))
    with pytest.raises(Cancelled):
        compared(record, ensemble(), Monitor(is_cancelled=lambda: True))
