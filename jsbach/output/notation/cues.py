"""Signs that hold for all the players, whichever voice they stand in. Each is printed once, at the top."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from jsbach.music.events import QUARTER, ZERO, LineBreak, Note, Part, Swing, Tempo, TempoRamp, TextBlock
from jsbach.music.jumps import closes_its_bar
from jsbach.music.marks import Annotation, ChordSymbol, Mark, Ornament
from jsbach.output.notation.clock import Timed
from jsbach.output.notation.model import Line, PageSign, Sheet, Symbol, TempoWords
from jsbach.output.notation.rhythm import beat_of
from jsbach.output.notation.texts import as_printed, curled

_Sign = Tempo | TempoRamp | Swing | Part | TextBlock | LineBreak
_LANDMARKS = (Ornament.SEGNO, Ornament.CODA)
_PACE = re.compile(
    r"(?i)\b(rit\b|ritard|riten|rall|accel|allarg|string(\.|endo)|rubato|tempo|mosso|grave|largo|larghetto|lento|adagio"
    r"|andant|moderato|allegr|vivace|presto|slow|fast|quick|lively)"
)
_AN_INSTANT = Fraction(1, 2**64)  # shorter than any symbol


class Cue(NamedTuple):
    time: Fraction
    item: _Sign | Mark


def taken_from(voice: list[Timed], printed: bool, leads: bool) -> Iterator[Cue]:
    """Take the cues out of a voice. Only the leading one's line ends count; an unprinted one also gives its pace."""
    kept: list[Timed] = []
    time, timed_up_to = ZERO, 0

    def now() -> Fraction:
        nonlocal time, timed_up_to
        time, timed_up_to = sum((timed.length for timed in kept[timed_up_to:] if timed.length), time), len(kept)
        return time

    for timed in voice:
        event = timed.event
        if isinstance(event, Note) and event.marks:
            shared = [mark for mark in event.marks if _is_shared(mark, printed)]
            for mark in shared:
                at_end = closes_its_bar(mark) or mark is Ornament.FERMATA
                yield Cue(now() + (timed.length or 0) * at_end, mark)
            if shared:
                timed = timed._replace(event=replace(event, marks=tuple(m for m in event.marks if m not in shared)))
        elif isinstance(event, _Sign):
            if leads or not isinstance(event, LineBreak):
                yield Cue(now(), event)
            continue
        kept.append(timed)
    voice[:] = kept


def _is_shared(mark: Mark, printed: bool) -> bool:
    sets_pace = mark is Ornament.FERMATA or (isinstance(mark, Annotation | ChordSymbol) and _PACE.search(mark.text))
    return mark in _LANDMARKS or closes_its_bar(mark) or (bool(sets_pace) and not printed)


class Timeline:
    """Finds what a line has at some time."""

    def __init__(self, line: Line) -> None:
        self.measures = line.measures
        self.starts = [ZERO, *accumulate(measure.length for measure in line.measures)]

    def index(self, time: Fraction) -> int:
        """Of the measure that holds it. After the music, that is the number of measures."""
        return bisect_right(self.starts, time) - 1

    def symbol(self, time: Fraction) -> tuple[Symbol, bool]:
        """The one that sounds then, and whether it starts then."""
        at = min(self.index(time), len(self.measures) - 1)
        time -= self.starts[at]
        start, symbol = [each for each in self.measures[at].timed() if each[0] <= time][-1]
        return symbol, start == time


def place(cues: Sequence[Cue], sheet: Sheet, chooses_beat: bool) -> None:
    timelines = [Timeline(line) for line in sheet.lines]
    top = timelines[0]
    tempo = Tempo().quarters_per_minute
    seen = set()
    for cue in sorted(cues, key=lambda cue: (cue.time, isinstance(cue.item, TempoRamp))):
        time, item = cue
        if isinstance(item, TextBlock):
            block = replace(item, lines=tuple(map(curled, item.lines)))
            sheet.texts.setdefault(top.index(time), []).append(block)
        elif cue in seen or isinstance(item, LineBreak):
            continue
        elif isinstance(item, Annotation | ChordSymbol) and closes_its_bar(item):
            measure = top.measures[min(top.index(time - _AN_INSTANT), len(top.measures) - 1)]
            measure.jumps = tuple(dict.fromkeys([*measure.jumps, item.text.strip()]))
        elif isinstance(item, Ornament | Annotation | ChordSymbol):
            symbol, _ = top.symbol(time - _AN_INSTANT if item is Ornament.FERMATA else time)
            if item not in symbol.note.marks:
                symbol.marks = as_printed([*symbol.marks, item])
        elif isinstance(item, Tempo | TempoRamp | Swing | Part) and time < top.starts[-1]:
            # Where the top line holds a note, the sign stands in one that moves.
            found = (timeline.symbol(time) for timeline in timelines)
            symbol = next((symbol for symbol, starts in found if starts), top.symbol(time)[0])
            beat = beat_of(top.measures[top.index(time)].meter) if chooses_beat else QUARTER
            symbol.signs += _as_shown(item, tempo, beat)
            tempo = item.quarters_per_minute if isinstance(item, Tempo | TempoRamp) else tempo
        seen.add(cue)


def _as_shown(sign: Tempo | TempoRamp | Swing | Part, tempo: Fraction, beat: Fraction) -> tuple[PageSign, ...]:
    match sign:
        case Tempo() if sign.beat == QUARTER and beat == QUARTER * 3 / 2:
            return (replace(sign, beat=beat),)
        case TempoRamp(goal) if goal != tempo:
            return sign, TempoWords("rit." if goal < tempo else "accel.")
        case Swing(long, short):
            return sign, TempoWords("Straight" if long == short else "Swing")
    return (sign,)
