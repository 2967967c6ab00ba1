from fractions import Fraction

import pytest
from support import play, read_abc

from jsbach import JSBachError
from jsbach.music.arranging import arranged
from jsbach.music.choices import Choices
from jsbach.music.performance import perform


def accompanied(music, meter="2/4", **choices):
    choices = Choices(**{"chords": True} | choices)
    return perform(arranged(read_abc(f"X:1\nL:1/4\nM:{meter}\nK:C\n{music}"), choices), choices)


def strokes(performance):
    """Each start in quarter notes, with all the pitches struck then."""
    found = {}
    for sound in sorted(sound for track in performance.tracks if track.voice is None for sound in track.sounds):
        found.setdefault(Fraction(4 * sound.start, performance.resolution), []).append(str(sound.pitch))
    return " ".join(f"{start}:{','.join(pitches)}" for start, pitches in found.items())


C = "48,52,55"


@pytest.mark.parametrize(
    ("meter", "music", "expected"),
    [
        ("2/4", '"C"c2|', f"0:36 1:{C}"),
        ("3/4", '"C"c3|', f"0:36 1:{C} 2:{C}"),
        ("C|", '"C"c4|', f"0:36 1:{C} 2:36 3:{C}"),
        ("6/8", '"C"c3|', f"0:36 1:{C} 3/2:36 5/2:{C}"),
        ("2/4", '"C"c|c2|', f"0:{C} 1:36 2:{C}"),
        ("2/4", 'c|"G/B"c "Bb7"c|', "1:47 2:58,62,65,68"),
        ("2/4", '"C"c "slowly"c|"N.C."c2|', f"0:36 1:{C}"),
        ("2/4", '"C""Am"c2:|', f"0:36 1:{C} 2:36 3:{C}"),
        ("2/4", '%%MIDI gchord b2gj\n"C"c2|', f"0:36,{C} 1:48 3/2:60"),
        ("2/4", '"C"c2|\n%%MIDI gchordoff\nc2:|', f"0:36 1:{C} 4:36 5:{C}"),
        ("2/4", '%%MIDI bassvol 0\n"C"c2|', f"1:{C}"),
        ("2/4", '[K:C transpose=2]"C"c2|', "0:38 1:50,54,57"),
    ],
)
def test_patterns(meter, music, expected):
    assert strokes(accompanied(music, meter)) == expected


@pytest.mark.parametrize(
    ("directive", "choices", "tracks"),
    [
        ("", {"chords": False}, 1),
        ("%%MIDI gchordon\n", {"chords": False}, 3),
        ("%%MIDI gchord fc\n", {"chords": False}, 3),
        ("%%MIDI gchord fc\n", {"chords": False, "plain": True}, 1),
        ("", {"plain": True}, 3),
        ("", {"mute": ("1",)}, 3),
    ],
)
def test_it_plays_only_when_asked_for(directive, choices, tracks):
    assert len(accompanied(f'{directive}"C"c2|', **choices).tracks) == tracks


def test_it_is_softer_than_the_tune_unless_the_tune_says_otherwise():
    tune, bass, chords = accompanied('"C"c2|!pp!c2|\n%%MIDI chordprog 24\n%%MIDI chordvol 99\nc2|').tracks
    assert all(low.velocity < high.velocity for low, high in zip(bass.sounds, tune.sounds, strict=True))
    assert [(sound.velocity, sound.instrument.program) for sound in chords.sounds[::3]] == [(58, 0), (27, 0), (99, 24)]


def test_an_endless_one_is_refused():
    with pytest.raises(JSBachError, match="with its accompaniment the piece is past the limit"):
        accompanied('"C"c900000|')


def test_it_swings_with_the_tune():
    assert strokes(accompanied('%%MIDI gchord ffffff\n"C"c|', "3/4\nR:hornpipe")) == "0:36 2/3:36"


def test_a_programs_bars_follow_its_meter_and_upbeat():
    score = play('Meter 3 4 Symbol "C" <:> C Bar "|" <:> {C@1 C}')
    assert strokes(perform(score, Choices(chords=True))) == f"0:{C} 1:36 2:{C} 3:{C} 4:36 5:{C}"
