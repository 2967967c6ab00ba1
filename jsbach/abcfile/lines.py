"""A stretch of ABC parsed into its lines: fields, lyrics and music, with continued ones joined."""

from collections.abc import Sequence
from typing import NamedTuple

from jsbach.abcfile import text
from jsbach.abcfile.decorations import SYMBOLS
from jsbach.abcfile.header import Field
from jsbach.abcfile.tokens import tokenize
from jsbach.generated.AbcLexer import AbcLexer as L
from jsbach.generated.AbcParser import AbcParser
from jsbach.inputs.parsing import Node, Token, parser_over


class Lyrics(NamedTuple):
    tokens: list[Token]
    offset: int


class Music(NamedTuple):
    node: Node

    @property
    def offset(self) -> int:
        return int(self.node.elements[0].start.start)

    @property
    def tokens(self) -> list[Token]:
        return [element.start for element in self.node.elements]


Line = Field | Lyrics | Music


def parse_lines(source_text: str, offset: int) -> list[Line]:
    lines: list[Line] = []
    for node in parser_over(AbcParser, tokenize(source_text, offset)).tune().lines:
        first = node.start
        if isinstance(node, AbcParser.MusicContext):
            lines += [Music(node)] if node.elements else []
        elif isinstance(node, AbcParser.DirectiveContext):
            lines.append(Field("I", text.uncommented(first.text[3:]), first.start + 3))
        elif isinstance(node, AbcParser.LyricsContext):
            _add_lyrics(lines, Lyrics(_uncommented(node.words), first.stop + 1))
        else:
            _add_field(
                lines, Field(first.text[-2], text.uncommented(node.value.text if node.value else ""), first.stop + 1)
            )
    for line in lines:
        if isinstance(line, Lyrics):
            _drop_backslash(line)
    return lines


def _add_field(lines: list[Line], field: Field) -> None:
    before = lines[-1] if lines else None
    if field.name != "+":
        lines.append(field)
    elif isinstance(before, Field):
        lines[-1] = before._replace(value=f"{before.value} {field.value}")
    elif isinstance(before, Lyrics):
        _drop_backslash(before)
        before.tokens.extend(tokenize("w:" + field.value, field.offset - 2)[1:-1])


def _add_lyrics(lines: list[Line], lyrics: Lyrics) -> None:
    if lines and isinstance(lines[-1], Lyrics) and _drop_backslash(lines[-1]):
        lines[-1].tokens.extend(lyrics.tokens)
    else:
        lines.append(lyrics)


def _drop_backslash(lyrics: Lyrics) -> bool:
    """Whether the line ended in one, which continues it."""
    last = lyrics.tokens[-1] if lyrics.tokens else None
    if not last or not last.text.endswith("\\") or last.text.endswith("\\\\"):
        return False
    if last.text == "\\":
        lyrics.tokens.pop()
    else:
        last.text = last.text[:-1]
    return True


def _uncommented(words: list[Token]) -> list[Token]:
    for at, word in enumerate(words):
        if (start := text.comment_start(word.text)) is not None:
            word.text = word.text[:start] or "%"
            return words[: at + bool(start)]
    return words


def is_clean_music(tokens: Sequence[Token], needs_bar: bool = True) -> bool:
    """Prose is not: it has letters that are neither notes nor decorations, or no bar lines."""
    has_strays = any(
        token.type == L.STRAY or (token.type == L.SYMBOL and token.text not in SYMBOLS) for token in tokens
    )
    return not has_strays and (not needs_bar or any(token.type == L.BAR for token in tokens))
