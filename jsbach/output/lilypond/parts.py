"""Cutting a long score into parts. LilyPond's time and memory grow much faster than the score that it lays out."""

from itertools import pairwise, starmap

from jsbach.music.marks import Span
from jsbach.output.notation.model import Sheet

_SYMBOLS_IN_A_PART = 1100
_FEWEST_BARS = 16  # so that a score of many staves still fills a page
_LONGEST_WAIT = 32  # bars to look ahead for a cut that no tie, slur or bracket crosses


def cut(sheet: Sheet) -> list[list[range]]:
    """The measures of each part's scores. A part starts a page; a text between two lines ends a score."""
    count = len(sheet.lines[0].measures)
    return [
        list(starmap(range, pairwise([start, *sorted(at for at in sheet.texts if start < at < stop), stop])))
        for start, stop in pairwise([*_starts(sheet), count])
    ]


def _starts(sheet: Sheet) -> list[int]:
    columns = sheet.columns
    sizes = [sum(len(measure.symbols) for measure in column) for column in columns]
    left = sum(sizes)
    starts = [0]
    size = crossing = waited = 0
    for at, column in enumerate(columns):
        size, left = size + sizes[at], left - sizes[at]
        for measure in column:
            crossing += bool(measure.ending) - measure.stops_ending
            for symbol in measure.symbols:
                crossing += len(symbol.slurs_starting) - len(symbol.slurs_ending)
                for mark in symbol.marks:
                    crossing += (mark in (Span.CRESCENDO, Span.DIMINUENDO)) - (mark is Span.HAIRPIN_END)
        if size >= _SYMBOLS_IN_A_PART and at + 1 - starts[-1] >= _FEWEST_BARS and left >= _SYMBOLS_IN_A_PART / 2:
            is_tied = any(tone.tied for measure in column for tone in measure.symbols[-1].tones)
            waited += 1
            ends_line = columns[at + 1][0].starts_line or not sheet.aligned
            if ends_line and (not (crossing or is_tied) or waited > _LONGEST_WAIT):
                starts.append(at + 1)
                size = waited = 0
    return starts
