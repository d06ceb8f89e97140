"""Long tables that are read in several chunks."""

import numpy as np
import pandas as pd
import pytest
from stochos.engine import StochosError, read_series
from stochos.engine.io.tables import bulk, delimited

TIMES = pd.date_range("1999-12-25", periods=1500, freq="50min")
VALUES = np.random.default_rng(1).gamma(0.8, 6, (len(TIMES), 3)).round(1)
IDS = ("007", "Zürich", "a station with a long name")


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    monkeypatch.setattr(delimited, "SAMPLE_BYTES", 1)
    monkeypatch.setattr(bulk, "_CELLS_AT_ONCE", 1)
    monkeypatch.setattr(bulk, "_LEAST_ROWS", 700)


def rows(spelling):
    stamps = TIMES.strftime(spelling)
    return [
        f"{name},{time},{value}\n" for name, own in zip(IDS, VALUES.T) for time, value in zip(stamps, own)
    ]


@pytest.mark.parametrize("spelling", ["%Y-%m-%dT%H:%M:%S", "%d %B %Y %H:%M", "%Y年%m月%d日 %H:%M"])
def test_stations_and_times_are_the_same_in_every_chunk(tmp_path, monkeypatch, spelling):
    monkeypatch.delattr(delimited, "framed")  # the slower way
    (tmp_path / "long.csv").write_text("".join(["station,time,value\n", *rows(spelling)]), encoding="utf-8")
    series = read_series(tmp_path / "long.csv")
    assert series.ids == IDS
    assert series.axis.labels() == [*TIMES.strftime("%Y-%m-%dT%H:%M:%S")]
    np.testing.assert_array_equal(series.values, VALUES)


def test_a_time_is_never_read_by_its_start_alone(tmp_path):
    lines = rows("%Y-%m-%d %H:%M")
    name, time, value = lines[3000].split(",")
    lines[3000] = f"{name},{time}{' ' * 20}or so,{value}"
    (tmp_path / "long.csv").write_text("".join(["station,time,value\n", *lines]), encoding="utf-8")
    with pytest.raises(StochosError, match="Row 3002"):
        read_series(tmp_path / "long.csv")


@pytest.mark.parametrize("extra", [",5", ",5,6"])
def test_a_row_that_is_too_wide_is_refused_where_it_opens_a_chunk(tmp_path, extra):
    lines = rows("%Y-%m-%d %H:%M")
    lines[1400] = lines[1400].rstrip() + extra + "\n"
    for short in range(2000, 2000 + extra.count(",")):  # so that the separators add up
        lines[short] = lines[short].rpartition(",")[0] + "\n"
    (tmp_path / "long.csv").write_text("".join(["station,time,value\n", *lines]), encoding="utf-8")
    with pytest.raises(StochosError, match=r"1,?402"):
        read_series(tmp_path / "long.csv")


def test_ids_that_look_like_numbers_stay_text(tmp_path):
    text = "".join(["station,time,value\n", *rows("%Y-%m-%d %H:%M")])
    (tmp_path / "long.csv").write_text(text.replace(IDS[1], "0042").replace(IDS[2], "08"))
    assert read_series(tmp_path / "long.csv").ids == ("007", "0042", "08")
