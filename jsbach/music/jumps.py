"""What a mark means for the order of playing: da capo, dal segno, fine and the coda."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from jsbach.music.marks import Annotation, ChordSymbol, Mark, Ornament


class Landmark(Enum):
    SEGNO = auto()
    CODA = auto()  # of two, the first is where to leave and the second where to go on
    TO_CODA = auto()
    FINE = auto()


class Jump(NamedTuple):
    to_segno: bool  # or else to the start
    until: Landmark | None = None  # FINE or CODA, if it says so


_SIGNS: dict[Mark, Landmark] = {Ornament.SEGNO: Landmark.SEGNO, Ornament.CODA: Landmark.CODA}
_WORDS = {
    **dict.fromkeys(("segno", "sign", "𝄋"), Landmark.SEGNO),
    **dict.fromkeys(("coda", "𝄌"), Landmark.CODA),
    **dict.fromkeys(("tocoda", "alcoda", "allacoda", "dacoda", "to𝄌", "al𝄌"), Landmark.TO_CODA),
    **dict.fromkeys(("fine", "fin", "ilfine", "end", "ende"), Landmark.FINE),
}
# It may follow the name of what is played again: "Menuetto D.C."
_INITIAL = r"(?:\bd[.,] ?|^\W*d ?){}(?:\b|(?=al))"
_DA_CAPO = re.compile(_INITIAL.format("c") + r"|\bd(?:al?)?\W*capp?o")
_DAL_SEGNO = re.compile(_INITIAL.format("s") + r"|(?:\bd(?:[ae]l?)?|^\W*al)\W*(?:segno|𝄋)|\bdal s\b")
# What may stand beside a landmark: "rit. Fine", "Fine (last time)"
_REMARK = re.compile(r"(?<=\w)\W*\(.*\)|\b(?:rit|rall|(?:last|second|2nd) time)\b|[\s.,:;!()<>\[\]-]")
_LONGEST = 200  # characters


def meaning(mark: Mark) -> Jump | Landmark | None:
    if isinstance(mark, Annotation | ChordSymbol):
        return meaning_of_text(mark.text)
    return _SIGNS.get(mark)


@lru_cache(maxsize=1024)
def meaning_of_text(text: str) -> Jump | Landmark | None:
    text = text[:_LONGEST].lower()
    if jump := _DAL_SEGNO.search(text) or _DA_CAPO.search(text):
        rest = text[jump.end() :]
        until = Landmark.CODA if "coda" in rest or "𝄌" in rest else Landmark.FINE if "fin" in rest else None
        return Jump(jump.re is _DAL_SEGNO, until)
    return _WORDS.get(_REMARK.sub("", text))


def closes_its_bar(mark: Mark) -> bool:
    """Whether it acts at the end of its bar, so that before a bar line it belongs to the note before."""
    means = meaning(mark)
    return isinstance(means, Jump) or means in (Landmark.FINE, Landmark.TO_CODA)
