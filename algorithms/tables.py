"""A series input, read from its file where that is all of it, and else from the layer's features."""

from __future__ import annotations

import codecs
import re
from itertools import islice
from typing import TYPE_CHECKING, Any, Callable, TypeVar

from ..engine.errors import StochosError
from ..engine.language import tr
from ..engine.monitor import Monitor
from .sources import TABLE_SUFFIXES, Source, attribute_rows

if TYPE_CHECKING:
    from ..engine.io.ensemble_in import Realisations
    from ..engine.series.series import Series

Result = TypeVar("Result")


def source_series(source: Source, day_first: bool | None, monitor: Monitor) -> Series:
    """Reading the file is many times faster, and sees the rows and digits that QGIS would drop."""
    from ..engine.io.tables import read_rows, read_table

    if _is_ensemble(source):
        return _only_realisation(source, day_first, monitor)
    return _read(source, day_first, monitor, read_table, read_rows).series


def source_ensemble(source: Source, day_first: bool | None, monitor: Monitor) -> Realisations:
    """A table of one or more realisations."""
    from ..engine.io.ensemble_in import read_ensemble, read_ensemble_rows

    return _read(source, day_first, monitor, read_ensemble, read_ensemble_rows)


def _is_ensemble(source: Source) -> bool:
    if source.features is not None:
        return "realisation" in source.features.fields().names()
    return _first_line(source).lstrip("\ufeff").startswith("realisation,")


def _only_realisation(source: Source, day_first: bool | None, monitor: Monitor) -> Series:
    """An ensemble of one is a series, so that a filter or a step of a model can pick it."""
    from ..engine.generate.coupling.inputs import gathered

    realisations = source_ensemble(source, day_first, monitor)
    (series,) = gathered(islice(realisations, 1), monitor)
    if next(realisations, None) is not None:
        raise StochosError(
            tr(
                "{name}: This is an ensemble, and one series is needed. Keep the rows of one realisation, "
                "with a filter or with 'Extract by attribute'.",
                name=source.name,
            )
        )
    return series


def _read(
    source: Source,
    day_first: bool | None,
    monitor: Monitor,
    from_file: Callable[..., Result],
    from_rows: Callable[..., Result],
) -> Result:
    from ..engine.io.tables import Reading

    reading = Reading(
        day_first=day_first,
        decimal_mark=source.hints.get("decimalPoint", ""),
        sheet=source.hints.get("layerName", ""),
        encoding=_known_encoding(source.hints.get("encoding", "")),
    )
    is_table = source.features is None or (source.file and source.file.suffix.lower() in TABLE_SUFFIXES)
    if source.file and source.is_whole_file and is_table:
        return from_file(source.file, reading, monitor)
    header = _first_line(source)
    has_commas = "," in header and ";" not in header and "\t" not in header
    return from_rows(_rows(source, header, monitor), source.name, reading, monitor, "." * has_commas)


def _first_line(source: Source) -> str:
    if not source.file or source.file.suffix.lower() not in (".csv", ".tsv", ".txt"):
        return ""
    with source.file.open(encoding="utf-8", errors="replace") as lines:
        return lines.readline(2**20)


def _rows(source: Source, header: str, monitor: Monitor) -> dict[int, tuple[Any, ...]]:
    """The field names as row 0, and then the attributes."""
    names, rows = attribute_rows(source, monitor)
    keys = [name for name in source.key_fields if name.lower() in ("fid", "ogc_fid")]
    used = [column for column, name in enumerate(names) if name not in keys]
    # Where QGIS sees no header it makes up names, and the real one is among the rows.
    names = [
        "" if re.fullmatch(rf"[Ff]ield_?{column}", name) else name for column, name in enumerate(names, 1)
    ]
    names = _with_quotes(names, header)
    kept = {}
    for number, row in enumerate([names, *rows]):
        monitor.check()
        kept[number] = tuple(map(row.__getitem__, used) if keys else row)
    return kept


def _with_quotes(names: list[str], header: str) -> list[str]:
    """OGR drops the quotation marks within the field names of a CSV file."""
    quoted = re.findall(r'"((?:[^"]|"")*)"', header)
    whole = {name.replace('"', ""): name.replace('""', '"') for name in quoted if '"' in name}
    return [whole.get(name, name) for name in names]


def _known_encoding(name: str) -> str:
    try:
        return codecs.lookup(name).name
    except LookupError:
        return ""
