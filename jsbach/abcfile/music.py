"""The Visitor for a line of music. It decodes each element and hands it to the current voice."""

import re
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from jsbach.abcfile import decorations
from jsbach.abcfile.fields import ACCIDENTALS, number
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.voice import Head, VoiceReader
from jsbach.errors import JSBachError, limits, shortened
from jsbach.generated.AbcLexer import AbcLexer as L
from jsbach.generated.AbcParserVisitor import AbcParserVisitor
from jsbach.inputs import lookalikes
from jsbach.inputs.parsing import Node, Token
from jsbach.music.events import Bar, BarStyle, Meter, check_duration
from jsbach.music.marks import Span
from jsbach.music.pitch import step_of

_PITCH = re.compile(r"([\^_=]*)([A-Ga-g])([,']*)")
_LENGTH = re.compile(r"(\d*)(/*)(\d*)")
_BAR_STYLES = {
    "|": BarStyle.SINGLE,
    "[": BarStyle.SINGLE,  # the start of an ending
    "": BarStyle.INVISIBLE,
    ".|": BarStyle.DOTTED,
    "[|": BarStyle.THICK_THIN,
}
_OCTAVES = range(-1, 10)
_MOST_PASSES = 1000


class MusicReader(AbcParserVisitor):  # type: ignore[misc]
    def __init__(
        self, problems: Problems, voice: Callable[[], VoiceReader], inline_field: Callable[[str, str, int], None]
    ) -> None:
        self.problems = problems
        self.symbols = dict(decorations.SYMBOLS)
        self.propagation = "octave"  # how far an accidental reaches within its bar
        self.line_number = 0
        self.is_continued = False
        self._current_voice = voice
        self._inline_field = inline_field
        self._bars_of_rest = 0
        self._beams = False

    @property
    def voice(self) -> VoiceReader:
        voice = self._current_voice()
        voice.start_line(self.line_number)
        return voice

    def visitMusic(self, node: Node) -> None:
        text = self.problems.source.text
        self.line_number += not self.is_continued
        self._beams = False
        for element in node.elements:
            self.is_continued = False
            start = element.start.start
            self._beams = self._beams and not text[start - 1].isspace()
            try:
                element.accept(self)
            except JSBachError as error:
                self.problems.fail(start, error)

    def visitSingle(self, node: Node) -> None:
        voice = self.voice
        head = _head(node.pitch.text, node.length.text if node.length else "", voice.context.unit)
        voice.add_note([head], self.propagation, self._beams, hidden=node.pitch.text == "x")
        self._beams = True

    def visitChord(self, node: Node) -> None:
        unit = self.voice.context.unit * _multiple(node.length.text if node.length else "")
        heads: list[Head] = []
        after: list[Token] = []
        for member in node.members:
            if member.pitch:
                heads.append(_head(member.pitch.text, member.length.text if member.length else "", unit))
            elif member.sign.type == L.TIE and heads:
                heads[-1] = heads[-1]._replace(tied=True)
            elif member.sign.type == L.SLUR_CLOSE:
                after.append(member.sign)
            else:
                self._mark(member.sign)
        self.voice.add_note(heads, self.propagation, self._beams)
        self._beams = True
        for token in after:
            self._mark(token)

    def visitGraces(self, node: Node) -> None:
        unit = self.voice.context.unit
        heads = [_head(m.pitch.text, m.length.text if m.length else "", unit) for m in node.members if m.pitch]
        self.voice.add_graces(heads, self.propagation, slashed=node.start.text == "{/")
        for member in node.members:
            if member.sign and member.sign.type == L.STRAY:
                self._mark(member.sign)

    def visitBarRest(self, node: Node) -> None:
        voice = self.voice
        bars = int(_multiple(node.length.text if node.length else "")) or 1
        self._bars_of_rest += bars
        if self._bars_of_rest > limits.NOTES:
            raise JSBachError(f"the tune is too long: the limit is {limits.NOTES:,} notes and rests")
        rest = Head(None, None, (voice.context.meter or Meter()).bar_length)
        for bar in range(bars):
            if bar:
                voice.add_bar(Bar(), node.start.start)
            voice.add_note([rest], self.propagation, beamed=False, hidden=node.start.text == "X")

    def visitBar(self, node: Node) -> None:
        self.voice.add_bar(_bar(node.start.text), node.start.start)

    def visitInlineField(self, node: Node) -> None:
        text = node.start.text
        self._inline_field(text[1], text[3:-1], node.start.start + 3)

    def visitTuplet(self, node: Node) -> None:
        count, normal, notes = (number(part) if part else None for part in f"{node.start.text[1:]}::".split(":")[:3])
        self.voice.start_tuplet(count or 0, normal, notes)

    def visitBroken(self, node: Node) -> None:
        if not self.voice.break_rhythm(node.start.text):
            self._stray(node.start)

    def visitTie(self, node: Node) -> None:
        self.voice.tie()

    def visitOverlay(self, node: Node) -> None:
        self.voice.overlay()

    def visitMark(self, node: Node) -> None:
        self._mark(node.start)

    def visitContinuation(self, node: Node) -> None:
        self.is_continued = True

    def visitStray(self, node: Node) -> None:
        self._stray(node.start)

    def _mark(self, token: Token) -> None:
        kind, text, voice = token.type, token.text, self.voice
        if kind == L.SLUR_OPEN:
            voice.marks.append(Span.SLUR_START)
        elif kind == L.SLUR_CLOSE:
            voice.end_slur()
        elif kind in (L.QUOTED, L.DECORATION) or text in self.symbols:
            text = self.symbols.get(text, text)
            mark = decorations.quoted(text[1:-1]) if text[:1] == '"' else decorations.decoration(_unwrapped(text))
            voice.marks += [mark] if mark else []
        else:
            self._stray(token)

    def _stray(self, token: Token) -> None:
        what, hint = lookalikes.describe(token.text) if len(token.text) == 1 else (f'"{shortened(token.text)}"', None)
        if token.text in ("[", "{", "{/", '"'):
            hint = "it is not closed"
        self.problems.stray(token.start, what, hint)


def _unwrapped(name: str) -> str:
    return name[1:-1] if name[:1] in ("!", "+") else name


@lru_cache(maxsize=4096)
def _head(pitch: str, length: str, unit: Fraction) -> Head:
    duration = unit * _multiple(length)
    check_duration(*duration.as_integer_ratio())
    match = _PITCH.fullmatch(pitch)
    if not match:
        return Head(None, None, duration)
    accidental, letter, octave_marks = match.groups()
    octave = 4 + letter.islower() + octave_marks.count("'") - octave_marks.count(",")
    if octave not in _OCTAVES:
        raise JSBachError(f"{shortened(pitch)} is in octave {octave}, and notes must lie in octaves -1 to 9")
    return Head(step_of(letter.upper(), octave), ACCIDENTALS.get(accidental), duration)


def _multiple(length: str) -> Fraction:
    """`3/2`, `/`, `//`, `/4` or `3/` as a number of units."""
    match = _LENGTH.fullmatch(length)
    assert match
    numerator, slashes = number(match[1] or "1"), min(len(match[2]), 30)
    denominator = number(match[3] or "2") * 2 ** (slashes - 1) if slashes else 1
    if not numerator or not denominator:
        raise JSBachError(f"a length must be above zero, and not divided by zero: not {shortened(length)}")
    return Fraction(numerator, denominator)


@lru_cache(maxsize=256)
def _bar(text: str) -> Bar:
    sign = text.rstrip("0123456789,-")
    lines = sign.replace(":", "").replace("[|]", "")
    style = _BAR_STYLES.get(lines, BarStyle.FINAL if "]" in lines else BarStyle.DOUBLE)
    closes = sign.startswith(":") or "]:|" in sign  # but |:| is only an ornate double bar
    return Bar(style, closes, sign.endswith(":"), _passes(text[len(sign) :]))


def _passes(text: str) -> tuple[int, ...]:
    passes: set[int] = set()
    for part in filter(None, text.split(",")):
        first, *_, last = [number(digits) for digits in part.split("-")] * 2
        if not 1 <= first <= last <= _MOST_PASSES:
            raise JSBachError(
                f"an ending is for passes from 1 to {_MOST_PASSES:,}, the lower first: not {shortened(part)}"
            )
        passes.update(range(first, last + 1))
    return tuple(sorted(passes))
