"""The built-in procedures. Each is declared once: for calls, `--check`, "did you mean" and `:help`."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from math import inf
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from jsbach.errors import JSBachError, did_you_mean, limits, listed, shortened
from jsbach.inputs.parsing import Token
from jsbach.language.tokens import source_of
from jsbach.language.values import (
    NoteValue,
    Reference,
    Value,
    abridged,
    as_duration,
    as_integer,
    checked,
    copied,
    described,
    with_each_note,
)
from jsbach.music import instruments
from jsbach.music.events import Instrument, Meter, Tempo
from jsbach.music.key import Key
from jsbach.music.marks import VELOCITIES, Dynamic

if TYPE_CHECKING:
    from jsbach.language.interpreter import Interpreter


class Call(NamedTuple):
    """What a built-in is given."""

    interpreter: "Interpreter"
    arguments: list[Value]
    site: Token


Action = Callable[[Call], Value | None]


@dataclass(frozen=True)
class Builtin:
    name: str
    parameters: tuple[str, ...]
    help: str
    gives_value: bool
    action: Action

    @property
    def arity(self) -> tuple[int, float]:
        """The fewest and the most arguments. `[name]` may be left out, and `...` is any number more."""
        fewest = sum(parameter.isalpha() for parameter in self.parameters)
        return fewest, inf if "..." in self.parameters else len(self.parameters)

    @property
    def usage(self) -> str:
        words = " ".join([self.name, *self.parameters])
        return f"({words})" if self.gives_value else words

    def run(self, interpreter: "Interpreter", arguments: list[Value], site: Token) -> Value | None:
        return self.action(Call(interpreter, arguments, site))


BUILTINS: dict[str, Builtin] = {}


def _builtin(usage: str, help_line: str) -> Callable[[Action], Action]:
    """Declare a built-in by how it is called. Parentheses say that it gives a value."""
    name, *parameters = usage.strip("()").split()

    def declare(action: Action) -> Action:
        BUILTINS[name] = Builtin(name, tuple(parameters), help_line, usage.startswith("("), action)
        return action

    return declare


def _integer(value: Value, role: str, lowest: int, highest: int | None = None) -> int:
    number = as_integer(value, role)
    if number < lowest or (highest is not None and number > highest):
        allowed = f"{lowest} or more" if highest is None else f"from {lowest} to {highest:,}"
        raise JSBachError(f"{role} must be {allowed}, not {abridged(number)}")
    return number


def _text(value: Value, role: str) -> str:
    if not isinstance(value, str):
        raise JSBachError(f"{role} must be a text in quotes, not {described(value)}")
    return value


def _list(value: Value, user: str) -> list[Value]:
    if not isinstance(value, list):
        raise JSBachError(f"{user} needs a list, not {described(value)}")
    return copied(value)


def _procedure(value: Value, user: str) -> str:
    if not isinstance(value, Reference):
        raise JSBachError(f"{user} needs a procedure, written &Name, not {described(value)}")
    return value.name


def _ratio(numerator: Value, denominator: Value, user: str) -> tuple[int, int]:
    return _integer(numerator, f"the numerator of {user}", 1), _integer(denominator, f"the denominator of {user}", 1)


# The piece


@_builtin("Title text", "Set the title of the score.")
def _title(call: Call) -> None:
    call.interpreter.composer.title = _text(call.arguments[0], "the title")


@_builtin("Composer text", "Name the composer on the score.")
def _composer(call: Call) -> None:
    call.interpreter.composer.name = _text(call.arguments[0], "the composer")


@_builtin("Tempo n", "Play n quarter notes a minute, in all voices, from this voice's time on.")
def _tempo(call: Call) -> None:
    quarters = _integer(call.arguments[0], "the tempo", limits.SLOWEST_TEMPO, limits.FASTEST_TEMPO)
    call.interpreter.composer.set_tempo(Tempo(Fraction(quarters)))


@_builtin("Meter n d", "Set the time signature n/d, in all voices, from this voice's time on.")
def _meter(call: Call) -> None:
    beats = _integer(call.arguments[0], "the upper number of a meter", 1, 255)
    meter = Meter(beats, as_integer(call.arguments[1], "the lower number of a meter"))
    if not meter.is_printable:
        raise JSBachError(
            f"the lower number of a meter must be 1, 2, 4, 8, 16, 32 or 64, not {abridged(meter.beat_value)}"
        )
    call.interpreter.composer.set_meter(meter)


@_builtin("Voice name", "Go on in the voice with this text or number as its name, making it if it is new.")
def _voice(call: Call) -> None:
    name = call.arguments[0]
    if not isinstance(name, int | str):
        raise JSBachError(f"a voice's name must be a text or an integer, not {described(name)}")
    call.interpreter.composer.switch_to(name if isinstance(name, str) else abridged(name))


@_builtin("Sync", "Pad every voice with rests up to the longest. New voices start there.")
def _sync(call: Call) -> None:
    call.interpreter.composer.sync()


# The current voice


@_builtin("Key name", 'Set this voice\'s key, such as "G", "F#m" or "Ddor". Notes with no accidental follow it.')
def _key(call: Call) -> None:
    name = _text(call.arguments[0], "a key")
    key = Key.named(name)
    if key is None:
        allowed = "a letter from A to G, then # or b if needed, then m or a mode: dor, phr, lyd, mix, aeo or loc"
        raise JSBachError(f'there is no key "{shortened(name)}": a key is {allowed}', hint='try "G", "F#m" or "Ddor"')
    call.interpreter.composer.voice.set_key(key)


@_builtin("Duration d", "Make this voice's notes with no @ last 1/d of a whole note.")
def _duration(call: Call) -> None:
    denominator = _integer(call.arguments[0], "a duration", 1, limits.LENGTH_RATIO)
    call.interpreter.composer.voice.duration = Fraction(1, denominator)


@_builtin("Instrument name", 'Give this voice a General MIDI instrument, by name ("violin") or number (1 to 128).')
def _instrument(call: Call) -> None:
    name = call.arguments[0]
    if not isinstance(name, str):
        program = _integer(name, "an instrument's number", 1, len(instruments.NAMES)) - 1
    elif (known := instruments.program_named(name)) is not None:
        program = known
    else:
        message = f'there is no instrument "{shortened(name)}": give a General MIDI name, or a number from 1 to 128'
        raise JSBachError(message, hint=did_you_mean(name, [*instruments.NAMES, *instruments.EVERYDAY_NAMES]))
    call.interpreter.composer.voice.set_sign(Instrument(program))


@_builtin("Dynamic mark", 'Set how loud this voice plays, from "pp" to "ff".')
def _dynamic(call: Call) -> None:
    name = _text(call.arguments[0], "a dynamic")
    if name not in VELOCITIES:
        raise JSBachError(f'there is no dynamic "{shortened(name)}": it must be {listed(VELOCITIES, "or")}')
    call.interpreter.composer.voice.dynamic = Dynamic(name)


@_builtin("Lyrics text", 'Give syllables to this voice\'s next notes: "Twin-kle twin-kle".')
def _lyrics(call: Call) -> None:
    from jsbach.abcfile.lyrics import read_lyrics

    call.interpreter.composer.add_lyrics(read_lyrics(_text(call.arguments[0], "lyrics")))


# Functions


@_builtin("(Random a b)", "A random integer from a to b.")
def _random(call: Call) -> int:
    lowest, highest = (as_integer(bound, "a bound of Random") for bound in call.arguments)
    if highest < lowest:
        raise JSBachError(f"Random needs its lower bound first, but {abridged(lowest)} is above {abridged(highest)}")
    return call.interpreter.dice.roll(lowest, highest)


@_builtin("(Transpose notes n)", "The notes moved by n semitones from how they sound in the current key.")
def _transpose(call: Call) -> Value:
    semitones = as_integer(call.arguments[1], "the number of semitones")

    def transposed(note: NoteValue) -> NoteValue:
        if note.step is None:
            return note
        pitch = call.interpreter.composer.voice.pitch_of(note.step, note.alter).transposed(semitones)
        return NoteValue(checked(pitch.step), pitch.alter, note.duration)

    return with_each_note(call.arguments[0], transposed)


@_builtin("(Invert notes axis)", "The notes mirrored in steps around the note axis.")
def _invert(call: Call) -> Value:
    axis = as_integer(call.arguments[1], "the axis")
    return with_each_note(
        call.arguments[0], lambda note: note if note.step is None else replace(note, step=checked(2 * axis - note.step))
    )


@_builtin("(Reverse list)", "The list backwards.")
def _reverse(call: Call) -> Value:
    return _list(call.arguments[0], "Reverse")[::-1]


@_builtin("(Hold notes n d)", "The notes, each lasting n/d of a whole note.")
def _hold(call: Call) -> Value:
    notes, numerator, denominator = call.arguments
    duration = as_duration(*_ratio(numerator, denominator, "Hold"))
    return with_each_note(notes, lambda note: replace(note, duration=duration))


@_builtin("(Stretch notes n d)", "The notes with their durations multiplied by n/d.")
def _stretch(call: Call) -> Value:
    numerator, denominator = _ratio(call.arguments[1], call.arguments[2], "Stretch")

    def stretched(note: NoteValue) -> NoteValue:
        before = note.duration or call.interpreter.composer.voice.duration
        return replace(note, duration=as_duration(before.numerator * numerator, before.denominator * denominator))

    return with_each_note(call.arguments[0], stretched)


@_builtin(
    "(Load file [number])", "The first voice of an ABC tune as performed; in a book, the tune whose X: is number."
)
def _load(call: Call) -> Value:
    from jsbach.language.tunes import load_tune

    name, *more = call.arguments
    number = as_integer(more[0], "a tune's number") if more else None
    folder = Path(source_of(call.site).name).parent
    return load_tune(folder / _text(name, "a file's name"), number, call.interpreter.options)


# These loop in plain Python, so that recursion through them takes no C stack.


@_builtin("(Map procedure list)", "The results of a procedure, written &Name, for each element.")
def _map(call: Call) -> Value:
    name = _procedure(call.arguments[0], "Map")
    return copied([_result(call, name, element) for element in _list(call.arguments[1], "Map")])


@_builtin("(Filter procedure list)", "The elements for which a procedure, written &Name, does not give 0.")
def _filter(call: Call) -> Value:
    name = _procedure(call.arguments[0], "Filter")
    elements = _list(call.arguments[1], "Filter")
    return [element for element in elements if as_integer(_result(call, name, element), f"the result of {name}")]


@_builtin("(Apply procedure ...)", "Call a procedure, written &Name, with the further arguments. Also a statement.")
def _apply(call: Call) -> Any:
    return call.interpreter.call(_procedure(call.arguments[0], "Apply"), call.arguments[1:], call.site)


def _result(call: Call, name: str, element: Value) -> Any:
    result = call.interpreter.call(name, [element], call.site)
    if result is None:
        raise JSBachError(f"{name} returns no value", hint="a procedure returns one with <^>")
    return result
