"""Running TiMidity: a MIDI file in, samples out."""

import re
import shutil
from array import array
from collections.abc import Generator
from pathlib import Path

from jsbach.errors import JSBachError, OutputError, listed, warning
from jsbach.music import instruments
from jsbach.output.wav import SoundFormat
from jsbach.rendering.settings import Settings
from jsbach.rendering.tools import TIMIDITY
from jsbach.rendering.workshop import Workshop

FORMAT = SoundFormat()

_OPTIONS = ("--preserve-silence", "-s", str(FORMAT.rate), "-Or1slS", "-o", "-")  # raw, 16 bits, signed, stereo
_BLOCK_BYTES = 1 << 16
_LOUDEST_SILENCE = 16  # its dither and reverb never quite rest at zero
_UNHEARD = re.compile(r"(?:No instrument mapped to |Couldn't load instrument .*\()tone bank \d+, program (\d+)")


class NoPatchesError(OutputError):
    pass


def samples(midi: bytes, seconds: float, settings: Settings, workshop: Workshop) -> Generator[bytes, None, None]:
    folder, soundfont = workshop.new_folder(), settings.soundfont
    (folder / "piece.midi").write_bytes(midi)
    arguments = [*(_font_options(soundfont, folder) if soundfont else ()), *_OPTIONS, "piece.midi"]
    size, heard, held = 0, False, []
    with workshop.run(TIMIDITY, arguments, folder, 2 * seconds, read=True) as run:
        assert run.process.stdout
        while block := run.process.stdout.read(_BLOCK_BYTES):
            size += len(block)
            heard = heard or max(array("h", block[: len(block) // 2 * 2]), default=0) > _LOUDEST_SILENCE
            held.append(block)
            while heard and held:
                yield held.pop(0)
        # With no patches it may also fail, on a configuration that names a missing sound font.
        if run.process.wait() and "configuration" not in run.log.lower():
            run.finish()
    if not heard:
        cause = f"found no instruments in {soundfont}" if soundfont else "has no patches (no sound font)"
        raise NoPatchesError(f"TiMidity made only silence: it {cause}", hint=TIMIDITY.cure)
    if unheard := sorted({int(program) % 128 for program in _UNHEARD.findall(run.log)}):
        names = listed(instruments.NAMES[program] for program in unheard)
        settings.notify(warning(f"TiMidity has no patch for {names}", hint="--soundfont gives it a fuller sound font"))
    # TiMidity stops after the last note, even if rests follow.
    missing = round(seconds * FORMAT.rate) * FORMAT.frame_bytes - size
    for start in range(0, missing, _BLOCK_BYTES):
        yield bytes(min(_BLOCK_BYTES, missing - start))


def check_soundfont(path: Path) -> None:
    try:
        with path.open("rb") as file:
            start = file.read(12)
    except OSError as error:
        raise JSBachError(f"cannot read the sound font {path}: {str(error.strerror).lower()}") from None
    if start[:4] + start[8:] != b"RIFFsfbk":
        raise JSBachError(f"{path} is not a sound font: TiMidity takes a SoundFont 2 file (.sf2)")


def _font_options(soundfont: Path, folder: Path) -> list[str]:
    """The system's own configuration is always read first, so its patches are undefined again."""
    try:
        (folder / "font.sf2").symlink_to(soundfont.resolve())  # a fixed name keeps the user's out of the configuration
    except OSError:
        shutil.copy(soundfont, folder / "font.sf2")
    undefined = [f"#extension undef {number}" for number in range(128)]
    lines = ["bank 0", *undefined, "drumset 0", *undefined, "soundfont ./font.sf2"]
    (folder / "font.cfg").write_text("\n".join(lines) + "\n", encoding="ascii")
    return ["-c", "font.cfg"]
