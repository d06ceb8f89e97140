"""The widgets in which parameters are set."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from qgis.gui import (
    QgsCheckableComboBox,
    QgsGui,
    QgsProcessingContextGenerator,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
)
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QSizePolicy, QWidget

from ..engine.language import tr
from . import values
from .run import project_context
from .widgets import narrow, row, wrap_text

_TYPES = {"boolean": (bool,), "number": (int, float), "enum": (int, list)}  # of a value; any other is text


class Editor(QWidget):
    """``value`` is ready for a run."""

    changed = pyqtSignal()
    touched = pyqtSignal()  # the value is the same, but what it names has changed

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self.definition = definition
        self.setToolTip(definition.toolTip())

    def value(self) -> Any:
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def accepts(self, value: Any) -> bool:
        """Whether a stored value can be shown as it is. A widget would clip a number without a word."""
        definition, kind = self.definition, self.definition.type()
        if value is None:
            return definition.defaultValue() is None
        is_checked = kind in ("number", "enum", "crs")
        return isinstance(value, _TYPES.get(kind, str)) and (
            not is_checked or definition.checkValueIsAcceptable(value)
        )

    def complaint(self) -> str:
        """Why a run cannot start, if that is plain."""
        return ""

    def hold(self, *widgets: QWidget) -> None:
        self.setLayout(row(*widgets))


class _Contexts(QgsProcessingContextGenerator):
    """Lends a widget a context, in which it looks up layers."""

    def __init__(self) -> None:
        super().__init__()
        self.context = project_context()

    def processingContext(self) -> QgsProcessingContext:
        return self.context


class Standard(Editor):
    """Processing's own widget."""

    def __init__(self, definition: Any, iface: Any) -> None:
        super().__init__(definition)
        self._contexts = _Contexts()
        self._wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
            definition, QgsProcessingGui.WidgetType.Standard
        )
        self._wrapper.setParent(self)
        self._wrapper.setWidgetContext(_surroundings(iface))
        self._wrapper.registerProcessingContextGenerator(self._contexts)
        self.widget = self._wrapper.createWrappedWidget(self._contexts.context)
        self._wrapper.widgetValueHasChanged.connect(self.changed)
        self._lay_out()

    def value(self) -> Any:
        return self._wrapper.parameterValue()

    def set_value(self, value: Any) -> None:
        self._wrapper.setParameterValue(value, self._contexts.context)
        self.changed.emit()

    def _lay_out(self) -> None:
        if isinstance(self.widget, QCheckBox):
            self.hold(self.widget)
            self.layout().setStretch(0, 0)
            self.layout().addWidget(wrap_text(self.widget))
            return
        self.widget.setSizePolicy(QSizePolicy.Policy.Ignored, self.widget.sizePolicy().verticalPolicy())
        self.hold(self.widget)


class Output(Standard):
    """A destination. Where QGIS can load the result, ``opens`` is the box that says whether it will."""

    def __init__(self, definition: Any, iface: Any) -> None:
        super().__init__(definition, iface)
        self.opens = self.widget.findChild(QCheckBox)
        if self.opens is not None:
            self.opens.setText(tr("Add to the project"))

    def value(self) -> Any:
        value = super().value()
        if isinstance(value, QgsProcessingOutputLayerDefinition) and self.opens and self.opens.isChecked():
            value.destinationProject = QgsProject.instance()
        return value


class Choices(Editor):
    """Any number of options. With none, the algorithm decides."""

    def __init__(self, definition: Any) -> None:
        super().__init__(definition)
        self.combo = narrow(QgsCheckableComboBox())
        self.combo.addItems(definition.options())
        self.combo.setDefaultText(tr("All months") if definition.name() == "MONTHS" else tr("Automatic"))
        self.combo.checkedItemsChanged.connect(self.changed)
        self.hold(self.combo)
        self.set_value(definition.defaultValue())

    def value(self) -> list[int] | None:
        states = map(self.combo.itemCheckState, range(self.combo.count()))
        return [option for option, state in enumerate(states) if state == Qt.CheckState.Checked] or None

    def set_value(self, value: Any) -> None:
        chosen = value if isinstance(value, list) else [value]
        for option in range(self.combo.count()):
            state = Qt.CheckState.Checked if option in chosen else Qt.CheckState.Unchecked
            self.combo.setItemCheckState(option, state)
        self.changed.emit()


class Field(Editor):
    """A field of the layer in another editor. One that the layer lacks stays, and is shown as missing."""

    def __init__(self, definition: Any, layer: Editor) -> None:
        super().__init__(definition)
        self._layer, self.combo = layer, narrow(QComboBox())
        self.hold(self.combo)
        self.combo.activated.connect(self.changed)
        layer.changed.connect(self._follow)
        self._list(None)

    def value(self) -> str | None:
        return self.combo.currentData()

    def set_value(self, value: Any) -> None:
        self._list(values.plain(value))
        self.changed.emit()

    def showEvent(self, event: Any) -> None:
        self._follow()

    def _follow(self) -> None:
        self._list(self.value())

    def _list(self, chosen: str | None) -> None:
        layer = values.layer_of(self._layer.value())
        names = layer.fields().names() if isinstance(layer, QgsVectorLayer) else []
        self.combo.clear()
        self.combo.addItem(tr("Not set"), None)
        for name in names:
            self.combo.addItem(name, name)
        if chosen and chosen not in names:
            self.combo.addItem(tr("{name} (missing)", name=chosen) if names else chosen, chosen)
        self.combo.setCurrentIndex(self.combo.findData(chosen) if chosen else 0)


def _surroundings(iface: Any) -> QgsProcessingParameterWidgetContext:
    surroundings = QgsProcessingParameterWidgetContext()
    surroundings.setProject(QgsProject.instance())
    surroundings.setMapCanvas(iface.mapCanvas())
    surroundings.setMessageBar(iface.messageBar())
    surroundings.setBrowserModel(iface.browserModel())
    return surroundings
