#!/usr/bin/env python3
"""Run Bazilio from a checkout, with nothing activated."""

import os
import runpy

# By its path, since `import jsbach` finds the package.
runpy.run_path(os.path.join(os.path.dirname(os.path.realpath(__file__)), "jsbach.py"))["launch"](bazilio=True)
