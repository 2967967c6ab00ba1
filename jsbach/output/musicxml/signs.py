"""Keys, meters, clefs, bar lines, and the directions that stand between notes."""

import re
from fractions import Fraction
from xml.etree.ElementTree import Element

from jsbach.music.events import QUARTER, BarStyle, Clef, Meter, Part, Sign, Tempo
from jsbach.music.key import Key
from jsbach.music.marks import Annotation, ChordSymbol, Dynamic, Mark, Ornament, Span
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Measure
from jsbach.output.notation.rhythm import SHAPES

_BAR_STYLES = {
    BarStyle.DOUBLE: "light-light",
    BarStyle.FINAL: "light-heavy",
    BarStyle.THICK_THIN: "heavy-light",
    BarStyle.DOTTED: "dotted",
    BarStyle.INVISIBLE: "none",
}
_WEDGES: dict[Mark, str] = {Span.CRESCENDO: "crescendo", Span.DIMINUENDO: "diminuendo", Span.HAIRPIN_END: "stop"}
_CHORD = re.compile(r"([A-G])([#b♯♭]?)([^/\s]{0,8})(?:/([A-Ga-g])([#b♯♭]?))?")
_CHORD_KINDS = {
    suffix: kind
    for kind, suffixes in {
        "major": " maj M",
        "minor": "m min -",
        "dominant": "7",
        "major-seventh": "maj7 M7",
        "minor-seventh": "m7 min7",
        "diminished": "dim o °",
        "diminished-seventh": "dim7 o7",
        "half-diminished": "m7b5 ø",
        "augmented": "aug +",
        "major-sixth": "6",
        "minor-sixth": "m6",
        "dominant-ninth": "9",
        "major-ninth": "maj9",
        "minor-ninth": "m9",
        "dominant-11th": "11",
        "dominant-13th": "13",
        "suspended-fourth": "sus sus4",
        "suspended-second": "sus2",
        "power": "5",
    }.items()
    for suffix in suffixes.split(" ")
}


def type_name(value: Fraction) -> str:
    names = {2: "half", 4: "quarter", 8: "eighth", 32: "32nd"}
    return "breve" if value > 1 else "whole" if value == 1 else names.get(value.denominator, f"{value.denominator}th")


def add_key(attributes: Element, key: Key) -> None:
    element = add(attributes, "key")
    if key.is_standard:
        add(element, "fifths", key.fifths)
        add(element, "mode", key.mode)
        return
    for letter, alter in key.signature:
        add(element, "key-step", letter)
        add(element, "key-alter", alter)
    if not key.signature:
        add(element, "fifths", 0)


def add_meter(attributes: Element, meter: Meter | None) -> None:
    if meter is None or not meter.is_printable:
        # Verovio divides by zero on some scores with <senza-misura>, so this is a signature that does not show.
        time = add(attributes, "time", print_object="no")
        add(time, "beats", 4)
        add(time, "beat-type", 4)
        return
    time = add(attributes, "time", symbol=("common" if meter.beats == 4 else "cut") if meter.as_symbol else None)
    add(time, "beats", "+".join(map(str, meter.groups or [meter.beats])))
    add(time, "beat-type", meter.beat_value)


def add_clef(attributes: Element, clef: Clef, staff: int) -> None:
    element = add(attributes, "clef", number=staff)
    add(element, "sign", clef.sign)
    add(element, "line", clef.line)
    if clef.octave:
        add(element, "clef-octave-change", clef.octave)


def add_opening_bar(element: Element, measure: Measure) -> None:
    if measure.opens_repeat or measure.ending:
        barline = add(element, "barline", location="left")
        if measure.opens_repeat:
            add(barline, "bar-style", "heavy-light")
        if measure.ending:
            label = ", ".join(f"{number}." for number in measure.ending)
            add(barline, "ending", label, number=_passes(measure.ending), type="start")
        if measure.opens_repeat:
            add(barline, "repeat", direction="forward")


def add_closing_bar(element: Element, measure: Measure, ending: tuple[int, ...]) -> None:
    style = "light-heavy" if measure.closes_repeat else _BAR_STYLES.get(measure.bar)
    if style or measure.stops_ending:
        barline = add(element, "barline", location="right")
        add(barline, "bar-style", style or "regular")
        if measure.stops_ending:
            add(barline, "ending", number=_passes(ending), type="stop" if measure.closes_repeat else "discontinue")
        if measure.closes_repeat:
            add(barline, "repeat", direction="backward")


def _passes(ending: tuple[int, ...]) -> str:
    return ", ".join(map(str, ending))


def direction(element: Element, staff: int, placement: str = "above") -> Element:
    """Add a direction, and give its `direction-type`."""
    outer = add(element, "direction", placement=placement)
    kind = add(outer, "direction-type")
    add(outer, "staff", staff)
    return kind


def add_direction(element: Element, item: Sign | Mark, staff: int) -> None:
    """Anything else is written elsewhere, or not at all."""
    match item:
        case Tempo():
            _add_tempo(element, item, staff)
        case Part(label):
            add(direction(element, staff), "rehearsal", label)
        case Dynamic(name):
            add(direction(element, staff, "below"), f"dynamics/{name}")
        case Annotation(text, below):
            add(direction(element, staff, "below" if below else "above"), "words", text, font_style="italic")
        case ChordSymbol(text):
            _add_chord_symbol(element, text, staff)
        case Ornament.SEGNO | Ornament.CODA:
            add(direction(element, staff), item.name.lower())
        case Span.CRESCENDO | Span.DIMINUENDO | Span.HAIRPIN_END:
            add(direction(element, staff, "below"), "wedge", type=_WEDGES[item])


def _add_tempo(element: Element, tempo: Tempo, staff: int) -> None:
    outer = add(element, "direction", placement="above")
    if tempo.text:
        add(outer, "direction-type/words", f"{tempo.text} ", font_weight="bold")
    beat = SHAPES.get(tempo.beat, SHAPES[QUARTER])
    metronome = add(outer, "direction-type/metronome")
    add(metronome, "beat-unit", type_name(beat.value))
    for _ in range(beat.dots):
        add(metronome, "beat-unit-dot")
    add(metronome, "per-minute", _decimal(tempo.quarters_per_minute * QUARTER / beat.length))
    add(outer, "staff", staff)
    add(outer, "sound", tempo=_decimal(tempo.quarters_per_minute))


def _decimal(number: Fraction) -> str:
    return f"{float(number):.3f}".rstrip("0").removesuffix(".")


def _add_chord_symbol(element: Element, text: str, staff: int) -> None:
    chord = _CHORD.fullmatch(text)
    if not chord or not (chord[3] in _CHORD_KINDS or any(map(str.isdigit, chord[3]))):
        add(direction(element, staff), "words", text)
        return
    harmony = add(element, "harmony")
    _add_degree(harmony, "root", chord[1], chord[2])
    add(harmony, "kind", _CHORD_KINDS.get(chord[3], "other"), text=chord[3])
    if chord[4]:
        _add_degree(harmony, "bass", chord[4].upper(), chord[5])
    add(harmony, "staff", staff)


def _add_degree(harmony: Element, role: str, letter: str, sign: str) -> None:
    degree = add(harmony, role)
    add(degree, f"{role}-step", letter)
    if sign:
        add(degree, f"{role}-alter", 1 if sign in "#♯" else -1)
