"""Finding the ends of slurs and hairpins among the notes that were played."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from jsbach.language.marks import Line, Under
from jsbach.music.events import Event, Note
from jsbach.music.marks import Span

_Run = list[tuple[int, int]]  # notes that follow each other: the position of each in the voice, and under its line


def with_lines(events: list[Event], lines: Mapping[int, list[Under]]) -> list[Event]:
    spans = {(run[0][0], run[-1][0], line.start): None for line, run in _runs(events, lines)}
    drawn = events[:]
    for first, last, start in spans:
        is_slur = start is Span.SLUR_START
        if first < last or not is_slur:
            for at, mark in (first, start), (last, Span.SLUR_END if is_slur else Span.HAIRPIN_END):
                if isinstance(note := drawn[at], Note):
                    drawn[at] = replace(note, marks=(*note.marks, mark))
    return drawn


def _runs(events: list[Event], lines: Mapping[int, list[Under]]) -> Iterator[tuple[Line, _Run]]:
    """A line goes over rests, and stops at a note that is not under it."""
    runs: list[tuple[Line, _Run]] = []
    going: dict[Line, _Run] = {}
    for at, note in enumerate(events):
        if isinstance(note, Note) and note.tones:
            before, going = going, {}
            for line, position in lines.get(at, ()):
                if line not in before:
                    runs.append((line, before.setdefault(line, [])))
                going[line] = before[line]
                going[line].append((at, position))
    return ((line, phrase) for line, run in runs for phrase in _phrases(run))


def _phrases(run: _Run) -> Iterator[_Run]:
    """A slurred figure that is played twice gets two slurs: the second starts where a note comes again."""
    start, seen = 0, set[int]()
    for at, (_, position) in enumerate(run):
        after = run[at + 1][1] if at + 1 < len(run) else position
        is_doubled = position == run[at - 1][1] and (after == position or after not in seen)
        if position in seen and not is_doubled:
            yield run[start:at]
            start, seen = at, set()
        seen.add(position)
    yield run[start:]
