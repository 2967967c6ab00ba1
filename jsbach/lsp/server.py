"""The protocol: which request goes to which function, and when a text is checked."""

import asyncio
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from jsbach import __version__
from jsbach.errors import JSBachError, shortened
from jsbach.inputs.source import Source
from jsbach.lsp import navigation
from jsbach.lsp.completion import completions
from jsbach.lsp.diagnostics import Problem, problems_in
from jsbach.lsp.documents import Document
from jsbach.lsp.hover import hover
from jsbach.lsp.programs import ProgramFile
from jsbach.lsp.project import Project, program_in

_SHORTEST_PAUSE, _LONGEST_PAUSE = 0.15, 2.0  # seconds with no keystroke before a check


class _AtCursor(Protocol):
    text_document: lsp.TextDocumentIdentifier
    position: lsp.Position


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("jsbach", __version__, lsp.TextDocumentSyncKind.Full)
        self.documents: dict[str, Document] = {}
        self.problems: dict[str, list[Problem]] = {}  # of the texts that have been checked as they now are
        self._timers: dict[str, asyncio.TimerHandle] = {}
        self._seconds: dict[str, float] = {}  # that the last check took
        self._used: dict[str, set[str]] = {}  # the files that each text's checks have read

    @property
    def encoding(self) -> str:
        return lsp.PositionEncodingKind(self.workspace.position_encoding or "utf-16").value

    def changed(self, uri: str, at_once: bool = False) -> None:
        text = self.workspace.get_text_document(uri)
        self.documents[uri] = Document(uri, text.source, text.language_id, self.encoding)
        self._check_later(uri, at_once)
        self._check_users_of(uri)

    def closed(self, uri: str) -> None:
        self._cancel_check(uri)
        self.documents.pop(uri, None)
        self.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(uri, []))
        self._check_users_of(uri)

    def _check_users_of(self, uri: str) -> None:
        for other, paths in self._used.items():
            if other != uri and other in self.documents and os.path.realpath(to_fs_path(uri) or uri) in paths:
                self._check_later(other)

    def _check_later(self, uri: str, at_once: bool = False) -> None:
        """A long book waits for a longer pause, so that checking never falls behind the typing."""
        self._cancel_check(uri)
        pause = 0 if at_once else min(max(self._seconds.get(uri, 0), _SHORTEST_PAUSE), _LONGEST_PAUSE)
        self._timers[uri] = asyncio.get_running_loop().call_later(pause, self._check, uri)

    def _cancel_check(self, uri: str) -> None:
        self.problems.pop(uri, None)
        if timer := self._timers.pop(uri, None):
            timer.cancel()

    def _check(self, uri: str) -> None:
        started, used = time.monotonic(), self._used.setdefault(uri, set())
        opened = {os.path.realpath(document.path): document for document in self.documents.values()}

        def unsaved(path: Path) -> Source | None:
            used.add(file := os.path.realpath(path))
            return opened[file].source if file in opened else None

        self.problems[uri] = problems_in(self.documents[uri], unsaved)
        self._seconds[uri] = time.monotonic() - started
        diagnostics = [problem.diagnostic for problem in self.problems[uri]]
        version = self.workspace.get_text_document(uri).version
        self.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(uri, diagnostics, version))

    def project(self) -> Project:
        uris = [*self.workspace.folders] or [self.workspace.root_uri]
        roots = [Path(path) for uri in uris if uri and (path := to_fs_path(uri))]
        return Project(self.documents.values(), roots, self.encoding)

    def cursor(self, params: _AtCursor) -> tuple[Project, ProgramFile, int] | None:
        """The token that a request is about."""
        if document := self.documents.get(params.text_document.uri):
            file = program_in(document)
            if (at := file.token_at(params.position)) is not None:
                return self.project(), file, at
        return None


server = Server()


def serve() -> None:
    """On standard input and output, until the editor says to stop."""
    server.start_io()


@server.feature(lsp.TEXT_DOCUMENT_DID_OPEN)
def _opened(params: lsp.DidOpenTextDocumentParams) -> None:
    server.changed(params.text_document.uri, at_once=True)


@server.feature(lsp.TEXT_DOCUMENT_DID_CHANGE)
def _changed(params: lsp.DidChangeTextDocumentParams) -> None:
    server.changed(params.text_document.uri)


@server.feature(lsp.TEXT_DOCUMENT_DID_CLOSE)
def _closed(params: lsp.DidCloseTextDocumentParams) -> None:
    server.closed(params.text_document.uri)


@server.feature(lsp.TEXT_DOCUMENT_CODE_ACTION, lsp.CodeActionOptions(code_action_kinds=[lsp.CodeActionKind.QuickFix]))
def _quick_fixes(params: lsp.CodeActionParams) -> list[lsp.CodeAction]:
    """Those of the lines asked about. An editor asks whenever the cursor moves, which must not hurry a check."""
    uri, lines = params.text_document.uri, range(params.range.start.line, params.range.end.line + 1)
    return [
        lsp.CodeAction(
            title=f"Write {shortened(edit.new_text, 60)}" if edit.new_text else "Delete it",
            kind=lsp.CodeActionKind.QuickFix,
            diagnostics=[diagnostic],
            is_preferred=True,
            edit=lsp.WorkspaceEdit(changes={uri: [edit]}),
        )
        for diagnostic, edit in server.problems.get(uri, [])
        if edit and diagnostic.range.start.line in lines
    ]


@server.feature(lsp.TEXT_DOCUMENT_HOVER)
def _hover(params: lsp.HoverParams) -> lsp.Hover | None:
    return hover(*cursor) if (cursor := server.cursor(params)) else None


@server.feature(lsp.TEXT_DOCUMENT_COMPLETION, lsp.CompletionOptions(trigger_characters=['"']))
def _completion(params: lsp.CompletionParams) -> list[lsp.CompletionItem]:
    document = server.documents.get(params.text_document.uri)
    return completions(server.project(), program_in(document), params.position) if document else []


@server.feature(lsp.TEXT_DOCUMENT_DEFINITION)
def _definition(params: lsp.DefinitionParams) -> lsp.Location | None:
    return navigation.definition(*cursor) if (cursor := server.cursor(params)) else None


@server.feature(lsp.TEXT_DOCUMENT_REFERENCES)
def _references(params: lsp.ReferenceParams) -> list[lsp.Location]:
    if not (cursor := server.cursor(params)):
        return []
    left_out = None if params.context.include_declaration else navigation.definition(*cursor)
    return [location for location in navigation.references(*cursor) if location != left_out]


@server.feature(lsp.TEXT_DOCUMENT_PREPARE_RENAME)
def _prepare_rename(params: lsp.PrepareRenameParams) -> lsp.Range | None:
    with _refusals_told():
        return navigation.renamable(*cursor) if (cursor := server.cursor(params)) else None


@server.feature(lsp.TEXT_DOCUMENT_RENAME)
def _rename(params: lsp.RenameParams) -> lsp.WorkspaceEdit | None:
    with _refusals_told():
        return navigation.renamed(*cursor, params.new_name) if (cursor := server.cursor(params)) else None


@server.feature(lsp.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def _outline(params: lsp.DocumentSymbolParams) -> list[lsp.DocumentSymbol]:
    document = server.documents.get(params.text_document.uri)
    return navigation.outline(document) if document else []


@contextmanager
def _refusals_told() -> Iterator[None]:
    try:
        yield
    except JSBachError as error:
        raise JsonRpcException(error.message, lsp.LSPErrorCodes.RequestFailed.value) from None
