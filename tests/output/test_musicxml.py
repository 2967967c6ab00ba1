"""MusicXML, as music21 reads it back."""

from fractions import Fraction
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given, settings
from music21 import converter, harmony
from strategies import programs
from support import EXAMPLES, load_example, midi_notes, play, read_abc

from jsbach.music.performance import perform
from jsbach.output.midi import write_midi
from jsbach.output.musicxml import write_musicxml
from jsbach.output.notation import lay_out

SILENT = ("euclid", "hanoi_words")


def musicxml(score):
    return write_musicxml(score, lay_out(score))


def read_back(score):
    """music21 unfolds the repeats. Ties are joined here, as it cannot follow them through several voices."""
    notes = []
    for part in converter.parse(musicxml(score), format="musicxml").parts:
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
    assert read_back(score) == midi_notes(write_midi(perform(score)))


@settings(max_examples=30)
@given(programs(denominators=(1, 2, 4, 8, 16, 3, 6, 12)))
def test_random_scores_read_back(program):
    assert read_back(play(program.text)) == program.notes


def test_everything_on_the_page_is_in_the_file():
    root = fromstring(musicxml(read_abc((Path(__file__).parents[1] / "samples/every_feature.abc").read_text())))

    def texts(path):
        return [element.text for element in root.iterfind(f".//{path}")]

    def values(path, name):
        return [element.get(name) for element in root.iterfind(f".//{path}")]

    assert (root.get("version"), texts("work-title"), texts("staves")) == ("4.0", ["Every feature"], ["2"])
    assert (texts("key-step"), texts("fifths"), texts("time/beats")) == (["F", "C", "G"], ["-2"], ["2+3", "3"])
    assert (values("sound", "tempo"), texts("per-minute"), texts("midi-program")[0]) == (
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
