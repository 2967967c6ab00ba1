"""The instruments of one part. To MusicXML each drum of a kit is an instrument of its own."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from jsbach.music import drums, instruments
from jsbach.music.events import Instrument
from jsbach.output.musicxml.tree import add
from jsbach.output.notation.model import Line

_DRUM_CHANNEL = 10

Sound = Instrument | int  # or a drum's key


class Sounds:
    def __init__(self, part: str, lines: list[Line]) -> None:
        used = dict.fromkeys(sound for line in lines for sound in _played(line)) or {Instrument(): None}
        self._ids = {sound: f"{part}-I{number}" for number, sound in enumerate(used, 1)}

    def declare(self, part: Element) -> None:
        for sound, identifier in self._ids.items():
            name = (
                drums.NAMES.get(sound, f"drum {sound}") if isinstance(sound, int) else instruments.NAMES[sound.program]
            )
            add(add(part, "score-instrument", id=identifier), "instrument-name", name)
        for sound, identifier in self._ids.items():
            midi = add(part, "midi-instrument", id=identifier)
            if isinstance(sound, int):
                add(midi, "midi-channel", _DRUM_CHANNEL)
                add(midi, "midi-unpitched", max(0, min(sound, 127)) + 1)
            else:
                add(midi, "midi-program", sound.program + 1)

    def name_on(self, note: Element, sound: Sound) -> None:
        if len(self._ids) > 1 or isinstance(sound, int):
            add(note, "instrument", id=self._ids[sound])


def _played(line: Line) -> Iterator[Sound]:
    instrument = Instrument()
    for symbol in line.symbols:
        instrument = next((sign for sign in reversed(symbol.signs) if isinstance(sign, Instrument)), instrument)
        for tones in (symbol.tones, *(grace.tones for grace in symbol.graces + symbol.note.graces_after)):
            yield from (tone.pitch.midi if symbol.drums else instrument for tone in tones)
