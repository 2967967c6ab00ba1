"""Definitions, references, renaming and the outline."""

import os
from pathlib import Path

from lsprotocol import types as lsp

from jsbach.abcfile import Book
from jsbach.errors import JSBachError, ignore, shortened
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.kinds import Kind
from jsbach.inputs.source import Source
from jsbach.language.advice.blanks import KEYWORDS
from jsbach.language.builtins import BUILTINS
from jsbach.language.tokens import tokenize
from jsbach.lsp.documents import Document
from jsbach.lsp.programs import ProgramFile
from jsbach.lsp.project import Project, program_in

_TOP = lsp.Range(lsp.Position(0, 0), lsp.Position(0, 0))


def definition(project: Project, file: ProgramFile, at: int) -> lsp.Location | None:
    """A variable's is where it is first set, and that of a file's name is the file."""
    token = file.tokens[at]
    if token.type == P.VARIABLE and (first := file.scope_of(at).variables.get(token.text)):
        return file.location_of(first)
    if token.type == P.PROCEDURE and (found := project.procedures(file).get(token.text)):
        home, scope = found
        return home.location_of(home.tokens[scope.span.start])
    if token.type == P.TEXT and file.tokens[at - 1].text in ("Use", "Load") and os.path.isfile(file.path_in(at)):
        return lsp.Location(Path(os.path.abspath(file.path_in(at))).as_uri(), _TOP)
    return None


def references(project: Project, file: ProgramFile, at: int) -> list[lsp.Location]:
    name, kind = file.tokens[at].text, file.tokens[at].type
    if kind == P.VARIABLE:
        candidates = [(file, file.tokens[index]) for index in file.scope_of(at).span]
    elif kind == P.PROCEDURE:
        candidates = [(other, token) for other in project.files_that_share(name, file) for token in other.tokens]
    else:
        return []
    return [other.location_of(token) for other, token in candidates if token.type == kind and token.text == name]


def renamable(project: Project, file: ProgramFile, at: int) -> lsp.Range:
    token = file.tokens[at]
    if token.type != P.VARIABLE and not (token.type == P.PROCEDURE and token.text in project.procedures(file)):
        raise JSBachError(f"{shortened(token.text)} is no variable or procedure of this program")
    return file.range_of(token)


def renamed(project: Project, file: ProgramFile, at: int, wanted: str) -> lsp.WorkspaceEdit:
    """A name that would change what the program means is refused."""
    renamable(project, file, at)
    old, (new, *_) = file.tokens[at], tokenize(source := Source("", wanted.strip()), ignore)
    if old.type == P.VARIABLE:
        scope, rule = file.scope_of(at), "a variable's name is a small letter"
        taken = {*KEYWORDS, *scope.variables, *(token.text for token in scope.reads)}
    else:
        sharing, rule = project.files_that_share(old.text, file), "a procedure's name is no note: it is a capital"
        taken = {*BUILTINS, *(name for other in sharing for name in project.procedures(other))}
    if new.text in taken and new.text != old.text:
        raise JSBachError(f"the name {new.text} is taken")
    if new.type != old.type or new.text != source.text:
        raise JSBachError(f"{rule}, then letters, digits and _")
    changes: dict[str, list[lsp.TextEdit]] = {}
    for location in references(project, file, at):
        changes.setdefault(location.uri, []).append(lsp.TextEdit(location.range, new.text))
    return lsp.WorkspaceEdit(changes={**changes})


def outline(document: Document) -> list[lsp.DocumentSymbol]:
    if document.kind is Kind.ABC:
        return _tunes(document)
    file = program_in(document)
    return [
        lsp.DocumentSymbol(
            name=scope.name.text,
            detail=" ".join(parameter.text for parameter in scope.parameters),
            kind=lsp.SymbolKind.Function,
            range=file.range_of(scope.name, file.tokens[min(scope.span.stop, len(file.tokens) - 1) - 1]),
            selection_range=file.range_of(scope.name),
        )
        for scope in file.scopes
        if scope.name
    ]


def _tunes(document: Document) -> list[lsp.DocumentSymbol]:
    book = Book(document.source)
    places = [book.place_of(position) for position in range(len(book))]
    ends = [*map(document.position, places[1:]), document.position(document.source.place(len(document.source.text)))]
    return [
        lsp.DocumentSymbol(
            name=entry.title.strip() or "untitled",
            detail=" ".join(f"{field}:{value}" for field, value in (("X", entry.number), ("K", entry.key)) if value),
            kind=lsp.SymbolKind.Module,
            range=lsp.Range(document.position(place), end),
            selection_range=document.range_at(place, len(place.line_text) - place.column + 1),
        )
        for entry, place, end in zip(book.entries, places, ends, strict=True)
    ]
