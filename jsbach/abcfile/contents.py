"""A book's table of contents, and picking tunes from it."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from jsbach.errors import JSBachError, UsageError, counted, did_you_mean, display_width, listed, shortened

_RANGE = re.compile(r"(\d{1,30})(?:\s*([-–]|\.\.)\s*(\d{0,30}))?")
_MOST_LISTED = 8
_WIDEST_TITLE, _WIDEST_FIELD = 60, 16


class Entry(NamedTuple):
    position: int  # in the book, from 0
    number: int | None  # after its X:
    titles: tuple[str, ...]
    key: str  # these three as typed; empty if the header has none
    meter: str
    rhythm: str
    line: int

    @property
    def title(self) -> str:
        return self.titles[0] if self.titles else ""


def table(entries: Sequence[Entry]) -> list[str]:
    """A line for each tune, in columns: its number, title, key, meter, rhythm and line."""
    rows = [
        [
            "?" if entry.number is None else str(entry.number),
            shortened(entry.title or "(no title)", _WIDEST_TITLE),
            *(shortened(text, _WIDEST_FIELD) for text in (entry.key, entry.meter, entry.rhythm)),
            f"line {entry.line}",
        ]
        for entry in entries
    ]
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]

    def padded(text: str, width: int) -> str:
        return text + " " * (width - display_width(text))

    lines = ([number.rjust(widths[0]), *map(padded, texts, widths[1:])] for number, *texts in rows)
    return ["  ".join(filter(None, line)).rstrip() for line in lines]


def is_numbers(choice: str) -> bool:
    return bool(_items(choice)) and all(map(_RANGE.fullmatch, _items(choice)))


def _items(choice: str) -> list[str]:
    return [item.strip() for item in choice.split(",") if item.strip()]


def by_numbers(choice: str, numbers: Sequence[int | None], book: str) -> list[int]:
    """The positions of `1,4-9,20-`. A number is the first tune that has it, and a range may have gaps."""
    positions: list[int] = []
    for item in _items(choice):
        match = _RANGE.fullmatch(item)
        assert match
        first, last = int(match[1]), int(match[3]) if match[3] else float("inf")
        if not match[2]:
            positions.append(by_number(first, numbers, book))
        elif first > last:
            raise UsageError(f"the range {item} runs backwards", hint=f"write {last}-{first}")
        elif found := [at for at, number in enumerate(numbers) if number is not None and first <= number <= last]:
            positions += found
        else:
            raise JSBachError(f"{book} has no tune in the range X:{item}", hint=_numbers_held(numbers))
    return list(dict.fromkeys(positions))


def by_number(number: int, numbers: Sequence[int | None], book: str) -> int:
    if number not in numbers:
        raise JSBachError(
            f"{book} has no tune X:{number if abs(number) < 10**30 else '...'}", hint=_numbers_held(numbers)
        )
    return numbers.index(number)


def _numbers_held(numbers: Sequence[int | None]) -> str:
    known = [str(number) for number in dict.fromkeys(numbers) if number is not None]
    shown = known if len(known) <= _MOST_LISTED else [*known[: _MOST_LISTED - 2], "...", known[-1]]
    return f"it holds {counted(len(numbers), 'tune')}, whose X: numbers are {listed(shown) if known else 'missing'}"


def by_title(choice: str, entries: Sequence[Entry], book: str) -> list[int]:
    """The tunes whose title is just those words; or else has them all; or else has them all as parts of words."""
    wanted = _words(choice)
    if not wanted:
        raise UsageError(f'"{shortened(choice)}" picks no tune', hint="give numbers such as 1,4-9, or words of a title")
    titles = [(entry.position, _words(title)) for entry in entries for title in entry.titles]
    for fits in wanted.__eq__, wanted.issubset, lambda words: all(part in " ".join(words) for part in wanted):
        if found := [position for position, words in titles if fits(words)]:
            return list(dict.fromkeys(found))
    close = did_you_mean(choice, (title for entry in entries for title in entry.titles))
    raise JSBachError(
        f'{book} has no tune with "{shortened(choice)}" in its title', hint=close or "--list shows its tunes"
    )


def _words(title: str) -> set[str]:
    """With no case, accents or apostrophes, and no article beside other words."""
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", title.casefold()))
    words = set(re.findall(r"\w+", plain))
    return words - {"the"} or words
