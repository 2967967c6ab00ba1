"""Running ffmpeg: samples in, an MP3 file out."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from jsbach.errors import printable
from jsbach.rendering.recording import Recording
from jsbach.rendering.steps import Task
from jsbach.rendering.tools import FFMPEG

# Level 5 packs the same sound sooner than the default, in 2% more bytes. From level 7 on, the sound is worse.
FULL = ("-qscale:a", "2", "-compression_level", "5")
_LONGEST_TAG = 250


def encode(task: Task, recording: Recording, quality: Sequence[str] = FULL) -> Path:
    """It keeps pace with the recording, so both end at about the same time."""
    rate, _, channels = recording.format
    blocks = recording.follow()
    if channels > 2:
        from jsbach.output.synth.mixing import in_stereo

        blocks, channels = in_stereo(recording.follow, channels), 2
    arguments = ["-y", "-nostdin", "-loglevel", "error", "-probesize", "32"]
    arguments += ["-f", "s16le", "-ar", str(rate), "-ac", str(channels), "-i", "pipe:0"]
    arguments += ["-codec:a", "libmp3lame", *quality, *_tags(task), "sound.mp3"]
    folder = task.workshop.new_folder()
    with task.workshop.run(FFMPEG, arguments, folder, 3 * task.performance.duration, feed=True) as run:
        assert run.process.stdin
        for block in blocks:
            with suppress(OSError):  # if it has died, its exit status will say so
                run.process.stdin.write(block)
        with suppress(OSError):
            run.process.stdin.close()
        run.finish()
    mp3 = folder / "sound.mp3"
    if not mp3.exists() or not mp3.stat().st_size:
        raise run.failure("wrote no MP3 file")
    return mp3


def _tags(task: Task) -> list[str]:
    """Most players show the artist and not the composer. Version 3 is the latest that all of them read."""
    tags = {"title": task.score.title, "artist": task.score.composer, "composer": task.score.composer}
    words = (("-metadata", f"{name}={printable(text[:_LONGEST_TAG])}") for name, text in tags.items() if text)
    return ["-id3v2_version", "3", *(word for pair in words for word in pair)]
