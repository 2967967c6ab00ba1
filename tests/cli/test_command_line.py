"""The main job, end to end, with the real tools."""

import io
import shutil
import subprocess
import sys
from pathlib import Path

import antlr4
import numpy as np
import pypdf
import pytest
from sound_font import octave_high_font
from support import (
    COMMAND,
    EXAMPLES,
    ROOT,
    as_text,
    cli,
    midi_events,
    midi_notes,
    pdf_text,
    strongest_frequency,
    wav_samples,
    write,
)

import jsbach
from jsbach.rendering.tools import FFMPEG, LILYPOND

PIECE = 'Main |: <!> "hi" {1 2} <:> {A C5 E5} :| Other n t |: <!> n t <:> n :|'


def files_here():
    return sorted(str(path) for path in Path().rglob("*") if path.is_file())


def test_one_command_makes_a_score_and_its_sound(temporary_folder):
    done = cli(write("my_musica.jsb", PIECE))
    assert (done.returncode, done.stdout) == (0, "hi [1, 2]\n")
    assert files_here() == [f"my_musica.{kind}" for kind in ("jsb", "ly", "midi", "mp3", "pdf", "wav")]
    assert as_text(midi_notes("my_musica.midi")) == "0:69:1 1:72:1 2:76:1"
    assert len(pypdf.PdfReader("my_musica.pdf").pages) == 1
    assert "My musica" in pdf_text("my_musica.pdf")
    assert b"textedit" not in Path("my_musica.pdf").read_bytes()
    assert r"\midi" in Path("my_musica.ly").read_text()
    assert "TiMidity" not in done.stderr  # TiMidity itself must have played
    subprocess.run([FFMPEG.find(), "-loglevel", "error", "-i", "my_musica.mp3", "decoded.wav"], check=True)
    for name in "my_musica.wav", "decoded.wav":
        rate, (left, _) = wav_samples(name)
        assert 1.5 <= len(left) / rate < 4.5
        assert np.abs(left).max() > 0.01
        assert strongest_frequency(left[: rate // 2], rate) == pytest.approx(440, abs=4)
    assert not list(temporary_folder.iterdir())


@pytest.mark.parametrize(
    ("command", "name", "output"),
    [
        ([sys.executable, "-m", "jsbach"], "a.jsb", "hi [1, 2]\n"),
        ([sys.executable, str(ROOT / "bazilio.py")], "a.txt", "hi [1 2]\n"),
        (COMMAND, "a.BZL", "hi [1 2]\n"),
    ],
)
def test_each_way_in(command, name, output):
    assert cli(write(name, PIECE), "-f", "none", command=command).stdout == output


def test_a_launcher_without_the_runtime_says_what_to_run():
    shutil.copy(ROOT / "jsbach.py", "jsbach.py")
    done = cli("x.jsb", command=[sys.executable, "-S", "jsbach.py"])
    assert (done.returncode, "make setup" in done.stderr) == (3, True)


def test_a_procedure_and_its_arguments_with_options_anywhere():
    done = cli("-q", write("a.jsb", PIECE), "-f", "midi", "Other", "F#5", "--tempo", "90", "-7")
    assert (done.stdout, done.stderr) == ("F#5 -7\n", "")
    assert as_text(midi_notes("a.midi")) == "0:78:1"
    assert [m.tempo for _, _, m in midi_events("a.midi") if m.type == "set_tempo"] == [666_667]
    assert cli("a.jsb", "-f", "none", "--", "Other", "1", "--text").stdout == "1 --text\n"


@pytest.mark.parametrize(
    ("output", "written"), [("new/", "new/a.midi"), ("old", "old/a.midi"), ("v1.2", "v1.2.midi"), ("b.midi", "b.midi")]
)
def test_where_the_output_goes(output, written):
    Path("old").mkdir()
    cli(write("a.jsb", PIECE), "-f", "midi", "-o", output)
    assert files_here() == sorted(["a.jsb", written])


def test_only_the_tools_that_the_formats_need_are_run():
    missing = dict.fromkeys(["JSBACH_LILYPOND", "JSBACH_TIMIDITY", "JSBACH_FFMPEG"], "/nowhere")
    done = cli(write("a.jsb", PIECE), "-f", "ly,midi,musicxml,score", "-q", **missing)
    assert (done.returncode, done.stderr, len(files_here())) == (0, "", 5)


def test_pictures_get_a_file_for_each_page():
    cli(write("-a: b.jsb", "Main |: for i in {1..700} |: <:> C + i % 8 :| :|").absolute(), "-f", "pdf,png,svg")
    pages = len(pypdf.PdfReader("-a: b.pdf").pages)
    assert pages > 1
    for kind, start in ("png", b"\x89PNG"), ("svg", b"<"):
        names = [f"-a: b.{kind}", *(f"-a: b-page{number}.{kind}" for number in range(2, pages + 1))]
        assert all(Path(name).read_bytes().startswith(start) for name in names)


@pytest.mark.parametrize("synth", ["timidity", "builtin"])
def test_rests_at_both_ends_are_kept(synth):
    cli(write("a.jsb", "Main |: <:> {_@1 A@8 (Hold _ 3 1)} :|"), "-f", "wav", "--synth", synth)
    rate, (left, _) = wav_samples("a.wav")
    assert len(left) / rate == pytest.approx(8.25, abs=0.3)
    assert np.flatnonzero(np.abs(left) > 0.005)[0] / rate == pytest.approx(2, abs=0.05)


def test_a_score_file_plays_its_own_instruments():
    done = cli(EXAMPLES / "music_box.score", "-f", "wav,mp3,pdf", JSBACH_TIMIDITY="/nowhere")
    rate, (left, right) = wav_samples("music_box.wav")
    assert (done.returncode, "TiMidity" in done.stderr) == (0, False)
    assert len(left) / rate == pytest.approx(12 * 60 / 104, abs=0.001)
    assert not (left == right).all()


def test_a_sound_font_replaces_the_systems():
    write("a.jsb", PIECE)
    assert "is not a sound font" in cli("a.jsb", "--soundfont", "a.jsb").stderr
    Path("my font.sf2").write_bytes(octave_high_font())
    assert cli("a.jsb", "-f", "wav", "--soundfont", "my font.sf2").returncode == 0
    rate, (left, _) = wav_samples("a.wav")
    assert strongest_frequency(left[: rate // 2], rate) == pytest.approx(880, abs=4)


def test_a_silent_program_writes_nothing():
    done = cli(write("a.jsb", "Main |: <!> 1 <:> _ :|"))
    assert (done.returncode, "no notes" in done.stderr, files_here()) == (0, True, ["a.jsb"])


def test_an_error_keeps_what_was_printed_and_what_was_written():
    write("a.midi", "earlier")
    done = cli(write("a.jsb", "Main |: <:> C <!> 1 <!> 1 / 0 :|"))
    assert (done.returncode, done.stdout, files_here()) == (1, "1\n", ["a.jsb", "a.midi"])
    assert Path("a.midi").read_text() == "earlier"


def test_check_runs_nothing():
    done = cli(write("a.jsb", PIECE), "--check")
    assert (done.returncode, done.stdout, files_here()) == (0, "", ["a.jsb"])


@pytest.mark.parametrize(
    "words",
    [
        "a.jsb --loud",
        "a.jsb -f mid",
        "a.jsb --tempo 0",
        "a.jsb --max-steps -1",
        "a.jsb --tune 2",
        "a.jsb --tune all",
        "a.jsb --check --play",
        "a.jsb --synth builtin --soundfont x.sf2",
        "a.abc Main",
        "--watch",
        "- --watch",
        "a.abc –f midi",
        "a.abc --tree",
        "a.abc --trace",
        "a.jsb --list",
        "a.jsb --tokens --tree",
        "a.abc --verse 0",
        "a.abc --transpose up",
        "a.abc -f book,pdf",
        "a.score -f score",
        "a.score -f score -o link",
    ],
)
def test_wrong_usage(words):
    write("a.jsb", PIECE)
    write("a.abc", "X:1\nK:C\nC|\n")
    Path("link.score").symlink_to(write("a.score", "SCORE SCORE-END"))
    done = cli(*words.split())
    assert (done.returncode, done.stdout, done.stderr.startswith("jsbach: error: ")) == (2, "", True)
    assert Path("a.score").read_text() == "SCORE SCORE-END"


@pytest.mark.parametrize(
    ("statements", "formats", "message"),
    [
        (
            "<:> (Hold C 5401 1)",
            "midi,wav",
            "the limit for sound is 3 hours\nhint: these formats still work, with -f: ly, pdf",
        ),
        (
            "Tempo 9000 for i in {0..50000} |: <:> C :|",
            "pdf",
            "limit is 50,000\nhint: these formats still work, with -f: ly, midi, wav",
        ),
        ("<:> (Hold C 1000000 1) <:> C", "ly", "the limit is 1,000,000"),
        ("<:> (Hold C 900000 1)", "musicxml", "nothing starts, and the limit is 100,000"),
    ],
)
def test_limits_of_the_outputs(statements, formats, message):
    done = cli(write("a.jsb", f"Main |: {statements} :|"), "-f", formats)
    assert (done.returncode, files_here()) == (1, ["a.jsb"])
    assert message in done.stderr


def test_a_closed_pipe_ends_the_run_quietly():
    write("a.jsb", "Main |: while 1 |: <!> 1 :| :|")
    with subprocess.Popen([*COMMAND, "a.jsb"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (3, b"")


def test_help_version_and_doctor():
    assert "examples:" in cli("--help").stdout
    assert cli("--version").stdout == f"jsbach {jsbach.__version__}\n"
    done = cli("--doctor")
    assert done.returncode == 0
    assert [line.split()[:2] for line in done.stdout.splitlines()[1:]] == [
        [tool, "ok"] for tool in ("lilypond", "timidity", "ffmpeg")
    ]


def test_a_plain_run_imports_none_of_the_extras():
    done = cli(write("a.jsb", PIECE), command=[sys.executable, "-X", "importtime", "-m", "jsbach"])
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "antlr4" in imported
    extras = {
        "pygments",
        "pygls",
        "shtab",
        "pypdf",
        "midirenderer",
        "multiprocessing",
        "rich",
        "prompt_toolkit",
        "watchfiles",
        "verovio",
        "jsbach.abcfile",
        "jsbach.scorefile",
        "jsbach.output.musicxml",
    }
    assert not imported & extras


def test_a_core_program_needs_only_the_antlr_runtime_and_the_tools():
    Path("antlr4").symlink_to(antlr4.__path__[0])
    tools = {tool.variable: tool.find() for tool in (LILYPOND, FFMPEG)}
    done = cli(write("a.jsb", PIECE), command=[sys.executable, "-S", "-m", "jsbach"], PYTHONPATH=ROOT, **tools)
    assert (done.returncode, done.stderr) == (0, "jsbach: wrote a.ly, a.pdf, a.midi, a.wav, a.mp3\n")
    assert as_text(midi_notes("a.midi")) == "0:69:1 1:72:1 2:76:1"
    assert np.abs(wav_samples("a.wav")[1]).max() > 0.01


def test_the_api_takes_the_options_as_keywords():
    score = jsbach.load(write("a.abc", "X:1\nL:1/4\nK:C\nV:1\n~C|\nV:2\nE|\nV:3\nG|\n"), stdout=io.StringIO())
    jsbach.render(score, "a", "midi,ly", transpose="D", voices="1,2", mute=[2], plain=True, paper="letter")
    assert as_text(midi_notes("a.midi")) == "0:62:1"
    assert '"letter"' in Path("a.ly").read_text()


@pytest.mark.parametrize(("words", "warns"), [([], True), (["-q"], True), (["--no-warnings"], False)])
def test_warnings_can_be_silenced(words, warns):
    write("a.jsb", PIECE)
    write("a-page2.png", "earlier")
    write("a-page3.png", "earlier")
    done = cli("a.jsb", "-f", "png", *words)
    assert (done.returncode, "a-page2.png to a-page3.png are left from an earlier" in done.stderr) == (0, warns)
    assert Path("a-page3.png").read_text() == "earlier"


def test_a_letter_that_no_font_has_is_named():
    done = cli(write("a.abc", "X:1\nT:Air \U00016fe1\nK:C\nC|\n"), "-f", "pdf")  # of Nüshu
    assert (done.returncode, "warning: no installed font has \U00016fe1" in done.stderr) == (0, True)


def test_ctrl_c_while_the_command_starts():
    write("argparse.py", "raise KeyboardInterrupt")  # found first, as the module is run from here
    done = cli(command=[sys.executable, "-m", "jsbach"], PYTHONPATH=ROOT)
    assert (done.returncode, done.stderr) == (130, "")


def test_bash_completes_the_options():
    write("completion.bash", cli("--completion", "bash").stdout)
    complete = "COMP_WORDS=(jsbach --tr); COMP_CWORD=1; _shtab_jsbach; echo ${COMPREPLY[*]}"
    assert cli(f"source completion.bash; {complete}", command=["bash", "-c"]).stdout == "--transpose --trace --tree\n"


def test_the_api():
    output = io.StringIO()
    score = jsbach.load(write("a.jsb", PIECE), "Other", [30, "text"], stdout=output)
    assert (output.getvalue(), score.title, score.note_count) == ("30 text\n", "A", 1)
    assert jsbach.render(score, "out/", ["midi", "ly"], tempo=66) == [Path("out/a.ly"), Path("out/a.midi")]
    assert r"\tempo 4 = 66" in Path("out/a.ly").read_text()
    with pytest.raises(jsbach.JSBachError, match="never replaces"):
        jsbach.render(jsbach.load(write("b.score", "SCORE SCORE-END")), "b", "score")
    assert jsbach.__all__ == ["JSBachError", "Score", "load", "render"]
