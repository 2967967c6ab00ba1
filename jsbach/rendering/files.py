"""Putting finished files in their places, so that each is either as it was or whole."""

import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from jsbach.errors import OutputError
from jsbach.rendering.signals import uninterrupted

Content = bytes | Path | Iterable[bytes]
"""A path is a finished temporary file, which is moved."""

_numbers = count()


def publish(files: Mapping[Path, Content]) -> None:
    """Write all the files under hidden names beside their places, and only then rename them."""
    waiting: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            with writing(path):
                if path.is_dir():
                    raise OutputError(f"cannot write {path}: there is a folder of that name")
                path.parent.mkdir(parents=True, exist_ok=True)
                waiting[path] = path.with_name(f".jsbach-{os.getpid()}-{next(_numbers)}.tmp")
                _write(waiting[path], content)
        with uninterrupted():
            for path, hidden in waiting.items():
                with writing(path):
                    hidden.replace(path)
    finally:
        with uninterrupted():
            for hidden in waiting.values():
                if os.path.lexists(hidden):
                    hidden.unlink()


def _write(path: Path, content: Content) -> None:
    if isinstance(content, Path):
        shutil.move(content, path)
        return
    with path.open("wb") as file:
        file.writelines([content] if isinstance(content, bytes) else content)


def check_writable(path: Path) -> None:
    """Fail before the slow work, where that can be foreseen."""
    folder = next(parent for parent in path.absolute().parents if os.path.exists(parent))
    if not folder.is_dir():
        raise OutputError(f"cannot write {path}: {folder} is not a folder")
    if not os.access(folder, os.W_OK | os.X_OK):
        raise OutputError(
            f"cannot write {path}: no permission to write in {folder}", hint="choose another place with -o"
        )


@contextmanager
def writing(name: object) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        reason = str(getattr(error, "strerror", None) or error).lower()
        raise OutputError(f"cannot write {name}: {reason}") from None
