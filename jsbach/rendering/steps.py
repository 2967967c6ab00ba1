"""Steps that make one thing from others, and the running of them: each once, and the slow ones side by side."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from jsbach.errors import JSBachError, OutputError
from jsbach.music.performance import Performance
from jsbach.music.score import Score
from jsbach.rendering.files import writing
from jsbach.rendering.settings import Settings
from jsbach.rendering.workshop import Workshop

Files = dict[str, bytes | Path]
"""By the ending of each file's name, such as `.pdf` or `-page2.png`. A path is a finished temporary file."""


@dataclass(frozen=True, eq=False)
class Task:
    """One score to render: all that a step knows, apart from the results of the steps that it needs."""

    score: Score
    performance: Performance
    settings: Settings
    workshop: Workshop

    @cached_property
    def printed_size(self) -> int:
        from jsbach.output.notation.size import printed_size

        return printed_size(self.score)


@dataclass(frozen=True, eq=False)
class Step:
    make: Callable[..., Any]  # takes the task, and the result of each need
    needs: tuple["Step", ...] = ()
    stage: str = ""  # a slow step has a name for the progress display
    limits: tuple[Callable[[Task], str | None], ...] = ()  # each says why a task is too large for the step
    batched: bool = False  # `make` takes lists and gives one, so that several tasks share the start of a tool

    def with_needs(self) -> Iterator["Step"]:
        yield self
        for need in self.needs:
            yield from need.with_needs()

    @property
    def is_slow(self) -> bool:
        return any(step.stage for step in self.with_needs())

    def refusal(self, task: Task) -> str | None:
        return next((reason for step in self.with_needs() for limit in step.limits if (reason := limit(task))), None)


class Results:
    """What each step gives for some tasks. It is made when a thread first asks, while any other waits."""

    def __init__(self, batch: Sequence[Task]) -> None:
        self._batch = batch
        self._outcomes: dict[tuple[Step, Task], object] = {}  # a result, or the error that came instead
        self._locks: dict[tuple[Step, Task | None], threading.Lock] = {}

    def of(self, step: Step, task: Task) -> Any:
        with self._locks.setdefault((step, None if step.batched else task), threading.Lock()):
            if (step, task) not in self._outcomes:
                self._run(step, self._batch if step.batched else [task])
        if isinstance(outcome := self._outcomes[step, task], JSBachError):
            raise outcome
        return outcome

    def _run(self, step: Step, tasks: Sequence[Task]) -> None:
        try:
            needed = [[self.of(need, task) for task in tasks] for need in step.needs]
            with _failures_explained(), tasks[0].settings.stage(step.stage) if step.stage else nullcontext():
                made = step.make(tasks, *needed) if step.batched else [*map(step.make, tasks, *needed)]
            self._outcomes.update({(step, task): result for task, result in zip(tasks, made, strict=True)})
        except JSBachError as error:
            if len(tasks) == 1:
                self._outcomes[step, tasks[0]] = error
            else:
                for task in tasks:  # find out which of them it was
                    self._run(step, [task])


@contextmanager
def _failures_explained() -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise OutputError.missing_package(error) from None
    except OSError:
        with writing("a temporary file"):
            raise
