"""Voices, their instruments and their staves."""

from jsbach.errors import JSBachError, did_you_mean, shortened
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import Kind, as_bounded, one_of, text
from jsbach.language.composer.voice import VoiceInProgress
from jsbach.language.values import NoteValue, Value, abridged, described
from jsbach.music import drums, instruments
from jsbach.music.events import BASS, TREBLE, Clef, Instrument

FAMILY = Family("Players")
builtin = FAMILY.builtin

_KITS = "drums", "drum kit", "percussion"
_INSTRUMENTS = [*instruments.NAMES, *instruments.EVERYDAY_NAMES, *_KITS]
_CLEFS = {"treble": TREBLE, "bass": BASS, "alto": Clef("C", 3), "tenor": Clef("C", 4), "treble-8": Clef("G", 2, -1)}
_PITCHED_IN = one_of("transposition", {"Bb": 2, "Eb": 9, "F": 7, "A": 3, "C": 0})  # semitones above the sound
_FARTHEST_WRITTEN = 24  # below the F and A that are notes, so that leaving out the quotes shows


def _name_of(noun: str) -> Kind:
    def read(name: Value) -> str:
        if not isinstance(name, int | str):
            raise JSBachError(f"a {noun}'s name must be a text or an integer, not {described(name)}")
        return name if isinstance(name, str) else abridged(name)

    return Kind(read, quoted=True)


@builtin(
    "Voice name", "Go on in the voice with this text or number as its name, making it if it is new.", _name_of("voice")
)
def _voice(call: Call, name: str) -> None:
    call.composer.switch_to(name, call.site)


@builtin("Sync", "Pad every voice with rests up to the longest. New voices start there.")
def _sync(call: Call) -> None:
    call.composer.sync()


def _as_instrument(name: Value) -> Instrument:
    if not isinstance(name, str):
        return Instrument(as_bounded(name, "an instrument's number", 1, len(instruments.NAMES)) - 1)
    if name.strip().lower() in _KITS:
        return Instrument(drums=True)
    if (program := instruments.program_named(name)) is None:
        message = f'there is no instrument "{shortened(name)}": give a General MIDI name, or a number from 1 to 128'
        as_drum = f'after Instrument "drums", play (Drum "{name}")' if name.lower() in drums.KEYS else None
        raise JSBachError(message, hint=as_drum or did_you_mean(name, _INSTRUMENTS))
    return Instrument(program)


@builtin(
    "Instrument name",
    'Give this voice a General MIDI instrument, by name ("violin") or number (1 to 128), or the "drums".',
    Kind(_as_instrument, quoted=True, names=_INSTRUMENTS),
)
def _instrument(call: Call, instrument: Instrument) -> None:
    call.for_next_notes().set_instrument(instrument)


def _as_semitones(value: Value) -> object:
    if isinstance(value, NoteValue):
        raise JSBachError(f"Written needs a text or an integer, not {described(value)}", hint='write Written "Bb"')
    if isinstance(value, str):
        return _PITCHED_IN.read(value)
    hint = 'the key of an instrument goes in quotes: Written "F"'
    return as_bounded(value, "the semitones of Written", -_FARTHEST_WRITTEN, _FARTHEST_WRITTEN, hint)


@builtin(
    "Written key",
    'Print this voice for an instrument in "Bb", "Eb", "F" or "A", or that many semitones above its sound.',
    Kind(_as_semitones, quoted=True, names=_PITCHED_IN.names),
)
def _written(call: Call, semitones: int) -> None:
    call.for_next_notes().set_written(semitones)


@builtin(
    "Clef name", 'Give this voice a clef: "treble", "bass", "alto", "tenor" or "treble-8".', one_of("clef", _CLEFS)
)
def _clef(call: Call, clef: Clef) -> None:
    call.for_next_notes().set_sign(clef)


@builtin("Staff name", "Put this voice on one staff with the others that give this name.", _name_of("staff"))
def _staff(call: Call, name: str) -> None:
    _whole_voice(call).staff = name


@builtin(
    "Brace name",
    'Join this voice\'s staff to the others that give this name, as one instrument: Brace "Piano".',
    text("a brace's name"),
)
def _brace(call: Call, name: str) -> None:
    _whole_voice(call).brace = name


def _whole_voice(call: Call) -> VoiceInProgress:
    return call.composer.voice if call.composer.voice.has_played else call.for_next_notes()
