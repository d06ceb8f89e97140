"""What happens when QGIS loads and unloads the plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.base import ICON
from .provider import Provider

if TYPE_CHECKING:
    from .dock import Dock

_MENU = "&Stochos"


class Plugin:
    """``iface`` is None under ``qgis_process``, which calls ``initProcessing`` alone."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.dock: Dock | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from qgis.PyQt.QtWidgets import QAction

        from .dock import Dock

        self.initProcessing()
        registry = QgsApplication.processingRegistry()
        self.dock = Dock(
            [registry.createAlgorithmById(f"stochos:{kind.NAME}") for kind in ALGORITHMS], self.iface
        )
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.action = QAction(QIcon(ICON), "Stochos", self.dock)
        self.action.setToolTip("Show or hide the Stochos panel")
        self.dock.setToggleVisibilityAction(self.action)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToMenu(_MENU, self.action)

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.shut()
            self.iface.removePluginMenu(_MENU, self.action)
            self.iface.removeToolBarIcon(self.action)
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
