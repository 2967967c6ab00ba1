"""When each printed symbol sounds. One inside a repeat sounds once for each pass."""

from collections.abc import Iterator

from jsbach.music.events import Note
from jsbach.music.performance import Performance
from jsbach.music.score import Score
from jsbach.output.musicxml import symbol_id
from jsbach.output.notation.model import Sheet, Symbol

Moment = tuple[float, float, str]  # from and until, in seconds, and the symbol's id


def timeline(score: Score, performance: Performance, sheet: Sheet) -> list[Moment]:
    symbols: dict[tuple[int, int | None], list[tuple[str, Symbol]]] = {}  # by voice and event
    for number, line in enumerate(sheet.lines):
        for at, measure in enumerate(line.measures):
            for position, symbol in enumerate(measure.symbols):
                if symbol.tones:
                    symbols.setdefault((line.voice, symbol.source), []).append(
                        (symbol_id(number, at, position), symbol)
                    )
    moments = []
    for voice, index, tick in _notes_as_played(score, performance):
        for name, symbol in symbols.get((voice, index), ()):
            start = tick + performance.ticks(symbol.offset)
            end = start + performance.ticks(symbol.length)
            moments.append((round(performance.seconds(start), 3), round(performance.seconds(end), 3), name))
    return sorted(moments)


def _notes_as_played(score: Score, performance: Performance) -> Iterator[tuple[int, int, int]]:
    for number, (voice, track) in enumerate(zip(score.voices, performance.tracks, strict=True)):
        for tick, passage in track.passages:
            for index in range(passage.start, passage.stop):
                if isinstance(note := voice.events[index], Note):
                    yield number, index, tick
                    tick += performance.ticks(note.duration)
