"""In a song, a line of music starts with the upbeat of its phrase, though that cuts a bar in two."""

from fractions import Fraction

from jsbach.output.notation import measures
from jsbach.output.notation.model import Column, Sheet


def take_along(sheet: Sheet, starts: list[int]) -> None:
    """Move back each of those line starts that follows an upbeat as long as the song's first."""
    columns = sheet.columns
    opening = columns[0][0]
    if opening.counted or not sheet.aligned:
        return
    for at in sorted(starts, reverse=True):
        column = columns[at - 1]
        positions = _phrase_start(column, column[0].length - opening.length)
        if positions and columns[at][0].counted and not (columns[at][0].opens_repeat or columns[at][0].ending):
            for line, position in zip(sheet.lines, positions, strict=True):
                line.measures[at].starts_line = False
                line.measures[at - 1 : at] = measures.cut(line.measures[at - 1], [position])
                line.measures[at].starts_line, line.measures[at].counted = True, False
            sheet.texts = {before + (before >= at): blocks for before, blocks in sheet.texts.items()}


def _phrase_start(column: Column, time: Fraction) -> list[int]:
    """Its position in each line, if there a word starts after a longer note or a rest."""
    positions = [measures.position_at(measure, time) for measure in column]
    if not all(positions) or column[0].missing or column[0].closes_repeat:
        return []
    pairs = [measure.symbols[at - 1 : at + 1] for measure, at in zip(column, positions, strict=True)]
    if any(first.beam_before for _, first in pairs):
        return []
    for last, first in pairs:
        word, before = first.syllable(0), last.syllable(0)
        if word and word.text and not (before and before.hyphen):
            return positions if not last.tones or last.offset or last.tied_from or last.length > first.length else []
    return []
