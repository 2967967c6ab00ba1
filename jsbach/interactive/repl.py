"""The REPL: what is played sounds at once, and adds to a piece that `:save` renders."""

import re
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from shutil import get_terminal_size
from textwrap import fill

from jsbach import __version__
from jsbach.cli.command import Command
from jsbach.cli.terminal import is_terminal
from jsbach.errors import JSBachError, OutputError, did_you_mean, limits, notice, shortened, warning
from jsbach.inputs.source import Source, title_from
from jsbach.interactive.repl_pipe import Pipe
from jsbach.language.builtins import BUILTINS, FAMILIES
from jsbach.language.listings import brief
from jsbach.language.session import INPUT, Session, is_unfinished
from jsbach.music.score import Score
from jsbach.rendering import pipeline
from jsbach.rendering.names import output_base
from jsbach.rendering.playback import Player
from jsbach.rendering.signals import Terminated

COMMANDS = {  # each with its argument and its help. The method of the same name carries it out.
    ":save": ("NAME", "render the piece so far, as NAME.pdf and the other formats"),
    ":load": ("FILE", "take in a program's procedures, without running them"),
    ":vars": ("", "list the variables with their values, and the procedures"),
    ":tree": ("CODE", "show how the code is parsed, without running it"),
    ":trace": ("[CODE]", "tell each step of the code; alone, turn tracing on or off"),
    ":undo": ("", "take back the last entry that changed something"),
    ":clear": ("", "start a new piece; procedures and variables stay"),
    ":help": ("[NAME]", "this text, or how to call a built-in"),
    ":quit": ("", "leave; so does Ctrl-D"),
}
_MEANT = {name[1:]: name for name in COMMANDS} | {"exit": ":quit", "bye": ":quit", "?": ":help"}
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
        repl = _Repl(command, player)
        return repl.at_terminal() if repl.is_interactive else repl.from_pipe()


class _Repl:
    def __init__(self, command: Command, player: Player) -> None:
        self.command = command
        self.player = player
        self.is_interactive = sys.stdin.isatty() and is_terminal(sys.stdout)
        self.sounds = self.is_interactive or command.options.play
        self.session = Session(command.read_options)
        self.has_quit = False
        self.has_saved = False
        self.seed_told = False

    def at_terminal(self) -> int:
        from jsbach.interactive.repl_prompt import Prompt

        self._say(f"version {__version__}. Try <:> {{C E G}}, or :help")
        self._take_each(Prompt(lambda: [*COMMANDS, *BUILTINS, *self.session.names], goes_on).read_entry)
        return 0

    def from_pipe(self) -> int:
        pipe, wants_files = Pipe(goes_on), self.command.options.asks_for_files
        file = None if sys.stdin.isatty() else pipe.whole_file()
        if file and wants_files:
            from jsbach.cli.run import Run

            source = Source.received("stdin", file, self.command.terminal.tell)
            return Run(self.command, self.command.read_options).through([source])
        self._take_each(pipe.read_entry)
        if file:
            self.command.terminal.tell(warning("nothing was run", hint="`jsbach -` takes standard input as a file"))
        elif wants_files and not self.has_saved and self.session.interpreter.composer.score().note_count:
            hint = "end the input with :save NAME"
            self.command.terminal.tell(warning("notes were played, but no file was written", hint=hint))
        return 0

    def _take_each(self, read_entry: Callable[[], str]) -> None:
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

    def _take(self, entry: str) -> None:
        if len(entry.encode(errors="replace")) > limits.PIECE_BYTES:
            raise JSBachError(f"the entry is too large: the limit is {limits.PIECE_BYTES // limits.MEGABYTE} MB")
        if command := _COMMAND.fullmatch(entry):
            self._obey(command[1], command[2])
        elif (word := entry.strip().removesuffix("()")) in _MEANT and word not in self.session.names:
            message, hint = f"{word} is no variable or command", f"did you mean {_MEANT[word]}?"
            if not entry.strip().isalpha():
                raise JSBachError(message, hint=hint)
            self.command.terminal.tell(warning(message, hint=hint))
            print(0)  # as for any variable that is not set, whose own hint would mislead here
        else:
            self._enter(entry)

    def _enter(self, code: str) -> None:
        played = self.session.enter(Source(INPUT, code))
        if not self.seed_told and (seed := self.session.interpreter.dice.seed_drawn) is not None:
            self._say(f"this session is repeated by --seed {seed}")
            self.seed_told = True
        if self.sounds and played.note_count:
            self._sound(played)

    def _sound(self, played: Score) -> None:
        settings = replace(self.command.settings, formats=())
        self.command.report(*pipeline.render(played, Path(), settings, pipeline.Audience(self._play)))

    def _play(self, _: object, wav: Path | None) -> None:
        try:
            if wav:
                self.player.play(wav)
            if not self.is_interactive:
                self.player.wait()
        except OutputError as error:
            self.sounds = False
            self._say(f"{error.message}; notes still add to the piece")

    def _obey(self, name: str, argument: str) -> None:
        if name not in COMMANDS:
            hint = did_you_mean(_MEANT.get(name[1:], name), COMMANDS) or ":help lists them"
            raise JSBachError(f"there is no command {shortened(name)}", hint=hint)
        wanted, _ = COMMANDS[name]
        if wanted.isalpha() and not argument:
            raise JSBachError(f"{name} needs something after it: {name} {wanted}")
        if argument and not wanted:
            raise JSBachError(f"{name} takes nothing after it")
        action = getattr(self, name.replace(":", "_"))
        if wanted:
            action(argument if "CODE" in wanted else argument.strip('"'))
        else:
            action()

    # The commands

    def _save(self, name: str) -> None:
        folder = Path(self.command.options.output)
        base = output_base(folder / Path(name).expanduser(), "piece", self.command.settings.formats)
        score = self.session.interpreter.composer.score()
        score = replace(score, title=score.title or title_from(base.name))
        self.command.report(*pipeline.render(score, base, self.command.settings))
        self.has_saved = True

    def _load(self, name: str) -> None:
        self._say(f"loaded {', '.join(self.session.load(Path(name).expanduser())) or 'no procedures'}")

    def _vars(self) -> None:
        variables = [f"{name} = {brief(value)}" for name, value in self.session.variables.items()]
        procedures = [f"{procedure.heading} |: ... :|" for procedure in self.session.program.procedures.values()]
        print("\n".join([*variables, *procedures]) or "no variables or procedures yet")

    def _tree(self, code: str) -> None:
        for line in self.session.tree_of(Source(INPUT, code)):
            print(line)

    def _trace(self, code: str) -> None:
        before = self.session.options.trace
        if not code:
            self.session.trace_to(None if before else self.command.terminal.trace)
            self._say(f"tracing is {'off' if before else 'on'}")
            return
        self.session.trace_to(self.command.terminal.trace)
        try:
            self._enter(code)
        finally:
            self.session.trace_to(before)

    def _undo(self) -> None:
        self._say(f"took back {shortened(' '.join(self.session.undo().split()))}")

    def _clear(self) -> None:
        self.session.clear()

    def _help(self, name: str) -> None:
        if not name:
            commands = "".join(f"  {f'{each} {wanted}':<15}{line}\n" for each, (wanted, line) in COMMANDS.items())
            families = (_hanging(f"{each.title}: {' '.join(one.name for one in each.members)}") for each in FAMILIES)
            print(f"{_INTRODUCTION}Commands:\n{commands}Built-ins:", *families, sep="\n")
        elif builtin := next((each for each in BUILTINS.values() if each.name.lower() == name.lower()), None):
            print(builtin.usage, _hanging(builtin.help), sep="\n")
        else:
            raise JSBachError(f"there is no built-in {shortened(name)}", hint=did_you_mean(name, BUILTINS))

    def _quit(self) -> None:
        self.has_quit = True

    def _say(self, message: str) -> None:
        self.command.terminal.tell(notice(message))


def goes_on(entry: str) -> bool:
    """Whether the entry needs another line. A file's name may hold any bracket, but code must close its own."""
    if command := _COMMAND.fullmatch(entry):
        return command[1] in (":tree", ":trace") and is_unfinished(command[2])
    return is_unfinished(entry)


def _hanging(text: str) -> str:
    return fill(text, get_terminal_size((120, 24)).columns - 1, initial_indent="  ", subsequent_indent="    ")
