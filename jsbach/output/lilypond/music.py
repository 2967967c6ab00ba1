"""One line of a sheet as LilyPond music and lyrics."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby, pairwise

from jsbach.music.events import HELD, ZERO, BarStyle, Clef, Instrument, Note, Part, Syllable, Tempo, Tone, Tuplet
from jsbach.music.key import Key
from jsbach.music.marks import Ornament
from jsbach.output.lilypond import words
from jsbach.output.notation.model import Line, Measure, Ottava, PageSign, Sheet, Symbol
from jsbach.output.notation.rhythm import grace_shape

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
    """Writes a line's measures in order, and keeps what a fresh page must say again."""

    def __init__(self, sheet: Sheet, line: Line, leads_staff: bool, grace_lengths: list[Fraction]) -> None:
        self.line = line
        self.aligned = sheet.aligned
        self.leads_staff = leads_staff
        self.leads_score = line is sheet.groups[0].staves[0].lines[0]
        self.grace_lengths = grace_lengths
        self.in_force: dict[type, str] = {}
        self.bar_length = Fraction(1)
        self.layer = 0

    def reminder(self, at: int) -> str:
        """The signs in force at a measure that starts a new part of a long score."""
        reminders = [*self.in_force.values(), *([_layer(self.layer)] if self.layer else [])]
        if self.leads_staff and at:
            measure = self.line.measures[at]
            if not measure.shows_meter:
                shown = words.meter(measure.meter) if measure.meter and measure.meter.is_printable else ""
                reminders += [rf"\once \omit Staff.TimeSignature {shown}", rf"\barLength #{self.bar_length}"]
            reminders += [rf"\set Score.currentBarNumber = #{at + 1}"] if self.leads_score else []
            reminders += [r'\bar ".|:"' if measure.opens_repeat else r'\bar ""']
        return " ".join(reminders)

    def measure(self, at: int) -> str:
        measure = self.line.measures[at]
        text = list(self._opening(at, measure)) if self.leads_staff else []
        if measure.layer != self.layer:
            self.layer = measure.layer
            text.append(_layer(measure.layer))
        for tuplet, members in groupby(measure.symbols, lambda symbol: symbol.tuplet):
            first, *others = members
            text += self._signs(first)
            # All staves must have grace notes where one does, or LilyPond prints the bar's signs twice.
            text += _graces(first.graces, self.grace_lengths[at] if first is measure.symbols[0] else ZERO)
            notes = [self._symbol(first)]
            for before, symbol in pairwise([first, *others]):
                notes += [] if tuplet else _break_after(before, measure)
                notes += [*self._signs(symbol), *_graces(symbol.graces, ZERO), self._symbol(symbol)]
            text += [_tuplet(tuplet, is_alone=not others), "{", *notes, "}"] if tuplet else notes
            text += _break_after(others[-1] if others else first, measure)
        if self.leads_staff:
            text += self._closing(at, measure)
        return " ".join(text)

    def _opening(self, at: int, measure: Measure) -> Iterator[str]:
        meter = measure.meter
        if meter and meter.is_printable and measure.shows_meter:
            self.bar_length = meter.bar_length
            yield words.meter(meter)
        elif at == 0:
            yield r"\once \omit Staff.TimeSignature"
        if at == 0 and meter and meter.is_printable and measure.length < meter.bar_length and self.aligned:
            yield rf"\partial {words.span(measure.length)}"
        elif measure.length != self.bar_length:
            self.bar_length = measure.length
            yield rf"\barLength #{measure.length}"
        if at == 0 and measure.opens_repeat:
            yield r'\bar ".|:"'
        if at == 0 and measure.ending and self.leads_score:
            yield _volta(False, measure)

    def _closing(self, at: int, measure: Measure) -> Iterator[str]:
        following = self.line.measures[at + 1] if at + 1 < len(self.line.measures) else None
        if self.leads_score and (measure.stops_ending or (following and following.ending)):
            yield _volta(measure.stops_ending, following)
        bar = _BARS[measure.bar]
        if following and following.opens_repeat:
            bar = ":..:" if measure.closes_repeat else ".|:-||" if measure.bar is BarStyle.DOUBLE else ".|:"
        elif measure.closes_repeat:
            bar = ":|."
        yield "|" if bar == "|" and self.aligned else rf'\bar "{bar}"'

    def _signs(self, symbol: Symbol) -> list[str]:
        text = []
        for sign in {type(sign): sign for sign in symbol.signs}.values():  # of two of a kind, the later counts
            if written := self._sign(sign):
                text.append(written)
                if isinstance(sign, Key | Clef | Ottava):
                    self.in_force[type(sign)] = written
        return text

    def _sign(self, sign: PageSign) -> str | None:
        match sign:
            case Tempo():
                return words.tempo(sign)
            case Part(label) if self.leads_score:
                return rf"\mark \markup \box {words.quoted(label)}"
            case Key() if self.leads_staff:
                return words.key(sign)
            case Clef() if self.leads_staff:
                return words.clef(sign)
            case Instrument() if self.leads_staff:
                return words.instrument(sign)
            case Ottava(octaves):
                return rf"\ottava #{octaves}"
        return None

    def _symbol(self, symbol: Symbol) -> str:
        if symbol.fills_bar or (symbol.note.hidden and not symbol.tuplet):
            # A whole-bar rest must fill a bar of its staff, which is not sure where the lines disagree.
            rest = "s" if symbol.note.hidden else "R" if self.aligned or self.leads_staff else "r"
            text = rest + words.span(symbol.length)
        else:
            head = _head(symbol.tones) if symbol.tones else "s" if symbol.note.hidden else "r"
            text = head + words.duration(symbol.shape, symbol.stretch)
        if len(symbol.tones) == 1 and symbol.tones[0].tied:
            text += "~"
        if symbol.beam_after != symbol.beam_before:
            text += "[" if symbol.beam_after else "]"
        text += "".join(rf"\={number})" if number else ")" for number in symbol.slurs_ending)
        text += "".join(rf"\={number}(" if number else "(" for number in symbol.slurs_starting)
        text += "".join(map(words.mark, symbol.marks))
        return text + r" \breathe" if Ornament.BREATH in symbol.marks else text


def _head(tones: tuple[Tone, ...]) -> str:
    names = [words.pitch(tone.pitch) + "!" * tone.shows_accidental for tone in tones]
    if len(tones) == 1:
        return names[0]
    return f"<{' '.join(name + '~' * tone.tied for name, tone in zip(names, tones, strict=True))}>"


def _layer(number: int) -> str:
    return _LAYERS[number if number < len(_LAYERS) else 4 - number % 2]


def is_crowded(measure: Measure) -> bool:
    return len(measure.symbols) > _MOST_SYMBOLS_ON_A_LINE


def _break_after(symbol: Symbol, measure: Measure) -> list[str]:
    """A bar that might not fit on one line may break between its beams."""
    return [r'\bar ""'] if is_crowded(measure) and not symbol.beam_after and symbol is not measure.symbols[-1] else []


def _tuplet(tuplet: Tuplet, is_alone: bool) -> str:
    bracket = r"\once \omit TupletBracket " if is_alone else ""  # over one note it would strike out its number
    is_usual = (tuplet.count, tuplet.normal) in _USUAL_TUPLETS
    ratio = "" if is_usual else r"\once \override TupletNumber.text = #tuplet-number::calc-fraction-text "
    return rf"{bracket}{ratio}\tuplet {tuplet.count}/{tuplet.normal}"


def _volta(stops: bool, starting: Measure | None) -> str:
    commands = ["(volta #f)"] if stops else []
    if starting and starting.ending:
        label = ", ".join(f"{number}." for number in starting.ending)
        commands.append(f'(volta "{label}")')
    return rf"\set Score.repeatCommands = #'({' '.join(commands)})"


def grace_length(graces: tuple[Note, ...]) -> Fraction:
    return sum((grace_shape(grace).length for grace in graces), ZERO)


def _graces(graces: tuple[Note, ...], padded_to: Fraction) -> list[str]:
    if not graces and not padded_to:
        return []
    notes = [_head(grace.tones) + words.duration(grace_shape(grace)) for grace in graces]
    if len(graces) > 1 and all(grace_shape(grace).flags for grace in graces):
        notes[0] += "["
        notes[-1] += "]"
    if padded_to > grace_length(graces):
        notes.insert(0, "s" + words.span(padded_to - grace_length(graces)))
    return [r"\slashedGrace {" if graces and graces[0].slashed else r"\grace {", *notes, "}"]


def verses(measures: list[Measure]) -> list[str]:
    """One word for each note head that LilyPond will count: it is told to ignore ties and slurs."""
    sung = [symbol for measure in measures for symbol in measure.symbols if symbol.tones]
    count = max((len(symbol.note.lyrics) for symbol in sung), default=0)
    return [_verse([symbol.syllable(verse) for symbol in sung]) for verse in range(count)]


def _verse(syllables: list[Syllable | None]) -> str:
    last = max((at for at, syllable in enumerate(syllables) if syllable and syllable.text), default=-1)
    text = []
    is_holding = False
    for at, syllable in enumerate(syllables):
        if syllable and syllable.text:
            shown = syllable.text + "-" * (syllable.hyphen and at == last)
            # As a plain string, a ~ would be drawn as a tie.
            text.append((r"\markup " if "~" in shown else "") + words.quoted(shown))
            is_holding = syllables[at + 1 : at + 2] == [HELD]
            text += ["--"] if syllable.hyphen and at < last else ["__"] if is_holding else []
        else:
            is_holding = is_holding and syllable == HELD
            text.append("_" if is_holding else r"\skip 1")
    return " ".join(text)
