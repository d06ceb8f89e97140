"""Station series in each of CF's layouts."""

import netCDF4
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import VariableNeeded

DAYS = "days since 2001-01-01"
NAN = np.nan
EXPECTED = {"A": {"2001-01-01": 0.3, "2001-01-02": 0, "2001-01-03": 1.7}, "Bé": {"2001-01-02": 2.1}}
# Variables as dimensions, values and attributes.
LAYOUTS = {
    "orthogonal": {
        "time": ("time", [0, 1, 2], {"units": DAYS}),
        "pr": ("station time", [[0.3, 0, 1.7], [NAN, 2.1, NAN]], {}),
    },
    "time first": {
        "time": ("time", [2, 1, 0], {"units": DAYS}),
        "pr": ("time height station", [[[1.7, NAN]], [[0, 2.1]], [[0.3, NAN]]], {}),
    },
    "incomplete": {
        "time": ("station obs", [[0, 1, 2], [1, NAN, NAN]], {"units": DAYS}),
        "pr": ("station obs", [[0.3, 0, 1.7], [2.1, NAN, NAN]], {}),
    },
    "contiguous": {
        "rows": ("station", [3, 1], {"sample_dimension": "obs"}),
        "time": ("obs", [0, 1, 2, 1], {"units": DAYS}),
        "pr": ("obs", [0.3, 0, 1.7, 2.1], {}),
    },
    "indexed": {
        "which": ("obs", [0, 1, 0, 0], {"instance_dimension": "station"}),
        "time": ("obs", [0, 1, 1, 2], {"units": DAYS}),
        "pr": ("obs", [0.3, 2.1, 0, 1.7], {}),
    },
}
STATIONS = {
    "x": ("station", [4.1, 350], {"standard_name": "longitude"}),
    "y": ("station", [52.3, -10], {"units": "degrees_north"}),
    "alt": ("station", [12, NAN], {}),
}


def write(path, variables, ids=("A", "Bé"), format="NETCDF4"):
    with netCDF4.Dataset(path, "w", format=format) as file:
        for name, (dimensions, values, attributes) in variables.items():
            values = values if isinstance(values, np.ndarray) else np.array(values, "f4")
            for dimension, size in zip(dimensions.split(), values.shape):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, size)
            variable = file.createVariable(name, values.dtype, dimensions.split(), fill_value=-99)
            variable[...] = np.nan_to_num(values, nan=-99)
            variable.setncatts(attributes)
        if ids and format == "NETCDF4":
            file.createVariable("code", str, "station")[:] = np.array(ids, object)
        elif ids:
            file.createDimension("letters", 4)
            letters = np.array([name.encode() for name in ids], "S4").view("S1").reshape(-1, 4)
            file.createVariable("code", "S1", ("station", "letters"))[:] = letters
        if ids:
            file["code"].cf_role = "timeseries_id"
    return path


def single(tmp_path, times, values, time=None, attributes=None, **more):
    variables = {
        "time": ("time", np.array(times, float), {"units": DAYS, **(time or {})}),
        "pr": ("time", values, attributes or {}),
    }
    return write(tmp_path / "gauge.nc", {**variables, **more}, ids=None)


@pytest.mark.parametrize("format", ["NETCDF4", "NETCDF3_CLASSIC"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_series_and_places(tmp_path, imported, layout, format):
    result = imported(write(tmp_path / "a.nc", {**STATIONS, **LAYOUTS[layout]}, format=format))
    assert result.columns == EXPECTED
    assert result.places["A"][1:] == (4.1, 52.3, 12)


def test_the_elevation_may_have_grdcs_name(tmp_path, imported):
    variables = {**LAYOUTS["orthogonal"], "geo_z": STATIONS["alt"]}
    assert imported(write(tmp_path / "a.nc", variables)).places["A"].elevation == 12


def test_one_station_with_scalar_coordinates_and_packed_values(tmp_path, imported):
    packing = {"scale_factor": np.float32(0.1), "add_offset": np.float32(0.2), "units": "mm"}
    place = {"lon": ("", 4.5, {}), "lat": ("", 52.0, {})}
    result = imported(single(tmp_path, [0, 1, 2], np.array([1, -99, 5], "i2"), None, packing, **place))
    assert result.columns == {"gauge": {"2001-01-01": 0.3, "2001-01-03": 0.7}}
    assert result.places["gauge"][1:3] == (4.5, 52)
    assert "Unit: mm" in result.notes


def test_bounds_give_the_start_and_else_the_user_does(tmp_path, imported):
    path = single(tmp_path, [1, 2], [5, 6], {"bounds": "edges"}, edges=("time two", [[0, 1], [1, 2]], {}))
    assert imported(path).columns["gauge"] == {"2001-01-01": 5, "2001-01-02": 6}
    path = single(tmp_path, [1, 2], [5, 6], None, {"cell_methods": "time: sum"})
    assert "set TIME_STAMPS" in imported(path).warnings
    assert imported(path, reading={"stamps_end": True}).columns["gauge"] == {"2001-01-01": 5, "2001-01-02": 6}


@pytest.mark.parametrize(
    ("calendar", "times", "labels"),
    [
        ("360_day", [58, 59, 60], ["2001-02-29", "2001-02-30", "2001-03-01"]),
        ("noleap", [1152, 1153, 1154], ["2004-02-27", "2004-02-28", "2004-03-01"]),
        ("standard", [15.5, 45, 74.5], ["2001-01-01", "2001-02-01", "2001-03-01"]),
    ],
)
def test_calendars_and_months(tmp_path, imported, calendar, times, labels):
    assert imported(single(tmp_path, times, [1, 2, 3], {"calendar": calendar})).series.axis.labels() == labels


def test_flags_that_mean_bad_are_left_out_and_are_no_variable(tmp_path, imported):
    meanings = {"flag_values": np.array([0, 1, 4], "i2"), "flag_meanings": "good not_bad bad_data"}
    flags = ("time", np.array([0, 4, 1], "i2"), meanings)
    path = single(tmp_path, [0, 1, 2], [1, 2, 3], None, {"ancillary_variables": "qc"}, qc=flags)
    assert imported(path).columns["gauge"] == {"2001-01-01": 1, "2001-01-03": 3}


def test_several_variables_are_listed(tmp_path, imported):
    about = {"long_name": "Air temperature", "standard_name": "air_temperature", "units": "K"}
    path = single(tmp_path, [0, 1], [1, 2], tas=("time", [280, 281], about))
    with pytest.raises(VariableNeeded, match=r"pr, tas \(Air temperature, K\)"):
        imported(path)
    assert imported(path, "air_temperature").series.values.ravel().tolist() == [280, 281]


def test_a_code_that_the_file_does_not_declare_is_a_reported_gap(tmp_path, imported):
    result = imported(single(tmp_path, [0, 1, 2, 3], [1, -9999, 3, 7]), reading={"missing_codes": ("7",)})
    assert result.columns["gauge"] == {"2001-01-01": 1, "2001-01-03": 3}
    assert "-9999" in result.warnings


def test_a_grid_is_refused(tmp_path, imported):
    grid = {"time": ("time", [0, 1], {"units": DAYS}), "pr": ("time y x", np.ones((2, 2, 2)), {})}
    with pytest.raises(StochosError, match="No variable holds series of stations"):
        imported(write(tmp_path / "a.nc", grid, ids=None))


def test_a_vast_empty_variable_is_refused_before_it_is_read(tmp_path, imported):
    with netCDF4.Dataset(tmp_path / "a.nc", "w") as file:
        file.createDimension("time", 2_000_000_000)
        file.createVariable("time", "f8", "time", chunksizes=[1000]).units = DAYS
        file.createVariable("pr", "f4", "time", chunksizes=[1000])
    with pytest.raises(StochosError, match="passes the limit"):
        imported(tmp_path / "a.nc")


@pytest.mark.parametrize("format", ["NETCDF4", "NETCDF3_CLASSIC"])
def test_a_file_that_was_cut_short_is_never_read_as_dry(tmp_path, imported, format):
    variables = {"time": ("time", np.arange(900.0), {"units": DAYS}), "pr": ("time", np.ones(900), {})}
    path = write(tmp_path / "a.nc", variables, None, format)
    path.write_bytes(path.read_bytes()[:-16])
    with pytest.raises(StochosError, match=r"a\.nc: It is damaged or cut short"):
        imported(path)


@settings(max_examples=100)
@given(st.sampled_from(list(LAYOUTS)), st.floats(0, 1), st.binary(min_size=1, max_size=4))
def test_a_mangled_file_gives_a_result_or_our_error(tmp_path_factory, imported, layout, where, junk):
    path = tmp_path_factory.getbasetemp() / "mangled.nc"
    content = write(path, {**STATIONS, **LAYOUTS[layout]}, format="NETCDF3_CLASSIC").read_bytes()
    start = int(where * len(content))
    path.write_bytes(content[:start] + junk + content[start + len(junk) :])
    try:
        assert np.isfinite(imported(path).series.values).any()
    except StochosError as error:
        assert str(error).endswith(".")
