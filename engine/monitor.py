"""Progress, cancellation and warnings, carried through the engine by one object."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable, TypeVar

from .errors import Cancelled
from .language import tr

Item = TypeVar("Item")


def _python_warning(text: str) -> None:
    warnings.warn(text, stacklevel=4)


@dataclass(frozen=True)
class Monitor:
    """The engine's line to its caller. By default warnings go to Python's ``warnings``."""

    on_progress: Callable[[float], object] = lambda fraction: None
    on_note: Callable[[str], object] = lambda text: None
    on_warning: Callable[[str], object] = _python_warning
    is_cancelled: Callable[[], bool] = lambda: False
    warnings: list[str] = field(default_factory=list)
    span: tuple[float, float] = (0.0, 1.0)

    def check(self) -> None:
        """Stop here if the user has cancelled."""
        if self.is_cancelled():
            raise Cancelled(tr("Cancelled. No output was written."))

    def progress(self, fraction: float) -> None:
        """Report the share of this monitor's work that is done, and stop if cancelled."""
        self.check()
        self.on_progress(self._overall(fraction))

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Loop over ``items``, reporting progress."""
        for index, item in enumerate(items):
            self.progress(index / len(items))
            yield item

    def counted(self, results: Iterable[Item], count: int) -> Iterator[Item]:
        """Loop over ``count`` results as they come, reporting progress."""
        for done, result in enumerate(results, 1):
            self.progress(done / count)
            yield result

    def aside(self) -> Monitor:
        """For tentative work or another thread: it can be cancelled, and keeps all else to itself."""
        return Monitor(on_warning=lambda text: None, is_cancelled=self.is_cancelled)

    def part(self, start: float, end: float) -> Monitor:
        """A monitor for the stretch of this one's work between two fractions."""
        return replace(self, span=(self._overall(start), self._overall(end)))

    def note(self, text: str) -> None:
        """Tell the user something that needs no action."""
        self.on_note(text)

    def warn(self, text: str) -> None:
        """Report a fallback or a repair, once, to the log and the report."""
        if text not in self.warnings:
            self.warnings.append(text)
            self.on_warning(text)

    def _overall(self, fraction: float) -> float:
        return self.span[0] + fraction * (self.span[1] - self.span[0])
