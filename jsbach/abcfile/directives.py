"""`%%` directives and `I:` fields."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from jsbach.abcfile.ensemble import Ensemble
from jsbach.abcfile.fields import number, read_shift
from jsbach.abcfile.header import REMARKS, Header
from jsbach.abcfile.keys import read_key
from jsbach.abcfile.lines import Block, Field
from jsbach.abcfile.problems import Problems
from jsbach.abcfile.spelling import PITCH, read_pitches
from jsbach.abcfile.text import decoded, uncommented
from jsbach.errors import shortened
from jsbach.music import drums
from jsbach.music.events import Accompaniment, TextStyle
from jsbach.music.instruments import DRUM_CHANNEL
from jsbach.music.pitch import MIDDLE_C, Pitch

Warn = Callable[[str], None]

_USUAL_SCALES = {"scale": 0.75, "pagescale": 1.0}  # abcm2ps's
_SCALES = (0.3, 3.0)  # the smallest and largest print, beside the usual size
# A voice that floats between two staves is put on the upper one.
_FLOATING = {
    "score": re.compile(r"(?<![\w(])(\w+) +\*(\w+)"),
    "staves": re.compile(r"(?<=\{) *(\w+) +(\w+) +(?=\w+ *\})"),
}
_OFF = ("0", "false", "no", "off")
_PATTERN = re.compile(r"(?:[fcbzghijGHIJx]\d{0,2}){1,256}")
_ACCOMPANIMENT = {
    "chordprog": "chord_program",
    "bassprog": "bass_program",
    "chordvol": "chord_velocity",
    "bassvol": "bass_velocity",
}
# What other programs do for the directives that change the notes, and that are not obeyed here.
_NOT_OBEYED = {
    "MIDI drumon": "add a drum pattern",
    "MIDI droneon": "add a drone",
    "voicemap": "put other notes in place of the typed ones",
    "MIDI ratio": "play broken rhythm other than 3 to 1",
    "MIDI nobarlines": "keep each accidental to its own note",
    "MIDI chordname": "define a chord",
    "MIDI gchordbars": "spread the accompaniment over several bars",
    "MIDI pitchbend": "bend the pitch",
    "MIDI ptstress": "stretch the beats",
    "abc-include": "read another file",
    "clip": "cut bars from the tune",
}
_TUNINGS = ("MIDI temperament", "MIDI temperamentlinear", "MIDI temperamentequal", "MIDI tuningsystem", "temperament")
_NOT_OBEYED |= dict.fromkeys(_TUNINGS, "change the tuning")


class Directives:
    def __init__(self, problems: Problems, ensemble: Ensemble, header: Header) -> None:
        self.problems = problems
        self.ensemble = ensemble
        self.conventions = ensemble.conventions
        self.header = header
        self._chords_are_off = False

    def obey(self, field: Field) -> None:
        warn = partial(self.problems.warn, field.offset)
        words = field.value.replace("=", " ").split()
        name = words[0] if words else ""
        rest = field.value[len(name) :].lstrip(" \t=")
        match words:
            case ["abc-version", version, *_]:
                self.conventions.is_modern = [number(part) for part in re.findall(r"[0-9]{1,3}", version)] >= [2, 1]
            case ["propagate-accidentals", "not" | "octave" | "pitch" as reach, *_]:
                self.conventions.propagation = reach
            case ["linebreak", *signs]:
                self.conventions.line_breaks = tuple(re.findall(r"<EOL>|[$!]", "".join(signs).upper()))
            case ["continueall", *switch] if _is_on(switch):
                self.conventions.line_breaks = ("$",)
            case ["deco", own, *_]:
                self.conventions.own_decorations.add(own)
            case ["score" | "staves", _, *_]:
                self.ensemble.set_staves(_FLOATING[name].sub(r"(\1 \2) ", rest))
            case ["transpose", semitones, *_]:
                self.ensemble.change(semitones=read_shift(semitones, "%%transpose", 127))
            case ["clef" | "octave", _, *_]:
                self.ensemble.change(**read_key(f"{name}={rest}", self.ensemble.context.key, warn).changes)
            case ["MIDI" | "midi", _, *_]:
                for several in " ".join(words[1:]).split(" MIDI "):  # an inline field may hold several
                    command, *values = several.split()
                    self._midi(command, values, rest, field.offset)
            case ["percmap", _, *_]:
                self._map_drum(rest, warn)
            case ["text" | "center" | "centre" | "right", *_]:
                self.ensemble.add_text([decoded(rest)], TextStyle.CENTRED if name[0] == "c" else TextStyle.PLAIN)
            case ["newpage", *_] if self.ensemble.latest:
                self.ensemble.latest.break_line(forced=True)
            case ["scale" | "pagescale", size, *_] if re.fullmatch(r"[0-9]{0,3}\.?[0-9]{1,9}", size):
                self.header.scale = min(max(float(size) / _USUAL_SCALES[name], _SCALES[0]), _SCALES[1])
            case ["writefields", letters, *switch]:
                self._print_fields(letters, _is_on(switch))
            case ["writehistory", *switch]:
                self._print_fields("".join(REMARKS), _is_on(switch))
            case _:
                self._skip(name, field.offset)

    def read_block(self, block: Block) -> None:
        kind, *options = block.opening.split() or [""]
        if not block.is_closed:
            message = f"this block has no %%end{shortened(kind)}, so the rest of the tune is in it, and is not played"
            self.problems.warn(block.offset, message)
        if kind == "text" and "skip" not in options:
            lines = [decoded(uncommented(line.strip().removeprefix("%%"))) for line in block.lines]
            self.ensemble.add_text(lines, TextStyle.CENTRED if "center" in options else TextStyle.PLAIN)

    def _print_fields(self, letters: str, are_printed: bool) -> None:
        printed = self.header.printed
        self.header.printed = printed | set(letters) if are_printed else printed - set(letters)

    def _skip(self, name: str, offset: int) -> None:
        if name in _NOT_OBEYED and self.problems.is_first(name):
            self.problems.warn(offset, f"%%{name} is not obeyed: it would {_NOT_OBEYED[name]}")

    # %%MIDI

    def _midi(self, command: str, values: list[str], typed: str, offset: int) -> None:
        ensemble, warn = self.ensemble, partial(self.problems.warn, offset)
        match command, values:
            case "transpose" | "rtranspose", [semitones, *_]:
                before = ensemble.context.midi_transpose if command == "rtranspose" else 0
                ensemble.change(midi_transpose=before + read_shift(semitones, f"%%MIDI {command}", 127))
            case "channel", [channel, *_]:
                if (channel_number := _within(channel, 1, 16, "channel", warn)) is not None:
                    ensemble.voice.channel = channel_number
                    ensemble.change(drums=channel_number == DRUM_CHANNEL + 1)
            case "program", [first, *others]:
                has_channel = first.isdecimal() and any(map(str.isdecimal, others[:1]))
                self._program(others[0] if has_channel else first, number(first) if has_channel else None, warn)
            case "drummap", _:
                self._map_drum(typed.removeprefix(command), warn)
            case "voice", _:
                self._voice(values, warn)
            case "gchordon" | "gchordoff", _:
                self._chords_are_off = command == "gchordoff"
                ensemble.add_sign(Accompaniment(playing=not self._chords_are_off))
            case "gchord", _ if _PATTERN.fullmatch(pattern := "".join(values)):
                ensemble.add_sign(Accompaniment(None if self._chords_are_off else True, pattern))
            case "gchord", _:
                warn(f'a pattern is made of f, c, b and z, so "{shortened(" ".join(values))}" is skipped')
            case _, [value, *_] if command in _ACCOMPANIMENT:
                if (setting := _within(value, 0, 127, command, warn)) is not None:
                    settings: dict[str, Any] = {_ACCOMPANIMENT[command]: setting}
                    ensemble.add_sign(Accompaniment(**settings))
            case "ratio", ["3", "1", *_]:
                pass
            case _:
                self._skip(f"MIDI {command}", offset)

    def _program(self, value: str, channel: int | None, warn: Warn) -> None:
        if (program := _within(value, 0, 127, "program", warn)) is None:
            return
        if channel is None or (self.ensemble.chosen and self.ensemble.chosen.channel == channel):
            self.ensemble.change(program=program)
        else:
            self.ensemble.programs[channel] = program

    def _map_drum(self, value: str, warn: Warn) -> None:
        """A note, then the drum that it stands for: by number, by name, or as another note."""
        note, drum, *_ = [*value.split(), "", ""]
        named = {name.replace(" ", "-"): key for name, key in drums.KEYS.items()}
        key = number(drum) if drum.isdecimal() else named.get(drum.lower())
        key = read_pitches(drum)[0].midi if PITCH.fullmatch(drum) else key
        if PITCH.fullmatch(note) and key is not None and 0 <= key <= 127:
            mapped = {read_pitches(note)[0]: Pitch(MIDDLE_C).transposed(key - Pitch(MIDDLE_C).midi)}
            self.ensemble.change(drum_map={**self.ensemble.context.drum_map, **mapped})
        else:
            warn(f'a note and the number of its drum are needed, so "{shortened(value.strip())}" is skipped')

    def _voice(self, values: list[str], warn: Warn) -> None:
        """`%%MIDI voice [ID] [instrument=N] [bank=N] [mute]`"""
        names_one = values and values[0] not in ("instrument", "bank", "mute")
        voice = self.ensemble.named(values[0]) if names_one else self.ensemble.voice
        voice.muted = voice.muted or "mute" in values
        value = dict(pairwise(values)).get("instrument")
        if value and (instrument := _within(value, 1, 128, "instrument", warn)):
            voice.context = replace(voice.context, program=instrument - 1)


def _is_on(switch: list[str]) -> bool:
    return not switch or switch[0].lower() not in _OFF


def _within(value: str, least: int, most: int, name: str, warn: Warn) -> int | None:
    if value.isdecimal() and least <= number(value) <= most:
        return number(value)
    warn(f"a MIDI {name} must be from {least} to {most}, so {shortened(value)} is skipped")
    return None
