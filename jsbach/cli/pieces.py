"""The pieces that the files hold, each with the name that its outputs get."""

import os
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

from jsbach import reading
from jsbach.cli.command import Command
from jsbach.errors import JSBachError, Place
from jsbach.inputs.kinds import Kind
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.music.score import Score
from jsbach.rendering.names import check_spares_inputs, output_base


class Piece(NamedTuple):
    """A program, a .score file or one tune, not yet read."""

    read: Callable[[ReadOptions], Score]
    base: Path
    kind: Kind
    place: Place | None = None  # where it starts, if there are several pieces to tell apart
    is_numbered: bool = False  # one of several tunes of its file

    def located(self, error: JSBachError) -> JSBachError:
        """A tool's failure is no fault of this piece."""
        if error.exit_status < 3:
            error.place = error.place or self.place
        return error


class Finder:
    def __init__(self, command: Command, read_options: ReadOptions) -> None:
        self._files: list[Path] = command.options.files
        self._formats = command.settings.formats
        self._read_options = read_options
        # Several files cannot share one name, so for them the output is a folder. A book is one file.
        self._output = command.options.output
        if len(self._files) > 1:
            self._output = (os.path.dirname(self._output) or "." if self._names_the_book() else self._output) + os.sep
        self._taken: set[str] = set()

    def _names_the_book(self) -> bool:
        return "book" in self._formats and not os.path.isdir(self._output)

    def pieces_of(self, source: Source) -> list[Piece]:
        base = self._free(output_base(self._output, source.stem, self._formats))
        pieces = list(self._tunes(source, base))
        if not pieces:
            place = source.place(0) if len(self._files) > 1 else None
            pieces = [Piece(partial(reading.read, source), base, source.kind, place)]
        for piece in pieces:
            check_spares_inputs(self._files, piece.base, self._formats)
        return pieces

    def _tunes(self, source: Source, base: Path) -> Iterator[Piece]:
        """None, unless several are asked for."""
        wanted = self._read_options.tune or ("all" if "book" in self._formats else None)
        if source.kind is not Kind.ABC or wanted is None:
            return
        from jsbach.abcfile import Book

        book = Book(source)
        positions = book.pick(wanted)
        if len(positions) > 1 or str(self._read_options.tune).lower() == "all":
            for at in positions:
                numbered = self._free(base.with_name(f"{base.name}-{at + 1}"))
                yield Piece(partial(reading.read_tune, book, at), numbered, Kind.ABC, book.place_of(at), True)

    def _free(self, base: Path) -> Path:
        """Files of one name from two folders must not replace each other's outputs, even where case does not count."""
        names = (base.name if number == 1 else f"{base.name}_{number}" for number in count(1))
        name = next(name for name in names if name.casefold() not in self._taken)
        self._taken.add(name.casefold())
        return base.with_name(name)
