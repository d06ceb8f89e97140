"""The Processing provider."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis import utils
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.base import ICON
from ..algorithms.models import MODELS
from ..engine.version import VERSION

if TYPE_CHECKING:
    from .model_copy import EditCopy


class Provider(QgsProcessingProvider):
    """Puts the algorithms and the shipped models in the toolbox, the model builder and ``qgis_process``."""

    _edit_copy: EditCopy | None = None

    def load(self) -> bool:
        if utils.iface is not None:
            from .model_copy import EditCopy

            self._edit_copy = EditCopy()
            self._edit_copy.add()
        return super().load()

    def unload(self) -> None:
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
