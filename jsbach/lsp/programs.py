"""The names in a program's file. They come from its tokens, so a syntax error takes none away."""

import re
from bisect import bisect_right
from pathlib import Path

from lsprotocol.types import Location, Position, Range

from jsbach.errors import JSBachError, ignore
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.kinds import COMMENT, Kind
from jsbach.inputs.parsing import Token
from jsbach.inputs.source import Source
from jsbach.language.advice.scopes import Scope, scope_at, scopes_of
from jsbach.language.tokens import tokenize
from jsbach.lsp.documents import Document

_WORDS = (P.VARIABLE, P.PROCEDURE, P.NOTE)


class ProgramFile:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.tokens = _tokens_of(document)
        self.scopes = scopes_of(self.tokens)
        self.procedures = {scope.name.text: scope for scope in reversed(self.scopes) if scope.name}

    @property
    def used(self) -> list[Path]:
        paths = (self.path_in(at + 1) for at, token in enumerate(self.tokens) if token.type == P.USE)
        return [path for path in paths if Kind.of(path) is Kind.PROGRAM]

    def path_in(self, at: int) -> Path:
        return self.document.path.parent / self.tokens[at].text[1:-1]

    def last_before(self, offset: int) -> int:
        """The last token that starts before the offset, or -1."""
        return bisect_right(self.tokens, offset - 1, hi=len(self.tokens) - 1, key=lambda token: token.start) - 1

    def token_at(self, position: Position) -> int | None:
        """The token under the cursor. A word that ends just there wins over a sign."""
        if len(self.tokens) == 1:
            return None
        offset = self.document.offset(position)
        near = (self.last_before(offset + 1), self.last_before(offset))
        touched = [at for at in near if at >= 0 and offset <= self.tokens[at].stop + 1]
        return min(touched, key=lambda at: self.tokens[at].type not in _WORDS, default=None)

    def scope_of(self, at: int) -> Scope:
        return scope_at(self.scopes, max(at, 0))

    def range_of(self, first: Token, last: Token | None = None) -> Range:
        return self.document.range_of(first.start, (last or first).stop + 1)

    def location_of(self, token: Token) -> Location:
        return Location(self.document.uri, self.range_of(token))

    def gap_before(self, at: int) -> str:
        """The spaces and comments between a token and the one before it."""
        return self.document.source.text[self.tokens[at - 1].stop + 1 if at else 0 : self.tokens[at].start]

    def heading_of(self, scope: Scope) -> str:
        return " ".join(token.text for token in (scope.name, *scope.parameters) if token)

    def comment_of(self, scope: Scope) -> str:
        """The comments straight above a procedure, or else those that open its block."""
        above, inside = self.gap_before(scope.span.start), self.gap_before(scope.span.start + len(scope.parameters) + 2)
        comments: list[str] = []
        for match in re.finditer(rf"{COMMENT}|\n[^\S\n]*\n", above):
            is_trailing = scope.span.start and "\n" not in above[: match.start()]
            comments = [] if match[0].isspace() or is_trailing else [*comments, match[0]]
        return " ".join(word for comment in comments or re.findall(COMMENT, inside) for word in comment[3:-3].split())


def _tokens_of(document: Document) -> list[Token]:
    if document.kind is Kind.PROGRAM:
        try:
            return tokenize(document.source, ignore)
        except JSBachError:
            pass  # it is past a limit, which its diagnostic tells
    return tokenize(Source("", ""), ignore)
