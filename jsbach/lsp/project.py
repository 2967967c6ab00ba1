"""The files that belong together through `Use`: as the editor holds them if they are open, or else as saved."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from pathlib import Path

from jsbach.errors import JSBachError, ignore, limits
from jsbach.inputs.decoding import decode
from jsbach.inputs.kinds import Kind
from jsbach.language.advice.scopes import Scope
from jsbach.lsp.documents import Document
from jsbach.lsp.programs import ProgramFile

Definition = tuple[ProgramFile, Scope]

_MOST_FOLDERS = 2000  # a workspace may be someone's whole home

program_in = lru_cache(maxsize=64)(ProgramFile)


class Project:
    """It serves one request, so it sees what has changed on the disk since the last."""

    def __init__(self, opened: Iterable[Document], roots: Iterable[Path], encoding: str) -> None:
        self._documents: dict[str, Document | None] = {os.path.realpath(each.path): each for each in opened}
        self._roots = list(roots)
        self._encoding = encoding

    def reach(self, file: ProgramFile) -> list[ProgramFile]:
        """The file and all that it uses, the nearest first."""
        files = {file.document: file}
        for user in (waiting := [file]):
            for document in map(self._document_at, user.used):
                if document and document not in files:
                    files[document] = program_in(document)
                    waiting.append(files[document])
        return waiting

    def procedures(self, file: ProgramFile) -> dict[str, Definition]:
        """What each name means in that file."""
        found: dict[str, Definition] = {}
        for other in self.reach(file):
            for name, scope in other.procedures.items():
                if other is file or name != "Main":
                    found.setdefault(name, (other, scope))
        return found

    def files_that_share(self, name: str, file: ProgramFile) -> Iterator[ProgramFile]:
        """Those in which a procedure's name means what it does in that file."""
        reached = {other.document: other for other in self.reach(file)}
        home = self._home_of(name, file)
        for path in self._programs_near(file, *([home] if home else [])):
            self._document_at(path)
        for document in [document for document in self._documents.values() if document]:
            if document.kind is Kind.PROGRAM and name in document.source.text:
                other = reached.get(document) or program_in(document)
                other_home = self._home_of(name, other)
                if (
                    other_home.document is home.document
                    if other_home and home
                    else (not other_home and document in reached)
                ):
                    yield other

    def _home_of(self, name: str, file: ProgramFile) -> ProgramFile | None:
        return self.procedures(file).get(name, (None,))[0]

    def _programs_near(self, *files: ProgramFile) -> Iterator[Path]:
        beside = [file.document.path.parent for file in files if file.document.path.is_absolute()]
        for top, most in [*((root, _MOST_FOLDERS) for root in self._roots), *((folder, 1) for folder in beside)]:
            for folder, inner, names in islice(os.walk(top), most):
                inner[:] = [name for name in inner if not name.startswith(".") and name != "node_modules"]
                yield from (Path(folder, name) for name in names if Kind.named_by(name) is Kind.PROGRAM)

    def _document_at(self, path: Path) -> Document | None:
        with suppress(OSError, ValueError, JSBachError):
            key = os.path.realpath(path)
            if key not in self._documents and path.is_file() and path.stat().st_size <= limits.PIECE_BYTES:
                text = decode(path.read_bytes(), str(path), ignore).removeprefix("\ufeff")
                self._documents[key] = Document(Path(os.path.abspath(path)).as_uri(), text, "jsbach", self._encoding)
            return self._documents.get(key)
        return None
