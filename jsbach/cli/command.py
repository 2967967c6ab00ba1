"""The main job: read a file, write its formats, and play it if asked."""

from argparse import Namespace
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from jsbach import reading
from jsbach.cli.terminal import Terminal, as_typed
from jsbach.errors import JSBachError, UsageError, notice
from jsbach.inputs.options import ReadOptions
from jsbach.music.score import Score
from jsbach.rendering import pipeline
from jsbach.rendering.settings import Settings

if TYPE_CHECKING:
    from jsbach.interactive.listening import Listener


class Command:
    def __init__(self, options: Namespace, terminal: Terminal, bazilio: bool) -> None:
        self.options = options
        self.terminal = terminal
        self.read_options = ReadOptions(
            procedure=options.procedure and as_typed(options.procedure),
            arguments=[as_typed(word) for word in options.arguments],
            bazilio=bazilio,
            strict=options.strict,
            seed=options.seed,
            max_steps=options.max_steps,
            tune=None if options.tune == "all" else options.tune,
            notify=terminal.tell,
        )
        self.settings = Settings(
            options.formats, options.synth, options.soundfont, notify=terminal.tell, stage=terminal.stage
        )

    def run_once(self) -> int:
        if not (self.options.play or self.options.karaoke):
            return self.run(self.read_options, None)
        from jsbach.interactive.listening import Listener

        with Listener(self.terminal, self.options.karaoke) as listener:
            status = self.run(self.read_options, listener)
            return listener.wait() or status

    def run(self, read_options: ReadOptions, listener: "Listener | None") -> int:
        """Gives the exit status. The sound may still be playing."""
        file: Path = self.options.file
        if self.options.tune == "all" and reading.Kind.of(file) is not reading.Kind.ABC:
            raise UsageError(f"--tune is for ABC files, and {file} is {reading.Kind.of(file).value}")
        if self.options.check:
            return self.report(reading.check(file, read_options), otherwise=f"no errors in {file}")
        base = pipeline.output_base(self.options.output, file.stem, self.settings.formats)
        if self.options.tune == "all":
            from jsbach.cli.book import render_book

            reading.opened(file, read_options)
            return render_book(self, base)
        pipeline.check_spares_input(file, base, self.settings.formats)
        score = reading.read(file, read_options)
        read_options.output.flush()
        return self.render(score, base, listener)

    def render(self, score: Score, base: Path, listener: "Listener | None" = None) -> int:
        settings = replace(self.settings, listening=listener is not None)
        written, failures = pipeline.render(self.at_tempo(score), base, settings, listener.start if listener else None)
        if written:
            self.terminal.tell(notice(f"wrote {', '.join(map(str, written))}"))
        return self.report(failures)

    def at_tempo(self, score: Score) -> Score:
        return score if self.options.tempo is None else score.at_tempo(self.options.tempo)

    def report(self, errors: Iterable[JSBachError], otherwise: str | None = None) -> int:
        status = 0
        for error in errors:
            self.terminal.tell(error)
            status = max(status, error.exit_status)
        if otherwise and not status:
            self.terminal.tell(notice(otherwise))
        return status
