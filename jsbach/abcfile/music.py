"""The Visitor for a line of music. It decodes each element and hands it to the current voice."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from jsbach.abcfile import decorations
from jsbach.abcfile.ensemble import Ensemble
from jsbach.abcfile.fields import number
from jsbach.abcfile.lines import Field, Music, field_from, parse_lines
from jsbach.abcfile.overlays import length_of
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.rhythm import scale
from jsbach.abcfile.spelling import Head, read_bar, read_head, read_length
from jsbach.abcfile.voice import VoiceReader
from jsbach.errors import JSBachError, limits, shortened
from jsbach.generated.AbcLexer import AbcLexer as L
from jsbach.generated.AbcParser import AbcParser as P
from jsbach.generated.AbcParserVisitor import AbcParserVisitor
from jsbach.inputs import lookalikes
from jsbach.inputs.parsing import Token
from jsbach.music.events import Meter, Note
from jsbach.music.jumps import closes_its_bar
from jsbach.music.marks import Mark, Ornament, SlurStyle, Span

_DECORATED = re.compile(r"""[A-Ga-g^_=\[{("!+.~H-PR-Tuv]""")  # what may follow a letter that is a decoration
_HINTS = dict.fromkeys(("[", "{", "{/", '"'), "it is not closed")
_HINTS |= dict.fromkeys("#♯", "a sharp is ^ before its note: ^F") | {"♭": "a flat is _ before its note: _B"}
_HINTS |= {"♮": "a natural is = before its note: =F"}
_HINTS |= dict.fromkeys("^_=", "an accidental stands just before its note: ^F")
_HINTS |= dict.fromkeys(",'", "an octave mark stands just after its note, before the length: c'2")
_HINTS |= dict.fromkeys("23468/", "a length stands just after its note, before any tie: C2-")
_LONGEST_SIGN = 32  # characters, before a macro's note


class MusicReader(AbcParserVisitor):
    def __init__(self, problems: Problems, ensemble: Ensemble, obey: Callable[[Field], None]) -> None:
        self.problems = problems
        self.ensemble = ensemble
        self.conventions = ensemble.conventions
        self.is_continued = False
        self._obey = obey
        self._line_number = 0
        self._on_line: dict[VoiceReader, None] = {}
        self._beams = False
        self._breaks_by_sign = False
        self._macro_notes = 0

    @property
    def voice(self) -> VoiceReader:
        voice = self.ensemble.chosen or self.ensemble.voice
        if voice not in self._on_line:
            self._on_line[voice] = None
            voice.start_line(self._line_number)
        return voice

    def read(self, line: Music) -> None:
        text = self.problems.source.text
        self._line_number += not self.is_continued
        self._on_line.clear()
        self._beams = False
        for element in line.elements:
            start = element.start.start
            self._beams = self._beams and not text[start - 1 : start].isspace()
            try:
                element.accept(self)
            except JSBachError as error:
                self.problems.fail(start, error)
        self.is_continued = isinstance(line.elements[-1], P.ContinuationContext)
        named = self.conventions.line_breaks
        breaks = not self.is_continued and (not self._breaks_by_sign if named is None else "<EOL>" in named)
        for voice in self._on_line:
            self.ensemble.latest = voice if voice.has_notes else self.ensemble.latest
            if not self.is_continued:
                voice.hand_back(closes_its_bar)
            if breaks:
                voice.break_line(forced=named is not None)

    def visitSingle(self, ctx: P.SingleContext) -> None:
        voice = self.voice
        head = self._head(ctx, voice.context.unit)
        note = voice.add_note((head,), self._beams, ctx.start.text == "x")
        self._beams = True
        if self.conventions.macros and head.step is not None:
            self._expand(note, ctx, head.step)

    def visitChord(self, ctx: P.ChordContext) -> None:
        voice = self.voice
        signs = [member.start for member in ctx.members if member.start.type not in (L.PITCH, L.REST, L.TIE)]
        voice.marks += [mark for sign in signs if sign.type != L.SLUR_CLOSE for mark in self.marks_of(sign)]
        voice.add_note(self._heads(ctx), self._beams)
        self._beams = True
        for sign in signs:
            if sign.type == L.SLUR_CLOSE:
                voice.end_slur()

    def visitGraces(self, ctx: P.GracesContext) -> None:
        chords = [heads for grace in ctx.graces if (heads := self._heads(grace))]
        self.voice.add_graces(chords, slashed=ctx.start.text == "{/")
        for token in (member.start for grace in ctx.graces for member in grace.members):
            if token.type == L.STRAY:
                self._stray(token)

    def visitBarRest(self, ctx: P.BarRestContext) -> None:
        voice = self.voice
        bars = int(read_length(ctx.length.text if ctx.length else "")) or 1
        self.ensemble.imply_rests(bars - 1)
        rest = Head(None, None, (voice.context.meter or Meter()).bar_length)
        for bar in range(bars):
            if bar:
                voice.add_bar(read_bar("|"), ctx.start.start)
            voice.add_note([rest], beamed=False, hidden=ctx.start.text == "X")

    def visitBar(self, ctx: P.BarContext) -> None:
        self.voice.add_bar(read_bar(ctx.start.text), ctx.start.start)

    def visitInlineField(self, ctx: P.InlineFieldContext) -> None:
        self._obey(field_from(ctx.start.text[1:-1], ctx.start.start + 1))

    def visitTuplet(self, ctx: P.TupletContext) -> None:
        dot, _, numbers = ctx.start.text.partition("(")
        count, normal, notes = (number(part) if part else None for part in f"{numbers}::".split(":")[:3])
        self.voice.marks += [Ornament.STACCATO] if dot else []
        self.voice.rhythm.start_tuplet(count or 0, normal, notes, self.voice.context.meter)

    def visitBroken(self, ctx: P.BrokenContext) -> None:
        if last := self.voice.last:
            self.voice.rhythm.break_after(last, ctx.start.text)
        else:
            self._stray(ctx.start)

    def visitTie(self, ctx: P.TieContext) -> None:
        self.voice.tie(dotted=ctx.start.text == ".-")

    def visitOverlay(self, ctx: P.OverlayContext) -> None:
        self.voice.overlay(ctx.start.text)

    def visitMark(self, ctx: P.MarkContext) -> None:
        if ctx.start.type == L.SLUR_CLOSE:
            self.voice.end_slur()
        else:
            self.voice.marks += self.marks_of(ctx.start)

    def visitLineBreak(self, ctx: P.LineBreakContext) -> None:
        """With no I:linebreak, `$` breaks the line too; and once an old file uses `!`, its line ends do not."""
        sign, named = ctx.start.text, self.conventions.line_breaks
        if sign in (("$", "!") if named is None else named):
            self._breaks_by_sign = self._breaks_by_sign or sign == "!"
            self.voice.break_line(forced=named is not None or sign == "$")

    def visitContinuation(self, ctx: P.ContinuationContext) -> None:
        """It counts only at the end of its line."""

    def visitStray(self, ctx: P.StrayContext) -> None:
        self._stray(ctx.start)

    # Notes

    def _head(self, ctx: P.SingleContext | P.MemberContext, unit: Fraction) -> Head:
        head = read_head(ctx.start.text, ctx.length.text if ctx.length else "", unit)
        if head.is_microtone and self.problems.is_first("microtone"):
            self.problems.warn(ctx.start.start, "each microtone of this tune is taken as the nearest semitone")
        return head

    def _heads(self, ctx: P.ChordContext | P.GraceContext) -> list[Head]:
        unit = self.voice.context.unit
        unit = unit * read_length(ctx.length.text) if ctx.length else unit
        heads: list[Head] = []
        for member in ctx.members:
            if member.start.type in (L.PITCH, L.REST):
                heads.append(self._head(member, unit))
            elif member.start.type == L.TIE and heads:
                heads[-1] = heads[-1]._replace(tie=member.start.text)
        return heads

    def _expand(self, note: Note, ctx: P.SingleContext, step: int) -> None:
        """If a macro is for this note, read its music in a voice of its own, and fit that to the note."""
        start, length = ctx.start.start, ctx.length.text if ctx.length else ""
        before = self.problems.source.text[max(0, start - _LONGEST_SIGN) : start]
        macros = reversed(self.conventions.macros.values())
        if not (macro := next((macro for macro in macros if macro.fits(before, ctx.start.text, length)), None)):
            return
        apart = Ensemble(replace(self.conventions, macros={}), self.voice.context)
        apart.voice.write_context()
        apart.voice.accidentals = dict(self.voice.accidentals)
        for line in parse_lines(macro.music_for(step), macro.offset):
            if isinstance(line, Music):
                MusicReader(self.problems, apart, lambda field: None).read(line)
        note.played_as = tuple(event for event in apart.voice.events if isinstance(event, Note))
        total = length_of(apart.voice.events)
        for played in note.played_as:
            scale(played, note.duration / total)
        self._macro_notes += len(note.played_as)
        if self._macro_notes > limits.NOTES:
            raise JSBachError(f"with its macros the tune is past the limit of {limits.NOTES:,} notes")

    # Marks

    def marks_of(self, token: Token) -> Sequence[Mark]:
        kind, text = token.type, self.conventions.symbols.get(token.text, token.text)
        if kind == L.SLUR_OPEN:
            style = SlurStyle(text[0] == ".", {",": True, "'": False}.get(text[-1]))
            return (Span.SLUR_START,) if text == "(" else (Span.SLUR_START, style)
        if kind not in (L.QUOTED, L.DECORATION, L.SYMBOL):
            self._stray(token)
        elif text[0] == '"':
            return decorations.quoted(text[1:-1])
        elif kind == L.DECORATION or token.text in self.conventions.symbols:
            return self._decoration(text[1:-1] if text[0] in "!+" else text, token)
        elif not _DECORATED.match(self.problems.source.text, token.start + 1):
            self._stray(token)
        return ()

    def _decoration(self, name: str, token: Token) -> Sequence[Mark]:
        if mark := decorations.decoration(name):
            return (mark,)
        is_known = decorations.is_known(name) or name in self.conventions.own_decorations
        if not is_known and self.problems.is_first(f"!{name}!"):
            message = f"there is no decoration !{shortened(name)}!, so it is left out"
            self.problems.warn(token.start, message, decorations.nearest_name(name))
        return ()

    def _stray(self, token: Token) -> None:
        what, hint = lookalikes.describe(token.text) if len(token.text) == 1 else (f'"{shortened(token.text)}"', None)
        self.problems.stray(token.start, what, _HINTS.get(token.text, hint))
