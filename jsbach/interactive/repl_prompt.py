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
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.lexers import PygmentsLexer, SimpleLexer
from prompt_toolkit.styles import style_from_pygments_cls

from jsbach.cli.terminal import wants_colour
from jsbach.editing.colours import JSBachLexer, TerminalStyle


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
            lexer=_Colours(JSBachLexer) if wants_colour(sys.stdout) else None,
            style=style_from_pygments_cls(TerminalStyle),
            include_default_pygments_style=False,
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


class _Colours(PygmentsLexer):
    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        is_command = re.match(r"\s*:[A-Za-z]", document.text)
        return SimpleLexer().lex_document(document) if is_command else super().lex_document(document)
