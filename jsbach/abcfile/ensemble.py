"""The voices of a tune while it is being read, and what is said of all of them at once."""

import re
from dataclasses import replace
from typing import Any

from jsbach.abcfile.context import Context, Conventions
from jsbach.abcfile.keys import Setup
from jsbach.abcfile.overlays import length_of
from jsbach.abcfile.spelling import Head, TypedBar
from jsbach.abcfile.voice import VoiceReader
from jsbach.errors import JSBachError, limits
from jsbach.music.events import Bar, Event, Meter, Note, Tempo, TextBlock, TextStyle
from jsbach.music.marks import Mark


class Ensemble:
    def __init__(self, conventions: Conventions, defaults: Context) -> None:
        self.conventions = conventions
        self.defaults = defaults
        self.voices: dict[str, VoiceReader] = {}
        self.chosen: VoiceReader | None = None  # None until music or a V: field: till then, fields are for all voices
        self.latest: VoiceReader | None = None  # that of the latest line of notes
        self.names_voices = False
        self.tempo: Tempo | None = None
        self.opening: list[Event] = []  # signs from before any voice began
        self.opening_marks: list[Mark] = []
        self.staves: list[list[str]] = []  # the words and brackets of each %%score
        self.programs: dict[int, int] = {}  # by MIDI channel, from 1
        self._entries: dict[str, tuple[VoiceReader, int]] = {}  # late voices: whom each joins, after how many events
        self._implied_rests = 0

    @property
    def voice(self) -> VoiceReader:
        if self.chosen is None:
            self.chosen = self.named(next(iter(self.voices), "1"))
        return self.chosen

    @property
    def context(self) -> Context:
        return self.chosen.context if self.chosen else self.defaults

    def named(self, identifier: str) -> VoiceReader:
        if identifier not in self.voices:
            if len(self.voices) >= limits.VOICES:
                raise JSBachError(f"the tune has too many voices: the limit is {limits.VOICES:,}")
            self.voices[identifier] = VoiceReader(self.defaults, self.conventions)
        return self.voices[identifier]

    def change(self, **changes: Any) -> None:
        """The current voice's context, or before there is one, everyone's."""
        if not self.chosen:
            self.defaults = replace(self.defaults, **changes)
        for voice in [self.chosen] if self.chosen else self.voices.values():
            voice.context = replace(voice.context, **changes)

    def switch(self, identifier: str, setup: Setup) -> None:
        self.names_voices = True
        voice = self.chosen = self.named(identifier)
        if identifier in self._entries:
            self._catch_up(voice, *self._entries.pop(identifier))
        if setup.changes:
            self.change(**setup.changes)
        voice.name = setup.name or voice.name
        voice.merges = voice.merges or "merge" in setup.words

    def add_sign(self, sign: Event) -> None:
        (self.chosen.events if self.chosen and self.latest else self.opening).append(sign)

    def add_text(self, lines: list[str], style: TextStyle) -> None:
        """After the music so far. Lines that follow each other make one block."""
        events = self.latest.events if self.latest else self.opening
        if events and isinstance(before := events[-1], TextBlock) and before.style is style:
            events[-1] = TextBlock((*before.lines, *lines), style)
        elif any(lines):
            events.append(TextBlock(tuple(lines), style))

    def set_staves(self, staves: str) -> None:
        """A voice that a later %%score adds starts where the others have come to."""
        words = re.findall(r"[(){}]|[^\s(){}\[\]|*]+", staves)
        if not self.latest:
            self.staves.clear()
        elif self.staves:
            added = set(words) - set(self.staves[-1])
            self._entries |= dict.fromkeys(added, (self.latest, len(self.latest.events)))
        self.staves.append(words)

    def _catch_up(self, voice: VoiceReader, leader: VoiceReader, stop: int) -> None:
        """Give it hidden rests for the bars that it has missed."""
        context, own = voice.context, length_of(voice.events)
        length = -own
        for event in leader.events[:stop]:
            if isinstance(event, Note):
                length += event.duration
            elif isinstance(event, Meter) and length >= 0:
                voice.context = replace(voice.context, meter=event)
            elif isinstance(event, Bar) and (length > 0 or not own):
                self.imply_rests(1)
                if length:
                    voice.add_note([Head(None, None, length)], beamed=False, hidden=True)
                voice.add_bar(TypedBar(event), leader.bar_offsets[0])
                length *= 0
        if length > 0:
            voice.add_note([Head(None, None, length)], beamed=False, hidden=True)
        voice.context = replace(context, meter=voice.context.meter)

    def imply_rests(self, bars: int) -> None:
        """A few characters can ask for more of them than could be engraved."""
        self._implied_rests += bars
        if self._implied_rests > limits.ENGRAVED_NOTES:
            raise JSBachError(f"the tune has too many bars of rest: the limit is {limits.ENGRAVED_NOTES:,}")
