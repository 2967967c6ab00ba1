"""One score on its way to files: what has been made of it so far, and what has gone wrong."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from jsbach.errors import JSBachError, OutputError, limits, listed
from jsbach.music.events import QUARTER, Meter, Note, Tempo
from jsbach.music.performance import Performance, perform
from jsbach.music.score import Score
from jsbach.rendering.files import writing
from jsbach.rendering.settings import FORMATS, PAGE_FORMATS, SOUND_FORMATS, Settings

if TYPE_CHECKING:
    from jsbach.output.lilypond import Engraving
    from jsbach.output.notation.model import Sheet

PAGE_SOUND = "page sound"  # the key in `Piece.made` of the MP3 that goes inside the web page

_ENGRAVED = (*PAGE_FORMATS, "html")
_NOTATED = (*_ENGRAVED, "ly", "musicxml")


class Piece:
    def __init__(self, score: Score, base: Path, settings: Settings) -> None:
        """Refuses a score that is past a limit of the formats asked for."""
        self.score = score
        self.base = base
        self.settings = settings
        self.made: dict[str, bytes | Path] = {}  # by the ending of the file's name
        self.failures: list[JSBachError] = []
        self.sound: Path | None = None  # a WAV file, once there is one
        self.sound_settled = threading.Event()
        self.has_midi_writer = find_spec("mido") is not None
        self.performance: Performance = perform(score)
        self._check_limits()

    def _check_limits(self) -> None:
        if self.settings.needs_sound and self.performance.is_too_long_to_sound:
            self.performance.check_sound_limit(self._what_still_works())
        is_engraved = any(name in self.settings.formats for name in _ENGRAVED)
        limit = limits.ENGRAVED_NOTES if is_engraved else limits.NOTES
        if self.is_notated and self.size > limit:
            message = f"the piece has {self.size:,} notes or bars to engrave, and the limit is {limit:,}"
            raise JSBachError(message, hint=self._what_still_works())

    def _what_still_works(self) -> str:
        refused: list[str] = [*SOUND_FORMATS] if self.performance.is_too_long_to_sound else []
        if self.size > limits.ENGRAVED_NOTES:
            refused += _ENGRAVED if self.size <= limits.NOTES else _NOTATED
        return f"these formats still work, with -f: {listed(name for name in FORMATS if name not in refused)}"

    @property
    def is_notated(self) -> bool:
        return any(name in self.settings.formats for name in _NOTATED)

    @cached_property
    def size(self) -> int:
        from jsbach.output.notation.size import printed_size

        return printed_size(self.score)

    @cached_property
    def sheet(self) -> "Sheet":
        from jsbach.output.notation import lay_out

        return lay_out(self.score)

    @cached_property
    def engraving(self) -> "Engraving":
        from jsbach.output.lilypond import Engraving

        return Engraving(self.score, self.sheet)

    @cached_property
    def own_midi(self) -> bytes:
        from jsbach.output.midi import write_midi

        return write_midi(self.performance, self.settings.notify)

    @cached_property
    def takes_midi_from_lilypond(self) -> bool:
        """The published language has LilyPond make the MIDI file. A core program thus needs no MIDI library."""
        if not self.has_midi_writer:
            return self._is_core()
        wanted = "midi" in self.settings.formats and bool(self.settings.pages)
        return wanted and self._is_core() and self.engraving.in_one_piece

    def _is_core(self) -> bool:
        if self.score.barred or len(self.score.voices) != 1 or self.score.has_own_instruments:
            return False
        return len(self.performance.tempi) == 1 and all(map(_is_core_event, self.score.voices[0].events))

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """A step whose failure leaves the others to go on."""
        try:
            yield
        except JSBachError as error:
            self.failures.append(error)
        except ModuleNotFoundError as error:
            self.failures.append(OutputError.missing_package(error))
        except OSError as error:
            with self.attempt(), writing("a temporary file"):
                raise error

    def files(self) -> dict[Path, bytes | Path]:
        """What was asked for and could be made, in the order of the formats."""
        endings = [ending for name in self.settings.formats for ending in self.made if ending.endswith(f".{name}")]
        return {self.base.with_name(self.base.name + ending): self.made[ending] for ending in endings}


def _is_core_event(event: object) -> bool:
    if isinstance(event, Note):
        plain = event.duration == QUARTER and not event.marks and not event.lyrics
        return plain and len(event.tones) == 1 and not event.tones[0].pitch.alter
    return event == Meter() or (isinstance(event, Tempo) and event.quarters_per_minute.denominator == 1)
