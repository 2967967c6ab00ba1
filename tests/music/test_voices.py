"""What a voice that is kept alone takes from the others."""

import pytest
from support import read_abc, sung

from jsbach.music.arranging import arranged
from jsbach.music.choices import Choices
from jsbach.music.performance import perform
from jsbach.music.voices import choir_names, voices_called
from jsbach.output.notation.parts import parts_of


def alone(lower):
    hymn = read_abc(f"X:1\nL:1/4\nK:C\nV:1\nc d e/f/ g Ha2|\nw:one two thre-e four five\nV:2\n{lower}|")
    return arranged(hymn, Choices(voices=("2",)))


@pytest.mark.parametrize(
    ("lower", "words"),
    [("C D E G A2", "0:one 1:two 2:three 3:four 4:five"), ("C4 D2", ""), ("C6|\nw:own\n", "0:own")],
)
def test_the_words_if_it_is_in_step_with_them(lower, words):
    assert sung(alone(lower)) == words


@pytest.mark.parametrize("lower", ["C4 D2", "C4 HD2"])
def test_a_fermata(lower):
    score = alone(lower)
    assert [len(note.marks) for note in score.voices[0].notes] == [0, 1]
    assert perform(score).duration == 4


def four_parts(labels="S1V1 S1V2 S2V1 S2V2", notes="c E G, C,", words="w:la\n"):
    parts = (f"V:{label}\n{note}|\n{words}" for label, note in zip(labels.split(), notes.split(), strict=True))
    return read_abc("X:1\nK:C\n" + "".join(parts))


def test_a_hymns_nameless_voices_are_a_choir():
    hymn = four_parts()
    assert voices_called(hymn, ["alto", "BASS"]) == voices_called(hymn, ["S1V2", "4"]) == {1, 3}
    assert list(parts_of(hymn)) == ["Soprano", "Alto", "Tenor", "Bass"]


@pytest.mark.parametrize("unlike", [{"words": ""}, {"notes": "c c c c"}, {"labels": "cantus altus tenor bassus"}])
def test_other_quartets_keep_their_labels(unlike):
    assert choir_names(four_parts(**unlike)) == {}
