"""The MusicXML file: its heading, and a part for each group of staves."""

from fractions import Fraction
from math import lcm
from xml.etree.ElementTree import Element, indent, tostring

from jsbach.music import instruments
from jsbach.music.events import Clef, Instrument, Part, Transposition
from jsbach.music.key import Key
from jsbach.music.score import Score
from jsbach.output.musicxml import signs
from jsbach.output.musicxml.accidentals import shown_accidentals
from jsbach.output.musicxml.notes import NoteWriter
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Group, Line, Measure, Ottava, Sheet, Symbol

_PROLOGUE = """\
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">
"""


def symbol_id(line: int, measure: int, position: int) -> str:
    """The id of each of a symbol's `note` elements is this, a hyphen, and its place in the chord."""
    return f"n{line}-{measure}-{position}"


def write_musicxml(score: Score, sheet: Sheet) -> str:
    root = Element("score-partwise", version="4.0")
    add(root, "work/work-title", score.title)
    identification = add(root, "identification")
    if score.composer:
        add(identification, "creator", score.composer, type="composer")
    add(identification, "encoding/software", "JSBach")
    texts = {
        "title": score.title,
        "subtitle": score.subtitle,
        "composer": score.composer,
        "words": "\n".join(score.words),
    }
    for kind, text in texts.items():
        if text and (score.subtitle or score.words):  # only credits can hold those two, and then they must hold all
            credit = add(root, "credit", page=1)
            add(credit, "credit-type", kind)
            add(credit, "credit-words", text)
    part_list = add(root, "part-list")
    if len(sheet.groups) > 1:
        add(add(part_list, "part-group", type="start"), "group-symbol", "bracket")
    first_line = 0
    for number, group in enumerate(sheet.groups, 1):
        part = _PartWriter(group, f"P{number}", first_line)
        part.declare(part_list)
        part.write(add(root, "part", id=part.id))
        first_line += len(part.lines)
    if len(sheet.groups) > 1:
        add(part_list, "part-group", type="stop")
    indent(root)
    return _PROLOGUE + tostring(root, encoding="unicode") + "\n"


class _PartWriter:
    def __init__(self, group: Group, identifier: str, first_line: int) -> None:
        self.group = group
        self.id = identifier
        self.first_line = first_line
        self.lines: list[tuple[Line, NoteWriter, bool]] = []  # each with whether it leads its staff
        for number, staff in enumerate(group.staves, 1):
            accidentals = shown_accidentals(staff)
            for line in staff.lines:
                writer = NoteWriter(len(self.lines) + 1, number, accidentals, self._divisions)
                self.lines.append((line, writer, line is staff.lines[0]))
        symbols = [symbol for line, _, _ in self.lines for symbol in line.symbols]
        self.whole_note = lcm(4, *{symbol.length.denominator for symbol in symbols})
        opening = [_instrument_of(line.measures[0].symbols[0]) or Instrument() for line, _, _ in self.lines]
        used = dict.fromkeys([*opening, *filter(None, map(_instrument_of, symbols))])
        self.instruments = {sound: f"{identifier}-I{number}" for number, sound in enumerate(used, 1)}
        for (_, writer, _), sound in zip(self.lines, opening, strict=True):
            writer.instrument = self.instruments[sound] if len(used) > 1 else None
        self.ottavas: dict[int, int] = {}  # the size of the bracket in force, by staff

    def _divisions(self, length: Fraction) -> int:
        return int(length * self.whole_note)

    def declare(self, part_list: Element) -> None:
        part = add(part_list, "score-part", id=self.id)
        add(part, "part-name", "\n".join(filter(None, [self.group.name, *(staff.name for staff in self.group.staves)])))
        for sound, identifier in self.instruments.items():
            name = "drums" if sound.drums else instruments.NAMES[sound.program]
            add(add(part, "score-instrument", id=identifier), "instrument-name", name)
        for sound, identifier in self.instruments.items():
            midi = add(part, "midi-instrument", id=identifier)
            if sound.drums:
                add(midi, "midi-channel", 10)
            add(midi, "midi-program", sound.program + 1)

    def write(self, part: Element) -> None:
        leader = self.lines[0][0].measures
        has_pickup = bool(leader[0].meter and leader[0].length < leader[0].meter.bar_length)
        ending: tuple[int, ...] = ()
        for at, measure in enumerate(leader):
            element = add(
                part, "measure", number=at + (not has_pickup), implicit="yes" if has_pickup and not at else None
            )
            ending = measure.ending or ending
            signs.add_opening_bar(element, measure)
            self._add_attributes(
                element, [(line.measures[at].symbols[0], w) for line, w, leads in self.lines if leads], at, measure
            )
            for number, (line, writer, leads) in enumerate(self.lines):
                if number:
                    add(element, "backup/duration", self._divisions(self.lines[number - 1][0].measures[at].length))
                self._add_line(element, number, at, writer, leads)
                if leads:
                    self._stop_ottava(element, line.measures[at + 1 : at + 2], writer.staff)
            signs.add_closing_bar(element, measure, ending)

    def _add_attributes(
        self, element: Element, firsts: list[tuple[Symbol, NoteWriter]], at: int | None, measure: Measure
    ) -> None:
        """The signs before the first symbol on each staff. `at` is None in the middle of a measure."""
        attributes = add(element, "attributes")
        found = [(sign, writer.staff) for symbol, writer in firsts for sign in symbol.signs]
        keys = [sign for sign, _ in found if isinstance(sign, Key)]
        if at == 0:
            add(attributes, "divisions", self.whole_note // 4)
        if keys or at == 0:
            signs.add_key(attributes, keys[-1] if keys else Key())
        if at == 0 or (at and measure.shows_meter):
            signs.add_meter(attributes, measure.meter)
        if at == 0 and len(self.group.staves) > 1:
            add(attributes, "staves", len(self.group.staves))
        for staff, clef in {staff: sign for sign, staff in found if isinstance(sign, Clef)}.items():
            signs.add_clef(attributes, clef, staff)
        for shift in [sign for sign, _ in found if isinstance(sign, Transposition)][-1:]:
            transpose = add(attributes, "transpose")
            add(transpose, "diatonic", round(shift.semitones * 7 / 12))
            add(transpose, "chromatic", shift.semitones)
        if not len(attributes):
            element.remove(attributes)

    def _add_line(self, element: Element, number: int, at: int, writer: NoteWriter, leads: bool) -> None:
        measure = self.lines[number][0].measures[at]
        padded = [None, *measure.symbols, None]
        for position, symbol in enumerate(measure.symbols):
            if leads and position and symbol.signs:
                self._add_attributes(element, [(symbol, writer)], None, measure)
            for item in [*symbol.signs, *symbol.marks]:
                if isinstance(item, Ottava):
                    self._start_ottava(element, item.octaves, writer.staff)
                elif isinstance(item, Instrument):
                    writer.instrument = writer.instrument and self.instruments[item]
                elif not isinstance(item, Part) or self.first_line + number == 0:
                    signs.add_direction(element, item, writer.staff)
            name = symbol_id(self.first_line + number, at, position)
            writer.add_symbol(element, (padded[position], symbol, padded[position + 2]), measure.layer, name)

    def _start_ottava(self, element: Element, octaves: int, staff: int) -> None:
        if octaves:
            kind, side = ("down", "above") if octaves > 0 else ("up", "below")
            size = self.ottavas[staff] = 7 * abs(octaves) + 1
            add(signs.direction(element, staff, side), "octave-shift", type=kind, size=size, number=staff)

    def _stop_ottava(self, element: Element, following: list[Measure], staff: int) -> None:
        """At the end of the last measure under the bracket."""
        goes_on = following and not any(isinstance(sign, Ottava) for sign in following[0].symbols[0].signs)
        if not goes_on and (size := self.ottavas.pop(staff, None)):
            add(signs.direction(element, staff), "octave-shift", type="stop", size=size, number=staff)


def _instrument_of(symbol: Symbol) -> Instrument | None:
    return next((sign for sign in reversed(symbol.signs) if isinstance(sign, Instrument)), None)
