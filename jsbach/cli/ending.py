"""Every way in which the command can end becomes a message and an exit status."""

import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress

from jsbach.cli.arguments import parse_arguments
from jsbach.cli.command import Command
from jsbach.cli.terminal import Terminal, prepare_streams
from jsbach.errors import JSBachError, OutputError
from jsbach.rendering.signals import stop_like_ctrl_c

OUR_BUG = 70


def exit_status_of(carry_out: Callable[[Command], int], words: Sequence[str], bazilio: bool) -> int:
    prepare_streams()
    stop_like_ctrl_c()
    terminal = Terminal()
    try:
        options = parse_arguments(words, "bazilio" if bazilio else "jsbach")
        terminal = Terminal(options.quiet, warns=not options.no_warnings)
        status = carry_out(Command(options, terminal, bazilio))
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        return OutputError.exit_status  # whoever was reading has all that they wanted
    except Exception as error:
        failure = _as_failure(error)
        terminal.tell(failure)
        return failure.exit_status
    finally:
        terminal.clear_progress()
        _close_output()


def _as_failure(error: Exception) -> JSBachError:
    if isinstance(error, JSBachError):
        return error
    if isinstance(error, ModuleNotFoundError):
        return OutputError.missing_package(error)
    if isinstance(error, OSError):
        return OutputError(f"cannot write {error.filename or 'the output'}: {str(error.strerror).lower()}")
    if isinstance(error, MemoryError):
        return JSBachError("there is not enough memory for this input")
    if os.environ.get("JSBACH_DEBUG"):
        raise error
    bug = JSBachError(f"a bug in JSBach: {error!r}", hint="please report it; JSBACH_DEBUG=1 shows where it happened")
    bug.exit_status = OUR_BUG
    return bug


def _close_output() -> None:
    """If what is left cannot be written, drop it: Python would try again on its way out, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
