"""Level, balance and instruments, measured on real renders. Loudness is as ffmpeg measures it."""

import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from sound_font import octave_high_font
from support import cli, play, stand_in, strongest_frequency, wav_samples, write

import jsbach
from jsbach.music.performance import perform
from jsbach.output.synth.level import levelled
from jsbach.rendering import sound, timidity
from jsbach.rendering.settings import SYNTHS
from jsbach.rendering.tools import FFMPEG

SCALE = "<:> {C D E F G A B C5}"
BRASS = ["trumpet", "trumpet", "trumpet", "trumpet", "trombone", "trombone", "tuba", "tuba"]


def rendered(statements, **options):
    jsbach.render(play(statements), "a", "wav", **options)
    return wav_samples("a.wav")[1]


def ffmpeg(*words):
    return subprocess.run([FFMPEG.find(), "-y", *words], capture_output=True, encoding="utf-8", check=True).stderr


def loudness():
    return float(re.findall(r"I: +(\S+) LUFS", ffmpeg("-i", "a.wav", "-af", "ebur128", "-f", "null", "-"))[-1])


def lean(levels):
    """To the right, in dB."""
    left, right = np.square(levels).sum(axis=1)
    return 10 * np.log10(right / left)


@pytest.mark.parametrize("synth", SYNTHS)
@pytest.mark.parametrize("music", [SCALE, f"{SCALE} - 14", f'Instrument "violin" {SCALE}', "<:> _@1 <:> {{C E G}}@1"])
def test_one_voice_is_centred_and_as_loud_as_other_music(synth, music):
    assert abs(lean(rendered(music, synth=synth))) < 1.5
    assert -24 < loudness() < -14


@pytest.mark.parametrize("synth", SYNTHS)
def test_dynamics_stay(synth):
    levels = []
    for dynamic in "pp", "mf", "ff":
        rendered(f'Dynamic "{dynamic}" {SCALE}', synth=synth)
        levels.append(loudness())
    assert min(np.diff(levels)) > 3


@pytest.mark.parametrize("synth", SYNTHS)
def test_loud_brass_after_a_quiet_opening_does_not_clip(synth):
    entry = f'Dynamic "ff" <:> (Hold _ 11 1) {SCALE}'
    band = (f'Voice "v{at}" Instrument "{name}" {entry}' for at, name in enumerate(BRASS))
    levels = rendered(f"for i in {{1..6}} |: {SCALE} :| {' '.join(band)}", synth=synth)
    assert -6 < 20 * np.log10(np.abs(levels).max()) < -0.5


@pytest.mark.parametrize("synth", SYNTHS)
def test_voices_are_spread_in_score_order(synth):
    duet = 'Voice "a" Instrument "oboe" <:> {C5@1 _@1 _@1} Voice "b" Instrument "oboe" <:> {_@1 _@1 C5@1}'
    levels = rendered(duet, synth=synth)
    assert -9 < lean(levels[:, :88200]) < 0 < lean(levels[:, 176400:]) < 9


def test_the_limiter_holds_every_peak_and_loses_no_frame():
    random = np.random.default_rng(1)
    sizes = [1000, *random.integers(0, 3000, 60)]
    blocks = [random.normal(0, random.choice([0.1, 9]) if at else 0.1, (2, size)) for at, size in enumerate(sizes)]
    data = b"".join(levelled((block.astype(np.float32) for block in blocks), perform(play(SCALE)), rate=50))
    levels = np.frombuffer(data, "<i2") / 2**15
    assert len(levels) == 2 * sum(sizes)
    assert 0.8 < np.abs(levels).max() < 0.85


@pytest.mark.parametrize("synth", ["timidity", "sampler"])
def test_a_sound_font_is_in_tune_and_in_time(synth):
    Path("a.sf2").write_bytes(octave_high_font())
    left, _ = rendered("<:> (Hold _ 29 2) <:> A@1", synth=synth, soundfont="a.sf2")
    assert np.flatnonzero(np.abs(left) > 0.01)[0] / 44100 == pytest.approx(29, abs=0.02)
    assert strongest_frequency(left[29 * 44100 : 31 * 44100], 44100) == pytest.approx(880, abs=1)
    assert np.abs(left[round(30.9 * 44100) : 31 * 44100]).max() > 0.05  # it goes on, past the half minute


@pytest.mark.parametrize("synth", SYNTHS)
def test_the_first_note_sounds_though_the_instrument_changes_later(synth):
    assert np.abs(rendered('<:> A@1 Instrument "violin" <:> A@1', synth=synth)[:, :22050]).max() > 0.05


def test_the_sampler_has_real_instruments():
    def fading(instrument):
        levels = rendered(f'Instrument "{instrument}" <:> A@1', synth="sampler")
        return levels[:, 66000:88000].std() / levels[:, 4000:26000].std()

    assert fading("piano") < 0.5 < 0.7 < fading("violin")


@pytest.fixture
def no_violin(monkeypatch):
    """The real TiMidity, with one patch less. The last configuration wins."""
    configuration = write("lacking.cfg", "bank 0\n#extension undef 40\n").absolute()
    script = f'first="$1 $2"; shift 2; exec {shutil.which("timidity")} $first -c {configuration} "$@"'
    monkeypatch.setenv("JSBACH_TIMIDITY", str(stand_in("tool", script)))


@pytest.mark.parametrize(("synth", "cure"), [(None, "the sampler plays"), ("timidity", "a piano stands in")])
@pytest.mark.parametrize("before", ["", "<:> C@1"])
def test_an_instrument_that_timidity_lacks_is_still_heard(no_violin, synth, cure, before):
    messages = []
    levels = rendered(f'{before} <:> _@1 <:> _@1 Instrument "violin" <:> A@1', synth=synth, notify=messages.append)
    assert np.abs(levels[:, (6 if before else 4) * 44100 :]).max() > 0.05
    assert [f"no patch for violin, so {cure}" in message for message in messages] == [True]


def test_timidity_is_not_given_more_notes_than_it_plays(monkeypatch):
    monkeypatch.setattr(timidity, "MOST_NOTES", 7)
    messages = []
    assert rendered(SCALE, notify=messages.append).any()
    assert "more than 7 notes, so the sampler plays" in messages[0]
    with pytest.raises(jsbach.JSBachError, match="more than 7 notes"):
        rendered(SCALE, synth="timidity")


def test_waveforms_are_the_last_resort(monkeypatch):
    monkeypatch.setenv("JSBACH_TIMIDITY", "/nowhere")
    monkeypatch.setattr(sound, "has_sampler", lambda: False)
    messages = []
    assert rendered(SCALE, notify=messages.append).any()
    assert "so the built-in synthesizer plays\nhint: install" in messages[0]


def test_a_piece_with_every_voice_muted_is_silence_and_no_fault_of_a_tool():
    messages = []
    levels = rendered(SCALE, mute=1, notify=messages.append)
    assert (levels.shape, levels.any(), messages) == ((2, 4 * 44100), False, [])


def test_an_mp3_carries_its_title_and_composer():
    assert cli(write("a.abc", "X:1\nT:-Sí = $x;\nC:Trad.\nK:C\nC|\n"), "-f", "mp3").returncode == 0
    tags = ffmpeg("-i", "a.mp3", "-f", "null", "-")
    assert re.search(r"title +: -Sí = \$x;", tags)
    assert re.search(r"composer +: Trad\.", tags)


@pytest.mark.parametrize("channel", [2, 3, 5])
def test_an_mp3_has_every_channel_of_a_mixer(channel):
    mixer = f"MIXER CHANNEL {channel} STAFF s 1 CHANNEL-END MIXER-END"
    write("a.score", f"SCORE INSTRUMENT i INSTRUMENT-END STAFF s i 0 wA4 STAFF-END {mixer} SCORE-END")
    done = cli("a.score", "-f", "mp3")
    assert done.returncode == 0, done.stderr
    ffmpeg("-i", "a.mp3", "a.wav")
    rate, (left, right) = wav_samples("a.wav")
    assert min(left.max(), right.max()) > 0.2
    assert strongest_frequency(left, rate) == pytest.approx(440, abs=2)
