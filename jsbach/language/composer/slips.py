"""Signs for the whole piece that do nothing where they stand, or lack the sign that they refer to."""

from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction

from jsbach.inputs.parsing import Token
from jsbach.language.composer.timeline import Timeline
from jsbach.language.composer.voice import VoiceInProgress
from jsbach.music.events import ZERO, Bar
from jsbach.music.jumps import Jump, Landmark, closes_its_bar, meaning
from jsbach.music.marks import Mark

Slip = tuple[Token, str, str]  # the call, the message and the hint


def timeline_slips(timeline: Timeline, voices: Iterable[VoiceInProgress]) -> Iterator[Slip]:
    late = {site: setting for site, setting in timeline.settings.items() if setting[0]}
    end = max(voice.time for voice in voices) if late or timeline.form else ZERO
    for site, (time, name) in late.items():
        if time >= end:
            hint = "it holds from this voice's time on: put it before the notes that it is for"
            yield site, f"{name} reaches no note, since the piece ends here", hint
    last_repeat = max((time for time, bar in timeline.bars.items() if bar.closes_repeat), default=ZERO)
    landmarks = Counter(meaning(mark) for _, mark in timeline.landmarks)
    for (time, sign), site in timeline.form.items():
        if slip := _misplaced(sign, time, end) or _unmatched(sign, time < last_repeat, landmarks):
            yield site, *slip


def _misplaced(sign: Bar | Mark, time: Fraction, end: Fraction) -> tuple[str, str] | None:
    closes = sign.closes_repeat if isinstance(sign, Bar) else closes_its_bar(sign)
    opens = sign.opens_repeat or sign.ending if isinstance(sign, Bar) else not closes
    if closes and not time:
        return "no note comes before this sign", "it goes at this voice's time: put it after the voice's notes"
    if opens and not closes and time >= end:
        return "no note follows this sign", "it goes at this voice's time: put it before the notes that it opens"
    return None


def _unmatched(
    sign: Bar | Mark, repeat_follows: bool, landmarks: Counter[Jump | Landmark | None]
) -> tuple[str, str] | None:
    if isinstance(sign, Bar):
        if sign.opens_repeat and not repeat_follows:
            return "this repeat is never closed, so it is played once", 'put Bar ":|" at its end'
    elif isinstance(jump := meaning(sign), Jump):
        if jump.to_segno and not landmarks[Landmark.SEGNO]:
            return "there is no segno to go back to", 'put Bar "segno" there, or write "D.C." for the start'
        if jump.until is Landmark.FINE and not landmarks[Landmark.FINE]:
            return "there is no fine to stop at", 'put Bar "fine" where the piece ends'
        if jump.until is Landmark.CODA and landmarks[Landmark.CODA] + landmarks[Landmark.TO_CODA] < 2:
            return "a coda needs two signs", 'put Bar "to coda" where to leave, and Bar "coda" where to go on'
    return None
