"""Spelling a length: which note values, tied, and under which tuplet bracket."""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from jsbach.music.events import QUARTER, ZERO, Meter, Note
from jsbach.output.notation.model import Shape

_VALUES = [Fraction(2) ** exponent for exponent in range(2, -8, -1)]  # from a longa to a 128th
SHORTEST = _VALUES[-1]
SHAPES = {Shape(value, dots).length: Shape(value, dots) for value in _VALUES for dots in range(4)}
_EVERYDAY_SHAPES = [shape for length, shape in SHAPES.items() if shape.dots <= 1 and length % SHORTEST == 0]
_EVERYDAY_SHAPES.sort(key=lambda shape: -shape.length)
_LONGEST_USUAL_TUPLET = 63

Ratio = tuple[int, int]  # so many notes in the time of so many


class Piece(NamedTuple):
    length: Fraction
    shape: Shape
    ratio: Ratio | None = None


@lru_cache(maxsize=4096)
def spell(length: Fraction, position: Fraction, meter: Meter | None, is_rest: bool) -> tuple[Piece, ...]:
    """The pieces for a length that starts so far into its bar. With a meter they show where its beats fall."""
    odd = _odd_part(length.denominator)
    if odd == 1 and length % SHORTEST == 0:
        beats = meter if position % SHORTEST == 0 else None
        return tuple(Piece(shape.length, shape) for shape in _shapes(length, position, beats, is_rest))
    if length > 1:
        wholes = Fraction(int(length))
        return spell(wholes, position, meter, is_rest) + spell(length - wholes, position + wholes, meter, is_rest)
    ratio = odd, 1 << (odd.bit_length() - 1)
    if odd > 1 and (pieces := spell_in_tuplet(length, ratio)) and (odd <= _LONGEST_USUAL_TUPLET or len(pieces) == 1):
        return pieces
    # Any other length is the next longer note value, squeezed by a bracket of its own.
    value = min(value for value in _VALUES if value >= length)
    squeeze = (value / length).limit_denominator(999)
    return (Piece(length, Shape(value), squeeze.as_integer_ratio() if squeeze != 1 else None),)


def spell_as_written(length: Fraction, ratio: Ratio | None) -> tuple[Piece, ...]:
    """The pieces for a note whose source chose its own symbols."""
    if ratio and (pieces := spell_in_tuplet(length, ratio)):
        return pieces
    return (Piece(length, SHAPES[length]),) if length in SHAPES else spell(length, ZERO, None, False)


def spell_in_tuplet(length: Fraction, ratio: Ratio) -> tuple[Piece, ...]:
    """No pieces if the length does not fit the ratio."""
    squeeze = Fraction(*ratio)
    written = length * squeeze
    if written in SHAPES:
        return (Piece(length, SHAPES[written], ratio),)
    if written % SHORTEST or written > 8:
        return ()
    return tuple(Piece(shape.length / squeeze, shape, ratio) for shape in _shapes(written, ZERO, None, False))


def grace_shape(grace: Note) -> Shape:
    """A grace note takes no time, so the nearest symbol will do."""
    return SHAPES.get(grace.duration) or Shape(min(_VALUES, key=lambda value: abs(value - grace.duration)))


def is_binary(length: Fraction) -> bool:
    return _odd_part(length.denominator) == 1


def beat_of(meter: Meter | None) -> Fraction:
    if meter is None or not meter.is_printable:
        return QUARTER
    in_threes = meter.is_compound or (meter.beats == 3 and meter.beat_value >= 8)
    return Fraction(3, meter.beat_value) if in_threes else max(Fraction(1, meter.beat_value), QUARTER)


def _odd_part(number: int) -> int:
    return number // (number & -number)


def _shapes(length: Fraction, position: Fraction, meter: Meter | None, is_rest: bool) -> list[Shape]:
    shapes = []
    while length:
        fitting = (shape for shape in _EVERYDAY_SHAPES if shape.length <= length)
        readable = (s for s in fitting if meter is None or _reads_well(s, position, meter, s.length == length, is_rest))
        shapes.append(next(readable, Shape(SHORTEST)))
        position += shapes[-1].length
        length -= shapes[-1].length
    return shapes


def _reads_well(shape: Shape, start: Fraction, meter: Meter, is_last: bool, is_rest: bool) -> bool:
    beat, length = beat_of(meter), shape.length
    into_beat, end = start % beat, start + length
    in_threes = beat.numerator == 3
    if into_beat + length <= beat:
        return not is_rest or length == beat or (not shape.dots and into_beat % length == 0)
    whole_beats = into_beat == 0 and length % beat == 0
    if in_threes:
        return whole_beats
    if is_rest:
        return whole_beats and not shape.dots and start % length == 0
    hides_middle = meter.beats == 4 and meter.beat_value == 4 and 0 < start < 2 * beat < end
    if into_beat == 0:
        return whole_beats or (is_last and not hides_middle)
    return is_last and into_beat == beat / 2 and length in (beat, beat * 3 / 2) and not hides_middle
