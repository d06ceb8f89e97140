"""The dock in the real desktop, under Xvfb. drive_dock.py works it, and these tests judge what it saw."""

import json
import os
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import rasterio
from stochos.algorithms import ALGORITHMS
from stochos.algorithms.models import MODELS
from stochos.engine.sample import MAP_CRS

HERE = Path(__file__).resolve().parent
GIVE_UP_AFTER = "420"  # seconds; a little after drive_dock.py has printed where it is stuck


@pytest.fixture(scope="module")
def folder(tmp_path_factory, network, save_network):
    folder, (series, stations) = tmp_path_factory.mktemp("desktop"), network(count=6, steps=1100)
    series.values[100:130, 2] = series.values[400:405, 0] = np.nan
    save_network(folder, series, stations)
    (folder / "flags.csv").write_text("station,check\nS1,stuck\n")
    return folder


@pytest.fixture(scope="module")
def seen(folder):
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
    desktop = [HERE.parent.parent / "scripts" / "desktop", "--code", HERE / "drive_dock.py"]
    new_profile = {**os.environ, "XDG_CACHE_HOME": str(folder / "cache"), "DOCK_TEST_FOLDER": str(folder)}
    subprocess.run([*screen, "timeout", GIVE_UP_AFTER, *desktop], env=new_profile, check=True)
    seen = json.loads((folder / "seen.json").read_text())
    assert not seen["exceptions"], "\n".join(seen["exceptions"])
    return seen


def test_the_button_opens_the_dock(seen):
    assert seen["loaded"] == {"dock": True, "button": True, "menu": True, "provider": True}
    assert seen["visible"] == [False, True]


def test_results_load_named_styled_and_with_points_on_top(seen):
    assert seen["generated"]["layers"] == [
        ["Generated gauges", "RuleRenderer"],
        ["Generated catchments", "singleSymbol"],
        ["Generated elevation", "singlebandpseudocolor"],
        ["Generated rain grid", "mesh from dry"],
        ["Generated daily rain", "table"],
        ["Generated hourly rain", "table"],
    ]


def test_the_first_results_give_the_project_a_projected_crs(seen):
    assert seen["generated"]["crs"] == MAP_CRS


def test_temporary_results_are_said_to_be_so(seen):
    assert "Temporary results are lost" in seen["generated"]["log"]


def test_progress_and_cancel_are_there_during_a_run_only(seen):
    assert seen["running"] == {"run": False, "cancel": True, "progress": True}
    for ending in ("generated", "failed", "cancelled"):
        assert seen[ending]["controls"] == {"run": True, "cancel": False, "progress": False}


def test_a_run_does_not_widen_the_dock(seen):
    assert seen["widened"] == 0


def test_an_error_is_shown_as_text_with_no_traceback(seen):
    assert seen["failed"]["status"].startswith("Failed")
    assert "<b>absent/rain.csv cannot be written" in seen["failed"]["log"]
    assert "Traceback" not in seen["failed"]["log"]


def test_cancelling_and_unloading_leave_no_file_and_no_layer(seen, folder):
    assert seen["cancelled"]["status"] == "Cancelled."
    assert seen["cancelled"]["layers"] == seen["generated"]["layers"]
    assert not list((folder / "untouched").iterdir())


def test_every_form_is_complete_and_fits_the_dock(seen):
    assert list(seen["forms"]) == [kind.NAME for kind in (*ALGORITHMS, *MODELS)]
    for name, form in seen["forms"].items():
        assert form["complete"] and form["folded"] and form["fits"], name


def test_the_window_fits_a_laptop_with_long_texts_and_both_docks(seen):
    width, height, dock_width = seen["window"]
    assert (width, height) == (1366, 700) and dock_width <= 420


def test_the_algorithms_stand_under_headings_in_the_order_of_the_work(seen):
    groups = " ".join(name or "|" for name in seen["chooser"]).split("|")[1:]
    firsts = [
        "sampledata",
        "infillstations",
        "randomfields",
        "scalestatistics",
        "generatecopula",
        "pilotreport",
        "pilotstudy",
    ]
    assert [group.split()[0] for group in groups] == firsts


def test_the_samples_button_chooses_the_sample(seen):
    assert seen["sample"] == {"SERIES": "Generated daily rain", "STATIONS": "Generated gauges"}


def test_inputs_are_shared_but_the_period_does_not_cut_a_filled_series(seen):
    series, stations = seen["sample ids"]
    assert seen["shared"] == {
        "randomfields": [series, stations, "2012-02-01", 7],
        "simulatesites": [series, stations, "2012-02-01", 7],
        "infillstations": [series, stations, None, 7],
        "downscalestations": [series, stations, None, None],
        "generatesma": [series, None, None, 7],
    }


def test_a_removed_layer_is_not_replaced_by_another(seen):
    assert seen["removed"]["SERIES"] == "Missing layer"
    assert "'Series' is missing" in seen["removed"]["log"]


def test_only_a_table_of_times_is_taken_for_the_series(seen):
    assert seen["guessed"] == {"SERIES": "series.csv", "STATIONS": "stations.geojson"}


def test_an_empty_multiple_choice_says_what_it_means(seen):
    assert seen["no months"] == "All months"


def test_a_run_on_loaded_layers_shows_its_warnings_and_links_to_its_report(seen, folder):
    assert "Warning: No station was found for these columns of the series: S5" in seen["infilled"]["log"]
    assert seen["infilled"]["links"][0] == f"Warnings: {seen['infilled']['log'].count('Warning:')}"
    assert seen["opened"][0] == [".html", True, str(folder / "my report.html")]
    assert seen["infilled"]["layers"][0][1] == "RuleRenderer"
    assert seen["infilled"]["unfolded"]


def test_the_map_goes_to_results_outside_its_view(seen):
    assert seen["infilled"]["zoomed"]


def test_a_result_becomes_the_input_only_on_a_click(seen):
    assert seen["infilled"]["SERIES"] == "series.csv"
    assert seen["accepted"]["filled"]


def test_fields_follow_a_fill_with_the_observed_values(seen):
    assert seen["next"] == ["randomfields", "series.csv"]


def test_a_station_is_plotted_with_its_gaps_and_their_fill_also_from_the_filled_series(seen, folder):
    record = pd.read_csv(folder / "series.csv", index_col=0)["S2"]
    details = pd.read_csv(folder / "details.csv", index_col=0).query("station == 'S2'").reindex(record.index)
    assert details["value"].count() == 30
    for plot in (seen["station"], seen["accepted"]["plot"]):
        assert plot["station"] == "S2"
        np.testing.assert_allclose(plot["values"], record)
        for name, column in {"filled": "value", "lower": "lower", "upper": "upper"}.items():
            np.testing.assert_allclose(plot[name], details[column])


def test_a_record_that_has_changed_is_plotted_without_its_old_fill(seen):
    assert "values" in seen["filtered"] and "filled" not in seen["filtered"]
    assert "not of this record" in seen["filtered"]["caption"]


def test_a_cell_is_plotted_with_its_realisations(seen, folder):
    with rasterio.open(folder / "fields.tif") as raster:
        assert raster.descriptions[0] == "2001-02-01 realisation 1"
        np.testing.assert_array_equal(seen["cell"]["members"], raster.read()[:, 4, 7].reshape(4, 3))


def test_the_size_is_shown_before_the_run_and_a_file_is_not_replaced_unannounced(seen, folder):
    with rasterio.open(folder / "fields.tif") as raster:
        cells = f"Cells: {raster.width} × {raster.height} (5000 m)"
    assert seen["size"].startswith(f"Stations: 5 · Steps: 4 of 1d · {cells} · Realisations: 3 · Disk: about")
    assert "It replaces fields.tif." in seen["size again"]


def test_the_copied_python_runs(seen, folder):
    days = pd.read_csv(folder / "output.csv", index_col=0, parse_dates=True)
    years = pd.read_csv(folder / 'it\'s "copied".csv', index_col=0)
    np.testing.assert_allclose(years.iloc[0], days.loc["2001"].sum(), rtol=1e-6)


def test_a_preset_and_the_defaults_come_back(seen):
    assert seen["presets"] == [[None, "1h"], [[5, 6], "3h"], [None, "1h"]]


def test_the_report_takes_the_latest_results_and_its_documents_open(seen):
    assert seen["report inputs"] == {
        "SKILL": "Stations with skill",
        "FIELDS": "fields.tif",
        "SUMMARY": "Summary of the period",
        "COARSE": "days.tif",
        "DOWNSCALED": "hours.tif",
        "DOWNSCALED_STATIONS": "Downscaled statistics",
    }
    assert [opened[:2] for opened in seen["opened"][1:]] == [[".pdf", True], [".html", True]]
    assert seen["designers"] == ["Pilot study"]


def test_the_daily_maps_do_not_replace_the_hourly_ones(seen):
    assert "Cells" in seen["daily size"] and "replaces" not in seen["daily size"]


def test_the_daily_maps_are_not_said_to_be_finished_before_their_run(seen):
    assert seen["daily status"] == ""


def test_settings_come_back_with_their_project_but_for_a_clusters_address(seen):
    assert seen["new project"] == {"SERIES": "Not set", "STATIONS": "Not set"}
    assert seen["reopened"]["inputs"] == {**seen["saved"], "SCHEDULER": ""}
    assert "filled" in seen["reopened"]["plot"]
    assert not seen["reopened"]["dirty"]


def test_the_plugin_unloads_cleanly_and_loads_again(seen):
    assert not any(seen["unloaded"].values())
    assert seen["reloaded"] == seen["loaded"]
