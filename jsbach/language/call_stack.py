"""The calls under way, and the report of a run that stops among them."""

from collections.abc import Callable
from itertools import groupby
from types import TracebackType
from typing import TypeVar

from jsbach.errors import JSBachError, Notify
from jsbach.errors.limits import CALL_DEPTH
from jsbach.inputs.parsing import Context, Token, with_deep_stack
from jsbach.language.tokens import place_of
from jsbach.language.tree import placed

T = TypeVar("T")
Stop = TypeVar("Stop", bound=BaseException)

_SHOWN = 12


class CallStack(list[tuple[str, Token | None]]):
    """Each procedure's name, and where it was called."""

    def push(self, name: str, site: Token | None) -> None:
        if len(self) > CALL_DEPTH:
            raise too_deep(name, site)
        self.append((name, site))

    def run(self, work: Callable[[], T], start: Token, notify: Notify) -> T:
        """Do the work with room to recurse. Whatever stops it is reported with its place and the calls under way."""
        self.clear()
        try:
            return with_deep_stack(work)
        except JSBachError as error:
            failure = _without_frames(error)
        except RecursionError as error:
            _without_frames(error)
            failure = JSBachError("the calls, with the blocks and expressions inside them, pass the depth limit")
        except MemoryError:
            failure = JSBachError("the program has run out of memory")
        except KeyboardInterrupt as interrupt:
            where = _last_visited(interrupt) or start
            notify(str(self._located(JSBachError("the program was interrupted here"), where)))
            raise _without_frames(interrupt) from None
        raise self._located(failure, (self[-1][1] if self else None) or start)

    def _located(self, error: JSBachError, token: Token) -> JSBachError:
        error.stack = self._lines()
        return placed(error, token)

    def _lines(self) -> list[str]:
        """One line for each call, the innermost first, with long recursion folded."""
        runs = [(call, sum(1 for _ in run)) for call, run in groupby(reversed(self))]
        if len(runs) <= _SHOWN:
            return [_line(*call, times) for call, times in runs]
        inner, middle, outer = runs[: _SHOWN // 2], runs[_SHOWN // 2 : -_SHOWN // 4], runs[-_SHOWN // 4 :]
        return [
            *(_line(*call, times) for call, times in inner),
            f"... {sum(times for _, times in middle):,} more calls ...",
            *(_line(*call, times) for call, times in outer),
        ]


def too_deep(name: str, site: Token | None) -> JSBachError:
    message = f"the call depth is past the limit of {CALL_DEPTH:,}"
    return JSBachError(message, place_of(site) if site else None, f"does the recursion of {name} ever stop?")


def _line(name: str, site: Token | None, times: int) -> str:
    called = f", called at {place_of(site)}" if site else ""
    return f"in {name}{called}" + (f" ({times:,} times)" if times > 1 else "")


def _last_visited(stop: BaseException) -> Token | None:
    """Where the Visitor was, found as a debugger would: in Python's frames. To keep track would slow every step."""
    visited = (link.tb_frame.f_locals.get("ctx") for link in reversed(_links(stop)))
    return next((ctx.start for ctx in visited if isinstance(ctx, Context)), None)


def _without_frames(stop: Stop) -> Stop:
    """They go one by one, since Python would free them by a recursion that is too deep for a browser."""
    links = _links(stop)
    while links:
        links.pop().tb_next = None
    return stop.with_traceback(None)


def _links(stop: BaseException) -> list[TracebackType]:
    links, link = [], stop.__traceback__
    while link:
        links.append(link)
        link = link.tb_next
    return links
