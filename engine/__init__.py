"""The numerical engine. It imports neither QGIS nor Qt."""
