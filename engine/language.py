"""The language of what people read. It is English until the plugin hands over QGIS's translator."""

from __future__ import annotations

from string import Formatter
from typing import Callable, TypeVar

Value = TypeVar("Value")
_look_up: Callable[[str], str] = str
_code = "en"


def use_translations(look_up: Callable[[str], str], code: str = "en") -> None:
    """Call it before the rest of Stochos is imported, since constants are translated as they are made."""
    global _look_up, _code
    _look_up, _code = look_up, code


def language_code() -> str:
    """Such as ``el``, for a web page to declare."""
    return _code


def translation_note() -> str:
    """Tells the reader how the translation was made. In English it is empty."""
    note = tr("The texts of Stochos were translated by machine. Where one is unclear, the English holds.")
    return "" if _code == "en" else note


def tr(template: str, /, **values: object) -> str:
    """A literal text in the user's language, with ``values`` in its fields, as in ``str.format``.

    Never pass what a program reads: ids, column and band names, codes in tables and keys stay English.
    """
    translation = _look_up(template)
    if translation != template and not fits(template, translation):
        translation = template
    return _Fields().vformat(translation, (), values)


def grouped(number: object, form: str = "") -> str:
    """With its thousands apart. Outside English a space parts them, since a comma may be the decimal mark."""
    text = format(number, f",{form}")
    return text if _code == "en" else text.replace(",", "\N{NO-BREAK SPACE}")


class _Fields(Formatter):
    def format_field(self, value: object, form: str) -> str:
        return grouped(value, form[1:]) if form.startswith(",") else format(translated(value), form)


class Term(str):
    """A literal text that programs read too, and so is English.

    People get it in their language through ``translated``, or as a field of ``tr``.
    """

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Term:
        term = super().__new__(cls, template.format(**values))
        term.template, term.values = template, values
        return term

    def __reduce__(self) -> tuple[object, ...]:
        return str.__new__, (Term, str(self)), vars(self)


def translated(value: Value) -> Value | str:
    """A ``Term`` in the user's language. Anything else, such as a station's id, stays as it is."""
    return tr(value.template, **value.values) if isinstance(value, Term) else value


def fits(template: str, translation: str) -> bool:
    """Whether a translation has the fields of its template, each with the same format, and no others."""
    try:
        return bool(translation.strip()) and _fields(translation) == _fields(template)
    except ValueError:  # a stray brace
        return False


def _fields(text: str) -> set[tuple[object, ...]]:
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}
