"""The text of a field: its comment cut off, and its escapes decoded."""

import re
import unicodedata

from jsbach.errors import printable

_ACCENTS = {
    "`": "\u0300",
    "'": "\u0301",
    "^": "\u0302",
    "~": "\u0303",
    "=": "\u0304",
    "u": "\u0306",
    ".": "\u0307",
    '"': "\u0308",
    "o": "\u030a",
    "H": "\u030b",
    "v": "\u030c",
    "c": "\u0327",
    ",": "\u0327",
    ";": "\u0328",
}
_LETTERS = dict(zip("ss AE ae OE oe AA aa /O /o /L /l DH dh TH th".split(), "ßÆæŒœÅåØøŁłÐðÞþ", strict=True))
_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[0-3][0-7]{2}|[\\%&]|[^\\][A-Za-z])|&#?\w{1,30};")
_COMMENT = re.compile(r"(?<!\\)%")


def comment_start(text: str) -> int | None:
    found = _COMMENT.search(text)
    return found.start() if found else None


def uncommented(text: str) -> str:
    return text[: comment_start(text)].strip()


def decoded(text: str) -> str:
    return printable(unicodedata.normalize("NFC", _ESCAPE.sub(_character, text)))


def _character(escape: re.Match[str]) -> str:
    code = escape[1]
    if code is None:
        from html import unescape

        return unescape(escape[0])
    if len(code) > 2:
        number = int(code, 8) if len(code) == 3 else int(code[1:], 16)
        return chr(number) if number <= 0x10FFFF else escape[0]
    if len(code) == 1 or code in _LETTERS:
        return _LETTERS.get(code, code)
    accented = unicodedata.normalize("NFC", code[1] + _ACCENTS.get(code[0], "?"))
    return accented if len(accented) == 1 else escape[0]
