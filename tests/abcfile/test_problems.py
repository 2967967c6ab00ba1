"""Errors and warnings."""

import pytest
from abcfile.tunes import letters, tune, typed, warned
from support import read_abc

from jsbach import JSBachError


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        ("X:1\nK:Q#\nC", "2:3", 'there is no key "Q#"'),
        ("% only a comment\n", "1:1", "holds no tune"),
        ("X:1\nT:t\nCD|EF|", "3:1", "no key"),
        ("X:1\nK:C\n", "1:1", "no music"),
        ("X:1\nK:C\nD C0", "3:3", "a length must be above zero"),
        ("X:1\nL:1/0\nK:C\nC", "2:3", "a fraction above zero"),
        ("X:1\nL:1\\4\nK:C\nC", "2:3", "a fraction above zero"),
        ("X:1\nM:0/4\nK:C\nC", "2:3", "must be 1 or more"),
        ("X:1\nK:C\n(3:0CDE", "3:1", "zero length"),
        ("X:1\nK:C\nZ900000", "3:1", "50,000"),
        ("X:1\nP:((A999)999)999\nK:C\nP:A\nC", "2:3", "1,000,000"),
        ("X:1\nP:(A999)999\nK:C\nP:A\nCDEF", "1:1", "1,000,000"),
        pytest.param("X:1\nK:C\n" + "C" * 1_000_001, "1:1", "1,000,000 notes", id="notes"),
        pytest.param("X:1\nK:C\nC|\n" + "% a comment\n" * 400_000, "1:1", "4 MB", id="bytes"),
    ],
)
def test_errors(text, place, message):
    with pytest.raises(JSBachError) as caught:
        read_abc(text)
    assert str(caught.value.place) == f"tune.abc:{place}"
    assert message in caught.value.message


@pytest.mark.parametrize(
    "line",
    [
        "Q:1/4=0",
        "%%MIDI program 128",
        "M:free",
        "K:C loudly",
        "V:1 CDE|",
        "Q:x=90",
        "L:8",
        "K:C clef=viola",
        "K:C shift=2",
        "K:C treble middle=C",
        "m:CD = E",
        "%%MIDI drumon",
        "%%MIDI ratio 2 1",
        "%%MIDI gchord waltz",
        "I:abc-include a.abh",
        "M:2/4 cd|ef|",
        "d: e f|g a|",
        "Repeat as before",
    ],
)
def test_a_field_that_makes_no_sense_warns_and_the_tune_goes_on(line):
    warnings = []
    assert letters(read_abc(f"X:1\nK:C\nG\n{line}\nA\n", notify=warnings.append)) == "GA"
    assert [warning.split(":")[:2] for warning in warnings] == [["tune.abc", "4"]]


def test_a_stray_character_warns_or_under_strict_fails():
    text, warnings = "X:1\nK:C\nC ? [D|E\n", []
    assert letters(read_abc(text, notify=warnings.append)) == "CDE"
    assert [warning.split(": ")[0] for warning in warnings] == ["tune.abc:3:3", "tune.abc:3:5"]
    with pytest.raises(JSBachError, match=r"tune.abc:3:3: error: the character \?"):
        read_abc(text, strict=True)


@pytest.mark.parametrize("line", ["%%MIDI ratio 3 1", "%%MIDI beat 100 90 80 4", "%%pagewidth 20cm", "N:or cd|ef|"])
def test_a_line_that_changes_no_note_is_no_warning(line):
    assert letters(tune(f"G\n{line}\nA")) == "GA"


def test_a_text_block_with_no_end_is_a_warning():
    score, warnings = warned(typed("C|\n%%begintext\nD|"))
    assert (letters(score), [line for line, _ in warnings]) == ("C", [7])


def test_the_classroom_asks_for_an_index_and_a_title():
    _, warnings = warned("K:C\nC|", strict=True)
    assert [message[-2:] for _, message in warnings] == ["X:", "T:"]


def test_a_sharp_sign_gets_abcs_own_hint():
    warnings = []
    read_abc(typed("F# ♯G"), notify=warnings.append)
    assert [warning.hint for warning in warnings] == ["a sharp is ^ before its note: ^F"] * 2
