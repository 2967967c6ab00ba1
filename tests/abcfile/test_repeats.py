"""Bar lines, repeats, endings and parts."""

import pytest
from abcfile.tunes import events, letters, tune
from support import as_text, heard

from jsbach.music.events import Bar, BarStyle
from jsbach.music.performance import perform


@pytest.mark.parametrize(
    ("music", "order"),
    [
        ("C|:D:|E", "CDDE"),
        ("C:|D:|", "CCDD"),
        ("C||D:|", "CDD"),
        ("|:C||D:|", "CDCD"),
        ("C::D:|:E:||:F:|", "CCDDEEFF"),
        ("|:C|1D:|2E||F:|", "CDCEFF"),
        ("|:C|[1D:|\n[2E|]", "CDCE"),
        ("|:C| 1 D : | 2 E|]", "CDCE"),
        ("|:C|1D||E:|2F|]", "CDECF"),
        ("|:C|1D:|E", "CDCE"),
        ("C|D|:|", "CD"),
        ("|:C|1D:|2E:|F", "CDCECF"),
        ("|:C|1,3D:|2E:|4F|]", "CDCECDCF"),
        ("|:C|1-3D:|4E|]", "CDCDCDCE"),
        ("|:C|1D:|2E|:F:|", "CDCEFF"),
        ("|:C|1D:|2E::F:|", "CDCEFF"),
        ("C H[|]:|\n|:D[|]:|", "CCDD"),
        ("|:C\nD:|\nE", "CDCDE"),
        ("|:C-|C D:|", "CDCD"),
        ("|:D|[1E|[2F:|G", "DEDFG"),
        ("|:C|1D|2E:|3F|]", "CDCECF"),
        ("|::C::|D", "CCCD"),
        ("|:::C:|D:|", "CCCCDD"),
        ('|:C|["1."D:|["to end"E|]', "CDCE"),
        ('|:C|["first time"D:|\n["last time"E|]', "CDCE"),
        ("|:C|1&2D:|3. E|]", "CDCDCE"),
        ("|:C|1, 2 D:|3 E|]", "CDCDCE"),
        ("C||\n:D||E:|", "CDEDE"),
    ],
)
def test_repeats(music, order):
    assert letters(tune(music)) == order


@pytest.mark.parametrize(
    ("order", "played"), [("A2(BA)2", "GCCDDCDDC"), ("B.A", "GDDC"), ("B-A", "GDDC"), ("Piano", "GCDGCD")]
)
def test_part_order(order, played):
    assert letters(tune("G|\nP:A\nC|\nP:B\nD:|", f"P:{order}\n")) == played


def test_parts_marked_once_order_every_voice():
    score = tune("P:A\nV:1\nc|\nV:2\nC|\nP:B\nV:1\nd|\nV:2\nD|", "P:BA\n")
    assert as_text(heard(score)) == "0:62:1 0:74:1 1:60:1 1:72:1"


def test_a_repeat_goes_back_to_the_tempo_and_dynamic_written_there():
    performance = perform(tune("|:C [Q:1/4=60]!pp!D:|", "Q:1/4=100\n"))
    assert list(performance.tempi.values()) == [100, 60, 100, 60]
    assert [sound.velocity for sound in performance.tracks[0].sounds] == [90, 42, 90, 42]


def test_the_classrooms_endings_get_the_usual_signs():
    assert events(tune("|:D|[1E|[2F:|G|]"), Bar) == events(tune("|:D|[1E:|[2F||G|]"), Bar)


def test_an_ending_keeps_its_words():
    assert events(tune('|:C|1D:|["to end"E|]'), Bar)[2] == Bar(closes_repeat=True, ending=(2,), ending_text="to end")


def test_quoted_text_in_a_chord_is_no_ending():
    assert as_text(heard(tune('C|["Am"EA]|'))) == "0:60:1 1:64:1 1:69:1"


def test_a_lone_colon_is_dotted():
    assert [bar.style for bar in events(tune("C : D .| E|"), Bar)] == [BarStyle.DOTTED] * 2 + [BarStyle.SINGLE]
