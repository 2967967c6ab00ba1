"""What stands on the page."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from jsbach.music.events import HELD, ZERO, BarStyle, Meter, Note, Sign, Syllable, Tone, Tuplet
from jsbach.music.marks import Mark


class Shape(NamedTuple):
    """A note value with its dots."""

    value: Fraction
    dots: int = 0

    @property
    def length(self) -> Fraction:
        return self.value * (2 - Fraction(1, 2**self.dots)) if self.dots else self.value

    @property
    def flags(self) -> int:
        return max(0, self.value.denominator.bit_length() - 3)


@dataclass(frozen=True)
class Ottava:
    octaves: int  # how far above the staff the notes sound; 0 ends the bracket


@dataclass(slots=True)
class Symbol:
    """One printed note, chord or rest: all of a `Note`, or one of its tied pieces."""

    note: Note
    source: int | None  # the note's index among its voice's events; None for padding
    length: Fraction  # the time it takes
    shape: Shape
    tuplet: Tuplet | None = None
    offset: Fraction = ZERO  # from the start of its note
    tones: tuple[Tone, ...] = ()  # `tied` only where the next symbol takes up the tie
    tied_from: frozenset[int] = frozenset()  # MIDI pitches
    signs: tuple[Sign | Ottava, ...] = ()  # they stand before it
    marks: tuple[Mark, ...] = ()
    slurs_ending: tuple[int, ...] = ()  # numbered from 0, to tell nested ones apart
    slurs_starting: tuple[int, ...] = ()
    loose_hyphens: tuple[int, ...] = ()  # the verses in which its word goes on too far away to be joined
    beam_before: bool = False
    beam_after: bool = False
    fills_bar: bool = False  # of a rest

    @property
    def graces(self) -> tuple[Note, ...]:
        return () if self.offset else self.note.graces

    def syllable(self, verse: int) -> Syllable | None:
        syllable = self.note.lyrics[verse] if verse < len(self.note.lyrics) else None
        if syllable and verse in self.loose_hyphens:
            return Syllable(syllable.text + "-")
        return HELD if syllable and self.offset else syllable

    @property
    def stretch(self) -> Fraction:
        """The time it takes over the time it shows. Not 1 only for rests that fill a bar, and on a rounded page."""
        shown = self.shape.length
        return self.length / (shown * self.tuplet.normal / self.tuplet.count if self.tuplet else shown)


@dataclass(slots=True)
class Measure:
    meter: Meter | None
    symbols: list[Symbol] = field(default_factory=list)
    length: Fraction = ZERO
    shows_meter: bool = False
    opens_repeat: bool = False
    closes_repeat: bool = False
    bar: BarStyle = BarStyle.SINGLE  # at its end
    ending: tuple[int, ...] = ()  # the ending that starts with it
    stops_ending: bool = False
    layer: int = 0  # 0 alone on its staff, or else 1, 2... among the lines that share it


@dataclass
class Line:
    """One voice on one staff."""

    voice: int  # its index in the score
    measures: list[Measure]

    @property
    def symbols(self) -> Iterator[Symbol]:
        return (symbol for measure in self.measures for symbol in measure.symbols)


@dataclass
class Staff:
    """Its first line carries the clefs, keys and bar lines."""

    name: str
    lines: list[Line]


@dataclass
class Group:
    """The staves of one instrument. Several are joined by a brace."""

    name: str
    staves: list[Staff]


@dataclass
class Sheet:
    """Every line has the same number of measures."""

    groups: list[Group]
    aligned: bool  # whether all the lines agree on each measure's meter and length

    @property
    def lines(self) -> list[Line]:
        return [line for group in self.groups for staff in group.staves for line in staff.lines]
