"""One voice while it is being read: what is in force, and what is waiting for the next note."""

from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from fractions import Fraction
from functools import lru_cache

from jsbach.abcfile.context import Context, Conventions
from jsbach.abcfile.decorations import closes_a_passage
from jsbach.abcfile.lyrics import Slot, Underlay
from jsbach.abcfile.overlays import Overlays, length_of
from jsbach.abcfile.repeats import joined, settle_endings
from jsbach.abcfile.rhythm import Rhythm
from jsbach.abcfile.spelling import Head, TypedBar
from jsbach.music.events import Bar, BarStyle, Event, LineBreak, Note, Part, TextBlock, Tone
from jsbach.music.marks import Mark, Ornament, SlurStyle, Span
from jsbach.music.pitch import Pitch

_UNWRITTEN = Context()  # what holds with no sign
_MOST_SIGNS = 100  # that a bar line or a line end looks back over, so that a file of signs takes linear time


class VoiceReader:
    def __init__(self, context: Context, conventions: Conventions) -> None:
        self.context = context
        self.conventions = conventions
        self.name = ""
        self.merges = self.muted = False
        self.channel: int | None = None
        self.events: list[Event] = []
        self.overlays = Overlays()
        self.rhythm = Rhythm()
        self.bar_offsets: list[int] = []  # where each of its bar lines stands in the source
        self.accidentals: dict[int, int] = {}
        self.marks: list[Mark] = []
        self.graces: list[Note] = []
        self.slots: list[Slot] = []  # the notes and bar lines that words and symbols are set to
        self.line_start = 0  # among the slots
        self.line_number = -1
        self.words, self.symbols = Underlay(), Underlay()
        self._written = _UNWRITTEN
        self._steps_shifted, self._is_moved = 0, False
        self._to_move: list[tuple[Note, Context]] = []  # later, since ties and accidentals go by the typed notes
        self._last: dict[int, Note] = {}  # for each layer
        self._bar_has_notes = False
        self._times = 2  # that the open repeat asks for

    @property
    def has_notes(self) -> bool:
        return bool(self._last)

    @property
    def last(self) -> Note | None:
        return self._last.get(self.overlays.layer)

    # Notes

    def write_context(self) -> None:
        """Put down the signs that differ from those in force."""
        context, before = self.context, self._written.signs()
        if context.key != self._written.key:
            self.accidentals.clear()
        self.events += [sign for sign in context.signs() if sign not in before]
        self._written, self._steps_shifted, self._is_moved = context, 7 * context.octaves, context.moves_notes

    def add_note(self, heads: Sequence[Head], beamed: bool, hidden: bool = False) -> Note:
        if self.context is not self._written:
            self.write_context()
        note = Note(heads[0].length, self._tones(heads), beamed=beamed, hidden=hidden)
        self.rhythm.apply(note)
        if self.graces and not note.tones and self._bar_has_notes and self.last and self.last.tones:
            self._end_graces()
        if self.marks or self.graces:
            note.marks, note.graces, self.marks = tuple(self.marks), self._take_graces(), []
        if self._is_moved:
            self._to_move.append((note, self.context))
        layer = self.overlays.layer
        self._last[layer], self._bar_has_notes = note, True
        if layer:
            self.overlays.add(note)
        else:
            self.events.append(note)
            if note.tones:
                self.slots.append(note)
        return note

    def add_graces(self, chords: Sequence[Sequence[Head]], slashed: bool) -> None:
        if self.context is not self._written:
            self.write_context()
        for heads in chords:
            if tones := self._tones([head._replace(tie="", length=heads[0].length) for head in heads]):
                self.graces.append(Note(heads[0].length / self.context.unit, tones, slashed=slashed))

    def _take_graces(self) -> tuple[Note, ...]:
        """Whatever the unit length, a lone grace note is drawn as an eighth, and several as sixteenths."""
        graces, self.graces = self.graces, []
        return tuple(replace(grace, duration=grace.duration / (8 if len(graces) == 1 else 16)) for grace in graces)

    def _tones(self, heads: Sequence[Head]) -> tuple[Tone, ...]:
        tones: dict[Pitch, Tone] = {}
        first_length = heads[0].length
        for step, alter, length, _, tie in heads:
            if step is not None:
                tone = self._tone(step + self._steps_shifted, alter)
                if tie or (length is not first_length and length != first_length):
                    own_length = None if length == first_length else length
                    tone = tone._replace(tied=bool(tie), dotted_tie=tie == ".-", length=own_length)
                tones.setdefault(tone.pitch, tone)
        return tuple(tones.values())

    def _tone(self, step: int, alter: int | None) -> Tone:
        if alter is not None:
            if (reach := self.conventions.reach) != "not":
                self.accidentals[step % 7 if reach == "pitch" else step] = alter
            return _tone(step, alter, True)
        last = self._last.get(self.overlays.layer)
        for tone in last.tones if last else ():
            if tone.tied and tone.pitch.step == step:
                return _tone(step, tone.pitch.alter, False)
        if self.accidentals:
            alter = self.accidentals.get(step % 7 if self.conventions.reach == "pitch" else step)
        return _tone(step, self.context.key.alters[_letter(step)] if alter is None else alter, False)

    # Signs between notes

    def tie(self, dotted: bool) -> None:
        for note in (self.last, *self.last.played_as[-1:]) if self.last else ():
            note.tones = tuple(tone._replace(tied=True, dotted_tie=dotted) for tone in note.tones)

    def end_slur(self) -> None:
        if Span.SLUR_START in self.marks:  # it held no note, or only grace notes
            at = self.marks.index(Span.SLUR_START)
            del self.marks[at : at + 1 + any(isinstance(mark, SlurStyle) for mark in self.marks[at + 1 : at + 2])]
        else:
            self._mark_last([Span.SLUR_END])

    def _mark_last(self, marks: list[Mark]) -> None:
        if self.last:
            self.last.marks += tuple(marks)

    def hand_back(self, belongs: Callable[[Mark], bool]) -> None:
        """Give the last note those of the waiting marks that belong to it."""
        if self.marks and self.has_notes and len(self.marks) < _MOST_SIGNS:
            self._mark_last([mark for mark in self.marks if belongs(mark)])
            self.marks = [mark for mark in self.marks if not belongs(mark)]

    def _end_graces(self) -> None:
        """Those that lead to no note follow the last one."""
        if self.last and self.graces:
            self.last.graces_after += self._take_graces()

    def overlay(self, sign: str) -> None:
        """`(&` and `&)` enclose a span, whose start `&` goes back to. Elsewhere each `&` of `&&` goes back a bar."""
        overlays = self.overlays
        self.accidentals.clear()
        if sign == "(&":
            overlays.span = len(self.bar_offsets), len(self.events)
        elif sign == "&)":
            overlays.span, overlays.layer = None, 0
        elif overlays.span:
            bar, event = overlays.span
            overlays.go_back(bar, self._time_in_bar(event))
        else:
            here = overlays.bar if overlays.layer else len(self.bar_offsets)
            overlays.go_back(max(0, here - len(sign) + (self._bar_has_notes or sign == "&")))
            self._bar_has_notes = True

    def _time_in_bar(self, stop: int) -> Fraction:
        start = next((at for at in reversed(range(stop)) if isinstance(self.events[at], Bar)), 0)
        return length_of(self.events[start:stop])

    # Bars and lines

    def add_bar(self, typed: TypedBar, offset: int) -> None:
        bar, overlays = typed.bar, self.overlays
        self.hand_back(closes_a_passage)
        ends_trill = self.last and Ornament.TRILL in self.last.marks
        if self.graces and (bar.closes_repeat or bar.style is BarStyle.FINAL or ends_trill):
            self._end_graces()
        self.accidentals.clear()
        had_notes, self._bar_has_notes = self._bar_has_notes, False
        if overlays.layer and overlays.bar < len(self.bar_offsets):  # the voice has this bar line already
            overlays.bar += had_notes
            if overlays.bar < len(self.bar_offsets) or self._time_in_bar(len(self.events)):
                return
            overlays.layer = 0
        if bar.closes_repeat or bar.opens_repeat:
            bar = replace(bar, times=self._times) if bar.closes_repeat and self._times > bar.times else bar
            self._times = typed.opens_times
        self.slots.append(None)
        self._place_bar(bar, offset)
        overlays.layer = 0

    def _place_bar(self, bar: Bar, offset: int) -> None:
        """It joins one that no note parts it from. A line that ends just before it ends after it instead."""
        events = self.events
        at = len(events)
        while at > max(0, len(events) - _MOST_SIGNS) and not isinstance(before := events[at - 1], Note):
            if isinstance(before, Bar) and not self.overlays.layer:
                events[at - 1] = joined(before, bar)
                return
            if isinstance(before, Bar) or (isinstance(before, Part) and not bar.ending and not bar.ending_text):
                break
            at -= 1
        events.append(bar)
        if at < len(events) - 1 and self.has_notes:
            events[at:] = sorted(events[at:], key=lambda event: isinstance(event, LineBreak | TextBlock))
        self.bar_offsets.append(offset)

    def start_line(self, number: int) -> None:
        if number != self.line_number:
            self.line_start, self.line_number = len(self.slots), number

    def break_line(self, forced: bool) -> None:
        for at in reversed(range(len(self.events))[-_MOST_SIGNS:]):
            if isinstance(before := self.events[at], LineBreak):
                self.events[at] = LineBreak(forced or before.forced)
                return
            if isinstance(before, Note):
                self.events.append(LineBreak(forced))
                return

    def finish(self) -> None:
        self._end_graces()
        self._mark_last(self.marks)
        for note, context in self._to_move:
            moved = context.moved(note)
            for field in fields(Note):
                setattr(note, field.name, getattr(moved, field.name))
        end = next((at for at in reversed(range(len(self.events))) if isinstance(self.events[at], Note)), 0)
        self.events[end:] = [event for event in self.events[end:] if not isinstance(event, LineBreak)]
        settle_endings(self.events)


@lru_cache(maxsize=1024)
def _tone(step: int, alter: int, shows_accidental: bool) -> Tone:
    return Tone(Pitch(step, alter), shows_accidental=shows_accidental)


@lru_cache(maxsize=256)
def _letter(step: int) -> str:
    return Pitch(step).letter
