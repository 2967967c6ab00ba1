"""The page. LilyPond's own MIDI file proves that it holds the right notes at the right times."""

import re
import subprocess
from fractions import Fraction
from itertools import zip_longest
from pathlib import Path

import pypdf
import pytest
from hypothesis import Phase, given, settings
from strategies import EVERYDAY, programs
from support import EXAMPLES, assert_same_notes, heard, load_example, midi_notes, pdf_text, play, read_abc, run_program

import jsbach
from jsbach.music.events import Note, Tone
from jsbach.music.marks import Ornament, Tremolo
from jsbach.music.pitch import Pitch
from jsbach.music.score import Score, Voice
from jsbach.output.lilypond import Engraving
from jsbach.output.notation import lay_out
from jsbach.output.style import PageStyle
from jsbach.rendering.tools import LILYPOND

PAGES = Path(__file__).parent / "pages"
TICK = Fraction(1, 384)


def engraving(score, style=PageStyle()):  # noqa: B008
    return Engraving(score, lay_out(score, style), style)


def music(score):
    """The lines of each voice, without the tempo and the opening meter."""
    voices = re.findall(r"(?ms)^voice\w+ = \{\n(.*?)\n\}", engraving(score).text())
    return [
        " ".join(re.sub(r"\\numericTimeSignature \\time 4/4|\\tempo 4 = 120", "", voice).split()) for voice in voices
    ]


def engrave_all(scores, styles=()):
    """In one run of LilyPond, which must have nothing to say."""
    for number, (score, style) in enumerate(zip_longest(scores, styles, fillvalue=PageStyle())):
        Path(f"{number}.ly").write_text(engraving(score, style).text(), encoding="utf-8")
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
        ("Meter 6 8 <:> {C@2 D@4}", r"c'4.~ c'8 d'4"),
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
        r"""\time 2/4 \partial 8 \clef "treble" \key g \major d'8 \startRepeat """
        r"""\grace { a''8 } g'8[( a'8]) b'8[-. c''!8] \set Score.repeatCommands = #`((volta "1.")) | """
        r"""\barLength #5/8 d''2 e''8 \set Score.repeatCommands = #`((volta #f) (volta "2.")) \bar ":|." """
        r'''\barLength #1/4 d''4 \set Score.repeatCommands = #`((volta #f)) \bar "|."'''
    )


def test_lilypond_plays_what_we_play_in_every_example_program_with_no_signs():
    paths = [path for path in sorted(EXAMPLES.iterdir()) if path.suffix in (".jsb", ".bzl")]
    scores = [load_example(path) for path in paths if not re.search(r'Bar "|Mark ', path.read_text("utf-8"))]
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


def test_the_samples_print_their_words_on_one_page_each():
    paths = sorted(PAGES.iterdir())
    engrave_all([jsbach.load(path) for path in paths])
    assert {len(pypdf.PdfReader(f"{number}.pdf").pages) for number in range(len(paths))} == {1}
    text = {
        path.stem: pdf_text(f"{number}.pdf").replace(" ", "").replace("ﬁ", "fi") for number, path in enumerate(paths)
    }
    for name, words in {
        "annotations": "first second third slow then fast smoothly",
        "header-fields": "TheCrookedGatepost Jig AABA NetherMarshland TheSecondFigure",
        "key-names-octave": "contrabassoon",
        "repeats-upbeat": "Miller’s",
        "text-blocks": "verse Chorus Shutter land.",
    }.items():
        assert [word for word in words.split() if word not in text[name]] == []
    assert ";" not in text["annotations"]
    assert "#" not in text["chord-symbols"]


def test_every_sign_is_engraved_without_a_warning():
    ornaments = [Note(Fraction(1, 8), (Tone(Pitch(28)),), marks=(mark,)) for mark in [*Ornament, Tremolo(3)]]
    form = 'K:G\n!segno!({a}G)A|::B2 "^Fine"c2|["at first" d4\n%%text between\ne4::|["last" "D.S."g4{ab}|]'
    engrave_all([Score(voices=[Voice(events=ornaments)]), read_abc(form)])
    assert all(words in pdf_text("1.pdf") for words in ("Fine", "between", "3×", "last", "D.S."))


def test_every_ornament_leaves_a_trace_in_the_file():
    def text(*marks):
        return engraving(Score(voices=[Voice(events=[Note(Fraction(1), (Tone(Pitch(28)),), marks=marks)])])).text()

    assert len({text(), *map(text, Ornament)}) == len(Ornament) + 1


def test_lilypond_plays_drums_and_a_transposing_part_as_they_sound():
    kit = 'Voice "kit" Instrument "drums" <:> {(Drum "kick") {(Drum "snare") (Drum "hihat")}}'
    score = play(f'Key "F" Written "Bb" Symbol "Bb7" <:> {{F B}} {kit}')
    engrave_all([score])
    assert_same_notes(midi_notes("0.midi"), heard(score), TICK)


def test_a_key_that_changes_under_a_heading_is_given_once():
    second_score = engraving(read_abc("K:G\nG4|\nT:Trio\nK:F\nF4|]")).text(midi=False).split(r"\score")[-1]
    assert r"\key g" not in second_score


def test_an_added_meter_needs_no_command_that_later_versions_lack():
    text = engraving(read_abc("M:2+3/8\nK:C\nC5|]")).text()
    assert r'\sumOfBeats "2+3" "8" \time 5/8' in text
    assert "compoundMeter" not in text


def test_paper_names_and_cropping():
    score = play('Title "Up" Key "D" <:> {D E F}')
    styles = [PageStyle(), PageStyle("letter", names=True), PageStyle(crop=True)]
    engrave_all([score] * 3, styles)
    a4, letter, cropped = (pypdf.PdfReader(f"{number}.pdf").pages[0] for number in range(3))
    assert [(round(page.mediabox.width), round(page.mediabox.height)) for page in (a4, letter)] == [
        (595, 842),
        (612, 792),
    ]
    assert cropped.mediabox.width < 300 and cropped.mediabox.height < 130
    assert [set("DEF") & set(page.extract_text()) for page in (a4, letter)] == [set(), set("DEF")]


def test_a_tuplet_of_hidden_rests_does_not_crash_lilypond():
    engrave_all([read_abc(f"L:1/4\nK:D\n{music}\nw:a\n") for music in ("(3xxx G|", "x/3|G")])
