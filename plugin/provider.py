"""The Processing provider."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis import utils
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.base import ICON
from ..algorithms.models import MODELS
from ..engine.version import VERSION

if TYPE_CHECKING:
    from .model_copy import EditCopy


class Provider(QgsProcessingProvider):
    """Puts the algorithms and the shipped models in the toolbox, the model builder and ``qgis_process``."""

    def __init__(self) -> None:
        super().__init__()
        self._edit_copy: EditCopy | None = None
        self._after_start = QTimer(self)
        self._after_start.setSingleShot(True)
        self._after_start.timeout.connect(self._add_edit_copy)

    def load(self) -> bool:
        if utils.iface is not None:
            self._after_start.start()
        return super().load()

    def _add_edit_copy(self) -> None:
        """Not in ``load``: it imports Processing, which is slow until QGIS has loaded that plugin itself."""
        from .model_copy import EditCopy

        self._edit_copy = EditCopy()
        self._edit_copy.add()

    def unload(self) -> None:
        self._after_start.stop()
        if self._edit_copy:
            self._edit_copy.remove()
            self._edit_copy = None

    def id(self) -> str:
        return "stochos"

    def name(self) -> str:
        return "Stochos"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in (*ALGORITHMS, *MODELS):
            self.addAlgorithm(algorithm())
