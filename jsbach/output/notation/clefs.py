"""Choosing clefs, a piano staff and octave brackets, so that notes stay near their staff."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from jsbach.music.events import BASS, TREBLE, Clef, Instrument, Note
from jsbach.music.marks import Dynamic, Ornament
from jsbach.music.pitch import MIDDLE_C, step_of
from jsbach.output.notation.clock import Timed
from jsbach.output.notation.model import Ottava, Staff, Symbol
from jsbach.output.notation.rhythm import beat_of


class _View(NamedTuple):
    clef: Clef
    octaves: int


class _Figure(NamedTuple):
    """Notes that no change of view may part."""

    first: Symbol
    opens_bar: bool
    steps: list[int]


_TREBLE_LOWEST, _BASS_HIGHEST = step_of("F", 3), step_of("G", 4)  # on three ledger lines
_BASS_TOP_LINE = step_of("A", 3)
_EASY_TO_READ = {TREBLE: (step_of("G", 3), step_of("E", 6)), BASS: (step_of("B", 1), step_of("E", 4))}
_VIEWS = [_View(clef, sign * octaves) for octaves in range(3) for clef, sign in ((TREBLE, 1), (BASS, -1))]
# In the strain of one note that stands one step too far from its staff.
_MILD, _UNDER_A_BRACKET, _CHANGE_AT_A_BAR_LINE, _CHANGE_IN_MID_BAR = 2, 0.5, 2.5, 4


def needs_two_staves(voice: Sequence[Timed]) -> bool:
    notes = [event for event, _, _ in voice if isinstance(event, Note)]
    steps = [tone.pitch.step for note in notes for tone in note.tones]
    is_settled = any(
        isinstance(event, Clef) or (isinstance(event, Instrument) and event.drums) for event, _, _ in voice
    )
    return bool(steps) and _spans_both(steps) and not is_settled and not any(note.lyrics for note in notes)


def one_hand(voice: Sequence[Timed], upper: bool) -> list[Timed]:
    """The notes from middle C up, or those below it, with rests in place of the others.

    What belongs to one note goes with its highest tone. The upper hand has all that runs on or stands over the staff.
    """
    hand: list[Timed] = []
    for timed in voice:
        note = timed.event
        if not isinstance(note, Note):
            hand.append(timed)
            continue
        tones = tuple(tone for tone in note.tones if (tone.pitch.step >= MIDDLE_C) == upper)
        owns = bool(tones or not note.tones) if upper else bool(tones) and len(tones) == len(note.tones)
        marks = tuple(mark for mark in note.marks if (owns if isinstance(mark, Ornament | Dynamic) else upper))
        last = hand[-1] if hand else None
        if tones:
            hand.append(timed._replace(event=replace(note, tones=tones, marks=marks, graces=note.graces * owns)))
        elif last and isinstance(last.event, Note) and not (last.event.tones or marks) and last.length and timed.length:
            length = last.length + timed.length
            hand[-1] = Timed(Note(length, marks=last.event.marks), None, length)
        else:
            hand.append(Timed(Note(note.duration, marks=marks), None, timed.length))
    return hand


def choose_clefs(staff: Staff, as_written: bool, is_alone: bool, fixed: Clef | None = None) -> None:
    """Give the staff the clef that suits its notes, unless it has one. A wide range changes clef as it goes.

    Music that is `as_written` gets no octave brackets.
    """
    first = staff.lines[0].measures[0].symbols[0]
    if any(isinstance(sign, Clef) for sign in first.signs):
        return
    steps = [tone.pitch.step for line in staff.lines for s in line.symbols if not s.drums for tone in s.tones]
    if as_written and is_alone:
        # Folk tunes are read in the treble clef, however low they go; a bass part is another matter.
        _put(first, BASS if steps and sum(steps) / len(steps) < _BASS_TOP_LINE else TREBLE)
        return
    usual = fixed or _suited(steps)
    is_settled = any(isinstance(sign, Clef) for symbol in staff.lines[0].symbols for sign in symbol.signs)
    if is_settled or not steps or all(_strain(step, _View(usual, 0)) <= _MILD for step in (min(steps), max(steps))):
        _put(first, usual)
        return
    views = [view for view in _VIEWS if view.clef == usual or (fixed is None and _spans_both(steps))]
    views = [view for view in views if not (as_written and view.octaves)]
    figures = list(_figures(staff))
    shown = None
    for figure, view in zip(figures, _easiest(figures, views), strict=True):
        if view.octaves != (shown.octaves if shown else 0):
            _put(figure.first, Ottava(view.octaves))
        if not shown or view.clef != shown.clef:
            _put(figure.first, view.clef)
        shown = view


def _suited(steps: list[int]) -> Clef:
    """The easier to read; if both are as easy, the nearer."""
    counts = Counter(steps).items()
    nearer_first = (BASS, TREBLE) if sum(steps) < MIDDLE_C * len(steps) else (TREBLE, BASS)
    return min(nearer_first, key=lambda clef: sum(count * _strain(step, _View(clef, 0)) for step, count in counts))


def _figures(staff: Staff) -> Iterator[_Figure]:
    """A sign may stand at a bar line, or on a beat if the staff has one line; never inside a tie, beam or tuplet."""
    figure = None
    for column in staff.columns:
        leader, beat = column[0], beat_of(column[0].meter)
        for time, symbol in leader.timed():
            is_free = len(column) == 1 and symbol.tones and (leader.start + time) % beat == 0 and not symbol.beam_before
            is_tied = symbol.tied_from if time else any(measure.symbols[0].tied_from for measure in column)
            if not figure or ((not time or (is_free and not symbol.tuplet)) and not is_tied):
                yield (figure := _Figure(symbol, not time, []))
            figure.steps.extend(tone.pitch.step for tone in symbol.tones)
        assert figure
        figure.steps.extend(tone.pitch.step for measure in column[1:] for s in measure.symbols for tone in s.tones)


def _easiest(figures: list[_Figure], views: list[_View]) -> list[_View]:
    """The view of each figure, with the least strain on the reader: from ledger lines, and from changes."""
    costs = [_CHANGE_AT_A_BAR_LINE * bool(view.octaves) for view in views]
    came_from: list[list[int]] = []
    for figure in figures:
        change = _CHANGE_AT_A_BAR_LINE if figure.opens_bar else _CHANGE_IN_MID_BAR
        cheapest = costs.index(min(costs))
        came_from.append([at if cost <= costs[cheapest] + change else cheapest for at, cost in enumerate(costs)])
        costs = [
            min(cost, costs[cheapest] + change) + _figure_strain(figure, view)
            for cost, view in zip(costs, views, strict=True)
        ]
    chosen = [costs.index(min(costs))]
    for choices in reversed(came_from[1:]):
        chosen.append(choices[chosen[-1]])
    return [views[at] for at in reversed(chosen)]


def _figure_strain(figure: _Figure, view: _View) -> float:
    """A bracket should not start or end over rests."""
    return sum(_strain(step, view) for step in figure.steps) if figure.steps else abs(view.octaves)


def _strain(step: int, view: _View) -> float:
    lowest, highest = _EASY_TO_READ[view.clef]
    written = step - 7 * view.octaves
    return max(0, lowest - written, written - highest) + _UNDER_A_BRACKET * abs(view.octaves)


def _spans_both(steps: list[int]) -> bool:
    return min(steps) < _TREBLE_LOWEST and max(steps) > _BASS_HIGHEST


def _put(symbol: Symbol, sign: Clef | Ottava) -> None:
    symbol.signs = (sign, *symbol.signs)
