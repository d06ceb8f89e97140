"""The one place for what differs between releases of QGIS, Qt and the packages that come with them."""

import ctypes

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QThreadPool

if Qgis.QGIS_VERSION_INT >= 33800:
    from qgis.PyQt.QtCore import QMetaType

    TEXT_FIELD, NUMBER_FIELD = QMetaType.Type.QString, QMetaType.Type.Double
else:
    from qgis.PyQt.QtCore import QVariant

    TEXT_FIELD, NUMBER_FIELD = QVariant.String, QVariant.Double


def keep_thread_state() -> None:
    """Have Python remember this worker thread after the run, for as long as QGIS uses the thread.

    Otherwise Python drops its thread-local data, pyproj 3.7 frees its PROJ context with them but keeps
    a pointer to it, and the next run on the same thread crashes QGIS.
    """
    ctypes.pythonapi.PyGILState_Ensure()  # counts one more user of the state, who never leaves


def keep_threads() -> None:
    """Have Qt keep the idle threads of tasks, which it would end after half a minute.

    A CRS loses its definition with the thread that made it. The layers of a run would still be drawn, but
    be without a CRS for the next algorithm.
    """
    manager = QgsApplication.taskManager()
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    pool.setExpiryTimeout(-1)
