"""The WAV container, around samples that come in blocks."""

import struct
from typing import NamedTuple

_HEADER = struct.Struct("<4sI4s4sIHHIIHH4sI")
MOST_DATA_BYTES = 2**32 - 2 - _HEADER.size


class SoundFormat(NamedTuple):
    rate: int = 44100
    bits: int = 16
    channels: int = 2

    @property
    def frame_bytes(self) -> int:
        return self.channels * self.bits // 8

    def header(self, data_bytes: int) -> bytes:
        """What goes before so many bytes of samples. An odd number of them takes one more byte after."""
        layout = 1, self.channels, self.rate, self.rate * self.frame_bytes, self.frame_bytes, self.bits
        size = _HEADER.size - 8 + data_bytes + data_bytes % 2
        return _HEADER.pack(b"RIFF", size, b"WAVE", b"fmt ", 16, *layout, b"data", data_bytes)
