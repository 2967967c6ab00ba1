"""One voice while it is being read: what is in force, and what is waiting for the next note."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from jsbach.abcfile.decorations import closes_a_passage
from jsbach.abcfile.fields import Setup
from jsbach.errors import JSBachError, limits
from jsbach.music.events import (
    Bar,
    BarStyle,
    Clef,
    Event,
    FreeMeter,
    Instrument,
    Meter,
    Note,
    Part,
    Tone,
    Transposition,
    Tuplet,
)
from jsbach.music.key import Key
from jsbach.music.marks import Mark, Span
from jsbach.music.pitch import Pitch


class Head(NamedTuple):
    """A note or rest as it is typed."""

    step: int | None  # None for a rest
    alter: int | None
    length: Fraction
    tied: bool = False


@dataclass
class Context:
    """What the fields have set. Each voice starts with a copy of the header's."""

    unit: Fraction = Fraction(1, 8)
    meter: Meter | None = None
    key: Key = field(default_factory=Key)
    clef: Clef | None = None
    octave: int = 0
    transpose: int = 0
    midi_transpose: int = 0
    instrument: Instrument = field(default_factory=Instrument)

    def apply(self, setup: Setup) -> None:
        self.key = setup.key or self.key
        self.clef = setup.clef or self.clef
        self.octave = self.octave if setup.octave is None else setup.octave
        self.transpose = self.transpose if setup.transpose is None else setup.transpose

    @property
    def shifts(self) -> tuple[int, int]:
        """The octaves by which the typed notes move, and the semitones by which they then sound differently."""
        octaves, semitones = self.octave + (self.clef.octave if self.clef else 0), self.transpose + self.midi_transpose
        # Low parts are often typed high to save commas, and brought down again for the ear alone.
        if self.clef and self.clef.sign != "G" and semitones < 0 and semitones % 12 == 0:
            return octaves + semitones // 12, 0
        return octaves, semitones

    def signs(self) -> list[Event]:
        return [
            self.meter or FreeMeter(),
            self.key,
            *([self.clef] if self.clef else []),
            self.instrument,
            Transposition(self.shifts[1]),
        ]


class VoiceReader:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.name = ""
        self.merges = False
        self.channel: int | None = None
        self.events: list[Event] = []
        self.overlays: dict[int, dict[int, list[Note]]] = {}  # for each layer above the first, its notes by bar
        self.bar_offsets: list[int] = []  # where each of its bar lines stands in the source
        self.marks: list[Mark] = []
        self.graces: list[Note] = []
        self.context_changed = True
        self.line: list[Note | None] = []  # the notes and bar lines that the next w: line belongs to
        self.line_number = -1
        self.verses = 0
        self._written: list[Event] = [FreeMeter(), Key(), Instrument(), Transposition(0)]
        self._steps_shifted = 0
        self._accidentals: dict[int, int] = {}
        self._layer = 0
        self._last: dict[int, Note] = {}  # for each layer
        self._tuplet: Tuplet | None = None
        self._tuplet_notes = 0
        self._broken: Fraction | None = None

    @property
    def has_notes(self) -> bool:
        return bool(self._last)

    def start_line(self, number: int) -> None:
        if number != self.line_number:
            self.line, self.line_number, self.verses = [], number, 0

    def write_context(self) -> None:
        """Put down the signs that differ from those in force."""
        if not self.context_changed:
            return
        signs = self.context.signs()
        changed = [sign for sign in signs if sign not in self._written]
        if self.context.key in changed:
            self._accidentals.clear()
        self.events += changed
        self._written, self.context_changed = signs, False
        self._steps_shifted = 7 * self.context.shifts[0]

    def add_note(self, heads: Sequence[Head], propagation: str, beamed: bool, hidden: bool = False) -> None:
        self.write_context()
        tuplet = self._tuplet if self._tuplet_notes > 0 else None
        self._tuplet_notes -= 1
        factor, self._broken = self._broken, None
        if tuplet:
            factor = (factor or 1) * Fraction(tuplet.normal, tuplet.count)
        note = Note(heads[0].length, self._tones(heads, propagation), tuplet=tuplet, beamed=beamed, hidden=hidden)
        _scale(note, factor)
        if self.marks or self.graces:
            note.marks, note.graces, self.marks, self.graces = tuple(self.marks), tuple(self.graces), [], []
        self._last[self._layer] = note
        if self._layer:
            self.overlays.setdefault(self._layer, {}).setdefault(len(self.bar_offsets), []).append(note)
            return
        self.events.append(note)
        if note.tones:
            self.line.append(note)

    def add_graces(self, heads: Sequence[Head], propagation: str, slashed: bool) -> None:
        self.write_context()
        # Whatever the unit length, a lone grace note is drawn as an eighth, and several as sixteenths.
        unit = Fraction(1, 8 if len(heads) == 1 else 16) / self.context.unit
        for head in heads:
            if tones := self._tones([head._replace(tied=False)], propagation):
                self.graces.append(Note(head.length * unit, tones, slashed=slashed))

    def _tones(self, heads: Sequence[Head], propagation: str) -> tuple[Tone, ...]:
        last = self._last.get(self._layer)
        tones: dict[Pitch, Tone] = {}
        for step, alter, length, tied in heads:
            if step is None:
                continue
            step += self._steps_shifted
            place = step % 7 if propagation == "pitch" else step
            if alter is None:
                held = [tone.pitch for tone in last.tones if tone.tied and tone.pitch.step == step] if last else None
                in_key = self.context.key.alters[Pitch(step).letter]
                pitch = held[0] if held else Pitch(step, self._accidentals.get(place, in_key))
            else:
                pitch = Pitch(step, alter)
                if propagation != "not":
                    self._accidentals[place] = alter
            own_length = None if length is heads[0].length or length == heads[0].length else length
            tones.setdefault(pitch, Tone(pitch, tied, alter is not None, own_length))
        return tuple(tones.values())

    def tie(self) -> None:
        if last := self._last.get(self._layer):
            last.tones = tuple(tone._replace(tied=True) for tone in last.tones)

    def break_rhythm(self, sign: str) -> bool:
        """False if there is no note before the sign."""
        if last := self._last.get(self._layer):
            short = Fraction(1, 2 ** min(len(sign), 8))
            first, self._broken = (2 - short, short) if sign[0] == ">" else (short, 2 - short)
            _scale(last, first)
        return last is not None

    def start_tuplet(self, count: int, normal: int | None, notes: int | None) -> None:
        meter = self.context.meter
        usual = {2: 3, 3: 2, 4: 3, 6: 2, 8: 3}.get(count, 3 if meter and meter.is_compound else 2)
        if count == 0 or normal == 0:
            raise JSBachError("a tuplet's numbers must be 1 or more: its notes would have zero length")
        self._tuplet, self._tuplet_notes = Tuplet(count, normal or usual), notes or count

    def end_slur(self) -> None:
        if Span.SLUR_START in self.marks:
            self.marks.remove(Span.SLUR_START)  # it held no note, or only grace notes
        else:
            self._mark_last([Span.SLUR_END])

    def _mark_last(self, marks: list[Mark]) -> None:
        if last := self._last.get(self._layer):
            last.marks += tuple(marks)

    def overlay(self) -> None:
        self._layer += 1
        self._accidentals.clear()
        if self._layer >= limits.VOICES:
            raise JSBachError(f"the bar has too many overlaid voices: the limit is {limits.VOICES:,}")

    def add_bar(self, bar: Bar, offset: int) -> None:
        if self.marks and self.has_notes:
            self._mark_last([mark for mark in self.marks if closes_a_passage(mark)])
            self.marks = [mark for mark in self.marks if not closes_a_passage(mark)]
        has_overlay, self._layer = self._layer > 0, 0
        self._accidentals.clear()
        self.line.append(None)
        for at in reversed(range(len(self.events))):
            before = self.events[at]
            if has_overlay or isinstance(before, Note) or (isinstance(before, Part) and not bar.ending):
                break
            if isinstance(before, Bar):
                self.events[at] = _joined(before, bar)
                return
        self.events.append(bar)
        self.bar_offsets.append(offset)

    def finish(self) -> None:
        self._mark_last(self.marks)


def _scale(note: Note, factor: Fraction | None) -> None:
    if factor:
        note.duration *= factor
        if any(tone.length for tone in note.tones):
            note.tones = tuple(tone._replace(length=tone.length and tone.length * factor) for tone in note.tones)


def _joined(first: Bar, second: Bar) -> Bar:
    """Two bar lines with no note between them, as at the end of one line and the start of the next."""
    return replace(
        second,
        style=first.style if second.style in (BarStyle.SINGLE, BarStyle.INVISIBLE) else second.style,
        closes_repeat=first.closes_repeat or second.closes_repeat,
        opens_repeat=first.opens_repeat or second.opens_repeat,
        ending=second.ending or first.ending,
    )
