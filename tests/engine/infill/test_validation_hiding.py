import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.infill.gaps import gap_lengths
from stochos.engine.infill.validation.hiding import Hiding, plan_rounds
from stochos.engine.infill.validation.outages import Outage, outages_of
from stochos.engine.monitor import Monitor


def masks(known, monitor, seed=1, **hiding):
    rounds = plan_rounds(known, Hiding(**hiding), seed, monitor)
    return [np.isin(np.arange(known.size), one.cells).reshape(known.shape) for one in rounds]


@given(
    st.sampled_from(["own gaps", "random", "blocks"]),
    st.integers(1, 5),
    st.sampled_from([0.05, 0.2, 0.5]),
    st.integers(0, 1000),
)
def test_the_share_is_hidden_and_only_from_known_values(pattern, stations, share, seed):
    rng = np.random.default_rng(seed)
    known = np.repeat(rng.random((60, stations)) > 0.2, rng.integers(1, 20, 60), axis=0)
    first, second = masks(known, Monitor().aside(), seed, pattern=pattern, share=share, block=3, repeats=2)
    assert not (first & ~known).any() and (first != second).any()
    missing = (~known).sum(axis=0)
    matters = [missing[missing <= count].sum() >= missing.sum() / 20 for count in missing]
    scored = known[:, matters] if pattern == "own gaps" else known
    assert first.sum() == pytest.approx(share * scored.sum(), abs=stations + 2)


def test_blocks_have_their_length_and_do_not_touch(monitor):
    for hidden in masks(np.ones((1000, 3), bool), monitor, pattern="blocks", share=0.5, block=20):
        assert set(gap_lengths(hidden)[hidden]) == {20} and hidden.sum(axis=0).tolist() == [500] * 3


def test_gaps_that_nearly_coincide_are_one_outage(monitor):
    missing = np.zeros((300, 4), bool)
    missing[100:140, 0] = missing[102:142, 2] = missing[110:112, 1] = missing[:50, 3] = True
    expected = {Outage(40, (0, 2), 2 / 40), Outage(2, (1,), 2), Outage(50, (3,), 0)}
    assert set(outages_of(missing, monitor)) == expected


def test_own_gaps_keep_their_lengths_their_mix_and_their_sharing(monitor):
    known = np.ones((20_000, 6), bool)
    known[1000:1010] = False  # 60 values, with no station reporting
    known[5000:5180, 2] = False  # 180 values, alone
    for hidden in masks(known, monitor):
        lengths = gap_lengths(hidden | ~known)
        assert np.mean(lengths[hidden] == 180) == pytest.approx(0.75, abs=0.04)
        assert np.mean(hidden.all(axis=1)[np.nonzero(hidden)[0]]) == pytest.approx(0.25, abs=0.04)
        assert hidden.mean(axis=0).min() > 0.08


def test_gaps_of_years_stay_long_and_come_round_to_every_station_with_gaps(monitor):
    known = np.ones((4030, 10), bool)
    known[:2030, 0] = known[:30, 1:] = False
    rounds = masks(known, monitor)
    assert np.any(rounds, axis=(0, 1)).all()
    assert np.median(np.concatenate([gap_lengths(one)[one] for one in rounds])) == 1000


@given(st.integers(0, 1000))
def test_own_gaps_spare_complete_stations_and_the_neighbours_that_reported(seed):
    known = np.ones((4000, 3), bool)
    for start in range(100, 4000, 400):
        known[start : start + 20, 0] = known[start + 200 : start + 220, 1] = False
    for hidden in masks(known, Monitor().aside(), seed):
        assert hidden.any(axis=0).tolist() == [True, True, False]
        assert (hidden | ~known).sum(axis=1).max() == 1


@pytest.mark.parametrize(("missing", "is_scored"), [(1, False), (49, False), (51, True)])
def test_a_station_with_hardly_any_of_the_gaps_counts_as_complete(monitor, missing, is_scored):
    known = np.ones((4000, 2), bool)
    known[: 1000 - missing, 0] = known[-missing:, 1] = False
    assert np.any(masks(known, monitor), axis=(0, 1)).tolist() == [True, is_scored]


def test_a_copy_may_lack_the_neighbour_that_the_real_gap_lacked(monitor):
    known = np.ones((4000, 2), bool)
    known[:2000, 1] = known[10:2000:10, 0] = False
    assert np.any(masks(known, monitor), axis=0)[:2000, 0].sum() > 50


def test_a_record_with_no_gaps_gets_a_stated_mix(monitor):
    hidden = masks(np.ones((3000, 4), bool), monitor)[0]
    assert {1, 3, 10, 30} <= set(gap_lengths(hidden)[hidden]) and hidden.any(axis=0).all()
    assert "runs of 1, 3, 10, 30 steps" in monitor.warnings[0]


def test_the_grid_is_the_papers(monitor):
    rounds = plan_rounds(np.ones((60_000, 1), bool), Hiding("grid", repeats=2), 1, monitor)
    found = sorted((one.block, len(one.cells) / 60_000) for one in rounds)
    assert found == sorted((block, share) for block in (50, 300, 3000) for share in (0.05, 0.1, 0.3) * 2)
    assert not monitor.warnings


def test_the_grid_leaves_out_what_a_record_is_too_short_for(monitor):
    rounds = plan_rounds(np.ones((1000, 1), bool), Hiding("grid", repeats=1), 1, monitor)
    assert [(one.block, one.share) for one in rounds] == [(50, 0.05), (50, 0.1), (50, 0.3), (300, 0.3)]
    assert "10% in gaps of 300" in monitor.warnings[0] and "30% in gaps of 3,000" in monitor.warnings[0]


def test_each_gauge_is_left_out_once(monitor):
    rounds = masks(np.ones((50, 12), bool), monitor, pattern="gauges")
    assert len(rounds) == 5 and (np.sum(rounds, axis=0) == 1).all()
    assert all((one == one[0]).all() for one in rounds)


@pytest.mark.parametrize(
    ("hiding", "words"),
    [
        ({"pattern": "grid"}, "only 90 values"),
        ({"pattern": "blocks", "block": 46, "share": 0.5}, "shorter blocks"),
        ({"share": 0.6}, "at most 50%"),
        ({"repeats": 0}, "at least 1"),
        ({"pattern": "all"}, "no way of hiding 'all'"),
    ],
)
def test_impossible_hiding_is_refused(monitor, hiding, words):
    with pytest.raises(StochosError, match=words):
        masks(np.ones((90, 2), bool), monitor, **hiding)
