"""The product and the sum of two short rows of float64, for kernels, in the processor's vector instructions.

The compiler vectorises for long rows, and leaves much of a row of a few dozen stations to a loop that takes
one number at a time. The sampler spends most of its time in these two functions.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

_WIDTHS = (8, 4, 1)  # numbers at a time, each for as much of the row as is left
_FREELY = ("fast",)  # may be fused and reordered
_LANE = ir.IntType(32)


@intrinsic
def product(typing: Any, first: Any, second: Any) -> Any:
    """``product(first, second)`` is ``first @ second``."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        sums = {width: cgutils.alloca_once_value(builder, _vector(width)([0.0] * width)) for width in _WIDTHS}
        for width, places in _pieces(context, builder, signature, arguments):
            terms = builder.fmul(*(builder.load(place, align=8) for place in places), flags=_FREELY)
            builder.store(builder.fadd(builder.load(sums[width]), terms, flags=_FREELY), sums[width])
        total = ir.DoubleType()(0.0)
        for width, place in sums.items():
            for lane in range(width):
                term = builder.extract_element(builder.load(place), _LANE(lane))
                total = builder.fadd(total, term, flags=_FREELY)
        return total

    return (types.float64(first, second), build) if _are_rows(first, second) else None


@intrinsic
def add(typing: Any, target: Any, source: Any, factor: Any) -> Any:
    """``add(target, source, factor)`` is ``target += factor * source``."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        for width, (into, other) in _pieces(context, builder, signature, arguments):
            factors = _vector(width)(None)
            for lane in range(width):
                factors = builder.insert_element(factors, arguments[2], _LANE(lane))
            terms = builder.fmul(factors, builder.load(other, align=8), flags=_FREELY)
            builder.store(builder.fadd(builder.load(into, align=8), terms, flags=_FREELY), into, align=8)

    return (types.void(target, source, types.float64), build) if _are_rows(target, source) else None


def _are_rows(*kinds: Any) -> bool:
    return all((kind.dtype, kind.ndim, kind.layout) == (types.float64, 1, "C") for kind in kinds)


def _vector(width: int) -> Any:
    return ir.VectorType(ir.DoubleType(), width)


def _pieces(context: Any, builder: Any, signature: Any, arguments: Any) -> Iterator[tuple[int, list[Any]]]:
    """Within a loop for each width, the places of one piece of both rows. The second may not be shorter."""
    rows = [context.make_array(signature.args[n])(context, builder, arguments[n]) for n in range(2)]
    size = rows[0].nitems
    start = size.type(0)
    for width in _WIDTHS:
        stop = builder.and_(size, size.type(-width))
        with cgutils.for_range_slice(builder, start, stop, size.type(width)) as (index, _):
            kind = _vector(width).as_pointer()
            yield width, [builder.bitcast(builder.gep(row.data, [index]), kind) for row in rows]
        start = stop
