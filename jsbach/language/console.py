"""A program's standard input and output."""

import sys
from collections import deque
from collections.abc import Iterator

from jsbach.errors import JSBachError, shortened
from jsbach.inputs.options import ReadOptions
from jsbach.language.values import INTEGER, Value, integer_from, printed


class Console:
    def __init__(self, options: ReadOptions) -> None:
        self._options = options
        self._separator = " " if options.bazilio else ", "
        self._lines: Iterator[str] | None = None
        self._words: deque[str] = deque()

    def write(self, values: list[Value]) -> None:
        line = " ".join([printed(value, self._separator) for value in values])
        self._options.output.write(line + "\n")

    def read_integer(self) -> int:
        self._options.output.flush()
        if self._lines is None:
            self._lines = iter((sys.stdin or ()) if self._options.stdin is None else self._options.stdin)
        while not self._words:
            line = next(self._lines, None)
            if line is None:
                raise JSBachError("the input has ended, but <?> needs an integer")
            self._words.extend(line.replace("\ufeff", "").split())
        word = self._words.popleft()
        if not INTEGER.fullmatch(word):
            raise JSBachError(f'<?> needs an integer, but the input is "{shortened(word)}"')
        return integer_from(word)
