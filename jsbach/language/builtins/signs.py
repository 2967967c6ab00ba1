"""What holds for the next notes of the current voice."""

from fractions import Fraction

from jsbach.errors import JSBachError, limits, shortened
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import Kind, as_text, bounded, one_of, text
from jsbach.language.values import Value
from jsbach.music.key import Key
from jsbach.music.marks import VELOCITIES, Dynamic

FAMILY = Family("Signs in a voice")
builtin = FAMILY.builtin

_USUAL_KEYS = "C G D A E B F# C# F Bb Eb Ab Db Gb Cb Am Em Bm F#m C#m G#m D#m A#m Dm Gm Cm Fm Bbm Ebm Abm"
_USUAL_MODES = "Ddor Ephr Flyd Gmix Bloc"


def _as_key(value: Value) -> Key:
    name = as_text(value, "a key")
    key = Key.named(name)
    if key is None:
        allowed = "a letter from A to G, then # or b if needed, then m or a mode: dor, phr, lyd, mix, aeo or loc"
        raise JSBachError(f'there is no key "{shortened(name)}": a key is {allowed}', hint='try "G", "F#m" or "Ddor"')
    return key


@builtin(
    "Key name",
    'Set this voice\'s key, such as "G", "F#m" or "Ddor". Notes with no accidental follow it.',
    Kind(_as_key, quoted=True, names=f"{_USUAL_KEYS} {_USUAL_MODES}".split()),
)
def _key(call: Call, key: Key) -> None:
    call.composer.voice.set_key(key)


@builtin(
    "Duration d",
    "Make this voice's notes with no @ last 1/d of a whole note.",
    bounded("a duration", 1, limits.LENGTH_RATIO, "give only the lower number: Duration 8 makes eighth notes"),
)
def _duration(call: Call, denominator: int) -> None:
    call.composer.voice.duration = Fraction(1, denominator)


@builtin(
    "Dynamic mark",
    'Set how loud this voice plays, from "pp" to "ff".',
    one_of("dynamic", {name: Dynamic(name) for name in VELOCITIES}),
)
def _dynamic(call: Call, dynamic: Dynamic) -> None:
    call.composer.voice.dynamic = dynamic


@builtin("Lyrics text", 'Give syllables to this voice\'s next notes: "Twin-kle twin-kle".', text("lyrics"))
def _lyrics(call: Call, words: str) -> None:
    from jsbach.abcfile.lyrics import read_lyrics

    call.composer.add_lyrics(read_lyrics(words))
