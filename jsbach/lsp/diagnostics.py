"""The errors and warnings of `--check`, each with its quick fix if it has one."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lsprotocol import types as lsp

from jsbach import language, reading
from jsbach.errors import JSBachError, Place, WarningMessage
from jsbach.inputs.kinds import Kind
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.language.libraries import used_path
from jsbach.language.program import Program
from jsbach.language.tokens import place_of
from jsbach.lsp.documents import Document

Severity = lsp.DiagnosticSeverity
Message = JSBachError | WarningMessage

_MOST_SHOWN = 1000


class Problem(NamedTuple):
    diagnostic: lsp.Diagnostic
    edit: lsp.TextEdit | None


def diagnose(name: str, text: str) -> list[lsp.Diagnostic]:
    """What an editor shows for a file of this name and text."""
    return [problem.diagnostic for problem in problems_in(Document(Path(name).absolute().as_uri(), text))]


def problems_in(document: Document, unsaved: Callable[[Path], Source | None] | None = None) -> list[Problem]:
    told: list[str] = []
    options = ReadOptions(notify=told.append, on_load=_refuse_devices, unsaved=unsaved)
    try:
        if document.source.kind is Kind.PROGRAM:
            found = _in_program(Program.read(document.source, options), document, options)
        else:
            found = [(error, Severity.Error) for error in reading.check(document.source, options)]
    except JSBachError as error:
        found = [(error, Severity.Error)]
    warnings = [(message, Severity.Warning) for message in told if isinstance(message, WarningMessage)]
    messages: list[tuple[Message, Severity]] = [*found, *warnings]
    own = [pair for pair in messages if not _is_elsewhere(pair[0].place, document)]
    return [_problem(document, message, severity) for message, severity in own[:_MOST_SHOWN]]


def _refuse_devices(path: Path) -> None:
    """Reading one could wait for ever, or take the editor's own messages."""
    if os.path.exists(path) and not os.path.isfile(path):
        raise JSBachError(f"cannot read {path}: it is not a plain file")


def _is_elsewhere(place: Place | None, document: Document) -> bool:
    return place is not None and place.file != document.source.name


def _in_program(program: Program, document: Document, options: ReadOptions) -> list[tuple[JSBachError, Severity]]:
    errors = language.mistakes_in(program, options)
    for error in errors:
        if error.place and _is_elsewhere(error.place, document):  # it shows at the `Use` that leads there
            file, uses = Path(error.place.file), program.tree.uses
            error.message, error.fix = f"{file.name}:{error.place.line}: {error.message}", None
            direct = (use for use in uses if os.path.realpath(used_path(use)) == os.path.realpath(file))
            error.place = place_of(next(direct, uses[0]).path)
    found = [(error, Severity.Error) for error in errors]
    if "Main" not in program.procedures:  # as a library has none, or a program that is started by another name
        try:
            program.starting_procedure(document.source, None, 0)
        except JSBachError as error:
            found.append((error, Severity.Information))
    return found


def _problem(document: Document, message: Message, severity: Severity) -> Problem:
    place, fix = message.place, message.fix
    edit = fix and lsp.TextEdit(document.range_at(fix.place, fix.length), fix.text)
    if place is None:
        span = lsp.Range(lsp.Position(0, 0), lsp.Position(0, 0))
    elif edit and edit.range.start <= document.position(place) < edit.range.end:
        span = edit.range
    else:
        word = re.match(r'"[^"]*"|\w+|[^\w\s]+|', place.line_text[place.column - 1 :])
        span = document.range_at(place, len(word[0]) if word else 0)
    text = message.message + (f"\nhint: {message.hint}" if message.hint else "")
    return Problem(lsp.Diagnostic(range=span, message=text, severity=severity, source="jsbach"), edit)
