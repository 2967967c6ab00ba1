"""The samples of one note. `n` holds sample numbers from the note's start, so a long note can be made in pieces."""

import numpy as np
from numpy.typing import NDArray

from jsbach.music.pitch import frequency_of
from jsbach.music.timbre import Envelope, Patch, Waveform

Samples = NDArray[np.float32]
Numbers = NDArray[np.float64]

KEYBOARD_RELEASE = 0.12  # seconds for which a note rings on after its key is let go
_KEYBOARD_ATTACK = 0.006
_KEYBOARD_PARTIALS = (1.0, 0.5, 0.28, 0.14, 0.08, 0.04)
_DRUM_DECAY = 28.0


def patch_tone(patch: Patch, pitch: int, n: Numbers, length: int, rate: int) -> Samples:
    levels = envelope_levels(patch.envelope, n / rate, length / rate)
    return wave(patch.waveform, n * frequency_of(pitch) / rate) * levels.astype(np.float32)


def wave(waveform: Waveform, cycles: Numbers) -> Samples:
    if waveform.frequency_offset:
        cycles = cycles * (1 + waveform.frequency_offset)
    p = _phase(cycles)
    match waveform.kind:
        case "square":
            shape = np.where(p < 0.5, np.float32(1), np.float32(-1))
        case "sawtooth":
            shape = np.where(p < 0.5, 2 * p, 2 * p - 2)
        case "triangle":
            shape = np.where(p < 0.75, 1 - np.abs(4 * p - 1), 4 * p - 4)
        case "mixed":
            shape = sum((wave(part, cycles) for part in waveform.parts), np.zeros_like(p))
        case "fm-synthesis":
            shape = np.sin(2 * np.pi * p + waveform.beta * _sine(cycles / waveform.frequency_ratio))
        case _:
            shape = np.sin(2 * np.pi * p)
    return np.asarray(shape * waveform.amplitude, dtype=np.float32)


def envelope_levels(envelope: Envelope, times: Numbers, seconds: float) -> Numbers:
    """Straight lines that end inside the note. Stages longer than it shrink in proportion."""
    attack = envelope.attack_seconds
    decay = envelope.decay_seconds if envelope.kind == "ADSR" else 0.0
    release = 0.0 if envelope.kind == "AD" else envelope.release_seconds
    if (stages := attack + decay + release) > seconds:
        attack, decay, release = (stage * seconds / stages for stage in (attack, decay, release))
    peak, sustain = envelope.maximum_amplitude, envelope.sustain_amplitude
    held_until = max(attack + decay, seconds - release)
    corners = {
        "ADSR": [(attack, peak), (attack + decay, sustain), (held_until, sustain)],
        "AD": [(attack, peak)],
        "AR": [(attack, sustain), (held_until, sustain)],
    }[envelope.kind]
    return np.interp(times, [0, *(time for time, _ in corners), seconds], [0, *(level for _, level in corners), 0])


def keyboard_tone(pitch: int, n: Numbers, length: int, rate: int) -> Samples:
    """A struck string: the higher a note or a partial, the sooner it dies away."""
    frequency = frequency_of(pitch)
    times = (n / rate).astype(np.float32)
    fading = np.exp(-times * np.float32(0.55 * (frequency / 262) ** 0.5))
    angle = 2 * np.pi * _phase(n * (frequency / rate))
    tone, level = np.zeros_like(times), fading
    for number, strength in enumerate(_KEYBOARD_PARTIALS, 1):
        if number * frequency < rate / 2:
            level = level * fading
            tone += strength * level * np.sin(number * angle)
    return _eased(tone, times, length / rate)


def drum_tone(pitch: int, n: Numbers, length: int, rate: int) -> Samples:
    """A thump for the low drums, and more and more noise towards the cymbals."""
    times = (n / rate).astype(np.float32)
    noise = _phase(np.sin(n * 12.9898) * 43758.5453) * 2 - 1  # by sample number, so that the pieces of a note agree
    noisiness = min(1.0, max(0.1, (pitch - 35) / 8))
    tone = (noisiness * noise + (1 - noisiness) * 2 * _sine(n * (frequency_of(pitch) / rate))) * np.exp(
        -_DRUM_DECAY * times
    )
    return _eased(tone, times, length / rate)


def _eased(tone: Samples, times: Samples, seconds: float) -> Samples:
    """Faded in and out, since any jump is heard as a click."""
    rising, falling = np.minimum(times / _KEYBOARD_ATTACK, 1), np.clip((seconds - times) / KEYBOARD_RELEASE, 0, 1)
    return np.asarray(tone * rising * falling * falling, dtype=np.float32)


def _phase(cycles: Numbers) -> Samples:
    """Whole cycles are taken off in double precision; what is left needs only single, which is far faster."""
    return (cycles - np.floor(cycles)).astype(np.float32)


def _sine(cycles: Numbers) -> Samples:
    return np.asarray(np.sin(2 * np.pi * _phase(cycles)), dtype=np.float32)
