"""Choosing the synthesizer that plays a piece."""

from jsbach.errors import ignore, notice
from jsbach.output.midi import write_midi
from jsbach.rendering import timidity
from jsbach.rendering.recording import Blocks, Recording
from jsbach.rendering.steps import Task
from jsbach.rendering.tools import TIMIDITY, MissingToolError


def record(task: Task) -> Recording:
    settings, path = task.settings, task.workshop.new_folder() / "sound.wav"
    insists = settings.synth == "timidity" or settings.soundfont is not None
    if settings.soundfont:
        timidity.check_soundfont(settings.soundfont)
    if insists or not (settings.synth or task.score.has_own_instruments):
        try:
            TIMIDITY.find()
            midi = write_midi(task.performance, ignore if "midi" in settings.formats else settings.notify)
            blocks = timidity.samples(midi, task.performance.duration, settings, task.workshop)
            return Recording(path, timidity.FORMAT, _begun(blocks))
        except (MissingToolError, timidity.NoPatchesError) as error:
            if insists:
                raise
            settings.notify(notice(f"{error.message}, so the built-in synthesizer plays\nhint: {error.hint}"))
    from jsbach.output.synth import Synthesizer

    synthesizer = Synthesizer(task.score, task.performance, checkpoint=task.workshop.check_open)
    return Recording(path, synthesizer.format, synthesizer.blocks())


def _begun(blocks: Blocks) -> Blocks:
    """A synthesizer that cannot play says so before its first block."""
    first = next(blocks, b"")

    def resumed() -> Blocks:
        yield first
        yield from blocks

    return resumed()
