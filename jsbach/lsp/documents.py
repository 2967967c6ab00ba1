"""A text as an editor holds it, and the way between the readers' places and the editor's positions."""

import re
import unicodedata
from bisect import bisect_right
from functools import cached_property
from pathlib import Path

from lsprotocol.types import Position, Range
from pygls.uris import to_fs_path

from jsbach.errors import JSBachError, Place, limits
from jsbach.inputs.kinds import Kind
from jsbach.inputs.source import Source

_EXTENSIONS = {"jsbach": ".jsb", "bazilio": ".bzl", "abc": ".abc", "score": ".score"}
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_PIECE = r"(?:^|(?<=[\x85\u2028\u2029]))[^\x85\u2028\u2029]*"  # these end a line for a reader, but not for an editor


class Document:
    """One version of a text. `encoding` is the one in whose units the editor counts columns."""

    def __init__(self, uri: str, text: str, language: str | None = None, encoding: str = "utf-16") -> None:
        self.uri = uri
        self.path = Path(to_fs_path(uri) or uri)
        self.lines = re.split(r"\r\n?|\n", re.sub("[\ud800-\udfff]", "\ufffd", text))  # JSON can carry half an emoji
        self._name = str(self.path) + ("" if Kind.named_by(self.path.name) else _EXTENSIONS.get(language or "", ""))
        self._codec, self._unit_bytes = _UNITS[encoding]

    @cached_property
    def source(self) -> Source:
        """Raises the error of a text that no reader takes."""
        text, most = "\n".join(self.lines), (Kind.named_by(self._name) or Kind.PROGRAM).most_bytes
        if len(text) > most:
            raise JSBachError(f"the file is too large: the limit is {most // limits.MEGABYTE} MB")
        return Source.received(self._name, text)

    @property
    def kind(self) -> Kind | None:
        try:
            return self.source.kind
        except JSBachError:
            return None

    @cached_property
    def _pieces(self) -> list[tuple[int, int, str]]:
        """For each of the reader's lines: the editor's line, where in that it starts, and its text."""
        lines = enumerate(self.lines)
        return [(number, piece.start(), piece[0]) for number, line in lines for piece in re.finditer(_PIECE, line)]

    def position(self, place: Place, further: int = 0) -> Position:
        """A reader counts a letter and its accents as one character, however the file holds them."""
        number, start, piece = self._pieces[min(place.line, len(self._pieces)) - 1]
        column = place.column - 1 + further
        if _composed_length(piece) != len(piece):
            column = bisect_right(range(len(piece) + 1), column, key=lambda end: _composed_length(piece[:end])) - 1
        return Position(number, self._units(self.lines[number][: start + column]))

    def range_at(self, place: Place, length: int) -> Range:
        return Range(self.position(place), self.position(place, length))

    def range_of(self, start: int, end: int) -> Range:
        """Of a stretch of the source's text."""
        first = self.position(self.source.place(start))
        return Range(first, self.position(self.source.place(end - 1), 1) if end > start else first)

    def offset(self, position: Position) -> int:
        """In the source's text."""
        offsets = range(len(self.source.text) + 1)
        return max(0, bisect_right(offsets, position, key=lambda at: self.position(self.source.place(at))) - 1)

    def _units(self, text: str) -> int:
        return len(text.encode(self._codec)) // self._unit_bytes


def _composed_length(text: str) -> int:
    return len(unicodedata.normalize("NFC", text.replace("\ufeff", "")))
