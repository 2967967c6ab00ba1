"""The fields of a header, and the same fields in the music."""

from fractions import Fraction

import pytest
from abcfile.tunes import events, printed, tune, warned
from support import as_text, heard, pitches, read_abc

from jsbach.abcfile import Book
from jsbach.inputs.source import Source
from jsbach.music.events import (
    Clef,
    Meter,
    Note,
    Tempo,
)
from jsbach.music.key import Key
from jsbach.music.marks import ChordSymbol
from jsbach.music.performance import perform


@pytest.mark.parametrize(
    ("key", "scale"),
    [
        ("D", "^C D E ^F G A B"),
        ("bb MINOR", "C _D _E F _G _A _B"),
        ("Ador", "C D E ^F G A B"),
        ("F#Mixolydian", "^C ^D E ^F ^G ^A B"),
        ("Bn", "^C ^D E ^F ^G ^A B"),
        ("HP", "^C D E ^F G A B"),
        ("none", "C D E F G A B"),
        ("", "C D E F G A B"),
        ("D ^g =c", "C D E ^F ^G A B"),
        ("Dphr^f", "C D _E ^F G A _B"),
        ("D exp _b", "C D E F G A _B"),
        ("bass", "C D E F G A B"),
        ("G clef=treble-8", "C, D, E, ^F, G, A, B,"),
        ("C octave=1", "c d e f g a b"),
        ("C transpose=2", "D E ^F G A B ^c"),
        ("H", "^C ^D E ^F ^G ^A B"),
        ("Es", "C D _E F G _A _B"),
        ("fis-moll", "^C D E ^F ^G A B"),
        ("B flat major", "C D _E F G A _B"),
        ("F sharp minor", "^C D E ^F ^G A B"),
        ("D mix=f", "C D E F G A B"),
        ("Dexp_b", "C D E F G A _B"),
        ("D clef=alto m=C", "^C D E ^F G A B"),
        ("C treble-8va", "C, D, E, F, G, A, B,"),
        ("C treble_8", "C D E F G A B"),
        ("C -8va", "C D E F G A B"),
    ],
)
def test_keys(key, scale):
    assert pitches(tune("CDEFGAB", key=key)) == pitches(tune(scale.replace(" ", "|")))


@pytest.mark.parametrize(
    ("meter", "length"), [("2/4", "1/4"), ("3/4", "1/2"), ("C|", "1/2"), ("2+3/8", "1/4"), ("none", "1/2")]
)
def test_the_unit_follows_the_meter(meter, length):
    assert as_text(heard(read_abc(f"M:{meter}\nK:C\nC"))) == f"0:60:{length}"


@pytest.mark.parametrize(
    ("field", "quarters"),
    [
        ("Q:1/4=90", 90),
        ("Q:3/8=60", 90),
        ('Q:"Largo 2" 1/2=30', 60),
        ("Q:C=120", 60),
        ("Q:1/4", 120),
        ("Q:1/16=", 120),
        ("Q:1/4=0", 120),
        ("Q:140", 70),
        ("Q:1/4 1/8=40", 60),
        ("", 120),
        ("Q:1/4=ca. 100", 100),
        ("Q:1/4 100", 100),
        ("Q:1/4.=60", 90),
        ("Q:♩.=60", 90),
        ("Q:4=100", 100),
        ("Q:1/4=100-120", 100),
        ("q:1/4=70", 70),
    ],
)
def test_tempo(field, quarters):
    assert perform(read_abc(f"X:1\n{field}\nL:1/8\nK:C\nC")).tempi == {0: quarters}


def test_strict_has_the_classroom_defaults():
    score = read_abc("X:1\nM:2/4\nK:C\nC", strict=True)
    assert (heard(score), perform(score).tempi) == ([(0, 60, Fraction(1, 2))], {0: 50})


def test_the_header_is_printed_with_the_books_defaults():
    book = Book(
        Source("b.abc", "C:Anon\nM:3/4\n\nX:5\nT:Caf\\'e\nT:Again\nV:up\nV:2 nm=Low\nK:D % two sharps\nV:up\nC\nV:2\nD")
    )
    lines = [
        "Index: 5",
        "Title: Café",
        "Composer: Anon",
        "Meter: 3/4",
        "Length: 1/8",
        "Tempo: 1/4=120",
        "Key: D",
        "Voices: up, Low",
    ]
    assert book.read(0).summary.splitlines() == lines


@pytest.mark.parametrize(
    ("setting", "page", "key", "sound"),
    [
        ("C shift=CD", "F#4", Key("D"), 66),
        ("C sound=c_B", "E4", Key(), 62),
        ("C score=_B", "F#4", Key("D"), 64),
        ("C instrument=_B", "E4", Key(), 62),
        ("C instrument=_B/c", "F#4", Key("D"), 64),
        ("C\n%%transpose 3", "G4", Key("E", -1), 67),
        ("C\nI:octave -1", "E3", Key(), 52),
        ("C bass middle=d", "E2", Key(), 64),
        ("C bass middle=d transpose=-24", "E2", Key(), 40),
        ("C bass transpose=-24", "E2", Key(), 40),
    ],
)
def test_page_and_sound_move_apart(setting, page, key, sound):
    score = tune("E", key=setting)
    assert (printed(score), (events(score, Key) or [Key()])[0], pitches(score)) == (page, key, [sound])


def test_a_shift_moves_chord_symbols_and_keeps_ties():
    score = tune('"Am"^F-|F', key="C shift=CD")
    assert (as_text(heard(score)), events(score, Note)[0].marks) == ("0:68:2", (ChordSymbol("Bm"),))


@pytest.mark.parametrize(("setting", "clef"), [("alto middle=A,", Clef("C", 4)), ("middle=d", Clef("F", 4))])
def test_a_middle_note_places_the_clef(setting, clef):
    assert events(tune("C", key=f"C {setting}"), Clef) == [clef]


def test_a_sum_of_meters():
    assert events(tune("C", "M:2/4+3/8\n"), Meter) == [Meter(7, 8, groups=(4, 3))]


def test_a_tempos_words_need_no_quotes():
    assert events(tune("C", "Q:Allegro 1/4=132\n"), Tempo)[0].text == "Allegro"


@pytest.mark.parametrize(
    "header", ["x:1\nt:Lane\nl:1/4\nk:G", "X : 1\nT : Lane\nL : 1/4\nK : G", " X:1\n T:Lane\n L:1/4\n K:G"]
)
def test_fields_as_hands_type_them(header):
    score, warnings = warned(f"{header}\nGF|\n")
    assert (score.title, as_text(heard(score)), warnings) == ("Lane", "0:67:1 1:66:1", [])


def test_a_small_letter_whose_value_does_not_suit_it_is_no_such_field():
    assert as_text(heard(tune("C", "l:learnt at camp\n"))) == "0:60:1"
