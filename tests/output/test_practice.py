"""What the web page's player is told."""

import pytest
from support import EXAMPLES, load_example, play, read_abc, strongest_frequency, wav_samples

import jsbach
from jsbach.music.arranging import arranged
from jsbach.music.choices import Choices
from jsbach.music.performance import perform
from jsbach.output.notation import lay_out
from jsbach.output.web import Practice

HEAD = "L:1/4\nQ:1/4=60\n"


def practice(score, **choices):
    score = arranged(score, Choices(**choices))
    return Practice(score, lay_out(score), Choices(**choices), own_waveforms=True)


def data(tune, **choices):
    return practice(read_abc(HEAD + tune), **choices).data()


def bars(tune):
    return data(tune)["takes"][0]["bars"]


def test_bars_follow_repeats_and_jumps():
    played = bars('M:1/4\nK:C\n|:C:|"fine"D|"D.C."E|]')
    assert [(bar["start"], bar["measure"]) for bar in played] == list(enumerate([0, 0, 1, 2, 0, 1]))


def test_a_voice_that_crosses_two_staves_has_all_its_bars():
    played = practice(play("<:> {C2 C2 C2 C6 C2 C6 C6 C6 C6 C6 C6 C6}")).data()["takes"][0]["bars"]
    assert [(bar["start"], bar["measure"]) for bar in played] == [(0, 0), (2, 1), (4, 2)]


@pytest.mark.parametrize(
    ("meter", "music", "clicks"),
    [
        ("3/4", "CDE", [(0, True), (1, False), (2, False)]),
        ("6/8", "C3", [(0, True), (1.5, False)]),
        ("(2+3)/8", "C5/2", [(0, True), (1, False)]),
        ("4/4", "C/D|E4", [(0.5, False)]),
        ("none", "CD", [(0, False), (1, False)]),
    ],
)
def test_the_metronome_beats_as_a_conductor_does(meter, music, clicks):
    assert bars(f"M:{meter}\nK:C\n{music}|")[0]["clicks"] == clicks


def test_the_count_in_is_a_bar_and_what_an_upbeat_lacks():
    upbeat, full = bars("M:3/4\nK:C\nC|HDEF|")
    assert upbeat["countIn"] == [(-5, True), (-4, False), (-3, False), (-2, True), (-1, False)]
    assert full["countIn"] == [(-3, True), (-2, False), (-1, False)]  # whatever the fermata does


def test_a_swung_note_is_lit_for_as_long_as_it_is_heard():
    [first, second] = data("R:hornpipe\nM:4/4\nK:C\nC/D/z3|")["takes"][0]["symbols"][:2]
    assert first[1] == second[0] == pytest.approx(2 / 3, abs=0.001)


def test_a_muted_voice_and_the_accompaniment_are_there_to_be_switched_on():
    tune = 'K:C\nV:S name=Soprano\n"C"c4 & e4|\nV:A\nE4|'
    piece = data(tune, mute=("A",))
    switches = [(part["name"], part["muted"]) for part in piece["parts"]]
    assert switches == [("Soprano", False), ("Voice A", True), ("Accompaniment", True)]
    assert {sound[4] for sound in piece["takes"][0]["sounds"]} == {0, 1, 2}
    assert not data(tune, chords=True)["parts"][-1]["muted"]


def test_verses_share_their_notes_and_begin_with_the_one_chosen():
    piece = data("K:C\nC|\nw:one\nw:two", verse=2)
    assert [(verse["name"], verse["take"]) for verse in piece["verses"]] == [("1", 0), ("2", 0), ("all", 1)]
    assert piece["verse"] == 1


def test_many_instruments_share_a_short_recording():
    score = play("for program in {1..20} |: Instrument program <:> {C2..C7} :|")
    assert 20 < len(practice(score).sampler.slots) <= 100


def test_the_recording_has_each_note_in_its_slot():
    sampler = practice(play('<:> A Instrument "flute" <:> A5')).sampler
    rate, (left, _) = wav_samples(jsbach.render(sampler.score(), "recording", "wav")[0])
    heard = [left[int(slot.start * rate) : int((slot.start + slot.seconds) * rate)] for slot in sampler.slots]
    assert [strongest_frequency(sound, rate) for sound in heard] == pytest.approx([440, 880], rel=0.01)


@pytest.mark.parametrize("name", ["all_keys.jsb", "blues.jsb", "minuet.jsb", "old_hundredth.abc", "music_box.score"])
def test_every_note_of_an_example_is_there_with_a_sample_near_it(name):
    score = load_example(EXAMPLES / name)
    performance = perform(score)
    heard = [(round(performance.seconds(s.start), 4), s.pitch) for track in performance.tracks for s in track.sounds]
    piece = practice(score).data()
    sounds = piece["takes"][piece["verses"][piece["verse"]]["take"]]["sounds"]
    assert sorted((s[0], s[2]) for s in sounds if not piece["parts"][s[4]]["muted"]) == sorted(heard)
    assert all(abs(piece["timbres"][s[5]].get("pitch", s[2]) - s[2]) <= 1 for s in sounds)
