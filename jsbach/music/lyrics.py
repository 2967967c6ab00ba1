"""Words before they are set to notes."""

from collections import deque
from enum import Enum, auto
from fractions import Fraction

from jsbach.music.events import Syllable
from jsbach.music.meters import BarLines


class Cue(Enum):
    SKIP = auto()  # the next note gets no syllable
    NEXT_BAR = auto()  # nor do any that are left in this bar


LyricItem = Syllable | Cue


class Verse:
    """Hands out its syllables, one for each note."""

    def __init__(self, bars: BarLines) -> None:
        self.waiting: deque[LyricItem] = deque()
        self._bars = bars
        self._last_sung: Fraction | None = None

    def syllable_at(self, time: Fraction) -> Syllable | None:
        while self.waiting and self.waiting[0] is Cue.NEXT_BAR:
            if self._last_sung is not None and self._last_sung >= self._bars.start_of_bar(time):
                return None
            self.waiting.popleft()
        self._last_sung = time
        item = self.waiting.popleft() if self.waiting else None
        return item if isinstance(item, Syllable) else None
