"""The words of a performance in lines, with the time of each syllable: what karaoke shows."""

from typing import NamedTuple

from jsbach.errors import printable
from jsbach.music.performance import Performance, Track

_LONGEST_LINE = 72  # characters; past it, a line breaks at the end of a word


class SungSyllable(NamedTuple):
    start: float  # in seconds
    text: str
    gap: str  # a space, unless the word goes on


SungLine = list[SungSyllable]


def sung_lines(performance: Performance, track: Track | None = None) -> list[SungLine]:
    """Of that track, or else the singer's. A leap back, as to a repeat's start, begins a new line."""
    track = track or performance.singer
    if track is None:
        return []
    passages = zip(track.passages, track.passages[1:], strict=False)
    jumps = sorted((tick for (_, before), (tick, after) in passages if after.start < before.stop), reverse=True)
    lines: list[SungLine] = []
    width, is_ended = 0, True
    for tick, syllable in track.syllables:
        while jumps and jumps[-1] <= tick:
            is_ended = is_ended or bool(lines[-1][-1].gap)
            jumps.pop()
        if is_ended:
            lines.append([])
            width = 0
        lines[-1].append(
            SungSyllable(performance.seconds(tick), printable(syllable.text), "" if syllable.hyphen else " ")
        )
        width += len(syllable.text) + 1
        is_ended = syllable.ends_line or (width > _LONGEST_LINE and not syllable.hyphen)
    return lines
