"""The Pygments lexer and the TextMate grammar must give each character the colour of its real token."""

import json
import re
import subprocess

import pytest
from generated_programs import generated_program
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String
from support import EXAMPLES, ROOT, cli, write

from jsbach.editing.colours import JSBachLexer, coloured
from jsbach.errors import ignore
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.source import Source
from jsbach.language.tokens import STATEMENT_SIGNS, tokenize

# Each kind with its Pygments token, its TextMate scopes, and its real tokens. All other tokens are operators.
KINDS = {
    "comment": (Comment.Multiline, "comment.", ()),
    "text": (String, "string.", {P.TEXT}),
    "keyword": (Keyword, ("keyword.control.", "keyword.other."), {*STATEMENT_SIGNS, P.FOR, P.IN, P.USE}),
    "note": (Name.Constant, "constant.language.", {P.NOTE, P.REST}),
    "number": (Number.Integer, "constant.numeric.", {P.NUMBER}),
    "procedure": (Name.Function, "entity.name.function.", {P.PROCEDURE}),
    "variable": (Name, "variable.", {P.VARIABLE}),
    "bracket": (Punctuation, "punctuation.", {P.LPAREN, P.RPAREN, P.LBRACE, P.RBRACE, P.LBRACKET, P.RBRACKET}),
    "operator": (Operator, "keyword.operator.", ()),
}
KIND_OF = {token: kind for kind, (_, _, tokens) in KINDS.items() for token in tokens}
KIND_OF |= {P.INDEX: "bracket", P.COMMA: "bracket"}

TRICKY = """Use "a~~~.jsb" Use “b.jsb”
Überall caça2 ñ for in 音 | : ### a "quote
~~~ and 🎵 ### <w> "### 🎵" “a "b"” (:) {C#l C#(l) C#{1} C# l F##4 Bbb3 Fn F♯4 E♭ A0 C8 _@4. C#ñ}
  G0 D8 Cat Bbx iffy whiles for x in in |: 8< l[1] if 8<x || 8<=x |: <^> -x :| else |: : | :|
  l << 18 x <- l[2]^2 /= !y && a != b ++ {1..2, &Up} <?> x C### not sharp ###
:|"""
TEXTS = {
    **{
        str(path.relative_to(EXAMPLES)): path.read_text(encoding="utf-8")
        for path in sorted(EXAMPLES.rglob("*"))
        if path.suffix in (".jsb", ".bzl")
    },
    **{f"generated {seed}": generated_program(seed) for seed in range(3)},
    "tricky": TRICKY,
}


def true_kinds(text):
    kinds = ["comment"] * len(text)
    for token in tokenize(Source("", text), ignore)[:-1]:
        kinds[token.start : token.stop + 1] = [KIND_OF.get(token.type, "operator")] * (token.stop + 1 - token.start)
    return kinds


def assert_true_to_the_tokens(text, kinds):
    pairs = enumerate(zip(kinds, true_kinds(text), strict=False))
    wrong = [(text[at : at + 12], kind, true) for at, (kind, true) in pairs if kind != true and not text[at].isspace()]
    assert len(kinds) >= len(text)
    assert not wrong


@pytest.fixture(scope="module")
def scopes():
    command = ["node", ROOT / "editors" / "tokenize.js"]
    done = subprocess.run(command, input=json.dumps([*TEXTS.values()]), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, f"`make -C editors install` installs what this needs\n{done.stderr}"
    return dict(zip(TEXTS, json.loads(done.stdout), strict=True))


@pytest.mark.parametrize("name", TEXTS)
def test_pygments(name):
    kind_of = {token: kind for kind, (token, _, _) in KINDS.items()}
    tokens = JSBachLexer().get_tokens_unprocessed(TEXTS[name])
    assert_true_to_the_tokens(TEXTS[name], [kind_of.get(token) for _, token, text in tokens for _ in text])


@pytest.mark.parametrize("name", TEXTS)
def test_textmate(name, scopes):
    def kind_of(scope):
        return next((kind for kind, (_, starts, _) in KINDS.items() if scope.startswith(starts)), None)

    assert_true_to_the_tokens(TEXTS[name], [kind_of(scope) for scope in scopes[name]])


@pytest.mark.parametrize("code", ['  <:> {C "open', "\tx <- $ ~~~ open\n\n", ""])
def test_a_fragment_keeps_every_character(code):
    assert re.sub(r"\x1b\[[0-9;]*m", "", coloured(code)) == code


def test_a_note_is_green_at_a_terminal():
    assert "\x1b[32mF#4" in coloured("<:> F#4")


def test_a_plain_run_imports_nothing_for_editors():
    done = cli(write("p.jsb", "Main |: <:> C :|"), "-f", "midi", PYTHONPROFILEIMPORTTIME=1)
    assert "jsbach.language.fast" in done.stderr
    assert not re.search(r"jsbach\.editing|jsbach\.lsp|pygments|pygls|IPython", done.stderr)
