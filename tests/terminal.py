"""JSBach on a pseudo-terminal, for what only happens at one."""

import os
import pty
import re
import select
import signal
import subprocess
import termios
from fcntl import ioctl

from support import COMMAND, wait_for

_ESCAPE = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")


class Terminal:
    def __init__(self, *words, **environment):
        self._master, slave = pty.openpty()
        termios.tcsetwinsize(slave, (40, 120))
        usual = {"TERM": "xterm", "NO_COLOR": "", "PROMPT_TOOLKIT_NO_CPR": "1"}
        self.process = subprocess.Popen(
            [*COMMAND, *map(str, words)],
            env=os.environ | usual | {name: str(value) for name, value in environment.items()},
            stdin=slave,
            stdout=slave,
            stderr=slave,
            start_new_session=True,
            preexec_fn=_take_the_terminal,
        )
        os.close(slave)
        self.raw = b""
        self._seen = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._master)

    @property
    def echoes(self):
        return bool(termios.tcgetattr(self._master)[3] & termios.ECHO)

    def type(self, keys):
        os.write(self._master, keys.encode())

    def expect(self, text):
        """Wait until the text appears, after whatever was expected before."""
        self._seen = wait_for(lambda: self._read().find(text, self._seen) + 1) - 1 + len(text)

    def exit_status(self):
        wait_for(lambda: self._read() is not None and self.process.poll() is not None)
        return self.process.returncode

    def _read(self):
        try:
            while select.select([self._master], [], [], 0)[0] and (data := os.read(self._master, 65536)):
                self.raw += data
        except OSError:  # the other end has closed
            pass
        return _ESCAPE.sub("", self.raw.decode(errors="replace"))


def _take_the_terminal():
    ioctl(0, termios.TIOCSCTTY, 0)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
