"""Random programs, with the notes that they play worked out apart from the interpreter."""

from fractions import Fraction
from typing import NamedTuple

from hypothesis import strategies as st

_SEMITONES = dict(zip("CDEFGAB", (0, 2, 4, 5, 7, 9, 11), strict=True))
_ALTERS = {"n": 0, "#": 1, "b": -1, "##": 2, "bb": -2}
_SIGNS = ['Key "Eb"', 'Key "F#dor"', 'Dynamic "pp"', 'Instrument "oboe"', 'Lyrics "la-la la_ la"']
_SHARED_SIGNS = ["Meter 3 4", "Meter 6 8", "Meter 5 16", "Meter 2 2", "Tempo 77"]

EVERYDAY = (1, 2, 4, 8, 16, 32, 3, 6, 12, 24, 5, 20, 7)


class Program(NamedTuple):
    text: str
    notes: list  # onset, pitch and length, in quarter notes


_heads = st.tuples(st.sampled_from("CDEFGAB"), st.sampled_from(list(_ALTERS)), st.integers(2, 6))


def _midi(head):
    letter, accidental, octave = head
    return 12 * (octave + 1) + _SEMITONES[letter] + _ALTERS[accidental]


@st.composite
def programs(draw, denominators=EVERYDAY):
    statements, notes = [], []
    for voice in range(draw(st.integers(1, 3))):
        statements.append(f"Voice {voice}")
        time = Fraction(0)
        for position in range(draw(st.integers(1, 10))):
            numerator, denominator = draw(st.sampled_from((1, 1, 1, 3, 5, 7))), draw(st.sampled_from(denominators))
            chord = draw(st.lists(_heads, min_size=position == voice == 0, max_size=3, unique_by=_midi))
            if draw(st.integers(0, 4)) == 0:
                statements.append(draw(st.sampled_from(_SIGNS + _SHARED_SIGNS)))
            names = " ".join("".join(map(str, head)) for head in chord) or "_"
            statements.append(f"<:> (Hold {{{{{names}}}}} {numerator} {denominator})")
            length = Fraction(4 * numerator, denominator)
            notes += [(time, _midi(head), length) for head in chord]
            time += length
    return Program("\n".join(statements), sorted(notes))
