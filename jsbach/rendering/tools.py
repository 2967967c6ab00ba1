"""Finding the programs that JSBach runs, and saying how to install them."""

import os
import shutil
import sys
from collections.abc import Callable
from dataclasses import dataclass

from jsbach.errors import OutputError

# The first of these that is on the PATH is taken for the system's own.
_INSTALL_COMMANDS = {
    "apt-get": "sudo apt-get install",
    "dnf": "sudo dnf install",
    "pacman": "sudo pacman -S",
    "brew": "brew install",
    "choco": "choco install",
}


class UnfitToolError(OutputError):
    """It cannot do this work, though another tool might."""


class MissingToolError(UnfitToolError):
    pass


@dataclass(frozen=True)
class Tool:
    name: str
    title: str
    in_wheel: Callable[[], str] | None = None
    packages: tuple[tuple[str, str], ...] = ()  # for the package managers that call it otherwise

    @property
    def variable(self) -> str:
        return f"JSBACH_{self.name.upper()}"

    def find(self) -> str:
        """Its absolute path: from the environment variable, else the PATH, else a wheel."""
        chosen = os.environ.get(self.variable)
        if found := shutil.which(chosen or self.name) or (None if chosen else self.wheel_path()):
            return os.path.abspath(found)
        where = f"{self.variable} names {chosen}, which is not a program" if chosen else "it is not installed"
        raise MissingToolError(f"{self.title} is missing: {where}", hint=self.cure)

    def wheel_path(self) -> str | None:
        try:
            path = self.in_wheel() if self.in_wheel else None
            # Before Python 3.12, `which` adds no extension to a name that has a folder.
            return path and (shutil.which(path) or shutil.which(f"{path}.exe"))
        except (ImportError, AttributeError, RuntimeError):
            return None

    @property
    def cure(self) -> str:
        manager = next((name for name in _INSTALL_COMMANDS if shutil.which(name)), None)
        manager = manager or {"darwin": "brew", "win32": "choco"}.get(sys.platform, "apt-get")
        command = f"{_INSTALL_COMMANDS[manager]} {dict(self.packages).get(manager, self.name)}"
        return f"install it with `{command}`, or set {self.variable} to its path"


def _lilypond_in_wheel() -> str:
    import lilypond

    return str(lilypond.executable())


def _ffmpeg_in_wheel() -> str:
    import imageio_ffmpeg

    return str(imageio_ffmpeg.get_ffmpeg_exe())


LILYPOND = Tool("lilypond", "LilyPond", _lilypond_in_wheel)
FFMPEG = Tool("ffmpeg", "ffmpeg", _ffmpeg_in_wheel, (("dnf", "ffmpeg-free"),))
TIMIDITY = Tool(
    "timidity",
    "TiMidity",
    packages=(
        ("apt-get", "timidity fluid-soundfont-gm"),
        ("dnf", "timidity++"),
        ("pacman", "timidity++ soundfont-fluid"),
    ),
)


class _Library(Tool):
    """A Python package that runs in a process of its own."""

    def find(self) -> str:
        return sys.executable

    @property
    def cure(self) -> str:
        return "-f pdf, png and svg do not need it"


VEROVIO = _Library("verovio", "Verovio")
