"""Moving notes, keys and chord symbols by a spelled interval."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from jsbach.music.chords import Chord, rewritten
from jsbach.music.events import Clef, Event, Instrument, Note
from jsbach.music.key import MODES, Key
from jsbach.music.marks import ChordSymbol, Mark
from jsbach.music.pitch import MIDDLE_C, Pitch, step_of

C_MAJOR = Key()
_MOST_FIFTHS = 7  # in a signature that musicians write


class Interval(NamedTuple):
    """Upward, unless negative. A major second is (1, 2), and a minor third down (-2, -3)."""

    steps: int
    semitones: int

    @classmethod
    def between(cls, start: Pitch, end: Pitch) -> "Interval":
        return cls(end.step - start.step, end.midi - start.midi)

    @classmethod
    def of(cls, semitones: int, key: Key = C_MAJOR) -> "Interval":
        """The interval of that size which takes `key` to the simplest signature. F♯ major and E♭ minor win ties."""
        usual = cls.between(Pitch(MIDDLE_C), Pitch(MIDDLE_C).transposed(semitones))
        if not usual.fifths:
            return usual

        def difficulty(interval: "Interval") -> tuple[int, int]:
            fifths = key.fifths + interval.fifths
            return abs(fifths), abs(fifths - MODES[key.mode] - 2)

        return min((cls(usual.steps + more, semitones) for more in range(-2, 3)), key=difficulty)

    @property
    def fifths(self) -> int:
        """The sharps that it adds to a signature."""
        return 7 * self.semitones - 12 * self.steps

    def suited_to(self, key: Key) -> "Interval":
        """Respelled if it would take `key` past seven sharps or flats."""
        return self if abs(key.fifths + self.fifths) <= _MOST_FIFTHS else Interval.of(self.semitones, key)


def tonic_of(key: Key) -> Pitch:
    return Pitch(step_of(key.tonic, 4), key.tonic_alter)


def moved_pitch(pitch: Pitch, interval: Interval) -> Pitch:
    return Pitch.spelled(pitch.midi + interval.semitones, pitch.step + interval.steps)


def moved_key(key: Key, interval: Interval) -> Key:
    tonic = moved_pitch(tonic_of(key), interval)
    changes = (moved_pitch(Pitch(step_of(letter, 4), alter), interval) for letter, alter in key.changes)
    return Key(tonic.letter, tonic.alter, key.mode, tuple((pitch.letter, pitch.alter) for pitch in changes))


def moved_symbol(text: str, interval: Interval, key: Key = C_MAJOR) -> str:
    """`key` is the new one. Text that is no chord stays."""

    def name(pitch: Pitch) -> Pitch:
        moved = moved_pitch(pitch, interval)
        moved = Pitch.spelled(moved.midi, moved.step, most=1)
        white = Pitch(moved.step + moved.alter)
        # C♭ is a chord only in a key that has that note; elsewhere it is called B.
        return white if white.midi == moved.midi and key.alters[moved.letter] != moved.alter else moved

    def write(chord: Chord) -> str:
        root, bass = name(chord.root), chord.bass and name(chord.bass)
        own = chord._replace(root=root).pitches  # a bass from the chord is spelled as it is there: C♯/E♯
        bass = bass and next((p for p in own if (p.midi - bass.midi) % 12 == 0 and abs(p.alter) < 2), bass)
        return str(chord._replace(root=root, bass=bass))

    return rewritten(text, write) if interval.fifths else text


def moved_note(note: Note, interval: Interval, key: Key = C_MAJOR, drums: bool = False) -> Note:
    """With its grace notes and chord symbols. `key` is the new one."""

    def moved_mark(mark: Mark) -> Mark:
        return replace(mark, text=moved_symbol(mark.text, interval, key)) if isinstance(mark, ChordSymbol) else mark

    marks = tuple(map(moved_mark, note.marks))
    if drums:
        return replace(note, marks=marks)
    return replace(
        note,
        marks=marks,
        tones=tuple(tone._replace(pitch=moved_pitch(tone.pitch, interval)) for tone in note.tones),
        graces=tuple(moved_note(grace, interval) for grace in note.graces),
        graces_after=tuple(moved_note(grace, interval) for grace in note.graces_after),
        played_as=tuple(moved_note(played, interval) for played in note.played_as),
    )


def is_percussion(events: Sequence[Event]) -> bool:
    """Whether a voice has drums, and no note for another instrument."""
    drums = False
    for event, drums in _with_drums(events):
        if isinstance(event, Note) and event.tones and not drums:
            return False
    return drums


def _with_drums(events: Iterable[Event]) -> Iterator[tuple[Event, bool]]:
    """Each with whether the instrument or the clef there is for drums."""
    by_instrument = by_clef = False
    for event in events:
        if isinstance(event, Instrument):
            by_instrument = event.drums
        elif isinstance(event, Clef):
            by_clef = event.sign == "percussion"
        yield event, by_instrument or by_clef


def opening_key(events: Sequence[Event]) -> Key | None:
    key = None
    for event in events:
        if isinstance(event, Note):
            break
        if isinstance(event, Key):
            key = event
    return key


def transposed(events: Sequence[Event], interval: Interval) -> list[Event]:
    """A voice in its new key. One that names no key is in C, and gets a signature. Drums stay."""
    has_keys = not is_percussion(events)
    suited, key = interval, Key()
    moved: list[Event] = []
    for event, drums in _with_drums(events if opening_key(events) or not interval.fifths else (Key(), *events)):
        if isinstance(event, Note):
            event = moved_note(event, suited, key, drums)
        elif isinstance(event, Key):
            suited = interval.suited_to(event)
            key = moved_key(event, suited)
            event = key if has_keys else event
        moved.append(event)
    return moved
