"""What the report says, in the PDF and on the web page, and what it refuses."""

import json
import re
import shutil
from html.parser import HTMLParser

import geopandas as gpd
import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingException


class Passages(HTMLParser):
    """The headings, paragraphs, captions and cells of a page."""

    def __init__(self, path):
        super().__init__()
        self.found, self.tags = [], set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        if data.strip() and self.lasttag in ("h1", "h2", "h3", "p", "figcaption", "th", "td", "i"):
            self.found.append(data.strip())


def squeezed(text):
    return "".join(text.split())


def test_the_pdf_has_all_that_the_web_page_has(report, text_of):
    printed, passages = squeezed(text_of(report["OUTPUT"])), Passages(report["REPORT"]).found
    assert len(passages) > 500
    assert [one for one in passages if squeezed(one) not in printed] == ["Point at a map to read its values."]


def test_the_users_text_stays_text(report, text_of):
    printed, page = squeezed(text_of(report["OUTPUT"])), Passages(report["REPORT"])
    for text in (report["TITLE"], "Region <i>West</i> [% 6 * 7 %]", f"Realisation 1 ({report['UNIT']})"):
        assert squeezed(text) in printed and text in page.found
    assert "Dam1234" not in printed and "(mm)" not in printed and "b" not in page.tags


def test_the_figures_are_those_of_the_layers(report, text_of):
    printed = text_of(report["OUTPUT"])
    for row in gpd.read_file(report["SKILL"]).itertuples():
        assert re.search(rf"{row.station} \S+ \S+ {row.cv_nse:.2f} {row.cv_rmse:#.3g} ", printed)
    for row in gpd.read_file(report["DOWNSCALED_STATIONS"]).itertuples():
        assert f"{row.variance:#.3g} ({row.variance_l:#.3g} – {row.variance_u:#.3g})" in printed
    for name, hours in (("COARSE", 24), ("DOWNSCALED", 1)):
        with rasterio.open(report[name]) as raster:
            spread = raster.read(2, masked=True) ** 0.5 / hours
        assert f"Cells range from {spread.min():#.3g} to {spread.max():#.3g}." in printed
    with rasterio.open(report["FIELDS"]) as raster:
        second = raster.read([2, 7, 12], masked=True).sum(axis=0)
    highest = re.search(r"Realisation 2 .*? Cells range from \S+ to (\S+)\. ", printed)[1]
    assert float(highest) == pytest.approx(second.max(), rel=0.005)


def test_it_gives_the_seeds_warnings_and_references_of_its_runs(report, text_of):
    printed = text_of(report["OUTPUT"])
    assert "skill.shp Run 2: Fill gaps from other stations 4711" in printed
    assert "summary.tif Run 4: Generate random fields 90210" in printed
    assert "a 90% interval needs 19 realisations, not 5" in printed.partition("Warnings Run 1")[2]
    assert "The model was read from a file" in printed and "no record" not in printed
    assert printed.index("not calibrated") < printed.index("Contents")
    assert "Tsoukalas, I." in printed and "Oriani" not in printed


def test_parts_with_no_input_are_left_out_and_a_foreign_record_is_not_taken(run, results, tmp_path, text_of):
    shutil.copy(results["DOWNSCALED"], tmp_path / "hours.tif")
    shutil.copy(f"{results['COARSE']}.stochos.json", tmp_path / "hours.tif.stochos.json")
    done = run("pilotreport", DOWNSCALED=tmp_path / "hours.tif", OUTPUT=tmp_path / "one.pdf")
    printed = text_of(tmp_path / "one.pdf")
    assert "Downscaled to 1h" in printed and "hours.tif Unknown: no record" in printed
    assert "edited, filtered or replaced" in printed and "edited, filtered or replaced" in done["log"]
    assert not re.search("Study area|Infilling|Fields|Target step|Tsoukalas", printed)


def test_long_tables_and_texts_run_on_and_lose_nothing(run, record, tmp_path, text_of):
    run("inspectseries", SERIES=record["SERIES"], OUTPUT=tmp_path / "few.csv")
    table = pd.read_csv(tmp_path / "few.csv").sample(90, replace=True, random_state=1)
    table["station"] = [*(f"gauge{number}x" for number in range(89)), "".join(f"é{n}" for n in range(400))]
    table.to_csv(tmp_path / "many.csv", index=False)
    author = " ".join(f"name{number}" for number in range(900))
    run("pilotreport", INSPECTED=tmp_path / "many.csv", AUTHOR=author, OUTPUT=tmp_path / "long.pdf")
    printed = text_of(tmp_path / "long.pdf")
    assert re.findall(r"gauge(\d+)x", printed) == [*map(str, range(89))]
    assert re.findall(r"name(\d+)", printed) == [*map(str, range(900))]
    assert printed.count("é") == 400 and printed.count("Station First") > 2
    assert "It has no record" in printed


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("INSPECTED", "SKILL"),
        ("SKILL", "SCORES"),
        ("SCORES", "SERIES"),
        ("DOWNSCALED_STATIONS", "INSPECTED"),
        ("INSPECTED", "STATIONS"),
        ("FIELDS", "SUMMARY"),
        ("SUMMARY", "FIELDS"),
        ("DOWNSCALED", "SUMMARY"),
        ("COARSE", "DEM"),
    ],
)
def test_a_wrong_kind_of_layer_is_refused(run, results, record, tmp_path, name, given):
    file = {**results, **record, "DEM": record["SERIES"].with_name("dem.tif")}[given]
    with pytest.raises(QgsProcessingException, match=rf"{file.name} is not the kind of result .*\({name}\)"):
        run("pilotreport", **{name: file}, OUTPUT=tmp_path / "wrong.pdf")
    assert not [*tmp_path.iterdir()]


def test_no_input_exchanged_steps_and_another_format_are_refused(run, results, tmp_path):
    with pytest.raises(QgsProcessingException, match="nothing to report on"):
        run("pilotreport", OUTPUT=tmp_path / "none.pdf")
    exchanged = {"COARSE": results["DOWNSCALED"], "DOWNSCALED": results["COARSE"]}
    with pytest.raises(QgsProcessingException, match="Exchange them"):
        run("pilotreport", **exchanged, OUTPUT=tmp_path / "none.pdf")
    with pytest.raises(QgsProcessingException, match=r"must be a \.qgz file"):
        run("pilotreport", **results, OUTPUT=tmp_path / "none.pdf", PROJECT=tmp_path / "plain.qgs")
    assert not [*tmp_path.iterdir()]


def test_fields_of_another_run_are_not_shown_as_the_summarys(run, results, tmp_path, text_of):
    shutil.copy(results["FIELDS"], tmp_path / "other.tif")
    record = json.loads(results["FIELDS"].with_suffix(".tif.stochos.json").read_text())
    (tmp_path / "other.tif.stochos.json").write_text(json.dumps({**record, "run": "another"}))
    run("pilotreport", FIELDS=tmp_path / "other.tif", SUMMARY=results["SUMMARY"], OUTPUT=tmp_path / "two.pdf")
    with rasterio.open(results["FIELDS"]) as raster:
        means = raster.read(masked=True).reshape(3, 5, -1)[:, :4].mean(axis=(1, 2))
    printed = text_of(tmp_path / "two.pdf")
    assert "from different runs" in printed and f"maps are of 2001-04-0{means.argmax() + 1}," in printed
