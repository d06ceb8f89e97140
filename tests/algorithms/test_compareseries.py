"""``compareseries`` as a user runs it."""

from dataclasses import replace

import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from stochos.engine.io.csv_out import write_ensemble, write_series

IDS = ("<b>$x$", "=B", "007")


@pytest.fixture(scope="module")
def files(network, tmp_path_factory):
    """A persistent monthly record, and an ensemble with no memory and its columns in another order."""
    folder = tmp_path_factory.mktemp("comparison")

    def flow(memory, seed):
        return replace(network("flow", 3, 360, memory, "1mo", seed)[0], ids=IDS)

    write_series(folder / "record.csv", flow(0.85, 0))
    write_ensemble(folder / "ensemble.csv", (flow(0.0, seed).select(IDS[::-1]) for seed in range(1, 21)))
    return {"SERIES": folder / "record.csv", "SYNTHETIC": folder / "ensemble.csv"}


def test_the_table_the_log_and_the_report_tell_the_fault(run, files, tmp_path):
    results = run("compareseries", **files, YIELD=80, OUTPUT=tmp_path / "out.csv", REPORT=tmp_path / "r.html")
    table = pd.read_csv(tmp_path / "out.csv", dtype={"station": str})
    assert (
        ",".join(table)
        == "statistic,station,other_station,at,observed,synthetic,lower,upper,departure,verdict"
    )
    assert not table.duplicated(["statistic", "station", "other_station", "at"]).any()
    rows = table[table.station == "007"].set_index(["statistic", "at"])
    assert rows.observed["mean", "all"] == pytest.approx(pd.read_csv(files["SERIES"])["007"].mean())
    assert [*rows.loc["storage"].index] == ["50%", "70%", "80%", "90%"]
    assert [*rows.loc[("annual_sd", "all"), ["departure", "verdict"]]] == ["low", "not reproduced"]
    assert "Reservoirs would come out too small" in results["log"] and "yield of 80%" in results["log"]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert page.count("<img") == 2 and "&lt;b&gt;$x$" in page and "<b>" not in page


def test_a_filtered_layer_gives_only_its_realisations(run, files, tmp_path):
    layer = QgsVectorLayer(str(files["SYNTHETIC"]), "ensemble", "ogr")
    layer.setSubsetString("realisation IN ('1', '2')")
    QgsProject.instance().addMapLayer(layer)
    results = run("compareseries", SERIES=files["SERIES"], SYNTHETIC=layer, OUTPUT=tmp_path / "out.csv")
    QgsProject.instance().clear()
    assert "give 2 different pieces" in results["log"]


def test_swapped_inputs_are_refused(run, files, tmp_path):
    with pytest.raises(QgsProcessingException, match="This is an ensemble"):
        run(
            "compareseries", SERIES=files["SYNTHETIC"], SYNTHETIC=files["SERIES"], OUTPUT=tmp_path / "out.csv"
        )
