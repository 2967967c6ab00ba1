"""One `part`: the measures of an instrument's staves."""

from collections.abc import Iterator
from fractions import Fraction
from math import lcm
from xml.etree.ElementTree import Element

from jsbach.music.events import Instrument
from jsbach.output.musicxml import directions, signs
from jsbach.output.musicxml.accidentals import shown_accidentals
from jsbach.output.musicxml.conductor import Conductor
from jsbach.output.musicxml.notes import NoteWriter, following
from jsbach.output.musicxml.sounds import Sounds
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Group, Line, Ottava, Symbol


def symbol_id(line: int, measure: int, position: int) -> str:
    """The id of each of a symbol's `note` elements is this, a hyphen, and its place in the chord."""
    return f"n{line}-{measure}-{position}"


class PartWriter:
    def __init__(self, group: Group, identifier: str, first_line: int, conductor: Conductor) -> None:
        self.group = group
        self.id = identifier
        self.first_line = first_line
        self.conductor = conductor
        self.sounds = Sounds(identifier, [line for staff in group.staves for line in staff.lines])
        self.lines: list[tuple[Line, NoteWriter, bool]] = []  # each with whether it leads its staff
        for number, staff in enumerate(group.staves, 1):
            accidentals = shown_accidentals(staff)
            for line in staff.lines:
                writer = NoteWriter(len(self.lines) + 1, number, accidentals, self._divisions, self.sounds)
                self.lines.append((line, writer, line is staff.lines[0]))
        self.whole_note = lcm(4, *{symbol.length.denominator for line, _, _ in self.lines for symbol in line.symbols})
        self.ottavas: dict[int, int] = {}  # the size of the bracket in force, by line

    def _divisions(self, length: Fraction) -> int:
        return length.numerator * self.whole_note // length.denominator

    def declare(self, part_list: Element) -> None:
        part = add(part_list, "score-part", id=self.id)
        add(part, "part-name", "\n".join(filter(None, [self.group.name, *(staff.name for staff in self.group.staves)])))
        self.sounds.declare(part)

    def measures(self) -> Iterator[Element]:
        ending: tuple[int, ...] = ()
        for at, measure in enumerate(self.lines[0][0].measures):
            element = Element(
                "measure", {"number": str(measure.number)} | ({} if measure.counted else {"implicit": "yes"})
            )
            if measure.starts_line:
                add(element, "print", new_system="yes")
            ending = measure.ending or ending
            signs.add_opening_bar(element, measure)
            firsts = {staff: each.lines[0].measures[at].symbols[0] for staff, each in enumerate(self.group.staves, 1)}
            divisions = None if at else self.whole_note // 4
            signs.add_attributes(element, firsts, len(firsts), measure, divisions)
            for number in range(len(self.lines)):
                if number:
                    add(element, "backup/duration", self._divisions(self.lines[number - 1][0].measures[at].length))
                self._add_line(element, number, at)
            signs.add_closing_bar(element, measure, ending)
            yield element

    def _add_line(self, element: Element, number: int, at: int) -> None:
        line, writer, leads = self.lines[number]
        measure = line.measures[at]
        is_top = self.first_line + number == 0
        if is_top:
            self.conductor.open_measure(element, at)
        for position, symbol in enumerate(measure.symbols):
            if leads and position and symbol.signs:
                signs.add_attributes(element, {writer.staff: symbol}, len(self.group.staves))
            for item in [*symbol.signs, *symbol.marks]:
                if isinstance(item, Ottava):
                    self._start_ottava(element, item.octaves, number)
                elif isinstance(item, Instrument):
                    writer.instrument = item
                elif not self.conductor.add_sign(element, item, at, writer.staff, is_top):
                    directions.add_direction(element, item, writer.staff)
            if is_top:  # after the signs, so that it follows a tempo mark from which the change sets out
                self.conductor.add_tempo_step(element, symbol)
            writer.add_symbol(element, line, at, position, symbol_id(self.first_line + number, at, position))
            if self.ottavas.get(number) and _ends_ottava(following(line, at, position)):
                self._stop_ottava(element, number)
        if is_top:
            self.conductor.close_measure(element, at)

    def _start_ottava(self, element: Element, octaves: int, line: int) -> None:
        if octaves:
            kind, side = ("down", "above") if octaves > 0 else ("up", "below")
            size = self.ottavas[line] = 7 * abs(octaves) + 1
            staff = self.lines[line][1].staff
            directions.add_one(element, staff, side, "octave-shift", type=kind, size=size, number=staff)

    def _stop_ottava(self, element: Element, line: int) -> None:
        size, staff = self.ottavas.pop(line), self.lines[line][1].staff
        directions.add_one(element, staff, "above", "octave-shift", type="stop", size=size, number=staff)


def _ends_ottava(upcoming: Symbol | None) -> bool:
    return upcoming is None or any(isinstance(sign, Ottava) for sign in upcoming.signs)
