"""From text to a parse tree, or to the first syntax error."""

from collections.abc import Iterator

from antlr4 import ParserRuleContext
from antlr4.error.Errors import ParseCancellationException

from jsbach.errors import JSBachError, Place
from jsbach.generated.JSBachParser import JSBachParser
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Node, Token, collector_paused, parser_over, with_deep_stack
from jsbach.inputs.source import Source
from jsbach.language.tokens import source_of, tokenize


def parse_program(source: Source, options: ReadOptions) -> Node:
    with collector_paused():
        return parse(tokenize(source, options.notify, options.strict), "program", options.strict)


def parse(tokens: list[Token], rule: str, strict: bool) -> Node:
    """The tree that one of the grammar's three start rules makes of the tokens."""
    try:
        tree = with_deep_stack(getattr(parser_over(JSBachParser, tokens), rule))
    except ParseCancellationException as stop:
        from jsbach.language.syntax_errors import explain

        raise explain(tokens, stop.args[0].offendingToken.tokenIndex, loose=rule != "program") from None
    if strict:
        from jsbach.language.strict import refuse_extensions

        refuse_extensions(tree)
    return tree


def walk(tree: Node) -> Iterator[Node]:
    """Every node, parents first. It keeps its own stack, as a long sum makes a very deep tree."""
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += [child for child in reversed(node.children or ()) if isinstance(child, ParserRuleContext)]


def place_of(token: Token) -> Place:
    return source_of(token).place(token.start)


def error_at(token: Token, message: str, hint: str | None = None) -> JSBachError:
    return JSBachError(message, place_of(token), hint)
