"""What to make, and how."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path

from jsbach.errors import Notify, UsageError, ignore, listed
from jsbach.music.choices import AS_WRITTEN, Choices
from jsbach.output.style import PAPERS, PageStyle

SYNTHS = ("timidity", "sampler", "builtin")

Stage = Callable[[str], AbstractContextManager[object]]
"""Brackets a slow step, so that a progress display can show it by name."""


@dataclass(frozen=True)
class Settings:
    formats: tuple[str, ...] = ()
    synth: str | None = None  # None lets the piece and the installed tools decide
    soundfont: Path | None = None
    choices: Choices = AS_WRITTEN
    style: PageStyle = field(default_factory=PageStyle)
    notify: Notify = ignore
    stage: Stage = nullcontext

    def __post_init__(self) -> None:
        if self.synth not in (None, *SYNTHS):
            raise UsageError(f"there is no synthesizer {self.synth}: choose {listed(SYNTHS, 'or')}")
        if self.soundfont and self.synth == "builtin":
            raise UsageError("the built-in synthesizer plays waveforms, so it cannot go with a sound font")
        if self.style.paper not in PAPERS:
            raise UsageError(f"there is no paper {self.style.paper}: choose {listed(PAPERS, 'or')}")
