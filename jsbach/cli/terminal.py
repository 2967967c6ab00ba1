"""Standard error: messages, and on a terminal their colours and a progress display."""

import io
import os
import re
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from jsbach.errors import Notice, Place, WarningMessage
from jsbach.inputs.kinds import Kind

_LABEL = re.compile(r"(?:^|(?<=: ))(error|warning|hint)(?=: )", re.MULTILINE)
_COLOURS = {"error": "\x1b[1;31m", "warning": "\x1b[1;33m", "hint": "\x1b[1;36m"}


def prepare_streams() -> None:
    """Text must get through whatever the locale, and a stream that is closed must do no harm."""
    for name in "stdin", "stdout", "stderr":
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            is_ascii = stream.encoding.lower() in ("ascii", "us-ascii", "ansi_x3.4-1968")
            stream.reconfigure(encoding="utf-8" if is_ascii else stream.encoding, errors="replace")


def as_typed(word: str) -> str:
    """In an ASCII locale, Python leaves the bytes of accented arguments undecoded."""
    return word.encode(errors="surrogateescape").decode(errors="replace")


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def wants_colour(stream: TextIO) -> bool:
    return is_terminal(stream) and not os.environ.get("NO_COLOR")


def _with_code_coloured(report: str, place: Place | None) -> str:
    """Only a program has colours. The REPL's entries are in a file whose name has angle brackets."""
    if not place or not (Kind.named_by(place.file) is Kind.PROGRAM or place.file.startswith("<")):
        return report
    try:
        from jsbach.editing.colours import coloured
    except ImportError:
        return report
    code = place.excerpt().partition("\n")[0]
    return report.replace(f"\n{code}\n", f"\n{coloured(code)}\n", 1)


class Terminal:
    def __init__(self, quiet: bool = False, warns: bool = True) -> None:
        self._quiet = quiet
        self._warns = warns
        self._lock = threading.RLock()
        self._progress: Any = None
        self._held: list[str] | None = None

    def tell(self, message: object) -> None:
        """Print a notice, a warning or an error."""
        if (self._quiet and isinstance(message, Notice)) or (not self._warns and isinstance(message, WarningMessage)):
            return
        text = as_typed(str(message))
        if wants_colour(sys.stderr):
            text = _with_code_coloured(text, getattr(message, "place", None))
            text = _LABEL.sub(lambda label: f"{_COLOURS[label[0]]}{label[0]}\x1b[0m", text)
        self._print(text)

    def trace(self, step: str) -> None:
        """A reader that has had enough, such as `head`, ends the run."""
        sys.stdout.flush()
        print(step, file=sys.stderr, flush=True)

    def _print(self, text: str) -> None:
        with self._lock, suppress(OSError):
            if self._held is not None:
                self._held.append(text)
                return
            with suppress(OSError):
                sys.stdout.flush()  # what a program printed comes before its error
            print(text, file=sys.stderr, flush=True)

    def hold(self) -> None:
        """Keep off the screen until `release`, because something else is drawing on it."""
        with self._lock:
            self.clear_progress()
            self._held = []

    def release(self) -> None:
        with self._lock:
            held, self._held = self._held or [], None
            for text in held:
                print(text, file=sys.stderr, flush=True)

    @contextmanager
    def stage(self, name: str, total: int | None = None) -> Iterator[Callable[[], None]]:
        """Show a step while it lasts. With a `total` it has a bar, which the function given moves on by one."""
        with self._lock:
            progress = self._shown_progress()
            task = progress.add_task(name, total=total) if progress else None
        try:
            yield lambda: progress.advance(task) if progress else None
        finally:
            with self._lock:
                if progress and progress is self._progress:
                    progress.remove_task(task)
                    if not progress.tasks:
                        self.clear_progress()

    def clear_progress(self) -> None:
        with self._lock:
            if self._progress:
                self._progress.stop()
                self._progress = None

    def _shown_progress(self) -> Any:
        if self._progress or self._quiet or self._held is not None or not is_terminal(sys.stderr):
            return self._progress
        try:
            from rich import progress
            from rich.console import Console
        except ImportError:
            return None
        self._progress = progress.Progress(
            progress.SpinnerColumn(),
            progress.TextColumn("{task.description:<21}"),
            progress.BarColumn(),
            progress.TaskProgressColumn("{task.completed}/{task.total}"),
            progress.TimeElapsedColumn(),
            console=Console(file=sys.stderr, soft_wrap=True),
            transient=True,
            redirect_stdout=sys.stdout.isatty(),
        )
        self._progress.start()
        return self._progress
