"""Each procedure's variables, from the tokens alone, so that a program with a syntax error has them too."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Token


class Scope:
    """A procedure, up to the next one. What stands before the first has no name."""

    def __init__(self, tokens: list[Token], span: range, heading: list[Token]) -> None:
        self.span = span  # among the tokens
        self.name = heading[0] if heading else None
        self.parameters = heading[1:]
        self.sets = list(self.parameters)
        self.reads: list[Token] = []
        for at in span[len(heading) :]:
            if tokens[at].type == P.VARIABLE:
                is_set = tokens[at + 1].type == P.ARROW or tokens[at - 1].type in (P.READ, P.FOR)
                (self.sets if is_set else self.reads).append(tokens[at])
        self.variables = {token.text: token for token in reversed(self.sets)}  # where each is first set


def scopes_of(tokens: list[Token]) -> list[Scope]:
    headings = dict(_headings(tokens))
    starts = [0, *headings, len(tokens)] if 0 not in headings else [*headings, len(tokens)]
    return [Scope(tokens, range(start, end), headings.get(start, [])) for start, end in pairwise(starts)]


def scope_at(scopes: list[Scope], at: int) -> Scope:
    return scopes[bisect_right(scopes, at, key=lambda scope: scope.span.start) - 1]


def _headings(tokens: list[Token]) -> Iterator[tuple[int, list[Token]]]:
    """`Name a b |:` outside all blocks or, after a block that was left open, in the column of the heading before."""
    depth = column = 0
    for at, token in enumerate(tokens):
        depth = max(0, depth + (token.type == P.BEGIN) - (token.type == P.END))
        if token.type == P.PROCEDURE and (depth == 0 or token.column == column):
            end = at + 1
            while tokens[end].type == P.VARIABLE:
                end += 1
            if tokens[end].type == P.BEGIN:
                depth, column = 0, token.column
                yield at, tokens[at:end]
