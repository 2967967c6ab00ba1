"""Decorations, slurs, grace notes and quoted text."""

import pytest
from abcfile.tunes import events, letters, tune, typed, warned

from jsbach.music.events import Note
from jsbach.music.marks import Annotation, ChordSymbol, Ornament, SlurStyle, Span, Tremolo


def test_marks_are_kept_for_the_page():
    first, second, third = tune('"G7"(.C{/e}"_rit."D) WE H|', "U:W=!trill!\n").voices[0].notes
    assert first.marks == (ChordSymbol("G7"), Span.SLUR_START, Ornament.STACCATO)
    assert second.marks == (Annotation("rit.", below=True), Span.SLUR_END)
    assert (second.graces[0].slashed, second.beamed, third.beamed) == (True, True, False)
    assert third.marks == (Ornament.TRILL, Ornament.FERMATA)


@pytest.mark.parametrize(
    ("sign", "marks"),
    [
        ("~", [Ornament.ROLL]),
        ("J", [Ornament.SLIDE]),
        ("!turnx!", [Ornament.STRUCK_TURN]),
        ("!trill(!", [Span.TRILL_START]),
        ("!//!", [Tremolo(2)]),
        ("+D.C.alfine+", [Annotation("D.C. al Fine")]),
        ("!beamon!", []),
        (".(", [Span.SLUR_START, SlurStyle(dotted=True)]),
        ("(,", [Span.SLUR_START, SlurStyle(below=True)]),
        (".(3", [Ornament.STACCATO]),
        ('"_slow;then\\nfast"', [Annotation(word, below=True) for word in ("slow", "then", "fast")]),
        ('"^caf&eacute;"', [Annotation("café")]),
    ],
)
def test_signs(sign, marks):
    assert list(events(tune(f"{sign}C"), Note)[0].marks) == marks


def test_before_a_bar_line_what_ends_a_passage_stays_behind():
    first, second = tune('C "Da Capo" !trill)! S "G"|D').voices[0].notes
    assert (first.marks, second.marks) == ((ChordSymbol("Da Capo"), Span.TRILL_END), (Ornament.SEGNO, ChordSymbol("G")))


def test_a_dotted_tie_is_no_staccato():
    first, second = tune("C.-C").voices[0].notes
    assert (first.tones[0].tied, first.tones[0].dotted_tie, second.marks) == (True, True, ())


def test_grace_notes_may_be_chords_and_may_follow_their_note():
    first, second, third = tune("{[DF]}C D{ef}:|E{g}").voices[0].notes
    assert [len(grace.tones) for grace in first.graces] == [2]
    assert (len(second.graces_after), third.graces, len(third.graces_after)) == (2, (), 1)


def test_an_unknown_decoration_is_one_warning_unless_the_file_defines_it():
    assert warned(typed("!trll!C !trll!D"))[1] == [(6, "there is no decoration !trll!, so it is left out")]
    assert letters(tune("!own!C", "%%deco own 6 st 6 0 0\n")) == "C"
