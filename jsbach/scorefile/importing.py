"""A `Document` as a `Score`. Notes that overlap become chords, notes that ring on, or further voices."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import groupby

from jsbach.music.events import QUARTER, ZERO, Event, Meter, Note, Tempo, Tone
from jsbach.music.key import Key
from jsbach.music.marks import Annotation
from jsbach.music.pitch import Pitch
from jsbach.music.score import Score, Voice
from jsbach.music.timbre import Envelope, Patch, Waveform
from jsbach.scorefile.document import LENGTHS, Document, Instrument, Staff, pitch_named
from jsbach.scorefile.keys import guessed_key, respellings

_PLAIN_ENVELOPE = Envelope(kind="AR", attack_seconds=0.005, release_seconds=0.005)  # just enough not to click

_TRIPLET_GRID = 96  # every length of the format is a whole number of these
_PLAIN_GRID = 64
_ROUNDING_GRID = 16
_MOST_VOICES, _MOST_ROUNDED_VOICES = 4, 2  # on one staff
_SHARE_OFF_GRID_IN_A_RECORDING = 0.1


@dataclass(slots=True)
class _Placed:
    """A note as it sounds, and as the page shows it."""

    start: Fraction
    length: Fraction
    pitch: Pitch
    written_start: Fraction
    written_length: Fraction
    rings_on: bool = False

    @property
    def written_end(self) -> Fraction:
        return self.written_start + self.written_length


@dataclass(slots=True)
class _Chord:
    start: Fraction
    end: Fraction
    notes: list[_Placed]


def score_of(document: Document, title: str) -> Score:
    score = Score(title, document=document)
    staves = {name: _placed(staff) for name, staff in document.staves.items()}
    key = _put_in_key([note for notes in staves.values() for note in notes])
    for name, notes in staves.items():
        _let_ring(notes)
        is_rounded = any(note.start != note.written_start for note in notes)
        score.rounded = score.rounded or is_rounded
        patch = _patch(document, name)
        for position, chords in enumerate(_voices(notes, _MOST_ROUNDED_VOICES if is_rounded else _MOST_VOICES)):
            events = [*([key] if key else []), *_events(chords, hides_rests=position > 0)]
            score.voices.append(Voice(name, events, staff=name, patch=patch))
    if not score.voices:
        score.voices.append(Voice(patch=_patch(document, "")))
    beat = Fraction(1, document.beat_value)
    score.voices[0].events[:0] = [Meter(document.beats, document.beat_value), Tempo(quarters_a_minute(document), beat)]
    return score


def quarters_a_minute(document: Document) -> Fraction:
    return Fraction(repr(document.tempo)) * 4 / document.beat_value


def _patch(document: Document, name: str) -> Patch:
    staff = document.staves.get(name)
    instrument = (staff and document.instruments.get(staff.instrument)) or Instrument()
    channels = range(max(document.mixer, default=-1) + 1)
    gains = tuple(document.mixer.get(channel, {}).get(name, 0.0) for channel in channels) or (1.0, 1.0)
    return Patch(instrument.waveform or Waveform(), instrument.envelope or _PLAIN_ENVELOPE, gains)


def exact_start(start: float) -> Fraction:
    """What the digits mean: 0.0833333 is 1/12, but 0.3137 is only itself."""
    if (start * _PLAIN_GRID).is_integer():
        return Fraction(start)
    digits = Decimal(repr(start))
    typed = Fraction(digits)
    last_place = 10.0 ** int(digits.as_tuple().exponent)
    if len(digits.as_tuple().digits) < 4:
        return typed
    on_grid = round(start * _TRIPLET_GRID)
    if abs(on_grid / _TRIPLET_GRID - start) <= max(min(last_place, 0.0005), 1e-9):
        return Fraction(on_grid, _TRIPLET_GRID)
    simple = typed.limit_denominator(1000) if last_place < 1e-8 else typed
    return simple if abs(simple - typed) <= max(last_place, 1e-12) else typed


def _is_on_grid(start: Fraction) -> bool:
    return _TRIPLET_GRID % start.denominator == 0 or _PLAIN_GRID % start.denominator == 0


def _rounded(time: Fraction) -> Fraction:
    return Fraction(round(time * _ROUNDING_GRID), _ROUNDING_GRID)


def _placed(staff: Staff) -> list[_Placed]:
    starts = [exact_start(note.start) for note in staff.notes]
    # In a recording, the few starts that fall on the fine grid do so by chance.
    is_recording = sum(not _is_on_grid(start) for start in starts) > _SHARE_OFF_GRID_IN_A_RECORDING * len(starts)
    notes = []
    for start, note in zip(starts, staff.notes, strict=True):
        length = LENGTHS[note.length]
        placed = _Placed(start, length, pitch_named(note.name), start, length)
        if is_recording or not _is_on_grid(start):
            placed.written_start, placed.written_length = (
                _rounded(start),
                _rounded(length) or Fraction(1, _ROUNDING_GRID),
            )
        notes.append(placed)
    return sorted(notes, key=lambda note: (float(note.written_start), float(note.written_length)))


def _put_in_key(notes: list[_Placed]) -> Key | None:
    if not notes:
        return None
    pitches = Counter(note.pitch for note in notes)
    last = max(notes, key=lambda note: (float(note.start) + float(note.length), -note.pitch.step))
    key = guessed_key(pitches, last.pitch)
    if key and (spellings := respellings(pitches, key)):
        for note in notes:
            note.pitch = spellings.get(note.pitch, note.pitch)
    return key


def _let_ring(notes: list[_Placed]) -> None:
    """Write a run of notes that ring into each other as a harp part is written: each only up to the next."""
    onsets = [(start, list(same)) for start, same in groupby(notes, lambda note: note.written_start)]
    in_run = False
    for at, (start, together) in enumerate(onsets):
        following = onsets[at + 1 : at + 3]
        ringing = [note for note in together if following and _rings_into(note, following)]
        shown = following[0][0] - start if ringing else ZERO
        if in_run and not ringing and start % QUARTER:  # the last of a run fills its beat
            ringing, shown = together[:1], QUARTER - start % QUARTER
        for note in ringing:
            note.rings_on, note.written_length = shown < note.written_length, min(shown, note.written_length)
        in_run = bool(ringing and following) and start + shown == following[0][0] and ringing[0].rings_on


def _rings_into(note: _Placed, following: list[tuple[Fraction, list[_Placed]]]) -> bool:
    """Not a note that is held while others come and go, nor one of two voices that move in turn."""
    (next_start, next_notes), *later = following
    end, gap = note.written_end, next_start - note.written_start
    if gap > QUARTER or not next_start < end < next_notes[-1].written_end:
        return False
    if not later:
        return gap < QUARTER
    return later[0][0] < end or (gap < QUARTER and later[0][0] != end)


def _voices(notes: list[_Placed], most: int) -> list[list[_Chord]]:
    """Each chord goes to the first voice that is free. If none is, the page shortens a note; it sounds no shorter."""
    voices: list[list[_Chord]] = []
    for start, together in groupby(notes, lambda note: note.written_start):
        chords = [
            _Chord(start, start + length, list(same)) for length, same in groupby(together, lambda n: n.written_length)
        ]
        for chord in sorted(chords, key=lambda chord: -max(note.pitch.step for note in chord.notes)):
            voice = next((voice for voice in voices if voice[-1].end <= start), None)
            if voice is None and len(voices) < most:
                voices.append([chord])
                continue
            voice = voice or min(voices, key=lambda voice: (voice[-1].start == start, voice[-1].end))
            if voice[-1].start == start:
                voice[-1].notes += chord.notes
            else:
                voice[-1].end = min(voice[-1].end, start)
                voice.append(chord)
    return voices


def _events(chords: list[_Chord], hides_rests: bool) -> list[Event]:
    events: list[Event] = []
    time = ZERO
    first_ringing = next((chord for chord in chords if chord.notes[0].rings_on), None)
    for chord in chords:
        if chord.start != time:
            events.append(Note(chord.start - time, hidden=hides_rests))
        duration, time = chord.end - chord.start, chord.end
        tones = (
            Tone(
                note.pitch,
                length=None if note.length == duration else note.length,
                delay=None if note.start == chord.start else note.start - chord.start,
            )
            for note in chord.notes
        )
        events.append(Note(duration, tuple(tones), marks=(Annotation("let ring"),) if chord is first_ringing else ()))
    return events
