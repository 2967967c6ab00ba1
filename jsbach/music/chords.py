"""Reading a chord symbol, such as `F#m7b5/A`."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from jsbach.music.pitch import MIDDLE_C, Pitch, step_of

_ALTERS = {"": 0, "#": 1, "♯": 1, "+": 1, "##": 2, "b": -1, "♭": -1, "-": -1, "bb": -2}
_DIMINISHED = "dim Dim o ° º"
# The words for each triad, with the degrees in which it differs from the major one.
_SPELLINGS = {
    "m mi min Min minor -": {3: -1},
    _DIMINISHED: {3: -1, 5: -1},
    "ø Ø": {3: -1, 5: -1, 7: -1},
    "aug Aug +": {5: 1},
    "dom": {7: -1},
}
_TRIADS = {word: degrees for words, degrees in _SPELLINGS.items() for word in words.split()}
# The degrees that a number adds. The eleventh would clash with the third, so a 13 leaves it out.
_NUMBERS: dict[str, tuple[int, ...]] = {"": (), "2": (2,), "4": (4,), "5": (), "6": (6,), "69": (6, 9), "6/9": (6, 9)}
_NUMBERS |= {"7": (7,), "9": (7, 9), "11": (7, 9, 11), "13": (7, 9, 13)}
_CHANGE = re.compile(r"(sus)([24]?)|(add|no|omit)?([#♯+b♭-]?)(13|11|[2-79])|(aug|\+)")
_SYMBOL = re.compile(
    rf"""(?P<root>[A-G](?:\#\#|bb|[\#♯b♭])?)
    (?P<kind>
        (?P<triad>{"|".join(map(re.escape, sorted(_TRIADS, key=len, reverse=True)))}|)
        (?P<major>[(/]?(?:major|[Mm]aj?|MAJ|M|[Δ∆△]))?
        (?P<number>{"|".join(sorted(_NUMBERS, key=len, reverse=True))})
        (?P<changes>(?:[(,]?(?:sus[24]?|(?:add|no|omit|(?=[\#♯+b♭-]))[\#♯+b♭-]?(?:13|11|[2-79])|\(?9|aug|\+)|\)){{0,8}})
    )
    (?:/(?P<bass>[A-Ga-g](?:\#\#|bb|[\#♯b♭+-])?))?""",
    re.VERBOSE,
)
# A bracket round a whole chord parts it from the others; one inside it, as in `C7(b9)`, does not.
_WORD = re.compile(r"(?:[^\s;|()\[\]]|(?<=[^\s;|(\[])\([^A-G()]*\))+")
_SILENCE = re.compile(r"(?i)\(?(n\.? ?c\.?|no chord|tacet)\)?")


class Chord(NamedTuple):
    root: Pitch  # in the octave of middle C, as is the bass
    kind: str  # as it was typed: "m7b5"
    bass: Pitch | None  # the note after a slash
    degrees: tuple[tuple[int, int], ...]  # upward, each with its semitones from the major scale's: (3, -1)

    @property
    def pitches(self) -> list[Pitch]:
        """From the root up."""
        pitches = []
        for degree, alter in self.degrees:
            above_c = Pitch(MIDDLE_C + degree - 1, alter).midi - Pitch(MIDDLE_C).midi
            pitches.append(Pitch.spelled(self.root.midi + above_c, self.root.step + degree - 1))
        return pitches

    def __str__(self) -> str:
        return f"{self.root.name}{self.kind}{f'/{self.bass.name}' if self.bass else ''}"


@lru_cache(maxsize=1024)
def chord_named(text: str) -> Chord | None:
    """None for text that is not one chord."""
    found = _SYMBOL.fullmatch(text.strip())
    if not found:
        return None
    degrees = {1: 0, 3: 0, 5: 0} | _TRIADS.get(found["triad"], {})
    number = found["number"] or ("7" if (found["major"] or "").endswith(("Δ", "∆", "△")) else "")
    seventh = 0 if found["major"] else -2 if found["triad"] in _DIMINISHED.split() else -1
    degrees |= {degree: seventh if degree == 7 else 0 for degree in _NUMBERS[number]}
    if (number == "5" and not found["triad"]) or number in ("2", "4"):
        del degrees[3]
    for suspended, instead, verb, sign, degree, augmented in _CHANGE.findall(found["changes"]):
        if suspended:
            degrees.pop(3, None)
            degrees[int(instead or 4)] = 0
        elif augmented:
            degrees[5] = 1
        elif verb in ("no", "omit"):
            degrees.pop(int(degree), None)
        else:
            degrees[int(degree)] = _ALTERS[sign]
    bass = _pitch(found["bass"]) if found["bass"] else None
    return Chord(_pitch(found["root"]), found["kind"], bass, tuple(sorted(degrees.items())))


def is_silence(text: str) -> bool:
    """Whether it says that no chord is played."""
    return bool(_SILENCE.fullmatch(text.strip()))


def chords_in(text: str) -> list[Chord]:
    """A symbol may offer others after its first, as `G (Em)` does. Text with any other word holds none."""
    chords = [chord_named(word) for word in _WORD.findall(text)]
    return [chord for chord in chords if chord] if all(chords) else []


def rewritten(text: str, write: Callable[[Chord], str]) -> str:
    """The symbol with each of its chords written anew."""
    if not (found := chords_in(text)):
        return text
    chords = iter(found)
    return _WORD.sub(lambda word: write(next(chords)), text)


def with_signs(text: str) -> str:
    """As it is printed: `Bb7#9` is B♭7♯9."""

    def write(chord: Chord) -> str:
        return str(chord).replace("#", "♯").replace("b", "♭")

    return rewritten(text, write)


def _pitch(name: str) -> Pitch:
    return Pitch(step_of(name[0].upper(), 4), _ALTERS[name[1:]])
