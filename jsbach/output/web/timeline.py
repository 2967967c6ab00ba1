"""When each printed symbol and each bar is played. One inside a repeat is played once for each pass."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, count, pairwise, takewhile
from typing import NamedTuple, TypedDict

from jsbach.music.events import QUARTER, ZERO, Meter
from jsbach.music.performance import Performance
from jsbach.output.musicxml import symbol_id
from jsbach.output.notation.model import Line, Measure, Sheet

Moment = tuple[float, float, str]  # from and until, in seconds, and the symbol's id
Click = tuple[float, bool]  # when, and whether it is the bar's first beat

_MOST_BEATS = 64  # that are clicked in one bar


class Bar(TypedDict):
    start: float
    measure: int
    clicks: list[Click]
    countIn: list[Click]


class _Played(NamedTuple):
    start: int  # in ticks
    end: int
    measure: int
    position: int
    place: int  # how far into its measure it is written


class Timeline:
    def __init__(self, performance: Performance, sheet: Sheet) -> None:
        self._performance = performance
        self._lines = [(line, list(self._played(line))) for line in sheet.lines]

    def seconds(self, tick: int) -> float:
        return round(self._performance.seconds(tick), 4)

    def symbols(self) -> list[Moment]:
        return sorted(
            (self.seconds(start), self.seconds(end), symbol_id(number, measure, position))
            for number, (_, played) in enumerate(self._lines)
            for start, end, measure, position, _ in played
        )

    def bars(self) -> list[Bar]:
        """Those of the voice that lasts longest, for the voices of a tune with a slip in it may disagree."""
        line, _ = max(self._lines, key=lambda pair: pair[1][-1].end if pair[1] else 0)
        on_its_staves = (symbol for other, played in self._lines if other.voice == line.voice for symbol in played)
        played = sorted({symbol.start: symbol for symbol in on_its_staves}.values())
        firsts = played[:1] + [now for before, now in pairwise(played) if not _goes_on(before, now)]
        return [self._bar(first.start, first.measure, line.measures[first.measure]) for first in firsts]

    def _played(self, line: Line) -> Iterator[_Played]:
        ticks = self._performance.ticks
        pieces: dict[int | None, list[_Played]] = {}  # of each note, timed from its start
        for at, measure in enumerate(line.measures):
            place = 0
            for position, symbol in enumerate(measure.symbols):
                piece = _Played(ticks(symbol.offset), ticks(symbol.offset + symbol.length), at, position, place)
                pieces.setdefault(symbol.source, []).append(piece)
                place += ticks(symbol.length)
        for note in next(track.notes for track in self._performance.tracks if track.voice == line.voice):
            of_note = pieces.get(note.source, [])
            for piece in of_note:
                end = note.end if piece is of_note[-1] else note.start + piece.end  # a swung note is not as written
                yield piece._replace(start=note.start + piece.start, end=end)

    def _bar(self, start: int, number: int, measure: Measure) -> Bar:
        beats, whole = _beats(measure.meter)
        before = whole - measure.length if measure.meter and _is_upbeat(measure, number) else ZERO

        def time(beat: Fraction) -> float:
            return self.seconds(start + self._performance.ticks(beat - before))

        laps = (lap * whole + beat for lap in count() for beat in beats)
        due = [*takewhile(lambda beat: beat < min(before + measure.length, _MOST_BEATS * whole / len(beats)), laps)]
        due = [beat for beat in due if beat >= before]
        # A fermata or a slowing down within the bar must not slow the count.
        spans = pairwise(sorted({before, *due, before + measure.length}))
        pace = min(((time(until) - time(since)) / float(until - since) for since, until in spans), default=0)
        counted = [beat for beat in [*(beat - whole for beat in beats), *beats] if beat < before]
        return Bar(
            start=self.seconds(start),
            measure=number,
            clicks=[(time(beat), bool(measure.meter) and not beat % whole) for beat in due],
            countIn=[(round(float(beat - before) * pace, 4), not beat % whole) for beat in counted],
        )


def _goes_on(before: _Played, now: _Played) -> bool:
    return now.measure == before.measure and now.place > before.place


def _is_upbeat(measure: Measure, number: int) -> bool:
    """Whether it is the end of a bar, and so has that bar's last beats."""
    is_short = measure.meter is not None and measure.length < measure.meter.bar_length
    return is_short and (number == 0 or not measure.counted)


def _beats(meter: Meter | None) -> tuple[list[Fraction], Fraction]:
    """Where a conductor beats in a bar, and the bar's length."""
    if meter is None or meter.beats > _MOST_BEATS:
        return [beat * QUARTER for beat in range(4)], 4 * QUARTER
    size = 3 if meter.is_compound else 1
    groups = meter.groups or [size] * (meter.beats // size)
    return [Fraction(beat, meter.beat_value) for beat in accumulate([0, *groups[:-1]])], meter.bar_length
