"""The plan of a tunebook: what stands where on each page. Lengths are in points, from the top left corner."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from math import ceil
from typing import NamedTuple

from jsbach.output.notation.model import Heading

MARGIN = 42  # at the top, at the sides and at the foot, where the page's number stands
ROW = 14  # the height of a line of the contents
_GAPS = 20, 50  # between two tunes: the least, and the most when a page has room to spare
_SMALLEST_SCALE = 0.88  # a page is made this much smaller if one more tune then fits
_TITLE_HEIGHT, _LIST_HEADING_HEIGHT, _GUTTER = 110, 36, 32
_ARTICLE = re.compile(r"^(?:the|an?) +(?=\S)")


class Paper(NamedTuple):
    width: float
    height: float


class Strip(NamedTuple):
    """The printed stretch of one of a tune's own pages. It is never cut."""

    top: float
    bottom: float

    @property
    def height(self) -> float:
        return self.bottom - self.top


class Tune(NamedTuple):
    heading: Heading
    strips: list[Strip]

    @property
    def title(self) -> str:
        return " ".join(self.heading.title.split()) or "Untitled"


class Placed(NamedTuple):
    """A strip in the book. Tunes and their strips count from 0, and pages from 1, as printed."""

    tune: int
    strip: int
    page: int
    top: float
    scale: float


class Entry(NamedTuple):
    """A line of the contents or the index."""

    title: str
    target: Placed
    letter: str = ""  # stands beside the first title that is filed under it


class Row(NamedTuple):
    entry: Entry
    left: float
    baseline: float
    width: float


@dataclass
class Page:
    heading: str = ""  # of the list that starts on it
    heading_top: float = MARGIN
    rows: list[Row] = field(default_factory=list)
    strips: list[Placed] = field(default_factory=list)


class Plan(NamedTuple):
    title: str
    paper: Paper
    tunes: Sequence[Tune]
    pages: list[Page]


def plan_book(title: str, paper: Paper, tunes: Sequence[Tune]) -> Plan:
    filled = _filled_pages(tunes, paper)

    def music_from(first: int) -> tuple[list[Page], list[Entry]]:
        pages = [Page(strips=list(_placed(strips, number, paper))) for number, strips in enumerate(filled, first)]
        return pages, [Entry(tunes[each.tune].title, each) for page in pages for each in page.strips if not each.strip]

    def contents(entries: list[Entry]) -> list[Page]:
        return _list_pages("Contents", entries, paper, MARGIN + _TITLE_HEIGHT)

    # The contents come first, so their length must be known before any page has its number.
    music, entries = music_from(len(contents(music_from(1)[1])) + 1)
    index = _list_pages("Index of titles", list(_index(tunes, entries)), paper, MARGIN)
    return Plan(title, paper, tunes, [*contents(entries), *music, *index])


_Numbered = tuple[int, int, Strip]


def _filled_pages(tunes: Sequence[Tune], paper: Paper) -> list[list[_Numbered]]:
    pages: list[list[_Numbered]] = []
    room = 0.0
    for tune, (_, strips) in enumerate(tunes):
        for number, strip in enumerate(strips):
            if not pages or strip.height > room:
                pages.append([])
                room = (paper.height - 2 * MARGIN) / _SMALLEST_SCALE
            pages[-1].append((tune, number, strip))
            room -= strip.height + _GAPS[0]
    return pages


def _placed(strips: list[_Numbered], page: int, paper: Paper) -> Iterator[Placed]:
    room, printed, gaps = paper.height - 2 * MARGIN, sum(strip.height for _, _, strip in strips), len(strips) - 1
    gap = min(max((room - printed) / max(gaps, 1), _GAPS[0]), _GAPS[1])
    scale = room / max(room, printed + gaps * gap)
    top: float = MARGIN
    for tune, number, strip in strips:
        yield Placed(tune, number, page, top, scale)
        top += (strip.height + gap) * scale


def _index(tunes: Sequence[Tune], contents: list[Entry]) -> Iterator[Entry]:
    """Every title of every tune."""
    titles = [
        (_sort_key(title), title, entry.target)
        for tune, entry in zip(tunes, contents, strict=True)
        for title in dict.fromkeys([tune.title, *map(str.strip, tune.heading.subtitle.splitlines())])
        if title
    ]
    for letter, group in groupby(sorted(titles), lambda each: each[0][:1]):
        for at, (_, title, target) in enumerate(group):
            yield Entry(title, target, letter.upper() if letter.isalpha() and not at else "")


def _sort_key(title: str) -> str:
    """Case, accents, punctuation and an English article do not count, and No. 9 comes before No. 10."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", title.casefold()) if c.isalnum() or c.isspace())
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), _ARTICLE.sub("", " ".join(plain.split())))


def _list_pages(heading: str, entries: list[Entry], paper: Paper, top: float) -> list[Page]:
    """In one column if that fits on a page, and otherwise in two."""
    pages: list[Page] = []
    while entries:
        page = Page() if pages else Page(heading, top)
        start = MARGIN if pages else top + _LIST_HEADING_HEIGHT
        most = int((paper.height - MARGIN - start) / ROW)
        columns = 2 if pages or len(entries) > most else 1
        width = (paper.width - 2 * MARGIN - _GUTTER) / 2 if columns == 2 else paper.width * 0.6
        length = min(most, ceil(len(entries) / columns))
        for left in (MARGIN, MARGIN + width + _GUTTER) if columns == 2 else ((paper.width - width) / 2,):
            page.rows += [Row(entry, left, start + at * ROW, width) for at, entry in enumerate(entries[:length], 1)]
            entries = entries[length:]
        pages.append(page)
    return pages
