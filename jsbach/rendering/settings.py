"""What to make, and how."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path

from jsbach.errors import Notify, UsageError, did_you_mean, ignore, listed, shortened

FORMATS = ("ly", "pdf", "png", "svg", "midi", "wav", "mp3", "musicxml", "score", "html")
DEFAULT_FORMATS = ("ly", "pdf", "midi", "wav", "mp3")
PAGE_FORMATS = ("pdf", "png", "svg")
SOUND_FORMATS = ("wav", "mp3", "html")
SYNTHS = ("timidity", "builtin")

Stage = Callable[[str], AbstractContextManager[object]]
"""Brackets a slow step, so that a progress display can show it by name."""


@dataclass(frozen=True)
class Settings:
    formats: tuple[str, ...] = DEFAULT_FORMATS
    synth: str | None = None  # None lets the piece and the installed tools decide
    soundfont: Path | None = None
    listening: bool = False  # make the sound, even if no format needs it
    notify: Notify = ignore
    stage: Stage = nullcontext

    def __post_init__(self) -> None:
        if self.synth not in (None, *SYNTHS):
            raise UsageError(f"there is no synthesizer {self.synth}: choose {listed(SYNTHS, 'or')}")
        if self.soundfont and self.synth == "builtin":
            raise UsageError("a sound font is for TiMidity, so it cannot go with the built-in synthesizer")

    @property
    def pages(self) -> list[str]:
        return [name for name in PAGE_FORMATS if name in self.formats]

    @property
    def insists_on_timidity(self) -> bool:
        return self.synth == "timidity" or self.soundfont is not None

    @property
    def needs_sound(self) -> bool:
        return self.listening or any(name in self.formats for name in SOUND_FORMATS)


def formats_from(names: str | Iterable[str]) -> tuple[str, ...]:
    words = [word.strip().lower() for word in (names.split(",") if isinstance(names, str) else names)]
    for word in words:
        if word not in (*FORMATS, "none"):
            message = f'there is no format "{shortened(word)}": choose from {listed([*FORMATS, "none"])}'
            raise UsageError(message, hint=did_you_mean(word, FORMATS))
    return tuple(name for name in FORMATS if name in words)
