"""Numbers as they are spelt with a decimal point or comma, and the words that stand in for them."""

from __future__ import annotations

import re
from enum import Enum

from .cells import GAP_WORDS

EITHER = ".,"
_GROUPS = " '’"  # thousands marks, beside the point and the comma
_EXPONENT = r"([eE](\+?0?\d{1,2}|-\d{1,3}))?"
_NUMBERS = {
    mark: re.compile(
        rf"[+-]?((\d+|[1-9]\d?\d?([{other}{_GROUPS}]\d\d\d)+)([{mark}]\d*)?|[{mark}]\d+){_EXPONENT}", re.ASCII
    )
    for mark, other in {".": ",", ",": "."}.items()
}
_PLAIN = str.maketrans("−０１２３４５６７８９．－", "-0123456789.-")


class Word(Enum):
    """What a cell that is no number stands for."""

    BLANK = "|".join(re.escape(word.lower()) for word in GAP_WORDS)
    GAP = r"m|missing|no ?data|n\.? ?[ad]\.?|n/d|#nv|#n/[bd]|s/d|\\n"
    DASH = r"[-–—]+|\."  # a gap in most tables, but no rain in some
    TRACE = r"t|tr\.?|traces?|spur|ip|< ?0[.,][012]\d*"

    @classmethod
    def of(cls, text: str) -> Word | None:
        return next((word for word in cls if re.fullmatch(word.value, text.lower())), None)


def tidy(cell: object) -> str:
    """A cell with plain spaces, digits and minus sign, and no apostrophe that marks it as text."""
    text = " ".join(str(cell).split())
    if not text.isascii():
        text = re.sub(r"^–(?=\d)", "-", text.translate(_PLAIN))
    return text[1:] if text[:1] == "'" and text[1:].lstrip("-")[:1].isdigit() else text


def marks_of(text: str) -> str:
    """The decimal marks with which a tidy text is a number: none, one or ``EITHER``."""
    return "".join(mark for mark, pattern in _NUMBERS.items() if len(text) < 60 and pattern.fullmatch(text))


def value_of(text: str, mark: str) -> float:
    """The number that a tidy text is with this decimal mark."""
    return float(re.sub(f"[{EITHER.replace(mark, '')}{_GROUPS}]", "", text).replace(",", "."))


def is_number(cell: object) -> bool:
    """Whether a cell is a number, with either decimal mark."""
    if isinstance(cell, str):
        return bool(marks_of(tidy(cell)))
    return isinstance(cell, (int, float)) and not isinstance(cell, bool) and cell == cell


def stands_for_number(cell: object) -> bool:
    """Whether a cell is a number, or a word for a gap or a trace."""
    return is_number(cell) or Word.of(tidy(cell)) is not None
