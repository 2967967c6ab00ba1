import pytest

from jsbach.music.chords import chord_named, chords_in, with_signs


@pytest.mark.parametrize(
    ("symbol", "notes"),
    [
        ("C", "C E G"),
        ("F#m", "F# A C#"),
        ("Bb7", "Bb D F Ab"),
        ("Cmaj7", "C E G B"),
        ("CmM7", "C Eb G B"),
        ("Bm7b5", "B D F A"),
        ("Cdim7", "C Eb Gb Bbb"),
        ("C+", "C E G#"),
        ("Dsus4", "D G A"),
        ("G7sus", "G C D F"),
        ("E5", "E B"),
        ("C6/9", "C E G A D"),
        ("Cadd9", "C E G D"),
        ("C7(b9)", "C E G Bb Db"),
    ],
)
def test_the_notes_of_a_symbol(symbol, notes):
    assert " ".join(pitch.name for pitch in chord_named(symbol).pitches) == notes


@pytest.mark.parametrize("text", ["", "Fine", "D.C.", "Allegro", "Bass", "A tempo", "4"])
def test_words_are_not_chords(text):
    assert chords_in(text) == []


def test_a_symbol_may_have_a_bass_and_an_alternative():
    assert [(str(chord), chord.bass and chord.bass.name) for chord in chords_in("D/f# (Bm)")] == [
        ("D/F#", "F#"),
        ("Bm", None),
    ]


def test_as_it_is_printed():
    assert with_signs("Bb7#9") == "B♭7♯9"
