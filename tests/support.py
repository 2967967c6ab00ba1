"""Running JSBach as a user does, and looking inside what it makes."""

import io
import os
import subprocess
import sys
import time
import wave
from fractions import Fraction
from pathlib import Path

import mido
import numpy as np
import pypdf

import jsbach
from jsbach import language
from jsbach.abcfile import Book
from jsbach.errors import ignore
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.music.choices import AS_WRITTEN
from jsbach.music.performance import perform

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
COMMAND = [sys.executable, str(ROOT / "jsbach.py")]


def cli(*words, stdin="", command=COMMAND, **environment):
    return subprocess.run(
        [*command, *map(str, words)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {name: str(value) for name, value in environment.items()},
        timeout=300,
    )


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return Path(name)


def stand_in(name, script):
    """An executable for a failure path, or for a sound device that tests do not have."""
    path = write(name, f"#!/bin/sh\n{script}\n").absolute()
    path.chmod(0o755)
    return path


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return result


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


def run_program(text, **options):
    return language.run(Source("piece.jsb", text), ReadOptions(**{"stdout": io.StringIO(), "stdin": [], **options}))


def play(statements):
    return run_program(f"Main |: {statements} :|")


def read_abc(text, strict=False, notify=ignore):
    return Book(Source("tune.abc", text)).read(0, strict, notify).score


def load_example(path):
    return jsbach.load(path, seed=7, stdin=io.StringIO("3 6"), stdout=io.StringIO())


def heard(score, choices=AS_WRITTEN):
    """Each note as onset, pitch and length, with times in quarter notes."""
    performance = perform(score, choices)
    quarter = Fraction(performance.resolution, 4)
    return sorted((s.start / quarter, s.pitch, s.length / quarter) for t in performance.tracks for s in t.sounds)


def as_text(notes):
    return " ".join(":".join(map(str, note)) for note in notes)


def pitches(score, choices=AS_WRITTEN):
    return [pitch for _, pitch, _ in heard(score, choices)]


def sung(score, choices=AS_WRITTEN):
    performance = perform(score, choices)
    words = (pair for track in performance.tracks for pair in track.syllables)
    return as_text((Fraction(4 * tick, performance.resolution), syllable.text) for tick, syllable in words)


def midi_events(data):
    """Each message with its track's number and its time in quarter notes."""
    file = mido.MidiFile(file=io.BytesIO(data if isinstance(data, bytes) else Path(data).read_bytes()), charset="utf-8")
    for number, track in enumerate(file.tracks):
        tick = 0
        for message in track:
            tick += message.time
            yield number, Fraction(tick, file.ticks_per_beat), message


def midi_notes(data):
    notes, sounding = [], {}
    for track, now, message in midi_events(data):
        if message.type == "note_on" and message.velocity:
            sounding.setdefault((track, message.channel, message.note), []).append(now)
        elif message.type in ("note_on", "note_off"):
            onset = sounding[track, message.channel, message.note].pop(0)
            notes.append((onset, message.note, now - onset))
    return sorted(notes)


def assert_same_notes(found, expected, within):
    found, expected = (sorted(notes, key=lambda note: (note[1], note[0], note[2])) for notes in (found, expected))
    assert [note[1] for note in found] == [note[1] for note in expected]
    for (onset, _, length), (true_onset, _, true_length) in zip(found, expected, strict=True):
        assert abs(onset - true_onset) <= within
        assert abs(onset + length - true_onset - true_length) <= 2 * within  # LilyPond rounds start and length apart


def wav_samples(file):
    """The rate, and one row of levels from -1 to 1 for each channel."""
    with wave.open(io.BytesIO(file) if isinstance(file, bytes) else str(file)) as sound:
        width, data = sound.getsampwidth(), np.frombuffer(sound.readframes(sound.getnframes()), np.uint8)
        padded = np.zeros((len(data) // width, 4), np.uint8)
        padded[:, 4 - width :] = (data ^ 128 if width == 1 else data).reshape(-1, width)
        levels = padded.view("<i4")[:, 0] / ((2 ** (8 * width - 1) - 1) << (32 - 8 * width))
        return sound.getframerate(), levels.reshape(-1, sound.getnchannels()).T


def strongest_frequency(levels, rate):
    return np.abs(np.fft.rfft(levels * np.hanning(len(levels)))).argmax() * rate / len(levels)


def pdf_text(path):
    return "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
