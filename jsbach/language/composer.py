"""Collects what a program plays into a `Score`."""

from collections import deque
from collections.abc import Iterable
from copy import copy
from fractions import Fraction

from jsbach.errors import JSBachError, Notify, ignore, limits
from jsbach.inputs.parsing import Token
from jsbach.language.values import Value, abridged, as_note, described
from jsbach.music.events import QUARTER, ZERO, Event, Instrument, Meter, Note, Syllable, Tempo, Tone
from jsbach.music.key import Key
from jsbach.music.lyrics import Cue, LyricItem
from jsbach.music.marks import Dynamic
from jsbach.music.meters import bar_number
from jsbach.music.pitch import HIGHEST_KEY, Pitch
from jsbach.music.score import Score, Voice

_KEYBOARD = range(Pitch(0).midi, Pitch(HIGHEST_KEY).midi + 1)
_FIRST_VOICE = "1"


class VoiceInProgress:
    def __init__(self, key: Key, entry: Fraction) -> None:
        self.events: list[Event] = []
        self.key = key
        self.tones_in_key: dict[Value, tuple[Tone, ...]] = {}  # for the notes played so far
        self.duration = QUARTER
        self.dynamic: Dynamic | None = None  # for the next note
        self.lyrics: deque[LyricItem] = deque()
        self.last_sung: Fraction | None = None
        self.has_played = False
        self._time = entry
        self._events_timed = 0
        if key != Key():
            self.events.append(key)

    @property
    def time(self) -> Fraction:
        """Added up only when asked for: most programs never need it."""
        self._time += sum(event.duration for event in self.events[self._events_timed :] if isinstance(event, Note))
        self._events_timed = len(self.events)
        return self._time

    def copy(self) -> "VoiceInProgress":
        twin = copy(self)
        twin.events, twin.lyrics = self.events[:], self.lyrics.copy()
        return twin

    def add(self, note: Note) -> None:
        if not self.has_played:
            # The rests before a late entry go in only now, so that its key stands before them.
            if self.time:
                self.events.append(Note(self.time))
                self._events_timed += 1
            self.has_played = True
        self.events.append(note)

    def pad_to(self, time: Fraction) -> None:
        if not self.has_played:
            self._time = time
        elif time > self.time:
            self.events.append(Note(time - self.time))

    def set_key(self, key: Key) -> None:
        self.key, self.tones_in_key = key, {}
        self.set_sign(key)

    def set_sign(self, sign: Key | Instrument) -> None:
        """Of two signs of one kind with no note between them, the later counts."""
        for index in reversed(range(len(self.events))):
            if isinstance(self.events[index], Note):
                break
            if type(self.events[index]) is type(sign):
                self.events[index] = sign
                return
        self.events.append(sign)

    def pitch_of(self, step: int, alter: int | None) -> Pitch:
        return Pitch(step, self.key.alters[Pitch(step).letter] if alter is None else alter)


class Composer:
    def __init__(self, notify: Notify = ignore) -> None:
        self.notify = notify
        self.title = ""
        self.name = ""
        self.voice = VoiceInProgress(Key(), ZERO)
        self.voices = {_FIRST_VOICE: self.voice}
        self.tempi = {ZERO: Tempo()}
        self.meters = {ZERO: Meter()}
        self.synced_at = ZERO
        self.notes_played = 0

    def copy(self) -> "Composer":
        twin = copy(self)
        twin.voices = {name: voice.copy() for name, voice in self.voices.items()}
        twin.voice = next(twin.voices[name] for name, voice in self.voices.items() if voice is self.voice)
        twin.tempi, twin.meters = dict(self.tempi), dict(self.meters)
        return twin

    def play(self, value: Value) -> None:
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, int):
                self._count(1)
                self._add(self._tones(item), None)
            elif members := item if isinstance(item, list) else [item]:
                self._count(len(members))
                by_pitch = {tone.pitch.midi: tone for member in members for tone in self._tones(member)}
                self._add(tuple(by_pitch.values()), as_note(members[0]).duration)

    def _add(self, tones: tuple[Tone, ...], duration: Fraction | None) -> None:
        voice = self.voice
        note = Note(duration or voice.duration, tones)
        if tones and voice.dynamic:
            note.marks, voice.dynamic = (voice.dynamic,), None
        if tones and voice.lyrics:
            note.lyrics = (self._next_syllable(),)
        voice.add(note)

    def _count(self, notes: int) -> None:
        self.notes_played += notes
        if self.notes_played > limits.NOTES:
            raise JSBachError(f"the piece is too long: the limit is {limits.NOTES:,} notes")

    def _tones(self, value: Value) -> tuple[Tone, ...]:
        """The tone of a note in the current key, or none for a rest."""
        if isinstance(value, list):
            raise JSBachError(f"a chord holds only notes, not {described(value)}")
        known = self.voice.tones_in_key
        if value not in known:
            note = as_note(value)
            known[value] = () if note.step is None else (_on_keyboard(self.voice.pitch_of(note.step, note.alter)),)
        return known[value]

    def add_lyrics(self, items: Iterable[LyricItem]) -> None:
        self.voice.lyrics.extend(items)
        if len(self.voice.lyrics) > limits.NOTES:
            raise JSBachError(f"too many syllables are waiting for notes: the limit is {limits.NOTES:,}")

    def _next_syllable(self) -> Syllable | None:
        voice = self.voice
        while voice.lyrics and voice.lyrics[0] is Cue.NEXT_BAR:
            if voice.last_sung is not None and self._same_bar(voice.last_sung, voice.time):
                return None
            voice.lyrics.popleft()
        voice.last_sung = voice.time
        item = voice.lyrics.popleft() if voice.lyrics else None
        return item if isinstance(item, Syllable) else None

    def _same_bar(self, earlier: Fraction, later: Fraction) -> bool:
        return bar_number(self.meters, earlier) == bar_number(self.meters, later)

    def switch_to(self, name: str) -> None:
        if name not in self.voices:
            if len(self.voices) > limits.VOICES:
                raise JSBachError(f"the piece has too many voices: the limit is {limits.VOICES:,}")
            self.voices[name] = VoiceInProgress(self.voice.key, self.synced_at)
        self.voice = self.voices[name]

    def sync(self) -> None:
        self.synced_at = max(voice.time for voice in self.voices.values())
        self._count(sum(voice.has_played and voice.time < self.synced_at for voice in self.voices.values()))
        for voice in self.voices.values():
            voice.pad_to(self.synced_at)

    def set_tempo(self, tempo: Tempo) -> None:
        self.tempi[self.voice.time] = tempo

    def set_meter(self, meter: Meter) -> None:
        self.meters[self.voice.time] = meter

    def check_move(self, site: Token, before: Value, after: Value) -> None:
        """Notes were moved by steps."""

    def finish(self) -> Score:
        """The score of a program that has run to its end."""
        return self.score()

    def score(self) -> Score:
        signs: dict[Fraction, list[Event]] = {}
        for timeline in self.meters, self.tempi:
            for time, sign in timeline.items():
                signs.setdefault(time, []).append(sign)
        played = {name: voice for name, voice in self.voices.items() if voice.has_played}
        unnamed = list(played) == [_FIRST_VOICE]
        voices = [Voice("" if unnamed else name, _with_signs(voice.events, signs)) for name, voice in played.items()]
        return Score(title=self.title, composer=self.name, voices=voices)


def _on_keyboard(pitch: Pitch) -> Tone:
    if pitch.midi not in _KEYBOARD:
        name = str(pitch) if 0 <= pitch.octave <= 9 else "the note"
        raise JSBachError(f"{name} ({abridged(pitch.step)}) is off the keyboard, which runs from A0 (0) to C8 (51)")
    return Tone(pitch)


def _with_signs(events: list[Event], signs: dict[Fraction, list[Event]]) -> list[Event]:
    """Take out of `signs` those that fall where a note of this voice starts, and put them there."""
    merged: list[Event] = []
    time = ZERO
    for index, event in enumerate(events):
        if not signs:
            return merged + events[index:]
        if isinstance(event, Note):
            merged += signs.pop(time, ())
            time += event.duration
        merged.append(event)
    return merged + signs.pop(time, [])
