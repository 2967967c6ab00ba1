"""Bringing any synthesizer to one loudness, with no clipping, while its samples stream.

The opening shows how loud a note at mf comes out. That fixes one gain for the whole piece, so its dynamics stay.
"""

from collections.abc import Generator, Iterable, Iterator
from itertools import chain

import numpy as np

from jsbach.music.marks import DEFAULT_VELOCITY
from jsbach.music.performance import Performance
from jsbach.output.synth.tones import Samples

_OPENING_SECONDS = 20
_LOUDNESS_AT_MF = -19  # LUFS
_CEILING = 0.84  # 1.5 dB under full scale, since an MP3 overshoots
_MOST_LIMITED = 2.0  # how far the opening's peak may pass the ceiling, before the whole is turned down instead
_MOST_GAIN = 50.0  # an opening that can hardly be heard says nothing of the rest
_SOLO_WIDTH = 0.25  # a sampled piano has its bass on the left and its treble on the right
_CELL = 256  # frames that the limiter takes together
_RECOVERY = 0.01  # of the limiter's gain, in nepers a cell: 15 dB a second


def levelled(blocks: Iterable[Samples], performance: Performance, rate: int) -> Generator[bytes, None, None]:
    """From blocks of two rows, at any level, to stereo samples of 16 bits."""
    blocks = iter(blocks)
    silences: list[int] = []  # the frames of each block before the first note
    opening: list[Samples] = []
    frames = 0
    while frames < _OPENING_SECONDS * rate and (block := next(blocks, None)) is not None:
        if opening or block.any():
            opening.append(block)
            frames += block.shape[1]
        else:
            silences.append(block.shape[1])
    yield from (bytes(4 * silence) for silence in silences)
    if opening:
        mixer = _mixer(np.concatenate(opening, axis=1), (sum(silences) + frames) / rate, performance, rate)
        for block in _limited(_mixed(mixer, block) for block in chain(opening, blocks)):
            yield np.rint(block * np.float32(2**15 - 1)).astype("<i2").T.tobytes()


def from_24_bits(data: bytes, gain: float) -> Samples:
    """Of stereo samples. Each is read with the byte before it, which is then shifted away."""
    wide = np.ndarray((2, len(data) // 6), "<i4", b"\0" + data, strides=(3, 6))
    levels: Samples = (wide >> 8).astype(np.float32, order="C") * np.float32(gain / 2**23)
    return levels


def _mixed(mixer: Samples, block: Samples) -> Samples:
    """A product of matrices, but NumPy would start threads for that."""
    mixed: Samples = mixer[:, :1] * block[0] + mixer[:, 1:] * block[1]
    return mixed


def _mixer(opening: Samples, opening_end: float, performance: Performance, rate: int) -> Samples:
    """How much of each channel goes to each."""
    mixer = np.eye(2, dtype=np.float32)
    if not any(track.pan for track in performance.tracks if track.sounds) and opening.any(axis=1).all():
        sides = np.sqrt(np.square(opening).sum(axis=1))
        mixer = (_SOLO_WIDTH * mixer + (1 - _SOLO_WIDTH) / 2) * (sides.mean() / sides)
    opening = _mixed(mixer, opening)
    played, at_once = _playing(performance, opening_end)
    if not (played and (peak := float(np.abs(opening).max()))):
        return mixer
    power_at_mf = _weighted_energy(opening, rate) / played * at_once
    gain = (10 ** ((_LOUDNESS_AT_MF + 0.691) / 10) / power_at_mf) ** 0.5
    return mixer * np.float32(min(gain, _MOST_LIMITED * _CEILING / peak, _MOST_GAIN))


def _playing(performance: Performance, opening_end: float) -> tuple[float, float]:
    """The opening's notes, as seconds of one note at mf; and how many notes sound at once, through the piece."""
    sounds = [sound for track in performance.tracks for sound in track.sounds]
    starts = np.array([performance.seconds(sound.start) for sound in sounds])
    ends = np.array([performance.seconds(sound.start + sound.length) for sound in sounds])
    # A drum rings on, however short its note. General MIDI makes the amplitude the square of the velocity.
    ends = np.maximum(ends, starts + 0.1)
    power = (np.array([sound.velocity for sound in sounds]) / DEFAULT_VELOCITY) ** 4
    played = (power * np.clip(np.minimum(ends, opening_end) - starts, 0, None)).sum()
    order = starts.argsort()
    silent = np.clip(starts[order][1:] - np.maximum.accumulate(ends[order])[:-1], 0, None).sum()
    return float(played), float((ends - starts).sum() / (ends.max() - starts.min() - silent))


def _weighted_energy(samples: Samples, rate: int) -> float:
    """In full-scale seconds, weighted about as ITU-R BS.1770 does: less of the deep bass, and 4 dB more treble."""
    size = 2048
    windows = np.pad(samples, ((0, 0), (0, -samples.shape[1] % size))).reshape(-1, size)
    squared = np.fft.rfftfreq(size, 1 / rate) ** 2
    weights = (squared / (squared + 38**2)) ** 2 * (1 + 1.5 * squared**2 / (squared**2 + 1680**4))
    return float(2 * (np.square(np.abs(np.fft.rfft(windows))).sum(axis=0) * weights).sum() / size / rate)


def _limited(blocks: Iterable[Samples]) -> Iterator[Samples]:
    """The gain falls over the cell before a peak, and recovers slowly. So the last cell waits for the next block."""
    waiting: Samples = np.zeros((2, 0), np.float32)
    cut = 0.0  # in nepers, where the waiting frames start
    for block in chain(blocks, [None]):
        frames = waiting if block is None else np.concatenate([waiting, block], axis=1)
        ready = frames.shape[1] if block is None else max(0, frames.shape[1] // _CELL - 1) * _CELL
        done, waiting = frames[:, :ready], frames[:, ready:]
        if ready and (cut or max(frames.max(), -frames.min()) > _CEILING):
            peaks = np.maximum.reduceat(np.abs(frames).max(axis=0), np.arange(0, frames.shape[1], _CELL))
            needed = np.log(np.maximum(peaks / _CEILING, 1))
            at_edges = np.maximum(np.append(needed, 0), np.insert(needed, 0, cut))
            recovered = _RECOVERY * np.arange(len(at_edges))
            cuts = np.maximum.accumulate(at_edges + recovered) - recovered
            cut = float(cuts[ready // _CELL])
            done = done * np.interp(np.arange(ready) / _CELL, np.arange(len(cuts)), np.exp(-cuts)).astype(np.float32)
        yield done
