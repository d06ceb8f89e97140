"""Runs algorithms in a process of its own, which may be short of disk or memory, or be killed.

It reads a line with a JSON list of cases, each with ``algorithm`` and ``parameters``, and prints a line for
each: the error's message, or null. A case may also have:

    disk      the most bytes that a file may have
    memory    how many more bytes the process may take
    stall     ``module:name`` of a function after which the run waits to be killed. Its line is "stalled"
"""
# ruff: noqa: T201

import importlib
import json
import mmap
import resource
import sys
import threading
import time
from contextlib import contextmanager, suppress
from functools import reduce

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from stochos import classFactory


@contextmanager
def limited(kind, most):
    before = resource.getrlimit(kind)
    if most is not None:
        resource.setrlimit(kind, (most, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(kind, before)


def stall(case):
    """Leave a run waiting on a thread, so that one process can be killed amid several."""
    module, _, names = case["stall"].partition(":")
    *path, name = names.split(".")
    owner = reduce(getattr, path, importlib.import_module(module))
    function, reached = getattr(owner, name), threading.Event()

    def stalling(*arguments, **options):
        function(*arguments, **options)
        setattr(owner, name, function)
        reached.set()
        time.sleep(600)

    setattr(owner, name, stalling)
    threading.Thread(target=outcome, args=[case]).start()
    return "stalled" if reached.wait(60) else "not reached"


def address_space():
    """The bytes that this process has taken, from the room that a cap leaves. A chroot has no /proc."""
    cap, room = 2**37, 0
    with limited(resource.RLIMIT_AS, cap):
        for bit in range(36, 19, -1):
            with suppress(OSError), mmap.mmap(-1, room + 2**bit, mmap.MAP_PRIVATE, prot=0):
                room += 2**bit
    return cap - room


def outcome(case):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stochos:{case['algorithm']}")
    memory = address_space() + case["memory"] if "memory" in case else None
    try:
        with limited(resource.RLIMIT_FSIZE, case.get("disk")), limited(resource.RLIMIT_AS, memory):
            algorithm.run(case["parameters"], QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    except QgsProcessingException as error:
        return str(error)
    return None


if __name__ == "__main__":
    app = QgsApplication([], False)
    app.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    for case in json.loads(sys.stdin.readline()):
        print(json.dumps(stall(case) if "stall" in case else outcome(case)), flush=True)
    if threading.active_count() == 1:
        plugin.unload()
