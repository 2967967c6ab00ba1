"""What may be typed at the cursor."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from lsprotocol import types as lsp

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.kinds import COMMENT, Kind
from jsbach.language.advice.blanks import KEYWORDS
from jsbach.language.builtins import BUILTINS
from jsbach.language.tokens import CLOSER_OF, CLOSING_BRACKETS, STATEMENT_SIGNS
from jsbach.lsp.programs import ProgramFile
from jsbach.lsp.project import Project

Item = lsp.CompletionItem
ItemKind = lsp.CompletionItemKind

_READ_FILES = {"Use": Kind.PROGRAM, "Load": Kind.ABC}
_NAMED_BY_THE_PROGRAM = ("Voice", "Staff", "Brace")


def completions(project: Project, file: ProgramFile, position: lsp.Position) -> list[Item]:
    if file.document.kind is not Kind.PROGRAM:
        return []
    offset = file.document.offset(position)
    at = file.last_before(offset)
    token = file.tokens[at]
    if at >= 0 and token.type in (P.TEXT, P.OPEN_TEXT) and offset <= token.stop + (token.type == P.OPEN_TEXT):
        return _in_quotes(file, at, offset)
    gap = file.document.source.text[token.stop + 1 if at >= 0 else 0 : offset]
    if re.sub(COMMENT, "", gap).strip() or any(token.type == P.OPEN_COMMENT for token in file.tokens[: at + 1]):
        return []
    return [] if token.type == P.TEXT and not gap else list(_names(project, file, at))


def _names(project: Project, file: ProgramFile, at: int) -> Iterator[Item]:
    """The nearest first."""
    procedures = project.procedures(file)
    for name in sorted(file.scope_of(at).variables):
        yield Item(name, kind=ItemKind.Variable, sort_text=f"1{name}")
    for name, (home, scope) in procedures.items():
        detail, comment = home.heading_of(scope), home.comment_of(scope)
        yield Item(name, kind=ItemKind.Function, detail=detail, documentation=comment or None, sort_text=f"2{name}")
    for name, builtin in BUILTINS.items():
        if name not in procedures:
            yield Item(
                name, kind=ItemKind.Function, detail=builtin.usage, documentation=builtin.help, sort_text=f"3{name}"
            )
    for word in (*KEYWORDS, "Use"):
        yield Item(word, kind=ItemKind.Keyword, sort_text=f"4{word}")


def _in_quotes(file: ProgramFile, at: int, offset: int) -> list[Item]:
    """Each takes the place of the whole text, which may have spaces, and closes it if it is open."""
    text = file.tokens[at]
    closer = "" if text.type == P.TEXT else '"' if text.text[0] == '"' else "”"
    span = file.document.range_of(text.start + 1, offset if closer else text.stop)
    return [
        Item(name, kind=ItemKind.EnumMember, text_edit=lsp.TextEdit(span, name + closer))
        for name in dict.fromkeys(_texts_for(file, at, typed=text.text[1 : offset - text.start]))
    ]


def _texts_for(file: ProgramFile, at: int, typed: str) -> Iterable[str]:
    callee = _callee(file, at)
    if callee in file.procedures:
        return []
    if callee in _READ_FILES:
        return _files(file, typed[: typed.rfind("/") + 1], _READ_FILES[callee])
    if callee in _NAMED_BY_THE_PROGRAM:
        texts = (index for index, token in enumerate(file.tokens) if token.type == P.TEXT and index != at)
        return [file.tokens[index].text[1:-1] for index in texts if file.tokens[index - 1].text == callee]
    return [name for kind in BUILTINS[callee].kinds for name in kind.names] if callee in BUILTINS else []


def _callee(file: ProgramFile, at: int) -> str:
    """The name of the call that this token is an argument of."""
    depth = 0
    for token in reversed(file.tokens[:at]):
        depth += (token.type in CLOSING_BRACKETS) - (token.type in CLOSER_OF)
        if depth < 0 or token.type in STATEMENT_SIGNS:
            break
        if depth == 0 and token.type in (P.PROCEDURE, P.USE):
            return token.text
    return ""


def _files(file: ProgramFile, folder: str, kind: Kind) -> list[str]:
    with suppress(OSError, ValueError):
        names = (folder + name for name in sorted(os.listdir(file.document.path.parent / folder)))
        return [name for name in names if Kind.named_by(name) is kind and name != file.document.path.name]
    return []
