"""`%load_ext jsbach` in Jupyter: cells that start with %%jsbach or %%abc, and show their score with its player."""

import io
import shlex
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NoReturn

from jsbach import reading
from jsbach.api import Score
from jsbach.errors import JSBachError, UsageError
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.language.session import Session, only_defines
from jsbach.music import score as model
from jsbach.music.arranging import arranged, check_choices
from jsbach.music.choices import Choices


def register(ipython: Any) -> None:
    ipython.register_magic_function(jsbach, "cell")
    ipython.register_magic_function(abc, "cell")


def jsbach(line: str, cell: str) -> Score | None:
    """Run a program, or bare statements, and show what is played.

    %%jsbach [PROCEDURE [ARGUMENT ...]] [--seed N] [--strict] [--trace] [--tempo N] [--transpose N|KEY]
    """
    parser = _Parser("%%jsbach")
    parser.add_argument("procedure", nargs="?")
    parser.add_argument("arguments", nargs="*")
    parser.add_argument("--seed", type=int)
    parser.add_argument("--trace", action="store_true")
    return _shown(parser, line, cell, _run)


def abc(line: str, cell: str) -> Score | None:
    """Show an ABC tune.

    %%abc [--tune N|TITLE] [--strict] [--tempo N] [--transpose N|KEY]
    """
    parser = _Parser("%%abc")
    parser.add_argument("--tune")
    return _shown(parser, line, cell, _read_tune)


def _run(text: str, given: Namespace, options: ReadOptions) -> model.Score:
    options = replace(options, seed=given.seed, trace=print if given.trace else None, stdin=_typed_lines())
    source = Source.received("cell.jsb", text, options.notify)
    if given.procedure or only_defines(source.text):
        return reading.read(source, replace(options, procedure=given.procedure, arguments=given.arguments))
    session = Session(options, source.name)
    session.enter(source)
    return session.interpreter.composer.finish()


def _read_tune(text: str, given: Namespace, options: ReadOptions) -> model.Score:
    quietly = replace(options, tune=given.tune, stdout=io.StringIO())  # the page shows the tune's header
    return reading.read(Source.received("cell.abc", text, options.notify), quietly)


def _shown(
    parser: ArgumentParser, line: str, cell: str, read: Callable[[str, Namespace, ReadOptions], model.Score]
) -> Score | None:
    try:
        given = parser.parse_intermixed_args(_words(line))
        check_choices(choices := Choices(tempo=given.tempo, transpose=given.transpose))
        # The empty line stands for the one with %%, so that a message's line is the cell's.
        score = read("\n" + cell, given, ReadOptions(strict=given.strict, notify=_tell))
        return Score(**vars(arranged(score, choices))) if score.note_count else None
    except JSBachError as error:
        raise CellError(str(error)) from None


class CellError(Exception):
    """It stops "Run all" as any error does, but IPython shows JSBach's report in place of a traceback."""

    def _render_traceback_(self) -> list[str]:
        return str(self).split("\n")


class _Parser(ArgumentParser):
    def __init__(self, magic: str) -> None:
        super().__init__(magic.replace("%", "%%"), add_help=False)
        self.magic = magic
        self.add_argument("--strict", action="store_true")
        self.add_argument("--tempo", type=float)
        self.add_argument("--transpose")

    def error(self, message: str) -> NoReturn:
        raise UsageError(message, hint=f"{self.magic}? shows what it takes")


def _words(line: str) -> list[str]:
    try:
        return shlex.split(line)
    except ValueError:
        raise UsageError("a quote in the cell's first line is not closed") from None


def _typed_lines() -> Iterator[str]:
    """A kernel has no standard input, but `input` opens a box under the cell, where the front end has one."""
    with suppress(EOFError, NotImplementedError):
        while True:
            yield input("? ")


def _tell(message: str) -> None:
    print(message, file=sys.stderr)
