"""Being stopped: every way of asking becomes an exception, which cleaning up may put off for a moment."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
RESTART = getattr(signal, "SIGUSR1", None) or signal.SIGABRT  # sent by --watch to its own process


class Terminated(KeyboardInterrupt):
    """Unwinds as Ctrl-C does, but ends even the REPL."""


def _terminate(*_: object) -> None:
    raise Terminated


def stop_like_ctrl_c() -> None:
    for number in _STOPS:
        if signal.getsignal(number) is signal.SIG_DFL:  # under nohup, a hang-up stays ignored
            signal.signal(number, _terminate)


def stop_only_when_terminated() -> None:
    """For a worker. Ctrl-C reaches it too, but its parent will stop it."""
    for number in _STOPS:
        signal.signal(number, _terminate if number == signal.SIGTERM else signal.SIG_IGN)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """A signal that comes inside the block takes effect after it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    received: list[int] = []
    handled = [number for number in (*_STOPS, RESTART) if callable(signal.getsignal(number))]
    handlers = {number: signal.signal(number, lambda number, _: received.append(number)) for number in handled}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(next((number for number in received if number in _STOPS), RESTART))
