"""Saying in the user's terms why the parser stopped at a token: by the table of habits, or else by the grammar."""

import re

from jsbach.errors import JSBachError, did_you_mean, shortened
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs import lookalikes
from jsbach.inputs.parsing import Token
from jsbach.language.advice.phrasebook import Phrasebook
from jsbach.language.advice.scopes import scopes_of
from jsbach.language.builtins import BUILTINS
from jsbach.language.tokens import (
    CLOSER_OF,
    CLOSING_BRACKETS,
    STATEMENT_SIGNS,
    VALUE_ENDS,
    VALUE_STARTS,
    error_at,
    fix_of,
    place_of,
)
from jsbach.language.values import KEYBOARD_RULE

_CLOSER_TEXT = {P.RPAREN: ")", P.RBRACE: "}", P.RBRACKET: "]", P.END: ":|"}
_LOOKS_LIKE_NOTE = re.compile(r"[A-G](bb?|n|##?|[♯♭♮]+)?\d+")
_STRAY_HINTS = {"'": 'text stands between double quotes: "..."', "~": "a comment runs from ~~~ to ~~~"}
_BLOCK = "a block runs from |: to :|"
_NO_STATEMENT = "a value is no statement: <:> plays one, <!> prints one"
_RANGE = "a range is two ends in braces: {1..5}"
_HEADINGS = (P.IF, P.WHILE, P.FOR, P.ELSE)


def explain(tokens: list[Token], at: int, loose: bool) -> JSBachError:
    """The error for `tokens[at]`. In `loose` input, statements may stand outside procedures."""
    stop = _Stop(tokens, at)
    return (
        stop.habit()
        or stop.unreadable()
        or (None if loose else stop.outside_procedures())
        or stop.misused_name()
        or stop.missing_value()
        or stop.open_bracket()
        or stop.unfinished_heading()
        or stop.bad_statement()
    )


def _shown(token: Token) -> str:
    return "the end of the text" if token.type == P.EOF else f"`{shortened(token.text)}`"


class _Stop:
    """The place where the parser stopped. Each method knows one kind of mistake."""

    def __init__(self, tokens: list[Token], at: int) -> None:
        self.tokens = tokens
        self.at = at
        self.found = tokens[at]
        self.before = tokens[at - 1]  # at the very start this is EOF, which no rule mistakes for anything
        self.scopes = scopes_of(tokens)
        self.phrasebook = Phrasebook(tokens, self.scopes)
        self.openings: list[Token] = []
        self.sign = tokens[-1]  # the latest token that shows which statement this is
        for token in tokens[:at]:
            if token.type in CLOSER_OF:
                self.openings.append(token)
            elif self.openings and token.type == CLOSER_OF[self.openings[-1].type]:
                self.openings.pop()
            is_call = token.type == P.PROCEDURE and not self._in_brackets()
            if token.type in STATEMENT_SIGNS or token.type == P.FOR or is_call:
                self.sign = token

    def _in_brackets(self) -> bool:
        return bool(self.openings) and self.openings[-1].type != P.BEGIN

    def _starts_line(self, at: int) -> bool:
        return at == 0 or self.tokens[at].type == P.EOF or self.tokens[at].line > self.tokens[at - 1].line

    def habit(self) -> JSBachError | None:
        """The parser may read a token or two past a foreign phrase before it stops."""
        suspects = [self.at, self.at - 1, self.at - 2]
        if self.found.type == P.BEGIN and self.sign.type == P.PROCEDURE:
            suspects.append(self.tokens.index(self.sign))
        if self.found.type in (P.STRAY, P.OPEN_TEXT, P.OPEN_COMMENT):
            suspects = [] if self.found.type == P.OPEN_COMMENT else [self.at]
        elif self._starts_line(self.at) and self.sign.type in _HEADINGS and not self._in_brackets():
            suspects = [self.at - 1]  # a heading without its |: is the earlier slip
        for at in suspects:
            if at >= 0 and self.tokens[at].type != P.EOF and (cure := self.phrasebook.cure_at(at)):
                return JSBachError(f"`{shortened(cure.phrase)}` has no meaning here", cure.place, cure.hint, cure.fix)
        return None

    def unreadable(self) -> JSBachError | None:
        found = self.found
        if found.type == P.OPEN_COMMENT:
            return error_at(found, "this comment is never closed", f"end it with {found.text}")
        if found.type == P.OPEN_TEXT:
            closer = '"' if found.text[0] == '"' else "”"
            return error_at(found, "this text is not closed on its line", f"end it with {closer}")
        if found.type != P.STRAY:
            return None
        if len(found.text) > 1:
            return error_at(found, f"there is no note {shortened(found.text)}: {KEYBOARD_RULE}")
        name, hint = lookalikes.describe(found.text)
        if (
            found.text in ":|"
            and not self._in_brackets()
            and (self.sign.type in _HEADINGS or not self.openings or self._starts_line(self.at))
        ):
            hint = _BLOCK
        twin = lookalikes.plain_twin(found.text)
        fix = None if twin is None else fix_of(found, twin)
        return error_at(found, f"{name} has no meaning here", hint or _STRAY_HINTS.get(found.text), fix)

    def outside_procedures(self) -> JSBachError | None:
        found = self.found
        if self.openings:
            return None
        if self.sign.type == P.PROCEDURE:
            hint = "a procedure starts `Name a b |:`, and its parameters start with a small letter"
            if self.sign.text in BUILTINS or self.sign.text in self.phrasebook.procedures:
                hint = "a call goes inside a procedure, and the run starts at Main by itself: Main |: ... :|"
            message = f"expected a parameter or |: after {shortened(self.sign.text)}, but found {_shown(found)}"
            return self._after(self.before, message, hint)
        if found.type == P.NOTE:
            return error_at(found, f"{found.text} is a note, so it cannot name a procedure", "choose another name")
        if found.type == P.END:
            return error_at(found, "this :| has no block to close")
        message = f"expected a procedure, but found {_shown(found)}"
        after = next(token for token in self.tokens[self.at :] if token.type != P.VARIABLE)
        if found.type == P.VARIABLE and after.type == P.BEGIN and after.line == found.line:
            name = found.text[0].upper() + found.text[1:]
            hint = f"a procedure's name starts with a capital: {shortened(name)}"
            return error_at(found, message, hint, fix_of(found, name))
        if after.type in STATEMENT_SIGNS and after.line == found.line:
            return error_at(found, message, "statements go inside one: Main |: ... :|")
        return error_at(found, message, "a program is made of procedures, as in Main |: ... :|, and ~~~ comments ~~~")

    def misused_name(self) -> JSBachError | None:
        found, before = self.found, self.before
        if found.type == P.ARROW and (self.sign.type in (P.IF, P.WHILE) or self._in_brackets()):
            after = self.tokens[self.at + 1]
            hint = f"to compare with a negative number, write {shortened(before.text)} < -{shortened(after.text)}"
            if after.start > found.stop + 1:
                hint = "= compares" if self.sign.type in _HEADINGS else "is a bracket before it left open?"
            return error_at(found, "<- assigns, so it cannot stand in an expression", hint)
        if found.type == P.PROCEDURE and _LOOKS_LIKE_NOTE.fullmatch(found.text):
            hint = f"the number is the octave, and a duration follows @: {found.text.rstrip('0123456789')}@8"
            return error_at(found, f"there is no note {found.text}: {KEYBOARD_RULE}", hint)
        if before.type in (P.READ, P.AMPERSAND):
            wanted = "a variable" if before.type == P.READ else "a procedure's name"
            return self._after(before, f"expected {wanted} after {before.text}, but found {_shown(found)}")
        return None

    def missing_value(self) -> JSBachError | None:
        found, before = self.found, self.before
        complete = VALUE_ENDS | {P.BEGIN, P.END, P.PROCEDURE, P.RETURN, P.ELSE, P.LBRACE, P.LBRACKET, P.EOF}
        if before.type in complete:
            return None
        hint = None
        if found.type == P.PROCEDURE and place_of(found).line == place_of(before).line:
            hint = self._capital_hint()
        elif found.type == P.RPAREN and before.type == P.LPAREN:
            hint = "a call needs no parentheses: Name a b"
        elif before.type == P.WRITE and self._starts_line(self.at):
            hint = '<!> "" prints an empty line'
        elif before.type == P.AT:
            hint = "a duration is a number, a variable, or an expression in parentheses"
        return self._after(before, f"expected a value after {before.text}, but found {_shown(found)}", hint)

    def _capital_hint(self) -> str:
        """For a word with a capital, where a value belongs."""
        name = shortened(self.found.text)
        if name in self.phrasebook.procedures or name in BUILTINS:
            return f"a call that gives a value stands in parentheses: ({name} ...)"
        return f"{name} is no note or procedure; a variable starts with a small letter, and a text stands in quotes"

    def open_bracket(self) -> JSBachError | None:
        found = self.found
        if not self._in_brackets():
            return None
        opening = self.openings[-1]
        closer = _CLOSER_TEXT[CLOSER_OF[opening.type]]
        if found.type in STATEMENT_SIGNS or found.type == P.EOF or place_of(found).line > place_of(self.before).line:
            return error_at(opening, f"this {opening.text} is not closed before {_shown(found)}", f"add {closer}")
        hint = None
        if found.type == P.PROCEDURE:
            hint = self._capital_hint()
        elif found.type == P.RANGE:
            hint = _RANGE
        elif opening.type == P.LPAREN and (found.type == P.COMMA or found.type in VALUE_STARTS):
            hint = "a call takes no parentheses or commas around its arguments: Name a b"
        return error_at(found, f"expected {closer}, but found {_shown(found)}", hint)

    def unfinished_heading(self) -> JSBachError | None:
        if self.sign.type not in _HEADINGS:
            return None
        message = f"expected |: to open the block of this `{self.sign.text}`, but found {_shown(self.found)}"
        has_condition = (
            self.before.type == P.ELSE and self.found.type in VALUE_STARTS and not self._starts_line(self.at)
        )
        return self._after(
            self.before, message, f"{_BLOCK}, and a condition follows `else if`" if has_condition else _BLOCK
        )

    def bad_statement(self) -> JSBachError:
        found, before = self.found, self.before
        if before.type == P.VARIABLE and self._starts_statement(self.at - 1):
            return self._unfinished_statement(before, found)
        if found.type == P.EOF and self.openings:
            return error_at(
                self.openings[-1], "this block is never closed", "a :| is missing, here or in a block inside"
            )
        if found.type == P.BEGIN and self.sign.type == P.PROCEDURE:
            name = shortened(self.sign.text)
            hint = f"if {name} is a new procedure, the one before it lacks a :|"
            return error_at(found, "a block cannot start here", hint)
        if found.type == P.NOTE:
            hint = f"<:> plays one note or one list, as in <:> {{{found.text} C5}}; a note cannot name a procedure"
            return error_at(found, f"the note {found.text} cannot start a statement", hint)
        if (
            before.type == P.RBRACKET
            and self.openings
            and found.type in STATEMENT_SIGNS - {P.ELSE, P.BEGIN, P.ARROW, P.APPEND}
        ):
            return error_at(before, f"expected <- or << after this element, but found {_shown(found)}", _NO_STATEMENT)
        if found.type in CLOSING_BRACKETS or found.type == P.END:
            return error_at(
                found, f"this {found.text} has nothing to close", _BLOCK if found.type == P.RBRACE else None
            )
        if found.type == P.ELSE:
            return error_at(
                found, "this `else` does not follow the block of an `if`", "that block ends first: :| else |:"
            )
        return error_at(found, f"{_shown(found)} cannot stand here", self._statement_hint())

    def _starts_statement(self, at: int) -> bool:
        takes_many = self.sign.type in (P.WRITE, P.PROCEDURE)
        return at == 0 or self.tokens[at - 1].type in {P.BEGIN, P.END, *(() if takes_many else VALUE_ENDS)}

    def _unfinished_statement(self, variable: Token, found: Token) -> JSBachError:
        name = shortened(variable.text)
        hint = None
        if name == "for":
            hint = "a loop over a list is `for x in list |: ... :|`"
        elif not self._starts_line(self.at - 1) and self.tokens[self.at - 2].type in VALUE_ENDS:
            hint = f"{self.sign.text} takes one value, so {name} starts a new statement: is an operator missing?"
        elif any(name in scope.variables for scope in self.scopes):
            hint = f"{_NO_STATEMENT}, and {name} <- ... stores one"
        elif found.type in VALUE_STARTS or self._starts_line(self.at):
            known = ("if", "else", "while", *self.phrasebook.procedures, *BUILTINS)
            hint = (
                did_you_mean(name, known, cutoff=0.75) or "if this is a call, a procedure's name starts with a capital"
            )
        return self._after(variable, f"expected <- or << after {name}, but found {_shown(found)}", hint)

    def _statement_hint(self) -> str | None:
        found = self.found
        if found.type == P.COMMA:
            return "values are set apart by spaces, not commas"
        if found.type == P.EQUAL:
            return "= compares, and <- assigns"
        if found.type == P.DOT and self.before.type == P.NUMBER:
            return "numbers are whole; a dot only follows a duration, as in C@4."
        if found.text == "8":
            return "the cut takes an element of a list: 8< l[i]"
        if found.type in (P.BEGIN, P.RANGE):
            return _BLOCK if found.type == P.BEGIN else _RANGE
        if found.type in VALUE_STARTS:
            return _NO_STATEMENT if self._starts_line(self.at) else f"{self.sign.text} takes one value"
        return None

    def _after(self, token: Token, message: str, hint: str | None = None) -> JSBachError:
        """What is missing at the end of a line is reported on that line."""
        same_line = self.found.type != P.EOF and place_of(self.found).line == place_of(token).line
        return error_at(self.found if same_line else token, message, hint)
