"""The REPL: what is played sounds at once, and adds to a piece that `:save` renders."""

import re
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from jsbach import __version__
from jsbach.cli.command import Command
from jsbach.cli.terminal import is_terminal
from jsbach.errors import JSBachError, OutputError, did_you_mean, limits, notice, shortened
from jsbach.inputs.source import Source, title_from
from jsbach.language.builtins import BUILTINS
from jsbach.language.composer import Composer
from jsbach.language.session import Session, is_unfinished
from jsbach.music.score import Score
from jsbach.reading import Kind
from jsbach.rendering import pipeline
from jsbach.rendering.piece import Piece
from jsbach.rendering.playback import Player
from jsbach.rendering.signals import Terminated

COMMANDS = {
    ":save": "NAME      render the piece so far, as NAME.pdf and the other formats",
    ":load": "FILE      take in a program's procedures, without running them",
    ":clear": "          start a new piece; procedures and variables stay",
    ":help": "[NAME]    this text, or how to call a built-in",
    ":quit": "          leave; so does Ctrl-D",
}
_INTRODUCTION = """\
Type statements, expressions or procedures:
  <:> {C E G}@8             plays three eighths
  tune <- {C..G}            stores a list
  (Reverse tune)            prints a value
  Twice l |: <:> l ++ l :|  defines a procedure, or redefines it
"""
_COMMAND = re.compile(r"\s*(:[A-Za-z]\w*)\s*(.*?)\s*", re.DOTALL)


def converse(command: Command) -> int:
    with Player() as player:
        return _Repl(command, player).run()


class _Repl:
    def __init__(self, command: Command, player: Player) -> None:
        self.command = command
        self.player = player
        self.is_interactive = sys.stdin.isatty() and is_terminal(sys.stdout)
        self.sounds = self.is_interactive or command.options.play
        self.session = Session(command.read_options)
        self.has_quit = False
        self.seed_told = False

    def run(self) -> int:
        read_entry: Callable[[], str] = self._piped_entry
        if self.is_interactive:
            from jsbach.interactive.repl_prompt import Prompt

            read_entry = Prompt(lambda: [*COMMANDS, *BUILTINS, *self.session.names]).read_entry
            self.command.terminal.tell(notice(f"version {__version__}. Try <:> {{C E G}}, or :help"))
        while not self.has_quit:
            try:
                self._take(read_entry())
                sys.stdout.flush()
            except JSBachError as error:
                self.command.terminal.tell(error)
            except KeyboardInterrupt as interrupt:
                if not self.is_interactive or isinstance(interrupt, Terminated):
                    raise
                self.player.stop()
            except EOFError:
                break
        return 0

    def _piped_entry(self) -> str:
        text = ""
        while line := sys.stdin.readline():
            text += line
            if _COMMAND.fullmatch(text) or not is_unfinished(text):
                break
        if not text:
            raise EOFError
        return text

    def _take(self, entry: str) -> None:
        if command := _COMMAND.fullmatch(entry):
            self._obey(command[1], command[2].strip('"'))
            return
        if len(entry.encode(errors="replace")) > limits.PIECE_BYTES:
            raise JSBachError(f"the entry is too large: the limit is {limits.PIECE_BYTES // limits.MEGABYTE} MB")
        played = self.session.enter(Source("<input>", entry))
        if not self.seed_told and (seed := self.session.interpreter.dice.seed_drawn) is not None:
            self.command.terminal.tell(notice(f"this session is repeated by --seed {seed}"))
            self.seed_told = True
        if self.sounds and played.note_count:
            self._sound(played)

    def _sound(self, played: Score) -> None:
        settings = replace(self.command.settings, formats=(), listening=True)
        _, failures = pipeline.render(self.command.at_tempo(played), Path(), settings, self._play)
        self.command.report(failures)

    def _play(self, piece: Piece) -> None:
        try:
            if piece.sound:
                self.player.play(piece.sound)
            if not self.is_interactive:
                self.player.wait()
        except OutputError as error:
            self.sounds = False
            self.command.terminal.tell(notice(f"{error.message}; notes still add to the piece"))

    def _obey(self, name: str, argument: str) -> None:
        if name not in COMMANDS:
            hint = did_you_mean(name, COMMANDS) or ":help lists them"
            raise JSBachError(f"there is no command {shortened(name)}", hint=hint)
        if name in (":save", ":load") and not argument:
            raise JSBachError(f"{name} needs a name: {name} {COMMANDS[name].split()[0]}")
        match name:
            case ":save":
                self._save(argument)
            case ":load":
                self._load(Path(argument).expanduser())
            case ":clear":
                self.session.interpreter.composer = Composer()
            case ":help":
                print(_help(argument))
            case _:
                self.has_quit = True

    def _save(self, name: str) -> None:
        folder = Path(self.command.options.output)
        base = pipeline.output_base(folder / Path(name).expanduser(), "piece", self.command.settings.formats)
        score = self.session.interpreter.composer.score()
        self.command.render(replace(score, title=score.title or title_from(base.name)), base)

    def _load(self, path: Path) -> None:
        if Kind.of(path) is not Kind.PROGRAM:
            hint = f'tune <- (Load "{path}") reads a tune' if Kind.of(path) is Kind.ABC else None
            raise JSBachError(f":load takes a program, and {path} is {Kind.of(path).value}", hint=hint)
        names = self.session.load(Source.read(path, limits.PIECE_BYTES, self.command.terminal.tell))
        self.command.terminal.tell(notice(f"loaded {', '.join(names) or 'no procedures'}"))


def _help(name: str) -> str:
    if not name:
        commands = "".join(f"  {command:<6} {line}\n" for command, line in COMMANDS.items())
        return f"{_INTRODUCTION}Commands:\n{commands}Built-ins: {' '.join(BUILTINS)}"
    builtin = BUILTINS.get(name.capitalize())
    if not builtin:
        raise JSBachError(f"there is no built-in {shortened(name)}", hint=did_you_mean(name, BUILTINS))
    return f"{builtin.usage}\n  {builtin.help}"
