"""Putting the voices that were read together: overlays, parts, staves and instruments."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from jsbach.abcfile.bar_lengths import check_bar_lengths
from jsbach.abcfile.header import Field
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.voice import VoiceReader
from jsbach.errors import JSBachError, limits, listed
from jsbach.music.events import ZERO, Bar, Clef, Event, Instrument, Note, Part, Tempo
from jsbach.music.form import unfold
from jsbach.music.instruments import MELODIC_CHANNELS
from jsbach.music.marks import Mark
from jsbach.music.score import Score, Voice


@dataclass
class Arrangement:
    """What the tune says of all its voices at once."""

    tempo: Tempo | None = None
    opening: list[Event] = field(default_factory=list)  # signs from before any voice began
    opening_marks: list[Mark] = field(default_factory=list)
    part_order: Field | None = None
    staves: str = ""  # as in %%score
    programs: dict[int, int] = field(default_factory=dict)  # by MIDI channel, from 1


def assemble(score: Score, readers: dict[str, VoiceReader], arrangement: Arrangement, problems: Problems) -> None:
    first = next(iter(readers.values()))
    first.events[:0] = [*([arrangement.tempo] if arrangement.tempo else []), *arrangement.opening]
    for channel, reader in zip(MELODIC_CHANNELS, readers.values(), strict=False):
        program = arrangement.programs.get(reader.channel or channel + 1)
        if program is not None and not any(isinstance(event, Instrument) for event in reader.events):
            reader.events.insert(0, Instrument(program))
    for reader in readers.values():
        reader.finish()
        if problems.checking:
            check_bar_lengths(reader, problems)
    if len(readers) > 1:
        _share_parts([reader.events for reader in readers.values()])
    for identifier, staff, brace in _placed(readers, arrangement.staves):
        reader = readers[identifier]
        score.voices += [Voice(reader.name, events, staff, brace) for events in _layers(reader)]
    opening_note = next(score.voices[0].notes)
    opening_note.marks += tuple(arrangement.opening_marks)
    score.part_order = _order_to_play(score, arrangement.part_order, problems)
    unfold(score)  # refuses a tune whose repeats take it past the limit


def _order_to_play(score: Score, order: Field | None, problems: Problems) -> str:
    if not order or not order.value:
        return ""
    labels = {event.label[:1] for voice in score.voices for event in voice.events if isinstance(event, Part)}
    if missing := sorted(set(order.value) - labels):
        problems.warn(order.offset, f"the tune marks no part {listed(missing, 'or')}")
    return "" if labels.isdisjoint(order.value) else order.value


def _share_parts(voices: list[list[Event]]) -> None:
    """A part that one voice marks starts at the same time in the others."""
    starts: dict[Part, Fraction] = {}
    for events in voices:
        if any(isinstance(event, Part) for event in events):
            for time, event in _timed(events):
                if isinstance(event, Part):
                    starts.setdefault(event, time)
    for events in voices if starts else ():
        own = {event for event in events if isinstance(event, Part)}
        waiting = sorted((part for part in starts if part not in own), key=lambda part: starts[part], reverse=True)
        merged: list[Event] = []
        for time, event in _timed(events):
            while waiting and isinstance(event, Note) and starts[waiting[-1]] <= time:
                merged.append(waiting.pop())
            merged.append(event)
        events[:] = merged


def _timed(events: list[Event]) -> Iterator[tuple[Fraction, Event]]:
    time = ZERO
    for event in events:
        yield time, event
        if isinstance(event, Note):
            time += event.duration


def _placed(readers: dict[str, VoiceReader], staves: str) -> Iterator[tuple[str, str, str | None]]:
    """Each voice with its staff and brace: `(S A)` share a staff, and `{R L}` a brace."""
    left = dict(readers)
    staff = brace = None
    for at, word in enumerate(re.findall(r"[(){}]|[^\s(){}\[\]|*]+", staves)):
        if word in "()":
            staff = f"staff {at}" if word == "(" else None
        elif word in "{}":
            brace = f"brace {at}" if word == "{" else None
        elif left.pop(word, None):
            yield word, staff or word, brace
    staff = None
    for identifier, reader in left.items():
        staff = staff if staff and reader.merges else identifier
        yield identifier, staff, None


def _layers(reader: VoiceReader) -> list[list[Event]]:
    """The voice, then one more for each `&`: with the same bar lines, and hidden rests where it is silent."""
    if not reader.overlays:
        return [reader.events]
    if len(reader.overlays) * len(reader.bar_offsets) > limits.NOTES:
        raise JSBachError(f"with its overlaid voices the tune is past the limit of {limits.NOTES:,} notes and rests")
    bars: list[list[Event]] = [[]]
    for event in reader.events:
        bars[-1].append(event)
        if isinstance(event, Bar):
            bars.append([])
    layers: list[list[Event]] = [[] for _ in range(len(reader.overlays) + 1)]
    for number, bar in enumerate(bars):
        closing = [bar.pop()] if bar and isinstance(bar[-1], Bar) else []
        signs = [event for event in bar if not isinstance(event, Note | Tempo | Clef)]
        contents = [bar, *([*signs, *overlay.get(number, ())] for overlay in reader.overlays.values())]
        lengths = [sum((event.duration for event in content if isinstance(event, Note)), ZERO) for content in contents]
        for layer, content, length in zip(layers, contents, lengths, strict=True):
            layer += [
                *content,
                *([Note(max(lengths) - length, hidden=True)] if length < max(lengths) else []),
                *closing,
            ]
    return layers
