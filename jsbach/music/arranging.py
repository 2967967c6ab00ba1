"""A score as the user wants it: at another tempo, in another key, or with fewer voices. Page and sound both follow."""

import re
from dataclasses import replace

from jsbach.errors import UsageError, shortened
from jsbach.music.choices import Choices
from jsbach.music.events import Transposition
from jsbach.music.key import MODES, Key
from jsbach.music.score import Score, Voice, check_tempo
from jsbach.music.shared_words import with_words
from jsbach.music.transposing import Interval, is_percussion, moved_key, opening_key, tonic_of, transposed
from jsbach.music.voices import voices_called, with_voices

_MOST_SEMITONES = 48


def check_choices(choices: Choices) -> None:
    """Refuse what would be wrong for any piece."""
    if choices.tempo is not None:
        check_tempo(choices.tempo)
    if choices.transpose is not None:
        _destination(choices.transpose)
    if choices.verse not in (None, "all") and not (isinstance(choices.verse, int) and choices.verse >= 1):
        raise UsageError(f'the verse must be a number from 1, or all, not "{shortened(str(choices.verse))}"')


def arranged(score: Score, choices: Choices) -> Score:
    check_choices(choices)
    if choices.mute:
        muted = voices_called(score, choices.mute)
        voices = [replace(voice, muted=voice.muted or at in muted) for at, voice in enumerate(score.voices)]
        score = replace(score, voices=voices, document=None)
    kept = voices_called(score, choices.voices) if choices.voices else None
    # The whole piece names the key, so that parts which are made one by one fit together.
    if choices.transpose is not None and any(interval := _interval(score, choices.transpose)):
        voices = [replace(voice, events=transposed(voice.events, interval)) for voice in score.voices]
        score = replace(score, voices=voices, document=None)
    if kept is not None:
        first = voices_called(score, choices.voices[:1])
        voices = [replace(voice, followed=at in first) for at, voice in enumerate(score.voices)]
        score = with_voices(with_words(replace(score, voices=voices), kept), kept)
        if not any(voice.printed for voice in score.voices):
            score = replace(score, voices=[replace(voice, printed=True) for voice in score.voices])
    return score if choices.tempo is None else score.at_tempo(choices.tempo)


def _destination(transpose: int | str) -> int | Key:
    word = str(transpose).strip()
    if re.fullmatch(r"[+-]?[0-9]{1,9}", word):
        if abs(int(word)) > _MOST_SEMITONES:
            raise UsageError(f"a piece can be transposed by at most {_MOST_SEMITONES} semitones, not {word}")
        return int(word)
    if key := Key.named(word):
        return key
    hint = "give semitones, such as 2 or -3, or a key, such as G, Bb or F#m"
    raise UsageError(f'cannot transpose to "{shortened(word)}"', hint=hint)


def _interval(score: Score, transpose: int | str) -> Interval:
    key, wanted = _sounding_key(score), _destination(transpose)
    if isinstance(wanted, int):
        return Interval.of(wanted, key)
    start = tonic_of(key)
    # No transposing makes a major piece minor: asked for A minor, it gets that signature, and is in C.
    if not re.fullmatch(r".[#♯b♭]?", str(transpose).strip()) and _is_major(wanted) != _is_major(key):
        fifths = MODES[key.mode] - MODES[wanted.mode]
        start = tonic_of(moved_key(key, Interval(4 * fifths, 7 * fifths)))
    steps, semitones = Interval.between(start, tonic_of(wanted))
    octaves = (semitones + 5) // 12
    return Interval(steps - 7 * octaves, semitones - 12 * octaves)


def _is_major(key: Key) -> bool:
    return MODES[key.mode] > MODES["dorian"]


def _sounding_key(score: Score) -> Key:
    """That of the first voice which sounds as it is written; failing that, of the first."""

    def shift(voice: Voice) -> int:
        return next((event.semitones % 12 for event in voice.events if isinstance(event, Transposition)), 0)

    voices = [voice for voice in score.voices if not is_percussion(voice.events)]
    voice = min(voices, key=lambda voice: bool(shift(voice)), default=Voice())
    key = opening_key(voice.events) or Key()
    return moved_key(key, Interval.of(shift(voice), key))
