"""A score cut into one for each player."""

import re
import unicodedata
from dataclasses import replace
from itertools import count

from jsbach.music.events import ZERO, Bar, Event
from jsbach.music.score import Score, Voice
from jsbach.music.shared_words import has_words, singing_along
from jsbach.music.transposing import is_percussion
from jsbach.music.voices import choir_names

_LONGEST_NAME = 40  # characters, of up to four bytes each; a file's name may have 255 bytes


def parts_of(score: Score) -> dict[str, Score]:
    """Each player's score, by a word that is safe in a file's name and differs from the others in more than case.

    The other voices stay in it unprinted, so that the layout can take their tempi, repeats and headings.
    """
    parts: dict[str, Score] = {}
    taken: set[str] = set()
    repeated = next((voice for voice in score.voices if _has_repeats(voice)), None) if score.barred else None
    sung = [voice for voice in score.voices if has_words(voice)]
    choir = choir_names(score)
    for number, own in enumerate(_players(score.voices), 1):
        name = _player_name([score.voices[at] for at in own], score.barred) or str(number)
        name = choir.get(name, name)
        voices = [replace(voice, printed=at in own) for at, voice in enumerate(score.voices)]
        leader = voices[own[0]]
        if repeated:
            for at in own:
                voices[at].events = _with_repeats(voices[at], repeated)
        if sung and not (leader.brace or is_percussion(leader.events) or any(has_words(voices[at]) for at in own)):
            leader.events = singing_along(leader, sung) or leader.events
        if not (leader.name or leader.brace) and not all(voice.printed for voice in voices):
            leader.name = f"Voice {name}" if name.isdigit() else name
        parts[_distinct(_file_word(name) or str(number), taken)] = replace(score, voices=voices, document=None)
    return parts


def _players(voices: list[Voice]) -> list[list[int]]:
    """The voices of each. A brace is one player; so is a voice with its overlays and its staff's nameless voices."""
    players: dict[object, list[int]] = {}
    named_on_staff: dict[str | None, object] = {}
    for at, voice in enumerate(voices):
        if not voice.printed:
            continue
        player: object = voice.brace or (at if voice.staff is None else (voice.staff, voice.label or voice.name))
        if voice.name and voice.staff is not None:
            named_on_staff[voice.staff] = player
        elif not voice.brace:
            player = named_on_staff.get(voice.staff, player)
        players.setdefault(player, []).append(at)
    playing = [own for own in players.values() if any(note.tones for at in own for note in voices[at].notes)]
    return playing or list(players.values())[:1]


def _has_repeats(voice: Voice) -> bool:
    return any(isinstance(event, Bar) and event.closes_repeat for event in voice.events)


def _with_repeats(voice: Voice, repeated: Voice) -> list[Event]:
    """In the score, one voice's repeat signs run through all the staves. One that is longer has them written out."""
    bars, own = ({time: bar for time, bar in each.timed() if isinstance(bar, Bar)} for each in (repeated, voice))
    if _has_repeats(voice) or bars.keys() - {ZERO} != own.keys() - {ZERO}:
        return voice.events
    events = [bars.get(time, event) if isinstance(event, Bar) else event for time, event in voice.timed()]
    return [bars[ZERO], *events] if ZERO in bars and ZERO not in own else events


def _player_name(voices: list[Voice], barred: bool) -> str:
    if voices[0].brace and not barred:  # a program names its braces
        return voices[0].brace
    names = dict.fromkeys(voice.name for voice in voices if voice.name)
    return " ".join(names or dict.fromkeys(voice.label for voice in voices if voice.label))


def _file_word(name: str) -> str:
    spelled = unicodedata.normalize("NFC", name).replace("♭", "b").replace("♯", "#")
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" or c in "#-" else "_" for c in spelled)
    return re.sub("_+", "_", kept)[:_LONGEST_NAME].strip("_-")


def _distinct(word: str, taken: set[str]) -> str:
    numbered = (word if number == 1 else f"{word}-{number}" for number in count(1))
    free = next(each for each in numbered if each.casefold() not in taken)
    taken.add(free.casefold())
    return free
