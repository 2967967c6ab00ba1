"""What the player is told of a piece: its parts, its notes in each verse, and their words. See player/piece.d.ts."""

from dataclasses import asdict, replace
from typing import Any, Literal

from jsbach.errors import printable
from jsbach.music.choices import Choices
from jsbach.music.marks import DEFAULT_VELOCITY
from jsbach.music.performance import Performance, Sound, Track, perform
from jsbach.music.score import Score
from jsbach.music.verses import sung_lines
from jsbach.music.voices import choir_names
from jsbach.output.notation.model import Sheet
from jsbach.output.web.sampler import Sampler
from jsbach.output.web.timeline import Timeline

Json = dict[str, Any]
Verse = int | Literal["all"] | None

_MOST_NOTES_IN_ALL_VERSES = 100_000  # past this, only the chosen verse is offered
_LOUDNESS_CURVE = 1.66  # from velocity to amplitude


class Practice:
    def __init__(self, score: Score, sheet: Sheet, choices: Choices, own_waveforms: bool) -> None:
        self._score = score
        self._sheet = sheet
        self._choir = choir_names(score)
        self._chosen = choices.verse
        self._is_accompanied = any(track.voice is None and track.sounds for track in perform(score, choices).tracks)
        # All that could be heard is played, and the mixer then leaves out what was not asked for.
        whole = replace(score, voices=[replace(voice, muted=False) for voice in score.voices])
        choices = replace(choices, chords=choices.chords or not self._is_accompanied)
        self._verses = {verse: perform(whole, replace(choices, verse=verse)) for verse in _verses(score, choices.verse)}
        tracks = [track for performance in self._verses.values() for track in performance.tracks if track.sounds]
        self._patches = {at: voice.patch for at, voice in enumerate(score.voices) if voice.patch and own_waveforms}
        self.sampler = Sampler(sound for track in tracks if track.voice not in self._patches for sound in track.sounds)
        self._players = _players(score, {track.voice for track in tracks})
        self._part_of = {voice: part for part, voices in enumerate(self._players) for voice in voices}

    def data(self) -> Json:
        takes: list[Json] = []
        verses: dict[Verse, Json] = {}
        for verse, performance in self._verses.items():
            if (take := self._take(performance)) not in takes:
                takes.append(take)
            verses[verse] = {"take": takes.index(take), "singers": self._singers(performance)}
        # Where repeats carry the verses, several choices come to the same.
        distinct = {verse: it for verse, it in verses.items() if verse == next(v for v in verses if verses[v] == it)}
        return {
            "parts": [self._part(number) for number in range(len(self._players))],
            "timbres": [*(slot._asdict() for slot in self.sampler.slots), *map(asdict, self._patches.values())],
            "takes": takes,
            "verses": [{"name": str(verse or "as written"), **it} for verse, it in distinct.items()],
            "verse": list(distinct.values()).index(verses[self._chosen]),
        }

    def _part(self, number: int) -> Json:
        voices = self._players[number]
        if voices[0] is None:
            return {"name": "Accompaniment", "muted": not self._is_accompanied, "lines": []}
        voice = self._score.voices[voices[0]]
        lines = [at for at, line in enumerate(self._sheet.lines) if line.voice in voices]
        label = self._choir.get(voice.label, voice.label) or str(number + 1)
        name = voice.name or ("Tune" if self._players[1:] in ([], [[None]]) else _called(label))
        return {"name": " ".join(printable(name).split()), "muted": voice.muted, "lines": lines}

    def _take(self, performance: Performance) -> Json:
        timeline = Timeline(performance, self._sheet)
        timbres = {voice: at for at, voice in enumerate(self._patches, len(self.sampler.slots))}

        def row(track: Track, sound: Sound) -> tuple[float, float, int, float, int, int]:
            start, end = timeline.seconds(max(0, sound.start)), timeline.seconds(sound.start + sound.length)
            level = round((sound.velocity / DEFAULT_VELOCITY) ** _LOUDNESS_CURVE, 2)
            timbre = timbres[track.voice] if track.voice in timbres else self.sampler.slot_for(sound)
            return start, end, sound.pitch, level, self._part_of[track.voice], timbre

        return {
            "duration": timeline.seconds(performance.end),
            "sounds": sorted(row(track, sound) for track in performance.tracks for sound in track.sounds),
            "symbols": timeline.symbols(),
            "bars": timeline.bars(),
        }

    def _singers(self, performance: Performance) -> list[Json]:
        singers = []
        for track in performance.tracks:
            if track.syllables and track.voice in self._part_of:
                lines = sung_lines(performance, track)
                rounded = [[(round(start, 4), text, gap) for start, text, gap in line] for line in lines]
                singers.append({"name": self._part(self._part_of[track.voice])["name"], "lines": rounded})
        return singers


def _verses(score: Score, chosen: Verse) -> list[Verse]:
    count = max((note.last_verse for voice in score.voices for note in voice.notes), default=0)
    if count < 2 or count * score.note_count > _MOST_NOTES_IN_ALL_VERSES:
        return [chosen]
    offered: list[Verse] = [*range(1, count + 1), "all", None, chosen]
    return list(dict.fromkeys(offered))


def _players(score: Score, sounding: set[int | None]) -> list[list[int | None]]:
    """The voices under each switch of the mixer. An overlay goes with its voice, and None is the accompaniment."""
    players: dict[object, list[int | None]] = {}
    for at, voice in enumerate(score.voices):
        players.setdefault(voice.label or at, []).append(at)
    players[None] = [None]
    return [voices for voices in players.values() if sounding.intersection(voices)]


def _called(label: str) -> str:
    return f"Voice {label}" if len(label) < 3 else label[0].upper() + label[1:]
