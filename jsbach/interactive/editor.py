"""`--edit`: the .score editor's loop, at a terminal or on a pipe."""

import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jsbach.cli.command import Command
from jsbach.cli.terminal import is_terminal
from jsbach.errors import JSBachError, did_you_mean, notice, shortened
from jsbach.interactive.editor_commands import COMMANDS
from jsbach.interactive.editor_state import Editor


def edit(command: Command) -> int:
    answers = _TypedAnswers() if sys.stdin.isatty() and is_terminal(sys.stdout) else _PipedAnswers()
    editor = Editor(answers, command.read_options)
    file: Path | None = command.options.file
    if file and (file.exists() or file.suffix.lower() != ".score"):
        editor.open(file)
    elif file:
        command.terminal.tell(notice(f"{file} does not exist yet; score-write makes it"))
    while not editor.has_quit:
        try:
            _step(editor, answers)
        except JSBachError as error:
            command.terminal.tell(error)
            answers.abandon()
    return 1 if editor.has_failed_on_a_file and not answers.is_interactive else 0


def _step(editor: Editor, answers: "_PipedAnswers") -> None:
    try:
        name = answers.word("Choice? ", list(COMMANDS))
        name = "#" if name.startswith("#") else name
        if name not in COMMANDS:
            hint = did_you_mean(name, COMMANDS) or "`menu` lists them"
            raise JSBachError(f'there is no command "{shortened(name)}"', hint=hint)
        COMMANDS[name].action(editor)
    except _CancelledError:
        answers.abandon()
    except EOFError:
        try:
            editor.has_quit = editor.may_drop_changes()
        except (EOFError, _CancelledError) as again:
            editor.has_quit = isinstance(again, EOFError)


class _CancelledError(Exception):
    """Ctrl-C at a prompt drops the command in hand, not the editor."""


class _PipedAnswers:
    is_interactive = False

    def __init__(self) -> None:
        self._line = ""

    def word(self, prompt: str, choices: list[str]) -> str:
        print(prompt, end="", flush=True)
        return self._next_word(prompt, choices)

    def _next_word(self, prompt: str, choices: list[str]) -> str:
        while not self._line.strip():
            self._line = unicodedata.normalize("NFC", self._read_line(prompt, choices)).replace("\ufeff", "")
        word = self._line.split(maxsplit=1)[0]
        self._line = self._line.lstrip()[len(word) :]
        return word

    def _read_line(self, prompt: str, choices: list[str]) -> str:
        if line := sys.stdin.readline():
            return line
        raise EOFError

    def rest_of_line(self) -> str:
        rest, self._line = self._line.strip(), ""
        return rest

    def abandon(self) -> None:
        """After a mistake. A script may hold many commands on one line, so it goes on with the next word."""

    def lines(self) -> Iterator[str]:
        """The input of a program that is being imported."""
        try:
            while True:
                yield self.word("Input: ", [])
        except EOFError:
            return


class _TypedAnswers(_PipedAnswers):
    is_interactive = True

    def __init__(self) -> None:
        from prompt_toolkit import PromptSession

        super().__init__()
        self._session: Any = PromptSession(interrupt_exception=_CancelledError, complete_while_typing=False)

    def word(self, prompt: str, choices: list[str]) -> str:
        return self._next_word(prompt, choices)

    def _read_line(self, prompt: str, choices: list[str]) -> str:
        from prompt_toolkit.completion import PathCompleter, WordCompleter

        completer = PathCompleter() if "filename" in prompt.lower() else WordCompleter(choices, WORD=True)
        return str(self._session.prompt(prompt, completer=completer))

    def abandon(self) -> None:
        self.rest_of_line()
