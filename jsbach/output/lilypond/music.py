"""One line of a sheet as LilyPond music: its bars, and the signs between its notes."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import groupby, pairwise

from jsbach.music.events import ZERO, BarStyle, Clef, Instrument, Part, Tempo, Transposition, Tuplet
from jsbach.music.key import Key
from jsbach.output.lilypond import notes, words
from jsbach.output.notation.model import Line, Measure, Ottava, PageSign, Sheet, Symbol, TempoWords
from jsbach.output.notation.texts import curled

_BARS = {
    BarStyle.SINGLE: "|",
    BarStyle.DOUBLE: "||",
    BarStyle.FINAL: "|.",
    BarStyle.THICK_THIN: ".|",
    BarStyle.DOTTED: ";",
    BarStyle.INVISIBLE: "",
}
_LAYERS = (r"\oneVoice", r"\voiceOne", r"\voiceTwo", r"\voiceThree", r"\voiceFour")
_MOST_SYMBOLS_ON_A_LINE = 40
_USUAL_TUPLETS = {(2, 3), (3, 2), (4, 3), (5, 4), (6, 4), (7, 4), (9, 8)}


class LineWriter:
    """Writes a line's measures in order, and keeps what a fresh score must say again."""

    def __init__(self, sheet: Sheet, line: Line, leads_staff: bool, grace_lengths: list[Fraction]) -> None:
        self.line = line
        self.aligned = sheet.aligned
        self.leads_staff = leads_staff
        self.leads_score = line is sheet.groups[0].staves[0].lines[0]
        self.grace_lengths = grace_lengths
        self.in_force: dict[type, str] = {}
        self.bar_length = Fraction(1)
        self.stems = _LAYERS[0]
        self.in_ending = False
        self.next_number: int | None = 1  # as LilyPond counts

    def reminder(self, at: int) -> str:
        """The signs in force at a measure that starts a new score."""
        renewed = {type(sign) for sign in self.line.measures[at].symbols[0].signs}
        reminders = [text for kind, text in self.in_force.items() if kind not in renewed]
        reminders += [self.stems] if self.stems != _LAYERS[0] else []
        if self.leads_staff and at:
            measure = self.line.measures[at]
            if not measure.shows_meter:
                shown = words.meter(measure.meter) if measure.meter and measure.meter.is_printable else ""
                reminders += [rf"\once \omit Staff.TimeSignature {shown}", rf"\barLength #{self.bar_length}"]
            reminders += [r'\bar ".|:"' if measure.opens_repeat else r'\bar ""']
            if self.leads_score and (self.in_ending or measure.ending):
                reminders.append(_volta(False, measure if measure.ending else replace(measure, ending_text=" ")))
            self.next_number = None
        return " ".join(reminders)

    def music(self, bars: range) -> str:
        text, at = [], bars.start
        while at < bars.stop:
            last = at + (self.line.measures[at].long_rest or 1) - 1
            closing = self._closing(last, ends_score=last + 1 == bars.stop) if self.leads_staff else ()
            text.append(" ".join([*self._measure(at), *closing]))
            at = last + 1
        return "\n".join(text)

    def _measure(self, at: int) -> Iterator[str]:
        measure = self.line.measures[at]
        if self.leads_staff:
            yield from self._opening(at, measure)
        self.in_ending |= bool(measure.ending)
        if self.leads_score and self.aligned:
            yield from self._number(at, measure)
        if _stems(measure) != self.stems:
            self.stems = _stems(measure)
            yield self.stems
        # A whole-bar rest must fill a bar of its staff, which is not sure where the lines disagree.
        rest = "R" if self.aligned or self.leads_staff else "r"
        for tuplet, members in groupby(measure.symbols, lambda symbol: symbol.tuplet):
            first, *others = members
            yield from self._signs(first)
            # All staves must have grace notes where one does, or LilyPond prints the bar's signs twice.
            yield from notes.graces_before(first, self.grace_lengths[at] if first is measure.symbols[0] else ZERO)
            if tuplet and all(symbol.note.hidden for symbol in (first, *others)):  # one around nothing crashes LilyPond
                tuplet, (first, *others) = None, (replace(symbol, tuplet=None) for symbol in (first, *others))
            text = [notes.written(first, rest, measure.long_rest)]
            for before, symbol in pairwise([first, *others]):
                text += [] if tuplet else _break_after(before, measure)
                text += [*self._signs(symbol), *notes.graces_before(symbol), notes.written(symbol, rest)]
            yield from [_tuplet(tuplet, first.bracketed), "{", *text, "}"] if tuplet else text
            yield from _break_after(others[-1] if others else first, measure)

    def _opening(self, at: int, measure: Measure) -> Iterator[str]:
        meter = measure.meter
        if meter and meter.is_printable and measure.shows_meter:
            self.bar_length = meter.bar_length
            yield words.meter(meter)
        elif at == 0:
            yield r"\once \omit Staff.TimeSignature"
        if at == 0 and meter and meter.is_printable and measure.length < meter.bar_length and self.aligned:
            self.next_number = 0
            yield rf"\partial {words.span(measure.length)}"
        elif measure.length != self.bar_length:
            self.bar_length = measure.length
            yield rf"\barLength #{measure.length}"
        if at == 0 and measure.opens_repeat:
            yield r'\bar ".|:"'
        if at == 0 and measure.ending and self.leads_score:
            yield _volta(False, measure)

    def _number(self, at: int, measure: Measure) -> Iterator[str]:
        """A line that starts with an upbeat has the number of its first whole bar."""
        number = measure.number + (not measure.counted and measure.length <= measure.missing)
        if at and (measure.counted or measure.starts_line) and number != self.next_number:
            self.next_number = number
            yield rf"\set Score.currentBarNumber = #{number}"
        if self.next_number is not None:
            self.next_number += measure.long_rest or 1

    def _closing(self, at: int, ends_score: bool) -> Iterator[str]:
        measure = self.line.measures[at]
        following = self.line.measures[at + 1] if at + 1 < len(self.line.measures) else None
        if self.leads_score:
            starting = following if following and following.ending and not ends_score else None
            self.in_ending &= not measure.stops_ending
            if (stops := measure.stops_ending or (self.in_ending and ends_score)) or starting:
                yield _volta(stops, starting)
            if said := [
                *([f"{measure.times}×"] if measure.closes_repeat and measure.times > 2 else []),
                *measure.jumps,
            ]:
                yield rf"\atBarLine {words.quoted('  '.join(said))}"
        bar = _BARS[measure.bar]
        if following and following.opens_repeat and not ends_score:
            bar = ":..:" if measure.closes_repeat else ".|:-||" if bar in ("||", "|.") else ".|:"
        elif measure.closes_repeat:
            bar = ":|."
        yield "|" if bar == "|" and self.aligned else r"\startRepeat" if bar == ".|:" else rf'\bar "{bar}"'
        if self.leads_score and following and following.starts_line and not ends_score:
            yield r"\break"

    def _signs(self, symbol: Symbol) -> list[str]:
        if not symbol.signs:
            return []
        text = list(_tempo(symbol.signs))
        for sign in {type(sign): sign for sign in symbol.signs}.values():  # of two of a kind, the later counts
            if written := self._sign(sign):
                text.append(written)
                if isinstance(sign, Key | Clef | Ottava):
                    self.in_force[type(sign)] = written
        return text

    def _sign(self, sign: PageSign) -> str | None:
        match sign:
            case Part(label):
                return rf"\mark \markup \box {words.quoted(curled(label))}"
            case Key() if self.leads_staff:
                return words.key(sign)
            case Clef() if self.leads_staff:
                return words.clef(sign)
            case Instrument() if self.leads_staff:
                return words.instrument(sign)
            case Transposition() if self.leads_staff:
                return words.transposition(sign)
            case Ottava(octaves):
                return rf"\ottava #{octaves}"
        return None


def _tempo(signs: tuple[PageSign, ...]) -> Iterator[str]:
    """LilyPond prints only one mark of tempo at a time, so the words join the metronome's."""
    said = ", ".join(sign.text for sign in signs if isinstance(sign, TempoWords))
    if tempi := [sign for sign in signs if isinstance(sign, Tempo)]:
        yield words.tempo(replace(tempi[-1], text=", ".join(filter(None, [tempi[-1].text, said]))))
    elif said:
        yield rf"\tempo \markup \italic {words.quoted(said)}"


def _stems(measure: Measure) -> str:
    number = measure.layer
    if not number and measure.symbols[0].drums:
        return r"\oneVoice \stemUp"
    return _LAYERS[number if number < len(_LAYERS) else 4 - number % 2]


def is_crowded(measure: Measure) -> bool:
    return len(measure.symbols) > _MOST_SYMBOLS_ON_A_LINE


def _break_after(symbol: Symbol, measure: Measure) -> list[str]:
    """A bar that might not fit on one line may break between its beams."""
    return [r'\bar ""'] if is_crowded(measure) and not symbol.beam_after and symbol is not measure.symbols[-1] else []


def _tuplet(tuplet: Tuplet, is_bracketed: bool) -> str:
    bracket = "" if is_bracketed else r"\tweak bracket-visibility ##f "
    is_usual = (tuplet.count, tuplet.normal) in _USUAL_TUPLETS
    ratio = "" if is_usual else r"\once \override TupletNumber.text = #tuplet-number::calc-fraction-text "
    return rf"{ratio}{bracket}\tuplet {tuplet.count}/{tuplet.normal}"


def _volta(stops: bool, starting: Measure | None) -> str:
    commands = ["(volta #f)"] if stops else []
    if starting:
        label = words.quoted(starting.ending_label)
        # The font of the numbers has no letters.
        commands.append(
            f"(volta ,(markup #:normal-text #:fontsize 1 {label}))" if starting.ending_text else f"(volta {label})"
        )
    return rf"\set Score.repeatCommands = #`({' '.join(commands)})"
