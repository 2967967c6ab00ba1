"""The heading, and what holds for all voices."""

from fractions import Fraction

from jsbach.errors import JSBachError, limits
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import Kind, bounded, text
from jsbach.language.values import Value, abridged, as_integer
from jsbach.music.events import Meter, Tempo

FAMILY = Family("The piece")
builtin = FAMILY.builtin

_TEMPO = bounded("the tempo", limits.SLOWEST_TEMPO, limits.FASTEST_TEMPO)


@builtin("Title text", "Set the title of the score.", text("the title"))
def _title(call: Call, title: str) -> None:
    call.composer.title = title


@builtin("Composer text", "Name the composer on the score.", text("the composer"))
def _composer(call: Call, name: str) -> None:
    call.composer.name = name


@builtin("Tempo n", "Play n quarter notes a minute, in all voices, from this voice's time on.", _TEMPO)
def _tempo(call: Call, quarters: int) -> None:
    call.composer.set_tempo(Tempo(Fraction(quarters)))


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
    call.composer.set_meter(Meter(beats, beat_value))
