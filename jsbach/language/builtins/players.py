"""Voices, their instruments and their staves."""

from jsbach.errors import JSBachError, did_you_mean, shortened
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import Kind, as_bounded
from jsbach.language.values import Value, abridged, described
from jsbach.music import instruments
from jsbach.music.events import Instrument

FAMILY = Family("Players")
builtin = FAMILY.builtin

_INSTRUMENTS = [*instruments.NAMES, *instruments.EVERYDAY_NAMES]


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
    call.composer.switch_to(name)


@builtin("Sync", "Pad every voice with rests up to the longest. New voices start there.")
def _sync(call: Call) -> None:
    call.composer.sync()


def _as_instrument(name: Value) -> Instrument:
    if not isinstance(name, str):
        return Instrument(as_bounded(name, "an instrument's number", 1, len(instruments.NAMES)) - 1)
    if (program := instruments.program_named(name)) is None:
        message = f'there is no instrument "{shortened(name)}": give a General MIDI name, or a number from 1 to 128'
        raise JSBachError(message, hint=did_you_mean(name, _INSTRUMENTS))
    return Instrument(program)


@builtin(
    "Instrument name",
    'Give this voice a General MIDI instrument, by name ("violin") or number (1 to 128).',
    Kind(_as_instrument, quoted=True, names=_INSTRUMENTS),
)
def _instrument(call: Call, instrument: Instrument) -> None:
    call.composer.voice.set_sign(instrument)
