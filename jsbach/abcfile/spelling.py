"""What the text of a note, a length or a bar line means. A bad one raises, with no place."""

import re
from fractions import Fraction
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from jsbach.abcfile.fields import number
from jsbach.abcfile.text import decoded
from jsbach.errors import JSBachError, shortened
from jsbach.music.events import Bar, BarStyle, check_duration
from jsbach.music.pitch import Pitch, step_of

ACCIDENTALS = {"^": 1, "^^": 2, "_": -1, "__": -2, "=": 0}
PITCH = re.compile(r"([\^_=]{0,2})([\d/]*)([A-Ga-g])([,']*)")

_LENGTH = re.compile(r"(\d*)(/*)(\d*)")
_BAR_STYLES = {
    "|": BarStyle.SINGLE,
    "[": BarStyle.SINGLE,  # the start of an ending
    "": BarStyle.INVISIBLE,
    ".|": BarStyle.DOTTED,
    "[|": BarStyle.THICK_THIN,
}
_OCTAVES = range(-1, 10)
_MOST_PASSES = 1000


class Head(NamedTuple):
    """A note or rest as it is typed."""

    step: int | None  # None for a rest
    alter: int | None
    length: Fraction
    is_microtone: bool = False
    tie: str = ""  # as typed


def read_head(pitch: str, length: str, unit: Fraction) -> Head:
    return _head(pitch, length, *unit.as_integer_ratio())  # a Fraction is slow to look up


@lru_cache(maxsize=4096)
def _head(pitch: str, length: str, *unit: int) -> Head:
    duration = Fraction(*unit) * read_length(length)
    check_duration(*duration.as_integer_ratio())
    match = PITCH.fullmatch(pitch)
    if not match:
        return Head(None, None, duration)
    accidental, fraction, letter, octave_marks = match.groups()
    octave = 4 + letter.islower() + octave_marks.count("'") - octave_marks.count(",")
    if octave not in _OCTAVES:
        raise JSBachError(f"{shortened(pitch)} is in octave {octave}, and notes must lie in octaves -1 to 9")
    alter, semitones = ACCIDENTALS.get(accidental), read_length(fraction) if fraction.strip("0") else 0
    if alter and fraction:  # the nearest semitone, or of two the one nearer the natural
        alter *= min(2, ceil(semitones - Fraction(1, 2)))
    return Head(step_of(letter.upper(), octave), alter, duration, bool(fraction) and semitones not in (0, 1, 2))


def read_pitches(text: str) -> list[Pitch]:
    """Notes as a field names them, in no key."""
    heads = (read_head(match[0], "", Fraction(1)) for match in PITCH.finditer(text))
    return [Pitch(head.step, head.alter or 0) for head in heads if head.step is not None]


def typed_step(step: int) -> str:
    pitch = Pitch(step)
    return pitch.letter + "'" * (pitch.octave - 4) + "," * (4 - pitch.octave)


def read_length(length: str) -> Fraction:
    """`3/2`, `/`, `//`, `/4` or `3/` as a number of units."""
    match = _LENGTH.match(length)
    assert match
    numerator, slashes = number(match[1] or "1"), min(len(match[2]), 30)
    denominator = number(match[3] or "2") * 2 ** (slashes - 1) if slashes else 1
    if not numerator or not denominator:
        raise JSBachError(f"a length must be above zero, and not divided by zero: not {shortened(length)}")
    return Fraction(numerator, denominator)


class TypedBar(NamedTuple):
    bar: Bar
    opens_times: int = 2  # how often the repeat that it opens is played


@lru_cache(maxsize=256)
def read_bar(text: str) -> TypedBar:
    if text == ":":
        return TypedBar(Bar(BarStyle.DOTTED))
    if text.startswith('["'):
        words = decoded(text[2:-1]).strip()
        numbers = re.match(r"[1-9]\d?(?:[,-][1-9]\d?)*(?!\d)", words.replace(".", "").replace(" ", ""))
        is_number = bool(numbers) and not words.strip("0123456789,-. ")
        return TypedBar(Bar(ending=_passes(numbers[0] if numbers else ""), ending_text="" if is_number else words))
    sign = text.rstrip("0123456789,-+&. ")
    lines = sign.replace(":", "").replace("[|]", "") or "|" * (":" in sign)
    style = _BAR_STYLES.get(lines, BarStyle.FINAL if "]" in lines else BarStyle.DOUBLE)
    closes = sign.startswith(":") or "]:|" in sign  # but |:| is only an ornate double bar
    # Each further colon beside a line adds a pass. Bare colons are shared by the two repeats.
    sharing = 1 if sign.strip(":") else 2
    before, after = ((len(sign) - len(rest)) // sharing for rest in (sign.lstrip(":"), sign.rstrip(":")))
    if max(before, after) >= _MOST_PASSES:
        raise JSBachError(f"a repeat is played at most {_MOST_PASSES:,} times")
    bar = Bar(style, closes, sign.endswith(":"), _passes(text[len(sign) :]), times=max(2, before + 1))
    return TypedBar(bar, max(2, after + 1))


def _passes(text: str) -> tuple[int, ...]:
    passes: set[int] = set()
    for part in re.findall(r"[\d-]+", text):
        first, *_, last = [number(digits) for digits in part.split("-")] * 2
        if not 1 <= first <= last <= _MOST_PASSES:
            allowed = f"from 1 to {_MOST_PASSES:,}, the lower first"
            raise JSBachError(f"an ending is for passes {allowed}: not {shortened(part)}")
        passes.update(range(first, last + 1))
    return tuple(sorted(passes))
