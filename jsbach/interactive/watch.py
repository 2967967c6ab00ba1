"""`--watch`: render again at each save.

Each run takes place in the main thread. A second thread watches the files, and cancels a run by a signal,
which unwinds it as Ctrl-C would.
"""

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import watchfiles

from jsbach.cli.command import Command
from jsbach.cli.run import Run
from jsbach.errors import UsageError, listed, notice
from jsbach.interactive.listening import Listener
from jsbach.rendering.signals import RESTART

_SETTLING_MILLISECONDS = 30  # an editor's save is often several changes in a row
_LOOKING_MILLISECONDS = 200


class _Saved(BaseException):
    """Not an Exception, so that nothing on the way takes it for a failure."""


def watch(command: Command) -> int:
    options = command.options
    watcher, answers = _Watcher(options.files), _ReplayedInput()
    with ExitStack() as stack:
        listener = (
            stack.enter_context(Listener(command.terminal, options.karaoke))
            if options.play or options.karaoke
            else None
        )
        stack.callback(watcher.stop)
        while True:
            try:
                watcher.begin_run()
                if _run(command, watcher, answers, listener) == UsageError.exit_status:
                    return UsageError.exit_status  # no save would mend it
                command.terminal.tell(notice(f"watching {listed(map(str, options.files))}; Ctrl-C stops"))
                while True:
                    time.sleep(0.2)
            except _Saved:
                command.terminal.clear_progress()
                if listener:
                    listener.end_show()  # it holds messages back; the old sound goes on until there is a new one


def _run(command: Command, watcher: "_Watcher", answers: "_ReplayedInput", listener: Listener | None) -> int:
    read_options = replace(command.read_options, stdin=answers, on_load=watcher.follow)
    status = Run(command, read_options, listener).through(command.options.files)
    sys.stdout.flush()
    return status


class _ReplayedInput:
    """Standard input, read only as far as a run asks, and from its start again for each run."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        self._has_ended = False

    def __iter__(self) -> Iterator[str]:
        yield from self._lines[:]
        while not self._has_ended:
            self._lines.append(line := sys.stdin.readline())
            self._has_ended = not line
            yield line


Stamp = tuple[int, int, int] | None


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


class _Watcher:
    def __init__(self, files: list[Path]) -> None:
        self._files = files
        self._stamps: dict[Path, Stamp] = {}  # of each file when the run read it
        self._is_armed = False
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._watch, daemon=True)
        signal.signal(RESTART, self._interrupt)

    def begin_run(self) -> None:
        self._stamps = {file: _stamp(file) for file in self._files}
        if not self._thread.ident:
            self._thread.start()
        self._is_armed = True

    def follow(self, path: Path) -> None:
        self._stamps = {path: _stamp(path)} | self._stamps

    def stop(self) -> None:
        self._is_armed = False
        self._stopped.set()
        self._thread.join(2)  # the library must not be at work while Python shuts down

    def _interrupt(self, *_: object) -> None:
        if self._is_armed and self._has_changed():
            self._is_armed = False
            raise _Saved

    def _has_changed(self) -> bool:
        # A file that is gone is in the middle of a save by renaming.
        return any(_stamp(path) not in (stamp, None) for path, stamp in self._stamps.items())

    def _folders(self) -> set[str]:
        """Folders, not files: a save by renaming puts a new file in the old one's place."""
        return {folder for path in self._stamps if os.path.isdir(folder := os.path.dirname(os.path.realpath(path)))}

    def _watch(self) -> None:
        while not self._stopped.is_set():
            folders = self._folders()
            try:
                for _ in self._changes(folders):
                    self._signal_if_changed()
                    if folders != self._folders():
                        break
            except (OSError, RuntimeError):  # the folder has gone, or the system has no watches left
                self._signal_if_changed()
                self._stopped.wait(_LOOKING_MILLISECONDS / 1000)

    def _changes(self, folders: set[str]) -> Iterator[object]:
        """Also wakes now and then with no change, to catch a save from before the watching began."""
        return watchfiles.watch(
            *folders,
            watch_filter=None,
            recursive=False,
            step=_SETTLING_MILLISECONDS,
            debounce=_LOOKING_MILLISECONDS,
            rust_timeout=_LOOKING_MILLISECONDS,
            yield_on_timeout=True,
            stop_event=self._stopped,
        )

    def _signal_if_changed(self) -> None:
        if self._is_armed and self._has_changed():
            if hasattr(signal, "pthread_kill"):
                signal.pthread_kill(threading.main_thread().ident or 0, RESTART)  # it also ends a wait for input
            else:
                signal.raise_signal(RESTART)
