"""`Use`: a program in several files."""

import io
from pathlib import Path

import pytest
from support import cli, write

from jsbach import JSBachError, reading
from jsbach.inputs.options import ReadOptions


def files(**texts):
    for name, text in texts.items():
        path = Path(name.replace("__", "/") + ".jsb")
        path.parent.mkdir(parents=True, exist_ok=True)
        write(path, text)


def printed(name="main.jsb", **options):
    output = io.StringIO()
    reading.read(Path(name), ReadOptions(stdout=output, **options))
    return output.getvalue()


def failure(**options):
    with pytest.raises(JSBachError) as caught:
        printed(**options)
    return caught.value


def test_paths_are_relative_to_the_file_that_holds_them():
    files(
        songs__main='Use "lib/a.jsb" Main |: First :|',
        songs__lib__a='Use "../../b.jsb" First |: Second <!> (Load "t.abc") :|',
        b="Second |: <!> 2 :|",
    )
    write("songs/lib/t.abc", "X:1\nL:1/4\nK:C\nC|\n")
    assert printed("songs/main.jsb") == "2\n[Cn4@4]\n"


def test_a_file_is_read_once_through_circles_and_other_spellings():
    files(
        main='Use "a.jsb" Use "./b.jsb" Use "link.jsb" Use "main.jsb" Main |: One Two :|',
        a='Use "b.jsb" Use "main.jsb" One |: <!> 1 :|',
        b='Use "a.jsb" Two |: <!> 2 :|',
    )
    Path("link.jsb").symlink_to("a.jsb")
    loaded, messages = [], []
    assert printed(on_load=loaded.append, notify=messages.append) == "1\n2\n"
    assert (loaded, messages) == ([Path("a.jsb"), Path("b.jsb")], [])


def test_the_programs_own_procedure_wins_even_inside_the_library():
    files(main='Use "a.jsb" Main |: Play :| Theme |: <!> "mine" :|', a="Play |: Theme :| Theme |: <!> 0 :|")
    messages = []
    assert (printed(notify=messages.append), messages) == ("mine\n", [])


def test_two_libraries_with_one_name_get_a_warning():
    files(main='Use "a.jsb" Use "b.jsb" Main |: Up :|', a="Up |: <!> 1 :|", b="\nUp |: <!> 2 :|")
    messages = []
    assert printed(notify=messages.append) == "1\n"
    assert [message.split("\n")[0] for message in messages] == [
        "b.jsb:2:1: warning: a.jsb also defines Up, and every call goes to that one"
    ]


def test_a_librarys_main_is_left_aside():
    files(main='Use "a.jsb" Other |: :|', a="Main |: <!> 1 :|")
    assert failure().message == "there is no procedure Main to start at"


def test_an_error_while_running_names_both_files():
    files(main='Use "a.jsb"\nMain |: Half 0 :|', a="Half n |:\n <!> 1 / n\n:|")
    error = failure()
    assert (str(error.place), error.stack) == ("a.jsb:2:8", ["in Half, called at main.jsb:2:9", "in Main"])


def test_a_syntax_error_names_the_library_and_its_use_and_nothing_runs():
    files(main='\nUse "a.jsb" Main |: <!> 1 :|', a="Up |: x <- $ :|")
    error = failure()
    assert (str(error.place), error.stack) == ("a.jsb:1:12", ["in a file used at main.jsb:2:5"])


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("motif.jsb", "did you mean motifs.jsb?"),
        ("motifs", "did you mean motifs.jsb?"),
        ("tune.abc", '(Load "tune.abc")'),
        ("", "it is a folder"),
        ("-", "no such file"),
    ],
)
def test_a_file_that_cannot_be_used_is_reported_at_the_use(name, words):
    files(main=f'Use "{name}" Main |: :|', motifs="Up |: :|")
    error = failure()
    assert str(error.place) == "main.jsb:1:5"
    assert words in str(error)


def test_check_looks_into_libraries():
    files(main='Use "a.jsb"\nMain |: Up 1 :|', a="Up |:\n\n Missing :|")
    places = [str(error.place) for error in reading.check(Path("main.jsb"), ReadOptions())]
    assert places == ["a.jsb:3:2", "main.jsb:2:9"]


def test_check_does_not_blame_the_calls_into_a_library_that_it_cannot_read():
    files(main='Use "a.jsb"\nMain |: Up 1 :|')
    assert [str(error.place) for error in reading.check(Path("main.jsb"), ReadOptions())] == ["main.jsb:1:5"]


def test_strict_refuses_it_before_opening_anything():
    files(main='Use "missing.jsb" Main |: :|')
    assert failure(strict=True).message == "`Use` is an extension, which --strict does not allow"


def test_the_trace_names_the_other_file():
    files(main='Use "a.jsb" Main |: Up :|', a="Up |: x <- 1 :|")
    steps = []
    printed(trace=steps.append)
    assert steps[-1].startswith("a.jsb:1 |")


def test_the_repl_takes_it():
    files(a="Up n |: <!> n + 1 :|")
    assert cli("-q", stdin='Use "a.jsb"\nUp 1\n').stdout == "2\n"


def test_a_zero_byte_in_a_name_is_an_ordinary_error():
    done = cli("-q", stdin='Use "a\0b"\n1 + 1\n')
    assert (done.stdout, "there is no such file" in done.stderr) == ("2\n", True)
