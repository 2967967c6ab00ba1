"""The main job: read each file, write its formats, and play it if asked. One that fails does not stop the rest."""

import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from jsbach import reading
from jsbach.cli.command import Command
from jsbach.cli.inspection import INSPECTIONS
from jsbach.cli.pieces import Finder, Piece
from jsbach.errors import JSBachError, counted, notice
from jsbach.inputs.kinds import Kind
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source, title_from
from jsbach.music.arranging import check_choices
from jsbach.music.performance import Performance
from jsbach.music.score import Score
from jsbach.rendering import pipeline
from jsbach.rendering.files import check_writable, publish
from jsbach.rendering.names import check_one_pdf, output_base


class Listener(Protocol):
    has_quit: bool

    def start(self, performance: Performance, wav: Path | None, /) -> None: ...
    def wait(self) -> int: ...


class Run:
    def __init__(self, command: Command, read_options: ReadOptions, listener: Listener | None = None) -> None:
        self._command = command
        self._read_options = read_options
        self._listener = listener
        self._status = 0

    def through(self, files: Sequence[Path | Source]) -> int:
        """Gives the exit status. The last sound may still be playing."""
        check_choices(self._command.settings.choices)
        inspect = next((look for name, look in INSPECTIONS.items() if getattr(self._command.options, name)), None)
        finder = Finder(self._command, self._read_options)
        sources, pieces = [], []
        for file in files:
            with self._going_on():
                source = reading.opened(file, self._read_options)
                if inspect:
                    self._report([], inspect(source, self._read_options))
                else:
                    pieces += finder.pieces_of(source)
                    sources.append(source)
        if pieces and "book" in self._command.settings.formats:
            with self._going_on():
                self._bind(pieces, sources[0].stem if len(files) == 1 else "book")
        elif len(pieces) > 1 and not self._listener and all(piece.kind is not Kind.PROGRAM for piece in pieces):
            from jsbach.cli.batches import render_in_batches

            with self._going_on():
                self._status = max(self._status, render_in_batches(self._command, pieces))
        else:
            for _ in self._in_turn(pieces):
                pass
        return self._status

    def _in_turn(self, pieces: Sequence[Piece], skip: Callable[[], None] = lambda: None) -> Iterator[Score]:
        """Renders each piece, and gives its score."""
        formats = tuple(name for name in self._command.settings.formats if name != "book")
        settings, listener = replace(self._command.settings, formats=formats), self._listener
        audience = pipeline.Audience(listener.start, self._command.options.karaoke) if listener else None
        for number, piece in enumerate(pieces):
            if number and listener:
                self._status = max(self._status, listener.wait())
                if listener.has_quit:
                    return
            score = None
            with self._going_on(piece):
                score = self._read(piece, is_first=not number)
                self._report(*pipeline.render(score, piece.base, settings, audience))
            if score:
                yield score
            else:
                skip()

    def _read(self, piece: Piece, is_first: bool) -> Score:
        options = self._read_options
        if piece.kind is Kind.ABC and "book" in self._command.settings.formats:
            options = replace(options, stdout=io.StringIO())  # its contents tell more than a thousand headers
        elif piece.kind is Kind.ABC and not is_first:
            options.output.write("\n")
        score = piece.read(options)
        options.output.flush()
        return score

    def _bind(self, pieces: Sequence[Piece], stem: str) -> None:
        from jsbach.rendering.book import make_book

        settings = self._command.settings
        base = output_base(self._command.options.output, stem, settings.formats)
        check_writable(base)
        if any(piece.base == base for piece in pieces):
            check_one_pdf(settings.formats)
        with self._command.terminal.stage("tunes", len(pieces)) as advance:
            bound = make_book(self._in_turn(pieces, advance), title_from(base.name), settings, advance)
        self._report([], bound.failures)
        if bound.pdf:
            publish({(path := base.with_name(f"{base.name}.pdf")): bound.pdf})
            self._command.terminal.tell(notice(f"wrote {path}, with {bound.tunes:,} of {counted(len(pieces), 'tune')}"))

    @contextmanager
    def _going_on(self, piece: Piece | None = None) -> Iterator[None]:
        try:
            yield
        except JSBachError as error:
            self._report([], [piece.located(error) if piece else error])

    def _report(self, written: list[Path], failures: Sequence[JSBachError]) -> None:
        self._status = max(self._status, self._command.report(written, failures))
