"""Playing one voice along its route, into a track."""

from operator import attrgetter

from jsbach.music.events import Event, Instrument, Note, Transposition
from jsbach.music.form import Tally
from jsbach.music.performance import signs
from jsbach.music.performance.dynamics import velocities
from jsbach.music.performance.line import Line
from jsbach.music.performance.model import Performance, PlayedNote, Sound, Track
from jsbach.music.pitch import Pitch


class Player:
    """What holds for a note is what is written before it, so a repeat starts again as it did the first time."""

    def __init__(self, performance: Performance, track: Track, line: Line, tally: Tally, plain: bool) -> None:
        self._performance, self._track, self._line, self._tally = performance, track, line, tally
        self._instruments, self._shifts = line.in_force(Instrument()), line.in_force(Transposition(0))
        self._velocities = velocities(line, plain)
        self._readings = {} if plain else signs.readings(line)
        self._tied: dict[int, int] = {}  # the sounds that may go on, as pitch: position in the track

    def play(self) -> None:
        track, line, times = self._track, self._line, self._line.heard
        left_at = 0
        for tick, passage in line.passages:
            if line.shared_meters and passage.start < left_at:  # a program ties only a note that its bar line cut
                self._tied.clear()
            left_at = passage.stop
            run = line.events[passage.start : passage.stop]
            verse = 0 if passage.is_ending and not _has_verse(run, passage.verse) else passage.verse
            offset = tick - line.times[passage.start]
            for index, note in enumerate(run, passage.start):
                if not isinstance(note, Note):
                    continue
                start, end = offset + times[index], offset + times[index + 1]
                track.notes.append(PlayedNote(start, end, index, verse))
                if index in self._readings:
                    self._play_signs(index, start, end)
                else:
                    self._play_note(note, index, start, end)
                if note.lyrics:
                    syllable = note.lyrics[verse if verse < len(note.lyrics) else 0]
                    if syllable and syllable.text:
                        track.syllables.append((start, syllable))
        track.sounds.sort(key=attrgetter("start"))
        track.end = max((sound.start + sound.length for sound in track.sounds), default=0)

    def _play_note(self, note: Note, index: int, start: int, end: int) -> None:
        tied, self._tied = self._tied, {}
        for tone in note.tones:
            since = start if tone.delay is None else start + self._line.ticks(tone.delay)
            length = end - start if tone.length is None else self._line.ticks(tone.length)
            self._strike(tied, index, since, length, tone.pitch, tone.tied, self._velocities[index])

    def _play_signs(self, index: int, start: int, end: int) -> None:
        reading, performance = self._readings[index], self._performance
        seconds = performance.seconds(end) - performance.seconds(start)
        quick = int((end - start) / (seconds * signs.QUICK_NOTES_A_SECOND)) if seconds else 0
        if self._instruments[index].drums:  # a drum has no neighbours, so its trill is a roll
            reading = reading._replace(neighbours=reading.neighbours[:1] * 3)
        strokes = reading.strokes(end - start, max(1, quick), performance.resolution)
        self._tally.add(len(strokes) - len(reading.note.tones), cause="ornaments")
        tied, self._tied = self._tied, {}
        for since, until, pitch, louder, goes_on in strokes:
            velocity = min(127, self._velocities[index] + louder)
            # Only what starts on the beat can go on from the note before: a grace note breaks a tie.
            self._strike({} if since else tied, index, start + since, until - since, pitch, goes_on, velocity)

    def _strike(
        self, tied: dict[int, int], index: int, start: int, length: int, pitch: Pitch, goes_on: bool, velocity: int
    ) -> None:
        """A new sound, or more of one that is `tied`."""
        sounds = self._track.sounds
        key = pitch.midi + self._shifts[index].semitones
        position = tied.pop(key, len(sounds))
        if position < len(sounds):
            sounds[position] = sounds[position]._replace(length=start + length - sounds[position].start)
        else:
            sounds.append(Sound(start, length, key, velocity, self._instruments[index], pitch.alter < 0, index))
        if goes_on:
            self._tied[key] = position


def _has_verse(events: list[Event], verse: int) -> bool:
    return any(isinstance(note, Note) and any(note.lyrics[verse : verse + 1]) for note in events)
