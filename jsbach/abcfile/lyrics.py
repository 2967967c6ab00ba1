"""Lines of words (`w:`) and of symbols (`s:`), and how they are set to the notes above them."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from jsbach.abcfile.engine import Token, scan
from jsbach.errors import JSBachError, limits
from jsbach.generated.AbcLexer import AbcLexer as L
from jsbach.music.events import HELD, Note, Syllable
from jsbach.music.lyrics import Cue, LyricItem

T = TypeVar("T")
Slot = Note | None  # None is a bar line

_CUES: dict[int, LyricItem] = {L.HOLD: HELD, L.SKIP_NOTE: Cue.SKIP, L.NEXT_BAR: Cue.NEXT_BAR}
_ESCAPED = re.compile(r"\\([-_*|])")
_MOST_VERSES = 1000


def read_lyrics(text: str, decode: Callable[[str], str] = str) -> list[LyricItem]:
    """One line in the syntax of `w:`. With no `decode`, every other character stays as typed."""
    items: list[LyricItem] = []
    last = -1  # the position of the latest syllable
    tokens = scan(text, mode=L.LYRICS)
    for before, token in zip([None, *tokens], tokens, strict=False):
        if token.type == L.SYLLABLE:
            last = len(items)
            items.append(Syllable(decode(_ESCAPED.sub(r"\1", token.text)).replace("~", " ").strip()))
        elif token.type != L.HYPHEN:
            items.append(_CUES[token.type])
        else:
            _change(items, last, hyphen=True)
            if not before or before.type == L.HYPHEN or before.end < token.start:
                items.append(Cue.SKIP)
    _change(items, last, ends_line=True)
    return items


def _change(items: list[LyricItem], at: int, hyphen: bool = False, ends_line: bool = False) -> None:
    if at >= 0 and isinstance(syllable := items[at], Syllable):
        hyphen = hyphen or syllable.hyphen
        items[at] = Syllable(syllable.text, hyphen, ends_line and not hyphen)


def read_symbols(text: str, offset: int) -> list[list[Token] | Cue]:
    """The signs that stand together go to one note."""
    items: list[list[Token] | Cue] = []
    for token in scan(text, offset):
        if token.type == L.BAR or token.text == "*":
            items.append(Cue.SKIP if token.text == "*" else Cue.NEXT_BAR)
        elif items and isinstance(group := items[-1], list) and group[-1].end == token.start:
            group.append(token)
        else:
            items.append([token])
    return items


def aligned(items: Sequence[T | Cue], slots: Sequence[Slot]) -> Iterator[tuple[T | Cue, Note | None]]:
    """Each item with its note, or with None once the notes have run out."""
    left = iter(slots)
    for item in items:
        if item is Cue.NEXT_BAR:
            next((slot for slot in left if slot is None), None)
        else:
            yield item, next(filter(None, left), None)


class Underlay:
    """Which of a voice's notes the next `w:` line, or the next `s:` line, belongs to."""

    def __init__(self) -> None:
        self.slots: Sequence[Slot] = ()
        self.verse = 0
        self._taken = 0  # how many of the voice's slots lie before the latest such line

    def move_on(self, items: Sequence[object], slots: Sequence[Slot], line_start: int, is_modern: bool) -> bool:
        """True if the items start before the line above only because they fit there and nowhere else."""
        if self._taken == len(slots):
            self.verse += 1
            if self.verse >= _MOST_VERSES or self.verse * len(self.slots) > limits.NOTES:
                most = f"{_MOST_VERSES:,}, and {limits.NOTES:,} syllables"
                raise JSBachError(f"this line of music has too many verses: the limit is {most}")
            return False
        unsung, own = slots[self._taken :], slots[max(line_start, self._taken) :]
        is_late = not is_modern and len(unsung) > len(own) and _overflow(items, own) > 0 and _fill(items, unsung)
        self.slots, self.verse, self._taken = unsung if is_modern or is_late else own, 0, len(slots)
        return is_late

    def sing(self, items: Sequence[LyricItem]) -> int:
        """Give the notes their syllables. Gives the number left without a note."""
        sung = {id(note): item for item, note in aligned(items, self.slots) if isinstance(item, Syllable)}
        for note in filter(None, self.slots):
            note.lyrics += (sung.get(id(note)),)
        return _overflow(items, self.slots)


def _overflow(items: Sequence[object], slots: Sequence[Slot]) -> int:
    return sum(note is None and item not in (HELD, Cue.SKIP) for item, note in aligned(items, slots))


def _fill(items: Sequence[object], slots: Sequence[Slot]) -> bool:
    notes = [note for _, note in aligned(items, slots)]
    return all(notes) and notes[-1] is next(filter(None, reversed(slots)), None)
