"""The options that look at a file and stop. Each gives the errors that it finds."""

from collections.abc import Callable, Iterable

from jsbach import reading
from jsbach.errors import JSBachError, notice
from jsbach.inputs.kinds import Kind
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source


def _check(source: Source, options: ReadOptions) -> list[JSBachError]:
    errors = reading.check(source, options)
    if not errors:
        options.notify(notice(f"no errors in {source.name}"))
    return errors


def _tokens(source: Source, options: ReadOptions) -> list[JSBachError]:
    from jsbach.language.listings import token_listing

    reading.require(Kind.PROGRAM, source, "--tokens")
    return _print(token_listing(source, reading.in_dialect(source, options)), options)


def _tree(source: Source, options: ReadOptions) -> list[JSBachError]:
    from jsbach.language.listings import tree_listing

    reading.require(Kind.PROGRAM, source, "--tree")
    return _print(tree_listing(source, reading.in_dialect(source, options)), options)


def _list(source: Source, options: ReadOptions) -> list[JSBachError]:
    from jsbach.abcfile import Book

    reading.require(Kind.ABC, source, "--list")
    book = Book(source)
    return _print(book.listing(book.pick(options.tune or "all")), options)


def _print(lines: Iterable[str], options: ReadOptions) -> list[JSBachError]:
    for line in lines:
        options.output.write(f"{line}\n")
    return []


INSPECTIONS: dict[str, Callable[[Source, ReadOptions], list[JSBachError]]] = {
    "check": _check,
    "tokens": _tokens,
    "tree": _tree,
    "list": _list,
}
