"""A line of words before it is set to notes."""

from enum import Enum, auto

from jsbach.music.events import Syllable


class Cue(Enum):
    SKIP = auto()  # the next note gets no syllable
    NEXT_BAR = auto()  # nor do any that are left in this bar


LyricItem = Syllable | Cue
