"""Many tunes at once: in batches that share a LilyPond process, on all the cores."""

import io
import os
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from jsbach.cli.command import Command
from jsbach.cli.pieces import Piece
from jsbach.errors import JSBachError, counted, ignore, notice
from jsbach.inputs.options import ReadOptions
from jsbach.rendering import pipeline
from jsbach.rendering.files import check_writable
from jsbach.rendering.formats import FORMATS, PAGES
from jsbach.rendering.settings import Settings
from jsbach.rendering.steps import Task
from jsbach.rendering.workers import in_workers
from jsbach.rendering.workshop import Workshop

# More would save little, and leave the progress bar still for long. Sound takes far longer than LilyPond's start.
_TUNES_IN_A_BATCH, _SLOW_TUNES_IN_A_BATCH = 25, 3


@dataclass
class _Outcome:
    """What a worker tells of one piece."""

    printed: io.StringIO = field(default_factory=io.StringIO)
    messages: list[str] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    failures: list[JSBachError] = field(default_factory=list)


def render_in_batches(command: Command, pieces: Sequence[Piece]) -> int:
    """Gives the exit status."""
    settings = replace(command.settings, notify=ignore, stage=nullcontext)
    if settings.formats:
        check_writable(pieces[0].base)
    work = partial(_render_batch, replace(command.read_options, notify=ignore), settings)
    told: set[str] = set()  # a missing tool is missing for every tune
    status, has_printed, tunes_written = 0, False, 0
    with in_workers(work, _cut(pieces, settings)) as batches, command.terminal.stage("tunes", len(pieces)) as advance:
        for piece, outcome in zip(pieces, (outcome for batch in batches for outcome in batch), strict=True):
            if printed := outcome.printed.getvalue():
                command.read_options.output.write("\n" * has_printed + printed)
                has_printed = True
            for message in (message for message in outcome.messages if message not in told):
                told.add(message)
                command.terminal.tell(message)
            failures = [failure for failure in map(piece.located, outcome.failures) if str(failure) not in told]
            told.update(map(str, failures))
            status = max(status, command.report([] if piece.is_numbered else outcome.written, failures))
            tunes_written += piece.is_numbered and bool(outcome.written)
            advance()
    if tunes_written:
        names = [piece.base for piece in pieces if piece.is_numbered]
        span = f"{names[0]} to {names[-1]}" if len(names) > 1 else names[0]
        command.terminal.tell(notice(f"wrote {tunes_written:,} of {counted(len(names), 'tune')}, as {span}"))
    return status


def _cut(pieces: Sequence[Piece], settings: Settings) -> list[Sequence[Piece]]:
    """Into as many batches for each core, so that all end together."""
    steps = (step for name in settings.formats for step in FORMATS[name].with_needs())
    most = _SLOW_TUNES_IN_A_BATCH if any(step.stage and step is not PAGES for step in steps) else _TUNES_IN_A_BATCH
    cores = os.cpu_count() or 1
    count = min(len(pieces), cores * -(-len(pieces) // (most * cores)))
    return [pieces[len(pieces) * at // count : len(pieces) * (at + 1) // count] for at in range(count)]


def _render_batch(options: ReadOptions, settings: Settings, pieces: Sequence[Piece]) -> list[_Outcome]:
    outcomes = [_Outcome() for _ in pieces]
    prepared: list[tuple[Task, Path, _Outcome]] = []
    with Workshop() as workshop:
        for piece, outcome in zip(pieces, outcomes, strict=True):
            try:
                score = piece.read(replace(options, stdout=outcome.printed, notify=outcome.messages.append))
                task = pipeline.prepare(score, replace(settings, notify=outcome.messages.append), workshop)
                prepared.append((task, piece.base, outcome))
            except JSBachError as error:
                outcome.failures.append(error)
        for (task, base, outcome), made in zip(
            prepared, pipeline.produce([task for task, *_ in prepared]), strict=True
        ):
            try:
                outcome.written, outcome.failures = pipeline.deliver(made, base, task.settings), made.failures
            except JSBachError as error:
                outcome.failures.append(error)
    return outcomes
