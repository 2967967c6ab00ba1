"""Making a piece's sound. Samples stream from the synthesizer into the WAV file and ffmpeg at once."""

from collections.abc import Generator
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from jsbach.errors import notice
from jsbach.output.wav import SoundFormat
from jsbach.rendering import timidity
from jsbach.rendering.piece import PAGE_SOUND, Piece
from jsbach.rendering.tools import FFMPEG, TIMIDITY, MissingToolError
from jsbach.rendering.workshop import Run, Workshop

_ENCODINGS = {
    "mp3": (".mp3", ["-qscale:a", "2"]),
    "html": (PAGE_SOUND, ["-b:a", "80k"]),  # small enough to mail; a constant rate lets browsers seek exactly
}


def make_sound(piece: Piece, workshop: Workshop) -> None:
    settings = piece.settings
    if settings.insists_on_timidity or not (settings.synth or piece.score.has_own_instruments):
        try:
            TIMIDITY.find()
            blocks = timidity.samples(_midi(piece), piece.performance.duration, settings, workshop)
            _record(piece, timidity.FORMAT, blocks, workshop)
            return
        except (MissingToolError, timidity.NoPatchesError) as error:
            if settings.insists_on_timidity:
                raise
            settings.notify(notice(f"{error.message}, so the built-in synthesizer plays\nhint: {error.hint}"))
    from jsbach.output.synth import Synthesizer

    synthesizer = Synthesizer(piece.score, piece.performance, checkpoint=workshop.check_open)
    _record(piece, synthesizer.format, synthesizer.blocks(), workshop)


def _midi(piece: Piece) -> bytes:
    made = piece.made.get(".midi")
    return made.read_bytes() if isinstance(made, Path) and not piece.has_midi_writer else piece.own_midi


def _record(piece: Piece, layout: SoundFormat, blocks: Generator[bytes, None, None], workshop: Workshop) -> None:
    folder = workshop.new_folder()
    outputs = {f"{name}.mp3": _ENCODINGS[name] for name in piece.settings.formats if name in _ENCODINGS}
    with ExitStack() as stack, closing(blocks):
        encoder = None
        if outputs:
            with piece.attempt():
                arguments = _encoder_arguments(layout, outputs)
                seconds = 3 * piece.performance.duration
                encoder = stack.enter_context(workshop.run(FFMPEG, arguments, folder, seconds, feed=True))
        _write_wav(folder / "sound.wav", layout, blocks, encoder)
        piece.made[".wav"] = piece.sound = folder / "sound.wav"
        piece.sound_settled.set()
        if encoder:
            assert encoder.process.stdin
            with suppress(OSError):
                encoder.process.stdin.close()
            encoder.finish()
            for name, (ending, _) in outputs.items():
                if not (folder / name).exists() or not (folder / name).stat().st_size:
                    raise encoder.failure("wrote no MP3 file")
                piece.made[ending] = folder / name


def _write_wav(path: Path, layout: SoundFormat, blocks: Generator[bytes, None, None], encoder: Run | None) -> None:
    size = 0
    with path.open("wb") as file:
        file.write(layout.header(0))
        for block in blocks:
            size += file.write(block)
            if encoder and encoder.process.stdin:
                with suppress(OSError):  # if it has died, its exit status will say so
                    encoder.process.stdin.write(block)
        file.seek(0)
        file.write(layout.header(size))


def _encoder_arguments(layout: SoundFormat, outputs: dict[str, tuple[str, list[str]]]) -> list[str]:
    arguments = ["-y", "-nostdin", "-loglevel", "error", "-probesize", "32"]
    arguments += ["-f", "s16le", "-ar", str(layout.rate), "-ac", str(layout.channels), "-i", "pipe:0"]
    for name, (_, quality) in outputs.items():
        arguments += ["-codec:a", "libmp3lame", *quality, "-ac", str(min(2, layout.channels)), name]
    return arguments
