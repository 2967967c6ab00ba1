"""Hints for the slips of a .score file typed by hand."""

import re
from fractions import Fraction

from jsbach.inputs import lookalikes
from jsbach.scorefile.document import LENGTHS, number_text

# A note with its pieces in any case, its dot or its accidental at the end, or a piece missing.
_LOOSE_NOTE = re.compile(r"(?:([whqes])([.t]?))?([a-g])([#b]?)([0-9]?)([#b]?)(\.?)[,;]?", re.IGNORECASE)
_REST = re.compile(r"([whqes][.t]?)?(r|z|_|rest)", re.IGNORECASE)
_FRACTION = re.compile(r"([0-9]{1,6})/([1-9][0-9]{0,5})")
_COMMENT_SIGNS = ("#", "//", "%", ";")


def word_hint(word: str) -> str | None:
    if word.startswith(_COMMENT_SIGNS):
        return "a .score file has no comments"
    return lookalikes.hint_for(word)


def number_hint(word: str) -> str | None:
    if re.fullmatch(r"[+-]?[0-9]*,[0-9]{1,20}", word):
        return f"write {word.replace(',', '.')}, with a point"
    if re.fullmatch(r"[0-9.]+[,;:]", word):
        return f"leave out the {word[-1]} after it: only spaces stand between words"
    return word_hint(word)


def beats_hint(word: str) -> str | None:
    return f"write {word.replace('/', ' ')}, with a space" if _FRACTION.fullmatch(word) else number_hint(word)


def start_hint(word: str) -> str | None:
    if fraction := _FRACTION.fullmatch(word):
        return f"write it as a decimal: {number_text(round(float(Fraction(fraction[0])), 7))}"
    if _LOOSE_NOTE.fullmatch(word):
        return "a staff begins STAFF name instrument, and then each note follows its own start, as in 0.25 qC4"
    return number_hint(word)


def note_hint(word: str) -> str | None:
    if word in LENGTHS:
        return f"a length and its name are one word, as in {word}C4"
    if _REST.fullmatch(word):
        return "a rest is not written: leave a gap before the next note's start"
    if note := _LOOSE_NOTE.fullmatch(word):
        length, sign, letter, accidental, octave, late_accidental, late_dot = note.groups("")
        name = letter.upper() + (accidental or late_accidental).lower() + (octave or "4")
        meant = ((length or "q") + (sign or late_dot)).lower() + name
        return f"a note is a length, a letter and an octave: did you mean {meant}?"
    return word_hint(word)
