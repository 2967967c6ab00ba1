"""The lexer's tokens, tidied so that the parser takes any text."""

import re
from collections.abc import Iterator

from antlr4 import InputStream

from jsbach.generated.AbcLexer import AbcLexer as L
from jsbach.inputs.parsing import Token

# A line that starts `A:|` or `d::` is music, not a field.
_NOTE_BEFORE_REPEAT = re.compile(r"\s*[A-Ga-gzx]:[|:]")
_EOF = -1
_TAKES_LENGTH = {L.PITCH, L.REST, L.BAR_REST, L.CHORD_CLOSE}
_CLOSER_OF = {L.CHORD_OPEN: L.CHORD_CLOSE, L.GRACE_OPEN: L.GRACE_CLOSE}
_MEMBERS = {
    L.PITCH,
    L.REST,
    L.LENGTH,
    L.TIE,
    L.BROKEN,
    L.SLUR_OPEN,
    L.SLUR_CLOSE,
    L.DECORATION,
    L.SYMBOL,
    L.QUOTED,
    L.STRAY,
}


def tokenize(text: str, offset: int = 0) -> list[Token]:
    """The tokens of whole lines, ending in EOF. Their positions count from `offset`."""
    tokens = list(_lex("\n" + text, offset - 1))
    _pair_brackets(tokens)
    _settle_loose_signs(tokens)
    return tokens


def _lex(text: str, offset: int) -> Iterator[Token]:
    stream = InputStream(text)
    lexer = L(stream)
    while (token := lexer.nextToken()).type != _EOF:
        if token.type == L.LINE_END:
            _rewind(lexer, token.start)
            continue
        if token.type == L.FIELD_NAME and _NOTE_BEFORE_REPEAT.match(text, token.start):
            token.type, token.stop = L.NEWLINE, token.start
            _rewind(lexer, token.start + 1)
        token.text = text[token.start : token.stop + 1]
        token.start += offset
        token.stop += offset
        yield token
    yield token


def _rewind(lexer: L, position: int) -> None:
    lexer.inputStream.seek(position)
    lexer.mode(L.DEFAULT_MODE)
    lexer._hitEOF = False


def _pair_brackets(tokens: list[Token]) -> None:
    """A bracket of a chord or of grace notes is a stray, unless only notes and their signs part it from its partner."""
    opening = None
    has_notes = False
    for token in tokens:
        kind = token.type
        if kind in _MEMBERS:
            has_notes = has_notes or kind in (L.PITCH, L.REST)
        elif opening and kind == _CLOSER_OF[opening.type] and (has_notes or kind == L.GRACE_CLOSE):
            opening = None
        else:
            if opening:
                opening.type = L.STRAY
            opening, has_notes = token if kind in _CLOSER_OF else None, False
            if kind in (L.CHORD_CLOSE, L.GRACE_CLOSE):
                token.type = L.STRAY


def _settle_loose_signs(tokens: list[Token]) -> None:
    """A number must touch its note. Beside a bar line, a loose number is an ending and a loose colon a repeat."""
    for at in range(1, len(tokens) - 1):
        before, token = tokens[at - 1], tokens[at]
        if token.type == L.LENGTH and not (before.type in _TAKES_LENGTH and before.stop + 1 == token.start):
            token.type = L.ENDING if before.type == L.BAR and token.text.isdigit() else L.STRAY
        elif token.type == L.STRAY and token.text == ":" and L.BAR in (before.type, tokens[at + 1].type):
            token.type, token.text = L.BAR, "|:" if before.type == L.BAR else ":|"
