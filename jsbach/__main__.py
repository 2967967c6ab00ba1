"""The entry points. Nothing slow is imported up here: until `main` has started, it cannot answer Ctrl-C."""

import gc
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import NoReturn

    from jsbach.cli.command import Command

INTERRUPTED = 130


def jsbach() -> "NoReturn":
    leave(main())


def bazilio() -> "NoReturn":
    leave(main(bazilio=True))


def leave(status: int) -> "NoReturn":
    gc.freeze()  # Python's last search for garbage would take a tenth of a short run
    sys.exit(status)


def main(words: "Sequence[str] | None" = None, bazilio: bool = False) -> int:
    try:
        from jsbach.cli.ending import exit_status_of

        return exit_status_of(_dispatch, sys.argv[1:] if words is None else words, bazilio)
    except KeyboardInterrupt:
        return INTERRUPTED


def _dispatch(command: "Command") -> int:
    options = command.options
    if options.doctor:
        from jsbach.cli.doctor import examine

        return examine(command.settings)
    if options.completion:
        from jsbach.cli.arguments import completion_script

        print(completion_script("bazilio" if command.read_options.bazilio else "jsbach", options.completion))
        return 0
    if options.lsp:
        from jsbach.lsp import serve

        serve()
        return 0
    if options.edit:
        from jsbach.interactive.editor import edit

        return edit(command)
    if not options.files:
        from jsbach.interactive.repl import converse

        return converse(command)
    if options.watch:
        from jsbach.interactive.watch import watch

        return watch(command)
    from jsbach.cli.run import Run

    if not (options.play or options.karaoke):
        return Run(command, command.read_options).through(options.files)
    from jsbach.interactive.listening import Listener

    with Listener(command.terminal, options.karaoke) as listener:
        return max(Run(command, command.read_options, listener).through(options.files), listener.wait())


if __name__ == "__main__":
    jsbach()
