"""The notice at the top of the panel: what is lacking, and the button that installs it."""

from __future__ import annotations

import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsNetworkAccessManager, QgsTask
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
)

from ...algorithms import packages
from ...algorithms.first_use import forget_imports
from ...engine.errors import Cancelled, StochosError
from ...engine.language import tr
from ...engine.monitor import Monitor
from .store import Store

_STYLE = "#packages { border: 1px solid #d9902a; border-radius: 4px; background: rgba(240, 160, 40, 40); }"


class _Task(QgsTask):
    noted = pyqtSignal(str)

    def __init__(self, store: Store) -> None:
        super().__init__(tr("Installing packages for Stochos"), QgsTask.Flag.CanCancel)
        self._store, self._proxy = store, _proxy()
        self.folder: Path | None = None
        self.error: Exception | None = Cancelled()  # unless it gets to run

    def run(self) -> bool:
        from .installer import install

        try:
            monitor = Monitor(on_note=self.noted.emit, is_cancelled=self.isCanceled)
            self.folder, self.error = install(self._store, self._proxy, monitor), None
        except Exception as error:
            self.error = error
        return True  # the notice says what went wrong


class Notice(QFrame):
    """Hidden while there is nothing to say. Nothing is fetched until its button is pressed."""

    _import_failed = pyqtSignal()

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store, self._details, self._awaits_restart = store, "", False
        self._task: _Task | None = None
        self.setObjectName("packages")
        self.setStyleSheet(_STYLE)
        self.message, self.progress = QLabel(), QProgressBar()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.progress.setRange(0, 0)
        self.install, self.cancel = QPushButton(tr("Install")), QPushButton(tr("Cancel"))
        self.details, self.dismiss = QPushButton(tr("Details")), QPushButton(tr("Close"))
        self._controls = (self.progress, self.install, self.cancel, self.details, self.dismiss)
        self._lay_out()
        self.install.clicked.connect(self._start)
        self.cancel.clicked.connect(self._stop)
        self.details.clicked.connect(self._show_details)
        self.dismiss.clicked.connect(self.hide)
        self._import_failed.connect(self.refresh)
        self._listener = self._import_failed.emit
        packages.listeners.append(self._listener)

    def refresh(self) -> None:
        if self._task or self._awaits_restart:
            return
        if lack := self._lack():
            offer = tr(
                "Install downloads them into your QGIS profile (about 130 MB). QGIS's own packages are "
                "left as they are."
            )
            self._say(f"{lack} {offer}", self.install)
        else:
            self.hide()

    def shut(self) -> None:
        """Stop any installation, and wait until it has tidied up."""
        packages.listeners.remove(self._listener)
        if task := self._task:
            self._stop()
            self._task = None
            task.waitForFinished()

    def _lay_out(self) -> None:
        row, column = QHBoxLayout(), QVBoxLayout(self)
        for control in self._controls:
            row.addWidget(control)
        row.setAlignment(Qt.AlignmentFlag.AlignRight)
        column.addWidget(self.message)
        column.addLayout(row)

    def _lack(self) -> str:
        missing, broken = map(", ".join, self._store.lacking())
        sentences = (
            missing and tr("Stochos needs Python packages that QGIS lacks: {packages}.", packages=missing),
            broken and tr("These Python packages are broken or too old: {packages}.", packages=broken),
        )
        return " ".join(filter(None, sentences))

    def _say(self, text: str, *controls: object) -> None:
        self.message.setText(text)
        for control in self._controls:
            control.setVisible(control in controls)
        self.show()

    def _start(self) -> None:
        self._task = _Task(self._store)
        self._task.noted.connect(self.message.setText)
        self._task.taskCompleted.connect(self._finish)
        self._task.taskTerminated.connect(self._finish)
        self._say(tr("Waiting for other tasks to end…"), self.progress, self.cancel)
        QgsApplication.taskManager().addTask(self._task)

    def _stop(self) -> None:
        if self._task:
            self._task.cancel()

    def _finish(self) -> None:
        task, self._task = self._task, None
        if task is None:
            return
        if isinstance(task.error, Cancelled):
            self.refresh()
        elif task.error:
            self._fail(task.error)
        elif task.folder and self._store.needs_restart(task.folder):
            self._awaits_restart = True
            self._say(tr("The packages are installed. Restart QGIS to use them."))
        elif task.folder:
            self._store.activate()
            forget_imports()
            self._say(tr("The packages are installed, and Stochos is ready."), self.dismiss)
        else:
            self._say(tr("QGIS already has packages that work. Restart QGIS to use them."), self.dismiss)

    def _fail(self, error: Exception) -> None:
        trace = "".join(traceback.format_exception(type(error), error, error.__traceback__))
        self._details = getattr(error, "details", trace)
        cause = str(error)
        if not isinstance(error, StochosError):
            cause = tr(
                "The installation stopped ({cause}). Check that {folder} can be written, and that its "
                "disk has room.",
                cause=cause,
                folder=self._store.root,
            )
        self._say(tr("Nothing was installed. {cause}", cause=cause), self.install, self.details)

    def _show_details(self) -> None:
        box = QMessageBox(QMessageBox.Icon.Warning, "Stochos", self.message.text(), parent=self)
        box.setDetailedText(self._details)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()


def _proxy() -> str:
    """The HTTP proxy of QGIS's options, if there is one. pip finds the system's by itself."""
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    kinds = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in kinds or not proxy.hostName():
        return ""
    address = QUrl()
    address.setScheme("http")
    address.setHost(proxy.hostName())
    address.setPort(proxy.port() or -1)
    if proxy.user():
        address.setUserName(proxy.user())
        address.setPassword(proxy.password())
    return bytes(address.toEncoded()).decode()
