"""The `note` elements of one line."""

from collections.abc import Callable
from fractions import Fraction
from xml.etree.ElementTree import Element

from jsbach.music.events import HELD, Tone
from jsbach.music.marks import Fingering, Ornament
from jsbach.music.pitch import Pitch
from jsbach.output.musicxml.signs import type_name
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Shape, Symbol
from jsbach.output.notation.rhythm import grace_shape

_ACCIDENTALS = {-2: "flat-flat", -1: "flat", 0: "natural", 1: "sharp", 2: "double-sharp"}
_ORNAMENTS: dict[object, str] = {
    Ornament.STACCATO: "articulations/staccato",
    Ornament.STACCATISSIMO: "articulations/staccatissimo",
    Ornament.TENUTO: "articulations/tenuto",
    Ornament.ACCENT: "articulations/accent",
    Ornament.MARCATO: "articulations/strong-accent",
    Ornament.BREATH: "articulations/breath-mark",
    Ornament.FERMATA: "fermata",
    Ornament.FERMATA_BELOW: "fermata",
    Ornament.TRILL: "ornaments/trill-mark",
    Ornament.MORDENT: "ornaments/mordent",
    Ornament.UPPER_MORDENT: "ornaments/inverted-mordent",
    Ornament.TURN: "ornaments/turn",
    Ornament.INVERTED_TURN: "ornaments/inverted-turn",
    Ornament.UP_BOW: "technical/up-bow",
    Ornament.DOWN_BOW: "technical/down-bow",
    Ornament.OPEN: "technical/open-string",
    Ornament.STOPPED: "technical/stopped",
    Ornament.SNAP: "technical/snap-pizzicato",
    Ornament.THUMB: "technical/thumb-position",
    Ornament.ARPEGGIO: "arpeggiate",
}


class NoteWriter:
    def __init__(
        self, voice: int, staff: int, accidentals: set[tuple[int, Pitch]], divisions: Callable[[Fraction], int]
    ) -> None:
        self.voice = voice
        self.staff = staff
        self.accidentals = accidentals
        self.divisions = divisions
        self.instrument: str | None = None  # named on each note, in a part that has several
        self._mid_word: set[int] = set()  # the verses whose latest syllable had a hyphen

    def add_symbol(
        self, parent: Element, neighbours: tuple[Symbol | None, Symbol, Symbol | None], layer: int, name: str
    ) -> None:
        before, symbol, after = neighbours
        self._add_graces(parent, symbol)
        if symbol.note.hidden and not symbol.tuplet:
            forward = add(parent, "forward")
            add(forward, "duration", self.divisions(symbol.length))
            add(forward, "voice", self.voice)
            add(forward, "staff", self.staff)
            return
        heads: list[Tone | None] = [*symbol.tones] or [None]
        for number, tone in enumerate(heads):
            note = add(parent, "note", id=f"{name}-{number}", print_object="no" if symbol.note.hidden else None)
            ties = self._add_sound(note, symbol, tone, number)
            if not symbol.fills_bar:
                self._add_look(note, symbol, symbol.shape, tone)
            if symbol.tuplet:
                modification = add(note, "time-modification")
                add(modification, "actual-notes", symbol.tuplet.count)
                add(modification, "normal-notes", symbol.tuplet.normal)
            if layer and tone:
                add(note, "stem", "up" if layer % 2 else "down")
            add(note, "staff", self.staff)
            if number == 0:
                _add_beams(note, before, symbol, after)
            notations = add(note, "notations")
            for kind in ties:
                add(notations, "tied", type=kind)
            if number == 0:
                self._add_notations(notations, before, symbol, after)
                self._add_lyrics(note, symbol, after)
            elif Ornament.ARPEGGIO in symbol.marks:
                add(notations, "arpeggiate")
            if not len(notations):
                note.remove(notations)

    def _add_sound(self, note: Element, symbol: Symbol, tone: Tone | None, number: int) -> list[str]:
        """Gives the ends of the ties that it has."""
        if number:
            add(note, "chord")
        if tone:
            _add_pitch(note, tone.pitch)
        else:
            add(note, "rest", measure="yes" if symbol.fills_bar else None)
        add(note, "duration", self.divisions(symbol.length))
        ties = ["stop"] * (tone.pitch.midi in symbol.tied_from) + ["start"] * tone.tied if tone else []
        for kind in ties:
            add(note, "tie", type=kind)
        if self.instrument and tone:
            add(note, "instrument", id=self.instrument)
        add(note, "voice", self.voice)
        return ties

    def _add_look(self, note: Element, owner: object, shape: Shape, tone: Tone | None) -> None:
        add(note, "type", type_name(shape.value))
        for _ in range(shape.dots):
            add(note, "dot")
        if tone and (id(owner), tone.pitch) in self.accidentals:
            add(note, "accidental", _ACCIDENTALS[tone.pitch.alter])

    def _add_graces(self, parent: Element, symbol: Symbol) -> None:
        graces = symbol.graces
        is_beamed = len(graces) > 1 and all(grace_shape(grace).flags for grace in graces)
        for at, grace in enumerate(graces):
            note = add(parent, "note")
            add(note, "grace", slash="yes" if grace.slashed else None)
            _add_pitch(note, grace.tones[0].pitch)
            add(note, "voice", self.voice)
            self._add_look(note, grace, grace_shape(grace), grace.tones[0])
            add(note, "staff", self.staff)
            if is_beamed:
                add(note, "beam", "begin" if at == 0 else "end" if at == len(graces) - 1 else "continue", number=1)

    def _add_notations(self, notations: Element, before: Symbol | None, symbol: Symbol, after: Symbol | None) -> None:
        for kind, numbers in ("stop", symbol.slurs_ending), ("start", symbol.slurs_starting):
            for number in numbers:  # a part has 16 slur numbers, which its voices share
                add(notations, "slur", type=kind, number=(number * 4 + self.voice - 1) % 16 + 1)
        if symbol.tuplet and not (before and before.tuplet is symbol.tuplet):
            add(notations, "tuplet", type="start", bracket="yes")
        if symbol.tuplet and not (after and after.tuplet is symbol.tuplet):
            add(notations, "tuplet", type="stop")
        for mark in symbol.marks:
            if isinstance(mark, Fingering):
                add(notations, "technical/fingering", mark.finger)
            elif mark in _ORNAMENTS:
                add(notations, _ORNAMENTS[mark], type="inverted" if mark is Ornament.FERMATA_BELOW else None)

    def _add_lyrics(self, note: Element, symbol: Symbol, after: Symbol | None) -> None:
        for verse in range(len(symbol.note.lyrics)):
            syllable = symbol.syllable(verse)
            if syllable and syllable.text:
                lyric = add(note, "lyric", number=verse + 1)
                kinds = ("end", "middle") if verse in self._mid_word else ("single", "begin")
                add(lyric, "syllabic", kinds[syllable.hyphen])
                add(lyric, "text", syllable.text)
                if not syllable.hyphen and after and after.syllable(verse) == HELD:
                    add(lyric, "extend")
                (self._mid_word.add if syllable.hyphen else self._mid_word.discard)(verse)


def _add_pitch(note: Element, pitch: Pitch) -> None:
    element = add(note, "pitch")
    add(element, "step", pitch.letter)
    if pitch.alter:
        add(element, "alter", pitch.alter)
    add(element, "octave", min(9, max(0, pitch.octave)))  # the format has no others


def _add_beams(note: Element, before: Symbol | None, symbol: Symbol, after: Symbol | None) -> None:
    if not (symbol.beam_before or symbol.beam_after):
        return
    for level in range(1, symbol.shape.flags + 1):
        left = symbol.beam_before and before is not None and before.shape.flags >= level
        right = symbol.beam_after and after is not None and after.shape.flags >= level
        hook = "backward hook" if symbol.beam_before else "forward hook"
        add(note, "beam", "continue" if left and right else "end" if left else "begin" if right else hook, number=level)
