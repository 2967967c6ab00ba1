"""What a program cannot say about itself: options, sizes, and the form of a report."""

import io

import pytest
from support import as_text, heard, play, run_program, write

import jsbach
from jsbach import JSBachError, language
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source


def printed(text, **options):
    output = io.StringIO()
    run_program(text, stdout=output, **options)
    return output.getvalue()


def test_an_error_shows_place_caret_and_folded_call_stack():
    with pytest.raises(JSBachError) as caught:
        run_program("Main |: Down 50 :|\nDown n |:\n\tx <- 1 / n\n\tDown n - 1\n:|")
    assert str(caught.value).split("\n") == [
        "piece.jsb:3:9: error: division by zero: 1 / 0",
        "   x <- 1 / n",
        "          ^",
        "  in Down, called at piece.jsb:4:2 (50 times)",
        "  in Down, called at piece.jsb:1:9",
        "  in Main",
    ]


def test_mutual_recursion_is_folded_too():
    with pytest.raises(JSBachError) as caught:
        run_program("Main |: Ping :| Ping |: Pong :| Pong |: Ping :|")
    assert "  ... 99,992 more calls ..." in str(caught.value).split("\n")


def test_a_long_line_is_cut_around_the_caret():
    with pytest.raises(JSBachError) as caught:
        play("x <- 1 " * 100 + "$" + " x <- 1" * 100)
    _, excerpt, caret = str(caught.value).split("\n")
    assert len(excerpt) < 120
    assert excerpt[caret.index("^")] == "$"


@pytest.mark.parametrize(
    ("statement", "name"),
    [
        ("<:> C@8", "a duration with @"),
        ("<:> F#4", "the accidental in F#4"),
        ("<:> _", "the rest _"),
        ("x <- 1 && 1", "the operator &&"),
        ("x <- 1 != 1", "the operator !="),
        ("l <- {1..2}", "the operator .."),
        ('x <- "t"', "text as a value"),
        ("for x in {1} |: :|", "the `for` loop"),
        ("if 0 |: :| else if 1 |: :|", "`else if`"),
        ("l[1] <- 2", "replacing an element"),
        ("<^>", "returning with <^>"),
        ("x <- (Main)", "a call as a value"),
    ],
)
def test_strict_refuses_new_syntax_before_anything_runs(statement, name):
    output = io.StringIO()
    with pytest.raises(JSBachError) as caught:
        run_program(f"Main |: <!> 1 {statement} :|", strict=True, stdout=output)
    assert caught.value.message == f"{name} is an extension, which --strict does not allow"
    assert output.getvalue() == ""


@pytest.mark.parametrize("statement", ["Tempo 90", "l <- {1} + 1", "x <- {1} = {1}", "l <- {{1}}", "l <- {} l << l"])
def test_strict_refuses_new_uses_when_they_are_reached(statement):
    output = io.StringIO()
    with pytest.raises(JSBachError, match="is an extension"):
        run_program(f"Main |: <!> 1 {statement} :|", strict=True, stdout=output)
    assert output.getvalue() == "1\n"


def test_check_finds_every_bad_call_in_order():
    text = "Main |:\nif 0 |: Missing :|\nP 1\nx <- (Random 1)\nf <- &Gone\n:|\nP |: :|\nP |: :|"
    errors = language.check(Source("piece.jsb", text), ReadOptions())
    assert [error.place.line for error in errors] == [2, 3, 4, 5, 8]


def test_max_steps_counts_statements_and_loop_tests():
    text = "Main |: while i < 2 |: i <- i + 1 :| <!> i :|"  # the loop, three tests, two assignments, the print
    assert printed(text, max_steps=7) == "2\n"
    with pytest.raises(JSBachError, match="after 6 steps"):
        printed(text, max_steps=6)


def test_a_run_with_no_seed_says_how_to_repeat_it():
    text, notices = "Main |: <!> (Random 1 10 ^ 30) :|", []
    first = printed(text, notify=notices.append)
    assert printed(text, seed=int(notices[0].split()[-1])) == first
    assert printed(text, seed=-1) != first


def test_output_is_flushed_before_reading():
    events = []

    class Output:
        write = events.append

        def flush(self):
            events.append("flush")

    def lines():
        events.append("read")
        yield "4"

    run_program('Main |: <!> "n?" <?> n :|', stdout=Output(), stdin=lines())
    assert events == ["n?\n", "flush", "read"]


def test_integers_of_thousands_of_digits_are_read_and_printed():
    assert printed(f"Main |: <?> n <!> n + 1{'0' * 5000} :|", stdin=["9" * 5000]) == f"1{'9' * 5000}\n"


def test_flat_chains_are_not_nesting():
    chain = "".join(f"else if x = {n} |: <!> {n} :| " for n in range(1, 1000))
    assert printed(f"Main |: x <- 0{' + 1' * 3000} - 2001 if 0 |: :| {chain} :|") == "999\n"


def test_nesting_is_allowed_up_to_its_limit():
    assert printed(f"Main |: <!> {'(' * 199}1{')' * 199} :|") == "1\n"
    with pytest.raises(JSBachError, match="the limit is 200"):
        printed(f"Main |: <!> {'(' * 200}1{')' * 200} :|")


def test_load_gives_a_tune_as_performed(tmp_path):
    write(tmp_path / "book.abc", "X:1\nK:C\nC|\n\nX:7\nL:1/4\nK:G\n%%MIDI transpose 12\n|:F-F z [GB]:|\n")
    program = write(tmp_path / "piece.jsb", 'Main |: Key "F" t <- (Load "book.abc" 7) <!> t[1] t[2] t[3] <:> t :|')
    output = io.StringIO()
    score = jsbach.load(program, stdout=output)
    assert output.getvalue() == "F#5@2 _@4 [Gn5@4, Bn5@4]\n"
    assert as_text(heard(score)) == "0:78:2 3:79:1 3:83:1 4:78:2 7:79:1 7:83:1"
