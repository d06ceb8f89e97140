"""Each agency's scale, codes, flags and stamps. Expected values are worked out from the invented files."""

import gzip
import math
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import VariableNeeded

GHCN = "XXC00000001"
EXPECTED = [
    ("knmi_day.txt", "rh", {"901": {"2001-01-01": 0.3, "2001-01-02": 0, "2001-01-04": 12.7}}),
    ("knmi_day.txt", "TG", {"901": {"2001-01-01": -0.1, "2001-01-02": 1.2, "2001-01-04": -3.5}}),
    ("knmi_hour.txt", "RH", {"901": {"2001-01-01T22": 0.7, "2001-01-01T23": 0, "2001-01-02T00": 1.1}}),
    ("knmi_hour.txt", "T", {"901": {"2001-01-01T23": 4.1, "2001-01-02T00": 3.8, "2001-01-02T01": 3.6}}),
    ("knmi_gauge.txt", "RD", {"902": {"2001-01-01T08": 1.4, "2001-01-02T08": 0}}),
    ("RR_STAID000007.txt", "", {"7": {"1999-02-27": 0.3, "1999-03-02": 2.1}}),
    ("ghcn.dly", "PRCP", {GHCN: {"2001-02-01": 0.3, "2001-02-02": 0, "2001-02-28": 4.1}}),
    ("ghcn.dly", "SNOW", {GHCN: {"2001-02-01": 25}}),
    ("ghcn_long.csv", "PRCP", {GHCN: {"2001-02-01": 0.3}, "XXC00000002": {"2001-02-01": 0}}),
    ("ghcn_wide.csv", "", {GHCN: {"2001-02-01": 0.3, "2001-02-03": 0}}),
    ("dwd_day.txt", "RS", {"77": {"2001-01-01": 1.4, "2001-01-03": 0}}),
    ("dwd_hour.txt", "R1", {"77": {"2000-12-31T23": 0.2}}),
    ("dwd_hour.txt", "TT_TU", {"77": {"2001-01-01T00": 1.5}}),
    ("dwd_minutes.txt", "", {"77": {"1999-06-30T22:40": 0.11, "1999-06-30T22:50": 0.22}}),
    ("dwd_month.txt", "", {"77": {"2001-01-01": 55.5, "2001-03-01": 41}}),
    (
        "usgs_day.rdb",
        "101_00060_00003",
        {"00000011": {"2001-01-01": 12.5, "2001-01-03": 0}, "00000022": {"2001-01-02": 999}},
    ),
    ("grdc_day.txt", "", {"9000001": {"2001-01-01": 10.125, "2001-01-03": 999}}),
    ("grdc_month.txt", "", {"9000001": {"2001-01-01": 2.5, "2001-02-01": 3.1}}),
    ("level.hts", "", {"level": {"2001-01-01T00": 0.30000001192092896, "2001-01-01T03": 2}}),
    ("bom.csv", "rainfall amount", {"000123": {"2001-01-01T09": 1.2, "2001-01-05T09": 0}}),
    ("canada.csv", "", {"600A001": {"2001-12-29": 0}}),
    ("canada_old.csv", "", {"600A001": {"2002-01-03": 1.5}}),
    ("survey.csv", "Flow", {"00AA001": {"2001-01-01": 4.25}}),
    ("survey.csv", "level", {"00AA001": {"2001-01-01": 0.75}}),
    ("france.csv", "RR", {"99000001": {"2001-01-01T06": 4.5}}),
    ("france.csv", "TN", {"99000001": {"2001-01-01": -2}}),
    ("canada_french.csv", "", {"600A001": {"2001-12-28": 1.5}}),
    ("canada_french_hour.csv", "", {"600A001": {"2001-12-28T02": 1.5}}),
    ("geomet.csv", "", {"600A001": {"2001-12-28": 1.5, "2001-12-30": 0}}),
    ("geomet_hour.csv", "PRECIP_AMOUNT", {"600A001": {"2001-12-27T23": 0.4}}),
    ("bom_month.csv", "", {"000123": {"2001-02-01": 12.5, "2002-12-01": 40}}),
    ("bom_year.csv", "", {"000123": {"2001-02-01": 12.5, "2002-12-01": 40}}),
    ("ghcn_old.csv", "PRCP", {GHCN: {"2001-02-01": 2.5}}),
    ("knmi_script.txt", "", {"901": {"2001-01-01T00": 0.7}}),
    ("france_order.csv", "", {"09000001": {"2001-01-01T06": 4.5}}),
    ("france_minutes.csv", "", {"09000001": {"2001-01-01T12": 0.2}}),
    ("france_hour.csv", "", {"9": {"2000-12-31T23": 0.4}}),
]


def in_full(columns):
    """Times of day written to the second."""
    return {
        name: {time + "T00:00:00"[len(time) - 10 :] * ("T" in time): value for time, value in values.items()}
        for name, values in columns.items()
    }


@pytest.mark.parametrize(("name", "variable", "expected"), EXPECTED)
def test_values_are_exact_and_start_their_step(folder, imported, name, variable, expected):
    assert imported(folder(name) / name, variable).columns == in_full(expected)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("latin-1"),
        lambda text: text.rstrip("\n").encode("utf-8-sig"),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_line_ends_encodings_and_gzip_change_nothing(folder, imported, samples, save):
    for name, variable, expected in EXPECTED:
        path = folder(files={name: save(samples.files[name])}) / name
        assert imported(path, variable).columns == in_full(expected), name


def test_the_log_names_format_variable_unit_and_times_and_counts_traces(folder, imported):
    notes = imported(folder("knmi_hour.txt"), "RH").notes
    assert "Format: KNMI weather station. Variable: RH. Unit: mm. Times: stamps mark the end" in notes
    assert "Traces were taken as zero: 1." in notes


@pytest.mark.parametrize("asked", ["", "XY"])
def test_variables_are_listed_with_meaning_and_unit(folder, imported, asked):
    with pytest.raises(VariableNeeded) as need:
        imported(folder("knmi_day.txt"), asked)
    assert need.value.offered == ("TG (Mean temperature, °C)", "RH (Rain of the day, mm)")


@pytest.mark.parametrize(
    ("name", "variable", "value"),
    [
        ("RR_STAID000007.txt", "RR", 95),
        ("ghcn.dly", "PRCP", 99),
        ("ghcn_long.csv", "PRCP", 99),
        ("ghcn_wide.csv", "PRCP", 99),
        ("level.hts", "", 80),
        ("france.csv", "RR", 88),
    ],
)
def test_suspect_values_are_counted_and_kept_only_on_request(folder, imported, name, variable, value):
    usual, kept = (imported(folder(name), variable, keep_suspect=keep) for keep in (False, True))
    assert "suspect were left out: 1." in usual.warnings
    assert value not in usual.series.values
    assert value in kept.series.values


@pytest.mark.parametrize(
    ("names", "variable", "days", "share"),
    [
        (["bom.csv"], "", ["2001-01-02T09:00:00", "2001-01-03T09:00:00", "2001-01-04T09:00:00"], 10 / 3),
        (["ghcn.dly"], "PRCP", ["2001-02-04", "2001-02-05", "2001-02-06"], 3),
        (["canada.csv", "canada_old.csv"], "", ["2001-12-31", "2002-01-01", "2002-01-02"], 2),
    ],
)
def test_a_multiday_total_leaves_gaps_or_is_spread_and_counts_once(
    folder, imported, samples, names, variable, days, share
):
    path = folder(*names, files={f"copy/{name}": samples.files[name] for name in names})
    gaps, spread = (imported(path, variable, spread_totals=spread) for spread in (False, True))
    (before,), (after,) = gaps.columns.values(), spread.columns.values()
    assert not before.keys() & days
    assert f"{3 * share:g} in 3 days from {days[0]}" in gaps.warnings
    assert after == pytest.approx({**before, **dict.fromkeys(days, share)})


def test_a_total_may_start_before_the_file_or_give_no_length(folder, imported, samples):
    lines = [("PRCP", {1: 40, 8: 70, 9: 5}), ("MDPR", {1: 40, 8: 70}), ("DAPR", {1: 2})]
    path = folder(files={"a.dly": "".join(samples.dly(name, 200102, days) for name, days in lines)})
    result = imported(path, "PRCP", spread_totals=True)
    assert result.columns[GHCN] == {"2001-01-31": 2, "2001-02-01": 2, "2001-02-09": 0.5}
    assert "7 up to 2001-02-08" in result.warnings


def test_an_order_from_climate_data_online_is_not_scaled(folder, imported):
    text = f'"STATION","NAME","DATE","TMAX"\n"{GHCN}","A, XX","2001-02-01","61"\n'
    result = imported(folder(files={"order.csv": text}))
    assert result.columns == {GHCN: {"2001-02-01": 61}}
    assert "were not scaled" in result.warnings


def test_usgs_daylight_saving_is_undone_and_words_are_counted(folder, imported):
    result = imported(folder("usgs_now.rdb") / "usgs_now.rdb")
    assert result.series.axis.labels()[0] == "2010-11-06T23:30:00"
    assert result.series.values.ravel().tolist() == [1, 2, 3, 4, 5]
    warnings = imported(folder("usgs_day.rdb") / "usgs_day.rdb", "00060").warnings
    assert "'Ice'" in warnings
    assert "'Eqp'" in warnings


def test_usgs_sites_in_different_zones_meet_in_utc(folder, imported, samples):
    west = samples.files["usgs_now.rdb"].replace("\tE", "\tC").replace("00000011", "00000022")
    result = imported(folder("usgs_now.rdb", files={"west.rdb": west}))
    assert result.columns["00000011"]["2010-11-07T04:30:00"] == 1
    assert result.columns["00000022"]["2010-11-07T05:30:00"] == 1
    assert "moved to UTC" in result.warnings


def test_usgs_rain_ends_its_step_and_a_stray_reading_is_counted(folder, imported, samples):
    text = samples.files["usgs_now.rdb"]
    rain = imported(folder(files={"a.rdb": text.replace("00060", "00045")}))
    assert rain.columns["00000011"]["2010-11-06T23:00:00"] == 1
    stray = imported(folder(files={"a.rdb": text + "USGS\t00000011\t2010-11-07 01:37\tEST\t9\tA\n"}))
    assert stray.series.values.ravel().tolist() == [1, 2, 3, 4, 5]
    assert "may include a peak: 1." in stray.warnings


def test_two_usgs_sensors_at_one_site_stay_apart(folder, imported, samples):
    text = samples.files["usgs_day.rdb"].replace("7_00065", "7_00060")
    assert imported(folder(files={"a.rdb": text})).series.ids == ("00000011", "00000022_7", "00000022_8")


@pytest.mark.parametrize(
    ("header", "stamps", "first"),
    [
        ("Time_step=0,1\nActual_offset=0,1", ["2001-03-01", "2001-04-01"], "2001-03-01"),
        ("Time_step=0,12\nTimestamp_offset=0,12", ["2001-10-01", "2002-10-01"], "2001-10-01"),
        ("Time_step=1440,0\nActual_offset=1440,0", ["2001-03-01", "2001-03-02"], "2001-03-01"),
        ("Time_step=D\nInterval_type=sum", ["2001-03-01", "2001-03-02"], "2001-02-28"),
        ("Unit=m", ["2001-03-01", "2001-03-02"], "2001-03-01"),
    ],
)
def test_hydrognomon_offsets(folder, imported, header, stamps, first):
    text = header + "\n\n" + "".join(f"{stamp} 00:00,1,\n" for stamp in stamps)
    assert imported(folder(files={"a.hts": text})).series.axis.labels()[0] == first


LISTS = {
    "stations.txt": "STAID,STANAME ,CN, LAT, LON,HGHT\n\n 7,NOORD, PIER ,XX,+52:30:00,-000:15:00, 12\n",
    "ghcnd-stations.txt": f"{GHCN}  40.5000 -100.2500  812.0 XX {'DRY CREEK':30} GSN\n",
    "Metadaten_Geographie_00077.txt": "Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;"
    "bis_datum;Stationsname\n77;300;50.1;9.1;19500101;19891231;Alt\n77;310.5;50.25;9.5;19900101;  ;Höhe\n",
    "RR_Beschreibung_Stationen.txt": "Stations_id von_datum bis_datum Stationshoehe geoBreite geoLaenge\n"
    "---\n00077 19500101 20200101   310   50.2500   9.5000 Bad Höhe      Hessen\n",
    "sites.rdb": "agency_cd\tsite_no\tstation_nm\tdec_lat_va\tdec_long_va\talt_va\n"
    "5s\t15s\t50s\t16s\t16s\t8s\nUSGS\t00000011\tSLOW RIVER\t35.5\t-83.25\t 1000\n",
    "bom_Note.txt": "Bureau of Meteorology station number: 123\nStation name: GUM FLAT\nLatitude (south "
    "negative): -33.5\nLongitude (east positive): 150.25\nHeight of station (metres): 40\n",
    "Station Inventory EN.csv": 'Modified Date: 2020-01-01\n"Name","Province","Climate ID","Station ID",'
    '"Latitude (Decimal Degrees)","Longitude (Decimal Degrees)","Latitude","Longitude","Elevation (m)"\n'
    '"LAKE","ONTARIO","600A001","5","45.5","-75.5","453000000","-753000000","70"\n',
    "stations.csv": "id;name;lon;lat\n00AA001;Rapids;-80,5;49,25\n",
}


@pytest.mark.parametrize(
    ("name", "variable", "beside", "place"),
    [
        ("knmi_day.txt", "RH", "", ("Oost Polder", 5.5, 52.25, -1.5)),
        ("ghcn_wide.csv", "", "", ("DRY CREEK, XX", -100.25, 40.5, 812)),
        ("grdc_day.txt", "", "", ("SLOW, BRIDGE", 30.25, -12.5, math.nan)),
        ("level.hts", "", "", ("Upper gauge", 3, 0, 120.5)),  # the origin of UTM zone 31
        ("canada.csv", "", "", ("LAKE, EAST", -75.5, 45.5, math.nan)),
        ("canada_old.csv", "", "", ("LAKE, EAST", -75.5, 45.5, 70)),
        ("france.csv", "RR", "", ("LE PRÉ", 2.25, 45.5, 610)),
        ("RR_STAID000007.txt", "", "stations.txt", ("NOORD, PIER", -0.25, 52.5, 12)),
        ("ghcn.dly", "PRCP", "ghcnd-stations.txt", ("DRY CREEK", -100.25, 40.5, 812)),
        ("dwd_month.txt", "", "Metadaten_Geographie_00077.txt", ("Höhe", 9.5, 50.25, 310.5)),
        ("dwd_month.txt", "", "RR_Beschreibung_Stationen.txt", ("Bad Höhe", 9.5, 50.25, 310)),
        ("usgs_now.rdb", "", "sites.rdb", ("SLOW RIVER", -83.25, 35.5, 304.8)),
        ("bom.csv", "", "bom_Note.txt", ("GUM FLAT", 150.25, -33.5, 40)),
        ("bom_year.csv", "", "bom_Note.txt", ("GUM FLAT", 150.25, -33.5, 40)),
        ("canada_french.csv", "", "", ("LAC", -75.5, 45.5, math.nan)),
        ("geomet.csv", "", "", ("LAKE", -75.5, 45.5, math.nan)),
        ("geomet_hour.csv", "TEMP", "Station Inventory EN.csv", ("LAKE", -75.5, 45.5, 70)),
        ("survey.csv", "Flow", "stations.csv", ("Rapids", -80.5, 49.25, math.nan)),
    ],
)
def test_places_come_from_the_file_or_a_list_beside_it(folder, imported, name, variable, beside, place):
    path = folder(name, files={beside: LISTS[beside].encode("latin-1")} if beside else {})
    for chosen in (path, path / name):
        (found,) = imported(chosen, variable).places.values()
        assert tuple(found) == pytest.approx(place, nan_ok=True, abs=1e-9)


def test_another_networks_list_gives_no_place(folder, imported, samples):
    text = samples.files["dwd_month.txt"].replace("77;", "7;")
    result = imported(folder(files={"a.txt": text, "stations.txt": LISTS["stations.txt"]}))
    assert not result.places["7"].is_located


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  127", "  12x", "Line 11, column RH: '12x' is not a number"),
        ("  127", " 12.7", "Line 11, column RH: '12.7' is not a whole number"),
        ("20010104", "20010230", "Line 11, column YYYYMMDD: '20010230' belongs to a date that does not"),
        ("20010104", "91010104", "Line 11, column YYYYMMDD: '91010104' is in a year"),
        ("20010104", "20010101", "Station 901 has two different values at 2001-01-01: 0.3 and 12.7"),
        (",  -35,  127\n", ",  -3", "Line 11 has fewer cells"),
        ("  127", "  12,7", "Line 11 has more cells"),
        (",", ";", "comes from an agency, but holds no records in its layout"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(folder, imported, samples, old, new, message):
    with pytest.raises(StochosError, match=f"^sub/a.txt:? {message}"):
        imported(folder(files={"sub/a.txt": samples.files["knmi_day.txt"].replace(old, new)}), "RH")


def test_a_download_cut_inside_its_last_number_is_refused(folder, imported):
    text = "STN,YYYYMMDD,RH\n" + "".join(f"901,200101{day:02d},  125\n" for day in range(1, 31))
    with pytest.raises(StochosError, match="Line 31 is cut short"):
        imported(folder(files={"a.txt": text[:-2]}))


@given(st.lists(st.integers(-999, 99999), min_size=1, max_size=20), st.randoms())
def test_tenths_are_exact_in_any_order_of_rows(imported, tmp_path_factory, tenths, random):
    rows = [f"901,200101{day:02d},{value:5d}\n" for day, value in enumerate(tenths, 1)]
    random.shuffle(rows)
    path = tmp_path_factory.getbasetemp() / "tenths.txt"
    path.write_text("STN,YYYYMMDD,TG\n" + "".join(rows))
    written = [Decimal(repr(value)) for value in imported(path).series.values.ravel().tolist()]
    assert written == [Decimal(value) / 10 for value in tenths]


JUNK = st.sampled_from([b"", b"\n", b",", b";", b"\t", b'"', b"#", b"9", b"-", b" ", b"\0", b"\xff", b"1e99"])


@settings(max_examples=500)
@given(
    st.sampled_from(EXPECTED),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 30), JUNK), max_size=3),
    st.data(),
)
def test_a_mangled_file_gives_a_result_or_our_error(imported, samples, tmp_path_factory, case, edits, data):
    name, variable, _ = case
    content = samples.files[name].encode()
    for where, length, junk in edits:
        start = int(where * len(content))
        content = content[:start] + junk + content[start + length :]
    path = tmp_path_factory.getbasetemp() / name
    path.write_bytes(content[: data.draw(st.none() | st.integers(0, len(content)))])
    try:
        values = imported(path, variable, spread_totals=True).series.values
    except StochosError as error:
        assert str(error).endswith(".")
    else:
        assert np.isfinite(values).any()
        assert not np.isinf(values).any()


def test_real_files_match_an_independent_parser(real_data, imported):
    for row in pd.read_csv(real_data / "agency" / "expected.csv", keep_default_na=False).itertuples():
        columns = imported(real_data / "agency" / row.file, row.variable).columns
        values = columns.get(row.station) or next(iter(columns.values()))
        assert (len(values), sum(values.values())) == (row.n_valid, pytest.approx(row.sum)), row.file
        assert min(values).startswith(row.first_valid_step), row.file
