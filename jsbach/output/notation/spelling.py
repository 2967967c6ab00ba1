"""Respelling a bar that has drifted far from its key, as a phrase does that is transposed again and again."""

from statistics import fmean

from jsbach.music.key import SHARPS_IN_ORDER, Key
from jsbach.music.pitch import Pitch
from jsbach.output.notation.model import Line, Measure

_FARTHEST = 7.5  # fifths from the middle of the key. A chord of G flat in C major is 6.3 away.
_FEWEST_PITCHES = 3  # one or two odd notes are meant as they were typed


def respell(line: Line) -> None:
    """The whole bar moves, so that its intervals stay. One with a tie to another bar is left."""
    key = Key()
    for measure in line.measures:
        key = next((sign for s in measure.symbols for sign in s.signs if isinstance(sign, Key)), key)
        pitches = {tone.pitch for symbol in measure.symbols for tone in symbol.tones}
        if len(pitches) < _FEWEST_PITCHES:
            continue
        drift = fmean(map(_fifths, pitches)) - (key.fifths + 2)
        if abs(drift) > _FARTHEST and _stands_alone(measure):
            steps = round(drift / 12)  # twelve fifths make the same sound on the next step
            for symbol in measure.symbols:
                moved = ((tone, Pitch.spelled(tone.pitch.midi, tone.pitch.step + steps)) for tone in symbol.tones)
                symbol.tones = tuple(tone._replace(pitch=pitch) for tone, pitch in moved)


def _fifths(pitch: Pitch) -> int:
    """Above C."""
    return SHARPS_IN_ORDER.index(pitch.letter) - 1 + 7 * pitch.alter


def _stands_alone(measure: Measure) -> bool:
    is_tied = measure.symbols[0].tied_from or any(tone.tied for tone in measure.symbols[-1].tones)
    return not is_tied and not any(symbol.drums or symbol.graces for symbol in measure.symbols)
