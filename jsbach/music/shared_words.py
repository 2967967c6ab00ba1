"""A hymn prints its words under one voice, and all sing them."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import zip_longest

from jsbach.music.events import ZERO, Event, Note, Syllable
from jsbach.music.score import Score

_IN_STEP = 0.8  # another voice sings the same words if it has a note for this share of their syllables


def with_words(score: Score, positions: Collection[int]) -> Score:
    """If none of those voices has words, the first that is in step with the singer takes them."""
    sung = [[pair for pair in _struck(voice.events) if any(pair[2].lyrics)] for voice in score.voices]
    words = next(filter(None, sung), None)
    if not words or any(sung[position] for position in positions):
        return score
    for position in sorted(positions):
        voice = score.voices[position]
        struck = list(_struck(voice.events))
        starts = [time for time, _, _ in struck]
        if len({*starts} & {time for time, _, _ in words}) < _IN_STEP * len(words):
            continue
        events = list(voice.events)
        for time, _, singer in words:
            _, index, note = struck[at := max(0, bisect_right(starts, time) - 1)]
            events[index] = note = replace(note, lyrics=tuple(map(_joined, zip_longest(note.lyrics, singer.lyrics))))
            struck[at] = time, index, note
        return replace(
            score, voices=[replace(other, events=events) if other is voice else other for other in score.voices]
        )
    return score


def _struck(events: Sequence[Event]) -> Iterator[tuple[Fraction, int, Note]]:
    time = ZERO
    for index, event in enumerate(events):
        if isinstance(event, Note):
            if event.tones:
                yield time, index, event
            time += event.duration


def _joined(syllables: tuple[Syllable | None, Syllable | None]) -> Syllable | None:
    """Two that fall on one note."""
    first, second = syllables
    if not (first and first.text and second and second.text):
        return first if first and (first.text or not second) else second
    return second._replace(text=f"{first.text}{'' if first.hyphen else ' '}{second.text}")
