"""Cutting a voice into measures: by its own bar lines, or by the meter."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from jsbach.music.events import ZERO, Bar, BarStyle, FreeMeter, Meter, Note, Sign, Tuplet
from jsbach.output.notation import rhythm
from jsbach.output.notation.clock import Timed
from jsbach.output.notation.model import Measure, Shape, Symbol

_WHOLE = Fraction(1)
# A line of music can only break at a bar line, so one that is too long gets invisible ones.
_MOST_SYMBOLS_IN_A_BAR = 32
_LONGEST_BAR = 8
_SYMBOLS_BETWEEN_BREAKS = 8


def by_bar_lines(voice: Sequence[Timed]) -> list[Measure]:
    measures = [Measure(None)]
    signs: list[Sign] = []
    for event, source, length in voice:
        measure = measures[-1]
        if isinstance(event, Note):
            assert length is not None
            ratio = (event.tuplet.count, event.tuplet.normal) if event.tuplet else None
            _add(measure, event, source, ZERO, _fitted(rhythm.spell_as_written(event.duration, ratio), length), signs)
        elif isinstance(event, Bar):
            if measure.symbols:
                measures.append(Measure(measure.meter))
            _draw(event, measures)
        elif isinstance(event, Meter | FreeMeter):
            if measure.symbols:
                measure.bar = BarStyle.INVISIBLE
                measures.append(Measure(measure.meter))
            meter = event if isinstance(event, Meter) else None
            measures[-1].shows_meter |= meter != measures[-1].meter
            measures[-1].meter = meter
        else:
            signs.append(event)
    cut = [part for measure in measures if measure.symbols for part in _breakable(measure)]
    _stop_endings(cut)
    return [_finished(measure) for measure in cut]


def _draw(bar: Bar, measures: list[Measure]) -> None:
    measures[-1].opens_repeat |= bar.opens_repeat
    measures[-1].ending = bar.ending or measures[-1].ending
    if len(measures) > 1:
        measures[-2].closes_repeat |= bar.closes_repeat
        if bar.style is not BarStyle.SINGLE:
            measures[-2].bar = bar.style


def _breakable(measure: Measure) -> Iterator[Measure]:
    if len(measure.symbols) <= _MOST_SYMBOLS_IN_A_BAR and measure.length <= _LONGEST_BAR:
        yield measure
        return
    part = Measure(
        measure.meter, shows_meter=measure.shows_meter, opens_repeat=measure.opens_repeat, ending=measure.ending
    )
    for symbol in measure.symbols:
        is_full = len(part.symbols) >= _SYMBOLS_BETWEEN_BREAKS or part.length >= 2
        is_joined = symbol.note.beamed or (symbol.tuplet and part.symbols and symbol.tuplet is part.symbols[-1].tuplet)
        if is_full and (not is_joined or len(part.symbols) >= _MOST_SYMBOLS_IN_A_BAR // 2):
            yield replace(part, bar=BarStyle.INVISIBLE)
            part = Measure(measure.meter)
        part.symbols.append(symbol)
        part.length += symbol.length
    yield replace(part, bar=measure.bar, closes_repeat=measure.closes_repeat)


def _stop_endings(measures: list[Measure]) -> None:
    """An ending's bracket runs to its repeat sign. The last one has none, and is as long as the one before."""
    starts = [at for at, measure in enumerate(measures) if measure.ending]
    bars_before = 1
    for start, bound in pairwise([*starts, len(measures)]):
        stop = start
        while stop + 1 < bound and not _ends_section(measures[stop], measures[stop + 1]):
            stop += 1
        if not measures[stop].closes_repeat:
            stop = min(stop, start + bars_before - 1)
        measures[stop].stops_ending = True
        bars_before = stop - start + 1


def _ends_section(measure: Measure, following: Measure) -> bool:
    return Bar(measure.bar, measure.closes_repeat, following.opens_repeat).ends_section


def metered_bars(voices: Sequence[Sequence[Timed]]) -> Iterator[Measure]:
    """The empty measures that all voices share. The last is a whole one; a change of meter may cut one short."""
    meters: dict[Fraction, Meter | None] = {ZERO: None}
    end = ZERO
    for voice in voices:
        time = ZERO
        for event, _, length in voice:
            if length:
                time += length
            elif isinstance(event, Meter | FreeMeter):
                meters[time] = event if isinstance(event, Meter) and event.is_printable else None
        end = max(end, time)
    shown = None
    starts = sorted(time for time in meters if time < end)
    for time, change in zip(starts, [*starts[1:], None], strict=True):
        meter = meters[time]
        full = meter.bar_length if meter else _WHOLE
        while time < (change or end):
            length = min(full, change - time) if change else full
            bar = BarStyle.SINGLE if meter else BarStyle.INVISIBLE
            yield Measure(meter, length=length, shows_meter=meter != shown, bar=bar)
            time, shown = time + length, meter


def by_meter(voice: Sequence[Timed], bars: Sequence[Measure], hides_padding: bool) -> list[Measure]:
    """Notes are tied across the bar lines, and rests fill what is left."""
    measures = [replace(bar, symbols=[], length=ZERO) for bar in bars]
    filling = 0
    signs: list[Sign] = []

    def add(note: Note, source: int | None, length: Fraction) -> None:
        nonlocal filling
        done = ZERO
        while done < length:
            measure, room = measures[filling], bars[filling].length - measures[filling].length
            part = min(length - done, room)
            shown = note.duration if part == length else part
            if note.hidden:
                pieces: tuple[rhythm.Piece, ...] = (rhythm.Piece(shown, Shape(_WHOLE)),)
            else:
                pieces = rhythm.spell(shown, measure.length, measure.meter or Meter(), not note.tones)
            _add(measure, note, source, done, _fitted(pieces, part) if shown != part else pieces, signs)
            done += part
            filling += part == room

    for event, source, length in voice:
        if isinstance(event, Note):
            assert length is not None
            add(event, source, length)
        elif not isinstance(event, Bar | Meter | FreeMeter):
            signs.append(event)
    if padding := sum((bar.length for bar in bars[filling:]), ZERO) - sum((m.length for m in measures[filling:]), ZERO):
        add(Note(padding, hidden=hides_padding), None, padding)
    return [_finished(measure) for measure in measures]


def silent_copy(measure: Measure) -> Measure:
    """The same bar with nothing printed in it."""
    rest = Symbol(Note(measure.length, hidden=True), None, measure.length, Shape(_WHOLE))
    return replace(measure, symbols=[rest])


def _fitted(pieces: tuple[rhythm.Piece, ...], length: Fraction) -> tuple[rhythm.Piece, ...]:
    """On a rounded page a note shows its true length, and its last piece takes up the difference."""
    *earlier, last = pieces
    left = length - sum(piece.length for piece in earlier)
    return (*earlier, last._replace(length=left)) if left > 0 else rhythm.spell(length, ZERO, None, False)


def _add(
    measure: Measure,
    note: Note,
    source: int | None,
    offset: Fraction,
    pieces: Sequence[rhythm.Piece],
    signs: list[Sign],
) -> None:
    for length, shape, ratio in pieces:
        is_own = note.tuplet and ratio == (note.tuplet.count, note.tuplet.normal)
        tuplet = note.tuplet if is_own else Tuplet(*ratio) if ratio else None
        measure.symbols.append(Symbol(note, source, length, shape, tuplet, offset, signs=tuple(signs)))
        measure.length += length
        offset += length
        signs.clear()


def _finished(measure: Measure) -> Measure:
    first, *others = measure.symbols
    is_empty = not any(s.note.tones or s.note.marks or s.note.graces for s in measure.symbols)
    is_uniform = is_empty and all(not s.signs and s.note.hidden == first.note.hidden for s in others)
    if is_uniform and measure.meter and measure.length == measure.meter.bar_length:
        measure.symbols = [replace(first, length=measure.length, shape=Shape(_WHOLE), tuplet=None, fills_bar=True)]
    _share_brackets(measure.symbols)
    return measure


def _share_brackets(symbols: list[Symbol]) -> None:
    """Neighbours with one ratio go under one bracket, until together they make a plain length."""
    bracket: Tuplet | None = None
    filled = ZERO
    for symbol in symbols:
        tuplet = symbol.tuplet
        if tuplet is None or tuplet is symbol.note.tuplet:
            bracket = None
            continue
        if not bracket or (bracket.count, bracket.normal) != (tuplet.count, tuplet.normal):
            bracket, filled = tuplet, ZERO
        symbol.tuplet = bracket
        filled += symbol.shape.length * tuplet.normal / tuplet.count
        if rhythm.is_binary(filled) and filled >= 4 * rhythm.SHORTEST:
            bracket = None
