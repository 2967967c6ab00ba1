"""The values of K: and V:, which set a key, a clef and transpositions. A bad value raises, with no place."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from jsbach.abcfile.fields import read_shift
from jsbach.abcfile.spelling import ACCIDENTALS, PITCH, read_pitches
from jsbach.abcfile.text import decoded
from jsbach.errors import JSBachError, shortened
from jsbach.music.events import Clef
from jsbach.music.key import Key, mode_named
from jsbach.music.pitch import MIDDLE_C, Pitch
from jsbach.music.transposing import Interval

Warn = Callable[[str], None]

_SHARP, _FLAT = r"[#♯]|is|[ -]?(?i:sharp)", r"[b♭]|es|(?<=[AEae])s|[ -]?(?i:flat)"
_TONIC = re.compile(rf"(?!clef\b)([A-Ha-h])(?:({_SHARP})|({_FLAT})|n|[ -](?i:natural))?-?((?:(?!exp)[A-Za-z])*)")
_OTHER_MODES = {"dur": "major", "moll": "minor", "ma": "major", "mi": "minor"}
_BAGPIPE_KEY = Key("A", mode="mixolydian")
_WORD = re.compile(
    r'(?P<name>(?!exp=)[A-Za-z]{2,}|\b[mt])\s*=\s*(?P<value>"[^"]*"|\S*)'
    r"|(?P<word>(?:\^\^?|__?|=)[A-Ga-g][,']*|[^\s^_=]+(?:[\^_](?:8|15))?|\S)"
)
_CLEF = re.compile(
    r"(?i)(treble|alto|tenor|baritone|bass|soprano|mezzosoprano|perc(?:ussion)?|none|[GCFP])([1-5])?"
    r"(?:([-+^_])(8|15)(?:[vm][ab])?)?"
)
_CLEFS = {
    "treble": Clef("G", 2),
    "bass": Clef("F", 4),
    "alto": Clef("C", 3),
    "tenor": Clef("C", 4),
    "soprano": Clef("C", 1),
    "mezzosoprano": Clef("C", 2),
    "baritone": Clef("F", 3),
}
_CLEFS |= {"g": _CLEFS["treble"], "none": _CLEFS["treble"], "c": _CLEFS["alto"], "f": _CLEFS["bass"]}
_CLEFS |= dict.fromkeys(("p", "perc", "percussion"), Clef("percussion", 3))
_CLEF_LINES = {"G": (1, 2), "C": (1, 2, 3, 4, 5), "F": (3, 4, 5)}
_CLEF_STEPS = {"G": MIDDLE_C + 4, "C": MIDDLE_C, "F": MIDDLE_C - 4}
_TREBLE_C = Pitch(MIDDLE_C + 7)


@dataclass
class Setup:
    """What a K: or V: field says."""

    changes: dict[str, Any] = field(default_factory=dict)  # to the fields of a `Context`
    name: str | None = None
    words: list[str] = field(default_factory=list)  # those that set nothing


def read_key(value: str, current: Key, warn: Warn) -> Setup:
    key, rest = _leading_key(value)
    setup = _read_setup(rest, warn)
    words = setup.words
    if key is None and words and words[0][0] not in "^_=" and value.startswith(words[0]):
        hint = "a key is a letter from A to G, then # or b if needed, then m or a mode: K:G, K:F#m, K:Ddor"
        raise JSBachError(f'there is no key "{shortened(value)}"', hint=hint)
    accidentals, unknown = {}, []
    for word in words:
        if (note := PITCH.fullmatch(word)) and note[1] in ACCIDENTALS:
            accidentals[note[3].upper()] = ACCIDENTALS[note[1]]
        elif word.lower() == "exp":
            accidentals = dict.fromkeys("ABCDEFG", 0) | accidentals
        elif word != "none":
            unknown.append(word)
    if unknown:
        warn(f'"{shortened(" ".join(unknown))}" means nothing in a key, and is skipped')
    if accidentals:
        plain = replace(key or current, changes=())
        alters = (key or current).alters | accidentals
        key = replace(plain, changes=tuple(item for item in alters.items() if item not in plain.alters.items()))
    setup.changes |= {"key": key} if key else {}
    return setup


def _leading_key(value: str) -> tuple[Key | None, str]:
    first, *_ = [*value.split(), ""]
    if first.lower() in ("none", "", "hp"):
        return _BAGPIPE_KEY if first.lower() == "hp" else Key(), value[len(first) :]
    tonic = None if len(first) > 2 and _CLEF.fullmatch(first) else _TONIC.match(value)
    if not tonic:
        return None, value
    letter, sharp, flat, word = tonic.groups()
    rest = value[tonic.end() :]
    if not word and (spaced := re.match(r"\s+(?!m=)([A-Za-z]+)\b", rest)) and _mode(spaced[1]):
        word, rest = spaced[1], rest[spaced.end() :]
    mode, sign = _mode(word), "#" if sharp else "b" if flat else ""
    key = Key.named(f"{letter.upper().replace('H', 'B')}{sign} {mode}") if mode else None
    return key, rest if key else value


def _mode(word: str) -> str | None:
    return _OTHER_MODES.get(word.lower()) or mode_named(word)


def read_voice(value: str, warn: Warn) -> tuple[str, Setup]:
    """The voice's id, and what is said about it."""
    identifier, *rest = value.split(maxsplit=1) or ["1"]
    setup = _read_setup("".join(rest), warn)
    if any("|" in word for word in setup.words):
        warn(f"music on a V: line is skipped: start a new line, or write [V:{shortened(identifier)}] before it")
    return identifier, setup


def _read_setup(text: str, warn: Warn) -> Setup:
    setup, middle = Setup(), ""
    changes = setup.changes
    for match in _WORD.finditer(text):
        name, value, word = (match["name"] or "").lower(), (match["value"] or "").strip('"'), match["word"]
        if clef := _CLEF.fullmatch(value if name in ("clef", "cl") else word if word and len(word) > 2 else ""):
            changes |= _clef(clef)
        elif name in ("clef", "cl"):
            warn(f'there is no clef "{shortened(value)}", so it is skipped')
        elif name in ("name", "nm"):
            setup.name = "\n".join(map(decoded, value.split("\\n")))
        elif name == "octave":
            changes["octave"] = read_shift(value, "octave=", 10)
        elif name in ("transpose", "t"):
            changes["transpose"] = read_shift(value, "transpose=", 127)
        elif name in ("middle", "m"):
            middle = value
        elif name in ("shift", "score", "sound", "instrument"):
            changes |= _intervals(name, value, warn)
        elif word and not re.fullmatch(r"[+-]?(8v|15m)[ab]", word):  # with no clef it is only a remark
            setup.words.append(word)
    if middle:
        changes |= _clef_around(middle, changes.get("clef"), warn)
    return setup


def _clef(match: re.Match[str]) -> dict[str, Any]:
    """`-8` lowers the typed notes. With `_8` they are typed as they sound."""
    name, line, direction, size = match.groups()
    clef = _CLEFS[name.lower()]
    octave = int(size) // 7 * (1 if direction in "+^" else -1) if direction else 0
    line = int(line) if line and int(line) in _CLEF_LINES.get(clef.sign, ()) else clef.line
    return {"clef": Clef(clef.sign, line, octave), "clef_octave": octave * (direction in ("+", "-")), "page_octave": 0}


def _clef_around(middle: str, named: Clef | None, warn: Warn) -> dict[str, Any]:
    """The clef that has this note on its middle line, and the octaves by which the page then moves the notes."""
    clefs = [replace(named, line=line) for line in _CLEF_LINES.get(named.sign, ())] if named else _CLEFS.values()
    for pitch in read_pitches(middle) if PITCH.fullmatch(middle) else ():
        for clef in (clef for clef in clefs if clef.sign in _CLEF_STEPS):
            octaves, steps = divmod(_CLEF_STEPS[clef.sign] + 2 * (3 - clef.line) - pitch.step, 7)
            if not steps:
                return {"clef": clef, "page_octave": octaves}
    if not named or named.sign in _CLEF_STEPS:
        warn(f'this clef cannot have "{shortened(middle)}" on its middle line, so middle= is skipped')
    return {}


def _intervals(name: str, value: str, warn: Warn) -> dict[str, Any]:
    """From the first note to the second. `instrument=_B` is a clarinet: its C sounds as B flat."""
    notes, _, remark = value.partition(";")
    pitches = read_pitches(notes) if not PITCH.sub("", notes.replace("/", " ")).strip() else []
    if len(pitches) == 1 and name in ("score", "instrument"):
        pitches.append(pitches[0] if name == "instrument" and "@c" not in remark else _TREBLE_C)
    if len(pitches) != 2:
        warn(f'{name}= takes two notes, as in {name}=CD, so "{shortened(value)}" is skipped')
        return {}
    interval = Interval.between(*pitches)
    sounding = Interval.between(_TREBLE_C, pitches[1]) if name == "instrument" else interval
    return ({} if name == "sound" else {"page": interval}) | ({} if name == "score" else {"sound": sounding.semitones})
