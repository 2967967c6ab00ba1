"""Putting what holds for the whole piece into its voices: bar lines into all of them, and other signs into one."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from jsbach.language.composer.timeline import Timeline
from jsbach.music.events import HELD, ZERO, Bar, BarStyle, Event, Note
from jsbach.music.jumps import Landmark, closes_its_bar, meaning
from jsbach.music.marks import Mark, Ornament, Span
from jsbach.music.meters import BarLines

_AT_THE_END_OF_A_NOTE = Span.SLUR_END, Span.HAIRPIN_END, Ornament.FERMATA, Ornament.STACCATO, Ornament.BREATH
_INSTANT = Fraction(1, 10**30)


def woven(voices: list[list[Event]], timeline: Timeline, lines: BarLines) -> list[list[Event]]:
    bars = sorted(_bar_lines(timeline).items())
    voices = [_cut_at(events, bars) if bars else events for events in voices]
    if voices and (landmarks := timeline.landmarks):
        voices[0] = _with_landmarks(voices[0], landmarks, lines, max(map(_length, voices)))
    signs = timeline.signs()
    voices = [_with_signs(events, signs) for events in voices]
    if signs and voices:  # they stand where one voice has ended, and no note of another starts
        lengths = [_length(events) for events in voices]
        end = max(lengths)
        for events, length in zip(voices, lengths, strict=True):
            if length < end and length in signs:
                events += *signs.pop(length), Note(end - length)
    return voices


def _length(events: list[Event]) -> Fraction:
    return sum((event.duration for event in events if isinstance(event, Note)), ZERO)


def _bar_lines(timeline: Timeline) -> dict[Fraction, Bar]:
    """A jump or a fine gets a double bar, unless that would cut a repeat short."""
    stops = {t for t, mark in timeline.landmarks if closes_its_bar(mark) and meaning(mark) is not Landmark.TO_CODA}
    bars, is_repeated = {}, False
    for time, bar in sorted(timeline.bars.items(), reverse=True):
        is_doubled = time in stops and not is_repeated and not bar.ends_section
        bars[time] = replace(bar, style=BarStyle.DOUBLE) if is_doubled else bar
        is_repeated = bar.closes_repeat or bool(bar.ending) or (is_repeated and not bar.opens_repeat)
    return bars


def _cut_at(events: list[Event], cuts: Iterable[tuple[Fraction, Bar | None]]) -> list[Event]:
    """A note ends at each time, with the bar line after it. A voice that ends earlier gets rests."""
    coming = deque(cuts)
    cut: list[Event | None] = []
    now = ZERO
    for event in events:
        while coming and coming[0][0] == now:
            cut.append(coming.popleft()[1])
        while isinstance(event, Note) and coming and coming[0][0] < now + event.duration:
            time, bar = coming.popleft()
            first, event = _tied_halves(event, time - now)
            cut += first, bar
            now = time
        now += event.duration if isinstance(event, Note) else 0
        cut.append(event)
    for time, bar in coming:
        cut += Note(time - now) if time > now else None, bar
        now = time
    return [event for event in cut if event]


def _tied_halves(note: Note, length: Fraction) -> tuple[Note, Note]:
    late = tuple(mark for mark in note.marks if mark in _AT_THE_END_OF_A_NOTE)
    early = tuple(mark for mark in note.marks if mark not in late)
    tied, held = tuple(tone._replace(tied=True) for tone in note.tones), tuple(each and HELD for each in note.lyrics)
    first = replace(note, duration=length, tones=tied, marks=early, graces_after=())
    return first, replace(note, duration=note.duration - length, lyrics=held, marks=late, graces=())


def _with_landmarks(
    events: list[Event], landmarks: list[tuple[Fraction, Mark]], lines: BarLines, end: Fraction
) -> list[Event]:
    """Each on the note after its bar line, or if it closes a bar, on the last note of that bar."""
    before: dict[Fraction, list[Mark]] = {}
    after: dict[Fraction, list[Mark]] = {}
    for time, mark in landmarks:
        (before if closes_its_bar(mark) else after).setdefault(time, []).append(mark)
    starts = {lines.start_of_bar(time - _INSTANT) for time in before if time}
    marked = _cut_at(events, [(time, None) for time in sorted({*starts, *([end] if after else [])})])
    now = ZERO
    for at, note in enumerate(marked):
        if isinstance(note, Note):
            if marks := after.get(now, []) + before.get(now + note.duration, []):
                marked[at] = replace(note, marks=(*note.marks, *marks))
            now += note.duration
    return marked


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
    return merged
