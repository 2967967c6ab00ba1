"""What holds for the next notes of the current voice."""

from fractions import Fraction

from jsbach.errors import JSBachError, limits, shortened
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.harmony import CHORD_RULE
from jsbach.language.builtins.kinds import Kind, as_text, bounded, one_of, text
from jsbach.language.values import Value
from jsbach.music.chords import chords_in, is_silence
from jsbach.music.events import QUARTER
from jsbach.music.key import Key
from jsbach.music.marks import VELOCITIES, Annotation, ChordSymbol, Dynamic
from jsbach.music.transposing import moved_symbol

FAMILY = Family("Signs in a voice")
builtin = FAMILY.builtin

_USUAL_KEYS = "C G D A E B F# C# F Bb Eb Ab Db Gb Cb Am Em Bm F#m C#m G#m D#m A#m Dm Gm Cm Fm Bbm Ebm Abm"
_USUAL_MODES = "Ddor Ephr Flyd Gmix Bloc"
_MOST_VERSES = 99
_MOST_TEXTS = 16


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
    call.for_next_notes().set_key(key)


@builtin(
    "Duration d",
    "Make this voice's notes with no @ last 1/d of a whole note.",
    bounded("a duration", 1, limits.LENGTH_RATIO, "give only the lower number: Duration 8 makes eighth notes"),
)
def _duration(call: Call, denominator: int) -> None:
    duration = Fraction(1, denominator)
    voice = call.composer.voice if duration == QUARTER else call.for_next_notes()  # putting it back is never idle
    voice.duration = duration


@builtin(
    "Dynamic mark",
    'Set how loud this voice plays, from "pp" to "ff".',
    one_of("dynamic", {name: Dynamic(name) for name in VELOCITIES}),
)
def _dynamic(call: Call, dynamic: Dynamic) -> None:
    call.for_next_notes().dynamic = dynamic


@builtin(
    "Lyrics text [verse]",
    'Give syllables to this voice\'s next notes, as the first verse or as that one: "Twin-kle twin-kle".',
    text("lyrics"),
    bounded("a verse's number", 1, _MOST_VERSES),
)
def _lyrics(call: Call, words: str, verse: int = 1) -> None:
    from jsbach.abcfile.lyrics import read_lyrics

    call.for_next_notes()
    call.composer.add_lyrics(read_lyrics(words), verse - 1, call.site)


@builtin("Words text", 'Print a text, such as "dolce", over this voice\'s next note or rest.', text("the words"))
def _words(call: Call, words: str) -> None:
    voice = call.for_next_notes()
    if len(voice.texts) >= _MOST_TEXTS:
        raise JSBachError(f"one note has too many texts: the limit is {_MOST_TEXTS}")
    voice.texts += (Annotation(words),)


@builtin(
    "Symbol chord",
    'Print a chord symbol, such as "Am7", over this voice\'s next note or rest. --chords plays it.',
    text("a chord symbol"),
)
def _symbol(call: Call, name: str) -> None:
    if not chords_in(name) and not is_silence(name):
        call.warn(f'"{shortened(name)}" is no chord, so it is only printed', f"{CHORD_RULE}; other text is for Words")
    voice = call.for_next_notes()
    symbol = ChordSymbol(name if voice.drums else moved_symbol(name, voice.written, voice.written_key))
    voice.texts = (*(mark for mark in voice.texts if not isinstance(mark, ChordSymbol)), symbol)
