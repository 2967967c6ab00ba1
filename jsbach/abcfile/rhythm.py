"""Tuplets and broken rhythm, which change the lengths of the notes that come next."""

from fractions import Fraction

from jsbach.errors import JSBachError
from jsbach.music.events import Meter, Note, Tuplet

_USUAL_TIME = {2: 3, 3: 2, 4: 3, 6: 2, 8: 3}


class Rhythm:
    def __init__(self) -> None:
        self._tuplets: list[tuple[Tuplet, int]] = []  # one, or one inside another, with the notes that each has left
        self._broken: Fraction | None = None

    def start_tuplet(self, count: int, normal: int | None, notes: int | None, meter: Meter | None) -> None:
        if count == 0 or normal == 0:
            raise JSBachError("a tuplet's numbers must be 1 or more: its notes would have zero length")
        normal = normal or _USUAL_TIME.get(count, 3 if meter and meter.is_compound else 2)
        notes = notes or count
        # It lies inside an open one that has room for it. Any other was cut short.
        self._tuplets = [(outer, left) for outer, left in self._tuplets[:1] if left >= notes + (left == outer.count)]
        for outer, _ in self._tuplets:
            count, normal = count * outer.count, normal * outer.normal
        self._tuplets.append((Tuplet(count, normal), notes))

    def break_after(self, note: Note, sign: str) -> None:
        short = Fraction(1, 2 ** min(len(sign), 8))
        first, self._broken = (2 - short, short) if sign[0] == ">" else (short, 2 - short)
        scale(note, first)

    def apply(self, note: Note) -> None:
        if self._broken:
            scale(note, self._broken)
            self._broken = None
        if self._tuplets:
            note.tuplet = self._tuplets[-1][0]
            scale(note, Fraction(note.tuplet.normal, note.tuplet.count))
            self._tuplets = [(tuplet, left - 1) for tuplet, left in self._tuplets if left > 1]


def scale(note: Note, factor: Fraction) -> None:
    note.duration *= factor
    if any(tone.length for tone in note.tones):
        note.tones = tuple(tone._replace(length=tone.length and tone.length * factor) for tone in note.tones)
    for played in note.played_as:
        scale(played, factor)
