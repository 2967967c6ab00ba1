"""A tiny SoundFont 2 file, whose piano is a sine wave an octave too high."""

from struct import pack

import numpy as np

_RATE, _FRAMES = 44000, 4000  # a whole number of cycles of 880 Hz


def _chunk(name, data):
    return name + pack("<I", len(data)) + data


def _list(kind, chunks):
    return _chunk(b"LIST", kind + b"".join(_chunk(name, data) for name, data in chunks.items()))


def octave_high_font():
    samples = (20000 * np.sin(2 * np.pi * 880 * np.arange(_FRAMES + 100) / _RATE)).astype("<i2").tobytes()
    preset, instrument, sample = "<20sHHHIII", "<20sH", "<20sIIIIIBbHH"
    tables = {  # each ends with an empty record
        b"phdr": pack(preset, b"piano", 0, 0, 0, 0, 0, 0) + pack(preset, b"EOP", 0, 0, 1, 0, 0, 0),
        b"pbag": pack("<4H", 0, 0, 1, 0),
        b"pmod": bytes(10),
        b"pgen": pack("<4H", 41, 0, 0, 0),  # instrument 0
        b"inst": pack(instrument, b"sine", 0) + pack(instrument, b"EOI", 1),
        b"ibag": pack("<4H", 0, 0, 2, 0),
        b"imod": bytes(10),
        b"igen": pack("<6H", 54, 1, 53, 0, 0, 0),  # looped, sample 0
        b"shdr": pack(sample, b"sine", 0, _FRAMES, 50, _FRAMES - 50, _RATE, 69, 0, 0, 1) + bytes(46),
    }
    info = {b"ifil": pack("<HH", 2, 1), b"INAM": b"test\0\0"}
    return _chunk(b"RIFF", b"sfbk" + _list(b"INFO", info) + _list(b"sdta", {b"smpl": samples}) + _list(b"pdta", tables))
