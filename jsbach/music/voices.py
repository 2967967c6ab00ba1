"""Choosing among the voices of a score."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from jsbach.errors import UsageError, did_you_mean, listed, shortened
from jsbach.music.events import HELD, ZERO, Accompaniment, Event, Meter, Note, Part, Swing, Tempo, TempoRamp, TextBlock
from jsbach.music.jumps import closes_its_bar, meaning
from jsbach.music.marks import FERMATAS, Mark
from jsbach.music.score import Score

_MOST_LISTED = 12
_CHOIR = {"Soprano": (62, 79), "Alto": (57, 72), "Tenor": (50, 66), "Bass": (41, 59)}  # where each one's middle may lie


def choir_names(score: Score) -> dict[str, str]:
    """By label, for a song in four parts that have no names, only labels such as `1` or `S1V2`."""
    parts: dict[str, list[int]] = {}
    for voice in score.voices:
        if voice.name or not voice.label or (voice.label.isalpha() and len(voice.label) > 2):
            return {}
        parts.setdefault(voice.label, []).extend(tone.pitch.midi for note in voice.notes for tone in note.tones)
    if len(parts) != len(_CHOIR) or not any(note.lyrics for voice in score.voices for note in voice.notes):
        return {}
    ranges = zip(parts.values(), _CHOIR.values(), strict=True)
    is_choir = all(pitches and low <= sum(pitches) / len(pitches) <= high for pitches, (low, high) in ranges)
    return dict(zip(parts, _CHOIR, strict=True)) if is_choir else {}


def voices_called(score: Score, words: Iterable[str]) -> set[int]:
    """Their positions in the score, with their overlays. A word is a name or label, in any case, or else a number."""
    players: dict[str | int, list[int]] = {}
    for position, voice in enumerate(score.voices):
        players.setdefault(voice.label or voice.name or position, []).append(position)
    called: dict[str, list[int]] = {}
    choir = choir_names(score)
    for position, voice in enumerate(score.voices):
        for name in {_bare(voice.name or choir.get(voice.label, "")), _bare(voice.label)} - {""}:
            called.setdefault(name, []).append(position)
    called = {str(number): player for number, player in enumerate(players.values(), 1)} | called
    chosen: set[int] = set()
    for word in words:
        if _bare(word) not in called:
            voices = [score.voices[player[0]] for player in players.values()]
            given = (voice.name or choir.get(voice.label, voice.label) for voice in voices)
            names = [shortened(name or str(number)) for number, name in enumerate(given, 1)]
            known = names if len(names) <= _MOST_LISTED else [*names[:_MOST_LISTED], "more"]
            hint = did_you_mean(word, names) or (f"it has {listed(known)}" if known else None)
            raise UsageError(f'the piece has no voice "{shortened(word)}"', hint=hint)
        chosen.update(called[_bare(word)])
    return chosen


def _bare(name: str) -> str:
    return " ".join(name.casefold().split())


def with_voices(score: Score, positions: Collection[int]) -> Score:
    """Only those voices. What the others said for the whole piece, such as its jumps and fermatas, moves to them."""
    kept = [voice for position, voice in enumerate(score.voices) if position in positions]
    if len(kept) == len(score.voices):
        return score
    said = {item for voice in kept for item in _for_all_voices(voice.events, score.barred)}
    left = (voice for position, voice in enumerate(score.voices) if position not in positions)
    items = dict.fromkeys(item for voice in left for item in _for_all_voices(voice.events, score.barred))
    if missing := sorted((item for item in items if item not in said), key=lambda item: item[0]):
        lengths = [sum(note.duration for note in voice.notes) for voice in kept]
        longest = lengths.index(max(lengths))
        kept[longest] = replace(kept[longest], events=_merged(kept[longest].events, missing))
    return replace(score, voices=kept, document=None)


_Shared = Accompaniment | Tempo | TempoRamp | Swing | Part | TextBlock | Meter


def _for_all_voices(events: Sequence[Event], barred: bool) -> Iterator[tuple[Fraction, _Shared | Mark]]:
    time = ZERO
    for event in events:
        if isinstance(event, Note):
            for mark in event.marks:
                if meaning(mark) or mark in FERMATAS:
                    yield time + event.duration if _is_at_the_end(mark) else time, mark
            time += event.duration
        elif isinstance(event, _Shared) and not (barred and isinstance(event, Meter)):
            yield time, event


def _is_at_the_end(mark: Mark) -> bool:
    """Whether another voice gets it on the note that ends with this one, not on the one that starts with it."""
    return mark in FERMATAS or closes_its_bar(mark)


def _merged(events: Sequence[Event], items: list[tuple[Fraction, _Shared | Mark]]) -> list[Event]:
    """Each sign before the note at its time, which is cut in two if need be, and each mark on that note."""
    signs = [(time, item) for time, item in reversed(items) if isinstance(item, _Shared)]
    marks = [(time, item) for time, item in items if not isinstance(item, _Shared)]
    marks.sort(key=lambda item: (item[0], not _is_at_the_end(item[1])), reverse=True)
    merged: list[Event] = []
    now = ZERO
    for event in events:
        if isinstance(event, Note):
            end = now + event.duration
            while marks and (marks[-1][0] < end or (marks[-1][0] == end and _is_at_the_end(marks[-1][1]))):
                mark = marks.pop()[1]
                if mark not in event.marks and not (mark in FERMATAS and {*FERMATAS} & {*event.marks}):
                    event = replace(event, marks=(*event.marks, mark))
            while signs and signs[-1][0] < end:
                time, sign = signs.pop()
                if time > now and not any(tone.length or tone.delay for tone in event.tones):
                    first, event = _cut(event, time - now)
                    merged.append(first)
                    now = time
                merged.append(sign)
            now = end
        merged.append(event)
    return merged + [sign for time, sign in reversed(signs) if time == now or isinstance(sign, TextBlock)]


def _cut(note: Note, length: Fraction) -> tuple[Note, Note]:
    tied = tuple(tone._replace(tied=True) for tone in note.tones)
    first = replace(note, duration=length, tones=tied, played_as=(), graces_after=())
    lyrics = tuple(syllable and HELD for syllable in note.lyrics)
    rest = Note(note.duration - length, note.tones, lyrics, tuplet=note.tuplet, hidden=note.hidden)
    return first, replace(rest, graces_after=note.graces_after)
