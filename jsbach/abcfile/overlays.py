"""`&`: further lines of notes over bars that a voice already has."""

from fractions import Fraction

from jsbach.errors import JSBachError, limits
from jsbach.music.events import ZERO, Bar, Event, FreeMeter, Instrument, Meter, Note, Part, Transposition
from jsbach.music.key import Key

_SHARED = Key | Meter | FreeMeter | Instrument | Transposition | Part


class Overlays:
    def __init__(self) -> None:
        self.layers: list[dict[int, list[Note]]] = []  # the notes of each, by bar
        self.layer = 0  # the one being read, from 1; 0 is the voice itself
        self.bar = 0  # that it is in
        self.span: tuple[int, int] | None = None  # how many bar lines and events stand before an open `(&`

    def go_back(self, bar: int, time: Fraction = ZERO) -> None:
        """Start on the first layer that is silent from that bar on."""
        free = (at for at, notes in enumerate(self.layers, 1) if next(reversed(notes), -1) < bar)
        self.layer, self.bar = next(free, len(self.layers) + 1), bar
        if self.layer >= limits.VOICES:
            raise JSBachError(f"the bar has too many overlaid voices: the limit is {limits.VOICES:,}")
        if self.layer > len(self.layers):
            self.layers.append({})
        if time:
            self.add(Note(time, hidden=True))

    def add(self, note: Note) -> None:
        self.layers[self.layer - 1].setdefault(self.bar, []).append(note)

    def with_voice(self, events: list[Event]) -> list[list[Event]]:
        """The voice, then each layer: with the same bar lines, and hidden rests where it is silent."""
        overlays = [notes for notes in self.layers if notes]
        if not overlays:
            return [events]
        bars: list[list[Event]] = [[]]
        for event in events:
            bars[-1].append(event)
            if isinstance(event, Bar):
                bars.append([])
        if len(overlays) * len(bars) > limits.NOTES:
            most = f"{limits.NOTES:,} notes and rests"
            raise JSBachError(f"with its overlaid voices the tune is past the limit of {most}")
        layers: list[list[Event]] = [[] for _ in range(len(overlays) + 1)]
        for number, bar in enumerate(bars):
            closing = [bar.pop()] if bar and isinstance(bar[-1], Bar) else []
            signs = [event for event in bar if isinstance(event, _SHARED)]
            contents = [bar, *([*signs, *overlay.get(number, ())] for overlay in overlays)]
            lengths = [length_of(content) for content in contents]
            for layer, content, length in zip(layers, contents, lengths, strict=True):
                padding = [Note(max(lengths) - length, hidden=True)] if length < max(lengths) else []
                layer += [*content, *padding, *closing]
        return layers


def length_of(events: list[Event]) -> Fraction:
    return sum((event.duration for event in events if isinstance(event, Note)), ZERO)
