"""Putting the voices that were read together: overlays, parts, staves and instruments."""

from collections.abc import Iterator
from fractions import Fraction

from jsbach.abcfile.bar_lengths import check_bar_lengths
from jsbach.abcfile.ensemble import Ensemble
from jsbach.abcfile.fields import read_part_order
from jsbach.abcfile.lines import Field
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.text import decoded
from jsbach.abcfile.voice import VoiceReader
from jsbach.errors import listed
from jsbach.music.events import ZERO, Event, Instrument, Note, Part, TextBlock
from jsbach.music.form import unfold
from jsbach.music.instruments import MELODIC_CHANNELS
from jsbach.music.score import Score, Voice


def assemble(
    score: Score, readers: dict[str, VoiceReader], ensemble: Ensemble, order: Field | None, problems: Problems
) -> None:
    first = next(iter(readers.values()))
    first.events[:0] = [*([ensemble.tempo] if ensemble.tempo else []), *ensemble.opening]
    for channel, reader in zip(MELODIC_CHANNELS, readers.values(), strict=False):
        program = ensemble.programs.get(reader.channel or channel + 1)
        if program is not None and not any(isinstance(event, Instrument) for event in reader.events):
            reader.events.insert(0, Instrument(program))
    for reader in readers.values():
        reader.finish()
        if problems.checking:
            check_bar_lengths(reader, problems)
    if len(readers) > 1:
        _share_parts([reader.events for reader in readers.values()])
    named = {word for staves in ensemble.staves for word in staves} & readers.keys()
    for identifier, staff, brace in _placed(readers, ensemble.staves):
        reader, printed = readers[identifier], identifier in named or not named
        for events in reader.overlays.with_voice(reader.events):
            voice = Voice(reader.name, events, staff, brace, label=identifier, printed=printed, muted=reader.muted)
            score.voices.append(voice)
    next(score.voices[0].notes).marks += tuple(ensemble.opening_marks)
    if order and order.value:
        with problems.at(order.offset):
            _order_parts(score, order, problems)
    unfold(score)  # refuses a tune whose repeats take it past the limit


def _order_parts(score: Score, field: Field, problems: Problems) -> None:
    """A header's P: that orders nothing is a remark, and is printed."""
    order = read_part_order(field.value)
    labels = {event.label[:1] for voice in score.voices for event in voice.events if isinstance(event, Part)}
    if missing := sorted(set(order) - labels):
        problems.warn(field.offset, f"the tune marks no part {listed(missing, 'or')}")
    if labels.isdisjoint(order):
        score.voices[0].events.insert(0, TextBlock((decoded(field.value),)))
    else:
        score.part_order = order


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


def _placed(readers: dict[str, VoiceReader], scores: list[list[str]]) -> Iterator[tuple[str, str, str | None]]:
    """Each voice with its staff and brace: `(S A)` share a staff, and `{R L}` a brace. The fullest %%score leads."""
    left = dict(readers)
    staff = brace = None
    for at, word in enumerate(word for words in sorted(scores, key=len, reverse=True) for word in words):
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
