"""The `sound` attributes that make a reader's playback take our way through the piece."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import accumulate

from jsbach.music.jumps import Jump, Landmark, meaning, meaning_of_text
from jsbach.music.marks import Mark
from jsbach.music.performance import leaps
from jsbach.music.score import Score
from jsbach.output.notation.model import Sheet

Sound = dict[str, str]

_ATTRIBUTES: dict[object, str] = {
    Landmark.SEGNO: "segno",
    Landmark.CODA: "coda",
    Landmark.TO_CODA: "tocoda",
    Landmark.FINE: "fine",
}


class Jumps:
    """Each attribute is given out once: to the sign that shows it, or else as part of what is left in its measure."""

    def __init__(self, score: Score, sheet: Sheet) -> None:
        self._sheet = sheet
        self._landings: defaultdict[int, Sound] = defaultdict(dict)
        self._exits: defaultdict[int, Sound] = defaultdict(dict)
        if not (found := leaps(score)):
            return
        ends = list(accumulate(measure.length for measure in sheet.lines[0].measures))
        for time, target in found:
            leaving = self._exits[min(bisect_left(ends, time), len(ends) - 1)]
            if target is None:
                leaving["fine"] = "yes"
            elif target == 0 and not self._says_dal_segno(bisect_left(ends, time)):
                leaving["dacapo"] = "yes"
            else:
                at = bisect_right(ends, target)
                sign, way = ("segno", "dalsegno") if target < time else ("coda", "tocoda")
                leaving[way] = self._landings[at][sign] = f"{sign}{at + 1}"

    def _says_dal_segno(self, at: int) -> bool:
        said = (
            meaning_of_text(text) for measure in self._sheet.lines[0].measures[at : at + 1] for text in measure.jumps
        )
        return any(isinstance(jump, Jump) and jump.to_segno for jump in said)

    def of_mark(self, mark: Mark, at: int) -> Sound:
        return _taken(self._landings[at], _ATTRIBUTES.get(meaning(mark), "")) if at in self._landings else {}

    def of_text(self, text: str, at: int) -> Sound:
        means = meaning_of_text(text)
        name = ("dalsegno" if means.to_segno else "dacapo") if isinstance(means, Jump) else _ATTRIBUTES.get(means, "")
        return _taken(self._exits[at], name)

    def unmarked_landing(self, at: int) -> Sound:
        """Such as the start of a second trio."""
        if at not in self._landings:
            return {}
        marks = (mark for line in self._sheet.lines for each in line.measures[at].symbols for mark in each.marks)
        return {} if any(meaning(mark) in (Landmark.SEGNO, Landmark.CODA) for mark in marks) else self._landings.pop(at)

    def unmarked_exit(self, at: int) -> Sound:
        """Such as the way to the coda, whose sign may stand before the bar line or after it."""
        return self._exits.pop(at, {})


def _taken(sound: Sound, name: str) -> Sound:
    return {name: sound.pop(name)} if name in sound else {}
