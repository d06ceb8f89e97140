"""The one place for names that differ between releases of QGIS and Qt."""

from qgis.core import Qgis

if Qgis.QGIS_VERSION_INT >= 33800:
    from qgis.PyQt.QtCore import QMetaType

    TEXT_FIELD, NUMBER_FIELD = QMetaType.Type.QString, QMetaType.Type.Double
else:
    from qgis.PyQt.QtCore import QVariant

    TEXT_FIELD, NUMBER_FIELD = QVariant.String, QVariant.Double
