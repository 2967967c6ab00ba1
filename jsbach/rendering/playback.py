"""Playing a WAV file, with no window, through whichever player the system has."""

import os
import shutil
import subprocess
import tempfile
import threading
import time
import wave
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from jsbach.errors import OutputError, listed, printable
from jsbach.rendering.signals import uninterrupted
from jsbach.rendering.workshop import kill, start_process

_FILE, _WHOLE = "sound.wav", "whole.wav"
_FRAMES_AT_A_TIME = 1 << 18
_PLAYERS = {
    "afplay": [_FILE],
    "ffplay": ["-nodisp", "-autoexit", "-loglevel", "error", _FILE],
    "paplay": [_FILE],
    "pw-play": [_FILE],
    "aplay": ["-q", _FILE],
    "powershell": ["-NoProfile", "-Command", f"(New-Object Media.SoundPlayer '{_FILE}').PlaySync()"],
}
_FFPLAY_FAILURES = ("Failed to open", "Could not initialize")  # it says so, but exits with 0
_SECONDS_TO_FAIL = 0.25  # a player with no sound device mostly gives up by then, and the next can be tried


class Player:
    """Plays one sound at a time. A new one replaces the old."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._folder: Path | None = None
        self._command: list[str] = []
        self._lock = threading.RLock()  # the keys come on a thread of their own

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def is_playing(self) -> bool:
        process = self._process
        return process is not None and process.poll() is None

    def play(self, wav: Path) -> float:
        """Start playing, and give the time on the monotonic clock at which that was."""
        chosen = os.environ.get("JSBACH_PLAYER")
        players = {chosen: _PLAYERS.get(Path(chosen).stem, [_FILE])} if chosen else _PLAYERS
        failure = OutputError(
            f"cannot play: found no {chosen or listed(list(_PLAYERS)[:-1], 'or')}",
            hint="install one (ffplay comes with ffmpeg, aplay with alsa-utils), or set JSBACH_PLAYER to a player",
        )
        for name, arguments in players.items():
            if path := shutil.which(name):
                try:
                    return self._try([os.path.abspath(path), *arguments], wav)
                except OutputError as error:
                    failure = error
        self.stop()
        raise failure

    def _try(self, command: list[str], wav: Path) -> float:
        self.stop()
        self._command = command
        with self._failing():
            with uninterrupted():
                self._folder = folder = Path(tempfile.mkdtemp(prefix="jsbach-"))
            _link_or_copy(wav, folder / _FILE)  # the original goes when the rendering ends
            self._start(folder)
        started = time.monotonic()
        self.wait(_SECONDS_TO_FAIL)
        return started

    def _start(self, folder: Path) -> None:
        with uninterrupted(), (folder / "log").open("wb") as log:
            self._process = start_process(self._command, folder, subprocess.DEVNULL, subprocess.DEVNULL, log)

    @property
    def _name(self) -> str:
        return Path(self._command[0]).name

    @contextmanager
    def _failing(self) -> Iterator[None]:
        try:
            yield
        except (OSError, EOFError, wave.Error) as error:
            raise OutputError(f"cannot play with {self._name}: {getattr(error, 'strerror', error)}") from None

    def pause(self) -> None:
        """The player is ended, not suspended: a sound server would play on from its buffer, and lose the place."""
        with self._lock:
            if self._process and self.is_playing:
                kill(self._process)
                self._process = None

    def resume(self, seconds: float) -> None:
        """Go on from there, after a pause."""
        with self._lock, self._failing():
            if (folder := self._folder) and not self._process:
                if (folder / _WHOLE).exists():
                    (folder / _FILE).unlink()
                else:
                    (folder / _FILE).rename(folder / _WHOLE)
                _copy_from(seconds, folder / _WHOLE, folder / _FILE)
                self._start(folder)

    def wait(self, seconds: float | None = None) -> None:
        """Until the sound ends, or for so long."""
        if not self._process or not self._folder:
            return
        try:
            status = self._process.wait(seconds)
        except subprocess.TimeoutExpired:
            return
        complaints = (self._folder / "log").read_text(encoding="utf-8", errors="replace").strip().splitlines()
        self.stop()
        if status or any(line.startswith(_FFPLAY_FAILURES) for line in complaints):
            said = f": {printable(complaints[-1])[:200]}" if complaints else ""
            raise OutputError(f"cannot play: there seems to be no sound device ({self._name} failed{said})")

    def stop(self) -> None:
        with uninterrupted(), self._lock:
            if self._process:
                kill(self._process)
            if self._folder:
                shutil.rmtree(self._folder, ignore_errors=True)
            self._process = self._folder = None


def _link_or_copy(source: Path, target: Path) -> None:
    try:
        os.link(source, target)
    except OSError:
        shutil.copy(source, target)


def _copy_from(seconds: float, source: Path, target: Path) -> None:
    with wave.open(str(source)) as whole, wave.open(str(target), "wb") as rest:
        rest.setparams(whole.getparams())
        whole.setpos(min(round(seconds * whole.getframerate()), whole.getnframes()))
        while frames := whole.readframes(_FRAMES_AT_A_TIME):
            rest.writeframesraw(frames)
