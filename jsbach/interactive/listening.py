"""`--play` and `--karaoke`: the sound and the words go on while the files are being finished."""

import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Self

from jsbach.cli.terminal import Terminal, is_terminal, wants_colour
from jsbach.errors import OutputError, notice, warning
from jsbach.interactive.karaoke import Clock, Karaoke, Screen
from jsbach.music.performance import Performance
from jsbach.music.verses import sung_lines
from jsbach.rendering.playback import Player
from jsbach.rendering.signals import uninterrupted
from jsbach.rendering.workshop import Job


class Listener:
    def __init__(self, terminal: Terminal, karaoke: bool) -> None:
        self._terminal = terminal
        self._karaoke = karaoke
        self._player = Player()
        self._show: Job[None] | None = None
        self._called_off = threading.Event()
        self._status = 0
        self.has_quit = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._player.stop()
        self.end_show()

    def start(self, performance: Performance, wav: Path | None) -> None:
        """Play the piece, in place of whatever is playing."""
        self.end_show()
        lines = sung_lines(performance) if self._karaoke else []
        if self._karaoke and not lines:
            self._terminal.tell(notice("this piece has no words to show"))
        started = self._play(wav, shows_words=bool(lines))
        if lines:
            self._terminal.hold()  # first, as the progress display stands in for sys.stdout
            clock = Clock(time.monotonic, self._called_off.wait)
            screen = Screen(sys.stdout, live=is_terminal(sys.stdout), colour=wants_colour(sys.stdout))
            show = Karaoke(lines, performance.duration, screen, clock)
            self._show = Job(lambda: self._run_show(show, started))

    def _play(self, wav: Path | None, shows_words: bool) -> float:
        self._status = 0
        try:
            if wav:
                return self._player.play(wav)
        except OutputError as error:
            self._cannot_play(error, shows_words)
        return time.monotonic()

    def _cannot_play(self, error: OutputError, shows_words: bool) -> None:
        if shows_words:
            self._terminal.tell(warning(f"{error.message}; the words go without sound", hint=error.hint))
        else:
            self._terminal.tell(error)
            self._status = error.exit_status

    def _run_show(self, show: Karaoke, started: float) -> None:
        try:
            show.show(started)
        finally:
            self._terminal.release()

    def wait(self) -> int:
        """Until the piece has ended. Gives the exit status."""
        try:
            self._player.wait()
        except OutputError as error:
            self._cannot_play(error, shows_words=self._show is not None)
        if self._show:
            self._show.wait()
        return self._status

    def end_show(self) -> None:
        with uninterrupted(), suppress(OSError):
            self._called_off.set()
            if self._show:
                self._show.join(1)
            self._show = None
            self._called_off.clear()
