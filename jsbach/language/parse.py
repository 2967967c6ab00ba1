"""From text to a parse tree, or to the first syntax error."""

from collections.abc import Callable
from typing import TypeVar

from antlr4.error.Errors import ParseCancellationException

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Context, Token, collector_paused, parser_over, with_deep_stack
from jsbach.inputs.source import Source
from jsbach.language.tokens import tokenize

Tree = TypeVar("Tree", bound=Context)


def parse_program(source: Source, options: ReadOptions) -> P.ProgramContext:
    with collector_paused():
        return parse(tokenize(source, options.notify, options.strict), P.program, options.strict)


def parse(tokens: list[Token], rule: Callable[[P], Tree], strict: bool) -> Tree:
    """The tree that one of the grammar's three start rules makes of the tokens."""
    try:
        tree = with_deep_stack(lambda: rule(parser_over(P, tokens)))
    except ParseCancellationException as stop:
        from jsbach.language.syntax_errors import explain

        raise explain(tokens, stop.args[0].offendingToken.tokenIndex, loose=rule is not P.program) from None
    if strict:
        from jsbach.language.strict import refuse_extensions

        refuse_extensions(tree)
    return tree
