"""What is written around a note, and takes no time."""

from dataclasses import dataclass
from enum import Enum, auto


class Ornament(Enum):
    STACCATO = auto()
    STACCATISSIMO = auto()
    TENUTO = auto()
    ACCENT = auto()
    MARCATO = auto()
    FERMATA = auto()
    FERMATA_BELOW = auto()
    TRILL = auto()
    MORDENT = auto()
    UPPER_MORDENT = auto()
    TURN = auto()
    INVERTED_TURN = auto()
    STRUCK_TURN = auto()  # a turn with a stroke through it
    STRUCK_INVERTED_TURN = auto()
    ROLL = auto()
    SLIDE = auto()
    UP_BOW = auto()
    DOWN_BOW = auto()
    OPEN = auto()
    STOPPED = auto()
    SNAP = auto()
    THUMB = auto()
    BREATH = auto()
    SHORT_PHRASE = auto()  # a stroke down from the top line, after the note
    MEDIUM_PHRASE = auto()
    LONG_PHRASE = auto()
    ARPEGGIO = auto()
    SEGNO = auto()
    CODA = auto()


FERMATAS = (Ornament.FERMATA, Ornament.FERMATA_BELOW)


class Span(Enum):
    """One end of a line that runs over several notes."""

    SLUR_START = auto()
    SLUR_END = auto()
    CRESCENDO = auto()
    DIMINUENDO = auto()
    HAIRPIN_END = auto()
    TRILL_START = auto()  # a trill with a wavy line, on every note up to the end
    TRILL_END = auto()


@dataclass(frozen=True)
class SlurStyle:
    """How the slur is drawn whose start stands just before this mark."""

    dotted: bool = False
    below: bool | None = None  # None leaves it to the engraver


@dataclass(frozen=True)
class Tremolo:
    strokes: int


@dataclass(frozen=True)
class ChordSymbol:
    text: str


@dataclass(frozen=True)
class Annotation:
    text: str
    below: bool = False


@dataclass(frozen=True)
class Fingering:
    finger: int


VELOCITIES = {
    "pppp": 16,
    "ppp": 28,
    "pp": 42,
    "p": 56,
    "mp": 72,
    "mf": 90,
    "f": 104,
    "ff": 116,
    "fff": 124,
    "ffff": 127,
}
DEFAULT_VELOCITY = VELOCITIES["mf"]
SUDDEN_DYNAMICS = ("sf", "sfz", "fp", "fz", "rfz")


@dataclass(frozen=True)
class Dynamic:
    """One of `VELOCITIES`, which holds from its note on, or of `SUDDEN_DYNAMICS`, which stresses only its note."""

    name: str


Mark = Ornament | Span | SlurStyle | Tremolo | ChordSymbol | Annotation | Fingering | Dynamic
