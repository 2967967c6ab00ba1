"""Notes, their lengths and their accidentals."""

import pytest
from abcfile.tunes import printed, tune, typed, warned
from support import as_text, heard, pitches, read_abc


@pytest.mark.parametrize(
    ("music", "notes"),
    [
        ("C, c' C/ C// C3/ z/ x y C3/2", "0:48:1 1:84:1 2:60:1/2 5/2:60:1/4 11/4:60:3/2 23/4:60:3/2"),
        ("C>D E<<F", "0:60:3/2 3/2:62:1/2 2:64:1/4 9/4:65:7/4"),
        ("(3Cz[EG] A", "0:60:2/3 4/3:64:2/3 4/3:67:2/3 2:69:1"),
        ("(3:2:2C2D E", "0:60:4/3 4/3:62:2/3 2:64:1"),
        ("(5:4:1C5 [M:6/8](5::1C5", "0:60:4 4:60:3"),
        ("[C2E]/ D", "0:60:1 0:64:1/2 1:62:1"),
        ("C-C-C D-E", "0:60:3 3:62:1 4:64:1"),
        ("[CE]-[CE] [C-G][CA]", "0:60:2 0:64:2 2:60:2 2:67:1 3:69:1"),
        ("(C)-C ^F-|F F", "0:60:2 2:66:2 4:65:1"),
        ("C|Z2|[M:3/4]Z|D", "0:60:1 12:62:1"),
        ("cd & E2 & G,|e", "0:55:1 0:64:2 0:72:1 1:74:1 2:76:1"),
        ("|:c & E|d:|", "0:64:1 0:72:1 1:74:1 2:64:1 2:72:1 3:74:1"),
        ('"Am"(uCvD) !open!+fermata+E "^x"HF\\\n G % A', "0:60:1 1:62:1 2:64:1 3:65:1 4:67:1"),
        ("CD|!EF|!G", "0:60:1 1:62:1 2:64:1 3:65:1 4:67:1"),
        ("C\nL:1/8\nD[L:1/2]E", "0:60:1 1:62:1/2 3/2:64:2"),
        ("%%begintext\nbad words\n\nmore\n%%endtext\nY:skipped\n%%unknown 1\nC", "0:60:1"),
        ("(3:2:5C(3D/E/F/G A", "0:60:2/3 2/3:62:2/9 8/9:64:2/9 10/9:65:2/9 4/3:67:2/3 2:69:1"),
        ("(3C2D (3EFG", "0:60:4/3 4/3:62:2/3 2:64:2/3 8/3:65:2/3 10/3:67:2/3"),
        ("+CE+2 +ff+D +G+", "0:60:2 0:64:2 2:62:1 3:67:1"),
        ("kC WD|*", "0:60:1 1:62:1"),
        ("^F : F", "0:66:1 1:65:1"),
        ("C|\nG : A|", "0:60:1 1:67:1 2:69:1"),
        ("cd|ef|\n&& C2|D2|\ng|", "0:60:2 0:72:1 1:74:1 2:62:2 2:76:1 3:77:1 4:79:1"),
        ("cd|\n& C2|\ng|", "0:72:1 1:74:1 2:60:2 4:79:1"),
        ("c (&d|e & D|E&) f|", "0:72:1 1:62:1 1:74:1 2:64:1 2:76:1 3:77:1"),
        ("|:c|d\n&& C|D:|", "0:60:1 0:72:1 1:62:1 1:74:1 2:60:1 2:72:1 3:62:1 3:74:1"),
    ],
)
def test_notes(music, notes):
    assert as_text(heard(tune(music))) == notes


@pytest.mark.parametrize(
    ("first_line", "expected"),
    [("", [66, 66, 77, 65]), ("%abc-2.1", [66, 66, 78, 65]), ("%%propagate-accidentals not", [66, 65, 77, 65])],
)
def test_how_far_an_accidental_reaches(first_line, expected):
    assert pitches(read_abc(f"{first_line}\nX:1\nK:C\n^FFf|F\n")) == expected


def test_a_version_field_counts_as_the_first_line_does():
    assert pitches(tune("^Ff", "I:abc-version 2.1\n")) == [66, 78]
    assert pitches(tune("^Ff", "%%propagate-accidentals octave\nI:abc-version 2.1\n")) == [66, 77]


def test_microtones_take_the_nearest_semitone_with_one_warning():
    score, warnings = warned(typed("^/F ^3/2C|\n_3/4B _/E ^2D", key="G"))
    assert pitches(score) == [65, 61, 70, 64, 64]
    assert [line for line, _ in warnings] == [6]


@pytest.mark.parametrize(
    ("macro", "music", "notes"),
    [
        ("WA2 = A/c/B", "WA2 A2 WA", "0:69:1/2 1/2:72:1/2 1:71:1 2:69:2 4:69:1"),
        ("~n2 = o/m/n", "^C ~B,2", "0:61:1 1:61:1/2 3/2:57:1/2 2:59:1"),
        ("!trill!n = n/o/", "!trill!C>D", "0:60:3/4 3/4:62:3/4 3/2:62:1/2"),
    ],
)
def test_a_macro_is_heard_and_its_note_is_printed(macro, music, notes):
    score = tune(music, f"m: {macro}\n")
    assert as_text(heard(score)) == notes
    assert printed(score) == printed(tune(music))


def test_a_tune_of_rests_is_a_tune():
    assert [note.duration for note in tune("z4|Z2|]").voices[0].notes] == [1, 1, 1]
