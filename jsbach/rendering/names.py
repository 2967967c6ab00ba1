"""What the outputs are called."""

import os
from collections.abc import Collection, Iterable, Sequence
from itertools import count, takewhile
from pathlib import Path

from jsbach.errors import Notify, UsageError, warning


def output_base(output: str | os.PathLike[str], stem: str, formats: Sequence[str]) -> Path:
    """`output` is a folder, or a path to which each format's extension is added."""
    path = Path(output)
    if os.fspath(output).endswith(("/", os.sep)) or os.path.isdir(path):
        return path / stem
    extensions = [*formats, "pdf"] if {"book", "parts"} & {*formats} else formats
    return path.with_suffix("") if path.suffix[1:].lower() in extensions else path


def check_spares_inputs(sources: Iterable[Path], base: Path, formats: Sequence[str]) -> None:
    targets = [target for name in formats if os.path.exists(target := f"{base}.{name}")]
    for source in filter(os.path.exists, sources if targets else ()):
        for target in targets:
            if os.path.samefile(target, source):
                message = f"{target} is the input, and an output never replaces it"
                raise UsageError(message, hint="name the output with -o")


def check_one_pdf(formats: Collection[str]) -> None:
    if "book" in formats and "pdf" in formats:
        raise UsageError("the formats book and pdf would write the same file", hint="make one at a time")


def page_ending(number: int, kind: str) -> str:
    return f".{kind}" if number == 1 else f"-page{number}.{kind}"


def warn_of_stale_pages(base: Path, endings: Collection[str], notify: Notify) -> None:
    """They are the user's files, so they stay."""
    for kind in (kind for kind in ("png", "svg") if page_ending(1, kind) in endings):
        following = (f"{base}{ending}" for number in count(2) if (ending := page_ending(number, kind)) not in endings)
        if stale := list(takewhile(os.path.exists, following)):
            which = f"{stale[0]} is" if len(stale) == 1 else f"{stale[0]} to {stale[-1]} are"
            notify(warning(f"{which} left from an earlier, longer run, and no part of this score"))
