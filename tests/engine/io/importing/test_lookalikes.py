"""Files that look alike but differ in scale, clock, step or station."""

import pytest
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import VariableNeeded

GHCN = "XXC00000001"
PLACE = {"LATITUDE": "40.5", "LONGITUDE": "-100.5", "ELEVATION": "812.0"}
ARCHIVE = {"STATION": GHCN, "DATE": "2001-02-01", **PLACE, "NAME": "A"}
SERVICE = {"STATION": GHCN, "DATE": "2001-02-01"}
ORDER = {"STATION": GHCN, "NAME": "A", "DATE": "2001-02-01"}


@pytest.mark.parametrize(
    ("columns", "quote", "element", "cell", "value", "warning"),
    [
        (ARCHIVE, '"', "TMAX", "   61", 6.1, ""),
        (SERVICE, '"', "PRCP", "   25", 2.5, ""),
        (ORDER, '"', "PRCP", "   25", 2.5, ""),
        (ARCHIVE, "", "PRCP", "25", 2.5, "taken to hold tenths"),
        (ARCHIVE, "", "PRCP", "25.0", 2.5, "taken to hold tenths"),
        (SERVICE, "", "TMAX", "250", 25, "taken to hold tenths"),
        (ARCHIVE, '"', "PRCP", "25.0", 25, "not scaled"),
        (ARCHIVE, '"', "TMAX", "61", 61, "not scaled"),
        (SERVICE, '"', "TMAX", "61", 61, "not scaled"),
        (SERVICE, '"', "SNOW", "1.5", 1.5, "not scaled"),
        (ORDER, "", "PRCP", "25", 25, "not scaled"),
    ],
)
def test_ghcn_tenths_are_told_from_ordered_units(
    folder, imported, columns, quote, element, cell, value, warning
):
    lines = ([*columns, element], [*columns.values(), cell])
    text = "".join(",".join(f"{quote}{one}{quote}" for one in line) + "\n" for line in lines)
    result = imported(folder(files={"a.csv": text}))
    assert result.columns == {GHCN: {"2001-02-01": value}}
    assert warning in result.warnings if warning else not result.warnings


@pytest.mark.parametrize(
    ("element", "us", "metric", "units"),
    [
        ("PRCP", "0.10", "2.5", "mm in b.csv .* in in a.csv"),
        ("TMAX", "61", "16.0", "°c in b.csv .* °f in a.csv"),
    ],
)
def test_metric_and_us_orders_are_not_mixed(folder, imported, element, us, metric, units):
    header = f'"STATION","NAME","DATE","{element}"\n'
    files = {
        "a.csv": f'{header}"{GHCN}","A","2001-02-01","{us}"\n',
        "b.csv": f'{header}"{GHCN}","A","2001-02-02","{metric}"\n',
    }
    with pytest.raises(StochosError, match=f"different units: {units}"):
        imported(folder(files=files))


def dwd(name, values):
    rows = (f"77;{stamp};3;{value};eor\n" for stamp, value in values.items())
    return f"STATIONS_ID;MESS_DATUM;QN;{name};eor\n" + "".join(rows)


def test_dwd_files_in_cet_and_in_utc_meet_at_the_end_of_1999(folder, imported):
    in_cet = {199912312250: 1, 199912312350: 2, 200001010000: 3, 200001010010: 4}
    in_utc = {199912312300: 3, 199912312310: 4, 199912312320: 5, 200001010000: 6}
    path = folder(files={"old.txt": dwd("TT_10", in_cet), "new.txt": dwd("TT_10", in_utc)})
    found = {time[11:16]: value for time, value in imported(path).columns["77"].items()}
    assert found == {"21:50": 1, "22:50": 2, "23:00": 3, "23:10": 4, "23:20": 5, "00:00": 6}


@pytest.mark.parametrize(("name", "code"), [("DD", 990), ("V_N", -1), ("LUFTTEMPERATUR", -999)])
def test_dwd_instants_keep_their_time_and_lose_their_codes(folder, imported, name, code):
    path = folder(files={"a.txt": dwd(name, {2001010105: 8, 2001010106: code})})
    assert imported(path).columns == {"77": {"2001-01-01T05:00:00": 8}}


def test_meteo_france_extremes_end_their_hour_and_an_invisible_sky_is_a_gap(folder, imported):
    path = folder(
        files={"a.csv": "POSTE;DATE;PMERMIN;N\n09000001;2001010105;990,5;9\n09000001;2001010106;;8\n"}
    )
    assert imported(path, "PMERMIN").columns == {"09000001": {"2001-01-01T04:00:00": 990.5}}
    assert imported(path, "N").columns == {"09000001": {"2001-01-01T06:00:00": 8}}


def test_ten_day_totals_are_not_taken_for_months(folder, imported):
    text = "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMM;NUM_DECADE;RR\n9;A;45;2;6;200101;1;12.5\n"
    with pytest.raises(StochosError, match="ten days"):
        imported(folder(files={"a.csv": text}), "RR")


def test_one_step_can_be_chosen_from_a_grdc_download_with_both(folder, imported):
    path = folder("grdc_day.txt", "grdc_month.txt")
    with pytest.raises(VariableNeeded, match=r"Q \(mean daily .* MQ \(mean monthly"):
        imported(path)
    assert imported(path, "MQ").columns == {"9000001": {"2001-01-01": 2.5, "2001-02-01": 3.1}}


def test_both_layouts_of_a_monthly_bom_download_are_one_record(folder, imported):
    result = imported(folder("bom_month.csv", "bom_year.csv"))
    assert result.columns == {"000123": {"2001-02-01": 12.5, "2002-12-01": 40}}
    assert not result.warnings


def test_canadian_hours_in_utc_and_in_local_time_are_not_joined_in_silence(folder, imported, samples):
    in_utc = samples.files["canada_french_hour.csv"].replace("HNL", "UTC")
    assert "the same clock" in imported(folder("canada_french_hour.csv", files={"a.csv": in_utc})).warnings


def test_hydrognomon_checks_fail_a_value_and_an_incomplete_one_is_told(folder, imported):
    flags = ["SPATIAL", "AUTO INTERNAL", "INCONSISTENT", "MISSING3", "INFILLING"]
    rows = "".join(f"2001-01-0{day} 00:00,{day},{flag}\n" for day, flag in enumerate(flags, 1))
    result = imported(folder(files={"a.hts": f"Unit=mm\n\n{rows}"}))
    assert result.columns == {"a": {"2001-01-04": 4, "2001-01-05": 5}}
    assert "part of their step, were kept: 1." in result.warnings
    assert "infilled or estimated were kept: 1." in result.notes


@pytest.mark.parametrize(("name", "header"), [("rain.hts", "Unit=mm\n\n"), ("rain.csv", "date,depth\n")])
def test_files_of_one_name_are_not_joined_in_silence(folder, imported, name, header):
    files = {f"{year}/{name}": f"{header}{year}-01-01,1\n{year}-01-02,2\n" for year in (2001, 2002)}
    assert f"one station: 2001/{name}, 2002/{name}." in imported(folder(files=files)).warnings
