"""One part for each player: what it takes over from the others, and the files that it becomes."""

from pathlib import Path

import pytest
from support import cli, pdf_text, play, read_abc, write

from jsbach.output.notation import lay_out
from jsbach.output.notation.parts import parts_of

MARCH = """X:1
T:March
M:2/4
L:1/4
Q:"Allegro" 1/4=112
K:C
V:1 name="Flute"
P:A
|:CD|EF|GA|Bc|dc|BA|GF|1 ED:|2 C2 !fine!||
P:B
[Q:"Lento" 1/4=50] c2|B2 "D.C. al Fine"|]
V:2 name="Horn in F" transpose=-7
Z7|z2|G2|z2|G2|]
"""


def voices(music):
    return read_abc(f"X:1\nM:4/4\nL:1/4\nK:C\n{music}\n")


def words(part):
    [line] = lay_out(part).lines
    return [syllable and syllable.text for syllable in (symbol.syllable(0) for symbol in line.symbols)]


def test_each_player_gets_a_pdf_with_what_only_the_first_voice_says():
    assert cli(write("march.abc", MARCH), "-f", "parts").returncode == 0
    assert sorted(path.name for path in Path().glob("*.pdf")) == ["march-Flute.pdf", "march-Horn_in_F.pdf"]
    text = " ".join(pdf_text("march-Horn_in_F.pdf").split())
    assert all(said in text for said in ("March", "Horn in F", "Allegro", "112", "Lento", "Fine", "D.C. al Fine"))
    assert "B" in text  # the second rehearsal mark
    assert "Flute" not in text


def test_a_long_rest_is_one_bar_and_stops_at_the_other_voices_endings():
    [line] = lay_out(parts_of(read_abc(MARCH))["Horn_in_F"]).lines
    form = [(bar.long_rest, bar.opens_repeat, bar.ending, bar.closes_repeat) for bar in line.measures]
    assert (form[0], *form[7:9]) == ((7, True, (), False), (0, False, (1,), True), (0, False, (2,), False))


def test_a_voice_that_has_the_repeat_written_out_gets_no_sign():
    [line] = lay_out(parts_of(voices("V:1\n|:C4|D4:|\nV:2\nE4|F4|G4|A4|]"))["2"]).lines
    assert not any(bar.closes_repeat for bar in line.measures)


@pytest.mark.parametrize(
    ("alto", "expected"),
    [
        ("CCCC|CC/D/CC|]", ["Now", "the", "day", "is", "o", "ver", "", "at", "last"]),
        ("CCCC|C2CC|]", ["Now", "the", "day", "is", "over", "at", "last"]),
        ("C4|C4|]", [None, None]),
    ],
)
def test_a_voice_that_moves_with_the_words_sings_them(alto, expected):
    score = voices(f"V:S\nGGGG|GGGG|]\nw:Now the day is o-ver at last\nV:A\n{alto}")
    assert words(parts_of(score)["A"]) == expected
    assert not any(note.lyrics for note in score.voices[1].notes)


@pytest.mark.parametrize(
    ("program", "names"),
    [
        ('Voice "r" Brace "Piano" <:> C Voice "l" Brace "Piano" <:> C3 Voice "Oboe" <:> E', ["Piano", "Oboe"]),
        ('Voice "../a: b" <:> C Voice "viola" <:> D Voice "Viola" <:> E', ["a_b", "viola", "Viola-2"]),
        ('Voice "Flute" <:> C Voice "Tacet" <:> _', ["Flute"]),
    ],
)
def test_players_and_their_file_names(program, names):
    assert list(parts_of(play(program))) == names
