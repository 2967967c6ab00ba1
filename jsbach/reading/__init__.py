"""From a file to a `Score`: its kind picks the reader, which is imported only then."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from jsbach.errors import JSBachError, UsageError, counted, limits, notice
from jsbach.inputs.kinds import Kind, extension_of
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source
from jsbach.music.score import Score

if TYPE_CHECKING:
    from jsbach.abcfile import Book

__all__ = ["Kind", "check", "in_dialect", "opened", "read", "read_tune", "require"]


def opened(file: Path | Source, options: ReadOptions) -> Source:
    """The file's text, if the options suit its kind."""
    source = file if isinstance(file, Source) else Source.read(file, limits.BOOK_BYTES, options.notify)
    if source.kind is not Kind.PROGRAM and (options.procedure or options.arguments):
        hint = "--tune picks a tune from a book" if source.kind is Kind.ABC else None
        raise UsageError(f"{source.name} is {source.kind.value}, so it takes no procedure or arguments", hint=hint)
    if options.tune is not None:
        require(Kind.ABC, source, "--tune")
    if options.trace:
        require(Kind.PROGRAM, source, "--trace")
    return source


def require(kind: Kind, source: Source, option: str) -> None:
    if source.kind is not kind:
        raise UsageError(f"{option} is for {kind.value}, and {source.name} is {source.kind.value}")


def read(file: Path | Source, options: ReadOptions) -> Score:
    """Run a program, or read a tune or a .score file. A tune's header is printed, as a program's output is."""
    source = opened(file, options)
    return _stamped(_read(source, options), source, options)


def read_tune(book: "Book", position: int, options: ReadOptions) -> Score:
    tune = book.read(position, options.strict, options.notify)
    options.output.write(tune.summary)
    return _stamped(tune.score, book.source, options)


def _stamped(score: Score, source: Source, options: ReadOptions) -> Score:
    score.origin, score.strict = source.path, options.strict
    return score


def _read(source: Source, options: ReadOptions) -> Score:
    if source.kind is Kind.ABC:
        return _only_tune(source, options)
    if source.kind is Kind.SCORE:
        from jsbach.scorefile import read_score

        return read_score(source, options.notify)
    from jsbach import language

    return language.run(source, in_dialect(source, options))


def check(file: Path | Source, options: ReadOptions) -> list[JSBachError]:
    """The errors that show without running or rendering anything. One that stops the reading is raised."""
    source = opened(file, options)
    if source.kind is Kind.ABC:
        from jsbach.abcfile import Book

        return Book(source).check(options.tune, options.strict, options.notify)
    if source.kind is Kind.SCORE:
        read(source, options)
        return []
    from jsbach import language

    return language.check(source, in_dialect(source, options))


def in_dialect(source: Source, options: ReadOptions) -> ReadOptions:
    return replace(options, bazilio=True) if extension_of(source.name) == ".bzl" else options


def _only_tune(source: Source, options: ReadOptions) -> Score:
    from jsbach.abcfile import Book

    book = Book(source)
    if options.tune is None and len(book) > 1:
        holds = f"{source.name} holds {counted(len(book), 'tune')}, and this is the first"
        options.notify(notice(f"{holds}; --list shows them, and --tune N or --tune all picks others"))
    first, *others = [0] if options.tune is None else book.pick(options.tune)
    if others:
        raise UsageError(f"{len(others) + 1:,} tunes of {source.name} are picked, and a score holds one")
    return read_tune(book, first, options)
