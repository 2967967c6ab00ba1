"""A tune's header, as standard output shows it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from jsbach.errors import printable


class Field(NamedTuple):
    name: str  # one letter; I for a %% directive
    value: str
    offset: int  # of the value


@dataclass
class Header:
    index: str = "1"
    titles: list[str] = field(default_factory=list)
    composers: list[str] = field(default_factory=list)
    meter: str = "none"
    length: str = ""
    tempo: str = ""
    key: str = ""

    def summary(self, voices: list[str]) -> str:
        lines = {
            "Index": self.index,
            "Title": self.titles[0],
            "Composer": "; ".join(self.composers) or "Unknown",
            "Meter": self.meter,
            "Length": self.length,
            "Tempo": self.tempo,
            "Key": self.key,
            "Voices": ", ".join(voices),
        }
        return "".join(f"{name}: {printable(value)}\n" for name, value in lines.items() if value)
