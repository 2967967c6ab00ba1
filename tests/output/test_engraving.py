"""The page. LilyPond's own MIDI file proves that it holds the right notes at the right times."""

import re
import subprocess
from fractions import Fraction
from pathlib import Path

import pypdf
import pytest
from hypothesis import Phase, given, settings
from strategies import EVERYDAY, programs
from support import EXAMPLES, assert_same_notes, heard, load_example, midi_notes, pdf_text, play, read_abc, run_program

import jsbach
from jsbach.output.lilypond import Engraving
from jsbach.output.notation import lay_out
from jsbach.rendering.tools import LILYPOND

TICK = Fraction(1, 384)


def engraving(score):
    return Engraving(score, lay_out(score))


def music(score):
    """The lines of each voice, without the tempo and the opening meter."""
    voices = re.findall(r"(?ms)^voice\w+ = \{\n(.*?)\n\}", engraving(score).text())
    return [
        " ".join(re.sub(r"\\numericTimeSignature \\time 4/4|\\tempo 4 = 120", "", voice).split()) for voice in voices
    ]


def engrave_all(scores):
    """In one run of LilyPond, which must have nothing to say."""
    for number, score in enumerate(scores):
        Path(f"{number}.ly").write_text(engraving(score).text(), encoding="utf-8")
    names = [f"{number}.ly" for number in range(len(scores))]
    done = subprocess.run(
        [LILYPOND.find(), "--loglevel=WARNING", "-dmidi-extension=midi", *names], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("<:> {C D}", r"c'4 d'4 r2"),
        ("<:> {C@2. D@2}", r"c'2. d'4~ | d'4 r4 r2"),
        ("<:> (Hold C 5 16) <:> (Hold _ 11 16)", r"c'4~ c'16 r16 r8 r2"),
        ("<:> {C D E}@12 <:> _@2.", r"\tweak bracket-visibility ##f \tuplet 3/2 { c'8[ d'8 e'8] } r4 r2"),
        ("<:> {C D E F G A B C5}@8", r"c'8[ d'8 e'8 f'8] g'8[ a'8 b'8 c''8]"),
        ("<:> {F## Bb {C E}@2}", r"fisis'4 bes'4 <c' e'>2"),
        ("<:> {_@1 C@1}", r"R1 | c'1"),
        ("Meter 6 8 <:> {C@2 D@4}", r"\tempo 4. = 80 c'4.~ c'8 d'4"),
        ('Dynamic "p" <:> {_@2 C@2}', r"r2 c'2\p"),
    ],
)
def test_rhythm_is_spelled_as_a_musician_would(statements, expected):
    [voice] = music(play(statements))
    assert voice.split('"treble" ')[1] == rf'{expected} \bar "|."'


@pytest.mark.parametrize(("notes", "clefs"), [("C G5", ["treble"]), ("C2 C", ["bass"]), ("C2 C6", ["treble", "bass"])])
def test_the_clef_suits_the_notes(notes, clefs):
    text = engraving(play(f"<:> {{{notes}}}")).text()
    assert re.findall(r'\\clef "(\w+)"', text) == clefs
    assert ("PianoStaff" in text) == (len(clefs) == 2)


def test_a_late_voice_has_its_name_key_and_rests():
    score = play('<:> C@1 Sync Voice "low" Key "F" <:> B2@1')
    assert music(score)[1] == r'\clef "bass" \key f \major R1 | bes,1 \bar "|."'
    assert 'instrumentName = "low"' in engraving(score).text()


def test_abc_is_engraved_as_written():
    [voice] = music(read_abc('M:2/4\nL:1/8\nK:G\n"D"D|:({a}GA) .B=c|1 d4 e:|2 d2|]'))
    assert voice == (
        r"""\time 2/4 \partial 8 \clef "treble" \key g \major d'8 \bar ".|:" """
        r"""\grace { a''8 } g'8[( a'8]) b'8[-. c''!8] \set Score.repeatCommands = #`((volta "1.")) | """
        r"""\barLength #5/8 d''2 e''8 \set Score.repeatCommands = #`((volta #f) (volta "2.")) \bar ":|." """
        r'''\barLength #1/4 d''4 \set Score.repeatCommands = #`((volta #f)) \bar "|."'''
    )


def test_lilypond_plays_what_we_play_in_every_example_program():
    scores = [load_example(path) for path in sorted(EXAMPLES.iterdir()) if path.suffix in (".jsb", ".bzl")]
    scores = [score for score in scores if score.note_count]
    engrave_all(scores)
    for number, score in enumerate(scores):
        assert_same_notes(midi_notes(f"{number}.midi"), heard(score), TICK)


@pytest.mark.parametrize(
    "denominators", [EVERYDAY, (4, 8, 11, 13, 97, 101, 256, 1000, 1001, 1009)], ids=["everyday", "odd"]
)
def test_lilypond_plays_random_scores_within_a_tick(denominators):
    batch = []

    @settings(max_examples=40, phases=[Phase.generate])
    @given(programs(denominators))
    def collect(program):
        batch.append(program)

    collect()
    engrave_all([play(program.text) for program in batch])
    for number, program in enumerate(batch):
        assert_same_notes(midi_notes(f"{number}.midi"), program.notes, TICK)


def test_every_instrument_has_a_name_in_lilypond():
    engrave_all([play("for i in {1..128} |: Instrument i <:> C :|")])
    assert len(midi_notes("0.midi")) == 128


def test_a_long_score_is_engraved_in_parts_that_lose_nothing():
    score = play('Key "D" Meter 3 4 for i in {1..1000} |: <:> {(C + i % 9)@8 F@4.} :|')
    assert not engraving(score).in_one_piece
    engrave_all([score])
    assert_same_notes(midi_notes("0.midi"), heard(score), TICK)
    assert pdf_text("0.pdf").count("Piece") == 1


def test_awkward_tunes_engrave_without_a_warning():
    tunes = [
        "M:3/4\nK:D ^g\nV:1\n{g}A2B2c2|d6|e2|]\nV:2 clef=bass\nD,4|[M:2/4]A,4|D,4|D,2|]",
        "M:2+3/8\nK:C\n!<(!(C(DE)F)!<)!!f!G|(3A2B2c2 & z2x2|!>(!C5- C/8 (C)|]",
        "L:1/16\nQ:2\nK:C\nP:A\nP:B\nC|",
        "K:C\n|:CD|1EF:|2GA||[K:Bb alto]!segno!B8 c32 !breath!d/3|]\nw:a-b_ c*d-\nw:e\nW:more words",
    ]
    engrave_all([read_abc(text) for text in tunes])
    assert "more words" in pdf_text("3.pdf")


@pytest.mark.parametrize(
    "score", [read_abc("K:C\n" + "CDEF GABc " * 150), play("for i in {1..1000} |: <:> (C + i % 7)@128 :|")]
)
def test_music_with_no_room_in_a_line_still_breaks(score):
    engrave_all([score])
    assert len(pypdf.PdfReader("0.pdf").pages) > 1


def test_the_users_text_comes_out_as_typed_and_nothing_runs():
    texts = ['#(system"touch-title")', r"\markup{50%}\ ", '"$x"#(y)', r'#(z)"{%\ ']
    title, composer, voice, word = (text.strip() for text in texts)
    score = run_program(f"Main |: Title “{title}” Composer “{composer}” Voice “{voice}” Lyrics “{word}” <:> C :|")
    jsbach.render(score, "piece", "pdf")
    page = pdf_text("piece.pdf").replace(" ", "")
    assert all(text in page for text in (title, composer, voice, word)), page
    assert [path.name for path in Path().iterdir()] == ["piece.pdf"]
