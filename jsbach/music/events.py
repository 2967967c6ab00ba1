"""What a voice is made of: notes, which take time, and the signs between them. Time is in whole notes."""

from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from jsbach.errors import JSBachError, limits
from jsbach.music.key import Key
from jsbach.music.marks import Mark
from jsbach.music.pitch import Pitch

ZERO = Fraction(0)
QUARTER = Fraction(1, 4)


def check_duration(numerator: int, denominator: int) -> None:
    ratio = limits.LENGTH_RATIO
    if numerator * ratio < denominator or numerator > denominator * ratio:
        raise JSBachError(f"a note must last from 1/{ratio:,} of a whole note to {ratio:,} whole notes")


class Tone(NamedTuple):
    """One note head."""

    pitch: Pitch
    tied: bool = False  # to the same pitch in the next note, if that has one
    shows_accidental: bool = False  # even where the key and the bar would not call for one
    length: Fraction | None = None  # how long it sounds, where that is not its note's duration
    delay: Fraction | None = None  # how much later than written it sounds; negative for earlier
    dotted_tie: bool = False


class Syllable(NamedTuple):
    text: str
    hyphen: bool = False  # the word goes on
    ends_line: bool = False


HELD = Syllable("")
"""In place of a syllable: the one before is still being sung."""


@dataclass(frozen=True, eq=False)
class Tuplet:
    """`count` notes in the time of `normal`. The notes under one bracket share one object."""

    count: int
    normal: int


@dataclass(slots=True)
class Note:
    """A note; with several tones a chord, with none a rest."""

    duration: Fraction  # as heard: a triplet eighth is 1/12
    tones: tuple[Tone, ...] = ()
    lyrics: tuple[Syllable | None, ...] = ()  # one for each verse
    marks: tuple[Mark, ...] = ()
    graces: tuple["Note", ...] = ()  # as they are drawn: a lone eighth, or a sixteenth among several, is the usual one
    slashed: bool = False  # of a grace note
    tuplet: Tuplet | None = None
    beamed: bool | None = None  # to the note before; None leaves it to the beat
    hidden: bool = False  # of a rest
    played_as: tuple["Note", ...] = ()  # what a macro makes of it: heard in its place, and never printed
    graces_after: tuple["Note", ...] = ()  # those with no note to lead to, as at the end of a tune

    @property
    def last_verse(self) -> int:
        """The last in which it has a word, counting from 1; 0 if it has none."""
        return max((verse for verse, syllable in enumerate(self.lyrics, 1) if syllable and syllable.text), default=0)


class BarStyle(Enum):
    SINGLE = auto()
    DOUBLE = auto()
    FINAL = auto()
    THICK_THIN = auto()
    DOTTED = auto()
    INVISIBLE = auto()


@dataclass(frozen=True)
class Bar:
    style: BarStyle = BarStyle.SINGLE
    closes_repeat: bool = False
    opens_repeat: bool = False
    ending: tuple[int, ...] = ()  # the passes that play the ending which starts here
    ending_text: str = ""  # printed in place of the ending's numbers
    times: int = 2  # how often the repeat that closes here is played

    @property
    def ends_section(self) -> bool:
        return self.closes_repeat or self.opens_repeat or self.style in _SECTION_STYLES


_SECTION_STYLES = (BarStyle.DOUBLE, BarStyle.FINAL, BarStyle.THICK_THIN)


@dataclass(frozen=True)
class Meter:
    beats: int = 4
    beat_value: int = 4
    as_symbol: bool = False  # C for 4/4, a struck C for 2/2
    groups: tuple[int, ...] = ()  # (2, 3) for 2+3/8

    @property
    def bar_length(self) -> Fraction:
        return Fraction(self.beats, self.beat_value)

    @property
    def is_compound(self) -> bool:
        return self.beats % 3 == 0 and self.beats > 3

    @property
    def is_printable(self) -> bool:
        """Pages and MIDI files can only show a beat value that is a power of two."""
        return self.beat_value in (1, 2, 4, 8, 16, 32, 64) and self.beats <= 255


@dataclass(frozen=True)
class FreeMeter:
    """No time signature."""


@dataclass(frozen=True)
class Tempo:
    """For the whole piece, whichever voice it stands in."""

    quarters_per_minute: Fraction = Fraction(120)
    beat: Fraction = QUARTER  # the note that the metronome mark shows
    text: str = ""


@dataclass(frozen=True)
class TempoRamp:
    """For the whole piece: the tempo moves evenly to this one, over `length`. It is printed as rit. or accel."""

    quarters_per_minute: Fraction
    length: Fraction


@dataclass(frozen=True)
class Swing:
    """For the whole piece: from here on, pairs of eighths are heard as `long` to `short`."""

    long: int = 2
    short: int = 1

    @classmethod
    def of(cls, rhythm: str) -> "Swing | None":
        """For a kind of dance."""
        return cls() if any(word in rhythm.lower() for word in ("hornpipe", "swing")) else None


@dataclass(frozen=True)
class Accompaniment:
    """How chord symbols are played from here on. None leaves a setting as it is."""

    playing: bool | None = None
    pattern: str | None = None  # for one bar: f is the bass, c the chord, b both and z a rest
    chord_program: int | None = None
    bass_program: int | None = None
    chord_velocity: int | None = None
    bass_velocity: int | None = None


@dataclass(frozen=True)
class Clef:
    sign: str  # G, F, C or percussion
    line: int  # from the bottom
    octave: int = 0  # -1 for an 8 below. Pitches are given as they sound.


TREBLE, BASS = Clef("G", 2), Clef("F", 4)


@dataclass(frozen=True)
class Instrument:
    program: int = 0  # General MIDI, from 0
    drums: bool = False


@dataclass(frozen=True)
class Transposition:
    """From here on the voice sounds this far from how it is written."""

    semitones: int


@dataclass(frozen=True)
class Part:
    """The start of a section, which `Score.part_order` may call by this label."""

    label: str


@dataclass(frozen=True)
class LineBreak:
    """Where a line of the source ends. One that is not `forced` is only a wish."""

    forced: bool = False


class TextStyle(Enum):
    PLAIN = auto()
    CENTRED = auto()
    HEADING = auto()


@dataclass(frozen=True)
class TextBlock:
    """Words between two lines of music; before the first note, above the music, and after the last, below it."""

    lines: tuple[str, ...]
    style: TextStyle = TextStyle.PLAIN


Sign = (Key | Meter | FreeMeter | Tempo | TempoRamp | Swing | Accompaniment) | (
    Clef | Instrument | Transposition | Part | LineBreak | TextBlock
)
Event = Note | Bar | Sign
