"""What joins the symbols of a line: ties, slurs, hairpins, hyphens and beams. Each is left with both its ends."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, pairwise

from jsbach.music.events import Meter
from jsbach.music.marks import Dynamic, Mark, Ornament, SlurStyle, Span
from jsbach.output.notation.model import Line, Measure, Symbol
from jsbach.output.notation.rhythm import beat_of
from jsbach.output.notation.texts import as_printed

_MOST_NESTED_SLURS = 6
_MOST_SYLLABLES_PASSED = 3
_PLAIN_EIGHTHS: dict[Meter | None, Fraction] = {Meter(4, 4): Fraction(1, 2), Meter(3, 4): Fraction(3, 4)}  # to a beam
_SLUR_MARKS = (Span.SLUR_START, Span.SLUR_END)
_HAIRPIN_MARKS = (Span.CRESCENDO, Span.DIMINUENDO, Span.HAIRPIN_END)


@dataclass
class _OpenSlur:
    start: Symbol
    style: SlurStyle
    nested: int = 0  # how deep the slurs inside it go


def join(line: Line) -> None:
    symbols = list(line.symbols)
    # What stands before a later ending is not played before it.
    _tie(
        symbols,
        {id(after.symbols[0]) for before, after in pairwise(line.measures) if before.stops_ending and after.ending},
    )
    _mark(symbols)
    _pair_hairpins(symbols)
    _pair_trills(symbols)
    _loosen_hyphens(symbols)
    for measure in line.measures:
        _beam(measure)
        _spare_brackets(measure)


def _tie(symbols: list[Symbol], unreachable: set[int]) -> None:
    for symbol, following in zip(symbols, [*symbols[1:], None], strict=False):
        goes_on = following is not None and following.offset > 0
        tones = symbol.note.tones
        if not goes_on and not symbol.offset and not any(tone.tied for tone in tones):
            symbol.tones = tones
            continue
        following = None if id(following) in unreachable else following
        next_pitches = {tone.pitch.midi for tone in following.note.tones} if following else set()
        symbol.tones = tuple(
            tone._replace(
                tied=(goes_on or tone.tied) and tone.pitch.midi in next_pitches,
                shows_accidental=tone.shows_accidental and not symbol.offset,
            )
            for tone in tones
        )
        if following:
            following.tied_from = frozenset(tone.pitch.midi for tone in symbol.tones if tone.tied)


def _mark(symbols: list[Symbol]) -> None:
    """A note's marks go on its first piece, but a slur ends on its last."""
    open_slurs: list[_OpenSlur] = []
    for at, symbol in enumerate(symbols):
        marks = symbol.note.marks
        if not marks or symbol.offset:
            continue
        symbol.marks = as_printed(mark for mark in marks if mark not in _SLUR_MARKS and not isinstance(mark, SlurStyle))
        last = at
        while last + 1 < len(symbols) and symbols[last + 1].offset:
            last += 1
        ends = marks.count(Span.SLUR_END)
        while ends and open_slurs:
            _close(open_slurs, symbols[last])
            ends -= 1
        styles = [
            style if isinstance(style, SlurStyle) else SlurStyle()
            for mark, style in pairwise([*marks, None])
            if mark is Span.SLUR_START
        ]
        symbol.grace_slur = bool(ends and styles and symbol.graces)
        start = symbols[last] if symbols[last].slurs_ending else symbol
        open_slurs += [_OpenSlur(start, style) for style in styles[: max(0, len(styles) - ends)]]  # none over one note


def _close(open_slurs: list[_OpenSlur], end: Symbol) -> None:
    slur = open_slurs.pop()
    if open_slurs:
        open_slurs[-1].nested = max(open_slurs[-1].nested, slur.nested + 1)
    if slur.nested < _MOST_NESTED_SLURS:
        slur.start.slurs_starting += (slur.nested,)
        slur.start.slur_styles[slur.nested] = slur.style
        end.slurs_ending += (slur.nested,)


def _pair_hairpins(symbols: list[Symbol]) -> None:
    """A hairpin ends at its end mark, at the next dynamic or hairpin, or with the music."""
    is_open = False
    for symbol in symbols:
        is_last = symbol is symbols[-1]
        if not symbol.marks and not is_last:
            continue
        starts = [] if is_last else [mark for mark in symbol.marks if mark in (Span.CRESCENDO, Span.DIMINUENDO)][-1:]
        dynamics = [mark for mark in symbol.marks if isinstance(mark, Dynamic)][-1:]
        ends = is_open and bool(starts or dynamics or is_last or Span.HAIRPIN_END in symbol.marks)
        others = (mark for mark in symbol.marks if mark not in _HAIRPIN_MARKS and not isinstance(mark, Dynamic))
        symbol.marks = (*others, *([Span.HAIRPIN_END] if ends else []), *dynamics, *starts)
        is_open = bool(starts) or (is_open and not ends)


def _pair_trills(symbols: list[Symbol]) -> None:
    """A wavy line ends at its end mark, where the next starts, or with the music. On one note it is a plain trill."""
    start: Symbol | None = None
    for symbol in symbols:
        is_last = symbol is symbols[-1]
        starts, ends = Span.TRILL_START in symbol.marks, Span.TRILL_END in symbol.marks
        if not (starts or ends or (start and is_last)):
            continue
        marks: list[Mark] = [mark for mark in symbol.marks if mark not in (Span.TRILL_START, Span.TRILL_END)]
        is_alone = starts and (is_last or (ends and not start))
        marks += [Span.TRILL_END] if start else []
        marks += [Ornament.TRILL if is_alone else Span.TRILL_START] if starts else []
        symbol.marks, start = tuple(marks), symbol if starts and not is_alone else None


def _loosen_hyphens(symbols: list[Symbol]) -> None:
    """A row of hyphens should not run under an ending that its verse leaves to the others."""
    waiting: dict[int, tuple[Symbol, int]] = {}  # by verse: the syllable with a hyphen, and the others' since then
    for symbol in symbols:
        sung = {} if symbol.offset else {verse: each for verse, each in enumerate(symbol.note.lyrics) if each}
        for verse, (start, passed) in list(waiting.items()) if sung else ():
            if verse not in sung:
                waiting[verse] = start, passed + 1
                start.loose_hyphens += (verse,) if passed == _MOST_SYLLABLES_PASSED else ()
        for verse, syllable in sung.items():
            if syllable.hyphen:
                waiting[verse] = symbol, 0
            elif syllable.text:
                waiting.pop(verse, None)


def _beam(measure: Measure) -> None:
    if not any(symbol.shape.flags for symbol in measure.symbols):
        return
    span = beat_of(measure.meter)
    if measure.meter in _PLAIN_EIGHTHS and all(
        s.shape.flags <= bool(s.tones) and not s.tuplet and not s.shape.dots for s in measure.symbols
    ):
        span = _PLAIN_EIGHTHS[measure.meter]
    position = measure.start
    for symbol, following in pairwise(measure.symbols):
        start, position = position, position + symbol.length
        if not (symbol.tones and symbol.shape.flags and following.tones and following.shape.flags):
            continue
        if following.note.beamed is not None:
            joined = following.note.beamed or following.offset > 0
        elif symbol.tuplet or following.tuplet:
            joined = symbol.tuplet is following.tuplet
        else:
            joined = start // span == position // span
        symbol.beam_after = following.beam_before = joined


def _spare_brackets(measure: Measure) -> None:
    """A beam shows which notes make a tuplet, unless it runs on unchanged to a plain note."""
    unclear = {
        id(first.tuplet or second.tuplet)
        for first, second in pairwise(measure.symbols)
        if first.beam_after and bool(first.tuplet) != bool(second.tuplet) and first.shape == second.shape
    }
    for tuplet, together in groupby(measure.symbols, lambda symbol: symbol.tuplet):
        members = list(together) if tuplet and id(tuplet) not in unclear else []
        if all(symbol.beam_after for symbol in members[:-1]):
            for symbol in members:
                symbol.bracketed = False
