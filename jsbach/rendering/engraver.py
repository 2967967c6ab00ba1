"""Running LilyPond. Several scores share one process, to pay for its start only once."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from jsbach.errors import Notify, ignore, shortened, warning
from jsbach.output.lilypond import Engraving
from jsbach.output.notation import lay_out
from jsbach.output.notation.parts import parts_of
from jsbach.rendering.names import page_ending
from jsbach.rendering.steps import Files, Task
from jsbach.rendering.tools import LILYPOND
from jsbach.rendering.workshop import Workshop

# Point-and-click links would make the PDF four times as large, and put local paths in it.
_OPTIONS = ("--loglevel=WARNING", "-dno-point-and-click", "-dresolution=150")
_SECONDS_A_NOTE = 0.05
_NO_GLYPH = re.compile(r"no glyph for .*?U\+([0-9A-Fa-f]{4,6})")


def engrave(tasks: Sequence[Task], engravings: Sequence[Engraving], kinds: Sequence[str]) -> list[Files]:
    workshop, settings = tasks[0].workshop, tasks[0].settings
    folder = workshop.new_folder()
    names = [f"piece{number}" for number in range(len(tasks))]
    for name, engraving in zip(names, engravings, strict=True):
        (folder / f"{name}.ly").write_text(engraving.text(midi=False), encoding="utf-8")
    seconds = _SECONDS_A_NOTE * sum(task.printed_size + 100 for task in tasks)
    return run_lilypond(workshop, folder, names, seconds, kinds, settings.notify)


def engrave_parts(task: Task) -> Files:
    parts = parts_of(task.score)
    style = replace(task.settings.style, crop=False)
    engravings = [Engraving(part, lay_out(part, style), style) for part in parts.values()]
    pages = engrave([task] * len(parts), engravings, ["pdf"]) if parts else []
    return {f"-{player}.pdf": files[".pdf"] for player, files in zip(parts, pages, strict=True)}


def run_lilypond(
    workshop: Workshop,
    folder: Path,
    names: Sequence[str],
    seconds: float,
    kinds: Sequence[str],
    notify: Notify = ignore,
) -> list[Files]:
    """The pages of each `NAME.ly` in the folder."""
    made: list[Files] = [{} for _ in names]
    log = ""
    for drawn, options in _runs(kinds):
        with workshop.run(LILYPOND, [*_OPTIONS, *options, *(f"{name}.ly" for name in names)], folder, seconds) as run:
            run.finish()
        log = run.log
        for name, files in zip(names, made, strict=True):
            for kind in drawn:
                if not (pages := _pages(folder, name, kind)):
                    raise run.failure(f"wrote no {kind.upper()} file")
                files.update({page_ending(number, kind): page for number, page in enumerate(pages, 1)})
    _warn_of_missing_letters(log, notify)
    return made


def _runs(kinds: Sequence[str]) -> list[tuple[Sequence[str], list[str]]]:
    """The kinds of page that each run draws, and its options."""
    if LILYPOND.find() == LILYPOND.wheel_path():
        # This build is known to have Cairo, which draws every format at once and needs no Ghostscript.
        return [(kinds, ["-dbackend=cairo", *(f"--{kind}" for kind in kinds)])]
    groups = [kind for kind in kinds if kind != "svg"], [kind for kind in kinds if kind == "svg"]
    return [(group, [f"--{kind}" for kind in group]) for group in groups if group]


def _pages(folder: Path, name: str, kind: str) -> list[Path]:
    pattern = re.compile(rf"{name}(?:-(?:page)?(\d+))?\.{kind}")
    found = [(match, path) for path in folder.iterdir() if (match := pattern.fullmatch(path.name))]
    return [path for _, path in sorted((int(match[1] or 0), path) for match, path in found) if path.stat().st_size]


def _warn_of_missing_letters(log: str, notify: Notify) -> None:
    if letters := "".join(dict.fromkeys(chr(int(code, 16)) for code in _NO_GLYPH.findall(log))):
        hint = "install a font for that script; the Noto fonts cover nearly all"
        notify(warning(f"no installed font has {shortened(letters)}, so the page leaves it out", hint=hint))
