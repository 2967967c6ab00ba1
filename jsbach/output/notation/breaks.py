"""Breaking the music into lines, and choosing the size of print.

Each way of doing so has a cost, and the cheapest is taken. The costs below are the whole policy.
"""

from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

from jsbach.music.events import BarStyle
from jsbach.output.notation import room, upbeats
from jsbach.output.notation.model import Sheet
from jsbach.output.notation.strains import ends_section
from jsbach.output.notation.typed_lines import LineEnds

_BEST_FILL, _STUB_FILL = 0.67, 0.33  # of a line, by its music at its tightest
_LONG_PIECE, _BEST_FILL_IF_LONG = 64, 0.8  # past so many bars, paper counts for more
_OTHER_FILLS = (0.5, 0.85)  # which a short piece may aim at instead, if its lines then come out more alike
_UNEVEN, _OTHER_FILL = 10, 3  # times the square of a line's distance from the aim, and of the aim's from the best
_STUB = 9
_TYPED_END_PASSED, _UNTYPED_END = 4, 1.2
_STRAIN_IN_MID_LINE = 3.5
_AFTER_BARS = (0, 2.5, 1.3, 2.5)  # by the bars since the strain began, in fours
_IN_AN_ENDING, _IN_A_TIE, _AFTER_AN_UPBEAT = 3, 0.5, 20
_PAGE, _TYPED_LINE_BROKEN, _SMALLER = 10, 3, 25  # the last times the share by which the print shrinks
_SCALES = (1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.66)
_SMALL, _SMALLEST = 0.8, 0.66  # only a song goes below the first, and only to save a page
_STAVES_AT_FULL_SIZE = 8
_MOST_PAGES_TO_SHRINK = 4


class _Place(NamedTuple):
    """Before a measure, where a line may start."""

    at: int
    breaking: float  # the cost of starting one here
    passing: float  # and of not doing so


def break_lines(sheet: Sheet, ends: LineEnds, asked_scale: float, paper: str) -> None:
    measures = sheet.lines[0].measures
    ends = LineEnds(*({_before_upbeat(sheet, at) for at in each} for each in (ends.typed, ends.forced)))
    places = _places(sheet, ends)
    reached, openings = [0, *accumulate(room.column_widths(sheet))], room.line_openings(sheet)
    system = room.system_height(sheet)
    largest = max(0.3, min(asked_scale, 2, _STAVES_AT_FULL_SIZE / len(sheet.staves) * max(1, asked_scale)))
    is_sung = sheet.is_sung
    smallest = min(largest, _SMALLEST if is_sung else _SMALL)

    aims = [(fill, _OTHER_FILL * (fill - _BEST_FILL) ** 2) for fill in (_BEST_FILL, *_OTHER_FILLS)]
    if len(places) > _LONG_PIECE:
        aims = [(_BEST_FILL_IF_LONG, 0)]

    best, starts, fewest_pages, added = inf, [0], inf, 0
    for scale in dict.fromkeys(round(max(smallest, largest * share), 2) for share in _SCALES):
        shrinking = _SMALLER * (1 - scale / largest)
        if shrinking >= best:
            break
        _, tried = min(_cheapest(places, reached, openings, room.PAGE_WIDTH / scale, *aim) for aim in aims)
        pages = room.page_count(sheet, [system] * len(tried), scale, paper)
        # Shrinking is worth it only if all the typed lines then fit.
        untyped = set(tried[1:]) - ends.typed - ends.forced
        added = max(added, len(untyped)) if untyped and (ends.typed or ends.forced) else 0
        cost = shrinking + _PAGE * (pages - 1) + _TYPED_LINE_BROKEN * added
        if cost < best and (scale >= min(_SMALL, largest) or pages < fewest_pages):
            best, starts, sheet.scale, fewest_pages = cost, tried, scale, pages
        if pages > _MOST_PAGES_TO_SHRINK:
            break

    for line in sheet.lines:
        for at in starts[1:]:
            line.measures[at].starts_line = True
    if is_sung:
        upbeats.take_along(sheet, list(set(starts[1:]) - ends.typed - ends.forced))
    if len(starts) == 1:
        sheet.width = min(1, (openings[0] + reached[len(measures)]) * sheet.scale / room.PAGE_WIDTH / 0.6)


def _is_upbeat(sheet: Sheet, at: int) -> bool:
    """Whether it leads into a strain, and so must not end a line."""
    measures = sheet.lines[0].measures
    measure = measures[at]
    leads = not at or ends_section(measures[at - 1], measure)
    return leads and not measure.counted and at + 1 < len(measures) and not measure.closes_repeat


def _before_upbeat(sheet: Sheet, at: int) -> int:
    return at - 1 if _is_upbeat(sheet, at - 1) and at not in sheet.texts else at


def _places(sheet: Sheet, ends: LineEnds) -> list[_Place]:
    columns = sheet.columns
    places = [_Place(0, 0, 0)]
    is_typed = bool(ends.typed or ends.forced)
    times = [measure.length for measure in columns[0]]
    bars = resting = 0
    in_ending = False
    for at, (before, column) in enumerate(pairwise(columns), 1):
        last, measure = before[0], column[0]
        starts_strain = ends_section(last, measure) and not measure.ending
        bars = 0 if starts_strain else bars + last.counted
        resting = (last.long_rest or resting or 1) - 1
        in_ending = bool(measure.ending and last.stops_ending) or (
            (in_ending or bool(last.ending)) and not last.stops_ending
        )
        in_step = sheet.aligned or len(set(times)) == 1
        if not sheet.aligned:
            times = [time + each.length for time, each in zip(times, column, strict=True)]
        if resting or not in_step:
            continue
        if at in ends.forced:
            places.append(_Place(at, 0, inf))
        elif at in ends.typed:
            places.append(_Place(at, 0, _TYPED_END_PASSED + _STRAIN_IN_MID_LINE * starts_strain))
        else:
            is_tied = any(each.symbols[0].tied_from for each in column)
            cost = _AFTER_BARS[bars % 4] * (last.bar is not BarStyle.INVISIBLE) + _UNTYPED_END * is_typed
            cost += _IN_AN_ENDING * in_ending + _IN_A_TIE * is_tied + _AFTER_AN_UPBEAT * _is_upbeat(sheet, at - 1)
            places.append(_Place(at, cost, _STRAIN_IN_MID_LINE * (starts_strain and not is_typed)))
    return [*places, _Place(len(columns), 0, 0)]


def _cheapest(
    places: list[_Place], reached: list[float], openings: list[float], width: float, aim: float, line_cost: float
) -> tuple[float, list[int]]:
    """The cost, and the measures that start the lines. A line is too full only where it has no place to break."""
    costs, previous = [0.0], [0]
    for stop, place in enumerate(places[1:], 1):
        best, passed = (inf, stop - 1), 0.0
        for start in reversed(range(stop)):
            at = places[start].at
            fill = (openings[at] + reached[place.at] - reached[at]) / width
            if passed == inf or (fill > 1 and start < stop - 1):
                break
            best = min(best, (costs[start] + passed + _UNEVEN * (fill - aim) ** 2 + _STUB * (fill < _STUB_FILL), start))
            passed += places[start].passing
        costs.append(best[0] + place.breaking + line_cost)
        previous.append(best[1])
    starts = [previous[-1]]
    while starts[-1]:
        starts.append(previous[starts[-1]])
    return costs[-1], [places[start].at for start in reversed(starts)]
