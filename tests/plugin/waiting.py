"""Waiting while the window goes on working, for scripts that QGIS itself runs."""

from qgis.PyQt.QtCore import QEventLoop, QTimer


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_for(condition):
    while not condition():
        pause(20)
