"""What `import jsbach` offers. Each function imports what it needs, so that a caller pays only for that."""

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TextIO

from jsbach.errors import JSBachError, ignore
from jsbach.music import score as model

__all__ = ["JSBachError", "Score", "load", "render"]


class Score(model.Score):
    """A piece. The model knows no writer, so it is here that a score learns to show itself in Jupyter."""

    def _repr_html_(self) -> str | None:
        from jsbach.rendering.notebook import notebook_view

        return notebook_view(self)


def load(
    path: str | os.PathLike[str],
    procedure: str | None = None,
    arguments: Sequence[int | str] = (),
    *,
    strict: bool = False,
    seed: int | None = None,
    max_steps: int | None = None,
    tune: int | None = None,
    stdin: TextIO | None = None,
    stdout: TextIO | None = None,
    notify: Callable[[str], None] | None = None,
) -> Score:
    """Run a program, or read an ABC tune or a .score file. The options are those of the command line.

    A program reads `stdin` and prints to `stdout`, by default the process's own. `notify` gets each warning and notice.
    """
    from jsbach.inputs.options import ReadOptions
    from jsbach.reading import read

    options = ReadOptions(
        procedure=procedure,
        arguments=arguments,
        strict=strict,
        seed=seed,
        max_steps=max_steps,
        tune=tune,
        stdin=stdin,
        stdout=stdout,
        notify=notify or ignore,
    )
    return Score(**vars(read(Path(path), options)))


def render(
    score: Score,
    output: str | os.PathLike[str],
    formats: str | Iterable[str] = "ly,pdf,midi,wav,mp3",
    *,
    tempo: float | None = None,
    synth: str | None = None,
    soundfont: str | os.PathLike[str] | None = None,
    notify: Callable[[str], None] | None = None,
) -> list[Path]:
    """Write the score's files and give their paths. `output` is a path without extension, or a folder.

    If a tool is missing or fails, the formats that do not need it are written before the error is raised.
    """
    from jsbach.rendering import pipeline
    from jsbach.rendering.settings import Settings, formats_from

    settings = Settings(formats_from(formats), synth, Path(soundfont) if soundfont else None, notify=notify or ignore)
    base = pipeline.output_base(output, score.origin.stem if score.origin else "score", settings.formats)
    pipeline.check_spares_input(score.origin, base, settings.formats)
    written, failures = pipeline.render(score if tempo is None else score.at_tempo(tempo), base, settings)
    if failures:
        raise failures[0]
    return written
