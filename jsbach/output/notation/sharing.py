"""Voices that share a staff: their stems part, and what they have in common is printed once."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby
from math import inf

from jsbach.music.events import Clef
from jsbach.music.marks import Annotation, ChordSymbol, Dynamic, Mark, Ornament
from jsbach.output.notation.model import Measure, Staff, Symbol

_PAUSES = (Ornament.FERMATA, Ornament.FERMATA_BELOW, Ornament.BREATH)


def share(staff: Staff, as_written: bool) -> None:
    """The first line takes over the clefs. Unless the source gives the order, stems point up in the higher line."""
    if len(staff.lines) == 1:
        return
    for bars in staff.columns:
        showing = [bar for bar in bars if not all(symbol.note.hidden for symbol in bar.symbols)]
        if len(showing) < 2:
            continue
        if not as_written:
            showing.sort(key=_height, reverse=True)
        for layer, bar in enumerate(showing, 1):
            bar.layer = layer
        _merge_rests(showing)
        _merge_marks(showing)
    first, *others = (line.measures[0].symbols[0] for line in staff.lines)
    if not any(isinstance(sign, Clef) for sign in first.signs):
        first.signs += tuple(sign for other in others for sign in other.signs if isinstance(sign, Clef))[:1]


def _height(bar: Measure) -> float:
    steps = [tone.pitch.step for symbol in bar.symbols for tone in symbol.tones]
    return sum(steps) / len(steps) if steps else inf


def _merge_rests(bars: Sequence[Measure]) -> None:
    """Of one silence in all the lines, the shortest spelling is printed. A hidden rest is a silence too."""
    silences = [_silences(bar) for bar in bars]
    for span in set(silences[0]).intersection(*silences[1:]):
        printed, *others = sorted((each[span] for each in silences), key=_poorness)
        for symbol in printed:
            symbol.centred = True
        for symbol in (symbol for rests in others for symbol in rests):
            symbol.doubled = True


def _poorness(rests: list[Symbol]) -> tuple[bool, int]:
    return any(rest.note.hidden for rest in rests), len(rests)


def _silences(bar: Measure) -> dict[tuple[Fraction, Fraction], list[Symbol]]:
    """Its runs of rests, by their start and end."""
    found = {}
    for is_silent, run in groupby(bar.timed(), lambda each: not (each[1].tones or each[1].tuplet)):
        times, rests = zip(*run, strict=True)
        if is_silent:
            found[times[0], times[-1] + rests[-1].length] = list(rests)
    return found


def _merge_marks(bars: Sequence[Measure]) -> None:
    printed: set[tuple[Fraction, Mark]] = set()
    for bar in bars:
        for time, symbol in bar.timed():
            symbol.marks = tuple(mark for mark in symbol.marks if (time, _kind(mark)) not in printed)
            printed.update((time, _kind(mark)) for mark in symbol.marks if _is_for_the_staff(mark))


def _kind(mark: Mark) -> Mark:
    return Ornament.FERMATA if mark is Ornament.FERMATA_BELOW else mark


def _is_for_the_staff(mark: Mark) -> bool:
    return isinstance(mark, Annotation | ChordSymbol | Dynamic) or mark in _PAUSES
