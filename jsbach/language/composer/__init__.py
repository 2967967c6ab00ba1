"""Collects what a program plays into a `Score`."""

from copy import copy
from itertools import groupby

from jsbach.errors import JSBachError, Notify, ignore, limits
from jsbach.inputs.parsing import Token
from jsbach.language.composer.doubts import Doubts
from jsbach.language.composer.scoring import scored
from jsbach.language.composer.timeline import Timeline
from jsbach.language.composer.voice import VoiceInProgress, Words
from jsbach.language.marks import GRACE, Grace, Under
from jsbach.language.values import NoteValue, Value, as_note, described
from jsbach.music.events import ZERO, Note
from jsbach.music.key import Key
from jsbach.music.lyrics import LyricItem
from jsbach.music.marks import Ornament
from jsbach.music.score import Score

_FIRST_VOICE = "1"
_MOST_GRACES = 64


class Composer:
    def __init__(self, notify: Notify = ignore) -> None:
        self.title = ""
        self.name = ""
        self.voice = VoiceInProgress(ZERO)
        self.voices = {_FIRST_VOICE: self.voice}
        self.timeline = Timeline()
        self.doubts = Doubts(notify)
        self.synced_at = ZERO
        self._unsynced = {_FIRST_VOICE}  # the voices that may have passed `synced_at`
        self._voice_name = _FIRST_VOICE
        self._notes = 0
        self._syllables = 0

    def copy(self) -> "Composer":
        twin = copy(self)
        twin.voices = {name: voice.copy() for name, voice in self.voices.items()}
        twin.voice = twin.voices[self._voice_name]
        twin.timeline, twin._unsynced = self.timeline.copy(), set(self._unsynced)
        return twin

    # Notes

    def play(self, value: Value, site: Token) -> None:
        voice = self.voice
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, int):
                self._count(1)
                self._add(Note(voice.duration, voice.tones_of(item)), site)
            elif isinstance(item, NoteValue) and not item.marks:
                self._count(1)
                tones = () if item.step is None else voice.tones_of(item.step, item.alter)
                self._add(Note(item.duration or voice.duration, tones), site)
            elif members := item if isinstance(item, list) else [item]:
                self._count(len(members))
                self._play_together([_as_member(member) for member in members], site)

    def _play_together(self, members: list[NoteValue], site: Token) -> None:
        """A chord, a note or a rest. Grace notes are no part of a chord, and come before it."""
        if not (marks := [mark for member in members for mark in member.marks]):
            self._add(self._note_of(members, site), site)
            return
        self.doubts.check_marks(marks, self.voice, site)
        for grace, together in groupby(members, lambda member: member.grace):
            if grace:
                self._add_grace(self._note_of(list(together), site), grace)
        if sounding := [member for member in members if not member.grace]:
            marks = [mark for member in sounding for mark in member.marks]
            note = self._note_of(sounding, site)
            note.marks = tuple(dict.fromkeys(mark for mark in marks if isinstance(mark, Ornament)))
            self._add(note, site)
            if lines := {mark.line: mark for mark in marks if isinstance(mark, Under)}:
                self.voice.lines[len(self.voice.events) - 1] = list(lines.values())

    def _note_of(self, members: list[NoteValue], site: Token) -> Note:
        self.doubts.check_chord(members, site)
        tones = (self.voice.tones_of(member.step, member.alter)[0] for member in members if member.step is not None)
        by_pitch = {tone.pitch.midi: tone for tone in tones}
        return Note(members[0].duration or self.voice.duration, tuple(by_pitch.values()))

    def _add(self, note: Note, site: Token) -> None:
        if self.voice.waiting:
            self.doubts.reach(self.voice, note)
        if self.voice.drums:
            self.doubts.check_drums(note, site)
        self.voice.add(note)

    def _add_grace(self, note: Note, grace: Grace) -> None:
        if len(self.voice.graces) >= _MOST_GRACES:
            raise JSBachError(f"a note has too many grace notes: the limit is {_MOST_GRACES}")
        self.voice.graces += (note,)
        if not self.voice.has_played:
            self.voice.waiting[GRACE] = grace.site

    def _count(self, notes: int) -> None:
        self._notes += notes
        if self._notes > limits.NOTES:
            raise JSBachError(f"the piece is too long: the limit is {limits.NOTES:,} notes")

    def add_lyrics(self, items: list[LyricItem], verse: int, site: Token) -> None:
        self._syllables += len(items)
        if self._syllables > limits.NOTES:
            raise JSBachError(f"the lyrics have too many syllables: the limit is {limits.NOTES:,}")
        if items:
            self.voice.lyrics.append(Words(len(self.voice.events), verse, items, site))

    def check_move(self, site: Token, before: Value, after: Value) -> None:
        """Notes were moved by steps."""
        self.doubts.check_move(before, after, self.voice.key, site)

    # Voices

    def switch_to(self, name: str, site: Token) -> None:
        if name not in self.voices:
            if len(self.voices) > limits.VOICES:
                raise JSBachError(f"the piece has too many voices: the limit is {limits.VOICES:,}")
            voice = VoiceInProgress(self.synced_at)
            if self.voice.key != Key():
                voice.set_key(self.voice.key)
            self.doubts.check_new_voice(name, voice, self.voice, site)
            self.voices[name] = voice
            self.check_bar_lines()
        self.voice, self._voice_name = self.voices[name], name
        self._unsynced.add(name)
        self._catch_up()

    def sync(self) -> None:
        """The other voices get their rests when they go on, so that this takes no time for each of them."""
        self.synced_at = max(self.synced_at, *(self.voices[name].time for name in self._unsynced))
        self._unsynced = {self._voice_name}
        self._catch_up()

    def _catch_up(self) -> None:
        if self.synced_at and self.voice.time < self.synced_at:
            self._count(self.voice.has_played)
            self.voice.pad_to(self.synced_at)

    def check_bar_lines(self) -> None:
        if len(self.timeline.bars) * len(self.voices) > limits.NOTES:
            raise JSBachError(f"the piece has too many bar lines: the limit is {limits.NOTES:,} in all voices together")

    # The result

    def score(self) -> Score:
        return self._scored()[0]

    def finish(self) -> Score:
        """The score of a program that has run to its end, which shows what it set in vain."""
        score, unsung = self._scored()
        if self._notes:
            self.doubts.check_end(self.voices, self.timeline, unsung)
        return score

    def _scored(self) -> tuple[Score, dict[Token, int]]:
        played = {name: voice for name, voice in self.voices.items() if voice.has_played}
        if list(played) == [_FIRST_VOICE]:
            played = {"": played[_FIRST_VOICE]}
        voices, unsung = scored(played, self.timeline, self.synced_at)
        return Score(title=self.title, composer=self.name, voices=voices), unsung


def _as_member(value: Value) -> NoteValue:
    if isinstance(value, list):
        raise JSBachError(f"a chord holds only notes, not {described(value)}", hint="++ joins lists end to end")
    return as_note(value)
