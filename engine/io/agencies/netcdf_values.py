"""A NetCDF file opened safely, and its variables as exact numbers or as text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...limits import MOST_FILE_BYTES, MOST_STATIONS, MOST_VALUES
from ...series.stations import id_text
from ..netcdf_lock import locked_dataset

_FAILED = r"(?<!not_)(?<!no_)(bad|fail|suspect|erroneous|doubtful|questionable|invalid)"
# The library has no error type of its own, and any attribute of a damaged file may hold anything.
_DAMAGE = (OSError, RuntimeError, ValueError, TypeError, LookupError, AttributeError, ArithmeticError)


@contextmanager
def opened(path: Path) -> Iterator[Any]:
    with path.open("rb") as stream:
        is_classic = stream.read(3) == b"CDF"
    if is_classic and path.stat().st_size > MOST_FILE_BYTES:
        raise StochosError(
            tr(
                "It is larger than the limit of {size:,} bytes. Split it.",
                size=MOST_FILE_BYTES,
            )
        )
    try:
        # From disk, the lost end of a classic file would be read as zeros. From memory it is an error.
        with locked_dataset(path, memory=path.read_bytes() if is_classic else None) as file:
            file.set_auto_scale(False)
            file.set_auto_chartostring(False)
            yield file
    except _DAMAGE as error:
        raise StochosError(
            tr("It is damaged or cut short ({error}). Get a whole copy.", error=error)
        ) from error


def attribute(variable: Any, name: str) -> str:
    return str(variable.getncattr(name)).strip() if name in variable.ncattrs() else ""


def is_numeric(variable: Any) -> bool:
    return isinstance(variable.datatype, np.dtype) and variable.dtype.kind in "iuf"


def raw_numbers(variable: Any) -> Array:
    """As stored, with NaN for fill values and values out of the valid range."""
    if variable.size > MOST_VALUES:
        raise StochosError(
            tr(
                "{name} passes the limit of {most_values:,} values. Split the file.",
                name=variable.name,
                most_values=MOST_VALUES,
            )
        )
    stored = np.ma.asarray(variable[...])
    if attribute(variable, "_Unsigned") == "true" and stored.dtype.kind == "i":
        stored = stored.astype(stored.dtype.str.replace("i", "u"))
    with np.errstate(invalid="ignore"):
        numbers = np.ma.filled(stored.astype(float), np.nan)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def exact_numbers(variable: Any) -> Array:
    """Unpacked in decimal arithmetic, so that 3 × 0.1, or 0.3 in single precision, is the number 0.3."""
    numbers = raw_numbers(variable)
    scale, offset = attribute(variable, "scale_factor"), attribute(variable, "add_offset")
    is_single = variable.dtype.kind == "f" and variable.dtype.itemsize == 4
    if not (scale or offset or is_single):
        return numbers
    known = np.isfinite(numbers)
    distinct, codes = np.unique(numbers[known], return_inverse=True)
    texts = distinct.astype(np.float32 if is_single else float).astype(str)
    if scale or offset:
        texts = np.array([str(Decimal(text) * Decimal(scale or 1) + Decimal(offset or 0)) for text in texts])
    numbers[known] = texts.astype(float)[codes]
    return numbers


def texts(variable: Any) -> list[str]:
    """Strings, rows of characters or numbers, as a text each."""
    if variable.size > 1000 * MOST_STATIONS:
        raise StochosError(
            tr("{name} is too large to hold names of stations. Split the file.", name=variable.name)
        )
    values = np.ma.asarray(variable[...])
    if values.dtype.kind == "S":
        rows = np.ma.filled(values, b"").reshape(-1, values.shape[-1] if values.ndim else 1)
        return [b"".join(row).decode(errors="replace").strip() for row in rows]
    return ["" if value is None else id_text(value) for value in values.ravel().tolist()]


def failed(file: Any, variable: Any) -> Array:
    """Where an ancillary variable has a flag whose meaning is that the value is bad."""
    bad = np.zeros(variable.shape, bool)
    for name in attribute(variable, "ancillary_variables").split():
        flags = file.variables.get(name)
        if flags is None or flags.dimensions != variable.dimensions or not is_numeric(flags):
            continue
        codes, masks = (np.ravel(getattr(flags, key, [])) for key in ("flag_values", "flag_masks"))
        found = np.nan_to_num(raw_numbers(flags), nan=-1).astype(np.int64)
        for position, meaning in enumerate(attribute(flags, "flag_meanings").lower().split()):
            if re.search(_FAILED, meaning):
                bits = found & int(masks[position]) if masks.size else found
                bad |= (found >= 0) & (bits == codes[position] if codes.size else bits != 0)
    return bad
