"""Whatever goes wrong, earlier outputs stay whole, and no child or temporary file is left."""

import errno
import os
import resource
import signal
import subprocess
from pathlib import Path

import numpy as np
import pytest
from support import COMMAND, cli, is_running, midi_notes, pdf_text, stand_in, wait_for, wav_samples, write

from jsbach import JSBachError
from jsbach.rendering.files import publish

OUTPUTS = [f"a.{kind}" for kind in ("ly", "pdf", "midi", "wav", "mp3")]
TOOLS = ("lilypond", "timidity", "ffmpeg")


@pytest.fixture(autouse=True)
def earlier_run(temporary_folder):
    write("a.jsb", "Main |: <:> {C D E} :|")
    for name in OUTPUTS:
        write(name, "earlier")
    yield
    assert not list(temporary_folder.iterdir())
    assert not list(Path().glob(".*"))


def renewed():
    return [name.split(".")[1] for name in OUTPUTS if Path(name).read_bytes() != b"earlier"]


def hanging(tool):
    """It starts a child of its own, as LilyPond starts Ghostscript."""
    pids = Path("pids").absolute()
    return {
        f"JSBACH_{tool.upper()}": str(
            stand_in("tool", f"sleep 300 & echo $$ $! > {pids}.new; mv {pids}.new {pids}; wait")
        )
    }


def assert_tool_is_gone():
    wait_for(lambda: not any(map(is_running, Path("pids").read_text().split())), seconds=10)


@pytest.mark.parametrize(
    ("tool", "script", "message", "still_written"),
    [
        ("lilypond", None, "LilyPond is missing", "ly midi wav mp3"),
        ("lilypond", "echo 'fatal error: no fonts' >&2; exit 1", "fatal error: no fonts", "ly midi wav mp3"),
        ("lilypond", "exit 0", "LilyPond wrote no PDF file", "ly midi wav mp3"),
        ("timidity", "kill -SEGV $$", "TiMidity was killed by signal 11", "ly pdf midi"),
        ("ffmpeg", None, "ffmpeg is missing", "ly pdf midi wav"),
        ("ffmpeg", "exit 1", "ffmpeg failed with exit status 1", "ly pdf midi wav"),
        ("ffmpeg", "cat > /dev/null", "ffmpeg wrote no MP3 file", "ly pdf midi wav"),
    ],
)
def test_a_failing_tool_costs_only_its_formats(tool, script, message, still_written):
    done = cli("a.jsb", **{f"JSBACH_{tool.upper()}": stand_in("tool", script) if script else "/nowhere"})
    assert (done.returncode, renewed()) == (3, still_written.split())
    assert message in done.stderr
    assert f"install {tool}" in done.stderr


@pytest.mark.parametrize(
    "script", [None, "exit 0", "head -c 300000 /dev/zero", "echo Error reading configuration >&2; exit 1"]
)
def test_without_a_working_timidity_the_sampler_plays(script):
    timidity = stand_in("tool", script) if script else "/nowhere"
    insisting = cli("a.jsb", "-f", "wav,mp3", "--synth", "timidity", JSBACH_TIMIDITY=timidity)
    assert (insisting.returncode, renewed()) == (3, [])
    done = cli("a.jsb", "-f", "wav,mp3", JSBACH_TIMIDITY=timidity)
    assert (done.returncode, renewed(), "so the sampler plays" in done.stderr) == (0, ["wav", "mp3"], True)
    assert np.abs(wav_samples("a.wav")[1]).max() > 0.05


def test_an_encoder_that_hangs_costs_only_the_mp3():
    done = cli("a.jsb", "-f", "wav,mp3", JSBACH_TIMEOUT=6, **hanging("ffmpeg"))
    assert (done.returncode, renewed(), "TiMidity" in done.stderr) == (3, ["wav"], False)
    assert "ffmpeg did not finish" in done.stderr
    assert wav_samples("a.wav")[1].shape[1] >= 1.5 * 44100


def test_the_doctor_sees_through_a_silent_tool():
    done = cli("--doctor", JSBACH_TIMIDITY=stand_in("tool", "exit 0"))
    assert (done.returncode, "only silence" in done.stdout) == (3, True)


@pytest.mark.parametrize(("tool", "formats"), [("lilypond", "pdf"), ("timidity", "wav"), ("ffmpeg", "mp3")])
def test_a_tool_that_hangs_is_stopped(tool, formats):
    done = cli(
        "a.jsb",
        "-f",
        formats,
        "--synth",
        "timidity" if tool == "timidity" else "builtin",
        JSBACH_TIMEOUT=2,
        **hanging(tool),
    )
    assert (done.returncode, renewed(), "did not finish in 2 seconds" in done.stderr) == (3, [], True)
    assert_tool_is_gone()


def start(*words, **environment):
    return subprocess.Popen(
        [*COMMAND, *words],
        env=os.environ | environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job would ignore it
    )


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("tool", TOOLS)
def test_a_stop_while_a_tool_runs(tool, stop):
    with start("a.jsb", **hanging(tool)) as process:
        wait_for(Path("pids").exists)
        process.send_signal(stop)
        assert (process.wait(30), process.stderr.read(), renewed()) == (130, b"", [])
    assert_tool_is_gone()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("waiting", ["while 1 |: :|", "<?> x"])
def test_a_stop_while_the_program_runs(waiting, stop):
    write("a.jsb", f"Main |: <:> C <!> 1 {waiting} :|")
    with start("a.jsb", PYTHONUNBUFFERED="1") as process:
        process.stdout.readline()
        process.send_signal(stop)
        assert (process.wait(30), renewed()) == (130, [])
        assert b"interrupted here" in process.stderr.read()


def test_a_stop_while_the_built_in_synthesizer_runs(temporary_folder):
    write("a.jsb", "Main |: <:> (Hold C 5000 1) :|")
    with start("a.jsb", "-f", "wav,midi", "--synth", "builtin") as process:
        wait_for(lambda: list(temporary_folder.glob("*/sound.wav")))
        process.terminate()
        assert (process.wait(30), renewed()) == (130, [])


def test_a_stop_in_a_book():
    write("b.abc", "X:1\nK:C\nC|\n\nX:2\nK:C\nD|\n")
    with start("b.abc", "--tune", "all", "-f", "pdf", **hanging("lilypond")) as process:
        wait_for(Path("pids").exists)
        process.terminate()
        assert process.wait(30) == 130
    assert_tool_is_gone()


@pytest.mark.parametrize(
    ("trouble", "raised"),
    [(OSError(errno.ENOSPC, "No space left"), JSBachError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_trouble_while_the_files_are_put_in_place(trouble, raised):
    def second_file():
        yield b"half"
        raise trouble

    with pytest.raises(raised):
        publish({Path("a.ly"): b"new", Path("a.wav"): second_file()})
    assert renewed() == []


def test_a_disk_that_fills_up():
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

    done = subprocess.run(
        [*COMMAND, "a.jsb", "-f", "midi,wav"], capture_output=True, text=True, preexec_fn=limit_file_size
    )
    assert (done.returncode, renewed(), "cannot write" in done.stderr) == (3, ["midi"], True)


# Root may write in any folder that has a mode, so these are places where nobody can.
@pytest.mark.parametrize(
    "output", ["a.jsb/inside", "/proc/out" if Path("/proc").exists() else "/dev/null/out", "folder"]
)
def test_a_place_that_cannot_be_written(output):
    Path("folder.midi").mkdir()
    done = cli("a.jsb", "-f", "ly,midi", "-o", output)
    assert (done.returncode, "cannot write" in done.stderr, Path("folder.ly").exists()) == (3, True, False)


def test_two_runs_at_once():
    with start("a.jsb") as first, start("a.jsb") as second:
        assert (first.wait(120), second.wait(120)) == (0, 0)
    assert len(midi_notes("a.midi")) == 3
    assert "A" in pdf_text("a.pdf")
    assert wav_samples("a.wav")[1].any()
