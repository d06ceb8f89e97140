"""The pilot report in the panel: its inputs from the latest results, and the opening of what it made."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..engine.language import tr
from .history import History
from .offers import Offer
from .outcome import Action


def report_offers(
    algorithm: Any, inputs: Mapping[str, Any], series: Any, history: History
) -> Iterator[Offer]:
    yield from ()


def openers(results: Mapping[str, Any], iface: Any, write: Callable[[str, str], None]) -> list[Action]:
    return [(tr("Open the report"), partial(_open, results["REPORT"]))] if results.get("REPORT") else []


def _open(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
