"""What stands on the page."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from jsbach.music.events import HELD, ZERO, BarStyle, Meter, Note, Sign, Syllable, TextBlock, Tone, Tuplet
from jsbach.music.marks import Mark, SlurStyle
from jsbach.output.notation.texts import curled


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


@dataclass(frozen=True)
class TempoWords:
    """What is printed for the `TempoRamp` or `Swing` that stands before it."""

    text: str


PageSign = Sign | Ottava | TempoWords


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
    signs: tuple[PageSign, ...] = ()  # they stand before it
    marks: tuple[Mark, ...] = ()
    slurs_ending: tuple[int, ...] = ()  # each has the number of slurs nested inside it
    slurs_starting: tuple[int, ...] = ()
    slur_styles: dict[int, SlurStyle] = field(default_factory=dict)  # of those starting
    grace_slur: bool = False  # from its grace notes to it
    loose_hyphens: tuple[int, ...] = ()  # the verses in which its word goes on too far away to be joined
    beam_before: bool = False
    beam_after: bool = False
    fills_bar: bool = False  # of a rest
    bracketed: bool = True  # of a tuplet's members. Under one beam they need only the number.
    drums: bool = False  # its pitches are drum keys, which `drums.place` puts on the staff
    doubled: bool = False  # of a rest that another line of its staff prints for both
    centred: bool = False  # of the rest that is printed for both

    @property
    def graces(self) -> tuple[Note, ...]:
        return () if self.offset else self.note.graces

    def syllable(self, verse: int) -> Syllable | None:
        syllable = self.note.lyrics[verse] if verse < len(self.note.lyrics) else None
        if syllable and verse in self.loose_hyphens:
            syllable = Syllable(syllable.text + "-")
        if not syllable:
            return None
        return HELD if self.offset else syllable._replace(text=curled(syllable.text))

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
    ending_text: str = ""
    stops_ending: bool = False
    times: int = 2  # how often the repeat that it closes is played
    jumps: tuple[str, ...] = ()  # such as "D.C. al Fine", printed over its closing bar line
    number: int = 0
    counted: bool = True  # not so an upbeat, or the rest of a bar that a sign has cut in two
    starts_line: bool = False
    long_rest: int = 0  # how many silent bars, from this one on, are printed as one
    layer: int = 0  # 0 alone on its staff, or else 1, 2... among the lines that share it

    @property
    def missing(self) -> Fraction:
        """How much shorter it is than its meter asks."""
        return max(ZERO, self.meter.bar_length - self.length) if self.meter else ZERO

    @property
    def start(self) -> Fraction:
        """Where in its bar it begins."""
        return ZERO if self.counted else self.missing

    def timed(self) -> Iterator[tuple[Fraction, Symbol]]:
        time = ZERO
        for symbol in self.symbols:
            yield time, symbol
            time += symbol.length

    @property
    def ending_label(self) -> str:
        return self.ending_text or ", ".join(f"{number}." for number in self.ending)


Column = tuple[Measure, ...]
"""The measures that stand one above the other."""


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

    @property
    def columns(self) -> Iterator[Column]:
        return zip(*(line.measures for line in self.lines), strict=True)


@dataclass
class Group:
    """The staves of one instrument. Several are joined by a brace."""

    name: str
    staves: list[Staff]


class Heading(NamedTuple):
    """Each may have several lines."""

    title: str = ""
    subtitle: str = ""
    left: str = ""  # the kind of dance, and the order of the parts
    right: str = ""  # the composer, and where the tune comes from


@dataclass
class Sheet:
    """Every line has the same number of measures."""

    groups: list[Group]
    aligned: bool  # whether all the lines agree on each measure's meter and length
    heading: Heading = field(default_factory=Heading)
    # By the measure that they stand before. Those after the music have the number of measures.
    texts: dict[int, list[TextBlock]] = field(default_factory=dict)
    scale: float = 1  # the size of print at which its lines fit the page
    width: float = 1  # the share of the page's width that the music needs; less than 1 only for one short line

    @property
    def is_sung(self) -> bool:
        return any(symbol.note.lyrics for line in self.lines for symbol in line.symbols)

    @property
    def staves(self) -> list[Staff]:
        return [staff for group in self.groups for staff in group.staves]

    @property
    def lines(self) -> list[Line]:
        return [line for staff in self.staves for line in staff.lines]

    @property
    def columns(self) -> list[Column]:
        return list(zip(*(line.measures for line in self.lines), strict=True))
