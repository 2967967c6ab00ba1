"""Running the generated lexer and parser without the bookkeeping that ABC has no use for.

The grammars stay the definition: the automaton is ANTLR's, and so is every parsing rule. What is left out is counting
lines, buffering, listeners and error recovery, which take most of the runtime's time.
"""

from functools import cache
from typing import Any

from antlr4 import InputStream
from antlr4.Token import CommonToken

from jsbach.generated.AbcLexer import AbcLexer
from jsbach.generated.AbcParser import AbcParser

EOF = -1
_lexer: Any = AbcLexer(InputStream(""))  # it reads nothing: its simulator tells how the automaton goes on


class Token(CommonToken):
    text = ""  # a plain attribute, where the runtime has a property

    def __init__(self, kind: int, text: str, start: int) -> None:
        self.type = kind
        self.text = text
        self.start = start

    @property
    def end(self) -> int:
        return int(self.start) + len(self.text)


class _State(dict[str, "_State | None"]):
    """A state of the lexer's automaton, which maps a character to the next. ANTLR works each step out once."""

    def __init__(self, original: Any) -> None:
        self.original = original
        self.accepts: bool = original.isAcceptState
        lexer: Any = AbcLexer(_lexer.inputStream)  # for the rule's commands to act on
        lexer._type, lexer._mode = original.prediction, None
        if original.lexerActionExecutor:
            original.lexerActionExecutor.execute(lexer, lexer.inputStream, 0)
        self.token_type: int = lexer._type
        self.next_mode: int | None = lexer._mode

    def __missing__(self, character: str) -> "_State | None":
        target = _lexer._interp.computeTargetState(_lexer.inputStream, self.original, ord(character))
        self[character] = None if target is _lexer._interp.ERROR else _state(target)
        return self[character]


_state = cache(_State)


@cache
def _start_of(mode: int) -> _State:
    simulator = _lexer._interp
    return _state(simulator.addDFAState(simulator.computeStartState(None, _lexer.atn.modeToStartState[mode])))


def scan(text: str, offset: int = 0, mode: int = AbcLexer.DEFAULT_MODE) -> list[Token]:
    """The longest match, again and again. Each mode has a token for any character. Positions count from `offset`."""
    tokens = []
    first = found = _start_of(mode)
    start, size, skipped = 0, len(text), AbcLexer.SKIP
    while start < size:
        at = end = start + 1
        state = first[text[start]]
        while state is not None:
            if state.accepts:
                found, end = state, at
            state = state[text[at]] if at < size else None
            at += 1
        if found.token_type != skipped:
            tokens.append(Token(found.token_type, text[start:end], start + offset))
        if found.next_mode is not None:
            first = _start_of(found.next_mode)
        start = end
    return tokens


class _Parser(AbcParser):
    """Its own token stream and error handler. A node gets its first token and its labels, but no list of children."""

    state = -1  # a plain attribute, where the runtime has a property

    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = iter(tokens)
        self._next = next(self._tokens)
        self._input = self._errHandler = self  # type: ignore[assignment]
        self._ctx = None

    def LA(self, ahead: int) -> int:
        return self._next.type

    def consume(self) -> Any:
        token, self._next = self._next, next(self._tokens, self._next)
        return token

    def match(self, kind: int) -> Any:
        assert self._next.type == kind, f"tokens.py let {self._next.text!r} through"
        return self.consume()

    def enterRule(self, node: Any, state: int, rule: int) -> None:
        node.start = self._next

    def _do_nothing(self, localctx: Any = None, altNum: int = 0) -> None:
        pass

    enterOuterAlt = exitRule = sync = reportMatch = _do_nothing


def parse(tokens: list[Token]) -> AbcParser.TuneContext:
    return _Parser(tokens).tune()
