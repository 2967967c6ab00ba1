"""Single keys from the terminal, while a piece plays."""

import os
import re
import select
import sys
import time
from collections import deque
from contextlib import suppress
from enum import Enum, auto
from typing import Any

if sys.platform == "win32":
    import msvcrt
else:
    import termios
    import tty


class Press(Enum):
    PAUSE = auto()
    NEXT = auto()
    QUIT = auto()


HELP = "space pauses, n goes to the next piece, q quits"
_PRESSES = {" ": Press.PAUSE, "p": Press.PAUSE, "n": Press.NEXT, "\x1b[c": Press.NEXT, "q": Press.QUIT}
_ONE_KEY = re.compile(r"\x1b[\[O][0-9;]*.|.", re.DOTALL)  # the letters in an arrow's code are not keys


class Keyboard:
    def __init__(self) -> None:
        self._descriptor: int | None = None
        self._usual_mode: Any = None
        self._waiting: deque[Press] = deque()

    def open(self) -> bool:
        """False where there is no terminal to take keys from."""
        if sys.platform == "win32":
            return sys.stdin.isatty()
        else:
            with suppress(OSError, termios.error):
                if sys.stdin.isatty():
                    self._descriptor = os.dup(sys.stdin.fileno())
                elif sys.stdout.isatty():  # the piece came through a pipe
                    self._descriptor = os.open("/dev/tty", os.O_RDONLY)
                if self._descriptor is not None and _is_ours(self._descriptor):
                    self._usual_mode = termios.tcgetattr(self._descriptor)
                    tty.setcbreak(self._descriptor, termios.TCSANOW)
                    return True
            self.close()
            return False

    def close(self) -> None:
        descriptor, self._descriptor = self._descriptor, None
        if sys.platform != "win32" and descriptor is not None:
            with suppress(termios.error):
                if self._usual_mode and _is_ours(descriptor):
                    termios.tcsetattr(descriptor, termios.TCSANOW, self._usual_mode)
            os.close(descriptor)

    def press(self, seconds: float) -> Press | None:
        """The next one, if it comes within that time."""
        if not self._waiting:
            keys = (key.lower() for key in _ONE_KEY.findall(self._typed(seconds)))
            self._waiting.extend(_PRESSES[key] for key in keys if key in _PRESSES)
        return self._waiting.popleft() if self._waiting else None

    def _typed(self, seconds: float) -> str:
        if sys.platform == "win32":
            if msvcrt.kbhit():
                return msvcrt.getwch()
        elif (descriptor := self._descriptor) is not None and _is_ours(descriptor):
            with suppress(OSError):  # the terminal may have gone
                if not select.select([descriptor], [], [], seconds)[0]:
                    return ""
                if data := os.read(descriptor, 256):
                    return data.decode(errors="replace")
        time.sleep(seconds)
        return ""


def _is_ours(descriptor: int) -> bool:
    """A job in the background is stopped if it touches its terminal."""
    try:
        return os.tcgetpgrp(descriptor) == os.getpgrp()
    except OSError:  # this one does not control us, so it cannot stop us
        return True
