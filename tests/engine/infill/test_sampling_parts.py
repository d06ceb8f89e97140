"""The parts of Direct Sampling, against plain Python, dense algebra and hand-made cases."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg, signal
from stochos.engine.errors import StochosError
from stochos.engine.infill.sampling.adjustment import Kriging, adjust, covariances
from stochos.engine.infill.sampling.bounds import Bounds
from stochos.engine.infill.sampling.gauges import find_ids, split_ids
from stochos.engine.infill.sampling.options import SamplingOptions, SearchOptions
from stochos.engine.infill.sampling.recession import Recession
from stochos.engine.infill.sampling.sampler import seasons
from stochos.engine.infill.sampling.scale import Scale
from stochos.engine.infill.sampling.scan import (
    BLOCK,
    MISSING,
    TARGET,
    Library,
    Rules,
    empty_pattern,
    gather,
    ranges_of,
    scan,
)
from stochos.engine.infill.sampling.trial import Trial, hide_runs

NAN = np.nan


def rules_of(radii, neighbours, thresholds=0.0, weights=1.0, growth=0):
    floats = (np.broadcast_to(part, len(radii)).astype(np.float32) for part in (thresholds, weights))
    return Rules(np.array(radii), np.array(neighbours), *floats, growth)


def pattern_at(grid, step, rules):
    pattern = empty_pattern(rules)
    gather(grid, step, rules, pattern)
    return pattern


def excesses(training, grid, step, candidate, rules):
    """Steps 4 to 6 of the paper, word for word: how far each variable's distance is over its threshold."""
    for known, line, radius, most, threshold in zip(training, grid, *rules[:3]):
        lags = [lag for lag in range(-radius, radius + 1) if line[step + lag] != MISSING]
        pairs = [(line[step + lag], known[candidate + lag]) for lag in sorted(lags, key=abs)[:most]]
        differences = [1 if found == MISSING else abs(sought - found) for sought, found in pairs]
        yield max(0, sum(differences) / max(len(differences), 1) - threshold)


@pytest.mark.parametrize("threshold", [0.0, 0.15, 0.3, 0.45])
@pytest.mark.parametrize("seed", range(6))
def test_the_scan_agrees_with_brute_force(seed, threshold):
    rng = np.random.default_rng(seed)
    training, grid = rng.random((2, 4, 6 * BLOCK), np.float32)
    training[rng.random(training.shape) < 0.1] = grid[rng.random(grid.shape) < 0.5] = MISSING
    rules = rules_of([1, 9, 20, 4], [1, 3, 6, seed], threshold, rng.uniform(0.1, 3, 4))
    barred = np.where((training == MISSING).any(axis=0), np.inf, 0).astype(np.float32)
    blocks, step, draw = BLOCK * rng.permutation([1, 2, 3, 4]), 100, rng.random()

    costs = {}
    for first in blocks.tolist():
        for candidate in range(first, first + BLOCK):
            if not barred[candidate]:
                costs[candidate] = np.dot(rules.weights, [*excesses(training, grid, step, candidate, rules)])
        if matches := [candidate for candidate, cost in costs.items() if cost == 0]:
            break
    expected = matches[int(draw * len(matches))] if matches else min(costs, key=costs.get)
    assert threshold < 0.45 or matches
    library = Library(training, barred, ranges_of(training))
    assert scan(library, blocks, rules, pattern_at(grid, step, rules), draw) == expected


def smooth_record(rng, blocks):
    """Slow waves with gaps short and long, so that the ranges of most blocks rule them out."""
    steps = np.arange(blocks * BLOCK)
    training = (0.5 + 0.5 * np.sin(steps / rng.uniform(60, 400, (4, 1)))).astype(np.float32)
    training[rng.random(training.shape) < 0.03] = MISSING
    training[1, 700:900] = MISSING
    return training


def test_the_ranges_hold_every_known_value_of_a_block_that_starts_anywhere():
    training = smooth_record(np.random.default_rng(0), 20)[:, :-7]
    ranges = ranges_of(training)
    for row, start in np.ndindex(4, training.shape[1] - BLOCK):
        (least, most), values = ranges[start // BLOCK, row], training[row, start : start + BLOCK]
        assert np.all((values == MISSING) | ((least <= values) & (values <= most)))
    assert np.median(ranges[..., 1] - ranges[..., 0]) < 0.4


@pytest.mark.parametrize("seed", range(8))
def test_the_index_never_skips_the_best_match(seed):
    rng = np.random.default_rng(seed)
    training = smooth_record(rng, 40)
    grid = np.where(rng.random(training.shape) < 0.9, MISSING, rng.uniform(0.9, 1) * training.clip(0, 1))
    grid = grid.astype(np.float32)
    rules = rules_of([1, 90, 120, 30], [1, 5, 9, 2], 0.0, rng.uniform(0.1, 3, 4))
    barred = np.where((training == MISSING).any(axis=0), np.inf, 0).astype(np.float32)
    library, blocks = (
        Library(training, barred, ranges_of(training)),
        BLOCK * rng.permutation(np.arange(2, 38)),
    )
    candidates = np.arange(2 * BLOCK, 38 * BLOCK)
    for step in rng.choice(candidates, 25):
        pattern, costs = pattern_at(grid, step, rules), barred[candidates].astype(float)
        for row, count in enumerate(pattern.counts):
            lags = pattern.lags[row, :count]
            differences = np.abs(training[row, candidates[:, None] + lags] - grid[row, step + lags])
            costs += rules.weights[row] * differences.clip(0, 1).sum(axis=1) / max(count, 1)
        found = scan(library, blocks, rules, pattern, 0.5)
        assert costs[found - candidates[0]] == pytest.approx(costs.min(), abs=1e-6)


def test_spread_neighbours_lie_on_both_sides_at_growing_spaces():
    grid = np.zeros((1, 200), np.float32)
    grid[0, 98:120] = MISSING
    pattern = pattern_at(grid, 100, rules_of([25], [8], growth=2))
    lags = np.array([-3, -4, -6, -10, 20, 21, 23])  # 27 is beyond the radius
    assert pattern.lags[0, : pattern.counts[0]].tolist() == lags.tolist()
    np.testing.assert_allclose(pattern.shares[0, :7], 1 / (1 + abs(lags)) / np.sum(1 / (1 + abs(lags))), 1e-6)


def test_the_seasons_are_triangles_that_tell_every_time_of_year_apart():
    waves = seasons(np.arange(8) / 8)
    np.testing.assert_allclose(waves * 4, [[4, 3, 2, 1, 0, 1, 2, 3], [2, 1, 0, 1, 2, 3, 4, 3]])


def test_covariances_are_the_sums_of_lagged_products():
    flows = np.random.default_rng(0).random((2, 60))
    centred, found = flows - flows.mean(axis=1, keepdims=True), covariances(flows, 80)
    for first, second, lag in np.ndindex(2, 2, 81):
        products = centred[first, : max(60 - lag, 0)] @ centred[second, lag:]
        assert found[first, second, lag] == pytest.approx(products / 60, abs=1e-12)


def test_the_correction_is_the_kriging_of_the_misfit():
    rng = np.random.default_rng(1)
    training, grid = (0.4 + 0.2 * rng.random((2, 5, 60))).astype(np.float32)
    grid[TARGET, 28:33] = MISSING
    between = np.array([[1.0, 0.6], [0.6, 1.0]])
    entries = [(0, -3), (0, 3), (1, 0), (1, -1), (1, 1), (1, -3), (1, 3)]
    matrix = [[between[g, h] * 0.8 ** abs(lag - other) for h, other in entries] for g, lag in entries]
    weights = linalg.solve(matrix, [between[0, gauge] * 0.8 ** abs(lag) for gauge, lag in entries])
    misfit = [grid[TARGET + gauge, 30 + lag] - training[TARGET + gauge, 15 + lag] for gauge, lag in entries]

    kriging = Kriging(between[:, :, None] * 0.8 ** np.arange(21), np.full(2, -np.inf, np.float32))
    adjust(grid, training, 30, 15, pattern_at(grid, 30, rules_of([10] * 5, [1, 1, 2, 3, 1])), kriging)
    assert grid[TARGET, 30] == pytest.approx(training[TARGET, 15] + weights @ misfit, abs=1e-4)


@pytest.mark.parametrize(
    ("flow", "window", "change", "expected"),
    [
        ([5, 3, 1, 4, 9, 6, 2, 5, 8], 1, 1, "110011001"),
        ([1, 4, 9, 6, 6.5, 3, 1], 1, 1, "0011110"),  # a wiggle below the least change
        ([1, 4, 9, 6, 6.5, 3, 1], 1, 0.2, "0010110"),
        ([1, 4, 9, 5, 7, 3, 1], 2, 0.2, "0011110"),  # a wiggle inside the window
        ([1, 6, 5.5, 9, 4, 1], 1, 1, "000110"),  # of two peaks in a row the higher counts
        ([3, 0, 0, 0, 5, 2], 1, 1, "111010"),  # a dry spell belongs to the recession
        ([1, 4, NAN, 9, 5, NAN, 2], 2, 1, "00-11-0"),
        ([2, 2.1, 2, 2.1], 1, 1, "1111"),
    ],
)
def test_the_recession_indicator_of_hand_made_hydrographs(flow, window, change, expected):
    indicator = Recession(window, change).indicator(np.array(flow, float))
    assert "".join("-" if np.isnan(value) else str(int(value)) for value in indicator) == expected


@given(st.lists(st.integers(0, 30), min_size=3, max_size=60), st.integers(1, 4), st.integers(0, 8))
def test_each_limb_moves_its_own_way_by_more_than_the_least_change(values, window, change):
    flow = np.array(values, float)
    indicator = Recession(window, change).indicator(flow)
    turns = 1 + np.flatnonzero(np.diff(indicator))
    falls = flow[turns[:-1]] - flow[turns[1:]]
    assert np.all(np.where(indicator[turns[:-1]] == 1, falls, -falls) > change)


def test_the_proposed_indicator_follows_the_unit_and_the_step():
    def proposed(period, size):
        return Recession.proposed(
            size * (2 + np.sin(2 * np.pi * np.arange(20_000) / period)), 600, None, None
        )

    assert proposed(100, 1000).change == pytest.approx(1000 * 0.25 * 2 / np.pi, rel=0.01)
    assert proposed(800, 1).window == 8 * proposed(100, 1).window


@pytest.mark.parametrize("power", [0.0, 0.5, 1.0])
@pytest.mark.parametrize("least", [-3.0, 0.0, 2.0])
def test_a_scale_spans_the_record_and_can_be_undone(power, least):
    flow = least + np.linspace(0, 10, 50) ** 2
    scale = Scale.of(flow, power)
    np.testing.assert_allclose(scale.forward(flow)[[0, -1]], [0, 1], atol=1e-12)
    np.testing.assert_allclose(scale.back(scale.forward(flow)), flow, atol=1e-9)
    assert scale.back(np.array([-50.0])) == min(least, 0)


def test_hidden_runs_are_like_the_gaps_also_in_the_auxiliary():
    missing = np.zeros((2, 5000), bool)
    missing[0, 100:140] = missing[1, 110:120] = True
    folds = hide_runs(missing, missing[0], 2000, np.random.default_rng(0))
    for fold in folds:
        hidden = fold.mask(missing.shape)
        assert hidden[0].mean() < 0.11 and hidden[0, fold.probes].all() and not missing[:, fold.probes].any()
        for start in np.flatnonzero(np.diff(hidden[0], prepend=False))[::2]:
            np.testing.assert_array_equal(hidden[:, start : start + 41], missing[:, 100:141])
    assert 1900 < len(np.unique(np.concatenate([fold.probes for fold in folds]))) <= 2000


def test_the_score_is_the_fair_crps():
    rng = np.random.default_rng(0)
    members = rng.standard_normal((4, 100_000))
    at_the_mean = 2 / np.sqrt(2 * np.pi) - 1 / np.sqrt(np.pi)
    assert Trial(np.zeros(100_000), members, members[0]).score() == pytest.approx(at_the_mean, abs=0.003)


@pytest.mark.parametrize(("count", "interval"), [(10, 0.9), (60, 0.9), (10, 0.6)])
def test_bounds_are_honest_although_the_ensemble_is_too_narrow_and_biased(count, interval):
    rng = np.random.default_rng(0)

    def case(members):
        level = signal.lfilter([1], [1, -0.5], 0.3 * rng.standard_normal(8000))
        spread = rng.uniform(0.05, 0.2, 8000)
        truth = np.exp(level + spread * (0.5 + 2 * rng.standard_normal(8000)))
        return truth, np.exp(level + spread * rng.standard_normal((members, 8000)))

    (hidden, tried), (truth, members) = case(10), case(count)
    lower, upper = Bounds.of(hidden, Trial(hidden, tried, hidden)).around(members, interval)
    for outside in (truth < lower, truth > upper):
        assert outside.mean() == pytest.approx((1 - interval) / 2, abs=0.02)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", []),
        (" a , 7.0,", ["A", "007"]),
        ("Ulm, Donau,B", ["Ulm, Donau", "B"]),
        ('"Ulm, Donau", 5" pipe', ["Ulm, Donau", '5" pipe']),
        ('"5"" pipe",a,A', ['5" pipe', "A"]),
        ("A,B", ["A,B"]),
        ('"A","B"', ["A", "B"]),
    ],
)
def test_any_id_can_be_named_in_a_list(text, expected):
    ids = ("A", "B", "A,B", "007", "Ulm, Donau", '5" pipe')
    assert find_ids(split_ids(text, ids), ids, "auxiliary") == expected


def test_options_without_meaning_are_refused():
    for wrong in ({"scanned": 0}, {"scanned": 1.5}, {"window": 0}, {"change": NAN}):
        with pytest.raises(StochosError, match="Give"):
            SamplingOptions(**wrong)
    with pytest.raises(StochosError, match="radius"):
        SearchOptions(radius=-1)
