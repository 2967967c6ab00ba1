"""--watch, as a real process."""

import os
import subprocess
from contextlib import contextmanager
from pathlib import Path

from support import COMMAND, is_running, midi_notes, stand_in, wait_for, write


@contextmanager
def watching(*words, stdin=b"", **environment):
    with open("log", "wb") as log:
        env = os.environ | {name: str(value) for name, value in environment.items()}
        process = subprocess.Popen(
            [*COMMAND, *words, "--watch"], stdin=subprocess.PIPE, stdout=log, stderr=log, env=env
        )
    try:
        process.stdin.write(stdin)
        process.stdin.close()
        yield
        assert process.poll() is None
        process.terminate()
        assert process.wait(30) == 130
    finally:
        process.kill()


def wait_for_pitches(*pitches):
    wait_for(lambda: Path("a.midi").exists() and tuple(note[1] for note in midi_notes("a.midi")) == pitches)


def wait_for_log(text):
    wait_for(lambda: text in Path("log").read_text())


def test_it_survives_errors_and_saves_by_renaming_and_replays_its_input():
    write("a.jsb", "Main |: <?> n <:> C + n :|")
    with watching("a.jsb", "-f", "midi", stdin=b"1 2"):
        wait_for_pitches(62)
        write("a.jsb", "Main |: <:> $ :|")
        wait_for_log("a.jsb:1:13: error")
        Path("a.jsb").rename("a.jsb~")
        write("new", "Main |: <?> n <?> m <:> {C + n C + m} :|").rename("a.jsb")
        wait_for_pitches(62, 64)


def test_it_follows_a_loaded_file_even_one_that_is_not_there_yet():
    Path("tunes").mkdir()
    write("a.jsb", 'Main |: <:> (Load "tunes/t.abc") :|')
    with watching("a.jsb", "-f", "midi"):
        wait_for_log("no such file")
        write("tunes/t.abc", "K:C\nC|")
        wait_for_pitches(60)
        write("tunes/t.abc", "K:C\nD|")
        wait_for_pitches(62)


def test_a_save_cancels_an_endless_program():
    write("a.jsb", 'Main |: <!> "begun" while 1 |: :| :|')
    with watching("a.jsb", "-f", "midi", PYTHONUNBUFFERED=1):
        wait_for_log("begun")
        write("a.jsb", "Main |: <:> E :|")
        wait_for_pitches(64)


def test_a_save_cancels_the_tools_and_replaces_the_sound(temporary_folder):
    def started(name):
        return Path(name).read_text().split() if Path(name).exists() else []

    tools = {
        f"JSBACH_{name}": stand_in(f"{name}.sh", f"echo $$ >> {Path(name).absolute()}; exec sleep 300")
        for name in ("PLAYER", "LILYPOND")
    }
    write("a.abc", "K:C\nC|")
    with watching("a.abc", "-f", "pdf", "--play", **tools):
        wait_for(lambda: started("PLAYER") and started("LILYPOND"))
        write("a.abc", "K:C\nDE|")
        wait_for(lambda: len(started("PLAYER")) == len(started("LILYPOND")) == 2)
        assert [is_running(pid) for name in ("PLAYER", "LILYPOND") for pid in started(name)] == [False, True] * 2
    assert not any(is_running(pid) for name in ("PLAYER", "LILYPOND") for pid in started(name))
    assert not list(temporary_folder.iterdir())
