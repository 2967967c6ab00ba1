"""From a file to a `Score`: its extension picks the reader."""

from dataclasses import replace
from enum import Enum
from pathlib import Path

from jsbach.errors import JSBachError, UsageError, counted, limits, notice
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.music.score import Score


class Kind(Enum):
    PROGRAM = "a program"
    ABC = "an ABC file"
    SCORE = "a .score file"

    @classmethod
    def of(cls, path: Path) -> "Kind":
        return {".abc": cls.ABC, ".score": cls.SCORE}.get(path.suffix.lower(), cls.PROGRAM)


def read(path: Path, options: ReadOptions) -> Score:
    """Run a program, or read a tune or a .score file. A tune's header is printed, as a program's output is."""
    score = _read(path, options)
    score.origin, score.strict = path.absolute(), options.strict
    return score


def _read(path: Path, options: ReadOptions) -> Score:
    kind = checked_kind(path, options)
    if kind is Kind.ABC:
        return _read_tune(path, options)
    if kind is Kind.SCORE:
        from jsbach.scorefile import read_score

        return read_score(Source.read(path, limits.BOOK_BYTES, options.notify), options.notify)
    from jsbach import language

    return language.run(Source.read(path, limits.PIECE_BYTES, options.notify), _in_dialect(path, options))


def check(path: Path, options: ReadOptions) -> list[JSBachError]:
    """The errors that show without running or rendering anything."""
    kind = checked_kind(path, options)
    if kind is Kind.ABC:
        from jsbach.abcfile import Book

        return Book.open(path, options.notify).check(options.tune, options.strict, options.notify)
    if kind is Kind.SCORE:
        read(path, options)
        return []
    from jsbach import language

    return language.check(Source.read(path, limits.PIECE_BYTES, options.notify), _in_dialect(path, options))


def checked_kind(path: Path, options: ReadOptions) -> Kind:
    kind = Kind.of(path)
    if kind is not Kind.PROGRAM and (options.procedure or options.arguments):
        hint = "--tune picks a tune from a book" if kind is Kind.ABC else None
        raise UsageError(f"{path} is {kind.value}, so it takes no procedure or arguments", hint=hint)
    if kind is not Kind.ABC and options.tune is not None:
        raise UsageError(f"--tune is for ABC files, and {path} is {kind.value}")
    return kind


def _in_dialect(path: Path, options: ReadOptions) -> ReadOptions:
    return replace(options, bazilio=True) if path.suffix.lower() == ".bzl" else options


def _read_tune(path: Path, options: ReadOptions) -> Score:
    from jsbach.abcfile import Book

    book = Book.open(path, options.notify)
    if options.tune is None and len(book) > 1:
        tunes = counted(len(book), "tune")
        options.notify(notice(f"{path} holds {tunes}, and this is the first; --tune N or --tune all picks others"))
    tune = book.read(book.position_of(options.tune), options.strict, options.notify)
    options.output.write(tune.summary)
    return tune.score
