"""What happens when QGIS loads and unloads the plugin."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.base import ICON
from ..algorithms.models import MODELS
from ..engine.language import tr
from .packages.store import Store
from .provider import Provider

if TYPE_CHECKING:
    from .dock import Dock
    from .packages.notice import Notice

_MENU = "&Stochos"


class Plugin:
    """``iface`` is None under ``qgis_process``, which calls ``initProcessing`` alone."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.dock: Dock | None = None
        self.notice: Notice | None = None
        self.store = Store(Path(QgsApplication.qgisSettingsDirPath()))
        self.store.activate()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from qgis.PyQt.QtWidgets import QAction

        from .dock import Dock

        self.initProcessing()
        create = QgsApplication.processingRegistry().createAlgorithmById
        self.dock = Dock([create(f"stochos:{kind.NAME}") for kind in (*ALGORITHMS, *MODELS)], self.iface)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.action = QAction(QIcon(ICON), "Stochos", self.dock)
        self.action.setToolTip(tr("Show or hide the Stochos panel"))
        self.dock.setToggleVisibilityAction(self.action)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToMenu(_MENU, self.action)
        self._offer_packages(self.dock)

    def _offer_packages(self, dock: Dock) -> None:
        from .packages.notice import Notice

        self.notice = Notice(self.store)
        dock.show_notice(self.notice)
        self.notice.refresh()
        if not self.notice.isHidden():
            dock.setUserVisible(True)

    def unload(self) -> None:
        if self.notice is not None:
            self.notice.shut()
            self.notice = None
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
        self.store.deactivate()
