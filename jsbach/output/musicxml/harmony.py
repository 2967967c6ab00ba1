"""A chord symbol as a `harmony`, which other programs can play and transpose."""

from functools import cache
from xml.etree.ElementTree import Element

from jsbach.music.chords import Chord, chord_named, chords_in, is_silence, with_signs
from jsbach.music.pitch import Pitch
from jsbach.output.musicxml.tree import add

_KINDS = {
    "": "major",
    "m": "minor",
    "7": "dominant",
    "maj7": "major-seventh",
    "m7": "minor-seventh",
    "dim": "diminished",
    "dim7": "diminished-seventh",
    "m7b5": "half-diminished",
    "aug": "augmented",
    "aug7": "augmented-seventh",
    "mmaj7": "major-minor",
    "6": "major-sixth",
    "m6": "minor-sixth",
    "9": "dominant-ninth",
    "maj9": "major-ninth",
    "m9": "minor-ninth",
    "11": "dominant-11th",
    "maj11": "major-11th",
    "m11": "minor-11th",
    "13": "dominant-13th",
    "maj13": "major-13th",
    "m13": "minor-13th",
    "sus4": "suspended-fourth",
    "sus2": "suspended-second",
    "5": "power",
}

_Degrees = tuple[tuple[int, int], ...]
_Change = tuple[int, int, str]  # a degree, its semitones, and add, alter or subtract


def add_harmony(element: Element, text: str, staff: int) -> str:
    """Gives the text that is left to print as words: the others that `G (Em)` offers, or all if it is no chord."""
    if is_silence(text):
        harmony = add(element, "harmony")
        add(harmony, "root/root-step", "C", text="")  # the format wants a root, and this one does not show
        add(harmony, "kind", "none", text=text)
        add(harmony, "staff", staff)
        return ""
    shown = with_signs(text).strip()
    chord = next(iter(chords_in(shown)), None)
    if chord is None or not shown.startswith(first := with_signs(str(chord))):
        return shown
    _add_chord(add(element, "harmony"), chord, staff)
    return shown.removeprefix(first).strip(" ;|")


def _add_chord(harmony: Element, chord: Chord, staff: int) -> None:
    kind, changes = _nearest_kind(chord.degrees)
    _add_note(harmony, "root", chord.root)
    add(harmony, "kind", kind, text=chord.kind)
    if chord.bass:
        _add_note(harmony, "bass", chord.bass)
    for number, semitones, verb in changes:
        degree = add(harmony, "degree", print_object="no")  # the kind's text says it all
        add(degree, "degree-value", number)
        add(degree, "degree-alter", semitones)
        add(degree, "degree-type", verb)
    add(harmony, "staff", staff)


@cache
def _nearest_kind(degrees: _Degrees) -> tuple[str, list[_Change]]:
    kinds = ((kind, chord_named(f"C{suffix}")) for suffix, kind in _KINDS.items())
    ways = [(kind, _changes(dict(chord.degrees), dict(degrees))) for kind, chord in kinds if chord]
    return min(ways, key=lambda way: len(way[1]))


def _changes(has: dict[int, int], wanted: dict[int, int]) -> list[_Change]:
    """An added degree counts from a dominant chord's, whose seventh is minor; an altered one from the kind's own."""
    changes = [(degree, 0, "subtract") for degree in has if degree not in wanted]
    for degree, alter in wanted.items():
        if degree not in has:
            changes.append((degree, alter + (degree == 7), "add"))
        elif alter != has[degree]:
            changes.append((degree, alter - has[degree], "alter"))
    return changes


def _add_note(harmony: Element, role: str, pitch: Pitch) -> None:
    note = add(harmony, role)
    add(note, f"{role}-step", pitch.letter)
    if pitch.alter:
        add(note, f"{role}-alter", pitch.alter)
