"""The REPL's prompt at a terminal: entries of several lines, history, completion and colour."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.formatted_text.utils import split_lines
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.lexers import Lexer

from jsbach.cli.terminal import wants_colour
from jsbach.errors import JSBachError, ignore
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.source import Source
from jsbach.language.tokens import STATEMENT_SIGNS, tokenize

_STYLES = dict.fromkeys([*STATEMENT_SIGNS, P.FOR, P.IN], "ansimagenta bold") | {
    P.NOTE: "ansigreen",
    P.REST: "ansigreen",
    P.NUMBER: "ansicyan",
    P.TEXT: "ansiyellow",
    P.PROCEDURE: "ansiblue bold",
    P.STRAY: "ansired",
}
_BETWEEN_TOKENS = "ansibrightblack"  # spaces and comments


class Prompt:
    def __init__(self, names: Callable[[], list[str]], goes_on: Callable[[str], bool]) -> None:
        keys = KeyBindings()

        @keys.add("enter")
        def finish_or_go_on(event: KeyPressEvent) -> None:
            if goes_on(event.current_buffer.text):
                event.current_buffer.newline()
            else:
                event.current_buffer.validate_and_handle()

        self._session: PromptSession[str] = PromptSession(
            "♪ ",
            multiline=True,
            prompt_continuation="… ",
            key_bindings=keys,
            history=_history(),
            completer=_Names(names),
            complete_while_typing=False,
            lexer=_Colours() if wants_colour(sys.stdout) else None,
        )

    def read_entry(self) -> str:
        return self._session.prompt()


def _history() -> History:
    try:
        folder = Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local/state") / "jsbach"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "history").touch()
    except (OSError, RuntimeError):
        return InMemoryHistory()
    return FileHistory(folder / "history")


class _Names(Completer):
    def __init__(self, names: Callable[[], list[str]]) -> None:
        self._names = names

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        typed = document.text_before_cursor
        if path := re.fullmatch(r":(?:load|save)\s+(.*)", typed):
            yield from PathCompleter(expanduser=True).get_completions(Document(path[1]), complete_event)
        elif word := re.search(r"(^:)?\w*\Z", typed):
            yield from (
                Completion(name, -len(word[0])) for name in sorted(set(self._names())) if name.startswith(word[0])
            )


class _Colours(Lexer):
    """By the language's own tokens, so that the colours never disagree with the meaning."""

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        lines = list(split_lines(_coloured(document.text)))
        return lambda number: lines[number] if number < len(lines) else []


def _coloured(text: str) -> StyleAndTextTuples:
    source = Source("", text)
    try:
        tokens = tokenize(source, ignore)[:-1]
    except JSBachError:
        return [("", text)]
    if source.text != text or text.startswith(":"):
        return [("", text)]
    pieces: StyleAndTextTuples = []
    done = 0
    for token in tokens:
        pieces += (
            (_BETWEEN_TOKENS, text[done : token.start]),
            (_STYLES.get(token.type, ""), text[token.start : token.stop + 1]),
        )
        done = token.stop + 1
    return [*pieces, (_BETWEEN_TOKENS, text[done:])]
