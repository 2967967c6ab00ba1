#!/usr/bin/env python3
"""Run JSBach from a checkout, with nothing activated."""

import os
import sys
from importlib.util import find_spec

HERE = os.path.dirname(os.path.realpath(__file__))
VENV = os.path.join(HERE, ".venv")


def launch(bazilio: bool) -> None:
    # `make setup` puts the libraries and two of the tools in .venv. This file must also parse on an old Python.
    python = os.path.join(VENV, "bin", "python")
    is_inside = sys.executable == python or os.path.realpath(sys.prefix) == os.path.realpath(VENV)
    if os.path.exists(python) and not is_inside:
        os.execv(python, [python, *sys.argv])
    if sys.version_info < (3, 11) or not find_spec("antlr4"):
        print("jsbach: error: this needs Python 3.11 or later, with the ANTLR runtime", file=sys.stderr)
        print(f"hint: run `make setup` in {HERE}", file=sys.stderr)
        sys.exit(3)

    try:
        from jsbach.__main__ import leave, main
    except KeyboardInterrupt:
        sys.exit(130)
    leave(main(bazilio=bazilio))


if __name__ == "__main__":
    launch(bazilio=False)
