"""The editor's document, and the questions that its commands ask."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Protocol, TypeVar

from jsbach import reading
from jsbach.errors import JSBachError, did_you_mean, shortened
from jsbach.inputs.options import ReadOptions
from jsbach.music.choices import PLAIN
from jsbach.music.performance import perform
from jsbach.scorefile import document as rules
from jsbach.scorefile.document import Document, Range, number_text
from jsbach.scorefile.exporting import document_of
from jsbach.scorefile.writer import write_document

T = TypeVar("T")


class Answers(Protocol):
    is_interactive: bool

    def word(self, prompt: str, choices: list[str]) -> str: ...
    def rest_of_line(self) -> str: ...
    def lines(self) -> Iterator[str]: ...


class Editor:
    def __init__(self, answers: Answers, options: ReadOptions) -> None:
        self.answers = answers
        self.options = options
        self.document = Document()
        self.saved = write_document(self.document)
        self.has_quit = False
        self.has_failed_on_a_file = False

    @contextmanager
    def using_a_file(self) -> Iterator[None]:
        try:
            yield
        except JSBachError:
            self.has_failed_on_a_file = True
            raise

    def open(self, path: Path) -> None:
        score = reading.read(path, replace(self.options, stdin=self.answers.lines()))
        self.document = document_of(score, perform(score, PLAIN), self.options.notify)
        if reading.Kind.of(path) is reading.Kind.SCORE:
            self.saved = write_document(self.document)

    def may_drop_changes(self) -> bool:
        if not self.answers.is_interactive or write_document(self.document) == self.saved:
            return True
        return self.ask("Drop the unsaved changes? (yes or no)", ["yes", "no"]).lower() in ("y", "yes")

    def ask(self, question: str, choices: list[str] | None = None, old: object = None) -> str:
        return self.answers.word(f"{question}: " if old is None else f"{question}({old}): ", choices or [])

    def number(self, question: str, allowed: Range, old: float | None = None) -> float:
        return allowed.read(self.ask(question, old=None if old is None else number_text(old)))

    def choice(self, question: str, choices: tuple[str, ...]) -> str:
        return rules.one_of(self.ask(question, list(choices)), choices, f"the {question.lower()}")

    def known_name(self, kind: str, known: Mapping[str, object], old: str | None = None) -> str:
        name = self.ask(f"{kind.capitalize()} name", sorted(known), old)
        if name not in known:
            raise JSBachError(f"there is no {kind} {shortened(name)}", hint=did_you_mean(name, known))
        return name

    def known(self, kind: str, known: Mapping[str, T], old: str | None = None) -> T:
        return known[self.known_name(kind, known, old)]

    def new_name(self, kind: str, known: Mapping[str, object]) -> str:
        name = self.ask(f"{kind.capitalize()} name")
        if name in known or not name.isprintable():
            raise JSBachError(f"the name {shortened(name)} is taken by another {kind}, or holds control characters")
        return name

    def output_path(self, spared: tuple[str, ...]) -> Path:
        path = Path(self.ask("Filename"))
        if path.suffix.lower() in spared or not path.name:
            raise JSBachError(f"{path} is no name for this kind of file: choose another extension")
        return path
