from fractions import Fraction

import pytest
from hypothesis import given
from strategies import programs
from support import as_text, assert_same_notes, heard, midi_events, midi_notes, play, read_abc

from jsbach import JSBachError
from jsbach.music.performance import perform
from jsbach.output.midi import write_midi


def midi(statements):
    return write_midi(perform(play(statements)))


def found(data, kind, field):
    return [(time, getattr(message, field)) for _, time, message in midi_events(data) if message.type == kind]


def instruments_heard(data):
    """The pitch of each note, with the program that its channel has then."""
    programs_now, notes = {}, []
    for _, _, message in sorted(midi_events(data), key=lambda event: (event[1], event[2].type == "note_on")):
        if message.type == "program_change":
            programs_now[message.channel] = message.program
        elif message.type == "note_on":
            assert message.channel != 9
            notes.append((message.note, programs_now[message.channel]))
    return sorted(notes)


@given(programs())
def test_the_file_holds_exactly_the_notes_played(program):
    assert midi_notes(midi(program.text)) == program.notes


def test_lengths_too_fine_for_the_format_are_rounded_without_drift():
    statements = "for d in {2..200} |: <:> (C + d % 7)@d :|"
    assert_same_notes(midi_notes(midi(statements)), heard(play(statements)), within=Fraction(1, 30240))


def test_a_gap_too_long_for_one_delta_time():
    assert as_text(midi_notes(midi("<:> {(Hold _ 500000 1) C}"))) == "2000000:60:1"


def test_tempo_meter_key_velocity_and_lyrics():
    data = midi('Key "Gm" Meter 6 8 Lyrics "é-té" <:> C Tempo 60 Dynamic "pp" <:> D')
    assert found(data, "set_tempo", "tempo") == [(0, 500_000), (1, 1_000_000)]
    assert found(data, "time_signature", "numerator") == [(0, 6)]
    assert found(data, "key_signature", "key") == [(0, "Gm")]
    assert found(data, "note_on", "velocity") == [(0, 90), (1, 42)]
    assert found(data, "lyrics", "text") == [(0, "é"), (1, "té\n")]


def test_a_tempo_set_in_a_voice_that_never_plays_still_counts():
    assert found(midi('Tempo 80 Voice "a" <:> C Sync Voice "b" Tempo 40 Voice "a" <:> D'), "set_tempo", "tempo") == [
        (0, 750_000),
        (1, 1_500_000),
    ]


def test_an_instrument_may_change_within_a_voice():
    assert instruments_heard(midi('<:> C Instrument "Violin" <:> D Instrument 128 <:> E')) == [
        (60, 0),
        (62, 40),
        (64, 127),
    ]


@pytest.mark.parametrize(("voices", "instruments"), [(15, 15), (16, 15), (40, 3)])
def test_every_voice_has_its_instrument_and_none_is_drums(voices, instruments):
    statements = f"for v in {{1..{voices}}} |: Voice v Instrument 1 + v % {instruments} <:> v :|"
    expected = [(pitch, voice % instruments) for voice, (_, pitch, _) in enumerate(heard(play(statements)), 1)]
    assert instruments_heard(midi(statements)) == expected


def test_more_instruments_than_channels_is_an_error():
    with pytest.raises(JSBachError, match="16 voices play 16 instruments"):
        midi("for v in {1..16} |: Voice v Instrument v <:> C :|")


def test_the_drum_channel_gets_no_program_change():
    data = write_midi(perform(read_abc("K:C\nV:1\n%%MIDI program 40\nC|\nV:2\n%%MIDI channel 10\nD|")))
    assert found(data, "program_change", "channel") == [(0, 0)]
    assert found(data, "note_on", "channel") == [(0, 0), (0, 9)]


@pytest.mark.parametrize(("meter", "clocks"), [("4 4", 24), ("6 8", 36), ("12 8", 36), ("2 2", 48), ("7 8", 12)])
def test_a_metronome_clicks_on_the_beat(meter, clocks):
    assert found(midi(f"Meter {meter} <:> C"), "time_signature", "clocks_per_click") == [(0, clocks)]


@pytest.mark.parametrize(("voices", "pans"), [(1, [64]), (2, [45, 83]), (3, [45, 64, 83])])
def test_one_voice_is_centred_and_several_are_spread_in_order(voices, pans):
    data = midi(f"for v in {{1..{voices}}} |: Voice v <:> C :|")
    assert found(data, "control_change", "value") == [(0, pan) for pan in pans]


def test_a_keyboard_is_one_player():
    score = read_abc("X:1\n%%score {R L}\nK:C\nV:R\nc|\nV:L\nC|")
    assert [track.pan for track in perform(score).tracks] == [0, 0]
