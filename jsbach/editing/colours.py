"""The Pygments lexer, and its colours at a terminal.

It has patterns of its own, where the parser has tokens.py, because it must take any fragment just as it was typed.
editors/jsbach.tmLanguage.json has the same ones, and a test holds both to the real tokens.
"""

import re
from collections.abc import Iterator

from pygments import format as formatted
from pygments.formatters.terminal256 import Terminal256Formatter
from pygments.lexer import RegexLexer, bygroups
from pygments.style import Style
from pygments.token import Comment, Error, Keyword, Name, Number, Operator, Punctuation, String, Whitespace, _TokenType

_LETTER = r"[^\W\d_]"
_NAME_PART = r"[\w\u0300-\u036f\u0900-\u0dff]"  # \w leaves out accents typed apart, and the vowel signs of India
_NAME = rf"{_LETTER}{_NAME_PART}*"
_ACCIDENTAL = "(?:bb?|n|♯♯?|♭♭?|♮)?"
_LOOP = bygroups(Keyword, Whitespace, Name, Whitespace, Keyword)  # type: ignore[no-untyped-call]


def _name(_: RegexLexer, word: re.Match[str]) -> Iterator[tuple[int, _TokenType, str]]:
    yield word.start(), Name.Function if word[0][0].istitle() else Name, word[0]


class JSBachLexer(RegexLexer):
    name = "JSBach"
    aliases = ("jsbach", "jsb", "bazilio")
    filenames = ("*.jsb", "*.bzl")
    mimetypes = ("text/x-jsbach",)
    priority = -0.1  # .bzl is also Bazel's, and stays so unless the text shows otherwise

    tokens = {  # noqa: RUF012
        "root": [
            (r"[\s\u200b\u2060\ufeff]+", Whitespace),
            (r"(?s)(~~~|###).*?(?:\1|\Z)", Comment.Multiline),
            (r'"[^"\n]*"?|“[^”\n]*”?', String),
            (rf"(for)(\s+)({_NAME})(\s+)(in)(?!{_NAME_PART})", _LOOP),
            (rf'(?:if|else|while)(?!{_NAME_PART})|Use(?=\s*["“])', Keyword),
            (rf"\|[^\S\n]*:|:[^\S\n]*\||<-|<<|<[?!w:^]>|\(:\)|8<(?=\s*{_NAME}\s*\[)", Keyword),
            (r"[A-G](?>##?)(?![#({\[]|[^\W\dA-Z_])[0-9]*|_", Name.Constant),  # but C#l is C and a length
            (rf"(?:[AB]{_ACCIDENTAL}0|C{_ACCIDENTAL}8|[A-G]{_ACCIDENTAL}[1-7]?)(?!{_NAME_PART})", Name.Constant),
            (r"[0-9]+", Number.Integer),
            (_NAME, _name),
            (r"\|\||[-+*/%^<>=!&#@.]", Operator),
            (r"[(){}\[\],]", Punctuation),
        ]
    }

    @staticmethod
    def analyse_text(text: str) -> float:
        return 0.5 if re.search(r"(?m)^[A-Z]\w*(?: \w+)* *\|:", text) else 0.0


class TerminalStyle(Style):
    """Only the terminal's own sixteen colours, which suit its background."""

    styles = {  # noqa: RUF012
        Comment: "ansibrightblack",
        Keyword: "ansimagenta bold",
        Name.Constant: "ansigreen",
        Name.Function: "ansiblue bold",
        Number: "ansicyan",
        String: "ansiyellow",
        Error: "ansired",
    }


def coloured(code: str) -> str:
    """The same characters, with a terminal's escape codes among them."""
    tokens = ((kind, text) for _, kind, text in JSBachLexer().get_tokens_unprocessed(code))
    return formatted(tokens, Terminal256Formatter(style=TerminalStyle))
