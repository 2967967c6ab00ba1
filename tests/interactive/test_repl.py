"""The REPL, as a real process."""

import io
from pathlib import Path

import pytest
from support import as_text, cli, heard, midi_notes, stand_in, wait_for, wav_samples, write
from terminal import Terminal

from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.language.session import Session
from jsbach.music.performance import perform


def converse(text):
    done = cli("-f", "midi", "-q", stdin=text)
    assert done.returncode == 0
    return done


def test_statements_expressions_and_definitions():
    done = converse(
        "x <- 2\nx * 3\n\nF2x n |:\n <^> n + 1\n:|\n(F2x x)\nF2x n |: <^> n * 10 :| <!> (F2x x)\n{C\nE}\n-x\n"
    )
    assert (done.stdout, done.stderr) == ("6\n3\n20\n[23, 25]\n-2\n", "")


def test_a_redefinition_reaches_its_callers():
    assert converse("Inner |: <!> 1 :| Outer |: Inner :|\nOuter\nInner |: <!> 2 :|\nOuter\n").stdout == "1\n2\n"


def test_a_mistake_loses_nothing_and_adds_nothing():
    done = converse("l <- {C}\n<:> l\n<:> $\nl << D <:> l <!> 1 / 0\n:nonsense\n:save\nl\n<:> E\n:save mine\n")
    assert (done.stdout, done.stderr.count("error: ")) == ("[23]\n", 4)
    assert as_text(midi_notes("mine.midi")) == "0:60:1 1:64:1"


def test_load_clear_help_and_quit():
    write("lib.jsb", "Main |: <!> 0 :|\nUp n |: <:> C + n :|")
    done = converse(":load lib.jsb\nUp 1\n:clear\n<?> n Up n\n2\n:save out/two\n:help hold\n:quit\n<!> 1\n")
    assert done.stdout == "(Hold notes n d)\n  The notes, each lasting n/d of a whole note.\n"
    assert as_text(midi_notes("out/two.midi")) == "0:64:1"


def test_only_the_new_notes_sound_with_the_settings_in_force():
    session = Session(ReadOptions(stdout=io.StringIO()))
    session.enter(Source("", 'Instrument "oboe" Dynamic "pp" Tempo 60 <:> {C D}'))
    played = session.enter(Source("", "<:> E Tempo 90 <:> F"))
    performance = perform(played)
    assert as_text(heard(played)) == "0:64:1 1:65:1"
    assert {(sound.instrument.program, sound.velocity) for sound in performance.tracks[0].sounds} == {(68, 42)}
    assert list(performance.tempi.values()) == [60, 90]


def test_at_a_terminal():
    heard_file = Path("heard.wav").absolute()
    player = stand_in("player", f'cp "$1" part; mv part {heard_file}')
    with Terminal("-f", "midi", JSBACH_PLAYER=player) as terminal:
        terminal.expect("♪")
        terminal.type("Twice n |:\r<:> {n n}\r:| <!> 5 * 11\r")
        terminal.expect("55")
        terminal.expect("♪")
        terminal.type("Tw\t")
        terminal.expect("ice")
        terminal.type(" C\r")
        wait_for(heard_file.exists)
        terminal.type("<!> 6 * 7 while 1 |: <:> {} :|\r")
        terminal.expect("42")
        terminal.type("\x03")
        terminal.expect("♪")
        terminal.type(":save mine\r")
        terminal.expect("wrote mine.midi")
        terminal.expect("♪")
        terminal.type("\x04")
        assert terminal.exit_status() == 0
    assert wav_samples(heard_file)[1].any()
    assert as_text(midi_notes("mine.midi")) == "0:60:1 1:60:1"
    assert b";32m" in terminal.raw  # notes are green
    with Terminal() as again:
        again.expect("♪")
        again.type("1\r")
        again.expect("1\r\n")
        again.expect("♪")
        again.type("\x1b[A\x1b[A")
        again.expect("save mine")


def test_vars_lists_values_and_headings():
    done = converse(':vars\nl <- {1..99} t <- "a"\nUp n m |: :|\n:vars\n')
    assert done.stdout.splitlines() == [
        "no variables or procedures yet",
        "l = [1, 2, 3, 4, ... 91 more ..., 96, 97, 98, 99]",
        't = "a"',
        "Up n m |: ... :|",
    ]


def test_tree_runs_nothing_and_goes_on_over_lines():
    done = converse(":tree x <- {1\n2}\n:vars\n")
    assert "statement #Assign" in done.stdout
    assert done.stdout.endswith("no variables or procedures yet\n")


def test_trace_for_one_entry_or_until_turned_off():
    done = converse(":trace a <- 1\nb <- 2\n:trace\nc <- a + b\n:trace\nd <- 4\n")
    assert [line.split("  ")[-1].strip() for line in done.stderr.splitlines()] == ["a = 1", "c = 3"]


def test_undo_takes_back_notes_variables_definitions_and_clear_but_passes_over_looking():
    entries = ["Up |: <!> 1 :|", "l <- {C}", "<:> l", "Up |: <!> 2 :|", "l << D <:> l", ":clear", "l", "<!> #l"]
    done = converse("\n".join([*entries, ":undo", ":undo", ":undo", ":save mine", "l", "Up"]))
    assert done.stdout == "[23, 24]\n2\n[23]\n1\n"
    assert as_text(midi_notes("mine.midi")) == "0:60:1"
    assert "there is nothing to undo" in converse("1 + 1\n:undo\n").stderr


def test_a_command_without_its_colon_is_named_unless_it_is_a_variable():
    done = converse("exit()\nhelp <- 3\nhelp\n")
    assert (done.stdout, done.stderr.splitlines()[1:]) == ("3\n", ["hint: did you mean :quit?"])
    unset = converse("trace\n")
    assert (unset.stdout, unset.stderr.splitlines()[1:]) == ("0\n", ["hint: did you mean :trace?"])


@pytest.mark.parametrize(
    "text", ["~~~ a\ntune ~~~\nMain |: Up :|\n\nUp |:\n<:> {C D}\n:|\n", "%abc\nX:1\nL:1/4\nK:C\nCD|"]
)
def test_a_whole_file_from_a_pipe_is_rendered_or_else_gets_a_word(text):
    converse(text)
    assert as_text(midi_notes("stdin.midi")) == "0:60:1 1:62:1"
    assert "`jsbach -` takes standard input as a file" in cli(stdin=text).stderr


def test_an_error_in_a_whole_file_from_a_pipe_has_its_line_and_status():
    done = cli("-f", "midi", stdin="Up |: :|\n\nMain |: <!> 1 / 0 :|\n")
    assert (done.returncode, done.stderr.split(" ")[0]) == (1, "stdin:3:15:")


def test_notes_that_were_meant_for_a_file_and_never_saved_get_a_warning():
    assert ":save NAME" in converse("<:> C\n").stderr
