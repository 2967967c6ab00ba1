"""Finding Chromium for the tests of the web page. Run as a script, its exit status says whether there is one."""

import os
import shutil
import sys

_NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)


def find_chromium():
    return next(filter(None, map(shutil.which, [os.environ.get("JSBACH_CHROMIUM", "chromium"), *_NAMES])), None)


if __name__ == "__main__":
    sys.exit(0 if find_chromium() else 1)
