"""Networks that are fitted tile by tile. The tiles here are small, so that few stations make several."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist
from stochos.engine import NetworkModel, StochosError, parallel, read_series
from stochos.engine.errors import Cancelled
from stochos.engine.infill import fitting, tiling
from stochos.engine.infill.filling import Filling
from stochos.engine.io.models import read_infill_model, write_infill_model
from stochos.engine.monitor import Monitor
from stochos.engine.stats.options import FitOptions

FORMATS = Path(__file__).parents[2] / "formats"
QUIET = Monitor().aside()


@pytest.fixture(scope="module")
def small_tiles():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(fitting, "LARGEST_UNTILED", 0)
        patch.setattr(tiling, "_MOST_OWN", 6)
        patch.setattr(tiling, "_RIM_REPORTING", 5)
        yield


@pytest.fixture(scope="module")
def warm(network, small_tiles):
    """Temperatures with no memory, whose best estimate is known: simple kriging."""
    whole, stations = network("temperature", count=18, steps=700, memory=0.0)
    hidden = np.random.default_rng(1).random(whole.values.shape) < 0.2
    series = whole.with_values(np.where(hidden, np.nan, whole.values))
    model = fitting.fit_infill_model(series, stations, FitOptions(), QUIET)
    return whole.values, series, model, np.exp(-cdist(stations.points, stations.points) / 150), stations


def estimates(model, series, longest_gap=None, monitor=QUIET):
    return Filling(model, series, longest_gap, monitor).estimates("balanced", 0.9, 1, monitor)


def everything(model, series):
    result, members = estimates(model, series), Filling(model, series, None, QUIET).realisations(3, 1, QUIET)
    return np.array([part.values for part in (result.estimate, result.lower, result.upper, *members)])


@given(seed=st.integers(0, 1000), count=st.integers(2, 300), places=st.sampled_from([3, 10**6]))
def test_each_station_is_in_one_tile_that_holds_its_nearest_neighbours(seed, count, places):
    points = np.random.default_rng(seed).integers(places, size=(count, 2)).astype(float)
    tiles, distances = tiling.lay_tiles(points, np.ones((5, count), bool)), cdist(points, points)
    assert sorted(np.concatenate([own for own, _ in tiles])) == list(range(count))
    for own, rim in tiles:
        rows = np.r_[own, rim]
        assert len(set(rows)) == len(rows) <= 62
        nearest = (np.sort(part, axis=1)[:, 1] for part in (distances[own][:, rows], distances[own]))
        np.testing.assert_array_equal(*nearest)


def test_a_region_that_began_late_gets_stations_from_afar():
    points = np.column_stack([np.arange(200.0), np.zeros(200)])
    known = (np.arange(100)[:, None] >= 50) | (np.arange(200) >= 150)
    for own, rim in tiling.lay_tiles(points, known):
        assert known[:, np.r_[own, rim]].sum(axis=1).min() >= 6


def test_tiles_come_near_kriging_from_all_stations_with_the_true_covariance(warm):
    whole, series, model, correlation, _ = warm
    hidden, best = np.isnan(series.values), whole.copy()
    for values, gaps in zip(best, hidden):
        weights = np.linalg.solve(correlation[~gaps][:, ~gaps], correlation[~gaps][:, gaps])
        values[gaps] = 5 + (values[~gaps] - 5) @ weights
    result = estimates(model, series)
    assert len(model.tiles) == 3
    np.testing.assert_array_equal(result.filled, hidden)
    np.testing.assert_array_equal(result.estimate.values[~hidden], whole[~hidden])
    assert np.sum((result.estimate.values - whole) ** 2) < 1.08 * np.sum((best - whole) ** 2)
    inside = (result.lower.values <= whole) & (whole <= result.upper.values)
    assert inside[hidden].mean() == pytest.approx(0.9, abs=0.03)


def test_realisations_of_a_blackout_have_the_true_correlations_of_neighbours_across_tiles(warm, monitor):
    _, series, model, correlation, _ = warm
    blank = series.with_values(np.where(np.arange(700)[:, None] < 40, series.values, np.nan))
    members = Filling(model, blank, None, monitor).realisations(3, 1, monitor)
    values = np.vstack([member.values[40:] for member in members])
    assert any("At 660 steps no station reports in some region" in text for text in monitor.warnings)
    errors = np.corrcoef(values.T) - correlation
    owners = {name: tile for tile in model.tiles for name in tile.model.network.stations.ids[: tile.own]}
    across = np.array([[owners[one] is not owners[other] for one in series.ids] for other in series.ids])
    neighbours = across & (correlation > np.exp(-25 / 150))
    assert neighbours.sum() > 20 and np.abs(errors[neighbours]).max() < 0.04 and abs(errors.mean()) < 0.03
    np.testing.assert_allclose(values.std(axis=0), 4, rtol=0.15)


def test_threads_a_saved_model_and_the_order_of_columns_change_nothing(warm, tmp_path, monkeypatch):
    _, series, model, _, stations = warm
    expected = everything(model, series)
    monkeypatch.setattr(parallel, "MOST_THREADS", 1)
    NetworkModel(fitting.fit_infill_model(series, stations, FitOptions(), QUIET)).save(tmp_path / "a.json")
    found = everything(read_infill_model(tmp_path / "a.json"), series.select(series.ids[::-1]))
    np.testing.assert_array_equal(found[..., ::-1], expected)


def test_a_series_may_lack_whole_tiles_and_long_gaps_may_stay(warm, monitor):
    _, series, model, _, _ = warm
    part = series.select(model.tiles[0].model.network.stations.ids[:2]).cut(slice(0, 200))
    gaps = np.pad(np.isnan(part.values), ((1, 1), (0, 0)))
    result = estimates(model, part, 1, monitor)
    np.testing.assert_array_equal(result.filled, gaps[1:-1] & ~gaps[:-2] & ~gaps[2:])
    assert any("The series lacks these stations" in text for text in monitor.warnings)


def test_each_station_has_the_skill_of_its_own_tile(warm):
    model = warm[2]
    for tile in model.tiles:
        rows = [model.network.stations.ids.index(name) for name in tile.model.network.stations.ids]
        np.testing.assert_array_equal(model.skill.rmse[rows[: tile.own]], tile.model.skill.rmse[: tile.own])


def test_a_cancel_reaches_the_tiles(warm):
    looks = iter(range(10**6))
    monitor = Monitor(is_cancelled=lambda: next(looks) > 20)
    with pytest.raises(Cancelled):
        fitting.fit_infill_model(warm[1], warm[4], FitOptions(), monitor)
    assert next(looks) < 40


def test_the_algorithm_writes_every_output_for_rain(run, network, save_network, small_tiles, tmp_path):
    whole, stations = network("rain", count=12, steps=600)
    hidden = np.random.default_rng(2).random(whole.values.shape) < 0.2
    inputs = save_network(tmp_path, whole.with_values(np.where(hidden, np.nan, whole.values)), stations)
    outputs = {key: tmp_path / f"{key}.csv" for key in ("OUTPUT", "DETAILS", "ENSEMBLE", "OUTPUT_STATIONS")}
    outputs.update(MODEL=tmp_path / "model.json", REPORT=tmp_path / "report.html")
    assert "fitted in 2 tiles" in run("infillstations", **inputs, **outputs, REALISATIONS=2)["log"]
    members = pd.read_csv(outputs["ENSEMBLE"])[list(whole.ids)].values.reshape(2, 600, 12)
    for values in (read_series(outputs["OUTPUT"]).values, *members):
        assert values[hidden].sum() == pytest.approx(whole.values[hidden].sum(), rel=0.1)
        assert np.mean(values[hidden] == 0) == pytest.approx(np.mean(whole.values[hidden] == 0), abs=0.05)
    assert len(pd.read_csv(outputs["DETAILS"])) == hidden.sum()
    assert pd.read_csv(outputs["OUTPUT_STATIONS"])["cv_nse"].median() > 0.6
    assert "The network was fitted in 2 tiles" in outputs["REPORT"].read_text(encoding="utf-8")


def stored(path=FORMATS / "2" / "tiled-model.json"):
    return {**json.loads(path.read_bytes()), "written_by": ""}


def test_the_stored_sample_opens_with_nothing_lost_and_fills(tmp_path):
    model, series = (
        read_infill_model(FORMATS / "2" / "tiled-model.json"),
        read_series(FORMATS / "1/given.csv"),
    )
    write_infill_model(tmp_path / "again.json", model)
    assert stored(tmp_path / "again.json") == stored() and stored()["version"] == 2
    np.testing.assert_array_equal(estimates(model, series).filled, np.isnan(series.values))


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda tiles: tiles.clear(), "1 to 2,000 stations"),
        (lambda tiles: tiles.pop(), "exactly one tile"),
        (lambda tiles: tiles.append(tiles[0]), "exactly one tile"),
        (lambda tiles: tiles[0].update(own=99), "own is 99"),
        (lambda tiles: tiles[0]["network"].update(step="1h"), "the tiles differ"),
        (lambda tiles: tiles[1].update(spread=None), "spread is no number"),
    ],
)
def test_damaged_tiles_are_refused(tmp_path, damage, words):
    data = stored()
    damage(data["tiles"])
    (tmp_path / "damaged.json").write_text(json.dumps(data))
    with pytest.raises(StochosError, match=f"damaged: .*{words}"):
        read_infill_model(tmp_path / "damaged.json")
