"""The table of formats. A row says what a format is made from, and by which function.

Each function imports its writer when it runs, so that a run pays only for the formats that it makes.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from jsbach.errors import UsageError, did_you_mean, limits, listed, notice, shortened
from jsbach.music.choices import AS_WRITTEN, PLAIN
from jsbach.music.performance import perform
from jsbach.rendering.steps import Files, Step, Task

if TYPE_CHECKING:
    from jsbach.output.lilypond import Engraving
    from jsbach.output.notation.model import Sheet
    from jsbach.rendering.recording import Recording


def _too_long_to_sound(task: Task) -> str | None:
    if not task.performance.is_too_long_to_sound:
        return None
    hours = task.performance.duration / 3600
    return f"the piece lasts {hours:,.2f} hours, and the limit for sound is {limits.SOUND_HOURS} hours"


def _larger_than(limit: int, task: Task) -> str | None:
    size = task.printed_size
    return f"the piece has {size:,} notes or bars to engrave, and the limit is {limit:,}" if size > limit else None


def _held_too_long(task: Task) -> str | None:
    bars = task.printed_size - task.score.note_count - sum(len(voice.events) for voice in task.score.voices)
    if bars <= limits.EMPTY_BARS:
        return None
    return f"the piece has {bars:,} bars to engrave in which nothing starts, and the limit is {limits.EMPTY_BARS:,}"


_too_large_to_engrave = partial(_larger_than, limits.ENGRAVED_NOTES)


def _sheet(task: Task) -> "Sheet":
    from jsbach.output.notation import lay_out

    if task.score.rounded:
        message = "some notes start on no grid: the page rounds them, the sound and the MIDI file do not"
        task.settings.notify(notice(message))
    return lay_out(task.score, task.settings.style)


def _engraving(task: Task, sheet: "Sheet") -> "Engraving":
    from jsbach.output.lilypond import Engraving

    return Engraving(task.score, sheet, task.settings.style)


def _pages(tasks: Sequence[Task], engravings: Sequence["Engraving"]) -> list[Files]:
    from jsbach.rendering.engraver import engrave

    kinds = [name for name in tasks[0].settings.formats if PAGES in FORMATS[name].needs]
    return engrave(tasks, engravings, kinds)


def _sound(task: Task) -> "Recording":
    from jsbach.rendering.sound import record

    return record(task)


def _ly(task: Task, engraving: "Engraving") -> Files:
    return {".ly": engraving.text().encode()}


def _pages_of_kind(extension: str, task: Task, pages: Files) -> Files:
    return {ending: page for ending, page in pages.items() if ending.endswith(extension)}


def _midi(task: Task) -> Files:
    from jsbach.output.midi import write_midi

    return {".midi": write_midi(task.performance, task.settings.notify)}


def _wav(task: Task, recording: "Recording") -> Files:
    return {".wav": recording.wav()}


def _mp3(task: Task, recording: "Recording") -> Files:
    from jsbach.rendering.mp3 import encode

    return {".mp3": encode(task, recording)}


def _musicxml(task: Task, sheet: "Sheet") -> Files:
    from jsbach.output.musicxml import write_musicxml

    return {".musicxml": write_musicxml(task.score, sheet).encode()}


def _score(task: Task) -> Files:
    from jsbach.scorefile import write_score

    return {".score": write_score(task.score, perform(task.score, PLAIN), task.settings.notify).encode()}


def _html(task: Task, sheet: "Sheet") -> Files:
    from jsbach.rendering.web_page import web_page

    return {".html": web_page(task, sheet).encode()}


def _parts(task: Task) -> Files:
    from jsbach.rendering.engraver import engrave_parts

    return engrave_parts(task)


def _book(task: Task) -> Files:
    """Of one score. The command gives `make_book` all that its files hold."""
    from jsbach.rendering.book import make_book

    settings = replace(task.settings, choices=AS_WRITTEN)  # the score is arranged already
    bound = make_book([task.score], task.score.title, settings, lambda: None)
    if not bound.pdf:
        raise bound.failures[0]
    return {".pdf": bound.pdf}


SHEET = Step(_sheet, limits=(partial(_larger_than, limits.NOTES), _held_too_long))
ENGRAVING = Step(_engraving, (SHEET,))
PAGES = Step(_pages, (ENGRAVING,), "engraving", (_too_large_to_engrave,), batched=True)
SOUND = Step(_sound, (), "tuning up", (_too_long_to_sound,))

FORMATS = {
    "ly": Step(_ly, (ENGRAVING,)),
    "pdf": Step(partial(_pages_of_kind, ".pdf"), (PAGES,)),
    "png": Step(partial(_pages_of_kind, ".png"), (PAGES,)),
    "svg": Step(partial(_pages_of_kind, ".svg"), (PAGES,)),
    "midi": Step(_midi),
    "wav": Step(_wav, (SOUND,), "making the sound"),
    "mp3": Step(_mp3, (SOUND,), "making the MP3"),
    "musicxml": Step(_musicxml, (SHEET,)),
    "score": Step(_score),
    "html": Step(_html, (SHEET,), "making the web page", (_too_long_to_sound, _too_large_to_engrave)),
    "parts": Step(_parts, (), "engraving the parts", (_too_large_to_engrave,)),
    "book": Step(_book, limits=(_too_large_to_engrave,)),
}
DEFAULT_FORMATS = ("ly", "pdf", "midi", "wav", "mp3")


def formats_from(names: str | Iterable[str]) -> tuple[str, ...]:
    words = [word.strip().lower() for word in (names.split(",") if isinstance(names, str) else names)]
    for word in words:
        if word not in (*FORMATS, "none"):
            message = f'there is no format "{shortened(word)}": choose from {listed([*FORMATS, "none"])}'
            raise UsageError(message, hint=did_you_mean(word, FORMATS))
    return tuple(name for name in FORMATS if name in words)
