"""Jumps and verses."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import as_text, heard, play, read_abc

from jsbach import JSBachError
from jsbach.errors import UsageError, limits
from jsbach.music.choices import PLAIN, Choices
from jsbach.music.performance import leaps, perform
from jsbach.music.verses import sung_lines


def tune(music, header=""):
    return read_abc(f"X:1\nL:1/4\nM:1/4\n{header}K:C\n{music}")


def route(score, choices=None, voice=0):
    events, track = score.voices[voice].events, perform(score, choices or Choices()).tracks[voice]
    return "".join(tone.pitch.letter for note in track.notes for tone in events[note.source].tones)


def words(music, verse):
    lines = sung_lines(perform(tune(music), Choices(verse=verse)))
    return " / ".join(" ".join(syllable.text for syllable in line) for line in lines)


@pytest.mark.parametrize(
    ("music", "order"),
    [
        ('C|"D.C."D|', "CDCD"),
        ('|:C|"_fine"D:|E|"^Da Capo al Fine"F|]', "CDCDEFCD"),
        ("|:C|1D:|2E!fine!||F!D.C.!|]", "CDCEFCE"),
        ("|:C|1D!fine!:|2E||F!D.C.!|]", "CDCEFCD"),
        ("C!fine!|:D|E!D.C.!:|", "CDEDEC"),
        ('"^Fine"C/D/|"^D.C."E/F/|', "CDEFCD"),
        ("C/SD/|E!fine!|F!D.S.!|", "CDEFDE"),
        ("C|SD|E!coda!|F!D.S.alcoda!||!coda!G|]", "CDEFDEG"),
        ('"^To Coda"C|D!fine!|E!D.C.alcoda!||"^Coda"G|]', "CDECG"),
        ('"^To Coda"C|D!fine!|E!D.C.alfine!||"^Coda"G|]', "CDECD"),
        ("C!dacoda!|D!D.C.!||O|:G|1A:|2B|]", "CDCGAGB"),
        ("C|D!D.C.alcoda!||OG|]", "CDCDG"),
        ("|:C!fine!:|D!D.C.!|:E!D.C.!:|", "CCDCEEC"),
        ("|:C:|D!D.C.!|:E:|", "CCDCDEE"),
        ("SC!fine!|D!D.S.!||SE!fine!|F!D.S.!|", "CDCEFE"),
        ("SC|DS|", "CD"),
        ("C!fine!|D!D.S.!|", "CD"),
    ],
)
def test_jumps(music, order):
    assert route(tune(music)) == order


def test_plain_and_an_order_of_parts_take_no_jump():
    assert route(tune("C|D!D.C.!|"), PLAIN) == "CD"
    assert route(tune("P:A\nC|\nP:B\nD!D.C.!|", "P:BA\n")) == "DC"


@pytest.mark.parametrize(
    ("second", "notes"),
    [
        ("C|D|", "0:60 0:72 1:62 1:74 2:60 2:72"),
        ("C|", "0:60 0:72 1:74 2:60 2:72"),
        ("C!fine!|D/!D.C.!|", "0:60 0:72 1:62 1:74 2:60 2:72"),
    ],
)
def test_all_voices_jump_once_and_together(second, notes):
    assert as_text(note[:2] for note in heard(tune(f"V:1\nc!fine!|d!D.C.!|\nV:2\n{second}"))) == notes


def test_a_jump_restores_what_is_written_there():
    performance = perform(tune("C!fine!|[Q:1/4=60][K:G]!pp!D!D.C.!|"))
    assert list(performance.tempi.values()) == [120, 60, 120]
    assert [sound.velocity for sound in performance.tracks[0].sounds] == [90, 42, 90]


def test_in_a_program_a_jump_waits_for_the_meters_bar_line():
    assert route(play('Meter 2 4 Words "Fine" <:> {C D} Words "D.C." <:> {E F G}')) == "CDEFCD"


def test_a_note_that_a_programs_repeat_sign_cuts_is_struck_again():
    score = play('Meter 2 4 Voice 1 <:> {E F} Bar ":|" <:> G@2 Voice 2 <:> C3@1')
    assert as_text(note for note in heard(score) if note[1] == 48) == "0:48:2 2:48:4"


def test_leaps_tell_the_route_by_the_page():
    assert leaps(tune("C|SD!fine!|E!D.S.!|")) == [(Fraction(3, 4), Fraction(1, 4)), (Fraction(1, 2), None)]


def test_jumps_count_toward_the_note_limit(monkeypatch):
    monkeypatch.setattr(limits, "NOTES", 100)
    with pytest.raises(JSBachError, match="past the limit"):
        perform(tune("C!D.C.!|" * 20))


_bars = st.tuples(
    st.sampled_from(["", "", "", "S", "O", '"^Fine"', '"D.C."', '"^D.S. al Coda"', '"^To Coda"']),
    st.sampled_from(["|", "|", "||", ":|", "|:", "|1", ":|2"]),
)


@given(st.lists(_bars, min_size=1, max_size=10), st.sampled_from([None, "all"]))
def test_a_voice_without_the_signs_keeps_in_step(bars, verse):
    signed = "".join(f"{sign}c{bar} " for sign, bar in bars)
    bare = "".join(f"C/C/{bar} " for _, bar in bars)
    upper, lower = perform(tune(f"V:1\n{signed}\nw:a\nw:b\nV:2\n{bare}"), Choices(verse=verse)).tracks
    assert [sound.start for sound in upper.sounds] == [sound.start for sound in lower.sounds[::2]]
    assert [sound.start for sound in upper.sounds] == list(range(0, upper.end, upper.sounds[0].length))


HYMN = "C|D|\nw:a b\nw:c d\nw:e f\nE|]\nw:amen"
REPEATED = "|:C:|\nw:a\nw:b\nw:c\nw:d\n|:D:|\nw:x\nw:y"


@pytest.mark.parametrize(
    ("music", "verse", "expected"),
    [
        (HYMN, None, "a b / amen"),
        (HYMN, 3, "e f / amen"),
        (HYMN, "all", "a b / amen / c d / amen / e f / amen"),
        (REPEATED, "all", "a / b / x / y / c / d / x / y"),
        (REPEATED, 2, "b / b / y / y"),
        ("|:C:|\nw:a\nw:b", "all", "a / b"),
        ("C!fine!||\nw:a\nw:b\nD!D.C.!|\nw:x", "all", "a / x / b"),
        ("C", "all", ""),
    ],
)
def test_verses(music, verse, expected):
    assert words(music, verse) == expected


def test_each_verse_waits_for_the_longest_voice():
    performance = perform(tune("V:1\nc|\nw:a\nw:b\nV:2\nC|D|"), Choices(verse="all"))
    assert [performance.seconds(tick) for tick, _ in performance.tracks[0].syllables] == [0, 1]


@pytest.mark.parametrize(("music", "has"), [(HYMN, "3 verses"), ("C", "no words")])
def test_a_verse_that_is_not_there(music, has):
    with pytest.raises(UsageError, match=f"there is no verse 4: the piece has {has}"):
        words(music, 4)


@pytest.mark.parametrize("jump", ['"^D C"', '"^D.Capo"', '"Da Cappo"', "!DC!", "!Da Capo!", "!dacapoalfine!"])
@pytest.mark.parametrize("fine", ['"(End)"', '"^rit. Fine"', '"^Fine (last time)"'])
def test_a_jump_is_known_in_any_spelling(jump, fine):
    assert route(tune(f"C|{fine}D|E{jump}|]")) == "CDECD"


@pytest.mark.parametrize(
    ("music", "order"),
    [
        ('C|"Sign"D|E"^Al Segno"|]', "CDEDE"),
        ('C|SD|E"^Da Capo dal Segno"|]', "CDEDE"),
        ("C|D||!fine!\nE|F||!D.C.!", "CDEFCD"),
        ('C|DO|E||"D.C. al Coda"\nOF|]', "CDECDF"),
        ('C|O"^To Coda"D|E"D.C."||OF|]', "CDECDF"),
        ('C|D"^To Coda"|E"^D.C."||\nP:Coda\nF|]', "CDECDF"),
    ],
)
def test_landmarks_are_found_where_books_put_them(music, order):
    assert route(tune(music)) == order


def test_a_part_called_once_for_each_of_its_endings_takes_them_in_turn():
    assert route(tune("P:A\nC|[1D:|[2E:|[3F:|[4G|]", "P:A4\n")) == "CDCECFCG"
    assert route(tune("P:A\nC|[1D:|[2E|]", "P:A2\n")) == "CDCECDCE"


@pytest.mark.parametrize("bar", ["|", "||"])
def test_a_jump_starts_a_new_verse_unless_what_it_leaves_out_has_verses(bar):
    music = f'C"Fine"{bar}D"D.C."|]\nw:a b\nw:c'
    assert words(music, "all").replace("/ ", "") == "a b c"
    assert words(f"{music} d", "all").replace("/ ", "") == "a b a c d c"
