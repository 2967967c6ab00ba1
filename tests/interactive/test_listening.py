"""--play and --karaoke. A stand-in takes the place of the sound device."""

import io
import re
from pathlib import Path

import pytest
from support import cli, is_running, read_abc, stand_in, wait_for, wav_samples, write
from terminal import Terminal

from jsbach.interactive.karaoke import Clock, Karaoke, Screen
from jsbach.music.performance import perform
from jsbach.music.verses import sung_lines

SONG = """M:2/4
L:1/4
Q:1/4=60
K:C
V:1
|:C2:|[Q:1/4=120]C2|
V:2
|:E F:|
w:one two
w:sec-ond
G A|
w:the end
"""


class FakeTime(io.StringIO):
    """A clock that oversleeps, and a screen that notes when it is written to."""

    def __init__(self, lateness):
        super().__init__()
        self.now, self.lateness, self.shown = 100.0, lateness, []

    def sleep(self, seconds):
        self.now += seconds + self.lateness
        return False

    def write(self, text):
        self.shown.append((round(self.now - 100, 3), text))


def show(live, lateness=0.0, text=SONG):
    performance, fake = perform(read_abc(text)), FakeTime(lateness)
    Karaoke(
        sung_lines(performance), performance.duration, Screen(fake, live, False), Clock(lambda: fake.now, fake.sleep)
    ).show(100)
    return fake.shown


def test_through_a_pipe_each_line_comes_when_due():
    assert show(live=False) == [(0, "one two\n"), (2, "second\n"), (4, "the end\n")]


def test_at_a_terminal_the_sung_syllable_is_lit_above_the_next_line():
    frames = [
        (time, re.sub(r"\x1b\[\d*[A-Z]|\r", "", text))
        for time, text in show(live=True)
        if "[" in text.replace("\x1b[", "")
    ]
    assert frames == [
        (0, "[one] two \nsecond "),
        (1, "one [two] \nsecond "),
        (2, "[sec]ond \nthe end "),
        (3, "sec[ond] \nthe end "),
        (4, "[the] end \n"),
        (4.5, "the [end] \n"),
    ]


def test_late_wake_ups_do_not_add_up():
    shown = show(live=False, lateness=0.05, text="L:1/4\nQ:1/4=60\nK:C\n" + "C|\nw:la\n" * 200)
    assert shown[-1][0] == pytest.approx(199.05)


def test_playing_starts_before_the_engraver_is_done():
    here = Path().absolute()
    player = stand_in("player", f'cp "$1" {here}/heard.wav')
    engraver = stand_in("lilypond", f"until [ -e {here}/heard.wav ]; do sleep 0.05; done; exit 1")
    done = cli(
        write("a.jsb", "Main |: <:> C :|"), "--play", "-f", "pdf", JSBACH_PLAYER=player, JSBACH_LILYPOND=engraver
    )
    assert "exit status 1" in done.stderr
    assert wav_samples("heard.wav")[1].any()


def test_ctrl_c_stops_the_player(temporary_folder):
    player = stand_in("player", f"echo $$ > {Path('pid').absolute()}; exec sleep 300")
    with Terminal(write("a.jsb", "Main |: <:> C :|"), "--play", "-f", "midi", JSBACH_PLAYER=player) as terminal:
        terminal.expect("wrote a.midi")
        pid = wait_for(lambda: Path("pid").exists() and Path("pid").read_text().strip())
        terminal.type("\x03")
        assert terminal.exit_status() == 130
    assert not is_running(pid)
    assert not list(temporary_folder.iterdir())


@pytest.mark.parametrize("script", ["echo no such device >&2; exit 1", "sleep 1; echo Failed to open file >&2"])
def test_with_no_sound_device_the_words_still_show(script):
    broken = stand_in("player", script)
    done = cli(write("a.abc", SONG), "--karaoke", "--tempo", "600", "-f", "none", JSBACH_PLAYER=broken)
    assert (done.returncode, done.stdout.endswith("one two\nsecond\nthe end\n")) == (0, True)
    assert "no sound device" in done.stderr
    assert cli("a.abc", "--play", "-f", "none", JSBACH_PLAYER=broken).returncode == 3


def test_karaoke_at_a_terminal_is_drawn_in_place():
    with Terminal(
        write("a.abc", SONG), "--karaoke", "--tempo", "300", JSBACH_PLAYER=stand_in("player", "")
    ) as terminal:
        assert terminal.exit_status() == 0
    assert b"\x1b[A\r\x1b[2K\x1b[36msec\x1b[0m\x1b[1;7mond\x1b[0m \r\n\r\x1b[2K\x1b[2mthe end" in terminal.raw
    assert terminal.raw.index(b"wrote") > terminal.raw.rindex(b"end")


@pytest.mark.parametrize("no_colour", ["", "1"])
def test_progress_and_colour_at_a_terminal(no_colour):
    with Terminal(write("a.jsb", "Main |: <:> {D -1} :|"), "-f", "pdf", NO_COLOR=no_colour) as terminal:
        terminal.expect("engraving")
        assert terminal.exit_status() == 0
    assert bool(re.search(rb"\x1b\[[0-9;]*3[0-9][0-9;]*m", terminal.raw)) == (not no_colour)


BOOK = """X:1
T:Slow
L:1/4
Q:1/4=60
K:C
C D E30|
w:morn-ing star

X:2
T:Slower
L:1/4
Q:1/4=60
K:C
C D30|
w:even-song

X:3
T:Last
L:1/4
K:C
C|
w:amen
"""
KARAOKE = ("--karaoke", "--synth", "builtin", "-f", "none")


def recording_player():
    """It plays until it is stopped, and notes its number and the size of its file."""
    return stand_in("player", f'echo $$ $(wc -c < "$1") >> {Path("played").absolute()}; exec sleep 300')


def played(count):
    wait_for(lambda: Path("played").exists() and Path("played").read_text().count("\n") == count)
    return [int(word) for word in Path("played").read_text().splitlines()[-1].split()]


def test_keys_go_through_a_book_and_leave_the_terminal_as_it_was(temporary_folder):
    with Terminal(write("book.abc", BOOK), "--tune", "all", *KARAOKE, JSBACH_PLAYER=recording_player()) as terminal:
        terminal.expect("space pauses")
        terminal.expect("morning star")
        first, _ = played(1)
        terminal.type("\x1b[Dxn")
        terminal.expect("evensong")
        second, _ = played(2)
        terminal.type("q")
        assert terminal.exit_status() == 0
        assert terminal.echoes
    assert b"amen" not in terminal.raw
    assert not any(map(is_running, (first, second)))
    assert not list(temporary_folder.iterdir())


def test_a_pause_stops_sound_and_words_and_both_go_on_from_there():
    with Terminal(write("book.abc", BOOK), *KARAOKE, JSBACH_PLAYER=recording_player(), NO_COLOR=1) as terminal:
        terminal.expect("morn[ing]")
        terminal.type(" ")
        terminal.expect("paused")
        first, whole = played(1)
        assert not is_running(first)
        terminal.type(" ")
        _, rest = played(2)
        terminal.expect("[star]")
        terminal.type("\x03")
        assert terminal.exit_status() == 130
        assert terminal.echoes
    assert 44100 * 4 <= whole - rest < whole / 2


def test_keys_work_without_words_too():
    files = write("a.jsb", "Main |: <:> C :|"), write("b.jsb", "Main |: <:> D :|")
    with Terminal(*files, "--play", "--synth", "builtin", "-f", "midi", JSBACH_PLAYER=recording_player()) as terminal:
        terminal.expect("space pauses")
        terminal.type("p")
        terminal.expect("paused")
        terminal.type("\x1b[C")
        played(2)
        terminal.expect("wrote b.midi")
        terminal.type("n")
        assert terminal.exit_status() == 0


DUET = """L:1/4
Q:1/4=600
K:C
V:S name=Soprano
c d|
w:high one
w:high two
V:A name=Alto
E F|
w:low one
w:low two
V:B name=Bass
C, D,|
"""


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "high one\nhigh two\n"),
        ("--verse 2", "high two\n"),
        ("--voices alto,soprano", "low one\nlow two\n"),
        ("--mute alto", "low one\nlow two\n"),
        ("--voices bass", "high one\nhigh two\n"),
    ],
)
def test_karaoke_sings_every_verse_of_the_chosen_singer(options, words):
    done = cli(write("a.abc", DUET), *KARAOKE, *options.split(), JSBACH_PLAYER=stand_in("player", ""))
    assert re.search(rf"Voices: .*\n{words}$", done.stdout)
