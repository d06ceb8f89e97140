"""Work that Qt allows on the main thread only, asked for from any thread.

A layout is a graphics scene. ``FlagNoThreading`` would keep it safe too, but on QGIS 3.22 that puts every
other step of a model on the main thread, and freezes the window for all of them.
"""

from __future__ import annotations

import time
from collections.abc import Generator
from concurrent.futures import Future, wait
from typing import Any, Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...engine.errors import StochosError
from ...engine.language import tr
from ...engine.monitor import Monitor

Steps = Generator[float, None, None]  # each gives the share that is done
_PATIENCE = 600.0  # seconds for the main thread to take up a step


def on_main_thread(steps: Steps, monitor: Monitor) -> None:
    """Run the steps there one by one, so that the window lives and a cancel is seen between them."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        try:
            for share in steps:
                monitor.progress(share)
        finally:
            steps.close()
        return
    courier = _Courier(main)
    try:
        while (done := _awaited(courier.post(lambda: next(steps, None)), monitor)) is not None:
            monitor.progress(done)
    finally:
        courier.post(steps.close)  # not awaited: a window that is closing waits for this thread
        courier.post(courier.retire)


class _Courier(QObject):
    _posted = pyqtSignal(object, object)
    _living: set[_Courier] = set()  # noqa: RUF012

    def __init__(self, thread: QThread) -> None:
        super().__init__()
        self._living.add(self)
        self.moveToThread(thread)
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def post(self, work: Callable[[], Any]) -> Future[Any]:
        future: Future[Any] = Future()
        self._posted.emit(work, future)
        return future

    def retire(self) -> None:
        self.deleteLater()  # Qt owns it from here on
        self._living.remove(self)

    @pyqtSlot(object, object)
    def _deliver(self, work: Callable[[], Any], future: Future[Any]) -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:
                future.set_exception(error)


def _awaited(future: Future[Any], monitor: Monitor) -> Any:
    """A step that has begun is always waited for, since it may be writing an output."""
    deadline = time.monotonic() + _PATIENCE
    while not wait([future], 0.05).done:
        if (monitor.is_cancelled() or time.monotonic() > deadline) and future.cancel():
            monitor.check()
            raise StochosError(
                tr(
                    "The layout needs the main thread of QGIS, which does not answer. In a script, run the "
                    "report on that thread, or keep its event loop running."
                )
            )
    return future.result()
