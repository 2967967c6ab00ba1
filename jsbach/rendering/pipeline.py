"""From a score to its files: the formats that were asked for are made side by side, and what succeeds is published."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from jsbach.errors import JSBachError, OutputError, listed, notice
from jsbach.music.arranging import arranged
from jsbach.music.performance import Performance, perform
from jsbach.music.score import Score
from jsbach.rendering.files import check_writable, publish
from jsbach.rendering.formats import FORMATS
from jsbach.rendering.names import check_one_pdf, warn_of_stale_pages
from jsbach.rendering.settings import Settings
from jsbach.rendering.steps import Files, Results, Step, Task
from jsbach.rendering.workshop import Job, Workshop


class Made(NamedTuple):
    """The files of one task that could be made, and the reasons why any others could not."""

    files: Files
    failures: list[JSBachError]


class Audience(NamedTuple):
    """Someone who listens as soon as the sound is ready, or will not come. The engraver may still be at work."""

    hear: Callable[[Performance, Path | None], None]
    sings: bool = False  # so wants every verse, unless one was chosen


def render(
    score: Score, base: Path, settings: Settings, audience: Audience | None = None
) -> tuple[list[Path], list[JSBachError]]:
    """The files that were written, and the reasons why any others were not."""
    if not (score.note_count or (score.barred and any(next(voice.notes, None) for voice in score.voices))):
        settings, audience = _for_silence(score, settings, audience), None
    if settings.formats:
        check_writable(base)
    with Workshop() as workshop:
        task = prepare(score, settings, workshop)
        [made] = produce([task], audience)
        return deliver(made, base, settings), made.failures


def _for_silence(score: Score, settings: Settings, audience: Audience | None) -> Settings:
    """With no notes, nor bars of rests, there is nothing to see or hear. A .score file still keeps its instruments."""
    keeps = "score" in settings.formats and score.has_own_instruments
    formats = ("score",) if keeps else ()
    if formats != settings.formats or audience:
        settings.notify(notice(f"no notes were played, so no {'other ' if keeps else ''}files were written"))
    return replace(settings, formats=formats)


def prepare(score: Score, settings: Settings, workshop: Workshop) -> Task:
    """Refuses a score that is past a limit of the formats asked for."""
    check_one_pdf(settings.formats)
    score = arranged(score, settings.choices)
    task = Task(score, perform(score, settings.choices), settings, workshop)
    for name in settings.formats:
        _check_limits(FORMATS[name], task)
    return task


def _check_limits(step: Step, task: Task) -> None:
    if reason := step.refusal(task):
        others = listed(name for name, row in FORMATS.items() if not row.refusal(task))
        raise JSBachError(reason, hint=f"these formats still work, with -f: {others}")


def produce(tasks: Sequence[Task], audience: Audience | None = None) -> list[Made]:
    """The tasks have the same settings. An audience hears the first."""
    if not tasks:
        return []
    results = Results(tasks)
    rows = [FORMATS[name] for name in tasks[0].settings.formats]
    heard = _as_heard(tasks[0], audience) if audience else None
    jobs = [Job(partial(_collect_each, results, row, tasks)) for row in rows if row.is_slow]
    unheard = _play(results, heard, audience) if audience and heard else []
    for job in jobs:
        job.wait()
    made = [_collect(results, rows, task) for task in tasks]
    made[0].failures.extend(failure for failure in unheard if failure not in made[0].failures)
    return made


def _as_heard(task: Task, audience: Audience) -> Task:
    choices = task.settings.choices
    if audience.sings and choices.verse is None:
        performance = perform(task.score, replace(choices, verse="all"))
        task = task if performance == task.performance else replace(task, performance=performance)
    _check_limits(FORMATS["wav"], task)
    return task


def _play(results: Results, task: Task, audience: Audience) -> list[JSBachError]:
    files, failures = Job(partial(_collect, results, [FORMATS["wav"]], task)).wait()
    audience.hear(task.performance, wav if isinstance(wav := files.get(".wav"), Path) else None)
    return failures


def _collect_each(results: Results, row: Step, tasks: Sequence[Task]) -> list[Made]:
    return [_collect(results, [row], task) for task in tasks]


def _collect(results: Results, rows: Sequence[Step], task: Task) -> Made:
    files: Files = {}
    failures: dict[str, JSBachError] = {}  # several formats may fail for one reason
    for row in rows:
        try:
            files |= results.of(row, task)
        except JSBachError as error:
            failures[str(error)] = error
    return Made(files, list(failures.values()))


def contents(score: Score, settings: Settings) -> dict[str, bytes]:
    """Make every format or raise, and write no file."""
    with Workshop() as workshop:
        [(files, failures)] = produce([prepare(score, settings, workshop)])
        if failures:
            raise failures[0]
        return {ending: made.read_bytes() if isinstance(made, Path) else made for ending, made in files.items()}


def deliver(made: Made, base: Path, settings: Settings) -> list[Path]:
    """A fault in the piece stops everything; a fault in a tool, only what needs that tool."""
    for failure in made.failures:
        if not isinstance(failure, OutputError):
            raise failure
    files = {base.with_name(base.name + ending): content for ending, content in made.files.items()}
    publish(files)
    warn_of_stale_pages(base, made.files, settings.notify)
    return list(files)
