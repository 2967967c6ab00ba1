"""A key for the page. The format has none, and its notes are often spelled with sharps alone."""

from collections import Counter
from collections.abc import Mapping

from jsbach.music.key import SHARPS_IN_ORDER, Key
from jsbach.music.pitch import LETTERS, Pitch

# Notes are placed on the line of fifths: C is 0, G is 1 and F is -1. These count from a signature's major tonic.
_SCALE = range(-1, 6)
_MINOR_TONIC = 3
_RAISED_IN_MINOR = (6, 8)  # its sixth and seventh
_USUAL_SPELLINGS = range(-3, 9)  # with no signature, from E flat to G sharp
_MOST_FOREIGN = 0.25  # with a greater share of its notes outside every key, a piece is read better in none


def guessed_key(pitches: Counter[Pitch], last: Pitch) -> Key | None:
    """The key whose signature saves most accidentals, or None if none saves any. `last` is the final bass note."""

    def is_minor(fifths: int) -> bool:
        return (_place(last) - fifths) % 12 == _MINOR_TONIC

    def foreign(fifths: int) -> float:
        weights = {step % 12: 0.0 for step in _SCALE} | dict.fromkeys(_RAISED_IN_MINOR if is_minor(fifths) else (), 0.4)
        return sum(count * weights.get((_place(pitch) - fifths) % 12, 1) for pitch, count in pitches.items())

    def cost(fifths: int) -> tuple[float, int, int]:
        """Each sign of the signature must earn its place. Spelling tells F sharp major from G flat major."""
        misspelled = sum(count for pitch, count in pitches.items() if _place(pitch) - fifths not in _SCALE)
        return foreign(fifths) + min(abs(fifths), 5) * 0.75, misspelled, abs(fifths)

    fifths = min(range(-7, 8), key=cost)
    if not fifths or foreign(fifths) > _MOST_FOREIGN * pitches.total():
        return None
    if is_minor(fifths):
        return Key(*_name(fifths + _MINOR_TONIC), "minor")
    return Key(*_name(fifths))


def respellings(pitches: Mapping[Pitch, int], key: Key) -> dict[Pitch, Pitch]:
    """A file that spells the key's own notes as the key does has chosen its spellings, and keeps them all."""
    usual = {}
    for pitch in pitches:
        lowest = key.fifths + _USUAL_SPELLINGS.start
        letter, alter = _name(lowest + (_place(pitch) - lowest) % 12)
        step = pitch.step + (LETTERS.index(letter) - LETTERS.index(pitch.letter) + 3) % 7 - 3
        if step != pitch.step and abs(alter) < 2:
            usual[pitch] = Pitch(step, alter)
    return usual if any(key.alters[pitch.letter] == pitch.alter != 0 for pitch in usual.values()) else {}


def _place(pitch: Pitch) -> int:
    return Key(pitch.letter, pitch.alter).fifths


def _name(place: int) -> tuple[str, int]:
    alter, position = divmod(place + 1, 7)
    return SHARPS_IN_ORDER[position], alter
