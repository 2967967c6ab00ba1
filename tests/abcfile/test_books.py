"""Files of several tunes: where each ends, their list, and picking some."""

import pickle

import pytest
from abcfile.tunes import letters, warned
from support import as_text, cli, midi_notes, pdf_text, read_abc, write

from jsbach import JSBachError
from jsbach.abcfile import Book, Entry
from jsbach.inputs.source import Source

BOOK = "My book\n\nX:4\nT:One\nL:1/4\nK:C\nC|\n\nX:7\nT:Bad\nK:Q\nC0|\n\n"
BOOK += "X:9\nT:Three\nM:2/4\nL:1/4\nK:C\nD|EF|GAB|c2|d|]\n"


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("X:1\n\nT:t\n\nK:C\n\nCD|\n\nEF|\n", "CDEF"),
        ("X:1\nK:C\nCD|\n\nK:C\nEF|\n\nA bad face | played at a dance\n\nGA|\n", "CDEF"),
        ("X:1\nK:C\nCD|\n\na bad face\n", "CD"),
        ("X:1\nK:C\nCD|\n\nEF|\n\nX:2\nK:C\nG|\n", "CD"),
        ("Some words first.\n\nT:t\nK:C\nCD", "CD"),
        ("X:1\nK:C\nCD|\n\nE2 F2\n", "CDEF"),
        ("X:1\nK:C\nCD|]\n\nA2 B2\n", "CD"),
        ("X:1\nK:C\nCD|\n\nEFGA| ?\n", "CDEFGA"),
        ("X:1\nK:C\nCD|\n\n%%begintext\nsome words\n%%endtext\nE|\n", "CDE"),
        ("X:1\n\nT:t\n\nK:C\n\nCD|\n\nEF|\n\nX:2\n\nK:C\n\nG|\n", "CDEF"),
    ],
)
def test_where_a_tune_ends(text, order):
    assert letters(read_abc(text)) == order


def test_one_tune_of_a_book():
    first, third = cli(write("book.abc", BOOK), "-f", "none"), cli("book.abc", "--tune", "9", "-f", "none")
    assert (first.returncode, third.returncode) == (0, 0)
    assert "Title: One" in first.stdout
    assert "holds 3 tunes" in first.stderr
    assert ("Title: Three" in third.stdout, third.stderr) == (True, "")
    assert "4, 7 and 9" in cli("book.abc", "--tune", "5").stderr


def test_all_tunes_are_written_but_the_bad_one(tmp_path):
    done = cli(write("book.abc", BOOK), "--tune", "all", "-f", "midi,pdf,mp3", "-o", "out/")
    assert done.returncode == 1
    assert "book.abc:11:3: error" in done.stderr
    names = sorted(path.name for path in (tmp_path / "work/out").iterdir())
    assert names == [f"book-{number}.{kind}" for number in (1, 3) for kind in ("midi", "mp3", "pdf")]
    assert as_text(midi_notes("out/book-1.midi")) == "0:60:1"
    assert "Three" in pdf_text("out/book-3.pdf")


def test_check_reports_every_problem_of_a_book():
    done = cli(write("book.abc", BOOK), "--check")
    reports = [line for line in done.stderr.splitlines() if line.startswith("book.abc:")]
    assert (done.returncode, done.stdout) == (1, "")
    assert [line for line in reports if "warning" in line] == [
        "book.abc:19:9: warning: the bar that ends here lasts 3/4, but the meter is 2/4"
    ]
    assert {"book.abc:11:3", "book.abc:12:1"} <= {line.split(": ")[0] for line in reports}


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("X:1\nK:C\nCD|\n\nChorus\nEF|\n\nX:2\nK:C\nG|\n", [6]),
        ("X:1\nK:C\nCD|\n\nChorus\nEF|\n", [6]),
        ("EF|GA|\n\nX:1\nK:C\nCD|\n", [1]),
        ("X:1\nK:C\nCD|\n\nA bad face | played at a dance\n\nX:2\nK:C\nG|\n", []),
    ],
)
def test_music_outside_any_tune_is_a_warning(text, lines):
    score, warnings = warned(text)
    assert (letters(score), [line for line, _ in warnings]) == ("CD", lines)


SHELF = "M:6/8\n\nX:3\nT:Mill, The\nR:jig\nK:G\nC0\n\n"
SHELF += "X:5\nT:Miller's Caf\\'e\nT:Old Mill Lane\nM:C\nK:Am\nD\n\nX:12\nK:D\nE\n"


def test_entries_come_from_the_headers_alone():
    assert Book(Source("b.abc", SHELF)).entries == [
        Entry(0, 3, ("Mill, The",), "G", "6/8", "jig", 3),
        Entry(1, 5, ("Miller's Café", "Old Mill Lane"), "Am", "C", "", 9),
        Entry(2, 12, (), "D", "6/8", "", 16),
    ]


def test_the_list():
    assert cli(write("b.abc", SHELF), "--list").stdout.splitlines() == [
        " 3  Mill, The      G   6/8  jig  line 3",
        " 5  Miller's Café  Am  C         line 9",
        "12  (no title)     D   6/8       line 16",
    ]


@pytest.mark.parametrize(
    ("choice", "positions"),
    [
        (None, [0]),
        (5, [1]),
        ("005", [1]),
        ("ALL", [0, 1, 2]),
        ("12, 3", [2, 0]),
        ("4-20,5", [1, 2]),
        ("5-", [1, 2]),
        ("the mill", [0]),
        ("lane old", [1]),
        ("millers cafe", [1]),
        ("mil", [0, 1]),
    ],
)
def test_picking(choice, positions):
    assert Book(Source("b.abc", SHELF)).pick(choice) == positions


@pytest.mark.parametrize(
    ("choice", "message", "hint"),
    [
        ("3,4", "no tune X:4", "3, 5 and 12"),
        ("6-9", "no tune in the range X:6-9", "3, 5 and 12"),
        ("9-6", "runs backwards", "6-9"),
        ("Old Mile Lane", "in its title", "Old Mill Lane"),
        (" ", "picks no tune", "1,4-9"),
    ],
)
def test_a_choice_that_picks_nothing(choice, message, hint):
    with pytest.raises(JSBachError, match=message) as caught:
        Book(Source("b.abc", SHELF)).pick(choice)
    assert hint in caught.value.hint


def test_a_book_can_be_sent_to_another_process():
    book = Book(Source("b.abc", SHELF))
    book.read(1)
    assert letters(pickle.loads(pickle.dumps(book)).read(2).score) == "E"
