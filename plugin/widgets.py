"""Small widgets that stay narrow in any language."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLabel, QSizePolicy, QToolButton, QWidget


def is_optional(definition: Any) -> bool:
    return bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)


def is_advanced(definition: Any) -> bool:
    return bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced)


def paragraph(markup: str = "") -> QLabel:
    label = QLabel(markup)
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setWordWrap(True)
    return label


def narrow(combo: QComboBox) -> QComboBox:
    """A long option would otherwise make it wider than the dock."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return combo


def icon_button(icon: str, tip: str) -> QToolButton:
    """With an icon of QGIS's theme."""
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.setAutoRaise(True)
    return button


def row(*widgets: QWidget) -> QHBoxLayout:
    """Side by side. The first takes the spare room."""
    layout = QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, stretch=int(widget is widgets[0]))
    return layout


def wrap_text(box: QCheckBox) -> QLabel:
    """Move a check box's text, which cannot wrap, to a label that can and that takes clicks too."""
    label = _BoxLabel(box)
    box.setAccessibleName(box.text())
    box.setText("")
    label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    label.setWordWrap(True)
    return label


class _BoxLabel(QLabel):
    def __init__(self, box: QCheckBox) -> None:
        super().__init__(box.text())
        self._box = box

    def mouseReleaseEvent(self, event: Any) -> None:
        self._box.click()
