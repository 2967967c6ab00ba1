"""What stands between the notes: words, dynamics, tempo marks and chord symbols."""

from fractions import Fraction
from xml.etree.ElementTree import Element

from jsbach.music.events import QUARTER, Swing, Tempo
from jsbach.music.marks import Annotation, ChordSymbol, Dynamic, Mark, Span
from jsbach.output.musicxml.harmony import add_harmony
from jsbach.output.musicxml.signs import add_shape
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import PageSign, TempoWords
from jsbach.output.notation.rhythm import SHAPES

_WEDGES: dict[Mark, str] = {Span.CRESCENDO: "crescendo", Span.DIMINUENDO: "diminuendo", Span.HAIRPIN_END: "stop"}


def add_one(element: Element, staff: int, side: str, path: str, text: object = None, **attributes: object) -> Element:
    """Add a direction that shows one thing, and give it."""
    direction = add(element, "direction", placement=side)
    add(direction, f"direction-type/{path}", text, **attributes)
    add(direction, "staff", staff)
    return direction


def add_direction(element: Element, item: PageSign | Mark, staff: int) -> None:
    """Anything else is written elsewhere, or not at all."""
    match item:
        case Tempo():
            _add_tempo(element, item, staff)
        case TempoWords(text):
            add_one(element, staff, "above", "words", text, font_style="italic", font_weight="bold")
        case Swing():
            _add_swing(add(element, "sound/swing"), Fraction(item.long, item.short))
        case Dynamic(name):
            add_one(element, staff, "below", f"dynamics/{name}")
        case Annotation(text, below):
            add_one(element, staff, "below" if below else "above", "words", text, font_style="italic")
        case ChordSymbol(text):
            if rest := add_harmony(element, text, staff):
                add_one(element, staff, "above", "words", rest, font_style="normal")
        case Span() if item in _WEDGES:
            add_one(element, staff, "below", "wedge", type=_WEDGES[item])


def _add_tempo(element: Element, tempo: Tempo, staff: int) -> None:
    direction = add(element, "direction", placement="above")
    if tempo.text:
        add(direction, "direction-type/words", f"{tempo.text} ", font_weight="bold")
    beat = SHAPES.get(tempo.beat, SHAPES[QUARTER])
    metronome = add(direction, "direction-type/metronome")
    add_shape(metronome, beat, "beat-unit", "beat-unit-dot")
    add(metronome, "per-minute", max(1, round(tempo.quarters_per_minute * QUARTER / beat.length)))
    add(direction, "staff", staff)
    add(direction, "sound", tempo=decimal(tempo.quarters_per_minute))


def _add_swing(swing: Element, ratio: Fraction) -> None:
    if ratio == 1:
        add(swing, "straight")
    else:
        add(swing, "first", ratio.numerator)
        add(swing, "second", ratio.denominator)


def decimal(number: Fraction) -> str:
    return f"{float(number):.3f}".rstrip("0").removesuffix(".")
