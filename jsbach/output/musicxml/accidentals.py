"""Which notes show an accidental. LilyPond works this out itself; readers of MusicXML expect to be told."""

from jsbach.music.events import ZERO, Tone
from jsbach.music.key import Key
from jsbach.music.pitch import Pitch
from jsbach.output.notation.model import Staff


def shown_accidentals(staff: Staff) -> set[tuple[int, Pitch]]:
    """Each as the `id` of its symbol or grace note, and its pitch."""
    shown = set()
    key = Key()
    for measures in zip(*(line.measures for line in staff.lines), strict=True):
        timed = []
        for measure in measures:
            time = ZERO
            for symbol in measure.symbols:
                timed.append((time, symbol))
                time += symbol.length
        in_bar: dict[int, int] = {}
        for _, symbol in sorted(timed, key=lambda pair: pair[0]):
            for sign in symbol.signs:
                if isinstance(sign, Key):
                    key, in_bar = sign, {}
            heads: list[tuple[object, Tone]] = [(grace, tone) for grace in symbol.graces for tone in grace.tones]
            heads += [(symbol, tone) for tone in symbol.tones]
            heads += [(grace, tone) for grace in symbol.note.graces_after for tone in grace.tones]
            for owner, tone in () if symbol.drums else heads:
                step, alter = tone.pitch
                if tone.pitch.midi in symbol.tied_from and owner is symbol and not tone.shows_accidental:
                    continue
                if tone.shows_accidental or alter != in_bar.get(step, key.alters[tone.pitch.letter]):
                    shown.add((id(owner), tone.pitch))
                in_bar[step] = alter
    return shown
