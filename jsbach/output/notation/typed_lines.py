"""Where the lines of the source end, and whether the typist meant them as lines of music."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from jsbach.music.events import BarStyle, LineBreak, TextBlock
from jsbach.output.notation import measures, strains
from jsbach.output.notation.cues import Cue, Timeline
from jsbach.output.notation.model import Line, Sheet

_MOST_STRAY_ENDS = 0.25  # with more of them in mid-phrase, the text was wrapped by a machine


class LineEnds(NamedTuple):
    """Each as the index of the measure that starts the next line."""

    typed: set[int]
    forced: set[int]


def cut_at_ends(sheet: Sheet, cues: Sequence[Cue]) -> LineEnds:
    """A line may end in mid-bar, before the upbeat of the next phrase. Such a bar is cut in two."""
    top = Timeline(sheet.lines[0])
    inside = [cue for cue in cues if 0 < cue.time < top.starts[-1]]
    forced = {time for time, item in inside if isinstance(item, TextBlock) or item == LineBreak(forced=True)}
    typed = {time for time, item in inside if isinstance(item, LineBreak)} - forced
    if not typed and not forced:
        return LineEnds(set(), set())
    strains.number(top.measures)
    is_sung = sheet.is_sung
    has_upbeats = not all(measure.counted for measure in top.measures)

    def ends_phrase(time: Fraction) -> bool:
        at = top.index(time)
        measure, into = top.measures[at], time - top.starts[at]
        is_unbarred = not measure.meter or measure.length > measure.meter.bar_length * 3 / 2
        is_unbarred |= not _is_barred(sheet.lines[0], at)
        return not into or is_sung or is_unbarred or (has_upbeats and into >= measure.length / 2)

    meant = set(filter(ends_phrase, typed))
    if len(typed - meant) > _MOST_STRAY_ENDS * len(typed):
        meant = set()
    for time in sorted(meant | forced, reverse=True):
        at = top.index(time)
        _cut(sheet, at, time - top.starts[at])
    starts = {time: at for at, time in enumerate(Timeline(sheet.lines[0]).starts)}
    return LineEnds(*({starts[time] for time in times if time in starts} for times in (meant, forced)))


def _cut(sheet: Sheet, at: int, into: Fraction) -> None:
    """Unless some voice holds a note over that place."""
    positions = [measures.position_at(line.measures[at], into) for line in sheet.lines] if into else [0]
    if all(positions):
        for line, position in zip(sheet.lines, positions, strict=True):
            first, rest = measures.cut(whole := line.measures[at], [position])
            if whole.meter and first.length == rest.length == whole.meter.bar_length and _is_barred(line, at):
                first.bar = BarStyle.SINGLE  # the typist let the end of the line stand for it
            line.measures[at : at + 1] = first, rest


def _is_barred(line: Line, at: int) -> bool:
    return all(measure.bar is not BarStyle.INVISIBLE for measure in line.measures[max(0, at - 1) : at + 1])
