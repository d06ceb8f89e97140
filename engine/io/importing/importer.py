"""A file, a folder or a ZIP in any known format, read as one series with the places of its stations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import Cancelled, StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.series import Series
from ...series.stations import Stations, match_ids
from ..agencies.base import Place
from ..tables import VariableNeeded
from .archives import files_in
from .gathering import Gathering, bare, is_named_like_file, is_single, naming
from .merging import merged
from .pieces import Options, Piece
from .sorting import RECORDS, Found, lists_beside, sorted_out


@dataclass(frozen=True, eq=False)
class Imported:
    """A series, and for each of its stations what the files tell of its place."""

    series: Series
    places: Sequence[Place]

    @property
    def stations(self) -> Stations:
        """Those that have coordinates."""
        located = {name: place for name, place in zip(self.series.ids, self.places) if place.is_located}
        lon, lat = (
            np.array([getattr(one, part) for one in located.values()], float) for part in ("lon", "lat")
        )
        return Stations(tuple(located), np.where(lon > 180, lon - 360, lon), lat)


def import_series(
    path: str | Path,
    options: Options | None = None,
    *,
    outputs: Iterable[Path] = (),
    monitor: Monitor | None = None,
) -> Imported:
    """``outputs`` are the files that the caller will write, which must not be among the inputs."""
    path, options, monitor = Path(path), options or Options(), monitor or Monitor()
    beside = [] if path.is_dir() else lists_beside(path)
    _check_outputs(path, [file.path for file, _ in beside], outputs)
    gathering = Gathering(options, monitor)
    with files_in(path, monitor) as files:
        found = sorted_out(files, [file.path for file in files] == [path], monitor.part(0.0, 0.05))
        if all(format and format.lists_stations for _, format in found):
            raise StochosError(
                tr(
                    "{name} holds only a list of stations. Choose the data files, or their folder.",
                    name=path.name,
                )
                if found
                else tr(
                    "{name} holds no file of records. Choose the data files, or their folder.", name=path.name
                )
            )
        for file, format in monitor.part(0.05, 1.0).each(found):
            with naming(file):
                gathering.add(file, format)
    _read_lists(beside, gathering)
    _check_variable(gathering)
    pieces, origins = _with_unique_ids(_named_after_files(gathering.pieces, monitor), monitor)
    _describe(pieces, monitor)
    _report_namesakes(pieces, monitor)
    if lists := [file.label for file, format in found + beside if format and format.lists_stations]:
        monitor.note(tr("Stations were looked up in {lists}.", lists=listing(lists, most=5)))
    _report_unused(found, options, monitor)
    gathering.tally.tell(monitor)
    series = merged(pieces, options, monitor)
    _summarise(series, monitor)
    return Imported(series, _places(series.ids, origins, gathering))


def _check_outputs(path: Path, lists: Sequence[Path], outputs: Iterable[Path]) -> None:
    for output in outputs:
        if output.resolve() in [one.resolve() for one in (path, *lists)]:
            raise StochosError(
                tr("The output {output} is also an input. Choose another file.", output=output)
            )
        if output.suffix.lower() in RECORDS and output.resolve().is_relative_to(path.resolve()):
            raise StochosError(
                tr(
                    "The output {output} lies in the input folder, where it could replace a record or be "
                    "read as one by the next run. Choose a place outside that folder.",
                    output=output,
                )
            )


def _read_lists(found: Found, gathering: Gathering) -> None:
    for file, format in found:
        try:
            gathering.add(file, format)
        except Cancelled:
            raise
        except StochosError as error:
            gathering.monitor.warn(
                tr("The list of stations {file} was not used. {error}", file=file.label, error=error)
            )


def _check_variable(gathering: Gathering) -> None:
    """The pieces must be of one variable, or of no more than the user named."""
    pieces, asked = gathering.pieces, gathering.asked
    names = {bare(piece.variable) for piece in pieces if piece.variable and not is_named_like_file(piece)}
    # Files of one column each may head it with their station, and not with the variable.
    by_station = all(map(is_single, pieces)) and len(names) == len(pieces) and not asked
    if gathering.is_unclear or (len(names) > max(len(asked), 1) and not by_station):
        raise VariableNeeded(list(gathering.offered.values()))
    if not pieces and gathering.offered and asked and gathering.lacking:
        raise VariableNeeded(list(gathering.offered.values()), ";".join(asked))
    if not pieces:
        raise StochosError(
            tr("There are no rows of values. Check that the right files were chosen, and are whole.")
        )
    if by_station and len(names) > 1:
        columns = listing(piece.variable for piece in pieces)
        gathering.monitor.warn(
            tr(
                "The files' columns have different names ({columns}), and were taken as one variable.",
                columns=columns,
            )
        )
    if gathering.lacking:
        gathering.monitor.warn(
            tr(
                "These files do not have the variable, and were skipped: {names}. If they call it otherwise, "
                "give both names in VARIABLE, with a semicolon between them.",
                names=listing(gathering.lacking, most=20),
            )
        )


def _renamed(piece: Piece, ids: Sequence[str]) -> Piece:
    names = dict(zip(piece.series.ids, ids))
    totals = [total._replace(station=names.get(total.station, total.station)) for total in piece.totals]
    return replace(piece, series=replace(piece.series, ids=tuple(ids)), totals=totals)


def _named_after_files(pieces: Sequence[Piece], monitor: Monitor) -> Sequence[Piece]:
    if len(pieces) == 1 or not any(map(is_single, pieces)):
        return pieces
    monitor.note(tr("Each table with one column of values and no station column was named after its file."))
    return [_renamed(one, [one.stem]) if is_single(one) else one for one in pieces]


def _with_unique_ids(
    pieces: Sequence[Piece], monitor: Monitor
) -> tuple[list[Piece], dict[str, tuple[str, str]]]:
    """Two networks may use one id for different stations. Each final id comes with its network and own id."""
    networks = defaultdict(set)
    for piece in pieces:
        for name in piece.series.ids if piece.network else ():
            networks[name].add(piece.network)
    shared = dict.fromkeys(name for name, users in networks.items() if len(users) > 1)
    if shared:
        monitor.warn(
            tr(
                "Several networks use these ids, so each got its network's name: {names}.",
                names=listing(shared),
            )
        )
    renamed, origins = [], {}
    for piece in pieces:
        own = piece.series.ids
        ids = [f"{name} ({piece.network})" if name in shared and piece.network else name for name in own]
        origins.update(
            {new: (piece.network, old) for new, old in zip(ids, own) if piece.network or new not in origins}
        )
        renamed.append(_renamed(piece, ids))
    return renamed, origins


def _places(ids: Sequence[str], origins: dict[str, tuple[str, str]], gathering: Gathering) -> list[Place]:
    """From the station's own network, or else from an ordinary list."""
    places = dict.fromkeys(ids, Place())
    for network, known in sorted(gathering.places.items(), reverse=True):
        wanted = {name: own for name, (origin, own) in origins.items() if network in (origin, "")}
        rows, listed = match_ids(list(dict.fromkeys(wanted.values())), list(known)), list(known.values())
        for name, own in wanted.items():
            if own in rows and not places[name].is_located:
                places[name] = listed[rows[own]]._replace(name=listed[rows[own]].name or places[name].name)
    return list(places.values())


def _describe(pieces: Sequence[Piece], monitor: Monitor) -> None:
    kinds = defaultdict(list)
    for piece in pieces:
        variable = "" if is_single(piece) and len(pieces) > 1 else piece.variable
        kinds[piece.format, variable, piece.unit, piece.timing].append(piece.label)
    for (format, variable, unit, timing), labels in kinds.items():
        monitor.note(
            tr(
                "Read {names}. Format: {format}. Variable: {variable}. Unit: {unit}. Times: {timing}.",
                names=listing(dict.fromkeys(labels), most=5),
                format=format,
                variable=variable or tr("not named"),
                unit=unit or tr("as in the file"),
                timing=timing,
            )
        )


def _report_namesakes(pieces: Sequence[Piece], monitor: Monitor) -> None:
    """A station that is named after its file may not be that of a file of the same name elsewhere."""
    labels = defaultdict(list)
    for piece in pieces:
        if piece.series.ids == (piece.stem,):
            labels[piece.stem].append(piece.label)
    if joined := [label for same in labels.values() if len(same) > 1 for label in same]:
        monitor.warn(
            tr(
                "Files of one name were joined as one station: {names}. If they hold different stations, "
                "give each its own name.",
                names=listing(joined),
            )
        )


def _report_unused(found: Found, options: Options, monitor: Monitor) -> None:
    if options.reading.stamps_end is not None and all(format and not format.is_free for _, format in found):
        monitor.warn(tr("TIME_STAMPS was not used: the agency's own convention settles what a stamp marks."))
    if options.reading.time_zone and all(format for _, format in found):
        monitor.warn(tr("TIME_ZONE was not used: it applies to ordinary tables only."))


def _summarise(series: Series, monitor: Monitor) -> None:
    counts = np.isfinite(series.values).sum(axis=0)
    if not counts.any():
        raise StochosError(
            tr("The variable has no values, only gaps. Choose another variable or other files.")
        )
    if not counts.all():
        monitor.warn(
            tr("These stations have no values: {names}.", names=listing(np.array(series.ids)[counts == 0]))
        )
    monitor.note(
        tr(
            "Stations: {count:,}. Steps: {steps:,} of {step}, from {period}. Values: {values:,}. "
            "Gaps: {gaps:,}.",
            count=len(counts),
            steps=len(series.axis),
            step=series.axis.step,
            period=series.axis,
            values=counts.sum(),
            gaps=series.values.size - counts.sum(),
        )
    )
