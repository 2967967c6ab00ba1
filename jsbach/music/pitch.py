"""A spelled pitch: a place on the staff and an accidental."""

from typing import NamedTuple

LETTERS = "CDEFGAB"
MIDDLE_C = 23
HIGHEST_KEY = 51  # C8; the lowest, A0, is step 0

_SEMITONES_ABOVE_C = (0, 2, 4, 5, 7, 9, 11)
_STEPS_FROM_C0_TO_A0 = 5
# For 0 to 11 semitones: unison, minor and major second, minor and major third, fourth, augmented fourth, fifth...
_STEPS_OF_INTERVAL = (0, 1, 1, 2, 2, 3, 3, 4, 5, 5, 6, 6)


def step_of(letter: str, octave: int) -> int:
    return octave * 7 + LETTERS.index(letter) - _STEPS_FROM_C0_TO_A0


class Pitch(NamedTuple):
    step: int  # white keys above A0, as the language counts them
    alter: int = 0  # semitones: 1 is a sharp, -2 a double flat

    @classmethod
    def spelled(cls, midi: int, step: int, most: int = 2) -> "Pitch":
        """That sound on that step, or on the nearest one where it needs no more than `most` sharps or flats."""
        while abs(alter := midi - cls(step).midi) > most:
            step += 1 if alter > 0 else -1
        return cls(step, alter)

    @property
    def name(self) -> str:
        return f"{self.letter}{'#' * self.alter}{'b' * -self.alter}"

    @property
    def letter(self) -> str:
        return LETTERS[(self.step + _STEPS_FROM_C0_TO_A0) % 7]

    @property
    def octave(self) -> int:
        return (self.step + _STEPS_FROM_C0_TO_A0) // 7

    @property
    def midi(self) -> int:
        octave, degree = divmod(self.step + _STEPS_FROM_C0_TO_A0, 7)
        return 12 * (octave + 1) + _SEMITONES_ABOVE_C[degree] + self.alter

    def transposed(self, semitones: int) -> "Pitch":
        """Moved by the usual interval of that size, and respelled if that would take a triple accidental."""
        octaves, rest = divmod(abs(semitones), 12)
        steps = 7 * octaves + _STEPS_OF_INTERVAL[rest]
        return Pitch.spelled(self.midi + semitones, self.step + (steps if semitones > 0 else -steps))

    def __str__(self) -> str:
        return f"{self.name}{self.octave}"


def frequency_of(midi_pitch: int) -> float:
    """In equal temperament, with A4 at 440 Hz."""
    return float(440 * 2 ** ((midi_pitch - 69) / 12))
