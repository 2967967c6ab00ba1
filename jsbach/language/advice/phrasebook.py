"""Looking up the table of habits at a token of a program."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from string import Template
from typing import NamedTuple

from jsbach.errors import Fix, Place, printable
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.kinds import COMMENT
from jsbach.inputs.parsing import Token
from jsbach.language.advice.blanks import BLANKS, Names
from jsbach.language.advice.habits import HABITS, Habit
from jsbach.language.advice.scopes import Scope, scope_at
from jsbach.language.tokens import STATEMENT_SIGNS, fix_at, source_of

_REACH = 120  # a phrase is sought this many characters to each side, so a huge line costs no more than a short one
_NOT_IN_A_WORD = r"(?:(?<!\w)|(?!\w))"


class Cure(NamedTuple):
    place: Place
    phrase: str
    hint: str
    fix: Fix | None


class Phrasebook:
    def __init__(self, tokens: list[Token], scopes: list[Scope], procedures: Iterable[str] = ()) -> None:
        self._tokens = tokens
        self._scopes = scopes
        self._source = source_of(tokens[-1])
        self.procedures = {*procedures, *(scope.name.text for scope in scopes if scope.name)}

    def cure_at(self, at: int) -> Cure | None:
        """For the first habit whose phrase holds `tokens[at]`."""
        offset, code = self._tokens[at].start, self._code
        earliest, latest = max(0, offset - _REACH), offset + _REACH
        start = max(earliest, code.rfind("\n", earliest, offset) + 1)
        end = offset + len(code[offset:latest].partition("\n")[0])
        names = Names(scope_at(self._scopes, at).variables, self.procedures)
        among_notes = self._is_among_notes(at)
        for habit in HABITS:
            for phrase in habit.phrases.split("  ") if among_notes or not habit.among_notes else ():
                for match in _matches(phrase, code, start, offset, end):
                    if (filled := self._filled(match, names)) is not None:
                        return self._cure(habit, match, filled, is_whole=match.end() < latest)
        return None

    @cached_property
    def _code(self) -> str:
        """The text with its comments and quoted words blotted out. The end of a comment of several lines stays."""

        def blot(match: re.Match[str]) -> str:
            text = match[0]
            if text[0] in '"“':
                return '"' + "·" * (len(text) - 2) + '"'
            return re.sub(".", " ", text[:-3]) + (text[-3:] if "\n" in text else "   ")

        return re.sub(r"[^\S\n]", " ", re.sub(rf'{COMMENT}|"[^"\n]*"|“[^”\n]*”', blot, self._source.text))

    def _is_among_notes(self, at: int) -> bool:
        depth = 0
        for token in reversed(self._tokens[max(0, at - _REACH) : at]):
            depth += (token.type in (P.LBRACE, P.LBRACKET)) - (token.type == P.RBRACE)
            if depth > 0 or token.type in STATEMENT_SIGNS:
                return depth > 0 or token.type == P.PLAY
        return False

    def _filled(self, match: re.Match[str], names: Names) -> dict[str, str] | None:
        """What goes into each blank of the cure, if every one fits and the foreign word is not the program's own."""
        if "foreign" in match.re.groupindex:
            start, end = match.span("foreign")
            is_called = match.string[start - 1 : start] == "." or match.string[end : end + 1] == "("
            if match["foreign"] in names.procedures or (match["foreign"] in names.variables and not is_called):
                return None
        filled = {}
        for name in match.re.groupindex.keys() - {"foreign"}:
            text = BLANKS[name.rstrip("2")].fill(self._source.text[slice(*match.span(name))].strip(), names)
            if text is None:
                return None
            filled[name] = text
        return filled

    def _cure(self, habit: Habit, match: re.Match[str], filled: dict[str, str], is_whole: bool) -> Cure:
        def written(template: str) -> str:
            for name in (name for name, text in filled.items() if not text):
                template = template.replace(f" ${name}", "")
            return Template(template).safe_substitute(filled)

        start, end = match.end() - len(match[0].lstrip()), match.start() + len(match[0].rstrip())
        cure = None if habit.cure is None else written(habit.cure)
        hint = written(habit.rule) + (f": write {cure}" if cure else "")
        fix = fix_at(self._source, start, end, cure) if cure is not None and is_whole else None
        return Cure(self._source.place(start), self._source.text[start:end], printable(hint), fix)


def _matches(phrase: str, code: str, start: int, offset: int, end: int) -> Iterator[re.Match[str]]:
    """Those that hold the offset. To compile every phrase would take a tenth of a second, so most are passed over."""
    line = code[start:end].lower()
    pieces = _pieces(phrase)
    if all(any(word in line for word in piece.lower().split("|")) for piece in pieces if not _blank(piece)):
        while start <= offset and (match := _compiled(phrase).search(code, start, end)) and match.start() <= offset:
            if offset < match.end():
                yield match
            start = match.start() + 1


@cache
def _pieces(phrase: str) -> list[str]:
    return re.findall(r"\$[a-z_]+2?|\w+(?:\|\w+)*|.", phrase)


def _blank(piece: str) -> str | None:
    if piece in (" ", "␣"):
        return " +" if piece == "␣" else f" *{_NOT_IN_A_WORD}"
    if piece[0] == "$" and piece != "$":
        return f"(?P<{piece[1:]}>{BLANKS[piece[1:].rstrip('2')].pattern})"
    return None


@cache
def _compiled(phrase: str) -> re.Pattern[str]:
    pattern = ""
    for piece in _pieces(phrase):
        if piece[0].isalpha():
            pattern += f"(?i:{piece})" if "?P<foreign>" in pattern else f"(?P<foreign>(?i:{piece}))"
        else:
            pattern += _blank(piece) or re.escape(piece)
    return re.compile(_NOT_IN_A_WORD + pattern + _NOT_IN_A_WORD, re.MULTILINE)
