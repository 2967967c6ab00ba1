"""A piece as it is heard: its repeats and jumps unfolded, its ties joined and its signs turned into notes."""

from fractions import Fraction
from itertools import zip_longest
from math import lcm

from jsbach.music.choices import AS_WRITTEN, Choices
from jsbach.music.events import Meter
from jsbach.music.form import Tally
from jsbach.music.key import Key
from jsbach.music.performance import pace
from jsbach.music.performance.accompaniment import accompaniment
from jsbach.music.performance.line import cues, lines_of
from jsbach.music.performance.model import Performance, PlayedNote, Sound, Track
from jsbach.music.performance.player import Player
from jsbach.music.performance.route import follow, legs_of, sing_verses
from jsbach.music.score import Score

__all__ = ["Performance", "PlayedNote", "Sound", "Track", "leaps", "perform"]

_COARSEST_RESOLUTION = 1920  # ticks in a whole note: room for ornaments
# Ticks are exact unless a piece mixes so many odd lengths that they would be finer than this.
_FINEST_RESOLUTION = 2**72
_WIDEST_PAN = 0.3


def perform(score: Score, choices: Choices = AS_WRITTEN) -> Performance:
    """One track for each voice, in order, and then the accompaniment's."""
    plain = choices.plain or score.strict
    performance, tally = Performance(score.title, _resolution(score)), Tally()
    lines = lines_of(score, performance.resolution)
    follow(lines, score.part_order, tally, jumps=not plain)
    sing_verses(lines, choices.verse, tally)

    performance.meters = {cue.tick: cue.sign for cue in cues(lines, Meter)}
    performance.keys = {cue.tick: cue.sign for cue in cues(lines[:1], Key)}
    performance.tempi = pace.tempi(lines, score.opening_tempo)
    swings = pace.swings(lines, score.rhythm, plain)
    for line in lines:
        line.heard = pace.swung_times(line, swings)
    if not plain:
        performance.tempi = pace.with_fermatas(performance.tempi, lines)

    for number, (voice, line) in enumerate(zip(score.voices, lines, strict=True)):
        track = Track(voice.name, number, passages=line.passages, followed=voice.followed)
        Player(performance, track, line, tally, plain).play()
        if not score.rounded:  # where the page only comes near, its last note may end later than the true one
            track.end = max(track.end, line.end)
        if voice.muted:
            track.sounds.clear()
        performance.tracks.append(track)
    _seat(score, performance.tracks)
    if choices.chords or not plain:
        performance.tracks += accompaniment(lines, swings, choices.chords, tally)
    return performance


def leaps(score: Score) -> list[tuple[Fraction, Fraction | None]]:
    """Where the jumps leave the page and where they go on, in whole notes and in playing order. None is a fine."""
    resolution = _resolution(score)
    legs = legs_of(lines_of(score, resolution), score.part_order)
    return [
        (Fraction(leg.end, resolution), Fraction(following.start, resolution) if following else None)
        for leg, following in zip_longest(legs, legs[1:])
        if leg.end is not None
    ]


def _resolution(score: Score) -> int:
    denominators = set()
    for voice in score.voices:
        for note in voice.notes:
            denominators.add(note.duration.denominator)
            for tone in note.tones:
                if tone.length is not None:
                    denominators.add(tone.length.denominator)
                if tone.delay is not None:
                    denominators.add(tone.delay.denominator)
    resolution = _COARSEST_RESOLUTION
    for denominator in sorted(denominators):
        finer = lcm(resolution, denominator)
        if finer > _FINEST_RESOLUTION:
            return resolution * (_FINEST_RESOLUTION // resolution)
        resolution = finer
    return resolution


def _seat(score: Score, tracks: list[Track]) -> None:
    """Those who are heard sit from left to right. A keyboard's hands, or a voice and its overlays, are one player."""
    players: dict[object, list[Track]] = {}
    for voice, track in zip(score.voices, tracks, strict=True):
        if any(not sound.instrument.drums for sound in track.sounds):
            players.setdefault(("brace", voice.brace) if voice.brace else voice.label or track.voice, []).append(track)
    for seat, player in enumerate(players.values() if len(players) > 1 else ()):
        for track in player:
            track.pan = _WIDEST_PAN * (2 * seat / (len(players) - 1) - 1)
