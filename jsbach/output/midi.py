"""A `Performance` as a Standard MIDI File: a track for tempo, meter and key, then one for each voice."""

import io
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import cycle
from math import gcd
from operator import itemgetter
from typing import Any

import mido

from jsbach.errors import JSBachError, Notify, counted, ignore, warning
from jsbach.music.instruments import DRUM_CHANNEL, MELODIC_CHANNELS
from jsbach.music.key import Key
from jsbach.music.performance import Performance, Track

_USUAL_DIVISION, _FINEST_DIVISION = 480, 0x7FFF  # ticks in a quarter note
_ROUNDING_DIVISION = 30240  # the largest that still divides by every number up to 10
_LONGEST_DELTA = 0x0FFFFFFF
_SLOWEST_TEMPO = 0xFFFFFF  # microseconds in a quarter note
_MAJOR_KEYS = "Cb Gb Db Ab Eb Bb F C G D A E B F# C#".split()
_MINOR_KEYS = "Abm Ebm Bbm Fm Cm Gm Dm Am Em Bm F#m C#m G#m D#m A#m".split()

# What comes first among the events of one tick.
_NOTE_OFF, _SETTING, _NOTE_ON = range(3)

Timed = tuple[int, int, str, dict[str, Any]]  # tick, order, message type, fields


def write_midi(performance: Performance, notify: Notify = ignore) -> bytes:
    division = _division(performance)
    quarter = performance.resolution // 4

    def tick(time: int) -> int:
        return (2 * time * division + quarter) // (2 * quarter)

    tracks = [_conductor(performance, tick, notify)]
    tracks += [_voice(*pair, tick) for pair in zip(performance.tracks, _channels(performance), strict=True)]
    if lost := sum(not 0 <= sound.pitch <= 127 for track in performance.tracks for sound in track.sounds):
        notify(warning(f"{counted(lost, 'note')} left out of the MIDI file, whose pitches run from 0 to 127 (G9)"))
    file = io.BytesIO()
    mido.MidiFile(ticks_per_beat=division, charset="utf-8", tracks=[_messages(track) for track in tracks]).save(
        file=file
    )
    return file.getvalue()


def _division(performance: Performance) -> int:
    """Ticks that make every start and end exact; failing that, every start."""
    quarter = performance.resolution // 4
    sounds = [sound for track in performance.tracks for sound in track.sounds]
    between_starts = gcd(quarter, *performance.tempi, *{sound.start for sound in sounds})
    exact = quarter // gcd(between_starts, *{sound.length for sound in sounds})
    if exact <= _FINEST_DIVISION:
        return exact * -(-_USUAL_DIVISION // exact)
    exact = quarter // between_starts
    return exact * (_FINEST_DIVISION // exact) or _ROUNDING_DIVISION


def _channels(performance: Performance) -> list[dict[int, int]]:
    """For each track, the channel of each of its programs. Past 15 voices, those with one instrument share."""
    programs = [
        dict.fromkeys(sound.instrument.program for sound in track.sounds if not sound.instrument.drums)
        for track in performance.tracks
    ]
    free = iter(MELODIC_CHANNELS)
    voices = sum(map(bool, programs))
    if voices <= len(MELODIC_CHANNELS):
        return [dict.fromkeys(used, next(free)) if used else {} for used in programs]
    players = Counter(program for used in programs for program in used)
    if len(players) > len(MELODIC_CHANNELS):
        raise JSBachError(
            f"{voices} voices play {len(players)} instruments, but MIDI has only 15 channels for them",
            hint="use at most 15 voices or at most 15 instruments; pages, and --synth builtin, have no such limit",
        )
    # On one channel, a note's end also ends another voice's unison, so the spare channels are dealt out too.
    pools = {program: [next(free)] for program in players}
    for channel in free:
        pools[max(players, key=lambda program: players[program] / len(pools[program]))].append(channel)
    turns = {program: cycle(pool) for program, pool in pools.items()}
    return [{program: next(turns[program]) for program in used} for used in programs]


def _conductor(performance: Performance, tick: Callable[[int], int], notify: Notify) -> list[Timed]:
    events: list[Timed] = [(0, _SETTING, "track_name", {"name": performance.title})]
    for time, quarters in sorted(performance.tempi.items()):
        microseconds = round(Fraction(60_000_000) / quarters)
        events.append((tick(time), _SETTING, "set_tempo", {"tempo": max(1, min(microseconds, _SLOWEST_TEMPO))}))
    if min(performance.tempi.values()) * _SLOWEST_TEMPO < 60_000_000:
        notify(warning("the MIDI file is faster than the piece: it cannot go below 3.6 quarter notes a minute"))
    for time, meter in performance.meters.items():
        if meter.is_printable:
            fields = {"numerator": meter.beats, "denominator": meter.beat_value}
            events.append((tick(time), _SETTING, "time_signature", fields))
    for time, key in performance.keys.items():
        if abs(key.fifths) <= 7:
            events.append((tick(time), _SETTING, "key_signature", {"key": _key_name(key)}))
    events.append((tick(performance.end), _NOTE_ON, "end_of_track", {}))  # keeps a closing rest
    return events


def _key_name(key: Key) -> str:
    return (_MINOR_KEYS if key.mode in ("minor", "aeolian") else _MAJOR_KEYS)[key.fifths + 7]


def _voice(track: Track, channels: dict[int, int], tick: Callable[[int], int]) -> list[Timed]:
    events: list[Timed] = [(0, _SETTING, "track_name", {"name": track.name})] if track.name else []
    for time, syllable in track.syllables:
        ending = "" if syllable.hyphen else "\n" if syllable.ends_line else " "
        events.append((tick(time), _SETTING, "lyrics", {"text": syllable.text + ending}))
    playing, channel = None, 0
    for start, length, pitch, velocity, instrument, _, _ in track.sounds:
        if not 0 <= pitch <= 127:
            continue
        on = tick(start)
        if instrument is not playing:
            since = 0 if playing is None else on
            playing, channel = instrument, DRUM_CHANNEL if instrument.drums else channels[instrument.program]
            events.append((since, _SETTING, "program_change", {"channel": channel, "program": instrument.program}))
        fields = {"channel": channel, "note": pitch, "velocity": velocity}
        events += (on, _NOTE_ON, "note_on", fields), (max(on + 1, tick(start + length)), _NOTE_OFF, "note_off", fields)
    return events


def _messages(events: Iterable[Timed]) -> Iterator[Any]:
    """Made one at a time, as a million notes would fill the memory."""
    now = 0
    for tick, _, kind, fields in sorted(events, key=itemgetter(0, 1)):
        while tick - now > _LONGEST_DELTA:
            now += _LONGEST_DELTA
            yield mido.MetaMessage("marker", time=_LONGEST_DELTA)
        if "channel" in fields:
            yield mido.Message(kind, skip_checks=True, time=tick - now, **fields)
        else:
            yield mido.MetaMessage(kind, time=tick - now, **fields)
        now = tick
