"""The voices of a tune while it is being read, and what is said of all of them at once."""

import re
from bisect import bisect_right
from dataclasses import replace
from fractions import Fraction
from typing import Any

from jsbach.abcfile.context import Context, Conventions
from jsbach.abcfile.keys import Setup
from jsbach.abcfile.spelling import Head, TypedBar
from jsbach.abcfile.voice import VoiceReader
from jsbach.errors import JSBachError, limits
from jsbach.music.events import ZERO, Bar, Event, Meter, Note, Tempo, TextBlock, TextStyle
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
        self._known_times: dict[VoiceReader, list[Fraction]] = {}
        self._implied_rests = 0

    @property
    def voice(self) -> VoiceReader:
        if self.chosen is None:
            self.chosen = self.named(next(iter(self.voices), "1"))
        return self.chosen

    @property
    def context(self) -> Context:
        return self.chosen.context if self.chosen else self.defaults

    @property
    def has_begun(self) -> bool:
        return bool(self.latest or (self.chosen and self.chosen.has_notes))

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
        (self.chosen.events if self.chosen and self.has_begun else self.opening).append(sign)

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
        times, own = self._times(leader), self._times(voice)[-1]
        start = bisect_right(times, own) - 1 if own else 0
        meter = voice.context.meter
        for at in range(start, stop + 1):
            event = leader.events[at] if at < stop else None
            if isinstance(event, Bar | None) and times[at] > own:
                self.imply_rests(1)
                voice.context = replace(voice.context, meter=meter)
                voice.add_note([Head(None, None, times[at] - own)], beamed=False, hidden=True)
                own = times[at]
            if isinstance(event, Bar):
                voice.add_bar(TypedBar(event), leader.bar_offsets[0])
            meter = event if isinstance(event, Meter) else meter

    def _times(self, voice: VoiceReader) -> list[Fraction]:
        """When each of its events starts, and when the last ends."""
        times = self._known_times.setdefault(voice, [ZERO])
        for event in voice.events[len(times) - 1 :]:
            times.append(times[-1] + event.duration if isinstance(event, Note) else times[-1])
        return times

    def imply_rests(self, bars: int) -> None:
        """A few characters can ask for more of them than could be engraved."""
        self._implied_rests += bars
        if self._implied_rests > limits.ENGRAVED_NOTES:
            raise JSBachError(f"the tune has too many bars of rest: the limit is {limits.ENGRAVED_NOTES:,}")
