"""Showing the words in time with the sound."""

import shutil
from collections.abc import Callable
from typing import NamedTuple, TextIO

from jsbach.errors import display_width
from jsbach.music.verses import SungLine

_SUNG, _LIT, _WAITING, _PLAIN = "\x1b[36m", "\x1b[1;7m", "\x1b[2m", "\x1b[0m"
_CLEAR_LINE, _UP, _HIDE_CURSOR, _SHOW_CURSOR = "\r\x1b[2K", "\x1b[A", "\x1b[?25l", "\x1b[?25h"


class Clock(NamedTuple):
    now: Callable[[], float]
    sleep: Callable[[float], bool]  # gives True if the show is called off


class Screen(NamedTuple):
    output: TextIO
    live: bool  # two lines are redrawn in place; otherwise each line is printed when it is due
    colour: bool


class Karaoke:
    def __init__(self, lines: list[SungLine], end: float, screen: Screen, clock: Clock) -> None:
        self.lines = lines
        self._end = end
        self._output, self._live, self._colour = screen
        self._clock = clock
        self._drawn = 0, -1  # the line and the syllable

    def show(self, started: float) -> None:
        """Every wait is reckoned from `started`, so that a late wake-up is not carried forward."""
        if not self._live:
            for line in self.lines:
                if not self._wait_until(started + line[0].start):
                    return
                self._write("".join(word.text + word.gap for word in line).rstrip() + "\n")
            return
        self._write(f"{_HIDE_CURSOR}\n")
        try:
            self._show_live(started)
        finally:
            self._write(f"{_SHOW_CURSOR}\n")

    def say(self, text: str) -> None:
        """In place of the next line, until an empty text takes it back."""
        if self._live:
            self._draw(*self._drawn, text)

    def _show_live(self, started: float) -> None:
        self._draw(0, -1)
        for number, line in enumerate(self.lines):
            for position, word in enumerate(line):
                if not self._wait_until(started + word.start):
                    return
                self._draw(number, position)
        if self._wait_until(started + self._end):
            self._draw(len(self.lines) - 1, len(self.lines[-1]))

    def _wait_until(self, time: float) -> bool:
        while (left := time - self._clock.now()) > 0:
            if self._clock.sleep(left):
                return False
        return True

    def _draw(self, number: int, position: int, message: str = "") -> None:
        self._drawn = number, position
        current = self._styled(self.lines[number], position)
        following = self._styled(self.lines[number + 1], -1) if number + 1 < len(self.lines) else ""
        following = message[: shutil.get_terminal_size().columns - 1] or following
        if self._colour and following:
            following = f"{_WAITING}{following}{_PLAIN}"
        self._write(f"{_UP}{_CLEAR_LINE}{current}\n{_CLEAR_LINE}{following}")

    def _styled(self, line: SungLine, position: int) -> str:
        """A line that wrapped would spoil the redrawing, so one that is too wide scrolls."""
        width = shutil.get_terminal_size().columns - 3
        widths = [display_width(word.text + word.gap) for word in line]
        first = 0
        while first < min(position, len(line) - 1) and sum(widths[first : position + 3]) > width:
            first += 1
        text = ""
        for at in range(first, len(line)):
            if at > first and sum(widths[first : at + 1]) > width:
                break
            text += self._word(line[at].text[:width], at - position) + line[at].gap
        return text

    def _word(self, text: str, ahead: int) -> str:
        if not self._colour:
            return f"[{text}]" if ahead == 0 else text
        return text if ahead > 0 else f"{_LIT if ahead == 0 else _SUNG}{text}{_PLAIN}"

    def _write(self, text: str) -> None:
        self._output.write(text)
        self._output.flush()
