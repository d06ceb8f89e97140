"""File after file read for the chosen variable, with what each says of its stations."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from ...errors import Cancelled, StochosError
from ...language import tr
from ...limits import check_size
from ...monitor import Monitor
from ..agencies.base import Format, Place, Source, Tally, Variable, unit_in
from ..tables import Table, VariableNeeded, read_table
from ..tables.codes import apply_named_codes, blank_usual_codes
from .archives import File
from .pieces import Options, Piece, series_of

TABLE = tr("ordinary table")
_STAMPS = {
    None: tr("times mark the start of a step, unless a warning says otherwise"),
    False: tr("times mark the start of a step"),
    True: tr("stamps mark the end of a step, and were moved to its start"),
}


@dataclass
class Gathering:
    """``offered`` describes every variable met, and ``lacking`` names the files without the chosen one."""

    options: Options
    monitor: Monitor
    tally: Tally = field(default_factory=Tally)
    pieces: list[Piece] = field(default_factory=list)
    places: dict[str, dict[str, Place]] = field(default_factory=lambda: defaultdict(dict))  # by network
    offered: dict[str, str] = field(default_factory=dict)
    lacking: list[str] = field(default_factory=list)
    is_unclear: bool = False  # whether some file offers several variables that would do
    _ids: set[str] = field(default_factory=set)
    _longest: int = 0

    @property
    def asked(self) -> list[str]:
        """One variable may go by several names, which semicolons separate."""
        return [name.strip() for name in self.options.reading.variable.split(";") if name.strip()]

    def add(self, file: File, format: Format | None) -> None:
        """With no format, the file is an ordinary table."""
        if format:
            self._add_file(file, format)
        else:
            self._add_table(file)

    def _add_file(self, file: File, format: Format) -> None:
        contents = format.read(Source(file.path, file.stem, self.options.reading, self.tally, self.monitor))
        self._add_places(format.network, contents.places)
        if format.lists_stations:
            return
        for variable in contents.variables:
            self.offered.setdefault(variable.name, str(variable))
        chosen = self._chosen(contents.variables)
        self.is_unclear |= len(chosen) > 1
        if not chosen:
            self.lacking.append(file.label)
        elif not self.is_unclear:
            self._load(file, format, chosen[0])

    def _add_table(self, file: File) -> None:
        table = self._table(file)
        if table is None:
            self.is_unclear |= not self.asked
            self.lacking.append(file.label)
            return
        timing, name = _STAMPS[self.options.reading.stamps_end], table.variable
        piece = Piece(table.series, file.label, TABLE, name, unit_in(name), timing)
        self._keep(piece)
        if name:
            self.offered.setdefault(name, name)
        if table.places:
            for station, lon, lat in zip(table.places.ids, table.places.lon, table.places.lat):
                names = [station, file.stem] if is_single(piece) else [station]
                self._add_places("", dict.fromkeys(names, Place("", lon, lat)))

    def _table(self, file: File) -> Table | None:
        for name in self.asked or [""]:
            try:
                return read_table(file.path, replace(self.options.reading, variable=name), self.monitor)
            except VariableNeeded as need:
                self.offered.update({one: one for one in need.offered})
        return None

    def _chosen(self, variables: Sequence[Variable]) -> Sequence[Variable]:
        """By its exact name, or else in any case, without its unit, or by another name."""
        for name in self.asked:
            exact = [one for one in variables if one.name == name]
            if found := exact or [one for one in variables if _answers_to(one, name)]:
                return found
        return [] if self.asked else variables

    def _load(self, file: File, format: Format, variable: Variable) -> None:
        records = [record for record in variable.load() if len(record.times)]
        if not records:
            self.monitor.warn(tr("{file} has no rows of {name}.", file=file.label, name=variable.name))
        for record in records:
            self.monitor.check()
            series = series_of(record, self.options, self.tally)
            apply_named_codes(series.values, self.options.reading, self.monitor)
            if format.is_free:
                blank_usual_codes(series, self.monitor)
            about = file.label, format.name, variable.name, variable.unit, record.timing, format.network
            self._keep(Piece(series, *about, record.totals, record.utc_offset))

    def _keep(self, piece: Piece) -> None:
        """A series that would be too large is refused as soon as that shows."""
        self.pieces.append(piece)
        self._ids.update(piece.series.ids)
        self._longest = max(self._longest, len(piece.series.axis))
        check_size(self._longest, len(self._ids))

    def _add_places(self, network: str, places: Mapping[str, Place]) -> None:
        """A place with coordinates is kept, and one with only a name gives way."""
        known = self.places[network]
        known.update(
            {name: new for name, new in places.items() if name not in known or not known[name].is_located}
        )


def is_single(piece: Piece) -> bool:
    """Whether it is an ordinary table with one column of values, and so with no id of its own."""
    return piece.format == TABLE and piece.series.ids == (piece.variable,)


def is_named_like_file(piece: Piece) -> bool:
    """Whether its one column bears the file's name, and so that of a station and not of a variable."""
    return is_single(piece) and piece.stem.partition(".")[0].casefold() == piece.variable.casefold()


def bare(name: str) -> str:
    """A variable's name without its unit, in lower case."""
    return re.sub(r"[(\[][^()\[\]]*[)\]]\s*$", "", name).strip().casefold()


def _answers_to(variable: Variable, name: str) -> bool:
    alias = re.fullmatch(variable.aliases, name, re.IGNORECASE)
    return name.casefold() in (variable.name.casefold(), bare(variable.name)) or bool(alias)


@contextmanager
def naming(file: File) -> Iterator[None]:
    """Put the file's label before any error."""
    try:
        yield
    except Cancelled:
        raise
    except StochosError as error:
        raise StochosError(f"{file.label}: {str(error).removeprefix(f'{file.path.name}: ')}") from error
    except OSError as error:
        raise StochosError(
            tr("{file} cannot be read: {strerror}. Check the file.", file=file.label, strerror=error.strerror)
        ) from error
