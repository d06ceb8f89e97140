"""Ensembles in the forms that other programs write, whole and in blocks."""

import gzip

import numpy as np
import pandas as pd
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.io import ensemble_in
from stochos.engine.io.tables import Reading
from stochos.engine.series.axis import TimeAxis

AXIS = TimeAxis.starting("9995-01-01", "1mo", 120)
VALUES = np.random.default_rng(0).gamma(2, size=(3, 120, 2)).round(3)
TABLE = pd.concat(
    pd.DataFrame({"realisation": number, "time": AXIS.labels(), "A": values[:, 0], "B": values[:, 1]})
    for number, values in enumerate(VALUES, 1)
)
FORMS = {
    "ours": TABLE.to_csv(index=False).encode(),
    "packed": gzip.compress(TABLE.to_csv(index=False).encode()),
    "windows": TABLE.to_csv(index=False, sep=";", decimal=",").replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": TABLE.to_csv(index=False, sep="\t").encode("utf-16"),
    "titled": b"Made elsewhere\n\n" + TABLE.to_csv(index=False).encode(),
    "reordered": TABLE[["time", "B", "A", "realisation"]]
    .rename(columns={"realisation": "Member"})
    .to_csv(index=False)
    .encode(),
    "by time": TABLE.sort_index(kind="stable").to_csv(index=False).encode(),
    "long": TABLE.melt(["realisation", "time"], var_name="station").to_csv(index=False).encode(),
}


@pytest.fixture(params=[2**24, 2100], ids=["whole", "in blocks"])
def read(request, monkeypatch, tmp_path, monitor):
    monkeypatch.setattr(ensemble_in, "BLOCK_BYTES", request.param)

    def realisations(content):
        (tmp_path / "made.csv").write_bytes(content)
        return [[*runs] for runs in ensemble_in.read_ensemble(tmp_path / "made.csv", Reading(), monitor)]

    return realisations


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_realisations(read, form):
    found = read(FORMS[form])
    assert np.array_equal([np.vstack([run.select("AB").values for run in runs]) for runs in found], VALUES)
    assert all([label for run in runs for label in run.axis.labels()] == AXIS.labels() for runs in found)


def test_a_bad_cell_is_named_by_its_row_in_the_file(read):
    lines = FORMS["ours"].split(b"\n")
    lines[300] = lines[300].rpartition(b",")[0] + b",oops"
    with pytest.raises(StochosError, match=r"made\.csv: Row 301, column B"):
        read(b"\n".join(lines))


def test_step_numbers_are_not_taken_for_years(read):
    with pytest.raises(StochosError, match=r"Row 2, column time: .* Write times as"):
        read(b"time,value\n" + b"".join(b"%d,0.%d\n" % (step, step) for step in range(1, 1500)))


def test_a_long_series_comes_in_runs_and_is_read_no_further_than_needed(tmp_path, monkeypatch, monitor):
    monkeypatch.setattr(ensemble_in, "BLOCK_BYTES", 2000)
    rows = [f"{time},1.5" for time in TimeAxis.starting("2001-01-01", "1d", 3000).labels()]
    (tmp_path / "long.csv").write_text("\n".join(["time,A", *rows, *rows]))
    runs = next(ensemble_in.read_ensemble(tmp_path / "long.csv", Reading(), monitor))
    assert len(next(runs).axis) < 300
    with pytest.raises(StochosError, match="ordered by realisation and then by time"):
        list(runs)
