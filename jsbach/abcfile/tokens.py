"""The lexer's tokens, with the signs settled whose meaning depends on their neighbours. Then any text parses."""

import re
from collections.abc import Iterator

from jsbach.abcfile.decorations import is_known
from jsbach.abcfile.engine import EOF, Token, scan
from jsbach.generated.AbcLexer import AbcLexer as L

# A line that starts `A:|`, `d::` or `G : A B|` is music, not a field.
MUSIC_LIKE_A_FIELD = r"[A-Ga-gxzXZ]:[|:]|[A-Za-z] +:[|:]|[A-Ga-gxz] +:.*\|"
_MUSIC_LIKE_A_FIELD = re.compile(rf"\s*(?:{MUSIC_LIKE_A_FIELD})")
_OLD_CHORD = re.compile(r"\+(?:[\^_=]*[A-Ga-g][,']*[\d/]*-?)+\+")
_TAKES_LENGTH = {L.PITCH, L.REST, L.BAR_REST, L.CHORD_CLOSE}
_CLOSER_OF = {L.CHORD_OPEN: L.CHORD_CLOSE, L.GRACE_OPEN: L.GRACE_CLOSE}
_DEPTHS = {L.CHORD_OPEN: 1, L.GRACE_OPEN: 1, L.CHORD_CLOSE: -1, L.GRACE_CLOSE: -1}
_BETWEEN_LINES = {L.NEWLINE, L.CONTINUATION, L.LINE_BREAK, L.FIELD, L.DIRECTIVE}
_NOTES = {L.PITCH, L.REST}
_MEMBERS = _NOTES | {L.LENGTH, L.TIE, L.BROKEN, L.SLUR_OPEN, L.SLUR_CLOSE, L.DECORATION, L.SYMBOL, L.QUOTED, L.STRAY}


def tokenize(text: str, offset: int = 0) -> list[Token]:
    """The tokens of whole lines, ending in EOF. Their positions count from `offset`."""
    tokens = [*_rescanned(scan("\n" + text, offset - 1)), Token(EOF, "", offset + len(text))]
    if any(bracket in text for bracket in "[]{}+"):
        tokens = _pair_brackets(tokens)
    _settle_loose_signs(tokens)
    return tokens


def _rescanned(tokens: list[Token]) -> Iterator[Token]:
    for token in tokens:
        if token.type == L.FIELD and _MUSIC_LIKE_A_FIELD.match(token.text):
            yield Token(L.NEWLINE, "\n", token.start)
            yield from _rescanned(scan(token.text[1:], token.start + 1))
        elif token.type == L.DECORATION and _OLD_CHORD.fullmatch(token.text) and not is_known(token.text[1:-1]):
            yield from scan(f"[{token.text[1:-1]}]", token.start)
        else:
            yield token


def _pair_brackets(tokens: list[Token]) -> list[Token]:
    """A bracket of a chord or of grace notes is a stray, unless only notes and their signs part it from its partner.

    One line end between the two was put there by a mail program, and goes.
    """
    wraps: set[int] = set()
    wrap = None
    opened: list[Token] = []  # at most a chord inside grace notes
    has_notes = False
    for token in tokens:
        kind = token.type
        if kind in _MEMBERS or (kind == L.TUPLET and opened and opened[-1].type == L.GRACE_OPEN):
            has_notes = has_notes or kind in _NOTES
        elif opened and kind == L.NEWLINE and wrap is None:
            wrap = token.start
        elif opened and kind == _CLOSER_OF[opened[-1].type] and (has_notes or kind == L.GRACE_CLOSE):
            opened.pop()
            if wrap is not None:
                wraps.add(wrap)
            wrap = None
        else:
            while opened and not (kind == L.CHORD_OPEN and opened[-1].type == L.GRACE_OPEN):
                opened.pop().type = L.STRAY
            has_notes, wrap = False, None
            if kind in _CLOSER_OF:
                opened.append(token)
            elif kind in (L.CHORD_CLOSE, L.GRACE_CLOSE):
                token.type = L.STRAY
    return [token for token in tokens if token.start not in wraps] if wraps else tokens


def _settle_loose_signs(tokens: list[Token]) -> None:
    """A number must touch its note. After a bar line, it is an ending, and so is `["text"`."""
    depth = 0
    last = L.BAR  # the kind of the latest sign, on whichever line
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        kind = token.type
        if kind in _DEPTHS:
            depth += _DEPTHS[kind]
        elif kind == L.LENGTH and not (before.type in _TAKES_LENGTH and before.end == token.start):
            token.type = L.ENDING if before.type == L.BAR and token.text.isdigit() else L.STRAY
        elif kind == L.STRAY and not depth:
            _settle_stray(token, last, after)
        last = last if kind in _BETWEEN_LINES else token.type


def _settle_stray(token: Token, last: int, after: Token) -> None:
    if token.text == "[" and after.type == L.QUOTED and last == L.BAR:
        token.type, token.text, after.text = L.ENDING, f"[{after.text}", '""'
    elif token.text == ":":  # half of a repeat sign, or else a dotted bar line
        token.type, token.text = L.BAR, "|:" if last == L.BAR else ":|" if after.type == L.BAR else ":"
    elif token.text == "*" and (after.type in (*_BETWEEN_LINES, EOF) or after.text == "*"):  # it once justified a line
        token.type = L.LINE_BREAK
