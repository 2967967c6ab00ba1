"""What ABC's decorations and quoted texts put on the page."""

import re
from functools import lru_cache

from jsbach.abcfile.text import decoded
from jsbach.errors import did_you_mean
from jsbach.music.jumps import closes_its_bar, meaning_of_text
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
    Tremolo,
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
    Ornament.STACCATISSIMO: "wedge staccatissimo",
    Ornament.TENUTO: "tenuto",
    Ornament.ACCENT: "> accent emphasis",
    Ornament.MARCATO: "^ marcato",
    Ornament.FERMATA: "fermata ferm",
    Ornament.FERMATA_BELOW: "invertedfermata",
    Ornament.TRILL: "trill tr",
    Ornament.MORDENT: "lowermordent mordent",
    Ornament.UPPER_MORDENT: "uppermordent pralltriller",
    Ornament.TURN: "turn",
    Ornament.INVERTED_TURN: "invertedturn",
    Ornament.STRUCK_TURN: "turnx",
    Ornament.STRUCK_INVERTED_TURN: "invertedturnx",
    Ornament.ROLL: "roll",
    Ornament.SLIDE: "slide",
    Ornament.UP_BOW: "upbow",
    Ornament.DOWN_BOW: "downbow",
    Ornament.OPEN: "open",
    Ornament.STOPPED: "+ plus",
    Ornament.SNAP: "snap",
    Ornament.THUMB: "thumb",
    Ornament.BREATH: "breath",
    Ornament.SHORT_PHRASE: "shortphrase",
    Ornament.MEDIUM_PHRASE: "mediumphrase",
    Ornament.LONG_PHRASE: "longphrase",
    Ornament.ARPEGGIO: "arpeggio",
    Ornament.SEGNO: "segno",
    Ornament.CODA: "coda",
    Span.CRESCENDO: "<( crescendo( cresc(",
    Span.DIMINUENDO: ">( diminuendo( dim( decrescendo( decresc(",
    Span.HAIRPIN_END: "<) >) crescendo) cresc) diminuendo) dim) decrescendo) decresc)",
    Span.TRILL_START: "trill(",
    Span.TRILL_END: "trill)",
    Tremolo(1): "/ trem1",
    Tremolo(2): "// trem2",
    Tremolo(3): "/// trem3",
    Tremolo(4): "//// trem4",
    Dynamic("sfz"): "sff sffz sforzando",
    Dynamic("fp"): "sfp sfpp sfzp",
    Dynamic("rfz"): "rf",
    Annotation("cresc.", below=True): "cresc cresc. crescendo",
    Annotation("dim.", below=True): "dim dim. diminuendo decresc decresc. decrescendo",
    Annotation("Ped.", below=True): "ped ped(",
    Annotation("*", below=True): "ped-up ped)",
    Annotation("gliss."): "-( ~( glissando(",
    Annotation("8va"): "8va(",
    Annotation("8vb", below=True): "8vb(",
    Annotation("15ma"): "15ma(",
    Annotation("15mb", below=True): "15mb(",
    Annotation("loco"): "8va) 8vb) 15ma) 15mb)",
    Annotation("Fine"): "fine",
    Annotation("D.C."): "d.c. dacapo",
    Annotation("D.S."): "d.s. dalsegno",
    Annotation("To Coda"): "dacoda tocoda alcoda",
    Annotation("D.C. al Fine"): "d.c.alfine",
    Annotation("D.C. al Coda"): "d.c.alcoda",
    Annotation("D.S. al Fine"): "d.s.alfine",
    Annotation("D.S. al Coda"): "d.s.alcoda",
}
_MARKS = {name: mark for mark, names in _SPELLINGS.items() for name in names.split()}
_MARKS |= {name: Dynamic(name) for name in (*VELOCITIES, *SUDDEN_DYNAMICS)}
_MARKS |= {str(finger): Fingering(finger) for finger in range(6)}

# These only steer another program's engraver, or end what is printed as a word.
_UNPRINTED = "nil none -) ~) glissando) invisible beamon beambr1 beambr2 xstem stemless rbstop rbend editorial courtesy"
_CLOSING = {
    *(Ornament.FERMATA, Ornament.FERMATA_BELOW, Ornament.BREATH, Span.HAIRPIN_END, Span.TRILL_END),
    *(Ornament.SHORT_PHRASE, Ornament.MEDIUM_PHRASE, Ornament.LONG_PHRASE),
}
_POSITION = re.compile(r"[\^_<>]|@(?:-?[\d.]+,-?[\d.]+)?")


def decoration(name: str) -> Mark | None:
    """A jump may be spelled in any way that quoted text may."""
    return _MARKS.get(name.lower().replace(" ", "")) or (Annotation(name) if meaning_of_text(name) else None)


def is_known(name: str) -> bool:
    return decoration(name) is not None or name in _UNPRINTED.split()


def nearest_name(name: str) -> str | None:
    return did_you_mean(name, _MARKS)


@lru_cache(maxsize=1024)
def quoted(text: str) -> tuple[Mark, ...]:
    """A chord symbol, or with a sign that places it, an annotation for each of its lines."""
    if not _POSITION.match(text):
        words = decoded(text.replace("\\n", " ")).strip()
        return (ChordSymbol(words),) if words else ()
    marks, below = [], False
    for line in decoded(text.replace("\\n", ";")).split(";"):
        if position := _POSITION.match(line):
            line, below = line[position.end() :], line[0] == "_"
        marks += [Annotation(line.strip(), below)] if line.strip() else []
    return tuple(marks)


def closes_a_passage(mark: Mark) -> bool:
    """Written before a bar line, such a mark belongs to the note before; any other goes to the next."""
    return mark in _CLOSING or closes_its_bar(mark)
