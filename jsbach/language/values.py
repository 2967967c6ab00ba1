"""The language's values: integers, notes, lists, texts and procedures. How they are read, copied and printed."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from jsbach.errors import JSBachError, counted, limits, shortened
from jsbach.language.marks import Drum, Grace, NoteMark, name_of
from jsbach.music.events import check_duration
from jsbach.music.pitch import HIGHEST_KEY, Pitch, step_of


@dataclass(frozen=True, slots=True)
class NoteValue:
    """A note with an accidental, a duration or marks, or a rest. A note with none of them is a plain integer."""

    step: int | None  # None for a rest
    alter: int | None = None  # None follows the key
    duration: Fraction | None = None  # None takes the voice's
    marks: tuple[NoteMark, ...] = ()

    def lasting(self, duration: Fraction) -> "NoteValue":
        return NoteValue(self.step, self.alter, duration, self.marks)

    @property
    def grace(self) -> Grace | None:
        return next((mark for mark in self.marks if isinstance(mark, Grace)), None) if self.marks else None

    @property
    def is_drum(self) -> bool:
        return Drum in map(type, self.marks)


@dataclass(frozen=True, slots=True)
class Reference:
    """A procedure as a value."""

    name: str


Value: TypeAlias = int | NoteValue | str | Reference | list["Value"]

REST = NoteValue(None)
KEYBOARD_RULE = "the keyboard starts at A0 and ends at C8"

INTEGER = re.compile(r"[+-]?[0-9]+")
_NOTE = re.compile(r"([A-G])(##?|bb?|n|♯♯?|♭♭?|♮)?([0-9]+)?")
_ALTERS = {"#": 1, "♯": 1, "b": -1, "♭": -1, "n": 0, "♮": 0}
_MOST_DIGITS = limits.INTEGER_BITS * 30103 // 100000 + 1


def looks_like_note(word: str) -> bool:
    return _NOTE.fullmatch(word) is not None


def note_named(word: str) -> int | NoteValue | None:
    """The note that is typed so, or None if the keyboard has none."""
    match = _NOTE.fullmatch(word)
    if not match or len(match[3] or "") > 1:
        return None
    step = step_of(match[1], int(match[3] or 4))
    if not 0 <= step <= HIGHEST_KEY:
        return None
    return NoteValue(step, sum(_ALTERS[sign] for sign in match[2])) if match[2] else step


def integer_from(digits: str) -> int:
    if len(digits.lstrip("+-0")) > _MOST_DIGITS:
        raise integer_too_large()
    # Decimal has no limit on digits, as int() and str() have.
    return checked(int(Decimal(digits)))


def argument_value(word: int | str) -> Value:
    """A word from the command line: an integer, a note, or else text."""
    if isinstance(word, int):
        return checked(int(word))
    if INTEGER.fullmatch(word):
        return integer_from(word)
    note = note_named(word)
    return unicodedata.normalize("NFC", word) if note is None else note


def checked(number: int) -> int:
    if number.bit_length() > limits.INTEGER_BITS:
        raise integer_too_large()
    return number


def integer_too_large() -> JSBachError:
    return JSBachError(f"the integer is too large: the limit is {limits.INTEGER_BITS:,} bits")


def check_size(elements: int) -> None:
    if elements > limits.ELEMENTS:
        raise JSBachError(f"the list or text is too long: the limit is {limits.ELEMENTS:,} elements")


def check_depth(depth: int) -> None:
    if depth > limits.NESTING:
        raise JSBachError(f"lists are nested too deeply: the limit is {limits.NESTING}")


def extension_error(name: str) -> JSBachError:
    return JSBachError(f"{name} is an extension, which --strict does not allow")


def copied(values: list[Value]) -> list[Value]:
    """A copy that shares no list with the original."""
    checked_size(values)
    return _deep_copy(values)


def _deep_copy(values: list[Value]) -> list[Value]:
    if list not in map(type, values):
        return values[:]
    return [_deep_copy(item) if isinstance(item, list) else item for item in values]


def checked_size(values: list[Value], depth: int = 1) -> int:
    """The number of elements, with those of inner lists. Past a limit, it stops counting and raises."""
    size = len(values)
    check_depth(depth)
    check_size(size)
    for item in values if list in map(type, values) else ():
        if isinstance(item, list):
            size += checked_size(item, depth + 1)
            check_size(size)
    return size


def with_each_note(value: Value, change: Callable[[NoteValue], NoteValue], depth: int = 1) -> Value:
    """The note, or a new list of notes and chords, with `change` made to each note and rest."""
    if isinstance(value, list):
        check_depth(depth)
        return [with_each_note(item, change, depth + 1) for item in value]
    return _plainest(change(as_note(value)))


def with_each_pitch(value: Value, change: Callable[[int, int | None], tuple[int, int | None]], depth: int = 1) -> Value:
    """With a new step and accidental for each note. Rests and drums stay as they are."""
    if isinstance(value, list):
        check_depth(depth)
        return [with_each_pitch(item, change, depth + 1) for item in value]
    if isinstance(value, int):
        step, alter = change(value, None)
        return checked(step) if alter is None else NoteValue(checked(step), alter)
    note = as_note(value)
    if note.step is None or (note.marks and note.is_drum):
        return note
    step, alter = change(note.step, note.alter)
    return _plainest(NoteValue(checked(step), alter, note.duration, note.marks))


def _plainest(note: NoteValue) -> Value:
    is_plain = note.alter is None and note.duration is None and not note.marks
    return note.step if is_plain and note.step is not None else note


def as_note(value: Value) -> NoteValue:
    if isinstance(value, int):
        return NoteValue(value)
    if isinstance(value, NoteValue):
        return value
    hint = _cure_for_text(value) if isinstance(value, str) else None
    raise JSBachError(f"expected a note, but got {described(value)}", hint=hint)


def _cure_for_text(text: str) -> str:
    from jsbach.music import chords, drums

    if text.lower() in drums.KEYS:
        return f'a drum is (Drum "{text}")'
    if chords.chord_named(text) and not looks_like_note(text):
        return f'the notes of that chord are (Chord "{shortened(text)}")'
    return "notes go without quotes, and a list of them in braces: {C D E}"


def as_integer(value: Value, role: str) -> int:
    """The integer, or the step number of a note. `role` says what it is for: "an index"."""
    if isinstance(value, int):
        return value
    if isinstance(value, NoteValue) and value.step is not None:
        return value.step
    raise JSBachError(f"{role} must be an integer, not {described(value)}")


def as_duration(numerator: int, denominator: int) -> Fraction:
    check_duration(numerator, denominator)
    # Stretching again and again would otherwise make fractions too long to compute with.
    return Fraction(numerator, denominator).limit_denominator(limits.LENGTH_RATIO**2)


def described(value: Value) -> str:
    """A short phrase for a message."""
    if isinstance(value, list):
        return f"a list of {counted(len(value), 'element')}"
    if isinstance(value, str):
        return f'the text "{shortened(value)}"'
    if isinstance(value, Reference):
        return f"the procedure &{value.name}"
    if isinstance(value, NoteValue):
        return "a rest" if value.step is None else f"the note {shortened(_typed_note(value))}"
    return f"the integer {abridged(value)}"


def abridged(number: int) -> str:
    return str(number) if number.bit_length() < 100 else f"{Decimal(number):.3e}"


def printed(value: Value, separator: str, depth: int = 0) -> str:
    if isinstance(value, int):
        return str(value if value.bit_length() < 2000 else Decimal(value))
    if isinstance(value, str):
        return f'"{value}"' if depth else value
    if isinstance(value, list):
        check_depth(depth + 1)
        return f"[{separator.join([printed(item, separator, depth + 1) for item in value])}]"
    return _typed_note(value) if isinstance(value, NoteValue) else f"&{value.name}"


def _typed_note(note: NoteValue) -> str:
    typed = _timed(_name(note), note.duration)
    for mark in note.marks:
        typed = typed if isinstance(mark, Drum) else f'(Mark {typed} "{name_of(mark)}")'
    return typed


def _name(note: NoteValue) -> str:
    if note.step is None:
        return "_"
    if drum := next((mark for mark in note.marks if isinstance(mark, Drum)), None):
        return f'(Drum "{drum.name}")'
    pitch, alter = Pitch(note.step), note.alter or 0
    accidental = "n" if note.alter == 0 else "#" * alter + "b" * -alter
    return f"{pitch.letter}{accidental}{abridged(pitch.octave)}"


def _timed(name: str, duration: Fraction | None) -> str:
    if duration is None:
        return name
    numerator, denominator = duration.as_integer_ratio()
    if numerator == 1:
        return f"{name}@{denominator}"
    if numerator == 3 and denominator % 2 == 0:
        return f"{name}@{denominator // 2}."
    return f"(Hold {name} {numerator} {denominator})"
