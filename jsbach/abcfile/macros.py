"""`m:` fields, which say how a decorated note is played."""

import re
from typing import NamedTuple

from jsbach.abcfile.spelling import PITCH, typed_step

_DEFINITION = re.compile(
    rf"(?P<sign>(?:[~.H-Wh-w]|![^!\s]+!|\+[^+\s]+\+)+?)(?P<pitch>n|{PITCH.pattern})(?P<length>[\d/]*)\s*=\s*(?P<music>.+)"
)
_NEIGHBOUR = re.compile(r'"[^"]*"|![^!]*!|(?P<letter>[h-w])')
_LONGEST = 250  # characters: the standard allows a little less


class Macro(NamedTuple):
    sign: str  # what is typed before the note
    pitch: str  # `n` stands for any
    length: str
    music: str
    offset: int  # of its music

    @property
    def target(self) -> str:
        return self.sign + self.pitch + self.length

    def fits(self, before: str, pitch: str, length: str) -> bool:
        return self.pitch in ("n", pitch) and self.length == length and before.endswith(self.sign)

    def music_for(self, step: int) -> str:
        """Beside `n`, the letters from h to w are the steps below and above it."""

        def note(match: re.Match[str]) -> str:
            return typed_step(step + ord(match["letter"]) - ord("n")) if match["letter"] else match[0]

        return _NEIGHBOUR.sub(note, self.music) if self.pitch == "n" else self.music


def read_macro(value: str, offset: int) -> Macro | None:
    """None unless it is for one note with signs before it."""
    found = _DEFINITION.fullmatch(value) if len(value) <= _LONGEST else None
    return found and Macro(
        found["sign"], found["pitch"], found["length"], found["music"], offset + found.start("music")
    )
