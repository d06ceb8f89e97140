"""The dock in the real desktop, under Xvfb. drive_dock.py works it, and these tests judge what it saw."""

import json
import os
import subprocess
from pathlib import Path

import pytest
from stochos.algorithms import ALGORITHMS
from stochos.engine.sample import MAP_CRS

HERE = Path(__file__).resolve().parent
GIVE_UP_AFTER = "420"  # seconds; a little after drive_dock.py has printed where it is stuck


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def seen(folder):
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]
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


def test_an_error_is_shown_as_text_with_no_traceback(seen):
    assert seen["failed"]["status"].startswith("Failed")
    assert "<b>absent/rain.csv cannot be written" in seen["failed"]["log"]
    assert "Traceback" not in seen["failed"]["log"]


def test_cancelling_and_unloading_leave_no_file_and_no_layer(seen, folder):
    assert seen["cancelled"]["status"] == "Cancelled."
    assert seen["cancelled"]["layers"] == seen["generated"]["layers"]
    assert not list((folder / "untouched").iterdir())


def test_every_form_is_complete_and_fits_the_dock(seen):
    assert list(seen["forms"]) == [kind.NAME for kind in ALGORITHMS]
    for name, form in seen["forms"].items():
        assert form["complete"] and form["folded"] and form["fits"], name


def test_the_stations_and_series_carry_over_to_other_forms(seen):
    assert list(seen["shared"].values()) == 3 * [seen["chosen"]]
    assert not seen["offers a removed layer"]


def test_a_run_on_loaded_layers_shows_its_warnings_and_links_to_its_report(seen, folder):
    assert "Warning: No station was found for these columns of the series: GEN25" in seen["infilled"]["log"]
    assert f'href="{(folder / "my report.html").as_uri()}"' in seen["infilled"]["status"]
    assert (folder / "my report.html").is_file()
    assert seen["infilled"]["layers"][0][1] == "RuleRenderer"
    assert seen["infilled"]["unfolded"]


def test_the_plugin_unloads_cleanly_and_loads_again(seen):
    assert not any(seen["unloaded"].values())
    assert seen["reloaded"] == seen["loaded"]
