"""The order in which a voice is played: its repeats, endings and parts, unfolded."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

from jsbach.errors import JSBachError, limits
from jsbach.music.events import Bar, Event, Note, Part
from jsbach.music.score import Score


class Passage(NamedTuple):
    """A run of a voice's events, played once."""

    start: int
    stop: int
    verse: int  # from 0: how often its section has been played before
    is_ending: bool = False
    section: int = 0  # where that starts


class Ending(NamedTuple):
    passes: tuple[int, ...]
    start: int  # of the event after its opening bar line
    stop: int
    repeats: bool


@dataclass
class Section:
    start: int
    stop: int
    times: int = 1
    endings: list[Ending] = field(default_factory=list)

    @property
    def passes(self) -> int:
        if not self.endings:
            return self.times
        last = max(number for ending in self.endings for number in ending.passes)
        # If every ending has a repeat sign, the music after the last is one more ending.
        return last + all(ending.repeats for ending in self.endings)

    @property
    def end(self) -> int:
        return self.endings[-1].stop if self.endings else self.stop

    def played(self, number: int, verse: int) -> Iterator[Passage]:
        """Its pass of that number, from 1."""
        if self.stop > self.start or self.endings:
            yield Passage(self.start, self.stop, verse, False, self.start)
        for ending in self.endings:
            if number in ending.passes:
                yield Passage(ending.start, ending.stop, verse, True, self.start)


class Tally:
    """Counts a piece as it is unfolded, and refuses one that goes past the note limit."""

    def __init__(self) -> None:
        self._notes = self._steps = 0

    def add(self, notes: int, steps: int = 0, cause: str = "repeats and parts") -> None:
        self._notes += notes
        self._steps += steps
        if self._notes > limits.NOTES or (steps and self._steps > 4 * limits.NOTES):
            raise JSBachError(f"with its {cause} the piece is past the limit of {limits.NOTES:,} notes")

    def add_passage(self, passage: Passage, tones: Sequence[int], is_first: bool) -> None:
        """Rests and signs count too, lest they be repeated without end."""
        self.add(tones[passage.stop] - tones[passage.start], 0 if is_first else passage.stop - passage.start + 1)


def tones_before(events: Sequence[Event]) -> list[int]:
    return [0, *accumulate(len(event.tones) if isinstance(event, Note) else 0 for event in events)]


def unfold(score: Score) -> list[list[Passage]]:
    """The passages of each voice in playing order, with no jumps. A piece past the note limit is refused."""
    unfolded = []
    tally = Tally()
    for voice in score.voices:
        tones = tones_before(voice.events)
        passages: list[Passage] = []
        for passage in passages_of(voice.events, score.part_order):
            tally.add_passage(passage, tones, is_first=not passages)
            passages.append(passage)
        unfolded.append(passages)
    return unfolded


def sections(events: Sequence[Event], start: int, stop: int) -> list[Section]:
    """Cut `events[start:stop]` where a repeat begins or ends."""
    signs = [
        (index + 1, bar)
        for index in range(start, stop)
        if isinstance(bar := events[index], Bar) and (bar.ends_section or bar.ending)
    ]
    found = []
    opened = False
    at = 0
    while at < len(signs):
        after, bar = signs[at]
        if bar.ending and not bar.closes_repeat and not bar.opens_repeat:
            endings, at = _endings(signs, at, stop)
            found.append(Section(start, after, endings=endings))
            start = endings[-1].stop
            opened = at < len(signs) and signs[at][1].opens_repeat
            if at < len(signs) and signs[at][0] == start:
                at += 1
            continue
        if bar.closes_repeat or bar.opens_repeat or not opened:
            found.append(Section(start, after, bar.times if bar.closes_repeat else 1))
            start, opened = after, bar.opens_repeat
        at += 1
    return [*found, Section(start, stop)]


def _endings(signs: list[tuple[int, Bar]], at: int, stop: int) -> tuple[list[Ending], int]:
    """The endings from `signs[at]` on, and the position in `signs` of the bar line that follows them."""
    endings: list[Ending] = []
    taken: set[int] = set()
    while True:
        start, bar = signs[at]
        taken.update(bar.ending)
        at += 1
        # A double bar inside a first ending does not end it.
        while 1 in bar.ending and at + 1 < len(signs) and _is_plain(signs[at][1]) and signs[at + 1][1].closes_repeat:
            at += 1
        after, following = signs[at] if at < len(signs) else (stop, Bar())
        if following.ending and not taken.isdisjoint(following.ending) and not following.closes_repeat:
            # The numbers start again, so this ending ran on into the next section with no sign.
            return [*endings, Ending(bar.ending, start, start, False)], at
        # After a second ending, `::` is only meant to open the next repeat.
        repeats = following.closes_repeat and not (following.opens_repeat and endings)
        endings.append(Ending(bar.ending, start, after, repeats))
        if not following.ending or following.opens_repeat or not taken.isdisjoint(following.ending):
            return endings, at


def _is_plain(bar: Bar) -> bool:
    return not (bar.closes_repeat or bar.opens_repeat or bar.ending)


def passages_of(events: Sequence[Event], part_order: str) -> Iterator[Passage]:
    visits: Counter[int] = Counter()
    calls = Counter(part_order)
    for label, section in _sections_in_order(events, part_order):
        # `P:A4` over four endings takes one on each visit. Two are the usual pair, which every visit plays.
        is_varied = section.endings and 2 < section.passes == calls[label]
        for number in [visits[section.start] % section.passes + 1] if is_varied else range(1, section.passes + 1):
            yield from section.played(number, visits[section.start])
            visits[section.start] += section.stop > section.start


def _sections_in_order(events: Sequence[Event], part_order: str) -> Iterator[tuple[str, Section]]:
    """Each with the label of its part."""
    # `P:Chorus` is part C if the order calls for one, and otherwise only a heading.
    starts = [
        (index, part.label[:1])
        for index, part in enumerate(events if part_order else ())
        if isinstance(part, Part) and (len(part.label) == 1 or part.label[:1] in part_order)
    ]
    parts: dict[str, list[Section]] = {}
    for (start, label), (stop, _) in pairwise([(0, ""), *starts, (len(events), "")]):
        parts.setdefault(label, sections(events, start, stop))
    for label in "", *part_order:
        yield from ((label, section) for section in parts.get(label, ()))
