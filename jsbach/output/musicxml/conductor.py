"""What holds for all the parts, and so is written once: texts, jumps, and the steps of a changing tempo."""

from collections.abc import Iterator
from fractions import Fraction
from xml.etree.ElementTree import Element

from jsbach.music.events import ZERO, Part, Tempo, TempoRamp, TextStyle
from jsbach.music.jumps import Jump, Landmark, meaning, meaning_of_text
from jsbach.music.marks import Mark, Ornament
from jsbach.output.musicxml.directions import add_one, decimal
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Line, PageSign, Sheet, Symbol

_TO_CODA = {"tocoda": "coda"}
_SOUNDS: dict[Landmark | None, dict[str, str]] = {
    Landmark.FINE: {"fine": "yes"},
    Landmark.TO_CODA: _TO_CODA,
    Landmark.SEGNO: {"segno": "segno"},
    Landmark.CODA: {"coda": "coda"},
}


class Conductor:
    def __init__(self, sheet: Sheet) -> None:
        self._texts = sheet.texts
        self._measures = sheet.lines[0].measures
        self._tempo_steps = dict(_tempo_steps(sheet))
        self._leaving_sign, self._leaving_after = _way_to_the_coda(sheet)

    def open_measure(self, element: Element, at: int) -> None:
        for block in self._texts.get(at, ()):
            weight = "bold" if block.style is TextStyle.HEADING else None
            add_one(element, 1, "above", "words", "\n".join(block.lines), font_style="normal", font_weight=weight)

    def add_tempo_step(self, element: Element, symbol: Symbol) -> None:
        if tempo := self._tempo_steps.get(id(symbol)):
            add(element, "sound", tempo=decimal(tempo))

    def add_sign(self, element: Element, item: PageSign | Mark, at: int, staff: int, is_top: bool) -> bool:
        """Whether it was one of the form's."""
        if isinstance(item, Part):
            if is_top:
                add_one(element, staff, "above", "rehearsal", item.label)
            return True
        if item is Ornament.SEGNO or item is Ornament.CODA:
            direction = add_one(element, staff, "above", item.name.lower())
            if item is Ornament.SEGNO or at != self._leaving_sign:
                add(direction, "sound", **_sound_of(meaning(item)))
            return True
        return False

    def close_measure(self, element: Element, at: int) -> None:
        measure = self._measures[at]
        for text in [*([f"{measure.times}×"] if measure.closes_repeat and measure.times > 2 else []), *measure.jumps]:
            direction = add_one(element, 1, "above", "words", text, font_style="italic", halign="right")
            if sound := _sound_of(meaning_of_text(text)):
                add(direction, "sound", **sound)
        if at == self._leaving_after:
            add(element, "sound", **_TO_CODA)


def _sound_of(means: Jump | Landmark | None) -> dict[str, str]:
    if isinstance(means, Jump):
        return {"dalsegno": "segno"} if means.to_segno else {"dacapo": "yes"}
    return _SOUNDS.get(means, {})


def _way_to_the_coda(sheet: Sheet) -> tuple[int | None, int | None]:
    """Of two coda signs the first says where to leave. Gives its measure, and the last one played before the coda."""
    signs = {
        (at, position > 0)
        for line in sheet.lines
        for at, measure in enumerate(line.measures)
        for position, symbol in enumerate(measure.symbols)
        if symbol.marks and any(meaning(mark) is Landmark.CODA for mark in symbol.marks)
    }
    if len({at for at, _ in signs}) < 2:
        return None, None
    at, is_inside = min(signs)
    said = (meaning_of_text(text) for measure in sheet.lines[0].measures for text in measure.jumps)
    return at, None if Landmark.TO_CODA in said else at if is_inside else at - 1


def _timed(line: Line) -> Iterator[tuple[Fraction, Symbol]]:
    time = ZERO
    for symbol in line.symbols:
        yield time, symbol
        time += symbol.length


def _tempo_steps(sheet: Sheet) -> Iterator[tuple[int, Fraction]]:
    """MusicXML has no ramps, so each symbol of the top line under one, by its `id`, gets the tempo of its middle."""
    if not any(isinstance(sign, TempoRamp) for line in sheet.lines for symbol in line.symbols for sign in symbol.signs):
        return
    signs = ((time, sign) for line in sheet.lines for time, symbol in _timed(line) for sign in symbol.signs)
    changes = [(time, sign) for time, sign in signs if isinstance(sign, Tempo | TempoRamp)]
    changes.sort(key=lambda change: (change[0], isinstance(change[1], TempoRamp)), reverse=True)
    start, first = ZERO, Tempo().quarters_per_minute
    latest: Tempo | TempoRamp = Tempo()
    written = first

    def tempo_at(time: Fraction) -> Fraction:
        if isinstance(latest, Tempo) or time >= start + latest.length:
            return latest.quarters_per_minute
        return first + (latest.quarters_per_minute - first) * (time - start) / latest.length

    for time, symbol in _timed(sheet.lines[0]):
        while changes and changes[-1][0] <= time:
            first = tempo_at(changes[-1][0])
            start, latest = changes.pop()
            written = latest.quarters_per_minute if isinstance(latest, Tempo) else written
        if (tempo := tempo_at(time + symbol.length / 2)) != written:
            yield id(symbol), (written := tempo)
