"""The form of one algorithm, built from its own parameter definitions."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
)
from qgis.gui import (
    QgsCollapsibleGroupBoxBasic,
    QgsGui,
    QgsProcessingContextGenerator,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QToolButton, QVBoxLayout, QWidget

from .run import project_context


class _Contexts(QgsProcessingContextGenerator):
    """Lends the widgets a context, in which they look up layers."""

    def __init__(self) -> None:
        super().__init__()
        self.context = project_context()

    def processingContext(self) -> QgsProcessingContext:
        return self.context


class Form(QWidget):
    """The inputs in view; advanced inputs, outputs and the full help folded below them."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, iface: Any) -> None:
        super().__init__()
        self.algorithm = algorithm
        self._contexts = _Contexts()
        self._surroundings = _surroundings(iface)
        self._wrappers: dict[str, Any] = {}

        column = QVBoxLayout(self)
        column.addWidget(_paragraphs(f"<p>{html.escape(algorithm.HELP[0])}</p>"))
        self.folds = {title: _fold(title) for title in ("Advanced", "Outputs", "Help")}
        for definition in algorithm.parameterDefinitions():
            fold = self.folds.get(_fold_title(definition))
            self._add(definition, fold.layout() if fold else column)
        self.folds["Help"].layout().addWidget(_paragraphs(_full_help(algorithm)))
        for fold in self.folds.values():
            column.addWidget(fold)
            fold.setCollapsed(True)
            fold.setVisible(fold.layout().count() > 0)
        column.addStretch()
        for wrapper in self._wrappers.values():
            wrapper.postInitialize(list(self._wrappers.values()))

    def inputs(self) -> dict[str, Any]:
        """The value of each input, by name."""
        return {
            name: wrapper.parameterValue()
            for name, wrapper in self._wrappers.items()
            if not wrapper.parameterDefinition().isDestination()
        }

    def parameters(self) -> dict[str, Any]:
        """Inputs and outputs, ready for a run."""
        outputs = self.algorithm.destinationParameterDefinitions()
        return {**self.inputs(), **{output.name(): self._destination(output.name()) for output in outputs}}

    def fill(self, values: dict[str, Any]) -> None:
        for name, value in values.items():
            self._wrappers[name].setParameterValue(value, self._contexts.context)

    def _add(self, definition: QgsProcessingParameterDefinition, column: QVBoxLayout) -> None:
        wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
            definition, QgsProcessingGui.WidgetType.Standard
        )
        wrapper.setParent(self)
        wrapper.setWidgetContext(self._surroundings)
        wrapper.registerProcessingContextGenerator(self._contexts)
        widget = wrapper.createWrappedWidget(self._contexts.context)
        if definition.type() == "source":
            _hide_iterate_button(widget)
        if isinstance(widget, QComboBox):  # or a long option would make the form wider than the dock
            widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        label = wrapper.createWrappedLabel()
        if label:  # a check box is its own label
            label.setWordWrap(True)
            column.addWidget(label)
        column.addWidget(widget)
        self._wrappers[definition.name()] = wrapper

    def _destination(self, name: str) -> Any:
        wrapper = self._wrappers[name]
        value = wrapper.parameterValue()
        is_layer = isinstance(value, QgsProcessingOutputLayerDefinition)
        if is_layer and wrapper.customProperties().get("OPEN_AFTER_RUNNING"):
            value.destinationProject = QgsProject.instance()
        return value


def _surroundings(iface: Any) -> QgsProcessingParameterWidgetContext:
    surroundings = QgsProcessingParameterWidgetContext()
    surroundings.setProject(QgsProject.instance())
    surroundings.setMapCanvas(iface.mapCanvas())
    surroundings.setMessageBar(iface.messageBar())
    surroundings.setBrowserModel(iface.browserModel())
    return surroundings


def _hide_iterate_button(layer_box: QWidget) -> None:
    """It offers a run for each feature, which only Processing's own dialogue carries out."""
    for button in layer_box.findChildren(QToolButton):
        if button.isCheckable():
            button.hide()


def _fold_title(definition: QgsProcessingParameterDefinition) -> str:
    if definition.isDestination():
        return "Outputs"
    return "Advanced" if definition.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced else ""


def _fold(title: str) -> QgsCollapsibleGroupBoxBasic:
    fold = QgsCollapsibleGroupBoxBasic(title)
    fold.setLayout(QVBoxLayout())
    return fold


def _full_help(algorithm: QgsProcessingAlgorithm) -> str:
    """What the first paragraph leaves unsaid, and then each parameter."""
    paragraphs = [html.escape(text) for text in algorithm.HELP[1:]]
    for parameter in algorithm.parameterDefinitions():
        paragraphs.append(f"<b>{html.escape(parameter.description())}.</b> {html.escape(parameter.help())}")
    return "".join(f"<p>{paragraph}</p>" for paragraph in paragraphs)


def _paragraphs(markup: str) -> QLabel:
    label = QLabel(markup)
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setWordWrap(True)
    return label
