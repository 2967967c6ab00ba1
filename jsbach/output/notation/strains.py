"""The form as the page shows it: repeat signs, endings, bar numbers and long rests."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from jsbach.music.events import ZERO, Bar, BarStyle, Meter
from jsbach.music.form import sections
from jsbach.output.notation.clock import Timed
from jsbach.output.notation.model import Column, Measure, Sheet


def open_repeats(voice: list[Timed]) -> None:
    """A repeat that does not go back to the start of the piece gets a sign where it does."""
    events = [timed.event for timed in voice]
    first_note = next((at for at, timed in enumerate(voice) if timed.length), 0)
    for section in sections(events, 0, len(events)):
        if section.passes > 1 and section.start > first_note and isinstance(bar := events[section.start - 1], Bar):
            voice[section.start - 1] = voice[section.start - 1]._replace(event=replace(bar, opens_repeat=True))


def ends_section(measure: Measure, following: Measure) -> bool:
    return Bar(measure.bar, measure.closes_repeat, following.opens_repeat).ends_section


def stop_endings(measures: Sequence[Measure]) -> None:
    """An ending's bracket runs to its repeat sign. The last one has none, and is as long as the one before."""
    starts = [at for at, measure in enumerate(measures) if measure.ending]
    bars_before = 1
    for start, bound in pairwise([*starts, len(measures)]):
        stop = start
        while stop + 1 < bound and not ends_section(measures[stop], measures[stop + 1]):
            stop += 1
        if not measures[stop].closes_repeat:
            stop = min(stop, start + bars_before - 1)
        measures[stop].stops_ending = True
        bars_before = stop - start + 1


def number(measures: Sequence[Measure]) -> None:
    """An upbeat, or the rest of a bar that a sign has cut in two, has the number of the bar before."""
    full = _full_lengths(measures)
    count = 0
    for at, measure in enumerate(measures):
        before = measures[at - 1] if at else None
        measure.counted = not _is_fragment(before, measure, full[measure.meter], is_last=at == len(measures) - 1)
        measure.number = count = count + measure.counted


def _full_lengths(measures: Sequence[Measure]) -> dict[Meter | None, Fraction]:
    """That of each meter's bars. Some tunes are typed all through in half the length that theirs asks."""
    counts = Counter(measure.meter for measure in measures)
    full = {meter: meter.bar_length if meter else ZERO for meter in counts}
    short = Counter((measure.meter, measure.length) for measure in measures if measure.missing)
    return full | {meter: length for (meter, length), count in short.items() if count > 3 + counts[meter] / 2}


def _is_fragment(before: Measure | None, measure: Measure, full: Fraction, is_last: bool) -> bool:
    if not measure.meter:
        return False
    if measure.ending:  # it may start with the upbeat to its first bar
        return measure.length < full / 2 and measure.bar is BarStyle.SINGLE and not (measure.closes_repeat or is_last)
    if before is None:
        return measure.length < full and not is_last
    if before.bar is BarStyle.INVISIBLE and not measure.shows_meter:
        return True
    completes = before.counted and not measure.shows_meter and before.length + measure.length <= full
    return completes or (ends_section(before, measure) and measure.length <= full / 2 and not is_last)


def join_rests(sheet: Sheet) -> None:
    """Bars in which nothing happens are printed as one, with their number."""
    columns = sheet.columns
    start = 0
    for at in range(1, len(columns) + 1):
        goes_on = at < len(columns) and at not in sheet.texts and _rest_goes_on(columns[at - 1], columns[at])
        if not goes_on:
            for measure in columns[start] if at - start > 1 and sheet.aligned else ():
                measure.long_rest = at - start
            start = at


def _rest_goes_on(before: Column, column: Column) -> bool:
    for last, measure in zip(before, column, strict=True):
        earlier, rest = last.symbols[0], measure.symbols[0]
        if not (earlier.fills_bar and rest.fills_bar) or rest.signs or rest.marks or earlier.marks:
            return False
        if last.bar is not BarStyle.SINGLE or last.closes_repeat or last.stops_ending or last.jumps:
            return False
        if measure.opens_repeat or measure.ending or measure.shows_meter or earlier.note.hidden != rest.note.hidden:
            return False
    return not all(measure.symbols[0].note.hidden for measure in column)
