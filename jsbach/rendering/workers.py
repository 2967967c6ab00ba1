"""Work that Python does on all the cores. Unlike the library's pools, these workers clean up when they are stopped."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import cycle, islice
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from jsbach.errors import OutputError
from jsbach.rendering.signals import stop_only_when_terminated, uninterrupted

Item = TypeVar("Item")
Result = TypeVar("Result")


@contextmanager
def in_workers(work: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Iterator[Result]]:
    """The results, in order. Each worker takes every nth item."""
    count = min(len(items), os.cpu_count() or 1)
    if count < 2:
        yield map(work, items)
        return
    # A fork starts at once, and has the input already.
    context: Any = multiprocessing.get_context("fork" if hasattr(signal, "SIGHUP") else "spawn")
    workers, answers = [], []
    try:
        for number in range(count):
            answer, outlet = context.Pipe(duplex=False)
            answers.append(answer)
            with uninterrupted(), outlet:
                workers.append(context.Process(target=_serve, args=(work, items[number::count], outlet)))
                workers[-1].start()
        yield map(_received, islice(cycle(answers), len(items)))
    finally:
        with uninterrupted():
            while running := [worker for worker in workers if worker.is_alive()]:
                for worker in running:
                    worker.terminate()
                for worker in running:
                    worker.join(1)


def _serve(work: Callable[[Item], Result], items: Sequence[Item], outlet: Connection) -> None:
    try:
        stop_only_when_terminated()
        for item in items:
            outlet.send(work(item))
    except Exception as error:
        outlet.send(error)
    finally:
        os._exit(0)  # with no traceback, and with no second flush of the streams that it inherited


def _received(answer: Connection) -> Any:
    try:
        result = answer.recv()
    except EOFError:
        raise OutputError("a worker process was killed, perhaps for lack of memory") from None
    if isinstance(result, Exception):
        raise result
    return result
