"""Waiting while the window goes on working, for scripts that QGIS itself runs."""

from typing import Callable

from qgis.PyQt.QtCore import QEventLoop, QTimer


def pause(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_for(condition: Callable[[], object]) -> None:
    while not condition():
        pause(20)
