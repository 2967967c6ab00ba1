"""The built-in synthesizer, by its samples."""

import tracemalloc

import numpy as np
import pytest
from support import play, read_abc, strongest_frequency, wav_samples

from jsbach.errors import ignore
from jsbach.inputs.source import Source
from jsbach.music.performance import perform
from jsbach.music.timbre import Envelope, Waveform
from jsbach.output.synth import Synthesizer
from jsbach.output.synth.tones import envelope_levels, wave
from jsbach.scorefile import read_score

FLAT = "ENVELOPE e AR SUSTAIN-AMPLITUDE 1 ENVELOPE-END"


def sound(score, rate=44100, bits=16):
    return wav_samples(b"".join(Synthesizer(score, perform(score), rate, bits).wav()))[1]


def score(notes="0 qA4", waveform="sine", more=""):
    """At this tempo a quarter note lasts a second."""
    instrument = f"INSTRUMENT i WAVEFORM w {waveform} WAVEFORM-END {FLAT} INSTRUMENT-END"
    return read_score(
        Source("s.score", f"SCORE TEMPO 60 {instrument} STAFF s i {notes} STAFF-END {more} SCORE-END"), ignore
    )


@pytest.mark.parametrize(
    ("envelope", "levels"),
    [
        (
            Envelope("", "ADSR", 0.75, 0.2, 0.3, 0.25, 0.4),
            [0, 0.375, 0.75, 0.583333, 0.416667, 0.25, 0.25, 0.1875, 0.125, 0.0625],
        ),
        (Envelope("", "AD", 0.8, 0.2), [0, 0.4, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1]),
        (Envelope("", "AR", 1, 0.2, 0, 0.6, 0.3), [0, 0.3, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.4, 0.2]),
        (Envelope("", "AR", 1, 1.5, 0, 0.5, 1.5), [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.4, 0.3, 0.2, 0.1]),
        (Envelope(), [0.5] * 10),
    ],
)
def test_envelope_levels(envelope, levels):
    assert envelope_levels(envelope, np.arange(10) / 10, 1.0) == pytest.approx(levels, abs=1e-6)


@pytest.mark.parametrize(
    ("kind", "cycle"),
    [
        ("sine", [0, 0.7071, 1, 0.7071, 0, -0.7071, -1, -0.7071]),
        ("square", [1, 1, 1, 1, -1, -1, -1, -1]),
        ("sawtooth", [0, 0.25, 0.5, 0.75, -1, -0.75, -0.5, -0.25]),
        ("triangle", [0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5]),
    ],
)
@pytest.mark.parametrize("bits", [8, 16, 24, 32])
def test_each_waveform_at_each_depth(kind, cycle, bits):
    left, right = sound(score(waveform=f"{kind} AMPLITUDE 0.5"), rate=8 * 440, bits=bits)
    assert len(left) == 8 * 440
    assert left[-8:] == pytest.approx(np.array(cycle) / 2, abs=max(2.0 ** (1 - bits), 1e-4))
    assert (left == right).all()


def test_mixed_and_fm_waveforms():
    cycles = np.linspace(0, 5, 200)
    angle = 2 * np.pi * cycles
    mixed = Waveform(kind="mixed", parts=(Waveform(amplitude=0.5), Waveform(amplitude=0.2, frequency_offset=1)))
    assert wave(mixed, cycles) == pytest.approx(0.5 * np.sin(angle) + 0.2 * np.sin(2 * angle), abs=1e-5)
    fm = Waveform(kind="fm-synthesis", beta=2, frequency_ratio=3)
    assert wave(fm, cycles) == pytest.approx(np.sin(angle + 2 * np.sin(angle / 3)), abs=1e-5)


@pytest.mark.parametrize(("name", "frequency"), [("C0", 16.35), ("A4", 440), ("Bb5", 932.33), ("B9", 15804.27)])
def test_pitch(name, frequency):
    assert strongest_frequency(sound(score(f"0 w{name}"))[0], 44100) == pytest.approx(frequency, abs=0.25)


def test_a_long_note_has_no_seam_between_blocks():
    left = sound(score("0 w.A4"))[0]
    assert left == pytest.approx(np.sin(2 * np.pi * 440 * np.arange(6 * 44100) / 44100), abs=1e-3)


def test_a_gap_is_silent_and_a_start_on_no_grid_is_kept():
    left = sound(score("0.1234 qA4", "square"), rate=10000)[0]
    assert (np.flatnonzero(left)[0], len(left)) == (4936, 14936)


def test_a_mix_that_would_clip_is_scaled_down_whole():
    left = sound(score("0 qA4 0.25 qA4 0.25 qA4"))[0]
    assert (left[:44100].max(), left[44100:].max()) == pytest.approx((0.5, 1), abs=1e-3)


def test_a_mixer_sets_the_channels():
    mixer = "MIXER CHANNEL 0 STAFF s 0.25 CHANNEL-END CHANNEL 2 STAFF s 0.5 CHANNEL-END MIXER-END"
    assert sound(score(more=mixer)).max(axis=1) == pytest.approx([0.25, 0, 0.5], abs=1e-3)


def test_the_keyboard_decays_follows_dynamics_and_does_not_click():
    left = sound(play('Tempo 60 Dynamic "ff" <:> {A3 _} Dynamic "pp" <:> A3'))[0]
    early, late, soft = (np.abs(left[int(at * 44100) :][:4410]).max() for at in (0.05, 0.85, 2.05))
    assert early > 1.5 * late > 0
    assert early > 4 * soft > 0
    assert strongest_frequency(left[:44100], 44100) == pytest.approx(220, abs=1)
    assert np.abs(np.diff(left, prepend=0, append=0)).max() < 0.15 * early


def test_drums_are_not_played_as_keys():
    keys, drums = (sound(read_abc(f"L:1/2\nK:C\n{line}\nD,,|"))[0] for line in ("", "%%MIDI channel 10"))
    assert np.abs(drums[:4410]).max() > 0.05
    assert np.abs(drums[22050:]).max() < 0.01 < np.abs(keys[22050:]).max()


def test_memory_does_not_grow_with_the_length():
    def peak(whole_notes):
        piece = play(f"<:> (Hold C {whole_notes} 1)")
        tracemalloc.start()
        for _ in Synthesizer(piece, perform(piece)).blocks():
            pass
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return used

    assert peak(40) < 1.2 * peak(4)
