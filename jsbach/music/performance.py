"""A piece as it is heard: timed notes and syllables, with repeats unfolded and ties joined."""

from bisect import bisect_right
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import NamedTuple

from jsbach.errors import JSBachError, limits
from jsbach.music.choices import AS_WRITTEN, Choices
from jsbach.music.events import Event, Instrument, Meter, Note, Syllable, Tempo, Transposition
from jsbach.music.form import Passage, unfold
from jsbach.music.key import Key
from jsbach.music.marks import DEFAULT_VELOCITY, VELOCITIES, Dynamic
from jsbach.music.score import Score

# Ticks are exact unless a piece mixes so many odd lengths that they would be finer than this.
_FINEST_RESOLUTION = 2**72
_WIDEST_PAN = 0.3


class Sound(NamedTuple):
    start: int
    length: int
    pitch: int  # as in MIDI, but it may lie outside 0 to 127
    velocity: int
    instrument: Instrument
    is_flat: bool = False  # how it was spelled
    source: int | None = None  # the position of its written note among the voice's events


class PlayedNote(NamedTuple):
    """A written note or rest, each time that it comes. Its ornaments and grace notes lie within it."""

    start: int
    end: int
    source: int  # its position among the voice's events
    verse: int  # from 0


@dataclass
class Track:
    """One voice. Its lists are in order of time, which is in ticks."""

    name: str
    voice: int | None = None  # its position in the score; None for the accompaniment
    sounds: list[Sound] = field(default_factory=list)
    notes: list[PlayedNote] = field(default_factory=list)
    syllables: list[tuple[int, Syllable]] = field(default_factory=list)
    passages: list[tuple[int, Passage]] = field(default_factory=list)
    end: int = 0
    pan: float = 0.0  # from -1, at the left, to 1


@dataclass
class Performance:
    title: str
    resolution: int  # ticks in a whole note
    tracks: list[Track] = field(default_factory=list)
    tempi: dict[int, Fraction] = field(default_factory=dict)  # quarters a minute from each tick on
    meters: dict[int, Meter] = field(default_factory=dict)
    keys: dict[int, Key] = field(default_factory=dict)

    @property
    def end(self) -> int:
        return max((track.end for track in self.tracks), default=0)

    @property
    def duration(self) -> float:
        return self.seconds(self.end)

    @property
    def is_too_long_to_sound(self) -> bool:
        return self.duration > limits.SOUND_HOURS * 3600

    def check_sound_limit(self, hint: str | None = None) -> None:
        if self.is_too_long_to_sound:
            lasts = f"the piece lasts {self.duration / 3600:,.2f} hours"
            raise JSBachError(f"{lasts}, and the limit for sound is {limits.SOUND_HOURS} hours", hint=hint)

    def ticks(self, whole_notes: Fraction) -> int:
        return whole_notes.numerator * self.resolution // whole_notes.denominator

    def seconds(self, tick: int) -> float:
        changes, clock = self._tempo_map
        index = bisect_right(changes, tick) - 1
        elapsed, pace = clock[index]
        return elapsed + (tick - changes[index]) * pace

    @cached_property
    def _tempo_map(self) -> tuple[list[int], list[tuple[float, float]]]:
        """The ticks at which the tempo changes; for each, the seconds so far and the seconds a tick."""
        changes = sorted(self.tempi)
        clock = []
        elapsed, pace, before = 0.0, 0.0, 0
        for tick in changes:
            elapsed += (tick - before) * pace
            pace, before = 240 / float(self.tempi[tick]) / self.resolution, tick
            clock.append((elapsed, pace))
        return changes, clock


def perform(score: Score, choices: Choices = AS_WRITTEN) -> Performance:
    performance = Performance(score.title, _resolution(score))
    opening = _State(tempo=score.opening_tempo or Tempo())
    performance.tempi[0] = opening.tempo.quarters_per_minute
    for voice, passages in zip(score.voices, unfold(score), strict=True):
        player = _Player(performance, Track(voice.name, len(performance.tracks)), opening)
        player.play(voice.events, passages)
        if not score.rounded:  # where the page only comes near, its last note may end later than the true one
            player.track.end = max(player.track.end, player.now)
        if voice.muted:
            player.track.sounds.clear()
        performance.tracks.append(player.track)
    _seat(score, performance.tracks)
    return performance


def _seat(score: Score, tracks: list[Track]) -> None:
    """Those who are heard sit from left to right. A keyboard's hands, or a voice and its overlays, are one player."""
    players: dict[object, list[Track]] = {}
    for voice, track in zip(score.voices, tracks, strict=True):
        if any(not sound.instrument.drums for sound in track.sounds):
            players.setdefault(("brace", voice.brace) if voice.brace else voice.label or track.voice, []).append(track)
    for seat, player in enumerate(players.values() if len(players) > 1 else ()):
        for track in player:
            track.pan = _WIDEST_PAN * (2 * seat / (len(players) - 1) - 1)


def _resolution(score: Score) -> int:
    denominators = set()
    for voice in score.voices:
        for note in voice.notes:
            denominators.add(note.duration.denominator)
            for tone in note.tones:
                if tone.length is not None:
                    denominators.add(tone.length.denominator)
                if tone.delay is not None:
                    denominators.add(tone.delay.denominator)
    resolution = 4
    for denominator in sorted(denominators):
        finer = lcm(resolution, denominator)
        if finer > _FINEST_RESOLUTION:
            return resolution * (_FINEST_RESOLUTION // resolution)
        resolution = finer
    return resolution


@dataclass(frozen=True)
class _State:
    """What the signs so far have set. A repeat goes back to the state as it is written there."""

    tempo: Tempo
    instrument: Instrument = field(default_factory=Instrument)
    velocity: int = DEFAULT_VELOCITY
    transposition: int = 0
    meter: Meter | None = None
    key: Key | None = None

    def after(self, event: Event) -> "_State":
        match event:
            case Note(marks=marks):
                levels = [VELOCITIES[m.name] for m in marks if isinstance(m, Dynamic) and m.name in VELOCITIES]
                return replace(self, velocity=levels[-1]) if levels else self
            case Tempo():
                return replace(self, tempo=event)
            case Instrument():
                return replace(self, instrument=event)
            case Transposition(semitones):
                return replace(self, transposition=semitones)
            case Meter():
                return replace(self, meter=event)
            case Key():
                return replace(self, key=event)
        return self


class _Player:
    """Plays one voice into a track."""

    def __init__(self, performance: Performance, track: Track, state: _State) -> None:
        self.performance = performance
        self.track = track
        self.state = state
        self.now = 0
        self.tied: dict[int, int] = {}  # the sounds that may go on, as pitch: position in the track

    def play(self, events: list[Event], passages: list[Passage]) -> None:
        written = self._states_at(events, {passage.start for passage in passages})
        for passage in passages:
            self.track.passages.append((self.now, passage))
            self._change(written[passage.start])
            run = events[passage.start : passage.stop]
            verse = 0 if passage.is_ending and not _has_verse(run, passage.verse) else passage.verse
            for index, event in enumerate(run, passage.start):
                if isinstance(event, Note):
                    start = self.now
                    self._play_note(event, verse)
                    self.track.notes.append(PlayedNote(start, self.now, index, verse))
                else:
                    self._change(self.state.after(event))
                    if isinstance(event, Tempo):  # it may restate this voice's tempo after another's change
                        self.performance.tempi[self.now] = event.quarters_per_minute
        sounds = self.track.sounds
        sounds.sort(key=lambda sound: sound.start)
        self.track.end = max((sound.start + sound.length for sound in sounds), default=0)

    def _states_at(self, events: list[Event], starts: set[int]) -> dict[int, _State]:
        state = self.state
        states = {0: state}
        for index, event in enumerate(events[: max(starts, default=0)], 1):
            if not isinstance(event, Note) or event.marks:
                state = state.after(event)
            if index in starts:
                states[index] = state
        return states

    def _change(self, state: _State) -> None:
        before, self.state = self.state, state
        if state.tempo is not before.tempo:
            self.performance.tempi[self.now] = state.tempo.quarters_per_minute
        if state.meter and state.meter is not before.meter:
            self.performance.meters[self.now] = state.meter
        if state.key and state.key is not before.key and not self.performance.tracks:
            self.performance.keys[self.now] = state.key

    def _play_note(self, note: Note, verse: int) -> None:
        if note.marks:
            self.state = self.state.after(note)
        state, sounds, ticks = self.state, self.track.sounds, self.performance.ticks
        duration = ticks(note.duration)
        tied, self.tied = self.tied, {}
        for tone in note.tones:
            pitch = tone.pitch.midi + state.transposition
            start = self.now if tone.delay is None else self.now + ticks(tone.delay)
            length = duration if tone.length is None else ticks(tone.length)
            position = tied.pop(pitch, len(sounds))
            if position < len(sounds):
                sounds[position] = sounds[position]._replace(length=start + length - sounds[position].start)
            else:
                sounds.append(Sound(start, length, pitch, state.velocity, state.instrument, tone.pitch.alter < 0))
            if tone.tied:
                self.tied[pitch] = position
        if note.lyrics:
            syllable = note.lyrics[verse if verse < len(note.lyrics) else 0]
            if syllable and syllable.text:
                self.track.syllables.append((self.now, syllable))
        self.now += duration


def _has_verse(events: list[Event], verse: int) -> bool:
    return any(isinstance(note, Note) and any(note.lyrics[verse : verse + 1]) for note in events)
