"""The words around the music: the heading, and the texts above, between and below its lines."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from jsbach.music.events import TextBlock, TextStyle
from jsbach.output.lilypond.words import block, column, quoted
from jsbach.output.notation import room
from jsbach.output.notation.model import Heading, Sheet

_TEXT_POINTS = 11  # the size that `room.text_width` measures
_TITLE, _LONG_TITLE, _SUBTITLE, _SIDES, _LONG_SIDES = 18, 14, 12, 10, 8
_HANGING = 3  # staff spaces for the number of a verse
_NUMBERED = re.compile(r"\s*(\d{1,2}[.)])\s*(?=[^\d\s])")
_BOLD = 1.12  # how much wider


def _share(text: str, points: float) -> float:
    """Of the page's width."""
    return max(map(room.text_width, text.split("\n"))) * points / _TEXT_POINTS / room.PAGE_WIDTH


def widest_words(sheet: Sheet) -> float:
    """As a share of the page's width."""
    title, subtitle, left, right = sheet.heading
    texts = (line for blocks in sheet.texts.values() for each in blocks for line in each.lines)
    shares = [_share(title, _TITLE * _BOLD), _share(subtitle, _SUBTITLE), _share(left, _SIDES) + _share(right, _SIDES)]
    return 0.03 + max([*shares, *(_share(line, _TEXT_POINTS) for line in texts)])


def heading(words: Heading, scale: float, share: float) -> str:
    """Its size is the same however small the music is. It has that share of the page's width."""
    title = max(_LONG_TITLE, min(_TITLE, int(share / max(0.01, _share(words.title, _BOLD)))))
    rows = [
        rf"\fill-line {{ \abs-fontsize #{points} {face} {column(_wrapped(text, points * wider, share), 'center')} }}"
        for text, points, face, wider in (
            (words.title, title, r"\bold", _BOLD),
            (words.subtitle, _SUBTITLE, r"\upright", 0.95),
        )
        if text
    ]
    if words.left or words.right:
        points = _SIDES if words.right.count("\n") < 2 and _share(words.right, _SIDES) < 0.7 else _LONG_SIDES
        left_share = min(share / 3, _share(words.left, points) + 0.02)
        left, right = _wrapped(words.left, points, left_share), _wrapped(words.right, points, share - left_share)
        sides = rf"\fill-line {{ \italic {column(left, 'left')} {column(right, 'right')} }}"
        rows.append(rf"\abs-fontsize #{points} {sides}")
    spaced = [part for row in rows for part in (rf"\vspace #{0.25 / scale**2:.2f}", row)][1:]
    return block(r"\markup \override #'(baseline-skip . 2.7) \column {", spaced) if rows else "##f"


def _wrapped(text: str, points: float, share: float) -> list[str]:
    lines = []
    for line in text.split("\n"):
        excess = _share(line, points) / share
        lines += (
            textwrap.wrap(line, max(1, int(len(line) / excess * 0.95)), break_on_hyphens=False)
            if excess > 1
            else [line]
        )
    return lines


def texts(blocks: Sequence[TextBlock], scale: float, share: float, are_last: bool) -> Iterator[str]:
    """A markup for each row of stanzas, so that a page may break between them."""
    for each in blocks:
        if each.style is not TextStyle.PLAIN:
            face = r"\large \bold " if each.style is TextStyle.HEADING else ""
            lines = _wrapped("\n".join(each.lines), _TEXT_POINTS * scale * (1.3 if face else 1), share)
            yield rf"\markup \fill-line {{ {face}{column(lines, 'center')} }}"
        else:
            yield from _stanzas(each.lines, scale, share, centred=are_last)
    if blocks and not are_last:
        yield r"\noPageBreak"


def _stanzas(lines: Sequence[str], scale: float, share: float, centred: bool) -> Iterator[str]:
    rows = room.stanza_rows(lines, scale)
    width = room.PAGE_WIDTH / scale * share
    pitch = width / max(map(len, rows), default=1)
    margin = max(0, (pitch - max(map(room.text_width, lines), default=0)) / 2) if centred else 0
    margin = max(margin, _HANGING * any(map(_NUMBERED.match, lines)))
    for row in rows:
        columns = (_stanza("\n".join(stanza), scale, share) for stanza in row)
        placed = " ".join(rf"\translate #'({margin + at * pitch:.1f} . 0) {each}" for at, each in enumerate(columns))
        yield rf"\markup \override #'(baseline-skip . 2.6) \overlay {{ {quoted('')} {placed} }}"


def _stanza(text: str, scale: float, share: float) -> str:
    """Its number hangs in the margin."""
    number = _NUMBERED.match(text)
    lines = column(_wrapped(text[number.end() :] if number else text, _TEXT_POINTS * scale, share), "left")
    return rf"\combine \right-align {quoted(number[1] + '  ')} {lines}" if number else lines
