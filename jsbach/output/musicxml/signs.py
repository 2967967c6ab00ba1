"""Keys, meters, clefs and bar lines."""

from collections.abc import Iterable, Mapping
from typing import TypeVar
from xml.etree.ElementTree import Element

from jsbach.music.events import BarStyle, Clef, Meter, Transposition
from jsbach.music.key import Key
from jsbach.music.transposing import Interval
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Measure, Shape, Symbol

T = TypeVar("T")

_BAR_STYLES = {
    BarStyle.DOUBLE: "light-light",
    BarStyle.FINAL: "light-heavy",
    BarStyle.THICK_THIN: "heavy-light",
    BarStyle.DOTTED: "dotted",
    BarStyle.INVISIBLE: "none",
}
_TYPES = {4: "long", 2: "breve", 1: "whole", 1 / 2: "half", 1 / 4: "quarter", 1 / 8: "eighth", 1 / 32: "32nd"}


def add_shape(parent: Element, shape: Shape, value_tag: str, dot_tag: str) -> None:
    add(parent, value_tag, _TYPES.get(float(shape.value)) or f"{shape.value.denominator}th")
    for _ in range(shape.dots):
        add(parent, dot_tag)


def add_attributes(
    element: Element,
    symbols: Mapping[int, Symbol],
    staves: int,
    starting: Measure | None = None,
    divisions: int | None = None,
) -> None:
    """The signs before a symbol on each of those staves. Only the part's first measure has `divisions`."""
    attributes = add(element, "attributes")
    keys = _latest(Key, symbols)
    if divisions:
        add(attributes, "divisions", divisions)
        keys = dict.fromkeys(symbols, Key()) | keys
    for staff, key in _for_all_if_alike(keys, staves):
        _add_key(add(attributes, "key", number=staff), key)
    if starting and (divisions or starting.shows_meter):
        _add_meter(attributes, starting.meter)
    if divisions and staves > 1:
        add(attributes, "staves", staves)
    for staff, clef in _latest(Clef, symbols).items():
        _add_clef(add(attributes, "clef", number=staff), clef)
    for staff, shift in _for_all_if_alike(_latest(Transposition, symbols), staves):
        _add_transposition(add(attributes, "transpose", number=staff), shift.semitones)
    if starting and starting.long_rest:
        add(attributes, "measure-style/multiple-rest", starting.long_rest)
    if not len(attributes):
        element.remove(attributes)


def _latest(kind: type[T], symbols: Mapping[int, Symbol]) -> dict[int, T]:
    return {staff: sign for staff, symbol in symbols.items() for sign in symbol.signs if isinstance(sign, kind)}


def _for_all_if_alike(signs: dict[int, T], staves: int) -> Iterable[tuple[int | None, T]]:
    """A sign with no staff's number holds for them all."""
    return [(None, signs[1])] if len(signs) == staves and len(set(signs.values())) == 1 else signs.items()


def _add_key(element: Element, key: Key) -> None:
    if key.is_standard:
        add(element, "fifths", key.fifths)
        add(element, "mode", key.mode)
        return
    for letter, alter in key.signature:
        add(element, "key-step", letter)
        add(element, "key-alter", alter)
    if not key.signature:
        add(element, "fifths", 0)


def _add_meter(attributes: Element, meter: Meter | None) -> None:
    if meter is None or not meter.is_printable:
        # Verovio divides by zero on some scores with <senza-misura>, so this is a signature that does not show.
        time = add(attributes, "time", print_object="no")
        add(time, "beats", 4)
        add(time, "beat-type", 4)
        return
    time = add(attributes, "time", symbol=("common" if meter.beats == 4 else "cut") if meter.as_symbol else None)
    add(time, "beats", "+".join(map(str, meter.groups or [meter.beats])))
    add(time, "beat-type", meter.beat_value)


def _add_clef(element: Element, clef: Clef) -> None:
    add(element, "sign", clef.sign)
    add(element, "line", clef.line)
    if clef.octave:
        add(element, "clef-octave-change", clef.octave)


def _add_transposition(element: Element, semitones: int) -> None:
    octaves = int(semitones / 12)
    interval = Interval.of(semitones - 12 * octaves)
    add(element, "diatonic", interval.steps)
    add(element, "chromatic", interval.semitones)
    if octaves:
        add(element, "octave-change", octaves)


def add_opening_bar(element: Element, measure: Measure) -> None:
    if measure.opens_repeat or measure.ending:
        barline = add(element, "barline", location="left")
        if measure.opens_repeat:
            add(barline, "bar-style", "heavy-light")
        if measure.ending:
            add(barline, "ending", measure.ending_label, number=_passes(measure.ending), type="start")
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
            add(barline, "repeat", direction="backward", times=None if measure.times == 2 else measure.times)


def _passes(ending: tuple[int, ...]) -> str:
    return ", ".join(map(str, ending))
