"""What a rule is given, and what it gives."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from jsbach.errors import Fix
from jsbach.inputs.parsing import Context, Token
from jsbach.language.advice.scopes import Scope, scope_at, scopes_of
from jsbach.language.program import Program
from jsbach.language.tokens import source_of, tokens_of

if TYPE_CHECKING:
    from jsbach.language.advice.phrasebook import Phrasebook

_MOST_LOOKUPS = 200  # in the table of habits, for one file: each takes about a millisecond


class Finding(NamedTuple):
    token: Token
    message: str
    hint: str | None
    fix: Fix | None = None
    fails: bool = False  # it is an error when it is reached, so a run need not warn of it


class Page:
    """One file of a program, or one entry in the REPL."""

    def __init__(self, tree: Context, program: Program) -> None:
        self.tree = tree
        self.program = program
        self.tokens = tokens_of(tree)
        self.source = source_of(self.tokens[-1])
        self.scopes = scopes_of(self.tokens)
        self._lookups = 0

    @cached_property
    def vocabulary(self) -> set[str]:
        return {token.text for token in self.tokens}

    def take_as_set(self, variables: Iterable[str]) -> None:
        self.scopes[0].variables |= dict.fromkeys(variables, self.tokens[0])

    @cached_property
    def phrasebook(self) -> "Phrasebook":
        from jsbach.language.advice.phrasebook import Phrasebook  # a correct program never needs the table

        return Phrasebook(self.tokens, self.scopes, self.program.procedures)

    def habit(self, token: Token, message: str, otherwise: str | None = None, fails: bool = False) -> Finding | None:
        """A finding with the table's cure. If the table has none, and there is no other hint, all is well."""
        self._lookups += 1
        if self._lookups <= _MOST_LOOKUPS and (cure := self.phrasebook.cure_at(token.tokenIndex)):
            return Finding(token, message, cure.hint, cure.fix, fails)
        return Finding(token, message, otherwise, None, fails) if otherwise else None

    def scope_of(self, token: Token) -> Scope:
        return scope_at(self.scopes, token.tokenIndex)

    def beside(self, token: Token, step: int) -> Token:
        return self.tokens[token.tokenIndex + step]

    def text(self, first: Context, last: Context | None = None) -> str:
        """The source of a node, or from one to another, to quote in a message."""
        start, end = first.start.start, (last or first).stop.stop + 1
        return " ".join(self.source.text[start:end].split()) if end - start <= 60 else "..."
