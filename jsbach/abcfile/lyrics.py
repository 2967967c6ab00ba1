"""Lines of words, and how they are set to the notes above them."""

from collections.abc import Callable, Sequence

from jsbach.abcfile.tokens import tokenize
from jsbach.generated.AbcLexer import AbcLexer as L
from jsbach.inputs.parsing import Token
from jsbach.music.events import HELD, Note, Syllable
from jsbach.music.lyrics import Cue, LyricItem

_CUES: dict[int, LyricItem] = {L.HOLD: HELD, L.SKIP_NOTE: Cue.SKIP, L.NEXT_BAR: Cue.NEXT_BAR}


def read_lyrics(text: str) -> list[LyricItem]:
    """One line in the syntax of `w:`, but with no comments or escapes: every other character stays as typed."""
    return items_of(tokenize("w:" + text.replace("\n", " "))[1:-1], str)


def items_of(tokens: Sequence[Token], decode: Callable[[str], str]) -> list[LyricItem]:
    items: list[LyricItem] = []
    last = -1  # the position of the latest syllable
    for before, token in zip([None, *tokens], tokens, strict=False):
        if token.type == L.SYLLABLE:
            last = len(items)
            items.append(Syllable(decode(token.text.replace("\\-", "-")).replace("~", " ").strip()))
        elif token.type != L.HYPHEN:
            items.append(_CUES[token.type])
        else:
            _change(items, last, hyphen=True)
            if not before or before.type == L.HYPHEN or before.stop + 1 < token.start:
                items.append(Cue.SKIP)
    _change(items, last, ends_line=True)
    return items


def _change(items: list[LyricItem], at: int, hyphen: bool = False, ends_line: bool = False) -> None:
    if at >= 0 and isinstance(syllable := items[at], Syllable):
        hyphen = hyphen or syllable.hyphen
        items[at] = Syllable(syllable.text, hyphen, ends_line and not hyphen)


def set_to_notes(items: Sequence[LyricItem], line: Sequence[Note | None], verse: int) -> int:
    """Give the notes of a line, where None is a bar line, their syllables. Gives the number left without a note."""
    notes = [note for note in line if note]
    for note in notes:
        note.lyrics = (*note.lyrics, *[None] * (verse + 1))[: verse + 1]
    slots = iter(line)
    left_over = 0
    for item in items:
        if item is Cue.NEXT_BAR:
            next((slot for slot in slots if slot is None), None)
        elif sung := next(filter(None, slots), None):
            sung.lyrics = (*sung.lyrics[:verse], item if isinstance(item, Syllable) else None)
        else:
            left_over += isinstance(item, Syllable) and item != HELD
    return left_over
