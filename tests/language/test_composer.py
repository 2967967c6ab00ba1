"""The score that the built-ins make, and what they refuse. What it sounds like is in tests/programs/compose."""

import sys
import threading
from fractions import Fraction

import pytest
from support import heard, pitches, play, run_program

from jsbach.errors import JSBachError
from jsbach.language.builtins import BUILTINS
from jsbach.music.events import Bar, BarStyle, Clef, Note, Tempo, TempoRamp, Transposition
from jsbach.music.key import Key
from jsbach.music.marks import Annotation, ChordSymbol, Span
from jsbach.music.performance import perform
from jsbach.output.midi import write_midi

DRAWN = {Span.SLUR_START: "(", Span.SLUR_END: ")", Span.CRESCENDO: "<", Span.DIMINUENDO: ">", Span.HAIRPIN_END: "!"}


def drawn(voice):
    return " ".join(
        ("".join(tone.pitch.name + "~" * tone.tied for tone in note.tones) or "_")
        + "".join(DRAWN.get(mark, "") for mark in note.marks)
        for note in voice.notes
    )


def signs(voice, *kinds):
    return [event for event in voice.events if isinstance(event, kinds)]


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("<:> m", "C( D E)"),
        ("<:> m <:> m", "C( D E) C( D E)"),
        ("<:> (Repeat (Slice m 1 2) 2)", "C( D) C( D)"),
        ("<:> m ++ (Reverse m)", "C( D E) E( D C)"),
        ("<:> (Rotate m 1)", "D( E C)"),
        ("<:> {m[1] G m[2] m[3]}", "C G D( E)"),
        ("for n in m |: <:> {n n + 1} :|", "C( D D E E F)"),
        ("for n in m |: <:> {{n n + 2}} Voice 2 <:> C Voice 1 :|", "CE( DF EG)"),
        ('<:> (Mark {_ C _ D _} "slur")', "_ C( _ D) _"),
        ('<:> (Mark m ++ {F} "slur")', "C(( D E) F)"),
        ('<:> (Mark m "slur")', "C( D E)"),
        ('<:> (Mark (Mark m "crescendo") "diminuendo")', "C(> D E)!"),
        ('<:> m Voice 2 <:> (Hold _ 5 8) Bar "||"', "C( D E~ E)"),
    ],
)
def test_a_line_runs_from_its_first_note_to_its_last(statements, expected):
    assert drawn(play(f'm <- (Mark {{C D E}} "slur") {statements}').voices[0]) == expected


def test_a_bar_line_cuts_a_note_and_reaches_a_short_voice():
    score = play('Voice 1 <:> C@1 Voice 2 <:> E Voice 3 <:> G@2 Bar ":|" Bar "[2" Bar "||" <:> A')
    assert [drawn(voice) for voice in score.voices] == ["C~ C", "E _", "G A"]
    assert all(signs(voice, Bar) == [Bar(BarStyle.DOUBLE, closes_repeat=True, ending=(2,))] for voice in score.voices)


def test_a_jump_stands_in_the_last_bar_of_a_long_note():
    [voice] = play('Meter 2 4 <:> (Hold C 3 2) Bar "D.C."').voices
    assert [(note.duration, note.marks) for note in voice.notes] == [(1, ()), (Fraction(1, 2), (Annotation("D.C."),))]


def test_a_tempo_at_the_end_of_a_short_voice_has_a_note_to_stand_on():
    short, _ = play('<:> C Tempo 60 "Lento" TempoTo 40 3 Voice 2 <:> E@1').voices
    tempo, ramp = Tempo(Fraction(60), text="Lento"), TempoRamp(Fraction(40), Fraction(3, 4))
    assert short.events[-3:] == [tempo, ramp, Note(Fraction(3, 4))]


@pytest.mark.parametrize(
    ("written", "key", "notes", "symbol"),
    [('"Bb"', "G", "G C", "G7"), ('"Eb"', "D", "D G", "D7"), ('"F"', "C", "C F", "C7"), ('"A"', "Ab", "Ab Db", "Ab7")],
)
def test_a_transposing_instrument_is_typed_as_it_sounds(written, key, notes, symbol):
    score = play(f'Written {written} Key "F" Symbol "F7" <:> {{F B}} Voice 2 <:> B3')
    first, second = score.voices
    assert pitches(score) == [58, 65, 70]
    assert (drawn(first), signs(first, Key)) == (notes, [Key.named(key)])
    assert next(first.notes).marks == (ChordSymbol(symbol),)
    assert signs(second, Key, Transposition) == [Key("F")]


def test_a_player_may_change_instruments():
    score = play('Written "A" <:> C Written (-12) <:> C Written "C" <:> C')
    assert pitches(score) == [60, 60, 60]
    assert [str(note.tones[0].pitch) for note in score.voices[0].notes] == ["Eb4", "C3", "C4"]


def test_the_voices_of_a_brace_come_together():
    score = play(
        'Voice "s" Brace "Organ" Staff 1 <:> E5 Voice "flute" <:> C6 Voice "a" Staff 1 <:> C5 '
        'Voice "b" Brace "Organ" Clef "tenor" <:> C'
    )
    assert [(voice.name, voice.brace) for voice in score.voices] == [*((n, "Organ") for n in "sab"), ("flute", None)]
    assert score.voices[0].staff == score.voices[1].staff != score.voices[2].staff
    assert signs(score.voices[2], Clef) == [Clef("C", 4)]


def test_drums_have_no_key_but_pass_it_on():
    kit, bass = play('Key "D" Voice "kit" Instrument "drums" <:> F2 Voice "bass" <:> F2').voices
    assert (signs(kit, Key), drawn(kit), drawn(bass)) == ([], "F", "F#")


def test_sync_pads_a_voice_that_waited_through_several():
    score = play("Voice 1 <:> C Voice 2 <:> D@2 Sync <:> E Sync Voice 1 <:> F Sync Voice 3 <:> G")
    assert heard(score) == [(0, 60, 1), (0, 62, 2), (2, 64, 1), (3, 65, 1), (4, 67, 1)]
    assert [sum(note.duration for note in voice.notes) * 4 for voice in score.voices] == [4, 4, 5]


def test_the_work_of_voices_after_a_sync_grows_in_step_with_them():
    def calls(voices):
        events = []
        sys.setprofile(lambda *_: events.append(None))
        threading.setprofile(lambda *_: events.append(None))
        try:
            write_midi(perform(play(f"for v in {{1..{voices}}} |: Voice v <:> {{C D E F}} Sync :|")))
        finally:
            sys.setprofile(None)
            threading.setprofile(None)
        return len(events)

    calls(3)  # imports, and the parser's tables
    assert calls(300) <= 11 * calls(30)


def test_a_seed_repeats_a_choice_and_a_shuffle():
    program = "Main |: <:> (Shuffle {C..C6}) <:> (Choose {C..C6}) :|"
    first, again, other = (pitches(run_program(program, seed=seed)) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("statements", "message"),
    [
        ('Bar "fin"', "did you mean fine?"),
        ("Bar 1", "must be a text in quotes"),
        ("TempoTo 60 0", "the number of quarter notes must be from 1"),
        ("Swing 0 1", "from 1 to 100, not 0"),
        ('Lyrics "la" 0', "a verse's number must be from 1 to 99"),
        ('Clef "G"', "it must be treble, bass, alto, tenor or treble-8"),
        ("Written Bb", 'write Written "Bb"'),
        ("Written F", 'Written "F"'),
        ('Instrument "snare"', '(Drum "snare")'),
        ('<:> (Drum "snair")', "did you mean snare?"),
        ('<:> (Mark "C" "accent")', "notes go without quotes"),
        ('<:> (Chord "am")', "did you mean Am?"),
        ('<:> (Chord "C" 9)', "from 0 to 8"),
        ('<:> (Scale _ "major")', "not on a rest"),
        ("<:> (Note 128)", "from 0 to 127"),
        ("<:> (Note C#)", "(Pitch x)"),
        ("<!> (Pitch _)", "not a rest"),
        ("<:> (Rhythm {C} {})", "at least one duration"),
        ("<:> (Rhythm {C} {_})", "integers and timed rests, not a rest"),
        ("<!> (Length {C} 0)", "4 counts quarter notes"),
        ("<:> (Slice {C} 0 1)", "the first element has index 1"),
        ("<:> (Slice {C} 1 2)", "the list has 1 element"),
        ("<:> (Repeat C 2)", "Repeat needs a list"),
        ("<:> (Repeat {C} (-1))", "0 or more"),
        ('<:> (Sort {C "D"})', "must be an integer"),
        ("<:> (Choose {})", "this one is empty"),
        ("<:> {C D} * 2", "(Repeat list n)"),
        ('<!> "bar " + 1', "(Text x)"),
        ('<:> "Am"', '(Chord "Am")'),
        ("<:> 60", "(Note 60)"),
        ("<!> (Repeat {{1 2}} 4000000)", "the limit is 10,000,000 elements"),
        ("<!> (Text (Repeat {10^9999} 9999))", "the limit is 10,000,000 elements"),
        ('while 1 |: Words "more" :|', "the limit is 16"),
        ('while 1 |: <:> (Mark C "grace") :|', "the limit is 64"),
        ('for v in {1..999} |: Voice v :| while 1 |: <:> C Bar "|" :|', "too many bar lines"),
    ],
)
def test_an_error_names_the_rule(statements, message):
    with pytest.raises(JSBachError) as raised:
        play(statements)
    assert message in f"{raised.value.message} {raised.value.hint}"


@pytest.mark.parametrize("name", BUILTINS)
def test_strict_names_each_built_in(name):
    with pytest.raises(JSBachError, match=f"the built-in {name} is an extension"):
        run_program(f"Main |: {name} :|", strict=True)


def test_every_name_that_an_editor_offers_is_taken():
    offered = [(kind, name) for builtin in BUILTINS.values() for kind in builtin.kinds for name in kind.names]
    assert len(offered) > 250
    for kind, name in offered:
        kind.read(name)
