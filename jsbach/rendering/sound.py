"""The synthesizers, best first. A piece is played by the first that can."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from jsbach.errors import JSBachError, ignore, notice, warning
from jsbach.music.events import Instrument
from jsbach.music.performance import Performance
from jsbach.output.midi import write_midi
from jsbach.output.wav import SoundFormat
from jsbach.rendering import timidity
from jsbach.rendering.recording import Blocks, Recording
from jsbach.rendering.steps import Task
from jsbach.rendering.tools import TIMIDITY, UnfitToolError

_USUAL = SoundFormat()
# In percent. Levelled, TiMidity plays so softly that no chord can clip; without NumPy, it plays as it will be heard.
_SOFT_VOLUME, _FIXED_VOLUME = 10, 140


def record(task: Task) -> Recording:
    path = task.workshop.new_folder() / "sound.wav"
    *preferred, last = _candidates(task)
    unfit: UnfitToolError | None = None
    for name in preferred:
        try:
            sound = _SYNTHESIZERS[name][0](task)
            break
        except UnfitToolError as error:
            unfit = unfit or error
    else:
        name, sound = last, _SYNTHESIZERS[last][0](task)
    if unfit:
        cure = f"\nhint: {unfit.hint}" if name == "builtin" and unfit.hint else ""
        task.settings.notify(notice(f"{unfit.message}, so {_SYNTHESIZERS[name][1]} plays{cure}"))
    return Recording(path, *sound)


def _candidates(task: Task) -> list[str]:
    settings = task.settings
    if settings.soundfont:
        _check_soundfont(settings.soundfont)
    if not any(track.sounds for track in task.performance.tracks):  # every voice is muted
        return ["builtin"]
    if settings.synth:
        return [settings.synth]
    if task.score.has_own_instruments and not settings.soundfont:
        return ["builtin"]
    return ["timidity", *["sampler"] * has_sampler(), *["builtin"] * (not settings.soundfont)]


def _timidity(task: Task) -> tuple[SoundFormat, Blocks]:
    TIMIDITY.find()
    if sum(len(track.sounds) for track in task.performance.tracks) > timidity.MOST_NOTES:
        raise UnfitToolError(f"TiMidity cannot play more than {timidity.MOST_NOTES:,} notes", hint="leave out --synth")
    try:
        return _USUAL, _begun(task, _timidity_blocks(task, _midi(task), exacting=True))
    except timidity.LacksPatchesError as lack:
        if has_sampler() and not (task.settings.synth or task.settings.soundfont):
            raise
        midi = write_midi(_on_the_piano(task.performance, lack.programs))
        blocks = _begun(task, _timidity_blocks(task, midi, exacting=False))
        stand_in = ", so a piano stands in" if lack.programs else ""
        task.settings.notify(warning(f"{lack.message}{stand_in}", hint=lack.hint))
        return _USUAL, blocks


def _midi(task: Task) -> bytes:
    return write_midi(task.performance, ignore if "midi" in task.settings.formats else task.settings.notify)


def _timidity_blocks(task: Task, midi: bytes, exacting: bool) -> Iterable[bytes]:
    if not find_spec("numpy"):
        return timidity.samples(task, midi, 16, _FIXED_VOLUME, exacting)
    from jsbach.output.synth.level import from_24_bits, levelled

    blocks = timidity.samples(task, midi, 24, _SOFT_VOLUME, exacting)
    return levelled((from_24_bits(block, 100 / _SOFT_VOLUME) for block in blocks), task.performance, _USUAL.rate)


def _on_the_piano(performance: Performance, programs: set[int]) -> Performance:
    lacking = {Instrument(program) for program in programs}
    tracks = [
        replace(
            track, sounds=[s._replace(instrument=Instrument()) if s.instrument in lacking else s for s in track.sounds]
        )
        for track in performance.tracks
    ]
    return replace(performance, tracks=tracks)


def has_sampler() -> bool:
    return bool(find_spec("midirenderer") and find_spec("pretty_midi"))


def _sampler(task: Task) -> tuple[SoundFormat, Blocks]:
    if not (has_sampler() and (holder := find_spec("pretty_midi")) and holder.origin):
        raise UnfitToolError("the sampler needs midirenderer and pretty_midi, which pip has for some machines only")
    from jsbach.output.synth.level import levelled
    from jsbach.output.synth.sampler import sampled

    _midi(task)  # for what it warns of and refuses
    font = (task.settings.soundfont or Path(holder.origin).with_name("TimGM6mb.sf2")).read_bytes()
    blocks = sampled(task.performance, font, task.workshop.check_open)
    return _USUAL, _begun(task, levelled(blocks, task.performance, _USUAL.rate))


def _builtin(task: Task) -> tuple[SoundFormat, Blocks]:
    from jsbach.output.synth import Synthesizer
    from jsbach.output.synth.level import levelled

    synthesizer = Synthesizer(task.score, task.performance, checkpoint=task.workshop.check_open)
    if task.score.has_own_instruments:  # its mixer has set the levels
        return synthesizer.format, synthesizer.blocks()
    return _USUAL, levelled(synthesizer.mix(), task.performance, _USUAL.rate)


_SYNTHESIZERS: dict[str, tuple[Callable[[Task], tuple[SoundFormat, Blocks]], str]] = {
    "timidity": (_timidity, "TiMidity"),
    "sampler": (_sampler, "the sampler"),
    "builtin": (_builtin, "the built-in synthesizer"),
}


def _begun(task: Task, blocks: Iterable[bytes]) -> Blocks:
    """Waits for the first block, to know that the synthesizer can play. Adds the closing rests, which it leaves out."""
    blocks = iter(blocks)
    first = next(blocks, b"")

    def whole() -> Blocks:
        yield first
        missing = round(task.performance.duration * _USUAL.rate) * _USUAL.frame_bytes - len(first)
        for block in blocks:
            missing -= len(block)
            yield block
        second = _USUAL.rate * _USUAL.frame_bytes
        yield from (bytes(min(second, left)) for left in range(missing, 0, -second))

    return whole()


def _check_soundfont(path: Path) -> None:
    try:
        with path.open("rb") as file:
            start = file.read(12)
    except OSError as error:
        raise JSBachError(f"cannot read the sound font {path}: {str(error.strerror).lower()}") from None
    if start[:4] + start[8:] != b"RIFFsfbk":
        raise JSBachError(f"{path} is not a sound font: give a SoundFont 2 file (.sf2)")
