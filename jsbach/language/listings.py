"""Tokens, parse trees and values as text, for those who study the language."""

from collections.abc import Callable, Iterator
from typing import Any

from jsbach.errors import printable, shortened
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Context, Token
from jsbach.inputs.source import Source
from jsbach.language.parse import parse_program
from jsbach.language.tokens import place_of, source_of, tokenize
from jsbach.language.values import Value, abridged, printed

_DEEPEST_INDENT = 60
_ELEMENTS_SHOWN = 8, 4  # of a list, and of a list inside it
_LONGEST_QUOTE = 200


def token_listing(source: Source, options: ReadOptions) -> Iterator[str]:
    """The tokens as the parser gets them. The text need not parse."""
    for token in tokenize(source, options.notify, options.strict):
        place = place_of(token)
        yield f"{f'{place.line}:{place.column}':<8}{_token_line(token, width=12)}"


def tree_listing(source: Source, options: ReadOptions) -> Iterator[str]:
    return tree_lines(parse_program(source, options))


def tree_lines(tree: Context) -> Iterator[str]:
    """Each node under its parent. Of a chain of nodes with one child each, only the last is shown."""
    waiting: list[tuple[Any, int]] = [(tree, 0)]
    while waiting:
        node, depth = waiting.pop()
        indent = "  " * min(depth, _DEEPEST_INDENT) + (f"[{depth}] " if depth > _DEEPEST_INDENT else "")
        if not isinstance(node, Context):
            yield indent + _token_line(node.symbol)
            continue
        while len(children := node.children or []) == 1 and isinstance(children[0], Context):
            node = children[0]
        if len(children) == 1:
            yield f"{indent}{_rule_name(node)}  {_token_line(children[0].symbol)}"
        else:
            yield indent + _rule_name(node)
            waiting += [(child, depth + 1) for child in reversed(children)]


def _rule_name(ctx: Context) -> str:
    """As in the grammar: `block`, or with the label of an alternative, `statement #While`."""
    rule, label = P.ruleNames[ctx.getRuleIndex()], type(ctx).__name__.removesuffix("Context")
    return rule if rule.lower() == label.lower() else f"{rule} #{label}"


def _token_line(token: Token, width: int = 0) -> str:
    return "EOF" if token.type == P.EOF else f"{P.symbolicNames[token.type]:<{width}} {printable(token.text)}"


def text_between(first: Token, last: Token) -> str:
    """The start of the source from one token to another, on one line."""
    return " ".join(source_of(first).text[first.start : min(last.stop + 1, first.start + _LONGEST_QUOTE)].split())


def brief(value: Value, shown_as: Callable[[Value], Value] = lambda value: value, depth: int = 0) -> str:
    """A value much as <!> prints it, but never long. Of a list it shows both ends, since that is where lists change."""
    if isinstance(value, list):
        half = _ELEMENTS_SHOWN[depth] // 2 if depth < len(_ELEMENTS_SHOWN) else 0
        hidden = max(0, len(value) - 2 * half)
        words = [brief(element, shown_as, depth + 1) for element in value[:half] + value[half + hidden :]]
        if hidden:
            words.insert(half, f"... {hidden:,} more ...")
        return f"[{', '.join(words)}]"
    value = shown_as(value)
    if isinstance(value, str):
        return f'"{shortened(value)}"'
    return abridged(value) if isinstance(value, int) else shortened(printed(value, ", "))
