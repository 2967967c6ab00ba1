"""Messages with a place, and the errors that carry them."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

Notify = Callable[[str], None]
"""Takes a finished warning or notice. The command line prints it on standard error."""

_EXCERPT_WIDTH = 100
_JOINERS = "\u200c\u200d"  # invisible, but part of words in some scripts, and of emoji


def ignore(message: str) -> None:
    """The `Notify` of a caller that wants no warnings."""


class Place(NamedTuple):
    """A spot in a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    line_text: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    def excerpt(self) -> str:
        """The source line over a caret. A long line is cut down to the part around the caret."""
        at = self.column - 1
        start = 0 if at < _EXCERPT_WIDTH else at - _EXCERPT_WIDTH // 2
        end = start + _EXCERPT_WIDTH
        before = ("..." if start else "") + self.line_text[start:at]
        after = self.line_text[at:end] + ("..." if end < len(self.line_text) else "")
        return f"  {printable(before + after)}\n  {' ' * display_width(before)}^"


class Fix(NamedTuple):
    """A cure that is certain, for an editor to apply: `text` in place of `length` characters of one line."""

    place: Place
    length: int
    text: str


class JSBachError(Exception):
    """A problem that the user can mend. Any other exception is a bug in JSBach.

    `str(error)` is the whole report: place, message, source line, call stack and hint.
    """

    exit_status = 1

    def __init__(
        self, message: str, place: Place | None = None, hint: str | None = None, fix: Fix | None = None
    ) -> None:
        super().__init__(message)
        self.message = message
        self.place = place
        self.hint = hint
        self.fix = fix
        self.stack: Sequence[str] = ()

    def __str__(self) -> str:
        return _report("error", self.message, self.place, self.stack, self.hint)


class UsageError(JSBachError):
    """The options or arguments make no sense."""

    exit_status = 2


class OutputError(JSBachError):
    """A tool is missing or failed, or an output cannot be written."""

    exit_status = 3

    @classmethod
    def missing_package(cls, error: ModuleNotFoundError) -> "OutputError":
        hint = "run `make setup` in a checkout, or install JSBach with pip"
        return cls(f"the Python package {error.name} is missing", hint=hint)


class Notice(str):
    """A message that tells of no problem, so that `-q` may drop it."""


def notice(message: str) -> Notice:
    return Notice(f"jsbach: {message}")


class WarningMessage(str):
    """The whole report of a warning, which `--no-warnings` drops. An editor shows its pieces."""

    message: str
    place: Place | None
    hint: str | None
    fix: Fix | None


def warning(
    message: str, place: Place | None = None, hint: str | None = None, fix: Fix | None = None
) -> WarningMessage:
    report = WarningMessage(_report("warning", message, place, (), hint))
    report.message, report.place, report.hint, report.fix = message, place, hint, fix
    return report


def _report(kind: str, message: str, place: Place | None, stack: Sequence[str], hint: str | None) -> str:
    lines = [f"{place or 'jsbach'}: {kind}: {message}"]
    if place:
        lines.append(place.excerpt())
    lines += [f"  {frame}" for frame in stack]
    if hint:
        lines.append(f"hint: {hint}")
    return "\n".join(lines)


def did_you_mean(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    close = get_close_matches(word.lower()[:100], by_lower_case, n=1, cutoff=cutoff)
    return f"did you mean {by_lower_case[close[0]]}?" if close else None


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def shortened(text: str, width: int = 40) -> str:
    """The user's text, made fit to quote in a message."""
    return printable(text if len(text) <= width else text[:width] + "...")


def printable(text: str) -> str:
    """Control characters become spaces, so that a file cannot steer the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() or c in _JOINERS else " " for c in text)


def display_width(text: str) -> int:
    from unicodedata import combining, east_asian_width

    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)
