"""What is attached to a note: slurs, brackets, ornaments and beams."""

from xml.etree.ElementTree import Element

from jsbach.music.marks import Fingering, Mark, Ornament, SlurStyle, Span, Tremolo
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Symbol

_MARKS: dict[Mark, str] = {
    Ornament.STACCATO: "articulations/staccato",
    Ornament.STACCATISSIMO: "articulations/staccatissimo",
    Ornament.TENUTO: "articulations/tenuto",
    Ornament.ACCENT: "articulations/accent",
    Ornament.MARCATO: "articulations/strong-accent",
    Ornament.SLIDE: "articulations/scoop",
    Ornament.BREATH: "articulations/breath-mark",
    Ornament.SHORT_PHRASE: "articulations/breath-mark",
    Ornament.MEDIUM_PHRASE: "articulations/breath-mark",
    Ornament.LONG_PHRASE: "articulations/caesura",
    Ornament.FERMATA: "fermata",
    Ornament.FERMATA_BELOW: "fermata",
    Ornament.TRILL: "ornaments/trill-mark",
    Ornament.MORDENT: "ornaments/mordent",
    Ornament.UPPER_MORDENT: "ornaments/inverted-mordent",
    Ornament.TURN: "ornaments/turn",
    Ornament.ROLL: "ornaments/turn",  # the format has no roll
    Ornament.INVERTED_TURN: "ornaments/inverted-turn",
    Ornament.STRUCK_TURN: "ornaments/turn",
    Ornament.STRUCK_INVERTED_TURN: "ornaments/inverted-turn",
    Ornament.UP_BOW: "technical/up-bow",
    Ornament.DOWN_BOW: "technical/down-bow",
    Ornament.OPEN: "technical/open-string",
    Ornament.STOPPED: "technical/stopped",
    Ornament.SNAP: "technical/snap-pizzicato",
    Ornament.THUMB: "technical/thumb-position",
    Ornament.ARPEGGIO: "arpeggiate",
    Span.TRILL_END: "ornaments/wavy-line",
}
_TEXTS: dict[Mark, str] = {
    Ornament.SHORT_PHRASE: "tick",
    Ornament.MEDIUM_PHRASE: "tick",
    Ornament.LONG_PHRASE: "single",
}
_ATTRIBUTES: dict[Mark, dict[str, str]] = {
    Ornament.FERMATA_BELOW: {"type": "inverted"},
    Ornament.STRUCK_TURN: {"slash": "yes"},
    Ornament.STRUCK_INVERTED_TURN: {"slash": "yes"},
    Span.TRILL_END: {"type": "stop"},
}
_SIDES = {None: None, True: "below", False: "above"}
GRACE_SLUR = 3  # the number of a slur with three others inside it, which music hardly has


def add_slur(notations: Element, kind: str, nested: int, voice: int, style: SlurStyle | None = None) -> None:
    shared = (nested * 4 + voice - 1) % 16 + 1  # a part has 16 slur numbers, which its voices share
    style = style or SlurStyle()
    line = "dotted" if style.dotted else None
    add(notations, "slur", type=kind, number=shared, line_type=line, placement=_SIDES[style.below])


def add_slurs(notations: Element, symbol: Symbol, voice: int) -> None:
    for nested in (GRACE_SLUR,) * symbol.grace_slur + symbol.slurs_ending:
        add_slur(notations, "stop", nested, voice)
    for nested in symbol.slurs_starting:
        add_slur(notations, "start", nested, voice, symbol.slur_styles.get(nested))


def add_bracket(notations: Element, before: Symbol | None, symbol: Symbol, after: Symbol | None) -> None:
    if symbol.tuplet and not (before and before.tuplet is symbol.tuplet):
        add(notations, "tuplet", type="start", bracket="yes" if symbol.bracketed else "no")
    if symbol.tuplet and not (after and after.tuplet is symbol.tuplet):
        add(notations, "tuplet", type="stop")


def add_marks(notations: Element, marks: tuple[Mark, ...]) -> None:
    for mark in marks:
        if isinstance(mark, Fingering):
            add(notations, "technical/fingering", mark.finger)
        elif isinstance(mark, Tremolo):
            add(notations, "ornaments/tremolo", mark.strokes, type="single")
        elif mark is Span.TRILL_START:
            ornaments = add(notations, "ornaments")
            add(ornaments, "trill-mark")
            add(ornaments, "wavy-line", type="start")
        elif mark in _MARKS:
            add(notations, _MARKS[mark], _TEXTS.get(mark), **_ATTRIBUTES.get(mark, {}))


def add_beams(note: Element, before: Symbol | None, symbol: Symbol, after: Symbol | None) -> None:
    if not (symbol.beam_before or symbol.beam_after):
        return
    for level in range(1, symbol.shape.flags + 1):
        left = symbol.beam_before and before is not None and before.shape.flags >= level
        right = symbol.beam_after and after is not None and after.shape.flags >= level
        hook = "backward hook" if symbol.beam_before else "forward hook"
        add(note, "beam", "continue" if left and right else "end" if left else "begin" if right else hook, number=level)
