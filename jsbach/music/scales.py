"""Scales, and how a musician spells a sound in a key."""

from jsbach.music.key import Key
from jsbach.music.pitch import MIDDLE_C, Pitch

# Each degree with its difference from the major scale's.
SCALES = {
    "major": "1 2 3 4 5 6 7",
    "minor": "1 2 b3 4 5 b6 b7",
    "harmonic minor": "1 2 b3 4 5 b6 7",
    "melodic minor": "1 2 b3 4 5 6 7",
    "major pentatonic": "1 2 3 5 6",
    "minor pentatonic": "1 b3 4 5 b7",
    "blues": "1 b3 4 b5 5 b7",
    "whole tone": "1 2 3 #4 #5 b7",
    "chromatic": "1 #1 2 #2 3 4 #4 5 #5 6 #6 7",
    "ionian": "1 2 3 4 5 6 7",
    "dorian": "1 2 b3 4 5 6 b7",
    "phrygian": "1 b2 b3 4 5 b6 b7",
    "lydian": "1 2 3 #4 5 6 7",
    "mixolydian": "1 2 3 4 5 6 b7",
    "aeolian": "1 2 b3 4 5 b6 b7",
    "locrian": "1 b2 b3 4 b5 b6 b7",
}
_FLATS_WITHOUT_SIGNATURE = "EB"


def scale_on(tonic: Pitch, degrees: str) -> list[Pitch]:
    """One octave upward. A scale of seven notes has each letter once, so it alone may hold an E♯ or a C♭."""
    minor = Key(tonic.letter, tonic.alter, "minor")
    pitches = []
    for degree in degrees.split():
        steps = int(degree[-1]) - 1
        above_c = Pitch(MIDDLE_C + steps, degree.count("#") - degree.count("b"))
        pitch = Pitch.spelled(tonic.midi + above_c.midi - Pitch(MIDDLE_C).midi, tonic.step + steps)
        pitches.append(simplified(pitch, minor if minor.is_standard and "b3" in degrees else Key()))
    return pitches if len(pitches) == 7 else [pitches[0], *(_white(pitch.midi) or pitch for pitch in pitches[1:])]


def simplified(pitch: Pitch, key: Key) -> Pitch:
    """With a double accidental only where the key itself calls for one."""
    return pitch if abs(pitch.alter) < 2 or _belongs(pitch, key) else Pitch.spelled(pitch.midi, pitch.step, most=1)


def spelled_in(key: Key, midi: int) -> Pitch:
    """As the key's own note, or else as a natural, or else with the kind of accidental that the signature has."""
    near = _step_near(midi)
    spellings = [Pitch(step, midi - Pitch(step).midi) for step in range(near - 2, near + 3)]
    in_signature = (pitch for pitch in spellings if key.alters[pitch.letter] == pitch.alter)
    if found := next(in_signature, None) or next((p for p in spellings if _belongs(p, key)), None) or _white(midi):
        return found
    sharp, flat = (pitch for pitch in spellings if abs(pitch.alter) == 1)
    return flat if key.fifths < 0 or (key.fifths == 0 and flat.letter in _FLATS_WITHOUT_SIGNATURE) else sharp


def _belongs(pitch: Pitch, key: Key) -> bool:
    """Whether the signature gives it, or it is the leading note of a minor key."""
    leads = key.mode in ("minor", "aeolian") and Pitch(pitch.step + 1).letter == key.tonic
    return pitch.alter - key.alters[pitch.letter] in (0, leads)


def _step_near(midi: int) -> int:
    return MIDDLE_C + ((midi - Pitch(MIDDLE_C).midi) * 7 + 6) // 12


def _white(midi: int) -> Pitch | None:
    pitch = Pitch.spelled(midi, _step_near(midi), most=1)
    return next((white for white in (Pitch(pitch.step), Pitch(pitch.step + pitch.alter)) if white.midi == midi), None)
