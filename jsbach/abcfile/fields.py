"""The values of the fields that shape the music: M:, L:, Q: and P:. A bad value raises, with no place."""

import re
from collections.abc import Callable
from fractions import Fraction
from math import lcm

from jsbach.abcfile.text import decoded
from jsbach.errors import JSBachError, limits, shortened
from jsbach.music.events import QUARTER, Meter, Tempo

_METER = re.compile(r"\(?(\d+(?:\s*\+\s*\d+)*)\)?\s*/\s*(\d+)", re.ASCII)
_FRACTION = re.compile(r"(\d+)\s*(?:/\s*(\d+))?", re.ASCII)
_NOTE_VALUES = {"\U0001d157\U0001d165": "1/2", "♩": "1/4", "♪": "1/8"}
_BEAT = re.compile(r"(\d+\s*/\s*\d+|(?:2|4|8|16)(?=\.?\s*=)|1(?=\s*=))(\.?)\s*", re.ASCII)
_TEMPO = re.compile(
    rf"(?:\b(?P<units>[CL]\d*)\s*=|(?<![\d/])(?P<beats>(?:{_BEAT.pattern}){{1,8}})[=:\s])?\s*(?:(?:ca?|circa)\.?\s*|~)?"
    r"(?<![\d/])(?<!\d\.)(?P<count>\d+(?:\.\d+)?)(?![\d/.]*\s*[/=])",
    re.ASCII,
)
_MOST_DIGITS = 9


def number(digits: str) -> int:
    if len(digits.lstrip("+-")) > _MOST_DIGITS:
        raise JSBachError(f"the number {shortened(digits, 20)} is too large: the limit is {_MOST_DIGITS} digits")
    return int(digits)


def read_meter(value: str, warn: Callable[[str], None]) -> Meter | None:
    if symbol := re.match(r"[Cc](\|)?(?![A-Za-z])", value):
        return Meter(2, 2, as_symbol=True) if symbol[1] else Meter(4, 4, as_symbol=True)
    fraction = _METER.search(value[:200])
    if not fraction:
        if value.lower() not in ("none", ""):
            warn(f'"{shortened(value)}" is no meter, so the music has none: write a fraction, C, C| or none')
        return None
    terms = [_METER.search(term) for term in re.split(r"(?<=/\d)\s*\+|(?<=/\d\d)\s*\+", value[:200])]  # as in 2/4+3/8
    parts = [(number(part.strip()), number(term[2])) for term in terms if term for part in term[1].split("+")]
    if not all(map(all, parts)):
        raise JSBachError(f"both numbers of a meter must be 1 or more, not {shortened(fraction[0])}")
    beat_value = lcm(*(value for _, value in parts))
    groups = tuple(beats * beat_value // value for beats, value in parts)
    return Meter(sum(groups), beat_value, groups=groups if len(groups) > 1 else ())


def read_unit(value: str) -> Fraction:
    fraction = _FRACTION.match(value)
    is_mistyped = fraction and not fraction[2] and re.search(r"\d", value[fraction.end() :])  # as 1\4 is
    if not fraction or is_mistyped or not number(fraction[1]) or not number(fraction[2] or "1"):
        raise JSBachError(f'the unit length must be a fraction above zero, such as 1/8, not "{shortened(value)}"')
    return Fraction(number(fraction[1]), number(fraction[2] or "1"))


def read_tempo(value: str, unit: Fraction, warn: Callable[[str], None]) -> Tempo | str:
    """The words alone, if there is no number to go with them."""
    text = decoded(" ".join(re.findall(r'"([^"]*)"', value)))
    rest = re.sub(r'"[^"]*"', " ", value)[:200]
    for sign, fraction in _NOTE_VALUES.items():
        rest = rest.replace(sign, fraction)
    mark = _TEMPO.search(rest)
    if not mark:
        return text or decoded(value)
    if "=" in (words := rest[: mark.start()].strip()):
        warn(f'"{shortened(words)}" is no beat, so the number counts unit lengths: write a beat as in Q:1/4=120')
    elif words[:2].isalpha():
        text = text or decoded(words)
    beat = unit * number((mark["units"] or "C")[1:] or "1")
    if mark["beats"]:
        beat = sum((_beat(*part) for part in _BEAT.findall(mark["beats"] + "=")), Fraction(0))
    quarters = Fraction(mark["count"]) * beat / QUARTER
    if not 0 < quarters <= limits.FASTEST_TEMPO:
        allowed = f"above 0 and at most {limits.FASTEST_TEMPO:,} quarter notes a minute"
        warn(f'a tempo must be {allowed}, so "{shortened(value)}" is skipped')
        return text
    return Tempo(quarters, beat, text)


def _beat(length: str, dot: str) -> Fraction:
    """A bare `4` is a quarter."""
    return read_unit(length if "/" in length else f"1/{length}") * (Fraction(3, 2) if dot else 1)


def read_part_order(value: str) -> str:
    """`A2(BC)2` is AABCBC. Any other text, such as `Piano`, orders nothing."""
    if not re.fullmatch(r"[A-Z0-9().,\s-]*", value) or value.count("(") != value.count(")"):
        return ""
    groups: list[list[str]] = [[]]
    size = 0
    for item in re.findall(r"[A-Z()]|[0-9]+", value):
        if item == "(":
            groups.append([])
        elif item == ")" and len(groups) > 1:
            inner = "".join(groups.pop())
            groups[-1].append(inner)
        elif item.isalpha():
            groups[-1].append(item)
            size += 1
        elif item.isdigit() and groups[-1]:
            size += len(groups[-1][-1]) * (number(item) - 1)
            if size > limits.NOTES:
                raise JSBachError(f"this order of parts is past the limit of {limits.NOTES:,} notes")
            groups[-1][-1] *= number(item)
        if len(groups) > limits.NESTING + 1:
            raise JSBachError(f"parentheses are nested too deeply: the limit is {limits.NESTING}")
    return "".join(part for group in groups for part in group)


def read_shift(value: str, name: str, most: int) -> int:
    shift = re.match(r"[+-]?[0-9]+", value)
    if not shift or abs(number(shift[0])) > most:
        raise JSBachError(f'{name} takes a whole number from -{most} to {most}, not "{shortened(value)}"')
    return number(shift[0])
