"""The list of algorithms, under the steps of the work."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QComboBox, QStyle, QStyledItemDelegate

from ..engine.language import tr
from .widgets import narrow


class _Legible(QStyledItemDelegate):
    """A dark theme would draw the headings, which are disabled, in the colour of the list."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.state |= QStyle.StateFlag.State_Enabled


class Chooser(QComboBox):
    """An algorithm's item has its id as data. A heading has none, and cannot be chosen."""

    def __init__(self, algorithms: Sequence[QgsProcessingAlgorithm]) -> None:
        super().__init__()
        narrow(self)
        self.setAccessibleName(tr("Algorithm"))
        self.setItemDelegate(_Legible(self))
        self.setIconSize(QSize(16, 16))
        for number, group in enumerate(dict.fromkeys(one.group() for one in algorithms), 1):
            self._add_heading(f"{number}. {group}")
            for algorithm in (one for one in algorithms if one.group() == group):
                self.addItem(algorithm.icon(), algorithm.displayName(), algorithm.name())
        self.setMaxVisibleItems(self.count())
        self.setCurrentIndex(1)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0))
        super().showPopup()

    def _add_heading(self, text: str) -> None:
        self.addItem(text)
        item, font = self.model().item(self.count() - 1), self.font()
        font.setBold(True)
        item.setFont(font)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
