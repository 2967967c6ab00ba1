"""The voices of the score, made when the program has run, so that it does not matter which voice it wrote first."""

from collections import Counter, deque
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from jsbach.inputs.parsing import Token
from jsbach.language.composer.lines import with_lines
from jsbach.language.composer.timeline import Timeline
from jsbach.language.composer.voice import VoiceInProgress, Words
from jsbach.language.composer.weaving import woven
from jsbach.music.events import ZERO, Clef, Event, Note, Syllable, Transposition
from jsbach.music.key import Key
from jsbach.music.lyrics import Verse
from jsbach.music.meters import BarLines
from jsbach.music.score import Voice
from jsbach.music.transposing import is_percussion


def scored(
    played: Mapping[str, VoiceInProgress], timeline: Timeline, synced_at: Fraction
) -> tuple[list[Voice], dict[Token, int]]:
    """The voices, and for each `Lyrics` the number of its syllables that found no note."""
    bars = BarLines(timeline.meters, timeline.bars)
    unsung: Counter[Token] = Counter()
    braces = {voice.staff: voice.brace for voice in played.values() if voice.staff and voice.brace}
    players: dict[object, list[Voice]] = {}  # a brace can only join neighbours
    for name, voice in played.items():
        events = with_lines(voice.events, voice.lines) if voice.lines else voice.events[:]
        if voice.lyrics:
            unsung += _set_lyrics(events, voice.lyrics, bars)
        if voice.graces:
            _end_with_graces(events, voice.graces)
        if voice.drums and is_percussion(events):
            events = [event for event in events if not isinstance(event, Key | Clef | Transposition)]
        if synced_at and voice.time < synced_at:
            events.append(Note(synced_at - voice.time))
        brace = voice.brace or braces.get(voice.staff or "")
        staff = f"{brace}: {voice.staff}" if brace and voice.staff is not None else voice.staff
        players.setdefault(brace or voice, []).append(Voice(name, events, staff, brace))
    voices = [voice for together in players.values() for voice in together]
    for each, events in zip(voices, woven([each.events for each in voices], timeline, bars), strict=True):
        each.events = events
    return voices, unsung


def _end_with_graces(events: list[Event], graces: tuple[Note, ...]) -> None:
    """No note follows them, so they take their time from the one before."""
    for at, note in reversed(list(enumerate(events))):
        if isinstance(note, Note) and note.tones:
            events[at] = replace(note, graces_after=graces)
            return


def _set_lyrics(events: list[Event], lyrics: list[Words], bars: BarLines) -> Counter[Token]:
    """A note past the end of a later verse has only the earlier ones, as a refrain has."""
    verses = [Verse(bars) for _ in range(1 + max(words.verse for words in lyrics))]
    coming, time = deque(lyrics), ZERO
    for at, note in enumerate(events):
        while coming and coming[0].position <= at:
            verses[coming[0].verse].waiting += coming.popleft().items
        if isinstance(note, Note):
            if note.tones and (sung := [number for number, verse in enumerate(verses, 1) if verse.waiting]):
                events[at] = replace(note, lyrics=tuple(verse.syllable_at(time) for verse in verses[: sung[-1]]))
            time += note.duration
    unsung: Counter[Token] = Counter()
    for number, verse in enumerate(verses):
        if left := sum(isinstance(item, Syllable) and bool(item.text) for item in verse.waiting):
            begun = lyrics[: len(lyrics) - len(coming)]
            unsung[next(words.site for words in reversed(begun) if words.verse == number)] += left
    return unsung
