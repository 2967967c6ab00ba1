"""Mixing the notes a block at a time, so that memory does not grow with the length of the piece."""

from collections.abc import Callable, Generator, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from jsbach.errors import JSBachError
from jsbach.music.performance import Performance
from jsbach.music.score import Score, Voice
from jsbach.output.synth import tones
from jsbach.output.synth.tones import Numbers, Samples
from jsbach.output.wav import MOST_DATA_BYTES, SoundFormat

_BLOCK = 1 << 15  # frames
# Music repeats its notes, so those of up to three seconds are kept, until they fill 64 MB.
_MOST_SAMPLES_KEPT, _LONGEST_KEPT = 1 << 24, 1 << 17
_CENTRE = (1.0, 1.0)
_KEYBOARD_LEVEL = 0.3

Tone = Callable[[int, Numbers, int, int], Samples]


class _Note(NamedTuple):
    start: int  # in frames
    length: int
    pitch: int
    tone: Tone
    level: float
    gains: tuple[float, ...]


class Synthesizer:
    def __init__(
        self,
        score: Score,
        performance: Performance,
        rate: int = 44100,
        bits: int = 16,
        checkpoint: Callable[[], None] = lambda: None,
    ) -> None:
        """`checkpoint` is called before each block, and may raise to stop the work."""
        channels = max((len(voice.patch.gains) for voice in score.voices if voice.patch), default=len(_CENTRE))
        self.format = SoundFormat(rate, bits, channels)
        self._checkpoint = checkpoint
        self._notes = sorted(_notes(score, performance, rate), key=lambda note: note.start)
        self.frames = max([round(performance.duration * rate), *(note.start + note.length for note in self._notes)])
        if self.frames * self.format.frame_bytes > MOST_DATA_BYTES:
            raise JSBachError(
                "the sound would pass the limit of a WAV file, 4 GB", hint="use fewer channels, bits or samples"
            )
        self._kept: dict[tuple[Tone, int, int], Samples] = {}
        self._samples_kept = 0

    def blocks(self) -> Generator[bytes, None, None]:
        return _unclipped(self.mix, self.format.bits)

    def wav(self) -> Iterator[bytes]:
        size = self.frames * self.format.frame_bytes
        yield self.format.header(size)
        yield from self.blocks()
        yield bytes(size % 2)

    def mix(self) -> Iterator[Samples]:
        """Blocks of one row for each channel."""
        waiting = self._notes[::-1]
        sounding: list[_Note] = []
        for start in range(0, self.frames, _BLOCK):
            self._checkpoint()
            stop = min(start + _BLOCK, self.frames)
            while waiting and waiting[-1].start < stop:
                sounding.append(waiting.pop())
            buses: dict[tuple[float, ...], Samples] = {}  # notes with the same gains are added up first
            for note in sounding:
                if note.gains not in buses:
                    buses[note.gains] = np.zeros(stop - start, np.float32)
                first, last = max(start, note.start), min(stop, note.start + note.length)
                samples = self._samples(note, first - note.start, last - note.start)
                buses[note.gains][first - start : last - start] += samples if note.level == 1 else samples * note.level
            sounding = [note for note in sounding if note.start + note.length > stop]
            block = np.zeros((self.format.channels, stop - start), np.float32)
            for gains, bus in buses.items():
                for channel, gain in zip(block, gains, strict=True):
                    channel += gain * bus
            yield block

    def _samples(self, note: _Note, first: int, last: int) -> Samples:
        if note.length > _LONGEST_KEPT:
            return self._piece(note.tone, note.pitch, note.length, first, last)
        key = note.tone, note.pitch, note.length
        if key not in self._kept:
            if self._samples_kept > _MOST_SAMPLES_KEPT:
                self._kept, self._samples_kept = {}, 0
            self._kept[key] = self._piece(*key, 0, note.length)
            self._samples_kept += note.length
        return self._kept[key][first:last]

    def _piece(self, tone: Tone, pitch: int, length: int, first: int, last: int) -> Samples:
        return tone(pitch, np.arange(first, last, dtype=np.float64), length, self.format.rate)


def _notes(score: Score, performance: Performance, rate: int) -> Iterator[_Note]:
    for track in performance.tracks:
        voice = Voice() if track.voice is None else score.voices[track.voice]
        own_tone: Tone | None = partial(tones.patch_tone, voice.patch) if voice.patch else None
        for sound in track.sounds:
            start = performance.seconds(sound.start)
            seconds = performance.seconds(sound.start + sound.length) - start
            if voice.patch and own_tone:
                tone, level, gains = own_tone, 1.0, voice.patch.gains
            else:
                tone = tones.drum_tone if sound.instrument.drums else tones.keyboard_tone
                level, gains = _KEYBOARD_LEVEL * (sound.velocity / 127) ** 2, (1 - track.pan, 1 + track.pan)
                seconds += tones.KEYBOARD_RELEASE
            # The small addition keeps notes of one length equal in frames, whatever the clock's rounding.
            if length := int(seconds * rate + 0.5001):
                yield _Note(round(start * rate), length, sound.pitch, tone, level, gains)


def in_stereo(blocks: Callable[[], Iterator[bytes]], channels: int) -> Iterator[bytes]:
    """Of 16 bits. The first two channels keep their sides, and the others go to the middle."""

    def mixed() -> Iterator[Samples]:
        for block in blocks():
            rows = np.frombuffer(block, "<i2").reshape(-1, channels).T / np.float32(2**15)
            yield rows[:2] + rows[2:].sum(axis=0)

    return _unclipped(mixed, 16)


def _unclipped(mixed: Callable[[], Iterator[Samples]], bits: int) -> Generator[bytes, None, None]:
    """A first pass finds the peak, because a mix that would clip is scaled down whole."""
    peak = max((max(float(block.max()), -float(block.min())) for block in mixed()), default=0.0)
    for block in mixed():
        yield _encoded(block, 1 / max(1.0, peak), bits)


def _encoded(block: Samples, scale: float, bits: int) -> bytes:
    full = 2 ** (bits - 1) - 1
    levels = np.clip(np.rint((block if bits <= 16 else block.astype(np.float64)) * (scale * full)), -full, full)
    frames = np.empty(levels.shape[::-1], {8: "u1", 16: "<i2"}.get(bits, "<i4"))
    for channel, row in enumerate(levels):
        frames[:, channel] = row + 128 if bits == 8 else row
    return frames.view("u1").reshape(-1, 4)[:, :3].tobytes() if bits == 24 else frames.tobytes()
