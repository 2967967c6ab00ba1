"""Where the tunes of a file start and end, found with no parsing of their music."""

import re
from collections.abc import Iterator

from jsbach.abcfile.lines import SMALL_KEY
from jsbach.abcfile.prose import is_bare_music, tally
from jsbach.abcfile.tokens import MUSIC_LIKE_A_FIELD
from jsbach.errors import limits

_BLANK = r"[^\S\n]*+"
_FIELD_NAME = rf"(?!{MUSIC_LIKE_A_FIELD})[A-Za-z+]{_BLANK}:"
_BLOCK = rf"%%begin(?:(?!\n{_BLANK}%%begin)(?s:.))*?\n{_BLANK}%%end.*"
_INDEX = re.compile(rf"(?m)^{_BLANK}(?:X{_BLANK}:(?![|:])|x{_BLANK}:(?={_BLANK}\d+{_BLANK}$)){_BLANK}0*(\d{{1,9}})?")
_KEY = re.compile(rf"(?m)^{_BLANK}(?:K{_BLANK}:|k{_BLANK}:(?={_BLANK}(?:{SMALL_KEY}))).*")
_FIELD = re.compile(rf"(?m)^{_BLANK}{_FIELD_NAME}")
_TITLE_AFTER_GAP = re.compile(rf"\n{_BLANK}\n(?={_BLANK}[Tt]{_BLANK}:)")
_GAP = re.compile(rf"\n{_BLANK}\n")
_LINE = re.compile(rf"(?m)^{_BLANK}(?:{_BLOCK}|(?P<blank>\n)|(?P<music>(?!%|{_FIELD_NAME}).+))")
_PRINTED = re.compile(rf"(?m)^{_BLANK}(?:(?=%%begintext){_BLOCK}|(?:%%(?:text|center)\b|W:).*)")
_CLOSED = re.compile(r"(?:\|\]|\|\||:\|)\s*(?:%.*)?$")


def find_tunes(text: str) -> list[tuple[int, int | None]]:
    """The start of each tune, with the number after its `X:`. One with no `X:` has its position."""
    indexed = list(_INDEX.finditer(text))
    stop = indexed[0].start() if indexed else len(text)
    start = first.start() if (first := _FIELD.search(text, 0, stop)) else stop
    tunes: list[tuple[int, int | None]] = []
    # With no X:, a tune shows by its K: and its music, and the next one by a title after a blank line.
    while (key := _KEY.search(text, start, stop)) and (not indexed or "|" in text[key.end() : stop]):
        tunes.append((start, len(tunes) + 1))
        gap = _TITLE_AFTER_GAP.search(text, key.end(), stop)
        start = gap.end() if gap else stop
    tunes += [(index.start(), int(index[1]) if index[1] else 0 if "0" in index[0] else None) for index in indexed]
    return tunes or [(0, 1)]  # reading it will say what it lacks


def end_of_header(text: str, start: int, stop: int) -> int:
    return key.end() if (key := _KEY.search(text, start, stop)) else stop


def end_of_tune(text: str, start: int, stop: int, is_alone: bool) -> int:
    """Its first blank line after music. A file's only tune, or a double-spaced one, goes on up to the first prose."""
    body = end_of_header(text, start, stop)
    goes_on = is_alone or bool(_GAP.match(text, body) and len(_GAP.findall(text, start, body)) > 1)
    last_music, after_gap, is_sure = "", False, True
    for line in _LINE.finditer(text, body + 1, min(stop, start + 2 * limits.PIECE_BYTES)):
        if line["blank"]:
            if last_music and not goes_on:
                return line.start()
            after_gap, is_sure = True, False
        elif music := line["music"]:
            if after_gap:
                count = tally(music)
                is_open = is_sure or not _CLOSED.search(last_music[-200:])
                if not (count.is_music or (is_sure and count.may_be_music) or (is_open and is_bare_music(music))):
                    return line.start()
            last_music, is_sure = music, True
    return stop


def music_between(text: str, start: int, stop: int) -> int | None:
    """Where the first line of music stands in text that belongs to no tune."""
    lines = (line for line in _LINE.finditer(text, start, stop) if "|" in (line["music"] or ""))
    return next((line.start("music") for line in lines if tally(line["music"]).may_be_music), None)


def printed_between(text: str, start: int, stop: int) -> Iterator[re.Match[str]]:
    """What asks to be printed, in text that belongs to no tune."""
    return _PRINTED.finditer(text, start, stop)


def last_paragraph(text: str, start: int, stop: int) -> int:
    """Where the lines start that no blank line parts from `stop`."""
    blanks = [line.end() for line in _LINE.finditer(text, start, stop) if line["blank"]]
    return blanks[-1] if blanks else stop
