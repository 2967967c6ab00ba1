"""How much room music needs, in staff spaces. These are estimates, fitted to LilyPond's pages."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, islice
from math import ceil, log2

from jsbach.errors import display_width
from jsbach.music.events import BASS, Clef
from jsbach.music.key import Key
from jsbach.music.marks import Annotation, ChordSymbol
from jsbach.music.pitch import MIDDLE_C
from jsbach.output.notation.model import Column, Sheet, Staff, Symbol
from jsbach.output.notation.texts import name_lines

PAGE_WIDTH, _PAGE_HEIGHTS = 102, {"a4": 156, "letter": 146}  # at full size, inside the margins
_HEAD, _BAR_LINE, _REPEAT_SIGN, _CLEF, _METER, _ACCIDENTAL, _GRACE, _LONG_REST = 1.8, 1.4, 2, 4, 3, 1.1, 1.5, 14
_STAFF, _STEM, _TEXT_LINE = 4, 3, 2.7
_LONGEST_STANZA, _LINES_IN_ONE_COLUMN = 20, 8
_NARROW, _WIDE = set("fijlrtI.,;:!’'‘-() "), set("mwABCDEFGHKLMNOPQRSTUVWXYZ")


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(0.76 if c in _NARROW else 1.75 if c in _WIDE else 1.18 * display_width(c) for c in text)


def indent(sheet: Sheet) -> float:
    """For the names before the first line."""
    widest = (
        max((text_width(line) for each in named for line in name_lines(each.name)), default=0)
        for named in (sheet.groups, sheet.staves)
    )
    return sum(width + 3 for width in widest if width)


def line_openings(sheet: Sheet) -> list[float]:
    """For a line that starts at each measure: its clef and key signature."""
    widths: list[float] = []
    accidentals = 0
    for column in sheet.columns:
        keys = [sign for measure in column for sign in measure.symbols[0].signs if isinstance(sign, Key)]
        accidentals = max((len(key.signature) for key in keys), default=accidentals)
        widths.append(_CLEF + 1 + _ACCIDENTAL * accidentals + (0 if widths else indent(sheet)))
    return widths


def column_widths(sheet: Sheet) -> list[float]:
    """The least in which each can be read."""
    widths: list[float] = []
    values = sorted(float(symbol.shape.value) for symbol in islice(sheet.lines[0].symbols, 200) if symbol.tones) or [0]
    unit = min(1 / 2, max(1 / 8, values[len(values) // 2] / 2))  # music in long notes is set as if they were shorter
    for column in sheet.columns:
        first = column[0]
        signs = _BAR_LINE + _METER * first.shows_meter + _REPEAT_SIGN * (first.opens_repeat + first.closes_repeat)
        widths.append(signs + _notes_width(column, unit, is_first=not widths))
    for at, measure in enumerate(sheet.lines[0].measures):
        if measure.long_rest:
            widths[at : at + measure.long_rest] = [widths[at] + _LONG_REST] + [0] * (measure.long_rest - 1)
    return widths


def _notes_width(column: Column, unit: float, is_first: bool) -> float:
    """Each note stands as far on as its time asks, and clear of the heads and words before it."""
    onsets: dict[float, list[tuple[int, Symbol]]] = {}
    end = 0.0
    for line, measure in enumerate(column):
        time = 0.0
        for symbol in measure.symbols:
            onsets.setdefault(round(time, 6), []).append((line, symbol))
            time += symbol.length.numerator / symbol.length.denominator
        end = max(end, time)
    times = sorted(onsets)
    place = 0.0
    taken: dict[object, float] = {}  # how far each row of words reaches
    for time, following in zip(times, [*times[1:], end], strict=True):
        place += max(_before(symbol, is_first and not time) for _, symbol in onsets[time])
        words = [((line, row), left, right) for line, each in onsets[time] for row, left, right in _words(each)]
        place = max([place, *(taken.get(row, -1) + left for row, left, _ in words)])
        taken.update((row, place + right) for row, _, right in words)
        place += max(_HEAD, 2.05 + log2(max(following - time, 0.01) / unit))
    return max([place, *(min(reach - 1, place + 6) for reach in taken.values())])


def _before(symbol: Symbol, opens_piece: bool) -> float:
    width = _GRACE * len(symbol.graces) + 0.7 * any(tone.shows_accidental for tone in symbol.tones)
    width += 0.7 * bool(symbol.shape.flags and not (symbol.beam_before or symbol.beam_after))
    for sign in () if opens_piece else symbol.signs:
        width += _CLEF if isinstance(sign, Clef) else 2 + len(sign.signature) if isinstance(sign, Key) else 0
    return width


def _words(symbol: Symbol) -> Iterator[tuple[object, float, float]]:
    """Each one's row, and how far it reaches to the left and right."""
    for verse, syllable in enumerate(() if symbol.offset else symbol.note.lyrics):
        if syllable and syllable.text:
            half = text_width(syllable.text) / 2
            yield verse, half, half + 0.9
    for mark in symbol.marks:
        if isinstance(mark, ChordSymbol):
            yield "chords", 0, text_width(mark.text) + 1
        elif isinstance(mark, Annotation):
            yield ("remarks", mark.below), 0, max(map(text_width, mark.text.split("\n"))) + 1


def system_height(sheet: Sheet) -> float:
    return sum(map(_staff_height, sheet.staves)) + 1


def _staff_height(staff: Staff) -> float:
    symbols = [symbol for line in staff.lines for symbol in line.symbols]
    steps = sorted(tone.pitch.step for symbol in symbols for tone in symbol.tones) or [MIDDLE_C]
    middle = MIDDLE_C + (-6 if BASS in symbols[0].signs else 6)
    stems = _STEM if len(staff.lines) > 1 else 1
    reaches = (steps[-1 - len(steps) // 20] - middle) / 2 + stems, (middle - steps[len(steps) // 20]) / 2 + stems
    verses = sum(max(len(symbol.note.lyrics) for symbol in line.symbols) for line in staff.lines)
    has_chords = any(isinstance(mark, ChordSymbol) for symbol in symbols for mark in symbol.marks)
    return sum(min(7, max(_STAFF, reach)) for reach in reaches) + _TEXT_LINE * (verses + has_chords) + 1


def page_count(sheet: Sheet, systems: Sequence[float], scale: float, paper: str) -> int:
    """With systems of those heights."""
    heading = sheet.heading
    sides = max(_line_count(side.splitlines(), 0.75) for side in (heading.left, heading.right))
    rows = [row for blocks in sheet.texts.values() for block in blocks for row in stanza_rows(block.lines, scale)]
    texts = [_TEXT_LINE * max(_line_count(stanza, scale) for stanza in row) + 1.5 for row in rows]
    pages, used = 1, (5 + 3 * len(heading.subtitle.splitlines()) + 2.1 * sides) / scale + 2
    for height in [*systems, *texts]:
        used += height
        if used * scale > _PAGE_HEIGHTS[paper]:
            pages, used = pages + 1, height + 3
    return pages


def _line_count(lines: Sequence[str], scale: float) -> int:
    return sum(max(1, ceil(text_width(line) * scale / PAGE_WIDTH)) for line in lines)


def stanza_rows(lines: Sequence[str], scale: float) -> list[list[list[str]]]:
    """A text's stanzas, two to a row where they are many and narrow."""
    runs = [list(run) for has_words, run in groupby(lines, lambda line: bool(line.strip())) if has_words]
    stanzas = [run[at : at + _LONGEST_STANZA] for run in runs for at in range(0, len(run), _LONGEST_STANZA)]
    is_narrow = all(text_width(line) * scale < 0.48 * PAGE_WIDTH for line in lines)
    across = 2 if is_narrow and len(lines) > _LINES_IN_ONE_COLUMN and len(stanzas) == len(runs) else 1
    return [stanzas[at : at + across] for at in range(0, len(stanzas), across)]
