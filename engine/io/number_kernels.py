"""Rows of numbers spelt in compiled code, to the byte as Python spells them.

A number is scaled to 17 digits before the point in twice the precision of a float (Dekker, 1971), which
decides nearly every rounding. A row with a number that it does not decide is left to the caller.
"""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from ..arrays import Array
from ..compiled import kernel

LONGEST = 25  # bytes of a number and its comma
_REACH = 270  # powers of ten, either way, that can be scaled with no overflow
_TENS = [Fraction(10) ** (16 - power) for power in range(-_REACH, _REACH + 1)]
_SCALES = np.array([(float(ten), float(ten - Fraction(float(ten)))) for ten in _TENS])
_DOUBT = 1e-9  # of the 17th digit, and far above the error of the scaling
_UNDECIDED = -1
_ZERO, _POINT, _MINUS, _PLUS, _EXPONENT, _COMMA, _LINE_END = b"0.-+e,\n"


@kernel()
def spell_rows(keys: Array, gap: int, values: Array, exact: Array, text: Array, ends: Array) -> None:
    """Fill ``text`` with the rows and ``ends`` with where each ends. An undecided row takes no bytes."""
    at = 0
    for row in range(len(values)):
        start = at
        for letter in keys[row]:
            text[at] = letter
            at += letter != gap
        for column in range(values.shape[1]):
            text[at] = _COMMA
            at = _spell(values[row, column], exact[row, column], text, at + 1)
            if at == _UNDECIDED:
                at = start
                break
        else:
            text[at] = _LINE_END
            at += 1
        ends[row] = at


@kernel()
def _spell(value: float, is_exact: bool, text: Array, at: int) -> int:
    if not math.isfinite(value):
        return at
    if value < 0 or (is_exact and math.copysign(1.0, value) < 0):
        text[at] = _MINUS
        at += 1
    if value == 0:
        text[at] = _ZERO
        return at + 1
    digits, count, power = _decimal(abs(value), is_exact)
    if digits == _UNDECIDED:
        return _UNDECIDED
    if -4 <= power < (16 if is_exact else 7):
        return _put(digits, max(count, count - power), count - 1 - power, text, at)
    at = _put(digits, count, count - 1, text, at)
    text[at], text[at + 1] = _EXPONENT, _MINUS if power < 0 else _PLUS
    return _put(abs(power), 2 + (abs(power) > 99), 0, text, at + 2)


@kernel()
def _put(digits: int, count: int, decimals: int, text: Array, at: int) -> int:
    """Write ``count`` digits, of which ``decimals`` follow a point. Zeros that end those are dropped."""
    rest, ten = np.uint64(digits), np.uint64(10)
    while decimals > 0 and rest % ten == 0:
        rest, count, decimals = rest // ten, count - 1, decimals - 1
    end = at + count + (decimals > 0)
    for place in range(end - 1, at - 1, -1):
        if decimals > 0 and place == end - 1 - decimals:
            text[place] = _POINT
        else:
            text[place] = np.uint64(_ZERO) + rest % ten
            rest //= ten
    for place in range(end, end - decimals):
        text[place] = _ZERO
    return end - min(decimals, 0)


@kernel()
def _decimal(size: float, is_exact: bool) -> tuple[int, int, int]:
    """Seven digits, or 15 to 17 that give ``size`` back; their count; and the first one's power of ten."""
    mantissa, binary = math.frexp(size)
    power = math.floor((binary - 1) * math.log10(2.0))  # right, or one too low
    if abs(power) >= _REACH:
        return _UNDECIDED, 0, 0
    power += size * _SCALES[power + _REACH, 0] >= 1e17
    scale, remainder = _SCALES[power + _REACH, 0], _SCALES[power + _REACH, 1]
    high = size * scale
    low = _product_error(size, scale) + size * remainder
    whole, part = int(high) + math.floor(low), low - math.floor(low)
    half_way = high / mantissa * 2.0**-54  # to the next float
    count, unit = (15, 100) if is_exact else (7, 10**10)
    while True:
        digits = whole // unit
        over = (whole - digits * unit - unit / 2) + part
        if remainder != 0 and abs(over) < _DOUBT:
            return _UNDECIDED, 0, 0
        digits += over > 0 or (over == 0 and digits % 2 == 1)
        miss = abs(digits * unit - whole - part)
        # Below a power of two, floats lie twice as close.
        if is_exact and (abs(miss - half_way) < _DOUBT or (mantissa == 0.5 and miss > half_way / 4)):
            return _UNDECIDED, 0, 0
        if not is_exact or miss < half_way:
            break
        count, unit = count + 1, unit // 10
    if not 10**16 <= digits * unit <= 10**17:  # a hair from a power of ten, and put on its wrong side
        return _UNDECIDED, 0, 0
    return (digits // 10, count, power + 1) if digits * unit == 10**17 else (digits, count, power)


@kernel()
def _product_error(first: float, second: float) -> float:
    """What rounding takes from a product, exactly. Each factor is split into halves of 26 bits."""
    wide_first, wide_second = first * 134217729.0, second * 134217729.0
    top_first, top_second = wide_first - (wide_first - first), wide_second - (wide_second - second)
    end_first, end_second = first - top_first, second - top_second
    error = top_first * top_second - first * second
    return error + top_first * end_second + end_first * top_second + end_first * end_second
