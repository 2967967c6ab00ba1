"""What a note carries as a value, so that it goes with the note through every function and operator."""

from dataclasses import dataclass
from typing import NamedTuple

from jsbach.inputs.parsing import Token
from jsbach.music.marks import Ornament, Span

ORNAMENTS = {
    "staccato": Ornament.STACCATO,
    "staccatissimo": Ornament.STACCATISSIMO,
    "tenuto": Ornament.TENUTO,
    "accent": Ornament.ACCENT,
    "marcato": Ornament.MARCATO,
    "fermata": Ornament.FERMATA,
    "trill": Ornament.TRILL,
    "mordent": Ornament.MORDENT,
    "upper mordent": Ornament.UPPER_MORDENT,
    "turn": Ornament.TURN,
    "inverted turn": Ornament.INVERTED_TURN,
    "roll": Ornament.ROLL,
    "arpeggio": Ornament.ARPEGGIO,
    "upbow": Ornament.UP_BOW,
    "downbow": Ornament.DOWN_BOW,
    "breath": Ornament.BREATH,
}
LINES = {"slur": Span.SLUR_START, "crescendo": Span.CRESCENDO, "diminuendo": Span.DIMINUENDO}
GRACE = "grace"
_NAMES = {mark: name for name, mark in (*ORNAMENTS.items(), *LINES.items())}


@dataclass(frozen=True, eq=False)
class Line:
    """One slur or hairpin. Its ends are found when it is played, since its notes may be cut up or reversed first."""

    start: Span


class Under(NamedTuple):
    line: Line
    position: int  # of this note among those under the line, when it was drawn


@dataclass(frozen=True)
class Grace:
    site: Token
    position: int  # among those that were marked together: the notes of a chord have the same


@dataclass(frozen=True)
class Drum:
    name: str
    site: Token


NoteMark = Ornament | Under | Grace | Drum


def name_of(mark: Ornament | Under | Grace) -> str:
    if isinstance(mark, Grace):
        return GRACE
    return _NAMES[mark.line.start if isinstance(mark, Under) else mark]


def with_mark(marks: tuple[NoteMark, ...], new: NoteMark) -> tuple[NoteMark, ...]:
    """A note has one of each sign and one hairpin, but may have a slur inside a longer one."""
    alike = [mark for mark in marks if _kind(mark) == _kind(new)]
    replaced = alike[1:] if _kind(new) is Span.SLUR_START else alike
    return (*(mark for mark in marks if mark not in replaced), new)


def _kind(mark: NoteMark) -> object:
    if isinstance(mark, Under):
        return Span.SLUR_START if mark.line.start is Span.SLUR_START else Span.HAIRPIN_END
    return mark if isinstance(mark, Ornament) else type(mark)
