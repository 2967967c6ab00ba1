"""How loud each note of a voice is: its dynamics, and the hairpins between them."""

import re
from itertools import pairwise

from jsbach.music.marks import DEFAULT_VELOCITY, VELOCITIES, Annotation, ChordSymbol, Dynamic, Mark, Span
from jsbach.music.performance.line import Line

_LEVELS = sorted(VELOCITIES.values())
_HAIRPINS: dict[Mark, int] = {Span.CRESCENDO: 1, Span.DIMINUENDO: -1}
_WORDS = re.compile(
    r"(?i)\W*(?:(?:poco|a|molto|sempre)\s+)*(?:(cres(?:c|cendo)?)|dim(?:in|inuendo)?|decresc(?:endo)?)\b"
)
_LONGEST_OPEN_SWELL = 4  # whole notes, for one that has no end and leads to no dynamic


def velocities(line: Line, plain: bool) -> list[int]:
    """For each event."""
    levels: dict[int, int] = {}
    swells: dict[int, int] = {}  # 1 for louder and -1 for softer, by the index of their first note
    ends: dict[int, int] = {}  # the index of the last note, by that of the first
    for index, mark in line.marks():
        if isinstance(mark, Dynamic) and mark.name in VELOCITIES:
            levels[index] = VELOCITIES[mark.name]
        elif not plain and (direction := _direction(mark)):
            swells[index] = direction
        elif mark is Span.HAIRPIN_END and swells:
            # On the note where one hairpin gives way to the next, it ends the first.
            latest = [start for start, _ in zip(reversed(swells), range(2), strict=False) if start not in ends]
            if latest:
                ends[latest[-1] if latest[0] == index else latest[0]] = index
    count = len(line.events)
    found = [DEFAULT_VELOCITY] * count
    level = DEFAULT_VELOCITY
    for start, stop in pairwise(sorted({*levels, *swells, count})):
        level = levels.get(start, level)
        found[start:stop] = [level] * (stop - start)
        if start in swells:
            end, goal = _goal(line, start, ends.get(start), stop, levels.get(stop), level, swells[start])
            span = line.times[end] - line.times[start]
            for index in range(start + 1, stop):
                passed = min(line.times[index] - line.times[start], span)
                found[index] = level + (goal - level) * passed // span if span else goal
            level = goal
    return found


def _direction(mark: Mark) -> int:
    if isinstance(mark, Annotation | ChordSymbol):
        words = _WORDS.match(mark.text)
        return 0 if not words else 1 if words[1] else -1
    return _HAIRPINS.get(mark, 0)


def _goal(
    line: Line, start: int, end: int | None, stop: int, following: int | None, level: int, direction: int
) -> tuple[int, int]:
    """The index at which a swell arrives, and how loud. `following` is the dynamic at `stop`, if there is one."""
    times = line.times
    is_near = end is None or times[stop] - times[end + 1] <= line.resolution  # a later one is not its goal
    if following is not None and is_near and (following - level) * direction > 0:
        return stop if end is None or times[end + 1] >= times[stop] else end, following
    if end is None:
        end = line.note_from(times[start] + _LONGEST_OPEN_SWELL * line.resolution)
    onward = [other for other in _LEVELS[::direction] if (other - level) * direction > 0]
    return min(end, stop), onward[0] if onward else level
