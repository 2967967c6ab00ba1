"""Cutting a voice into measures: by its own bar lines, or by the meter."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from math import ceil

from jsbach.music.events import ZERO, Bar, BarStyle, FreeMeter, Meter, Note, Sign, Tuplet
from jsbach.output.notation import rhythm, strains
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
            _draw(event, measures[-2] if len(measures) > 1 else None, measures[-1])
        elif isinstance(event, Meter | FreeMeter):
            if measure.symbols:
                measure.bar = BarStyle.INVISIBLE
                measures.append(Measure(measure.meter))
            meter = event if isinstance(event, Meter) else None
            measures[-1].shows_meter |= meter != measures[-1].meter
            measures[-1].meter = meter
        else:
            signs.append(event)
    return [_finished(part) for measure in measures if measure.symbols for part in _breakable(measure)]


def _draw(bar: Bar, before: Measure | None, after: Measure) -> None:
    after.opens_repeat |= bar.opens_repeat
    if bar.ending:
        after.ending, after.ending_text = bar.ending, bar.ending_text
    if before and bar.closes_repeat:
        before.closes_repeat, before.times = True, bar.times
    if before and bar.style is not BarStyle.SINGLE:
        before.bar = bar.style


def _breakable(measure: Measure) -> list[Measure]:
    if len(measure.symbols) <= _MOST_SYMBOLS_IN_A_BAR and measure.length <= _LONGEST_BAR:
        return [measure]
    cuts, start, since = [], 0, ZERO
    for at, (time, symbol) in enumerate(measure.timed()):
        is_full = at - start >= _SYMBOLS_BETWEEN_BREAKS or time - since >= 2
        is_joined = symbol.note.beamed or (symbol.tuplet and symbol.tuplet is measure.symbols[at - 1].tuplet)
        if is_full and (not is_joined or at - start >= _MOST_SYMBOLS_IN_A_BAR // 2):
            cuts.append(at)
            start, since = at, time
    return cut(measure, cuts)


def cut(measure: Measure, positions: Sequence[int]) -> list[Measure]:
    """With an invisible bar line before each of those symbols."""
    parts = []
    for start, stop in pairwise([0, *positions, len(measure.symbols)]):
        symbols = measure.symbols[start:stop]
        part = replace(measure, symbols=symbols, length=sum((symbol.length for symbol in symbols), ZERO))
        if start:
            part = replace(part, shows_meter=False, opens_repeat=False, ending=(), ending_text="", starts_line=False)
        if stop < len(measure.symbols):
            part = replace(part, bar=BarStyle.INVISIBLE, closes_repeat=False, stops_ending=False, jumps=())
        parts.append(part)
    return parts


def position_at(measure: Measure, into: Fraction) -> int:
    """Of the symbol that starts there, outside a tuplet; 0 for none."""
    for position, (time, symbol) in enumerate(measure.timed()):
        if time == into and not (symbol.tuplet and symbol.tuplet is measure.symbols[position - 1].tuplet):
            return position
    return 0


def metered_bars(voices: Sequence[Sequence[Timed]]) -> list[Measure]:
    """The empty measures that all voices share. A change of meter or a bar line may cut one short."""
    meters: dict[Fraction, Meter | None] = {ZERO: None}
    placed: dict[Fraction, list[Bar]] = {}
    end = ZERO
    for voice in voices:
        time = ZERO
        for event, _, length in voice:
            if length:
                time += length
            elif isinstance(event, Meter | FreeMeter):
                meters[time] = event if isinstance(event, Meter) and event.is_printable else None
            elif isinstance(event, Bar):
                placed.setdefault(time, []).append(event)
        end = max(end, time)
    bars: list[Measure] = []
    meter = shown = None
    for time, stop in pairwise([*sorted(time for time in {*meters, *placed} if time < end), end]):
        meter, first = meters.get(time, meter), len(bars)
        full, style = (meter.bar_length, BarStyle.SINGLE) if meter else (_WHOLE, BarStyle.INVISIBLE)
        for start in (time + number * full for number in range(ceil((stop - time) / full))):
            bars.append(Measure(meter, length=min(full, stop - start), shows_meter=meter != shown, bar=style))
            shown = meter
        for bar in placed.get(time, ()):
            _draw(bar, bars[first - 1] if first else None, bars[first])
    for bar in placed.get(end, ()):
        _draw(bar, bars[-1], Measure(meter))
    if end not in placed:
        _fill_last(bars)
    strains.number(bars)
    return bars


def _fill_last(bars: list[Measure]) -> None:
    """The last bar is a whole one, unless it leaves room for the upbeat."""
    first, last = bars[0], bars[-1]
    if first is last or not first.missing or last.missing != first.length:
        last.length = last.meter.bar_length if last.meter else _WHOLE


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
                position = measure.length if measure.counted else measure.length + bars[filling].start
                pieces = rhythm.spell(shown, position, measure.meter or Meter(), not note.tones)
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
    is_empty = not any(s.note.tones or s.graces for s in measure.symbols)
    is_uniform = is_empty and all(
        not s.signs and (s.offset or not s.note.marks) and s.note.hidden == first.note.hidden for s in others
    )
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
