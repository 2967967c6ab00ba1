"""What joins the symbols of a line: ties, slurs, hairpins, hyphens and beams. Each is left with both its ends."""

from itertools import pairwise

from jsbach.music.events import ZERO, Meter, Tone
from jsbach.music.marks import Dynamic, Span
from jsbach.output.notation.model import Line, Measure, Symbol
from jsbach.output.notation.rhythm import beat_of

_MOST_NESTED_SLURS = 6
_MOST_SYLLABLES_PASSED = 3
_SLUR_MARKS = (Span.SLUR_START, Span.SLUR_END)
_HAIRPIN_MARKS = (Span.CRESCENDO, Span.DIMINUENDO, Span.HAIRPIN_END)


def join(line: Line) -> None:
    symbols = list(line.symbols)
    _tie(symbols)
    _mark(symbols)
    _pair_hairpins(symbols)
    _loosen_hyphens(symbols)
    for measure in line.measures:
        _beam(measure)


def _tie(symbols: list[Symbol]) -> None:
    for symbol, following in zip(symbols, [*symbols[1:], None], strict=False):
        goes_on = following is not None and following.offset > 0
        tones = symbol.note.tones
        if not goes_on and not symbol.offset and not any(tone.tied for tone in tones):
            symbol.tones = tones
            continue
        next_pitches = {tone.pitch.midi for tone in following.note.tones} if following else set()
        symbol.tones = tuple(
            Tone(
                tone.pitch,
                (goes_on or tone.tied) and tone.pitch.midi in next_pitches,
                tone.shows_accidental and not symbol.offset,
            )
            for tone in tones
        )
        if following:
            following.tied_from = frozenset(tone.pitch.midi for tone in symbol.tones if tone.tied)


def _mark(symbols: list[Symbol]) -> None:
    """A note's marks go on its first piece, but a slur ends on its last."""
    open_slurs: list[Symbol] = []
    for at, symbol in enumerate(symbols):
        marks = symbol.note.marks
        if not marks or symbol.offset:
            continue
        symbol.marks = tuple(dict.fromkeys(mark for mark in marks if mark not in _SLUR_MARKS))
        last = at
        while last + 1 < len(symbols) and symbols[last + 1].offset:
            last += 1
        ends = marks.count(Span.SLUR_END)
        while ends and open_slurs:
            start, ends = open_slurs.pop(), ends - 1
            if len(open_slurs) < _MOST_NESTED_SLURS:
                start.slurs_starting += (len(open_slurs),)
                symbols[last].slurs_ending += (len(open_slurs),)
        starts = marks.count(Span.SLUR_START) - ends  # a slur over one note is left out
        open_slurs += [symbols[last] if symbols[last].slurs_ending else symbol] * starts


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
    if measure.meter == Meter(4, 4) and all(
        s.shape.flags <= 1 and not s.tuplet and not s.shape.dots for s in measure.symbols
    ):
        span *= 2  # plain eighths go in fours
    position = ZERO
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
