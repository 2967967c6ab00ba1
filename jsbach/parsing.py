"""What the two ANTLR readers share: a parser that stops at its first error, and room to recurse."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from antlr4 import CommonTokenStream, PredictionMode
from antlr4.error.ErrorStrategy import BailErrorStrategy
from antlr4.ListTokenSource import ListTokenSource

# The generated classes have no types, and their labelled fields are set at run time.
Token = Any
Node = Any

# Since Python 3.11 a call from Python to Python takes heap, not C stack, so this only bounds memory.
_PYTHON_FRAMES = 4_000_000


def parser_over(parser_class: Any, tokens: list[Token]) -> Any:
    """A parser that raises `ParseCancellationException` rather than print an error and go on."""
    source: Any = ListTokenSource(tokens)  # the runtime's stubs ask for a lexer
    parser = parser_class(CommonTokenStream(source))
    parser.removeErrorListeners()
    parser._errHandler = BailErrorStrategy()
    parser._interp.predictionMode = PredictionMode.SLL
    return parser


@contextmanager
def deep_recursion() -> Iterator[None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _PYTHON_FRAMES))
    try:
        yield
    finally:
        sys.setrecursionlimit(before)


@contextmanager
def collector_paused() -> Iterator[None]:
    """While a tree grows there is no garbage, and looking for some takes longer than the parsing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
