"""LilyPond's words for single things. The user's text only ever passes through `quoted`."""

import textwrap
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import ceil

from jsbach.errors import printable
from jsbach.music import instruments
from jsbach.music.events import QUARTER, Clef, Instrument, Meter, Tempo, Transposition
from jsbach.music.key import Key
from jsbach.music.marks import Annotation, Dynamic, Fingering, Mark, Ornament, Span
from jsbach.music.pitch import LETTERS, MIDDLE_C, Pitch
from jsbach.output.notation.model import Shape
from jsbach.output.notation.rhythm import SHAPES
from jsbach.output.notation.texts import curled

_REMARK_WIDTH = 60  # characters
_ALTERS = {-2: "DOUBLE-FLAT", -1: "FLAT", 1: "SHARP", 2: "DOUBLE-SHARP"}
_CLEFS = {
    ("G", 1): "french",
    ("G", 2): "treble",
    ("C", 1): "soprano",
    ("C", 2): "mezzosoprano",
    ("C", 3): "alto",
    ("C", 4): "tenor",
    ("C", 5): "baritone",
    ("F", 3): "varbaritone",
    ("F", 4): "bass",
    ("F", 5): "subbass",
}
_MARKS: dict[Mark, str] = {
    Ornament.STACCATO: "-.",
    Ornament.STACCATISSIMO: "-!",
    Ornament.TENUTO: "--",
    Ornament.ACCENT: "->",
    Ornament.MARCATO: "-^",
    Ornament.FERMATA: r"\fermata",
    Ornament.FERMATA_BELOW: r"_\fermata",
    Ornament.TRILL: r"\trill",
    Ornament.MORDENT: r"\mordent",
    Ornament.UPPER_MORDENT: r"\prall",
    Ornament.TURN: r"\turn",
    Ornament.INVERTED_TURN: r"\reverseturn",
    Ornament.STRUCK_TURN: r"\struckTurn",
    Ornament.STRUCK_INVERTED_TURN: r"\struckReverseTurn",
    Ornament.ROLL: r"\roll",
    Ornament.UP_BOW: r"\upbow",
    Ornament.DOWN_BOW: r"\downbow",
    Ornament.OPEN: r"\open",
    Ornament.STOPPED: "-+",
    Ornament.SNAP: r"\snappizzicato",
    Ornament.THUMB: r"\thumb",
    Ornament.ARPEGGIO: r"\arpeggio",
    Ornament.SEGNO: r"^\segno",
    Ornament.CODA: r"^\coda",
    Span.CRESCENDO: r"\<",
    Span.DIMINUENDO: r"\>",
    Span.HAIRPIN_END: r"\!",
    Span.TRILL_START: r"\startTrillSpan",
    Span.TRILL_END: r"\stopTrillSpan",
}
# Where LilyPond's name is not the General MIDI one.
_INSTRUMENTS = {
    0: "acoustic grand",
    1: "bright acoustic",
    2: "electric grand",
    3: "honky-tonk",
    7: "clav",
    23: "concertina",
    30: "distorted guitar",
    50: "synthstrings 1",
    51: "synthstrings 2",
    62: "synthbrass 1",
    63: "synthbrass 2",
    87: "lead 8 (bass+lead)",
}


def quoted(text: str) -> str:
    """A string literal. LilyPond runs Scheme and has no safe mode, but in quotes only two characters are special."""
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def block(opening: str, items: Iterable[str], closing: str = "}") -> str:
    inside = textwrap.indent("\n".join(items), "  ")
    return f"{opening}\n{inside}\n{closing}" if inside else f"{opening} {closing}"


def column(lines: Sequence[str], side: str) -> str:
    """Inside a markup. The side is left, center or right."""
    return quoted(lines[0]) if len(lines) == 1 else rf"\{side}-column {{ {' '.join(map(quoted, lines))} }}"


def pitch(written: Pitch) -> str:
    octave = written.octave - 3
    return _note_name(written.letter, written.alter) + "'" * octave + "," * -octave


def _note_name(letter: str, alter: int) -> str:
    return letter.lower() + "is" * alter + "es" * -alter


def duration(shape: Shape, stretch: Fraction | None = None) -> str:
    value = r"\longa" if shape.value > 2 else r"\breve" if shape.value > 1 else str(shape.value.denominator)
    return value + "." * shape.dots + ("" if stretch is None or stretch == 1 else f"*{stretch}")


def span(length: Fraction) -> str:
    """Any length as one duration."""
    return duration(SHAPES[length]) if length in SHAPES else f"1*{length}"


def key(signature: Key) -> str:
    if signature.is_standard:
        return rf"\key {_note_name(signature.tonic, signature.tonic_alter)} \{signature.mode}"
    alters = " ".join(f"({LETTERS.index(letter)} . ,{_ALTERS[alter]})" for letter, alter in signature.signature)
    return rf"\key c #`({alters})"


def meter(signature: Meter) -> str:
    style = ""
    if (signature.beats, signature.beat_value) in ((4, 4), (2, 2)):
        style = r"\defaultTimeSignature " if signature.as_symbol else r"\numericTimeSignature "
    if signature.groups:
        style = rf'\sumOfBeats "{"+".join(map(str, signature.groups))}" "{signature.beat_value}" '
    return rf"{style}\time {signature.beats}/{signature.beat_value}"


def clef(sign: Clef) -> str:
    octave = {-2: "_15", -1: "_8", 1: "^8", 2: "^15"}.get(sign.octave, "")
    if sign.sign in "GFC":
        return rf'\clef "{_CLEFS[sign.sign, sign.line]}{octave}"'
    return r"\clef percussion \set Staff.middleCPosition = #-6"  # its notes stand as in the treble clef


def transposition(shift: Transposition) -> str:
    return rf"\transposition {pitch(Pitch(MIDDLE_C).transposed(shift.semitones))}"


def tempo(mark: Tempo) -> str:
    beat = mark.beat if mark.beat in SHAPES else QUARTER
    text = f"{quoted(curled(mark.text))} " if mark.text else ""
    slowest = ceil(QUARTER / beat)  # below one quarter a minute, LilyPond's MIDI writer divides by zero
    return rf"\tempo {text}{span(beat)} = {max(slowest, round(mark.quarters_per_minute * QUARTER / beat))}"


def instrument(sound: Instrument) -> str:
    name = "standard kit" if sound.drums else _INSTRUMENTS.get(sound.program, instruments.NAMES[sound.program])
    return rf'\set Staff.midiInstrument = "{name}"'


def mark(written: Mark) -> str:
    """Nothing for one that is not simply attached to its note."""
    match written:
        case Annotation(text, below):
            lines = [part for line in text.split("\n") for part in textwrap.wrap(line, _REMARK_WIDTH)] or [""]
            stacked = r"\markup \override #'(baseline-skip . 2.2) " if len(lines) > 1 else ""
            return rf"\remark #{'DOWN' if below else 'UP'} {stacked}{column(lines, 'left')}"
        case Fingering(finger):
            return f"-{finger}"
        case Dynamic(name):
            return f"\\{name}"
    return _MARKS.get(written, "")
