"""Hands the engine the translation for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine.language import use_translations

FOLDER = Path(__file__).parent.parent / "i18n"
CONTEXT = "Stochos"


def load_translation() -> None:
    """With no file for the language, such as ``es_MX`` or else ``es``, the texts stay English."""
    language, translator = _language_of_qgis().replace("-", "_"), QTranslator()
    for code in (language, language.partition("_")[0]):
        file = FOLDER / f"stochos_{code}.qm"
        if file.is_file() and translator.load(str(file)):
            # PyQt takes a text that is not ASCII only as bytes.
            use_translations(
                lambda text: translator.translate(CONTEXT, text.encode()) or text, code.replace("_", "-")
            )
            return


def _language_of_qgis() -> str:
    """The desktop knows its own, which ``--lang`` may have set. Elsewhere the profile or the system tells."""
    application = QgsApplication.instance()
    shown = application.translation() if isinstance(application, QgsApplication) else ""
    return shown or QgsApplication.locale()
