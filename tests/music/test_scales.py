import pytest

from jsbach.music.key import MODES, Key
from jsbach.music.pitch import MIDDLE_C, Pitch
from jsbach.music.scales import SCALES, scale_on, spelled_in

TONICS = [Pitch(MIDDLE_C + step, alter) for step in range(7) for alter in (-1, 0, 1)]
KEYS = [key for tonic in TONICS for mode in MODES if (key := Key(tonic.letter, tonic.alter, mode)).is_standard]


def test_the_scale_of_a_mode_is_its_signature():
    for key in KEYS:
        tonic = next(tonic for tonic in TONICS if (tonic.letter, tonic.alter) == (key.tonic, key.tonic_alter))
        assert {pitch.letter: pitch.alter for pitch in scale_on(tonic, SCALES[key.mode])} == key.alters


@pytest.mark.parametrize(
    ("name", "semitones"),
    [
        ("harmonic minor", [0, 2, 3, 5, 7, 8, 11]),
        ("melodic minor", [0, 2, 3, 5, 7, 9, 11]),
        ("major pentatonic", [0, 2, 4, 7, 9]),
        ("minor pentatonic", [0, 3, 5, 7, 10]),
        ("blues", [0, 3, 5, 6, 7, 10]),
        ("whole tone", [0, 2, 4, 6, 8, 10]),
        ("chromatic", list(range(12))),
    ],
)
def test_only_a_leading_note_has_a_double_accidental(name, semitones):
    for tonic in TONICS:
        scale = scale_on(tonic, SCALES[name])
        assert [pitch.midi - tonic.midi for pitch in scale] == semitones
        assert all(abs(pitch.alter) < 2 for pitch in (scale[:6] if len(scale) == 7 else scale))


def test_every_sound_has_a_spelling_in_every_key():
    for key in KEYS:
        for midi in range(128):
            pitch = spelled_in(key, midi)
            assert pitch.midi == midi
            assert abs(pitch.alter - key.alters[pitch.letter]) <= 1
