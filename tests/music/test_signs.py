"""How ornaments, articulation, hairpins, fermatas and swing sound."""

from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import as_text, heard, midi_notes, pitches, play, read_abc, sung, write

from jsbach import JSBachError, load
from jsbach.errors import limits
from jsbach.music.choices import PLAIN
from jsbach.music.performance import perform
from jsbach.output.midi import write_midi


def tune(music, header="M:4/4\n"):
    return read_abc(f"X:1\nL:1/4\n{header}K:C\n{music}")


def velocities(music):
    return [sound.velocity for sound in perform(tune(music)).tracks[0].sounds]


def tempi(score):
    performance = perform(score)
    changes = sorted(performance.tempi.items())
    return as_text((Fraction(4 * tick, performance.resolution), tempo) for tick, tempo in changes)


@pytest.mark.parametrize(
    ("music", "notes"),
    [
        ("{d}C", "0:74:1/8 1/8:60:7/8"),
        ("{d2e}C", "0:74:1/4 1/4:76:1/8 3/8:60:5/8"),
        ("{gfed}C/ D", "0:79:1/16 1/16:77:1/16 1/8:76:1/16 3/16:74:1/16 1/4:60:1/4 1/2:62:1"),
        ("{d}[CE]", "0:74:1/8 1/8:60:7/8 1/8:64:7/8"),
        ("C{de}|]", "0:60:3/4 3/4:74:1/8 7/8:76:1/8"),
        ("C-{d}C", "0:60:1 1:74:1/8 9/8:60:7/8"),
        ("{d}C-C", "0:74:1/8 1/8:60:15/8"),
        ("JE", "0:62:1/8 1/8:64:7/8"),
        (".C !wedge![DF] !tenuto!E", "0:60:1/2 1:62:1/4 1:65:1/4 2:64:1"),
        ("C-.C", "0:60:3/2"),
        ("{d}.C", "0:74:1/8 1/8:60:7/16"),
        ("{defgabag}C/512", "0:60:1/512"),
    ],
)
def test_signs_share_out_their_note(music, notes):
    assert as_text(heard(tune(music))) == notes


@pytest.mark.parametrize(
    ("music", "order"),
    [
        ("ME PE", "64 62 64 64 65 64"),
        ("!turn!E !invertedturn!E", "65 64 62 64 62 64 65 64"),
        ("~E3/ ~E", "64 65 64 62 64 65 64"),
        ("[K:D]PE", "64 66 64"),
        ("^F PE|PE", "66 64 66 64 64 65 64"),
        ("^F|{_G}PF", "66 66 65 66 65"),
        ("P^E", "65 66 65"),
        ("M[CEG]", "60 64 67 65 67"),
        ("C-PC", "60 62 60"),
        ("TE/", "64 65 64"),
        ("TE/8", "64"),
        ("[K:C transpose=2]PE", "66 67 66"),
        ("\n%%MIDI channel 10\nPD", "62 62 62"),
    ],
)
def test_ornaments_follow_the_key_and_the_bar(music, order):
    assert " ".join(map(str, pitches(tune(music.lstrip())))) == order


def test_in_a_program_an_accidental_ends_with_the_meters_bar():
    assert pitches(play('Meter 2 4 <:> {F# (Mark E "upper mordent") (Mark E "upper mordent")}'))[2::3] == [66, 65]


@pytest.mark.parametrize(
    "music", ["TE2", "[Q:1/4=40]TE2", "[Q:1/4=200]TE2", "HTE2", "TE2-|E2", "!trill(!E2-E2!trill)!"]
)
def test_a_trill_keeps_its_speed(music):
    performance = perform(tune(music))
    sounds = performance.tracks[0].sounds
    assert [sound.pitch for sound in sounds] == [64, 65] * (len(sounds) // 2) + [64]
    assert 11 < len(sounds) / performance.duration < 15


def test_a_wavy_line_trills_each_note_under_it():
    assert set(pitches(tune("!trill(!C !trill)!E A"))) == {60, 62, 64, 65, 69}


def test_an_arpeggio_rolls_from_the_bottom():
    notes = heard(tune("!arpeggio![GCE]2"))
    assert [pitch for _, pitch, _ in notes] == [60, 64, 67]
    assert 0 == notes[0][0] < notes[1][0] < notes[2][0] < Fraction(1, 4)
    assert {start + length for start, _, length in notes} == {2}


def test_a_macro_is_heard_in_place_of_its_sign():
    assert pitches(tune("~G3/-G", "m: ~G3/ = G/{B}G/{D}G/\n")) == [67, 71, 67, 62, 67]


def test_the_syllable_stays_on_the_beat():
    assert sung(tune("C {fe}D\nw:one two")) == "0:one 1:two"


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ("!p!!<(!C C C !<)!!f!C C", [56, 72, 88, 104, 104]),
        ("!p!!<(!C C !<)!C !f!C", [56, 72, 88, 104]),
        ("!p!!<(!C !<)!C C8 !ff!C", [56, 72, 72, 116]),
        ("!>(!C C !>)!C C", [90, 81, 72, 72]),
        ("!<(!C C !<)!C !p!C", [90, 97, 104, 56]),
        ("!<(!C C !<)!!>(!C C !>)!C", [90, 97, 104, 97, 90]),
        ("!<(!C C !>(!!<)!C C !>)!C", [90, 97, 104, 97, 90]),
        ('!p!"_cresc."C C C !f!C', [56, 72, 88, 104]),
        ('"^dim."C C', [90, 81]),
        ('"Cdim"C "^Dimitri"C', [90, 90]),
        ("|:!<(!C !<)!C:|", [90, 104, 90, 104]),
        ("C LC !marcato!C !sfz!C C !ffff!LC", [90, 108, 114, 118, 90, 127]),
    ],
)
def test_loudness(music, expected):
    assert velocities(music) == expected


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ("|:C HD:|", "0:120 1:60 2:120 3:60 4:120"),
        ("V:1\nHc2 d\nV:2\nC HD Hz", "0:60 3:120"),
        ("V:1\nHc2 d\nV:2\nC [Q:1/4=80]D E", "0:60 1:40 2:80"),
        ("V:1\nc [Q:1/4=80]|:d e:|\nV:2\nC|:D [Q:1/4=60]E:|", "0:120 1:80 2:60 3:80 4:60"),
    ],
)
def test_fermatas_and_repeats_in_the_tempo(music, expected):
    assert tempi(tune(music)) == expected


def test_a_ramp_is_even_and_a_repeat_takes_it_again():
    score = play('Meter 1 4 TempoTo 60 1 Bar "|:" <:> {C D} Bar ":|"')
    assert tempi(score) == "0:120 1/4:105 1/2:90 3/4:75 1:60 2:120 9/4:105 5/2:90 11/4:75 3:60"


def test_a_ramp_ends_with_the_piece_or_at_the_next_tempo():
    assert max(perform(play("TempoTo 60 100 <:> C")).tempi) <= 480
    assert tempi(play("TempoTo 60 2 <:> C@8 Tempo 90 <:> C@1")) == "0:120 1/4:225/2 1/2:90"


@pytest.mark.parametrize(
    ("meter", "music", "starts"),
    [
        ("4/4", "C/D/ E/>F/ z/G/ A/B/", "0 2/3 1 7/4 8/3 3 11/3"),
        ("4/4", "C/|D/E/ F3|", "0 1/2 7/6 3/2"),
        ("4/4", "C/D/E/|F4|", "0 1/2 7/6 3/2"),
        ("4/4", "C4|C3 z/||D/|E/F/ z3|", "0 4 15/2 8 26/3"),
        ("4/4", "C/ D E/ F3/ G/", "0 1/2 3/2 2 7/2"),
        ("2/4", "C/4D/4 E/ F/G/", "0 1/3 1/2 1 3/2"),
        ("6/8", "C/D/E/ F/G/A/", "0 1/2 1 3/2 2 5/2"),
    ],
)
def test_a_hornpipe_swings_equal_notes_that_share_a_beat(meter, music, starts):
    assert " ".join(str(start) for start, _, _ in heard(tune(music, f"R:Hornpipe\nM:{meter}\n"))) == starts


def test_swing_in_one_voice_moves_all():
    score = play('Voice "a" <:> {C D}@8 Voice "b" Swing 3 1 <:> {E F}@8')
    assert as_text(heard(score)) == "0:60:3/4 0:64:3/4 3/4:62:1/4 3/4:65:1/4"


def test_strict_reading_plays_no_signs():
    assert pitches(load(write("a.abc", "X:1\nT:t\nK:C\n{d}TC8"), strict=True)) == [60]


def test_ornaments_count_toward_the_note_limit(monkeypatch):
    monkeypatch.setattr(limits, "NOTES", 100)
    with pytest.raises(JSBachError, match="with its ornaments the piece is past the limit"):
        perform(tune("TC4|" * 10))


_SIGNS = ". T M P ~ J L H !turn! !wedge! !arpeggio! !sfz! !<(! !<)! !>(! !>)! !pp! !trill(! !trill)!".split()
_notes = st.tuples(
    st.sampled_from(["", "", "{g}", "{f2ed}"]),
    st.lists(st.sampled_from(_SIGNS), max_size=3).map("".join),
    st.sampled_from(["C", "^F", "_b", "[CEG]", "z"]),
    st.sampled_from(["", "/", "/", "/4", "3/", "4", "/3", "/7", "/64"]),
    st.sampled_from(["", "", "-", "|", ":|"]),
)


@given(
    st.lists(_notes, min_size=1, max_size=12), st.sampled_from(["", "R:hornpipe\n"]), st.sampled_from([30, 120, 900])
)
def test_signs_lose_no_note_and_keep_within_it(notes, rhythm, tempo):
    header = f"{rhythm}M:4/4\nQ:1/4={tempo}\n"
    score = tune(" ".join(["C", *map("".join, notes)]), header)
    performance, plain = perform(score), perform(score, PLAIN)
    track, events = performance.tracks[0], score.voices[0].events
    assert performance.end == plain.end
    assert all(before.end == after.start for before, after in pairwise(track.notes))
    if not rhythm:
        assert track.notes == plain.tracks[0].notes
    for start, end, source, _ in track.notes:
        sounding = {s.pitch for s in track.sounds if s.start < end and s.start + s.length > start}
        assert sounding >= {tone.pitch.midi for tone in events[source].tones}
    for sound in track.sounds:
        assert sound.length > 0
        assert 0 < sound.velocity < 128
        assert any(start <= sound.start < end for start, end, source, _ in track.notes if source == sound.source)
    assert len(midi_notes(write_midi(performance))) == len(track.sounds)

    bare = tune(" ".join(["C", *("".join(note[2:]) for note in notes)]), f"M:4/4\nQ:1/4={tempo}\n")
    assert [sound[:3] for sound in plain.tracks[0].sounds] == [sound[:3] for sound in perform(bare).tracks[0].sounds]


@pytest.mark.parametrize(
    ("music", "twin"),
    [
        ("{g}{a}C", "{ga}C"),
        ("{(3gab}C", "{gab}C"),
        ("C{e}z|]", "C{e}|]z"),
        ("TC{B,C}|D", "TC{B,C}|]D"),
        ("!staccatissimo!C", "!wedge!C"),
    ],
)
def test_signs_sound_as_their_usual_twins(music, twin):
    assert heard(tune(music)) == heard(tune(twin))


@pytest.mark.parametrize(
    ("header", "music", "upper"),
    [
        ("", "^f PE", 65),
        ("I:abc-version 2.1\n", "^f PE", 66),
        ("%%propagate-accidentals not\n", "^F PE", 65),
        ("", "^F-|F PE", 65),
    ],
)
def test_an_accidental_reaches_a_neighbour_as_it_would_a_note(header, music, upper):
    assert pitches(tune(music, header))[-2] == upper


def test_a_fermata_holds_a_swung_note_as_it_is_heard():
    assert tempi(tune("C/HD/ E", "R:hornpipe\n")) == "0:120 2/3:60 1:120"


@pytest.mark.parametrize(
    ("header", "music", "starts"),
    [("R:hornpipe\n", "C/D/\nR:reel\nE/F/", "0 2/3 1 3/2"), ("R:reel\n", "C/D/ [R:swing] E/F/", "0 1/2 1 5/3")],
)
def test_a_rhythm_among_the_music_holds_from_there_on(header, music, starts):
    assert " ".join(str(start) for start, _, _ in heard(tune(music, header))) == starts
