"""How a voice sounds on the built-in synthesizer."""

from dataclasses import dataclass

WAVEFORM_KINDS = ("sine", "square", "sawtooth", "triangle", "mixed", "fm-synthesis")
ENVELOPE_KINDS = ("ADSR", "AD", "AR")


@dataclass
class Waveform:
    name: str = "sine"
    kind: str = "sine"
    amplitude: float = 1.0
    frequency_offset: float = 0.0
    beta: float = 1.0  # of fm-synthesis
    frequency_ratio: float = 1.0  # of fm-synthesis
    parts: tuple["Waveform", ...] = ()  # of mixed


@dataclass
class Envelope:
    name: str = "flat"
    kind: str = "ADSR"
    maximum_amplitude: float = 1.0
    attack_seconds: float = 0.0
    decay_seconds: float = 0.0
    sustain_amplitude: float = 0.5
    release_seconds: float = 0.0


@dataclass(frozen=True)
class Patch:
    waveform: Waveform
    envelope: Envelope
    gains: tuple[float, ...] = (1.0, 1.0)  # one for each output channel
