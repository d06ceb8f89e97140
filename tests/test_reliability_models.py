"""A mangled model gives a result or our own error, and the order of the inputs gives the same result."""

import json
import math
from functools import reduce
from operator import getitem
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stochos.engine import NetworkModel, StochosError, read_series
from stochos.engine.fields.sites import Sites, simulate_sites
from stochos.engine.generate.copula.simulation import synthetic_series
from stochos.engine.infill.filling import Filling
from stochos.engine.infill.single.filling import SeriesFilling
from stochos.engine.io import models
from stochos.engine.monitor import Monitor
from stochos.engine.scaling import surface

SAMPLES = Path(__file__).parent / "formats" / "1"
MODELS = ["infill-model.json", "published-model.json", "field-model.json", "series-model.json"]
MODELS += ["copula-days.json", "copula-months.json"]
NUMBERS = [0, -1, 1, 1e-300, 1e-12, 50, -50, 900, 1e6, -1e6, 1e20, 1e300, 10**400, math.nan, math.inf]
OTHERS = [None, True, "x", "\ud800", [], {}, [[1.0]], [0.5] * 7]


@pytest.fixture(scope="module")
def use(tmp_path_factory):
    """``use(name, content)`` gives what a model file simulates, or None if it is refused."""
    path, quiet = tmp_path_factory.mktemp("models") / "model.json", Monitor().aside()
    series = read_series(SAMPLES / "given.csv").cut(slice(50, 170))

    def simulated(name):
        if name.startswith("copula"):
            made = synthetic_series(models.read_copula_model(path), start_year=1, years=2, seed=1)
            return [made.head(0, 1000).values.ravel()]
        if name == "field-model.json":
            model, sites = (
                models.read_field_model(path),
                Sites(("a",), np.ones(1, int), np.r_[9.0], np.r_[0.0]),
            )
            return [
                next(simulate_sites(model, series, slice(0, 120), sites, np.r_[300.0], 1, 1, quiet)).values
            ]
        if name == "series-model.json":
            filling = SeriesFilling(models.read_series_model(path), series, None, quiet)
        else:
            filling = Filling(models.read_infill_model(path), series, None, quiet)
        result = filling.estimates("balanced", 0.9, 1, quiet)
        parts = (result.estimate, result.lower, result.upper, *filling.realisations(1, 1, quiet))
        return [part.values[result.filled] for part in parts]

    def values(name, content):
        path.write_bytes(content)
        try:
            return np.concatenate(simulated(name))
        except StochosError as error:
            assert str(error).endswith(".")
            return None

    return values


def places(value, path=()):
    """The path to each part of some JSON, but to only the first two items of a list."""
    keys = value if isinstance(value, dict) else range(len(value[:2])) if isinstance(value, list) else []
    for key in keys:
        yield (*path, key)
        yield from places(value[key], (*path, key))


def is_possible(values):
    return values is None or bool(np.all((values >= 0) & (values < np.inf)))


@pytest.mark.parametrize("name", MODELS)
@settings(max_examples=100)
@given(random=st.randoms(use_true_random=True))
def test_a_model_with_any_part_changed_gives_possible_rain_or_our_own_error(use, name, random):
    model = json.loads((SAMPLES / name).read_bytes())
    *path, key = random.choice(list(places(model)))
    owner = reduce(getitem, path, model)
    owner[key] = random.choice([*NUMBERS, *OTHERS, [owner[key]]])
    if random.random() < 0.15:
        del owner[key]
    assert is_possible(use(name, json.dumps(model).encode()))


@pytest.mark.parametrize("name", MODELS)
@given(random=st.randoms(use_true_random=True))
def test_a_model_with_any_bytes_changed_gives_possible_rain_or_our_own_error(use, name, random):
    content = (SAMPLES / name).read_bytes()
    start = random.randrange(len(content))
    stop = random.choice([start, start + 1, start + 200, len(content)])
    patch = random.choice([b"", b"-", b"e9", b"999", b"]", b"\xff", b"\0"])
    assert is_possible(use(name, content[:start] + patch + content[stop:]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_a_model_that_an_editor_saved_in_another_encoding_is_the_same(use, encoding):
    text = (SAMPLES / MODELS[0]).read_text(encoding="utf-8")
    expected = use(MODELS[0], text.encode())
    assert expected.size
    np.testing.assert_array_equal(use(MODELS[0], text.encode(encoding)), expected)


@pytest.mark.parametrize("content", [b"", b"[" * 100_000, b'{"a":' * 100_000, b"9" * 100_000, b"\xe9"])
def test_what_is_no_model_is_refused(use, content):
    assert use(MODELS[0], content) is None


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [
        ("infillstations", {"FITTED_MODEL": SAMPLES / "infill-model.json"}),
        ("simulatesites", {"FITTED_MODEL": SAMPLES / "field-model.json", "DEM": SAMPLES / "dem.tif"}),
        ("downscalestations", {}),
    ],
)
@settings(max_examples=2)
@given(seed=st.integers(1, 1000))
def test_the_order_of_rows_columns_and_points_changes_nothing(
    run, tmp_path_factory, algorithm, options, seed
):
    folder, results = tmp_path_factory.mktemp("order"), []
    table, layer = (
        pd.read_csv(SAMPLES / "given.csv", index_col=0),
        gpd.read_file(SAMPLES / "stations.geojson"),
    )
    sites = layer.set_geometry(layer.translate(0.01, 0.01))
    for name in ("plain", "shuffled"):
        table.to_csv(folder / f"{name}.csv")
        layer.to_file(folder / f"{name}.geojson")
        sites.to_file(folder / f"{name} sites.geojson")
        inputs = {"SERIES": folder / f"{name}.csv", "STATIONS": folder / f"{name}.geojson", **options}
        if algorithm == "simulatesites":
            inputs.update(SITES=folder / f"{name} sites.geojson", REALISATIONS=1)
        run(algorithm, **inputs, OUTPUT=folder / "result.csv")
        results.append(pd.read_csv(folder / "result.csv", index_col=int(algorithm == "simulatesites")))
        table = table.sample(frac=1, random_state=seed).sample(frac=1, axis=1, random_state=seed)
        layer, sites = (one.sample(frac=1, random_state=seed + 1) for one in (layer, sites))
    pd.testing.assert_frame_equal(*results, check_like=True, atol=0, rtol=1e-6)


def test_the_stations_that_choose_a_surfaces_covariance_are_the_same_in_any_order(monkeypatch):
    monkeypatch.setattr(surface, "_MOST_FITTED", 10)
    rng = np.random.default_rng(0)
    points, values = rng.uniform(0, 100, (40, 2)), rng.standard_normal((1, 40))
    fits = [surface.Kriging.fit(points[rows], values[:, rows]) for rows in map(rng.permutation, [40] * 5)]
    assert len({(fit.range, fit.nugget) for fit in fits}) == 1


def test_a_new_fit_gives_the_same_in_any_order_of_points_and_nearly_so_of_columns(network):
    whole, stations = network("temperature", count=4, steps=300)
    hidden = np.random.default_rng(0).random(whole.values.shape) < 0.1
    series, back = whole.with_values(np.where(hidden, np.nan, whole.values)), whole.ids[::-1]

    def filled(series, stations):
        return NetworkModel.fit(series, stations).infill(series).estimate.select(whole.ids).values[hidden]

    plain = filled(series, stations)
    np.testing.assert_array_equal(filled(series, stations.select(back)), plain)
    # The columns decide which random number goes where. That noise is small beside the error of a fill.
    assert np.std(filled(series.select(back), stations) - plain) < 0.2 * np.std(plain - whole.values[hidden])
