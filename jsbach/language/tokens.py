"""The lexer's tokens, with every symbol of two meanings settled, so that the grammar needs no code of its own."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any, cast
from unicodedata import category

from antlr4 import InputStream

from jsbach.errors import Fix, JSBachError, Notify, Place, limits, warning
from jsbach.generated.JSBachLexer import JSBachLexer
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Token
from jsbach.inputs.source import Source
from jsbach.language.values import NoteValue, note_named

CLOSER_OF = {P.LPAREN: P.RPAREN, P.LBRACE: P.RBRACE, P.LBRACKET: P.RBRACKET, P.INDEX: P.RBRACKET, P.BEGIN: P.END}
CLOSING_BRACKETS = {P.RPAREN, P.RBRACE, P.RBRACKET}
_ATOMS = {P.NUMBER, P.NOTE, P.REST, P.TEXT, P.VARIABLE}
VALUE_ENDS = _ATOMS | CLOSING_BRACKETS | {P.DOT}
VALUE_STARTS = _ATOMS | {P.LPAREN, P.LBRACE, P.LBRACKET, P.HASH, P.NOT, P.AMPERSAND, P.NEGATE}
STATEMENT_SIGNS = {P.ARROW, P.APPEND, P.CUT, P.READ, P.WRITE, P.PLAY, P.RETURN, P.IF, P.ELSE, P.WHILE, P.BEGIN, P.END}
_STATEMENT_ENDS = VALUE_ENDS | {P.BEGIN, P.END, P.PROCEDURE, P.RETURN}
_MEASURABLE = {P.VARIABLE, P.FOR, P.IN, P.LPAREN, P.LBRACE, P.LBRACKET}


def tokenize(source: Source, notify: Notify, strict: bool = False, procedures: Collection[str] = ()) -> list[Token]:
    """The tokens, ending in EOF. `procedures` names those defined elsewhere, as in the REPL."""
    tokens = list(_join_sharps(_lex(source), strict))
    if "Use" not in procedures:
        _settle_uses(tokens)
    _settle_loops(tokens)
    _settle_notes(tokens, procedures)
    _settle_minus_signs(tokens, source, notify)
    _settle_brackets(tokens, source)
    return list(_join_cuts(tokens))


class _SourceStream(InputStream):
    """Lets a token say which file it came from: in the REPL, procedures come from many."""

    def __init__(self, source: Source) -> None:
        super().__init__(source.text)
        self.origin = source


def _lex(source: Source) -> list[Token]:
    lexer = JSBachLexer(_SourceStream(source))
    tokens = [*lexer.getAllTokens(), lexer.emitEOF()]
    for token in tokens[:-1]:
        token.text = source.text[token.start : token.stop + 1]
        if token.type in (P.VARIABLE, P.PROCEDURE) and not token.text.isascii():
            _settle_name(token)
    return tokens


def source_of(token: Token) -> Source:
    return cast(_SourceStream, token.getInputStream()).origin


def tokens_of(node: Any) -> list[Token]:
    """All those of the text that this node of a tree is from."""
    tokens: list[Token] = node.parser.getTokenStream().tokens
    return tokens


def place_of(token: Token) -> Place:
    return source_of(token).place(token.start)


def error_at(token: Token, message: str, hint: str | None = None, fix: Fix | None = None) -> JSBachError:
    return JSBachError(message, place_of(token), hint, fix)


def fix_at(source: Source, start: int, end: int, text: str) -> Fix | None:
    """`text` in place of a stretch of the source, if that lies on one line."""
    first, last = source.place(start), source.place(end - 1)
    return Fix(first, last.column - first.column + 1, text) if first.line == last.line else None


def fix_of(token: Token, text: str) -> Fix | None:
    return fix_at(source_of(token), token.start, token.start + len(token.text), text)


def _settle_name(token: Token) -> None:
    for offset, character in enumerate(token.text):
        if not (character.isalpha() or (offset and (character == "_" or category(character) in ("Nd", "Mn", "Mc")))):
            token.type, token.start, token.text = P.STRAY, token.start + offset, character
            return
    if token.text[0].istitle():
        token.type = P.PROCEDURE


def touches(left: Token, right: Token) -> bool:
    return bool(left.stop + 1 == right.start)


def _absorb(token: Token, following: Token) -> None:
    token.text, token.stop = token.text + following.text, following.stop


def _join_sharps(tokens: list[Token], strict: bool) -> Iterator[Token]:
    """`F#4` is one note, but `C#l` is a note and a length. So is `C# l` in the published language."""
    at = 0
    while at < len(tokens):
        token = tokens[at]
        at += 1
        if token.type == P.NOTE and len(token.text) == 1:
            end = at
            while end < at + 2 and tokens[end].type == P.HASH and touches(tokens[end - 1], tokens[end]):
                end += 1
            after = tokens[end]
            if end > at and not (after.type in _MEASURABLE and (strict or touches(tokens[end - 1], after))):
                end += after.type == P.NUMBER and touches(tokens[end - 1], after)
                for part in tokens[at:end]:
                    _absorb(token, part)
                at = end
        yield token


def _settle_uses(tokens: list[Token]) -> None:
    """`Use` is a procedure's name, except before a text outside all blocks."""
    for at in _outside_blocks(tokens):
        if tokens[at].text == "Use" and tokens[at + 1].type == P.TEXT:
            tokens[at].type = P.USE


def _settle_loops(tokens: list[Token]) -> None:
    """`for` and `in` are variables, except in a statement of the shape `for x in … |:`."""
    headings = set(definitions(tokens))
    loop = None
    in_heading = False
    for at, token in enumerate(tokens):
        in_heading = in_heading or at in headings
        if token.type in (P.FOR, P.IN):
            token.type = P.VARIABLE
            if token.text == "in" and at >= 2 and not in_heading and _is_loop(*tokens[at - 2 : at + 2]):
                loop = at
        elif token.type in STATEMENT_SIGNS:
            if token.type == P.BEGIN and loop is not None:
                tokens[loop - 2].type, tokens[loop].type = P.FOR, P.IN
            loop, in_heading = None, False


def _is_loop(keyword: Token, variable: Token, _: Token, following: Token) -> bool:
    return bool(keyword.text == "for" and variable.type == P.VARIABLE and following.type != P.BEGIN)


def _settle_notes(tokens: list[Token], procedures: Collection[str]) -> None:
    """A word like `Fb` is a procedure if the program defines one so named, and `D8` is off the keyboard."""
    defined = {*procedures, *(tokens[at].text for at in definitions(tokens))}
    for at, token in enumerate(tokens):
        if token.type == P.NOTE:
            note = note_named(token.text)
            starts_statement = at > 0 and tokens[at - 1].type in (P.BEGIN, P.END)
            could_be_name = isinstance(note, NoteValue) and token.text.isalnum()
            if note is None or (could_be_name and (token.text in defined or starts_statement)):
                token.type = P.PROCEDURE if token.text.isalnum() else P.STRAY


def definitions(tokens: list[Token]) -> Iterator[int]:
    """Where each `Name parameter… |:` starts that stands outside all blocks."""
    for at in _outside_blocks(tokens):
        follows_use = at > 1 and tokens[at - 2].type == P.USE
        if tokens[at].type in (P.PROCEDURE, P.NOTE) and (at == 0 or tokens[at - 1].type == P.END or follows_use):
            after = at + 1
            while tokens[after].type in (P.VARIABLE, P.FOR, P.IN):
                after += 1
            if tokens[after].type == P.BEGIN:
                yield at


def _outside_blocks(tokens: list[Token]) -> Iterator[int]:
    depth = 0
    for at, token in enumerate(tokens):
        if depth == 0:
            yield at
        depth += (token.type == P.BEGIN) - (token.type == P.END)


def _ends_value(tokens: list[Token], at: int) -> bool:
    return at >= 0 and (tokens[at].type in VALUE_ENDS or (at > 0 and tokens[at - 1].type == P.AMPERSAND))


def _settle_minus_signs(tokens: list[Token], source: Source, notify: Notify) -> None:
    """A minus after any value but a text subtracts. Among several values, `a -b` looks as if it should not."""
    among_values = [False]  # for each open bracket
    for at, token in enumerate(tokens):
        kind = token.type
        if kind == P.MINUS:
            is_length = at > 1 and tokens[at - 2].type == P.HASH and not _looks_negative(*tokens[at - 1 : at + 2])
            if not _ends_value(tokens, at - 1) or (tokens[at - 1].type == P.TEXT and not is_length):
                token.type = P.NEGATE
            elif among_values[-1] and _looks_negative(*tokens[at - 1 : at + 2]):
                operand = tokens[at + 1].text if tokens[at + 1].type in _ATOMS else "..."
                hint = f"write (-{operand}) for a value of its own, or - {operand} to subtract"
                notify(warning("this minus subtracts from the value before it", source.place(token.start), hint))
        elif kind in (P.LPAREN, P.LBRACE, P.LBRACKET):
            among_values.append(kind == P.LBRACE or (kind == P.LBRACKET and not _may_index(tokens, at)))
        elif kind in CLOSING_BRACKETS and len(among_values) > 1:
            among_values.pop()
        elif kind == P.WRITE or (kind == P.PROCEDURE and not _ends_value(tokens, at)):
            among_values[-1] = True
        elif kind in STATEMENT_SIGNS or kind == P.FOR:
            among_values[-1] = False


def _looks_negative(before: Token, minus: Token, after: Token) -> bool:
    return not touches(before, minus) and touches(minus, after) and after.type != P.MINUS


def _may_index(tokens: list[Token], at: int) -> bool:
    return at > 0 and (tokens[at - 1].type == P.VARIABLE or tokens[at - 1].type in CLOSING_BRACKETS)


@dataclass
class _Opening:
    at: int
    values: int = 0  # expressions that stand directly inside it


def _settle_brackets(tokens: list[Token], source: Source) -> None:
    """Tell an index from a list by what each `[` holds, and refuse deep nesting before the parser meets it."""
    openings = [_Opening(-1)]
    for at, token in enumerate(tokens):
        kind = token.type
        if kind in (P.COMMA, P.RANGE) or (kind in VALUE_STARTS and _ends_value(tokens, at - 1)):
            openings[-1].values += 1
        if kind in CLOSER_OF:
            openings.append(_Opening(at, values=int(tokens[at + 1].type != P.RBRACKET)))
            if len(openings) - 1 > limits.NESTING:
                raise source.error(
                    token.start, f"blocks and brackets are nested too deeply: the limit is {limits.NESTING}"
                )
        elif (kind in CLOSING_BRACKETS or kind == P.END) and len(openings) > 1:
            opening = openings.pop()
            if tokens[opening.at].type == P.LBRACKET and opening.values == 1 and _may_index(tokens, opening.at):
                tokens[opening.at].type = P.INDEX
                openings[-1].values -= 1


def _join_cuts(tokens: list[Token]) -> Iterator[Token]:
    """`8<` cuts where a statement may begin and `name[` follows. Elsewhere it compares."""
    brackets = 0
    for at, token in enumerate(tokens):
        if token.text == "8" and brackets == 0 and _is_cut(tokens, at):
            token.type = P.CUT
            _absorb(token, tokens[at + 1])
        brackets += (token.type in CLOSER_OF and token.type != P.BEGIN) - (token.type in CLOSING_BRACKETS)
        if at == 0 or tokens[at - 1].type != P.CUT:
            yield token


def _is_cut(tokens: list[Token], at: int) -> bool:
    kinds = [token.type for token in tokens[at + 1 : at + 4]]
    return (
        kinds in ([P.LESS, P.VARIABLE, P.INDEX], [P.LESS, P.VARIABLE, P.LBRACKET])
        and touches(tokens[at], tokens[at + 1])
        and (at == 0 or tokens[at - 1].type in _STATEMENT_ENDS)
    )
