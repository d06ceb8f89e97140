"""Folders and archives, and how their files are joined."""

import io
import stat
import tempfile
import tracemalloc
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.io.importing import archives, import_series
from stochos.engine.io.tables import VariableNeeded
from stochos.engine.monitor import Monitor


def dwd(first_day, values, station=77):
    rows = (f"{station};200101{day:02d};9;{value};eor\n" for day, value in enumerate(values, first_day))
    return "STATIONS_ID;MESS_DATUM;QN_6;RS;eor\n" + "".join(rows)


def table(column, *values):
    return f"date,{column}\n" + "".join(f"2001-01-{day:02d},{value}\n" for day, value in enumerate(values, 1))


def zipped(members, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def days(result, station="77"):
    return {int(time[8:10]): value for time, value in result.columns[station].items()}


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The folder in which scratch folders are made."""
    path = tmp_path / "deep" / "scratch"
    path.mkdir(parents=True)
    monkeypatch.setattr(tempfile, "tempdir", str(path))
    return path


def test_periods_join_and_identical_repeats_merge(folder, imported):
    files = {
        "b.txt": dwd(1, [1, 2, -999]),
        "a.txt": dwd(2, [2, 3]),
        "c/d.txt": dwd(6, [6]),
        "e": dwd(1, [9], 5),
    }
    result = imported(folder(files=files))
    assert (days(result), days(result, "5")) == ({1: 1, 2: 2, 3: 3, 6: 6}, {1: 9})
    assert not result.warnings


OVERLAP = {"akt.zip": zipped({"p.txt": dwd(2, [2.5, 3])}), "hist.zip": zipped({"p.txt": dwd(1, [1, 2])})}
CLASH = "at 2001-01-02 station 77 has "


def test_a_conflict_stops_the_run_and_names_both_files(folder, imported):
    with pytest.raises(StochosError, match=CLASH + "2 in hist.zip/p.txt and 2.5 in akt.zip/p.txt"):
        imported(folder(files=OVERLAP))


@pytest.mark.parametrize(("rule", "second"), [("gap", {}), ("earlier", {2: 2}), ("later", {2: 2.5})])
def test_a_conflict_is_settled_on_request_and_still_named(folder, imported, rule, second):
    result = imported(folder(files=OVERLAP), conflicts=rule)
    assert days(result) == {1: 1, 3: 3, **second}
    assert CLASH in result.warnings


def test_different_steps_and_units_are_refused(folder, imported, samples):
    with pytest.raises(StochosError, match=r"different steps: 1h in knmi_hour.txt .* 1d in knmi_day.txt"):
        imported(folder("knmi_day.txt", "knmi_hour.txt"), "RH")
    text = samples.files["level.hts"]
    with pytest.raises(StochosError, match=r"different units: in in b.hts .* mm in a.hts"):
        imported(folder(files={"u/a.hts": text, "u/b.hts": text.replace("=mm", "=in")}) / "u")


def test_hours_that_fall_between_each_other_are_refused(folder, imported, samples):
    text = samples.files["level.hts"]
    with pytest.raises(StochosError, match="fall between"):
        imported(folder(files={"a.hts": text, "b.hts": text.replace(":00,", ":30,")}))


def test_daily_gauges_read_at_different_hours_are_aligned_by_period(folder, imported):
    result = imported(folder("knmi_day.txt", "knmi_gauge.txt"), "RH; RD")
    assert result.columns["902"] == {"2001-01-01": 1.4, "2001-01-02": 0}  # read at 08:00 on 2 and 3 January
    assert "at 08:00 at stations 902" in result.warnings
    assert "8 h earlier" in result.warnings


def test_files_without_the_variable_are_listed_and_different_variables_never_mix(folder, imported):
    path = folder("RR_STAID000007.txt", "grdc_day.txt")
    with pytest.raises(VariableNeeded):
        imported(path)
    assert "do not have the variable, and were skipped: grdc_day.txt" in imported(path, "RR").warnings


def test_one_id_in_two_networks_is_two_stations(folder, imported):
    result = imported(folder("RR_STAID000007.txt", files={"a.txt": dwd(1, [1], 7)}), "RR;RS")
    assert result.series.ids == ("7 (ECA&D)", "7 (DWD)")


def test_notes_are_skipped_and_listed_but_a_broken_record_is_an_error(folder, imported):
    files = {"a.txt": dwd(1, [1]), "README": "1,2", "about.txt": "These are our gauges.", "map.gpkg": b"\0"}
    result = imported(folder(files={**files, "Metadaten_Geraete.txt": "x;y\n1;2\n", ".hidden.csv": "?"}))
    assert "notes or metadata: Metadaten_Geraete.txt, README, about.txt." in result.notes
    assert "no format that is read: map.gpkg." in result.warnings
    for broken in (table("RS", 1, "oops", 3), "", b"\0\1\2"):
        with pytest.raises(StochosError, match=r"^old\.zip/b\.csv: "):
            imported(folder(files={"old.zip": zipped({"b.csv": broken})}))


def test_tables_of_one_column_are_named_after_their_files(folder, imported):
    files = {"Ash.csv": table("rain", 1, 2, 0), "Elm.csv": table("Rain", 0, 4, 5)}
    result = imported(folder(files={**files, "stations.csv": "id,lon,lat\nElm,5,50\n"}))
    assert (days(result, "Ash"), days(result, "Elm")) == ({1: 1, 2: 2, 3: 0}, {1: 0, 2: 4, 3: 5})
    assert result.places["Elm"][1:3] == (5, 50)
    with pytest.raises(VariableNeeded):
        imported(folder(files={"Ash_t.csv": table("temperature", 7, 8, 9)}))


def test_tables_in_different_units_are_refused(folder, imported):
    with pytest.raises(StochosError, match="different units"):
        imported(folder(files={"a.csv": table("rain (mm)", 1, 2, 0), "b.csv": table("rain (in)", 1, 2, 0)}))


def test_an_earlier_output_among_an_agencys_files_is_not_read(folder, imported):
    result = imported(
        folder(files={"a.txt": dwd(1, [1]), "out.csv": "time,77\n2001-01-01,5\n2001-01-02,5\n"})
    )
    assert days(result) == {1: 1}
    assert "earlier run, and were not read: out.csv" in result.warnings


def test_nothing_leaves_the_scratch_folder_and_it_is_removed(folder, imported, tmp_path, scratch):
    link = zipfile.ZipInfo("link.txt")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    names = ["../../up.txt", str(tmp_path / "absolute.txt"), "..\\..\\back.txt", "a/../../../b.txt"]
    members = {name: dwd(day, [day]) for day, name in enumerate(names, 1)}
    path = folder(
        files={"a.zip": zipped({**members, link: "../x", "in.zip": zipped({"c.txt": dwd(5, [5])})})}
    )
    before = set(tmp_path.rglob("*"))
    with archives.files_in(path, Monitor(on_warning=lambda text: None)):
        (own,) = scratch.iterdir()
        assert all(new.is_relative_to(own) for new in set(tmp_path.rglob("*")) - before)
    result = imported(path / "a.zip")
    assert days(result) == {day: day for day in range(1, 6)}
    assert "link.txt is a link" in result.warnings
    assert set(tmp_path.rglob("*")) == before


def test_the_scratch_folder_is_removed_after_an_error_or_cancelling(folder, imported, scratch):
    path = folder(files={"a.zip": zipped({"a.txt": dwd(1, ["x"])})})
    with pytest.raises(StochosError, match="not a number"):
        imported(path)
    with pytest.raises(Cancelled):
        import_series(path, monitor=Monitor(is_cancelled=lambda: any(scratch.rglob("a.txt"))))
    assert not list(scratch.iterdir())


@pytest.mark.parametrize(
    ("limit", "value"),
    [("MOST_ARCHIVE_BYTES", 15_000_000), ("MOST_FILE_BYTES", 9_000_000), ("MOST_FILES", 4)],
)
def test_limits_hold_over_nested_archives_before_data_is_unpacked(
    folder, imported, monkeypatch, limit, value
):
    inner = zipped({"a.txt": bytes(10_000_000)})
    path = folder(files={"a.zip": zipped({"1.zip": inner, "2.zip": inner})})
    monkeypatch.setattr(archives, limit, value)
    monkeypatch.setattr(archives._Unpacker, "unpack", lambda self: pytest.fail("data was unpacked"))
    with pytest.raises(StochosError, match="the limit of"):
        imported(path)


def test_endless_nesting_and_unbounded_compression_are_refused(folder, imported):
    content = zipped({"a.txt": dwd(1, [1])})
    for _ in range(5):
        content = zipped({"a.zip": content})
    with pytest.raises(StochosError, match="inside 4 other archives"):
        imported(folder(files={"a.zip": content}))
    with pytest.raises(StochosError, match="rare compression"):
        imported(folder(files={"a.zip": zipped({"a.txt": "x"}, zipfile.ZIP_BZIP2)}))


def test_records_far_apart_are_refused_with_little_memory(folder, imported):
    files = {f"{year}.hts": f"Time_step=1,0\n\n{year}-01-01 00:00,1,\n" for year in (2001, 9001)}
    tracemalloc.start()
    with pytest.raises(StochosError, match="Correct a mistyped time"):
        imported(folder(files=files))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000_000


@settings(max_examples=200)
@given(st.floats(0, 1), st.binary(min_size=1, max_size=4), st.booleans())
def test_a_mangled_archive_gives_the_right_values_or_our_error(tmp_path_factory, imported, where, junk, cut):
    member = zipfile.ZipInfo("a.txt")
    member.compress_type = zipfile.ZIP_DEFLATED
    content, path = zipped({member: dwd(1, [1, 2, 3])}), tmp_path_factory.getbasetemp() / "mangled.zip"
    start = int(where * len(content))
    path.write_bytes(content[:start] + (b"" if cut else junk + content[start + len(junk) :]))
    try:
        assert days(imported(path)) == {1: 1, 2: 2, 3: 3}
    except StochosError as error:
        assert "mangled.zip" in str(error)
