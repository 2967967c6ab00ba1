"""A WAV file that is written in the background, and can be read while it grows."""

from collections.abc import Generator, Iterator
from contextlib import closing
from pathlib import Path

from jsbach.output.wav import SoundFormat
from jsbach.rendering.workshop import Job

Blocks = Generator[bytes, None, None]

_FRAMES_READ_AT_ONCE = 1 << 14
_NAP_SECONDS = 0.005


class Recording:
    """The synthesizer never waits for a reader, so an encoder that hangs costs only its own file."""

    def __init__(self, path: Path, layout: SoundFormat, blocks: Blocks) -> None:
        self.format = layout
        self._path = path
        self._size = 0
        path.write_bytes(layout.header(0))
        self._writer = Job(lambda: self._write(blocks))

    def _write(self, blocks: Blocks) -> None:
        with closing(blocks), self._path.open("r+b") as file:
            file.seek(len(self.format.header(0)))
            for block in blocks:
                file.write(block)
                file.flush()
                self._size += len(block)
            file.seek(0)
            file.write(self.format.header(self._size))

    def wav(self) -> Path:
        """Once it is whole."""
        self._writer.wait()
        return self._path

    def follow(self) -> Iterator[bytes]:
        """The samples from the start, in whole frames, as they come."""
        frame, done = self.format.frame_bytes, 0
        with self._path.open("rb", buffering=0) as file:
            file.seek(len(self.format.header(0)))
            while self._writer.is_alive() or self._size - done >= frame:
                if frames := min((self._size - done) // frame, _FRAMES_READ_AT_ONCE):
                    done += len(block := file.read(frames * frame))
                    yield block
                else:
                    self._writer.join(_NAP_SECONDS)
        self._writer.wait()
