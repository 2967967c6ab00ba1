"""Any piece as a `Document`. Every pitch and start is kept."""

from bisect import bisect_right
from dataclasses import replace

from jsbach.errors import Notify, counted, printable, warning
from jsbach.music.events import Meter
from jsbach.music.performance import Performance, Sound
from jsbach.music.pitch import MIDDLE_C, Pitch
from jsbach.music.score import Score
from jsbach.music.timbre import Envelope, Waveform
from jsbach.scorefile.document import LENGTHS, START, TEMPO, Document, Instrument, Staff, StaffNote, number_text
from jsbach.scorefile.importing import quarters_a_minute

_INSTRUMENT = "keyboard"
_NAMED_PITCHES = range(12, 132)  # C0 to B9
_DECIMALS = 10
_BY_LENGTH = sorted(LENGTHS, key=lambda name: LENGTHS[name])
_WHITE_KEYS = {pitch.midi % 12: pitch.letter for pitch in map(Pitch, range(MIDDLE_C, MIDDLE_C + 7))}


def document_of(score: Score, performance: Performance, notify: Notify) -> Document:
    if isinstance(score.document, Document) and performance.tempi[0] == quarters_a_minute(score.document):
        return score.document
    meter = performance.meters.get(0, Meter())
    tempo = TEMPO.read(number_text(round(float(performance.tempi[0] * meter.beat_value / 4), _DECIMALS)))
    if isinstance(score.document, Document):
        return replace(score.document, tempo=tempo)
    document = Document(min(meter.beats, 10**6), min(meter.beat_value, 10**6), tempo)
    waveform = document.waveforms["soft"] = Waveform("soft", "triangle", amplitude=0.4)
    envelope = document.envelopes["pluck"] = Envelope("pluck", "ADSR", 1.0, 0.01, 0.1, 0.5, 0.05)
    document.instruments[_INSTRUMENT] = Instrument(waveform, envelope)
    _add_staves(document, performance, notify)
    if len(set(performance.tempi.values())) > 1:
        notify(warning("a .score file has one tempo, so the later changes of tempo are dropped"))
    return document


def _add_staves(document: Document, performance: Performance, notify: Notify) -> None:
    lengths = [LENGTHS[name] * performance.resolution for name in _BY_LENGTH]
    spellings: dict[int, int] = {}
    changed = lost = 0
    for number, track in enumerate(performance.tracks, 1):
        staff = document.staves[_free_name(track.name, number, document)] = Staff(_INSTRUMENT)
        for sound in track.sounds:
            if sound.pitch not in _NAMED_PITCHES:
                lost += 1
                continue
            if sound.length not in spellings:
                spellings[sound.length] = max(0, bisect_right(lengths, sound.length) - 1)
            fitting = spellings[sound.length]
            changed += lengths[fitting] != sound.length
            start = round(sound.start / performance.resolution, _DECIMALS)
            staff.notes.append(StaffNote(start, _BY_LENGTH[fitting], _name(sound)))
        if staff.notes:
            START.read(number_text(staff.notes[-1].start))  # never write what could not be read back
    if changed:
        notify(
            warning(
                f"a .score file cannot spell the length of {counted(changed, 'note')}: each gets the longest that fits"
            )
        )
    if lost:
        notify(warning(f"{counted(lost, 'note')} left out of the .score file, whose names run from C0 to B9"))


def _free_name(name: str, number: int, document: Document) -> str:
    word = "_".join(printable(name).split()) or f"voice{number}"
    while word in document.staves:
        word += f"-{number}"
    return word


def _name(sound: Sound) -> str:
    octave, semitone = divmod(sound.pitch - 12, 12)
    if semitone in _WHITE_KEYS:
        return f"{_WHITE_KEYS[semitone]}{octave}"
    return f"{_WHITE_KEYS[semitone + 1]}b{octave}" if sound.is_flat else f"{_WHITE_KEYS[semitone - 1]}#{octave}"
