"""Warnings and errors while a tune is read."""

from collections.abc import Iterator
from contextlib import contextmanager

from jsbach.errors import JSBachError, Notify, notice, warning
from jsbach.inputs.source import Source

_WARNINGS_SHOWN = 20


class Problems:
    """When `checking`, every problem is reported, and reading goes on after an error."""

    def __init__(self, source: Source, notify: Notify, strict: bool = False, checking: bool = False) -> None:
        self.source = source
        self.strict = strict
        self.checking = checking
        self.errors: list[JSBachError] = []
        self._notify = notify
        self._warnings = 0
        self._topics: set[str] = set()

    def warn(self, offset: int, message: str, hint: str | None = None) -> None:
        self._warnings += 1
        if self.checking or self._warnings <= _WARNINGS_SHOWN:
            self._notify(warning(message, self.source.place(offset), hint))
        elif self._warnings == _WARNINGS_SHOWN + 1:
            self._notify(notice("this tune has more warnings; --check shows them all"))

    def is_first(self, topic: str) -> bool:
        """For a warning that one tune needs only once."""
        is_first = topic not in self._topics
        self._topics.add(topic)
        return is_first

    def stray(self, offset: int, what: str, hint: str | None = None) -> None:
        if self.strict:
            self.fail(offset, JSBachError(f"{what} has no meaning here", hint=hint))
        else:
            self.warn(offset, f"{what} has no meaning here, and is skipped", hint)

    def fail(self, offset: int, error: JSBachError) -> None:
        error.place = error.place or self.source.place(offset)
        if not self.checking:
            raise error
        self.errors.append(error)

    @contextmanager
    def at(self, offset: int) -> Iterator[None]:
        try:
            yield
        except JSBachError as error:
            self.fail(offset, error)
