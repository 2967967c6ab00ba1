"""Making a reader's playback take our way through the piece.

The format has `sound` attributes for that. MuseScore and music21 go by the words, so those are spelled out as well.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

from jsbach.music.jumps import Jump, Landmark, meaning, meaning_of_text
from jsbach.music.marks import Mark
from jsbach.music.performance import leaps
from jsbach.music.score import Score
from jsbach.output.notation.model import Sheet

Sound = dict[str, str]

_ATTRIBUTES = {Landmark.SEGNO: "segno", Landmark.CODA: "coda", Landmark.TO_CODA: "tocoda", Landmark.FINE: "fine"}


class Jumps:
    """Each attribute is given out once: with the sign that shows it, or else on its own."""

    def __init__(self, score: Score, sheet: Sheet) -> None:
        self._sheet = sheet
        self._measures = sheet.lines[0].measures
        self._landings: defaultdict[int, Sound] = defaultdict(dict)  # by measure
        self._exits: defaultdict[int, Sound] = defaultdict(dict)
        self._goals: dict[int, str] = {}  # where the jump that ends a measure leads in the end
        self._left_for_coda: set[int] = set()
        found = leaps(score)
        ends = list(accumulate(measure.length for measure in self._measures)) if found else []
        before = 0
        for time, target in found:
            at = min(bisect_left(ends, time), len(ends) - 1)
            said = [meaning_of_text(text) for text in self._measures[at].jumps]
            if target is None:
                self._exits[at]["fine"], self._goals[before] = "yes", " al Fine"
            elif target == 0 and not any(isinstance(jump, Jump) and jump.to_segno for jump in said):
                self._exits[at]["dacapo"] = "yes"
            else:
                landing = bisect_right(ends, target)
                sign, way = ("segno", "dalsegno") if target < time else ("coda", "tocoda")
                self._exits[at][way] = self._landings[landing][sign] = f"{sign}{landing + 1}"
                if target >= time and Landmark.FINE not in said:  # from a Fine it goes on to a second trio
                    self._goals[before] = " al Coda"
                    self._left_for_coda.add(at)
            before = at

    def unmarked_landing(self, at: int) -> Sound:
        if at not in self._landings:
            return {}
        marks = (mark for line in self._sheet.lines for each in line.measures[at].symbols for mark in each.marks)
        return {} if any(meaning(mark) in (Landmark.SEGNO, Landmark.CODA) for mark in marks) else self._landings.pop(at)

    def of_mark(self, mark: Mark, at: int) -> Sound | None:
        """None for the first of two coda signs, which becomes the words To Coda."""
        sound = _taken(self._landings[at], meaning(mark))
        is_exit = meaning(mark) is Landmark.CODA and not sound and {at - 1, at} & self._left_for_coda
        return None if is_exit else sound

    def closing(self, at: int) -> Iterator[tuple[str, Sound]]:
        """The words at the end of a measure, if any, each with its attributes."""
        for text in self._measures[at].jumps:
            means = meaning_of_text(text)
            goal = self._goals.get(at, "") if isinstance(means, Jump) and not means.until else ""
            yield text + goal, _taken(self._exits[at], means)
        if unsaid := self._exits.pop(at, None):
            yield "To Coda" if at in self._left_for_coda else "", unsaid


def _taken(sound: Sound, means: Jump | Landmark | None) -> Sound:
    name = ("dalsegno" if means.to_segno else "dacapo") if isinstance(means, Jump) else means and _ATTRIBUTES[means]
    return {name: sound.pop(name)} if name and name in sound else {}
