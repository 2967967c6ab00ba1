"""A piece as a musician reads it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path
from typing import Self

from jsbach.errors import UsageError, limits
from jsbach.music.events import ZERO, Event, Note, Tempo, TempoRamp
from jsbach.music.timbre import Patch


@dataclass
class Voice:
    name: str = ""  # printed before its staff
    events: list[Event] = field(default_factory=list, repr=False)
    staff: str | None = None  # voices with the same staff share it; None is a staff of its own
    brace: str | None = None  # neighbouring staves with the same brace are one instrument
    patch: Patch | None = None  # its own sound on the built-in synthesizer
    label: str = ""  # what the source calls it, if not by its name. An overlay has its voice's label.
    printed: bool = True
    muted: bool = False
    followed: bool = False  # the user named it first, so karaoke shows its words

    @property
    def notes(self) -> Iterator[Note]:
        return (event for event in self.events if isinstance(event, Note))

    def timed(self) -> Iterator[tuple[Fraction, Event]]:
        time = ZERO
        for event in self.events:
            yield time, event
            if isinstance(event, Note):
                time += event.duration


@dataclass
class Score:
    title: str = ""
    composer: str = ""
    subtitle: str = ""
    voices: list[Voice] = field(default_factory=list, repr=False)
    part_order: str = ""  # one letter for each part to play; empty to play straight through
    words: list[str] = field(default_factory=list, repr=False)  # lines printed after the music
    # True: each voice holds its own bar lines. False: they follow from the meter, which all voices share.
    barred: bool = False
    rounded: bool = False  # whether some notes are written only near to where they sound
    origin: Path | None = field(default=None, repr=False, compare=False)  # the file, which no output may replace
    rhythm: str = ""  # the kind of dance: a hornpipe is swung
    accidental_reach: str = "octave"  # within a bar: its own "octave", all octaves ("pitch"), or "not" past its note
    region: str = ""  # where the tune comes from
    scale: float | None = None  # the size of the print that the source asks for; 1 is the usual size
    strict: bool = False  # read as the classroom reads it, so only its written notes are played
    # A .score file's own contents, so that writing it again loses nothing. Whoever changes the notes drops them.
    document: object = field(default=None, repr=False)

    @property
    def note_count(self) -> int:
        return sum(len(note.tones) for voice in self.voices for note in voice.notes)

    @property
    def has_own_instruments(self) -> bool:
        return any(voice.patch for voice in self.voices)

    @property
    def opening_tempo(self) -> Tempo | None:
        found = None
        for voice in self.voices:
            for event in voice.events:
                if isinstance(event, Note):
                    break
                if isinstance(event, Tempo):
                    found = event
        return found

    def at_tempo(self, quarters_per_minute: float | Fraction) -> Self:
        """The same piece starting at that tempo, with later changes scaled to match."""
        check_tempo(quarters_per_minute)
        wanted = Fraction(str(quarters_per_minute))
        opening = self.opening_tempo
        factor = wanted / (opening or Tempo()).quarters_per_minute

        def scaled(event: Event) -> Event:
            if isinstance(event, Tempo | TempoRamp):
                return replace(event, quarters_per_minute=event.quarters_per_minute * factor)
            return event

        voices = [replace(voice, events=[scaled(event) for event in voice.events]) for voice in self.voices]
        if voices and not opening:
            voices[0].events.insert(0, Tempo(wanted))
        return replace(self, voices=voices)


def check_tempo(quarters_per_minute: float | Fraction) -> None:
    if not limits.SLOWEST_TEMPO <= quarters_per_minute <= limits.FASTEST_TEMPO:
        span = f"from {limits.SLOWEST_TEMPO} to {limits.FASTEST_TEMPO:,}"
        raise UsageError(f"the tempo must be {span}, not {float(quarters_per_minute):g}")
