"""The one place where input is decoded: a file, however it was saved, becomes clean text."""

import codecs
import re
import unicodedata
from bisect import bisect_right
from functools import cached_property
from pathlib import Path

from jsbach.errors import JSBachError, Notify, Place, limits, warning

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_KINDS = {
    b"MThd": "a MIDI file",
    b"%PDF": "a PDF file",
    b"RIFF": "a sound file",
    b"ID3\x03": "an MP3 file",
    b"ID3\x04": "an MP3 file",
    b"PK\x03\x04": "a zip file or a word processor's document",
    b"{\\rtf": "rich text",
}
_DECLARED_CHARSET = re.compile(rb"(?:^|[\r\n])(?:%%|I:[ \t]*)abc-charset[ \t]+([\w.:-]+)")
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{6}")  # no Western word has so many accents in a row
_END_OF_DOS_FILE = "\x1a"


class Source:
    """A named text, with `\\n` for line ends and its accents composed."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        # Marks turn up in the middle of files that were joined with `cat`.
        text = text.replace("\ufeff", "").rstrip(_END_OF_DOS_FILE)
        for line_end in "\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029":
            text = text.replace(line_end, "\n")
        self.text = unicodedata.normalize("NFC", text)

    @classmethod
    def read(cls, path: Path, most_bytes: int, notify: Notify) -> "Source":
        try:
            with path.open("rb") as file:
                data = file.read(most_bytes + 1)
        except (OSError, ValueError) as error:
            raise JSBachError(f"cannot read {path}: {_reason(error)}") from None
        if len(data) > most_bytes:
            raise JSBachError(f"{path} is too large: the limit is {most_bytes // limits.MEGABYTE} MB")
        return cls(str(path), decode(data, str(path), notify))

    def place(self, offset: int) -> Place:
        line = bisect_right(self._line_starts, offset)
        start = self._line_starts[line - 1]
        end = self._line_starts[line] - 1 if line < len(self._line_starts) else len(self.text)
        return Place(self.name, line, offset - start + 1, self.text[start:end])

    def error(self, offset: int, message: str, hint: str | None = None) -> JSBachError:
        return JSBachError(message, self.place(offset), hint)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(line_end.end() for line_end in re.finditer("\n", self.text))]


def title_from(name: str) -> str:
    """The title of a piece that has none, from the name of its file."""
    readable = name.encode(errors="surrogateescape").decode(errors="replace")
    words = unicodedata.normalize("NFC", readable).replace("_", " ").strip()
    return words[:1].upper() + words[1:]


def decode(data: bytes, name: str, notify: Notify) -> str:
    for signature, kind in _OTHER_KINDS.items():
        if data.startswith(signature):
            raise JSBachError(f"{name} is not plain text: it looks like {kind}")
    if encoding := _wide_encoding(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            raise JSBachError(
                f"{name} is not plain text: as {encoding.upper()} it breaks at byte {error.start}"
            ) from None
    else:
        text = _decode_narrow(data.removeprefix(codecs.BOM_UTF8), name, notify)
    if "\0" in text:
        raise JSBachError(f"{name} is not plain text: it holds zero bytes", hint="save it as UTF-8")
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark gives itself away: every other byte of ASCII text is zero.
    even, odd = data[0:2000:2], data[1:2000:2]
    for high, low, encoding in (odd, even, "utf-16-le"), (even, odd, "utf-16-be"):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 20:
            return encoding
    return None


def _decode_narrow(data: bytes, name: str, notify: Notify) -> str:
    # Valid UTF-8 wins over a declared charset: editors convert a file and leave its declaration.
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        pass
    declared = _DECLARED_CHARSET.search(data)
    if declared and (text := _decode_declared(data, declared[1].decode("ascii"), name)):
        return text
    # Line by line, because books are pasted together from files in different encodings.
    lines = data.splitlines(keepends=True)
    decoded = list(map(_decode_line, lines))
    for number, (line, text) in enumerate(zip(lines, decoded, strict=True), 1):
        if len(line) == len(text) and (run := _NOT_WESTERN.search(line)):
            message = "this is not UTF-8, and as Windows-1252 it makes no words"
            notify(warning(message, Place(name, number, run.start() + 1, text.rstrip()), "save the file as UTF-8"))
            break
    return "".join(decoded)


def _decode_declared(data: bytes, charset: str, name: str) -> str | None:
    try:
        # Files that say Latin-1 are often Windows-1252, which `_decode_line` reads as well.
        return None if codecs.lookup(charset).name == "iso8859-1" else data.decode(charset)
    except LookupError:
        raise JSBachError(f"{name} declares the unknown charset {charset}", hint="save it as UTF-8") from None
    except UnicodeError:
        return None


def _decode_line(line: bytes) -> str:
    for encoding in "utf-8", "cp1252":
        try:
            return line.decode(encoding)
        except UnicodeDecodeError:
            continue
    return line.decode("latin-1")


def _reason(error: Exception) -> str:
    if isinstance(error, FileNotFoundError):
        return "there is no such file"
    if isinstance(error, IsADirectoryError):
        return "it is a folder"
    return str(getattr(error, "strerror", None) or error).lower()
