"""The one way in for any input: a file, however it was saved or sent, becomes clean text that knows its places."""

import os
import re
import sys
import unicodedata
from bisect import bisect_right
from functools import cached_property
from pathlib import Path

from jsbach.errors import JSBachError, Notify, Place, ignore, limits, notice
from jsbach.inputs.decoding import decode
from jsbach.inputs.kinds import Kind, refuse_other_content, stem_of
from jsbach.inputs.pasted import Mended, mended

STANDARD_INPUT = Path("-")

_END_OF_DOS_FILE = "\x1a"


class Source:
    """A named text, with `\\n` for line ends and its accents composed."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        # Marks turn up in the middle of files that were joined with `cat`.
        text = text.replace("\ufeff", "").rstrip(_END_OF_DOS_FILE)
        for line_end in "\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029":
            text = text.replace(line_end, "\n")
        self._as_received = unicodedata.normalize("NFC", text)
        self._mended = Mended(self._as_received)
        self.text = self._as_received
        self.kind = Kind.named_by(name) or Kind.PROGRAM
        self.path: Path | None = None

    @classmethod
    def received(cls, name: str, text: str, notify: Notify = ignore) -> "Source":
        """Of a text that may have come through mail, a chat or a web page. Its places are those of the text given."""
        source = cls(name, text)
        source._mended, source.kind = mended(source.text, Kind.named_by(name))
        source.text = source._mended.text
        if not source.kind.shows_in(source.text):
            refuse_other_content(source._as_received, name, source.kind)
        if source._mended.undone:
            notify(notice(f"{name} looks pasted, so these were undone: {', '.join(source._mended.undone)}"))
        return source

    @classmethod
    def read(cls, path: Path, most_bytes: int, notify: Notify) -> "Source":
        """`most_bytes` may be lowered by the limit of the file's kind."""
        name = "stdin" if path is STANDARD_INPUT else str(path)
        most_bytes = min(most_bytes, (Kind.named_by(name) or Kind.ABC).most_bytes)
        data = _bytes_of(path, most_bytes + 1)
        _check_size(name, data, most_bytes)
        source = cls.received(name, decode(data, name, notify), notify)
        _check_size(name, data, source.kind.most_bytes)
        source.path = None if path is STANDARD_INPUT else path.absolute()
        return source

    @property
    def stem(self) -> str:
        return stem_of(self.name)

    def place(self, offset: int) -> Place:
        text, offset = self._as_received, self._mended.original_offset(offset)
        line = bisect_right(self._line_starts, offset)
        start = self._line_starts[line - 1]
        end = self._line_starts[line] - 1 if line < len(self._line_starts) else len(text)
        return Place(self.name, line, offset - start + 1, text[start:end])

    def error(self, offset: int, message: str, hint: str | None = None) -> JSBachError:
        return JSBachError(message, self.place(offset), hint)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(line_end.end() for line_end in re.finditer("\n", self._as_received))]


def title_from(name: str) -> str:
    """The title of a piece that has none, from the name of its file."""
    readable = name.encode(errors="surrogateescape").decode(errors="replace")
    words = unicodedata.normalize("NFC", readable).replace("_", " ").strip()
    return words[:1].upper() + words[1:]


def _bytes_of(path: Path, most: int) -> bytes:
    try:
        if path is STANDARD_INPUT:
            return sys.stdin.buffer.read(most) if hasattr(sys.stdin, "buffer") else sys.stdin.read(most).encode()
        with path.open("rb") as file:
            return file.read(most)
    except FileNotFoundError:
        raise JSBachError(f"cannot read {path}: there is no such file", hint=_file_meant(path)) from None
    except (OSError, ValueError) as error:
        reason = "it is a folder" if os.path.isdir(path) else str(getattr(error, "strerror", None) or error).lower()
        raise JSBachError(f"cannot read {path}: {reason}") from None


def _file_meant(path: Path) -> str | None:
    from difflib import get_close_matches

    try:
        names = sorted(name for name in os.listdir(path.parent) if Kind.named_by(name))
    except OSError:
        return None
    # Without their extensions, or every file of a kind would seem close to every other.
    by_stem = {stem_of(name).lower(): name for name in names}
    close = get_close_matches(stem_of(path.name).lower(), by_stem, n=1, cutoff=0.7)
    return f"did you mean {path.with_name(by_stem[close[0]])}?" if close else None


def _check_size(name: str, data: bytes, most_bytes: int) -> None:
    if len(data) > most_bytes:
        raise JSBachError(f"{name} is too large: the limit is {most_bytes // limits.MEGABYTE} MB")
