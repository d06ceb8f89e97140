"""The web page in Chromium, which is driven through a pair of pipes."""

import json
import os
import shutil
import subprocess
import sys

import geopandas as gpd
import numpy as np
import pytest
import rasterio
from pyproj import Transformer

# Chromium reads from the descriptor 3 and writes to 4.
LAUNCH = "import os, sys; os.dup2(0, 3); os.dup2(1, 4); os.dup2(2, 1); os.execv(sys.argv[1], sys.argv[1:])"
OPTIONS = (
    "--headless --remote-debugging-pipe --disable-gpu --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --window-size=1100,900"
)
PLACES = """(() => {
  const figure = [...document.querySelectorAll("figure")].find(one => one.textContent.includes(%s));
  figure.scrollIntoView();
  return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(
    Object.fromEntries([...figure.querySelectorAll("circle")].map(one => {
      const box = one.getBoundingClientRect(), name = one.dataset.tip;
      return [name.split(":")[0], [box.x + box.width / 2, box.y + box.height / 2]];
    }))))));
})()"""


class Browser:
    def __init__(self, process):
        self.process, self.count, self.session, self.events = process, 0, {}, []

    def ask(self, method, **parameters):
        self.count += 1
        message = {"id": self.count, "method": method, "params": parameters, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        self.process.stdin.flush()
        while (answer := self.next()).get("id") != self.count:
            pass
        return answer["result"]

    def next(self):
        text = bytearray()
        while (letter := self.process.stdout.read(1)) != b"\0":
            assert letter, "the browser has ended"
            text += letter
        self.events.append(json.loads(text))
        return self.events[-1]

    def value(self, script):
        return self.ask("Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True)[
            "result"
        ]["value"]

    def hover(self, x, y):
        self.ask("Input.dispatchMouseEvent", type="mouseMoved", x=x, y=y)
        return self.value("tip.hidden ? '' : tip.textContent")

    def gauges(self, title):
        """Where those of a map are in the window."""
        return self.value(PLACES % json.dumps(title))


@pytest.fixture(scope="module")
def browser(report, tmp_path_factory):
    program = shutil.which("chromium")
    if not program:
        pytest.fail("chromium is not on the PATH; scripts/test installs it")
    options = [*OPTIONS.split(), f"--user-data-dir={tmp_path_factory.mktemp('browser')}"]
    command = [sys.executable, "-c", LAUNCH, program, *options, *["--no-sandbox"] * (os.geteuid() == 0)]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL) as process:
        try:
            browser = Browser(process)
            tab = browser.ask("Target.createTarget", url="about:blank")
            browser.session = browser.ask("Target.attachToTarget", **tab, flatten=True)
            for domain in ("Page", "Network", "Runtime"):
                browser.ask(f"{domain}.enable")
            browser.ask(
                "Network.emulateNetworkConditions",
                offline=True,
                latency=0,
                downloadThroughput=-1,
                uploadThroughput=-1,
            )
            browser.ask("Page.navigate", url=report["REPORT"].as_uri())
            while not browser.value("document.readyState == 'complete' && location.protocol == 'file:'"):
                pass
            yield browser
        finally:
            process.terminate()


def test_hovering_over_a_gauge_gives_its_value(browser, report):
    places = browser.gauges("Efficiency on hidden values")
    for row in gpd.read_file(report["SKILL"]).itertuples():
        assert browser.hover(*places[row.station]) == f"{row.station}: {row.cv_nse:.4g}"
    assert browser.hover(2, 2) == ""


@pytest.mark.parametrize(
    ("title", "name"),
    [("Mean of the realisations", "SUMMARY"), ("1h: Probability of a dry step", "DOWNSCALED")],
)
def test_hovering_over_a_cell_gives_the_value_in_the_file(browser, report, title, name):
    """The gauges tell where on the screen a cell must be. One raster is in degrees, and so is warped."""
    gauges, places = gpd.read_file(report["INSPECTED"]), browser.gauges(title)
    with rasterio.open(report[name]) as raster:
        values = raster.read(1)
        x, y = Transformer.from_crs(4326, raster.crs, always_xy=True).transform(
            gauges.geometry.x, gauges.geometry.y
        )
        known = np.column_stack([x, y, np.ones(len(x))])
        to_screen = np.linalg.lstsq(known, [places[one] for one in gauges.station], rcond=None)[0]
        cells = np.random.default_rng(1).permutation(np.argwhere(np.isfinite(values)))[:12]
        for row, column in cells:
            shown = browser.hover(*np.array([*raster.xy(row, column), 1]) @ to_screen)
            assert float(shown.split()[0]) == pytest.approx(values[row, column], rel=6e-4)
    assert len({values[tuple(cell)] for cell in cells}) > 6


def test_the_page_asks_for_nothing_and_raises_no_error(browser, report):
    assert browser.value("document.title") == report["TITLE"]
    asked = [
        one["params"]["request"]["url"]
        for one in browser.events
        if one.get("method") == "Network.requestWillBeSent"
    ]
    assert [url for url in asked if not url.startswith("data:")] == [report["REPORT"].as_uri()]
    assert "Runtime.exceptionThrown" not in [one.get("method") for one in browser.events]
