"""Records that are awkward to fit, as a user runs them. tests/engine has more of each kind."""

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingException
from stochos.engine.stats.correlation_fit import DistanceFit
from stochos.engine.stats.equivalent import first_process
from stochos.engine.stats.options import FitOptions
from stochos.engine.stats.record import Record
from stochos.engine.stats.seasonal import LawFit, fit_marginals

GAMMA = {"DISTRIBUTION": 1}


def save_sites(path, stations):
    points = gpd.points_from_xy(stations.lon, stations.lat)
    gpd.GeoDataFrame({"id": stations.ids}, geometry=points, crs=4326).to_file(path)
    return path


@pytest.fixture(scope="module")
def awkward(network, save_network, tmp_path_factory):
    """Rain at S0 to S4, with rounding noise for its zeros. S5 to S8 cannot be fitted."""
    folder, (whole, stations) = tmp_path_factory.mktemp("awkward"), network(count=9, steps=500)
    values = np.where(whole.values == 0, -1e-9, whole.values)
    values[:, 5], values[:, 6], values[:, 7], values[1:, 8] = 0.0, 3.0, np.nan, np.nan
    values[:250, 0] = values[250:, 1] = np.nan
    inputs = save_network(folder, whole.with_values(values), stations)
    return whole, inputs, save_sites(folder / "sites.geojson", stations)


def test_fields_set_unusable_gauges_aside_take_noise_as_zero_and_bridge_pairs(run, awkward, tmp_path):
    whole, inputs, sites = awkward
    files = {"OUTPUT": tmp_path / "sites.csv", "MODEL": tmp_path / "model.json"}
    log = run("simulatesites", **inputs, **GAMMA, SITES=sites, REALISATIONS=4, **files)["log"]
    assert "S5 (always zero), S6 (no value but 3), S7 (0 values, 30 needed), S8 (1 values, 30 needed)" in log
    assert "a rounding error below zero were taken as zero" in log and "distance model: S0 with S1" in log
    members = pd.read_csv(files["OUTPUT"]).values[:, 2:].astype(float).reshape(4, 500, 9)
    np.testing.assert_allclose(members[0, :, 2:5], whole.values[:, 2:5], rtol=1e-6, atol=0)
    assert members.min() == 0
    assert np.corrcoef(members[:, :250, 0].mean(axis=0), whole.values[:250, 0])[0, 1] > 0.6
    assert members[..., 5:].mean() == pytest.approx(whole.values[:, 5:].mean(), rel=0.2)

    period = {"START": "2001-01-01", "END": "2001-01-10", "REALISATIONS": 1, "CELL_SIZE": 5000}
    run("randomfields", **inputs, **period, FITTED_MODEL=files["MODEL"], OUTPUT=tmp_path / "fields.tif")
    with rasterio.open(tmp_path / "fields.tif") as raster:
        assert raster.read().min() == 0


def test_downscaling_sets_unusable_stations_aside_and_takes_noise_as_zero(run, awkward, tmp_path):
    whole, inputs, _ = awkward
    log = run("downscalestations", **inputs, TARGET_STEP="1d", OUTPUT=tmp_path / "days.csv")["log"]
    dry = pd.read_csv(tmp_path / "days.csv")["p_dry"]
    np.testing.assert_allclose(dry[2:7], [*np.mean(whole.values[:, 2:5] == 0, axis=0), 1, 0])
    assert dry[7:].isna().all() and "have no values: S7" in log and "rounding error below zero" in log


@pytest.mark.parametrize(
    "algorithm", ["infillstations", "randomfields", "simulatesites", "downscalestations"]
)
def test_a_real_negative_in_rain_is_refused_with_its_place(run, network, save_network, tmp_path, algorithm):
    series, stations = network(count=3, steps=100)
    series.values[10, 2] = -2.5
    inputs = save_network(tmp_path, series, stations)
    sites = {"SITES": inputs["STATIONS"]} if algorithm == "simulatesites" else {}
    with pytest.raises(
        QgsProcessingException, match=r"Station S2 has -2\.5 at 2001-01-11.*cannot be negative"
    ):
        run(algorithm, **inputs, **sites, OUTPUT="TEMPORARY_OUTPUT")


def test_a_season_with_two_wet_days_stays_nearly_dry_by_default(run, network, save_network, tmp_path):
    whole, stations = network(count=3, steps=1100)
    values, summer = whole.values.copy(), np.isin(whole.axis.months(), (6, 7, 8))
    gap = summer & (whole.axis.years() == 2003)
    values[summer, 1] = 0.0
    values[np.flatnonzero(summer)[[3, 40]], 1], values[gap, 1] = (2.0, 5.0), np.nan
    inputs = save_network(tmp_path, whole.with_values(values), stations)
    log = run("infillstations", **inputs, **GAMMA, OUTPUT=tmp_path / "filled.csv")["log"]
    assert "borrow from the seasons next to them: S1 in Jun–Aug" in log
    # One wet day a summer was seen, and a Poisson count with that mean seldom passes 3.
    assert np.count_nonzero(pd.read_csv(tmp_path / "filled.csv")["S1"][gap]) <= 3


def test_correlations_that_contradict_each_other_are_repaired_and_the_change_reported(network, monitor):
    whole, stations = network("temperature", count=3, steps=3000, memory=0.0)
    rng, values = np.random.default_rng(0), np.full((3000, 3), np.nan)
    # Each pair has a period to itself, in which its correlation is 0.9, 0.9 or −0.9.
    for part, (pair, rho) in enumerate([([0, 1], 0.9), ([0, 2], 0.9), ([1, 2], -0.9)]):
        values[1000 * part : 1000 * (part + 1), pair] = rng.multivariate_normal(
            [0, 0], [[1, rho], [rho, 1]], 1000
        )
    record = Record.of(whole.with_values(values), stations, FitOptions(seasons=1), 2, monitor)
    marginals = fit_marginals(record, LawFit("normal", "l-moments"), by_season=False, monitor=monitor)
    process = first_process(record, marginals, DistanceFit(), monitor)
    # By symmetry the nearest correlation matrix has 0.5, 0.5 and −0.5.
    change = re.search(r"repaired by at most ([\d.]+)\.", " ".join(monitor.warnings))
    assert float(change[1]) == pytest.approx(0.4, abs=0.03)
    assert np.linalg.eigvalsh(process.covariances).min() > 0


@pytest.mark.parametrize("algorithm", ["infillstations", "simulatesites"])
def test_a_step_at_which_no_station_reports_follows_the_steps_around_it(
    run, network, save_network, tmp_path, algorithm
):
    whole, stations = network("temperature", count=3, steps=600, memory=0.9)
    values, blind = whole.values.copy(), np.arange(5, 595, 10)
    values[blind] = np.nan
    inputs = save_network(tmp_path, whole.with_values(values), stations)
    sites = {"SITES": inputs["STATIONS"], "REALISATIONS": 30} if algorithm == "simulatesites" else {}
    log = run(algorithm, **inputs, **sites, DISTRIBUTION=10, OUTPUT=tmp_path / "out.csv")["log"]
    found = pd.read_csv(tmp_path / "out.csv").groupby("time").mean()[list(whole.ids)].values[blind]
    # The mean of a first-order autoregression between two known values.
    expected = 5 + 0.9 / (1 + 0.9**2) * (values[blind - 1] + values[blind + 1] - 10)
    assert np.sqrt(np.mean((found - expected) ** 2)) < 0.5 and "At 59 steps no " in log
