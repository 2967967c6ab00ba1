"""Another key, another tempo, fewer voices."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from strategies import programs
from support import heard, pitches, play, read_abc

from jsbach.errors import UsageError
from jsbach.music.arranging import arranged
from jsbach.music.choices import Choices
from jsbach.music.key import Key
from jsbach.music.performance import perform
from jsbach.music.transposing import opening_key

CHOIR = "X:1\nL:1/4\nM:1/4\nK:C\nV:S name=Soprano\nc!fine!|[Q:1/4=60]d!D.C.!|\nV:A name=Alto\nE|F|"


def changed(abc, **choices):
    return arranged(read_abc(abc), Choices(**choices))


@given(programs(), st.integers(-12, 12))
def test_transposing_moves_every_pitch_and_nothing_else(program, semitones):
    moved = heard(arranged(play(program.text), Choices(transpose=semitones)))
    assert moved == [(start, pitch + semitones, length) for start, pitch, length in program.notes]


@pytest.mark.parametrize(
    ("transpose", "key", "symbol", "order"),
    [
        (1, "Ab", "Eb7/G", [70, 68, 70, 68]),
        (-1, "F#", "C#7/E#", [68, 66, 68, 66]),
        ("Eb", "Eb", "Bb7/D", [65, 63, 65, 63]),
        ("Am", "C", "G7/B", [74, 72, 74, 72]),
    ],
)
def test_key_symbols_and_ornaments_move_together(transpose, key, symbol, order):
    score = changed('X:1\nL:1/4\nK:G\n"D7/F#"{A}PG', transpose=transpose)
    assert opening_key(score.voices[0].events) == Key.named(key)
    assert next(score.voices[0].notes).marks[0].text == symbol
    assert pitches(score) == order


def test_drums_stay():
    assert pitches(changed("X:1\nK:C\nV:1\nc\nV:2\n%%MIDI channel 10\nD,,", transpose=2)) == [38, 74]


def test_a_voice_kept_alone_keeps_the_tempo_and_the_jumps():
    score = changed(CHOIR, voices=("alto",))
    assert (pitches(score), perform(score).duration) == ([64, 65, 64], 2)


def test_a_muted_voice_stays_on_the_page_and_the_other_is_centred():
    score = changed(CHOIR, mute=("1",))
    assert (score.note_count, pitches(score), perform(score).tracks[1].pan) == (4, [64, 65, 64], 0)


def test_another_tempo_scales_the_later_ones():
    score = arranged(play("Tempo 100 <:> C TempoTo 50 1 <:> D"), Choices(tempo=Fraction(200)))
    tempi = list(perform(score).tempi.values())
    assert (tempi[0], tempi[-1]) == (200, 100)


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"transpose": 49}, "at most 48 semitones"),
        ({"transpose": "up"}, "cannot transpose"),
        ({"voices": ("altos",)}, 'no voice "altos"'),
        ({"verse": 0}, "a number from 1"),
        ({"tempo": Fraction(1)}, "the tempo must be from 4"),
    ],
)
def test_choices_that_are_refused(choices, message):
    with pytest.raises(UsageError, match=message):
        changed(CHOIR, **choices)
