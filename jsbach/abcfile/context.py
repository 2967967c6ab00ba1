"""What the fields and directives have set: for one voice, and for the whole tune."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from jsbach.abcfile.decorations import SYMBOLS
from jsbach.abcfile.macros import Macro
from jsbach.music.events import Clef, Event, FreeMeter, Instrument, Meter, Note, Transposition
from jsbach.music.key import Key
from jsbach.music.pitch import Pitch
from jsbach.music.transposing import Interval, moved_key, moved_note

UNISON = Interval(0, 0)


@dataclass
class Conventions:
    """How the tune's signs are to be read."""

    is_modern: bool = False  # it declares ABC 2.1 or later
    propagation: str | None = None  # how far it says that an accidental reaches within its bar
    line_breaks: tuple[str, ...] | None = None  # the signs that I:linebreak names
    symbols: dict[str, str] = field(default_factory=SYMBOLS.copy)
    own_decorations: set[str] = field(default_factory=set)  # drawn by its own PostScript
    macros: dict[str, Macro] = field(default_factory=dict)

    @property
    def reach(self) -> str:
        return self.propagation or ("pitch" if self.is_modern else "octave")


@dataclass(frozen=True)
class Context:
    """Each voice starts with the header's."""

    unit: Fraction = Fraction(1, 8)
    meter: Meter | None = None
    key: Key = field(default_factory=Key)
    clef: Clef | None = None
    program: int = 0
    drums: bool = False
    drum_map: Mapping[Pitch, Pitch] = field(default_factory=dict)
    # These move both page and sound.
    octave: int = 0
    clef_octave: int = 0
    semitones: int = 0  # %%transpose
    # These move only the page.
    page_octave: int = 0  # middle=
    page: Interval = UNISON  # score=
    # These move only the sound.
    transpose: int = 0
    midi_transpose: int = 0
    sound: int = 0

    @property
    def _page_octaves(self) -> int:
        """Low parts are often typed high to save commas, and brought down again for the ear alone."""
        octaves, semitones = divmod(self.transpose + self.midi_transpose, 12)
        is_typed_high = self.clef and self.clef.sign != "G" and octaves < 0 and not semitones
        return self.page_octave or (octaves if is_typed_high else 0)

    @property
    def octaves(self) -> int:
        """From the typed notes to the printed ones."""
        return self.octave + self.clef_octave + self._page_octaves

    @property
    def interval(self) -> Interval:
        """By which the page then moves its notes and its key."""
        if not self.semitones and self.page == UNISON:
            return UNISON
        moved = Interval.of(self.semitones, self.key)
        return Interval(moved.steps + self.page.steps, moved.semitones + self.page.semitones).suited_to(self.key)

    @property
    def printed_key(self) -> Key:
        return self.key if self.interval == UNISON or self.drums else moved_key(self.key, self.interval)

    @property
    def moves_notes(self) -> bool:
        return self.interval != UNISON or (self.drums and bool(self.drum_map))

    def moved(self, note: Note) -> Note:
        if not self.drums:
            return moved_note(note, self.interval, self.printed_key)
        tones = tuple(tone._replace(pitch=self.drum_map.get(tone.pitch, tone.pitch)) for tone in note.tones)
        return replace(note, tones=tones, graces=tuple(map(self.moved, note.graces)))

    def signs(self) -> list[Event]:
        heard = self.transpose + self.midi_transpose + self.sound
        return [
            self.meter or FreeMeter(),
            self.printed_key,
            *([self.clef] if self.clef else []),
            Instrument(self.program, self.drums),
            Transposition(heard - 12 * self._page_octaves - self.page.semitones),
        ]
