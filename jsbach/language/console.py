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

    def read_integer(self, variable: str) -> int:
        self._options.output.flush()
        while not self._words:
            line = self._next_line(prompt=f"{variable}? ")
            if line is None:
                raise JSBachError("the input has ended, but <?> needs an integer")
            self._words.extend(line.replace("\ufeff", "").split())
        word = self._words.popleft()
        if not INTEGER.fullmatch(word):
            raise JSBachError(f'<?> needs an integer, but the input is "{shortened(word)}"')
        return integer_from(word)

    def _next_line(self, prompt: str) -> str | None:
        """Someone at a terminal is asked, or the program would seem to hang."""
        stdin = self._options.stdin
        if self._lines is None:
            self._lines = iter((sys.stdin or ()) if stdin is None else stdin)
        if stdin is not None or not all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr)):
            return next(self._lines, None)
        print(prompt, end="", file=sys.stderr, flush=True)
        line = ""
        try:
            line = sys.stdin.readline()
        finally:
            if not line.endswith("\n"):  # Ctrl-C or Ctrl-D left the cursor after the prompt
                print(file=sys.stderr)
        return line or None
