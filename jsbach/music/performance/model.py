"""What a performance holds: timed notes, syllables and tempi. Time is in ticks."""

from bisect import bisect_right
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from jsbach.errors import JSBachError, limits
from jsbach.music.events import Instrument, Meter, Syllable
from jsbach.music.form import Passage
from jsbach.music.key import Key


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
    followed: bool = False  # as its voice is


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
    def singer(self) -> Track | None:
        """Whose words to show: a muted voice's, as the user sings that; else the one followed; else the first."""
        sung = (track for track in self.tracks if track.syllables)
        return min(sung, key=lambda track: (bool(track.sounds), not track.followed), default=None)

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
