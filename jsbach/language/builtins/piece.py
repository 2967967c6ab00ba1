"""The heading, and what holds for all voices."""

from fractions import Fraction

from jsbach.errors import JSBachError, limits
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import Kind, bounded, text
from jsbach.language.values import Value, abridged, as_integer
from jsbach.music.events import QUARTER, Meter, Swing, Tempo, TempoRamp

FAMILY = Family("The piece")
builtin = FAMILY.builtin

_TEMPO = bounded("the tempo", limits.SLOWEST_TEMPO, limits.FASTEST_TEMPO)


@builtin("Title text", "Set the title of the score.", text("the title"))
def _title(call: Call, title: str) -> None:
    call.composer.title = title


@builtin("Composer text", "Name the composer on the score.", text("the composer"))
def _composer(call: Call, name: str) -> None:
    call.composer.name = name


@builtin(
    "Tempo n [name]",
    'Play n quarter notes a minute, in all voices, from this voice\'s time on. A name, such as "Allegro", is printed.',
    _TEMPO,
    text("a tempo's name"),
)
def _tempo(call: Call, quarters: int, name: str = "") -> None:
    call.composer.timeline.tempi[call.for_all_voices()] = Tempo(Fraction(quarters), text=name)


@builtin(
    "TempoTo n quarters",
    "Move evenly to the tempo n over that many quarter notes. It is printed as rit. or accel.",
    _TEMPO,
    bounded("the number of quarter notes", 1, limits.NOTES),
)
def _tempo_to(call: Call, tempo: int, quarters: int) -> None:
    call.composer.timeline.ramps[call.for_all_voices()] = TempoRamp(Fraction(tempo), quarters * QUARTER)


@builtin(
    "Swing a b",
    "From here, in all voices, pairs of eighths are heard as a to b, and printed straight. Swing 1 1 ends it.",
    *[bounded("each number of Swing", 1, 100, "Swing 2 1 is the usual one, and Swing 1 1 is straight")] * 2,
)
def _swing(call: Call, first: int, second: int) -> None:
    time = call.composer.voice.time if first == second else call.for_all_voices()
    call.composer.timeline.swings[time] = Swing(*Fraction(first, second).as_integer_ratio())


def _beat_value(value: Value) -> int:
    role = "the lower number of a meter"
    number = as_integer(value, role)
    if not Meter(1, number).is_printable:
        raise JSBachError(f"{role} must be 1, 2, 4, 8, 16, 32 or 64, not {abridged(number)}")
    return number


@builtin(
    "Meter n d",
    "Set the time signature n/d, in all voices, from this voice's time on.",
    bounded("the upper number of a meter", 1, 255),
    Kind(_beat_value),
)
def _meter(call: Call, beats: int, beat_value: int) -> None:
    call.composer.timeline.meters[call.for_all_voices()] = Meter(beats, beat_value)
