"""Running LilyPond. Several pieces share one process, to pay for its start only once."""

import re
from collections.abc import Sequence
from pathlib import Path

from jsbach.errors import JSBachError
from jsbach.rendering.piece import Piece
from jsbach.rendering.tools import LILYPOND
from jsbach.rendering.workshop import Workshop

# Point-and-click links would make the PDF four times as large, and put local paths in it.
_OPTIONS = ("--loglevel=WARNING", "-dno-point-and-click", "-dmidi-extension=midi", "-dresolution=150")
_SECONDS_A_NOTE = 0.05


def engrave(pieces: Sequence[Piece], workshop: Workshop) -> None:
    folder = workshop.new_folder()
    named = {f"piece{number}": piece for number, piece in enumerate(pieces)}
    for name, piece in named.items():
        (folder / f"{name}.ly").write_text(piece.engraving.text(midi=piece.takes_midi_from_lilypond), encoding="utf-8")
    try:
        for formats, options in _runs(pieces[0].settings.pages):
            _run(named, formats, options, folder, workshop)
    except JSBachError:
        if len(pieces) == 1:
            raise
        for piece in pieces:  # find out which of them it was
            with piece.attempt():
                engrave([piece], workshop)


def _runs(pages: list[str]) -> list[tuple[list[str], list[str]]]:
    """The formats and options of each run."""
    if not pages:
        return [([], ["-dno-print-pages"])]
    if LILYPOND.find() == LILYPOND.wheel_path():
        # This build is known to have Cairo, which draws every format at once and needs no Ghostscript.
        return [(pages, ["-dbackend=cairo", *(f"--{name}" for name in pages)])]
    groups = [name for name in pages if name != "svg"], [name for name in pages if name == "svg"]
    return [(group, [f"--{name}" for name in group]) for group in groups if group]


def _run(named: dict[str, Piece], formats: list[str], options: list[str], folder: Path, workshop: Workshop) -> None:
    arguments = [*_OPTIONS, *options, *(f"{name}.ly" for name in named)]
    seconds = _SECONDS_A_NOTE * sum(piece.size + 100 for piece in named.values())
    with workshop.run(LILYPOND, arguments, folder, seconds) as run:
        run.finish()
        for name, piece in named.items():
            for kind in [*formats, *(["midi"] if piece.takes_midi_from_lilypond else [])]:
                pages = _pages(folder, name, kind)
                if not pages:
                    raise run.failure(f"wrote no {kind.upper()} file")
                for number, page in enumerate(pages, 1):
                    piece.made[f".{kind}" if number == 1 else f"-page{number}.{kind}"] = page


def _pages(folder: Path, name: str, kind: str) -> list[Path]:
    pattern = re.compile(rf"{name}(?:-(?:page)?(\d+))?\.{kind}")
    found = [(match, path) for path in folder.iterdir() if (match := pattern.fullmatch(path.name))]
    return [path for _, path in sorted((int(match[1] or 0), path) for match, path in found) if path.stat().st_size]
