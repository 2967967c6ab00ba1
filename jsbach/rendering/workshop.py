"""A temporary folder with the processes and threads that work in it. Leaving it leaves nothing behind."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import IO, Generic, Self, TypeVar

from jsbach.errors import OutputError, UsageError, printable
from jsbach.rendering.files import writing
from jsbach.rendering.signals import uninterrupted
from jsbach.rendering.tools import Tool

_PATIENCE = 60.0  # seconds, before what the size of the work adds
_LOG_LINES_SHOWN = 8

Result = TypeVar("Result")


class ClosedError(Exception):
    """The run was stopped, so a thread that is still at work should give up."""


class Job(threading.Thread, Generic[Result]):
    """Work that goes on beside the main thread. It is a daemon, so that Ctrl-C never waits for it."""

    def __init__(self, work: Callable[[], Result]) -> None:
        super().__init__(daemon=True)
        self._work = work
        self._error: BaseException | None = None
        self.start()

    def run(self) -> None:
        try:
            self._result = self._work()
        except BaseException as error:
            self._error = error

    def wait(self) -> Result:
        # In short naps: a signal that lands on another thread would not wake an endless wait.
        while self.is_alive():
            self.join(0.1)
        if self._error:
            raise self._error
        return self._result


def start_process(
    command: Sequence[str], folder: Path | None, stdin: int, stdout: int | IO[bytes], log: IO[bytes]
) -> "subprocess.Popen[bytes]":
    """In a group of its own, so that `kill` also reaches what it starts, such as Ghostscript."""
    environment = os.environ | {"TMPDIR": str(folder)} if folder else None
    return subprocess.Popen(
        command, cwd=folder, env=environment, stdin=stdin, stdout=stdout, stderr=log, start_new_session=True
    )


def _mark_as_batch_work(process: "subprocess.Popen[bytes]") -> None:
    """Otherwise ffmpeg's threads push the other tools off their cores at every frame. Its share of time is the same."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.sched_setscheduler(process.pid, os.SCHED_BATCH, os.sched_param(0))


def kill(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError):
        if hasattr(os, "killpg"):
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
    process.wait()


class Run:
    """One tool at work."""

    def __init__(self, tool: Tool, process: "subprocess.Popen[bytes]", log: Path, seconds: float) -> None:
        self.tool = tool
        self.process = process
        self._log = log
        self._seconds = seconds
        self._timed_out = False
        self.timer = threading.Timer(seconds, self._give_up)
        self.timer.daemon = True
        self.timer.start()

    def _give_up(self) -> None:
        self._timed_out = True
        kill(self.process)

    @property
    def log(self) -> str:
        return self._log.read_text(encoding="utf-8", errors="replace")

    def finish(self) -> None:
        status = self.process.wait()
        if self._timed_out:
            hint = "if it only needs longer, set JSBACH_TIMEOUT to more seconds"
            raise OutputError(
                f"{self.tool.title} did not finish in {self._seconds:.0f} seconds, and was stopped", hint=hint
            )
        if status:
            raise self.failure(f"was killed by signal {-status}" if status < 0 else f"failed with exit status {status}")

    def failure(self, what: str) -> OutputError:
        lines = [printable(line)[:200] for line in self.log.splitlines() if line.strip()]
        error = OutputError(f"{self.tool.title} {what}", hint=f"`jsbach --doctor` tests the tools; {self.tool.cure}")
        error.stack = ([line for line in lines if "error" in line.lower()] or lines)[-_LOG_LINES_SHOWN:]
        return error


class Workshop:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._running: set[subprocess.Popen[bytes]] = set()
        self._closed = False
        self._numbers = count(1)
        self._folders: list[Path] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with uninterrupted(), self._lock:
            self._closed = True
            for process in self._running:
                kill(process)
            for folder in self._folders:
                while folder.exists() and os.access(folder, os.W_OK):  # a thread may add a file meanwhile
                    shutil.rmtree(folder, ignore_errors=True)

    def check_open(self) -> None:
        if self._closed:
            raise ClosedError

    def new_folder(self) -> Path:
        """Tools work under fixed names in a folder of ours: a leading - or a : in a name breaks LilyPond."""
        with uninterrupted(), self._lock, writing("a temporary folder"):
            self.check_open()
            self._folders.append(Path(tempfile.mkdtemp(prefix="jsbach-")))
            return self._folders[-1]

    @contextmanager
    def run(
        self, tool: Tool, arguments: Sequence[str], folder: Path, seconds: float, feed: bool = False, read: bool = False
    ) -> Iterator[Run]:
        """Start a tool, with pipes to `feed` it or `read` it. `seconds` is ample time for the size of the work."""
        command, allowed = [tool.find(), *arguments], _time_allowed(seconds)
        log = folder / f"{tool.name}-{next(self._numbers)}.log"
        with uninterrupted(), self._lock, log.open("wb") as log_file:
            self.check_open()
            stdin = subprocess.PIPE if feed else subprocess.DEVNULL
            try:
                process = start_process(command, folder, stdin, subprocess.PIPE if read else log_file, log_file)
            except OSError as error:
                raise OutputError(
                    f"{tool.title} cannot be started: {command[0]}: {error.strerror}", hint=tool.cure
                ) from None
            self._running.add(process)
        _mark_as_batch_work(process)
        run = Run(tool, process, log, allowed)
        try:
            yield run
        finally:
            run.timer.cancel()
            kill(process)
            with self._lock:
                self._running.discard(process)
            for pipe in process.stdin, process.stdout:
                with suppress(OSError):
                    if pipe:
                        pipe.close()


def _time_allowed(seconds: float) -> float:
    chosen = os.environ.get("JSBACH_TIMEOUT")
    if chosen and not (chosen.isascii() and chosen.isdigit()):
        raise UsageError(f"JSBACH_TIMEOUT must be a whole number of seconds, not {chosen}")
    return min(float(chosen) if chosen else _PATIENCE + seconds, threading.TIMEOUT_MAX)
