"""`--check`: bars that do not hold what their meter says."""

from fractions import Fraction
from typing import NamedTuple

from jsbach.abcfile.problems import Problems
from jsbach.abcfile.voice import VoiceReader
from jsbach.music.events import ZERO, Bar, BarStyle, FreeMeter, Meter, Note


class _Measured(NamedTuple):
    offset: int  # of the bar line that ends it
    length: Fraction
    meter: Meter
    starts_section: bool
    ends_section: bool


def check_bar_lengths(voice: VoiceReader, problems: Problems) -> None:
    """A short bar is right as a pickup, and at the end of a section if a pickup makes up for it."""
    bars = _measured(voice)
    pickups = {bar.length for bar in bars if bar.starts_section}
    for bar in bars:
        missing = bar.meter.bar_length - bar.length
        is_excused = missing > 0 and (bar.starts_section or (bar.ends_section and missing in pickups))
        if missing and not is_excused:
            beats, value = bar.meter.beats, bar.meter.beat_value
            held = f"{float(bar.length * value):.4g}/{value}"
            problems.warn(bar.offset, f"the bar that ends here lasts {held}, but the meter is {beats}/{value}")


def _measured(voice: VoiceReader) -> list[_Measured]:
    bars = []
    offsets = iter(voice.bar_offsets)
    meter, length, starts_section = None, ZERO, True
    for event in voice.events:
        if isinstance(event, Note):
            length += event.duration
        elif isinstance(event, Meter | FreeMeter):
            meter = event if isinstance(event, Meter) else None
        elif isinstance(event, Bar):
            offset = next(offsets)
            if length and meter:
                bars.append(_Measured(offset, length, meter, starts_section, event.ends_section or bool(event.ending)))
            starts_section = event.ends_section or event.style is BarStyle.INVISIBLE or (starts_section and not length)
            length = ZERO
    return [*bars[:-1], *(last._replace(ends_section=True) for last in bars[-1:])]
