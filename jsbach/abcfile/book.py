"""A file of tunes. Finding them takes one quick pass; only a tune that is asked for is parsed."""

import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from jsbach.abcfile import bounds, contents
from jsbach.abcfile.contents import Entry
from jsbach.abcfile.lines import Field, Line, field_from, parse_lines
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.text import decoded
from jsbach.abcfile.tune import Tune, TuneReader
from jsbach.errors import JSBachError, Notify, Place, ignore, limits
from jsbach.inputs.parsing import collector_paused
from jsbach.inputs.source import Source

_DEFAULT = re.compile(r"(?m)^[^\S\n]*+(?:[ACILMOQRUm]:|%%(?!text|center|begin|end)[A-Za-z]).*")
_LISTED = re.compile(r"(?m)^[^\S\n]*+[KMRTkmt][^\S\n]*+:.*")
_VERSION = re.compile(r"\s*%abc-(\S+)")
_NOT_NOTES = re.compile(r'(?m)^\s*[A-Za-z+]:.*|%.*|"[^"\n]*"|![^!\s|]*!|\{[^}\n]*\}|\[[A-Za-z]:[^\]\n]*\]')


class Book:
    """Tunes go by their position, from 0. Each is read by itself, so any process may read any of them."""

    def __init__(self, source: Source) -> None:
        self.source = source
        tunes = bounds.find_tunes(source.text)
        self._starts = [start for start, _ in tunes]
        self._stops = [*self._starts[1:], len(source.text)]
        self._numbers = [number for _, number in tunes]

    @classmethod
    def open(cls, path: Path, notify: Notify) -> "Book":
        return cls(Source.read(path, limits.BOOK_BYTES, notify))

    def __len__(self) -> int:
        return len(self._starts)

    @cached_property
    def entries(self) -> list[Entry]:
        """What the headers say. No music is parsed."""
        return [self._entry(position) for position in range(len(self))]

    def _entry(self, position: int) -> Entry:
        text, start = self.source.text, self._starts[position]
        lines = _LISTED.finditer(text, start, bounds.end_of_header(text, start, self._stops[position]))
        own = [field_from(line[0], line.start()) for line in lines]
        titles = tuple(decoded(field.value) for field in own if field.name == "T" and field.value)
        last = self._last_defaults | {field.name: field.value for field in own}
        key, meter, rhythm = (decoded(last.get(name, "")) for name in "KMR")
        return Entry(position, self._numbers[position], titles, key, meter, rhythm, self.place_of(position).line)

    def listing(self, positions: Iterable[int]) -> list[str]:
        return contents.table([self.entries[position] for position in positions])

    def pick(self, choice: int | str | None) -> list[int]:
        """The positions of an `X:` number, `all`, `1,4-9`, or the titles with some words. None is the first."""
        if not isinstance(choice, str):
            return [self.position_of(choice)]
        if choice.strip().lower() == "all":
            return list(range(len(self)))
        if contents.is_numbers(choice):
            return contents.by_numbers(choice, self._numbers, self.source.name)
        return contents.by_title(choice, self.entries, self.source.name)

    def position_of(self, choice: int | str | None) -> int:
        """The first that `pick` gives."""
        if isinstance(choice, str):
            return self.pick(choice)[0]
        return 0 if choice is None else contents.by_number(choice, self._numbers, self.source.name)

    def place_of(self, position: int) -> Place:
        return self.source.place(self._starts[position])

    def read(self, position: int, strict: bool = False, notify: Notify = ignore) -> Tune:
        return self._read(position, Problems(self.source, notify, strict))

    def check(self, choice: int | str | None, strict: bool, notify: Notify) -> list[JSBachError]:
        """Every error of the tunes picked, or of all. Warnings, of which checking finds more, go to `notify`."""
        errors: list[JSBachError] = []
        for position in self.pick("all" if choice is None else choice):
            problems = Problems(self.source, notify, strict, checking=True)
            with problems.at(self._starts[position]):
                self._read(position, problems)
            errors += problems.errors
        return errors

    def _read(self, position: int, problems: Problems) -> Tune:
        text, start, end = self.source.text, self._starts[position], self._end_of(position)
        self._check_size(start, end)
        before, after = self._heading_of(position), self._heading_of(position + 1)
        with collector_paused():
            lines = [*self._printed(before, start), *parse_lines(text[start:end], start), *self._printed(end, after)]
            tune = TuneReader(problems, position).read(self._defaults, lines, start)
        if not position and (left_out := bounds.music_between(text, 0, start)) is not None:
            problems.warn(left_out, "this music is left out, as it stands before the first tune")
        if (left_out := bounds.music_between(text, end, self._stops[position])) is not None:
            hint = "to join it to the tune, delete the blank line; to make it a tune, give it X: and K: lines"
            problems.warn(left_out, "this music is left out, as a blank line above it has ended the tune", hint)
        return tune

    def _check_size(self, start: int, end: int) -> None:
        text = self.source.text[start:end]
        if len(text.encode()) > limits.PIECE_BYTES:
            megabytes = limits.PIECE_BYTES // limits.MEGABYTE
            raise self.source.error(start, f"the tune is too large: the limit is {megabytes} MB")
        if len(text) > limits.NOTES and sum(map(_NOT_NOTES.sub("", text).count, "ABCDEFGabcdefg")) > limits.NOTES:
            raise self.source.error(start, f"the tune is too long: the limit is {limits.NOTES:,} notes")

    def _end_of(self, position: int) -> int:
        return bounds.end_of_tune(self.source.text, self._starts[position], self._stops[position], len(self) == 1)

    def _heading_of(self, position: int) -> int:
        """Text between tunes goes with the one before, unless no blank line parts it from the next."""
        text = self.source.text
        if position in (0, len(self)):
            return len(text) if position else 0
        start = self._starts[position]
        return (
            start if text.endswith("\n\n", 0, start) else bounds.last_paragraph(text, self._end_of(position - 1), start)
        )

    def _printed(self, start: int, stop: int) -> list[Line]:
        return _lines_of(bounds.printed_between(self.source.text, start, stop))

    @cached_property
    def _defaults(self) -> list[Field]:
        """The fields before the first tune."""
        version = _VERSION.match(self.source.text)
        lines = _lines_of(_DEFAULT.finditer(self.source.text, 0, self._starts[0]))
        declared = [Field("I", f"abc-version {version[1]}", 0)] if version else []
        return [*declared, *(line for line in lines if isinstance(line, Field))]

    @cached_property
    def _last_defaults(self) -> dict[str, str]:
        return {field.name: field.value for field in self._defaults}


def _lines_of(matches: Iterable[re.Match[str]]) -> list[Line]:
    return [line for match in matches for line in parse_lines(match[0], match.start())]
