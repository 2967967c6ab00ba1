"""The few recorded notes from which the page plays a whole piece, at any speed and with any voices."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from jsbach.music.events import Event, Instrument, Note, Tempo, Tone
from jsbach.music.performance import Sound
from jsbach.music.pitch import MIDDLE_C, Pitch
from jsbach.music.score import Score, Voice

# In seconds. A gap lets the synthesizer's echo die away. The first note has one too, or TiMidity may lose it.
_HELD, _GAP = Fraction(2), Fraction(1)
_A_WHOLE_NOTE_A_SECOND = Tempo(Fraction(240))
_MOST_SLOTS = 100  # past this, each stands for more pitches
_LOWEST, _HIGHEST = 21, 108  # sound fonts may be silent beyond the piano's keys


class Slot(NamedTuple):
    """One recorded note, and where it lies in the recording."""

    program: int
    drums: bool
    pitch: int
    start: float
    seconds: float


class Sampler:
    def __init__(self, sounds: Iterable[Sound]) -> None:
        wanted = {(sound.instrument, sound.pitch) for sound in sounds}
        for reach in 1, 2, 3, 6, 12:
            recorded = {note: _recorded_for(*note, reach) for note in wanted}
            if len(set(recorded.values())) <= _MOST_SLOTS:
                break
        places = {note: place for place, note in enumerate(sorted(set(recorded.values())))}
        self.slots = [Slot(*note, float(_GAP + place * (_HELD + _GAP)), float(_HELD)) for note, place in places.items()]
        self._places = {note: places[stand_in] for note, stand_in in recorded.items()}

    def slot_for(self, sound: Sound) -> int:
        return self._places[sound.instrument, sound.pitch]

    def score(self) -> Score:
        """What a synthesizer must play to make the recording."""
        events: list[Event] = [_A_WHOLE_NOTE_A_SECOND]
        for slot in self.slots:
            tone = Tone(Pitch.spelled(slot.pitch, MIDDLE_C))
            events += Note(_GAP), Instrument(slot.program, slot.drums), Note(_HELD, (tone,))
        return Score(voices=[Voice(events=[*events, Note(_GAP)])])


def _recorded_for(instrument: Instrument, pitch: int, reach: int) -> tuple[int, bool, int]:
    """The pitches lie on a grid, so that an edit in the playground seldom calls for a new one."""
    step = 2 * reach + 1
    near = max(0, min(127, pitch)) if instrument.drums else max(_LOWEST, min(_HIGHEST, round(pitch / step) * step))
    return instrument.program, instrument.drums, near
