"""The call stack as an error shows it."""

from itertools import groupby

from jsbach.inputs.parsing import Token
from jsbach.language.parse import place_of

_SHOWN = 12


def describe(calls: list[tuple[str, Token | None]]) -> list[str]:
    """One line for each call, the innermost first, with long recursion folded."""
    runs = [(call, sum(1 for _ in run)) for call, run in groupby(reversed(calls))]
    if len(runs) <= _SHOWN:
        return [_line(*call, times) for call, times in runs]
    inner, middle, outer = runs[: _SHOWN // 2], runs[_SHOWN // 2 : -_SHOWN // 4], runs[-_SHOWN // 4 :]
    return [
        *(_line(*call, times) for call, times in inner),
        f"... {sum(times for _, times in middle):,} more calls ...",
        *(_line(*call, times) for call, times in outer),
    ]


def _line(name: str, site: Token | None, times: int) -> str:
    called = f", called at {place_of(site)}" if site else ""
    return f"in {name}{called}" + (f" ({times:,} times)" if times > 1 else "")
