"""Where the bar lines fall when they follow from the meter."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from fractions import Fraction

from jsbach.music.events import Meter


class BarLines:
    """A change of meter starts a new bar, and so does a bar line that was placed."""

    def __init__(self, meters: Mapping[Fraction, Meter], placed: Iterable[Fraction]) -> None:
        self._starts = sorted({*meters, *placed})
        self._lengths: list[Fraction] = []
        for start in self._starts:
            self._lengths.append(meters[start].bar_length if start in meters else self._lengths[-1])

    def start_of_bar(self, time: Fraction) -> Fraction:
        """Of the bar that holds the moment from `time` on."""
        at = bisect_right(self._starts, time) - 1
        return time - (time - self._starts[at]) % self._lengths[at]
