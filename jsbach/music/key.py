"""Key signatures."""

from dataclasses import dataclass
from functools import cached_property

from jsbach.music.pitch import LETTERS

SHARPS_IN_ORDER = "FCGDAEB"

# How many fifths each mode's signature lies from that of the major key on the same tonic.
MODES = {
    "major": 0,
    "minor": -3,
    "ionian": 0,
    "dorian": -2,
    "phrygian": -4,
    "lydian": 1,
    "mixolydian": -1,
    "aeolian": -3,
    "locrian": -5,
}
MODE_PATTERN = f"(?i:{'|'.join(mode[:3] for mode in MODES)})"  # three letters name a mode
_TONIC_SIGNS = {"#": 1, "♯": 1, "b": -1, "♭": -1}
_MOST_FIFTHS = 14  # seven double sharps


def mode_named(word: str) -> str | None:
    """A mode by its first three letters, in any case. No word is major, and `m` is minor."""
    word = word.lower()
    if word in ("", "m"):
        return "minor" if word else "major"
    return next((mode for mode in MODES if mode[:3] == word[:3]), None)


@dataclass(frozen=True)
class Key:
    tonic: str = "C"
    tonic_alter: int = 0
    mode: str = "major"
    changes: tuple[tuple[str, int], ...] = ()  # letters whose accidental differs from the mode's

    @classmethod
    def named(cls, name: str) -> "Key | None":
        """The key called `G`, `F#m`, `Bb minor` or `Ddor`; None if there is none."""
        tonic, rest = name.strip()[:1].upper(), name.strip()[1:]
        alter = _TONIC_SIGNS.get(rest[:1], 0)
        word = rest[abs(alter) :].strip()
        mode = mode_named(word)
        if not tonic or tonic not in LETTERS or not mode or not mode.startswith(word.lower()):
            return None
        key = cls(tonic, alter, mode)
        return key if abs(key.fifths) <= _MOST_FIFTHS else None

    @property
    def fifths(self) -> int:
        """The mode's sharps, or its flats as a negative number."""
        return SHARPS_IN_ORDER.index(self.tonic) - 1 + 7 * self.tonic_alter + MODES[self.mode]

    @cached_property
    def alters(self) -> dict[str, int]:
        """The accidental that the signature gives to each letter."""
        plain = {letter: (self.fifths - index + 6) // 7 for index, letter in enumerate(SHARPS_IN_ORDER)}
        return plain | dict(self.changes)

    @property
    def is_standard(self) -> bool:
        """Whether a count of sharps or flats says it all."""
        return not self.changes and abs(self.fifths) <= 7

    @property
    def signature(self) -> list[tuple[str, int]]:
        """The accidentals in the order in which they are printed."""
        flats = [(letter, self.alters[letter]) for letter in reversed(SHARPS_IN_ORDER) if self.alters[letter] < 0]
        return flats + [(letter, self.alters[letter]) for letter in SHARPS_IN_ORDER if self.alters[letter] > 0]
