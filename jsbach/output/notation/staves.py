"""Putting the voices on staves, and the staves in groups."""

from itertools import groupby
from math import inf

from jsbach.music.events import BASS, TREBLE, BarStyle, Clef
from jsbach.music.score import Score
from jsbach.output.notation import clefs, measures
from jsbach.output.notation.clock import Timed, timed_voices
from jsbach.output.notation.joins import join
from jsbach.output.notation.model import Group, Heading, Line, Measure, Sheet, Staff


def lay_out(score: Score) -> Sheet:
    voices = timed_voices(score)
    on_piano_staff = len(voices) == 1 and not score.barred and clefs.needs_two_staves(voices[0])
    if on_piano_staff:
        upper, lower = _measures(score, [clefs.one_hand(voices[0], upper) for upper in (True, False)])
        groups = [Group(score.voices[0].name, [Staff("", [Line(0, upper)]), Staff("", [Line(0, lower)])])]
    else:
        groups = _grouped(score, [Line(voice, bars) for voice, bars in enumerate(_measures(score, voices))])
    sheet = Sheet(groups, aligned=True, heading=Heading(score.title, score.subtitle, score.rhythm, score.composer))
    sheet.aligned = _even_out(sheet.lines)
    for line in sheet.lines:
        join(line)
        for number, measure in enumerate(line.measures, 1):
            measure.number = number
        line.measures[-1].bar = BarStyle.FINAL
    for group in groups:
        for position, staff in enumerate(group.staves):
            _share(staff, score.barred)
            clefs.choose_clefs(staff, score.barred, (TREBLE, BASS)[position] if on_piano_staff else None)
    return sheet


def _measures(score: Score, voices: list[list[Timed]]) -> list[list[Measure]]:
    if score.barred:
        return [measures.by_bar_lines(voice) for voice in voices]
    bars = list(measures.metered_bars(voices))
    staves = [voice.staff for voice in score.voices]
    is_further = [staff is not None and staff in staves[:at] for at, staff in enumerate(staves)] + [False]
    return [measures.by_meter(voice, bars, hides) for voice, hides in zip(voices, is_further, strict=False)]


def _grouped(score: Score, lines: list[Line]) -> list[Group]:
    sharing: dict[object, list[Line]] = {}
    for line, voice in zip(lines, score.voices, strict=True):
        sharing.setdefault(line.voice if voice.staff is None else voice.staff, []).append(line)
    staves = []
    for together in sharing.values():
        names = dict.fromkeys(score.voices[line.voice].name for line in together)
        staves.append(Staff("\n".join(filter(None, names)), together))
    braces = groupby(staves, lambda staff: score.voices[staff.lines[0].voice].brace or id(staff))
    return [Group("", list(braced)) for _, braced in braces]


def _even_out(lines: list[Line]) -> bool:
    """Give every line as many measures as the longest, and say whether they all agree."""
    longest = max((line.measures for line in lines), key=len)
    aligned = True
    for line in lines:
        pairs = zip(line.measures, longest, strict=False)
        aligned = aligned and all((mine.length, mine.meter) == (other.length, other.meter) for mine, other in pairs)
        line.measures += [measures.silent_copy(measure) for measure in longest[len(line.measures) :]]
    return aligned


def _share(staff: Staff, as_written: bool) -> None:
    """Number the lines that show in each bar, so that their stems part. The first line takes over the clefs."""
    if len(staff.lines) == 1:
        return
    for bars in zip(*(line.measures for line in staff.lines), strict=True):
        showing = [bar for bar in bars if not all(symbol.note.hidden for symbol in bar.symbols)]
        if not as_written:
            showing.sort(key=_height, reverse=True)
        for layer, bar in enumerate(showing if len(showing) > 1 else (), 1):
            bar.layer = layer
    first, *others = (line.measures[0].symbols[0] for line in staff.lines)
    if not any(isinstance(sign, Clef) for sign in first.signs):
        first.signs += tuple(sign for other in others for sign in other.signs if isinstance(sign, Clef))[:1]


def _height(bar: Measure) -> float:
    steps = [tone.pitch.step for symbol in bar.symbols for tone in symbol.tones]
    return sum(steps) / len(steps) if steps else inf
