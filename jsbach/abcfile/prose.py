"""Telling music from prose, where ABC's own rules do not."""

import re
from itertools import pairwise
from typing import NamedTuple

from jsbach.abcfile.decorations import SYMBOLS
from jsbach.abcfile.tokens import tokenize
from jsbach.generated.AbcLexer import AbcLexer as L

_ENOUGH_TO_JUDGE = 2000  # characters
_NOTES = (L.PITCH, L.REST, L.BAR_REST)
_WORDS = re.compile(r"[A-Za-z]+|[A-Za-z ,.'!:()-]*\b[A-Za-z]?[a-z]{2,}\b[A-Za-z ,.'!:()-]*")

_NAME = re.compile(r"(?:[A-Z][a-z]+\b[ .]*){1,2}")


class Tally(NamedTuple):
    notes: int
    bars: int
    foreign: int  # letters that are no note, and decorate none
    strays: int  # other characters with no meaning

    @property
    def is_music(self) -> bool:
        """Beyond doubt, though it may have a slip."""
        return self.bars > 0 and self.foreign * 10 <= self.notes and self.strays * 3 <= self.notes

    @property
    def may_be_music(self) -> bool:
        return self.notes > 1 and (self.is_music or (self.bars > 1 and self.foreign < self.notes))


def tally(line: str) -> Tally:
    notes = bars = foreign = strays = 0
    for token, after in pairwise(tokenize(line[:_ENOUGH_TO_JUDGE])):
        notes += token.type in _NOTES
        bars += token.type == L.BAR and token.text != ":"
        if token.type == L.SYMBOL and token.text not in SYMBOLS:
            foreign += after.type not in (L.PITCH, L.CHORD_OPEN) or after.start > token.end
        elif token.type == L.STRAY:
            foreign += token.text.isalpha()
            strays += not token.text.isalpha()
    return Tally(notes, bars, foreign, strays)


def is_prose(line: str, follows_prose: bool) -> bool:
    """Beyond doubt. After `Cheers,` so is `Dave`."""
    if "|" in line:
        return False
    count = tally(line)
    is_name = follows_prose and bool(_NAME.fullmatch(line))
    return is_name or (not count.bars and count.foreign > 1 and count.foreign * 3 >= count.notes)


def is_bare_music(line: str) -> bool:
    """Of a line with no bar line, such as `G2 c2`. Words like `a bad face` are made of notes too."""
    count = tally(line)
    return count.notes > 0 and not count.foreign + count.strays and not _WORDS.fullmatch(line.strip()[:200])
