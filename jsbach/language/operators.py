"""What the operators do with any values. The interpreter takes a short cut when both are plain integers."""

import operator
from collections.abc import Callable
from math import log2

from jsbach.errors import JSBachError, limits
from jsbach.language.values import (
    NoteValue,
    Reference,
    Value,
    abridged,
    as_duration,
    as_integer,
    check_depth,
    check_size,
    checked,
    copied,
    described,
    integer_too_large,
    with_each_note,
    with_each_pitch,
)

ON_INTEGERS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "%": operator.mod,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
    "=": operator.eq,
    "==": operator.eq,
    "/=": operator.ne,
    "!=": operator.ne,
}
# For a sign with a value that it does not take.
_CURES: dict[tuple[str, type], str] = {
    ("*", list): "(Repeat list n) is a list n times over, and (Stretch notes n 1) makes its notes n times as long",
    ("/", list): "notes@8 are eighths, and (Stretch notes 1 n) makes them n times as fast",
    ("+", list): "list + n moves the notes up n steps, and list ++ {x} has x added at the end",
    ("-", list): "list - n moves the notes down n steps, and (Slice list a b) is a part of it",
    ("+", str): '++ joins texts, and (Text x) makes one: "bar " ++ (Text n)',
}


def arithmetic(sign: str, left: Value, right: Value) -> Value:
    if sign in "+-" and isinstance(right, int) and isinstance(left, list | NoteValue):
        return _moved(left, right if sign == "+" else -right)
    if sign == "+" and isinstance(left, int) and isinstance(right, NoteValue):
        return _moved(right, left)
    if sign == "+" and type(left) is type(right) and isinstance(left, list | str):
        raise JSBachError(f"+ cannot add {described(right)} to another", hint="++ joins two lists or two texts")
    try:
        a, b = as_integer(left, f"the left side of {sign}"), as_integer(right, f"the right side of {sign}")
    except JSBachError as error:
        error.hint = _CURES.get((sign, type(left))) or _CURES.get((sign, type(right)))
        raise
    if b == 0 and sign in "/%":
        raise JSBachError(f"division by zero: {abridged(a)} {sign} 0")
    return checked(ON_INTEGERS[sign](a, b))


def _moved(notes: Value, steps: int) -> Value:
    return with_each_pitch(notes, lambda step, alter: (step + steps, alter))


def joined(left: Value, right: Value) -> Value:
    if isinstance(left, list) and isinstance(right, list):
        check_size(len(left) + len(right))
        return copied(left + right)
    if isinstance(left, str) and isinstance(right, str):
        check_size(len(left) + len(right))
        return left + right
    hint = "(Text x) makes a text of any value" if str in (type(left), type(right)) else "{x} is a list of one element"
    raise JSBachError(f"++ joins two lists or two texts, not {described(left)} and {described(right)}", hint=hint)


def power(left: Value, right: Value) -> int:
    base, exponent = as_integer(left, "the base of a power"), as_integer(right, "an exponent")
    if exponent < 0:
        raise JSBachError(f"an exponent must be 0 or more, not {abridged(exponent)}")
    if abs(base) > 1 and (exponent > limits.INTEGER_BITS or exponent * log2(abs(base)) > limits.INTEGER_BITS + 1):
        raise integer_too_large()
    return checked(base**exponent)


def comparison(sign: str, left: Value, right: Value) -> int:
    if sign in ("=", "==", "/=", "!="):
        if (isinstance(left, list) and _has_step(right)) or (isinstance(right, list) and _has_step(left)):
            raise JSBachError(f"{sign} cannot compare {described(left)} with {described(right)}")
        return int(_equal(left, right, 1) == (sign in ("=", "==")))
    a, b = rank(left, f"the left side of {sign}"), rank(right, f"the right side of {sign}")
    return int(ON_INTEGERS[sign]((a > b) - (a < b), 0))


def _has_step(value: Value) -> bool:
    return isinstance(value, int) or (isinstance(value, NoteValue) and value.step is not None)


def rank(value: Value, role: str = "") -> tuple[int, int]:
    return as_integer(value, role), (value.alter or 0) if isinstance(value, NoteValue) else 0


def _equal(left: Value, right: Value, depth: int) -> bool:
    if isinstance(left, list) and isinstance(right, list):
        check_depth(depth)
        return len(left) == len(right) and all(_equal(a, b, depth + 1) for a, b in zip(left, right, strict=True))
    if _has_step(left) and _has_step(right):
        return rank(left) == rank(right)
    if isinstance(left, NoteValue) and isinstance(right, NoteValue):
        return left.step == right.step
    return isinstance(left, str | Reference) and left == right


def timed(notes: Value, length: Value, dotted: bool) -> Value:
    """`notes@length`. In a list, a note that has a duration keeps it."""
    denominator = as_integer(length, "a duration")
    if denominator < 1:
        hint = "@1 is a whole note, @4 a quarter, @8 an eighth"
        raise JSBachError(f"a duration must be 1 or more, not {abridged(denominator)}", hint=hint)
    duration = as_duration(3, 2 * denominator) if dotted else as_duration(1, denominator)
    keeps = isinstance(notes, list)
    return with_each_note(notes, lambda note: note if keeps and note.duration else note.lasting(duration))


def span(first: Value, last: Value) -> list[Value]:
    """`first..last`: plain integers, whatever accidentals or durations the two ends have."""
    start, end = as_integer(first, "the start of a range"), as_integer(last, "the end of a range")
    check_size((end - start + 1) * (1 + max(start.bit_length(), end.bit_length()) // 256))  # huge ones count as several
    return list(range(start, end + 1))
