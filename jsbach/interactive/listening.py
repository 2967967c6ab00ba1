"""`--play` and `--karaoke`: the sound, the words and the keys go on while the files are being finished."""

import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Self

from jsbach.cli.terminal import Terminal, is_terminal, wants_colour
from jsbach.errors import OutputError, notice, warning
from jsbach.interactive.karaoke import Clock, Karaoke, Screen
from jsbach.interactive.keyboard import HELP, Keyboard, Press
from jsbach.music.performance import Performance
from jsbach.music.verses import SungLine, sung_lines
from jsbach.rendering.playback import Player
from jsbach.rendering.signals import uninterrupted
from jsbach.rendering.workshop import Job

_NAP = 0.05  # seconds between looks at whether to stop
_PAUSED = "paused; space goes on"


class Listener:
    def __init__(self, terminal: Terminal, karaoke: bool) -> None:
        self.has_quit = False
        self._terminal = terminal
        self._karaoke = karaoke
        self._player, self._keyboard = Player(), Keyboard()
        self._takes_keys = self._has_told_keys = False
        self._lines: list[SungLine] = []
        self._words: Karaoke | None = None  # while they show
        self._show: Job[None] | None = None
        self._called_off = threading.Event()
        self._started = 0.0  # on the monotonic clock; a pause moves it on
        self._status = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with uninterrupted():
            self._player.stop()
            self.end_show()

    def start(self, performance: Performance, wav: Path | None) -> None:
        """Play the piece, in place of whatever is playing."""
        self.end_show()
        self.has_quit, self._status, self._words = False, 0, None
        self._lines = sung_lines(performance) if self._karaoke else []
        if self._karaoke and not self._lines:
            self._terminal.tell(notice("this piece has no words to show"))
        self._started = time.monotonic()
        try:
            if wav:
                self._started = self._player.play(wav)
        except OutputError as error:
            self._cannot_play(error)
        with uninterrupted():
            self._takes_keys = bool(self._lines or self._player.is_playing) and self._keyboard.open()
        if self._takes_keys and not self._has_told_keys:
            self._terminal.tell(notice(HELP))
            self._has_told_keys = True
        if self._lines:
            self._terminal.hold()  # first, as the progress display stands in for sys.stdout
            screen = Screen(sys.stdout, live=is_terminal(sys.stdout), colour=wants_colour(sys.stdout))
            self._words = Karaoke(self._lines, performance.duration, screen, Clock(self._position, self._sleep))
        self._show = Job(self._attend)

    def wait(self) -> int:
        """Until the piece has ended, or is skipped. Gives the exit status."""
        if self._show:
            self._show.wait()
        try:
            self._player.wait()
        except OutputError as error:
            self._cannot_play(error)
        return self._status

    def end_show(self) -> None:
        """The words and the keys end. The sound does not."""
        with uninterrupted(), suppress(OSError):
            self._called_off.set()
            if self._show:
                self._show.join(1)
            self._keyboard.close()
            self._show = None
            self._called_off.clear()

    def _attend(self) -> None:
        try:
            try:
                if self._words:
                    self._words.show(0)
            finally:
                self._words = None
                self._terminal.release()
            while self._takes_keys and self._player.is_playing and not self._sleep(_NAP):
                pass
        finally:
            self._keyboard.close()

    def _position(self) -> float:
        return time.monotonic() - self._started

    def _sleep(self, seconds: float) -> bool:
        """For at most so long, obeying the keys. True if the piece is over."""
        if not self._takes_keys:
            return self._called_off.wait(seconds)
        press = self._keyboard.press(min(seconds, _NAP))
        if press is Press.PAUSE:
            press = self._pause()
        if press in (Press.NEXT, Press.QUIT):
            self._player.stop()
            self.has_quit = press is Press.QUIT
            return True
        return self._called_off.is_set()

    def _pause(self) -> Press | None:
        """Gives the key that ends it."""
        position, press = self._position(), None
        self._player.pause()
        if self._words:
            self._words.say(_PAUSED)
        else:
            self._terminal.tell(notice(_PAUSED))
        while not press and not self._called_off.is_set():
            press = self._keyboard.press(_NAP)
        if self._words:
            self._words.say("")
        if press is Press.PAUSE:
            try:
                self._player.resume(position)
            except OutputError as error:
                self._cannot_play(error)
            self._started = time.monotonic() - position
        return press

    def _cannot_play(self, error: OutputError) -> None:
        if self._lines:
            self._terminal.tell(warning(f"{error.message}; the words go without sound", hint=error.hint))
        else:
            self._terminal.tell(error)
            self._status = error.exit_status
