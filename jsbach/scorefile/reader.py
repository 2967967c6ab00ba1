"""Reading a .score file, word by word."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from jsbach.errors import JSBachError, Notify, did_you_mean, limits, listed, shortened, warning
from jsbach.inputs.source import Source
from jsbach.music.timbre import ENVELOPE_KINDS, WAVEFORM_KINDS, Envelope, Waveform
from jsbach.scorefile import document as rules
from jsbach.scorefile import slips
from jsbach.scorefile.document import Document, Instrument, Range, Staff, StaffNote

T = TypeVar("T")
_Hint = Callable[[str], str | None]

_WORD = re.compile(r"[^\s\u200b]+")
_KEYWORD = re.compile(r"[A-Z][A-Z_-]{3,}|[A-Za-z_-]{5,}")


def read_document(source: Source, notify: Notify) -> Document:
    return _Reader(source, notify).read()


class _Reader:
    def __init__(self, source: Source, notify: Notify) -> None:
        self.source = source
        self.notify = notify
        self.document = Document()
        self.words = _WORD.finditer(source.text)
        self.at = 0  # where the latest word starts
        self.open_blocks: list[tuple[str, int]] = []
        self.mentions: list[tuple[str, str, int]] = []  # of instruments and staves, which may be defined later
        self.waveforms_open: list[str] = []
        self.notes = 0

    def read(self) -> Document:
        first = next(self.words, None)
        if not first or first[0] != "SCORE":
            found = f', not "{shortened(first[0])}"' if first else ", and this one is empty"
            hint = first and (slips.word_hint(first[0]) or did_you_mean(first[0], ["SCORE"]))
            raise self.source.error(first.start() if first else 0, f"a .score file starts with SCORE{found}", hint)
        self.at = first.start()
        self._score()
        if extra := next(self.words, None):
            raise self.source.error(extra.start(), f'"{shortened(extra[0])}" stands after SCORE-END')
        self._check_mentions()
        return self.document

    # Words

    def _word(self, may_end: bool = False) -> str:
        word = next(self.words, None)
        if word is None and may_end:
            hint = "add SCORE-END; if the file was cut short, the rest is missing"
            self.notify(warning("the file ends here with no SCORE-END", self.source.place(self.at), hint))
            return "SCORE-END"
        if word is None:
            name, start = self.open_blocks[-1]
            raise self.source.error(start, f"this {name} is never closed: the file ends before its {name}-END")
        self.at = word.start()
        return word[0]

    def _opened(self, name: str) -> Iterator[str]:
        """Note that a block starts here. After its heading is read, this gives the first word of each item in it."""
        self.open_blocks.append((name, self.at))
        return self._items(name)

    def _items(self, name: str) -> Iterator[str]:
        while (word := self._word(may_end=name == "SCORE")) not in (f"{name}-END", f"END-{name}"):
            yield word
        self.open_blocks.pop()

    def _checked(self, read: Callable[[str], T], word: str | None = None, hint: _Hint = slips.word_hint) -> T:
        word = self._word() if word is None else word
        try:
            return read(word)
        except JSBachError as error:
            error.place = self.source.place(self.at)
            error.hint = hint(word)
            raise

    def _number(self, allowed: Range, word: str | None = None, hint: _Hint = slips.number_hint) -> float:
        return self._checked(allowed.read, word, hint)

    def _unknown(self, word: str, allowed: Iterable[str]) -> JSBachError:
        block = self.open_blocks[-1][0]
        choices = [*allowed, f"{block}-END"]
        message = f'"{shortened(word)}" cannot stand in this {block}: expected {listed(choices, "or")}'
        return self.source.error(self.at, message, slips.word_hint(word) or did_you_mean(word, choices))

    # Blocks

    def _score(self) -> None:
        items = {
            "TIME-SIGNATURE": self._time_signature,
            "TEMPO": self._tempo,
            "WAVEFORM": self._waveform,
            "ENVELOPE": self._envelope,
            "INSTRUMENT": self._instrument,
            "STAFF": self._staff,
            "MIXER": self._mixer,
        }
        for position, word in enumerate(self._opened("SCORE")):
            if word in items:
                items[word]()
            elif position == 0 and word[0].isdigit():  # the older heading, SCORE 4 4 120
                self._time_signature(word)
                self._tempo()
            else:
                raise self._unknown(word, items)

    def _time_signature(self, first: str | None = None) -> None:
        self.document.beats = int(self._number(rules.BEATS, first, slips.beats_hint))
        self.document.beat_value = int(self._number(rules.BEAT_VALUE))

    def _tempo(self) -> None:
        self.document.tempo = self._number(rules.TEMPO)

    def _waveform(self) -> Waveform:
        items = self._opened("WAVEFORM")
        name, at = self._word(), self.at
        if name in self.waveforms_open and name not in self.document.waveforms:
            raise self.source.error(at, f"the waveform {shortened(name)} cannot contain itself")
        if len(self.waveforms_open) >= limits.NESTING:
            raise self.source.error(at, f"waveforms are nested too deeply: the limit is {limits.NESTING}")
        waveform = Waveform(name, self._checked(lambda word: rules.one_of(word, WAVEFORM_KINDS, "a waveform's type")))
        self.waveforms_open.append(name)
        for word in items:
            if word == "WAVEFORM" and waveform.kind == "mixed":
                waveform.parts += (self._waveform(),)
                try:
                    rules.check_mixture(waveform.parts)
                except JSBachError as error:
                    raise self.source.error(at, error.message) from None
            else:
                self._field(waveform, word, rules.WAVEFORM_FIELDS)
        self.waveforms_open.pop()
        return self.document.waveforms.setdefault(name, waveform)

    def _envelope(self) -> Envelope:
        items = self._opened("ENVELOPE")
        envelope = Envelope(
            self._word(), self._checked(lambda word: rules.one_of(word, ENVELOPE_KINDS, "an envelope's type"))
        )
        for word in items:
            self._field(envelope, word, rules.ENVELOPE_FIELDS)
        return self.document.envelopes.setdefault(envelope.name, envelope)

    def _field(self, owner: object, keyword: str, fields: dict[str, Range]) -> None:
        if keyword not in fields:
            raise self._unknown(keyword, fields)
        setattr(owner, rules.attribute_of(keyword), self._number(fields[keyword]))

    def _instrument(self) -> None:
        items = self._opened("INSTRUMENT")
        name, instrument = self._word(), Instrument()
        for word in items:
            if word == "WAVEFORM":
                instrument.waveform = self._waveform()
            elif word == "ENVELOPE":
                instrument.envelope = self._envelope()
            else:
                raise self._unknown(word, ["WAVEFORM", "ENVELOPE"])
        self.document.instruments.setdefault(name, instrument)

    def _staff(self) -> None:
        items = self._opened("STAFF")
        staff = self.document.staves.setdefault(self._word(), Staff(self._word()))
        self.mentions.append(("instrument", staff.instrument, self.at))
        if len(self.document.staves) > limits.VOICES:
            raise self.source.error(self.at, f"the score has too many staves: the limit is {limits.VOICES:,}")
        for word in items:
            if _KEYWORD.fullmatch(word):
                raise self._unknown(word, ["a note's start"])
            start = self._number(rules.START, word, slips.start_hint)
            staff.notes.append(StaffNote(start, *self._checked(rules.split_note, hint=slips.note_hint)))
            self.notes += 1
            if self.notes > limits.NOTES:
                raise self.source.error(self.at, f"the score is too long: the limit is {limits.NOTES:,} notes")

    def _mixer(self) -> None:
        for word in self._opened("MIXER"):
            if word != "CHANNEL":
                raise self._unknown(word, ["CHANNEL"])
            items = self._opened("CHANNEL")
            weights = self.document.mixer.setdefault(int(self._number(rules.CHANNEL)), {})
            for word in items:
                if word != "STAFF":
                    raise self._unknown(word, ["STAFF"])
                name = self._word()
                self.mentions.append(("staff", name, self.at))
                weights[name] = self._number(rules.WEIGHT)

    def _check_mentions(self) -> None:
        told = set()
        for kind, name, at in self.mentions:
            known = self.document.instruments if kind == "instrument" else self.document.staves
            if name not in known and (kind, name) not in told:
                told.add((kind, name))
                outcome = "a plain sine plays" if kind == "instrument" else "the mixer does without it"
                message = f"there is no {kind} {shortened(name)}, so {outcome}"
                self.notify(warning(message, self.source.place(at), did_you_mean(name, known)))
