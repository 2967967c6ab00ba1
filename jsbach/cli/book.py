"""`--tune all`: every tune of a book, in batches that share a LilyPond process, on all the cores."""

import os
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

from jsbach.abcfile import Book
from jsbach.cli.command import Command
from jsbach.errors import JSBachError, counted, notice
from jsbach.rendering import pipeline
from jsbach.rendering.piece import Piece
from jsbach.rendering.workshop import Job, Workshop

# More would save little, and leave the progress bar still for long. Sound takes far longer than LilyPond's start.
_TUNES_IN_A_BATCH, _SOUNDED_TUNES_IN_A_BATCH = 25, 3


class _Batch:
    """Tunes that are rendered in the background while the next ones are read."""

    def __init__(self, pieces: dict[int, Piece], workshop: Workshop) -> None:
        self.pieces = pieces  # by position in the book
        self.workshop = workshop
        self.job = Job(lambda: pipeline.produce(list(pieces.values()), workshop))


def render_book(command: Command, base: Path) -> int:
    book = Book.open(command.options.file, command.terminal.tell)
    with command.terminal.stage("tunes", len(book)) as advance:
        run = _BookRun(command, book, base, advance)
        run.render_all()
    if run.tunes_written:
        names = f"{base}-1" + (f" to {base}-{len(book)}" if len(book) > 1 else "")
        command.terminal.tell(notice(f"wrote {run.tunes_written:,} of {counted(len(book), 'tune')}, as {names}"))
    return run.status


class _BookRun:
    def __init__(self, command: Command, book: Book, base: Path, advance: Callable[[], None]) -> None:
        self.command = command
        self.book = book
        self.base = base
        self.advance = advance
        self.told: set[str] = set()
        self.settings = replace(command.settings, stage=nullcontext, notify=self._tell_once)
        self.status = 0
        self.tunes_written = 0

    def render_all(self) -> None:
        cores = os.cpu_count() or 1
        most = _SOUNDED_TUNES_IN_A_BATCH if self.settings.needs_sound else _TUNES_IN_A_BATCH
        size = min(most, -(-len(self.book) // cores))
        running: list[_Batch] = []
        try:
            for start in range(0, len(self.book), size):
                positions = range(start, min(start + size, len(self.book)))
                pieces = {position: piece for position in positions if (piece := self._read(position))}
                if len(running) == cores:
                    self._finish(running[0])
                    del running[0]
                running += [_Batch(pieces, Workshop())] if pieces else []
            for batch in running:
                self._finish(batch)
        finally:
            for batch in running:
                batch.workshop.close()

    def _read(self, position: int) -> Piece | None:
        options = self.command.read_options
        try:
            tune = self.book.read(position, options.strict, options.notify)
            options.output.write(("\n" if position else "") + tune.summary)
            base = self.base.with_name(f"{self.base.name}-{position + 1}")
            return pipeline.prepare(self.command.at_tempo(tune.score), base, self.settings)
        except JSBachError as error:
            if error.exit_status != 1:
                raise
            self._fail(error, position)
            self.advance()
            return None

    def _finish(self, batch: _Batch) -> None:
        with batch.workshop:
            batch.job.wait()
            for position, piece in batch.pieces.items():
                if all(failure.exit_status == 3 for failure in piece.failures):
                    self.tunes_written += bool(pipeline.deliver(piece))
                for failure in piece.failures:
                    self._fail(failure, position)
                self.advance()

    def _fail(self, error: JSBachError, position: int) -> None:
        if error.exit_status == 1:
            error.place = error.place or self.book.place_of(position)
        self._tell_once(str(error))
        self.status = max(self.status, error.exit_status)

    def _tell_once(self, message: str) -> None:
        """A missing tool is missing for every tune."""
        if message not in self.told:
            self.told.add(message)
            self.command.terminal.tell(message)
