"""What a parameter of a built-in takes. A `role` says what the argument is for: "the tempo"."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from jsbach.errors import JSBachError, did_you_mean, listed, shortened
from jsbach.language.values import Reference, Value, abridged, as_integer, copied, described

_MOST_NAMES_LISTED = 20


class Kind(NamedTuple):
    read: Callable[[Value], object]  # checks an argument, and gives it in the form that the action wants
    quoted: bool = False  # whether it is usually a text
    names: Sequence[str] = ()  # the texts that an editor should offer


ANY = Kind(lambda value: value)
NOTES = ANY  # each is checked as it is reached


def as_text(value: Value, role: str) -> str:
    if not isinstance(value, str):
        raise JSBachError(f"{role} must be a text in quotes, not {described(value)}")
    return value


def as_list(value: Value, user: str) -> list[Value]:
    if not isinstance(value, list):
        raise JSBachError(f"{user} needs a list, not {described(value)}", hint="a list stands in braces: {C D E}")
    return value


def as_bounded(value: Value, role: str, lowest: int, highest: int | None = None, hint: str | None = None) -> int:
    number = as_integer(value, role)
    if number < lowest or (highest is not None and number > highest):
        allowed = f"{lowest} or more" if highest is None else f"from {lowest} to {highest:,}"
        raise JSBachError(f"{role} must be {allowed}, not {abridged(number)}", hint=hint)
    return number


def text(role: str) -> Kind:
    return Kind(lambda value: as_text(value, role), quoted=True)


def integer(role: str) -> Kind:
    return Kind(lambda value: as_integer(value, role))


def bounded(role: str, lowest: int, highest: int | None = None, hint: str | None = None) -> Kind:
    return Kind(lambda value: as_bounded(value, role, lowest, highest, hint))


def one_of(noun: str, meanings: Mapping[str, object]) -> Kind:
    """A name from a table, whatever its letter case, spaces, dots and hyphens."""
    by_letters = {_letters(name): meaning for name, meaning in meanings.items()}

    def read(value: Value) -> object:
        name = as_text(value, f"a {noun}")
        if _letters(name) in by_letters:
            return by_letters[_letters(name)]
        shown = list(meanings)[:_MOST_NAMES_LISTED]
        allowed = listed(
            [*shown, f"one of {len(meanings) - len(shown)} more"] if meanings.keys() - shown else shown, "or"
        )
        message = f'there is no {noun} "{shortened(name)}": it must be {allowed}'
        raise JSBachError(message, hint=did_you_mean(name, meanings))

    return Kind(read, quoted=True, names=list(meanings))


def _letters(name: str) -> str:
    return "".join(character for character in name.lower().replace("♭", "b") if character not in " .-_")


def a_list(user: str, whole: bool = True) -> Kind:
    """The action gets a copy, which is its own to change. One that takes less than the `whole` copies that itself."""

    return Kind(lambda value: copied(as_list(value, user)) if whole else as_list(value, user))


def procedure(user: str) -> Kind:
    def read(value: Value) -> str:
        if not isinstance(value, Reference):
            raise JSBachError(f"{user} needs a procedure, written &Name, not {described(value)}")
        return value.name

    return Kind(read)
