"""Units of work on the workers of a Dask scheduler, which the user has started."""

from __future__ import annotations

import re
import socket
import time
import warnings
from collections.abc import Iterable, Iterator
from concurrent import futures
from contextlib import contextmanager
from importlib import import_module
from typing import Any, Callable, TypeVar

from .blas import lone_blas
from .errors import StochosError
from .language import tr
from .monitor import Monitor
from .parallel import in_order, no_further_threads, with_warnings
from .parcel import RELEASE, Parcel
from .workers import THREADS, Workers

Item = TypeVar("Item")
Result = TypeVar("Result")

PATIENCE = 30.0  # seconds, for a scheduler to answer and for a cluster to have a worker
_GLANCE, _ROLL_CALL = 0.1, 2.0  # seconds between looks for a cancel, and for the workers
_ADDRESS = re.compile(r"((?:tcp|tls)://)?([\w.-]+|\[[\da-fA-F:]+\])(?::(\d{1,5}))?/?")
_LIBRARIES = ("numpy", "scipy", "numba")


@contextmanager
def open_workers(address: str | None, monitor: Monitor) -> Iterator[Workers]:
    """The cluster whose scheduler has this address or, with none, this computer's threads."""
    if not address:
        yield THREADS
        return
    cluster = Cluster(address, monitor)
    try:
        cluster.connect()
        yield cluster
    finally:
        cluster.close()


class Cluster(Workers):
    """Dask does a unit again if its worker is lost."""

    is_remote = True

    def __init__(self, address: str, monitor: Monitor) -> None:
        self._address, self._monitor = _full_address(address), monitor
        # Dask's calls block, and a cancel must not wait for them.
        self._caller = futures.ThreadPoolExecutor(1)
        self._client: Any = None
        self._threads: dict[str, int] = {}  # of each worker
        self._counted = self._last_seen = time.monotonic()

    @property
    def count(self) -> int:
        return max(1, sum(self._threads.values()))

    def connect(self) -> None:
        distributed = _distributed()

        def open_client() -> None:
            self._client = distributed.Client(self._address, timeout=PATIENCE / 3, set_as_default=False)

        try:
            self._result(self._caller.submit(open_client))
        except StochosError:
            raise
        except Exception as error:
            raise StochosError(
                tr(
                    "No Dask scheduler answers at {address} ({cause}). Check that it runs, and that this is "
                    "its own port and not its dashboard's, or clear the scheduler's address to run on this "
                    "computer.",
                    address=self._address,
                    cause=_brief(error),
                )
            ) from error
        with self._failures():
            self._check_dask()
            self._call_roll()
            self._await_workers()
        self._monitor.note(
            tr(
                "The cluster at {address} has {workers} workers with {threads} threads.",
                address=self._address,
                workers=len(self._threads),
                threads=self.count,
            )
        )

    def close(self) -> None:
        """The scheduler then forgets this run's units and results."""
        closing = self._caller.submit(lambda: self._client and self._client.close(timeout=PATIENCE / 3))
        self._caller.shutdown(wait=False)
        futures.wait([closing], timeout=1)

    def map(
        self,
        work: Callable[[Item, Monitor], Result],
        items: Iterable[Item],
        monitor: Monitor,
        *,
        most: int | None = None,
    ) -> Iterator[Result]:
        def ahead() -> int:
            """Two units for each thread that there is now, so that none idles while a result travels."""
            return min(2 * self.count, most or 2 * self.count)

        return with_warnings(in_order(self._submitted(work, items), ahead, self._outcome), monitor)

    def _submitted(self, work: object, items: Iterable[object]) -> Iterator[futures.Future[Any]]:
        # The result of a task, unlike scattered data, can be made again when its worker is lost.
        with self._failures():
            shared = self._client.submit(Parcel(_delivered), Parcel(work), pure=False)
        turns: list[str] = []
        for item in items:
            with self._failures():
                self._await_workers()
                # Left to itself, Dask would queue every unit at the one worker that has the shared part.
                turns = turns or _turns(self._threads)
                executor = self._client.get_executor(
                    workers=[turns.pop()], allow_other_workers=True, pure=False
                )
                future = [executor.submit(Parcel(_carry_out), shared, Parcel(item))]
            yield future.pop()

    def _outcome(self, future: futures.Future[Result]) -> Result:
        with self._failures():
            while not future.done():
                self._monitor.check()
                self._await_workers()
                futures.wait([future], _GLANCE)
            return future.result()

    def _result(self, future: futures.Future[Result]) -> Result:
        while not futures.wait([future], _GLANCE).done:
            self._monitor.check()
        return future.result()

    def _await_workers(self) -> None:
        """Keep the list of workers fresh, and wait a while if it is empty."""
        if time.monotonic() > self._counted + _ROLL_CALL:
            self._call_roll()
        while not self._threads:
            if time.monotonic() > self._last_seen + PATIENCE:
                raise StochosError(
                    tr(
                        "The cluster at {address} has had no worker for {seconds:g} seconds. Start one with "
                        "'dask worker {address}', or clear the scheduler's address to run on this computer.",
                        address=self._address,
                        seconds=PATIENCE,
                    )
                )
            self._monitor.check()
            time.sleep(_GLANCE)
            self._call_roll()

    def _check_dask(self) -> None:
        """Its releases do not understand each other, and fail in obscure ways."""
        found = self._result(self._caller.submit(self._client.get_versions))
        own = _distributed().__version__.partition("+")[0]
        for one in (found["scheduler"], *found["workers"].values()):
            if (other := one["packages"]["distributed"].partition("+")[0]) != own:
                raise StochosError(
                    tr(
                        "The cluster at {address} runs Dask {other}, and this computer has {own}. Install "
                        "distributed=={own} on its scheduler and workers, and start them again.",
                        address=self._address,
                        other=other,
                        own=own,
                    )
                )

    def _call_roll(self) -> None:
        threads = self._result(self._caller.submit(self._client.nthreads))
        if new := [worker for worker in threads if worker not in self._threads]:
            asking = self._caller.submit(self._client.run, Parcel(_identity), workers=new, on_error="return")
            for worker, answer in self._result(asking).items():
                if isinstance(answer, (OSError, KeyError)):  # it has just gone
                    del threads[worker]
                else:
                    self._check(worker, answer)
        self._counted = time.monotonic()
        if threads or self._threads:
            self._last_seen = self._counted
        self._threads = threads

    def _check(self, worker: str, answer: dict[str, str] | Exception) -> None:
        if isinstance(answer, Exception):
            raise _other_release(worker, tr("none that it can use ({cause})", cause=_brief(answer)), RELEASE)
        if answer["release"] != RELEASE:
            raise _other_release(worker, answer["release"], RELEASE)
        for name, version in _identity().items():
            if answer[name] != version:
                self._monitor.warn(
                    tr(
                        "A worker has {package} {other}, and this computer has {own}. The results hold, but "
                        "may not be those that the same seed gives here.",
                        package=name,
                        other=answer[name],
                        own=version,
                    )
                )

    @contextmanager
    def _failures(self) -> Iterator[None]:
        try:
            yield
        except StochosError:
            raise
        except (MemoryError, _distributed().KilledWorker) as error:
            raise StochosError(
                tr(
                    "Workers of the cluster at {address} die or run out of memory on this job. Give them "
                    "more memory or fewer threads, or clear the scheduler's address to run on this computer.",
                    address=self._address,
                )
            ) from error
        except Exception as error:
            raise StochosError(
                tr(
                    "The cluster at {address} failed ({cause}). Check that its scheduler still runs, and "
                    "that all of it has this computer's Stochos and Dask, or clear the scheduler's address "
                    "to run on this computer.",
                    address=self._address,
                    cause=_brief(error),
                )
            ) from error


def _delivered(parcel: Parcel) -> Parcel:
    return parcel


def _carry_out(work: Parcel, item: Parcel) -> tuple[Any, list[str]]:
    if item.release != RELEASE:  # a worker that joined a moment ago
        raise _other_release(socket.gethostname(), RELEASE, item.release)
    monitor = Monitor().aside()
    try:
        with lone_blas(), no_further_threads():
            return work.content(item.content, monitor), monitor.warnings
    except OSError as error:
        raise StochosError(
            tr(
                "The worker on {host} could not read or write a file ({cause}). Check the free space in its "
                "temporary folder.",
                host=socket.gethostname(),
                cause=error,
            )
        ) from error


def _identity() -> dict[str, str]:
    return {"release": RELEASE, **{name: import_module(name).__version__ for name in _LIBRARIES}}


def _other_release(worker: str, found: str, needed: str) -> StochosError:
    return StochosError(
        tr(
            "The worker {worker} has another version of Stochos: {found}. This computer has {needed}. "
            "Install that on every worker, and start them again.",
            worker=worker,
            found=found,
            needed=needed,
        )
    )


def _turns(threads: dict[str, int]) -> list[str]:
    """Each worker once for each of its threads, in rounds, the first turn last."""
    rounds = reversed(range(max(threads.values())))
    return [worker for number in rounds for worker, count in threads.items() if number < count]


def _full_address(text: str) -> str:
    found = _ADDRESS.fullmatch(text.strip())
    if not found or not 0 < int(found[3] or 1) < 2**16:
        raise StochosError(
            tr(
                "'{text}' is not the address of a Dask scheduler. Write it as the scheduler prints it, such "
                "as tcp://127.0.0.1:8786, or clear the scheduler's address to run on this computer.",
                text=text,
            )
        )
    return f"{found[1] or 'tcp://'}{found[2]}:{found[3] or 8786}"


def _distributed() -> Any:
    try:
        import distributed
    except ImportError as error:
        raise StochosError(
            tr(
                "A cluster needs the Python package distributed (Dask), which is missing. Install it, or "
                "clear the scheduler's address to run on this computer.",
            )
        ) from error
    warnings.filterwarnings("ignore", "Large object of size|Sending large graph", UserWarning)
    warnings.filterwarnings("ignore", "Mismatched versions found")  # those that matter are checked here
    return distributed


def _brief(error: BaseException) -> str:
    return str(error).strip().partition("\n")[0][:200] or type(error).__name__
