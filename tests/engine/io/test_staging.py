"""An output appears whole or not at all."""

import pytest
from stochos.engine.errors import StochosError
from stochos.engine.io.staging import Staging, staged


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_a_file_and_its_cached_statistics_are_replaced_only_at_the_end(tmp_path):
    (tmp_path / "map.tif").write_text("old")
    (tmp_path / "map.tif.aux.xml").write_text("statistics of the old")
    with staged(tmp_path / "map.tif") as draft:
        draft.write_text("new")
        assert draft.suffix == ".tif"
        assert (tmp_path / "map.tif").read_text() == "old"
    assert contents(tmp_path) == {"map.tif": "new"}


def test_a_failure_leaves_the_earlier_file(tmp_path):
    (tmp_path / "rain.csv").write_text("old")
    with pytest.raises(KeyboardInterrupt), staged(tmp_path / "rain.csv") as draft:
        draft.write_text("half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"rain.csv": "old"}


def test_a_probe_finds_bad_places_and_leaves_nothing(tmp_path):
    Staging().probe(tmp_path / "rain.csv")
    assert contents(tmp_path) == {}
    with pytest.raises(StochosError, match="is a folder"):
        Staging().probe(tmp_path)
    with pytest.raises(StochosError, match="Choose an existing folder"):
        Staging().probe(tmp_path / "absent" / "rain.csv")
