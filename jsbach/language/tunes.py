"""`(Load "tune.abc")`: an ABC tune as a list of notes, chords and rests."""

import gc
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from jsbach.abcfile import Book
from jsbach.inputs.options import ReadOptions
from jsbach.language.values import NoteValue, Value
from jsbach.music.events import Note, Transposition
from jsbach.music.form import unfold
from jsbach.music.pitch import Pitch
from jsbach.music.score import Score


def load_tune(path: Path, number: int | None, options: ReadOptions) -> list[Value]:
    if options.on_load:
        options.on_load(path)
    book = Book.open(path, options.notify)
    score = book.read(book.position_of(number), notify=options.notify).score
    gc.collect(0)  # the collector is paused while a program runs, and a parse tree has cycles
    return [_value(duration, pitches) for duration, pitches in _as_performed(replace(score, voices=score.voices[:1]))]


def _as_performed(score: Score) -> list[tuple[Fraction, list[Pitch]]]:
    events = score.voices[0].events
    shifts = [0]
    for event in events:
        shifts.append(event.semitones if isinstance(event, Transposition) else shifts[-1])
    played: list[tuple[Fraction, list[Pitch]]] = []
    tied: set[int] = set()
    for passage in unfold(score)[0]:
        for index in range(passage.start, passage.stop):
            if isinstance(note := events[index], Note):
                struck = [tone.pitch.transposed(shifts[index]) for tone in note.tones if tone.pitch.midi not in tied]
                if note.tones and not struck:
                    played[-1] = played[-1][0] + note.duration, played[-1][1]
                else:
                    played.append((note.duration, struck))
                tied = {tone.pitch.midi for tone in note.tones if tone.tied}
    return played


def _value(duration: Fraction, pitches: list[Pitch]) -> Value:
    notes: list[Value] = [NoteValue(pitch.step, pitch.alter, duration) for pitch in pitches]
    return notes if len(notes) > 1 else notes[0] if notes else NoteValue(None, duration=duration)
