"""What a voice that is kept alone takes from the others."""

import pytest
from support import read_abc, sung

from jsbach.music.arranging import arranged
from jsbach.music.choices import Choices
from jsbach.music.performance import perform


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
