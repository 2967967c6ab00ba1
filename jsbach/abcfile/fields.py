"""The values of the fields that shape the music: M:, L:, Q:, P:, K: and V:. A bad value raises, with no place."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from jsbach.abcfile.text import decoded
from jsbach.errors import JSBachError, limits, shortened
from jsbach.music.events import QUARTER, Clef, Meter, Tempo
from jsbach.music.key import Key, mode_named

ACCIDENTALS = {"^": 1, "^^": 2, "_": -1, "__": -2, "=": 0}

_METER = re.compile(r"\(?(\d+(?:\s*\+\s*\d+)*)\)?\s*/\s*(\d+)", re.ASCII)
_FRACTION = re.compile(r"(\d+)\s*(?:/\s*(\d+))?", re.ASCII)
_TEMPO = re.compile(
    r"(?:(?P<units>[CL]\d*)\s*=|(?P<beats>[\d/\s]+)=)?\s*(?<![\d/.])(?P<count>\d+(?:\.\d+)?)(?![\d/.]*[/=])", re.ASCII
)
_TONIC = re.compile(r"(?!clef\b)([A-Ga-g])([#b♯♭]?)n?([A-Za-z]*)")
_WORD = re.compile(
    r'(?P<name>[A-Za-z]{2,}|[mt](?==[^A-G]))\s*=\s*(?P<value>"[^"]*"|\S*)|(?P<word>(?:\^\^?|__?|=)[A-Ga-g]|[^\s^_=]+|\S)'
)
_CLEF = re.compile(
    r"(treble|alto|tenor|baritone|bass|soprano|mezzosoprano|perc|none|[GCF])([1-5])?([+-](?:8|15))?", re.IGNORECASE
)
_CLEFS = {
    "treble": Clef("G", 2),
    "soprano": Clef("C", 1),
    "mezzosoprano": Clef("C", 2),
    "alto": Clef("C", 3),
    "tenor": Clef("C", 4),
    "baritone": Clef("F", 3),
    "bass": Clef("F", 4),
    "perc": Clef("percussion", 3),
}
_CLEFS |= {"g": _CLEFS["treble"], "none": _CLEFS["treble"], "c": _CLEFS["alto"], "f": _CLEFS["bass"]}
_CLEF_LINES = {"G": (1, 2), "C": (1, 2, 3, 4, 5), "F": (3, 4, 5)}
_CLEF_OCTAVES = {"+8": 1, "-8": -1, "+15": 2, "-15": -2}
_BAGPIPE_KEY = Key("A", mode="mixolydian")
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
    groups = tuple(number(part.strip()) for part in fraction[1].split("+"))
    if not all(groups) or not number(fraction[2]):
        raise JSBachError(f"both numbers of a meter must be 1 or more, not {shortened(fraction[0])}")
    return Meter(sum(groups), number(fraction[2]), groups=groups if len(groups) > 1 else ())


def read_unit(value: str) -> Fraction:
    fraction = _FRACTION.match(value)
    if not fraction or not number(fraction[1]) or not number(fraction[2] or "1"):
        raise JSBachError(f'the unit length must be a fraction above zero, such as 1/8, not "{shortened(value)}"')
    return Fraction(number(fraction[1]), number(fraction[2] or "1"))


def read_tempo(value: str, unit: Fraction, warn: Callable[[str], None]) -> Tempo | str:
    """The words alone, if there is no number to go with them."""
    text = decoded(" ".join(re.findall(r'"([^"]*)"', value)))
    mark = _TEMPO.search(re.sub(r'"[^"]*"', " ", value)[:200])
    if not mark:
        return text or decoded(value)
    if mark["beats"] and mark["beats"].strip():
        beat = sum((read_unit(part[0]) for part in _FRACTION.finditer(mark["beats"])), Fraction(0))
    else:
        beat = unit * number((mark["units"] or "C")[1:] or "1")
    quarters = Fraction(mark["count"]) * beat / QUARTER
    if not 0 < quarters <= limits.FASTEST_TEMPO:
        allowed = f"above 0 and at most {limits.FASTEST_TEMPO:,} quarter notes a minute"
        warn(f'a tempo must be {allowed}, so "{shortened(value)}" is skipped')
        return text
    return Tempo(quarters, beat, text)


def read_part_order(value: str) -> str:
    """`A2(BC)2` is AABCBC. Any other text, such as `Piano`, orders nothing."""
    if not re.fullmatch(r"[A-Z0-9().\s]*", value) or value.count("(") != value.count(")"):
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


@dataclass
class Setup:
    """What a K: or V: field says. None leaves a thing as it was."""

    key: Key | None = None
    clef: Clef | None = None
    octave: int | None = None
    transpose: int | None = None
    name: str | None = None
    merge: bool = False  # onto the staff of the voice before


def read_key(value: str, current: Key, warn: Callable[[str], None]) -> Setup:
    key, rest = _leading_key(value)
    setup, words = _read_setup(rest)
    if key is None and words and words[0][0] not in "^_=" and value.startswith(words[0]):
        hint = "a key is a letter from A to G, then # or b if needed, then m or a mode: K:G, K:F#m, K:Ddor"
        raise JSBachError(f'there is no key "{shortened(value)}"', hint=hint)
    accidentals = {}
    for word in words:
        if word[:-1] in ACCIDENTALS and word[-1].upper() in "ABCDEFG":
            accidentals[word[-1].upper()] = ACCIDENTALS[word[:-1]]
        elif word.lower() == "exp":
            accidentals = dict.fromkeys("ABCDEFG", 0) | accidentals
        else:
            warn(f'"{shortened(word)}" means nothing in a key, and is skipped')
    if accidentals:
        plain = replace(key or current, changes=())
        alters = (key or current).alters | accidentals
        key = replace(plain, changes=tuple(item for item in alters.items() if item not in plain.alters.items()))
    return replace(setup, key=key)


def _leading_key(value: str) -> tuple[Key | None, str]:
    first, *_ = [*value.split(), ""]
    if first.lower() in ("none", "", "hp"):
        return _BAGPIPE_KEY if first.lower() == "hp" else Key(), value[len(first) :]
    tonic = None if len(first) > 2 and _CLEF.fullmatch(first) else _TONIC.match(value)
    if not tonic:
        return None, value
    letter, sign, word = tonic.groups()
    rest = value[tonic.end() :]
    if not word and (spaced := re.match(r"\s+([A-Za-z]+)\b(?!=)", rest)) and mode_named(spaced[1]):
        word, rest = spaced[1], rest[spaced.end() :]
    mode = mode_named(word)
    key = Key.named(f"{letter}{sign} {mode}") if mode else None
    return key, rest if key else value


def read_voice(value: str, warn: Callable[[str], None]) -> tuple[str, Setup]:
    """The voice's id, and what is said about it."""
    identifier, *rest = value.split(maxsplit=1) or ["1"]
    setup, words = _read_setup("".join(rest))
    if any("|" in word for word in words):
        warn(f"music on a V: line is skipped: start a new line, or write [V:{shortened(identifier)}] before it")
    return identifier, replace(setup, merge="merge" in words)


def _read_setup(text: str) -> tuple[Setup, list[str]]:
    """The clef and the `name=value` settings, and the other words."""
    setup, others = Setup(), []
    for match in _WORD.finditer(text):
        name, value, word = (match["name"] or "").lower(), (match["value"] or "").strip('"'), match["word"]
        if clef := _CLEF.fullmatch(value if name in ("clef", "cl") else word if word and len(word) > 2 else ""):
            setup.clef = _clef(clef)
        elif name in ("name", "nm"):
            setup.name = "\n".join(map(decoded, value.split("\\n")))
        elif name == "octave":
            setup.octave = read_shift(value, "octave=", 10)
        elif name in ("transpose", "t"):
            setup.transpose = read_shift(value, "transpose=", 127)
        elif word:
            others.append(word)
    return setup, others


def read_shift(value: str, name: str, most: int) -> int:
    shift = re.match(r"[+-]?[0-9]+", value)
    if not shift or abs(number(shift[0])) > most:
        raise JSBachError(f'{name} takes a whole number from -{most} to {most}, not "{shortened(value)}"')
    return number(shift[0])


def _clef(match: re.Match[str]) -> Clef:
    clef = _CLEFS[match[1].lower()]
    line = int(match[2] or 0)
    return Clef(
        clef.sign, line if line in _CLEF_LINES.get(clef.sign, ()) else clef.line, _CLEF_OCTAVES.get(match[3], 0)
    )
