"""The part of a growing piece that the REPL has not sounded yet."""

from fractions import Fraction
from itertools import pairwise

from jsbach.language.composer import Composer
from jsbach.music.events import ZERO, Event, Note
from jsbach.music.score import Score, Voice


def played_since(earlier: Composer, now: Composer) -> Score:
    """Only the new notes, from the first of them on, with the instruments, dynamics and tempi that they have."""
    old = {name: len(voice.events) for name, voice in earlier.voices.items()}
    new = {name: _new_events(voice.events, old.get(name, 0)) for name, voice in now.voices.items()}
    new = {name: (entry, events) for name, (entry, events) in new.items() if events}
    start = min((entry for entry, _ in new.values()), default=ZERO)
    changes = sorted(time for time in now.tempi if time > start)
    tempi: list[Event] = [now.tempi[max(time for time in now.tempi if time <= start)]]
    for before, time in pairwise([start, *changes]):
        tempi += Note(time - before), now.tempi[time]
    voices = [Voice(name, [Note(entry - start), *events]) for name, (entry, events) in new.items()]
    return Score(voices=[*voices, Voice(events=tempi)])


def _new_events(events: list[Event], old: int) -> tuple[Fraction, list[Event]]:
    """The time of the first note after the `old` events, and the events from there on, led by the signs in force."""
    first = next((at for at in range(old, len(events)) if isinstance(note := events[at], Note) and note.tones), None)
    if first is None:
        return ZERO, []
    notes = [event for event in events[:first] if isinstance(event, Note)]
    dynamics = [Note(ZERO, marks=note.marks) for note in notes if note.marks][-1:]
    signs = [event for event in events[:first] if not isinstance(event, Note)]
    return sum((note.duration for note in notes), ZERO), [*signs, *dynamics, *events[first:]]
