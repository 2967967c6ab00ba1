"""Help with ANTLR: a parser that stops at its first error, and room to recurse."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from antlr4 import CommonTokenStream, ParserRuleContext, PredictionMode
from antlr4.error.ErrorStrategy import BailErrorStrategy
from antlr4.ListTokenSource import ListTokenSource
from antlr4.Token import CommonToken

Token: TypeAlias = CommonToken

if TYPE_CHECKING:

    class Context(ParserRuleContext):
        """Any node of a tree. ANTLR's own types allow for nodes that are half built, which ours never are."""

        start: Token
        stop: Token
        children: list[Any]
        parentCtx: "Context | None"

        def accept(self, visitor: object) -> Any: ...

else:
    Context = ParserRuleContext

T = TypeVar("T")

# Since Python 3.11 a call from Python to Python takes heap, not C stack, so this only bounds memory.
_PYTHON_FRAMES = 4_000_000


def walk(tree: ParserRuleContext) -> Iterator[Context]:
    """Every node, parents first. It keeps its own stack, as a long sum makes a very deep tree."""
    waiting: list[Any] = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += [child for child in reversed(node.children or ()) if isinstance(child, ParserRuleContext)]


def parser_over(parser_class: Any, tokens: list[Token]) -> Any:
    """A parser that raises `ParseCancellationException` rather than print an error and go on."""
    source: Any = ListTokenSource([*tokens])  # the runtime's stubs ask for a lexer
    parser = parser_class(CommonTokenStream(source))
    parser.removeErrorListeners()
    parser._errHandler = BailErrorStrategy()
    parser._interp.predictionMode = PredictionMode.SLL
    return parser


def with_deep_stack(work: Callable[[], T]) -> T:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _PYTHON_FRAMES))
    try:
        return _in_one_block(work)
    finally:
        sys.setrecursionlimit(before)


def _in_one_block(work: Callable[[], T]) -> T:
    return work()


# CPython keeps frames in blocks of 16 KB, and asks the system for a new block each time a call crosses the end of
# one. A recursion that goes to and fro there runs ten times slower. A huge frame gets a block of twice its size,
# whose other half then holds all the calls below it. Memory that is never touched costs nothing.
_in_one_block.__code__ = _in_one_block.__code__.replace(co_stacksize=2**20)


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
