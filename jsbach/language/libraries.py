"""`Use "motifs.jsb"`: finding and parsing the other files of a program."""

import os
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from jsbach.errors import JSBachError, limits
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.kinds import Kind
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.language.parse import parse_program
from jsbach.language.tokens import place_of, source_of
from jsbach.language.tree import placed


class Library(NamedTuple):
    tree: P.ProgramContext
    users: tuple[Source, ...]  # the files through which the program came to it


def used_path(use: P.UseContext) -> Path:
    return Path(source_of(use.path).name).parent / use.path.text[1:-1].replace("\0", "?")  # no system takes a zero


def libraries_of(tree: P.ProgramContext, options: ReadOptions, errors: list[JSBachError]) -> Iterator[Library]:
    """Each file that the program uses, once, the nearest first. One that cannot be read adds to `errors`."""
    seen = {os.path.realpath(source_of(tree.start).name)}
    waiting = deque([Library(tree, ())])
    while waiting:
        user = waiting.popleft()
        for use in user.tree.uses:
            if (file := os.path.realpath(used_path(use))) in seen:
                continue
            seen.add(file)
            try:
                waiting.append(Library(parse_file(used_path(use), options), (*user.users, source_of(use.path))))
            except JSBachError as error:
                if error.place:
                    error.stack = [f"in a file used at {place_of(use.path)}"]
                errors.append(placed(error, use.path))
            else:
                yield waiting[-1]


def parse_file(path: Path, options: ReadOptions) -> P.ProgramContext:
    if Kind.of(path) is not Kind.PROGRAM:
        hint = f'tune <- (Load "{path.name}") reads a tune' if Kind.of(path) is Kind.ABC else None
        raise JSBachError(f"{path} is {Kind.of(path).value}, which has no procedures", hint=hint)
    if options.on_load:
        options.on_load(path)
    unsaved = options.unsaved(path) if options.unsaved else None
    return parse_program(unsaved or Source.read(path, limits.PIECE_BYTES, options.notify), options)
