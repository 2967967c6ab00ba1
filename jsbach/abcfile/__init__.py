"""ABC notation: a `Book` finds its tunes, and reads one at a time into a `Score` as it is written."""

from jsbach.abcfile.book import Book

__all__ = ["Book"]
