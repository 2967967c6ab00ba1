"""The warnings that need no run, and the hints of syntax errors that no habit explains."""

import io

import pytest
from support import EXAMPLES, run_program, write

from jsbach import language
from jsbach.errors import JSBachError, WarningMessage
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.language.advice.review import MOST_WARNINGS

HELPERS = "\nDouble n |: <^> 2 * n :|\nShow a b |: size <- 3 <!> a b size :|\nLoud n |: <!> n <^> n :|"


def main(body):
    return f"Main |: x <- 3 l <- {{1 2}}\n{body}\n:|{HELPERS}"


def warnings_of(text, name="piece.jsb"):
    told = []
    language.check(Source(name, text), ReadOptions(notify=told.append))
    return [message for message in told if isinstance(message, WarningMessage)]


@pytest.mark.parametrize(
    ("body", "message", "hint"),
    [
        ("<!> 1\nx = 2", "more values for the <!> above", "x <- 2"),
        ("Show 1\nx /= 2", "more values for the Show above", "x <- x / 2"),
        ("total <- 1 <!> totla total", "totla is never set", "did you mean total?"),
        ("<!> size", "size is never set", "the size of Show"),
        ("<!> hello world", "hello and world are never set", '"hello world"'),
        ("tune << C", "tune is never set", "tune <- {}"),
        ("x <- y + 1", "y is never set", "y <- ..."),
        ("score <- 0 scroe <- 1 <!> score", "scroe is set, but never read", "did you mean score?"),
        ("total <- 0 totel <- total + 1", "totel is set, but never read", "did you mean total?"),
        ("tempo <- 90 <:> C", "tempo is set, but never read", "Tempo n"),
        ("Sort l", "the value that it gives is lost", "l <- (Sort l)"),
        ("Double 4", "the value that it gives is lost", "x <- (Double 4)"),
        ('<!> "twice" Loud x', "Loud starts a new statement", "(Loud x)"),
        ("<^> Loud x", "<^> does not get its value", "(Loud x)"),
        ("while x < 9 |: Show x 1 :|", "nothing in this loop changes x", "x <- x + 1"),
        ('Dynamic "loud"', "no dynamic", None),
        ("<:> C + E + G", "one other note", "{{C E G}}"),
        ("<:> {8@C}", "taken as a duration", "C@8"),
        ("<:> l ++ l - 1", "moves both", "l ++ (l - 1)"),
        ("<!> 1 <= x <= 5", "gives 0 or 1", "1 <= x && x <= 5"),
        ("<!> x = C || D", "compared with nothing", "x = C || x = D"),
        ("<!> x = 1 || x = 2 || 3", "compared with nothing", "x = 2 || x = 3"),
        ("<!> x /= 1 || x /= 2", "always holds", "&&"),
        ("<!> !x = 3", "only to the value after it", "!(x = 3)"),
        ("x <-- 1", "negated", "<-"),
        ("<!> (x + 1)(x - 1)", "two values", "*"),
        ("<!> 1\n{C D}", "more values", "<:>"),
        ("<!> 1\nfinish(0)", "more values", "never set"),
        ("<:> b", "b is never set", "write B"),
        ("<:> {A..C}", "is empty", "{A..C5}"),
        ("<!> {#l..1}", "is empty", "(Reverse {1..#l})"),
        ("<:> {C@8..G@8}", "drops the durations", "{C..G}@8"),
        ('<!> "a\\tb"', "\\t is printed as it stands", "no escapes"),
        ('<!> "x is {x}"', "{x} is printed as it stands", "side by side"),
        ('<!> "%d" x', "%d is printed as it stands", "side by side"),
    ],
)
def test_a_slip_gets_one_warning_with_its_cure(body, message, hint):
    (found,) = warnings_of(main(body))
    assert found.place.line == 2 + body.count("\n")
    assert message in found.message
    assert hint is None or hint in found.hint


@pytest.mark.parametrize(
    "body",
    [
        "while i < 3 |: i <- i + 1 :| <!> i",
        '<!> "is one:"\n    x = 1',
        "<!> 1\nx\nl[1] + 1",
        "<?> len <?> and true <- 1 <!> len and true (len + 1)",
        "for c in l |: <:> {c c} :|",
        "part1 <- 1 part2 <- 2 note <- 1 notes <- 2 <!> part1 notes",
        "left <- 1 lift <- 2 handL <- 1 handR <- 2 <!> left handL",
        "list <- 1 lista <- 2 <!> list",
        "key <- 5 tempo <- x <:> C",
        "Loud 3 Map &Loud l Apply &Loud 1",
        "<!> 1\nLoud 3",
        "while #l > 0 |: Show l 1 :| while x < 9 |: <?> x :| while x > 0 |: <^> :| while 1 |: :|",
        "<:> C + (E - G) + 7 <:> (C + G) / 2 <:> C + 2 <!> C + E C / 7 {E-C G-C}",
        "<:> l ++ (l + 7) <:> (l ++ l) + 7 <:> {C..G x..C5 1..1}@(x + 1)",
        "x <- -1 x <--1 <!> !x = 0 !x = !x x /= 1 && x /= 2 x = 1 || x = 2 Show(1)(2)",
        "<!> x < 1 = x < 2 (x < 1) < 2 x = 1 || x",
        '<!> "{y} {1 2} 100%" "%d" Lyrics "la\\-la" Show C#l',
    ],
)
def test_a_correct_program_gets_no_warning(body):
    assert warnings_of(main(body)) == []


@pytest.mark.parametrize("path", [*EXAMPLES.glob("*.jsb"), *EXAMPLES.glob("*.bzl")], ids=lambda path: path.name)
def test_no_example_gets_a_warning(path):
    assert warnings_of(path.read_text(encoding="utf-8"), str(path)) == []


def test_a_warning_comes_once_before_the_run_and_changes_nothing():
    events = io.StringIO()
    run_program(main("for i in l |: <!> y :|"), stdout=events, notify=lambda _: events.write("warned\n"))
    assert events.getvalue() == "warned\n0\n0\n"


def test_a_slip_that_fails_is_told_once_as_the_error():
    told = []
    with pytest.raises(JSBachError) as caught:
        run_program(main("tune <- {C} <!> #tnue"), notify=told.append)
    assert (told, caught.value.hint) == ([], "did you mean tune?")


def test_a_minus_after_the_length_of_a_text_subtracts():
    printed = io.StringIO()
    run_program('Main |: <!> #"abc" - 1 "abc" - 1 #"abc" -1 :|', stdout=printed)
    assert printed.getvalue() == "2 abc -1 3 -1\n"


def test_a_used_file_gets_its_warnings():
    write("motifs.jsb", "Motif |:\n<:> {c} :|")
    (found,) = warnings_of('Use "motifs.jsb" Main |: Motif :|')
    assert found.place[:2] == ("motifs.jsb", 2)


def test_a_flood_of_warnings_is_cut_short():
    told = []
    language.check(Source("piece.jsb", main("<!> y\n" * 500)), ReadOptions(notify=told.append))
    assert len(told) == MOST_WARNINGS + 1
    assert f"only the first {MOST_WARNINGS} warnings" in told[-1]


@pytest.mark.parametrize(
    ("text", "line", "hint"),
    [
        (main("if x > 1:\nx = 1"), 2, "a block runs from |: to :|"),
        (main("while x > 1\nx = 1"), 2, "a block runs from |: to :|"),
        (main("if x |: :| else x > 1 |: :|"), 2, "`else if`"),
        (main("if x |: <:> C else |: :|"), 2, ":| else |:"),
        (main("x <- Double 3"), 2, "(Double ...)"),
        (main("x <- Triple"), 2, "Triple is no note or procedure"),
        (main("shwo 1 2"), 2, "did you mean Show?"),
        (main("l[1]"), 2, "a value is no statement"),
        (main("<:> C..G"), 2, "in braces"),
        (main("l"), 2, "a value is no statement"),
        (main("<:> {C8 D8}"), 2, "D@8"),
        ("main |: :|", 1, "capital: Main"),
        ("Main |: :|\nMain\n", 2, "starts at Main by itself"),
        ("my song\nMain |: :|", 1, "~~~"),
    ],
)
def test_a_general_hint_is_given_only_where_it_fits(text, line, hint):
    with pytest.raises(JSBachError) as caught:
        run_program(text)
    assert caught.value.place.line == line
    assert hint in caught.value.hint
