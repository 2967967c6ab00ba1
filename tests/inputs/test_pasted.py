"""A text as mail, chats and web pages hand it over gives the notes of its clean twin, and true places."""

import io
from pathlib import Path

import pytest
from support import heard, write

import jsbach

SAMPLES = {
    "jsb": 'Main |:\n  Title "a > b"\n  <:> {E5 D#5} @ 8\n  <:> C\n:|\n',
    "abc": 'X:1\nT:Air\nK:G\n"D7"G>A =f-f|c\'2 A,2|\n',
    "score": "SCORE\n  INSTRUMENT i INSTRUMENT-END\n  STAFF s i\n    0 qC4\n  STAFF-END\nSCORE-END\n",
}


def each_line(text, change):
    return "".join(f"{change(number, line)}\n" for number, line in enumerate(text.splitlines(), 1))


DAMAGE = {
    "a mail's quoting": lambda text: "She wrote:\n" + each_line(text, lambda _, line: f"> > {line}") + "Thanks!\n",
    "line numbers": lambda text: each_line(text, lambda number, line: f"{number:3} {line}"),
    "a Markdown fence": lambda text: f"Here it is:\n```\n{text}```\nHave fun.\n",
    "HTML tags": lambda text: each_line(text, lambda _, line: f"{line}<br>"),
    "a mail's signature": lambda text: f"{text}-- \nA friend\n",
    "invisible characters": lambda text: each_line(text, lambda _, line: f"\u200e{line}"),
}
ABC_DAMAGE = {
    "curly quotes": lambda text: text.replace('"D7"', "“D7”").replace("'", "’"),
    "long dashes": lambda text: text.replace("-", "–"),
    "HTML entities": lambda text: text.replace(">", "&amp;gt;").replace('"', "&quot;"),
    "the codes of a mail": lambda text: text.replace("=", "=3D").replace("|c", "|=\nc"),
}


def loaded(name, text):
    messages = []
    return heard(jsbach.load(write(name, text), stdout=io.StringIO(), notify=messages.append)), messages


@pytest.mark.parametrize("extension", [True, False])
@pytest.mark.parametrize(
    ("kind", "damage"),
    [*((kind, name) for kind in SAMPLES for name in DAMAGE), *(("abc", name) for name in ABC_DAMAGE)],
)
def test_damage_is_undone_with_one_notice(kind, damage, extension):
    name = f"a.{kind}" if extension else "a.txt"
    clean, unsaid = loaded(name, SAMPLES[kind])
    notes, said = loaded(name, (DAMAGE | ABC_DAMAGE)[damage](SAMPLES[kind]))
    assert (notes, unsaid) == (clean, [])
    assert said == [f"jsbach: {name} looks pasted, so these were undone: {damage}"]


def test_a_mails_line_ends_are_undone_and_naturals_stay():
    clean = "X:1\nQ:1/4=20\nK:G\n=FA B2|\nc2 d2|\n"
    assert loaded("a.abc", clean)[1] == []
    assert loaded("a.abc", clean.replace("B2|", "B=\n2|=20"))[0] == loaded("a.abc", clean)[0]


@pytest.mark.parametrize("damage", DAMAGE)
def test_an_error_points_into_the_file_as_it_is(damage):
    text = DAMAGE[damage]("Main |:\n  <!> 1\n  <:> $\n:|\n")
    with pytest.raises(jsbach.JSBachError) as raised:
        loaded("a.jsb", text)
    _, line, column, _ = raised.value.place
    assert text.splitlines()[line - 1][column - 1] == "$"


@pytest.mark.parametrize(
    ("name", "data", "kind"),
    [
        ("a.abc", b"MThd\0\0\0\6", "a MIDI file"),
        ("a.jsb", b"{\\rtf1 Main |: :|}", "rich text"),
        ("a.score", b'<?xml version="1.0"?>\n<score-partwise>', "MusicXML"),
        ("a.jsb", SAMPLES["abc"].encode(), "an ABC file"),
        ("a.abc", SAMPLES["jsb"].encode(), "a program"),
    ],
)
def test_a_file_of_another_kind_is_named_for_what_it_is(name, data, kind):
    Path(name).write_bytes(data)
    with pytest.raises(jsbach.JSBachError, match=f"it looks like {kind}"):
        jsbach.load(name)


CLEAN = 'X:1\nT:Air\nL:1/4\nK:D mix\n"D7"G>A ^f-f|~c\'2 A,2|]\n'


@pytest.mark.parametrize(
    "text",
    [
        f"~~~abc\n{CLEAN}~~~\nAdd a bead.\n",
        f"{CLEAN}```\nAdd a bead.\n",
        f"[code]{CLEAN.strip()}[/code] Add a bead.",
        f"[abc]\n{CLEAN}[/abc]\n",
        f"<html><h1>A bad cafe</h1><pre>\n{CLEAN}</pre><p>Added by Ed</p></html>",
        each_line(CLEAN, lambda _, line: f"<pre>{line}</pre>"),
        each_line(CLEAN, lambda _, line: f"• {line}"),
        *(CLEAN.replace("\n", end) for end in ("\\n", "\v", " ")),
        CLEAN.replace('"D7"', "&ldquo;D7&rdquo;").replace("'", "&rsquo;").replace("-", "&ndash;"),
        CLEAN.replace('"D7"', '"D7”').replace("1/4", "¼").replace("^", "ˆ").replace("~", "˜"),
        CLEAN.translate(str.maketrans(":|,", "：｜，")),
        CLEAN.replace("1/4", "1/\u200c4"),
    ],
)
def test_a_tune_is_found_in_whatever_it_came_in(text):
    notes, said = loaded("a.abc", text)
    assert notes == loaded("a.abc", CLEAN)[0]
    assert len(said) == 1
    assert "looks pasted" in said[0]


def test_words_keep_their_typography():
    assert loaded("a.abc", 'X:1\nT:二（½）\nK:C\nP:A – B\n"^12” disc"C|\nw:می\u200cروم\n')[1] == []


def test_dashes_are_undone_in_a_scores_keywords():
    assert loaded("a.score", SAMPLES["score"].replace("-", "–"))[0] == loaded("a.score", SAMPLES["score"])[0]


def test_a_name_under_a_greeting_is_not_played():
    assert loaded("a.abc", f"{CLEAN}Cheers,\nDave\n")[0] == loaded("a.abc", CLEAN)[0]


@pytest.mark.parametrize("at", [1, 2, 4, 7, 8, 10, 12, 15])
def test_a_line_may_be_wrapped_inside_a_chord_or_grace_notes(at):
    music = "[CEG]2{fgf}[DFA]B|"
    wrapped = f"{music[:at]}\n{music[at:]}"
    assert loaded("a.abc", f"X:1\nK:C\n{wrapped}\n") == loaded("a.abc", f"X:1\nK:C\n{music}\n")


def test_one_mailed_tune_leaves_the_naturals_and_tempi_of_its_book_alone():
    clean = "X:1\nQ:1/4=200\nK:Gm\nF=EF =B2|\n"
    book = f"{clean}\nX:2\nT:Caf=C3=A9=20=E2=99=AD\nK:D\n=3DF|\n"
    assert loaded("a.abc", book)[0] == loaded("a.abc", clean)[0]
    assert jsbach.load(write("b.abc", book), tune=2).title == "Café ♭"
