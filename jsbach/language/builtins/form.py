"""Bar lines, repeats and jumps."""

import re

from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import Kind, one_of
from jsbach.language.values import Value
from jsbach.music.events import Bar, BarStyle
from jsbach.music.marks import Annotation, Mark, Ornament

FAMILY = Family("Form")
builtin = FAMILY.builtin

_JUMPS = [f"{jump}{until}" for jump in ("D.C.", "D.S.") for until in ("", " al Fine", " al Coda")]
_BARS = one_of(
    "bar line",
    {
        "|": Bar(),
        "||": Bar(BarStyle.DOUBLE),
        "|]": Bar(BarStyle.FINAL),
        "|:": Bar(opens_repeat=True),
        ":|": Bar(closes_repeat=True),
        "::": Bar(closes_repeat=True, opens_repeat=True),
        "[1": Bar(ending=(1,)),
        "[2": Bar(ending=(2,)),
        "segno": Ornament.SEGNO,
        "coda": Ornament.CODA,
        "to coda": Annotation("To Coda"),
        "fine": Annotation("Fine"),
        **{jump.replace("Fine", "fine").replace("Coda", "coda"): Annotation(jump) for jump in _JUMPS},
    },
)
_ENDING = re.compile(r"\[[1-9](,[1-9])*")


def _as_bar(value: Value) -> object:
    if isinstance(value, str) and _ENDING.fullmatch(value):
        return Bar(ending=tuple(sorted(set(map(int, value[1::2])))))
    return _BARS.read(value)


@builtin(
    "Bar sign",
    'Put a bar line, an ending such as "[1", or a sign such as "fine" or "D.C.", in all voices at this voice\'s time.',
    Kind(_as_bar, quoted=True, names=_BARS.names),
)
def _bar(call: Call, sign: Bar | Mark) -> None:
    call.composer.timeline.place(call.composer.voice.time, sign, call.site)
    call.composer.check_bar_lines()
