"""Making the lines of a sheet agree on their bars, as far as they can."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from jsbach.music.events import Note
from jsbach.output.notation import measures
from jsbach.output.notation.cues import Timeline
from jsbach.output.notation.model import Line, Measure, Shape, Symbol


def align(lines: Sequence[Line]) -> bool:
    """Give every line as many measures as the longest, and say whether they all agree."""
    longest = max(lines, key=lambda line: len(line.measures))
    aligned = True
    for line in lines:
        if not _agrees(line.measures, longest.measures):
            mended = _with_bar_lines_of(longest, line)
            line.measures = (
                mended if len(mended) <= len(longest.measures) and _agrees(mended, longest.measures) else line.measures
            )
            aligned = aligned and line.measures is mended
        line.measures += map(_silent_copy, longest.measures[len(line.measures) :])
    return aligned


def _agrees(mine: Sequence[Measure], others: Sequence[Measure]) -> bool:
    return all((a.length, a.meter) == (b.length, b.meter) for a, b in zip(mine, others, strict=False))


def _with_bar_lines_of(model: Line, line: Line) -> list[Measure]:
    """For a voice whose typist left some out."""
    theirs = Timeline(model)
    mended: list[Measure] = []
    for measure, (start, stop) in zip(line.measures, pairwise(Timeline(line).starts), strict=True):
        first = theirs.index(start)
        inside = [time - start for time in theirs.starts[first + 1 : theirs.index(stop) + 1] if time < stop]
        parts = measures.cut(measure, [at for time in inside if (at := measures.position_at(measure, time))])
        for part, other in zip(parts[:-1], model.measures[first:], strict=False):
            part.bar = other.bar
        mended += parts
    return mended


def _silent_copy(measure: Measure) -> Measure:
    rest = Symbol(Note(measure.length, hidden=True), None, measure.length, Shape(Fraction(1)))
    return replace(measure, symbols=[rest])
