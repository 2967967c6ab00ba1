"""The examples that are real pieces: their notes, their form, and that the page holds what they write."""

import subprocess
from fractions import Fraction
from itertools import accumulate, pairwise
from pathlib import Path

import pytest
from support import EXAMPLES, heard, load_example, midi_notes, read_abc, sung

import jsbach
from jsbach.music.chords import chord_named
from jsbach.music.events import Note, Transposition
from jsbach.music.marks import ChordSymbol, Ornament
from jsbach.music.performance import perform
from jsbach.output.notation.parts import parts_of
from jsbach.rendering.tools import LILYPOND

TICK = Fraction(1, 384)
MINUET = """M:3/4
L:1/8
Q:1/4=126
K:G
V:1
d2 GABc|d2 G2 G2|e2 Mcdef|g2 G2 G2|Mc2 dcBA|B2 cBAG|F2 GABG|{B}A6|
d2 GABc|d2 G2 G2|e2 Mcdef|g2 G2 G2|Mc2 dcBA|B2 cBAG|A2 BAGF|G6:|
V:2
[G,B,D]4 A,2|B,6|C6|B,6|A,6|G,6|D2 B,2 G,2|D2 D,CB,A,|
B,4 A,2|G,2 B,2 G,2|C6|B,2 CB,A,G,|A,4 F,2|G,4 B,2|C2 D2 D,2|G,4 G,,2:|
"""


def example(name):
    return load_example(EXAMPLES / f"{name}.jsb")


def timed(voice):
    notes = list(voice.notes)
    return zip(accumulate((4 * note.duration for note in notes), initial=0), notes, strict=False)


@pytest.mark.parametrize("name", ["minuet", "amazing_grace", "blues", "duet", "tallis"])
def test_lilypond_plays_the_written_notes(name):
    """Once through. It shortens a staccato, and takes a grace note's time from the note before."""
    score = example(name)
    jsbach.render(score, name, "ly")
    done = subprocess.run(
        [LILYPOND.find(), "--loglevel=WARNING", "-dmidi-extension=midi", f"{name}.ly"], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    left = midi_notes(Path(f"{name}.midi"))
    graces = []
    for voice in score.voices:
        shift = sum(event.semitones for event in voice.events if isinstance(event, Transposition))
        notes = [*timed(voice), (None, Note(0))]
        for (onset, note), (_, following) in pairwise(notes):
            graces += [tone.pitch.midi + shift for grace in note.graces for tone in grace.tones]
            for tone in note.tones:
                found = next(n for n in left if n[1] == tone.pitch.midi + shift and abs(n[0] - onset) <= TICK)
                left.remove(found)
                if not following.graces and Ornament.STACCATO not in note.marks:
                    assert abs(found[2] - 4 * note.duration) <= 2 * TICK
    assert [pitch for _, pitch, _ in left] == graces


def test_the_minuet_sounds_as_its_abc_does():
    assert heard(example("minuet")) == heard(read_abc(MINUET))


def test_the_song_sings_both_verses_from_the_upbeat():
    words = sung(example("amazing_grace"))
    assert words.startswith("0:A 1:maz 3:ing 4:grace,")
    assert "40:see. 42:'Twas 43:grace" in words
    assert words.endswith("81:be 82:lieved.")


def test_the_blues_walks_on_its_chords_and_keeps_to_its_scale():
    solo, bass, _ = example("blues").voices
    symbols = {onset: mark.text for onset, note in timed(solo) for mark in note.marks if isinstance(mark, ChordSymbol)}
    roots = {onset: note.tones[0].pitch.name for onset, note in timed(bass) if onset % 4 == 0}
    assert {onset: chord_named(text).root.name for onset, text in symbols.items()} == roots
    assert list(roots) == list(range(0, 52, 4))
    assert {tone.pitch.name for note in solo.notes for tone in note.tones} <= {"F", "Ab", "Bb", "B", "C", "Eb"}
    ride = [onset for onset, pitch, _ in heard(example("blues")) if pitch == 51]
    assert ride[:3] == [0, 1, Fraction(5, 3)]


def test_the_duet_slows_down_goes_back_in_tempo_and_has_two_parts():
    score = example("duet")
    performance = perform(score)
    bar = 3 * performance.resolution // 4
    assert performance.end == 24 * bar
    assert performance.tempi[16 * bar] == 96 > performance.tempi[max(t for t in performance.tempi if t < 15 * bar)]
    assert list(parts_of(score)) == ["Flute", "Clarinet_in_Bb"]


def test_the_cello_follows_the_violin_a_bar_later_and_an_octave_lower():
    violin, cello = (
        {at: note.tones[0].pitch.midi for at, note in timed(v) if note.tones} for v in example("tallis").voices
    )
    assert all(cello[at + 4] == violin[at] - 12 for at in range(64, 96))
