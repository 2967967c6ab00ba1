"""Warnings that need a run: what is allowed, but is unlikely to be what was meant. Each place gets one at most."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from jsbach.errors import Notify, counted, shortened, warning
from jsbach.inputs.parsing import Token
from jsbach.language.composer.slips import Slip, timeline_slips
from jsbach.language.composer.timeline import Timeline
from jsbach.language.composer.voice import VoiceInProgress
from jsbach.language.marks import GRACE, Drum, NoteMark, Under
from jsbach.language.tokens import place_of
from jsbach.language.values import NoteValue, Value
from jsbach.music import drums
from jsbach.music.events import Note
from jsbach.music.key import Key
from jsbach.music.pitch import Pitch

_REACH_RESTS = "Duration", "Words", "Symbol"
_INHERITED_KEY = "inherited key"  # waits like a setting, at the `Voice` that took it
_SCALE_RUN = 4  # notes by step, in a row: a tune, and no chord


class Doubts:
    def __init__(self, notify: Notify) -> None:
        self._notify = notify
        self._warned: set[Token] = set()
        self._reached: set[Token] = set()  # a call in a loop or a procedure need not reach a note every time
        self._voice_names: dict[str, str] = {}

    def warn(self, site: Token, message: str, hint: str | None) -> None:
        if site not in self._warned:
            self._warned.add(site)
            self._notify(warning(message, place_of(site), hint))

    # Settings that reach no note

    def use(self, voice: VoiceInProgress, *settings: str) -> None:
        self._reached.update(voice.waiting.pop(name) for name in settings if name in voice.waiting)

    def reach(self, voice: VoiceInProgress, note: Note) -> None:
        site = voice.waiting.get(_INHERITED_KEY)
        if site and note.tones and "Key" not in voice.waiting and not voice.drums and voice.time < voice.key_since:
            message = "this voice takes the key of the voice before it, but starts before that voice changed to it"
            self.warn(site, message, "give it its own Key before its first note")
        self.use(voice, *(voice.waiting if note.tones else _REACH_RESTS))

    def check_end(self, voices: Mapping[str, VoiceInProgress], timeline: Timeline, unsung: Mapping[Token, int]) -> None:
        found = [*self._idle_in_voices(voices), *timeline_slips(timeline, voices.values())]
        for site, count in unsung.items():
            hint = "each syllable takes a note: join two on one note with ~, or check the hyphens"
            found.append((site, f"the lyrics have {counted(count, 'syllable')} more than there are notes", hint))
        for site, message, hint in sorted(found, key=lambda each: place_of(each[0])):
            self.warn(site, message, hint)

    def _idle_in_voices(self, voices: Mapping[str, VoiceInProgress]) -> Iterator[Slip]:
        for number, (name, voice) in enumerate(voices.items()):
            for setting, site in voice.waiting.items():
                if site in self._reached or setting == _INHERITED_KEY:
                    continue
                if setting == GRACE:
                    yield site, "no note follows these grace notes", "play them before the note that they lead to"
                elif voice.has_played:
                    yield (
                        site,
                        f"{setting} reaches no note",
                        "put it before the notes that it is for, after their Voice",
                    )
                elif number == 0:
                    hint = "it holds for one voice only: put it after the Voice that it is for"
                    yield site, f"{setting} reaches no note, since voice 1 plays none", hint
                else:
                    hint = "it holds for one voice only: play notes before the next Voice"
                    yield site, f'{setting} reaches no note, since the voice "{shortened(name)}" plays none', hint

    # Voices

    def check_new_voice(self, name: str, new: VoiceInProgress, former: VoiceInProgress, site: Token) -> None:
        if "Key" in former.waiting:
            new.waiting["Key"] = former.waiting["Key"]
        elif former.key_since > new.time:
            new.key_since, new.waiting[_INHERITED_KEY] = former.key_since, site
        twin = self._voice_names.setdefault(" ".join(name.lower().split()), name)
        if twin != name and len(name) > 1:
            hint = f'to go on in that one, write Voice "{shortened(twin)}"'
            self.warn(site, f'"{shortened(name)}" is a new voice, though there is a voice "{shortened(twin)}"', hint)

    # Notes

    def check_chord(self, members: list[NoteValue], site: Token) -> None:
        if len(members) < _SCALE_RUN or site in self._warned:
            return
        steps = [member.step for member in members if member.step is not None and not member.is_drum]
        moves = "".join("s" if abs(after - before) == 1 else "-" for before, after in pairwise(steps))
        if "s" * (_SCALE_RUN - 1) in moves or len({member.duration for member in members} - {None}) > 1:
            message = f"a list inside a played list is a chord, so these {len(members)} notes sound at once"
            self.warn(site, message, "to play one tune after another, join them: verse ++ chorus")

    def check_marks(self, marks: list[NoteMark], voice: VoiceInProgress, site: Token) -> None:
        under = {mark for mark in marks if isinstance(mark, Under)}
        if len(under) > len({mark.line for mark in under}):
            message = "a list inside a played list is a chord, so the notes of this slur or hairpin sound at once"
            self.warn(site, message, 'join it to the notes around it: {C} ++ (Mark {D E} "slur")')
        for mark in () if voice.drums else marks:
            if isinstance(mark, Drum):
                message = "this drum is played in a voice that has no drums, so it sounds as a low note"
                self.warn(mark.site, message, 'give it a voice of its own, with Instrument "drums"')

    def check_drums(self, note: Note, site: Token) -> None:
        for tone in note.tones:
            if tone.pitch.midi not in drums.NAMES:
                self.warn(site, f"{tone.pitch} is no drum, so it may be silent", 'name the drum: (Drum "snare")')

    def check_move(self, before: Value, after: Value, key: Key, site: Token) -> None:
        """`Load`, `Scale` and their kin write out even the key's naturals, and each stays on its note."""
        if site in self._warned or not (old := _spelled_out(before)):
            return
        if not any(pitch.alter == 0 == key.alters[pitch.letter] for pitch in old):
            return
        new = _spelled_out(after)
        is_transposed = len(old) > 1 and len({b.midi - a.midi for a, b in zip(old, new, strict=False)}) == 1
        if not is_transposed and any(pitch.alter != key.alters[pitch.letter] for pitch in new):
            message = "these notes have every accidental written out, and keep them as they move, so they leave the key"
            hint = "set their Key and move (InKey notes) instead; (Transpose notes n) moves by semitones"
            self.warn(site, message, hint)


def _spelled_out(notes: Value) -> list[Pitch]:
    """The pitches of notes and chords, if each has its accidental."""
    pitches = []
    for item in notes if isinstance(notes, list) else [notes]:
        for note in item if isinstance(item, list) else [item]:
            if not isinstance(note, NoteValue) or (note.step is not None and note.alter is None):
                return []
            if note.step is not None and note.alter is not None and not note.is_drum:
                pitches.append(Pitch(note.step, note.alter))
    return pitches
