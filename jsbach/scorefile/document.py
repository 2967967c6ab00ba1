"""What a .score file holds, and the values that it may hold. The reader and the editor check by the same rules."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from jsbach.errors import JSBachError, limits, listed, shortened
from jsbach.music.pitch import Pitch, step_of
from jsbach.music.timbre import Envelope, Waveform

LENGTHS = {
    letter + sign: Fraction(1, denominator) * factor
    for letter, denominator in zip("whqes", (1, 2, 4, 8, 16), strict=True)
    for sign, factor in (("", 1), (".", Fraction(3, 2)), ("t", Fraction(1, 3)))
}

_MOST_OSCILLATORS = 200  # in one mixed waveform, which may name others that do the same

_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_NAME = re.compile(r"([A-G])([#b]?)([0-9])")


class StaffNote(NamedTuple):
    start: float  # in whole notes
    length: str  # one of LENGTHS
    name: str


@dataclass
class Staff:
    instrument: str
    notes: list[StaffNote] = field(default_factory=list)


@dataclass
class Instrument:
    waveform: Waveform | None = None
    envelope: Envelope | None = None


@dataclass
class Document:
    beats: int = 4
    beat_value: int = 4
    tempo: float = 100.0  # beats of `beat_value` a minute
    waveforms: dict[str, Waveform] = field(default_factory=dict)
    envelopes: dict[str, Envelope] = field(default_factory=dict)
    instruments: dict[str, Instrument] = field(default_factory=dict)
    staves: dict[str, Staff] = field(default_factory=dict)
    mixer: dict[int, dict[str, float]] = field(default_factory=dict)  # for each channel, the weight of each staff


class Range(NamedTuple):
    """The numbers that a thing may be."""

    role: str
    lowest: float
    highest: float = 1e6
    whole: bool = False

    def read(self, word: str) -> float:
        number = float(word) + 0.0 if _NUMBER.fullmatch(word) else None  # adding 0.0 turns -0 into 0
        if number is None or not self.lowest <= number <= self.highest or (self.whole and not number.is_integer()):
            kind = "a whole number" if self.whole else "a number"
            span = f"from {number_text(self.lowest)} to {number_text(self.highest)}"
            raise JSBachError(f'{self.role} must be {kind} {span}, not "{shortened(word)}"')
        return number


BEATS = Range("the beats per bar", 1, whole=True)
BEAT_VALUE = Range("the beat value", 1, whole=True)
TEMPO = Range("the tempo", 1e-6)
START = Range("a note's start", 0, limits.LENGTH_RATIO)
CHANNEL = Range("a channel's number", 0, 15, whole=True)
WEIGHT = Range("a staff's weight", -1e6)

# By keyword. Each sets the attribute of the same name.
WAVEFORM_FIELDS = {
    "AMPLITUDE": Range("the amplitude", 0),
    "FREQUENCY-OFFSET": Range("the frequency offset", -1, 1000),
    "BETA": Range("beta", -1e6),
    "FREQUENCY-RATIO": Range("the frequency ratio", 1e-6),
}
ENVELOPE_FIELDS = {
    "MAXIMUM-AMPLITUDE": Range("the maximum amplitude", 0),
    "ATTACK-SECONDS": Range("the attack", 0),
    "DECAY-SECONDS": Range("the decay", 0),
    "SUSTAIN-AMPLITUDE": Range("the sustain amplitude", 0),
    "RELEASE-SECONDS": Range("the release", 0),
}


def usual_fields(waveform: Waveform) -> tuple[str, ...]:
    """Those that its type is always given."""
    return ("AMPLITUDE", "BETA", "FREQUENCY-RATIO") if waveform.kind == "fm-synthesis" else ("AMPLITUDE",)


def check_mixture(parts: tuple[Waveform, ...]) -> None:
    waiting = list(parts)
    for _ in range(_MOST_OSCILLATORS):
        if not waiting:
            return
        waiting += waiting.pop().parts
    raise JSBachError(f"this waveform mixes too many others: the limit is {_MOST_OSCILLATORS}")


def attribute_of(keyword: str) -> str:
    return keyword.lower().replace("-", "_")


def number_text(number: float) -> str:
    """The shortest digits that read back as the same number, with no exponent and no `.0`."""
    return format(Decimal(repr(number)), "f").removesuffix(".0")


def one_of(word: str, choices: tuple[str, ...], role: str) -> str:
    for choice in choices:
        if choice.lower() == word.lower():
            return choice
    raise JSBachError(f'{role} must be {listed(choices, "or")}, not "{shortened(word)}"')


@lru_cache(maxsize=256)
def pitch_named(name: str) -> Pitch:
    match = _NAME.fullmatch(name)
    if not match:
        raise JSBachError(
            f'there is no note "{shortened(name)}": names run from C0 to B9, with # or b before the octave'
        )
    return Pitch(step_of(match[1], int(match[3])), {"#": 1, "b": -1, "": 0}[match[2]])


def length_named(word: str) -> str:
    if word not in LENGTHS:
        raise JSBachError(f'there is no length "{shortened(word)}": a length is w, h, q, e or s, then . or t if needed')
    return word


@lru_cache(maxsize=4096)
def split_note(word: str) -> tuple[str, str]:
    """`e.F#4` as its length and its name."""
    cut = 2 if word[1:2] in (".", "t") else 1
    length = length_named(word[:cut])
    if not word[cut:]:
        raise JSBachError(f"the length {length} has no note's name joined to it")
    pitch_named(word[cut:])
    return length, word[cut:]
