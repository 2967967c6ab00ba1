"""What holds for all the parts, and so is written once: texts, jumps, and the steps of a changing tempo."""

from collections.abc import Iterator
from fractions import Fraction
from xml.etree.ElementTree import Element

from jsbach.music.events import ZERO, Part, Tempo, TempoRamp, TextStyle
from jsbach.music.jumps import meaning
from jsbach.music.marks import Annotation, ChordSymbol, Mark, Ornament
from jsbach.music.score import Score
from jsbach.output.musicxml.directions import add_one, decimal
from jsbach.output.musicxml.jumps import Jumps, Sound
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Line, PageSign, Sheet, Symbol


class Conductor:
    def __init__(self, score: Score, sheet: Sheet) -> None:
        self._texts = sheet.texts
        self._measures = sheet.lines[0].measures
        self._tempo_steps = dict(_tempo_steps(sheet))
        self._jumps = Jumps(score, sheet)

    def open_measure(self, element: Element, at: int) -> None:
        for block in self._texts.get(at, ()):
            weight = "bold" if block.style is TextStyle.HEADING else None
            add_one(element, 1, "above", "words", "\n".join(block.lines), font_style="normal", font_weight=weight)
        _add_sound(element, self._jumps.unmarked_landing(at))

    def add_tempo_step(self, element: Element, symbol: Symbol) -> None:
        if tempo := self._tempo_steps.get(id(symbol)):
            # With no words at all, MuseScore would print a metronome mark for each step.
            add(add_one(element, 1, "above", "words", " "), "sound", tempo=decimal(tempo))

    def add_sign(self, element: Element, item: PageSign | Mark, at: int, staff: int, is_top: bool) -> bool:
        """Whether it was one of the form's."""
        if isinstance(item, Part):
            if is_top:
                add_one(element, staff, "above", "rehearsal", item.label)
            return True
        if not (isinstance(item, Ornament | Annotation | ChordSymbol) and meaning(item)):
            return False
        if (sound := self._jumps.of_mark(item, at)) is not None:
            shown = (item.name.lower(), None) if isinstance(item, Ornament) else ("words", item.text)
            _add_sound(add_one(element, staff, "above", *shown), sound)
        return True

    def close_measure(self, element: Element, at: int) -> None:
        measure = self._measures[at]
        times = [(f"{measure.times}×", Sound())] if measure.closes_repeat and measure.times > 2 else []
        for text, sound in [*times, *self._jumps.closing(at)]:
            owner = (
                add_one(element, 1, "above", "words", text, font_style="italic", halign="right") if text else element
            )
            _add_sound(owner, sound)


def _add_sound(parent: Element, sound: Sound) -> None:
    if sound:
        add(parent, "sound", **sound)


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
