"""The entry in the toolbox's menu that opens a copy of a shipped model in the model designer."""

from __future__ import annotations

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions

from ..algorithms.models import MODELS
from ..engine.language import tr

_KINDS = {f"stochos:{kind.NAME}": kind for kind in MODELS}


class EditCopy(ContextAction):
    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Edit a Copy of the Model…")

    def add(self) -> None:
        ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def remove(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def isEnabled(self) -> bool:
        return self.itemData is not None and self.itemData.id() in _KINDS

    def execute(self) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog
        from qgis.core import QgsApplication

        # The copy has no file, so saving asks for one and never replaces the shipped model.
        designer = ModelerDialog.create(_KINDS[self.itemData.id()]().model())
        designer.update_model.connect(
            lambda: QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
        )
        designer.show()
