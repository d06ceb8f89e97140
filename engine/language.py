"""The language of what people read. It is English until the plugin hands over QGIS's translator."""

from __future__ import annotations

from typing import Callable

_look_up: Callable[[str], str] = str


def use_translations(look_up: Callable[[str], str]) -> None:
    """Call it before the rest of Stochos is imported, since constants are translated as they are made."""
    global _look_up
    _look_up = look_up


def tr(template: str, /, **values: object) -> str:
    """A literal text in the user's language, with ``values`` in its fields, as in ``str.format``.

    Never pass what a program reads: ids, column and band names, codes in tables and keys stay English.
    """
    return _look_up(template).format(**values)
