"""A stretch of ABC parsed into its lines: fields, blocks of text and music, with continued ones joined."""

import re
from typing import NamedTuple

from jsbach.abcfile import text
from jsbach.abcfile.engine import parse
from jsbach.abcfile.tokens import tokenize
from jsbach.generated.AbcParser import AbcParser as P
from jsbach.music.key import MODE_PATTERN


class Field(NamedTuple):
    name: str  # one letter; I for a %% directive
    value: str
    offset: int  # of the value


class Block(NamedTuple):
    """From `%%begintext` to `%%endtext`, or one of their kin."""

    opening: str  # after `%%begin`
    lines: list[str]
    is_closed: bool
    offset: int


class Music(NamedTuple):
    elements: list[P.ElementContext]
    offset: int


Line = Field | Block | Music

# A small letter is taken for the capital if the value suits it.
SMALL_KEY = rf"[A-H]|[a-h][#b]? ?(?:m|{MODE_PATTERN}[a-z]*)?\s*$"
_SMALL_FIELDS = {"k": SMALL_KEY, "l": r"\d+/\d+$", "m": r"(\d+/\d+|C\|?)$", "q": r".*\d", "x": r"\d+$"}
_SMALL_FIELDS |= {"c": r"[^|]+$", "t": ".", "v": r"\w", "p": "[A-Z]"}


def field_from(typed: str, offset: int) -> Field:
    """`typed` is a name, a colon and a value."""
    name, _, value = typed.partition(":")
    offset += len(name) + 1
    name, value = name.strip()[-1], text.uncommented(value)
    return Field(name.upper() if re.match(_SMALL_FIELDS.get(name, "(?!)"), value) else name, value, offset)


def parse_lines(source_text: str, offset: int) -> list[Line]:
    lines: list[Line] = []
    last: int | None = None  # where the field stands that `+:` would continue. Directives may come between.
    pieces: dict[int, list[str]] = {}
    for node in parse(tokenize(source_text, offset)).lines:
        typed, start = node.start.text, node.start.start
        if isinstance(node, P.MusicContext):
            if node.elements:
                lines.append(Music(node.elements, node.elements[0].start.start))
                last = None
        elif isinstance(node, P.BlockContext):
            opening = text.uncommented(typed.partition("%%begin")[2])
            lines.append(Block(opening, [line.text[1:] for line in node.lines], node.end is not None, start + 1))
        elif isinstance(node, P.DirectiveContext):
            at = typed.index("%%") + 2
            lines.append(Field("I", text.uncommented(typed[at:]), start + at))
        else:
            field = field_from(typed, start)
            if last is not None and _continues(field, lines[last], pieces[last][-1]):
                pieces[last].append(field.value)
            else:
                last = len(lines)
                pieces[last] = [field.value]
                lines.append(field)
    for at, values in pieces.items():
        if isinstance(line := lines[at], Field) and (len(values) > 1 or _ends_in_backslash(line.value)):
            value = " ".join(value[:-1].rstrip() if _ends_in_backslash(value) else value for value in values)
            lines[at] = line._replace(value=value)
    return lines


def _continues(field: Field, before: Line, its_end: str) -> bool:
    is_alike = isinstance(before, Field) and before.name == field.name and field.name in "ws"
    return field.name == "+" or (is_alike and _ends_in_backslash(its_end))


def _ends_in_backslash(value: str) -> bool:
    return value.endswith("\\") and not value.endswith("\\\\")
