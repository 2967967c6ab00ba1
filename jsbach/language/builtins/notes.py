"""Functions that change the pitches, lengths and marks of notes, or load them."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import count, cycle, repeat
from pathlib import Path

from jsbach.errors import JSBachError, limits
from jsbach.inputs.parsing import Token
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import NOTES, Kind, as_bounded, as_list, bounded, integer, one_of, text
from jsbach.language.marks import GRACE, LINES, ORNAMENTS, Grace, Line, NoteMark, Under, with_mark
from jsbach.language.tokens import source_of
from jsbach.language.values import NoteValue, Value, as_duration, as_note, described, with_each_note, with_each_pitch
from jsbach.music.marks import Ornament, Span

FAMILY = Family("Notes")
builtin = FAMILY.builtin

_LONE_GRACE, _ONE_OF_SEVERAL_GRACES = Fraction(1, 8), Fraction(1, 16)
_NOTES_FOR_DURATIONS = set(range(17, 38)) - {18, 20, 24, 28, 32, 36}  # the numbers of D3 to C6, but for usual tuplets


def _ratio(user: str) -> tuple[Kind, Kind]:
    return bounded(f"the numerator of {user}", 1), bounded(f"the denominator of {user}", 1)


def _items(notes: Value) -> list[Value]:
    """What is played one after the other: notes, rests and chords."""
    return notes if isinstance(notes, list) else [notes]


def _leader(item: Value) -> NoteValue | None:
    """The note that gives a chord its length, if it takes any time."""
    return next((note for note in map(as_note, _items(item)) if not note.grace), None)


def _with_each_item(notes: Value, change: Callable[[Value], Value]) -> Value:
    return [change(item) for item in notes] if isinstance(notes, list) else change(notes)


def _lasting(notes: Value, duration: Callable[[NoteValue], Fraction]) -> Value:
    """Grace notes take no time, and keep their look."""
    return with_each_note(notes, lambda note: note if note.grace else note.lasting(duration(note)))


def _marks(sign: Ornament | Span | None, site: Token) -> Iterator[NoteMark]:
    """One for each note or chord in turn."""
    if isinstance(sign, Span):
        return map(Under, repeat(Line(sign)), count())
    return repeat(sign) if sign else map(Grace, repeat(site), count())


@builtin(
    "(Mark notes name)",
    'The notes with a sign such as "staccato" or "trill" on each, under a "slur" or hairpin, or as "grace" notes.',
    NOTES,
    one_of("mark", {**ORNAMENTS, **LINES, GRACE: None}),
)
def _mark(call: Call, notes: Value, sign: Ornament | Span | None) -> Value:
    duration = None if sign else _LONE_GRACE if len(_items(notes)) == 1 else _ONE_OF_SEVERAL_GRACES
    marks = _marks(sign, call.site)
    if sign is Span.SLUR_START and not isinstance(notes, list):
        call.warn("a slur over one note is not drawn", 'mark all its notes at once: (Mark {C D E} "slur")')

    def marked(note: NoteValue, mark: NoteMark) -> NoteValue:
        if note.step is None and mark is not Ornament.FERMATA:
            return note
        return NoteValue(note.step, note.alter, note.duration or duration, with_mark(note.marks, mark))

    def marked_item(item: Value) -> Value:
        mark = next(marks)
        return with_each_note(item, lambda note: marked(note, mark))

    return _with_each_item(notes, marked_item)


@builtin(
    "(Transpose notes n)",
    "The notes moved by n semitones from how they sound in the current key.",
    NOTES,
    integer("the number of semitones"),
)
def _transpose(call: Call, notes: Value, semitones: int) -> Value:
    voice = call.reading("Key")
    return with_each_pitch(notes, lambda step, alter: voice.pitch_of(step, alter).transposed(semitones))


@builtin("(Invert notes axis)", "The notes mirrored in steps around the note axis.", NOTES, integer("the axis"))
def _invert(call: Call, notes: Value, axis: int) -> Value:
    mirrored = with_each_pitch(notes, lambda step, alter: (2 * axis - step, alter))
    call.composer.check_move(call.site, notes, mirrored)
    return mirrored


@builtin("(Hold notes n d)", "The notes, each lasting n/d of a whole note.", NOTES, *_ratio("Hold"))
def _hold(call: Call, notes: Value, numerator: int, denominator: int) -> Value:
    duration = as_duration(numerator, denominator)
    return _lasting(notes, lambda note: duration)


@builtin("(Stretch notes n d)", "The notes with their durations multiplied by n/d.", NOTES, *_ratio("Stretch"))
def _stretch(call: Call, notes: Value, numerator: int, denominator: int) -> Value:
    usual = call.reading("Duration").duration

    def stretched(note: NoteValue) -> Fraction:
        before = note.duration or usual
        return as_duration(before.numerator * numerator, before.denominator * denominator)

    return _lasting(notes, stretched)


def _as_rhythm(value: Value) -> list[Fraction]:
    hint = "4 is a quarter note, 8 an eighth, and _@4. a dotted quarter"
    durations = []
    for length in as_list(value, "Rhythm"):
        if isinstance(length, NoteValue) and length.duration:
            durations.append(length.duration)
        elif isinstance(length, int):
            durations.append(Fraction(1, as_bounded(length, "a duration", 1, limits.LENGTH_RATIO, hint)))
        else:
            raise JSBachError(f"a rhythm holds integers and timed rests, not {described(length)}", hint=hint)
    if not durations:
        raise JSBachError("a rhythm needs at least one duration", hint=hint)
    return durations


@builtin(
    "(Rhythm notes durations)",
    "The notes with those durations in turn, over and over: {4 8 8}. A timed rest stands for its length: {_@4. 8}.",
    NOTES,
    Kind(_as_rhythm),
)
def _rhythm(call: Call, notes: Value, durations: list[Fraction]) -> Value:
    if odd := next((each for each in durations if each.denominator in _NOTES_FOR_DURATIONS), None):
        call.warn(f"{odd} of a whole note is an unlikely duration", "the notes come first: (Rhythm {C D E} {4 8 8})")
    coming = cycle(durations)

    def timed(item: Value) -> Value:
        duration = next(coming) if _leader(item) else durations[0]
        return _lasting(item, lambda note: duration)

    return _with_each_item(notes, timed)


@builtin(
    "(Length notes d)",
    "How many notes of 1/d the notes last, rounded down.",
    NOTES,
    bounded("the unit of Length", 1, limits.LENGTH_RATIO, "4 counts quarter notes, and 8 eighths"),
)
def _length(call: Call, notes: Value, unit: int) -> Value:
    usual = call.reading("Duration").duration
    leaders = filter(None, map(_leader, _items(notes)))
    return int(unit * sum(leader.duration or usual for leader in leaders))


@builtin(
    "(Load file [number])",
    "The first voice of an ABC tune as performed; in a book, the tune whose X: is number.",
    text("a file's name"),
    integer("a tune's number"),
)
def _load(call: Call, name: str, number: int | None = None) -> Value:
    from jsbach.language.tunes import load_tune

    return load_tune(Path(source_of(call.site).name).parent / name, number, call.host.options)
