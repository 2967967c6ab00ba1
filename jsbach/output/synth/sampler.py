"""Real instruments with no TiMidity: a General MIDI sound font, played by the library midirenderer.

The library holds all that it plays in memory. So it gets the notes that start in each half minute, and those overlap.
"""

import struct
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from math import log2

import midirenderer
import numpy as np

from jsbach.errors import JSBachError
from jsbach.music.performance import Performance, Sound
from jsbach.output.midi import write_midi
from jsbach.output.synth.tones import Samples
from jsbach.output.wav import SoundFormat

FORMAT = SoundFormat()

_CHUNK, _TAIL, _LONGEST_NOTE = (seconds * FORMAT.rate for seconds in (30, 2, 300))
# The library makes 48,000 frames a second. Played sharp and fast by that ratio, they are right at our rate.
_ITS_RATE = 48000
_BEND = 8192 + round(4096 * 12 * log2(_ITS_RATE / FORMAT.rate))
_FRAMES_A_TICK = 4  # at 120 quarters a minute, a MIDI file cannot be much finer
_VOLUMES = (127, 64, 32, 16)  # it clips at 16 bits, so a chunk that is too loud is played again more softly


def sampled(performance: Performance, font: bytes, checkpoint: Callable[[], None]) -> Iterator[Samples]:
    """Blocks of two rows. `checkpoint` is called before each, and may raise to stop the work."""
    chunks: dict[int, dict[int, list[Sound]]] = defaultdict(lambda: defaultdict(list))
    for number, track in enumerate(performance.tracks):
        for sound in track.sounds:
            start, end = (
                round(performance.seconds(t) * FORMAT.rate) for t in (sound.start, sound.start + sound.length)
            )
            for struck in range(start, end, _LONGEST_NOTE):
                chunk, offset = divmod(struck, _CHUNK)
                length = max(1, min(end - struck, _LONGEST_NOTE) // _FRAMES_A_TICK)
                chunks[chunk][number].append(sound._replace(start=offset // _FRAMES_A_TICK, length=length))
    ringing: Samples = np.zeros((2, 0), np.float32)
    for chunk in range(max(chunks, default=-1) + 1):
        checkpoint()
        new = _played(_excerpt(performance, chunks[chunk]), font) if chunks[chunk] else ringing[:, :0]
        size = max(new.shape[1], ringing.shape[1], 0 if chunk == max(chunks) else _CHUNK)
        both = sum(np.pad(part, ((0, 0), (0, size - part.shape[1]))) for part in (new, ringing))
        block, ringing = np.split(np.asarray(both), [_CHUNK], axis=1)
        yield from np.array_split(block, 30, axis=1)
    yield ringing


def _excerpt(performance: Performance, sounds: dict[int, list[Sound]]) -> Performance:
    end = max(sound.start + sound.length for own in sounds.values() for sound in own) + _TAIL // _FRAMES_A_TICK
    tracks = [replace(performance.tracks[at], sounds=own, syllables=[], end=end) for at, own in sounds.items()]
    return Performance("", 2 * _ITS_RATE // _FRAMES_A_TICK, tracks, {0: Fraction(120)})


def _played(excerpt: Performance, font: bytes) -> Samples:
    midi = write_midi(excerpt)
    for volume in _VOLUMES:
        try:
            wav = midirenderer.render_wave_from(font, _tuned(midi, volume))
        except RuntimeError as error:
            raise JSBachError(f"the sound font cannot be played: {error}") from None
        levels = np.frombuffer(wav, "<i2", offset=len(FORMAT.header(0)))
        if max(int(levels.max()), -int(levels.min())) < 2**15 - 1:
            break
    rows: Samples = levels.reshape(-1, 2).T * np.float32((100 / volume) ** 2 / 2**15)
    return rows


def _tuned(midi: bytes, volume: int) -> bytes:
    """With one more track, which sets the volume and the pitch bend of every channel."""
    events = b"".join(bytes([0, 0xB0 + at, 7, volume, 0, 0xE0 + at, _BEND % 128, _BEND // 128]) for at in range(16))
    events += b"\0\xff\x2f\0"
    tracks = int.from_bytes(midi[10:12]) + 1
    return midi[:10] + tracks.to_bytes(2) + midi[12:] + struct.pack(">4sI", b"MTrk", len(events)) + events
