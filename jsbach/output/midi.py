"""A `Performance` as a Standard MIDI File: a track for tempo, meter and key, then one for each voice."""

import struct
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from itertools import cycle
from math import gcd
from operator import itemgetter

from jsbach.errors import JSBachError, Notify, counted, ignore, warning
from jsbach.music.events import Meter
from jsbach.music.instruments import DRUM_CHANNEL, MELODIC_CHANNELS
from jsbach.music.performance import Performance, Track

_USUAL_DIVISION, _FINEST_DIVISION = 480, 0x7FFF  # ticks in a quarter note
_ROUNDING_DIVISION = 30240  # the largest that still divides by every number up to 10
_LONGEST_DELTA = 0x0FFFFFFF
_SLOWEST_TEMPO = 0xFFFFFF  # microseconds in a quarter note
_CLOCKS_IN_A_WHOLE_NOTE = 96

_NOTE_OFF, _NOTE_ON, _CONTROL, _PROGRAM = 0x80, 0x90, 0xB0, 0xC0  # the channel is added to each
_NAME, _LYRIC, _MARKER, _END, _TEMPO, _METER, _KEY = 0x03, 0x05, 0x06, 0x2F, 0x51, 0x58, 0x59  # meta events
_PAN = 10

# Among the events of one tick, notes end first and start last.
_FIRST, _BETWEEN, _LAST = range(3)

Timed = tuple[int, int, bytes]  # tick, order, message


def write_midi(performance: Performance, notify: Notify = ignore) -> bytes:
    division = _division(performance)
    quarter = performance.resolution // 4

    def tick(time: int) -> int:
        return (2 * time * division + quarter) // (2 * quarter)

    chunks = [_chunk(_conductor(performance, tick, notify), tick(performance.end))]  # the end keeps a closing rest
    chunks += [_chunk(_voice(*pair, tick)) for pair in zip(performance.tracks, _channels(performance), strict=True)]
    if lost := sum(not 0 <= sound.pitch <= 127 for track in performance.tracks for sound in track.sounds):
        notify(warning(f"{counted(lost, 'note')} left out of the MIDI file, whose pitches run from 0 to 127 (G9)"))
    return b"".join([b"MThd", struct.pack(">IHHH", 6, 1, len(chunks), division), *chunks])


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
    events = [(0, _meta(_NAME, _text(performance.title)))]
    for time, quarters in sorted(performance.tempi.items()):
        microseconds = max(1, min(round(Fraction(60_000_000) / quarters), _SLOWEST_TEMPO))
        events.append((time, _meta(_TEMPO, microseconds.to_bytes(3))))
    if min(performance.tempi.values()) * _SLOWEST_TEMPO < 60_000_000:
        notify(warning("the MIDI file is faster than the piece: it cannot go below 3.6 quarter notes a minute"))
    events += [(time, _time_signature(meter)) for time, meter in performance.meters.items() if meter.is_printable]
    for time, key in performance.keys.items():
        if abs(key.fifths) <= 7:
            events.append((time, _meta(_KEY, struct.pack("b?", key.fifths, key.mode in ("minor", "aeolian")))))
    return [(tick(time), _BETWEEN, message) for time, message in events]


def _time_signature(meter: Meter) -> bytes:
    """A metronome clicks on the beat, which in 6/8 is a dotted quarter. The last byte counts 32nds in a quarter."""
    click = _CLOCKS_IN_A_WHOLE_NOTE * (3 if meter.is_compound else 1) // meter.beat_value
    return _meta(_METER, bytes((meter.beats, meter.beat_value.bit_length() - 1, min(click, 255), 8)))


def _voice(track: Track, channels: dict[int, int], tick: Callable[[int], int]) -> list[Timed]:
    events: list[Timed] = [(0, _BETWEEN, _meta(_NAME, _text(track.name)))] if track.name else []
    for channel in dict.fromkeys(channels.values()):
        events.append((0, _BETWEEN, bytes((_CONTROL + channel, _PAN, 64 + round(63 * track.pan)))))
    for time, syllable in track.syllables:
        ending = "" if syllable.hyphen else "\n" if syllable.ends_line else " "
        events.append((tick(time), _BETWEEN, _meta(_LYRIC, _text(syllable.text + ending))))
    playing, channel = None, 0
    for start, length, pitch, velocity, instrument, _, _ in track.sounds:
        if not 0 <= pitch <= 127:
            continue
        on, off = tick(start), tick(start + length)
        if instrument is not playing:
            channel = DRUM_CHANNEL if instrument.drums else channels[instrument.program]
            if not instrument.drums:  # there a program would pick another drum kit
                events.append((on if playing else 0, _BETWEEN, bytes((_PROGRAM + channel, instrument.program))))
            playing = instrument
        note_on, note_off = _note(channel, pitch, velocity)
        events += (on, _LAST, note_on), (off if off > on else on + 1, _FIRST, note_off)
    return events


def _chunk(events: list[Timed], end: int = 0) -> bytes:
    events.sort(key=itemgetter(0, 1))
    events.append((max(end, events[-1][0] if events else 0), _LAST, _meta(_END, b"")))
    data = bytearray()
    now = 0
    for tick, _, message in events:
        while tick - now > _LONGEST_DELTA:
            now += _LONGEST_DELTA
            data += _quantity(_LONGEST_DELTA) + _meta(_MARKER, b"")
        data += _quantity(tick - now)
        data += message
        now = tick
    return b"MTrk" + len(data).to_bytes(4) + data


@lru_cache(maxsize=4096)
def _note(channel: int, pitch: int, velocity: int) -> tuple[bytes, bytes]:
    return bytes((_NOTE_ON + channel, pitch, velocity)), bytes((_NOTE_OFF + channel, pitch, velocity))


def _meta(kind: int, data: bytes) -> bytes:
    return bytes((0xFF, kind)) + _quantity(len(data)) + data


def _text(text: str) -> bytes:
    return text.encode(errors="replace")


@lru_cache(maxsize=4096)
def _quantity(number: int) -> bytes:
    """Seven bits a byte, the highest first. The top bit says that more follow."""
    groups = [number & 0x7F]
    while number := number >> 7:
        groups.append(number & 0x7F | 0x80)
    return bytes(reversed(groups))
