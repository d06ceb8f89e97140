"""What the report must not leave a reader to believe."""

import html
import re
import shutil

import pandas as pd
import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QFont
from stochos.algorithms.report import printing
from stochos.algorithms.report.typesetting import Face
from stochos.engine import language


@pytest.fixture
def chapters(run, tmp_path, monkeypatch):
    """``chapters(**inputs)`` gives the web page's text by chapter, and the cover's under ``""``."""
    monkeypatch.setattr(printing, "export", lambda *_: (share for share in ()))  # it has the same text

    def read(**inputs):
        run("pilotreport", **inputs, OUTPUT=tmp_path / "unread.pdf", REPORT=tmp_path / "page.html")
        page = (tmp_path / "page.html").read_text(encoding="utf-8").partition("<footer>")[0]
        parts = [html.unescape(re.sub("<.*?>", " ", part)) for part in re.split("<h2.*?>(.*?)</h2>", page)]
        return dict(zip(["", *parts[1::2]], parts[::2]))

    return read


@pytest.fixture
def summary_of(run, record, tmp_path):
    def make(count, **more):
        folder = record["SERIES"].parent
        model = {"FITTED_MODEL": folder / "field-model.json", "DEM": folder / "dem.tif", "CELL_SIZE": 4000}
        period = {"START": "2001-04-01", "END": "2001-04-03", "REALISATIONS": count}
        files = {"OUTPUT": tmp_path / "fields.tif", "SUMMARY": tmp_path / "summary.tif"}
        return run("randomfields", **record, **model, **period, **files, **more)["SUMMARY"]

    return make


def test_cleaning_and_filling_are_told_through_later_steps(run, record, chapters, tmp_path):
    cleaned, filled, weeks, table = (tmp_path / f"{name}.csv" for name in ("a", "b", "c", "d"))
    run("inspectseries", **record, MAXIMUM=10, OUTPUT="memory:", CLEANED=cleaned)
    model = record["SERIES"].with_name("infill-model.json")
    run("infillstations", **{**record, "SERIES": cleaned}, FITTED_MODEL=model, SEED=777, OUTPUT=filled)
    run("aggregateseries", SERIES=filled, STEP="1w", OUTPUT=weeks)
    run("inspectseries", SERIES=weeks, OUTPUT=table)
    found = chapters(INSPECTED=table)
    for text in (found[""], found["Study area and records"]):
        assert "had been filled: Stations with statistics" in text and "from a cleaned series" in text
    runs = re.findall(r"Run \d: (\w+)", found["Warnings"])
    assert runs == ["Inspect", "Fill", "Aggregate", "Inspect"]
    lost = pd.read_csv(record["SERIES"], index_col=0).count() - pd.read_csv(cleaned, index_col=0).count()
    assert f"blank in the cleaned series: {lost.sum():,}." in found["Warnings"]
    assert (
        "777" in found["Parameters, seeds and versions"] and "false zeros and multi-day" in found["Methods"]
    )

    shutil.copy(record["SERIES"], weeks)  # the record beside it is now of another file
    run("inspectseries", SERIES=weeks, OUTPUT=table)
    assert not re.search("been filled|cleaned series", " ".join(chapters(INSPECTED=table).values()))


def test_one_realisation_gives_no_map_of_certainty(summary_of, chapters, tmp_path):
    summary = summary_of(1)
    for file in (summary, shutil.copy(summary, tmp_path / "unrecorded.tif")):
        found = chapters(SUMMARY=file)
        assert "only one realisation" in found[""]
        assert not re.search("% interval|Chance", found["Fields: mean and uncertainty"])


def test_bounds_of_too_few_realisations_are_named_for_what_they_hold(summary_of, chapters):
    found = chapters(SUMMARY=summary_of(9))  # a tenth lies outside the nine with a chance of 2 in 10
    for text in (found[""], found["Fields: mean and uncertainty"]):
        assert "9 realisations give an interval of 80%, and not of 90%" in text
    assert "No threshold was chosen" in text
    text = " ".join(chapters(SUMMARY=summary_of(9, INTERVAL=80, THRESHOLD=5)).values())
    assert "Chance of more than 5" in text and not re.search("too narrow|No threshold|only one", text)


@pytest.mark.parametrize(("unit", "is_rate"), [("mm/day", True), ("mm d-1", True), ("l/m²", False)])
def test_a_total_is_not_labelled_with_a_rate(results, chapters, unit, is_rate):
    found = chapters(SUMMARY=results["SUMMARY"], UNIT=unit)
    assert (f"2001-04-03 ({unit}):" not in found[""]) == ("is a rate" in found["Warnings"]) == is_rate


def test_the_cover_says_which_months_and_threshold_its_figure_is_of(run, record, chapters, tmp_path):
    files = {"OUTPUT": tmp_path / "spring.gpkg", "SURFACE": tmp_path / "spring.tif"}
    run("downscalestations", **record, MONTHS=[3, 4, 5, 6, 7, 8], WET_THRESHOLD=0.3, CELL_SIZE=0.1, **files)
    assert "Months: 3, 4, 5, 6, 7, 8. Wet threshold: 0.3." in chapters(DOWNSCALED=files["SURFACE"])[""]
    found = chapters(DOWNSCALED_STATIONS=files["OUTPUT"])
    assert "Wet threshold: 0.3." in found["Statistics at a finer step"]


def test_outside_english_a_space_parts_thousands_and_no_line(run, chapters, tmp_path, monkeypatch):
    days = pd.date_range("2001-01-01", periods=1234, name="time")
    pd.DataFrame({"A": 2000 + days.dayofyear}, days).to_csv(tmp_path / "flow.csv")
    run("inspectseries", SERIES=tmp_path / "flow.csv", OUTPUT=tmp_path / "table.csv")
    monkeypatch.setattr(language, "_code", "es")
    text = chapters(INSPECTED=tmp_path / "table.csv")["Study area and records"]
    assert "1\xa0234" in text and not re.search(r"\d,\d", text)
    assert '<html lang="es">' in (tmp_path / "page.html").read_text(encoding="utf-8")
    face = Face(QFont("Sans", 9))
    assert face.wrapped("from 1\xa0234", face.width("from 1 2")) == ["from", "1\xa0234"]


def test_the_pilot_study_refuses_a_wrong_suffix_before_its_first_step(run, record, tmp_path):
    files = {"OUTPUT": tmp_path / "a.pdf", "PROJECT": tmp_path / "a.qgs", "FLAGS": tmp_path / "flags.csv"}
    with pytest.raises(QgsProcessingException, match=r"PROJECT.* must be a \.qgz file"):
        run("pilotstudy", **record, START="2001-04-01", END="2001-04-01", **files)
    assert not [*tmp_path.iterdir()]
