"""What shows a student the interpreter at work: tokens, tree, trace, and the word on Ctrl-C and at <?>."""

import io
import re
import signal
import subprocess

import pytest
from support import COMMAND, ROOT, cli, run_program, write
from terminal import Terminal

from jsbach import JSBachError
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.language.listings import brief, token_listing, tree_listing


def listing(lister, text):
    return list(lister(Source("piece.jsb", text), ReadOptions()))


def traced(text, **options):
    """Each step as line, statement with its indent, and effect."""
    steps = []
    run_program(text, trace=steps.append, **options)
    return [(int(step[:4]), step[7:47].rstrip(), step[47:].strip()) for step in steps]


def test_tokens_are_those_that_the_parser_gets_even_if_it_would_refuse_them():
    lines = listing(token_listing, "é <- F#4 ~~~ gone ~~~\n  8< l[-1] $")
    assert [" ".join(line.split()) for line in lines] == [
        *("1:1 VARIABLE é", "1:3 ARROW <-", "1:6 NOTE F#4", "2:3 CUT 8<", "2:6 VARIABLE l", "2:7 INDEX ["),
        *("2:8 NEGATE -", "2:9 NUMBER 1", "2:10 RBRACKET ]", "2:12 STRAY $", "2:13 EOF"),
    ]


def test_the_tree_shows_precedence_and_no_chains():
    assert listing(tree_listing, "Main |: <!> 1 + 2 * x :|")[5:-2] == [
        "      statement #Write",
        "        WRITE <!>",
        "        expr #Arithmetic",
        "          primary #Literal  NUMBER 1",
        "          PLUS +",
        "          expr #Arithmetic",
        "            primary #Literal  NUMBER 2",
        "            STAR *",
        "            primary #Variable  VARIABLE x",
    ]


def test_the_tree_of_a_long_sum_keeps_short_lines():
    lines = listing(tree_listing, f"Main |: <!> 0{' + 1' * 3000} :|")
    assert max(map(len, lines)) < 160
    assert sum("PLUS" in line for line in lines) == 3000


@pytest.mark.parametrize("flag", ["--tokens", "--tree"])
def test_a_listing_runs_nothing(flag, tmp_path):
    done = cli(write("p.jsb", "Main |: <!> 6 * 7 <:> C :|"), flag)
    assert (done.returncode, "STAR" in done.stdout, "42" in done.stdout) == (0, True, False)
    assert [path.name for path in (tmp_path / "work").iterdir()] == ["p.jsb"]


def test_the_trace_tells_what_is_stored_passed_returned_and_played():
    text = 'Main |:\nKey "G" <?> n\nfor x in {(Up n)} |: <:> {x _}@8 :|\nwhile 0 |: :| <!> n :|\nUp n |: <^> n + 1 :|'
    assert traced(text, stdin=["25"]) == [
        (1, "Main", "starts Main"),
        (2, '  Key "G"', 'calls Key with "G"'),
        (2, "  <?> n", "n = 25"),
        (3, "  (Up n)", "calls Up with n = 25"),
        (5, "    <^> n + 1", "returns 26"),
        (3, "  for x in {(Up n)}", "x = 26"),
        (3, "  <:> {x _}@8", "plays [F#4@8, _@8]"),
        (4, "  while 0", "false"),
        (4, "  <!> n", "prints"),
    ]


def test_the_trace_shows_a_list_after_each_change():
    effects = [effect for _, _, effect in traced("Main |: l <- {1} l << 2 l[1] <- 3 8< l[2] :|")]
    assert effects[1:] == ["l = [1]", "l = [1, 2]", "l = [3, 2]", "l = [3]"]


def test_the_trace_of_a_deep_recursion_keeps_short_lines():
    steps = []
    run_program("Main |: Down 500 :| Down n |: if n |: Down n - 1 :| :|", trace=steps.append)
    assert "[502] if n" in steps[-1]
    assert max(map(len, steps)) < 100


def test_long_values_are_abridged():
    assert brief(list(range(1000))) == "[0, 1, 2, 3, ... 992 more ..., 996, 997, 998, 999]"
    assert brief([[[1, 2]], 10**50, "x" * 99]) == f'[[[... 2 more ...]], 1.000e+50, "{"x" * 40}..."]'


def test_the_trace_goes_to_standard_error_and_keeps_the_step_limit():
    done = cli(write("p.jsb", "Main |: <!> 1 while 1 |: :| :|"), "--trace", "--max-steps", 5)
    assert (done.returncode, done.stdout, done.stderr.count("  true")) == (1, "1\n", 3)


@pytest.mark.parametrize("flags", [[], ["--max-steps", "1000000000"]], ids=["fast", "plain"])
def test_ctrl_c_says_where_the_program_was(flags):
    write("p.jsb", "Main |:\n  Spin 3\n:|\nSpin n |:\n  while 1 |: i <- i + 1 if i = 9 |: <!> i <?> n :| :|\n:|")
    with subprocess.Popen(
        [*COMMAND, "p.jsb", *flags],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write("1\n")
        process.stdin.flush()
        assert process.stdout.readline() == "9\n"
        process.send_signal(signal.SIGINT)
        report = process.stderr.read().splitlines()
    assert process.returncode == 130
    assert report[0].startswith("p.jsb:5:")
    assert report[0].endswith("the program was interrupted here")
    assert report[3:] == ["  in Spin, called at p.jsb:2:3", "  in Main"]


def test_reading_prompts_at_a_terminal_and_only_when_no_word_is_left():
    with Terminal(write("p.jsb", "Main |: <?> width <?> height <!> width * height :|")) as terminal:
        terminal.expect("width? ")
        terminal.type("6 7\r")
        terminal.expect("42")
        assert terminal.exit_status() == 0
    assert b"height?" not in terminal.raw


def test_reading_from_a_pipe_does_not_prompt():
    done = cli(write("p.jsb", "Main |: <?> n <!> n :|"), "-q", stdin="5")
    assert (done.stdout, done.stderr) == ("5\n", "")


def test_the_steps_before_an_error_are_told():
    steps = []
    with pytest.raises(JSBachError, match="division by zero"):
        run_program("Main |: x <- 0 x <- 1 / x :|", trace=steps.append, stdout=io.StringIO())
    assert steps[-1].endswith("x = 0")


def test_the_listings_in_the_docs_are_true():
    page = (ROOT / "docs" / "course.md").read_text(encoding="utf-8")
    write("up.jsb", re.search(r"(?s)```jsbach\n(.*?)```", page)[1])
    listings = re.findall(r"(?s)```console\n\$ jsbach (.*?)\n(.*?)(?:\.\.\.\n)?```", page)
    assert len(listings) == 3
    for words, shown in listings:
        done = cli(*words.split())
        assert (done.stdout + done.stderr).startswith(shown)
