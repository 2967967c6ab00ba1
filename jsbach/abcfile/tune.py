"""Reading one tune: its lines in order, the header first."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import NamedTuple

from jsbach.abcfile import fields, lyrics, text
from jsbach.abcfile.assembly import Arrangement, assemble
from jsbach.abcfile.header import Field, Header
from jsbach.abcfile.lines import Lyrics, Music, is_clean_music
from jsbach.abcfile.music import MusicReader
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.voice import Context, VoiceReader
from jsbach.errors import JSBachError, counted, limits
from jsbach.inputs.source import title_from
from jsbach.music.events import QUARTER, Meter, Part, Tempo
from jsbach.music.instruments import DRUM_CHANNEL
from jsbach.music.marks import Annotation
from jsbach.music.score import Score

_CLASSROOM_UNITS_A_MINUTE = 100


class Tune(NamedTuple):
    score: Score
    summary: str


class TuneReader:
    def __init__(self, problems: Problems, modern_accidentals: bool) -> None:
        self.problems = problems
        self.header = Header()
        self.arrangement = Arrangement()
        self.voices: dict[str, VoiceReader] = {}
        self.music = MusicReader(problems, self._current_voice, self._inline_field)
        self.music.propagation = "pitch" if modern_accidentals else "octave"
        self._defaults = Context()
        self._voice: VoiceReader | None = None  # None until music or a V: field: till then, fields are for all voices
        self._names_voices = False
        self._words: list[str] = []

    def read(self, defaults: Sequence[Field], lines: Sequence[Field | Lyrics | Music], start: int) -> Tune:
        key_at = next((at for at, line in enumerate(lines) if isinstance(line, Field) and line.name == "K"), None)
        early = (line for line in lines[:key_at] if isinstance(line, Music) and is_clean_music(line.tokens))
        if (music := next(early, None)) or key_at is None:
            hint = "the header ends with a line such as K:C"
            raise self.problems.source.error(
                music.offset if music else start, "the tune has no key before its music", hint
            )
        for line in lines[:key_at]:
            if isinstance(line, Music):
                self.problems.stray(line.offset, "this line of the header")
        self._read_header(defaults, [line for line in lines[: key_at + 1] if isinstance(line, Field)])
        for line in lines[key_at + 1 :]:
            if isinstance(line, Field):
                self._field(line)
            elif isinstance(line, Lyrics):
                self._lyrics(line)
            else:
                self.music.visitMusic(line.node)
        return self._finish(start)

    # The header

    def _read_header(self, defaults: Sequence[Field], own: Sequence[Field]) -> None:
        """The lengths come first and the voices last, since those depend on the rest wherever it stands."""
        header, context = self.header, self._defaults
        replaced = {field.name for field in own} - {"I", "U"}
        given = [*(field for field in defaults if field.name not in replaced), *own]
        last = {field.name: field for field in given}
        if self.problems.strict:
            context.meter, header.meter = Meter(), "4/4"
        if "M" in last:
            self._field(last["M"])
            header.meter = last["M"].value or "none"
        if context.meter and context.meter.bar_length < Fraction(3, 4) and not self.problems.strict:
            context.unit = Fraction(1, 16)
        for name in "LKQ":
            if name in last:
                self._field(last[name])
        header.length, header.key = str(context.unit), last["K"].value or "none"
        if not self.arrangement.tempo and self.problems.strict:
            self.arrangement.tempo = Tempo(_CLASSROOM_UNITS_A_MINUTE * context.unit / QUARTER, context.unit)
        usual = f"{context.unit}={_CLASSROOM_UNITS_A_MINUTE}" if self.problems.strict else "1/4=120"
        header.tempo = last["Q"].value if "Q" in last else usual
        for field in given:
            if field.name not in "MLKQ":
                self._header_field(field)
        self._voice = None

    def _header_field(self, field: Field) -> None:
        if field.name == "X":
            self.header.index = field.value or self.header.index
        elif field.name in "TC" and field.value:
            (self.header.titles if field.name == "T" else self.header.composers).append(text.decoded(field.value))
        elif field.name == "P":
            with self.problems.at(field.offset):
                self.arrangement.part_order = field._replace(value=fields.read_part_order(field.value))
        else:
            self._field(field)

    # Fields

    def _inline_field(self, name: str, value: str, offset: int) -> None:
        self._field(Field(name, value.strip(), offset))

    def _field(self, field: Field) -> None:
        name, value = field.name, field.value
        warn = partial(self.problems.warn, field.offset)
        with self.problems.at(field.offset):
            if name == "V":
                self._switch_voice(*fields.read_voice(value, warn))
            elif name == "K":
                setup = fields.read_key(value, self._contexts()[0].key, warn)
                for context in self._contexts():
                    context.apply(setup)
            elif name == "M":
                meter = fields.read_meter(value, warn)
                for context in self._contexts():
                    context.meter = meter
            elif name == "L" and value:
                for context in self._contexts():
                    context.unit = fields.read_unit(value)
            elif name == "Q":
                self._tempo(fields.read_tempo(value, self._contexts()[0].unit, warn))
            elif name == "P" and value:
                (self._voice.events if self._voice else self.arrangement.opening).append(Part(text.decoded(value)))
            elif name == "W":
                self._words.append(text.decoded(value))
            elif name == "U" and (symbol := re.fullmatch(r"([~H-Wh-w])\s*=\s*(.+)", value)):
                self.music.symbols[symbol[1]] = symbol[2]
            elif name == "I":
                self._directive(value, warn)

    def _contexts(self) -> list[Context]:
        """Those that a field changes now: the current voice's, or before there is one, everyone's."""
        voices = [self._voice] if self._voice else list(self.voices.values())
        for voice in voices:
            voice.context_changed = True
        return [*([] if self._voice else [self._defaults]), *(voice.context for voice in voices)]

    def _tempo(self, tempo: Tempo | str) -> None:
        has_begun = self._voice is not None and self._voice.has_notes
        if isinstance(tempo, str):
            marks = self._voice.marks if self._voice else self.arrangement.opening_marks
            marks += [Annotation(tempo)] if tempo else []
        elif self._voice and has_begun:
            self._voice.events.append(tempo)
        else:
            self.arrangement.tempo = tempo

    def _directive(self, value: str, warn: Callable[[str], None]) -> None:
        match value.replace("=", " ").split():
            case ["propagate-accidentals", "not" | "octave" | "pitch" as reach, *_]:
                self.music.propagation = reach
            case ["score" | "staves" as kind, *_] if not self.arrangement.staves:
                self.arrangement.staves = value.removeprefix(kind)
            case ["MIDI", "transpose", semitones, *_]:
                for context in self._contexts():
                    context.midi_transpose = fields.read_shift(semitones, "%%MIDI transpose", 127)
            case ["MIDI", "channel", channel, *_] if channel.isdecimal():
                self._current_voice().channel = fields.number(channel)
                for context in self._contexts():
                    context.instrument = replace(context.instrument, drums=fields.number(channel) == DRUM_CHANNEL + 1)
            case ["MIDI", "program", *numbers] if 0 < len(numbers) <= 2 and all(map(str.isdecimal, numbers)):
                if fields.number(numbers[-1]) > 127:
                    warn(f"a MIDI program must be from 0 to 127, so {numbers[-1]} is skipped")
                else:
                    self._program(*map(fields.number, reversed(numbers)))

    def _program(self, program: int, channel: int | None = None) -> None:
        if channel is None or (self._voice and self._voice.channel == channel):
            for context in self._contexts():
                context.instrument = replace(context.instrument, program=program)
        else:
            self.arrangement.programs[channel] = program

    # Voices

    def _switch_voice(self, identifier: str, setup: fields.Setup) -> None:
        self._names_voices = True
        voice = self._voice = self._voice_named(identifier)
        voice.context.apply(setup)
        voice.context_changed = True
        voice.name = setup.name or voice.name
        voice.merges = voice.merges or setup.merge

    def _voice_named(self, identifier: str) -> VoiceReader:
        if identifier not in self.voices:
            if len(self.voices) >= limits.VOICES:
                raise JSBachError(f"the tune has too many voices: the limit is {limits.VOICES:,}")
            self.voices[identifier] = VoiceReader(replace(self._defaults))
        return self.voices[identifier]

    def _current_voice(self) -> VoiceReader:
        if self._voice is None:
            self._voice = self._voice_named(next(iter(self.voices), "1"))
        return self._voice

    def _lyrics(self, line: Lyrics) -> None:
        voice = self._current_voice()
        left_over = lyrics.set_to_notes(lyrics.items_of(line.tokens, text.decoded), voice.line, voice.verses)
        voice.verses += 1
        self.music.is_continued = False
        if left_over and self.problems.checking:
            self.problems.warn(line.offset, f"this line has {counted(left_over, 'syllable')} more than there are notes")

    def _finish(self, start: int) -> Tune:
        voices = {identifier: voice for identifier, voice in self.voices.items() if voice.has_notes}
        header = self.header
        header.titles = header.titles or [title_from(Path(self.problems.source.name).stem)]
        score = Score(
            header.titles[0], "\n".join(header.composers), "\n".join(header.titles[1:]), words=self._words, barred=True
        )
        with self.problems.at(start):
            if voices:
                assemble(score, voices, self.arrangement, self.problems)
            if not score.note_count:
                raise JSBachError("the tune has no music", hint="the notes follow the K: line")
        names = [voice.name.replace("\n", " ") or identifier for identifier, voice in voices.items()]
        return Tune(score, header.summary(names if self._names_voices else []))
