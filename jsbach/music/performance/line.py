"""A voice measured in ticks. A *time* is a place on the page, and a *tick* a moment of the performance."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, pairwise
from operator import attrgetter, itemgetter
from typing import Generic, NamedTuple, TypeVar

from jsbach.music.events import Bar, Event, Meter, Note
from jsbach.music.form import Passage, tones_before
from jsbach.music.marks import Mark
from jsbach.music.score import Score

T = TypeVar("T")
_FIRST = itemgetter(0)


class Changes(Generic[T]):
    """A value that changes at certain places. Of two changes at one place, the later given wins."""

    def __init__(self, first: T, changes: Iterable[tuple[int, T]]) -> None:
        ordered = sorted(changes, key=_FIRST)
        self.places = [place for place, _ in ordered]
        self.values = [first, *(value for _, value in ordered)]

    def at(self, place: int) -> T:
        return self.values[bisect_right(self.places, place)]


class Stretch(NamedTuple):
    """From one written bar line to the next. In a program, whose meter draws the others, that may be many bars."""

    start: int
    end: int
    downbeat: int  # before its start, if it is an upbeat
    meter: Meter
    bar_length: int


class Line:
    def __init__(self, events: list[Event], resolution: int, accidental_reach: str) -> None:
        self.events, self.resolution, self.accidental_reach = events, resolution, accidental_reach
        self.signs: list[tuple[int, Event]] = []  # all but the notes, each with its index
        self.marked: list[tuple[int, Note]] = []  # the notes that have more than their tones
        lengths = [0] * len(events)
        for index, event in enumerate(events):
            if not isinstance(event, Note):
                self.signs.append((index, event))
                continue
            numerator, denominator = event.duration.as_integer_ratio()
            lengths[index] = numerator * resolution // denominator
            if event.marks or event.graces or event.graces_after or event.played_as:
                self.marked.append((index, event))
        self.times = [0, *accumulate(lengths)]  # of each event, and of the end
        self.heard = self.times  # the same, after any swing
        self.tones = tones_before(events)
        self.shared_meters: Changes[Meter] | None = None  # by time, where the bar lines follow from the meter
        self.passages: list[tuple[int, Passage]] = []  # the route, each with its tick

    @property
    def end(self) -> int:
        """The tick at which its route ends."""
        if not self.passages:
            return 0
        tick, last = self.passages[-1]
        return tick + self.times[last.stop] - self.times[last.start]

    def ticks(self, whole_notes: Fraction) -> int:
        return whole_notes.numerator * self.resolution // whole_notes.denominator

    def signs_of(self, kind: type[T]) -> list[tuple[int, T]]:
        return [(index, sign) for index, sign in self.signs if isinstance(sign, kind)]

    def marks(self) -> Iterator[tuple[int, Mark]]:
        return ((index, mark) for index, note in self.marked for mark in note.marks)

    def in_force(self, first: T) -> list[T]:
        """For each event, the latest sign of that kind."""
        values = [first] * len(self.events)
        for (start, sign), (stop, _) in pairwise([*self.signs_of(type(first)), (len(values), first)]):
            values[start:stop] = [sign] * (stop - start)
        return values

    def note_from(self, time: int) -> int:
        """The index of the first note at or after that time, or else that of the end."""
        following = self.times[min(bisect_left(self.times, time), len(self.events))]
        return bisect_right(self.times, following) - 1

    def as_played(self, items: Sequence[tuple[int, T]]) -> Iterator[tuple[int, T]]:
        """Things that are listed by index, with the tick of each time that the route passes them."""
        for tick, passage in self.passages if items else ():
            for index, item in _within(items, passage):
                yield tick + self.times[index] - self.times[passage.start], item

    @cached_property
    def stretches(self) -> list[Stretch]:
        meters = self.shared_meters or Changes(Meter(), by_time([self], Meter))
        bars = dict(by_time([self], Bar))
        end = self.times[-1]
        cuts = {0, end, *bars, *(time for time in meters.places if self.shared_meters and time < end)}
        stretches: list[Stretch] = []
        may_lead_in = True
        for start, stop in pairwise(sorted(cuts)):
            meter, bar = meters.at(start), bars.get(start, Bar())
            length = max(1, self.resolution * meter.beats // meter.beat_value)
            # A short bar is an upbeat at the start of a strain, and where it completes the bar before.
            is_upbeat = (may_lead_in or bar.ends_section) and not bar.ending and stop - start < length and stop < end
            downbeat = stop - length if is_upbeat and stop in bars else start
            stretches.append(Stretch(start, stop, downbeat, meter, length))
            may_lead_in = (stop - downbeat) % length != 0
        return stretches

    def stretch_at(self, time: int) -> Stretch:
        return self.stretches[bisect_right(self.stretches, time, key=_FIRST) - 1]

    def bar_line_from(self, time: int) -> int:
        """The time of the first bar line at or after this one."""
        start, end, downbeat, _, length = self.stretch_at(time)
        if time == start:
            return time
        return min(end, time + (downbeat - time) % length) if self.shared_meters else end


def lines_of(score: Score, resolution: int) -> list[Line]:
    lines = [Line(voice.events, resolution, score.accidental_reach) for voice in score.voices]
    if not score.barred:
        meters = Changes(Meter(), by_time(lines, Meter))
        for line in lines:
            line.shared_meters = meters
    return lines


def by_time(lines: Iterable[Line], kind: type[T]) -> list[tuple[int, T]]:
    """The signs of that kind in all the lines, in the order of the page."""
    return sorted(((line.times[index], sign) for line in lines for index, sign in line.signs_of(kind)), key=_FIRST)


class Cue(NamedTuple, Generic[T]):
    tick: int
    sign: T


def cues(lines: Sequence[Line], kind: type[T]) -> list[Cue[T]]:
    return cues_of(lines, lambda line: line.signs_of(kind), Changes(None, by_time(lines, kind)).at)


def cues_of(
    lines: Sequence[Line], signs: Callable[[Line], Sequence[tuple[int, T]]], written: Callable[[int], T | None]
) -> list[Cue[T]]:
    """Signs for the whole piece, in playing order. A leap over one restates what is `written` at the landing's time."""
    found: list[Cue[T]] = []
    for line in lines:
        own = signs(line)
        left_at = 0
        for tick, passage in line.passages if own else ():
            start = line.times[passage.start]
            has_leapt = bisect_left(own, left_at, key=_FIRST) != bisect_left(own, passage.start, key=_FIRST)
            if has_leapt and (restated := written(start)):
                found.append(Cue(tick, restated))
            found += (Cue(tick + line.times[index] - start, sign) for index, sign in _within(own, passage))
            left_at = passage.stop
    return sorted(found, key=attrgetter("tick"))


def _within(items: Sequence[tuple[int, T]], passage: Passage) -> Sequence[tuple[int, T]]:
    return items[bisect_left(items, passage.start, key=_FIRST) : bisect_left(items, passage.stop, key=_FIRST)]
