"""What needs GDAL itself: files in memory, and tables that enter a GeoPackage in one transaction."""

from __future__ import annotations

import secrets
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ..engine.errors import StochosError
from ..engine.language import tr


class Table(NamedTuple):
    """The only layer of the file ``source``, and its names in a GeoPackage."""

    source: str
    name: str
    geometry_column: str


@contextmanager
def memory_folder() -> Iterator[str]:
    """A folder that only GDAL sees. Its drivers take no notice of a full disk, so they write here."""
    folder = f"/vsimem/stochos-{secrets.token_hex(8)}"
    with _gdal() as gdal:
        gdal.Mkdir(folder, 0o700)
    try:
        yield folder
    finally:
        with _gdal() as gdal:
            for name in _files_in(gdal, folder):
                gdal.Unlink(f"{folder}/{name}")
            gdal.Rmdir(folder)


def copy_out(folder: str, target: Path) -> None:
    """Copy the files of a folder in memory to one on disk."""
    with _gdal() as gdal:
        for name in _files_in(gdal, folder):
            file, size = gdal.VSIFOpenL(f"{folder}/{name}", "rb"), gdal.VSIStatL(f"{folder}/{name}").size
            content = gdal.VSIFReadL(1, size, file) if size else b""
            gdal.VSIFCloseL(file)
            (target / name).parent.mkdir(exist_ok=True)
            (target / name).write_bytes(content)


def put_tables(path: Path, tables: Sequence[Table], shown: Path) -> None:
    """Add or replace all of the tables or none, in a GeoPackage that is made if ``path`` is absent.

    The file itself is never replaced, because QGIS may have other layers of it open.
    """
    with _gdal() as gdal:
        try:
            _in_one_transaction(gdal, path, tables)
        except RuntimeError as error:
            cause = str(error).rpartition("failed: ")[2]  # without the SQL
            raise StochosError(
                tr(
                    "{file} cannot be written: {cause}. Check that the disk has free space, and that no "
                    "layer of this file is being edited. No output was changed.",
                    file=shown,
                    cause=cause,
                )
            ) from None


def files_behind(path: Path) -> list[Path]:
    """The files that a virtual raster or layer refers to."""
    with _gdal() as gdal:
        try:
            source = gdal.OpenEx(str(path))
        except RuntimeError:
            return []
        return [*map(Path, source.GetFileList() or [])] if source else []


def shapes_within(path: Path, table: str, bounds: Sequence[float]) -> list[bytes]:
    """As WKB, those of a table that reach into the bounds. There are none if the file cannot be read."""
    with _gdal() as gdal:
        try:
            source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        except RuntimeError:
            return []
        rows = source.GetLayerByName(table) if source else None
        if rows is None:
            return []
        rows.SetSpatialFilterRect(*bounds)
        return [bytes(row.GetGeometryRef().ExportToWkb()) for row in rows]


def _in_one_transaction(gdal: Any, path: Path, tables: Sequence[Table]) -> None:
    gdal.ErrorReset()
    if path.exists():
        database = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
    else:
        database = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    try:
        _check(gdal, database is not None and database.StartTransaction() == 0)
        for table in tables:
            _copy_table(gdal, table, database)
        _check(gdal, database.CommitTransaction() == 0)
    finally:
        del database  # closing rolls back what was not committed


def _copy_table(gdal: Any, table: Table, database: Any) -> None:
    """GDAL's own CopyLayer cannot work inside a transaction."""
    source = gdal.OpenEx(table.source, gdal.OF_VECTOR)
    rows = source.GetLayer(0)
    options = ["OVERWRITE=YES", f"GEOMETRY_NAME={table.geometry_column or 'geom'}"]
    layer = database.CreateLayer(table.name, rows.GetSpatialRef(), rows.GetGeomType(), options)
    _check(gdal, layer is not None and all(layer.CreateField(field) == 0 for field in rows.schema))
    for row in rows:
        copy = type(row)(layer.GetLayerDefn())
        _check(gdal, copy.SetFrom(row) == 0 and layer.CreateFeature(copy) == 0)
    _check(gdal, layer.SyncToDisk() == 0)


def _check(gdal: Any, succeeded: bool) -> None:
    if not succeeded or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg() or tr("it is no GeoPackage"))


def _files_in(gdal: Any, folder: str) -> list[str]:
    return [name for name in gdal.ReadDirRecursive(folder) or [] if not name.endswith("/")]


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep this thread's messages from any handler, such as pyogrio's, which makes them Python's warnings."""
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def _gdal() -> Iterator[Any]:
    """GDAL, silent. Whether it raises errors or returns them is up to the other plugins, so both count."""
    from osgeo import gdal, ogr, osr

    with ExitStack() as stack:
        stack.enter_context(quiet_gdal())
        for module in (gdal, ogr, osr):
            if hasattr(
                module, "ExceptionMgr"
            ):  # from 3.7 on, each warns those who do not say which they want
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        yield gdal
