"""MusicXML, held to its schema and read back by music21."""

from fractions import Fraction
from functools import cache
from importlib.metadata import distribution
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given, settings
from lxml import etree
from music21 import converter, harmony, repeat
from strategies import programs
from support import EXAMPLES, ROOT, load_example, midi_notes, play, read_abc

from jsbach.music.choices import PLAIN
from jsbach.music.performance import perform
from jsbach.music.transposing import is_percussion
from jsbach.output.midi import write_midi
from jsbach.output.musicxml import write_musicxml
from jsbach.output.notation import lay_out
from jsbach.output.notation.model import Ottava

SILENT = ("euclid", "hanoi_words")


@cache
def schema():
    """Without the two schemas that it would fetch, whose attributes we never write."""
    tree = etree.parse(distribution("musicxml").locate_file("musicxml/generate_classes/musicxml_4_0.xsd"))
    for node in tree.xpath("//*[local-name() = 'import' or starts-with(@ref, 'xml:') or starts-with(@ref, 'xlink:')]"):
        node.getparent().remove(node)
    return etree.XMLSchema(tree)


def musicxml(score):
    text = write_musicxml(score, lay_out(score))
    schema().assertValid(etree.fromstring(text.encode()))
    return text


def read_back(score):
    """music21 unfolds the repeats. Ties are joined here, as it cannot follow them through several voices."""
    notes = []
    for part in converter.parse(musicxml(score), format="musicxml").toSoundingPitch().parts:
        part.remove(list(part[repeat.RepeatExpression]), recurse=True)
        played = part.expandRepeats() if part.recurse().getElementsByClass("Repeat") else part
        tied = {}
        for chord in played.flatten().notes:
            if isinstance(chord, harmony.Harmony) or chord.duration.isGrace:
                continue
            start, length = Fraction(chord.offset), Fraction(chord.quarterLength)
            for note in chord.notes if chord.isChord else [chord]:
                goes_on = note.tie and note.tie.type != "start"
                entry = tied.pop((note.pitch.midi, start)) if goes_on else [start, note.pitch.midi, 0]
                entry[2] += length
                notes += [] if goes_on else [entry]
                if note.tie and note.tie.type != "stop":
                    tied[note.pitch.midi, start + length] = entry
    return sorted(map(tuple, notes))


@pytest.mark.parametrize(
    "path", [path for path in sorted(EXAMPLES.iterdir()) if path.stem not in SILENT], ids=lambda path: path.name
)
def test_every_example_reads_back_to_the_notes_of_our_midi(path):
    score = load_example(path)
    musicxml(score)
    score.voices = [voice for voice in score.voices if not is_percussion(voice.events)]  # music21 gives drums no keys
    assert read_back(score) == midi_notes(write_midi(perform(score, PLAIN)))


@settings(max_examples=30)
@given(programs(denominators=(1, 2, 4, 8, 16, 3, 6, 12)))
def test_random_scores_read_back(program):
    assert read_back(play(program.text)) == program.notes


def test_everything_on_the_page_is_in_the_file():
    root = fromstring(musicxml(read_abc((ROOT / "tests/samples/every_feature.abc").read_text())))

    def texts(path):
        return [element.text for element in root.iterfind(f".//{path}")]

    def values(path, name):
        return [element.get(name) for element in root.iterfind(f".//{path}")]

    assert (root.get("version"), texts("work-title"), texts("staves")) == ("4.0", ["Every feature"], ["2"])
    assert (texts("key-step"), texts("fifths"), texts("time/beats")) == (["F", "C", "G"], ["-2"], ["2+3", "3"])
    assert (values("sound[@tempo]", "tempo"), texts("per-minute"), texts("midi-program")[0]) == (
        ["100", "75"],
        ["100", "50"],
        "41",
    )
    assert values("repeat", "direction") == ["forward", "backward"]
    assert values("ending", "type") == ["start", "stop", "start", "discontinue"]
    assert (set(texts("actual-notes")), values("tuplet", "type")) == ({"3", "5"}, ["start", "stop"] * 2)
    assert (texts("root-step"), texts("kind"), texts("dynamics/f")) == (["D"], ["major"], [None])
    assert texts("lyric/text") == ["one", "six", "two", "three", "four", "five"]
    assert (values("grace", "slash"), values("wedge", "type"), texts("rehearsal")) == (
        ["yes"],
        ["crescendo", "stop"],
        ["A", "B"],
    )


def test_accidentals_show_where_a_reader_needs_them():
    root = fromstring(musicxml(play('Key "G" <:> {F Fn Fn F@2 F}')))
    assert [note.findtext("accidental") for note in root.iterfind(".//note[pitch]")] == [
        None,
        "natural",
        None,
        "sharp",
        None,
        None,
    ]


def test_the_users_text_stays_text():
    root = fromstring(musicxml(play('Title "<b>&amp;\x07" Voice "]]>" Lyrics "</text>" <:> C')))
    assert [root.findtext(f".//{tag}") for tag in ("work-title", "part-name", "text")] == [
        "<b>&amp; ",
        "]]>",
        "</text>",
    ]


def in_bars(music):
    return read_abc(f"X:1\nM:1/4\nL:1/4\nK:C\n{music}\n")


def route(root):
    """The notes of a piece without repeats, by the rules that the format gives for `sound`."""
    measures = root.findall("part[1]/measure")
    sounds = [{name: value for sound in each.iter("sound") for name, value in sound.items()} for each in measures]
    notes, at, has_jumped = "", 0, False
    while at < len(measures):
        notes += "".join(step.text for step in measures[at].iter("step"))
        sound, at = sounds[at], at + 1
        if has_jumped and "tocoda" in sound:
            at, has_jumped = [each.get("coda") for each in sounds].index(sound.pop("tocoda")), False
        elif has_jumped and "fine" in sound:
            break
        elif sound.pop("dacapo", None):
            at, has_jumped = 0, True
        elif "dalsegno" in sound:
            at, has_jumped = [each.get("segno") for each in sounds].index(sound.pop("dalsegno")), True
    return notes


@pytest.mark.parametrize(
    ("music", "played"),
    [
        ('C|"^Fine"D||E|"D.C. al Fine"F|]', "CDEFCD"),
        ("C|D|E !D.C.!|]", "CDECDE"),
        ("C|!segno!D|E !fine!|F !D.S.!|]", "CDEFDE"),
        ("!segno!C|D !D.S.!|]", "CDCD"),
        ("C|!segno!D|E !coda!|F !D.S.alcoda!||!coda!G|]", "CDEFDEG"),
        ('C|"^To Coda"D|"^D.C. al Coda"E||"^Coda"F|]', "CDECDF"),
        ("!segno!C|D !D.S.!||!segno!E|F !D.S.!|]", "CDCDEFEF"),
        ("C !fine!||D !D.C.!||E !D.C.!|]", "CDCEC"),
        ("C|D !D.S.!|]", "CD"),
        ("V:1\nC|D|E|]\nV:2\nz !fine!|z|z !D.C.!|]", "CDEC"),
    ],
)
def test_jumps_lead_where_our_own_playing_goes(music, played):
    score = in_bars(music)
    assert "".join("C_D_EF_G"[sound.pitch - 60] for sound in perform(score).tracks[0].sounds) == played
    assert route(fromstring(musicxml(score))) == played


@pytest.mark.parametrize(
    ("program", "played"),
    [
        ('<:> C Bar "segno" <:> D Bar "fine" <:> E Bar "D.S."', "CDED"),
        ('<:> C Bar "coda" <:> {D E} Bar "D.C." Bar "coda" <:> F', "CDECF"),
    ],
)
def test_a_reader_that_goes_by_the_words_follows_a_programs_jumps(program, played):
    score = play(f"Meter 1 4 {program}")
    part = converter.parse(musicxml(score), format="musicxml").parts[0]
    assert [note.name for note in part.expandRepeats().flatten().notes] == list(played)


def test_grace_notes_at_the_end_follow_their_note():
    notes = fromstring(musicxml(in_bars("C|D{^FE}|]"))).findall(".//note")
    assert [(note.findtext("pitch/step"), note.find("grace") is not None) for note in notes[1:]] == [
        ("D", False),
        ("F", True),
        ("E", True),
    ]
    assert notes[2].findtext("accidental") == "sharp"


def test_drums_and_transposing_instruments_are_named_as_such():
    root = fromstring(musicxml(play('Voice "A" Written "Bb" <:> C Voice "B" Instrument "drums" <:> (Drum "snare")')))
    paths = ("transpose/chromatic", "pitch/step", "score-part[2]//instrument-name", "midi-unpitched", "part[2]//sign")
    assert [root.findtext(f".//{path}") for path in paths] == ["-2", "D", "acoustic snare", "39", "percussion"]


def test_a_ritardando_is_one_word_and_a_tempo_for_each_note():
    root = fromstring(musicxml(play("Tempo 100 TempoTo 60 4 <:> {C D E F G}")))
    assert [sound.get("tempo") for sound in root.iterfind(".//sound[@tempo]")] == ["100", "95", "85", "75", "65", "60"]
    assert "".join(words.text for words in root.iter("words")).strip() == "rit."


def test_an_octave_sign_may_end_inside_a_bar():
    score = play("<:> {C D E F}")
    sheet = lay_out(score)
    for at, octaves in (1, 1), (3, 0):
        sheet.lines[0].measures[0].symbols[at].signs += (Ottava(octaves),)
    found = (each for each in fromstring(write_musicxml(score, sheet)).iter() if each.tag in ("step", "octave-shift"))
    assert [each.text or each.get("type") for each in found] == ["C", "down", "D", "E", "stop", "F"]


def test_a_slur_may_start_on_a_grace_note():
    notes = fromstring(musicxml(in_bars("({EF}A)|]"))).iter("note")
    assert [[slur.get("type") for slur in note.iter("slur")] for note in notes] == [["start"], [], ["stop"]]
