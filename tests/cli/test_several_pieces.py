"""Several files, several tunes, and standard input."""

from pathlib import Path

import pytest
from support import as_text, cli, midi_notes, pdf_text, write


def tune(number, music):
    return f"X:{number}\nT:Tune {number}\nL:1/4\nK:C\n{music}|\n\n"


def first_pitches():
    return {str(path): midi_notes(path)[0][1] for path in Path().rglob("*.midi")}


@pytest.mark.parametrize("text", [tune(1, "D"), "Main |: <:> D :|"])
def test_standard_input(text):
    assert cli("-", "-f", "midi", stdin=text).returncode == 0
    assert as_text(midi_notes("stdin.midi")) == "0:62:1"


@pytest.mark.parametrize(("last", "text"), [("c.abc", tune(1, "E")), ("c.jsb", "Main |: <:> E :|")])
def test_a_file_that_fails_does_not_stop_the_rest(last, text):
    done = cli(write("a.abc", tune(1, "C")), write("b.abc", "X:1\n"), "gone.abc", write(last, text), "-f", "midi")
    assert (done.returncode, first_pitches()) == (1, {"a.midi": 60, "c.midi": 64})
    assert "b.abc:" in done.stderr
    assert "gone.abc" in done.stderr


def test_programs_run_in_order_and_share_their_input():
    files = [write(f"{name}.jsb", f'Main |: <?> x <!> "{name}" x :|') for name in "ab"]
    assert cli(*files, "-f", "none", stdin="1\n2\n").stdout == "a 1\nb 2\n"


def test_an_argument_may_still_name_a_file():
    write("b.abc", tune(1, "C"))
    assert cli(write("a.jsb", "Show name |: <!> name :|"), "Show", "b.abc").stdout == "b.abc\n"


def test_files_of_one_name_keep_their_own_outputs():
    Path("other").mkdir()
    done = cli(write("a.abc", tune(1, "C")), write("other/A.abc", tune(1, "D")), "-f", "midi", "-o", "out")
    assert (done.returncode, first_pitches()) == (0, {"out/a.midi": 60, "out/A_2.midi": 62})


def test_an_output_replaces_none_of_the_inputs():
    done = cli(write("a.abc", tune(1, "C")), write("a.score", "SCORE SCORE-END"), "-f", "score")
    assert (done.returncode, Path("a.score").read_text()) == (2, "SCORE SCORE-END")


def test_a_long_book_keeps_its_order_across_the_workers():
    write("b.abc", "".join(tune(number, "[" if number == 40 else "CDEFGAB"[number % 7]) for number in range(1, 61)))
    done = cli("b.abc", "--tune", "all", "-f", "midi")
    good = [number for number in range(1, 61) if number != 40]
    assert first_pitches() == {f"b-{number}.midi": [60, 62, 64, 65, 67, 69, 71][number % 7] for number in good}
    assert [int(line.split()[-1]) for line in done.stdout.splitlines() if "Tune" in line] == good
    assert (done.returncode, "wrote 59 of 60 tunes" in done.stderr) == (1, True)


@pytest.mark.parametrize(
    ("wanted", "files"), [("1,3-4", {"b-1.midi": 60, "b-3.midi": 64, "b-4.midi": 65}), ("tune 2", {"b.midi": 62})]
)
def test_tunes_are_picked_by_range_or_title(wanted, files):
    write("b.abc", "".join(tune(number, note) for number, note in enumerate("CDEF", 1)))
    assert (cli("b.abc", "--tune", wanted, "-f", "midi").returncode, first_pitches()) == (0, files)


def test_a_book_takes_every_tune_of_every_file():
    write("a.abc", tune(1, "C") + tune(2, "[") + tune(3, "E"))
    done = cli("a.abc", write("b.jsb", 'Main |: Title "Coda" <!> 7 <:> G :|'), "-f", "book,midi", "-o", "set")
    text = pdf_text("set.pdf")
    assert [title in text for title in ("Tune 1", "Tune 2", "Tune 3", "Coda")] == [True, False, True, True]
    assert (done.returncode, done.stdout) == (1, "7\n")
    assert first_pitches() == {"a-1.midi": 60, "a-3.midi": 64, "b.midi": 67}
