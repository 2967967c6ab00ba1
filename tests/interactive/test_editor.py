from pathlib import Path

import pytest
from support import EXAMPLES, cli, wav_samples, write
from terminal import Terminal

BUILD = """
score-add-waveform w square 1
score-add-envelope e ADSR 0.75 0.2 0.3 0.25 0.4
score-add-instrument i w e
score-add-staff s i
score-staff-add-note s 0 q A4
score-set-tempo 60
"""


def edit(script, *words, status=0):
    done = cli("--edit", *words, stdin=script)
    assert done.returncode == status
    return done


def test_the_questions():
    assert edit(BUILD).stdout.split("Choice? ") == [
        "",
        "Waveform name: Waveform type: Amplitude: ",
        "Envelope name: Envelope type: Maximum amplitude: Attack seconds: Decay seconds: "
        "Sustain amplitude: Release seconds: ",
        "Instrument name: Waveform name: Envelope name: ",
        "Staff name: Instrument name: ",
        "Staff name: Start: Duration: Note: ",
        "Beats per minute: ",
        "",
    ]


def test_rendering_gives_the_envelopes_levels():
    edit(BUILD + "score-render low.wav 10 32")
    rate, (left, _) = wav_samples("low.wav")
    assert rate == 10
    assert left == pytest.approx([0, 0.375, 0.75, 0.583333, 0.416667, 0.25, 0.25, 0.1875, 0.125, 0.0625], abs=1e-6)


def test_edits_show_the_old_values_and_reach_the_instrument():
    edits = (
        "score-edit-waveform w 0.5 score-add-envelope short AR 1 0 0.5 0.1 score-edit-envelope short 1 0.01 0.6 0.2\n"
    )
    edits += "score-edit-instrument i w short score-add-instrument j w e score-staff-set-instrument s j\n"
    lists = "score-list-waveforms score-list-envelopes score-list-instruments score-list-staves score-show-staff s\n"
    output = edit(BUILD + edits + lists + "score-write a.score").stdout
    for text in (
        "Amplitude(1): ",
        "Maximum amplitude(1): Attack seconds(0): Sustain amplitude(0.5): Release seconds(0.1): ",
        "Waveform name(w): Envelope name(e): ",
        "w : square, amplitude 0.5\n",
        "short : AR, maximum amplitude 1, attack seconds 0.01, sustain amplitude 0.6, release seconds 0.2\n",
        "i : waveform w, envelope short\n",
        "s : instrument j, 1 note\n",
        "0 0.25 A4(440.0)\n",
    ):
        assert text in output
    assert "INSTRUMENT j\n    WAVEFORM w square\n      AMPLITUDE 0.5\n" in Path("a.score").read_text()


@pytest.mark.parametrize(
    ("mistake", "status"),
    [
        ("dance", 0),
        ("score-set-time-signature 3 0", 0),
        ("score-add-waveform w", 0),
        ("score-add-waveform v wobble", 0),
        ("score-add-waveform v mixed 1 2 w v", 0),
        ("score-edit-envelope e 1 1 1 1 never", 0),
        ("score-edit-instrument i w missing", 0),
        ("score-staff-add-note s 1 q H4", 0),
        ("score-render x.wav 8000 12", 0),
        ("score-read missing.score", 1),
        ("score-write before.score/inside", 1),
        ("score-write program.jsb", 1),
        ("score-render before.score/inside.wav 8000 8", 1),
    ],
)
def test_a_mistake_gets_one_message_and_changes_nothing_and_one_about_a_file_fails_the_script(mistake, status):
    done = edit(f"{BUILD} score-write before.score {mistake} score-write after.score", status=status)
    assert done.stderr.count("error: ") == 1
    assert Path("after.score").read_text() == Path("before.score").read_text()
    assert len(list(Path().iterdir())) == 2


def test_mixed_and_fm_waveforms_are_added_listed_and_saved():
    added = "score-add-waveform bell fm-synthesis 0.5 3 1.4 score-add-waveform both mixed 0.8 2 w bell"
    output = edit(f"{BUILD} {added} score-edit-waveform w 0.25 score-list-waveforms score-write a.score").stdout
    assert "Amplitude: Beta: Frequency ratio: " in output
    assert "Amplitude: Number of waveforms: Waveform name: Waveform name: " in output
    assert "bell : fm-synthesis, amplitude 0.5, beta 3, frequency ratio 1.4\n" in output
    assert "both : mixed, amplitude 0.8, of w and bell\n" in output
    assert (
        "WAVEFORM both mixed AMPLITUDE 0.8 WAVEFORM w square AMPLITUDE 0.25 WAVEFORM-END "
        "WAVEFORM bell fm-synthesis AMPLITUDE 0.5 BETA 3 FREQUENCY-RATIO 1.4 WAVEFORM-END WAVEFORM-END"
    ) in " ".join(Path("a.score").read_text().split())


def test_it_makes_no_mixture_that_could_not_be_read_back():
    doubling = " ".join(f"score-add-waveform w{n + 1} mixed 1 2 w{n} w{n}" for n in range(7))
    assert "mixes too many" in edit(f"score-add-waveform w0 sine 1 {doubling} score-write a.score").stderr
    assert "w6 : mixed" in edit("score-list-waveforms", "a.score").stdout


def test_menu_echo_and_comments():
    lines = (
        edit("# echo no\n#echo no\ncomment quit\necho  two  words\nmenu quit echo late")
        .stdout.replace("Choice? ", "")
        .splitlines()
    )
    names = [line.split(" - ")[0].strip() for line in lines[2:]]
    assert lines[:2] == ["two  words", "Options are:"]
    assert names == sorted(names)
    assert len(names) == 25


def test_a_file_is_opened_or_imported():
    edit("score-write copy.score", EXAMPLES / "music_box.score")
    assert "STAFF bells bell" in Path("copy.score").read_text()
    write("p.jsb", "Main |: <?> n <:> C + n :|")
    assert "0 0.25 E4(329.6)" in edit("score-read p.jsb 2 score-show-staff voice1").stdout


def test_at_a_terminal_it_completes_and_asks_before_dropping_work():
    with Terminal("--edit") as terminal:
        terminal.expect("Choice?")
        terminal.type("score-set-te\t")
        terminal.expect("mpo")
        terminal.type("\r")
        for question, answer in (
            ("Beats per minute:", "77"),
            ("Choice?", "quit"),
            ("unsaved", "no"),
            ("Choice?", "score-write a.score quit"),
        ):
            terminal.expect(question)
            terminal.type(f"{answer}\r")
        assert terminal.exit_status() == 0
    assert "TEMPO 77" in Path("a.score").read_text()
