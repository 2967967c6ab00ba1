"""`-f book`: many scores as one PDF. Each is engraved on pages of its own, whose printed strips are then stacked."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from jsbach.errors import JSBachError, Notify, OutputError, limits, shortened
from jsbach.music.arranging import arranged, check_choices
from jsbach.music.score import Score
from jsbach.output.book import Tune, plan_book
from jsbach.output.lilypond import Engraving
from jsbach.output.lilypond import book as lilypond
from jsbach.output.notation import lay_out
from jsbach.output.notation.model import Heading
from jsbach.output.notation.size import printed_size
from jsbach.rendering import book_pdf
from jsbach.rendering.engraver import run_lilypond
from jsbach.rendering.files import writing
from jsbach.rendering.settings import Settings
from jsbach.rendering.tools import LILYPOND
from jsbach.rendering.workshop import Job, Workshop

_TUNES_IN_A_BATCH = 20  # LilyPond takes as long to start as to engrave four
_MOST_PROCESSES = 3  # each needs 100 MB for dance tunes, and more for long pieces
_SECONDS_A_NOTE, _SECONDS_A_PAGE = 0.05, 2


class Bound(NamedTuple):
    pdf: bytes  # empty if no tune could be engraved
    tunes: int
    failures: list[JSBachError]  # one for each tune that is left out


@dataclass
class _Draft:
    """A tune on its way through LilyPond. Its score is not kept, so that memory does not grow with the book."""

    heading: Heading
    file: Path  # with no extension
    size: int = 0
    failure: JSBachError | None = None


def make_book(scores: Iterable[Score], title: str, settings: Settings, advance: Callable[[], object]) -> Bound:
    """`advance` is called once for each score, when it is done with."""
    check_choices(settings.choices)
    LILYPOND.find()  # if it is missing, that is no fault of the tunes
    settings = replace(
        settings, notify=cache(settings.notify)
    )  # what is said of a title comes up again in the contents
    with Workshop() as workshop:
        drafts = []
        for draft in _engraved(scores, settings, workshop):
            drafts.append(draft)
            advance()
        good = [draft for draft in drafts if not draft.failure]
        failures = [_left_out(draft.heading, draft.failure) for draft in drafts if draft.failure]
        return Bound(_bind(good, title, workshop, settings.notify) if good else b"", len(good), failures)


def _engraved(scores: Iterable[Score], settings: Settings, workshop: Workshop) -> Iterator[_Draft]:
    """In order. The next batch is read while LilyPond works."""
    running: deque[tuple[Job[None], list[_Draft]]] = deque()

    def oldest() -> list[_Draft]:
        job, batch = running.popleft()
        job.wait()
        return batch

    for batch in _batches(scores, settings, workshop):
        if len(running) == min(_MOST_PROCESSES, os.cpu_count() or 1):
            yield from oldest()
        ready = [draft for draft in batch if not draft.failure]
        running.append((Job(partial(_engrave, ready, workshop, settings.notify)), batch))
    while running:
        yield from oldest()


def _batches(scores: Iterable[Score], settings: Settings, workshop: Workshop) -> Iterator[list[_Draft]]:
    unread = iter(scores)
    while True:
        folder, taken = workshop.new_folder(), enumerate(islice(unread, _TUNES_IN_A_BATCH))
        if not (batch := [_draft(score, folder / f"tune{number}", settings) for number, score in taken]):
            return
        yield batch


def _draft(score: Score, file: Path, settings: Settings) -> _Draft:
    style = replace(settings.style, crop=False)
    try:
        if not any(note for voice in score.voices for note in voice.notes):
            raise JSBachError("it has no notes")
        score = arranged(score, settings.choices)
        if (size := printed_size(score)) > limits.ENGRAVED_NOTES:
            raise JSBachError(f"it has {size:,} notes or bars to engrave, and the limit is {limits.ENGRAVED_NOTES:,}")
        sheet = lay_out(score, style)
    except JSBachError as error:
        return _Draft(Heading(score.title), file, failure=error)
    text = Engraving(score, sheet, style).text(midi=False)
    _write(file.with_suffix(".ly"), lilypond.measuring(f"{file.name}.strips") + text)
    return _Draft(sheet.heading, file, size)


def _engrave(drafts: list[_Draft], workshop: Workshop, notify: Notify) -> None:
    """A batch that fails is halved until the tune at fault is alone."""
    if not drafts:
        return
    for draft in drafts:
        _write(draft.file.with_suffix(".strips"), "")
    seconds = _SECONDS_A_NOTE * sum(draft.size + 100 for draft in drafts)
    try:
        run_lilypond(workshop, drafts[0].file.parent, [draft.file.name for draft in drafts], seconds, ["pdf"], notify)
    except OutputError as error:
        if len(drafts) == 1:
            drafts[0].failure = error
        else:
            _engrave(drafts[: len(drafts) // 2], workshop, notify)
            _engrave(drafts[len(drafts) // 2 :], workshop, notify)


def _write(file: Path, text: str) -> None:
    with writing("a temporary file"):
        file.write_text(text, encoding="utf-8")


def _left_out(heading: Heading, error: JSBachError) -> JSBachError:
    error.message = f'"{shortened(heading.title)}" is left out of the book: {error.message}'
    return error


def _bind(drafts: list[_Draft], title: str, workshop: Workshop, notify: Notify) -> bytes:
    tunes = []
    for draft in drafts:
        paper, strips = lilypond.measured(draft.file.with_suffix(".strips").read_text(encoding="ascii"))
        tunes.append(Tune(draft.heading, strips))
    plan = plan_book(title, paper, tunes)
    folder = workshop.new_folder()
    _write(folder / "frame.ly", lilypond.frame(plan))
    run_lilypond(workshop, folder, ["frame"], _SECONDS_A_PAGE * len(plan.pages), ["pdf"], notify)
    return book_pdf.join(plan, folder / "frame.pdf", [draft.file.with_suffix(".pdf") for draft in drafts])
