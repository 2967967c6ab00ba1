"""What `import jsbach` offers. Each function imports what it needs, so that a caller pays only for that."""

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Literal, TextIO

from jsbach.errors import JSBachError, ignore
from jsbach.inputs.kinds import stem_of
from jsbach.music import score as model

__all__ = ["JSBachError", "Score", "load", "render"]

Voices = str | int | Iterable[str | int]
"""Names or numbers. A text may hold several, with commas between."""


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
    tune: int | str | None = None,
    trace: Callable[[str], None] | None = None,
    stdin: TextIO | None = None,
    stdout: TextIO | None = None,
    notify: Callable[[str], None] | None = None,
) -> Score:
    """Run a program, or read an ABC tune or a .score file. The options are those of the command line.

    A program reads `stdin` and prints to `stdout`, by default the process's own. `notify` gets each warning and notice,
    and `trace` each step.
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
        trace=trace,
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
    transpose: int | str | None = None,
    voices: Voices = (),
    mute: Voices = (),
    verse: int | Literal["all"] | None = None,
    chords: bool = False,
    plain: bool = False,
    paper: str = "a4",
    names: bool = False,
    crop: bool = False,
    synth: str | None = None,
    soundfont: str | os.PathLike[str] | None = None,
    notify: Callable[[str], None] | None = None,
) -> list[Path]:
    """Write the score's files and give their paths. `output` is a path without extension, or a folder.

    If a tool is missing or fails, the formats that do not need it are written before the error is raised.
    """
    from jsbach.music.choices import Choices
    from jsbach.output.style import PageStyle
    from jsbach.rendering import pipeline
    from jsbach.rendering.formats import formats_from
    from jsbach.rendering.names import check_spares_inputs, output_base
    from jsbach.rendering.settings import Settings

    settings = Settings(
        formats_from(formats),
        synth,
        Path(soundfont) if soundfont else None,
        Choices(tempo, transpose, _names(voices), _names(mute), plain, chords, verse),
        PageStyle(paper.lower(), names, crop),
        notify or ignore,
    )
    base = output_base(output, stem_of(score.origin.name) if score.origin else "score", settings.formats)
    check_spares_inputs([score.origin] if score.origin else [], base, settings.formats)
    written, failures = pipeline.render(score, base, settings)
    if failures:
        raise failures[0]
    return written


def _names(voices: Voices) -> tuple[str, ...]:
    return tuple(map(str, str(voices).split(",") if isinstance(voices, str | int) else voices))
