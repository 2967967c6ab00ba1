"""A hymn prints its words under one voice, and all sing them."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import starmap, zip_longest

from jsbach.music.events import HELD, Event, Note, Syllable
from jsbach.music.score import Score, Voice

_IN_STEP = 0.8  # another voice sings the same words if it starts a note with this share of their syllables

_Lyrics = tuple[Syllable | None, ...]


def with_words(score: Score, positions: Collection[int]) -> Score:
    """If none of those voices has words, the first that is in step with a singer takes them."""
    singers = [voice for voice in score.voices if has_words(voice)]
    if singers and not any(has_words(score.voices[position]) for position in positions):
        for position in sorted(positions):
            if events := singing_along(score.voices[position], singers):
                voices = list(score.voices)
                voices[position] = replace(voices[position], events=events)
                return replace(score, voices=voices)
    return score


def has_words(voice: Voice) -> bool:
    return any(any(note.lyrics) for note in voice.notes)


def singing_along(voice: Voice, singers: Sequence[Voice]) -> list[Event] | None:
    """Its events with the words of the singer that it follows best, if any. A syllable goes to the nearest note."""
    notes = {time: index for time, index, _ in _struck(voice)}
    words = max(map(_words_by_time, singers), key=lambda words: len(words.keys() & notes.keys()))
    if not words or len(words.keys() & notes.keys()) < _IN_STEP * len(words):
        return None
    starts = list(notes)
    given: dict[int, _Lyrics] = {}
    for time, lyrics in words.items():
        later = bisect_left(starts, time)
        index = notes[min((abs(start - time), start) for start in starts[max(0, later - 1) : later + 1])[1]]
        given[index] = tuple(starmap(_joined, zip_longest(given.get(index, ()), lyrics)))
    events = list(voice.events)
    latest: _Lyrics = ()
    for index, note in enumerate(events):
        if isinstance(note, Note):
            latest = given.get(index, tuple(syllable and HELD for syllable in latest) if note.tones else ())
            events[index] = replace(note, lyrics=latest)
    return events


def _struck(voice: Voice) -> Iterator[tuple[Fraction, int, Note]]:
    for index, (time, event) in enumerate(voice.timed()):
        if isinstance(event, Note) and event.tones:
            yield time, index, event


def _words_by_time(voice: Voice) -> dict[Fraction, _Lyrics]:
    return {time: note.lyrics for time, _, note in _struck(voice) if note.last_verse}


def _joined(first: Syllable | None, second: Syllable | None) -> Syllable | None:
    """Two that fall on one note."""
    if not (first and first.text and second and second.text):
        return first if first and first.text else second
    return second._replace(text=first.text + ("" if first.hyphen else " ") + second.text)
