"""The largest records that are read. Each lies well above real use, and is checked before memory is spent."""

from __future__ import annotations

from .errors import StochosError
from .language import tr

MOST_STEPS = 50_000_000
MOST_ROWS = 50_000_000
MOST_STATIONS = 100_000
MOST_VALUES = 500_000_000
MOST_FILE_BYTES = 2 * 2**30  # of one table, unpacked
MOST_ARCHIVE_BYTES = 8 * 2**30  # unpacked
MOST_FILES = 100_000  # in a folder or an archive


def check_size(steps: int, stations: int) -> None:
    """Refuse a series that is too large, before it is made."""
    if stations > MOST_STATIONS:
        raise StochosError(
            tr(
                "{stations:,} stations pass the limit of {most_stations:,}. Use fewer stations.",
                stations=stations,
                most_stations=MOST_STATIONS,
            )
        )
    if steps * stations > MOST_VALUES:
        raise StochosError(
            tr(
                "{steps:,} steps by {stations:,} stations pass the limit of {most_values:,} values. Use "
                "fewer stations or a shorter period.",
                steps=steps,
                stations=stations,
                most_values=MOST_VALUES,
            )
        )
