"""Words as they are printed: headings, names and remarks."""

import re
import textwrap
from collections.abc import Iterable
from functools import lru_cache

from jsbach.music.marks import Annotation, ChordSymbol, Fingering, Mark

_QUOTATION = re.compile(r"(?<![^\s(\[])'(?=\w(?:[^']|'\w){0,200}'(?!\w))")
_TYPEWRITTEN = {
    _QUOTATION: "‘",
    re.compile("'"): "’",
    re.compile(r'(?<![^\s(\[])"(?=[\w‘’])'): "“",
    re.compile(r'(?<=[\w,.;:!?’])"(?![^\s,.;:])'): "”",
    re.compile(r"(?<= )--(?= )"): "–",
}
_ARTICLE_LAST = re.compile(r"(.+?), *(The|An?|L[ae]s?|Der|Die|Das|El|Il)( *\(.*\))?", re.IGNORECASE)
_FINGERS = set("012345")  # fiddlers type them as chord symbols
_NAME_WIDTH, _MOST_NAME_LINES = 14, 4


@lru_cache(maxsize=4096)
def curled(text: str) -> str:
    """With a printer's quotes and dashes. A single quote is an apostrophe, as in 'tis, unless another closes it."""
    for typed, printed in _TYPEWRITTEN.items():
        text = typed.sub(printed, text)
    return text


def title_as_read(title: str) -> str:
    """A title may be typed to be sorted: "Crooked Gatepost, The", or "the Crooked Gatepost"."""
    title = re.sub(r"^the(?= [A-Z])", "The", title)
    found = _ARTICLE_LAST.fullmatch(title)
    return curled(f"{found[2].capitalize()} {found[1]}{found[3] or ''}" if found else title)


def name_lines(name: str) -> list[str]:
    """An instrument's name, broken between its words where it is long."""
    lines = []
    for line in curled(name).splitlines():
        words = line if len(line) <= _NAME_WIDTH else line.replace("_", " ")
        lines += textwrap.wrap(words, max(_NAME_WIDTH, *(min(len(word), 24) for word in [*words.split(), ""])))
    return lines[:_MOST_NAME_LINES]


def as_printed(marks: Iterable[Mark]) -> tuple[Mark, ...]:
    """Each once. The remarks on one side of a note make one, a line each, so that they keep their order."""
    printed: list[Mark] = []
    remarks: dict[bool, list[str]] = {}
    for mark in dict.fromkeys(marks):
        if isinstance(mark, Annotation):
            remarks.setdefault(mark.below, []).append(curled(mark.text))
        elif isinstance(mark, ChordSymbol) and mark.text in _FINGERS:
            printed.append(Fingering(int(mark.text)))
        else:
            printed.append(mark)
    return (*printed, *(Annotation("\n".join(lines), below) for below, lines in remarks.items()))
