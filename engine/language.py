"""The language of what people read. It is English until the plugin hands over QGIS's translator."""

from __future__ import annotations

from string import Formatter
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
    return _usable(template).format(**values)


class Term(str):
    """A literal text that programs read too, and so is English. ``translated`` gives it for people."""

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Term:
        term = super().__new__(cls, template.format(**values))
        term.template, term.values = template, values
        return term

    def __reduce__(self) -> tuple[object, ...]:
        return str.__new__, (Term, str(self)), vars(self)


def translated(text: str) -> str:
    """A ``Term`` in the user's language. Any other text, such as a station's id, stays as it is."""
    if not isinstance(text, Term):
        return text
    values = {name: translated(one) if isinstance(one, Term) else one for name, one in text.values.items()}
    return _usable(text.template).format(**values)


def fits(template: str, translation: str) -> bool:
    """Whether a translation has the fields of its template, each with the same format, and no others."""
    try:
        return bool(translation.strip()) and _fields(translation) == _fields(template)
    except ValueError:  # a stray brace
        return False


def _fields(text: str) -> set[tuple[object, ...]]:
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def _usable(template: str) -> str:
    translation = _look_up(template)
    return translation if translation == template or fits(template, translation) else template
