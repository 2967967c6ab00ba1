"""Voices, their staves and their instruments."""

import pytest
from abcfile.tunes import events, printed, tune
from support import as_text, heard, pitches

from jsbach.music.events import Accompaniment, Clef, Instrument
from jsbach.music.performance import perform


def test_fields_in_the_music_change_only_their_voice():
    score = tune("V:1\nf[K:G][L:1/8]f|\nV:2\nFF|", "V:1\nV:2 octave=-1\n")
    assert as_text(heard(score)) == "0:53:1 0:77:1 1:53:1 1:78:1/2"


def test_midi_directives():
    music = "%%MIDI program 3 19\nV:1\n%%MIDI program 40\nC|\nV:2\n%%MIDI channel 10\nC|\nV:3\n%%MIDI transpose -1\nC|"
    sounds = [track.sounds[0] for track in perform(tune(music)).tracks]
    assert [(s.instrument.program, s.instrument.drums, s.pitch) for s in sounds] == [
        (40, False, 60),
        (0, True, 60),
        (19, False, 59),
    ]


def test_voices_take_their_staves_names_and_clefs():
    header = '%%score {(S A) B}\nV:B clef=bass\nV:S name="High one"\nV:A\n'
    soprano, alto, bass = tune("[V:S]c|\n[V:A]E|\n[V:B]C,|", header).voices
    assert (soprano.name, soprano.staff, soprano.brace) == ("High one", alto.staff, bass.brace)
    assert bass.staff != alto.staff
    assert Clef("F", 4) in bass.events


def test_a_voice_that_the_score_leaves_out_is_only_heard():
    score = tune("V:a\nc|\nV:b\nE|", "%%score a\n")
    assert [(voice.label, voice.printed) for voice in score.voices] == [("a", True), ("b", False)]
    assert pitches(score) == [64, 72]


def test_a_score_that_names_none_of_the_voices_hides_none():
    assert tune("C|", "%%score S A\n").voices[0].printed


def test_a_voice_that_a_later_score_adds_starts_there():
    music = "V:1\n|:c:|\n%%score 1 2\nV:1\nd|\nV:2\nD|\n%%score 1\nV:1\ne|\n%%score 1 2\nV:1\nf|\nV:2\nF|"
    score = tune(music, "%%score 1\n")
    assert as_text(heard(score)) == "0:72:1 1:72:1 2:62:1 2:74:1 3:76:1 4:65:1 4:77:1"
    assert all(voice.printed for voice in score.voices)


@pytest.mark.parametrize("staves", ["staves {1 2 3}", "score {1 *2 3}"])
def test_a_floating_voice_joins_the_upper_staff(staves):
    top, middle, low = tune("[V:1]c|\n[V:2]E|\n[V:3]C,|", f"%%{staves}\n").voices
    assert top.staff == middle.staff != low.staff


def test_midi_voice_counts_instruments_from_one_and_mutes():
    score = tune("V:1\n%%MIDI voice instrument=74 bank=1\nc|\nV:2\nC|", "V:1\nV:2\n%%MIDI voice 2 mute\n")
    assert events(score, Instrument) == [Instrument(73)]
    assert (pitches(score), printed(score, 1)) == ([72], "C4")


def test_an_inline_field_holds_several_midi_directives():
    score = tune("[I:MIDI= program 3 MIDI=transpose 2]C")
    assert (events(score, Instrument), pitches(score)) == ([Instrument(3)], [62])


def test_a_drum_map():
    music = "%%MIDI channel 10\n%%MIDI drummap c 38\n%%percmap ^g closed-hi-hat x\nc ^g C,,"
    assert pitches(tune(music)) == [38, 42, 36]


def test_the_accompaniment_directives():
    lines = "gchord f2c2", "chordprog 24", "bassvol 50", "gchordoff", "gchord fz", "gchordon"
    assert events(tune("".join(f"%%MIDI {line}\nC|\n" for line in lines)), Accompaniment) == [
        Accompaniment(True, "f2c2"),
        Accompaniment(chord_program=24),
        Accompaniment(bass_velocity=50),
        Accompaniment(False),
        Accompaniment(None, "fz"),
        Accompaniment(True),
    ]
