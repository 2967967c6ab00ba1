"""The layout that the PDF, MusicXML and the web page share."""

from fractions import Fraction
from pathlib import Path

import pytest
from support import play, read_abc

import jsbach
from jsbach.music.events import BASS, TREBLE, Clef, Tempo, TextStyle
from jsbach.music.key import Key
from jsbach.music.marks import Annotation, ChordSymbol, Fingering, Ornament, SlurStyle, Span
from jsbach.output.notation import lay_out
from jsbach.output.notation.model import Ottava, TempoWords
from jsbach.output.notation.parts import parts_of
from jsbach.output.notation.texts import curled, name_lines, title_as_read
from jsbach.output.style import PageStyle

PAGES = Path(__file__).parent / "pages"
BAR = "G2BG dGBG"
FOUR = f"{BAR}|" * 4


def sample(name):
    return lay_out(jsbach.load(PAGES / name))


def tune(music, meter="4/4"):
    return lay_out(read_abc(f"M:{meter}\nL:1/8\nK:G\n{music}\n"))


def bars_of_lines(sheet):
    """How many bars each line has. An upbeat is a ^."""
    text = "".join(" " * m.starts_line + ("o" if m.counted else "^") for m in sheet.lines[0].measures)
    return " ".join(("^" if line[0] == "^" else "") + str(line.count("o")) for line in text.split())


def signs(line, kind):
    return [sign for symbol in line.symbols for sign in symbol.signs if isinstance(sign, kind)]


@pytest.mark.parametrize(
    ("music", "lines"),
    [
        (f"{FOUR}{BAR}|\n{BAR}|{BAR}|{BAR}|]", "5 3"),
        (f"{FOUR}{FOUR}{FOUR}{FOUR}", "4 4 4 4"),
        (f"{FOUR}{FOUR}\n{FOUR}", "4 4 4"),
        (f"{BAR}|{BAR}|{BAR}:|" * 2 + f"{BAR}|{BAR}|{BAR}|{BAR}|{BAR}|]", "3 3 5"),
        (f"{FOUR}\nG8|]", "5"),
        (f"{FOUR}G2\nBG dGBG|{BAR}|{BAR}|G2BG d\nGBG||{BAR}|G2B\nG dGBG|{BAR}|{BAR}|]", "4 4 4"),
        (f"D2|{BAR}|{BAR}|{BAR}|G6:|d2|\n{FOUR}", "^4 ^4"),
        (f"D2|{BAR}|{BAR}|{BAR}|G6\nd2|{FOUR}", "^4 ^4"),
        ("G8|$G8|G8|$G8|]", "1 2 1"),
    ],
    ids=["typed", "one line", "too long", "strains", "stub", "wrapped", "upbeat moves", "typed upbeat", "forced"],
)
def test_lines(music, lines):
    assert bars_of_lines(tune(music)) == lines


@pytest.mark.parametrize(
    ("name", "lines"),
    [("strains.abc", "^4 4 ^4 4"), ("linebreak-marks.abc", "4 4 4"), ("hymn-one-page.abc", "4 4 4 4")],
)
def test_lines_of_the_samples(name, lines):
    assert bars_of_lines(sample(name)) == lines


def test_print_shrinks_to_keep_all_the_typed_lines_but_not_for_one():
    jig = "GAB cBA|" * 8
    kept, broken = tune(f"{jig}\n{jig}\n{jig}", "6/8"), tune(f"{jig}\n{jig}{jig}", "6/8")
    assert (bars_of_lines(kept), kept.scale < 1) == ("8 8 8", True)
    assert (bars_of_lines(broken), broken.scale) == ("4 4 4 4 4 4", 1)


def test_a_hymn_is_smaller_on_shorter_paper():
    score = jsbach.load(PAGES / "hymn-one-page.abc")
    assert lay_out(score).scale == 0.8
    score.scale = None
    assert lay_out(score, PageStyle("letter")).scale < lay_out(score).scale < 1


def test_lines_are_alike_in_fullness():
    waltz = "FA|" + "D2F2A2|d4 f>e|d2F2^G2|A4 A2|f3e d2|c4 Bc|d2d2A2|F2D2:|fe|" + "f2g2a2|a4 gf|e2f2g2|g4 g2|" * 4
    assert bars_of_lines(tune(waltz, "3/4")) == "^8 ^8 8"


def test_a_line_of_a_song_starts_with_its_upbeat():
    words, phrase = "and so we sing a-long the way a-head now ", "G G G A A A B B B G@2"
    sheet = lay_out(play(f'Meter 3 4 Lyrics "{words * 3}" <:> D Bar "|" <:> {{{phrase} D {phrase} D {phrase}}}'))
    assert bars_of_lines(sheet) == "^4 ^4 ^4"
    assert [m.symbols[0].syllable(0).text for m in sheet.lines[0].measures if m.starts_line] == ["and", "and"]


@pytest.mark.parametrize(
    ("music", "numbers"),
    [
        ("D2|G8|G6:|d2|g8|]", [0, 1, 2, 2, 3]),
        ("G8|G4||A4|G8|]", [1, 2, 2, 3]),
        ("G8|G8||d2|g8|]", [1, 2, 2, 3]),
        (f"{FOUR}{BAR}\n{FOUR}", list(range(1, 10))),
        ("D2|G6[1 B2|G6:|2 A2|g6|]", [0, 1, 1, 2, 2, 3]),
        ("G8|G8::g8|g8:|", [1, 2, 3, 4]),
        ("D2|G8|1 G6:|2 G2||g8|]", [0, 1, 2, 3, 4]),
        ("G4|" * 8 + "|" + "A4|" * 4, list(range(1, 13))),
    ],
)
def test_bar_numbers(music, numbers):
    assert [measure.number for measure in tune(music).lines[0].measures] == numbers


def test_a_later_strain_gets_its_opening_repeat():
    measures = sample("repeats-upbeat.abc").lines[0].measures
    assert [(m.number, m.counted) for m in measures if m.opens_repeat] == [(0, False), (8, False)]
    assert not any(measure.opens_repeat for measure in tune("G8:|A8|]").lines[0].measures)


def test_the_bar_lines_of_a_program():
    sheet = lay_out(play('Meter 3 4 <:> G Bar "|:" <:> A@2. Bar "[1" <:> B@2. Bar ":|" Bar "[2" <:> C5@2'))
    shown = [(m.length * 4, m.opens_repeat, m.ending, m.closes_repeat) for m in sheet.lines[0].measures]
    assert shown == [(1, False, (), False), (3, True, (), False), (3, False, (1,), True), (2, False, (2,), False)]


def test_a_missing_bar_line_is_taken_from_the_other_voice():
    assert tune("V:1\nG8|A8|B8|]\nV:2\nG8 A8|B8|]").aligned
    assert not tune("V:1\nG8|A8|]\nV:2\nG6|A8|]").aligned
    assert not tune("V:1\nG|G|]\nV:2\nGG|G|]").aligned


def test_heading_and_texts():
    sheet = sample("header-fields.abc")
    assert sheet.heading == ("The Crooked Gatepost", "", "Jig\nPlay AABA", "Made up for this page\nNether Marshland")
    assert {at: [b.style for b in blocks] for at, blocks in sheet.texts.items()} == {4: [TextStyle.HEADING]}
    assert sorted(sample("text-blocks.abc").texts) == [0, 4, 8]


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("'Tis o'er", "’Tis o’er"),
        ("Music: 'Angel's Song' by Monk", "Music: ‘Angel’s Song’ by Monk"),
        ('said, "Come," -- and went', "said, “Come,” – and went"),
    ],
)
def test_quotes_are_curly(typed, printed):
    assert curled(typed) == printed


def test_titles_and_names():
    assert title_as_read("Cock and Hen, the (2nd setting)") == "The Cock and Hen (2nd setting)"
    assert title_as_read("the Cock and Hen") == "The Cock and Hen"
    assert title_as_read("Nearer, My God") == "Nearer, My God"
    assert name_lines("second_contrabassoon") == ["second", "contrabassoon"]


def test_the_remarks_on_a_note_keep_their_order():
    first = next(sample("annotations.abc").lines[0].symbols)
    assert first.marks == (Annotation("first\nsecond\nthird"),)


def test_a_digit_in_quotes_is_a_finger():
    marks = [symbol.marks for symbol in tune('"4"G4 "7"A4|').lines[0].symbols]
    assert marks == [(Fingering(4),), (ChordSymbol("7"),)]


def test_jumps_stand_once_at_the_end_of_their_bar():
    sheet = tune('V:1\nG8|A8|]\nV:2\n"^Fine"G4 G4|A4 "D.C."A4|]\nV:3\nG8|!D.C.!A8|]')
    assert [measure.jumps for measure in sheet.lines[0].measures] == [("Fine",), ("D.C.",)]
    assert not any(symbol.marks for line in sheet.lines for symbol in line.symbols)


def test_slurs_know_their_depth_and_style():
    symbols = list(tune(".(GA) ((Bc) d) ({e}f) z2|").lines[0].symbols)
    assert [symbol.slurs_starting for symbol in symbols[:3]] == [(0,), (), (0, 1)]
    assert symbols[0].slur_styles == {0: SlurStyle(dotted=True)}
    assert [symbol.grace_slur for symbol in symbols] == [False] * 5 + [True, False]


def test_a_wavy_trill_has_both_its_ends():
    marks = [symbol.marks for symbol in tune("!trill)!G2 !trill(!!trill)!A2 !trill(!B2 c2|").lines[0].symbols]
    assert marks == [(), (Ornament.TRILL,), (Span.TRILL_START,), (Span.TRILL_END,)]


def test_triplets_and_a_long_rest():
    line = sample("triplets-long-rest.abc").lines[0]
    assert {symbol.shape.value for symbol in line.symbols if symbol.tuplet and symbol.bracketed} == {Fraction(1, 4)}
    assert [(m.number, m.long_rest) for m in line.measures if m.long_rest] == [(3, 8)]


@pytest.mark.parametrize(("music", "bracketed"), [("GA(3BAG", True), ("GA (3BAG", False), ("G(3B/A/G/", False)])
def test_a_triplet_inside_a_longer_beam_keeps_its_bracket(music, bracketed):
    assert {symbol.bracketed for symbol in tune(music).lines[0].symbols if symbol.tuplet} == {bracketed}


def test_a_rest_beside_a_hidden_one_stands_in_the_middle():
    lines = tune("%%score (1 2)\nV:1\nB4 x4|]\nV:2\nG4 z4|]").lines
    assert [line.measures[0].symbols[1].centred for line in lines] == [False, True]


def test_a_shared_staff_prints_a_pause_or_a_silence_once():
    for staff in sample("shared-staff.abc").staves:
        symbols = [symbol for line in staff.lines for symbol in line.symbols]
        assert sum(Ornament.FERMATA in symbol.marks for symbol in symbols) == 2
        assert [symbol.length * 4 for symbol in symbols if not symbol.tones and not symbol.doubled] == [1, 2]
    below = tune("%%score (1 2)\nV:1\n!invertedfermata!B8|]\nV:2\nHG8|]")
    assert sum(len(symbol.marks) for line in below.lines for symbol in line.symbols) == 1


def test_two_hands_get_a_brace_changes_of_clef_and_a_dotted_beat():
    [piano] = sample("piano-piece.jsb").groups
    right, left = (staff.lines[0] for staff in piano.staves)
    assert signs(left, Clef)[:3] == [BASS, TREBLE, BASS]
    assert signs(right, Tempo) == [Tempo(Fraction(90), Fraction(3, 8))]


def test_a_folk_tune_keeps_the_treble_clef_but_a_left_hand_does_not():
    low = "G,2D2 D,2B,2|"
    assert signs(tune(f"{low}G,2D2 D2B,2|").lines[0], Clef) == [TREBLE]
    assert signs(tune(f"V:1\nd8|\nV:2\n{low}").lines[1], Clef) == [BASS]


def test_an_octave_sign_starts_neither_in_a_tie_nor_over_a_rest():
    [line] = lay_out(play("<:> {_@1 E3 B2 G2 A1@2 F1 E1 C1 D1@1}")).lines
    [start] = (symbol for symbol in line.symbols if Ottava(-1) in symbol.signs)
    assert start.tones and not start.tied_from


def test_a_bar_far_from_its_key_is_respelled():
    def names(sheet):
        return [" ".join(t.pitch.name for s in m.symbols for t in s.tones) for m in sheet.lines[0].measures]

    assert names(sample("transpose-spelling.jsb")) == ["C E G D", "Db F Ab Eb", "D F# A E", "Eb G Bb F", "E G# B F#"]
    assert names(lay_out(play('<:> F##@1 Key "Cb" <:> {F A C5 G}'))) == ["F##", "Fb Ab Cb Gb"]


def test_drums_have_their_clef_and_no_key():
    [line] = lay_out(play('Key "D" Instrument "drums" <:> (Drum "snare") Instrument "oboe" <:> F')).lines
    assert [symbol.drums for symbol in line.symbols if symbol.tones] == [True, False]
    assert [clef.sign for clef in signs(line, Clef)] == ["percussion", "G"]
    assert signs(line, Key) == [Key(), Key("D")]


def test_a_part_has_the_tempi_pauses_and_jumps_of_the_others():
    flute = '<:> {C@1 C@1 C@1} TempoTo 60 4 <:> C@1 Words "a tempo" <:> (Mark C@1 "fermata") Bar "D.C."'
    score = play(f'Voice "flute" Tempo 90 {flute} Voice "oboe" <:> {{_@1 _@1 _@1 E@1 E@2 E@2}}')
    [line] = lay_out(parts_of(score)["oboe"]).lines
    assert (line.voice, line.measures[0].long_rest, line.measures[-1].jumps) == (1, 3, ("D.C.",))
    assert (signs(line, Tempo), signs(line, TempoWords)) == ([Tempo(Fraction(90))], [TempoWords("rit.")])
    assert [symbol.marks for symbol in line.measures[-1].symbols] == [(Annotation("a tempo"),), (Ornament.FERMATA,)]
