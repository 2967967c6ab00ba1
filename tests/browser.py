"""Chromium, for the tests of the web page and the playground. As a script, its exit status says if there is one."""

import fcntl
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

PLAYGROUND = Path(__file__).resolve().parent.parent / "playground"
DESKTOP, PHONE = {"width": 1200, "height": 760}, {"width": 375, "height": 667}

_NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

# A microphone on the page's loudspeaker, and a list of when each sampled note and each click is due.
EARS = """
const connect = AudioNode.prototype.connect;
AudioNode.prototype.connect = function (target, ...rest) {
  if (target instanceof AudioDestinationNode && this.context instanceof AudioContext) {
    connect.call(this, window.ear = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0 }));
  }
  return connect.call(this, target, ...rest);
};
window.hears = (pitch) => {
  const levels = new Float32Array(ear.frequencyBinCount);
  ear.getFloatFrequencyData(levels);
  return levels[Math.round(440 * 2 ** ((pitch - 69) / 12) * ear.fftSize / ear.context.sampleRate)] > -62;
};
for (const [kind, list] of [[AudioBufferSourceNode, window.notes = []], [OscillatorNode, window.tones = []]]) {
  const start = kind.prototype.start;
  kind.prototype.start = function (when) { list.push(when); start.call(this, when); };
}
"""


def find_chromium():
    return next(filter(None, map(shutil.which, [os.environ.get("JSBACH_CHROMIUM", "chromium"), *_NAMES])), None)


@contextmanager
def launched():
    from playwright.sync_api import sync_playwright

    assert find_chromium(), "Chromium is missing: `make test` installs it"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium(), args=_QUIET)


@contextmanager
def visitor(chromium, home, **options):
    """A browser with nothing stored. Its pages must raise no error, and ask for nothing but what starts with `home`."""
    trouble = []

    def check(request):
        if not request.url.startswith((home, "data:", "blob:")):
            trouble.append(request.url)

    with chromium.new_context(reduced_motion="reduce", **options) as context:
        context.add_init_script(EARS)
        context.on("weberror", lambda error: trouble.append(error.error))
        context.on("request", check)
        yield context
    assert not trouble


def make(*words, unless=None):
    """In playground/, unless that file exists. Tests that run side by side take turns."""
    with (PLAYGROUND / "Makefile").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (unless and unless.exists()):
            subprocess.run(["make", "--silent", "-C", PLAYGROUND, f"PYTHON={sys.executable}", *words], check=True)


def barriers(page):
    """What axe-core finds that is serious."""
    make("install")
    page.evaluate((PLAYGROUND / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8"))
    found = page.evaluate("axe.run().then((results) => results.violations)")
    return [(it["id"], it["nodes"][0]["html"]) for it in found if it["impact"] in ("serious", "critical")]


def small_controls(page):
    controls = page.locator("button:visible, select:visible, input:visible, textarea:visible").all()
    boxes = [(control, control.bounding_box()) for control in controls]
    return [control.evaluate("it => it.outerHTML") for control, box in boxes if min(box["width"], box["height"]) < 44]


if __name__ == "__main__":
    sys.exit(0 if find_chromium() else 1)
