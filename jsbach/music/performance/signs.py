"""How the signs on one note sound. They share out its time, and never move the next note."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from jsbach.music.events import Note
from jsbach.music.key import Key
from jsbach.music.marks import SUDDEN_DYNAMICS, Dynamic, Mark, Ornament, Span
from jsbach.music.performance.line import Line
from jsbach.music.pitch import Pitch

QUICK_NOTES_A_SECOND = 14
_MOST_IN_A_TRILL = 2001
_LOWER, _NOTE, _UPPER = -1, 0, 1


class Room(NamedTuple):
    """What an ornament has to fill, in ticks."""

    length: int
    quick: int  # the length of a quick note, at this tempo
    whole: int  # of a whole note
    goes_on: bool  # from the note before, in one long trill


Figure = Callable[[Room], list[tuple[int, int]]]  # gives its notes, each with its start


def _quickly(*steps: int) -> Figure:
    """The last is held."""
    return lambda room: [(step, at * min(room.quick, room.length // len(steps))) for at, step in enumerate(steps)]


def _trill(room: Room) -> list[tuple[int, int]]:
    fitting = min((2 * room.length + room.quick) // (2 * room.quick), _MOST_IN_A_TRILL)
    steps = [_NOTE] * (not room.goes_on) + [_UPPER, _NOTE] * ((fitting - (not room.goes_on)) // 2)
    return [(step, at * room.length // len(steps)) for at, step in enumerate(steps)] or [(_NOTE, 0)]


def _roll(room: Room) -> list[tuple[int, int]]:
    """A long one flicks the neighbours at the start of its last two eighths."""
    eighth = room.whole // 8
    flick = min(room.quick, eighth // 3, room.length // 6)
    second, third = (room.length - count * min(eighth, room.length // 3) for count in (2, 1))
    return [(_NOTE, 0), (_UPPER, second), (_NOTE, second + flick), (_LOWER, third), (_NOTE, third + flick)]


def _slide(room: Room) -> list[tuple[int, int]]:
    return [(_LOWER, 0), (_NOTE, min(room.whole // 32, room.length // 2))]


_CUT = _quickly(_UPPER, _NOTE)
_LONG_ROLL = Fraction(3, 8)  # on a shorter note, a roll is a cut
_FIGURES: dict[Mark, Figure] = {
    Ornament.TRILL: _trill,
    Span.TRILL_START: _trill,
    Ornament.MORDENT: _quickly(_NOTE, _LOWER, _NOTE),
    Ornament.UPPER_MORDENT: _quickly(_NOTE, _UPPER, _NOTE),
    Ornament.TURN: _quickly(_UPPER, _NOTE, _LOWER, _NOTE),
    Ornament.INVERTED_TURN: _quickly(_LOWER, _NOTE, _UPPER, _NOTE),
    Ornament.STRUCK_TURN: _quickly(_LOWER, _NOTE, _UPPER, _NOTE),
    Ornament.STRUCK_INVERTED_TURN: _quickly(_LOWER, _NOTE, _UPPER, _NOTE),
    Ornament.ROLL: _roll,
    Ornament.SLIDE: _slide,
}
_SHORTENED_BY: dict[Mark, int] = {Ornament.STACCATO: 2, Ornament.STACCATISSIMO: 4}
_LOUDER_BY: dict[Mark, int] = {Ornament.ACCENT: 18, Ornament.MARCATO: 24}
_LOUDER_BY |= {Dynamic(name): 28 for name in SUDDEN_DYNAMICS}
_HEARD = {*_FIGURES, *_SHORTENED_BY, *_LOUDER_BY, Ornament.ARPEGGIO}


class Stroke(NamedTuple):
    """One key pressed. Its ticks count from the start of the written note."""

    start: int
    end: int
    pitch: Pitch
    louder: int = 0
    tied: bool = False


class Reading(NamedTuple):
    """A note, with what its signs need to know of the notes before it."""

    note: Note
    figure: Figure | None = None
    neighbours: tuple[Pitch, ...] = ()  # of its top tone: itself, the upper and the lower
    goes_on: bool = False

    def strokes(self, length: int, quick: int, whole: int) -> list[Stroke]:
        """On a note too short to hold them, the signs are left out."""
        strokes = list(self._strokes(length, quick, whole))
        if all(stroke.start < stroke.end for stroke in strokes):
            return strokes
        return [Stroke(0, length, tone.pitch, tied=tone.tied) for tone in self.note.tones]

    def _strokes(self, length: int, quick: int, whole: int) -> Iterator[Stroke]:
        note = self.note
        if note.played_as:
            yield from _macro(note, length, quick, whole)
            return
        share = length // (4 if note.graces and note.graces_after else 2)
        before, after = _grace_lengths(note.graces, share, whole), _grace_lengths(note.graces_after, share, whole)
        first, last = sum(before), length - sum(after)
        yield from _graces(note.graces, before, 0)
        shortened_by = max((_SHORTENED_BY.get(mark, 1) for mark in note.marks), default=1)
        louder = max((_LOUDER_BY.get(mark, 0) for mark in note.marks), default=0)
        tones = sorted(note.tones, key=lambda tone: tone.pitch.midi)
        lag = min(quick // 2, (last - first) // (2 * shortened_by * len(tones) or 1)) * (
            Ornament.ARPEGGIO in note.marks
        )
        for number, tone in enumerate(tones):
            own = last - first if tone.length is None else (last - first) * tone.length // note.duration
            start, end = first + number * lag, first + own // shortened_by
            steps = [(_NOTE, 0)]
            if self.figure and tone is tones[-1]:
                steps = self.figure(Room(end - start, quick, whole, self.goes_on))
            for (step, since), (_, until) in pairwise([*steps, (_NOTE, end - start)]):
                pitch = self.neighbours[step] if step else tone.pitch
                yield Stroke(
                    start + since, start + until, pitch, louder, tone.tied and not after and start + until == end
                )
        yield from _graces(note.graces_after, after, last)


def _grace_lengths(graces: Sequence[Note], most: int, whole: int) -> list[int]:
    """A lone eighth, or a sixteenth among several, lasts a 32nd."""
    unit = whole // (4 if len(graces) == 1 else 2)
    lengths = [grace.duration.numerator * unit // grace.duration.denominator for grace in graces]
    total = sum(lengths)
    return lengths if total <= most else [length * most // total for length in lengths]


def _graces(graces: Sequence[Note], lengths: list[int], start: int) -> Iterator[Stroke]:
    for grace, (since, until) in zip(graces, pairwise(accumulate(lengths, initial=start)), strict=True):
        yield from (Stroke(since, until, tone.pitch) for tone in grace.tones)


def _macro(note: Note, length: int, quick: int, whole: int) -> Iterator[Stroke]:
    times = list(accumulate((part.duration for part in note.played_as), initial=Fraction(0)))
    ticks = [length * time // times[-1] for time in times]
    tied = {tone.pitch for tone in note.tones if tone.tied}
    held: dict[Pitch, int] = {}  # the starts of tones that the macro itself ties
    for part, (start, end) in zip(note.played_as, pairwise(ticks), strict=True):
        for since, until, pitch, louder, goes_on in Reading(part).strokes(end - start, quick, whole):
            is_last = start + until == length
            if goes_on and not is_last:
                held.setdefault(pitch, start + since)
            else:
                yield Stroke(held.pop(pitch, start + since), start + until, pitch, louder, is_last and pitch in tied)
    yield from (Stroke(start, length, pitch) for pitch, start in held.items())


def readings(line: Line) -> dict[int, Reading]:
    """For the notes that have a sign to be heard, by index."""
    found = {
        index: Reading(note)
        for index, note in line.marked
        if note.graces or note.graces_after or note.played_as or not _HEARD.isdisjoint(note.marks)
    }
    keys = line.in_force(Key()) if found else []
    accidentals = _Accidentals(line)
    for index, figure, goes_on in _figures(line):
        note = line.events[index]
        assert isinstance(note, Note)
        top = max((tone.pitch for tone in note.tones), key=lambda pitch: pitch.midi)
        upper, lower = (accidentals.neighbour(index, top, step, keys[index]) for step in (_UPPER, _LOWER))
        found[index] = Reading(note, figure, (top, upper, lower), goes_on)
    return found


def _figures(line: Line) -> Iterator[tuple[int, Figure, bool]]:
    """A trill goes on through a tie, and as far as its wavy line. A line that is never closed is for one note."""
    last_line_end = max((index for index, mark in line.marks() if mark is Span.TRILL_END), default=-1)
    reached = -1
    for first, figure in ((index, _FIGURES[mark]) for index, mark in line.marks() if mark in _FIGURES):
        under_line = is_tied = False
        for index in range(first, len(line.events)) if first > reached else ():
            if not isinstance(note := line.events[index], Note):
                continue
            if note.tones:
                yield index, _CUT if figure is _roll and note.duration < _LONG_ROLL else figure, is_tied
            reached, is_tied = index, any(tone.tied for tone in note.tones)
            under_line = (under_line or Span.TRILL_START in note.marks) and Span.TRILL_END not in note.marks
            if figure is not _trill or not (is_tied or (under_line and index < last_line_end)):
                break


class _Accidentals:
    """Those that the bar has had so far. It is asked in the order of the page."""

    def __init__(self, line: Line) -> None:
        self._line = line
        self._read = 0  # the index of the first event not yet looked at
        self._alters: dict[int, int] = {}
        self._steps = 7 if line.accidental_reach == "pitch" else 1000  # after which one holds again

    def neighbour(self, index: int, pitch: Pitch, step: int, key: Key) -> Pitch:
        line = self._line
        stretch, time = line.stretch_at(line.times[index]), line.times[index]
        bar_line = time - (time - stretch.downbeat) % stretch.bar_length if line.shared_meters else stretch.start
        if (opening := line.note_from(max(bar_line, stretch.start))) >= self._read:
            self._read, self._alters = opening, {}
        for event in line.events[self._read : index + 1] if line.accidental_reach != "not" else ():
            if isinstance(event, Key):
                self._alters.clear()
            elif isinstance(event, Note):
                # With bar lines of its own, a voice shows each accidental but one that a tie has brought in.
                tones = (tone for note in (*event.graces, event) for tone in note.tones)
                shown = (tone.pitch for tone in tones if tone.shows_accidental or line.shared_meters)
                self._alters.update((place % self._steps, alter) for place, alter in shown)
        self._read = index + 1
        place = pitch.step + step
        other = Pitch(place, self._alters.get(place % self._steps, key.alters[Pitch(place).letter]))
        # Above E sharp, the key's F would be the same sound.
        return other if (other.midi - pitch.midi) * step > 0 else Pitch.spelled(pitch.midi + step, place)
