"""The runs behind the inputs, and what earlier ones did to their series."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

from ...errors import listing
from ...io.runs import Run
from ...language import tr
from .document import Block, Text
from .inputs import Origin, Raster, Results, Sheet

CLEANING = ("inspectseries",)
_FILLING = ("infillstations", "infillseries", "infillsampling")


def runs_of(results: Results) -> list[Run]:
    """Each run that is known, once, and after those that its series came through."""
    own = (origin.run for origin in results.origins if origin.run)
    return [*{run.run: run for last in own for run in (*last.earlier, last)}.values()]


def behind(origins: Sequence[Origin], algorithms: Collection[str]) -> str:
    """The titles of the inputs whose series came through one of these."""
    titles = [
        origin.title
        for origin in origins
        if origin.run and any(run.algorithm in algorithms for run in origin.run.earlier)
    ]
    return listing(titles, most=len(titles))


def treatments(origins: Sequence[Origin]) -> Iterator[Block]:
    if titles := behind(origins, _FILLING):
        yield Text(
            tr(
                "These inputs were made from a series whose gaps had been filled: {titles}. Its estimates "
                "count as observed, so records look more complete, and results more certain, than they are.",
                titles=titles,
            ),
            "caution",
        )
    if titles := behind(origins, CLEANING):
        yield Text(
            tr(
                "These inputs were made from a cleaned series: {titles}. The last chapter counts any values "
                "that were changed.",
                titles=titles,
            ),
            "note",
        )


def with_treatments(blocks: Iterable[Block], *shown: Sheet | Raster | None) -> Iterator[Block]:
    """The blocks, with those of the results that they show under the title of each chapter."""
    for block in blocks:
        yield block
        if isinstance(block, Text) and block.style == "chapter":
            yield from treatments([one.origin for one in shown if one])
