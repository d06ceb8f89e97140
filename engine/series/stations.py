"""Where the stations are, and which column of a series belongs to which."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..arrays import Array
from ..cached import cached_property
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from .plane import Plane


@dataclass(frozen=True, eq=False)
class Stations:
    """Named points, with longitude and latitude in degrees on WGS 84."""

    ids: tuple[str, ...]
    lon: Array
    lat: Array

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def plane(self) -> Plane:
        """The flat map on which distances are measured."""
        return Plane.around(self.lon, self.lat)

    @cached_property
    def points(self) -> Array:
        """(station, 2): kilometres east and north on the plane."""
        return self.plane.project(self.lon, self.lat)

    def take(self, rows: Sequence[int]) -> Stations:
        """The stations at these rows."""
        return Stations(tuple(self.ids[row] for row in rows), self.lon[list(rows)], self.lat[list(rows)])

    def select(self, ids: Sequence[str]) -> Stations:
        """The stations with exactly these ids, in this order."""
        rows = {name: row for row, name in enumerate(self.ids)}
        return self.take([rows[name] for name in ids])

    def matched(self, ids: Sequence[str], monitor: Monitor) -> Stations:
        """The stations that a series with these ids has, in its order and under its spelling."""
        rows = match_ids(ids, self.ids)
        if not rows:
            raise StochosError(
                tr(
                    "No id of the series ({ids}) matches an id of the stations ({stations}). Choose the "
                    "field that holds the series' ids.",
                    ids=listing(ids, most=4),
                    stations=listing(self.ids, most=4),
                )
            )
        places = defaultdict(set)
        for name, lon, lat in zip(self.ids, self.lon, self.lat):
            places[name].add((lon, lat))
        repeated = [name for name, row in rows.items() if len(places[self.ids[row]]) > 1]
        if repeated:
            raise StochosError(
                tr(
                    "The station layer has the same id at several places: {names}. Keep one point for each "
                    "id.",
                    names=listing(repeated),
                )
            )
        if len(rows) < len(ids):
            lost = [name for name in ids if name not in rows]
            monitor.warn(
                tr("No station was found for these columns of the series: {names}.", names=listing(lost))
            )
        used = {self.ids[row] for row in rows.values()}
        if len(used) < len(places):
            idle = [name for name in places if name not in used]
            monitor.warn(tr("These stations have no column in the series: {names}.", names=listing(idle)))
        return replace(self.take(list(rows.values())), ids=tuple(rows))


def match_ids(wanted: Sequence[str], offered: Sequence[str]) -> dict[str, int]:
    """For each wanted id that has a match, its row in ``offered``.

    Ids match exactly or, where that is unambiguous, in another letter case, as numbers (007, 7, 7.0) or
    after the apostrophe that is written before a formula.
    """
    exact = {name: row for row, name in enumerate(offered)}
    spare = defaultdict(list)
    for name in exact.keys() - set(wanted):
        spare[_loose(name)].append(exact[name])
    claims = Counter(_loose(name) for name in wanted if name not in exact)
    rows = {}
    for name in wanted:
        if name in exact:
            rows[name] = exact[name]
        elif claims[_loose(name)] == len(spare[_loose(name)]) == 1:
            rows[name] = spare[_loose(name)][0]
    return rows


def look_alikes(ids: Sequence[str]) -> list[str]:
    """The ids that differ from another only in letter case or as spellings of one number."""
    counts = Counter(map(_loose, ids))
    return [name for name in ids if counts[_loose(name)] > 1]


def id_text(value: object) -> str:
    """An attribute as an id: whole numbers lose their decimal point."""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()


def _loose(name: str) -> str:
    number = re.fullmatch(r"0*(\d+)(?:\.0*)?", name)
    # An apostrophe keeps a spreadsheet from running a name as a formula, and stays when QGIS opens the CSV.
    text = re.sub(r"^'+(?=[=+\-@])", "", name)
    return number[1] if number else unicodedata.normalize("NFC", text.casefold())
