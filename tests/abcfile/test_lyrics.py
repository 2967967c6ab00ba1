"""Lines of words, and of symbols."""

import pytest
from abcfile.tunes import tune, typed, warned
from support import sung

from jsbach.music.marks import Annotation, ChordSymbol, Dynamic, Ornament


@pytest.mark.parametrize(
    ("music", "words"),
    [
        (
            "CDzE|FGAB|cdef|g\nw:mor-ning light_ * of~the day one | end",
            "0:mor 1:ning 3:light 6:of the 7:day 8:one 12:end",
        ),
        ("CDE{g}F-F\nw:a--b c\\-d e % not sung", "0:a 2:b 3:c-d 4:e"),
        ("CD|\nEF|\nw:low-er", "2:low 3:er"),
        ("CD|\\\nEF|\nw:both lines\n+:at once", "0:both 1:lines 2:at 3:once"),
        ("|:C:|\nw:one\nw:two\n|:D:|\nw:same", "0:one 1:two 2:same 3:same"),
        ("|:C|1D:|2E|]\nw:a b c\nw:d", "0:a 1:b 2:d 3:c"),
        ("CDEF\nw:\\'e \\\"o &eacute; ma\\~nana", "0:é 1:ö 2:é 3:mañana"),
        ("CD\nw:up\\_stairs\n%%vocalfont Times 9\n+:now", "0:up_stairs 1:now"),
        ("CD\nw:one \\\nw:two", "0:one 1:two"),
        ("cd & EF|\nw:main line", "0:main 1:line"),
    ],
)
def test_lyrics(music, words):
    assert sung(tune(music)) == words


def test_under_abc_2_1_words_start_after_the_words_before():
    assert sung(tune("C|\nw:\nD|\nE|\nw:red kite", "I:abc-version 2.1\n")) == "1:red 2:kite"


def test_words_that_fill_several_lines_exactly_start_on_the_first():
    score, warnings = warned(typed("CD|\nEF|\nw:one two three four"))
    assert (sung(score), [line for line, _ in warnings]) == ("0:one 1:two 2:three 3:four", [8])


def test_words_with_no_note_are_a_warning():
    score, warnings = warned(typed("CD|\nEF|\nw:one two three"))
    assert (sung(score), warnings) == ("2:one 3:two", [(8, "this line has 1 syllable more than there are notes")])


def test_a_line_of_symbols():
    notes = tune('CzDE|FG|\ns:!mp!"Am" T | * "^soft"\nw:a b').voices[0].notes
    marks = [(Dynamic("mp"), ChordSymbol("Am")), (), (Ornament.TRILL,), (), (), (Annotation("soft"),)]
    assert [note.marks for note in notes] == marks
