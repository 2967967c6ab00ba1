"""The entry points: pick what to do, and turn every way of ending into an exit status."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from jsbach.cli.arguments import parse_arguments
from jsbach.cli.command import Command
from jsbach.cli.terminal import Terminal, prepare_streams
from jsbach.errors import JSBachError, OutputError
from jsbach.rendering.signals import stop_like_ctrl_c

INTERRUPTED = 130
OUR_BUG = 70


def jsbach() -> NoReturn:
    sys.exit(main())


def bazilio() -> NoReturn:
    sys.exit(main(bazilio=True))


def main(words: Sequence[str] | None = None, bazilio: bool = False) -> int:
    prepare_streams()
    stop_like_ctrl_c()
    terminal = Terminal()
    try:
        options = parse_arguments(sys.argv[1:] if words is None else words, "bazilio" if bazilio else "jsbach")
        terminal = Terminal(options.quiet)
        status = _dispatch(Command(options, terminal, bazilio))
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return OutputError.exit_status  # whoever was reading has all that they wanted
    except Exception as error:
        failure = _as_failure(error)
        terminal.tell(failure)
        return failure.exit_status
    finally:
        terminal.clear_progress()
        _close_output()


def _dispatch(command: Command) -> int:
    options = command.options
    if options.doctor:
        from jsbach.cli.doctor import examine

        return examine(command.settings)
    if options.edit:
        from jsbach.interactive.editor import edit

        return edit(command)
    if options.file is None:
        from jsbach.interactive.repl import converse

        return converse(command)
    if options.watch:
        from jsbach.interactive.watch import watch

        return watch(command)
    return command.run_once()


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


if __name__ == "__main__":
    jsbach()
