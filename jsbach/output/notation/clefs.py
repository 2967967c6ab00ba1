"""Choosing clefs, a piano staff and octave brackets, so that notes stay near their staff."""

from collections.abc import Sequence
from dataclasses import replace

from jsbach.music.events import BASS, TREBLE, Clef, Note, Tempo
from jsbach.music.pitch import MIDDLE_C, step_of
from jsbach.output.notation.clock import Timed
from jsbach.output.notation.model import Measure, Ottava, Staff

# Three ledger lines below the treble staff, and above the bass staff.
_TREBLE_LOWEST, _BASS_HIGHEST = step_of("F", 3), step_of("G", 4)
_TREBLE_HIGHEST, _BASS_LOWEST = step_of("F", 6), step_of("A", 1)
_TREBLE_BOTTOM_LINE, _BASS_TOP_LINE = step_of("E", 4), step_of("A", 3)


def needs_two_staves(voice: Sequence[Timed]) -> bool:
    notes = [event for event, _, _ in voice if isinstance(event, Note)]
    steps = [tone.pitch.step for note in notes for tone in note.tones]
    return bool(steps) and _spans_both(steps) and not any(note.lyrics for note in notes)


def one_hand(voice: Sequence[Timed], upper: bool) -> list[Timed]:
    """The notes from middle C up, or those below it, with rests in place of the others."""
    hand: list[Timed] = []
    for timed in voice:
        note = timed.event
        if not isinstance(note, Note):
            hand += [timed] if upper or not isinstance(note, Tempo) else []
            continue
        tones = tuple(tone for tone in note.tones if (tone.pitch.step >= MIDDLE_C) == upper)
        last = hand[-1] if hand else None
        if tones:
            has_marks = upper or len(tones) == len(note.tones)
            hand.append(timed._replace(event=replace(note, tones=tones, marks=note.marks if has_marks else ())))
        elif last and isinstance(last.event, Note) and not last.event.tones and last.length and timed.length:
            hand[-1] = Timed(Note(last.length + timed.length), None, last.length + timed.length)
        else:
            hand.append(Timed(Note(note.duration), None, timed.length))
    return hand


def choose_clefs(staff: Staff, as_written: bool, fixed: Clef | None = None) -> None:
    """Give the staff the clef that suits its notes, unless it has one. A wide range changes clef as it goes."""
    leader = staff.lines[0].measures
    if any(isinstance(sign, Clef) for sign in leader[0].symbols[0].signs):
        return
    bars = [_steps(measures) for measures in zip(*(line.measures for line in staff.lines), strict=True)]
    steps = [step for bar in bars for step in bar]
    if as_written:
        # Folk tunes are read in the treble clef, however low they go; a bass part is another matter.
        _put(leader[0], BASS if steps and sum(steps) / len(steps) < _BASS_TOP_LINE else TREBLE)
        return
    changes = fixed is None and bool(steps) and _spans_both(steps)
    clef = fixed or _suited(next(bar for bar in bars if bar) if changes else steps)
    octaves = 0
    _put(leader[0], clef)
    for measure, bar in zip(leader, bars, strict=True):
        strays = bar and (min(bar) < _TREBLE_LOWEST if clef == TREBLE else max(bar) > _BASS_HIGHEST)
        if changes and strays and _suited(bar) != clef:
            _put(measure, clef := _suited(bar))
        if _octaves(bar, clef) != octaves:
            _put(measure, Ottava(octaves := _octaves(bar, clef)))


def _steps(measures: Sequence[Measure]) -> list[int]:
    return [tone.pitch.step for measure in measures for symbol in measure.symbols for tone in symbol.tones]


def _spans_both(steps: list[int]) -> bool:
    return min(steps) < _TREBLE_LOWEST and max(steps) > _BASS_HIGHEST


def _suited(steps: list[int]) -> Clef:
    return BASS if steps and min(steps) + max(steps) < 2 * MIDDLE_C else TREBLE


def _octaves(steps: list[int], clef: Clef) -> int:
    """How many octaves a bracket should take off the bar, without pushing its other notes off the staff."""
    if not steps:
        return 0
    if clef == TREBLE:
        return max(0, min(2, (max(steps) - _TREBLE_HIGHEST + 6) // 7, (min(steps) - _TREBLE_BOTTOM_LINE + 2) // 7))
    return -max(0, min(2, (_BASS_LOWEST - min(steps) + 6) // 7, (_BASS_TOP_LINE + 2 - max(steps)) // 7))


def _put(measure: Measure, sign: Clef | Ottava) -> None:
    measure.symbols[0].signs = (sign, *measure.symbols[0].signs)
