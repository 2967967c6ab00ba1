"""One voice while the program runs: its notes so far, and what waits for the next."""

from copy import copy
from fractions import Fraction
from typing import NamedTuple

from jsbach.errors import JSBachError
from jsbach.inputs.parsing import Token
from jsbach.language.marks import Under
from jsbach.language.values import abridged
from jsbach.music.events import QUARTER, Clef, Event, Instrument, Note, Tone, Transposition
from jsbach.music.key import Key
from jsbach.music.lyrics import LyricItem
from jsbach.music.marks import Dynamic, Mark
from jsbach.music.pitch import HIGHEST_KEY, MIDDLE_C, Pitch
from jsbach.music.transposing import Interval, moved_key, moved_pitch

_KEYBOARD = range(Pitch(0).midi, Pitch(HIGHEST_KEY).midi + 1)


class Words(NamedTuple):
    """One call of `Lyrics`."""

    position: int  # among the voice's events
    verse: int  # from 0
    items: list[LyricItem]
    site: Token


class VoiceInProgress:
    def __init__(self, entry: Fraction) -> None:
        self.events: list[Event] = []
        self.has_played = False
        self.staff: str | None = None
        self.brace: str | None = None
        self.lyrics: list[Words] = []
        self.lines: dict[int, list[Under]] = {}  # by the note's position among the events

        self.key = Key()  # as it sounds
        self.key_since = entry
        self.duration = QUARTER
        self.drums = False
        self.written = Interval(0, 0)  # from the sound up to the page

        self.dynamic: Dynamic | None = None  # for the next note, as are the graces
        self.graces: tuple[Note, ...] = ()
        self.texts: tuple[Mark, ...] = ()  # for the next note or rest
        self.waiting: dict[str, Token] = {}  # the settings that have reached no note yet

        self._tones: dict[tuple[int, int | None], tuple[Tone, ...]] = {}  # in this key, of the notes played so far
        self._time = entry
        self._events_timed = 0

    @property
    def time(self) -> Fraction:
        """Added up only when asked for: most programs never need it."""
        self._time += sum(event.duration for event in self.events[self._events_timed :] if isinstance(event, Note))
        self._events_timed = len(self.events)
        return self._time

    def copy(self) -> "VoiceInProgress":
        twin = copy(self)
        twin.events, twin.lyrics = self.events[:], self.lyrics[:]
        twin.lines, twin.waiting = dict(self.lines), dict(self.waiting)
        return twin

    def add(self, note: Note) -> None:
        if not self.has_played:
            # The rests before a late entry go in only now, so that its key stands before them.
            if self.time:
                self.events.append(Note(self.time))
                self._events_timed += 1
            self.has_played = True
        if self.texts:
            note.marks, self.texts = (*note.marks, *self.texts), ()
        if note.tones and self.dynamic:
            note.marks, self.dynamic = (*note.marks, self.dynamic), None
        if note.tones and self.graces:
            note.graces, self.graces = self.graces, ()
        self.events.append(note)

    def pad_to(self, time: Fraction) -> None:
        if not self.has_played:
            self._time = time
        elif time > self.time:
            self.events.append(Note(time - self.time))

    def set_key(self, key: Key) -> None:
        self.key, self.key_since = key, self.time
        self._respell(self.written.semitones)

    def set_written(self, semitones: int) -> None:
        if semitones != self.written.semitones:
            self.set_sign(Transposition(-semitones))
            self._respell(semitones)

    def _respell(self, semitones: int) -> None:
        self.written, self._tones = Interval.of(semitones, self.key), {}
        self.set_sign(self.written_key)

    @property
    def written_key(self) -> Key:
        return moved_key(self.key, self.written)

    def set_instrument(self, instrument: Instrument) -> None:
        self.drums, self._tones = instrument.drums, {}
        self.set_sign(instrument)

    def set_sign(self, sign: Key | Instrument | Clef | Transposition) -> None:
        """Of two signs of one kind with no note between them, the later counts."""
        for index in reversed(range(len(self.events))):
            if isinstance(self.events[index], Note):
                break
            if type(self.events[index]) is type(sign):
                self.events[index] = sign
                return
        self.events.append(sign)

    def pitch_of(self, step: int, alter: int | None) -> Pitch:
        """As it sounds in the current key. Drums have none."""
        if alter is None:
            alter = 0 if self.drums else self.key.alters[Pitch(step).letter]
        return Pitch(step, alter)

    def tones_of(self, step: int, alter: int | None = None) -> tuple[Tone, ...]:
        """The one head that the page shows for it."""
        if not (tones := self._tones.get((step, alter))):
            pitch = _on_keyboard(self.pitch_of(step, alter))
            tones = self._tones[step, alter] = (Tone(pitch if self.drums else moved_pitch(pitch, self.written)),)
        return tones


def _on_keyboard(pitch: Pitch) -> Pitch:
    if pitch.midi in _KEYBOARD:
        return pitch
    name = str(pitch) if 0 <= pitch.octave <= 9 else "the note"
    message = f"{name} ({abridged(pitch.step)}) is off the keyboard, which runs from A0 (0) to C8 (51)"
    hint = f"notes count white keys, and middle C is {MIDDLE_C}; for a MIDI number, write (Note {abridged(pitch.step)})"
    raise JSBachError(message, hint=hint if pitch.step in _KEYBOARD else None)
