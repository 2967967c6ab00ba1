"""What a user may choose about a piece, whichever reader made it."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal


@dataclass(frozen=True)
class Choices:
    # These change the score, so the page shows them too.
    tempo: Fraction | float | None = None  # the opening one, in quarter notes a minute
    transpose: int | str | None = None  # semitones, or the name of a key
    voices: tuple[str, ...] = ()  # by name or number; none keeps all
    mute: tuple[str, ...] = ()
    # These change only the performance.
    plain: bool = False
    chords: bool = False
    verse: int | Literal["all"] | None = None  # from 1


AS_WRITTEN = Choices()
PLAIN = Choices(plain=True)
