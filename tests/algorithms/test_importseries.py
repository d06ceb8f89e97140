"""Importing, as Processing runs it."""

import zipfile

import geopandas as gpd
import pytest
from qgis.core import QgsProcessingException

RAIN = """# 901         5.500       52.250      -1.50       =Oost <b>Polder
# STN,YYYYMMDD,   TG,   RH
  901,20010101,   10,    3
  901,20010103,   10,12345
  902,20010102,   10,   -1
"""
WRITTEN = 'time,"901","902"\n2001-01-01,0.3,\n2001-01-02,,0\n2001-01-03,1234.5,\n'


@pytest.fixture
def downloads(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "rain").write_text(RAIN)
    with zipfile.ZipFile(tmp_path / "rain.zip", "w") as archive:
        archive.writestr("rain.txt", RAIN)
    return tmp_path


@pytest.mark.parametrize(
    ("key", "name"), [("INPUT", "in/rain"), ("INPUT", "in"), ("INPUT", "rain.zip"), ("FOLDER", "in")]
)
def test_a_file_a_folder_and_a_zip_give_one_table(run, downloads, key, name):
    result = run("importseries", **{key: downloads / name}, VARIABLE="rh", OUTPUT=downloads / "out.csv")
    assert (downloads / "out.csv").read_text() == WRITTEN
    assert "Variable: RH. Unit: mm." in result["log"]


def test_stations_have_points_names_and_elevations_where_known(run, downloads):
    outputs = {"OUTPUT": downloads / "out.csv", "OUTPUT_STATIONS": downloads / "gauges.gpkg"}
    result = run("importseries", INPUT=downloads / "in", VARIABLE="RH", **outputs)
    known, unknown = gpd.read_file(outputs["OUTPUT_STATIONS"]).itertuples()
    assert (known.station, known.name, known.elevation) == ("901", "=Oost <b>Polder", -1.5)
    assert (known.geometry.x, known.geometry.y) == (5.5, 52.25)
    assert unknown.station == "902"
    assert unknown.geometry is None or unknown.geometry.is_empty
    assert "which have no point: 902" in result["log"]


def test_with_no_variable_they_are_listed_and_the_earlier_output_stays(run, downloads):
    (downloads / "out.csv").write_text("earlier")
    with pytest.raises(QgsProcessingException, match=r"TG \(°C\), RH \(mm\)"):
        run("importseries", INPUT=downloads / "in", OUTPUT=downloads / "out.csv")
    assert (downloads / "out.csv").read_text() == "earlier"


def test_an_output_never_lands_where_it_would_be_read(run, downloads):
    with pytest.raises(QgsProcessingException, match="lies in the input folder"):
        run("importseries", FOLDER=downloads / "in", VARIABLE="RH", OUTPUT=downloads / "in" / "out.csv")
    assert [path.name for path in (downloads / "in").iterdir()] == ["rain"]
    stations = downloads / "stations.csv"
    stations.write_text("id,lon,lat\n902,5,52\n")
    with pytest.raises(QgsProcessingException, match="also an input"):
        outputs = {"OUTPUT": downloads / "out.csv", "OUTPUT_STATIONS": stations}
        run("importseries", INPUT=downloads / "rain.zip", VARIABLE="RH", **outputs)
    assert stations.read_text() == "id,lon,lat\n902,5,52\n"


def test_exactly_one_input_that_exists_is_needed(run, downloads):
    for inputs in ({}, {"INPUT": downloads / "rain.zip", "FOLDER": downloads / "in"}):
        with pytest.raises(QgsProcessingException, match="either a file"):
            run("importseries", **inputs, OUTPUT=downloads / "out.csv")
    with pytest.raises(QgsProcessingException, match="no file or folder"):
        run("importseries", INPUT=downloads / "absent.txt", OUTPUT=downloads / "out.csv")


def test_the_rules_for_marks_and_conflicts_reach_the_importer(run, downloads):
    rows = ["PRCP,20,,X", "MDPR,50,,", "DAPR,2,,", "PRCP,1,,", "PRCP,2,,"]
    lines = [f"XXC00000001,2001020{day},{row},7,\n" for day, row in zip([1, 3, 3, 4, 4], rows)]
    (downloads / "a.csv").write_text("".join(lines))
    rules = {"KEEP_SUSPECT": True, "MULTIDAY": 1, "CONFLICTS": 1}
    run("importseries", INPUT=downloads / "a.csv", VARIABLE="PRCP", **rules, OUTPUT=downloads / "out.csv")
    written = (downloads / "out.csv").read_text().splitlines()[1:]
    assert written == ["2001-02-01,2", "2001-02-02,2.5", "2001-02-03,2.5", "2001-02-04,"]


def test_trace_codes_and_the_time_zone_reach_the_reader(run, downloads):
    rows = [f"2021-03-28 {hour:02d}:00,{value}\n" for hour, value in ((0, 1), (1, -7), (3, 2), (4, 3))]
    (downloads / "a.csv").write_text("time,A\n" + "".join(rows))
    options = {"TRACE_CODES": "-7", "TIME_ZONE": "Europe/Amsterdam"}
    run("importseries", INPUT=downloads / "a.csv", **options, OUTPUT=downloads / "out.csv")
    written = (downloads / "out.csv").read_text().splitlines()[1:]
    assert written == [f"2021-03-28T{hour:02d}:00:00,{value}" for hour, value in enumerate([1, 0, 2, 3])]


def test_the_options_for_tables_reach_the_reader(run, downloads):
    text = "date;Άνω;Κάτω\n02/01/2001 00:00;1,250;-5\n03/01/2001 00:00;x;2,500\n04/01/2001 00:00;0;0\n"
    (downloads / "a.csv").write_bytes(text.encode("cp1253"))
    options = {"DATE_ORDER": 1, "DECIMAL_MARK": 2, "TIME_STAMPS": 2, "MISSING_CODES": "-5; x"}
    run("importseries", INPUT=downloads / "a.csv", ENCODING="cp1253", **options, OUTPUT=downloads / "out.csv")
    written = (downloads / "out.csv").read_text(encoding="utf-8")
    assert written == "time,Άνω,Κάτω\n2001-01-01,1.25,\n2001-01-02,,2.5\n2001-01-03,0,0\n"
