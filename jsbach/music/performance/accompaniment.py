"""Chord symbols, played in a pattern on two more tracks."""

import re
from bisect import bisect_right
from collections.abc import Container, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from jsbach.music.chords import Chord, chords_in, is_silence
from jsbach.music.events import Accompaniment, Instrument, Meter, Transposition
from jsbach.music.form import Tally
from jsbach.music.marks import ChordSymbol
from jsbach.music.performance.dynamics import velocities
from jsbach.music.performance.line import Changes, Line
from jsbach.music.performance.model import Sound, Track
from jsbach.music.performance.pace import Swings, swung

_LOWEST_BASS, _LOWEST_ROOT = 36, 48
_BASS_LEVEL, _CHORD_LEVEL = 0.8, 0.65  # of the tune's
_SINGLE_NOTES = "ghij"  # of the chord, from its root up; as capitals, an octave lower
_STEPS_IN_A_BAR = 32  # its weight against the limit
_MOST_BEATS = 48  # in a usual pattern
_STROKE = re.compile(r"([A-Za-z])([1-9][0-9]?)?")


class _Harmony(NamedTuple):
    bass: int
    chord: list[int]


def accompaniment(lines: list[Line], swings: Swings, asked: bool, tally: Tally) -> list[Track]:
    """No tracks, unless it is `asked` for or the tune itself asks."""
    if not asked and not any(line.signs_of(Accompaniment) for line in lines):
        return []
    symbols = {line: found for line in lines if (found := list(_symbols(line)))}
    if not symbols:
        return []
    settings = _settings(lines, symbols)
    if not any(_is_on(setting, asked) for setting in settings.values):
        return []
    harmonies = Changes(None, (change for line in symbols for change in line.as_played(symbols[line])))
    leader = max(symbols, key=lambda line: line.end)
    levels = velocities(leader, plain=False)
    bass, chords = Track("Bass"), Track("Chords")
    for tick, passage in leader.passages:
        first, last = leader.times[passage.start], leader.times[passage.stop]
        if first == last:
            continue
        # An endless piece is refused before the work, and one whose meter changes on the way at least during it.
        tally.add(0, _STEPS_IN_A_BAR * (last - first) // leader.stretch_at(first).bar_length, "accompaniment")
        for time, until, letter in _strokes(leader, first, last, settings, swings):
            tally.add(0, 1, "accompaniment")
            start, setting = tick + time - first, settings.at(time)
            harmony = harmonies.at(start)
            if not harmony or not _is_on(setting, asked):
                continue
            change = bisect_right(harmonies.places, start)
            length = min([until - time, *(place - start for place in harmonies.places[change : change + 1])])
            level = levels[bisect_right(leader.times, time) - 1]
            for track, pitches, program, velocity, share in (
                (bass, [harmony.bass] * (letter in "fb"), setting.bass_program, setting.bass_velocity, _BASS_LEVEL),
                (chords, _picked(harmony.chord, letter), setting.chord_program, setting.chord_velocity, _CHORD_LEVEL),
            ):
                if velocity := round(level * share) if velocity is None else min(velocity, 127):
                    tally.add(len(pitches), cause="accompaniment")
                    track.sounds += (Sound(start, length, key, velocity, Instrument(program or 0)) for key in pitches)
    bass.end = chords.end = leader.end
    return [bass, chords] if bass.sounds or chords.sounds else []


def _settings(lines: list[Line], with_symbols: Container[Line]) -> Changes[Accompaniment]:
    """By time, each with all that was set before it. A lower voice with no symbols cannot stop those of another."""
    setting, changes = Accompaniment(), []
    signs = [
        (line.times[index], sign)
        for line in lines
        for index, sign in line.signs_of(Accompaniment)
        if sign.playing is not False or line is lines[0] or line in with_symbols
    ]
    for time, sign in sorted(signs, key=lambda item: item[0]):
        setting = replace(setting, **{name: value for name, value in vars(sign).items() if value is not None})
        changes.append((time, setting))
    return Changes(Accompaniment(), changes)


def _is_on(setting: Accompaniment, asked: bool) -> bool:
    return (asked or bool(setting.pattern)) if setting.playing is None else setting.playing


def _symbols(line: Line) -> Iterator[tuple[int, _Harmony | None]]:
    """By index. Text that is no chord lets the one before go on."""
    shifts = Changes(Transposition(0), line.signs_of(Transposition))
    latest = None
    for index, mark in line.marks():
        if not isinstance(mark, ChordSymbol) or index == latest:  # a second symbol on a note is an alternative
            continue
        if (chords := chords_in(mark.text)) or is_silence(mark.text):
            latest = index
            yield index, _voiced(chords[0], shifts.at(index).semitones) if chords else None


def _voiced(chord: Chord, shift: int) -> _Harmony:
    root = _LOWEST_ROOT + (chord.root.midi + shift) % 12
    bass = _LOWEST_BASS + ((chord.bass or chord.root).midi + shift) % 12
    return _Harmony(bass, sorted({root + pitch.midi - chord.root.midi for pitch in chord.pitches}))


def _picked(chord: list[int], letter: str) -> list[int]:
    if (place := _SINGLE_NOTES.find(letter.lower())) >= 0:
        octave, place = divmod(place, len(chord))
        return [chord[place] + 12 * (octave - letter.isupper())]
    return chord if letter in "cb" else []


def _strokes(
    line: Line, first: int, last: int, settings: Changes[Accompaniment], swings: Swings
) -> Iterator[tuple[int, int, str]]:
    """The pattern's letters between two times, each with its start and end. An upbeat gets the end of the pattern."""
    while first < last:
        stretch = line.stretch_at(first)
        downbeat = first - (first - stretch.downbeat) % stretch.bar_length
        until = min(last, stretch.end, downbeat + stretch.bar_length)
        letters, edges = _slots(settings.at(first).pattern or _usual_pattern(stretch.meter))
        times = [downbeat + stretch.bar_length * edge // edges[-1] for edge in edges]
        for at in range(1, len(letters)):
            if times[at] - times[at - 1] == times[at + 1] - times[at]:
                times[at] = swung(times[at - 1], times[at + 1], stretch, swings, line.resolution)
        for letter, start, end in zip(letters, times, times[1:], strict=False):
            if first <= start < min(end, until):
                yield start, min(end, until), letter
        first = until


@lru_cache(maxsize=64)
def _slots(pattern: str) -> tuple[list[str], list[int]]:
    """Its letters, and the edges between them. A number after a letter is its length."""
    strokes = _STROKE.findall(pattern) or [("z", "")]
    return [letter for letter, _ in strokes], [0, *accumulate(int(length or 1) for _, length in strokes)]


def _usual_pattern(meter: Meter) -> str:
    beats = min(meter.beats, _MOST_BEATS)
    if meter.is_compound and not meter.groups:
        return "fzc" * (beats // 3)
    groups = meter.groups or ((2, 2) if meter.bar_length == 1 and beats in (2, 4) else (beats,))
    return "".join("fz" + "cz" * (min(group, beats) - 1) for group in groups)
