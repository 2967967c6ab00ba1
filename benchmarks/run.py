"""Measure each kind of work beside its baseline, in one run, and print the ratios as a Markdown table.

usage: run.py [GROUP...]     from interpreter, pipeline, book, released, editor, synthesizer and growth
JSBACH_BENCH_BOOK gives the full path of a book of tunes, in UTF-8, to use in place of the generated one.
"""

import os
import re
import subprocess
import sys
import tempfile
import time
import wave
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import inputs

from jsbach.rendering.tools import FFMPEG, LILYPOND, TIMIDITY

HERE = Path(__file__).resolve().parent
PROGRAMS = HERE / "programs"
PYTHON = [sys.executable]
JSBACH = [*PYTHON, str(HERE.parent / "jsbach.py"), "-q"]
RELEASE = "8ba27b9aa937ddf25de11b3fda1232703596d298"
THREE_NOTES = "Main |: <:> {B A C} :|"


class Job(NamedTuple):
    """Commands that run one after another."""

    commands: list[list[str]]
    stdin: str = ""


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


class Row(NamedTuple):
    work: str
    baseline: str
    ours: Job | Callable[[], object]
    theirs: Job | float
    must: float | None = None
    aim: float | None = None
    rounds: int = 3


def measure(job: Job | Callable[[], object]) -> Cost:
    started, kilobytes = time.perf_counter(), 0
    if not isinstance(job, Job):
        job()
        return Cost(time.perf_counter() - started, 0)
    for command in job.commands:
        with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as said:
            given.write(job.stdin.encode())
            given.seek(0)
            process = subprocess.Popen(command, stdin=given, stdout=said, stderr=said)
            _, status, usage = os.wait4(process.pid, 0)
            if status:
                said.seek(0)
                sys.exit(f"{command} failed:\n{said.read().decode()[-2000:]}")
        kilobytes = max(kilobytes, usage.ru_maxrss // (1024 if sys.platform == "darwin" else 1))
    return Cost(time.perf_counter() - started, kilobytes / 1024)


def written(name: str, text: str) -> str:
    Path(name).write_text(text, encoding="utf-8")
    return name


def ours(*words: str | Path, stdin: str = "") -> Job:
    return Job([[*JSBACH, *map(str, words)]], stdin)


def published_pipeline(*words: str | Path, stdin: str = "") -> Job:
    """The three tools in a row, with the published flags, on the piece's own LilyPond file."""
    name = f"plain-{Path(words[0]).stem}"
    measure(ours(*words, "-f", "ly", "-o", name, stdin=stdin))
    encode = ["-y", "-nostdin", "-i", f"{name}.wav", "-codec:a", "libmp3lame", "-qscale:a", "2", f"{name}.mp3"]
    return Job(
        [
            [LILYPOND.find(), f"{name}.ly"],
            [TIMIDITY.find(), "-Ow", "-o", f"{name}.wav", f"{name}.midi"],
            [FFMPEG.find(), *encode],
        ]
    )


def interpreter_rows() -> Iterator[Row]:
    for name, size, must in ("loop", 1_000_000, 20), ("towers", 19, 25):
        twin = Job([[*PYTHON, str(PROGRAMS / f"{name}.py")]], str(size))
        yield Row(
            f"{name}.jsb, n = {size:,}", f"{name}.py", ours(PROGRAMS / f"{name}.jsb", stdin=str(size)), twin, must, 10
        )


def pipeline_rows() -> Iterator[Row]:
    tune = PROGRAMS / "towers.jsb", "Tune"
    three = written("three.jsb", THREE_NOTES)
    tools = "the three tools in a row"
    yield Row(
        "1,023 notes, all four files", tools, ours(*tune, stdin="10"), published_pipeline(*tune, stdin="10"), 0.65, 0.5
    )
    yield Row("three notes, all four files", tools, ours(three), published_pipeline(three), 1.05, 0.9, rounds=10)
    antlr = Job([[*PYTHON, "-c", "import antlr4"]])
    yield Row("three notes, `-f midi`", "`import antlr4`", ours(three, "-f", "midi"), antlr, 6, 4, rounds=20)
    long, short = (ours(*tune, "-f", "pdf", stdin=discs) for discs in ("13", "10"))
    yield Row("8,191 notes, `-f pdf`", "1,023 notes", long, short, 10, 6)


def book_of_tunes() -> list[str]:
    if chosen := os.environ.get("JSBACH_BENCH_BOOK"):
        return re.split(r"(?m)^(?=X:)", Path(chosen).read_text(encoding="utf-8"))[1:]
    return [inputs.tune(number) for number in range(1, 341)]


def book_rows() -> Iterator[Row]:
    tunes = book_of_tunes()
    book, few = written("book.abc", "\n".join(tunes)), tunes[:: max(1, len(tunes) // 50)][:50]
    music21 = Job([[*PYTHON, str(HERE / "music21_book.py"), book]])
    yield Row(
        f"{len(tunes)} tunes, `-f midi`",
        "music21",
        ours(book, "--tune", "all", "-f", "midi"),
        music21,
        1 / 5,
        1 / 15,
        1,
    )
    singly = Job([ours(written(f"tune{at}.abc", tune), "-f", "pdf").commands[0] for at, tune in enumerate(few)])
    together = ours(written("few.abc", "\n".join(few)), "--tune", "all", "-f", "pdf")
    yield Row(f"{len(few)} tunes, `-f pdf`", "single runs", together, singly, 0.35, 0.2, rounds=2)
    thick, thin = (written(f"{n}.abc", "\n".join(map(inputs.tune, range(1, n + 1)))) for n in (1000, 100))
    yield Row("1,000 tunes, `-f book`", "100 tunes", ours(thick, "-f", "book"), ours(thin, "-f", "book"), 12, rounds=1)


def released_rows() -> Iterator[Row]:
    """The same command in the first release, which is taken from this repository's history."""
    archive = subprocess.run(["git", "-C", HERE.parent, "archive", RELEASE], capture_output=True, check=True).stdout
    os.mkdir("released")
    subprocess.run(["tar", "-x", "-C", "released"], input=archive, check=True)
    subprocess.run([*PYTHON, "-m", "compileall", "-q", "released/jsbach"], check=True)
    tunes, three = book_of_tunes(), written("three.jsb", THREE_NOTES)
    book = written("book.abc", "\n".join(tunes))
    for work, job, must, rounds in [
        ("loop.jsb, n = 1,000,000", ours(PROGRAMS / "loop.jsb", stdin="1000000"), 1.1, 5),
        ("towers.jsb, n = 19", ours(PROGRAMS / "towers.jsb", stdin="19"), 1.1, 5),
        ("three notes, `-f midi`", ours(three, "-f", "midi"), 1, 20),
        ("1,023 notes, all four files", ours(PROGRAMS / "towers.jsb", "Tune", stdin="10"), 1, 3),
        (f"{len(tunes)} tunes, `-f midi`", ours(book, "--tune", "all", "-f", "midi"), 0.5, 5),
    ]:
        old = [*PYTHON, "released/jsbach.py", *job.commands[0][2:]]
        yield Row(work, "the first release", job, Job([old], job.stdin), must, rounds=rounds)


def editor_rows() -> Iterator[Row]:
    from jsbach.lsp import diagnose

    for name, text in {"piece.jsb": inputs.program(500), "book.abc": "\n".join(map(inputs.tune, range(45)))}.items():
        lines = text.count("\n")
        yield Row(f"diagnostics for {name}, {lines} lines", "half a second", partial(diagnose, name, text), 0.5, 1)


def synthesizer_rows() -> Iterator[Row]:
    four_voices = "Main |: for v in {0..3} |: Voice v for i in {1..1200} |: <:> (C3 + 5 * v + (Random 0 7))@4 :| :| :|"
    score, program = written("four.score", inputs.score(4000)), written("four.jsb", four_voices)
    for synth, name, must in ("builtin", score, 1 / 200), ("builtin", program, 1 / 200), ("sampler", program, None):
        job = ours(name, "-f", "wav", "--synth", synth, "--seed", "1")
        measure(job)
        with wave.open("four.wav") as sound:
            seconds = sound.getnframes() / sound.getframerate()
        yield Row(f"`--synth {synth}`, a {Path(name).suffix} file in four voices", "real time", job, seconds, must)


def growth_rows() -> Iterator[Row]:
    makers: list[tuple[str, str, int, Callable[[int], str]]] = [
        ("program", "lines", 2_000, inputs.program),
        ("tune", "bars", 2_000, lambda bars: inputs.tune(1, bars)),
        ("score", "notes", 20_000, inputs.score),
    ]
    for (kind, unit, size, make), extension in zip(makers, ("jsb", "abc", "score"), strict=True):
        large, usual = (ours(written(f"long{n}.{extension}", make(n)), "-f", "midi") for n in (10 * size, size))
        yield Row(f"{kind} of {10 * size:,} {unit}, `-f midi`", f"{size:,} {unit}", large, usual, rounds=2)


GROUPS = {
    "interpreter": interpreter_rows,
    "pipeline": pipeline_rows,
    "book": book_rows,
    "released": released_rows,
    "editor": editor_rows,
    "synthesizer": synthesizer_rows,
    "growth": growth_rows,
}


def report(row: Row) -> str:
    """The two take turns, and the best round of each counts."""
    rounds = [
        (measure(row.ours), measure(row.theirs) if isinstance(row.theirs, Job) else Cost(row.theirs, 0))
        for _ in range(row.rounds)
    ]
    mine, other = (min(costs) for costs in zip(*rounds, strict=True))
    ratio = mine.seconds / other.seconds
    memory = " / ".join(f"{cost.megabytes:.0f} MB" for cost in (mine, other) if cost.megabytes)
    cells = [row.work, row.baseline, f"{mine.seconds:.2f} s / {other.seconds:.2f} s", memory, times(ratio)]
    verdict = "" if row.must is None or ratio <= row.must else " (missed)"
    return f"| {' | '.join([*cells, times(row.must) + verdict, times(row.aim)])} |"


def times(ratio: float | None) -> str:
    if ratio is None:
        return ""
    return f"1/{1 / ratio:.0f}" if ratio < 0.1 else f"{ratio:.3g}×" if ratio >= 1 else f"{ratio:.2g}×"


def main() -> None:
    chosen = sys.argv[1:] or list(GROUPS)
    if unknown := set(chosen) - set(GROUPS):
        sys.exit(f"No such group: {', '.join(unknown)}. Choose from {', '.join(GROUPS)}.")
    print("| work | baseline | time | memory | ratio | must | aim |\n" + "| --- " * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in chosen:
            for row in GROUPS[name]():
                print(report(row), flush=True)


if __name__ == "__main__":
    main()
