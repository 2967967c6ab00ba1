"""A file as people really save it gives the same result as its clean twin."""

import io
import unicodedata
from pathlib import Path

import pytest
from support import cli, write

import jsbach
from jsbach.errors import limits

SAMPLES = {
    "jsb": 'Main |:\n  Título "Für Elise"\n:|\nTítulo t |: Title t <!> t <:> {E5 D#5} :|\n',
    "abc": "X:1\nT:Bourrée\nK:G\nGA|\nw:é  té\n",
    "score": "SCORE\n  INSTRUMENT flûte INSTRUMENT-END\n  STAFF flûte flûte\n    0 qC4\n  STAFF-END\nSCORE-END\n",
}
FORMS = {
    **{
        name: lambda text, name=name: text.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "trailing spaces": lambda text: text.replace("\n", " \t\n").encode(),
    "no-break spaces": lambda text: text.replace("  ", "\u00a0\u00a0").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "end-of-file mark": lambda text: text.encode() + b"\x1a",
    "mixed encodings": lambda text: b"".join(
        line.encode(("utf-8", "latin-1")[at % 2]) for at, line in enumerate(text.splitlines(True))
    ),
}


def result(name, data):
    Path(name).write_bytes(data)
    output, messages = io.StringIO(), []
    return jsbach.load(name, stdout=output, notify=messages.append), output.getvalue(), messages


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("kind", SAMPLES)
def test_twins(kind, form):
    assert result(f"a.{kind}", FORMS[form](SAMPLES[kind])) == result(f"a.{kind}", SAMPLES[kind].encode())


def test_another_code_page_is_pointed_out():
    _, _, [message] = result("a.abc", "X:1\nT:Калинка\nK:C\nC\n".encode("cp1251"))
    assert message.startswith("a.abc:2:3: warning: this is not UTF-8")


def test_a_declared_charset_is_obeyed():
    text = "%%abc-charset iso-8859-2\nX:1\nT:Dvořák\nK:C\nC\n"
    assert {result("a.abc", text.encode(encoding))[0].title for encoding in ("iso-8859-2", "utf-8")} == {"Dvořák"}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"MThd\0\0\0\6", "a MIDI file"),
        (b"{\\rtf1 Main", "rich text"),
        (b"Main\0\0 |: :| and more text", "zero bytes"),
        (b"\xff\xfeM\0a", "UTF-16"),
        (b"%%abc-charset klingon\n\xe9", "unknown charset klingon"),
    ],
)
def test_what_is_not_text_is_named(data, cause):
    with pytest.raises(jsbach.JSBachError, match=cause):
        result("a.jsb", data)


@pytest.mark.parametrize(
    ("name", "size"), [("a.jsb", limits.PIECE_BYTES), ("a.abc", limits.BOOK_BYTES), ("a.score", limits.BOOK_BYTES)]
)
def test_a_file_past_its_limit_is_refused(name, size):
    with pytest.raises(jsbach.JSBachError, match=f"the limit is {size >> 20} MB"):
        result(name, b" " * (size + 1))


def test_output_survives_an_ascii_locale():
    write("é.jsb", 'Été t |: <!> t "♪" <:> C <!> 1 / #t :|')
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": 0, "PYTHONCOERCECLOCALE": 0}
    done = cli("é.jsb", "Été", "ça", "-f", "ly", **ascii_only)
    assert (done.returncode, done.stdout, done.stderr) == (0, "ça ♪\n0\n", "jsbach: wrote é.ly\n")
    assert 'title = "É"' in Path("é.ly").read_text(encoding="utf-8")
    assert cli("é.jsb", "Été", "", **ascii_only).stderr.startswith("é.jsb:1:32: error")
