"""Putting the voices on staves, and the staves in groups."""

from collections.abc import Sequence
from itertools import groupby

from jsbach.music.events import Instrument, Note
from jsbach.music.score import Score, Voice
from jsbach.output.notation.model import Group, Line, Staff

_TWO_HANDED = {*range(9), *range(16, 21), 46}  # the General MIDI keyboards, organs and harp


def grouped(score: Score, lines: Sequence[Line]) -> list[Group]:
    sharing: dict[object, list[Line]] = {}
    for line in lines:
        staff = score.voices[line.voice].staff
        sharing.setdefault(line.voice if staff is None else staff, []).append(line)
    staves = []
    for together in sharing.values():
        names = dict.fromkeys(score.voices[line.voice].name for line in together)
        staves.append(Staff("\n".join(filter(None, names)), together))
    groups = []
    for player, run in groupby(staves, lambda staff: _player(score, staff)):
        braced = list(run)
        if isinstance(player, str):
            groups.append(_named(braced, "" if score.barred else player))
        elif player is not None and len(braced) == 2:
            groups.append(Group("", braced))
        else:
            groups += [Group("", [staff]) for staff in braced]
    return groups


def _player(score: Score, staff: Staff) -> str | int | None:
    """Its brace; or, where the source cannot say, the keyboard that it may share with its neighbour."""
    voices = [score.voices[line.voice] for line in staff.lines]
    brace = next((voice.brace for voice in voices if voice.brace), None)
    return brace or (None if score.barred else _keyboard(voices[0]))


def _keyboard(voice: Voice) -> int | None:
    instruments = {event for event in voice.events if isinstance(event, Instrument)}
    if len(instruments) != 1 or any(isinstance(event, Note) and event.lyrics for event in voice.events):
        return None
    [instrument] = instruments
    return instrument.program if instrument.program in _TWO_HANDED and not instrument.drums else None


def _named(staves: list[Staff], name: str) -> Group:
    """An instrument is named once, before its brace."""
    names = {staff.name for staff in staves} - {""}
    name = name or (names.pop() if len(names) == 1 else "")
    if len(staves) == 1:
        return Group("", [Staff(name, staves[0].lines)])
    return Group(name, [Staff("", staff.lines) for staff in staves] if name else staves)
