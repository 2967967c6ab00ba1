"""The time that each note takes on the page."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from jsbach.music.events import Event, Note
from jsbach.music.score import Score

# LilyPond counts in 64-bit fractions. A piece that mixes lengths finer than this is rounded to the grid.
_FINEST_EXACT = 2**26
_GRID = 2**21
_SUBDIVISIONS = 2**48


class Timed(NamedTuple):
    event: Event
    source: int | None  # its index among its voice's events
    length: Fraction | None = None  # of a note


def timed_voices(score: Score) -> list[list[Timed]]:
    if _fits({note.duration.denominator for voice in score.voices for note in voice.notes}):
        return [
            [
                Timed(event, at, event.duration if isinstance(event, Note) else None)
                for at, event in enumerate(voice.events)
            ]
            for voice in score.voices
        ]
    return [list(_rounded(voice.events)) for voice in score.voices]


def _fits(denominators: Iterable[int]) -> bool:
    common = 1
    return all((common := lcm(common, denominator)) <= _FINEST_EXACT for denominator in denominators)


def _rounded(events: list[Event]) -> Iterator[Timed]:
    """Each note ends on the grid line nearest to its true end, so that errors do not add up."""
    fine_time = line = 0
    for at, event in enumerate(events):
        if isinstance(event, Note):
            fine_time += event.duration.numerator * _GRID * _SUBDIVISIONS // event.duration.denominator
            before, line = line, max(line + 1, (fine_time + _SUBDIVISIONS // 2) // _SUBDIVISIONS)
            yield Timed(event, at, Fraction(line - before, _GRID))
        else:
            yield Timed(event, at)
