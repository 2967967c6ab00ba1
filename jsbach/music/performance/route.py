"""The way that each voice takes through its page: repeats, then jumps, then verses."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from jsbach.errors import UsageError, counted
from jsbach.music.events import Event, Note, Part
from jsbach.music.form import Passage, Section, Tally, passages_of, sections
from jsbach.music.jumps import Jump, Landmark, closes_its_bar, meaning, meaning_of_text
from jsbach.music.performance.line import Line


class Leg(NamedTuple):
    """From one time on the page to a later one. All voices set out on it together."""

    start: int
    end: int | None  # None for the very end
    heard: int  # up to this time the music has been played already, so its repeats are not taken


def legs_of(lines: list[Line], part_order: str) -> list[Leg]:
    """An order of parts wins over jumps."""
    return [] if part_order else list(_Signposts(lines).legs())


def follow(lines: list[Line], part_order: str, tally: Tally, jumps: bool) -> None:
    """Give each line its passages."""
    legs = legs_of(lines, part_order) if jumps else []
    if len(legs) <= 1:
        for line in lines:
            _extend(line, 0, passages_of(line.events, part_order), tally)
        return
    walkers = [_Walker(line) for line in lines]
    for leg in legs:
        tick = max(line.end for line in lines)
        tally.add(0, len(lines))
        for line, walker in zip(lines, walkers, strict=True):
            late = line.times[line.note_from(leg.start)] - leg.start  # a note may be held across the sign
            _extend(line, tick + late, walker.passages(leg), tally)


def _extend(line: Line, tick: int, passages: Iterable[Passage], tally: Tally) -> None:
    for passage in passages:
        tally.add_passage(passage, line.tones, is_first=not line.passages)
        line.passages.append((tick, passage))
        tick += line.times[passage.stop] - line.times[passage.start]


class _Signposts:
    """The jumps and landmarks of all voices, by their times."""

    def __init__(self, lines: list[Line]) -> None:
        self._times: dict[Landmark, list[int]] = {landmark: [] for landmark in Landmark}
        exits: dict[Landmark, list[int]] = {landmark: [] for landmark in Landmark}  # the bar line of each
        found = []
        for line in lines:
            parts = (index for index, part in line.signs_of(Part) if meaning_of_text(part.label) is Landmark.CODA)
            self._times[Landmark.CODA] += (line.times[index] for index in parts)
            for index, mark in line.marks():
                if (means := meaning(mark)) is None:
                    continue
                time = line.times[index]
                bar_line = line.bar_line_from(line.times[index + closes_its_bar(mark)])
                if isinstance(means, Jump):
                    found.append((bar_line, time, line.stretch_at(time).bar_length, means))
                    continue
                self._times[means].append(bar_line if means is Landmark.FINE else time)
                exits[means].append(bar_line)
        self._exits = exits[Landmark.TO_CODA] or exits[Landmark.CODA]  # where the coda might be left for
        for times in (*self._times.values(), self._exits):
            times.sort()
        self._jumps: list[tuple[int, int, Jump]] = []  # from, to and how
        for bar_line, time, bar_length, jump in sorted(found, key=lambda item: item[:2]):
            segnos = self._times[Landmark.SEGNO] if jump.to_segno else [0]
            if not segnos or segnos[0] >= bar_line:
                continue
            # Voices that all carry it may differ a little, where their bars are not quite full.
            if self._jumps and bar_line - self._jumps[-1][0] < bar_length and self._jumps[-1][2] == jump:
                self._jumps.pop()
            self._jumps.append((bar_line, segnos[max(0, bisect_left(segnos, time) - 1)], jump))

    def legs(self) -> Iterator[Leg]:
        start = heard = 0
        fine = None
        for time, target, jump in self._jumps:
            if time <= max(start, heard) or (fine is not None and fine < time):
                continue
            yield Leg(start, time, heard)
            start, heard = target, time
            fine = _after(self._times[Landmark.FINE], target)
            leave, coda = _after(self._exits, target), _after(self._times[Landmark.CODA], time - 1)
            if leave and coda and leave <= time and leave < coda and (fine is None or jump.until is Landmark.CODA):
                yield Leg(start, leave, heard)
                start, fine = coda, None
            elif fine is not None and fine <= time < self._jumps[-1][0]:  # a second trio is still to come
                yield Leg(start, fine, heard)
                start, fine = time, None
        yield Leg(start, fine, heard)


def _after(times: list[int], time: int) -> int | None:
    return next(iter(times[(at := bisect_right(times, time)) : at + 1]), None)


class _Walker:
    """Takes one voice along the legs."""

    def __init__(self, line: Line) -> None:
        self._line = line
        self._sections = [
            section for section in sections(line.events, 0, len(line.events)) if section.end > section.start
        ]
        self._visits: Counter[int] = Counter()
        self._with_verses = [line.times[index] for index, event in enumerate(line.events) if _verses(event) > 1]

    def passages(self, leg: Leg) -> Iterator[Passage]:
        line, count = self._line, len(self._line.events)
        start = line.note_from(leg.start) if line.passages else 0
        stop = count if leg.end is None else min(count, bisect_left(line.times, leg.end))
        first = bisect_right(self._sections, start, key=lambda section: section.end)
        last = bisect_left(self._sections, stop, key=lambda section: section.start)
        # If music that the jump leaves out has verses, the piece is sung once for each, with its jump.
        left_out = (0, leg.start), (leg.heard if leg.end is None else leg.end, leg.heard)
        keeps_verse = any(bisect_left(self._with_verses, a) < bisect_left(self._with_verses, b) for a, b in left_out)
        for section in self._sections[first:last]:
            passes = _passes(section, stop, repeated=line.times[section.start] >= leg.heard)
            self._visits[section.start] -= keeps_verse and self._visits[section.start] > 0
            for number in passes:
                # A sign inside a repeat cuts only the first pass short, or only the last.
                low, high = start if number == passes[0] else 0, stop if number == passes[-1] else count
                for passage in section.played(number, self._visits[section.start]):
                    if max(passage.start, low) < min(passage.stop, high):
                        yield passage._replace(start=max(passage.start, low), stop=min(passage.stop, high))
                self._visits[section.start] += 1


def _passes(section: Section, stop: int, repeated: bool) -> range:
    """A leg that stops in an ending takes that one last."""
    last = next(
        (max(ending.passes) for ending in section.endings if ending.start < stop <= ending.stop), section.passes
    )
    return range(1 if repeated else last, last + 1)


def sing_verses(lines: list[Line], choice: int | Literal["all"] | None, tally: Tally) -> None:
    """Left alone, a section sings its kth verse on its kth visit."""
    if choice is None:
        return
    if choice != "all":
        most = max((_verses(event) for line in lines for event in line.events), default=0)
        if choice > max(most, 1):
            raise UsageError(
                f"there is no verse {choice}: the piece has {counted(most, 'verse') if most else 'no words'}"
            )
        for line in lines:
            line.passages = [(tick, passage._replace(verse=choice - 1)) for tick, passage in line.passages]
        return
    needs = [_needs(line) for line in lines]
    rounds = max((-(-verses // visits) for need in needs for verses, visits in need.values()), default=1)
    length = max((line.end for line in lines), default=0)
    for line, need in zip(lines, needs, strict=True):
        once = list(line.passages)
        for before in range(1, rounds):
            for tick, passage in once:
                verses, visits = need[passage.section]
                verse = passage.verse + (before * visits if verses > visits else 0)
                _extend(line, before * length + tick, [passage._replace(verse=verse)], tally)


def _needs(line: Line) -> dict[int, tuple[int, int]]:
    """For each section, its verses and its visits."""
    verses: Counter[int] = Counter()
    for section, start, stop in {(passage.section, passage.start, passage.stop) for _, passage in line.passages}:
        verses[section] = max([verses[section], *map(_verses, line.events[start:stop])])
    return {passage.section: (verses[passage.section], passage.verse + 1) for _, passage in line.passages}


def _verses(event: Event) -> int:
    return event.last_verse if isinstance(event, Note) else 0
