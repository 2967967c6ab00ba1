"""The part of a growing piece that the REPL has not sounded yet."""

from fractions import Fraction
from itertools import pairwise

from jsbach.language.composer import Composer
from jsbach.music.events import ZERO, Event, Note, Tempo, TempoRamp
from jsbach.music.marks import Dynamic
from jsbach.music.score import Score, Voice


def played_since(earlier: Composer, now: Composer) -> Score:
    """Only the new notes, from the first of them on, with the instruments, dynamics and tempi that they have."""
    old = {name: len(voice.events) for name, voice in earlier.voices.items()}
    new = {name: _new_events(voice.events, old.get(name, 0)) for name, voice in now.voices.items()}
    new = {name: (entry, events) for name, (entry, events) in new.items() if events}
    start = min((entry for entry, _ in new.values()), default=ZERO)
    signs = sorted(now.timeline.signs().items())
    tempi: list[Event] = [_reached(sign) for time, each in signs if time < start for sign in each]
    later = [(time, each) for time, each in signs if time >= start]
    for (before, _), (time, each) in pairwise([(start, []), *later]):
        tempi += [Note(time - before), *each] if time > before else each
    voices = [Voice(name, [Note(entry - start), *events]) for name, (entry, events) in new.items()]
    return Score(voices=[*voices, Voice(events=tempi)])


def _reached(sign: Event) -> Event:
    return Tempo(sign.quarters_per_minute) if isinstance(sign, TempoRamp) else sign


def _new_events(events: list[Event], old: int) -> tuple[Fraction, list[Event]]:
    """The time of the first note after the `old` events, and the events from there on, led by the signs in force."""
    first = next((at for at in range(old, len(events)) if isinstance(note := events[at], Note) and note.tones), None)
    if first is None:
        return ZERO, []
    notes = [event for event in events[:first] if isinstance(event, Note)]
    dynamics = [Note(ZERO, marks=(mark,)) for note in notes for mark in note.marks if isinstance(mark, Dynamic)][-1:]
    signs = [event for event in events[:first] if not isinstance(event, Note)]
    return sum((note.duration for note in notes), ZERO), [*signs, *dynamics, *events[first:]]
