import traceback
from dataclasses import replace

import numpy as np
import pytest
from stochos.engine import read_series
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.infill.validation import methods
from stochos.engine.infill.validation.advice import advise
from stochos.engine.infill.validation.hiding import Hiding
from stochos.engine.infill.validation.study import Request, validate
from stochos.engine.infill.validation.tables import station_columns
from stochos.engine.infill.validation.task import Answer
from stochos.engine.monitor import Monitor
from stochos.engine.series.kind import Kind

BLOCKS = Hiding("blocks", share=0.2, block=5, repeats=1)
QUICK = ("linear", "regression")


def named(validation):
    return {method.name: method for method in validation.outcomes}


def overall(validation, name):
    return validation.scores(named(validation)[name], validation.common)


def words(validation):
    advice = advise(validation)
    return " ".join([*advice.paragraphs, *advice.cautions])


@pytest.fixture
def compare(monkeypatch, monitor):
    """Validate made-up methods, each a function from the truth and the task to an estimate or an answer."""

    def run(series, hiding=BLOCKS, **guesses):
        def method(name, guess):
            def fill(task, monitor):
                made = guess(series.values[task.cells], task)
                return made if isinstance(made, Answer) else Answer(made)

            return methods.Method(name, name, fill, in_toolbox=name != "baseline")

        monkeypatch.setattr(methods, "FOR_GAPS", [method(*item) for item in guesses.items()])
        return validate(series, None, Request(hiding), monitor)

    return run


def noisy(size, seed=0):
    return lambda truth, task: truth + size * np.random.default_rng(seed).standard_normal(len(truth))


def test_no_method_sees_the_hidden_values(network, monitor):
    series, stations = network("flow", count=3, steps=400, memory=0.8)
    request = Request(replace(BLOCKS, share=0.1))
    first = validate(series, stations, request, monitor)
    values = series.values.copy()
    values[first.hidden.step, first.hidden.station] *= 3
    second = validate(series.with_values(values), stations, request, monitor)
    assert len(first.outcomes) == 8
    np.testing.assert_allclose(second.hidden.truth, 3 * first.hidden.truth)
    for method, outcome in first.outcomes.items():
        assert outcome.filled.mean() > 0.9
        np.testing.assert_array_equal(outcome.estimate, second.outcomes[method].estimate)
        np.testing.assert_array_equal(outcome.members, second.outcomes[method].members)


def test_the_fields_never_see_the_gauge_that_they_are_scored_on(network, monitor):
    series, stations = network("temperature", count=4, steps=150)
    request = Request(Hiding("gauges"))
    first = validate(series, stations, request, monitor)
    second = validate(series.with_values(series.values + np.array([9, 0, 0, 0])), stations, request, monitor)
    assert list(named(first)) == ["simulatesites", "inverse_distance", "nearest"]
    assert len(first.common) == series.values.size and overall(first, "simulatesites").nse > 0.4
    for method, outcome in first.outcomes.items():
        part = first.by_station[0]
        np.testing.assert_array_equal(outcome.estimate[part], second.outcomes[method].estimate[part])


def test_a_hidden_run_that_touches_a_real_gap_has_the_length_of_both(network, monitor):
    series = network("flow", count=1, steps=600)[0]
    real = np.arange(600) % 20 >= 10
    given = series.with_values(np.where(real[:, None], np.nan, series.values))
    hidden = validate(given, None, Request(Hiding("random", repeats=1), ["linear"]), monitor).hidden
    text = "".join(" x"[int(real[step] or step in hidden.step)] for step in range(600))
    expected = [len(text[:step].split(" ")[-1] + text[step:].split(" ")[0]) for step in hidden.step]
    assert hidden.length.tolist() == expected and max(expected) > 10


def test_the_size_of_a_station_changes_no_score_without_a_unit(network, monitor):
    series = network("flow", count=3)[0]
    even, uneven = (
        overall(validate(one, None, Request(BLOCKS, QUICK), monitor), "regression")
        for one in (series, series.with_values(series.values * [1e-3, 1, 1e3]))
    )
    assert (uneven.nse, uneven.corr, uneven.pbias) == pytest.approx((even.nse, even.corr, even.pbias))


def test_a_great_river_does_not_decide_and_station_means_earn_nothing(network, compare):
    series = network("flow", count=3)[0]
    series = series.with_values(series.values * [1000, 1, 1])
    means = series.values.mean(axis=0)

    def exact_at(columns):
        def guess(truth, task):
            stations = np.nonzero(task.cells)[1]
            return np.where(np.isin(stations, columns), truth, means[stations])

        return guess

    found = compare(series, river=exact_at([0]), brooks=exact_at([1, 2]), mean=exact_at([]))
    assert advise(found).method.name == "brooks"
    assert overall(found, "river").rmse < overall(found, "brooks").rmse
    assert overall(found, "mean").nse == pytest.approx(0, abs=0.03)
    columns = station_columns(found, advise(found).method, [*series.ids, "other"])
    assert columns["best"] == ["river", "brooks", "brooks", ""] and columns["nse"][:3] == [1, 1, 1]


def test_a_stations_scores_are_the_textbooks(network, compare):
    found = compare(network("flow", count=2)[0], one=noisy(5))
    part, (method,) = found.by_station[1], found.outcomes
    truth, estimate = found.hidden.truth[part], found.outcomes[method].estimate[part]
    scores = found.scores(method, part)
    assert scores.nse == pytest.approx(1 - np.mean((estimate - truth) ** 2) / truth.var())
    assert scores.corr == pytest.approx(np.corrcoef(estimate, truth)[0, 1])
    assert scores.pbias == pytest.approx(100 * (estimate.sum() / truth.sum() - 1))
    assert scores.crps == scores.mae == pytest.approx(np.abs(estimate - truth).mean())


def test_skipping_the_hard_values_does_not_win(network, compare):
    found = compare(
        network("flow")[0], honest=noisy(5), shirker=lambda truth, task: np.where(truth < 60, truth, np.nan)
    )
    assert advise(found).method.name == "honest"
    assert overall(found, "shirker").filled == np.mean(found.hidden.truth < 60)
    assert "not filled by 'shirker'" in words(found)


def test_a_method_that_fails_is_named_and_the_others_go_on(network, compare, monitor):
    def singular(truth, task):
        return np.linalg.inv(np.zeros((2, 2)))

    failures = iter([True, False])

    def once(truth, task):
        return (
            singular(truth, task)
            if next(failures)
            else Answer(truth, np.tile(truth, (10, 1)), (truth, truth))
        )

    found = compare(
        network("flow")[0], replace(BLOCKS, repeats=2), broken=singular, shaky=once, good=noisy(1)
    )
    assert list(named(found)) == ["shaky", "good"] and overall(found, "shaky").filled == 0.5
    assert "'broken' failed on this record" in monitor.warnings[0] and "1 of 2 rounds" in monitor.warnings[1]
    with pytest.raises(StochosError, match="No method is left"):
        compare(network("flow")[0], broken=singular)


def test_cancelling_is_no_failure_of_a_method(network):
    # Only a method sees this cancel, so the run would go on if that counted as its failure.
    monitor = Monitor(
        is_cancelled=lambda: any(frame.name == "attempt" for frame in traceback.extract_stack())
    )
    with pytest.raises(Cancelled):
        validate(network("flow")[0], None, Request(BLOCKS, ["infillseries"]), monitor)


def test_the_advice_tells_a_real_lead_from_chance(network, compare):
    series = network("temperature")[0]
    assert "That is more than chance" in words(compare(series, a=noisy(1), b=noisy(1.2, 1)))
    tie = words(compare(series, a=noisy(1), b=noisy(1, 1), c=noisy(2, 2)))
    assert "That may be chance" in tie and "does not prove it better" in tie and "'c'" not in tie
    found = compare(series, ours=noisy(2), baseline=noisy(1, 1))
    assert advise(found).method.name == "ours" and "The baseline 'baseline' had an error" in words(found)


def test_errors_that_last_through_a_few_long_gaps_prove_nothing(network, compare):
    def lasting(*offsets):
        return lambda truth, task: truth + np.array(offsets)[np.nonzero(task.cells)[1]]

    hiding = Hiding("blocks", share=0.2, block=300, repeats=1)
    text = words(
        compare(network("temperature", count=4)[0], hiding, a=lasting(1, 1, 1, 1), b=lasting(0, 2, 0, 2))
    )
    assert "may be chance" in text and "worth 4 separate gaps" in text


def test_the_advice_names_the_gap_lengths_for_which_another_is_better(network, monitor):
    series = network("temperature", count=6, steps=12_000, memory=0.95)[0]
    text = words(validate(series, None, Request(methods=QUICK), monitor))
    assert "take 'Regression on a neighbour'" in text and "In gaps of 1 step, 'Linear interpolation'" in text
    assert "100 steps, 'Linear" not in text


@pytest.mark.parametrize(
    ("reach", "verdict"), [(1.0, "too narrow"), (1.645, "can be trusted"), (3, "safe side")]
)
def test_the_advice_judges_the_intervals(network, compare, reach, verdict):
    def guess(truth, task):
        estimate = noisy(0.1)(truth, task)
        return Answer(estimate, estimate[None], (estimate - reach / 10, estimate + reach / 10))

    assert verdict in words(compare(network("temperature", steps=4000)[0], one=guess))


def test_the_advice_speaks_of_the_station_that_has_the_gaps(network, compare):
    series = network("temperature")[0]
    series.values[:20, 3] = np.nan

    def local(truth, task):
        return truth + np.where(np.nonzero(task.cells)[1] == 3, 0.5, 2)

    text = words(compare(series, even=lambda truth, task: truth + 1, local=local))
    assert "algorithm even" in text and "At S3 its RMSE is 1; 'local' has 50% less error" in text


def test_the_advice_warns_of_lost_rain_and_of_no_skill(network, compare):
    text = words(compare(network("rain")[0], low=lambda truth, task: 0.8 * truth))
    assert "came out 20% too low" in text and "flatten peaks" in text and "S0 (-20%)" in text
    assert "no closer to the truth" in words(compare(network("rain")[0], dry=lambda truth, task: 0 * truth))


def test_the_advice_warns_if_the_real_gaps_are_harder_than_the_test(network, compare):
    series = network("flow")[0]
    series.values[:500, 1:] = np.nan
    text = words(compare(series, one=noisy(1)))
    assert "100% lie in gaps over twice as long" in text and "at most half as many stations" in text
    assert "half as many" not in words(compare(series, Hiding(), one=noisy(1)))


def test_a_hidden_value_beside_a_long_gap_is_no_test_of_long_gaps(network, compare):
    series = network("flow", count=1)[0]
    series.values[np.arange(1500) // 100 % 3 == 1] = np.nan
    found = compare(series, Hiding("random"), one=noisy(1))
    assert found.hidden.length.max() > 100 and "100% lie in gaps over twice as long" in words(found)


def test_one_hidden_value_gives_no_verdict_on_the_intervals(network, compare):
    def guess(truth, task):
        return Answer(truth + 1, np.tile(truth, (10, 1)), (truth - 2, truth + 2))

    text = words(compare(network("flow", count=1, steps=50)[0], Hiding(share=0.01, repeats=1), one=guess))
    assert "1 value, worth 1 separate gap." in text and "too little was hidden to judge them" in text
    assert "safe side" not in text


def test_a_complete_river_does_not_rule_the_advice_for_a_brook(network, monitor):
    series = network("flow", count=1)[0]
    series = replace(series, ids=("brook", "river"), values=series.values * [1e-3, 1e3])
    series.values[100:130, 0] = np.nan
    found = validate(series, None, Request(methods=QUICK), monitor)
    scores, columns = overall(found, "regression"), station_columns(found, advise(found).method, series.ids)
    assert scores.filled == 1 and scores.rmse < 1e-9 and columns["best"] == ["regression", ""]


def test_gaps_only_where_there_is_no_place_leave_the_other_methods(network, monitor):
    series, stations = network("flow", count=3)
    series.values[100:110, 2] = np.nan
    found = validate(series, stations.take([0, 1]), Request(methods=["inverse_distance", "linear"]), monitor)
    assert list(named(found)) == ["linear"] and "with no place (S2)" in monitor.warnings[0]
    with pytest.raises(StochosError, match="'Inverse distance' cannot be tried"):
        validate(series, stations.take([0, 1]), Request(methods=["inverse_distance"]), monitor)


def test_direct_sampling_is_scored_on_the_mean_that_it_writes(network, monitor):
    series = network("rain", count=1, steps=300)[0]
    balanced, mean, median = (
        overall(
            validate(series, None, Request(BLOCKS, ["infillsampling"], estimate=one), monitor),
            "infillsampling",
        )
        for one in ("balanced", "mean", "median")
    )
    assert balanced.rmse == mean.rmse == median.rmse and mean.dry_hits < 0.5


def test_methods_are_compared_where_all_were_tried(network, monitor):
    series, stations = network("flow", count=5, steps=300)
    request = Request(BLOCKS, ["infillsampling", "inverse_distance", "linear"], most_sampled=1)
    found = validate(series, stations.take([0, 1, 2]), request, monitor)
    (column,) = set(found.hidden.station[found.common])
    assert column < 3 and "compared on 1 of the 5 stations" in words(found)
    assert [method.name for method in found.ranking(found.by_station[4])] == ["linear"]


@pytest.mark.parametrize(
    ("record", "absent"),
    [
        ((5, 5, True), {"infillsampling"}),
        ((5, 0, False), {"infillstations", "inverse_distance"}),
        ((1, 1, False), {"infillstations", "inverse_distance", "normal_ratio", "regression"}),
    ],
)
def test_the_default_methods_suit_the_input(record, absent):
    chosen = methods.methods_for_gaps((), *record)
    assert {method.name for method in methods.FOR_GAPS if method not in chosen} == absent


def test_useless_stations_are_named_and_set_aside(network, monitor):
    series = network("rain", count=5)[0]
    series.values[:, 0], series.values[:, 1], series.values[1:, 2] = 0, np.nan, np.nan
    found = validate(series, None, Request(BLOCKS, QUICK), monitor)
    assert found.series.ids == ("S3", "S4")
    assert "S0 (no value but 0), S1 (0 values, 40 needed), S2 (1 values" in monitor.warnings[0]


@pytest.mark.parametrize(
    ("steps", "options", "message"),
    [
        (39, {}, "No station can be tested"),
        (99, {"methods": ["infillstations"]}, "needs the places"),
        (99, {"methods": ["magic"]}, "no method 'magic'"),
        (99, {"hiding": Hiding("gauges")}, "at least 3 need values and a place"),
        (99, {"kind": Kind.INTERMITTENT}, "cannot be negative"),
    ],
)
def test_what_cannot_be_tested_is_refused(network, monitor, steps, options, message):
    with pytest.raises(StochosError, match=message):
        validate(network("temperature", steps=steps)[0], None, Request(**options), monitor)


def test_a_test_past_the_limits_is_refused(network, monitor):
    series = network("flow", count=4, steps=26_000)[0]
    with pytest.raises(StochosError, match="5,200,000 hidden values pass the limit"):
        validate(series, None, Request(Hiding("random", share=0.5, repeats=100), QUICK), monitor)
    wide = replace(series, ids=tuple(map(str, range(2001))), values=np.ones((50, 2001)))
    with pytest.raises(StochosError, match="2,000 can be tested together"):
        validate(wide, None, Request(), monitor)


def test_the_nile_is_filled_better_than_by_a_line(real_data, monitor):
    series = read_series(real_data / "nile-monthly-flow" / "series.csv.gz")
    found = validate(series, None, Request(Hiding("random"), ["infillseries", "linear"]), monitor)
    assert overall(found, "infillseries").nse > 0.9 > overall(found, "linear").nse
