"""What the command line asks for, in the terms of the readers and of rendering."""

from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from jsbach.cli.terminal import Terminal, as_typed
from jsbach.errors import JSBachError, notice
from jsbach.inputs.options import ReadOptions
from jsbach.music.choices import Choices
from jsbach.output.style import PageStyle
from jsbach.rendering.settings import Settings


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
            tune=options.tune and as_typed(options.tune),
            notify=terminal.tell,
            trace=terminal.trace if options.trace else None,
        )
        choices = Choices(
            tempo=options.tempo,
            transpose=options.transpose and as_typed(options.transpose),
            voices=tuple(options.voices),
            mute=tuple(options.mute),
            plain=options.plain,
            chords=options.chords,
            verse=options.verse,
        )
        style = PageStyle(options.paper, options.names, options.crop)
        self.settings = Settings(
            options.formats, options.synth, options.soundfont, choices, style, terminal.tell, terminal.stage
        )

    def report(self, written: Sequence[Path], failures: Iterable[JSBachError]) -> int:
        """Gives the exit status."""
        if written:
            self.terminal.tell(notice(f"wrote {', '.join(map(str, written))}"))
        status = 0
        for failure in failures:
            self.terminal.tell(failure)
            status = max(status, failure.exit_status)
        return status
