"""The `note` elements of one line."""

from collections.abc import Callable
from fractions import Fraction
from itertools import islice, takewhile
from xml.etree.ElementTree import Element

from jsbach.music.events import HELD, ZERO, Instrument, Note, Tone
from jsbach.music.marks import Ornament
from jsbach.music.pitch import Pitch
from jsbach.output.musicxml import notations
from jsbach.output.musicxml.signs import add_shape
from jsbach.output.musicxml.sounds import Sounds
from jsbach.output.musicxml.tree import add
from jsbach.output.notation import drums
from jsbach.output.notation.model import Line, Measure, Shape, Symbol
from jsbach.output.notation.rhythm import SHAPES, grace_shape

_ACCIDENTALS = {-2: "flat-flat", -1: "flat", 0: "natural", 1: "sharp", 2: "double-sharp"}


class NoteWriter:
    def __init__(
        self,
        voice: int,
        staff: int,
        accidentals: set[tuple[int, Pitch]],
        divisions: Callable[[Fraction], int],
        sounds: Sounds,
    ) -> None:
        self.voice = voice
        self.staff = staff
        self.accidentals = accidentals
        self.divisions = divisions
        self.sounds = sounds
        self.instrument = Instrument()
        self._mid_word: set[int] = set()  # the verses whose latest syllable had a hyphen
        self._tuplet_unit: Shape | None = None

    def add_symbol(self, parent: Element, line: Line, at: int, position: int, name: str) -> None:
        measure = line.measures[at]
        symbol = measure.symbols[position]
        before = measure.symbols[position - 1] if position else None
        after = measure.symbols[position + 1] if position + 1 < len(measure.symbols) else None
        self._add_graces(parent, symbol, symbol.graces)
        if symbol.note.hidden and not symbol.tuplet:
            forward = add(parent, "forward")
            add(forward, "duration", self.divisions(symbol.length))
            add(forward, "voice", self.voice)
            add(forward, "staff", self.staff)
            return
        if symbol.tuplet and not (before and before.tuplet is symbol.tuplet):
            self._tuplet_unit = _unit_of_tuplet(measure, position)
        heads: list[Tone | None] = [*symbol.tones] or [None]
        for number, tone in enumerate(heads):
            is_unseen = symbol.note.hidden or symbol.doubled
            note = add(parent, "note", id=f"{name}-{number}", print_object="no" if is_unseen else None)
            ties = self._add_sound(note, symbol, tone, number)
            if not symbol.fills_bar:
                self._add_look(note, symbol, symbol.shape, tone)
            self._add_squeeze(note, symbol)
            if measure.layer and tone:
                add(note, "stem", "up" if measure.layer % 2 else "down")
            self._add_head_and_staff(note, symbol, tone)
            if number == 0:
                notations.add_beams(note, before, symbol, after)
            attached = add(note, "notations")
            for kind in ties:
                is_dotted = kind == "start" and tone and tone.dotted_tie
                add(attached, "tied", type=kind, line_type="dotted" if is_dotted else None)
            if number == 0:
                notations.add_slurs(attached, symbol, self.voice)
                notations.add_bracket(attached, before, symbol, after)
                notations.add_marks(attached, symbol.marks)
                self._add_lyrics(note, symbol, following(line, at, position))
            elif Ornament.ARPEGGIO in symbol.marks:
                add(attached, "arpeggiate")
            if not len(attached):
                note.remove(attached)
        if symbol.note.graces_after and symbol.offset + symbol.length >= symbol.note.duration:
            self._add_graces(parent, symbol, symbol.note.graces_after)

    def _add_sound(self, note: Element, symbol: Symbol, tone: Tone | None, number: int) -> list[str]:
        """Gives the ends of the ties that it has."""
        if tone:
            _add_pitch(note, tone.pitch, symbol.drums, in_chord=number > 0)
        else:
            add(note, "rest", measure="yes" if symbol.fills_bar else None)
        add(note, "duration", self.divisions(symbol.length))
        ties = ["stop"] * (tone.pitch.midi in symbol.tied_from) + ["start"] * tone.tied if tone else []
        for kind in ties:
            add(note, "tie", type=kind)
        self._add_player(note, symbol, tone)
        return ties

    def _add_player(self, note: Element, symbol: Symbol, tone: Tone | None) -> None:
        if tone:
            self.sounds.name_on(note, tone.pitch.midi if symbol.drums else self.instrument)
        add(note, "voice", self.voice)

    def _add_look(self, note: Element, owner: object, shape: Shape, tone: Tone | None) -> None:
        add_shape(note, shape, "type", "dot")
        if tone and (id(owner), tone.pitch) in self.accidentals:
            add(note, "accidental", _ACCIDENTALS[tone.pitch.alter])

    def _add_squeeze(self, note: Element, symbol: Symbol) -> None:
        if symbol.tuplet:
            modification = add(note, "time-modification")
            add(modification, "actual-notes", symbol.tuplet.count)
            add(modification, "normal-notes", symbol.tuplet.normal)
            if self._tuplet_unit and self._tuplet_unit != symbol.shape:
                add_shape(modification, self._tuplet_unit, "normal-type", "normal-dot")

    def _add_head_and_staff(self, note: Element, symbol: Symbol, tone: Tone | None) -> None:
        if tone and symbol.drums and (head := drums.place(tone.pitch.midi).head) != "normal":
            add(note, "notehead", head)
        add(note, "staff", self.staff)

    def _add_graces(self, parent: Element, symbol: Symbol, graces: tuple[Note, ...]) -> None:
        is_beamed = len(graces) > 1 and all(grace_shape(grace).flags for grace in graces)
        for at, grace in enumerate(graces):
            for number, tone in enumerate(grace.tones):
                note = add(parent, "note")
                add(note, "grace", slash="yes" if grace.slashed else None)
                _add_pitch(note, tone.pitch, symbol.drums, in_chord=number > 0)
                self._add_player(note, symbol, tone)
                self._add_look(note, grace, grace_shape(grace), tone)
                self._add_head_and_staff(note, symbol, tone)
                if is_beamed and not number:
                    add(note, "beam", "begin" if at == 0 else "end" if at == len(graces) - 1 else "continue", number=1)
                if symbol.grace_slur and graces is symbol.graces and not at and not number:
                    notations.add_slur(add(note, "notations"), "start", notations.GRACE_SLUR, self.voice)

    def _add_lyrics(self, note: Element, symbol: Symbol, upcoming: Symbol | None) -> None:
        for verse in range(len(symbol.note.lyrics)):
            syllable = symbol.syllable(verse)
            if syllable and syllable.text:
                lyric = add(note, "lyric", number=verse + 1)
                kinds = ("end", "middle") if verse in self._mid_word else ("single", "begin")
                add(lyric, "syllabic", kinds[syllable.hyphen])
                add(lyric, "text", syllable.text)
                if not syllable.hyphen and upcoming and upcoming.syllable(verse) == HELD:
                    add(lyric, "extend")
                (self._mid_word.add if syllable.hyphen else self._mid_word.discard)(verse)


def following(line: Line, at: int, position: int) -> Symbol | None:
    """The next symbol, in this measure or the next."""
    if position + 1 < len(line.measures[at].symbols):
        return line.measures[at].symbols[position + 1]
    return line.measures[at + 1].symbols[0] if at + 1 < len(line.measures) else None


def _unit_of_tuplet(measure: Measure, start: int) -> Shape | None:
    """The note that its number counts."""
    tuplet = measure.symbols[start].tuplet
    assert tuplet
    members = takewhile(lambda symbol: symbol.tuplet is tuplet, islice(measure.symbols, start, None))
    return SHAPES.get(sum((symbol.shape.length for symbol in members), ZERO) / tuplet.count)


def _add_pitch(note: Element, pitch: Pitch, is_drum: bool, in_chord: bool) -> None:
    if in_chord:
        add(note, "chord")
    if is_drum:
        element, shown = add(note, "unpitched"), drums.place(pitch.midi).pitch
        add(element, "display-step", shown.letter)
        add(element, "display-octave", shown.octave)
        return
    element = add(note, "pitch")
    add(element, "step", pitch.letter)
    if pitch.alter:
        add(element, "alter", pitch.alter)
    add(element, "octave", min(9, max(0, pitch.octave)))  # the format has no others
