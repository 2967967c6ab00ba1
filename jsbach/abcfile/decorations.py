"""What ABC's decorations and quoted texts put on the page."""

import re

from jsbach.abcfile.text import decoded
from jsbach.music.marks import (
    SUDDEN_DYNAMICS,
    VELOCITIES,
    Annotation,
    ChordSymbol,
    Dynamic,
    Fingering,
    Mark,
    Ornament,
    Span,
)

# The letters that stand for a decoration until a U: field says otherwise. J and R are from older programs.
SYMBOLS = {
    ".": "staccato",
    "~": "roll",
    "H": "fermata",
    "J": "slide",
    "L": "accent",
    "M": "lowermordent",
    "O": "coda",
    "P": "uppermordent",
    "R": "roll",
    "S": "segno",
    "T": "trill",
    "u": "upbow",
    "v": "downbow",
}

_SPELLINGS: dict[Mark, str] = {
    Ornament.STACCATO: "staccato dot",
    Ornament.STACCATISSIMO: "wedge",
    Ornament.TENUTO: "tenuto",
    Ornament.ACCENT: "> accent emphasis",
    Ornament.MARCATO: "^ marcato",
    Ornament.FERMATA: "fermata ferm",
    Ornament.FERMATA_BELOW: "invertedfermata",
    Ornament.TRILL: "trill trill( tr",
    Ornament.MORDENT: "lowermordent mordent",
    Ornament.UPPER_MORDENT: "uppermordent pralltriller",
    Ornament.TURN: "turn turnx roll",
    Ornament.INVERTED_TURN: "invertedturn invertedturnx",
    Ornament.UP_BOW: "upbow",
    Ornament.DOWN_BOW: "downbow",
    Ornament.OPEN: "open",
    Ornament.STOPPED: "+ plus",
    Ornament.SNAP: "snap",
    Ornament.THUMB: "thumb",
    Ornament.BREATH: "breath",
    Ornament.ARPEGGIO: "arpeggio",
    Ornament.SEGNO: "segno",
    Ornament.CODA: "coda",
    Span.CRESCENDO: "<( crescendo(",
    Span.DIMINUENDO: ">( diminuendo(",
    Span.HAIRPIN_END: "<) >) crescendo) diminuendo)",
    Annotation("Fine"): "fine",
    Annotation("D.C."): "d.c. dacapo",
    Annotation("D.S."): "d.s.",
    Annotation("To Coda"): "dacoda",
    Annotation("D.C. al Fine"): "d.c.alfine",
    Annotation("D.C. al Coda"): "d.c.alcoda",
    Annotation("D.S. al Fine"): "d.s.alfine",
    Annotation("D.S. al Coda"): "d.s.alcoda",
}
_MARKS = {name: mark for mark, names in _SPELLINGS.items() for name in names.split()}
_MARKS |= {name: Dynamic(name) for name in (*VELOCITIES, *SUDDEN_DYNAMICS)}
_MARKS |= {str(finger): Fingering(finger) for finger in range(6)}

_POSITION = re.compile(r"[\^_<>]|@(?:-?[\d.]+,-?[\d.]+)?")


def decoration(name: str) -> Mark | None:
    return _MARKS.get(name.lower().replace(" ", ""))


def quoted(text: str) -> Mark | None:
    """A chord symbol, or with a sign that places it, an annotation."""
    position = _POSITION.match(text)
    words = decoded(text[position.end() if position else 0 :].replace("\\n", " ")).strip()
    if not words:
        return None
    return Annotation(words, below=text[0] == "_") if position else ChordSymbol(words)


def closes_a_passage(mark: Mark) -> bool:
    """Written before a bar line, such a mark belongs to the note before; any other goes to the next."""
    return mark in (Ornament.FERMATA, Ornament.FERMATA_BELOW, Ornament.BREATH, Span.HAIRPIN_END) or (
        isinstance(mark, Annotation | ChordSymbol)
        and bool(re.match(r"(?i)fine|d\.? ?[cs]\b|da capo|to coda", mark.text))
    )
