"""Running TiMidity: a MIDI file in, samples out."""

import re
import shutil
from collections.abc import Generator
from contextlib import suppress
from pathlib import Path

from jsbach.errors import listed
from jsbach.music import instruments
from jsbach.music.performance import Performance
from jsbach.output.wav import SoundFormat
from jsbach.rendering.steps import Task
from jsbach.rendering.tools import TIMIDITY, UnfitToolError

MOST_NOTES = 500_000  # near 530,000 it runs out of events, and stops with no error

_BLOCK_FRAMES = 1 << 15
_WIDTHS = {16: "1", 24: "2"}
_SILENCE = b"\x00\x01\xff"  # at 16 bits its dither never rests at zero
_UNHEARD = re.compile(r"(?:No instrument mapped to |Couldn't load instrument .*\()(tone bank|drum set) \d+, \w+ (\d+)")
_SYSTEM_CONFIGURATION = Path("/etc/timidity/timidity.cfg")


class LacksPatchesError(UnfitToolError):
    def __init__(self, programs: set[int], drums: bool) -> None:
        names = [*(instruments.NAMES[program] for program in sorted(programs)), *["some drums"] * drums]
        super().__init__(f"TiMidity has no patch for {listed(names)}", hint="--soundfont gives it a fuller sound font")
        self.programs = programs


def samples(task: Task, midi: bytes, bits: int, volume: int, exacting: bool) -> Generator[bytes, None, None]:
    """In stereo, with `volume` in percent. If it cannot play, that is raised before the first block."""
    folder, font, layout = task.workshop.new_folder(), task.settings.soundfont, SoundFormat(bits=bits)
    (folder / "piece.midi").write_bytes(midi)
    (folder / "own.cfg").write_bytes(_with_font(font, folder) if font else _centred())
    arguments = ["-c", "own.cfg", f"-A{volume}", "-s", str(layout.rate)]
    arguments += [f"-Or{_WIDTHS[bits]}slS", "-o", "-", "piece.midi"]  # raw, signed, linear, stereo
    with task.workshop.run(TIMIDITY, arguments, folder, 2 * task.performance.duration, read=True) as run:
        assert run.process.stdout
        read, size = run.process.stdout.read, _BLOCK_FRAMES * layout.frame_bytes
        silence = round(_opening_rest(task.performance) * layout.rate) * layout.frame_bytes
        while (block := read(size)) and not block.strip(_SILENCE):
            silence += len(block)
        # With no patches it may also fail, on a configuration that names a missing sound font.
        if not block and run.process.wait() and "configuration" not in run.log.lower():
            run.finish()
        programs, drums = _lacking(run.log)
        if exacting and (programs or drums) and (block or 0 not in programs):
            raise LacksPatchesError(programs, drums)
        if not block:
            cause = f"found no instruments in {font}" if font else "has no patches (no sound font)"
            raise UnfitToolError(f"TiMidity made only silence: it {cause}", hint=TIMIDITY.cure)
        yield from (bytes(min(size, left)) for left in range(silence, 0, -size))
        while block:
            yield block[: len(block) - len(block) % layout.frame_bytes]
            block = read(size)
        run.finish()


def _opening_rest(performance: Performance) -> float:
    """TiMidity skips it. Told to keep it, it loses the first notes of any voice that changes its instrument later."""
    starts = (sound.start for track in performance.tracks for sound in track.sounds if 0 <= sound.pitch <= 127)
    return performance.seconds(min(starts, default=0))


def _lacking(log: str) -> tuple[set[int], bool]:
    """The programs that it has no patch for, and whether any drums are among them. It loads all before it plays."""
    found = _UNHEARD.findall(log)
    programs = {int(number) % 128 for bank, number in found if bank == "tone bank"}
    return programs, any(bank == "drum set" for bank, _ in found)


def _centred() -> bytes:
    """Debian's list of patches gives each `pan=0`, which makes a stereo sample 6 dB louder on the right."""
    with suppress(OSError, RuntimeError):
        if not Path.home().joinpath(".timidity.cfg").exists():
            for name in re.findall(r"(?m)^source +(/\S+)", _SYSTEM_CONFIGURATION.read_text(errors="replace"))[-1:]:
                if b" pan=0" in (patches := Path(name).read_bytes()):
                    return re.sub(rb" pan=0\b", b"", patches)
    return b""


def _with_font(soundfont: Path, folder: Path) -> bytes:
    """The system's own configuration is always read first, so its patches are undefined again."""
    try:
        (folder / "font.sf2").symlink_to(soundfont.resolve())  # a fixed name keeps the user's out of the configuration
    except OSError:
        shutil.copy(soundfont, folder / "font.sf2")
    undefined = [f"#extension undef {number}" for number in range(128)]
    return "\n".join(["bank 0", *undefined, "drumset 0", *undefined, "soundfont ./font.sf2", ""]).encode()
