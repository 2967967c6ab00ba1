"""Functions that give pitches: chords, scales, drums and MIDI numbers."""

from jsbach.errors import JSBachError, did_you_mean, shortened
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import NOTES, Kind, as_bounded, as_text, bounded, one_of
from jsbach.language.marks import Drum
from jsbach.language.values import REST, NoteValue, Value, as_note, checked, with_each_note, with_each_pitch
from jsbach.music import drums
from jsbach.music.chords import Chord, chord_named, is_silence
from jsbach.music.key import Key
from jsbach.music.pitch import Pitch
from jsbach.music.scales import SCALES, scale_on, simplified, spelled_in

FAMILY = Family("Chords, scales and drums")
builtin = FAMILY.builtin

CHORD_RULE = 'a chord is a capital from A to G, then # or b if needed, then its kind: "Am", "Bb7", "Dsus4" or "G/B"'
_USUAL_KINDS = "", "m", "7", "m7", "maj7", "6", "9", "dim", "dim7", "m7b5", "aug", "sus4"


def _as_chord(value: Value) -> Chord | None:
    """None for no chord."""
    name = as_text(value, "a chord symbol")
    if (chord := chord_named(name)) or is_silence(name):
        return chord
    root = chord_named(name[:2].capitalize()) or chord_named(name[:1].upper())
    hint = did_you_mean(name, [root.root.name + kind for kind in _USUAL_KINDS]) if root else None
    raise JSBachError(f'there is no chord "{shortened(name)}": {CHORD_RULE}', hint=hint)


@builtin(
    "(Chord symbol [octave])",
    'The notes of a chord such as "Am7", from the root up. The root is in octave 4, or in that one.',
    Kind(_as_chord, quoted=True),
    bounded("a chord's octave", 0, 8),
)
def _chord(call: Call, chord: Chord | None, octave: int = 4) -> Value:
    if chord is None:
        return [REST]
    pitches = [simplified(pitch, call.composer.voice.key) for pitch in chord.pitches]
    if bass := chord.bass:
        pitches.insert(0, bass if bass.midi < chord.root.midi else Pitch(bass.step - 7, bass.alter))
    return [NoteValue(pitch.step + 7 * (octave - 4), pitch.alter) for pitch in pitches]


def _as_tonic(value: Value) -> NoteValue:
    note = as_note(value)
    if note.step is None:
        raise JSBachError("a scale must start on a note, not on a rest")
    return note


@builtin(
    "(Scale note name)",
    'One octave of a scale such as "major", "dorian" or "blues", upward from the note and without the top.',
    Kind(_as_tonic),
    one_of("scale", SCALES),
)
def _scale(call: Call, tonic: NoteValue, degrees: str) -> Value:
    pitches = scale_on(Pitch(tonic.step or 0, tonic.alter or 0), degrees)
    return [NoteValue(checked(pitch.step), pitch.alter, tonic.duration) for pitch in pitches]


@builtin(
    "(Drum name)",
    'A note for Instrument "drums": "kick", "snare", "hihat", "ride", "crash", "clap", "tom", or a General MIDI name.',
    one_of("drum", {name: name for name in drums.KEYS}),
)
def _drum(call: Call, name: str) -> Value:
    return NoteValue(*spelled_in(Key(), drums.KEYS[name]), marks=(Drum(name, call.site),))


@builtin("(Pitch notes)", "The MIDI number of a note as it sounds in the current key, or those of a list.", NOTES)
def _pitch(call: Call, notes: Value) -> Value:
    voice = call.reading("Key")

    def number(note: NoteValue) -> NoteValue:
        if note.step is None:
            raise JSBachError("Pitch needs a note, not a rest", hint="x = _ tells whether x is a rest")
        return NoteValue(checked(voice.pitch_of(note.step, note.alter).midi))

    return with_each_note(notes, number)


@builtin("(Note numbers)", "The note for a MIDI number, spelled for the current key, or those for a list.", NOTES)
def _note(call: Call, numbers: Value) -> Value:
    key = call.reading("Key").key

    def spelled(number: int, alter: int | None) -> Pitch:
        if alter is not None:
            raise JSBachError("Note needs a MIDI number, not a note", hint="(Pitch x) is the MIDI number of a note")
        return spelled_in(key, as_bounded(number, "a MIDI number", 0, 127, "middle C is 60"))

    return with_each_pitch(numbers, spelled)


@builtin(
    "(InKey notes)",
    "The same sounds, without the accidentals that the current key supplies, so that notes + 2 stays in the key.",
    NOTES,
)
def _in_key(call: Call, notes: Value) -> Value:
    voice = call.reading("Key")
    return with_each_pitch(
        notes, lambda step, alter: (step, None if voice.pitch_of(step, None).alter == alter else alter)
    )
