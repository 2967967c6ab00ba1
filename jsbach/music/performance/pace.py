"""What bends time: changes of tempo, fermatas and swing."""

from bisect import bisect_right
from fractions import Fraction
from itertools import pairwise

from jsbach.music.events import Meter, Note, Swing, Tempo, TempoRamp
from jsbach.music.marks import FERMATAS
from jsbach.music.performance.line import Changes, Line, Stretch, by_time, cues_of

_RAMP_STEPS_IN_A_WHOLE_NOTE, _MOST_RAMP_STEPS = 16, 128

Swings = Changes[Swing | None]


def tempi(lines: list[Line], opening: Tempo | None) -> dict[int, Fraction]:
    """Quarter notes a minute, from each tick on."""
    opening = opening or Tempo()
    # Whoever lands after the start of a ramp finds it finished.
    finished = [(time + 1, Tempo(ramp.quarters_per_minute)) for time, ramp in by_time(lines, TempoRamp)]
    written = Changes(opening, [*finished, *by_time(lines, Tempo)])
    played = cues_of(lines, lambda line: sorted(_tempo_signs(line), key=lambda item: item[0]), written.at)
    played.sort(key=lambda cue: (cue.tick, isinstance(cue.sign, TempoRamp)))
    limits = [*(cue.tick for cue in played[1:]), max((line.end for line in lines), default=0)]
    now = opening.quarters_per_minute
    found = {0: now}
    for (tick, sign), limit in zip(played, limits, strict=False):
        if isinstance(sign, Tempo):
            now = found[tick] = sign.quarters_per_minute
            continue
        steps = max(1, min(int(sign.length * _RAMP_STEPS_IN_A_WHOLE_NOTE), _MOST_RAMP_STEPS))
        start = now.limit_denominator()  # or ramps that are cut short would make ever longer fractions
        length = lines[0].ticks(sign.length)
        for step in range(1, steps + 1):
            if (at := tick + length * step // steps) > limit:
                break
            now = found[at] = start + (sign.quarters_per_minute - start) * step / steps
    return found


def _tempo_signs(line: Line) -> list[tuple[int, Tempo | TempoRamp]]:
    """A ramp goes with the note that it starts on, whichever side of a repeat sign it was put."""
    last = len(line.events) - 1
    ramps = [(min(line.note_from(line.times[index]), last), ramp) for index, ramp in line.signs_of(TempoRamp)]
    return [*line.signs_of(Tempo), *ramps]


def with_fermatas(tempi: dict[int, Fraction], lines: list[Line]) -> dict[int, Fraction]:
    """Half the tempo while any voice holds one, so that bars keep their places in a MIDI file."""
    holds: list[tuple[int, int]] = []
    for line in lines:
        for tick, at in line.as_played([(at, at) for at, mark in line.marks() if mark in FERMATAS]):
            offset = tick - line.times[at]
            holds.append((offset + line.heard[at], offset + line.heard[at + 1]))
    edges: list[int] = []  # a start, its end, the next start...
    for start, end in sorted(holds):
        if edges and start <= edges[-1]:
            edges[-1] = max(edges[-1], end)
        else:
            edges += start, end
    if not edges:
        return tempi
    usual = Changes(tempi[0], tempi.items())
    return {tick: usual.at(tick) / (1 + bisect_right(edges, tick) % 2) for tick in sorted({*tempi, *edges})}


def swings(lines: list[Line], rhythm: str, plain: bool) -> Swings:
    """By time."""
    if plain:
        return Changes(None, ())
    return Changes(Swing.of(rhythm), by_time(lines, Swing))


def swung_times(line: Line, swings: Swings) -> list[int]:
    """When each event is heard, on the clock of the page."""
    if not any(swings.values):
        return line.times
    times = list(line.times)
    notes = [index for index, event in enumerate(line.events) if isinstance(event, Note)]
    for first, second in pairwise(notes):
        start, middle, end = line.times[first], line.times[second], line.times[second + 1]
        if middle - start == end - middle:
            heard = swung(start, end, line.stretch_at(start), swings, line.resolution)
            times[first + 1 : second + 1] = [heard] * (second - first)
    return times


def swung(start: int, end: int, stretch: Stretch, swings: Swings, resolution: int) -> int:
    """Where two equal notes meet. They are swung if they share a beat."""
    swing, pair = swings.at(start), resolution // _pairs_in_a_whole_note(stretch.meter)
    is_in_threes = stretch.meter.beats % 3 == 0 and stretch.meter.beat_value >= 8
    place = (start - stretch.downbeat) % stretch.bar_length
    if swing and end - start == pair and place % pair == 0 and end <= stretch.end and not is_in_threes:
        return start + min(max(1, pair * swing.long // (swing.long + swing.short)), pair - 1)
    return (start + end) // 2


def _pairs_in_a_whole_note(meter: Meter) -> int:
    return 8 if (meter.beats, meter.beat_value) == (2, 4) else 4
