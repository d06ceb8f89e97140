"""A name stays text wherever it goes, and finds its column on the way back."""

import csv
import html
import re
from dataclasses import replace

import numpy as np
import pytest
from matplotlib import font_manager
from qgis.core import QgsExpression, QgsFeature, QgsField, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from stochos.algorithms import styles
from stochos.algorithms.compat import NUMBER_FIELD
from stochos.engine.report.charts import panels, plain
from stochos.engine.report.page import Page
from stochos.engine.series.stations import match_ids

NAMES = ("<script>x</script>", "=1+1", 'a"b,c', "$x^$", "_a", "it's", "[% 1 %]", "a\tb;=1", "Θήβα 東京")
PERIOD = {"START": "2001-02-01", "END": "2001-02-05", "REALISATIONS": 1}


def cells(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def stations_of(path):
    layer = QgsVectorLayer(str(path))
    return tuple(feature["station"] for feature in layer.getFeatures())


def as_written(names):
    return ["'=1+1" if name == "=1+1" else name for name in names]


@pytest.fixture(scope="module")
def folder(run, network, save_network, tmp_path_factory):
    """The results of each algorithm on what the one before it wrote."""
    folder, (series, stations) = tmp_path_factory.mktemp("names"), network(count=len(NAMES), steps=200)
    series.values[40:42] = np.nan
    inputs = save_network(folder, replace(series, ids=NAMES), replace(stations, ids=NAMES))

    def into(**files):
        return {key: folder / name for key, name in files.items()}

    tables = into(OUTPUT="filled.csv", DETAILS="details.csv", ENSEMBLE="ensemble.csv")
    rest = into(OUTPUT_STATIONS="skill.shp", MODEL="infill.json", REPORT="infill.html")
    run("infillstations", **inputs, **tables, **rest, METHOD=1, DISTRIBUTION=1, REALISATIONS=1)
    again = into(SERIES="filled.csv", STATIONS="skill.shp")
    run("downscalestations", **again, **into(OUTPUT="hourly.csv", REPORT="hourly.html"))
    sites = into(SITES="skill.shp", OUTPUT="sites.csv", MODEL="field.json", REPORT="sites.html")
    run("simulatesites", **again, **PERIOD, **sites, METHOD=1, DISTRIBUTION=1)
    return folder


def test_tables_hold_each_name_whole_and_no_formula(folder):
    names = as_written(NAMES)
    assert cells(folder / "filled.csv")[0] == ["time", *names]
    assert (
        cells(folder / "ensemble.csv")[0] == cells(folder / "sites.csv")[0] == ["realisation", "time", *names]
    )
    assert [row[1] for row in cells(folder / "details.csv")[1:]] == 2 * names
    assert [row[0] for row in cells(folder / "hourly.csv")[1:]] == names
    assert stations_of(folder / "skill.shp") == NAMES


def test_reports_show_names_as_text(folder):
    for name in ("infill.html", "hourly.html", "sites.html"):
        page = (folder / name).read_text(encoding="utf-8")
        assert "<script" not in page
        shown = {html.unescape(cell) for cell in re.findall("<td>(.*?)</td>", page)}
        assert name == "sites.html" or shown >= set(NAMES)


def test_each_site_shows_the_gauge_of_its_name(folder):
    days = np.array([row[1:] for row in cells(folder / "filled.csv")[32:37]], float)
    sites = np.array([row[2:] for row in cells(folder / "sites.csv")[1:]], float)
    np.testing.assert_allclose(sites, days, rtol=1e-6)


@pytest.mark.parametrize(
    ("algorithm", "model", "output"),
    [("infillstations", "infill.json", "again.csv"), ("randomfields", "field.json", "again.tif")],
)
def test_a_written_series_csv_layer_and_model_match_again(run, folder, tmp_path, algorithm, model, output):
    # A CSV layer has no points, so a user joins them on.
    shapes = QgsVectorLayer(str(folder / "skill.shp"))
    joined = QgsProject.instance().addMapLayer(
        QgsVectorLayer("Point?crs=EPSG:4326&field=id:string", "", "memory")
    )
    for name, feature in zip(stations_of(folder / "hourly.csv"), shapes.getFeatures()):
        feature.setFields(joined.fields())
        feature["id"] = name
        joined.dataProvider().addFeature(feature)
    inputs = {"SERIES": folder / "filled.csv", "STATIONS": joined.id(), "FITTED_MODEL": folder / model}
    log = run(algorithm, **inputs, **PERIOD, OUTPUT=tmp_path / output)["log"]
    QgsProject.instance().clear()
    assert not re.search("No station was found|have no column|lacks these", log)


def test_an_apostrophe_is_overlooked_only_before_a_formula():
    assert match_ids(["=a", "'s-Hertogenbosch", "-1"], ["s-Hertogenbosch", "'=a", "'-1"]) == {
        "=a": 1,
        "-1": 2,
    }


def test_the_log_shows_a_name_as_text(run, folder, tmp_path):
    (tmp_path / "rain.csv").write_text((folder / "filled.csv").read_text().replace("_a", "<img src=x>"))
    feedback = QgsProcessingFeedback()
    inputs = {"SERIES": tmp_path / "rain.csv", "STATIONS": folder / "skill.shp"}
    run("downscalestations", **inputs, OUTPUT=tmp_path / "hourly.gpkg", feedback=feedback)
    assert "&lt;img src=x&gt;" in feedback.htmlLog() and "<img" not in feedback.htmlLog()


@pytest.mark.parametrize("name", NAMES)
def test_a_style_finds_a_field_of_any_name(qgis_app, name):
    layer = QgsVectorLayer("Point", "", "memory")
    layer.dataProvider().addAttributes([QgsField(name, NUMBER_FIELD)])
    layer.updateFields()
    feature = QgsFeature(layer.fields())
    feature[name] = 1.0
    layer.dataProvider().addFeature(feature)
    styles.graduated(name)(layer)
    rules = layer.renderer().rootRule().children()
    assert {frozenset(QgsExpression(rule.filterExpression()).referencedColumns()) for rule in rules} == {
        frozenset([name])
    }


def test_a_label_is_one_short_line_of_letters_that_can_be_drawn():
    assert plain("a\tb\n$x^$\x00") == r"a b \$x^\$?"
    assert plain("\U0010fffd") == "?"
    assert plain("a" * 500 + " north").endswith("…aaaa north") and len(plain("a" * 500)) == 40


def test_a_letter_that_the_usual_font_lacks_is_drawn_in_another():
    letter = "\N{MATHEMATICAL SCRIPT CAPITAL A}"  # in STIX, which comes with matplotlib
    assert not font_manager.get_font(font_manager.findfont("DejaVu Sans")).get_char_index(ord(letter))
    figure, (panel,) = panels(1, 1)
    panel.set_yticks([0, 1], ["a", plain(letter)])
    Page("").chart(figure, "")  # a missing letter is a warning, which fails the test
    assert panel.get_yticklabels()[1].get_text() == letter
