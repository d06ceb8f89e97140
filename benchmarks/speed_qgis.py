"""The plugin in the real desktop, under Xvfb: start-up, compiling, cancelling, freezes and two runs at once.

QGIS starts with a new profile and no compiled kernel. speed_desktop.py works the panel.
"""

import json
import os
import subprocess
from pathlib import Path

from network_data import print_table
from speed_data import saved

HERE = Path(__file__).resolve().parent
SCREEN = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]


def desktop(folder, scenes):
    """What the driver saw in one start of QGIS."""
    inputs = {"small": saved(folder, "rain", 12, 1_461, missing=0.1)}
    if {"filtered_layer", "plotted_record"} & set(scenes):
        inputs["large"] = saved(folder, "rain", 10, 500_000, step="1h")
    (folder / "request.json").write_text(json.dumps({"scenes": scenes, **inputs}, default=str))
    own = {"XDG_CACHE_HOME": folder / "cache", "NUMBA_CACHE_DIR": folder / "kernels", "SPEED_FOLDER": folder}
    own["PYTHONDONTWRITEBYTECODE"] = ""  # as for users, the second start finds the plugin's bytecode
    command = [*SCREEN, HERE.parent / "scripts" / "desktop", "--code", HERE / "speed_desktop.py"]
    answer = folder / "answer.json"
    answer.unlink(missing_ok=True)
    child = subprocess.run(command, env={**os.environ, **own}, capture_output=True, text=True)
    seen = json.loads(answer.read_text()) if answer.exists() else {"error": child.stderr}
    if "error" in seen:
        raise SystemExit(seen["error"])
    return seen


def main(folder, names):
    scenes = ["cancelled_compile", "first_run", "many_bands", "mesh", "long_table", "filtered_layer"]
    scenes.append("plotted_record")
    first = desktop(folder, [scene for scene in scenes if scene.startswith(names)])
    second = desktop(folder, ["two_at_once"] * "two_at_once".startswith(names))
    plugin, whole = second["plugin"], second["start"]
    print(f"The plugin takes {plugin:.2f} s of the {whole:.1f} s in which QGIS starts.\n")
    print_table(
        ["In the panel", "Seconds", "Longest freeze (s)", "Outcome"],
        (
            [run["title"], f"{run['seconds']:.1f}", f"{run['freeze']:.2f}", run["outcome"]]
            for run in [*first["runs"], *second["runs"]]
        ),
    )
