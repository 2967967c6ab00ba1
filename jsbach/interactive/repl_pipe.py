"""The REPL's entries from a pipe, which may turn out to be a whole file: `jsbach -f midi < song.jsb`."""

import re
import sys
from collections import deque
from collections.abc import Callable

from jsbach.errors import limits
from jsbach.language.session import only_defines

_OTHER_KIND_OF_FILE = re.compile(r"[\s\ufeff]*(%|[A-Z]:|SCORE\b)")


class Pipe:
    def __init__(self, goes_on: Callable[[str], bool]) -> None:
        self._goes_on = goes_on
        self._read_ahead: deque[str] = deque()

    def whole_file(self) -> str | None:
        """All the text, if it is a tune, a .score file, or definitions alone. It reads no further than it must."""
        size = 0
        while entry := self._next_entry():
            self._read_ahead.append(entry)
            size += len(entry)
            if size > limits.PIECE_BYTES or not only_defines(entry):
                text = "".join(self._read_ahead)
                return text + sys.stdin.read(limits.BOOK_BYTES) if _OTHER_KIND_OF_FILE.match(text) else None
        return text if (text := "".join(self._read_ahead)).strip() else None

    def read_entry(self) -> str:
        if entry := self._read_ahead.popleft() if self._read_ahead else self._next_entry():
            return entry
        raise EOFError

    def _next_entry(self) -> str:
        text = ""
        while line := sys.stdin.readline():
            text += line
            if not self._goes_on(text):
                break
        return text
