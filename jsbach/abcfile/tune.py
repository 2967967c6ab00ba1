"""Reading one tune: its lines in order, the header first."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from jsbach.abcfile import fields, keys, lyrics, prose, text
from jsbach.abcfile.assembly import assemble
from jsbach.abcfile.context import Context, Conventions
from jsbach.abcfile.directives import Directives
from jsbach.abcfile.ensemble import Ensemble
from jsbach.abcfile.header import REMARKS, Header
from jsbach.abcfile.lines import Block, Field, Line, Music
from jsbach.abcfile.macros import read_macro
from jsbach.abcfile.music import MusicReader
from jsbach.abcfile.problems import Problems
from jsbach.errors import JSBachError, counted, limits, shortened
from jsbach.inputs.source import title_from
from jsbach.music.events import QUARTER, Meter, Part, Swing, Tempo, TextStyle
from jsbach.music.marks import Annotation
from jsbach.music.score import Score

_CLASSROOM_UNITS_A_MINUTE = 100
_TEXT_FIELDS = {*"ACORW", *REMARKS}
_MAY_SWALLOW_MUSIC = "ABCDEFGabcdefgLMPQ"  # a note and a colon, or a field that is short


class Tune(NamedTuple):
    score: Score
    summary: str


class TuneReader:
    def __init__(self, problems: Problems, position: int) -> None:
        self.problems = problems
        self.header = Header(index=str(position + 1))
        self.conventions = Conventions()
        self.ensemble = Ensemble(self.conventions, Context())
        self.music = MusicReader(problems, self.ensemble, self._field)
        self.directives = Directives(problems, self.ensemble, self.header)
        self._part_order: Field | None = None
        self._rhythm: str | None = None  # that the latest R: among the music names
        self._is_in_prose = False

    def read(self, defaults: Sequence[Field], lines: Sequence[Line], start: int) -> Tune:
        if not lines:
            hint = "a tune starts with X:1, its header ends with a line such as K:C, and then come its notes"
            raise self.problems.source.error(start, "the file holds no tune", hint)
        key_at = next((at for at, line in enumerate(lines) if isinstance(line, Field) and line.name == "K"), None)
        others = (line for line in lines[:key_at] if isinstance(line, Music))
        music = next((line for line in others if prose.tally(self._typed(line)).is_music), None)
        if music or key_at is None:
            hint = "the header ends with a line such as K:C"
            place = music.offset if music else start
            raise self.problems.source.error(place, "the tune has no key before its music", hint)
        self._read_header(defaults, self._header_lines(lines[: key_at + 1]), start)
        for line in lines[key_at + 1 :]:
            self._body_line(line)
        return self._finish(start)

    def _typed(self, line: Music) -> str:
        source = self.problems.source.text
        end = source.find("\n", line.offset)
        return source[line.offset : None if end < 0 else end]

    def _body_line(self, line: Line) -> None:
        if isinstance(line, Block):
            self.directives.read_block(line)
        elif isinstance(line, Music):
            self._is_in_prose = prose.is_prose(self._typed(line), self._is_in_prose)
            if self._is_in_prose:
                self.problems.stray(line.offset, "this line of words", "to print it, start it with %%text or W:")
            else:
                self.music.read(line)
        else:
            self._field(line)
            if line.name in _MAY_SWALLOW_MUSIC and "|" in line.value and prose.tally(f".{line.value}").may_be_music:
                hint = f"start a new line for the music, or put the field in brackets: [{line.name}:...]"
                self.problems.warn(line.offset, f"this music is left out, as {line.name}: makes its line a field", hint)

    # The header

    def _header_lines(self, lines: Sequence[Line]) -> list[Field | Block]:
        """In old files, a history runs on over lines with no `H:`, and a directive after a backslash."""
        kept: list[Field | Block] = []
        for line in lines:
            if not isinstance(line, Music):
                kept.append(line)
            elif kept and isinstance(kept[-1], Field) and kept[-1].name == "H":
                kept.append(Field("H", text.uncommented(self._typed(line)), line.offset))
            elif not self.problems.source.text[max(0, line.offset - 80) : line.offset].rstrip().endswith("\\"):
                self.problems.stray(line.offset, "this line of the header", "a field starts with a letter and a colon")
        return kept

    def _read_header(self, defaults: Sequence[Field], lines: Sequence[Field | Block], start: int) -> None:
        """The lengths come first and the voices last, since those depend on the rest wherever it stands."""
        own = {line.name for line in lines if isinstance(line, Field)}
        given = [*(field for field in defaults if field.name in "IUm" or field.name not in own), *lines]
        self._read_time_and_key({line.name: line for line in given if isinstance(line, Field)})
        for line in given:
            if isinstance(line, Block):
                self.directives.read_block(line)
            elif line.name == "X":
                self.header.index = line.value or self.header.index
            elif line.name == "T":
                self.header.add("T", text.decoded(line.value))
            elif line.name == "P":
                self._part_order = line
            elif line.name not in "MLKQ":
                self._field(line)
        self.ensemble.chosen = None
        for name in "XT" if self.problems.strict else "":
            if name not in own:
                self.problems.warn(start, f"in classroom ABC a tune starts with X: and T:, and this one has no {name}:")

    def _read_time_and_key(self, last: dict[str, Field]) -> None:
        header, ensemble, strict = self.header, self.ensemble, self.problems.strict
        if strict:
            ensemble.change(meter=Meter())
            header.meter = "4/4"
        if "M" in last:
            self._field(last["M"])
            header.meter = last["M"].value or "none"
        if (meter := ensemble.context.meter) and meter.bar_length < Fraction(3, 4) and not strict:
            ensemble.change(unit=Fraction(1, 16))
        for name in "LKQ":
            if name in last:
                self._field(last[name])
        unit = ensemble.context.unit
        header.length, header.key = str(unit), last["K"].value or "none"
        if strict and not ensemble.tempo:
            ensemble.tempo = Tempo(_CLASSROOM_UNITS_A_MINUTE * unit / QUARTER, unit)
        usual = f"{unit}={_CLASSROOM_UNITS_A_MINUTE}" if strict else "1/4=120"
        header.tempo = last["Q"].value if "Q" in last else usual

    # Fields

    def _field(self, field: Field) -> None:
        name, value, ensemble = field.name, field.value, self.ensemble
        warn = partial(self.problems.warn, field.offset)
        with self.problems.at(field.offset):
            match name:
                case "V":
                    ensemble.switch(*keys.read_voice(value, warn))
                case "K":
                    ensemble.change(**keys.read_key(value, ensemble.context.key, warn).changes)
                case "M":
                    ensemble.change(meter=fields.read_meter(value, warn))
                case "L" if value:
                    ensemble.change(unit=(unit := fields.read_unit(value)))
                    if unit > 2:
                        warn(f"this unit lasts {unit} whole notes", f"did you mean L:{1 / unit}?")
                case "Q":
                    self._tempo(fields.read_tempo(value, ensemble.context.unit, warn))
                case "P" if value:
                    (ensemble.chosen.events if ensemble.chosen else ensemble.opening).append(Part(text.decoded(value)))
                case "T":
                    ensemble.add_text([text.decoded(value)], TextStyle.HEADING)
                case "w":
                    self._words(field)
                case "s":
                    self._symbols(field)
                case "U" if symbol := re.fullmatch(r"([~.H-Wh-w])\s*=\s*(.+)", value):
                    self.conventions.symbols[symbol[1]] = symbol[2]
                case "m" if "=" in value:
                    self._macro(field)
                case "I":
                    self.directives.obey(field)
                case "C" if ensemble.latest:
                    ensemble.add_text([text.decoded(value)], TextStyle.PLAIN)
                case "R" if ensemble.has_begun:
                    self._change_rhythm(value)
                case _ if name in _TEXT_FIELDS:
                    self.header.add(name, text.decoded(value))

    def _tempo(self, tempo: Tempo | str) -> None:
        voice = self.ensemble.chosen
        if isinstance(tempo, str):
            marks = voice.marks if voice else self.ensemble.opening_marks
            marks += [Annotation(tempo)] if tempo else []
        elif voice and voice.has_notes:
            voice.events.append(tempo)
        else:
            self.ensemble.tempo = tempo

    def _change_rhythm(self, rhythm: str) -> None:
        """As in a set of a hornpipe and a reel."""
        swing = Swing.of(rhythm)
        before = " ".join(self.header.texts.get("R", ())) if self._rhythm is None else self._rhythm
        if swing != Swing.of(before):
            self.ensemble.add_sign(swing or Swing(1, 1))
        self._rhythm = rhythm

    def _macro(self, field: Field) -> None:
        macros = self.conventions.macros
        if (macro := read_macro(field.value, field.offset)) and len(macros) < limits.NESTING:
            macros[macro.target] = macro
        else:
            hint = "a macro is for a sign and one note, as in m: ~n2 = o/m/n"
            self.problems.warn(field.offset, f'the macro "{shortened(field.value)}" is not obeyed', hint)

    def _words(self, field: Field) -> None:
        voice, items = self.ensemble.voice, lyrics.read_lyrics(field.value, text.decoded)
        self.music.is_continued = False
        if voice.words.move_on(items, voice.slots, voice.line_start, self.conventions.is_modern):
            hint = "end each of those lines but the last with \\ to join them"
            message = "these words are too many for the line above, so they start on the lines before it"
            self.problems.warn(field.offset, message, hint)
        if left_over := voice.words.sing(items):
            self.problems.warn(
                field.offset, f"this line has {counted(left_over, 'syllable')} more than there are notes"
            )

    def _symbols(self, field: Field) -> None:
        voice, items = self.ensemble.voice, lyrics.read_symbols(field.value, field.offset)
        voice.symbols.move_on(items, voice.slots, voice.line_start, self.conventions.is_modern)
        for tokens, note in lyrics.aligned(items, voice.symbols.slots):
            if note and isinstance(tokens, list):
                note.marks += tuple(mark for token in tokens for mark in self.music.marks_of(token))

    def _finish(self, start: int) -> Tune:
        voices = {identifier: voice for identifier, voice in self.ensemble.voices.items() if voice.has_notes}
        self.header.texts.setdefault("T", [title_from(self.problems.source.stem)])
        score = self.header.score()
        score.accidental_reach = self.conventions.reach
        with self.problems.at(start):
            if not voices:
                raise JSBachError("the tune has no music", hint="the notes follow the K: line")
            assemble(score, voices, self.ensemble, self._part_order, self.problems)
        names = [voice.name.replace("\n", " ") or identifier for identifier, voice in voices.items()]
        return Tune(score, self.header.summary(names if self.ensemble.names_voices else []))
