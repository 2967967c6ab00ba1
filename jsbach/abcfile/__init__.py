"""ABC notation: a `Book` finds its tunes, and reads one at a time into a `Score` as it is written."""

from jsbach.abcfile.book import Book
from jsbach.abcfile.contents import Entry
from jsbach.abcfile.tune import Tune

__all__ = ["Book", "Entry", "Tune"]
