"""A file of tunes. Finding them takes one quick pass; only a tune that is asked for is parsed."""

import re
from functools import cached_property
from pathlib import Path

from jsbach.abcfile.header import Field
from jsbach.abcfile.lines import is_clean_music, parse_lines
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.tokens import tokenize
from jsbach.abcfile.tune import Tune, TuneReader
from jsbach.errors import JSBachError, Notify, Place, UsageError, counted, ignore, limits, listed
from jsbach.inputs.parsing import collector_paused
from jsbach.inputs.source import Source

_BLANK = r"[^\S\n]*"
_INDEX = re.compile(rf"^{_BLANK}X:{_BLANK}0*(\d{{1,9}})?", re.MULTILINE)
_KEY = re.compile(rf"^{_BLANK}K:.*", re.MULTILINE)
_FIELD = re.compile(rf"^{_BLANK}[A-Za-z+]:", re.MULTILINE)
_TITLE_AFTER_GAP = re.compile(rf"\n{_BLANK}\n(?=T:)")
_GAP = re.compile(rf"\n%%begin(?:(?!\n%%begin)(?s:.))*?\n%%end|(?P<blank>\n{_BLANK}(?=\n))")
_MUSIC_LINE = re.compile(rf"^(?!{_BLANK}(?:%|[A-Za-z+]:|$)).+", re.MULTILINE)
_DEFAULT = re.compile(r"^(?:[CILMQU]:|%%(?:MIDI|propagate-accidentals)).*", re.MULTILINE)
_VERSION = re.compile(r"\s*%abc-(\d{1,3})\.(\d{1,3})")
_NOT_NOTES = re.compile(r'(?m)^\s*[A-Za-z+]:.*|%.*|"[^"\n]*"|![^!\s|]*!|\{[^}\n]*\}|\[[A-Za-z]:[^\]\n]*\]')


class Book:
    def __init__(self, source: Source) -> None:
        self.source = source
        self._starts: list[int] = []
        self._numbers: list[int | None] = []
        self._find_tunes()

    @classmethod
    def open(cls, path: Path, notify: Notify) -> "Book":
        return cls(Source.read(path, limits.BOOK_BYTES, notify))

    def __len__(self) -> int:
        return len(self._starts)

    def _find_tunes(self) -> None:
        text = self.source.text
        indexed = list(_INDEX.finditer(text))
        stop = indexed[0].start() if indexed else len(text)
        start = first.start() if (first := _FIELD.search(text, 0, stop)) else stop
        # With no X:, a tune shows by its K: and its music, and the next one by a title after a blank line.
        while (key := _KEY.search(text, start, stop)) and (not indexed or "|" in text[key.end() : stop]):
            self._starts.append(start)
            self._numbers.append(len(self._starts))
            gap = _TITLE_AFTER_GAP.search(text, key.end(), stop)
            start = gap.end() if gap else stop
        self._starts += [index.start() for index in indexed]
        self._numbers += [int(index[1]) if index[1] else 0 if "0" in index[0] else None for index in indexed]
        if not self._starts:
            self._starts, self._numbers = [0], [1]  # reading it will say what it lacks

    def position_of(self, number: int | None) -> int:
        """Where the tune with that `X:` stands in the book, from 0. None is the first."""
        if number is None:
            return 0
        if number not in self._numbers:
            known = [str(each) for each in dict.fromkeys(self._numbers) if each is not None]
            shown = listed(known if len(known) <= 8 else [*known[:6], "...", known[-1]]) if known else "missing"
            hint = f"it holds {counted(len(self), 'tune')}, whose X: numbers are {shown}"
            raise JSBachError(
                f"{self.source.name} has no tune X:{number if abs(number) < 10**30 else '...'}", hint=hint
            )
        return self._numbers.index(number)

    def pick(self, wanted: int | str) -> list[int]:
        """The positions of the tunes that `--tune` names."""
        if str(wanted).lower() == "all":
            return list(range(len(self)))
        if not str(wanted).isdecimal():
            raise UsageError(f"--tune must be a tune's number or `all`, not {wanted}")
        return [self.position_of(int(wanted))]

    def place_of(self, position: int) -> Place:
        return self.source.place(self._starts[position])

    def read(self, position: int, strict: bool = False, notify: Notify = ignore) -> Tune:
        return self._read(position, Problems(self.source, notify, strict))

    def check(self, wanted: int | str | None, strict: bool, notify: Notify) -> list[JSBachError]:
        """Every error of one tune, or of all. Warnings, of which checking finds more, go to `notify`."""
        errors: list[JSBachError] = []
        for position in self.pick("all" if wanted is None else wanted):
            problems = Problems(self.source, notify, strict, checking=True)
            with problems.at(self._starts[position]):
                self._read(position, problems)
            errors += problems.errors
        return errors

    def _read(self, position: int, problems: Problems) -> Tune:
        start = self._starts[position]
        text = self.source.text[start : self._end_of(position)]
        if len(text.encode()) > limits.PIECE_BYTES:
            raise self.source.error(
                start, f"the tune is too large: the limit is {limits.PIECE_BYTES // limits.MEGABYTE} MB"
            )
        if len(text) > limits.NOTES and sum(map(_NOT_NOTES.sub("", text).count, "ABCDEFGabcdefg")) > limits.NOTES:
            raise self.source.error(start, f"the tune is too long: the limit is {limits.NOTES:,} notes")
        version = _VERSION.match(self.source.text)
        reader = TuneReader(problems, modern_accidentals=bool(version and (int(version[1]), int(version[2])) >= (2, 1)))
        reader.header.index = str(position + 1)
        with collector_paused():
            return reader.read(self._defaults, parse_lines(text, start), start)

    @cached_property
    def _defaults(self) -> list[Field]:
        """The fields before the first tune."""
        matches = _DEFAULT.finditer(self.source.text, 0, self._starts[0])
        return [line for match in matches for line in parse_lines(match[0], match.start()) if isinstance(line, Field)]

    def _end_of(self, position: int) -> int:
        """The first blank line after the header, unless the tune plainly goes on after it."""
        text, start = self.source.text, self._starts[position]
        stop = self._starts[position + 1] if position + 1 < len(self) else len(text)
        key = _KEY.search(text, start, stop)
        if not key:
            return stop
        gaps = (gap.start() for gap in _GAP.finditer(text, key.end(), stop) if gap["blank"])
        end = next(gaps, stop)
        while end < stop and end - start <= limits.PIECE_BYTES:
            if len(self) > 1 and _MUSIC_LINE.search(text, key.end(), end):
                break
            following = next(gaps, stop)
            lines = list(_MUSIC_LINE.finditer(text, end, following))
            if prose := _first_prose(lines):
                return prose.start()
            end = following
        return end


def _first_prose(lines: list[re.Match[str]]) -> re.Match[str] | None:
    """Among the lines of a paragraph that are not fields or comments."""
    has_bars = False
    for line in lines:
        tokens = tokenize(line[0][: limits.PIECE_BYTES])
        has_bars = has_bars or is_clean_music(tokens)
        if not has_bars or not is_clean_music(tokens, needs_bar=False):
            return line
    return None
