"""However a file stores its rain, the same totals come out in the same cells."""

from itertools import permutations

import netCDF4
import numpy as np
import pytest
import rasterio
import rasterio.shutil
from pyproj import CRS
from rasterio.transform import Affine
from stochos.engine.errors import StochosError
from stochos.engine.io import stack as stack_module
from stochos.engine.io.grids import open_grid

RANDOM = np.random.default_rng(1)
RAIN = np.round(RANDOM.exponential(4, (70, 3, 4)) * (RANDOM.random((70, 3, 4)) < 0.5), 1)
LON, LAT, DAYS = np.array([-1.5, -0.5, 0.5, 1.5]), np.array([52.5, 51.5, 50.5]), np.arange(70)
NORTH_UP = Affine(1, 0, -2, 0, -1, 53)


@pytest.fixture
def netcdf(tmp_path):
    def write(rain=RAIN, x=LON, y=LAT, time=DAYS, *, names=("time", "lat", "lon"), order=(0, 1, 2), **more):
        with netCDF4.Dataset(tmp_path / "rain.nc", "w", format=more.pop("format", "NETCDF4")) as file:
            for name, values in zip(names, (time, y, x)):
                file.createDimension(name, len(values))
                file.createVariable(name, "f8", (name,))[:] = values
            file[names[0]].units = "days since 2000-01-01"
            edit, storage = more.pop("edit", None), more.pop("storage", {"datatype": "f4"})
            variable = file.createVariable("pr", dimensions=[names[axis] for axis in order], **storage)
            variable.setncatts({"units": "mm", **more})
            variable[:] = rain.transpose(order)
            if edit:
                edit(file)
        return tmp_path / "rain.nc"

    return write


@pytest.fixture
def geotiff(tmp_path):
    def write(rain=RAIN, transform=NORTH_UP, crs="EPSG:4326", storage=(), **properties):
        shape = dict(zip(("count", "height", "width"), rain.shape), dtype=rain.dtype, **dict(storage))
        with rasterio.open(
            tmp_path / "rain.tif", "w", "GTiff", transform=transform, crs=crs, **shape
        ) as file:
            file.write(rain)
            for name, value in properties.items():
                setattr(file, name, value)
        return tmp_path / "rain.tif"

    return write


@pytest.fixture
def read(monitor):
    def totals_and_stack(path, inside=None, **options):
        with open_grid(path, monitor=monitor, **options) as stack:
            grid = stack.layout.grid
            totals = np.full((len(stack.axis), grid.rows * grid.columns), np.nan)
            sightings = stack_module.Sightings()
            for share in (one for tile in stack.tiles(inside) for one in stack.shares(tile, inside, 5, 2)):
                for cells, values in stack.blocks(share, 5, sightings, monitor):
                    totals[:, cells] = values
            sightings.report(stack, monitor)
        return totals.reshape(-1, *grid.shape), stack

    return totals_and_stack


def place(stack):
    grid = stack.layout.grid
    return pytest.approx([grid.left, grid.top, grid.cell_width, grid.cell_height])


def assert_rain(found, expected=RAIN):
    np.testing.assert_allclose(found, expected, rtol=1e-6)


@pytest.mark.parametrize("order", list(permutations(range(3))))
@pytest.mark.parametrize("format", ["NETCDF4", "NETCDF3_CLASSIC"])
def test_axes_may_come_in_any_order(netcdf, read, monitor, order, format):
    totals, stack = read(netcdf(order=order, format=format))
    assert_rain(totals)
    assert (place(stack), str(stack.axis), monitor.warnings) == (
        [-2, 53, 1, 1],
        "2000-01-01 to 2000-03-10",
        [],
    )


@pytest.mark.parametrize("chunks", [(1, 3, 4), (70, 1, 1), (9, 2, 3)])
@pytest.mark.parametrize("at_once", [7, 100])
def test_a_file_larger_than_memory_is_read_in_pieces(netcdf, read, monkeypatch, chunks, at_once):
    monkeypatch.setattr(stack_module, "VALUES_AT_ONCE", at_once)
    inside = np.arange(12).reshape(3, 4) % 5 > 0
    totals, _ = read(netcdf(storage={"datatype": "f4", "chunksizes": chunks, "zlib": True}), inside)
    assert_rain(totals, np.where(inside, RAIN, np.nan))


@pytest.mark.parametrize("columns", [[0, 1, 2, 3], [2, 3, 0, 1], [3, 2, 1, 0]])
def test_rising_latitudes_and_longitudes_to_360(netcdf, read, columns):
    totals, stack = read(netcdf(RAIN[:, ::-1, columns], LON[columns] % 360, LAT[::-1]))
    assert_rain(totals)
    assert place(stack) == [-2, 53, 1, 1]


@pytest.mark.parametrize(
    ("x", "columns", "left"),
    [
        ([0, 90, 180, 270], [2, 3, 0, 1], -225),
        ([178, 179, -180, -179], [0, 1, 2, 3], 177.5),
        ([0, 120, 240, 360], [2, 0, 1], -180),
    ],
)
def test_global_grids_and_the_date_line(netcdf, read, x, columns, left):
    totals, stack = read(netcdf(x=x))
    assert_rain(totals, RAIN[:, :, columns])
    assert stack.layout.grid.left == left


def test_one_row_takes_the_size_of_the_columns(netcdf, read):
    assert place(read(netcdf(RAIN[:, :1], y=LAT[:1]))[1]) == [-2, 53, 1, 1]


def test_packed_values_keep_their_zeros_and_sea_cells(netcdf, read):
    rain = np.ma.array(RAIN, mask=np.broadcast_to(LON < -1, RAIN.shape))
    totals, _ = read(
        netcdf(rain, storage={"datatype": "i2", "fill_value": -32767}, scale_factor=0.0013, add_offset=30.0)
    )
    np.testing.assert_allclose(totals, rain.filled(np.nan), atol=0.0007)
    np.testing.assert_array_equal(totals == 0, rain.filled(np.nan) == 0)


def test_a_flux_becomes_a_total(netcdf, read):
    assert_rain(read(netcdf(RAIN / 86400, units="kg m-2 s-1"))[0])


def test_a_flux_that_is_really_a_total_is_flagged(netcdf, read, monitor):
    read(netcdf(units="kg m-2 s-1"))
    assert "hard to believe" in monitor.warnings[0]


@pytest.mark.parametrize(("calendar", "february"), [("360_day", 30), ("noleap", 28), ("standard", 29)])
def test_model_calendars_have_no_gaps(netcdf, read, calendar, february):
    totals, stack = read(
        netcdf(time=DAYS + 0.5, edit=lambda file: file["time"].setncattr("calendar", calendar))
    )
    assert_rain(totals)
    assert np.sum(stack.axis.months() == 2) == february


def test_bounds_tell_when_a_step_starts(netcdf, read):
    def add_bounds(file):
        file.createDimension("ends", 2)
        file.createVariable("time_bnds", "f8", ("time", "ends"))[:] = DAYS[:, None] + [0, 1]
        file["time"].bounds = "time_bnds"

    assert read(netcdf(time=DAYS + 1, edit=add_bounds))[1].axis.labels([0]) == ["2000-01-01"]


def test_absent_unsorted_and_repeated_times(netcdf, read, monitor):
    layers = [*range(69, 10, -1), 3, 3, 0]
    totals, _ = read(netcdf(RAIN[layers], time=layers))
    assert_rain(totals, np.where(np.isin(DAYS, layers)[:, None, None], RAIN, np.nan))
    assert "lacks 9 of its 70 steps" in monitor.warnings[0]


def test_undeclared_codes_are_gaps_and_noise_is_zero(netcdf, read, monitor):
    rain, expected = np.where(RAIN == 0, -1e-6, RAIN), RAIN.copy()
    rain[:2, 0, 0], expected[:2, 0, 0] = (-9999, 1e20), np.nan
    assert_rain(read(netcdf(rain))[0], expected)
    assert ["-9999, 1e+20" in monitor.warnings[0], "rounding error" in monitor.warnings[1]] == [True, True]


def test_projected_kilometres_and_a_grid_mapping(netcdf, read, monitor):
    def add_mapping(file):
        file.createVariable("crs", "i4").setncatts(CRS(32631).to_cf())
        file["x"].units = file["y"].units = "km"

    path = netcdf(x=LON + 500, y=LAT + 5000, names=("time", "y", "x"), grid_mapping="crs", edit=add_mapping)
    _, stack = read(path, crs="EPSG:3035")
    assert (CRS(stack.layout.grid.crs).to_epsg(), place(stack)) == (32631, [498e3, 5053e3, 1e3, 1e3])
    assert "has its own CRS" in monitor.warnings[0]


@pytest.mark.parametrize(("crs", "warnings"), [("EPSG:32631", 0), ("EPSG:32632", 1)])
def test_a_given_crs_is_held_against_the_files_degrees(netcdf, read, monitor, crs, warnings):
    def add_degrees(file):  # a degree at the equator is 111 km, and zone 31 is centred on 3 degrees east
        file.createVariable("lon", "f4", ("y", "x"))[:] = np.tile(3 + LON / 11.13, (3, 1))
        file.createVariable("lat", "f4", ("y", "x"))[:] = np.tile(LAT[:, None] - 50, 4) / 11.05

    read(netcdf(x=5e5 + 1e4 * LON, y=1e4 * (LAT - 50), names=("time", "y", "x"), edit=add_degrees), crs=crs)
    assert len(monitor.warnings) == warnings


def add_variable(name, members=1):
    def edit(file):
        file.createDimension("member", members)
        file.createVariable(name, "f4", ("time", "member", "lat", "lon"))[:] = 2 * RAIN[:, None].repeat(
            members, 1
        )

    return edit


def test_the_rain_is_found_among_other_variables_or_chosen(netcdf, read):
    path = netcdf(edit=add_variable("snow"))
    assert_rain(read(path)[0])
    assert_rain(read(path, variable="SNOW")[0], 2 * RAIN)


@pytest.mark.parametrize(
    ("file", "options", "message"),
    [
        ({}, {"variable": "tas"}, "rain.nc: There is no grid variable 'tas'. .* one of: pr"),
        ({"edit": add_variable("rain")}, {}, "unclear .* pr, rain"),
        ({"edit": add_variable("all", 2)}, {"variable": "all"}, r"member \(2\).*Extract one member"),
        ({"names": ("time", "y", "x")}, {}, "Set the CRS"),
        ({"names": ("time", "y", "x"), "x": 1e5 * LON}, {"crs": "EPSG:4326"}, "is in degrees"),
        ({"names": ("time", "j", "i")}, {}, "has y coordinates"),
        ({"y": [50, 51, 55]}, {}, "y coordinates lie 1 to 4 apart"),
        (
            {"rain": np.where((DAYS == 4)[:, None, None], -5, RAIN)},
            {},
            r"\(-1.5, 52.5\) has -5 at 2000-01-05",
        ),
        ({"time": np.minimum(DAYS, 68)}, {}, "two different values at 2000-03-09"),
    ],
)
def test_bad_netcdf_is_refused(netcdf, read, file, options, message):
    with pytest.raises(StochosError, match=message):
        read(netcdf(**file), **options)


@pytest.mark.parametrize("content", [b"", b"time,a\n2000-01-01,1\n", b"\x89HDF\r\n\x1a\n cut short"])
def test_a_file_that_is_no_grid_is_refused(tmp_path, read, content):
    (tmp_path / "rain.nc").write_bytes(content)
    with pytest.raises(StochosError, match=r"rain.nc: It .*NetCDF"):
        read(tmp_path / "rain.nc")


def test_a_classic_file_that_was_cut_short_is_refused(netcdf, read):
    path = netcdf(format="NETCDF3_CLASSIC")
    path.write_bytes(path.read_bytes()[:-1500])
    with pytest.raises(StochosError, match="cut short"):
        read(path)


@pytest.mark.parametrize("interleave", ["band", "pixel"])
def test_bands_without_dates_are_days(geotiff, read, monitor, interleave):
    totals, stack = read(geotiff(storage={"interleave": interleave}))
    assert_rain(totals)
    assert (place(stack), str(stack.axis.step), stack.has_dates) == ([-2, 53, 1, 1], "1d", False)
    assert ["taken as days" in monitor.warnings[0], "no known unit" in monitor.warnings[1]] == [True, True]


def test_bands_that_are_packed_south_up_and_timed_by_the_user(geotiff, read, monitor):
    stored = np.round(10 * RAIN[:, ::-1]).astype(np.uint16)
    stored[0] = 7777
    path = geotiff(
        stored, Affine(1, 0, 358, 0, 1, 50), None, nodata=7777, scales=[0.1] * 70, units=["mm/day"] * 70
    )
    totals, stack = read(path, crs="EPSG:4326", first_time="1999-12-31", step="3h")
    assert_rain(totals, np.where(DAYS[:, None, None] == 0, np.nan, RAIN / 8))
    assert (place(stack), stack.axis.labels([1]), monitor.warnings) == (
        [-2, 53, 1, 1],
        ["1999-12-31T03:00:00"],
        [],
    )


@pytest.mark.parametrize("pattern", ["2004-03-{:02d}", "200403{:02d}_precipitation", "X2004.03.{:02d}"])
def test_dates_in_band_names_are_used(geotiff, read, pattern):
    totals, stack = read(geotiff(RAIN[:3], descriptions=[pattern.format(day) for day in (1, 2, 4)]))
    assert str(stack.axis) == "2004-03-01 to 2004-03-04"
    assert_rain(totals[3], RAIN[2])


def test_a_netcdf_converted_by_gdal_keeps_its_times_and_unit(netcdf, read, tmp_path):
    def mark_axes(file):
        file["lon"].units, file["lat"].units, file["time"].calendar = (
            "degrees_east",
            "degrees_north",
            "360_day",
        )

    rasterio.shutil.copy(
        netcdf(RAIN / 1000, units="m", edit=mark_axes), tmp_path / "copy.tif", driver="GTiff"
    )
    totals, stack = read(tmp_path / "copy.tif", crs="EPSG:4326")
    assert_rain(totals)
    assert str(stack.axis) == "2000-01-01 to 2000-03-10"
    assert stack.axis.calendar.name == "360_day"


@pytest.mark.parametrize(
    ("file", "message"),
    [
        ({"rain": RAIN[:1]}, "only one"),
        ({"transform": Affine(1, 0.2, 0, 0.2, -1, 0)}, "rotated"),
        ({"crs": None}, "Set the CRS"),
    ],
)
def test_a_bad_raster_is_refused(geotiff, read, file, message):
    with pytest.raises(StochosError, match=message):
        read(geotiff(**file))
