"""What a tune says of itself: for standard output, and for the heading and foot of its page."""

from dataclasses import dataclass, field

from jsbach.errors import printable
from jsbach.music.score import Score

# The fields that are printed under the music if %%writefields names them.
REMARKS = {
    "B": "Book",
    "S": "Source",
    "D": "Discography",
    "F": "File",
    "G": "Group",
    "N": "Notes",
    "Z": "Transcription",
    "H": "History",
}


@dataclass
class Header:
    index: str
    texts: dict[str, list[str]] = field(default_factory=dict)  # by the field's letter
    meter: str = "none"
    length: str = ""
    tempo: str = ""
    key: str = ""
    scale: float | None = None
    printed: set[str] = field(default_factory=lambda: set("CORW"))

    def add(self, name: str, text: str) -> None:
        if text or name == "W":  # an empty line parts two verses
            self.texts.setdefault(name, []).append(text)

    def _shown(self, name: str) -> list[str]:
        return self.texts.get(name, []) if name in self.printed else []

    def score(self) -> Score:
        """With no voices yet."""
        title, *subtitles = self.texts["T"]
        remarks = [f"{label}: {text}" for name, label in REMARKS.items() for text in self._shown(name)]
        words = self._shown("W")
        return Score(
            title,
            "\n".join(self._shown("C")),
            "\n".join(subtitles),
            words=[*words, *([""] if words and remarks else []), *remarks],
            barred=True,
            rhythm=", ".join(dict.fromkeys(self.texts.get("R", ()))),
            region=", ".join([*self._shown("A"), *self._shown("O")]),
            scale=self.scale,
        )

    def summary(self, voices: list[str]) -> str:
        lines = {
            "Index": self.index,
            "Title": self.texts["T"][0],
            "Composer": "; ".join(self.texts.get("C", ())) or "Unknown",
            "Meter": self.meter,
            "Length": self.length,
            "Tempo": self.tempo,
            "Key": self.key,
            "Voices": ", ".join(voices),
        }
        return "".join(f"{name}: {printable(value)}\n" for name, value in lines.items() if value)
