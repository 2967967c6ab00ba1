"""Where the bar lines fall when they follow from the meter. A change of meter starts a new bar."""

from collections.abc import Mapping
from fractions import Fraction

from jsbach.music.events import Meter


def bar_number(meters: Mapping[Fraction, Meter], time: Fraction) -> tuple[Fraction, int]:
    """When the meter in force began, and how many of its bars have passed."""
    since = max(start for start in meters if start <= time)
    return since, (time - since) // meters[since].bar_length
