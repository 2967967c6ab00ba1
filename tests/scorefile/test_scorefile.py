"""Reading and writing .score files."""

import re
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from strategies import programs
from support import as_text, assert_same_notes, cli, heard, midi_events, midi_notes, play, read_abc, write

from jsbach import JSBachError
from jsbach.errors import ignore
from jsbach.inputs.source import Source
from jsbach.music.key import Key
from jsbach.music.marks import Annotation
from jsbach.music.performance import perform
from jsbach.output.midi import write_midi
from jsbach.scorefile import read_score, write_score
from jsbach.scorefile.document import LENGTHS


def read(text, notify=ignore):
    return read_score(Source("song.score", text), notify)


def written(score, notify=ignore):
    return write_score(score, perform(score), notify)


def staff(notes):
    return read(f"SCORE STAFF s i {notes} STAFF-END SCORE-END")


def test_a_file_stored_by_the_first_release_opens_whole():
    """Never edit that file: it stands for what users have saved."""
    text = (Path(__file__).parents[1] / "stored/version1.score").read_text(encoding="utf-8")
    assert written(read(text)) == text
    assert as_text(heard(read(text))[:3]) == "0:48:3 0:76:3/2 1:55:2"


def test_the_layout_that_is_written():
    text = "SCORE STAFF t b 0.250 e.F#4 0 qC4 END-STAFF "
    text += "INSTRUMENT b WAVEFORM w sine WAVEFORM-END INSTRUMENT-END TEMPO 92.50 SCORE-END"
    assert written(read(text)) == (
        "SCORE\n  TIME-SIGNATURE 4 4\n  TEMPO 92.5\n\n"
        "  WAVEFORM w sine\n    AMPLITUDE 1\n  WAVEFORM-END\n\n"
        "  INSTRUMENT b\n    WAVEFORM w sine\n      AMPLITUDE 1\n    WAVEFORM-END\n  INSTRUMENT-END\n\n"
        "  STAFF t b\n    0 qC4\n    0.25 e.F#4\n  STAFF-END\n\n"
        "SCORE-END\n"
    )


def test_lengths_names_and_starts():
    score = staff("0 wC0 1 h.C#4 2.0833333 qtDb4 100.167 stB9 3.3137 sA4")
    assert as_text(heard(score)) == "0:12:4 4:61:3 25/3:61:1/3 33137/2500:69:1/4 1202/3:131:1/12"


def test_the_tempo_counts_beats_of_the_signature():
    assert perform(read("SCORE 6 8 150.5 STAFF s i 0 wA4 STAFF-END SCORE-END")).duration == pytest.approx(
        8 * 60 / 150.5
    )


def test_a_beat_value_that_is_no_power_of_two_keeps_its_timing():
    performance = perform(read("SCORE 3 5 100 STAFF s i 0 wA4 STAFF-END SCORE-END"))
    assert performance.duration == pytest.approx(3)
    assert "time_signature" not in [message.type for _, _, message in midi_events(write_midi(performance))]


def test_overlaps_become_chords_and_voices_on_one_staff():
    score = staff("0 hC4 0 hE4 0.25 qG4")
    assert [[len(note.tones) for note in voice.notes] for voice in score.voices] == [[2], [0, 1]]
    assert {voice.staff for voice in score.voices} == {"s"}


def test_only_the_page_rounds_starts_on_no_grid():
    write("song.score", "SCORE STAFF s i 0.0131 qC4 0.2417 qE4 0.2533 qG4 0.26 wC5 0.3 wD5 STAFF-END SCORE-END")
    assert "rounds" not in cli("song.score", "-f", "midi").stderr
    assert [float(onset / 4) for onset, _, _ in midi_notes("song.midi")] == [0.0131, 0.2417, 0.2533, 0.26, 0.3]
    assert "rounds" in cli("song.score", "-f", "ly").stderr
    assert "tuplet" not in Path("song.ly").read_text()


def test_a_pitch_above_midi_is_left_out_with_a_warning():
    warnings = []
    assert as_text(midi_notes(write_midi(perform(staff("0 qB9 0 qG9")), warnings.append))) == "0:127:1"
    assert "1 note left out" in warnings[0]


def test_a_known_name_refers_to_the_earlier_block():
    instrument = "INSTRUMENT i WAVEFORM a sine WAVEFORM-END WAVEFORM w sine AMPLITUDE 1 WAVEFORM-END INSTRUMENT-END"
    score = read(f"SCORE WAVEFORM w square AMPLITUDE 0.3 WAVEFORM-END STAFF s i 0 qC4 STAFF-END {instrument} SCORE-END")
    assert (score.voices[0].patch.waveform.kind, score.voices[0].patch.waveform.amplitude) == ("square", 0.3)


def test_an_unknown_instrument_warns():
    warnings = []
    score = read("SCORE STAFF s harp 0 qC4 STAFF-END SCORE-END", warnings.append)
    assert score.voices[0].patch.waveform.kind == "sine"
    assert warnings[0].startswith("song.score:1:15: warning: there is no instrument harp")


def test_a_file_that_lacks_only_its_last_word_is_read_with_a_warning():
    warnings = []
    score = read("SCORE INSTRUMENT i INSTRUMENT-END STAFF s i 0 qC4\nSTAFF-END\n", warnings.append)
    assert as_text(heard(score)) == "0:60:1"
    assert [text.split("\n")[0] for text in warnings] == [
        "song.score:2:1: warning: the file ends here with no SCORE-END"
    ]


def in_turn(names, step=0.25, length="q"):
    return staff(" ".join(f"{at * step:.7f} {length}{name}" for at, name in enumerate(names.split())))


@pytest.mark.parametrize(
    ("typed", "key", "shown"),
    [
        ("E4 G#4 F#4 D#4 C#5 D#5 A4 G#4 C#5 F#4 E4", "E", None),
        ("F4 A#4 A4 B4 C5 D#5 A#4 E4 A#3 E4 F4", "F", "F4 Bb4 A4 B4 C5 Eb5 Bb4 E4 Bb3 E4 F4"),
        ("F4 Bb4 G#4 A4 E4 Bb4 F4", "F", None),
        ("D4 F4 A4 A#4 A4 C#4 E4 A#3 C#4 D4", "Dm", "D4 F4 A4 Bb4 A4 C#4 E4 Bb3 C#4 D4"),
        ("Gb4 Ab4 Bb4 Cb5 Db5 Eb5 F5 Cb5 Gb5", "Gb", None),
        ("F#4 G#4 A#4 B4 C#5 D#5 E#5 B4 F#5", "F#", None),
        ("A4 B4 C5 G#4 A4 F4 E4 G#4 A4", None, None),
        ("C4 F4 F#4 G4 C4", None, None),
        ("C4 C#4 D4 D#4 E4 F4 F#4 G4 G#4 A4 A#4 B4 " * 3 + "F#4 F#4", None, None),
    ],
)
def test_the_key_is_guessed_and_the_file_stays_as_it_was(typed, key, shown):
    score = in_turn(typed)
    (voice,) = score.voices
    assert [event for event in voice.events if isinstance(event, Key)] == ([Key.named(key)] if key else [])
    assert " ".join(str(note.tones[0].pitch) for note in voice.notes) == (shown or typed)
    assert " ".join(re.findall(r" q(\S+)", written(score))) == typed


def test_notes_that_ring_into_each_other_are_written_in_one_line_and_sound_in_full():
    score = in_turn("C4 E4 G4 C5 G4 E4", step=1 / 12)
    (voice,) = score.voices
    assert [note.duration for note in voice.notes] == [Fraction(1, 12)] * 6
    assert [note.marks for note in voice.notes] == [(Annotation("let ring"),), *[()] * 5]
    assert as_text(heard(score)) == "0:60:1 1/3:64:1 2/3:67:1 1:72:1 4/3:67:1 5/3:64:1"


@pytest.mark.parametrize(
    "notes",
    [
        "0 wC3 0.125 eE4 0.25 qG4 0.5 h.C5",
        "0 hC4 0.25 hF4 0.5 hB3 0.75 hE4",
        "0 qC4 0.125 qF4 0.25 qB3 0.375 eE4",
    ],
)
def test_held_notes_and_counterpoint_keep_their_written_lengths(notes):
    score = staff(notes)
    assert len(score.voices) == 2
    assert not any(tone.length for voice in score.voices for note in voice.notes for tone in note.tones)


DOUBLING = "".join(f"WAVEFORM w{n + 1} mixed {f'WAVEFORM w{n} sine WAVEFORM-END ' * 2}WAVEFORM-END " for n in range(40))


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "starts with SCORE"),
        ("SCORE\nTEMP 90", 2, "did you mean TEMPO?"),
        ("SCORE\nTEMPO inf", 2, "the tempo must be a number"),
        ("SCORE\nTIME-SIGNATURE 3 0", 2, "the beat value must be a whole number from 1"),
        ("SCORE STAFF s i\n0 qH4", 2, 'there is no note "H4"'),
        ("SCORE STAFF s i\n0 xC4", 2, 'there is no length "x"'),
        ("SCORE STAFF s i\n-1 qC4", 2, "a note's start must be"),
        ("SCORE STAFF s i\n0 qC♯4", 2, "type # in its place"),
        ("SCORE STAFF s i\n0,25 qC4", 2, "write 0.25, with a point"),
        ("SCORE\nTEMPO 92,5", 2, "write 92.5, with a point"),
        ("SCORE\nTIME-SIGNATURE 3/4", 2, "write 3 4, with a space"),
        ("SCORE STAFF s i\n1/12 qC4", 2, "as a decimal: 0.0833333"),
        ("SCORE STAFF s i\n0, qC4", 2, "leave out the ,"),
        ("SCORE STAFF s i\n0 q. C4", 2, "one word, as in q.C4"),
        ("SCORE STAFF s i\n0 Hc4#.", 2, "did you mean h.C#4?"),
        ("SCORE STAFF s i\n0 ebb3", 2, "did you mean eBb3?"),
        ("SCORE STAFF s i\n0 E5", 2, "did you mean qE5?"),
        ("SCORE STAFF s i\n0 qG", 2, "did you mean qG4?"),
        ("SCORE STAFF s i\n0 qR", 2, "leave a gap"),
        ("SCORE STAFF s\n0 qC4", 2, "STAFF name instrument"),
        ("SCORE STAFF s i\nstaff_end", 2, "did you mean STAFF-END?"),
        ("SCORE\n// the tune", 2, "has no comments"),
        ("score", 1, "did you mean SCORE?"),
        ("SCORE\nTEMPO", 1, "ends before its SCORE-END"),
        ("SCORE\nSTAFF s i\n0 qC4", 2, "ends before its STAFF-END"),
        ("SCORE STAFF s i\nSCORE-END", 2, "expected a note's start or STAFF-END"),
        ("SCORE\nENVELOPE e AD ATTACK-SECONDS -1", 2, "the attack must be"),
        ("SCORE\nWAVEFORM w wobble", 2, "sine, square"),
        ("SCORE WAVEFORM w mixed\nWAVEFORM w sine", 2, "cannot contain itself"),
        ("SCORE SCORE-END\nmore", 2, "stands after SCORE-END"),
        pytest.param(f"SCORE {DOUBLING}", 1, "mixes too many", id="doubling"),
        pytest.param("SCORE STAFF s i " + "0 qC4 " * 1_000_001, 1, "1,000,000 notes", id="notes"),
    ],
)
def test_errors(text, line, message):
    with pytest.raises(JSBachError) as caught:
        read(text)
    assert caught.value.place.line == line
    assert message in str(caught.value)


def test_what_the_format_cannot_hold_is_told_once_each():
    warnings = []
    text = written(
        play('Voice "left hand" Meter 6 8 <:> {Bb@5 F#@5} Tempo 60 <:> (Hold C 3 1) Tempo 70'), warnings.append
    )
    assert "TIME-SIGNATURE 6 8\n  TEMPO 240\n" in text
    assert "STAFF left_hand keyboard\n    0 e.Bb4\n    0.2 e.F#4\n    0.4 w.C4\n" in text
    assert len(warnings) == 2


def test_a_tune_is_written_as_it_is_played():
    tune = read_abc("L:1/4\nK:G\n|:F-F [CE]:|")
    assert heard(read(written(tune))) == heard(tune)


def test_the_tempo_option_reaches_the_file():
    assert "TEMPO 100\n" in written(read("SCORE 6 8 150 SCORE-END").at_tempo(50))


numbers = st.floats(0, 1000).map(repr)
names = st.sampled_from(["a", "b", "é", "STAFF", "1"])
waveforms = st.recursive(
    st.builds(
        "WAVEFORM {} {} AMPLITUDE {} BETA {} WAVEFORM-END".format,
        names,
        st.sampled_from(["sine", "fm-synthesis"]),
        numbers,
        numbers,
    ),
    lambda inner: st.builds(
        "WAVEFORM m{0} mixed {1} WAVEFORM-END".format, st.uuids(), st.lists(inner, max_size=2).map(" ".join)
    ),
    max_leaves=4,
)
envelopes = st.builds(
    "ENVELOPE {} {} RELEASE-SECONDS {} ENVELOPE-END".format, names, st.sampled_from(["AD", "AR"]), numbers
)
notes = st.builds("{} {}{}".format, numbers, st.sampled_from(list(LENGTHS)), st.sampled_from(["C0", "F#4", "Bb9"]))
blocks = st.one_of(
    waveforms,
    envelopes,
    st.builds(
        "INSTRUMENT {} {} INSTRUMENT-END".format, names, st.lists(waveforms | envelopes, max_size=3).map(" ".join)
    ),
    st.builds("STAFF {} {} {} STAFF-END".format, names, names, st.lists(notes).map(" ".join)),
    st.builds("MIXER CHANNEL {} STAFF {} {} CHANNEL-END MIXER-END".format, st.integers(0, 3), names, numbers),
    st.builds("TEMPO {}".format, st.floats(0.001, 1000)),
)


@given(st.lists(blocks))
def test_write_read_write_gives_the_same_bytes(parts):
    first = read(f"SCORE {' '.join(parts)} SCORE-END")
    text = written(first)
    assert written(read(text)) == text
    assert heard(read(text)) == heard(first)


@given(programs())
def test_a_program_keeps_every_start_and_pitch_through_score_and_midi(program):
    midi = write_midi(perform(read(written(play(program.text)))))
    starts = [[(onset, pitch, 0) for onset, pitch, _ in notes] for notes in (midi_notes(midi), program.notes)]
    assert_same_notes(*starts, within=Fraction(1, 30000))
