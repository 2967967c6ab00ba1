"""Functions that make notes, or change their pitches and lengths."""

from dataclasses import replace
from pathlib import Path

from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import NOTES, Kind, bounded, integer, text
from jsbach.language.tokens import source_of
from jsbach.language.values import NoteValue, Value, as_duration, checked, with_each_note

FAMILY = Family("Notes")
builtin = FAMILY.builtin


def _ratio(user: str) -> tuple[Kind, Kind]:
    return bounded(f"the numerator of {user}", 1), bounded(f"the denominator of {user}", 1)


@builtin(
    "(Transpose notes n)",
    "The notes moved by n semitones from how they sound in the current key.",
    NOTES,
    integer("the number of semitones"),
)
def _transpose(call: Call, notes: Value, semitones: int) -> Value:
    def transposed(note: NoteValue) -> NoteValue:
        if note.step is None:
            return note
        pitch = call.composer.voice.pitch_of(note.step, note.alter).transposed(semitones)
        return NoteValue(checked(pitch.step), pitch.alter, note.duration)

    return with_each_note(notes, transposed)


@builtin("(Invert notes axis)", "The notes mirrored in steps around the note axis.", NOTES, integer("the axis"))
def _invert(call: Call, notes: Value, axis: int) -> Value:
    return with_each_note(
        notes, lambda note: note if note.step is None else replace(note, step=checked(2 * axis - note.step))
    )


@builtin("(Hold notes n d)", "The notes, each lasting n/d of a whole note.", NOTES, *_ratio("Hold"))
def _hold(call: Call, notes: Value, numerator: int, denominator: int) -> Value:
    duration = as_duration(numerator, denominator)
    return with_each_note(notes, lambda note: replace(note, duration=duration))


@builtin("(Stretch notes n d)", "The notes with their durations multiplied by n/d.", NOTES, *_ratio("Stretch"))
def _stretch(call: Call, notes: Value, numerator: int, denominator: int) -> Value:
    def stretched(note: NoteValue) -> NoteValue:
        before = note.duration or call.composer.voice.duration
        return replace(note, duration=as_duration(before.numerator * numerator, before.denominator * denominator))

    return with_each_note(notes, stretched)


@builtin(
    "(Load file [number])",
    "The first voice of an ABC tune as performed; in a book, the tune whose X: is number.",
    text("a file's name"),
    integer("a tune's number"),
)
def _load(call: Call, name: str, number: int | None = None) -> Value:
    from jsbach.language.tunes import load_tune

    return load_tune(Path(source_of(call.site).name).parent / name, number, call.host.options)
