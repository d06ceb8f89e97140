"""What a user does in the panel, for scripts that QGIS itself runs."""

from typing import Any

from qgis import utils
from qgis.core import QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from stochos.tests.plugin.waiting import wait_for


def settle(dock: Any) -> None:
    wait_for(lambda: dock.run_button.isEnabled() and dock.is_settled)


def follow(links: Any, words: str) -> None:
    places = {
        text: f"{row} {at}" for row, line in enumerate(links.lines) for at, (text, _) in enumerate(line)
    }
    found = [place for text, place in places.items() if words in text]
    assert found, f"{words} is not among {[*places]}: {utils.plugins['stochos'].dock.log.toPlainText()}"
    links.linkActivated.emit(found[0])


def click_map(point: Any, layer: Any) -> None:
    canvas = utils.iface.mapCanvas()
    move = QgsCoordinateTransform(layer.crs(), QgsProject.instance().crs(), QgsProject.instance())
    pixel = canvas.getCoordinateTransform().transform(move.transform(point))
    QTest.mouseClick(
        canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y()))
    )


def layer_named(name: str) -> Any:
    return QgsProject.instance().mapLayersByName(name)[0]
