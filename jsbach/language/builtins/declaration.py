"""A built-in is declared once: for its calls and their checks, `--check`, `:help`, editors and the docs."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from math import inf
from typing import Any, NamedTuple, Protocol, TypeVar

from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Token
from jsbach.language.builtins.kinds import Kind
from jsbach.language.composer import Composer
from jsbach.language.composer.voice import VoiceInProgress
from jsbach.language.console import Console
from jsbach.language.dice import Dice
from jsbach.language.values import Value


class Host(Protocol):
    """All that a built-in sees of the interpreter."""

    composer: Composer
    console: Console
    dice: Dice
    options: ReadOptions

    def call(self, name: str, arguments: list[Value], site: Token) -> Value | None: ...


class Call(NamedTuple):
    """What an action is given before its arguments."""

    host: Host
    name: str
    site: Token

    @property
    def composer(self) -> Composer:
        return self.host.composer

    def for_next_notes(self) -> VoiceInProgress:
        """The voice that a setting goes to. If no note follows in it, the call gets a warning."""
        self.composer.voice.waiting[self.name] = self.site
        return self.composer.voice

    def for_all_voices(self) -> Fraction:
        """The time from which a setting holds. If the piece ends there, the call gets a warning."""
        settings, setting = self.composer.timeline.settings, (self.composer.voice.time, self.name)
        settings[self.site] = min(settings.get(self.site, setting), setting)
        return setting[0]

    def reading(self, setting: str) -> VoiceInProgress:
        """The voice, for a function that depends on that setting of it."""
        self.composer.doubts.use(self.composer.voice, setting)
        return self.composer.voice

    def warn(self, message: str, hint: str | None) -> None:
        self.composer.doubts.warn(self.site, message, hint)


Action = TypeVar("Action", bound=Callable[..., Any])


@dataclass(frozen=True)
class Builtin:
    name: str
    parameters: tuple[str, ...]  # `[name]` may be left out, and `...` is any number more
    kinds: tuple[Kind, ...]  # one for each parameter
    help: str
    gives_value: bool
    action: Callable[..., Value | None]

    @property
    def arity(self) -> tuple[int, float]:
        """The fewest and the most arguments."""
        fewest = sum(parameter.isalpha() for parameter in self.parameters)
        return fewest, inf if "..." in self.parameters else len(self.parameters)

    @property
    def usage(self) -> str:
        words = " ".join([self.name, *self.parameters])
        return f"({words})" if self.gives_value else words

    def run(self, host: Host, arguments: list[Value], site: Token) -> Value | None:
        if "..." in self.parameters:
            named = len(self.parameters) - 1
            arguments = [*arguments[:named], arguments[named:]]
        values = [kind.read(argument) for kind, argument in zip(self.kinds, arguments, strict=False)]
        if len(values) == 2:  # a call with * takes C stack, which recursion through Map or Apply would use up
            return self.action(Call(host, self.name, site), values[0], values[1])
        return self.action(Call(host, self.name, site), *values)


@dataclass
class Family:
    title: str
    members: list[Builtin] = field(default_factory=list)

    def builtin(self, usage: str, help_line: str, *kinds: Kind) -> Callable[[Action], Action]:
        """Declare a built-in by how it is called. Parentheses say that it gives a value."""
        name, *parameters = usage.strip("()").split()

        def declare(action: Action) -> Action:
            self.members.append(Builtin(name, tuple(parameters), kinds, help_line, usage.startswith("("), action))
            return action

        return declare
