"""From bytes to text, however a file was saved."""

import codecs
import re

from jsbach.errors import JSBachError, Notify, Place, warning
from jsbach.inputs.kinds import refuse_foreign_bytes

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED_CHARSET = re.compile(rb"(?:^|[\r\n])(?:%%|I:[ \t]*)abc-charset[ \t]+([\w.:-]+)")
# No Western word has so many accents in a row, nor do two words in a row have nothing else.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{6}|[\xc0-\xff]{4}|(?<![A-Za-z])[\xc0-\xff]{2,} [\xc0-\xff]{2,}")
# Python keeps a byte that is not UTF-8 as a surrogate. Windows-1252 has five gaps, which Latin-1 fills.
_AS_WINDOWS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}


def decode(data: bytes, name: str, notify: Notify) -> str:
    refuse_foreign_bytes(data, name)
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
    lines = data.splitlines(keepends=True)
    decoded = list(map(_decode_line, lines))
    for number, (line, text) in enumerate(zip(lines, decoded, strict=True), 1):
        if not _is_utf_8(line) and (run := _NOT_WESTERN.search(line)):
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
    """Byte by byte, because files are pasted together from others in different encodings."""
    return line.decode("utf-8", "surrogateescape").translate(_AS_WINDOWS)


def _is_utf_8(line: bytes) -> bool:
    return line.decode("utf-8", "ignore").encode() == line
