"""The installer of packages, with real pip and made-up wheels. scripts/test-install has the real ones."""

import importlib
import os
import socket
import sys
import zipfile
from importlib.util import find_spec

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtCore import QEventLoop, QTimer
from stochos.algorithms import first_use, packages
from stochos.algorithms.prepare.sampledata import SampleData
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.monitor import Monitor
from stochos.plugin.packages import installer, loading, python
from stochos.plugin.packages import store as store_module
from stochos.plugin.packages.notice import Notice
from stochos.plugin.packages.store import Store, binary_key


def module(folder, name, version, code=""):
    (folder / name).mkdir(parents=True)
    (folder / name / "__init__.py").write_text(f"__version__ = '{version}'\n{code}")


def wheel(folder, name, version, needs="", code=""):
    about = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as file:
        file.writestr(f"{name}/__init__.py", f"__version__ = '{version}'\n{code}")
        requires = f"Requires-Dist: {needs}\n" if needs else ""
        file.writestr(
            f"{about}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{requires}"
        )
        file.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        file.writestr(f"{about}/RECORD", "")


@pytest.fixture
def host(tmp_path, monkeypatch):
    """What QGIS has: ``ground`` 1.0, which stands for numpy, but not ``drizzle``, which stands for numba."""
    module(tmp_path / "host", "ground", "1.0+debian")
    monkeypatch.syspath_prepend(tmp_path / "host")
    monkeypatch.setattr(sys, "meta_path", list(sys.meta_path))
    for user in (packages, installer, store_module):
        monkeypatch.setattr(user, "NEEDED", ("ground", "drizzle"))
        monkeypatch.setattr(user, "REPLACEABLE", {"drizzle": (1, 0)})
    monkeypatch.setattr(installer, "_OPTIONAL", ())
    monkeypatch.setattr(store_module, "COMPANIONS", {})
    yield tmp_path / "host"
    packages.failed.clear()
    for name in ("ground", "drizzle"):
        sys.modules.pop(name, None)


@pytest.fixture
def index(tmp_path, monkeypatch):
    """The only place where pip looks."""
    for name in [name for name in os.environ if name.startswith("PIP_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    (tmp_path / "index").mkdir()
    settings = {
        "CONFIG_FILE": os.devnull,
        "NO_INDEX": "1",
        "FIND_LINKS": str(tmp_path / "index"),
        "USER": "1",
    }
    for name, value in settings.items():
        monkeypatch.setenv(f"PIP_{name}", value)
    return tmp_path / "index"


@pytest.fixture
def store(qgis_app, host, index, tmp_path):
    made = Store(tmp_path / "my prófile")
    made.activate()
    return made


@pytest.fixture
def notice(store):
    made = Notice(store)
    made.refresh()
    yield made
    made.shut()


@pytest.fixture
def port(monkeypatch, index):
    """Ours, and pip's index. It refuses connections until it is told to listen, and never answers."""
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{own.getsockname()[1]}")
        yield own


def press_install(notice):
    notice.install.click()
    while not notice.cancel.isHidden():
        loop = QEventLoop()
        QTimer.singleShot(50, loop.quit)
        loop.exec()
    return notice.message.text()


def test_the_button_installs_what_suits_the_packages_of_qgis(notice, store, index, host):
    for version in ("1.0", "2.0"):
        wheel(index, "ground", version)
        wheel(index, "drizzle", version, needs=f"ground>={version}", code="import ground")
    assert "lacks: drizzle." in notice.message.text()
    assert not store.root.exists()
    assert press_install(notice) == "The packages are installed, and Stochos is ready."
    (folder,) = store.root.iterdir()
    assert sorted(path.name for path in folder.iterdir()) == ["drizzle", "drizzle-1.0.dist-info"]
    assert sys.path[-1] == str(folder)
    assert importlib.import_module("drizzle").ground.__file__.startswith(str(host))
    notice.refresh()
    assert notice.isHidden()


def test_with_no_network_the_notice_says_so_and_nothing_is_left(notice, store, port):
    assert press_install(notice).startswith("Nothing was installed. The packages could not be downloaded.")
    assert not notice.install.isHidden()
    assert not [*store.root.iterdir()]


def test_a_cancel_does_not_wait_for_the_network_and_leaves_nothing(store, port):
    port.listen()
    port.setblocking(False)
    callers = []

    def has_called():
        try:
            callers.append(port.accept()[0])
        except BlockingIOError:
            return False
        return True

    with pytest.raises(Cancelled):
        installer.install(store, "", Monitor(is_cancelled=has_called))
    with callers[0] as pip:
        while pip.recv(4096):  # ends only because pip has ended
            pass
    assert not [*store.root.iterdir()]


def test_unloading_the_plugin_stops_an_installation(store, port):
    port.listen()
    port.settimeout(120)
    notice = Notice(store)
    notice.install.click()
    QgsApplication.processEvents()
    with port.accept()[0]:
        notice.shut()
    assert not [*store.root.iterdir()]


def test_a_package_that_crashes_python_is_not_kept(store, index, monitor):
    wheel(index, "drizzle", "1.0", code="import os; os._exit(3)")
    with pytest.raises(StochosError, match="drizzle was downloaded, but does not work"):
        installer.install(store, "", monitor)
    assert not [*store.root.iterdir()]


def test_nothing_is_built_from_source(store, index, monitor):
    (index / "drizzle-1.0.tar.gz").write_text("pip would fail to unpack this")
    with pytest.raises(StochosError, match="No ready-made packages"):
        installer.install(store, "", monitor)


def test_without_pip_its_spare_copy_serves_or_the_remedy_is_named(host, tmp_path, monitor, monkeypatch):
    module(host, "pip", "0", code="raise ImportError")
    program = python.Python(tmp_path, None, monitor)
    assert program.pip()[0].endswith(".whl/pip")
    monkeypatch.setattr(python, "_pip_wheels", list)
    with pytest.raises(StochosError, match=r"has no pip.*python3-pip"):
        program.pip()


@pytest.mark.parametrize(
    ("qgis", "prefix", "program"),
    [
        ("bin/qgis-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
        ("Contents/MacOS/QGIS", "Contents/MacOS", "Contents/MacOS/bin/python3"),
        ("Contents/MacOS/QGIS", "Contents/Frameworks", "Contents/MacOS/python"),
    ],
)
def test_python_is_found_and_qgis_is_never_started(tmp_path, qgis, prefix, program):
    for name in (qgis, program):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert python.candidates(str(tmp_path / qgis), str(tmp_path / prefix)) == [tmp_path / program]


def test_only_the_latest_finished_folder_for_this_python_and_numpy_is_used(store, monkeypatch):
    for name in (f"{binary_key()}-9", f"{binary_key()}-10", "new-11"):
        module(store.root / name, "drizzle", "1.0")
    store.activate()
    assert (store.active.name, store.lacking()) == (f"{binary_key()}-10", ([], []))
    for owner, name, other in ((np, "__version__", "9.0.0"), (sys, "version_info", (3, 99, 0))):
        with monkeypatch.context() as upgrade:
            upgrade.setattr(owner, name, other)
            store.activate()
        assert store.lacking() == (["drizzle"], [])


def test_an_empty_folder_is_missing_and_an_old_release_is_too_old(store, host):
    (host / "drizzle").mkdir()
    assert store.lacking() == (["drizzle"], [])
    (host / "drizzle" / "__init__.py").write_text("raise SystemExit('it must not be imported')")
    (host / "drizzle-0.9.dist-info").mkdir()
    (host / "drizzle-0.9.dist-info" / "METADATA").write_text("Name: drizzle\nVersion: 0.9\n")
    importlib.invalidate_caches()
    assert store.lacking() == ([], ["drizzle"])


def test_a_broken_package_is_named_by_the_run_and_replaced(run, notice, host, index, tmp_path, monkeypatch):
    monkeypatch.setattr(SampleData, "execute", lambda self, job: importlib.import_module("drizzle"))
    monkeypatch.setattr(loading, "PREFERRED", ("drizzle",))
    with pytest.raises(QgsProcessingException, match=r"drizzle, which is missing.*press Install"):
        run("sampledata", OUTPUT=tmp_path / "rain.csv")
    module(host, "drizzle", "1.0", code="raise ValueError('numpy.dtype size changed')")
    first_use.forget_imports()
    with pytest.raises(
        QgsProcessingException, match=r"drizzle cannot be loaded \(numpy.dtype.*press Install"
    ):
        run("sampledata", OUTPUT=tmp_path / "rain.csv")
    assert "broken or too old: drizzle." in notice.message.text()
    module(notice._store.root / f"{binary_key()}-1", "drizzle", "2.0")
    notice._store.activate()
    assert find_spec("drizzle").origin.startswith(str(notice._store.root))


def test_a_second_installation_waits_for_a_restart_only_if_the_first_is_in_use(store, tmp_path):
    module(store.root / f"{binary_key()}-1", "drizzle", "1.0")
    store.activate()
    module(tmp_path / "staged", "drizzle", "2.0")
    second = store.adopt(tmp_path / "staged")
    assert not store.needs_restart(second)
    assert importlib.import_module("drizzle").__version__ == "1.0"
    assert store.needs_restart(second)


def test_a_fault_of_stochos_is_not_blamed_on_a_package():
    with pytest.raises(np.linalg.LinAlgError) as caught:
        np.linalg.cholesky(-np.eye(2))
    assert packages.note_failure(caught.value) is None
