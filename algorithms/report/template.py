"""The shipped layout template. It holds one item of each kind, and the pages are made of copies."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsLayoutItem, QgsLayoutItemPage, QgsPrintLayout, QgsReadWriteContext
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtXml import QDomDocument

from ...engine.errors import StochosError
from ...engine.language import tr

PATH = Path(__file__).parents[2] / "resources" / "pilot.qpt"


class Template:
    """``items`` are the template's, by their id. They live in a layout of their own."""

    def __init__(self, project: Any) -> None:
        self.layout, self._document = QgsPrintLayout(project), QDomDocument()
        self._document.setContent(PATH.read_text(encoding="utf-8"))
        if not self.layout.loadFromTemplate(self._document, QgsReadWriteContext())[1]:
            raise StochosError(tr("The template {path} is damaged. Install the plugin again.", path=PATH))
        found = (one for one in self.layout.items() if isinstance(one, QgsLayoutItem))
        self.items = {one.id(): one for one in found if not isinstance(one, QgsLayoutItemPage)}
        self._elements = {name: self._element(one) for name, one in self.items.items()}

    def place(self, name: str) -> QRectF:
        return QRectF(self.items[name].pos(), self.items[name].rect().size())

    def font(self, name: str) -> QFont:
        """A label's."""
        label = self.items[name]
        if not hasattr(label, "textFormat"):  # before QGIS 3.24
            return QFont(label.font())
        return text_font(label.textFormat())

    def copy(self, name: str, layout: QgsPrintLayout) -> Any:
        """A new item for the layout, which is yet to be added to it."""
        item = type(self.items[name])(layout)
        item.readXml(self._elements[name], self._document, QgsReadWriteContext())
        return item

    def _element(self, item: QgsLayoutItem) -> Any:
        parent = self._document.createElement("items")
        item.writeXml(parent, self._document, QgsReadWriteContext())
        element = parent.firstChildElement()
        for link in ("uuid", "templateUuid", "map_uuid", "mapUuid", "id"):
            element.removeAttribute(link)
        return element


def text_font(text_format: Any) -> QFont:
    font = QFont(text_format.font())
    font.setPointSizeF(text_format.size())
    return font


def literal(text: str) -> str:
    """What a label must hold to show this text. QGIS would run ``[% … %]``, and fill in ``$CURRENT_DATE``."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", r"[% '\g<0>' %]", text)
