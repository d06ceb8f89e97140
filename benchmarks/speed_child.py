"""The process that speed_runs.py starts: ``python3 speed_child.py REQUEST.json ANSWER.json``."""

import json
import os
import re
import sys
import time
from collections import Counter
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer


class Pauses:
    """The longest time between two marks."""

    def __init__(self):
        self.started = self.last = time.perf_counter()
        self.longest, self.since, self.place, self.between = 0.0, 0.0, "the start", ""

    def mark(self, place=""):
        now = time.perf_counter()
        if now - self.last > self.longest:
            self.longest, self.since = now - self.last, self.last - self.started
            self.between = f"{self.place} and {place}"
        self.last, self.place = now, place


def at_work():
    """For each thread that is in the plugin's code and awaits no other, the file that it is in."""
    for frame in sys._current_frames().values():
        if frame.f_code.co_filename.endswith("threading.py"):
            continue
        while frame and not re.search(r"stochos/(algorithms|engine/\w+)/", frame.f_code.co_filename):
            frame = frame.f_back
        if frame:
            yield frame.f_code.co_filename.rpartition("stochos/")[2]


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.looks = Pauses()

    def isCanceled(self):
        frame = sys._getframe(1)
        while frame.f_back and frame.f_code.co_filename.endswith(("monitor.py", "parallel.py")):
            frame = frame.f_back
        self.looks.mark(f"{frame.f_code.co_filename.rpartition('stochos/')[2]}:{frame.f_lineno}")
        return super().isCanceled()


def measure(name, parameters, cancel_after=None):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stochos:{name}")
    context, loop, clock = QgsProcessingContext(), QEventLoop(), QTimer()
    context.setProject(QgsProject.instance())
    accepted, reason = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise SystemExit(reason)
    Path("/proc/self/clear_refs").write_text("5")  # forgets the peak of the runs before
    feedback, ticks, processor, cancelled = Feedback(), Pauses(), time.process_time(), []
    alone = Counter()

    def tick():
        if len(files := [*at_work()]) == 1:
            alone[files[0]] += time.perf_counter() - ticks.last
        ticks.mark()
        if cancel_after is not None and not cancelled and ticks.last - ticks.started >= cancel_after:
            cancelled.append(ticks.started + cancel_after)
            task.cancel()

    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda succeeded, results: loop.exit(0 if succeeded else 1))
    clock.setTimerType(Qt.TimerType.PreciseTimer)
    clock.timeout.connect(tick)
    clock.start(50)
    QgsApplication.taskManager().addTask(task)
    if loop.exec() and not cancelled:
        raise SystemExit(feedback.textLog())
    clock.stop()
    ticks.mark()
    feedback.looks.mark("the end")
    return {
        "seconds": ticks.last - ticks.started,
        "processor": time.process_time() - processor,
        "megabytes": int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024,
        "silence": feedback.looks.longest,
        "silent_from": feedback.looks.since,
        "silent_between": feedback.looks.between,
        "freeze": ticks.longest,
        "alone": alone.most_common(),
        "cancel": ticks.last - cancelled[0] if cancelled else None,
        "log": feedback.textLog(),
    }


if __name__ == "__main__":
    request = json.loads(Path(sys.argv[1]).read_text())
    if request["cores"]:  # before numpy is imported, whose libraries count the cores once
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[-request["cores"] :])
    application = QgsApplication([], True)
    application.initQgis()

    from stochos import classFactory

    plugin = classFactory(None)
    plugin.initProcessing()
    Path(sys.argv[2]).write_text(json.dumps([measure(*run) for run in request["runs"]]))
    os._exit(0)  # QGIS may crash as it is torn down
