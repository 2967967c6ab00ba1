"""Where each General MIDI drum stands on a percussion staff, and with which head."""

from typing import NamedTuple

from jsbach.music.events import TREBLE, Clef, Instrument
from jsbach.music.key import Key
from jsbach.music.pitch import Pitch, step_of
from jsbach.output.notation.model import Line

PERCUSSION = Clef("percussion", 3)


class Place(NamedTuple):
    pitch: Pitch  # that would stand there in the treble clef
    head: str  # normal, x, circle-x, diamond or triangle


_KEYS_AT = {
    "E4 normal": (35,),  # bass drums
    "F4 normal": (36,),
    "C5 normal": (38, 40),  # snares
    "C5 x": (37,),  # side stick
    "B4 x": (39,),  # clap
    "G4 normal": (41,),  # toms, from the lowest
    "A4 normal": (43,),
    "B4 normal": (45,),
    "D5 normal": (47, 48),
    "E5 normal": (50,),
    "G5 x": (42,),  # hi-hat: closed, pedal and open
    "D4 x": (44,),
    "G5 circle-x": (46,),
    "A5 x": (49,),  # crashes, then Chinese and splash cymbals
    "B5 x": (57,),
    "B5 circle-x": (52,),
    "A5 diamond": (55,),
    "F5 x": (51, 59),  # rides, and their bell
    "F5 diamond": (53,),
    "E5 triangle": (56,),  # cowbell
    "B4 diamond": (54,),  # tambourine
}
_PLACES = {
    key: Place(Pitch(step_of(name[0], int(name[1]))), name[3:]) for name, keys in _KEYS_AT.items() for key in keys
}
_TOP_LINE, _LINES_AND_SPACES = step_of("F", 5), 9


def place(key: int) -> Place:
    """The kit is placed as drummers read it. The other instruments come in pairs, high before low, and keep apart."""
    return _PLACES.get(key) or Place(Pitch(_TOP_LINE - (key - 60) % _LINES_AND_SPACES), "triangle")


def strike(line: Line) -> None:
    """While a voice plays drums it has their clef and no key. A source with that clef places its own notes."""
    drums = False
    pitched: dict[type, Clef | Key] = {Clef: TREBLE, Key: Key()}
    for symbol in line.symbols:
        if symbol.signs:
            pitched |= {type(sign): sign for sign in symbol.signs if isinstance(sign, Clef | Key)}
            if any(isinstance(sign, Clef) and sign.sign == PERCUSSION.sign for sign in symbol.signs):
                return
            were_drums = drums
            drums = next((sign.drums for sign in reversed(symbol.signs) if isinstance(sign, Instrument)), drums)
            if drums or were_drums:
                symbol.signs = tuple(sign for sign in symbol.signs if not isinstance(sign, Clef | Key))
            if drums != were_drums:
                symbol.signs += (PERCUSSION, Key()) if drums else tuple(pitched.values())
        symbol.drums = drums
