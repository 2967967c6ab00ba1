"""What a run is told, apart from its file."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from jsbach.errors import Notify, ignore
from jsbach.inputs.source import Source


class Writer(Protocol):
    def write(self, text: str, /) -> object: ...
    def flush(self) -> object: ...


@dataclass(frozen=True)
class ReadOptions:
    procedure: str | None = None
    arguments: Sequence[int | str] = ()
    bazilio: bool = False
    strict: bool = False
    seed: int | None = None
    max_steps: int | None = None
    tune: int | str | None = None  # as for --tune
    stdin: Iterable[str] | None = None  # lines; None is the process's own
    stdout: Writer | None = None
    notify: Notify = ignore
    trace: Notify | None = None  # told of each step of a program
    on_load: Callable[[Path], None] | None = None  # told of each further file, before it is read
    unsaved: Callable[[Path], Source | None] | None = None  # an editor's own text of a further file

    @property
    def output(self) -> Writer:
        return self.stdout or sys.stdout
